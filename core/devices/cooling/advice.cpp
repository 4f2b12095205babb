#include "core/devices/borehole.h"
#include "core/devices/cooling/cooling_parts.h"
#include "core/model/heat_pump/heat_pump.h"

#include <fmt/format.h>

namespace thermocline {
namespace {

FieldMessage whyTooWarm(const DeviceFindings& run) {
    const CoolingParams& cooling = coolingOf(run.scenario);
    const double warm_h = run["cooling_short_h"];
    const double waiting_h = run["cooling_short_waiting_h"];
    const double dew_h = run["cooling_short_dew_h"];
    const double unit_h = run["cooling_short_unit_h"];
    const double emitters_h = warm_h - waiting_h - dew_h - unit_h;
    const double most_h = std::max({waiting_h, dew_h, unit_h, emitters_h});
    const auto message = [&](const char* path, std::string_view cause) {
        return FieldMessage{path, fmt::format("The rooms stayed warmer than the cooling's set point for {:.0f} h, "
                                              "mostly because {}",
                                              warm_h, cause)};
    };
    if (most_h == waiting_h)
        return message("cooling.above_outdoor_c", "the cooling was not released: outside its season, or soon after "
                                                  "heating. Blinds and airing help at such times.");
    if (most_h == dew_h)
        return message("cooling.emitter", "the water had to stay above the dew point, which is an estimate. Try "
                                          "blinds, or fan coils with a drain.");
    if (most_h == unit_h)
        return message("cooling.source", "the heat pump was at its full output or busy with hot water. Try blinds, "
                                         "or a larger unit.");
    const bool is_floor = cooling.emitter == CoolingEmitter::Floor;
    return message(is_floor ? "cooling.floor_m2" : "cooling.fan_coils_kw",
                   fmt::format("the {} too little heat. Try blinds, {}, or {}.",
                               is_floor ? "floor took" : "fan coils took", is_floor ? "fan coils" : "larger fan coils",
                               cooling.source == CoolingSource::Passive ? "a longer borehole" : "colder water"));
}

void adviseOnReversedUnit(const Scenario& scenario, std::vector<FieldMessage>& advice) {
    const bool is_air = HeatPump(scenario.heat_pump).sourceKind() == HeatSourceKind::Air;
    if (coolingDataOf(coolingOf(scenario), scenario.heat_pump) == CoolingData::Generic)
        advice.push_back(
            {"cooling.points",
             fmt::format("There are no cooling points for this heat pump, so a generic unit cools in its "
                         "place. {}, and not all can cool. Enter the unit's own points.",
                         is_air ? "Real units differ from it by up to about 20 %"
                                : "That is an air unit given the brine; ground units may do much better")});
    if (!is_air && !hasBorehole(scenario))
        advice.push_back({"heat_pump.source", "Without a borehole the source does not warm with the heat that the "
                                              "cooling puts into it, so the cooling's electricity is too low."});
}

} // namespace

void adviseOnCooling(const DeviceFindings& run, std::vector<FieldMessage>& advice) {
    constexpr double kToleratedShare = 0.01; // of the run: 88 h of a year
    if (run["cooling_short_h"] > std::max(1.0, kToleratedShare * 24 * run.days()))
        advice.push_back(whyTooWarm(run));
    if (run["cooling_kwh"] <= 0)
        return;
    if (run["cooling_wet_h"] >= 1)
        advice.push_back({"cooling.flow_c",
                          fmt::format("The water was below the dew point for {:.0f} h of cooling. Moisture removal is "
                                      "not modelled, so a real unit would do more work and take more electricity.",
                                      run["cooling_wet_h"])});
    if (coolingOf(run.scenario).source == CoolingSource::Compressor)
        adviseOnReversedUnit(run.scenario, advice);
    else if (coolingPumps_w(run.scenario) <= 0)
        advice.push_back({"cooling.pump_w", "Passive cooling takes electricity for its pumps, but none is counted. "
                                            "Give their power."});
}

} // namespace thermocline
