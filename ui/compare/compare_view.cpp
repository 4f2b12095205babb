#include "ui/compare/compare_view.h"

#include "core/io/scenario/examples.h"
#include "core/io/scenario/scenario_file.h"
#include "ui/charts/chart_widget.h"
#include "ui/common/dialogs.h"
#include "ui/common/figure_text.h"
#include "ui/common/list_filter.h"
#include "ui/common/qt_text.h"
#include "ui/common/scroll_pane.h"
#include "ui/compare/comparison.h"
#include "ui/compare/run_table.h"

#include <QBarCategoryAxis>
#include <QBarSet>
#include <QCheckBox>
#include <QComboBox>
#include <QHorizontalBarSeries>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QSplitter>
#include <QToolButton>
#include <QVBoxLayout>

#include <algorithm>

namespace thermocline::ui {
namespace {

std::optional<Caveat> warningOn(const KeptRun& run, const KeptRun& first) {
    const std::optional<RunPair> pair = pairOf(run, first);
    return pair ? pair->warning() : std::nullopt;
}

} // namespace

CompareView::CompareView(Workspace& workspace)
    : View({"compare", "Compare", "window.md#compare"}, Follows::Outcome, workspace),
      m_comparison(Comparison::of(workspace)), m_table(new RunTable(m_comparison, workspace.theme)),
      m_splitter(new QSplitter(Qt::Vertical)),
      m_invitation(plainLabel("Add the current run, change something and add that run too.\n"
                              "Or compare all the controllers, or all the building types, on this plant.\n"
                              "The runs are saved with the scenario, and are in its report.",
                              "muted")),
      m_caveats(plainLabel({}, "note")), m_figure_box(new QComboBox), m_name(new QLineEdit) {
    auto* upper = new QWidget;
    auto* upper_layout = new QVBoxLayout(upper);
    upper_layout->setContentsMargins({});
    upper_layout->setSpacing(0);
    upper_layout->addLayout(createRunBar());
    upper_layout->addWidget(m_caveats);
    upper_layout->addWidget(m_table, 1);
    m_caveats->setObjectName("comparisonCaveats");
    m_caveats->setContentsMargins(14, 0, 14, 2);
    m_caveats->setWordWrap(true);
    m_caveats->setMinimumWidth(1);
    setStyleState(*m_caveats, "advice");
    m_splitter->addWidget(upper);
    m_splitter->setChildrenCollapsible(false);
    m_splitter->setHandleWidth(1);
    m_splitter->hide();
    m_invitation->setAlignment(Qt::AlignCenter);
    auto* content = new QWidget;
    auto* stack = new QVBoxLayout(content);
    stack->setContentsMargins({});
    stack->addWidget(m_invitation);
    stack->addWidget(m_splitter);
    addCommands(*layOut(content));

    connect(&m_comparison, &Comparison::runsChanged, this, [this] { isVisible() ? refresh() : invalidate(); });
    connect(&workspace.run, &RunController::stateChanged, this, &CompareView::offerCommands);
    connect(m_table, &QTableWidget::currentCellChanged, this, [this](int row, int column, int row_before) {
        if (row < 0 || column < 0)
            return;
        m_selected_id = m_comparison.runs().at(static_cast<std::size_t>(column)).id;
        m_name->setModified(false);
        followSelection();
        if (row != row_before && !m_inputs->isChecked() && row < m_figure_box->count())
            m_figure_box->setCurrentIndex(row);
    });
    connect(m_figure_box, &QComboBox::currentIndexChanged, this, [this] {
        m_figure = static_cast<Figure>(m_figure_box->currentData().toInt());
        drawBars();
    });
    connect(m_name, &QLineEdit::editingFinished, this, [this] {
        m_name->setModified(false);
        m_comparison.rename(m_selected_id, m_name->text());
        followSelection();
    });
    offerCommands();
}

CompareView::~CompareView() {
    // They are deleted after this object's own members, and may signal as they go.
    m_name->disconnect(this);
    m_table->disconnect(this);
    m_figure_box->disconnect(this);
}

QToolButton* CompareView::addButton(QHBoxLayout& bar, const char* name, const QString& text, const QString& tip,
                                    const std::function<void()>& command) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setText(text);
    button->setToolTip(tip);
    connect(button, &QToolButton::clicked, this, command);
    bar.addWidget(button);
    return button;
}

void CompareView::addCommands(QHBoxLayout& bar) {
    bar.setSpacing(2);
    m_keep = addButton(bar, "keepRun", "Add current run", "Keep the finished run, to compare others with",
                       [this] { select(m_comparison.keepCurrent()); });
    QToolButton* other = addButton(bar, "keepOther", "Add other", "Compare with a scenario file or an example", [] {});
    auto* menu = new QMenu(other);
    other->setPopupMode(QToolButton::InstantPopup);
    other->setMenu(menu);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillOtherMenu(*menu); });
    addButton(bar, "compareControllers", "Compare controllers", "Run this plant under each controller",
              [this] { m_comparison.compareOptions(parameterAt("control.strategy")); });
    m_buildings = addButton(bar, "compareBuildings", "Compare building types",
                            "Run this plant in each type of building. It needs a steady or dynamic building.",
                            [this] { m_comparison.compareOptions(parameterAt("building.type")); });
    m_cancel = addButton(bar, "cancelComparison", "Cancel", "Drop the runs that have yet to finish",
                         [this] { m_comparison.cancel(); });
    m_clear = addButton(bar, "clearComparison", "Remove all", {}, [this] { m_comparison.clear(); });
    bar.addStretch();
    m_figure_box->setObjectName("comparedFigure");
    m_figure_box->setAccessibleName("Figure of the bars");
    m_figure_box->setToolTip("The figure that the bars show");
    m_figure_box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_figure_box->setMinimumContentsLength(24);
    m_figure_box->setMinimumWidth(80);
    addListFilter(*m_figure_box);
    bar.addWidget(m_figure_box);
}

void CompareView::fillOtherMenu(QMenu& menu) {
    if (!menu.isEmpty())
        return;
    menu.addAction("A scenario file…", this, &CompareView::keepFile);
    QMenu* examples = menu.addMenu("An example");
    for (const std::string_view name : exampleNames())
        examples->addAction(withoutMnemonic(qtText(exampleScenario(name).name)), this,
                            [this, name] { select(m_comparison.keep(exampleScenario(name))); });
}

void CompareView::keepFile() {
    const QString path = askFileToOpen(this, "Compare with a scenario", kScenarioFiles, FileKind::Work);
    if (path.isEmpty())
        return;
    m_reading.emplace(
        [this, path](const Job::Link& link) {
            const Scenario scenario = openScenario(path.toStdString()).scenario;
            link.post([this, scenario] { select(m_comparison.keep(scenario)); });
        },
        [this](const QString& message, const std::string& /*field_path*/) {
            showMessage(this, "The file could not be opened.", message);
        });
}

void CompareView::select(int id) {
    const auto run = std::ranges::find(m_comparison.runs(), id, &KeptRun::id);
    if (run != m_comparison.runs().end() && isVisible())
        m_table->setCurrentCell(std::max(0, m_table->currentRow()),
                                static_cast<int>(run - m_comparison.runs().begin()));
}

// The headings and the bars mark every such run. The sentence is on the selected one, or else on the first.
void CompareView::showCaveats() {
    QString sentence;
    for (const KeptRun& run : m_comparison.runs()) {
        const std::optional<Caveat> caveat = warningOn(run, m_comparison.runs().front());
        if (caveat && (sentence.isEmpty() || run.id == m_selected_id))
            sentence = "“" + fontMetrics().elidedText(run.name, Qt::ElideRight, 300) + "” · " + caveat->sentence();
    }
    m_caveats->setText(sentence);
    m_caveats->setVisible(!sentence.isEmpty());
}

QHBoxLayout* CompareView::createRunBar() {
    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(14, 4, 14, 4);
    bar->setSpacing(2);
    QToolButton* figures =
        addButton(*bar, "showFigures", "Figures", "With their differences from the first run", [this] { refresh(); });
    m_inputs = addButton(*bar, "showInputs", "Inputs that differ", {}, [this] { refresh(); });
    for (QToolButton* button : {figures, m_inputs}) {
        button->setCheckable(true);
        button->setAutoExclusive(true);
    }
    figures->setChecked(true);
    auto* bars = new QCheckBox("Bars");
    bars->setObjectName("showBars");
    bars->setToolTip("Untick to give the table all the room");
    bars->setChecked(true);
    connect(bars, &QCheckBox::toggled, this, [this](bool is_on) {
        if (m_chart != nullptr)
            m_splitter->widget(1)->setVisible(is_on);
    });
    bar->addSpacing(8);
    bar->addWidget(bars);
    bar->addStretch();
    m_name->setObjectName("runName");
    m_name->setAccessibleName("Name of the selected run");
    m_name->setToolTip("Type to rename the selected run. With no name, it is named by what differs.");
    m_name->setMaximumWidth(260);
    bar->addWidget(plainLabel("Selected run ", "muted"));
    bar->addWidget(m_name, 1);
    addButton(*bar, "openRun", "Open", "Edit this run's scenario. Undo brings yours back.", [this] {
        if (const KeptRun* run = selectedRun())
            m_workspace.document.edit(run->scenario, "Open a compared run");
    });
    m_pin = addButton(*bar, "pinRun", "Make baseline", {}, [this] { m_comparison.pin(m_selected_id); });
    addButton(*bar, "removeRun", "Remove", {}, [this] { m_comparison.remove(m_selected_id); });
    return bar;
}

void CompareView::offerCommands() {
    m_keep->setEnabled(m_comparison.hasWholeRun());
    m_buildings->setEnabled(applies(parameterAt("building.type"), m_workspace.document.scenario()));
    m_cancel->setVisible(m_comparison.isBusy());
    m_clear->setVisible(!m_comparison.runs().empty() && !m_comparison.isBusy());
    m_figure_box->setVisible(m_figure_box->count() > 0);
}

const KeptRun* CompareView::selectedRun() const {
    const auto run = std::ranges::find(m_comparison.runs(), m_selected_id, &KeptRun::id);
    return run == m_comparison.runs().end() ? nullptr : &*run;
}

void CompareView::followSelection() {
    const KeptRun* run = selectedRun();
    m_pin->setEnabled(run != nullptr && run->summary);
    showCaveats();
    if (run != nullptr && !m_name->isModified() && m_name->text() != run->name) {
        m_name->setText(run->name);
        m_name->setCursorPosition(0);
    }
}

void CompareView::refresh() {
    const std::vector<KeptRun>& runs = m_comparison.runs();
    const QSignalBlocker quiet(m_figure_box);
    m_figure_box->clear();
    for (const FigureSpec* figure : comparedFigures(runs))
        m_figure_box->addItem(comparedLabel(*figure, runs), static_cast<int>(figure->id));
    m_figure_box->setCurrentIndex(std::max(0, m_figure_box->findData(static_cast<int>(m_figure))));
    if (m_figure_box->count() > 0)
        m_figure = static_cast<Figure>(m_figure_box->currentData().toInt());
    offerCommands();
    m_invitation->setVisible(runs.empty());
    m_splitter->setVisible(!runs.empty());
    if (runs.empty())
        return;

    if (selectedRun() == nullptr) {
        m_selected_id = runs.front().id;
        m_name->setModified(false);
    }
    const QSignalBlocker quiet_table(m_table);
    m_inputs->isChecked() ? m_table->showInputs() : m_table->showFigures();
    const auto column = static_cast<int>(selectedRun() - runs.data());
    if (m_table->currentColumn() != column)
        m_table->setCurrentCell(std::max(0, m_table->currentRow()), column);
    followSelection();
    drawBars();
}

void CompareView::drawBars() {
    if (m_chart == nullptr) {
        m_splitter->addWidget(new ScrollPane(m_chart = new ChartWidget(m_workspace.theme)));
        m_splitter->widget(1)->setMinimumHeight(140);
        m_splitter->setSizes({3000, 2000});
        m_chart->chart()->legend()->hide();
    }
    const QString title = comparedLabel(specOf(m_figure), m_comparison.runs());
    m_chart->restart(title);
    QStringList names;
    QList<qreal> values;
    QList<bool> are_doubtful;
    for (const KeptRun& run : m_comparison.runs()) {
        if (!run.summary || !(*run.summary)[m_figure])
            continue;
        // The axis reads markup, drops a name that it already has, and counts from the bottom.
        QString name = QFontMetrics(Theme::font(11)).elidedText(run.name, Qt::ElideRight, 260).toHtmlEscaped();
        const std::optional<Caveat> caveat = warningOn(run, m_comparison.runs().front());
        if (caveat)
            name += " (" + caveat->tag.toLower() + ')';
        are_doubtful.prepend(caveat.has_value());
        while (names.contains(name))
            name += ' ';
        names.prepend(name);
        values.prepend(figureText(m_figure, run.summary.value()[m_figure]).toDouble());
    }
    if (values.empty())
        return;
    // The axis leaves out names that would touch.
    m_chart->setMinimumHeight(heightForCategories_px(names.size()));
    auto* categories = new QBarCategoryAxis;
    m_chart->addAxis(categories, Qt::AlignLeft, {});
    categories->append(names);
    categories->setGridLineVisible(false);
    constexpr double kRoomForLabels = 1.1;
    m_chart->addValueAxis(Qt::AlignBottom, title, kRoomForLabels * std::min(0.0, std::ranges::min(values)),
                          kRoomForLabels * std::max(0.0, std::ranges::max(values)));
    auto* bars = new QBarSet({});
    bars->append(values);
    bars->setBrush(m_workspace.theme.colours().accent);
    bars->setSelectedColor(m_workspace.theme.colours().warning);
    for (int bar = 0; bar < are_doubtful.size(); ++bar)
        bars->setBarSelected(bar, are_doubtful[bar]);
    bars->setPen(QPen(Qt::transparent, 0));
    bars->setLabelFont(Theme::font(11));
    bars->setLabelColor(m_workspace.theme.colours().text);
    auto* series = new QHorizontalBarSeries;
    series->append(bars);
    series->setBarWidth(0.6);
    series->setLabelsVisible(true);
    series->setLabelsPrecision(12);
    series->setLabelsPosition(QAbstractBarSeries::LabelsOutsideEnd);
    m_chart->addSeries(series);
}

std::optional<Picture> CompareView::picture() {
    if (m_chart == nullptr || comparedFigures(m_comparison.runs()).empty())
        return {};
    return pictureOf({m_chart});
}

std::optional<TextTable> CompareView::table() const {
    return m_comparison.runs().empty() ? std::nullopt : std::optional(comparisonCells(m_comparison.runs()));
}

} // namespace thermocline::ui
