#include "core/economics/cash_flow.h"

#include <algorithm>
#include <cmath>

namespace thermocline {
namespace {

double totalPriceOf(std::span<const Purchase> bought) {
    double price = 0;
    for (const Purchase& purchase : bought)
        price += purchase.price;
    return price;
}

/// Books a thing that is bought in `first_year` for `first_price`, and again whenever its life ends. As in EN 15459,
/// it keeps its worth in proportion to the life that it has left. `sign` is -1 for spending and 1 for what is spared.
void book(const Purchase& purchase, int first_year, double first_price, double sign, std::vector<CashYear>& years) {
    const int last_year = static_cast<int>(years.size()) - 1;
    for (int year = first_year; year < last_year; year += purchase.life_years) {
        const double price = year == first_year ? first_price : purchase.price;
        years[static_cast<std::size_t>(year)].equipment += sign * price;
        years.back().equipment -=
            sign * price * std::max(0, year + purchase.life_years - last_year) / purchase.life_years;
    }
    for (std::size_t year = 1; year < years.size(); ++year)
        years[year].upkeep += sign * purchase.price * purchase.upkeep_share;
}

int wholeNumberOf(double years) {
    return static_cast<int>(std::lround(years));
}

} // namespace

std::optional<double> wholeYearsOf(double duration_h) {
    constexpr double kYear_h = 8760;
    constexpr double kSlack_h = 48; // in each year, for leap days and files that end early
    const double years = std::round(duration_h / kYear_h);
    return years >= 1 && std::abs(duration_h - years * kYear_h) <= years * kSlack_h ? std::optional(years)
                                                                                    : std::nullopt;
}

YearlyBills YearlyBills::of(const Summary& summary, double years) {
    const double fuel = summary[Figure::BoilerFuelCost].value_or(0);
    const double cost = summary[Figure::Cost].value_or(0);
    const double still_burnt = summary[Figure::FuelCost].value_or(0);
    return {fuel / years, (cost + summary[Figure::Saving].value_or(0) - fuel) / years, (cost - still_burnt) / years,
            still_burnt / years};
}

Purchase purchaseOf(const CostItem& item, const Scenario& scenario) {
    const ItemTerms terms = termsOf(item, scenario);
    return {&item, priceOf(item, scenario), std::max(1, wholeNumberOf(terms.life_years.value_or(item.life_years))),
            terms.upkeep_share.value_or(item.upkeep_share), terms.price.has_value()};
}

std::vector<Purchase> purchasesOf(const Scenario& scenario) {
    std::vector<Purchase> bought;
    for (const CostItem& item : costItems())
        if (sizeOf(item, scenario) > 0)
            bought.push_back(purchaseOf(item, scenario));
    return bought;
}

double yearlyCostOf(const Purchase& purchase, double discount_rate) {
    double annuity = 0;
    for (int year = 1; year <= purchase.life_years; ++year)
        annuity += std::pow(1 + discount_rate, -year);
    return purchase.price * (1 / annuity + purchase.upkeep_share);
}

std::vector<double> CashFlow::runningTotals() const {
    std::vector<double> totals;
    double total = 0;
    double worth = 1;
    for (const CashYear& year : years) {
        totals.push_back(total += worth * year.total());
        worth /= 1 + discount_rate;
    }
    return totals;
}

std::optional<double> CashFlow::payback_years() const {
    const std::vector<double> totals = runningTotals();
    if (totals.back() < 0)
        return std::nullopt;
    const auto paid = std::ranges::find_if(totals, [](double total) { return total >= 0; });
    return paid == totals.begin() ? 0 : static_cast<double>(paid - totals.begin()) - *paid / (*paid - *(paid - 1));
}

CashFlow CashFlow::over(const CashFlow& other) const {
    CashFlow gain{investment - other.investment, discount_rate, years};
    for (std::size_t year = 0; year < years.size(); ++year) {
        gain.years[year].bills -= other.years.at(year).bills;
        gain.years[year].upkeep -= other.years[year].upkeep;
        gain.years[year].equipment -= other.years[year].equipment;
    }
    return gain;
}

CashFlow cashFlowOf(const EconomicsParams& economics, std::span<const Purchase> bought, const Purchase& boiler,
                    const YearlyBills& bills) {
    CashFlow flow{std::max(0.0, totalPriceOf(bought) - economics.grant), economics.discount_rate, {}};
    flow.years.resize(static_cast<std::size_t>(wholeNumberOf(economics.years.value_or(kUsualCostedYears))) + 1);
    double grant = economics.grant; // it goes to the heat pump first, as schemes have it
    for (const Purchase& purchase : bought) {
        const double granted = std::min(grant, purchase.price);
        book(purchase, 0, purchase.price - granted, -1, flow.years);
        grant -= granted;
    }
    book(boiler, wholeNumberOf(economics.boiler_years_left), boiler.price, 1, flow.years);

    double fuel = bills.fuel_before - bills.fuel_after; // the first year is at today's prices
    double electricity = bills.electricity_after - bills.electricity_before;
    for (std::size_t year = 1; year < flow.years.size(); ++year) {
        flow.years[year].bills = fuel - electricity;
        fuel *= 1 + economics.fuel_growth;
        electricity *= 1 + economics.electricity_growth;
    }
    return flow;
}

std::optional<CashFlow> cashFlowOf(const Scenario& scenario, const Summary& summary) {
    const std::optional<double> years = wholeYearsOf(scenario.simulation.duration_h);
    if (!years || !isCosted(scenario) || !summary[Figure::NetPresentValue])
        return std::nullopt;
    return cashFlowOf(economicsOf(scenario), purchasesOf(scenario), purchaseOf(boilerItem(), scenario),
                      YearlyBills::of(summary, *years));
}

void appraise(const Scenario& scenario, bool has_run_to_end, Summary& summary) {
    if (!isCosted(scenario))
        return;
    const std::optional<double> years = wholeYearsOf(scenario.simulation.duration_h);
    const CashFlow flow = cashFlowOf(economicsOf(scenario), purchasesOf(scenario), purchaseOf(boilerItem(), scenario),
                                     YearlyBills::of(summary, years.value_or(1)));
    summary.set(Figure::Investment, flow.investment);
    if (!years || !has_run_to_end)
        return;
    summary.set(Figure::NetPresentValue, flow.netPresentValue());
    summary.set(Figure::Payback, flow.payback_years().value_or(kMissing));
}

} // namespace thermocline
