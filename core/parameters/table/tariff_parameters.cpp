#include "core/parameters/table/sections.h"

namespace thermocline {

void addTariffParameters(TableBuilder& table) {
    table.group(Section::Tariff, "Electricity price");
    table
        .choice(FIELD(tariff.model), "Model",
                {{TariffModel::Flat, "flat", "Flat"},
                 {TariffModel::TimeOfUse, "time_of_use", "Time of use"},
                 {TariffModel::File, "file", "Price file"}},
                "What a kilowatt-hour from the grid costs, and when.")
        .about("models.md#tariff");
    table.text(
        FIELD(tariff.currency), "Currency",
        "A label for all prices and costs. A price file in another currency needs the exchange rate as its scale.");
    table
        .number(FIELD(tariff.price_per_kwh), "Price", Price_per_kwh, kPriceRange,
                "With time of use, the price outside the listed periods.")
        .slider(0, 0.6)
        .when("tariff.model", {"flat", "time_of_use"});
    table
        .timer(FIELD(tariff.periods), "Periods", kEveryNight,
               {"price_per_kwh", "Price", Price_per_kwh, CellKind::Number, kPriceRange, 0.2},
               "Other prices for parts of the day or week. Where two overlap, the later row wins.")
        .when("tariff.model", {"time_of_use"});

    table.group(Section::Tariff, "Electricity price", {{"tariff.model", {"file"}}});
    table.dataFile(FIELD(tariff.file), DataKind::Price, "File",
                   "ENTSO-E, SMARD, Energy-Charts, Octopus Agile, or a table of times and prices.");
    table.number(FIELD(tariff.adder_per_kwh), "Fixed adder", Price_per_kwh, kPriceRange,
                 "Taxes and grid fees, added after scaling.");
    table.number(FIELD(tariff.scale), "Scale", Unitless, {0, 10'000},
                 "Multiplies the file's prices, such as by 1.19 for VAT.");
    table
        .number(FIELD(tariff.mean_per_kwh), "Scale to a mean of", Price_per_kwh, kPriceRange,
                "In place of the scale: the factor at which the run's mean price, adder included, is this.")
        .unsetMeans("not used");

    table.group(Section::Tariff, "Grid");
    table.number(FIELD(tariff.feed_in_per_kwh), "Feed-in", Price_per_kwh, kPriceRange, "Paid for what is exported.");
    table.number(FIELD(tariff.standing_per_day), "Standing charge", Price_per_day, kStandingRange,
                 "Paid whatever is used.");
    table.number(FIELD(tariff.export_limit_kw), "Export limit", Power_kw, {0, 100'000}, "PV beyond it is curtailed.")
        .unsetMeans("none");
    table
        .number(
            FIELD(tariff.import_limit_kw), "Import limit", Power_kw, {0.1, 100'000},
            "Of the fuse or the contract. Car, battery and backup heater give way to it; what still passes is counted.")
        .unsetMeans("none");
    table.number(FIELD(tariff.co2_kg_kwh), "CO₂ factor", Emission_kg_kwh, {0, 5},
                 "For imports. Exports earn no credit.");
    table.number(FIELD(tariff.primary_energy_factor), "Primary energy factor", Unitless, {0, 10},
                 "For imports. Exports earn no credit.");
}

} // namespace thermocline
