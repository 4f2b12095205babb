#include "core/study/home/home_json.h"

#include "core/economics/likely_ranges.h"

#include <nlohmann/json.hpp>

namespace thermocline {
namespace {

Json optionalJson(std::optional<double> value) {
    return numberJson(value.value_or(kMissing));
}

void addFigures(Json& json, const Summary& summary, std::initializer_list<Figure> wanted) {
    for (const Figure figure : wanted)
        json[std::string(specOf(figure).key)] = optionalJson(summary[figure]);
}

Json unitJson(const RankedUnit& unit) {
    Json json{{"unit", unit.key},
              {"name", unit.name},
              {"output_w", numberJson(unit.output_w)},
              {"cover", optionalJson(unit.cover)}};
    addFigures(json, unit.year,
               {Figure::SpfSystem, Figure::Cost, Figure::Starts, Figure::HeatingElectricity, Figure::BackupHeat,
                Figure::UnmetSpaceHeat, Figure::Investment});
    json["cost_with_unit"] = optionalJson(unit.cost_with_unit);
    json["boiler_share"] = numberJson(boilerShare(unit.year));
    if (unit.fit != UnitFit::Suits)
        json["reason"] = describe(unit.fit);
    return json;
}

Json emittersJson(const EmitterChoice& choice, Emitter emitter) {
    Json json{{emitter == Emitter::Radiators ? "emitter_dt50_kw" : "underfloor_m2", numberJson(choice.size)},
              {"lowest_flow_c", numberJson(choice.flow_c)}};
    addFigures(json, choice.year.value_or(Summary()), {Figure::SpfSystem, Figure::Cost, Figure::Investment});
    return json;
}

Json boreholeJson(const BoreholeChoice& choice, double limit_c) {
    return {{"length_m", numberJson(choice.length_m)},
            {"count", choice.count},
            {"limit_c", numberJson(limit_c)},
            {"lowest_brine_c", numberJson(choice.lowest_brine_c)},
            {"spf_system", numberJson(choice.spf_system)}};
}

Json hybridJson(const HybridOffer& offer) {
    const auto withCo2 = [](const RankedUnit& unit) {
        Json json = unitJson(unit);
        addFigures(json, unit.year, {Figure::Fuel, Figure::Co2});
        return json;
    };
    Json json = withCo2(offer.unit);
    json["boiler_kw"] = numberJson(offer.boiler_kw);
    json["heat_pump_alone"] = offer.alone ? withCo2(*offer.alone) : Json();
    return json;
}

Json rangeJson(Range range) {
    return {{"low", numberJson(range.min)}, {"high", numberJson(range.max)}};
}

Json rangesJson(const LikelyRanges& ranges) {
    constexpr std::array kDoubtKeys{"heat", "efficiency", "prices"};
    constexpr Range kNone{kMissing, kMissing};
    return {{"heating_electricity_kwh", rangeJson(ranges.electricity_kwh)},
            {"spf_system", rangeJson(ranges.spf)},
            {"cost", rangeJson(ranges.cost)},
            {"saving", rangeJson(ranges.saving)},
            {"payback_years", rangeJson(ranges.payback_years.value_or(kNone))},
            {"net_present_value", rangeJson(ranges.net_present_value.value_or(kNone))},
            {"cost_depends_on", kDoubtKeys.at(static_cast<std::size_t>(ranges.of_cost))},
            {"payback_depends_on", kDoubtKeys.at(static_cast<std::size_t>(ranges.of_payback))},
            {"ordinary_cost", numberJson(ranges.ordinary_cost)}};
}

Json gainJson(const Gain& gain) {
    return {{"investment", numberJson(gain.cash.investment)},
            {"saving", numberJson(gain.saving)},
            {"payback_years", optionalJson(gain.cash.payback_years())},
            {"net_present_value", numberJson(gain.cash.netPresentValue())},
            {"less_comfort", gain.is_colder}};
}

Json cashFlowJson(const CashFlow& cash) {
    const std::vector<double> totals = cash.runningTotals();
    Json years = Json::array();
    for (std::size_t year = 0; year < totals.size(); ++year)
        years.push_back({{"year", year},
                         {"bills", numberJson(cash.years[year].bills)},
                         {"upkeep", numberJson(cash.years[year].upkeep)},
                         {"equipment", numberJson(cash.years[year].equipment)},
                         {"discounted_total", numberJson(totals[year])}});
    return years;
}

} // namespace

Json sizingJson(const Sizing& sizing, Emitter emitter) {
    Json json{{"design_heat_load_w", optionalJson(sizing.design_heat_load_w)},
              {"design_outdoor_c", numberJson(sizing.design_outdoor_c)},
              {"lowest_flow_c", sizing.present ? numberJson(sizing.present->flow_c) : Json()},
              {"emitters", Json::array()},
              {"cylinder_l", optionalJson(sizing.cylinder_l)},
              {"ranked_at_flow_c", numberJson(sizing.ranked_flow_c)},
              {"units", Json::array()},
              {"other_units", Json::array()},
              {"borehole", sizing.borehole ? boreholeJson(*sizing.borehole, sizing.brine_limit_c) : Json()},
              {"hybrid", sizing.hybrid ? hybridJson(*sizing.hybrid) : Json()},
              {"warnings", sizing.notes}};
    if (sizing.present)
        json["emitters"].push_back(emittersJson(*sizing.present, emitter));
    for (const EmitterChoice& choice : sizing.larger)
        json["emitters"].push_back(emittersJson(choice, emitter));
    for (const RankedUnit& unit : sizing.units)
        json[unit.fit == UnitFit::Suits ? "units" : "other_units"].push_back(unitJson(unit));
    return json;
}

Json worthJson(const Scenario& scenario, const Summary& summary, const HomeOptions& options) {
    const double years = wholeYearsOf(scenario.simulation.duration_h).value_or(1);
    Json json{{"currency", scenario.tariff.currency}};
    for (const Figure figure : {Figure::HeatingElectricity, Figure::Cost, Figure::Saving})
        json[std::string(specOf(figure).key)] = numberJson(amountOf(summary, figure) / years);
    addFigures(json, summary, {Figure::Investment, Figure::Payback, Figure::NetPresentValue});
    const std::optional<LikelyRanges> ranges = likelyRangesOf(scenario, summary);
    json["likely"] = ranges ? rangesJson(*ranges) : Json();
    for (const Purchase& purchase : purchasesOf(scenario))
        json["parts"].push_back({{"part", purchase.item->key},
                                 {"price", numberJson(purchase.price)},
                                 {"is_quoted", purchase.is_quoted},
                                 {"life_years", purchase.life_years},
                                 {"upkeep_share", numberJson(purchase.upkeep_share)}});
    for (const OptionWorth& worth : options.worths)
        json["options"].push_back({{"option", kHomeOptionKeys.at(static_cast<std::size_t>(worth.option))},
                                   {"label", worth.label},
                                   {"in_scenario", worth.is_present},
                                   {"in_turn", gainJson(worth.in_turn)},
                                   {"alone", gainJson(worth.alone)}});
    if (const std::optional<CashFlow> cash = cashFlowOf(scenario, summary))
        json["cash_flow"] = cashFlowJson(*cash);
    json["warnings"] = options.notes;
    return json;
}

} // namespace thermocline
