#include "core/study/home/options.h"

#include "core/devices/borehole.h"
#include "core/parameters/value_text.h"
#include "core/study/home/description.h"
#include "core/study/home/home_devices.h"

#include <fmt/format.h>

namespace thermocline {
namespace {

constexpr double kTypicalPv_kw = 4;
constexpr double kTypicalBattery_kwh = 5;

bool has(const Scenario& scenario, HomeOption option) {
    switch (option) {
    case HomeOption::Pv:
        return scenario.pv.peak_kw > 0;
    case HomeOption::Tariff:
        return scenario.tariff.model != TariffModel::Flat;
    case HomeOption::Battery:
        return scenario.battery.capacity_kwh > 0;
    case HomeOption::Control:
        return scenario.control.strategy != Strategy::Hysteresis;
    case HomeOption::HeatPump:
        break;
    }
    return true;
}

/// The tariff's cheaper periods.
std::vector<TimedValue> chargePeriodsOf(const TariffParams& tariff) {
    std::vector<TimedValue> periods;
    for (const TimedValue& period : tariff.periods)
        if (tariff.model == TariffModel::TimeOfUse && period.value < tariff.price_per_kwh)
            periods.push_back({period.span, 1});
    return periods;
}

std::string labelOf(HomeOption option, const Scenario& full) {
    const TariffParams& tariff = full.tariff;
    switch (option) {
    case HomeOption::Pv:
        return fmt::format("PV, {:g} kWp", full.pv.peak_kw);
    case HomeOption::Tariff:
        return tariff.model == TariffModel::TimeOfUse && tariff.periods.size() == 1
                   ? fmt::format("Two rates, {:.3g} and {:.3g}", tariff.periods.front().value, tariff.price_per_kwh)
                   : "Changing prices";
    case HomeOption::Battery:
        return fmt::format("Battery, {:g} kWh", full.battery.capacity_kwh);
    case HomeOption::Control: {
        const Parameter& strategy = parameterAt("control.strategy");
        return describeValue(strategy, strategy.get(full));
    }
    case HomeOption::HeatPump:
        break;
    }
    return full.boiler.isKept() ? "Heat pump beside the boiler" : "Heat pump";
}

/// `full` has every option, and the flat price that its tariff is weighed against.
Scenario withOnly(Scenario full, const std::set<HomeOption>& options) {
    if (!options.contains(HomeOption::Pv) && !economicsOf(full).has_pv_already)
        full.pv.peak_kw = 0;
    if (!options.contains(HomeOption::Tariff)) {
        full.tariff.model = TariffModel::Flat;
        full.tariff.price_per_kwh = economicsOf(full).flat_price_per_kwh.value_or(full.tariff.price_per_kwh);
        full.battery.charge_periods.clear();
    }
    if (!options.contains(HomeOption::Battery))
        full.battery.capacity_kwh = 0;
    const bool lacks_battery = full.control.strategy == Strategy::PeakShave && full.battery.capacity_kwh == 0;
    if (!options.contains(HomeOption::Control) || lacks_battery)
        full.control.strategy = Strategy::Hysteresis;
    return full;
}

/// The price that the summary's saving takes for the flat tariff, where none is given: the mean over time.
double meanPrice_per_kwh(Scenario scenario, YearRuns& runs) {
    scenario = withOnly(withoutCooling(withoutCar(std::move(scenario))), {HomeOption::Tariff});
    scenario.pv.peak_kw = 0;
    scenario.household = {HouseholdModel::Generated};
    const Summary year = runs.run(scenario);
    return (YearlyBills::of(year, 1).electricity_before -
            scenario.tariff.standing_per_day * scenario.simulation.duration_h / 24) /
           amountOf(year, Figure::Household);
}

struct Year {
    Summary summary;
    CashFlow cash;
};

Gain gainOf(const Year& with, const Year& without) {
    constexpr double kNoticedDraws = 12;
    constexpr double kNoticedShortfall_kwh = 5;
    const CashFlow cash = with.cash.over(without.cash);
    return {cash, cash.years.at(1).bills,
            unmetShare(with.summary) > unmetShare(without.summary) + kWarmUnmetShare ||
                amountOf(with.summary, Figure::ColdDraws) >
                    amountOf(without.summary, Figure::ColdDraws) + kNoticedDraws ||
                amountOf(with.summary, Figure::CarShortfall) >
                    amountOf(without.summary, Figure::CarShortfall) + kNoticedShortfall_kwh};
}

} // namespace

Scenario costed(Scenario scenario) {
    if (!isCosted(scenario))
        scenario.added.edit<EconomicsParams>().years = kUsualCostedYears;
    return scenario;
}

Scenario withOption(Scenario scenario, HomeOption option) {
    if (has(scenario, option))
        return scenario;
    if (option == HomeOption::Pv) {
        scenario.pv.peak_kw = kTypicalPv_kw;
        scenario.pv.source = PvSource::Model;
        scenario.added.edit<EconomicsParams>().has_pv_already = false;
    } else if (option == HomeOption::Control) {
        scenario.control.strategy = Strategy::Mpc;
        scenario.control.forecast.kind = ForecastKind::WithErrors;
    } else {
        if (option == HomeOption::Tariff)
            scenario = withNightRate(scenario);
        else
            scenario.battery.capacity_kwh = kTypicalBattery_kwh;
        if (scenario.battery.capacity_kwh > 0 && scenario.battery.charge_periods.empty())
            scenario.battery.charge_periods = chargePeriodsOf(scenario.tariff);
    }
    return scenario;
}

HomeOptions weighOptions(const Scenario& scenario, const ShowProgress& show, const Execution& execution) {
    HomeOptions found;
    Scenario given = costed(scenario);
    const Strategy strategy = std::exchange(given.control.strategy, Strategy::Hysteresis);
    given = yearToCompare(given, found.notes);
    given.control.strategy = strategy == Strategy::Off ? Strategy::Hysteresis : strategy;
    YearRuns runs(execution, show, 2 * kHomeOptionKeys.size());
    const bool has_sun = runs.inputsOf(given).weather.sunlight.has_value();
    if (has(given, HomeOption::Tariff) && !economicsOf(given).flat_price_per_kwh)
        given.added.edit<EconomicsParams>().flat_price_per_kwh = meanPrice_per_kwh(given, runs);

    std::vector<HomeOption> options{HomeOption::HeatPump, HomeOption::Pv, HomeOption::Tariff, HomeOption::Battery,
                                    HomeOption::Control};
    if (has(given, HomeOption::Pv) ? economicsOf(given).has_pv_already : !has_sun)
        std::erase(options, HomeOption::Pv);
    Scenario full = found.scenario = given;
    for (const HomeOption option : options)
        full = withOption(full, option);

    // Each option in turn and alone. Planned years take longest, so they start first.
    std::map<std::set<HomeOption>, Year> years;
    for (auto last = options.begin(); last != options.end(); ++last) {
        years[{options.begin(), last + 1}];
        years[{HomeOption::HeatPump, *last}];
    }
    std::vector<std::function<void()>> searches;
    for (auto& entry : years)
        searches.insert(entry.first.contains(HomeOption::Control) ? searches.begin() : searches.end(), [&] {
            const Scenario variant = withOnly(full, entry.first);
            entry.second.summary = runs.run(variant);
            entry.second.cash = cashFlowOf(variant, entry.second.summary).value();
        });
    runs.doAll(searches);

    const Year& heat_pump = years.at({HomeOption::HeatPump});
    const Gain first{heat_pump.cash, heat_pump.cash.years.at(1).bills,
                     unmetShare(heat_pump.summary) > 2 * kWarmUnmetShare};
    found.worths.push_back({HomeOption::HeatPump, labelOf(HomeOption::HeatPump, full), true, first, first});
    for (auto last = options.begin() + 1; last != options.end(); ++last)
        found.worths.push_back({*last, labelOf(*last, full), has(given, *last),
                                gainOf(years.at({options.begin(), last + 1}), years.at({options.begin(), last})),
                                gainOf(years.at({HomeOption::HeatPump, *last}), heat_pump)});
    if (given.household.model == HouseholdModel::None)
        found.notes.emplace_back(
            "The scenario has no household electricity, so PV and a battery save less than they would in a real home.");
    if (hasCar(given) && parameterAt("car.charging").get(given) == Value(std::string("at_once")))
        found.notes.emplace_back("The car charges at once. PV and the tariff would save more if it waited for them.");
    if (hasBorehole(given) && wholeYearsOf(given.simulation.duration_h) < kBoreholeYears / 2.0)
        found.notes.emplace_back("The bills start from undisturbed ground, so later ones are a little higher.");
    return found;
}

} // namespace thermocline
