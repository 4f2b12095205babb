#include "core/economics/likely_ranges.h"

#include <boost/math/distributions/normal.hpp>

#include <algorithm>
#include <cmath>

namespace thermocline {
namespace {

/// Real over simulated is lognormal.
struct Scatter {
    double median = 1;
    double sigma = 0;

    [[nodiscard]] double at(double deviate) const { return median * std::exp(sigma * deviate); }
};

constexpr double kOuterDeviate = 1.2816; // of the 90th percentile
/// Shares of Carnot's COP: 0.36 in the UK's Electrification of Heat trial, and 0.458 on HeatpumpMonitor.org.
constexpr double kOrdinaryEfficiency = 0.36 / 0.458;
/// An estimate, for prices that are not quotations.
constexpr Scatter kPriceScatter{1, 0.2};

/// Medians, and widths from the 10th to the 90th percentile, of the monitored homes in docs/validation.md.
Scatter heatScatterOf(LossSource source) {
    switch (source) {
    case LossSource::Survey:
        return {0.8, 0.38};
    case LossSource::Description:
        return {0.85, 0.41};
    case LossSource::Bill:
    case LossSource::Log:
        break;
    }
    return {1, 0.16}; // what a fit to the past misses of the next year's electricity, beyond the SPF's part
}

Scatter efficiencyScatterOf(LossSource source) {
    return {1, source == LossSource::Log ? 0.1 : 0.12};
}

/// The middles of equally likely slices of the normal distribution. With 25, the third from each end is a decile.
const std::vector<double>& deviates() {
    static const std::vector<double> all = [] {
        constexpr int kSlices = 25;
        std::vector<double> middles(kSlices);
        for (int slice = 0; slice < kSlices; ++slice)
            middles[static_cast<std::size_t>(slice)] = quantile(boost::math::normal(), (slice + 0.5) / kSlices);
        return middles;
    }();
    return all;
}

/// From the 10th to the 90th percentile, and no less than reaches the simulated value.
Range middleOf(std::vector<double> values, double simulated) {
    std::ranges::sort(values);
    const std::size_t tenth = values.size() / 10;
    return {std::min(simulated, values[tenth]), std::max(simulated, values[values.size() - 1 - tenth])};
}

Range rangeOf(double simulated, const Scatter& scatter) {
    return {simulated * std::min(1.0, scatter.at(-kOuterDeviate)),
            simulated * std::max(1.0, scatter.at(kOuterDeviate))};
}

/// The simulated year's bills, for a home that needs more heat or gets less from a kilowatt-hour. A hybrid's
/// boiler keeps its share of the heat, and a car and cooling cost what they did.
class ScaledYear {
public:
    ScaledYear(const Scenario& scenario, const Summary& summary, double years)
        : m_bills(YearlyBills::of(summary, years)) {
        const auto yearly = [&](Figure figure) { return summary[figure].value_or(0) / years; };
        const double days = scenario.simulation.duration_h / 24 / years;
        const TariffParams& tariff = scenario.tariff;
        const double paid = m_bills.electricity_after - days * tariff.standing_per_day +
                            yearly(Figure::GridExport) * tariff.feed_in_per_kwh;
        // More is needed mostly in winter, when it is bought.
        const double per_kwh =
            yearly(Figure::GridImport) > 0 ? paid / yearly(Figure::GridImport) : tariff.feed_in_per_kwh;
        m_heating_cost = per_kwh * yearly(Figure::HeatingElectricity);
        m_fuel_cost = m_bills.fuel_before - days * scenario.boiler.standing_per_day;
        m_hybrid_fuel_cost = yearly(Figure::Fuel) * scenario.boiler.price_per_kwh;
    }

    [[nodiscard]] YearlyBills at(double heat_factor, double efficiency_factor) const {
        return {m_bills.fuel_before + (heat_factor - 1) * m_fuel_cost, m_bills.electricity_before,
                m_bills.electricity_after + (heat_factor / efficiency_factor - 1) * m_heating_cost,
                m_bills.fuel_after + (heat_factor - 1) * m_hybrid_fuel_cost};
    }

private:
    YearlyBills m_bills;
    double m_heating_cost = 0;
    double m_fuel_cost = 0;
    double m_hybrid_fuel_cost = 0;
};

double paidAfter(const YearlyBills& bills) {
    return bills.electricity_after + bills.fuel_after;
}

double savedBy(const YearlyBills& bills) {
    return bills.fuel_before + bills.electricity_before - paidAfter(bills);
}

void addPayback(const Scenario& scenario, const ScaledYear& year, const Scatter& heat, const Scatter& efficiency,
                LikelyRanges& ranges) {
    const std::vector<Purchase> bought = purchasesOf(scenario);
    const Purchase boiler = purchaseOf(boilerItem(), scenario);
    const auto flowAt = [&](double heat_factor, double efficiency_factor, double price_factor) {
        std::vector<Purchase> priced = bought;
        for (Purchase& purchase : priced)
            purchase.price *= purchase.is_quoted ? 1 : price_factor;
        return cashFlowOf(economicsOf(scenario), priced, boiler, year.at(heat_factor, efficiency_factor));
    };
    // A Latin square: each slice of one doubt meets each slice of either other once.
    const std::vector<double>& z = deviates();
    std::vector<double> paybacks_years;
    std::vector<double> values;
    for (std::size_t i = 0; i < z.size(); ++i) {
        for (std::size_t j = 0; j < z.size(); ++j) {
            const CashFlow flow =
                flowAt(heat.at(z[i]), efficiency.at(z[j]), kPriceScatter.at(z[(7 * i + 11 * j) % z.size()]));
            paybacks_years.push_back(flow.payback_years().value_or(kNever_s));
            values.push_back(flow.netPresentValue());
        }
    }
    const CashFlow simulated = flowAt(1, 1, 1);
    ranges.payback_years = middleOf(paybacks_years, simulated.payback_years().value_or(kNever_s));
    ranges.net_present_value = middleOf(values, simulated.netPresentValue());

    const auto swing = [&](const CashFlow& moved) {
        return std::abs(moved.netPresentValue() - simulated.netPresentValue());
    };
    const std::array swings{swing(flowAt(std::exp(heat.sigma), 1, 1)), swing(flowAt(1, std::exp(-efficiency.sigma), 1)),
                            swing(flowAt(1, 1, kPriceScatter.at(1)))}; // in the order of Doubt
    ranges.of_payback = static_cast<Doubt>(std::ranges::max_element(swings) - swings.begin());
}

} // namespace

std::optional<LikelyRanges> likelyRangesOf(const Scenario& scenario, const Summary& summary) {
    const std::optional<double> years = wholeYearsOf(scenario.simulation.duration_h);
    const std::optional<double> spf = summary[Figure::SpfSystem];
    if (!years || !spf || !summary[Figure::Saving] || scenario.building.model != BuildingModel::Dynamic ||
        summary[Figure::HeatPumpHeat] <= 0)
        return std::nullopt;
    const LossSource source = scenario.added.get<EvidenceParams>().loss_from;
    const Scatter heat = heatScatterOf(source);
    const Scatter efficiency = efficiencyScatterOf(source);
    const ScaledYear year(scenario, summary, *years);
    std::vector<double> costs;
    std::vector<double> savings;
    for (const double heat_deviate : deviates()) {
        for (const double efficiency_deviate : deviates()) {
            const YearlyBills bills = year.at(heat.at(heat_deviate), efficiency.at(efficiency_deviate));
            costs.push_back(paidAfter(bills));
            savings.push_back(savedBy(bills));
        }
    }
    const double electricity_kwh = summary[Figure::HeatingElectricity].value_or(0) / *years;
    LikelyRanges ranges;
    ranges.heat_kwh =
        rangeOf((summary[Figure::SpaceHeat].value_or(0) + summary[Figure::HotWater].value_or(0)) / *years, heat);
    ranges.spf = rangeOf(*spf, efficiency);
    ranges.electricity_kwh = rangeOf(electricity_kwh, {heat.median, std::hypot(heat.sigma, efficiency.sigma)});
    ranges.cost = middleOf(costs, paidAfter(year.at(1, 1)));
    ranges.saving = middleOf(savings, savedBy(year.at(1, 1)));
    ranges.of_cost = heat.sigma > efficiency.sigma ? Doubt::Heat : Doubt::Efficiency;
    ranges.ordinary_cost = paidAfter(year.at(1, kOrdinaryEfficiency));
    if (isCosted(scenario))
        addPayback(scenario, year, heat, efficiency, ranges);
    return ranges;
}

} // namespace thermocline
