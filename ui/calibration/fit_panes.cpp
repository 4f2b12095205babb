#include "ui/calibration/fit_panes.h"

#include "core/import/measured/log_description.h"
#include "ui/calibration/fit_charts.h"
#include "ui/calibration/fit_pictures.h"
#include "ui/calibration/fit_text.h"
#include "ui/calibration/sentence_list.h"
#include "ui/charts/chart_widget.h"
#include "ui/common/field_text.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"
#include "ui/timeline/timeline_input.h"

#include <QHeaderView>
#include <QLabel>
#include <QTableWidget>
#include <QVBoxLayout>

namespace thermocline::ui {
namespace {

/// The columns from `first_number` on are set to the right.
void fillFitTable(QTableWidget& view, const TextTable& table, int first_number) {
    view.setEditTriggers(QAbstractItemView::NoEditTriggers);
    view.setSelectionBehavior(QAbstractItemView::SelectRows);
    view.setTabKeyNavigation(false);
    view.setWordWrap(false);
    view.verticalHeader()->hide();
    view.verticalHeader()->setDefaultSectionSize(22);
    view.setColumnCount(static_cast<int>(table.front().size()));
    view.setRowCount(static_cast<int>(table.size()) - 1);
    for (int row = 0; row < table.size(); ++row)
        for (int column = 0; column < view.columnCount(); ++column) {
            auto* item = new QTableWidgetItem(table[row][column]);
            item->setTextAlignment((column < first_number ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
            if (row == 0)
                view.setHorizontalHeaderItem(column, item);
            else
                view.setItem(row - 1, column, item);
        }
    view.horizontalHeader()->setHighlightSections(false);
    view.horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    view.horizontalHeader()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
}

/// A table that leaves the window says which log it is of.
TextTable underLogsName(const FittedLog& fit, TextTable table) {
    for (QString& heading : table.front())
        heading.replace('\n', ' ');
    table.prepend({qtText(logInWords(fit.log))});
    return table;
}

QLabel* captionLabel(const QString& text = {}) {
    QLabel* label = plainLabel(text, "muted");
    label->setWordWrap(true);
    return label;
}

class FindingsPane : public FitPane {
public:
    explicit FindingsPane(const Theme& theme)
        : FitPane("Findings", theme), m_sentences(new SentenceList), m_errors(new QTableWidget),
          m_explanation(captionLabel()) {
        m_sentences->setObjectName("fitFindings");
        m_sentences->setAccessibleName("Findings of the fit");
        m_errors->setObjectName("fitErrors");
        m_errors->setAccessibleName("Errors of the fit");
        QLabel* title = plainLabel("How well it predicts");
        title->setFont(Theme::font(13, QFont::DemiBold));
        auto* errors = new QVBoxLayout;
        errors->addWidget(title);
        errors->addWidget(m_errors);
        errors->addWidget(m_explanation);
        errors->addStretch();
        auto* layout = new QHBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(m_sentences, 5);
        layout->addLayout(errors, 4);
    }

    [[nodiscard]] TextTable table() const override {
        TextTable rows = underLogsName(*m_fit, errorTable(m_fit->calibration));
        for (const QString& sentence : findingsOf(*m_fit) + warningsOf(*m_fit))
            rows.append({sentence});
        return rows;
    }

private:
    void draw() override {
        m_sentences->clear();
        m_sentences->add("Warnings", warningsOf(*m_fit), "advice");
        m_sentences->add(m_fit->log.is_made_up ? "Findings, from a made-up log" : "Findings", findingsOf(*m_fit));
        m_sentences->add("The log", notesOf(m_fit->log));
        fillFitTable(*m_errors, errorTable(m_fit->calibration), 1);
        m_errors->setFixedHeight(m_errors->horizontalHeader()->sizeHint().height() +
                                 m_errors->verticalHeader()->length() + 4);
        m_explanation->setText(errorExplanation(m_fit->calibration));
    }

    SentenceList* m_sentences;
    QTableWidget* m_errors;
    QLabel* m_explanation;
};

class ParametersPane : public FitPane {
public:
    explicit ParametersPane(const Theme& theme) : FitPane("Parameters", theme), m_table(new QTableWidget) {
        m_table->setObjectName("fitParameters");
        m_table->setAccessibleName("Fitted parameters");
        m_table->setMaximumWidth(760);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(m_table, 1);
        layout->addWidget(captionLabel("What the log cannot tell stays as the scenario had it."));
    }

    [[nodiscard]] TextTable table() const override { return underLogsName(*m_fit, parameterTable(m_fit->calibration)); }

private:
    void draw() override { fillFitTable(*m_table, parameterTable(m_fit->calibration), 2); }

    QTableWidget* m_table;
};

class OverTimePane : public FitPane {
public:
    explicit OverTimePane(const Theme& theme)
        : FitPane(fitPlotTitle(FitPlot::Time), theme), m_plot(new TimelinePlot(theme)) {
        m_plot->setObjectName("fitTimeline");
        m_plot->setAccessibleName("The log and the simulation over time");
        new TimelineInput(*m_plot, m_cursor);
        connect(&m_cursor, &TimeCursor::moved, m_plot, [this] { m_plot->setCursorTime(m_cursor.time_s()); });
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->setSpacing(0);
        layout->addWidget(m_plot, 1);
        layout->addWidget(captionLabel("Drag or scroll to zoom. " + fitPlotCaption(FitPlot::Time)));
    }

    [[nodiscard]] std::optional<Picture> picture() const override {
        return fitPicture(*m_fit, FitPlot::Time, {1100, 680}, m_theme, m_plot->options().zoom);
    }
    [[nodiscard]] TextTable table() const override { return plotTable(*m_fit, FitPlot::Time); }

private:
    void draw() override {
        m_cursor.moveTo({});
        showOnTimeline(*m_plot, *m_fit);
    }

    TimeCursor m_cursor; ///< its own, as the log's dates are not the run's
    TimelinePlot* m_plot;
};

class ChartsPane : public FitPane {
public:
    ChartsPane(FitPlot plot, const Theme& theme)
        : FitPane(fitPlotTitle(plot), theme), m_plot(plot), m_charts{new ChartWidget(theme), new ChartWidget(theme)} {
        auto* charts = new QBoxLayout(plot == FitPlot::Signature ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
        charts->setSpacing(0);
        for (ChartWidget* chart : m_charts)
            charts->addWidget(chart, 1);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->setSpacing(0);
        layout->addLayout(charts, 1);
        layout->addWidget(captionLabel(fitPlotCaption(plot)));
    }

    [[nodiscard]] bool appliesTo(const FittedLog& fit) const override { return hasPlot(fit, m_plot); }
    [[nodiscard]] std::optional<Picture> picture() const override {
        return fitPicture(*m_fit, m_plot, {1000, 680}, m_theme);
    }
    [[nodiscard]] TextTable table() const override { return plotTable(*m_fit, m_plot); }

private:
    void draw() override {
        const auto fills = chartsOf(*m_fit, m_plot);
        for (std::size_t i = 0; i < m_charts.size(); ++i) {
            m_charts.at(i)->setVisible(i < fills.size());
            if (i < fills.size())
                fills[i](*m_charts.at(i));
        }
    }

    FitPlot m_plot;
    std::array<ChartWidget*, 2> m_charts;
};

} // namespace

FitPane::FitPane(const QString& title, const Theme& theme) : m_theme(theme) {
    setObjectName(title);
    connect(&theme, &Theme::changed, this, [this] { setFit(m_fit); });
    followUnits(this, [this] { setFit(m_fit); });
}

void FitPane::setFit(std::shared_ptr<const FittedLog> fit) {
    m_fit = std::move(fit);
    m_is_outdated = m_fit && !isVisible();
    if (m_fit && isVisible())
        draw();
}

void FitPane::showEvent(QShowEvent* /*event*/) {
    if (std::exchange(m_is_outdated, false))
        draw();
}

std::vector<FitPane*> createFitPanes(const Theme& theme) {
    std::vector<FitPane*> panes{new FindingsPane(theme), new ParametersPane(theme), new OverTimePane(theme)};
    for (const FitPlot plot : {FitPlot::Signature, FitPlot::Cop, FitPlot::Months, FitPlot::Residuals})
        panes.push_back(new ChartsPane(plot, theme));
    return panes;
}

} // namespace thermocline::ui
