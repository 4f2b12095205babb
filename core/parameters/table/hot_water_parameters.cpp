#include "core/parameters/table/sections.h"

namespace thermocline {
namespace {

void addPoissonDraws(TableBuilder& table) {
    constexpr Range kFlow_kg_s{0, 50};
    table.group(Section::HotWater, "Random draws", {{"hot_water.model", {"poisson"}}});
    table.number(FIELD(hot_water.events_per_day), "Draws a day", Unitless, {0, 1000}, "The mean of a Poisson count.")
        .slider(0, 20);
    table.number(FIELD(hot_water.mean_duration_s), "Mean duration", Time_s, {1, 7200},
                 "Durations are exponentially distributed.");
    table.number(FIELD(hot_water.flow_min_kg_s), "Least flow", Flow_kg_s, kFlow_kg_s,
                 "Each draw's flow is uniform between the least and the greatest.");
    table.number(FIELD(hot_water.flow_max_kg_s), "Greatest flow", Flow_kg_s, kFlow_kg_s,
                 "A shower takes about 0.15 kg/s.");
    table.number(FIELD(hot_water.morning_h), "Morning peak", Time_h, {0, 24}, "The mean start of a morning draw.");
    table.number(FIELD(hot_water.evening_h), "Evening peak", Time_h, {0, 24}, "The mean start of an evening draw.");
    table.number(FIELD(hot_water.spread_h), "Spread", Time_h, {0, 12},
                 "The standard deviation of starts around each peak.");
    table.number(FIELD(hot_water.morning_share), "Morning share", Unitless, kShareRange,
                 "The chance that a draw belongs to the morning.");
}

void addHouseholdDraws(TableBuilder& table) {
    table.group(Section::HotWater, "Hot water", {{"hot_water.model", {"household"}}});
    table
        .number(FIELD(hot_water.occupants), "Occupants", Unitless, {0, 500},
                "Each adds random taps, showers and baths.")
        .slider(1, 8);
    table
        .number(FIELD(hot_water.litres_per_person), "Use per person", Flow_l_day, {0, 300},
                "The mean, as it leaves the tap.")
        .slider(15, 100);
    table
        .flag(FIELD(hot_water.same_each_day), "Same amount each day",
              "Draws keep their random times, but every day has the mean volume. It suits a comparison with measured "
              "days, and hides the heavy days on which a tank runs cold.")
        .advanced();

    table.group(Section::HotWater, "Hot water", {{"hot_water.model", {"tapping_cycle"}}});
    table.choice(FIELD(hot_water.cycle), "Load profile",
                 {{TappingCycle::S, "s", "S: 2.1 kWh a day"},
                  {TappingCycle::M, "m", "M: 5.845 kWh a day"},
                  {TappingCycle::L, "l", "L: 11.655 kWh a day"},
                  {TappingCycle::XL, "xl", "XL: 19.07 kWh a day"}},
                 "The same draws every day, as on a water heater's energy label.");

    table.group(Section::HotWater, "Hot water", {{"hot_water.model", {"file"}}});
    table.dataFile(FIELD(hot_water.file), DataKind::HotWater, "File",
                   "A DHWcalc file, or a table of times and flows or volumes.");
    table
        .number(FIELD(hot_water.yearly_l), "Scale to", Flow_l_year, {0, 1e9},
                "Scales the file's draws to this yearly total.")
        .unsetMeans("as written");
}

} // namespace

void addHotWaterParameters(TableBuilder& table) {
    table.group(Section::HotWater, "Hot water");
    table.choice(
        FIELD(hot_water.model), "Model",
        {{HotWaterModel::None, "none", "No hot water", "models.md#hot-water"},
         {HotWaterModel::Constant, "constant", "Constant flow", "models.md#given-draws"},
         {HotWaterModel::Poisson, "poisson", "Random draws (Poisson)", "models.md#random-draws"},
         {HotWaterModel::Household, "household", "Household", "models.md#household-draws"},
         {HotWaterModel::TappingCycle, "tapping_cycle", "Tapping cycle (EN 16147)", "models.md#tapping-cycles"},
         {HotWaterModel::File, "file", "From a file", "models.md#given-draws"}},
        "When hot water is drawn, and how much.");
    table.number(FIELD(hot_water.flow_l_min), "Flow", Flow_l_min, {0, 3000}, "Drawn from start to end.")
        .when("hot_water.model", {"constant"});
    addPoissonDraws(table);
    addHouseholdDraws(table);

    table.group(Section::HotWater, "Temperatures");
    table.about("models.md#hot-water");
    table.number(FIELD(hot_water.inlet_c), "Mains water", Temperature_c, {0, 60},
                 "The cold water that replaces what is drawn.");
    table.number(FIELD(hot_water.inlet_swing_k), "Seasonal swing", Difference_k, {0, 15},
                 "Mains water is this much colder in late winter, and warmer in late summer.");
    table.group(Section::HotWater, "Temperatures",
                {{"hot_water.model", {"constant", "poisson", "household", "tapping_cycle", "file"}}});
    table
        .number(FIELD(hot_water.tap_c), "Mixing tap", Temperature_c, {20, 100},
                "Flows are then of water at this temperature, blended from the tank and the mains. What the tank "
                "cannot reach is unmet.")
        .unsetMeans("none")
        .automatic([](const RunBasis& run) { return run.scenario.hot_water.mixingTap_c(); });
    table
        .number(FIELD(hot_water.minimum_c), "Usable from", Temperature_c, {20, 100},
                "Cooler water is not usable, and the heat it lacks is unmet. Households and tapping cycles mix to this "
                "unless a tap is set.")
        .advanced();
}

} // namespace thermocline
