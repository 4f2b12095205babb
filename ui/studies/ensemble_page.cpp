#include "core/results/result.h"
#include "core/study/uncertainty/ensemble.h"
#include "ui/common/list_filter.h"
#include "ui/common/qt_text.h"
#include "ui/plots/panel_choice.h"
#include "ui/studies/pages.h"
#include "ui/studies/parts/study_text.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

#include <algorithm>
#include <array>

namespace thermocline::ui {
namespace {

class EnsemblePage : public StudyPage {
public:
    explicit EnsemblePage(Workspace& workspace)
        : StudyPage(workspace, "Ensemble",
                    "Runs the scenario with other seeds for the hot water draws and the weather, to show how much of "
                    "the answer is chance.") {
        m_series->setAccessibleName("Series");
        addListFilter(*m_series);
        m_form->addRow("Seeds", m_seeds);
        m_form->addRow("Series", m_series);
        connect(&workspace.run, &RunController::outcomeChanged, this, &EnsemblePage::listSeries);
        listSeries();
    }

private:
    /// Those of the window's run, or the tank's temperature until there is one.
    void listSeries() {
        const std::shared_ptr<const Result> result = m_workspace.run.result();
        const bool is_known = result && !result->series.columns.empty();
        if (is_known && m_is_listed)
            m_wanted = m_series->currentData().toInt();
        m_is_listed = is_known;
        m_series->clear();
        for (const ChannelSpec& channel : channels())
            if (channel.id != Channel::TankLayer &&
                (is_known ? result->series.find(channel.id) != nullptr : channel.id == Channel::TankMean))
                m_series->addItem(qtText(channel.label), static_cast<int>(channel.id));
        m_series->setCurrentIndex(std::max(0, m_series->findData(m_wanted)));
    }

    Job::Work prepare(const Scenario& scenario) override {
        const std::size_t seeds = typedCount(m_seeds->text(), "Seeds", 2, kMaxEnsembleRuns);
        m_channel = static_cast<Channel>(m_series->currentData().toInt());
        m_ensemble = {};
        setProgress(0, seeds);
        return [this, scenario, seeds, channel = m_channel](const Job::Link& link) {
            const auto deliver = [&](std::size_t index, const RunOutcome& /*outcome*/) {
                link.post([this, index, seeds] { setProgress(index + 1, seeds); });
            };
            link.post([this, found = runEnsemble(scenario, seeds, channel, deliver, {.stop = link.stop})] {
                m_ensemble = found;
            });
        };
    }

    QString draw() override {
        if (m_ensemble.runs == 0)
            return {};
        fillTable();
        drawBands();
        const auto electricity = m_ensemble.figures.find(Figure::HeatingElectricity);
        const bool varies = std::ranges::any_of(m_ensemble.figures, [](const auto& entry) {
            return entry.second.percentiles.front() != entry.second.percentiles.back();
        });
        if (!varies || electricity == m_ensemble.figures.end())
            return QString("%1 runs. The seeds make no difference to them.").arg(m_ensemble.runs);
        return QString("%1 runs. Nine in ten use %2 to %3 kWh of heating electricity.")
            .arg(m_ensemble.runs)
            .arg(figureCell(electricity->first, electricity->second.percentiles.front()).text,
                 figureCell(electricity->first, electricity->second.percentiles.back()).text);
    }

    void fillTable() {
        QStringList headings{"Figure", "Mean"};
        for (const int percentile : kPercentiles)
            headings << (percentile == 50 ? QString("Median") : QString("%1 %").arg(percentile));
        m_table->restart(headings);
        for (const auto& [figure, spread] : m_ensemble.figures) {
            Summary mean;
            mean.set(figure, spread.mean);
            if (!isWorthARow(specOf(figure), studied(), mean))
                continue;
            std::vector<StudyCell> cells{{figureHeading(figure, studied())}, figureCell(figure, spread.mean)};
            for (const double value : spread.percentiles)
                cells.push_back(figureCell(figure, value));
            m_table->addRow(cells);
        }
    }

    void drawBands() {
        const ChannelSpec& channel = specOf(m_channel);
        const ShownUnit unit =
            shownUnitOf(channel.panel, studied(), m_ensemble.time_s.empty() ? 0 : m_ensemble.time_s.front());
        const Period period = studied().simulation.period();
        const double unit_s = period.duration_s() > 3 * kDay_s ? kDay_s : kHour_s;
        std::array<QList<QPointF>, kPercentiles.size()> lines;
        std::vector<double> values;
        for (std::size_t row = 0; row < m_ensemble.band.size(); ++row) {
            const std::optional<Spread>& spread = m_ensemble.band[row];
            for (std::size_t i = 0; spread && i < lines.size(); ++i) {
                values.push_back(unit.shown(spread->percentiles[i]));
                lines[i] << QPointF(m_ensemble.time_s[row] / unit_s, values.back());
            }
        }
        const QColor colour = m_workspace.theme.colourOf(channel.hue);
        m_chart->addValueAxis(Qt::AlignBottom,
                              (unit_s == kDay_s ? "Days from " : "Hours from ") +
                                  timeText(period.start_local_s, "d MMM yyyy HH:mm"),
                              0, period.duration_s() / unit_s);
        m_chart->addAxisOver(Qt::AlignLeft, labelWithUnit(channel.label, unit.name), values);
        m_chart->addBand(lines[0], lines[4], withAlpha(colour, 55), "5 to 95 %");
        m_chart->addBand(lines[1], lines[3], withAlpha(colour, 110), "25 to 75 %");
        m_chart->addLine(lines[2], colour, "Median");
    }

    QLineEdit* m_seeds = studyField("Seeds", "20");
    QComboBox* m_series = new QComboBox;
    int m_wanted = static_cast<int>(Channel::HeatPumpElectricity);
    bool m_is_listed = false;
    Channel m_channel = Channel::TankMean;
    Ensemble m_ensemble;
};

} // namespace

StudyPage* createEnsemblePage(Workspace& workspace) {
    return new EnsemblePage(workspace);
}

} // namespace thermocline::ui
