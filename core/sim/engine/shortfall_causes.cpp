#include "core/sim/engine/shortfall_causes.h"

#include <cmath>

namespace thermocline {
namespace {

/// Whether the thermostat has the water that it asks for, give or take its usual cycle.
bool isSatisfied(const Command& command, const HeatingSupply& supply) {
    constexpr double kHeldWithin_k = 0.5;
    const bool holds = supply.modulates && command.drive && command.drive->hold_c;
    return supply.sensor_c >
           (holds ? command.drive->hold_c.value() - kHeldWithin_k : command.thresholds[supply.zone].on_c);
}

/// Why the water is cooler than the heat pump could make it.
Limit limitOnWater(const Command& command, const HeatingSupply& supply) {
    if (command.second_source == supply.zone)
        return Limit::Unit;
    if (command.drive ? command.drive->zone != supply.zone : command.second_source.has_value())
        return Limit::HotWater;
    if (supply.is_at_highest_flow)
        return Limit::Flow;
    return command.drive || command.is_locked_out[supply.zone] ? Limit::Unit : Limit::Schedule;
}

} // namespace

Shortfall shortfallOf(const HeatLack& lack, const Command& command, const HeatingSupply& supply) {
    // A room that is warming up again goes without nothing. This much names a cause for a debt that has none yet.
    constexpr double kTrace_w = 1e-3;
    const double need_w = std::max(lack.need_w, supply.delivered_w + kTrace_w);
    const Limit on_emitters = supply.is_timed ? Limit::Schedule : Limit::Emitters;

    Shortfall shortfall{.debt_j = lack.debt_j};
    PerLimit& withheld_w = shortfall.withheld_w;
    if (lack.is_season_off || lack.is_throttled || std::isnan(command.thresholds[supply.zone].on_c)) {
        withheld_w[lack.is_season_off ? Limit::Season : Limit::Schedule] = need_w - supply.delivered_w;
    } else if (isSatisfied(command, supply)) {
        withheld_w[on_emitters] = need_w - supply.delivered_w;
    } else {
        const double asked_w = std::clamp(supply.with_asked_water_w, supply.delivered_w, need_w);
        const double warmest_w = std::clamp(supply.with_warmest_water_w, supply.delivered_w, asked_w);
        withheld_w[on_emitters] = need_w - asked_w;
        withheld_w[Limit::Flow] = asked_w - warmest_w;
        withheld_w[limitOnWater(command, supply)] += warmest_w - supply.delivered_w;
    }
    return shortfall;
}

} // namespace thermocline
