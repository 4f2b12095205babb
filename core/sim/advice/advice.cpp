#include "core/sim/advice/advice.h"

#include "core/devices/devices.h"
#include "core/economics/cash_flow.h"
#include "core/model/building/envelope.h"
#include "core/parameters/value_text.h"
#include "core/sim/advice/topics.h"

#include <fmt/format.h>

#include <cmath>

namespace thermocline {
namespace {

void noteWhatWasAssumed(const Findings& run, Advice& advice) {
    const ControlParams& control = run.scenario.control;
    if (control.strategy == Strategy::PvShift && run.scenario.pv.peak_kw == 0)
        advice.push_back({"pv.peak_kw", "There is no PV, so load shifting acts as the plain thermostat."});
    if (run.ledger.fallbacks > 0)
        advice.push_back({"control.strategy", fmt::format("No plan was found {} times, and the thermostat took over.",
                                                          run.ledger.fallbacks)});
    if (control.isPredictive())
        advice.push_back({"control.forecast.kind", control.forecast.kind == ForecastKind::Perfect
                                                       ? "Plans used perfect forecasts; real ones gain less."
                                                       : "Plans used forecasts with seeded errors."});
    if (isCosted(run.scenario) && !wholeYearsOf(run.scenario.simulation.duration_h))
        advice.push_back(
            {"simulation.duration_h", "Payback and net present value need a run of whole years. Try 8760 h."});
    if (run.ledger.coldest_tank_c < 0)
        advice.push_back({"tank.surroundings", fmt::format("The tank falls to {:.1f} °C. Freezing is not modelled.",
                                                           run.ledger.coldest_tank_c)});
}

} // namespace

FieldMessage suggestion(const std::string& path, double value, const std::string& text) {
    const Parameter& parameter = parameterAt(path);
    const double second_digit = std::pow(10.0, std::floor(std::log10(std::max(std::abs(value), 1e-3))) - 1);
    const double step = parameter.quantity == Quantity::Temperature_c ? 1 : second_digit;
    value = std::clamp(std::round(value / step) * step, parameter.range.min, parameter.range.max);
    return {path, fmt::format("{} Try {}.", text, withUnit(value + 0.0, parameter.unit()))};
}

// A dynamic building takes its mass from the living area and its loss from the envelope, and nothing ties the two.
void adviseOnEnvelope(const Findings& run, Advice& advice) {
    const BuildingParams& building = run.scenario.building;
    if (building.model != BuildingModel::Dynamic)
        return;
    const double area_m2 = building.living_area_m2;
    const double height_m = building.volume_m3 / area_m2;
    // One storey of 5 m on a plan of 1 to 4, open on all sides.
    const double most_envelope_m2 = 2.5 * area_m2 + 25 * std::sqrt(area_m2);
    std::string fault;
    if (building.volume_m3 > 0 && (height_m < 1.9 || height_m > 4.5))
        fault = fmt::format("{:g} m³ of air would make its rooms {:.1f} m high", building.volume_m3, height_m);
    else if (building.floor_area_m2 > 1.4 * area_m2)
        fault = fmt::format("the ground floor alone is {:g} m²", building.floor_area_m2);
    else if (envelope_m2(building) > most_envelope_m2 || envelope_m2(building) < 0.2 * area_m2)
        fault = fmt::format("walls, windows, roof and floor come to {:g} m²", envelope_m2(building));
    if (!fault.empty())
        advice.push_back({"building.form",
                          fmt::format("The envelope cannot belong to a living area of {:g} m²: {}. The heat loss comes "
                                      "from the envelope alone. Choose a form to size it from the area.",
                                      area_m2, fault)});
}

static void adviseOnDevices(const Findings& run, Advice& advice) {
    for (const DeviceSpec& device : devices())
        if (device.advise != nullptr && device.is_present(run.scenario))
            device.advise({run.scenario, run.inputs, run.ledger, device}, advice);
}

std::vector<FieldMessage> adviceFor(const Findings& run) {
    Advice advice;
    if (run.ledger.duration_s <= 0)
        return advice;
    for (const auto advise :
         {adviseOnEnvelope, adviseOnThresholds, adviseOnSpaceHeat, adviseOnColdDraws, adviseOnDisinfection,
          adviseOnDevices, adviseOnCycling, adviseOnBattery, adviseOnCop, noteWhatWasAssumed})
        advise(run, advice);
    return advice;
}

std::vector<FieldMessage> remarksOnOrders(const Findings& run, std::string_view controller) {
    constexpr double kNoticeable = 0.01;
    Advice advice;
    adviseOnEnvelope(run, advice);
    const double unmet_kwh = run.kwh(Flow::UnmetSpaceHeat);
    if (unmet_kwh > kNoticeable * run.kwh(Flow::SpaceHeat) || run.ledger.cold_draws > 0 ||
        run.ledger.disinfections_missed > 0)
        advice.push_back({"", fmt::format("{:.0f} kWh of space heat went unmet, {} draws ran cold and {} disinfections "
                                          "were missed. Weigh that against the cost.",
                                          unmet_kwh, run.ledger.cold_draws, run.ledger.disinfections_missed)});
    advice.push_back({"control.strategy", fmt::format("Orders came from outside the scenario, from \"{}\". Running the "
                                                      "scenario again uses its own controller alone.",
                                                      controller)});
    adviseOnDevices(run, advice);
    adviseOnCop(run, advice);
    noteWhatWasAssumed(run, advice);
    return advice;
}

} // namespace thermocline
