#include "core/control/predictive/peak_shave.h"

#include "core/control/predictive/charge_prediction.h"
#include "core/control/predictive/heat_price.h"
#include "core/model/tank/tank_loads.h"
#include <limits>

namespace thermocline {
namespace {

constexpr double kShavingStep_s = 900;
constexpr int kShavingSteps = 96;
/// Peaks this close to the least count as equal, and the battery they need decides.
constexpr double kEqualPeaks_w = 25;

/// A charge under way, whose power rises in a straight line (van Leeuwen et al., equation 14).
struct RunningCharge {
    ChargePrediction prediction;
    double elapsed_s = 0;

    struct Means {
        double heat_w = 0;
        double electricity_w = 0;
    };
    Means advance() {
        const double run_s = std::clamp(prediction.duration_s - elapsed_s, 0.0, kShavingStep_s);
        if (run_s <= 0)
            return {};
        const double power_w = std::lerp(prediction.start_power_w, prediction.end_power_w,
                                         (elapsed_s + run_s / 2) / prediction.duration_s);
        elapsed_s += run_s;
        return {1000 * prediction.heat_kj / prediction.duration_s * run_s / kShavingStep_s,
                power_w * run_s / kShavingStep_s};
    }
    [[nodiscard]] bool isOver() const { return elapsed_s >= prediction.duration_s; }
};

/// A charge that the heat pump cannot finish has no prediction; the battery then meets it as it comes.
ChargePrediction predictionFrom(const Scenario& scenario, const SourceConditions& source, double tank_c) {
    try {
        return predictCharge(scenario, source, std::clamp(ChargeScale::of(scenario).shareAt(tank_c), 0.0, 1.0));
    } catch (const InputError&) {
        return {};
    }
}

} // namespace

PeakShave::PeakShave(const Scenario& scenario) : m_scenario(scenario), m_model(scenario), m_thermostat(scenario) {}

PeakShave::Candidate PeakShave::tryCharging(std::optional<std::size_t> charge_step, const Observation& now,
                                            const std::vector<ForecastStep>& forecast,
                                            const std::vector<Baseline>& heating) const {
    const double capacity_j_k = m_scenario.tank.mass_kg * kWaterHeatCapacity_j_kgk;
    const double loss_w_k = tankLoss_w_k(m_scenario);
    const bool heats_from_tank = m_scenario.tank.layout == Layout::Single;
    const double heating_per_heat = heatPriceAt(*now.heat_pump, now.full_output.heating).per_heat;
    Candidate candidate{charge_step};
    std::vector<double> net_w;
    RunningCharge charge;
    double tank_c = now.tank_mean_c;
    for (std::size_t k = 0; k < forecast.size(); ++k) {
        const Conditions& conditions = forecast[k].conditions;
        if (charge.isOver() && (charge_step == k || tank_c <= m_model.tankThresholds(conditions).on_c))
            charge = {predictionFrom(m_scenario, conditions.source, tank_c)};
        const auto [heat_w, electricity_w] = charge.advance();
        const double drawn_w = m_model.hotWater_w(forecast[k]) + (heats_from_tank ? heating[k].heat_w : 0);
        const double inertia_w_k = capacity_j_k / kShavingStep_s;
        tank_c = (inertia_w_k * tank_c + heat_w - drawn_w + loss_w_k * m_model.surroundings_c(conditions)) /
                 (inertia_w_k + loss_w_k);
        candidate.tank_c.push_back(tank_c);
        candidate.heat_pump_w.push_back(electricity_w + (heats_from_tank ? 0 : heating_per_heat * heating[k].heat_w));
        net_w.push_back(candidate.heat_pump_w.back() + conditions.household_w - conditions.pv_w);
    }
    // A tank left emptier is paid for in the battery, or putting a charge off would pass for a lower peak.
    const SourceConditions& source = forecast.back().conditions.source;
    const double debt_j = 1000 * (predictionFrom(m_scenario, source, tank_c).electricity_kj -
                                  predictionFrom(m_scenario, source, m_reserve_tank_c).electricity_kj);
    candidate.battery.emplace(std::move(net_w), kShavingStep_s, BatteryRating::of(m_scenario.battery), now.battery_j,
                              m_reserve_j.value() + debt_j);
    candidate.peak_w = candidate.battery->leastPeak_w(m_peak_w);
    return candidate;
}

std::shared_ptr<const Plan> PeakShave::replan(const Observation& observation) {
    if (!m_reserve_j) {
        m_reserve_j = observation.battery_j;
        m_reserve_tank_c = observation.tank_mean_c;
    }
    m_planned_local_s = std::min(std::round(observation.local_s), observation.local_s);
    const std::vector<ForecastStep> forecast = forecastWithDevices(observation, kShavingStep_s, kShavingSteps);
    std::vector<Baseline> heating;
    m_model.findBaseline(forecast, observation, kShavingStep_s, heating);
    std::vector<Candidate> candidates{tryCharging(std::nullopt, observation, forecast, heating)};
    for (std::size_t k = 0; m_scenario.control.peak_shave.schedule_heat_pump && k < forecast.size(); k += 2)
        candidates.push_back(tryCharging(k, observation, forecast, heating));

    const Candidate* best = &*std::ranges::min_element(candidates, {}, &Candidate::peak_w);
    const double least_w = best->peak_w;
    BatterySchedule::Window best_window{.low_j = 0, .high_j = std::numeric_limits<double>::infinity()};
    for (const Candidate& candidate : candidates) {
        if (candidate.peak_w > least_w + kEqualPeaks_w)
            continue;
        const BatterySchedule::Window window = candidate.battery.value().leastWindow(candidate.peak_w);
        if (window.high_j - window.low_j < best_window.high_j - best_window.low_j) {
            best = &candidate;
            best_window = window;
        }
    }
    m_peak_w = best->peak_w;
    m_grid_w = best->battery.value().grid_w(m_peak_w, best_window);
    m_charge_local_s =
        best->charge_step ? m_planned_local_s + static_cast<double>(*best->charge_step) * kShavingStep_s : kNever_s;

    const auto plan = std::make_shared<Plan>(Plan{
        0, kShavingStep_s, {{Channel::HeatPumpElectricity, best->heat_pump_w}, {Channel::TankMean, best->tank_c}}});
    double stored_j = observation.battery_j;
    for (std::size_t k = 0; k < m_grid_w.size(); ++k) {
        stored_j += best->battery.value().gain_j(k, m_grid_w[k]);
        plan->columns[Channel::BatteryCharge].push_back(stored_j / kKilowattHour_j / m_scenario.battery.capacity_kwh);
        plan->columns[Channel::GridImport].push_back(std::max(0.0, m_grid_w[k]));
    }
    return plan;
}

Command PeakShave::decide(const Observation& observation) {
    const std::shared_ptr<const Plan> plan =
        observation.local_s >= m_planned_local_s + kDay_s ? replan(observation) : nullptr;
    if (observation.local_s >= m_charge_local_s) {
        m_thermostat.startCharging();
        m_charge_local_s = kNever_s;
        m_is_charging = true;
    }
    Command command = m_thermostat.decide(observation);
    m_is_charging = m_is_charging && command.drive && command.drive->zone == Zone::HotWater;
    if (m_is_charging)
        command.reason = {Cause::ScheduledCharge, m_peak_w};
    const auto step = std::min(m_grid_w.size() - 1,
                               static_cast<std::size_t>((observation.local_s - m_planned_local_s) / kShavingStep_s));
    command.grid = {m_grid_w[step], m_grid_w[step]};
    command.endBy(m_planned_local_s + static_cast<double>(step + 1) * kShavingStep_s);
    command.new_plan = plan;
    return command;
}

} // namespace thermocline
