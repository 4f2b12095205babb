#pragma once

#include "core/parameters/costs.h"
#include "core/results/figures.h"

namespace thermocline {

/// How many whole years a run of this length stands for; nothing if its seasons are not evenly covered.
std::optional<double> wholeYearsOf(double duration_h);

struct YearlyBills {
    double fuel_before = 0; ///< with the boiler kept
    double electricity_before = 0;
    double electricity_after = 0;
    double fuel_after = 0; ///< of a hybrid

    /// Of a run of `years`.
    static YearlyBills of(const Summary& summary, double years);
};

struct Purchase {
    const CostItem* item = nullptr;
    double price = 0;
    int life_years = 0;
    double upkeep_share = 0;
    bool is_quoted = false;
};

/// All that the scenario buys at the start.
std::vector<Purchase> purchasesOf(const Scenario& scenario);
Purchase purchaseOf(const CostItem& item, const Scenario& scenario);

/// The price as an annuity over its life, and the upkeep.
double yearlyCostOf(const Purchase& purchase, double discount_rate);

/// One year's gain over keeping the boiler, at the year's end and before discounting.
struct CashYear {
    double bills = 0;
    double upkeep = 0;
    double equipment = 0; ///< bought, spared, and in the last year what is left of its life

    [[nodiscard]] double total() const { return bills + upkeep + equipment; }
};

struct CashFlow {
    double investment = 0;
    double discount_rate = 0;
    std::vector<CashYear> years; ///< from year 0, the day of the purchase

    /// The discounted sum up to each year.
    [[nodiscard]] std::vector<double> runningTotals() const;
    [[nodiscard]] double netPresentValue() const { return runningTotals().back(); }
    /// When the running total first reaches zero. Nothing if it ends below.
    [[nodiscard]] std::optional<double> payback_years() const;
    /// What this gains over another of the same years.
    [[nodiscard]] CashFlow over(const CashFlow& other) const;
};

CashFlow cashFlowOf(const EconomicsParams& economics, std::span<const Purchase> bought, const Purchase& boiler,
                    const YearlyBills& bills);
/// Nothing unless the scenario is costed and the summary is of all its run, which is of whole years.
std::optional<CashFlow> cashFlowOf(const Scenario& scenario, const Summary& summary);

/// Sets the investment of a costed scenario and, once it has run for whole years, what comes of it.
void appraise(const Scenario& scenario, bool has_run_to_end, Summary& summary);

} // namespace thermocline
