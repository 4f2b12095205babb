#include "core/devices/borehole.h"
#include "core/devices/cooling/cooling_parts.h"
#include "core/devices/pipes_params.h"
#include "core/model/heat_pump/certificate/catalogue.h"

#include <fmt/format.h>

namespace thermocline {
namespace {

using Params = CoolingParams;

Clause coolsThrough(std::vector<std::string> emitters = {"floor", "fan_coils"}) {
    return {"cooling.emitter", std::move(emitters)};
}

void addCoolingEmitters(TableBuilder& table) {
    table
        .number(fieldAt("cooling.flow_c", &Params::flow_c), "Flow", Temperature_c, {5, 25},
                "The coldest water that is made. Automatic is 18 °C for a floor and 7 °C for fan coils.")
        .automatic([](const RunBasis& run) { return coolingOf(run.scenario).wantedFlow_c(); })
        .slider(7, 22);
    table
        .number(fieldAt("cooling.floor_m2", &Params::floor_m2), "Cooled floor", Area_m2, {0.1, 100'000},
                "The area with pipes in it. Automatic is the heated floor if that is given, else 80 % of the living "
                "area.")
        .automatic([](const RunBasis& run) { return cooledFloor_m2(coolingOf(run.scenario), run.scenario.building); })
        .when(coolsThrough({"floor"}));
    table
        .number(fieldAt("cooling.fan_coils_kw", &Params::fan_coils_kw), "Fan coils", Heat_kw, {0.01, 10'000},
                "The sensible output of all together, from air at 27 °C with a flow at 7 °C. Automatic is 40 W/m² of "
                "living area.")
        .automatic([](const RunBasis& run) { return fanCoils_kw(coolingOf(run.scenario), run.scenario.building); })
        .slider(1, 15)
        .when(coolsThrough({"fan_coils"}));
    table
        .flag(fieldAt("cooling.has_drain", &Params::has_drain), "Condensate drain",
              "With a drain and sealed insulation the water may be below the dew point. The moisture that it then "
              "removes is not modelled.")
        .advanced()
        .when(coolsThrough({"fan_coils"}));
    table
        .number(fieldAt("cooling.fan_w_kw", &Params::fan_w_kw), "Fans", Power_w, {0, 500},
                "For each kilowatt of the fan coils' size, at full output.")
        .inUsUnits("For each 3412 BTU/h of the fan coils' size, at full output.")
        .advanced()
        .when(coolsThrough({"fan_coils"}));
    table
        .number(fieldAt("cooling.pump_w", &Params::pump_w), "Pumps", Power_w, {0, 50'000},
                "All that run while it cools. Automatic is the heat pump's own pump and the source pump.")
        .automatic([](const RunBasis& run) { return coolingPumps_w(run.scenario); })
        .advanced();
    table
        .number(fieldAt("cooling.exchanger_k", &Params::exchanger_k), "Exchanger", Difference_k, {0, 15},
                "The water is at least this much warmer than the brine.")
        .advanced()
        .when("cooling.source", {"passive"});
}

void addCoolingControl(TableBuilder& table) {
    table.group(Section::Building, "Cooling: control", {coolsThrough()}, Level::Advanced);
    table.about("cooling.md#heating-and-cooling-take-turns");
    table.number(fieldAt("cooling.band_k", &Params::band_k), "Valve's band", Difference_k, {0.05, 4},
                 "The valve opens evenly across this band, centred on the set point.");
    table
        .number(fieldAt("cooling.above_outdoor_c", &Params::above_outdoor_c), "Cooling season", Temperature_c,
                kAirRange_c,
                "It cools only while the outdoor temperature, damped over a day or more, is above this. Automatic is "
                "the heating limit.")
        .automatic([](const RunBasis& run) { return coolingSeasonFrom_c(run.scenario); });
    table.number(
        fieldAt("cooling.changeover_h", &Params::changeover_h), "Changeover", Time_h, {0, 240},
        "Cooling waits this long after the rooms were heated, and a boost of the rooms after they were cooled.");
    table
        .number(fieldAt("cooling.precool_k", &Params::precool_k), "Pre-cooling", Difference_k, {0, 5},
                "The rooms are cooled this much further in hours where that lowers the coming day's bill. Not with a "
                "battery.")
        .when("control.strategy", {"pv_shift", "mpc"})
        .when("cooling.source", {"compressor"});
}

void addDewPoint(TableBuilder& table) {
    table.group(Section::Building, "Cooling: dew point", {coolsThrough()}, Level::Advanced);
    table.about("cooling.md#the-dew-point");
    table
        .number(fieldAt("cooling.dew_point_c", &Params::dew_point_c), "Dew point", Temperature_c, {-30, 30},
                "Give one for a dry climate, or for rooms with a dehumidifier.")
        .unsetMeans("from the nights");
    table.number(fieldAt("cooling.dew_below_night_k", &Params::dew_below_night_k), "Below the night's low",
                 Difference_k, {0, 20},
                 "Without that, it lies this far below the past day's lowest temperature: 0 K by a cool sea, 8 K on "
                 "dry plains.");
    table.number(fieldAt("cooling.dew_margin_k", &Params::dew_margin_k), "Margin", Difference_k, {-5, 10},
                 "Water that must stay dry is kept this far above the dew point.");
}

void addCoolingUnit(TableBuilder& table) {
    std::vector<std::string> certified;
    for (const CatalogueUnit& unit : heatPumpCatalogue())
        if (!unit.certificate.cooling.empty())
            certified.push_back(unit.key);
    table.group(Section::HeatPump, "In reverse, for cooling", {{"cooling.source", {"compressor"}}}, Level::Advanced);
    table.about("cooling.md#the-unit-in-reverse");
    table
        .number(fieldAt("cooling.size_kw", &Params::size_kw), "Generic size", Heat_kw, {0.1, 2000},
                "For a unit with no cooling points: its output at 35 °C outdoors with 7 °C water. Automatic follows "
                "its heating output.")
        .automatic([](const RunBasis& run) { return usualCoolingSize_kw(run.scenario.heat_pump); })
        .unless("heat_pump.unit", certified)
        .unless("cooling.points");
    table.table(
        fieldAt("cooling.points", &Params::points), "Own cooling points",
        {{"outdoor_c", "Outdoor", Temperature_c, CellKind::Number, {0, 55}, 35},
         {"water_c", "Water", Temperature_c, CellKind::Number, {3, 25}, 18},
         {"cooling_kw", "Cooling", Heat_kw, CellKind::Number, {0.05, 5000}, 6},
         {"eer", "EER", Unitless, CellKind::Number, {1, 40}, 4.5}},
        [](const CoolingPoint& point) {
            return TableBuilder::Cells{point.outdoor_c, point.water_c, point.cooling_kw, point.eer};
        },
        [](const TableBuilder::Cells& cells) {
            return CoolingPoint{cells[0], cells[1], cells[2], cells[3]};
        },
        "In place of the catalogue's or the generic ones. The largest is taken as full output, and below the "
        "smallest it cycles. For a ground unit, give the brine's temperature as the outdoor one.");
    table
        .number(fieldAt("cooling.cycling_degradation", &Params::cycling_degradation), "Cycling degradation", Unitless,
                kShareRange, "The certificate's Cdc at 20 °C; 1 for no loss.")
        .when("cooling.points");
}

} // namespace

double coolingPumps_w(const Scenario& scenario) {
    return coolingOf(scenario).pump_w.value_or(scenario.heat_pump.pump_w +
                                               scenario.added.get<PipesParams>().source_pump_w);
}

double lowestCoolingSetpoint_c(const Scenario& scenario) {
    double heated_c = scenario.building.setpoint_c;
    for (const TimedValue& period : scenario.building.setback)
        heated_c = std::max(heated_c, period.value);
    return heated_c + (DynamicBuilding::kValveBand_k + coolingOf(scenario).band_k) / 2 + kDeadBand_k;
}

void addCoolingParameters(TableBuilder& table) {
    table.group(Section::Building, "Cooling", {{"building.model", {"dynamic"}}});
    table.about("cooling.md");
    table.choice(fieldAt("cooling.emitter", &Params::emitter), "Cooling through",
                 {{CoolingEmitter::None, "none", "No cooling"},
                  {CoolingEmitter::Floor, "floor", "The floor"},
                  {CoolingEmitter::FanCoils, "fan_coils", "Fan coils"}},
                 "A floor is gentle and must stay above the dew point; fan coils are quick. Moisture removal is not "
                 "modelled.");
    table.group(Section::Building, "Cooling", {coolsThrough()});
    table.about("cooling.md");
    table.choice(fieldAt("cooling.source", &Params::source), "Cold from",
                 {{CoolingSource::Compressor, "compressor", "The heat pump in reverse"},
                  {CoolingSource::Passive, "passive", "The borehole, passively"}},
                 "Passive cooling runs only the pumps, and warms the ground for the winter.");
    table
        .number(fieldAt("cooling.setpoint_c", &Params::setpoint_c), "Cool to", Temperature_c, {15, 40},
                "The room temperature that the cooling holds.")
        .slider(22, 28);
    addCoolingEmitters(table);
    addCoolingControl(table);
    addDewPoint(table);
    addCoolingUnit(table);
}

void checkCooling(const Scenario& scenario, std::vector<FieldMessage>& problems) {
    const CoolingParams& cooling = coolingOf(scenario);
    const BuildingParams& building = scenario.building;
    if (const double lowest_c = lowestCoolingSetpoint_c(scenario); cooling.setpoint_c < lowest_c - 1e-9)
        problems.push_back({"cooling.setpoint_c",
                            fmt::format("Heating and cooling would work against each other. Cool to {:.4g} °C or more, "
                                        "or lower the heating's set points.",
                                        lowest_c)});
    if (cooling.source == CoolingSource::Passive && !hasBorehole(scenario))
        problems.push_back({"cooling.source", "Passive cooling needs a borehole. Give borehole.length_m and a ground "
                                              "unit, or cool with the heat pump in reverse."});
    if (cooling.emitter != CoolingEmitter::Floor)
        return;
    if (building.emitter == Emitter::Underfloor && coolingSeasonFrom_c(scenario) < building.heating_limit_c)
        problems.push_back({"cooling.above_outdoor_c",
                            fmt::format("The floor's pipes hold warm water all through the heating season, so the "
                                        "cooling season cannot begin below the heating limit, {:.4g} °C.",
                                        building.heating_limit_c)});
    if (cooling.floor_m2.value_or(0) > building.living_area_m2)
        problems.push_back({"cooling.floor_m2", fmt::format("The cooled floor cannot be larger than the living area, "
                                                            "{:.4g} m².",
                                                            building.living_area_m2)});
}

} // namespace thermocline
