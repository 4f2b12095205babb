#include "core/study/calibrate/findings.h"

#include "core/base/text.h"
#include "core/model/building/heating_circuit.h"
#include "core/study/calibrate/certificate_replay.h"
#include "core/study/calibrate/statistics.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace thermocline::calibration {
namespace {

using Sentences = std::vector<std::string>;

std::string inDegrees(double temperature_c) {
    return fmt::format("{}{:g} °C", temperature_c < 0 ? "−" : "", std::abs(std::round(10 * temperature_c) / 10));
}

/// "12 % below", or "within 1 % of".
std::string comparedInWords(double ratio) {
    const double percent = 100 * std::abs(ratio - 1);
    return percent < 1 ? "within 1 % of" : fmt::format("{:.0f} % {}", percent, ratio < 1 ? "below" : "above");
}

bool holds(const Estimate& estimate, double value) {
    return value >= estimate.low && value <= estimate.high;
}

void tellHeatLoss(const Calibration& found, const Scenario& prior, Sentences& findings) {
    const FittedParameter* loss = identified(found, "");
    if (loss == nullptr)
        return;
    const Estimate& load_w = found.design_heat_load_w;
    const double design_c = prior.building.design_outdoor_c.value();
    const double prior_w = heatLoad_w(prior.building, design_c);
    findings.push_back(fmt::format(
        "Heat loss is {:.1f} kW at {} ({:.1f} to {:.1f} kW), {} the scenario's {:.1f} kW. That is {:.0f} W/K.",
        load_w.value / 1000, inDegrees(design_c), load_w.low / 1000, load_w.high / 1000,
        holds(load_w, prior_w) ? "which agrees with" : "not", prior_w / 1000, loss->value));
}

void tellUnit(const Calibration& found, Sentences& findings) {
    const FittedParameter* factor = identified(found, "heat_pump.cop_factor");
    if (found.is_lift_measured && !found.cop_points.empty()) {
        const CopAtLift all = pooled(found.cop_points);
        findings.push_back(fmt::format("The unit runs {} its certificate: a COP of {:.2f} in steady heating, where the "
                                       "certificate has {:.2f} at the same temperatures.",
                                       comparedInWords(all.measured / all.certificate), all.measured, all.certificate));
    } else if (factor != nullptr) {
        findings.push_back(
            fmt::format("The unit runs {} its certificate, if the water is as warm as the scenario says. "
                        "With other flow temperatures the factor could be {:.2f} to {:.2f}.",
                        comparedInWords(factor->value), factor->low, factor->high));
    }
}

void tellHeating(const Calibration& found, Sentences& findings) {
    const BuildingParams& building = found.scenario.building;
    if (const FittedParameter* room = identified(found, "building.setpoint_c");
        room && isKnown(found.fit.model.room_rmse_k))
        findings.push_back(fmt::format("The home is heated as by a thermostat at {:.1f} °C ({:.1f} to {:.1f} °C).",
                                       room->value, room->low, room->high));
    if (found.is_lift_measured) {
        const HeatingCircuit circuit(building, building.design_outdoor_c.value());
        findings.push_back(
            fmt::format("The heating's water leaves at {:.1f} °C when it is 0 °C outside, and at {:.1f} °C "
                        "when it is 10 °C.",
                        circuit.at(0).flow_c, circuit.at(10).flow_c));
    }
    if (const FittedParameter* radiators = identified(found, "building.emitter_dt50_kw");
        radiators && found.is_lift_measured)
        findings.push_back(fmt::format("The radiators act like {:.1f} kW at ΔT50. They are larger if their valves hold "
                                       "them back.",
                                       radiators->value));
}

void tellTimers(const Scenario& fitted, const Scenario& prior, Sentences& findings) {
    if (prior.building.setback.empty())
        for (const TimedValue& row : fitted.building.setback)
            findings.push_back(fmt::format("The heating eases off from {} to {}, as with a setback of {:.1f} K.",
                                           formatClockTime(row.span.from_s), formatClockTime(row.span.to_s),
                                           fitted.building.setpoint_c - row.value));
    if (prior.control.timer.empty())
        for (const TimerPeriod& row : fitted.control.timer)
            findings.push_back(
                fmt::format("The tank is mostly charged at about {}.", formatClockTime(row.span.from_s)));
}

void tellPlant(const Calibration& found, Sentences& findings) {
    if (const FittedParameter* litres = identified(found, "hot_water.litres_per_person")) {
        const double people = found.scenario.hot_water.occupants;
        findings.push_back(fmt::format(
            "Hot water comes to {:.0f} L a day at the tap ({:.0f} to {:.0f} L), {} the scenario's {:.0f} L.",
            people * litres->value, people * litres->low, people * litres->high,
            holds(*litres, litres->prior) ? "which agrees with" : "not", people * litres->prior));
    }
    if (const FittedParameter* standby = identified(found, "heat_pump.standby_w"))
        findings.push_back(fmt::format("At rest the unit draws {:.0f} W ({:.0f} to {:.0f}).", standby->value,
                                       standby->low, standby->high));
}

void tellErrors(const Calibration& found, Sentences& findings) {
    const Comparison& held_out = found.held_out;
    if (found.is_building_alone) {
        if (isKnown(held_out.model.room_rmse_k))
            findings.push_back(fmt::format("On {} days that the fit did not see, the room was within {:.1f} K RMS.",
                                           held_out.days, held_out.model.room_rmse_k));
        return;
    }
    const bool has_electricity = isKnown(held_out.model.electricity);
    const auto total = has_electricity ? &Errors::electricity : &Errors::heat;
    const auto daily = has_electricity ? &Errors::daily_electricity_cvrmse : &Errors::daily_heat_cvrmse;
    if (isKnown(held_out.model.*total))
        findings.push_back(fmt::format("On {} days that the fit did not see, its {} was {} the meter's, and a day was "
                                       "typically {:.0f} % out. A degree-day regression was {} it, and {:.0f} % out.",
                                       held_out.days, has_electricity ? "electricity" : "heat",
                                       comparedInWords(1 + held_out.model.*total), 100 * held_out.model.*daily,
                                       comparedInWords(1 + held_out.regression.*total),
                                       100 * held_out.regression.*daily));
    if (const Estimate& share = found.next_year_share; isKnown(share.value))
        findings.push_back(
            fmt::format("Another year's electricity may be from {:.0f} % below to {:.0f} % above what the "
                        "fitted scenario gives in that year's weather, since habits and settings change.",
                        100 * (1 - share.low), 100 * (share.high - 1)));
}

void tellWhatStays(const Calibration& found, Sentences& findings) {
    std::vector<std::string_view> labels;
    for (const FittedParameter& parameter : found.parameters)
        if (!parameter.identified)
            labels.emplace_back(parameter.label);
    if (!labels.empty())
        findings.push_back(
            fmt::format("The log cannot tell these, so they stay as they were: {}.", fmt::join(labels, ", ")));
}

} // namespace

const FittedParameter* identified(const Calibration& found, std::string_view path) {
    const auto parameter = std::ranges::find(found.parameters, path, &FittedParameter::path);
    return parameter != found.parameters.end() && parameter->identified ? &*parameter : nullptr;
}

std::vector<std::string> findingsOf(const Calibration& found, const Scenario& prior) {
    Sentences findings;
    tellHeatLoss(found, prior, findings);
    tellUnit(found, findings);
    tellHeating(found, findings);
    tellTimers(found.scenario, prior, findings);
    tellPlant(found, findings);
    tellErrors(found, findings);
    tellWhatStays(found, findings);
    return findings;
}

} // namespace thermocline::calibration
