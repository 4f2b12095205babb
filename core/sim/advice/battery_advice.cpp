#include "core/sim/advice/topics.h"

#include "core/model/electric/battery_export.h"

#include <fmt/format.h>

namespace thermocline {
namespace {

/// What is sold has to be bought again, or made up from PV that could have been sold without the battery's losses.
void adviseOnSelling(const Findings& run, Advice& advice) {
    const TariffParams& tariff = run.scenario.tariff;
    double cheapest_per_kwh = tariff.price_per_kwh;
    if (tariff.model == TariffModel::TimeOfUse)
        for (const TimedValue& period : tariff.periods)
            cheapest_per_kwh = std::min(cheapest_per_kwh, period.value);
    const double sold_per_kwh = tariff.feed_in_per_kwh * run.scenario.battery.round_trip_efficiency;
    if (tariff.model != TariffModel::File && !tariff.export_limit_kw && sold_per_kwh <= cheapest_per_kwh)
        advice.push_back(
            {"battery.export_periods",
             fmt::format("After its losses the battery sells for {:.3g} a kWh, and buys for {:.3g} at best. "
                         "Its export periods only add to the bill.",
                         sold_per_kwh, cheapest_per_kwh)});
}

} // namespace

void adviseOnBattery(const Findings& run, Advice& advice) {
    constexpr double kIdleCyclesPerDay = 0.05;
    constexpr double kBusyCyclesPerDay = 0.75;
    const Scenario& scenario = run.scenario;
    const BatteryParams& battery = scenario.battery;
    const TariffParams& tariff = scenario.tariff;
    if (battery.capacity_kwh <= 0 || run.days() < 1 || scenario.control.strategy == Strategy::PeakShave)
        return;
    if (exportsInPeriods(scenario)) {
        adviseOnSelling(run, advice);
        return;
    }
    const double cycles_per_day = run.kwh(Figure::BatteryDischarge) / battery.capacity_kwh / run.days();
    const bool is_idle = cycles_per_day < kIdleCyclesPerDay;
    const bool is_planned = scenario.control.isPredictive();
    const std::string text = is_idle ? "The battery stays idle. "
                                     : fmt::format("The battery makes only {:.2f} cycles a day. ", cycles_per_day);

    if (!is_planned && !battery.charge_periods.empty()) {
        // What it buys, less its losses, against what the home pays on average.
        const double paid_per_kwh = run.ledger.totals[Flow::ImportCost] / run.ledger.totals[Flow::Import];
        const double mean_per_kwh = run.ledger.totals[Flow::Price] / run.ledger.duration_s;
        if (tariff.model == TariffModel::Flat || paid_per_kwh > 1.02 * mean_per_kwh)
            advice.push_back({"battery.charge_periods",
                              "The battery charges from the grid when that is no cheaper, which only adds "
                              "its losses to the bill. Keep to the cheap hours, or remove the periods."});
        return;
    }
    const auto cheapest = std::ranges::min_element(tariff.periods, {}, &TimedValue::value);
    const bool has_cheap_period = tariff.model == TariffModel::TimeOfUse && cheapest != tariff.periods.end() &&
                                  cheapest->value < battery.round_trip_efficiency * tariff.price_per_kwh;
    if (!is_planned && has_cheap_period && cycles_per_day < kBusyCyclesPerDay)
        advice.push_back(
            {"battery.charge_periods",
             fmt::format("{}It charges from the grid only in periods that you give. Add the cheap one, {} to {}.", text,
                         formatClockTime(cheapest->span.from_s), formatClockTime(cheapest->span.to_s))});
    else if (is_idle && !is_planned && tariff.model != TariffModel::Flat && scenario.control.strategy != Strategy::Off)
        advice.push_back({"control.strategy", text + "Predictive control would charge it when prices are low."});
    else if (is_idle)
        advice.push_back(
            {"pv.peak_kw", text + "It needs a surplus of PV, or hours that are cheap enough to pay for its losses."});
}

} // namespace thermocline
