#include "core/devices/cooling/foresight.h"

#include "core/model/heat_pump/heat_pump.h"

namespace thermocline {

double precoolLimit_w(const Scenario& scenario, const Conditions& conditions) {
    return scenario.control.strategy == Strategy::PvShift ? std::max(0.0, conditions.pv_w - conditions.household_w)
                                                          : kNever_s;
}

double CoolingForesight::pass_w(DynamicBuilding& building, const Conditions& conditions, double precool_k) const {
    CoolingCall then = call;
    then.outdoor_c = conditions.source.outdoor_c;
    if (now.heat_pump->sourceKind() == HeatSourceKind::Air)
        then.sink_c = then.outdoor_c;
    then.precool_k = precool_k;
    then.precool_limit_w = precoolLimit_w(scenario, conditions);
    building.setConditions(conditions, {});
    const bool is_released =
        conditions.daily_outdoor_c >= coolingSeasonFrom_c(scenario) && conditions.end_local_s > released_from_local_s;
    return circuit.pass_w(building, then, is_released, conditions.end_local_s - conditions.start_local_s);
}

void CoolingForesight::addTo(std::span<ForecastStep> forecast) const {
    const double from_c = coolingSeasonFrom_c(scenario);
    if (std::ranges::all_of(forecast,
                            [=](const ForecastStep& step) { return step.conditions.daily_outdoor_c < from_c; }))
        return;
    DynamicBuilding building = *now.building;
    for (ForecastStep& step : forecast)
        step.conditions.household_w += pass_w(building, step.conditions, 0);
}

/// In money, or in kilowatt hours from the grid for a plan that minimises energy or CO₂.
double CoolingForesight::costOf(std::span<const ForecastStep> hours, double precool_k) const {
    const ControlParams& control = scenario.control;
    const bool is_money = control.strategy == Strategy::PvShift || control.mpc.objective == MpcObjective::Cost;
    DynamicBuilding building = *now.building;
    double cost = 0;
    for (const ForecastStep& hour : hours) {
        const Conditions& conditions = hour.conditions;
        const double taken_w = pass_w(building, conditions, std::exchange(precool_k, 0));
        const double surplus_w = std::max(0.0, conditions.pv_w - conditions.household_w);
        const double bought_w = std::max(0.0, taken_w - surplus_w);
        const double curtailed_w = std::max(0.0, surplus_w - scenario.tariff.exportLimit_w());
        const double unsold_w = std::max(0.0, taken_w - bought_w - curtailed_w);
        cost +=
            (is_money ? bought_w * conditions.price_per_kwh + unsold_w * scenario.tariff.feed_in_per_kwh : bought_w) /
            1000;
    }
    return cost;
}

bool CoolingForesight::precoolingPays(double precool_k) const {
    constexpr int kHoursAhead = 24;
    constexpr double kLeastSaving = 0.002; // of the day's cost, so that a tie leaves the rooms alone
    const std::vector<ForecastStep> hours = now.outlook->forecast(std::round(now.local_s), kHour_s, kHoursAhead);
    const double usual = costOf(hours, 0);
    return usual != 0 && costOf(hours, precool_k) < usual - kLeastSaving * std::abs(usual);
}

} // namespace thermocline
