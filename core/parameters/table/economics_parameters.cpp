#include "core/parameters/costs.h"
#include "core/parameters/table/sections.h"

#include <fmt/format.h>

namespace thermocline {
namespace {

using Economics = EconomicsParams;
constexpr Range kMoney{0, 1e12};

Clause isCostedClause() {
    return {"economics.years"};
}

/// One of an item's terms, under the condition that the scenario has the item.
Row addTerm(TableBuilder& table, const CostItem& item, const char* name, std::optional<double> ItemTerms::*member,
            const std::string& label, const char* help) {
    Row row = table.add(fmt::format("economics.{}.{}", item.key, name), label.c_str(), ValueKind::Number, help)
                  .unsetMeans("automatic");
    row->get = [&item, member](const Scenario& scenario) {
        const std::optional<double> value = termsOf(item, scenario).*member;
        return value ? Value(*value) : Value();
    };
    row->set = [&item, member](Scenario& scenario, const Value& value) {
        const double* number = std::get_if<double>(&value);
        ItemTerms terms = termsOf(item, scenario);
        terms.*member = number != nullptr ? std::optional(*number) : std::nullopt;
        if (member == &ItemTerms::price && !item.size_path.empty())
            terms.for_size = number != nullptr ? std::optional(sizeOf(item, scenario)) : std::nullopt;
        setTerms(item, scenario, terms);
    };
    if (!item.size_path.empty() && &item != &heatPumpItem()) // which every model has, with or without size_kw
        row.when(std::string(item.size_path));
    return row;
}

void addPrice(TableBuilder& table, const CostItem& item) {
    Row row = addTerm(table, item, "price", &ItemTerms::price, std::string(item.label),
                      "Fitted, with tax and before any grant. Automatic is a round estimate: put in your quotation.");
    row.automatic([&item](const RunBasis& run) { return priceOf(item, run.scenario); });
    row->quantity = Money;
    row->range = kMoney;
}

void addDetails(TableBuilder& table, const CostItem& item) {
    table.group(Section::Tariff, fmt::format("{}: life and upkeep", item.label), {isCostedClause()}, Level::Advanced);
    table.about("my-home.md#is-it-worth-it");
    if (!item.size_path.empty())
        addTerm(table, item, "for_size", &ItemTerms::for_size, "Quoted for a size of",
                "Giving a price sets this to the size in use. Other sizes then cost more or less, in step with the "
                "default prices.")
            .unsetMeans("any")
            .when(fmt::format("economics.{}.price", item.key))
            ->range = {0, 1e9};
    Row life = addTerm(table, item, "life_years", &ItemTerms::life_years, "Life",
                       "After so many whole years it is bought again.");
    life.automatic([&item](const RunBasis&) { return item.life_years; });
    life->quantity = Time_years;
    life->range = {1, 100};
    addTerm(table, item, "upkeep_share", &ItemTerms::upkeep_share, "Upkeep",
            "Servicing and repairs each year, as a share of the price.")
        .automatic([&item](const RunBasis&) { return item.upkeep_share; })
        ->range = kShareRange;
}

void addTermsOfComparison(TableBuilder& table) {
    constexpr Range kRate{-0.2, 0.5};
    table.group(Section::Tariff, "Investment");
    table.about("my-home.md#is-it-worth-it");
    table
        .number(fieldAt("economics.years", &Economics::years), "Look ahead", Time_years, {1, 60},
                "Give a number of whole years, such as 20, to weigh the investment against keeping the boiler.")
        .unsetMeans("not costed");
    table.group(Section::Tariff, "Investment", {isCostedClause()});
    table.number(fieldAt("economics.grant", &Economics::grant), "Grant", Money, kMoney,
                 "Paid once, and never more than the price.");
    table.number(fieldAt("economics.discount_rate", &Economics::discount_rate), "Discount rate", Unitless, kRate,
                 "What the money could earn above inflation: 0.03 is 3 % a year.");
    table.number(fieldAt("economics.electricity_growth", &Economics::electricity_growth), "Electricity price growth",
                 Unitless, kRate, "Above inflation: 0.01 is 1 % a year. Feed-in and the standing charge follow it.");
    table.number(fieldAt("economics.fuel_growth", &Economics::fuel_growth), "Fuel price growth", Unitless, kRate,
                 "Above inflation: 0.01 is 1 % a year.");

    table.group(Section::Tariff, "What is there now", {isCostedClause()});
    table.about("my-home.md#is-it-worth-it");
    table.number(fieldAt("economics.boiler.years_left", &Economics::boiler_years_left), "Boiler lasts another",
                 Time_years, {0, 60}, "If it is kept, a new one is bought after that. 0 if it must be replaced now.");
    table
        .number(fieldAt("economics.kept_radiators_kw", &Economics::kept_radiators_kw), "Radiators now", Heat_kw,
                {0, 10'000}, "At ΔT50. What the scenario has beyond these is paid for.")
        .unsetMeans("all of them")
        .when("building.emitter_dt50_kw");
    table
        .flag(fieldAt("economics.has_pv_already", &Economics::has_pv_already), "The PV is already there",
              "Then neither its price nor what it saves with the boiler counts.")
        .when("pv.peak_kw");
    table
        .number(fieldAt("economics.flat_price_per_kwh", &Economics::flat_price_per_kwh), "Flat price now",
                Price_per_kwh, {-10'000, 10'000},
                "What electricity costs if the boiler is kept, and with it the flat tariff.")
        .unsetMeans("the mean")
        .when("tariff.model", {"time_of_use", "file"});
}

} // namespace

void addEconomicsParameters(TableBuilder& table) {
    addTermsOfComparison(table);
    table.group(Section::Tariff, "Prices of the parts", {isCostedClause()});
    table.about("my-home.md#is-it-worth-it");
    for (const CostItem& item : costItems())
        addPrice(table, item);
    addPrice(table, boilerItem());
    table
        .number(fieldAt("economics.price_level", &Economics::price_level), "Price level", Unitless, {0, 1e6},
                "Multiplies the default prices, which are in euros. Automatic is the exchange rate of the currency.")
        .automatic([](const RunBasis& run) { return priceLevelOf(run.scenario); });
    for (const CostItem& item : costItems())
        addDetails(table, item);
    addDetails(table, boilerItem());
}

} // namespace thermocline
