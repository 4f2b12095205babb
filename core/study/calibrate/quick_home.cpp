#include "core/study/calibrate/quick_home.h"

#include "core/model/building/dynamic_building.h"
#include "core/model/building/envelope.h"
#include "core/model/heat_pump/heat_pump.h"
#include "core/model/tank/tank_loads.h"
#include "core/scenario/tank_design.h"
#include "core/sim/engine/condition_feed.h"
#include "core/study/calibrate/statistics.h"

namespace thermocline::calibration {
namespace {

constexpr std::size_t kHoursADay = 24;

struct Served {
    double heat_w = 0;
    double above_standby_w = 0;
};

/// Below its least output the unit runs for a share of the time.
Served serve(const HeatPump& unit, const HeatPumpRequest& request, double load_w) {
    if (load_w <= 0)
        return {};
    const OperatingPoint point = unit.run(request);
    if (point.is_blocked)
        return {};
    const double running = std::min(1.0, load_w / point.heat.power_w);
    return {running * point.heat.power_w, running * (point.electricity_w() - unit.standby_w())};
}

Served serveHotWater(const Scenario& scenario, const HeatPump& unit, double mains_c) {
    constexpr double kBelowOff_k = 10; // the tank's mean, and the water around the coil while it charges
    const HotWaterParams& taps = scenario.hot_water;
    const double water_c = std::min(scenario.control.off_c, unit.highestFlow_c() - 5) - kBelowOff_k;
    const double load_w = taps.occupants * taps.litres_per_person / kDay_s * kWaterHeatCapacity_j_kgk *
                              (taps.mixingTap_c().value() - mains_c) +
                          tankLoss_w_k(scenario) * (water_c - scenario.tank.room_c);
    return serve(unit, {water_c, couplingOf_w_k(scenario.tank).hot_water}, load_w);
}

} // namespace

QuickHome::QuickHome(const Scenario& metered, const Inputs& inputs)
    : m_start_local_s(metered.simulation.period().start_local_s), m_design_outdoor_c(inputs.design_outdoor_c),
      m_hours(static_cast<std::size_t>(metered.simulation.duration_h)) {
    Scenario clear = metered;
    clear.building.window_clear_share = 1;
    const BuildingParams& building = clear.building;
    ConditionFeed feed(clear, inputs);
    double curve_c = feed.now().source.outdoor_c;
    double season_c = inputs.weather.outdoor_c.mean(m_start_local_s, m_start_local_s + kDay_s);
    double end_local_s = m_start_local_s;
    for (Hour& hour : m_hours) {
        end_local_s += kHour_s;
        hour.source = feed.now().source;
        hour.source.outdoor_c = 0;
        hour.mains_c = feed.now().mains_c;
        for (; feed.now().start_local_s < end_local_s; feed.moveOn()) {
            const Conditions& now = feed.now();
            const double share = (now.end_local_s - now.start_local_s) / kHour_s;
            hour.source.outdoor_c += share * now.source.outdoor_c;
            hour.setback_k += share * (building.setpoint_c - now.room_setpoint_c);
            hour.windows_w += share * now.solar_gains.windows_w;
            hour.fabric_k += share * now.solar_gains.fabric_w / heatLoss_w_k(building);
        }
        curve_c += (hour.source.outdoor_c - curve_c) / (1 + building.curve_damping_h);
        season_c += (hour.source.outdoor_c - season_c) / (1 + std::max(24.0, building.curve_damping_h));
        hour.curve_outdoor_c = curve_c;
        hour.season_outdoor_c = season_c;
    }
}

const SourceConditions& QuickHome::sourceAt(double local_s) const {
    return m_hours[hourAt(local_s)].source;
}

Conditions QuickHome::conditionsOf(const Hour& hour, const BuildingParams& building) {
    Conditions conditions;
    conditions.source = hour.source;
    conditions.room_setpoint_c = building.setpoint_c - hour.setback_k;
    conditions.solar_gains = {hour.windows_w * building.window_clear_share, hour.fabric_k * heatLoss_w_k(building)};
    return conditions;
}

std::vector<SimulatedDay> QuickHome::run(const Scenario& scenario, std::span<const double> brine_c) const {
    constexpr double kSeasonRamp_k = 0.6;
    constexpr double kLeastWeight_w = 1; // so that a day with no heating has a flow temperature too
    const BuildingParams& params = scenario.building;
    const HeatingCircuit circuit(params, m_design_outdoor_c);
    const double coupling_w_k = couplingOf_w_k(scenario.tank).heating;
    DynamicBuilding building(params, MixingValve::Absent, m_hours.front().source.outdoor_c, Stepping::Automatic);
    HeatPump unit(scenario.heat_pump);
    const double hottest_c = unit.highestFlow_c() - 3;
    const auto takeSource = [&](const Hour& at) {
        if (brine_c.empty())
            unit.setConditions(at.source);
        else
            unit.setSource(brine_c[static_cast<std::size_t>(&at - m_hours.data())]);
    };

    std::vector<SimulatedDay> days(m_hours.size() / kHoursADay);
    auto hour = m_hours.begin();
    for (SimulatedDay& day : days) {
        Mean flow_c;
        Mean spread_k;
        for (const auto end = hour + kHoursADay; hour != end; ++hour) {
            const double outdoor_c = hour->source.outdoor_c;
            const double in_season =
                std::min(1.0, 0.5 + (params.heating_limit_c - hour->season_outdoor_c) / kSeasonRamp_k);
            Conditions conditions = conditionsOf(*hour, params);
            conditions.is_heating_season = in_season > 0;
            conditions.curve = circuit.at(hour->curve_outdoor_c);
            conditions.curve.emitter_w_k *= in_season;
            building.setConditions(conditions, {});
            const double supply_c = std::min(conditions.curve.flow_c, hottest_c);
            const HeatingDraw draw = building.take(outdoor_c, supply_c, kHour_s);
            const double load_w = draw.heat.power_w;
            if (load_w > 0)
                takeSource(*hour);
            const Served served = serve(unit, {supply_c, coupling_w_k, load_w}, load_w);
            building.advance(served.heat_w, outdoor_c, kHour_s);
            day.heat_w += served.heat_w / kHoursADay;
            day.electricity_w += served.above_standby_w / kHoursADay;
            day.room_c += building.room_c() / kHoursADay;
            const double leaving_c = supply_c + served.heat_w / coupling_w_k;
            flow_c.add(leaving_c, served.heat_w + kLeastWeight_w);
            spread_k.add(leaving_c - draw.return_c, served.heat_w + kLeastWeight_w);
        }
        const Hour& morning = *(hour - 15); // as warm as the day's mean
        takeSource(morning);
        const Served hot_water = serveHotWater(scenario, unit, morning.mains_c);
        day.hot_water_heat_w = hot_water.heat_w;
        day.heat_w += hot_water.heat_w;
        day.electricity_w += hot_water.above_standby_w + unit.standby_w();
        day.flow_c = flow_c.value();
        day.spread_k = spread_k.value();
    }
    return days;
}

std::vector<double> QuickHome::roomUnder(const Scenario& scenario, const std::vector<double>& heat_w,
                                         const std::vector<double>& room_c) const {
    BuildingParams params = scenario.building;
    params.airing_changes_per_h = 0;
    std::optional<DynamicBuilding> building;
    std::vector<double> simulated_c(m_hours.size(), kMissing);
    for (std::size_t i = 0; i < m_hours.size(); ++i) {
        const double outdoor_c = m_hours[i].source.outdoor_c;
        if (!isKnown(heat_w[i]) || (!building && !isKnown(room_c[i]))) {
            building.reset();
            continue;
        }
        if (!building) {
            params.initial_c = room_c[i];
            building.emplace(params, MixingValve::Absent, m_hours[i].season_outdoor_c, Stepping::Automatic);
        }
        building->setConditions(conditionsOf(m_hours[i], params), {});
        const double before_c = building->room_c();
        building->take(outdoor_c, 0, kHour_s);
        building->advance(heat_w[i], outdoor_c, kHour_s);
        simulated_c[i] = (before_c + building->room_c()) / 2;
    }
    return simulated_c;
}

} // namespace thermocline::calibration
