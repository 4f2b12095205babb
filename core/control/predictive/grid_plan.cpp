#include "core/control/predictive/grid_plan.h"

#include "core/model/electric/battery_export.h"
#include "core/model/electric/car/car_params.h"

namespace thermocline {
namespace {

/// The limit is soft, since the household does not give way and cold rooms are worse. Passing it costs this many times
/// the mean price on top.
constexpr double kPastLimitCost = 5;

/// A charger takes at least its least power, and imports what a surplus leaves of that.
double chargersImportedShare(const Scenario& scenario, double surplus_kw) {
    const double least_kw = scenario.added.get<CarParams>().least_w() / 1000;
    return least_kw > surplus_kw ? 1 - surplus_kw / least_kw : 0;
}

} // namespace

PlanWeights weightsOf(const Scenario& scenario, double mean_price_per_kwh) {
    constexpr double kNextToNothing = 1e-3;
    switch (scenario.control.mpc.objective) {
    case MpcObjective::Cost:
        return {.per_money = 1 / std::max(kNextToNothing, mean_price_per_kwh)};
    case MpcObjective::Co2:
        return {.per_co2_kg = 1 / std::max(kNextToNothing, scenario.tariff.co2_kg_kwh)};
    case MpcObjective::Energy:
        break;
    }
    return {.per_kwh = 1};
}

// Export is never planned to pay more than import costs: that would be a profit from doing both at once.
GridPrices gridPricesAt(const Scenario& scenario, const Conditions& conditions, double mean_price_per_kwh) {
    const MpcObjective objective = scenario.control.mpc.objective;
    if (objective != MpcObjective::Cost || mean_price_per_kwh <= 0)
        return {1, objective == MpcObjective::Co2 ? 0.0 : 1.0};
    const double import_per_kwh = conditions.price_per_kwh / mean_price_per_kwh;
    return {import_per_kwh, std::min(import_per_kwh, scenario.tariff.feed_in_per_kwh / mean_price_per_kwh)};
}

Linear addGrid(const Scenario& scenario, const PlanTerms& terms, GridPrices prices, const GridUses& uses) {
    QuadraticProgram& program = terms.program;
    const Conditions& conditions = terms.expected.conditions;
    const double surplus_kw = std::max(0.0, conditions.pv_w - conditions.household_w) / 1000;
    const double limit_kw = scenario.tariff.export_limit_kw.value_or(kUnbounded);
    const double most_export_kw = std::min(surplus_kw, limit_kw);
    const double for_sale_kw = exportsByPlan(scenario) && !uses.battery_kw.terms.empty()
                                   ? BatteryRating::of(scenario.battery).discharge_w / 1000
                                   : 0;
    const Linear export_kw = program.variable(0, std::min(surplus_kw + for_sale_kw, limit_kw));
    const Linear curtailed_kw = program.variable(0, surplus_kw - most_export_kw);
    Linear grid_kw = uses.heating_kw + uses.battery_kw + uses.other_kw + curtailed_kw +
                     (conditions.household_w - conditions.pv_w) / 1000;
    const Linear import_kw = grid_kw + export_kw;
    if (!uses.battery_kw.terms.empty())
        program.require(0, import_kw, kUnbounded);
    else if (surplus_kw > 0)
        program.require(0,
                        import_kw - uses.imported_share * uses.heating_kw -
                            chargersImportedShare(scenario, surplus_kw) * uses.other_kw,
                        kUnbounded);
    if (const std::optional<double> most_kw = scenario.tariff.import_limit_kw)
        program.require(-kUnbounded, grid_kw - program.variable(0, kUnbounded, kPastLimitCost * terms.step_h),
                        *most_kw);
    program.addCost(terms.step_h * (prices.import_per_kwh * import_kw - prices.export_per_kwh * export_kw));
    return grid_kw;
}

// The battery is steered by its charge: it takes power while it is below the plan's, and gives while it is above.
// Where the plan leaves the grid alone, it covers whatever comes.
GridBand gridBandFor(const PlannedStep& step, double battery_j) {
    constexpr double kIdle_w = 10;
    const bool is_short = battery_j < step.battery_j;
    if (step.import_w > kIdle_w && step.battery_w > kIdle_w && is_short)
        return {step.import_w + step.battery_w, kUnbounded};
    return {step.export_w > kIdle_w && !is_short ? -kUnbounded : 0,
            step.import_w > kIdle_w && (is_short || step.battery_w > -kIdle_w) ? kUnbounded : 0};
}

} // namespace thermocline
