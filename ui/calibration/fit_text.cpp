#include "ui/calibration/fit_text.h"

#include "core/import/measured/log_quantities.h"
#include "ui/common/field_text.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"

#include <algorithm>
#include <cmath>

namespace thermocline::ui {
namespace {

/// Empty for what is not known.
QString decimalCell(double value, int decimals) {
    const bool rounds_to_zero = std::abs(value) < 0.5 * std::pow(10.0, -decimals);
    return std::isnan(value) ? QString() : QString::number(rounds_to_zero ? 0 : value, 'f', decimals);
}

QString errorCell(double error, bool is_signed, bool is_share) {
    if (std::isnan(error))
        return "–";
    const ShownUnit unit = is_share ? ShownUnit{"%", 100} : unitFor(Quantity::Difference_k);
    const QString number = decimalCell(unit.shown(error), !is_share ? 2 : is_signed ? 1 : 0);
    return (is_signed && number.toDouble() > 0 ? "+" : "") + number + ' ' + qtText(unit.name);
}

void appendSentences(QStringList& list, const std::vector<std::string>& sentences) {
    for (const std::string& sentence : sentences)
        list << inFieldLabels(qtText(sentence));
}

TextTable rowsOverTime(const FittedLog& fit) {
    const std::tuple<Logged, const char*, Quantity> kShown[] = {{Logged::Electricity, "electricity", Quantity::Power_w},
                                                                {Logged::Heat, "heat", Quantity::Heat_w},
                                                                {Logged::Room, "room", Quantity::Temperature_c},
                                                                {Logged::Flow, "flow", Quantity::Temperature_c},
                                                                {Logged::Outdoor, "outdoor", Quantity::Temperature_c}};
    TextTable table{{"Start"}};
    for (std::size_t row = 0; row < fit.log.rows(); ++row)
        table.append({qtText(formatDateTime(fit.log.rowStart_local_s(row)))});
    for (const auto& [quantity, label, shown_as] : kShown)
        for (const MeasuredLog* log : {&fit.log, &fit.calibration.simulated}) {
            if (!fit.log.has(quantity) || !log->has(quantity) || (log != &fit.log && quantity == Logged::Outdoor))
                continue;
            table[0] << (log == &fit.log ? measuredName(fit.log) : "Simulated") + ": " + labelFor(label, shown_as);
            const ShownUnit unit = unitFor(shown_as);
            for (std::size_t row = 0; row < fit.log.rows(); ++row)
                table[static_cast<qsizetype>(row) + 1]
                    << decimalCell(unit.shown(log->series(quantity)[row]), specOf(quantity).isMeter() ? 0 : 2);
        }
    return table;
}

QStringList energyCells(const Energies& measured, const Energies& simulated) {
    return {decimalCell(measured.electricity_kwh, 2), decimalCell(simulated.electricity_kwh, 2),
            decimalCell(measured.heat_kwh, 2), decimalCell(simulated.heat_kwh, 2)};
}

} // namespace

QString measuredName(const MeasuredLog& log) {
    return log.is_made_up ? "Made-up log" : "Measured";
}

QStringList findingsOf(const FittedLog& fit) {
    QStringList findings;
    for (const std::string& finding : fit.calibration.findings)
        findings << inFieldLabels(shownSentence(finding));
    return findings;
}

QStringList warningsOf(const FittedLog& fit) {
    QStringList warnings;
    for (const std::string& warning : fit.calibration.warnings)
        warnings << inFieldLabels(shownSentence(warning));
    appendSentences(warnings, fit.log.warnings);
    return warnings;
}

QStringList notesOf(const MeasuredLog& log) {
    QStringList notes;
    appendSentences(notes, leftOutInWords(log));
    for (const std::string& note : log.notes) // Those on a file speak in its units.
        notes << inFieldLabels(log.is_made_up ? shownSentence(note) : qtText(note));
    return notes;
}

TextTable parameterTable(const Calibration& calibration) {
    TextTable table{{"Parameter", "Unit", "Before", "Fitted", QString("%1 % interval").arg(100 * kIntervalLevel)}};
    for (const bool identified : {true, false})
        for (const FittedParameter& parameter : calibration.parameters) {
            if (parameter.identified != identified)
                continue;
            // A fit's interval may reach a U-value of zero, which has no R-value.
            const ShownUnit unit = figureUnitOf(
                parameter.quantity == Quantity::Insulation_w_m2k ? Quantity::Transmittance_w_m2k : parameter.quantity,
                shownUnits());
            // Three figures of the largest of them.
            const double size = std::max({std::abs(unit.shown(parameter.prior)), std::abs(unit.shown(parameter.value)),
                                          identified ? std::abs(unit.shown(parameter.high)) : 0});
            const int decimals = size > 0 ? std::clamp(2 - static_cast<int>(std::floor(std::log10(size))), 0, 4) : 0;
            const auto cell = [&](double value) { return decimalCell(unit.shown(value), decimals); };
            table.append({qtText(parameter.label), qtText(unit.name), cell(parameter.prior),
                          identified ? cell(parameter.value) : "As it was",
                          identified ? cell(parameter.low) + " to " + cell(parameter.high) : "The log cannot tell"});
        }
    return table;
}

TextTable errorTable(const Calibration& calibration) {
    struct Row {
        const char* label;
        double Errors::*error;
        bool is_signed;
    };
    constexpr auto kRows = std::to_array<Row>({{"Electricity", &Errors::electricity, true},
                                               {"Heat", &Errors::heat, true},
                                               {"SPF", &Errors::spf, true},
                                               {"A day's electricity", &Errors::daily_electricity_cvrmse, false},
                                               {"A day's heat", &Errors::daily_heat_cvrmse, false},
                                               {"Room", &Errors::room_rmse_k, false}});
    TextTable table{
        {"Error", "Held out:\nmodel", "Held out:\nregression", "All days:\nmodel", "All days:\nregression"}};
    for (const Row& row : kRows) {
        if (std::isnan(calibration.fit.model.*row.error))
            continue;
        table.append({row.label});
        for (const Errors* errors : {&calibration.held_out.model, &calibration.held_out.regression,
                                     &calibration.fit.model, &calibration.fit.regression})
            table.back() << errorCell(errors->*row.error, row.is_signed, row.error != &Errors::room_rmse_k);
    }
    return table;
}

QString errorExplanation(const Calibration& calibration) {
    return QString("%1 of the %2 days were held out of a first fit, and then predicted. ")
               .arg(calibration.held_out.days)
               .arg(calibration.fit.days) +
           (calibration.is_building_alone ? "The room's error is a root mean square."
                                          : "The regression is a line through degree days. A plus means too much. A "
                                            "day's error and the room's are root mean squares.");
}

TextTable plotTable(const FittedLog& fit, FitPlot plot) {
    const QString measured = measuredName(fit.log);
    const QStringList energies{measured + ": electricity (kWh)", "Simulated: electricity (kWh)",
                               measured + ": heat (kWh)", "Simulated: heat (kWh)"};
    if (plot == FitPlot::Time)
        return rowsOverTime(fit);
    TextTable table;
    if (plot == FitPlot::Cop) {
        table.append({labelFor("Lift", Quantity::Difference_k), labelFor("Heat", Quantity::Heat_w), measured + ": COP",
                      "Certificate: COP"});
        for (const CopAtLift& point : fit.calibration.cop_points)
            table.append({decimalCell(unitFor(Quantity::Difference_k).shown(point.lift_k), 1),
                          decimalCell(unitFor(Quantity::Heat_w).shown(point.heat_w), 0), decimalCell(point.measured, 2),
                          decimalCell(point.certificate, 2)});
    } else if (plot == FitPlot::Months) {
        table.append(QStringList{"Month", "Days"} + energies);
        for (const ComparedMonth& month : fit.calibration.months)
            table.append(QStringList{timeText(midnightOf({month.year, month.month, 1}), "yyyy-MM"),
                                     QString::number(month.days)} +
                         energyCells(month.measured, month.simulated));
    } else {
        table.append(QStringList{"Day", labelFor("Outdoor", Quantity::Temperature_c)} + energies);
        for (const ComparedDay& day : fit.calibration.days)
            table.append(QStringList{qtText(formatDate(day.start_local_s)),
                                     decimalCell(unitFor(Quantity::Temperature_c).shown(day.outdoor_c), 1)} +
                         energyCells(day.measured, day.simulated));
    }
    return table;
}

} // namespace thermocline::ui
