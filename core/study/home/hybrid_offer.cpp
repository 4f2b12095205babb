#include "core/study/home/hybrid_offer.h"

#include "core/model/building/heating_circuit.h"
#include "core/study/home/options.h"

#include <cmath>

namespace thermocline {
namespace {

Scenario withBoilerKept(Scenario scenario, double boiler_kw) {
    scenario.boiler.power_kw = boiler_kw;
    scenario.backup.power_kw = 0;
    return scenario;
}

} // namespace

bool burnsFuelToday(const Scenario& scenario) {
    const BoilerParams& boiler = scenario.boiler;
    return boiler.efficiency != 1 ||
           (termsOf(boilerItem(), scenario).price != 0 && boiler.price_per_kwh < scenario.tariff.price_per_kwh);
}

std::optional<HybridOffer> findHybrid(const Scenario& scenario, std::span<const RankedUnit> units, YearRuns& runs) {
    constexpr double kReserve = 1.25;
    constexpr double kSmallestBoiler_kw = 12;
    const double load_kw = heatLoad_w(scenario.building, runs.inputsOf(scenario).design_outdoor_c) / 1000;
    HybridOffer offer{std::max(kSmallestBoiler_kw, std::ceil(kReserve * load_kw))};
    const Scenario hybrid = costed(withBoilerKept(scenario, offer.boiler_kw));
    const std::vector<RankedUnit> smaller = rankUnits(hybrid, Candidates::Smaller, runs);
    if (smaller.empty() || smaller.front().fit != UnitFit::Suits)
        return std::nullopt;
    offer.unit = smaller.front();
    offer.unit.cost_with_unit = offer.unit.cost_with_unit.value_or(0) +
                                yearlyCostOf(purchaseOf(boilerItem(), scenario), economicsOf(hybrid).discount_rate);
    if (!units.empty() && units.front().fit == UnitFit::Suits) {
        RankedUnit& alone = offer.alone.emplace(units.front());
        appraise(costed(withUnit(scenario, alone.key)), false, alone.year);
    }
    return offer;
}

Scenario withHybrid(Scenario scenario, const HybridOffer& offer) {
    return withBoilerKept(withUnit(std::move(scenario), offer.unit.key), offer.boiler_kw);
}

} // namespace thermocline
