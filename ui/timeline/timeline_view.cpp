#include "ui/timeline/timeline_view.h"

#include "ui/common/qt_text.h"
#include "ui/compare/comparison.h"
#include "ui/timeline/cursor_notes.h"
#include "ui/timeline/timeline_input.h"

#include <QCheckBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QScrollBar>
#include <QSettings>
#include <QToolButton>

namespace thermocline::ui {

TimelineView::TimelineView(Workspace& workspace)
    : View({"timeline", "Timeline", "window.md#views"}, Follows::Series, workspace),
      m_plot(new TimelinePlot(workspace.theme)), m_scroll(new QScrollBar), m_hint(plainLabel({}, "muted")),
      m_daily_means(new QCheckBox("Daily means")), m_panel_button(new QToolButton) {
    m_plot->setAccessibleName("Timeline plot");
    m_plot->setAccessibleDescription("Left and right move the cursor, plus and minus zoom, Home shows the whole run.");
    m_scroll->setAccessibleName("Scroll through the panels");
    m_scroll->setPageStep(4);
    m_scroll->hide();
    auto* content = new QWidget;
    auto* row = new QHBoxLayout(content);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(m_plot, 1);
    row->addWidget(m_scroll);

    auto* panel_menu = new QMenu(m_panel_button);
    panel_menu->setObjectName("panels");
    m_panel_button->setText("Panels");
    m_panel_button->setPopupMode(QToolButton::InstantPopup);
    m_panel_button->setMenu(panel_menu);
    m_daily_means->setToolTip("Draw one value a day when more than 45 days are in view");
    m_hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QHBoxLayout* bar = layOut(content);
    layout()->addWidget(new CursorNotes(workspace));
    addSpanButtons(*bar);
    bar->addWidget(m_hint, 1);
    bar->addWidget(m_daily_means);
    bar->addWidget(m_panel_button);
    restoreOptions();

    connect(panel_menu, &QMenu::aboutToShow, this, [this, panel_menu] { fillPanelMenu(*panel_menu); });
    connect(m_daily_means, &QCheckBox::toggled, this, [this](bool is_on) {
        TimelineOptions options = m_plot->options();
        options.allows_daily_means = is_on;
        chooseOptions(options);
    });
    connect(m_scroll, &QScrollBar::valueChanged, m_plot, &TimelinePlot::scrollToPanel);
    connect(m_plot, &TimelinePlot::drawn, this, &TimelineView::followPlot, Qt::QueuedConnection);
    connect(&workspace.run, &RunController::seriesChanged, this, [this] {
        if (!isVisible()) // It draws nothing then, but must let go of the old result.
            m_plot->setResults(m_workspace.run.result(), m_workspace.run.previous());
    });
    connect(&workspace.run, &RunController::rowsAdded, m_plot, &TimelinePlot::catchUp);
    connect(&workspace.cursor, &TimeCursor::moved, this, &TimelineView::followCursor);
    connect(&Comparison::of(workspace), &Comparison::baselineChanged, this, &TimelineView::invalidate);
}

void TimelineView::followCursor() {
    const std::optional<double> time_s = m_workspace.cursor.time_s();
    const TimeSpan span = m_plot->span();
    if (!isVisible() && time_s && (*time_s < span.from_s || *time_s > span.to_s)) // Another view moved it.
        m_plot->zoomTo({*time_s - span.width_s() / 2, *time_s + span.width_s() / 2});
    m_plot->setCursorTime(time_s);
}

void TimelineView::addSpanButtons(QHBoxLayout& bar) {
    auto* input = new TimelineInput(*m_plot, m_workspace.cursor);
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(0);
    const std::initializer_list<std::pair<const char*, double>> spans = {
        {"Day", kDay_s}, {"Week", 7 * kDay_s}, {"Month", 31 * kDay_s}, {"Whole run", kNever_s}};
    for (const auto& [name, width_s] : spans) {
        auto* button = new QToolButton;
        button->setText(name);
        button->setCheckable(true);
        button->setAccessibleName(QString("Zoom to: ") + name);
        connect(button, &QToolButton::clicked, input,
                [this, input, width_s = width_s] { input->showWidth(std::min(width_s, m_plot->wholeRun().to_s)); });
        buttons->addWidget(button);
        m_span_buttons.emplace_back(button, width_s);
    }
    bar.addLayout(buttons);
}

void TimelineView::refresh() {
    m_plot->setResults(m_workspace.run.result(), m_workspace.run.previous());
    m_plot->setBaseline(Comparison::of(m_workspace).baselineResult());
}

void TimelineView::followPlot(int spare_panels) {
    m_scroll->setRange(0, spare_panels);
    m_scroll->setVisible(spare_panels > 0);
    const PanelChoices shown = m_plot->shownPanels();
    const auto count = std::ranges::count(shown, true, &PanelChoices::value_type::second);
    m_panel_button->setText(shown.empty() ? "Panels" : QString("Panels: %1 of %2").arg(count).arg(shown.size()));
    const double whole_s = m_plot->wholeRun().to_s;
    for (const auto& [button, width_s] : m_span_buttons) {
        button->setVisible(width_s < whole_s || width_s == kNever_s);
        button->setChecked(std::abs(std::min(width_s, whole_s) - m_plot->span().width_s()) < 1);
    }
    m_daily_means->setVisible(whole_s > kLeastSpanForDailyMeans_s);
    m_hint->setText(m_plot->options().zoom ? "Drag to pan, scroll to zoom, double-click to reset"
                                           : "Drag or scroll to zoom; click a name to hide its curve");
}

void TimelineView::fillPanelMenu(QMenu& menu) {
    qDeleteAll(menu.findChildren<QMenu*>());
    menu.clear();
    const PanelChoices shown = m_plot->shownPanels();
    for (const PanelSpec& panel : panels()) {
        if (!shown.contains(panel.id))
            continue;
        QAction* action = menu.addAction(withoutMnemonic(qtText(panel.label)));
        action->setCheckable(true);
        action->setChecked(shown.at(panel.id));
        connect(action, &QAction::triggered, this, [this, id = panel.id](bool is_on) {
            TimelineOptions options = m_plot->options();
            options.chosen_panels[id] = is_on;
            chooseOptions(options);
        });
    }
    menu.addSeparator();
    fillCurveMenu(*menu.addMenu("Curves"));
    for (const bool shows_all : {false, true}) {
        menu.addAction(shows_all ? "Show all panels and curves" : "Show what fits", this, [this, shows_all] {
            TimelineOptions options{.zoom = m_plot->options().zoom, .allows_daily_means = m_daily_means->isChecked()};
            for (const PanelSpec& panel : shows_all ? panels() : std::span<const PanelSpec>())
                options.chosen_panels[panel.id] = true;
            chooseOptions(options);
        });
    }
}

void TimelineView::fillCurveMenu(QMenu& menu) {
    const std::shared_ptr<const Result> result = m_workspace.run.result();
    PanelChoices shown = m_plot->shownPanels();
    for (const ChannelSpec& channel : channels()) {
        if (!result || !shown[channel.panel] ||
            std::ranges::count(result->series.columns, channel.id, &Column::channel) == 0)
            continue;
        QAction* action = menu.addAction(withoutMnemonic(qtText(channel.label)));
        action->setCheckable(true);
        action->setChecked(!m_plot->options().hidden_channels.contains(channel.id));
        connect(action, &QAction::triggered, this, [this, id = channel.id] { m_plot->toggleCurve(id); });
    }
    menu.setEnabled(!menu.isEmpty());
}

void TimelineView::restoreOptions() {
    const QSettings settings;
    const QStringList hidden = settings.value("timeline/hidden_panels").toStringList();
    const QStringList shown = settings.value("timeline/shown_panels").toStringList();
    TimelineOptions options{.allows_daily_means = settings.value("timeline/daily_means", true).toBool()};
    for (const PanelSpec& panel : panels())
        if ((hidden + shown).contains(qtText(panel.label)))
            options.chosen_panels[panel.id] = shown.contains(qtText(panel.label));
    m_daily_means->setChecked(options.allows_daily_means);
    m_plot->setOptions(options);
}

void TimelineView::chooseOptions(const TimelineOptions& options) {
    m_plot->setOptions(options);
    QStringList hidden;
    QStringList shown;
    for (const PanelSpec& panel : panels())
        if (options.chosen_panels.contains(panel.id))
            (options.chosen_panels.at(panel.id) ? shown : hidden) << qtText(panel.label);
    QSettings settings;
    settings.setValue("timeline/hidden_panels", hidden);
    settings.setValue("timeline/shown_panels", shown);
    settings.setValue("timeline/daily_means", options.allows_daily_means);
}

std::optional<Picture> TimelineView::picture() {
    TimelineOptions options = m_plot->options();
    options.chosen_panels = m_plot->shownPanels();
    const std::shared_ptr<const Result> result = m_workspace.run.result();
    // The cursor is drawn only where it picks a plan.
    return timelinePicture(result, options, m_workspace.theme,
                           result->series.plans.empty() ? std::nullopt : m_workspace.cursor.time_s(),
                           Comparison::of(m_workspace).baselineResult());
}

} // namespace thermocline::ui
