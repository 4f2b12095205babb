#include "core/sim/advice/topics.h"

#include "core/devices/hybrid_control.h"
#include "core/model/building/steady_building.h"
#include "core/model/heat_pump/heat_pump.h"
#include "core/model/tank/tank_loads.h"

#include <fmt/format.h>

#include <cmath>

namespace thermocline {
namespace {

/// Where the mixed tank settles with the heat pump running on and on, by bisection of its steady balance.
double levelsOutAt_c(const Scenario& scenario, double outdoor_c) {
    const FixedCondenser heat_pump(scenario.heat_pump);
    BuildingParams heated = scenario.building;
    if (scenario.tank.layout != Layout::Single) // hot water then has the heat pump to itself
        heated.model = BuildingModel::None;
    const SteadyBuilding building(heated);
    const double around_c = scenario.tank.surroundings_c(outdoor_c, scenario.building.setpoint_c);
    const double loss_w_k = tankLoss_w_k(scenario);
    double low_c = std::min(around_c, scenario.building.setpoint_c);
    double high_c = std::max(around_c, scenario.heat_pump.condenser_c);
    while (high_c - low_c > 1e-9) {
        const double water_c = (low_c + high_c) / 2;
        const double net_w = heat_pump.heat(water_c).power_w - loss_w_k * (water_c - around_c) -
                             building.take(outdoor_c, water_c).heat.power_w;
        (net_w > 0 ? low_c : high_c) = water_c;
    }
    return low_c;
}

/// The warmest that the heat pump or a boiler can make the tank.
struct Reach {
    double tank_c = 0;
    std::string why;
};

Reach reachOf(const Findings& run) {
    if (const double boiler_c = run.scenario.added.get<HybridParams>().highest_flow_c;
        run.scenario.boiler.isKept() && boiler_c > HeatPump(run.scenario.heat_pump).highestFlow_c())
        return {boiler_c, fmt::format("the boiler's flow is {:g} °C at most", boiler_c)};
    if (run.scenario.heat_pump.model != HeatPumpModel::FixedCondenser) {
        const double highest_c = HeatPump(run.scenario.heat_pump).highestFlow_c();
        return {highest_c, fmt::format("the heat pump's flow is {:g} °C at most", highest_c)};
    }
    const double outdoor_c = run.ledger.totals[Flow::Outdoor] / run.ledger.duration_s;
    const double tank_c = levelsOutAt_c(run.scenario, outdoor_c);
    return {tank_c, fmt::format("at {:.1f} °C outdoors the tank levels out at {:.1f} °C", outdoor_c, tank_c)};
}

std::string counted(std::int64_t count, std::string_view thing) {
    return fmt::format("{} {}{}", count, thing, count == 1 ? "" : "s");
}

} // namespace

void adviseOnThresholds(const Findings& run, Advice& advice) {
    constexpr double kWithinReach_k = 4;
    constexpr double kFewStopsPerDay = 0.3;
    const ControlParams& control = run.scenario.control;
    if (control.strategy == Strategy::Off)
        return;
    const Reach reach = reachOf(run);
    const auto unreached = [&reach](double off_c) {
        return fmt::format("The off threshold of {:g} °C cannot be reached: {}.", off_c, reach.why);
    };
    const auto lowered = [&](const char* path, double now_c, const std::string& text) {
        const double lower_c = std::floor(std::min(now_c - 3, reach.tank_c - kWithinReach_k));
        return lower_c > control.on_c
                   ? suggestion(path, lower_c, text)
                   : FieldMessage{path, fmt::format("{} Lower both thresholds by {:.0f} K.", text, now_c - lower_c)};
    };
    const double timed_c = control.timer.empty() ? 0 : std::ranges::max(control.timer, {}, &TimerPeriod::off_c).off_c;
    const std::int64_t stops = run.ledger.flow_limit_stops.hot_water;
    if (control.off_c >= reach.tank_c) {
        advice.push_back(lowered("control.off_c", control.off_c, unreached(control.off_c)));
    } else if (!control.timer.empty() && timed_c >= reach.tank_c) {
        advice.push_back({"control.timer", unreached(timed_c) + " Lower its thresholds."});
    } else if (static_cast<double>(stops) > kFewStopsPerDay * run.days() && run.ledger.disinfections_missed == 0 &&
               !run.scenario.boiler.isKept()) {
        const std::string text =
            fmt::format("While charging the tank, the heat pump stopped {} at its highest flow of {:g} °C.",
                        counted(stops, "time"), reach.tank_c);
        const bool shifts = control.strategy == Strategy::PvShift && control.pv_shift.store_limit_c > control.off_c;
        advice.push_back(shifts ? lowered("control.pv_shift.store_limit_c", control.pv_shift.store_limit_c, text)
                                : lowered("control.off_c", control.off_c, text));
    }
}

void adviseOnColdDraws(const Findings& run, Advice& advice) {
    constexpr double kFewPerDay = 1.0 / 14;
    constexpr double kWorthSaying = 0.02;
    const Scenario& scenario = run.scenario;
    const double unmet_kwh = run.kwh(Flow::UnmetHotWater);
    const double share = unmet_kwh / (unmet_kwh + std::max(0.0, run.kwh(Flow::HotWater)));
    if (!(share > kWorthSaying) && static_cast<double>(run.ledger.cold_draws) <= std::max(1.0, kFewPerDay * run.days()))
        return;
    const std::string text = fmt::format("{} ran cold, and {:.1f} kWh of hot water is unmet, {:.1f} % of the need. ",
                                         counted(run.ledger.cold_draws, "draw"), unmet_kwh, 100 * share);
    const ControlParams& control = scenario.control;
    const double wanted_c = scenario.hot_water.mixingTap_c().value_or(scenario.hot_water.minimum_c);
    const double reach_c = reachOf(run).tank_c;
    const auto lets_it_cool = [wanted_c](const TimerPeriod& period) { return period.on_c < wanted_c; };
    if (control.strategy == Strategy::Off)
        advice.push_back({"control.strategy", text + "The heat pump is switched off."});
    else if (reach_c <= wanted_c)
        advice.push_back(
            {"heat_pump.model", fmt::format("{}The taps want {:g} °C, but {}.", text, wanted_c, reachOf(run).why)});
    else if (control.on_c < wanted_c + 1 && control.off_c - control.on_c > 12 && wanted_c + 4 < control.off_c)
        advice.push_back(
            suggestion("control.on_c", wanted_c + 4, text + "The tank cools too far before it is charged."));
    else if (control.on_c < wanted_c + 1 && wanted_c + 4 + control.off_c - control.on_c < reach_c)
        advice.push_back({"control.on_c", fmt::format("{}The tank is kept too cool. Raise both thresholds by {:.0f} K.",
                                                      text, std::ceil(wanted_c + 4 - control.on_c))});
    else if (std::ranges::any_of(control.timer, lets_it_cool))
        advice.push_back({"control.timer", text + "The timer lets the tank cool too far. Raise its thresholds."});
    else
        advice.push_back(
            suggestion("tank.mass_kg", 2 * scenario.tank.mass_kg, text + "The tank is too small for the draws."));
}

void adviseOnDisinfection(const Findings& run, Advice& advice) {
    const Scenario& scenario = run.scenario;
    if (run.ledger.disinfections_missed == 0)
        return;
    const double target_c = std::ranges::max(scenario.control.disinfection, {}, &TimedValue::value).value;
    const std::string text = fmt::format("{} missed the target of {:g} °C, with the tank at {:.1f} °C at the worst. ",
                                         counted(run.ledger.disinfections_missed, "disinfection"), target_c,
                                         run.ledger.lowest_disinfection_c);
    const Reach reach = reachOf(run);
    const bool has_stopped = run.ledger.flow_limit_stops.hot_water >= run.ledger.disinfections_missed;
    if (scenario.backup.power_kw == 0 && (reach.tank_c <= target_c || has_stopped))
        advice.push_back(suggestion("backup.power_kw", 3, text + "It takes a backup heater, since " + reach.why + "."));
    else
        advice.push_back({"control.disinfection", text + "Make the period longer."});
}

} // namespace thermocline
