#include "core/devices/car/car_device.h"

#include "core/model/weekly_timer.h"

#include <cmath>

namespace thermocline {
namespace {

constexpr double kShortestSpan_s = 1e-9;
constexpr double kCarPlanStep_s = 900;
constexpr double kCarReplan_s = 3 * kHour_s;
/// A plan is made anew once the car is this far from it, as when the heat pump has taken the surplus.
constexpr double kOffPlan_j = 0.25 * kKilowattHour_j;

/// A first-order lag that is stable over any step.
double lagged(double mean, double value, double step_s, double time_constant_s) {
    return mean + (value - mean) * step_s / (time_constant_s + step_s);
}

} // namespace

bool planHasNoChoice(const Scenario& scenario) {
    const Strategy strategy = scenario.control.strategy;
    const bool plans_peaks =
        strategy == Strategy::PeakShave || (strategy == Strategy::Mpc && scenario.tariff.import_limit_kw);
    return scenario.added.get<CarParams>().charging == CarCharging::Plan &&
           scenario.tariff.model == TariffModel::Flat && scenario.pv.peak_kw <= 0 && !plans_peaks;
}

std::optional<Flow> flowKeptFromBattery(const Scenario& scenario) {
    const auto& car = scenario.added.get<CarParams>();
    if (car.battery_kwh > 0 && !car.from_battery && !scenario.control.isPredictive())
        for (const DeviceSpec& device : devices())
            for (const FigureSpec& figure : device.figures)
                if (figure.id == Figure::Car)
                    return figure.route.value().flow;
    return std::nullopt;
}

CarDevice::CarDevice(const Scenario& scenario, const Inputs& inputs, CarIds ids)
    : m_scenario(&scenario), m_params(&scenario.added.get<CarParams>()),
      m_charging(planHasNoChoice(scenario) ? CarCharging::AtOnce : m_params->charging), m_ids(ids),
      m_import_limit_w(scenario.tariff.importLimit_w()), m_start_local_s(scenario.simulation.period().start_local_s),
      m_trips(std::make_shared<const std::vector<Trip>>(
          tripsOf(*m_params, scenario.simulation.period(), inputs.clock, scenario.simulation.seed))),
      m_now{Car(*m_params, *m_trips, m_start_local_s)}, m_before(m_now) {}

bool CarDevice::isInHeatPlan() const {
    return m_charging == CarCharging::Plan && m_scenario->control.strategy == Strategy::Mpc;
}

// It counts on half of what the connection has had left in its busiest hours, so that it can make up for a pause.
double CarDevice::assured_w() const {
    return std::clamp((m_import_limit_w - m_now.busiest_w) / 2, 0.0, m_params->most_w());
}

std::vector<ChargeSlot> CarDevice::ownPlan(const Car& car, const Outlook& outlook) const {
    // With `step` switching it can act only as a step begins, so its plan keeps to the steps.
    const SimulationParams& simulation = m_scenario->simulation;
    const bool keeps_steps = simulation.stepping() == Stepping::Euler;
    const double grain_s = keeps_steps ? simulation.longestStep_s() : kCarPlanStep_s;
    const double step_s = grain_s * std::ceil(kCarPlanStep_s / grain_s);
    const double origin_local_s = keeps_steps ? m_start_local_s : 0;
    const double from_local_s = origin_local_s + step_s * std::floor((car.local_s() - origin_local_s) / step_s);
    const int steps = static_cast<int>(std::ceil(m_params->plan_horizon_h * kHour_s / step_s)) + 1;
    std::vector<ChargeOutlook> expected;
    for (const ForecastStep& step : outlook.forecast(from_local_s, step_s, steps)) {
        const Conditions& mean = step.conditions;
        expected.push_back(
            {mean.start_local_s, mean.end_local_s, mean.household_w + m_now.heating_w - mean.pv_w, mean.price_per_kwh});
    }
    const TariffParams& tariff = m_scenario->tariff;
    return planCharging(car, expected,
                        {tariff.feed_in_per_kwh, tariff.exportLimit_w(), m_import_limit_w,
                         m_scenario->control.strategy == Strategy::PeakShave});
}

// Peak shaving sets the battery for a day by what expect() told it, so the car keeps to that plan.
void CarDevice::keepOwnPlan(const Observation& now, const Command& command) {
    const auto in_force = std::ranges::upper_bound(m_plan, now.local_s, {}, &ChargeSlot::to_local_s);
    bool is_off_plan = false;
    if (in_force != m_plan.begin()) {
        is_off_plan = std::abs(m_now.car.stored_j() - std::prev(in_force)->stored_j) > kOffPlan_j;
        m_plan.erase(m_plan.begin(), in_force);
        m_now.slot_used_j = 0;
    }
    const bool is_due = m_scenario->control.strategy == Strategy::PeakShave
                            ? command.new_plan != nullptr
                            : m_now.car.isHome() && (is_off_plan || now.local_s >= m_planned_local_s + kCarReplan_s);
    if (!is_due)
        return;
    m_plan = ownPlan(m_now.car, *now.outlook);
    m_planned_local_s = now.local_s;
    m_now.slot_used_j = 0;
}

CarDevice::TimedWish CarDevice::wishAt(double local_s, double wall_ahead_s, std::span<const ChargeSlot> plan) const {
    const double most_w = m_params->most_w();
    TimedWish timed;
    switch (m_charging) {
    case CarCharging::AtOnce:
        return {{most_w}};
    case CarCharging::Surplus:
        return {{most_w, true}};
    case CarCharging::Periods:
        for (const WeeklySpan& period : m_params->periods) {
            timed.wish.power_w = covers(period, local_s + wall_ahead_s) ? most_w : timed.wish.power_w;
            timed.until_local_s =
                std::min(timed.until_local_s, nextEdge_wall_s(period, local_s + wall_ahead_s) - wall_ahead_s);
        }
        break;
    case CarCharging::Plan:
        if (const auto slot = std::ranges::upper_bound(plan, local_s, {}, &ChargeSlot::to_local_s); slot != plan.end())
            timed = {slot->wish, slot->to_local_s}; // the next one, while the car is away
        break;
    }
    return timed;
}

// It is steered by its charge, so what it misses in one step it makes up in the next in which the plan charges.
CarDevice::TimedWish CarDevice::shareOfHeatPlan(const Observation& now, const PlannedShare& planned,
                                                const Command& command) const {
    constexpr double kIdle_w = 20;
    const double step_s = m_scenario->control.mpc.step_s;
    const double end_local_s =
        m_heat_planned_local_s + step_s * (std::floor((now.local_s - m_heat_planned_local_s) / step_s) + 1);
    const CarSpan rest = m_now.car.over(now.local_s, end_local_s);
    const double quota_j =
        (planned.state * kKilowattHour_j + rest.driven_j - m_now.car.stored_j()) / m_params->efficiency;
    if (planned.power_w < kIdle_w || quota_j <= 0 || rest.home_s <= 0)
        return {};
    const bool plans_no_import = command.grid.high_w <= 0 && m_scenario->battery.capacity_kwh <= 0;
    if (plans_no_import && m_params->usable_w(now.conditions->pv_w - now.conditions->household_w) > 0)
        return {{m_params->most_w(), true, quota_j}};
    return {{std::clamp(quota_j / rest.home_s, m_params->least_w(), m_params->most_w()), false, quota_j}};
}

void CarDevice::steer(const Observation& now, const PlannedShare* planned, Command& command) {
    Car& car = m_now.car;
    car.reckon(now.local_s, assured_w());
    if (command.new_plan)
        m_heat_planned_local_s = std::min(now.local_s, std::round(now.local_s));
    TimedWish timed;
    if (isInHeatPlan() && planned != nullptr) {
        timed = shareOfHeatPlan(now, *planned, command);
    } else {
        if (m_charging == CarCharging::Plan)
            keepOwnPlan(now, command);
        timed = wishAt(now.local_s, now.conditions->wall_ahead_s, m_plan);
        timed.wish.quota_j = std::max(0.0, timed.wish.quota_j - m_now.slot_used_j);
    }
    m_now.wish = timed.wish;

    // The step is split where the power changes. The energy is right without that, but not its share of the PV.
    command.endBy(car.moves_local_s());
    if (!car.isHome())
        return;
    command.endBy(timed.until_local_s);
    const auto look_again = [&](double local_s) {
        if (local_s > now.local_s + 1)
            command.endBy(std::max(local_s, now.local_s + kMinute_s));
    };
    look_again(car.latestStart_local_s());
    if (timed.wish.power_w > 0 && !timed.wish.is_surplus_only)
        look_again(now.local_s + std::min(car.room_j(), timed.wish.quota_j) / timed.wish.power_w);
}

void CarDevice::advance(DeviceStep& step, Flows& flows) {
    m_before = m_now;
    const CarStep done = m_now.car.advance(step.step_s, m_now.wish, {step.net_w, m_import_limit_w});
    // The step as the car's clock has rounded it, or a very short one would show more than the charger's power.
    const double span_s = std::max(kShortestSpan_s, m_now.car.local_s() - m_before.car.local_s());
    const double charge_w = done.charged_j / span_s;
    flows[m_ids.charge] = charge_w;
    flows[m_ids.from_pv] = std::clamp(-step.net_w, 0.0, charge_w);
    flows[m_ids.top_up] = done.top_up_j / span_s;
    flows[m_ids.lack] = done.lacked_j / span_s;
    flows[m_ids.distance] = done.distance_km / span_s;

    const double heating_w = step.net_w - step.conditions.household_w + step.conditions.pv_w;
    m_now.heating_w = lagged(m_now.heating_w, heating_w, step.step_s, kDay_s);
    m_now.others_w = lagged(m_now.others_w, std::max(0.0, step.net_w), step.step_s, 6 * kHour_s);
    m_now.busiest_w = std::max(m_now.others_w, lagged(m_now.busiest_w, 0, step.step_s, 7 * kDay_s));
    m_now.slot_used_j += done.charged_j;

    step.net_w += charge_w;
}

void CarDevice::describe(Snapshot& snapshot) const {
    snapshot[m_ids.state_of_charge] = m_now.car.stored_j() / m_params->capacity_j();
}

// A copy of the car runs through the forecast.
void CarDevice::expect(const Observation& now, std::span<ForecastStep> forecast) const {
    if (isInHeatPlan())
        return;
    Car car = m_now.car;
    car.reckon(now.local_s, assured_w());
    const std::vector<ChargeSlot> plan =
        m_charging == CarCharging::Plan ? ownPlan(car, *now.outlook) : std::vector<ChargeSlot>();
    double local_s = now.local_s;
    for (ForecastStep& step : forecast) {
        Conditions& mean = step.conditions;
        const CarSupply supply{mean.household_w + m_now.heating_w - mean.pv_w, m_import_limit_w};
        double charged_j = 0;
        while (local_s < mean.end_local_s) {
            TimedWish timed = wishAt(local_s, mean.wall_ahead_s, plan);
            const double until_local_s = std::min(mean.end_local_s, std::max(timed.until_local_s, local_s + 1));
            charged_j += car.advance(until_local_s - local_s, timed.wish, supply).charged_j;
            local_s = until_local_s;
        }
        mean.household_w += charged_j / (mean.end_local_s - mean.start_local_s);
    }
}

// Prices have a mean of 1. What is left is worth more than any usual price, so that the plan ends as full as it can.
// Charge from elsewhere keeps the program feasible; it costs more still, but less than passing the import limit.
Linear CarDevice::planPower_kw(const PlanTerms& terms, Linear& stored_kwh) const {
    constexpr double kLeftWorth = 3.5;
    constexpr double kElsewhereCost = 4;
    constexpr double kHoldingCost_per_h = 1e-3; // at equal prices it charges late
    constexpr double kBeforeLeaving_s = 0.5;    // whatever the rounding, and it leaves the bounds some room
    if (!isInHeatPlan())
        return 0;
    const CarParams& car = *m_params;
    const Conditions& mean = terms.expected.conditions;
    const CarSpan span = m_now.car.over(mean.start_local_s, mean.end_local_s);
    const double driven_kwh = span.driven_j / kKilowattHour_j;
    // A variable for each step, also while it is away, keeps the program's band narrow.
    double least_kwh = -kUnbounded;
    double most_kwh = kUnbounded;
    Linear power_kw;
    Linear gained_kwh = -driven_kwh;
    if (span.home_s >= 1) {
        // Where it leaves within the step, the bounds are those at the departure, less what it has driven since.
        const double since_kwh = span.ends_at_home ? 0 : driven_kwh;
        const double last_local_s = span.ends_at_home ? mean.end_local_s : mean.start_local_s + span.home_s;
        least_kwh = m_now.car.leastStored_j(last_local_s - kBeforeLeaving_s) / kKilowattHour_j - since_kwh;
        most_kwh = car.battery_kwh - since_kwh;
        power_kw = terms.program.variable(0, span.home_s / (terms.step_h * kHour_s) * car.charger_kw);
        gained_kwh += car.efficiency * terms.step_h * power_kw + terms.program.variable(0, kUnbounded, kElsewhereCost);
    }
    const Linear before_kwh =
        std::exchange(stored_kwh, terms.program.variable(least_kwh, most_kwh, kHoldingCost_per_h * terms.step_h));
    terms.program.requireZero(stored_kwh - before_kwh - gained_kwh);
    if (terms.is_last)
        terms.program.addCost(-kLeftWorth * stored_kwh);
    return power_kw;
}

} // namespace thermocline
