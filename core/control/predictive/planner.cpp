#include "core/control/predictive/planner.h"

#include "core/base/per_thread.h"
#include "core/control/predictive/grid_plan.h"
#include "core/control/predictive/heat_price.h"
#include "core/model/heat_pump/store_limit.h"

// The program counts in kW, kWh and K, with prices scaled to a mean of 1.
namespace thermocline {
namespace {

/// Plans stay this far inside the thresholds of the thermostat underneath.
constexpr double kClearOfGuard_k = 1;
/// Heat left at the horizon is worth this share of what it would cost then, so that none is stored without need.
constexpr double kLeftoverWorth = 0.8;
/// The square of a comfort error is weighed so that 1 K costs as much again.
constexpr double kSquareWeight = 1;
/// Squares are weighed by no less than this share of the mean price, which keeps the program convex when prices are
/// negative.
constexpr double kLeastPriceShare = 0.2;
/// The valves stay open unless the heating's water is this much warmer than the planned heat needs.
constexpr double kHeldBack_k = 1;
/// Where the sun alone takes the room past its upper limit, heat given earlier may add this much.
constexpr double kAboveSunlit_k = 0.5;
/// How long a charge and discharge of the heating's store is taken to last.
constexpr double kStoreCycle_h = 8;

/// The expressions of one step, to be read once the program is solved.
struct StepTerms {
    PerZone<Linear> heat_kw; ///< from all sources
    Linear electricity_kw;
    Linear space_heat_kw;
    PerZone<Linear> store_c;
    Linear spare_k; ///< how much warmer the heating's store is than the emitters need
    Linear mass_k;  ///< above the baseline
    Linear room_c;
    double coolest_room_c = 0;
    Linear grid_kw;
    Linear battery_kw;
    Linear battery_kwh;
};

/// Likewise, of one device.
struct DeviceTerms {
    PerZone<Linear> heat_kw;
    Linear power_kw;
    Linear state;
};

/// What a planner fills. It starts by emptying it, so only the capacity passes from one plan to the next.
struct PlanMemory {
    QuadraticProgram program;
    std::vector<Baseline> baseline;
    std::vector<StepTerms> steps;    ///< the first holds the state now
    std::vector<DeviceTerms> shares; ///< for each of those steps, by device
    std::vector<double> solution;
};

PlannedStep plannedFrom(const StepTerms& step, std::span<const DeviceTerms> shares, std::span<const double> solution) {
    const auto watts = [solution](const Linear& power_kw) { return 1000 * power_kw.at(solution); };
    const double space_heat_w = watts(step.space_heat_kw);
    const double grid_w = watts(step.grid_kw);
    PlannedStep planned{.heat_w = {watts(step.heat_kw.hot_water), watts(step.heat_kw.heating)},
                        .electricity_w = watts(step.electricity_kw),
                        .space_heat_w = space_heat_w,
                        .store_c = {step.store_c.hot_water.at(solution), step.store_c.heating.at(solution)},
                        .room_c = step.room_c.at(solution),
                        .coolest_room_c = step.coolest_room_c,
                        .holds_heat_back = step.spare_k.at(solution) > kHeldBack_k,
                        .import_w = std::max(0.0, grid_w),
                        .export_w = std::max(0.0, -grid_w),
                        .battery_w = watts(step.battery_kw),
                        .battery_j = kKilowattHour_j * step.battery_kwh.at(solution)};
    PerZone<double> decided_w; // not what is left to the thermostat
    for (const Zone zone : kZones)
        decided_w[zone] = step.heat_kw[zone].terms.empty() ? 0 : planned.heat_w[zone];
    for (std::size_t i = 0; i < shares.size(); ++i)
        planned.shares[i] = {{watts(shares[i].heat_kw.hot_water), watts(shares[i].heat_kw.heating)},
                             decided_w,
                             watts(shares[i].power_kw),
                             shares[i].state.at(solution)};
    return planned;
}

/// Writes the program into the memory that it is given.
class Planner {
public:
    Planner(const Scenario& scenario, const PlantModel& model, const Observation& now,
            std::span<const ForecastStep> forecast, PlanMemory& memory)
        : m_scenario(scenario), m_params(scenario.control.mpc), m_model(model), m_now(now), m_forecast(forecast),
          m_step_h(m_params.step_s / kHour_s), m_heat_pump(*now.heat_pump), m_start_c(model.storeTemperatures_c(now)),
          m_limit_c(storeLimit_c(scenario.control, m_heat_pump)), m_warmest_c(m_start_c), m_program(memory.program),
          m_baseline(memory.baseline), m_steps(memory.steps), m_shares(memory.shares) {}

    void write() {
        m_program.clear();
        m_steps.clear();
        m_shares.clear();
        m_model.findBaseline(m_forecast, m_now, m_params.step_s, m_baseline);
        if (storesHeatInBuilding(m_scenario))
            m_response = m_model.response(m_params.step_s);
        for (const ForecastStep& step : m_forecast)
            m_mean_price += std::abs(step.conditions.price_per_kwh) / static_cast<double>(m_forecast.size());
        m_weights = weightsOf(m_scenario, m_mean_price);
        m_steps.push_back({.store_c = {m_start_c.hot_water, m_start_c.heating}});
        for (const Copied<Device>& device : *m_now.devices)
            m_shares.push_back({.state = device->planState()});
        for (std::size_t k = 0; k < m_forecast.size(); ++k)
            addStep(k);
        valueWhatIsLeft();
    }

private:
    [[nodiscard]] bool isDirect() const { return m_scenario.tank.layout == Layout::Direct; }
    [[nodiscard]] bool isLayeredCombi() const {
        return m_scenario.tank.layout == Layout::Combined && m_model.hasHeatingStore();
    }

    [[nodiscard]] GridPrices pricesAt(const Conditions& conditions) const {
        return gridPricesAt(m_scenario, conditions, m_mean_price);
    }
    [[nodiscard]] PlanTerms termsAt(std::size_t k) const {
        return {m_program, m_forecast[k], m_step_h, m_weights, k + 1 == m_forecast.size()};
    }
    [[nodiscard]] std::size_t deviceCount() const { return m_now.devices->size(); }
    /// Numbered as m_steps.
    DeviceTerms& share(std::size_t step, std::size_t device) { return m_shares[step * deviceCount() + device]; }

    /// Whether the heating's store need be no warmer than the planned heat takes, whatever the heating curve.
    [[nodiscard]] bool storeFollowsLoad(const Conditions& conditions) const {
        return m_model.hasHeatingStore() && storesHeatInBuilding(m_scenario) && mostSpaceHeat_w(conditions) > 0;
    }

    /// The lowest mean temperature that serves the zone.
    [[nodiscard]] double floor_c(Zone zone, const Conditions& conditions) const {
        const double heating_c = waterFollowsLoad(conditions)
                                     ? conditions.room_setpoint_c
                                     : conditions.curve.flow_c + m_scenario.control.heating_on_k + kClearOfGuard_k;
        if (zone == Zone::Heating)
            return std::min(m_limit_c, conditions.is_heating_season
                                           ? heating_c
                                           : std::min(conditions.mains_c, m_model.surroundings_c(conditions)));
        // The guard charges at full output. A modulating unit loses by that, so its plans keep further off.
        const double tank_c = m_model.tankThresholds(conditions).on_c + kClearOfGuard_k -
                              (m_heat_pump.modulates() ? 0 : m_model.meanBelowSensor_k());
        const bool serves_curve =
            m_scenario.tank.layout == Layout::Combined && !m_model.hasHeatingStore() && conditions.is_heating_season;
        return std::min(m_limit_c, serves_curve ? std::max(tank_c, heating_c) : tank_c);
    }

    /// Whether the heating's water is as warm as all its heat needs, and not the heat pump's alone.
    [[nodiscard]] bool waterFollowsLoad(const Conditions& conditions) const {
        return storeFollowsLoad(conditions) || m_shares_circuit;
    }

    /// How far above its floor a zone's heat is priced: where the water follows the load, at the baseline's.
    [[nodiscard]] double pricedAboveFloor_k(Zone zone, std::size_t k) const {
        const Conditions& conditions = m_forecast[k].conditions;
        if (zone == Zone::HotWater || !waterFollowsLoad(conditions))
            return 0;
        return std::min(m_baseline[k].heat_w / conditions.curve.emitter_w_k, m_limit_c - floor_c(zone, conditions));
    }

    /// How far something falls short of a comfort limit, in kelvin.
    Linear shortfall_k() {
        const double cost = m_params.comfort_weight * m_step_h;
        return m_program.variable(0, kUnbounded, cost, kSquareWeight * cost);
    }

    /// The price by which squares are weighed, times the step.
    [[nodiscard]] double squareWeight_h(const Conditions& conditions) const {
        const GridPrices prices = pricesAt(conditions);
        const bool has_surplus = conditions.pv_w > conditions.household_w;
        return m_step_h * std::max(kLeastPriceShare, has_surplus ? (prices.import_per_kwh + prices.export_per_kwh) / 2
                                                                 : prices.import_per_kwh);
    }

    [[nodiscard]] HeatPrice priceOfHeat(Zone zone, std::size_t k) const {
        const Conditions& conditions = m_forecast[k].conditions;
        HeatPumpRequest request = m_now.full_output[zone];
        request.outdoor_c = conditions.source.outdoor_c;
        if (zone == Zone::HotWater || !isDirect() || m_shares_circuit) {
            request.water_c =
                std::max(floor_c(zone, conditions) + pricedAboveFloor_k(zone, k), m_scenario.building.setpoint_c);
            return heatPriceAt(m_heat_pump, request, 0, m_scenario.heat_pump.pump_w);
        }
        const bool follows_load = storesHeatInBuilding(m_scenario) && conditions.curve.emitter_w_k > 0;
        request.water_c = follows_load ? conditions.room_setpoint_c : conditions.curve.flow_c;
        return heatPriceAt(m_heat_pump, request, follows_load ? 1 / conditions.curve.emitter_w_k : 0,
                           m_scenario.heat_pump.pump_w);
    }

    [[nodiscard]] double mostSpaceHeat_w(const Conditions& conditions) const {
        return conditions.is_heating_season
                   ? conditions.curve.emitter_w_k *
                         (conditions.curve.flow_c + m_params.flow_boost_k - conditions.room_setpoint_c)
                   : 0;
    }

    struct OtherHeat {
        Linear heat_kw;
        bool bars_heat_pump = false;
    };

    OtherHeat addOtherHeat(Zone zone, std::size_t k) {
        const Conditions& conditions = m_forecast[k].conditions;
        const bool feeds_emitters = zone == Zone::Heating && isDirect();
        const double water_c = zone == Zone::Heating ? conditions.curve.flow_c : floor_c(zone, conditions);
        OtherHeat other;
        for (std::size_t i = 0; i < deviceCount(); ++i) {
            const HeatOffer offer = (*m_now.devices)[i]->offerHeat(termsAt(k), zone, water_c);
            if (offer.most_kw <= 0 || (feeds_emitters && mostSpaceHeat_w(conditions) <= 0))
                continue;
            other.heat_kw += share(k + 1, i).heat_kw[zone] =
                m_program.variable(0, offer.most_kw, m_step_h * offer.cost_per_kwh);
            other.bars_heat_pump = other.bars_heat_pump || offer.bars_heat_pump;
            m_least_heat_cost[zone] =
                std::min(m_least_heat_cost[zone].value_or(kUnbounded), std::max(0.0, offer.cost_per_kwh));
        }
        return other;
    }

    /// The two zones share the heat pump's time. Its electricity enters the power balance at a typical load; the
    /// rest of its parabola goes into the cost alone, which keeps the constraints linear.
    void addHeatPump(std::size_t k, StepTerms& step) {
        const Conditions& conditions = m_forecast[k].conditions;
        const double weight = squareWeight_h(conditions);
        m_heat_pump.setConditions(conditions.source);
        Linear busy_share;
        for (const Zone zone : kZones) {
            if (zone == Zone::Heating && !m_model.hasHeatingStore() && !isDirect())
                continue;
            const bool feeds_emitters = zone == Zone::Heating && isDirect();
            const bool is_planned = !feeds_emitters || storesHeatInBuilding(m_scenario);
            const OtherHeat other = is_planned ? addOtherHeat(zone, k) : OtherHeat();
            m_shares_circuit = feeds_emitters && !other.heat_kw.terms.empty();
            const HeatPrice& price = m_prices[zone] = other.bars_heat_pump ? HeatPrice() : priceOfHeat(zone, k);
            const double most_w = feeds_emitters ? std::min(price.most_w, mostSpaceHeat_w(conditions)) : price.most_w;
            const double typical_w = most_w / 2;
            // The warmth of a store is paid for as heat is drawn from it, so what the price holds of it is taken out.
            const double warmth = price.per_heat_k * pricedAboveFloor_k(zone, k);
            if (!is_planned) {
                step.heat_kw[zone] = std::min(m_baseline[k].heat_w, price.most_w) / 1000; // left to the thermostat
            } else if (most_w > 0) {
                step.heat_kw[zone] =
                    m_program.variable(0, most_w / 1000, -weight * (price.per_heat2_w * typical_w + warmth),
                                       weight * 1000 * price.per_heat2_w);
                busy_share += 1000 / price.most_w * step.heat_kw[zone];
            }
            step.electricity_kw += price.electricityPerHeat(typical_w) * step.heat_kw[zone];
            const double cost = pricesAt(conditions).import_per_kwh * (price.electricityPerHeat(typical_w) - warmth);
            m_least_heat_cost[zone] = std::min(m_least_heat_cost[zone].value_or(kUnbounded), std::max(0.0, cost));
            step.heat_kw[zone] += other.heat_kw;
            m_program.addCost(-weight * warmth * other.heat_kw);
            if (m_shares_circuit)
                m_program.requireZero(step.heat_kw[zone] - spaceHeatFromStore_kw(conditions));
        }
        if (busy_share.terms.size() > 1)
            m_program.require(-kUnbounded, busy_share, 1);
    }

    /// Heat D needs water D / G above the room, and each kelvin makes heat dearer: a cost in D².
    Linear spaceHeatFromStore_kw(const Conditions& conditions) {
        const double quadratic =
            waterFollowsLoad(conditions)
                ? squareWeight_h(conditions) * m_prices.heating.per_heat_k * 1000 / conditions.curve.emitter_w_k
                : 0;
        return m_program.variable(0, mostSpaceHeat_w(conditions) / 1000, 0, quadratic);
    }

    /// The room may be as cool as its thermostat would leave it, whose valve opens fully only below the set point.
    /// Warmth that the sun would bring anyway is never held against a plan, so the upper limit can be hard.
    void addBuilding(std::size_t k, const StepTerms& before, StepTerms& step) {
        const Conditions& conditions = m_forecast[k].conditions;
        const Baseline& baseline = m_baseline[k];
        const double setpoint_c = conditions.room_setpoint_c;
        step.coolest_room_c = std::clamp(baseline.room_c, setpoint_c - DynamicBuilding::kValveBand_k / 2, setpoint_c);
        if (!storesHeatInBuilding(m_scenario)) {
            step.space_heat_kw = baseline.heat_w / 1000;
            step.room_c = baseline.room_c;
            return;
        }
        step.space_heat_kw = isDirect() ? step.heat_kw.heating : spaceHeatFromStore_kw(conditions);
        const Linear more_w = 1000 * step.space_heat_kw - baseline.heat_w;
        step.mass_k = m_program.variable(-kUnbounded, kUnbounded);
        step.room_c = baseline.room_c + m_response.room_per_mass * step.mass_k + m_response.room_k_w * more_w;
        m_program.requireZero(step.mass_k - m_response.mass_kept * before.mass_k - m_response.mass_k_w * more_w);
        const double warmest_c = std::max(setpoint_c + m_params.room_rise_k, baseline.room_c + kAboveSunlit_k);
        if (conditions.is_heating_season)
            m_program.require(step.coolest_room_c, step.room_c + shortfall_k(), warmest_c);
        else
            m_program.require(-kUnbounded, step.room_c, warmest_c);
    }

    /// The emitters give no more than the store's water lets them. Heat costs more the warmer the store it went into, a
    /// product of two unknowns. Over a charge and discharge that product adds up to the heat drawn times the store's
    /// temperature, which is linear in the baseline's heat (docs/control.md).
    void addEmitters(std::size_t k, Zone zone, const Linear& above_floor_k, StepTerms& step) {
        const Conditions& conditions = m_forecast[k].conditions;
        const double cost_per_k = m_step_h * m_baseline[k].heat_w / 1000 * m_prices[zone].per_heat_k;
        const double emitter_kw_k = conditions.curve.emitter_w_k / 1000;
        if (storeFollowsLoad(conditions)) {
            // The rooms may take spare heat while the baseline takes none. Raising the store by θ and letting it down
            // costs k C θ² / 2 all the same, and over such a cycle θ² averages a third of its peak.
            const double cycle_cost =
                m_prices[zone].per_heat_k * m_model.store(zone).capacity_j_k / kKilowattHour_j / 2;
            step.spare_k = m_program.variable(0, kUnbounded, cost_per_k, 3 * cycle_cost * m_step_h / kStoreCycle_h);
            m_program.requireZero(emitter_kw_k * (above_floor_k - step.spare_k) - step.space_heat_kw);
            return;
        }
        step.spare_k = kUnbounded; // the water is as warm as the taps or the curve need
        m_program.addCost(cost_per_k * above_floor_k);
        const double floor_excess_k = std::max(0.0, floor_c(zone, conditions) - conditions.room_setpoint_c);
        if (!step.space_heat_kw.terms.empty())
            m_program.require(-kUnbounded, step.space_heat_kw - emitter_kw_k * above_floor_k,
                              emitter_kw_k * floor_excess_k);
    }

    void addStores(std::size_t k, const StepTerms& before, StepTerms& step) {
        const Conditions& conditions = m_forecast[k].conditions;
        const double tapped_kw = m_model.hotWater_w(m_forecast[k]) / 1000;
        // In a layered combined store, mains water rises through the lower zone, which preheats it.
        const double span_k =
            std::max({1.0, m_scenario.control.off_c - conditions.mains_c, m_start_c.heating - conditions.mains_c});
        const double preheat_kw_k = isLayeredCombi() ? tapped_kw / span_k : 0;
        const double least_preheat_kw =
            preheat_kw_k * std::clamp(floor_c(Zone::Heating, conditions) - conditions.mains_c, 0.0, span_k);
        PerZone<Linear> net_kw{step.heat_kw.hot_water - tapped_kw - m_forecast[k].lost_w.hot_water / 1000,
                               step.heat_kw.heating - m_forecast[k].lost_w.heating / 1000};
        PerZone<Linear> above_floor_k;
        for (const Zone zone : kZones) {
            if (m_model.store(zone).capacity_j_k <= 0)
                continue;
            // Nothing can cool a store, so what may have warmed it by now is allowed, and the limit can be hard.
            m_warmest_c[zone] =
                std::max({m_warmest_c[zone], m_limit_c, m_model.surroundings_c(conditions), conditions.mains_c});
            const double lowest_c = floor_c(zone, conditions);
            const bool is_upper = zone == Zone::HotWater;
            const double cost_per_kw_k = m_step_h * m_prices[zone].per_heat_k;
            above_floor_k[zone] =
                m_program.variable(0, m_warmest_c[zone] - lowest_c,
                                   cost_per_kw_k * (is_upper ? tapped_kw - least_preheat_kw : least_preheat_kw),
                                   is_upper ? 0 : cost_per_kw_k * preheat_kw_k);
            step.store_c[zone] = lowest_c + above_floor_k[zone] - shortfall_k();
        }
        if (!isDirect()) {
            const Zone heating_from = m_model.hasHeatingStore() ? Zone::Heating : Zone::HotWater;
            net_kw[heating_from] -= step.space_heat_kw;
            addEmitters(k, heating_from, above_floor_k[heating_from], step);
        }
        if (isLayeredCombi()) {
            const Linear preheat_kw = preheat_kw_k * (step.store_c.heating - conditions.mains_c);
            net_kw.hot_water += preheat_kw;
            net_kw.heating -= preheat_kw;
        }
        const Zone lowest = isLayeredCombi() ? Zone::Heating : Zone::HotWater;
        for (const Copied<Device>& device : *m_now.devices)
            net_kw[lowest] += device->planHeat_kw(termsAt(k), m_start_c[lowest]);

        for (const Zone zone : kZones) {
            const StoreModel& store = m_model.store(zone);
            if (store.capacity_j_k <= 0)
                continue;
            const Linear loss_kw = store.loss_w_k / 1000 * (step.store_c[zone] - m_model.surroundings_c(conditions));
            m_program.requireZero(store.capacity_j_k / 1000 / m_params.step_s *
                                      (step.store_c[zone] - before.store_c[zone]) +
                                  loss_kw - net_kw[zone]);
        }
    }

    /// A running unit takes at least its least power, however little it runs, and imports what a surplus leaves of
    /// that.
    [[nodiscard]] double importedShare(const Conditions& conditions) const {
        HeatPumpRequest request = m_now.full_output.hot_water;
        request.water_c = std::max(floor_c(Zone::HotWater, conditions), m_scenario.building.setpoint_c);
        request.outdoor_c = conditions.source.outdoor_c;
        request.wanted_w = 0;
        const double least_w = m_heat_pump.run(request).electricity_w();
        const double surplus_w = conditions.pv_w - conditions.household_w;
        return least_w > surplus_w ? 1 - surplus_w / least_w : 0;
    }

    void addElectricity(std::size_t k, StepTerms& step) {
        const Conditions& conditions = m_forecast[k].conditions;
        GridUses uses{.heating_kw = step.electricity_kw};
        for (std::size_t i = 0; i < deviceCount(); ++i) {
            const Device& device = *(*m_now.devices)[i];
            DeviceTerms& terms = share(k + 1, i);
            terms.state = share(k, i).state;
            terms.power_kw = device.planPower_kw(termsAt(k), terms.state);
            (device.turn() == Turn::Store ? uses.battery_kw : uses.other_kw) += terms.power_kw;
            if (device.turn() == Turn::Store)
                step.battery_kwh += terms.state;
        }
        const bool has_surplus = conditions.pv_w > conditions.household_w;
        if (has_surplus && uses.battery_kw.terms.empty())
            uses.imported_share = importedShare(conditions);
        const GridPrices prices = pricesAt(conditions);
        step.battery_kw = uses.battery_kw;
        step.grid_kw = addGrid(m_scenario, termsAt(k), prices, uses);
        m_least_price = std::min(m_least_price, has_surplus ? prices.export_per_kwh : prices.import_per_kwh);
    }

    void addStep(std::size_t k) {
        StepTerms& step = m_steps.emplace_back();
        m_shares.resize(m_shares.size() + deviceCount());
        addHeatPump(k, step);
        addBuilding(k, m_steps[k], step);
        addStores(k, m_steps[k], step);
        addElectricity(k, step);
    }

    void valueWhatIsLeft() {
        const StepTerms& last = m_steps.back();
        const auto worth = [this](Zone zone) { return kLeftoverWorth * m_least_heat_cost[zone].value_or(0); };
        for (const Zone zone : kZones)
            m_program.addCost(-worth(zone) * m_model.store(zone).capacity_j_k / kKilowattHour_j * last.store_c[zone]);
        if (storesHeatInBuilding(m_scenario) && m_baseline.back().heat_w > 0)
            m_program.addCost(-worth(m_least_heat_cost.heating ? Zone::Heating : Zone::HotWater) * kLeftoverWorth *
                              m_step_h / 1000 / m_response.mass_k_w * last.mass_k);
        m_program.addCost(-kLeftoverWorth * std::max(0.0, m_least_price) * last.battery_kwh);
    }

    const Scenario& m_scenario;
    const MpcParams& m_params;
    const PlantModel& m_model;
    const Observation& m_now;
    std::span<const ForecastStep> m_forecast;
    double m_step_h;
    HeatPump m_heat_pump;
    PerZone<double> m_start_c;
    double m_limit_c;
    PerZone<double> m_warmest_c;
    BuildingResponse m_response;
    double m_mean_price = 0;
    PlanWeights m_weights;

    QuadraticProgram& m_program;
    std::vector<Baseline>& m_baseline;
    std::vector<StepTerms>& m_steps;
    std::vector<DeviceTerms>& m_shares;
    PerZone<HeatPrice> m_prices;   ///< of the step being added
    bool m_shares_circuit = false; ///< in that step, a second source heats a direct circuit
    PerZone<std::optional<double>> m_least_heat_cost;
    double m_least_price = kUnbounded;
};

} // namespace

bool storesHeatInBuilding(const Scenario& scenario) {
    return scenario.control.mpc.use_building && scenario.building.model == BuildingModel::Dynamic;
}

QuadraticProgram programFor(const Scenario& scenario, const PlantModel& model, const Observation& now,
                            std::span<const ForecastStep> forecast) {
    PlanMemory memory;
    Planner(scenario, model, now, forecast, memory).write();
    return memory.program;
}

void planAhead(const Scenario& scenario, const PlantModel& model, const Observation& now,
               std::span<const ForecastStep> forecast, std::vector<PlannedStep>& plan) {
    PlanMemory& memory = perThread([] { return PlanMemory(); });
    Planner(scenario, model, now, forecast, memory).write();
    plan.clear();
    if (memory.program.solve(memory.solution))
        for (std::size_t k = 1, count = now.devices->size(); k < memory.steps.size(); ++k)
            plan.push_back(
                plannedFrom(memory.steps[k], std::span(memory.shares).subspan(k * count, count), memory.solution));
}

} // namespace thermocline
