#include "core/control/predictive/mpc.h"

#include "core/control/predictive/grid_plan.h"
#include "core/control/predictive/heat_price.h"
#include "core/model/heat_pump/store_limit.h"

namespace thermocline {
namespace {

/// The guard heats only this far past its on threshold, and leaves the rest to the plan.
constexpr double kGuardBand_k = 3;
constexpr double kHeatingGuardBand_k = 1;
/// The guard takes the heating back when the room is this far below the plan's comfort limit.
constexpr double kRoomGuard_k = 0.4;
/// No band watches the room, so below that limit it is looked at this often.
constexpr double kRoomWatch_s = 300;
/// Heat that is owed or in advance is made up over this time.
constexpr double kCatchUp_s = 3600;
/// A compressor that has served the tank goes on for the heating if that has room for this long a run.
constexpr double kWorthGoingOn_s = 300;
constexpr double kNegligible_w = 10;

bool leavesHeatingToThermostat(const Scenario& scenario) {
    return scenario.tank.layout == Layout::Direct && !storesHeatInBuilding(scenario);
}

Scenario withNarrowBands(Scenario scenario) {
    ControlParams& control = scenario.control;
    control.off_c = std::min(control.off_c, control.on_c + kGuardBand_k);
    for (TimerPeriod& period : control.timer)
        period.off_c = std::min(period.off_c, period.on_c + kGuardBand_k);
    if (scenario.tank.layout != Layout::Direct)
        control.heating_off_k = std::min(control.heating_off_k, control.heating_on_k + kHeatingGuardBand_k);
    return scenario;
}

} // namespace

Mpc::Mpc(const Scenario& scenario)
    : m_scenario(scenario), m_model(scenario), m_guard(withNarrowBands(scenario)), m_fallback(scenario) {}

std::size_t Mpc::stepAt(double local_s) const {
    return std::min(m_plan.size() - 1,
                    static_cast<std::size_t>((local_s - m_planned_local_s) / m_scenario.control.mpc.step_s));
}

double Mpc::stepEnd_local_s(std::size_t step) const {
    return m_planned_local_s + static_cast<double>(step + 1) * m_scenario.control.mpc.step_s;
}

void Mpc::replan(const Observation& observation) {
    const MpcParams& params = m_scenario.control.mpc;
    const double now_local_s = std::round(observation.local_s);
    planAhead(m_scenario, m_model, observation, forecastWithDevices(observation, params.step_s, params.steps()),
              m_plan);
    m_planned_local_s = std::min(now_local_s, observation.local_s);
    m_delivered_before_j = observation.delivered_j;
}

std::shared_ptr<const Plan> Mpc::planForDisplay() const {
    const auto plan = std::make_shared<Plan>(Plan{.step_s = m_scenario.control.mpc.step_s});
    const double upper_j_k = m_model.store(Zone::HotWater).capacity_j_k;
    const double upper_share = upper_j_k / (m_scenario.tank.mass_kg * kWaterHeatCapacity_j_kgk);
    const auto add = [&](Channel channel, auto value) {
        std::vector<double>& column = plan->columns[channel];
        column.resize(m_plan.size());
        std::ranges::transform(m_plan, column.begin(), value);
    };
    if (m_plan.empty())
        return plan;
    add(Channel::HeatPumpHeat, [](const PlannedStep& step) {
        double heat_w = step.heat_w.hot_water + step.heat_w.heating;
        for (const PlannedShare& share : step.shares)
            heat_w -= share.heat_w.hot_water + share.heat_w.heating;
        return heat_w;
    });
    add(Channel::HeatPumpElectricity, &PlannedStep::electricity_w);
    add(Channel::TankMean,
        [=](const PlannedStep& step) { return std::lerp(step.store_c.heating, step.store_c.hot_water, upper_share); });
    if (m_model.hasHeatingStore())
        add(Channel::HeatingWater, [](const PlannedStep& step) { return step.store_c.heating; });
    if (m_scenario.building.model == BuildingModel::Dynamic)
        add(Channel::Room, &PlannedStep::room_c);
    if (const double capacity_kwh = m_scenario.battery.capacity_kwh; capacity_kwh > 0)
        add(Channel::BatteryCharge,
            [=](const PlannedStep& step) { return step.battery_j / kKilowattHour_j / capacity_kwh; });
    return plan;
}

/// What the plan wants in the zone by now, less what the zone has had.
double Mpc::owed_j(Zone zone, std::size_t step, const Observation& observation) const {
    double planned_j = 0;
    for (std::size_t k = 0; k <= step; ++k)
        planned_j += m_plan[k].heat_w[zone] * m_scenario.control.mpc.step_s;
    planned_j -= m_plan[step].heat_w[zone] * (stepEnd_local_s(step) - observation.local_s);
    return planned_j - (observation.delivered_j[zone] - m_delivered_before_j[zone]);
}

bool Mpc::plansHeatingZone() const {
    return m_model.hasHeatingStore() || (m_scenario.tank.layout == Layout::Direct && storesHeatInBuilding(m_scenario));
}

Command Mpc::guard(const PlannedStep& step, const Observation& observation) {
    const double limit_c = std::min(observation.conditions->room_setpoint_c, step.coolest_room_c);
    const bool was_cold = m_is_room_cold;
    m_is_room_cold = observation.room_c < limit_c - (was_cold ? kRoomGuard_k / 2 : kRoomGuard_k);
    // Where the plan sets the emitters' water, cool water is no cause for alarm: only a cool room is.
    const bool watches_room =
        plansHeatingZone() && storesHeatInBuilding(m_scenario) && observation.conditions->is_heating_season;
    Conditions conditions = *observation.conditions;
    if (watches_room && !m_is_room_cold)
        conditions.is_heating_season = false;
    else if (watches_room && !was_cold)
        m_guard.startCharging(Zone::Heating);
    Observation seen = observation;
    seen.conditions = &conditions;
    Command command = m_guard.decide(seen);
    // A modulating unit would hold the middle of the band for ever, and never hand back to the plan.
    if (command.drive && command.drive->hold_c && m_scenario.tank.layout != Layout::Direct)
        command.drive->hold_c = command.thresholds.heating.off_c + kHeatingGuardBand_k;
    if (!command.drive && !command.backup.hot_water && !command.backup.heating)
        command.reason = {Cause::PlanRests};
    if (watches_room && observation.room_c < limit_c - kRoomGuard_k / 4)
        command.endBy(observation.local_s + kRoomWatch_s);
    return command;
}

// The heating's water stays near what the emitters or the plan call for, even if the valves take less than planned.
double Mpc::warmestWater_c(Zone zone, const PlannedStep& step, const Observation& observation) const {
    const ControlParams& control = m_scenario.control;
    const double limit_c = storeLimit_c(m_scenario.control, *observation.heat_pump);
    if (zone == Zone::HotWater)
        return limit_c;
    const double boosted_c = observation.conditions->curve.flow_c + control.mpc.flow_boost_k;
    if (!m_model.hasHeatingStore())
        return boosted_c + control.heating_off_k;
    return std::min(limit_c, std::max(boosted_c, step.store_c.heating + kGuardBand_k) + control.heating_off_k);
}

// A thermostat's band says what a start is worth to its owner: the heat that carries the water across it.
double Mpc::heatWorthAStart_j(Zone zone) const {
    const ControlParams& control = m_scenario.control;
    if (zone == Zone::HotWater)
        return (control.off_c - control.on_c) * m_model.store(zone).capacity_j_k;
    const double capacity_j_k = m_model.hasHeatingStore() ? m_model.store(zone).capacity_j_k
                                                          : m_scenario.tank.circuit_kg * kWaterHeatCapacity_j_kgk;
    return (control.heating_off_k - control.heating_on_k) * capacity_j_k;
}

// The plan is followed by energy. Below the unit's least output that takes bursts, each worth its start: one begins
// when half of it is owed, and so ends about half of it ahead.
void Mpc::carryOut(Zone zone, std::size_t step, const Observation& observation, Command& command) {
    const double limit_c = warmestWater_c(zone, m_plan[step], observation);
    const bool has_room =
        m_has_room[zone].update(observation.sensor_c[zone], {limit_c - kGuardBand_k, limit_c}, command.bands[zone]);
    const bool gives_way = command.drive && command.drive->zone != zone &&
                           !(zone == Zone::HotWater && leavesHeatingToThermostat(m_scenario));
    if (!has_room || observation.is_locked_out[zone] || gives_way)
        return;

    const auto output_w = [&](double wanted_w) {
        HeatPumpRequest request = observation.full_output[zone];
        request.wanted_w = wanted_w;
        return observation.heat_pump->run(request).heat.power_w;
    };
    const bool pays_for_time = zone == Zone::HotWater && m_scenario.heat_pump.pump_w > 0;
    const double slowest_w =
        pays_for_time ? thriftiestOutput_w(*observation.heat_pump, observation.full_output[zone]) : 0;
    const double least_w = output_w(slowest_w);
    const double owed = owed_j(zone, step, observation);
    const double planned_w = m_plan[step].heat_w[zone];
    const double due_w = planned_w + owed / kCatchUp_s;
    // The heating waits while the tank is charged, so the tank takes its power too and is done sooner.
    const double wanted_w = std::max(slowest_w, due_w + (zone == Zone::HotWater ? m_plan[step].heat_w.heating : 0));
    const double heat_w = output_w(wanted_w);

    const double burst_j = std::max(heatWorthAStart_j(zone), least_w * m_scenario.control.min_run_s);
    const double room_ahead_j = owed + std::min(burst_j / 2, planned_w * kCatchUp_s);
    const bool runs = m_running_for == zone;
    const double left_j = std::max(room_ahead_j, burst_j - (runs ? observation.delivered_j[zone] - m_run_from_j : 0));
    const bool goes_on =
        runs ? left_j > heat_w : m_running_for && zone == Zone::Heating && room_ahead_j > heat_w * kWorthGoingOn_s;
    const bool needs_no_bursts = due_w >= std::max(least_w, kNegligible_w) && (m_running_for || zone == Zone::Heating);
    if (heat_w <= 0)
        return;
    const auto look_again = [&](double after_s) { command.endBy(observation.local_s + std::max(kMinute_s, after_s)); };
    if (!goes_on && !needs_no_bursts && owed < burst_j / 2) {
        look_again((burst_j / 2 - owed) / std::max(kNegligible_w, planned_w));
        return;
    }

    if (!command.drive || command.drive->zone != zone) {
        command.drive = Drive{zone, 0};
        command.reason = {zone == Zone::HotWater ? Cause::PlanChargesTank : Cause::PlanHeats, planned_w / 1000,
                          observation.conditions->price_per_kwh};
    }
    command.drive->heat_w = std::max(command.drive->heat_w, wanted_w);
    if (!needs_no_bursts)
        look_again(std::max(left_j / heat_w, room_ahead_j / std::max(kNegligible_w, heat_w - planned_w)));
}

// The valves are wide open up to the planned room temperature, and close above it, so that a burst stays in the water.
Boost Mpc::boostFor(const PlannedStep& step, const Conditions& conditions) const {
    const MpcParams& params = m_scenario.control.mpc;
    const double open_k = step.room_c - conditions.room_setpoint_c + DynamicBuilding::kValveBand_k;
    return {std::min(params.room_rise_k + kRoomGuard_k, open_k), params.flow_boost_k,
            step.holds_heat_back ? std::max(0.0, step.space_heat_w) : kUnbounded};
}

Command Mpc::decide(const Observation& observation) {
    const MpcParams& params = m_scenario.control.mpc;
    const bool plans_now = observation.local_s >= m_planned_local_s + params.replan_h * kHour_s;
    if (plans_now)
        replan(observation);
    const double replan_local_s = m_planned_local_s + params.replan_h * kHour_s;
    Command command =
        m_plan.empty() ? m_fallback.decide(observation) : guard(m_plan[stepAt(observation.local_s)], observation);
    command.endBy(replan_local_s);
    if (plans_now)
        command.new_plan = planForDisplay();
    if (m_plan.empty()) {
        if (plans_now)
            command.reason = {Cause::NoPlan};
        return command;
    }

    const std::size_t step = stepAt(observation.local_s);
    command.endBy(std::max(stepEnd_local_s(step), observation.local_s + 1));
    command.planned = m_plan[step].shares;
    command.grid = gridBandFor(m_plan[step], observation.battery_j);
    carryOut(Zone::HotWater, step, observation, command);
    if (plansHeatingZone())
        carryOut(Zone::Heating, step, observation, command);
    if (storesHeatInBuilding(m_scenario) && !m_is_room_cold)
        command.boost = boostFor(m_plan[step], *observation.conditions);
    if (command.drive && m_running_for != command.drive->zone)
        m_run_from_j = observation.delivered_j[command.drive->zone];
    m_running_for = command.drive ? std::optional(command.drive->zone) : std::nullopt;
    return command;
}

} // namespace thermocline
