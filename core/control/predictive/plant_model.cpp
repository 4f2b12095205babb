#include "core/control/predictive/plant_model.h"

#include "core/base/cylinder.h"
#include "core/model/building/steady_building.h"
#include "core/model/tank/layer_span.h"
#include "core/model/tank/tank_loads.h"
#include "core/model/weekly_timer.h"

#include <numeric>

namespace thermocline {

PlantModel::PlantModel(const Scenario& scenario)
    : m_scenario(&scenario), m_network(ThermalNetwork::of(scenario.building)) {
    const TankParams& tank = scenario.tank;
    const auto layers = static_cast<std::size_t>(tank.layers);
    if (tank.layout == Layout::Combined && tank.model == TankModel::Stratified)
        m_lower_layers = layerAt(tank.upper_zone.bottom, layers);
    const double lower_share =
        m_lower_layers > 0 ? static_cast<double>(m_lower_layers) / static_cast<double>(layers) : 0;
    const auto part = [&](double share) {
        return StoreModel{share * tank.mass_kg * kWaterHeatCapacity_j_kgk, share * tankLoss_w_k(scenario)};
    };
    m_stores = {part(1 - lower_share), part(lower_share)};
    if (tank.layout == Layout::Buffer)
        m_stores.heating = {tank.buffer_kg * kWaterHeatCapacity_j_kgk, bufferLoss_w_k(tank)};
}

PerZone<double> PlantModel::storeTemperatures_c(const Observation& observation) const {
    if (m_lower_layers == 0)
        return {observation.tank_mean_c, observation.sensor_c.heating};
    const auto mean_c = [](std::span<const double> layers_c) {
        return std::accumulate(layers_c.begin(), layers_c.end(), 0.0) / static_cast<double>(layers_c.size());
    };
    return {mean_c(observation.layers_c.subspan(m_lower_layers)), mean_c(observation.layers_c.first(m_lower_layers))};
}

// Only a tank that the heating does not stir keeps cold water under its sensor.
double PlantModel::meanBelowSensor_k() const {
    constexpr double kCoolerBelowSensor_k = 10;
    const TankParams& tank = m_scenario->tank;
    return tank.model == TankModel::Stratified && tank.hasSeparateHeatingStore()
               ? kCoolerBelowSensor_k * tank.zone.sensor
               : 0;
}

double PlantModel::surroundings_c(const Conditions& conditions) const {
    return m_scenario->tank.surroundings_c(conditions.source.outdoor_c, conditions.room_setpoint_c);
}

double PlantModel::hotWater_w(const ForecastStep& step) const {
    const ControlParams& control = m_scenario->control;
    const double stored_c =
        m_scenario->tank.model == TankModel::Mixed ? (control.on_c + control.off_c) / 2 : control.off_c;
    const double drawn_c = m_scenario->hot_water.mixingTap_c().value_or(stored_c);
    return step.tap_kg_s * kWaterHeatCapacity_j_kgk * std::max(0.0, drawn_c - step.conditions.mains_c);
}

Thresholds PlantModel::tankThresholds(const Conditions& conditions) const {
    const ControlParams& control = m_scenario->control;
    const TimerPeriod* period = timerAt(control.timer, conditions.start_local_s, conditions.wall_ahead_s).active;
    return period ? Thresholds{period->on_c, period->off_c} : Thresholds{control.on_c, control.off_c};
}

// The network is linear, so a departure obeys it with no gains and the outdoors at zero.
BuildingResponse PlantModel::response(double step_s) const {
    struct Settled {
        double room_k;
        double into_masses_w;
    };
    const auto settle = [this](double mass_k, double heat_w) {
        const auto balance_w = [&](double air_k) {
            return m_network.balance_w({air_k, mass_k, mass_k}, 0, {}, heat_w);
        };
        const double air_k = balance_w(0).air / (balance_w(0).air - balance_w(1).air);
        return Settled{m_network.room_c({air_k, mass_k, mass_k}, 0, {}),
                       balance_w(air_k).fabric + balance_w(air_k).floor};
    };
    const Settled warmer = settle(1, 0);
    const Settled heated = settle(0, 1);

    // Implicit Euler, which is stable at any step.
    const double inertia_w_k = m_network.capacity_j_k.sum() / step_s;
    const double total_w_k = inertia_w_k - warmer.into_masses_w;
    return {inertia_w_k / total_w_k, heated.into_masses_w / total_w_k, warmer.room_k, heated.room_k};
}

void PlantModel::findBaseline(std::span<const ForecastStep> steps, const Observation& now, double step_s,
                              std::vector<Baseline>& baseline) const {
    baseline.clear();
    if (now.building == nullptr) {
        SteadyBuilding steady(m_scenario->building);
        for (const ForecastStep& step : steps) {
            steady.setConditions(step.conditions, {});
            baseline.push_back({steady.demand_w(step.conditions.source.outdoor_c), m_scenario->building.setpoint_c});
        }
        return;
    }
    const ControlParams& control = m_scenario->control;
    const double above_curve_k =
        m_scenario->tank.layout == Layout::Single ? 0 : (control.heating_on_k + control.heating_off_k) / 2;
    DynamicBuilding building = *now.building;
    for (const ForecastStep& step : steps) {
        building.setConditions(step.conditions, {});
        const double outdoor_c = step.conditions.source.outdoor_c;
        const double parts = std::ceil(step_s / building.longestStep_s());
        double sum_w = 0;
        for (int part = 0; part < parts; ++part) {
            const double heat_w =
                building.take(outdoor_c, step.conditions.curve.flow_c + above_curve_k, step_s / parts).heat.power_w;
            building.advance(heat_w, outdoor_c, step_s / parts);
            sum_w += heat_w;
        }
        baseline.push_back({sum_w / parts, building.room_c()});
    }
}

} // namespace thermocline
