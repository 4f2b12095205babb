#include "ui/charge/charge_note.h"

#include "core/import/meter_log/meter_log.h"
#include "core/sim/engine/condition_feed.h"
#include "ui/common/dialogs.h"
#include "ui/common/field_text.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"
#include "ui/plots/curve_source.h"
#include "ui/plots/panel_choice.h"

#include <QFileInfo>
#include <QMenu>

#include <algorithm>
#include <cmath>

namespace thermocline::ui {
namespace {

constexpr double kNearlyFull = 0.995;

QString chargeTimeText(double duration_s) {
    const long long minutes = std::llround(duration_s / kMinute_s);
    return minutes < 60 ? QString("%1 min").arg(minutes) : QString("%1 h %2 min").arg(minutes / 60).arg(minutes % 60);
}

QString chargeEnergyText(double energy_kj) {
    return readOutText(energy_kj / kHour_s) + " kWh";
}

} // namespace

ChargeNote::ChargeNote(Workspace& workspace)
    : m_workspace(workspace), m_at_cursor(new QAction("At the cursor…", this)) {
    setObjectName("chargeNote");
    setFont(Theme::font(12));
    setPopupMode(QToolButton::InstantPopup);
    setToolTip("The time and electricity to fill the tank from the cursor, with no draw or loss meanwhile");
    setMenu(new QMenu(this));
    m_at_cursor->setObjectName("predictAtCursor");
    menu()->addAction(m_at_cursor);
    menu()->addAction("From a heat meter's log…", this, &ChargeNote::readLog)->setObjectName("predictFromLog");
    connect(m_at_cursor, &QAction::triggered, this, [this] {
        if (const std::optional<double> soc = socAtCursor())
            showPrediction(*soc, {});
    });
    connect(&workspace.run, &RunController::stateChanged, this, &ChargeNote::followRun);
    connect(&workspace.cursor, &TimeCursor::moved, this, &ChargeNote::followCursor);
    followCursor();
}

void ChargeNote::followRun() {
    const RunController& run = m_workspace.run;
    const std::shared_ptr<const Result> result = run.isCurrent() ? run.result() : nullptr;
    if (result != m_result) {
        m_result = result;
        m_inputs = result ? run.inputs() : nullptr;
        m_input_fault = "Its data files are still being read.";
        m_input_job.reset();
        if (result && !m_inputs) // A saved result holds only part of its weather.
            m_input_job.emplace(
                [this, scenario = result->scenario](const Job::Link& link) {
                    link.post([this, inputs = std::make_shared<const Inputs>(InputLoader().load(scenario))] {
                        m_inputs = inputs;
                        followCursor();
                    });
                },
                [this](const QString& message, const std::string& /*field_path*/) {
                    m_input_fault = inFieldLabels(message);
                });
    }
    followCursor();
}

std::optional<double> ChargeNote::socAtCursor() const {
    const std::optional<double> time_s = m_workspace.cursor.time_s();
    const Column* column = m_result ? m_result->series.find(Channel::StateOfCharge) : nullptr;
    if (!time_s || column == nullptr)
        return {};
    const std::optional<double> soc = CurveSource(m_result).valueAt(*column, *time_s, Detail::Rows);
    return soc ? std::optional(std::clamp(*soc, 0.0, 1.0)) : std::nullopt;
}

ChargePrediction ChargeNote::predictFrom(double soc) const {
    if (!m_inputs)
        throw InputError(m_input_fault.toStdString());
    Scenario from_then = m_result->scenario;
    const double time_s = m_workspace.cursor.time_s().value_or(0);
    from_then.simulation.start = formatDateTime(std::floor(from_then.simulation.period().start_local_s + time_s));
    return predictCharge(from_then, ConditionFeed(from_then, *m_inputs).now().source, soc);
}

void ChargeNote::followCursor() {
    const std::optional<double> soc = socAtCursor();
    setEnabled(m_result != nullptr);
    m_at_cursor->setEnabled(soc.has_value());
    if (!soc || *soc >= kNearlyFull) {
        setText(soc ? "Charge: the tank is full" : "Predict a charge");
        return;
    }
    try {
        const ChargePrediction charge = predictFrom(*soc);
        setText(QString("Charge from %1 %: %2, %3")
                    .arg(qRound(100 * *soc))
                    .arg(chargeTimeText(charge.duration_s), chargeEnergyText(charge.electricity_kj)));
    } catch (const InputError&) {
        setText("Charge: no prediction"); // The menu gives the reason.
    }
}

void ChargeNote::showPrediction(double soc, const QString& origin) {
    const double local_s =
        m_result->scenario.simulation.period().start_local_s + m_workspace.cursor.time_s().value_or(0);
    try {
        const ChargePrediction charge = predictFrom(soc);
        showMessage(this,
                    QString("A charge from %1 % to full takes %2.")
                        .arg(QString::number(100 * soc, 'f', 1), chargeTimeText(charge.duration_s)),
                    QString("Heat: %1\nElectricity: %2\nElectric power: %3 kW at first, %4 kW at the end\n\n"
                            "At full output in the weather of %5, with no draw or loss meanwhile.")
                            .arg(chargeEnergyText(charge.heat_kj), chargeEnergyText(charge.electricity_kj),
                                 readOutText(charge.start_power_w / 1000), readOutText(charge.end_power_w / 1000),
                                 timeText(local_s, "d MMM yyyy HH:mm")) +
                        origin);
    } catch (const InputError& error) {
        showMessage(this, "The charge cannot be predicted.", inFieldLabels(error.what()));
    }
}

void ChargeNote::readLog() {
    const QString path = askFileToOpen(this, "Open a heat meter's log that starts with a full tank",
                                       "Tables (*.csv *.txt *.tsv *.dat *.gz);;All files (*)");
    if (path.isEmpty() || !m_result)
        return;
    m_log_job.reset();
    m_log_job.emplace(
        [this, path, result = m_result](const Job::Link& link) {
            const MeteredCharge metered = chargeAfter(readMeterLog({.path = path.toStdString()}), result->scenario, 1);
            QString origin = QString("\n\n%1 draws %2 and %3 from a full tank.")
                                 .arg(QFileInfo(path).fileName(), shownResult(metered.drawn_l, Quantity::Volume_l, 1),
                                      chargeEnergyText(metered.drawn_kj));
            for (const std::string& note : metered.notes)
                origin += '\n' + inFieldLabels(qtText(note));
            link.post([this, result, origin, soc = metered.soc] {
                if (result == m_result)
                    showPrediction(soc, origin);
            });
        },
        [this](const QString& message, const std::string& /*field_path*/) {
            showMessage(this, "The log could not be read.", inFieldLabels(message));
        });
}

} // namespace thermocline::ui
