#include "core/model/heat_pump/certificate/catalogue.h"
#include "core/model/heat_pump/heat_pump.h"
#include "core/parameters/table/sections.h"

#include <fmt/format.h>

namespace thermocline {
namespace {

void addFixedCondenser(TableBuilder& table) {
    const Clause selected{"heat_pump.model", {"fixed_condenser"}};
    table.group(Section::HeatPump, "Condenser", {selected});
    table
        .number(FIELD(heat_pump.condenser_c), "Condenser temperature", Temperature_c, kWaterRange_c,
                "The tank can come close to this temperature but never pass it.")
        .slider(35, 80);
    table
        .number(FIELD(heat_pump.exchanger_u_w_m2k), "Exchanger U-value", Transmittance_w_m2k, {0, 20'000},
                "From the condenser to the water.")
        .slider(50, 1000);
    table
        .number(FIELD(heat_pump.exchanger_area_m2), "Exchanger area", Area_m2, {0, 1000},
                "With the U-value, it sets the heat pump's output.")
        .slider(0.2, 5);

    table.group(Section::HeatPump, "COP = a + b / (reference − outdoor)", {selected});
    table.choice(
        FIELD(heat_pump.cop.source), "Curve from",
        {{CopSource::Coefficients, "coefficients", "Coefficients"}, {CopSource::Points, "points", "Fit to points"}},
        "Give a and b, or measured points to fit them to.");
    table.number(FIELD(heat_pump.cop.a), "a", Unitless, {-100, 100}, "The constant term.")
        .when("heat_pump.cop.source", {"coefficients"});
    table
        .number(FIELD(heat_pump.cop.b_k), "b", Difference_k, {-10'000, 10'000},
                "The term that is divided by the temperature lift.")
        .when("heat_pump.cop.source", {"coefficients"});
    table.number(FIELD(heat_pump.cop.reference_c), "Reference", Temperature_c, kWaterRange_c,
                 "The condensing temperature that the curve's data were measured at.");
    table
        .number(FIELD(heat_pump.cop.data_min_c), "Data from", Temperature_c, kAirRange_c,
                "The coldest outdoor temperature behind a and b. Running below it gets a warning.")
        .advanced()
        .when("heat_pump.cop.source", {"coefficients"});
    table
        .number(FIELD(heat_pump.cop.data_max_c), "Data up to", Temperature_c, kAirRange_c,
                "The warmest outdoor temperature behind a and b. Running above it gets a warning.")
        .advanced()
        .when("heat_pump.cop.source", {"coefficients"});
    table
        .table(
            FIELD(heat_pump.cop.points), "Points",
            {{"outdoor_c", "Outdoor", Temperature_c, CellKind::Number, kAirRange_c, 7},
             {"cop", "COP", Unitless, CellKind::Number, {0.1, 30}, 3}},
            [](const CopPoint& point) {
                return TableBuilder::Cells{point.outdoor_c, point.cop};
            },
            [](const TableBuilder::Cells& cells) {
                return CopPoint{cells[0], cells[1]};
            },
            "Measured COP against outdoor temperature, at two temperatures or more.")
        .when("heat_pump.cop.source", {"points"});
}

/// The generic units, the catalogue by maker, then the user's own.
std::vector<Option> unitOptions(bool generic_only) {
    std::vector<Option> options;
    for (const CatalogueUnit& unit : heatPumpCatalogue())
        if (unit.isGeneric())
            options.push_back({unit.key, unit.certificate.name});
    if (generic_only)
        return options;
    for (const CatalogueUnit& unit : heatPumpCatalogue())
        if (!unit.isGeneric())
            options.push_back({unit.key, fmt::format("{} ({})", unit.certificate.name, traitsOf(unit))});
    options.push_back({kOwnUnit, "Own test points"});
    return options;
}

void addUnitAndSize(TableBuilder& table) {
    table
        .choice(FIELD(heat_pump.unit), "Unit", unitOptions(false),
                "A certified unit, a typical one of any size, or your own test points.")
        .when("heat_pump.model", {"datasheet"});
    std::vector<std::string> generic;
    for (const Option& option : unitOptions(true))
        generic.push_back(option.key);
    Row size = table
                   .number(FIELD(heat_pump.size_kw), "Size", Heat_kw, {0.1, 2000},
                           "The greatest output at 35 °C flow, from air at −7 °C or brine at 0 °C. For components in "
                           "air it holds at the default defrost loss; a larger loss leaves less.")
                   .slider(2, 20);
    size->conditions.push_back({"heat_pump.model", {"datasheet", "component"}});
    size->conditions.push_back({.path = "heat_pump.unit", .keys = generic, .holds_if_unused = true});
}

void addOwnUnit(TableBuilder& table) {
    table.group(Section::HeatPump, "Own unit", {{"heat_pump.unit", {kOwnUnit}}});
    table.about("heat-pumps.md#own-points");
    table.text(FIELD(heat_pump.own.name), "Name", "The unit's name, for plots.");
    table.choice(FIELD(heat_pump.own.medium), "Tested with",
                 {{SourceMedium::Air, "air", "Air"}, {SourceMedium::Brine, "brine", "Brine or water"}},
                 "What the source temperatures of the points refer to.");
    table.flag(FIELD(heat_pump.own.modulates), "Modulates",
               "An inverter varies its output. Otherwise it is on or off.");
    table
        .flag(FIELD(heat_pump.own.includes_defrost), "Points include defrost",
              "Those of EN 14511 and EN 14825 do. Otherwise the defrost loss is taken off them.")
        .when("heat_pump.own.medium", {"air"});
    table.number(FIELD(heat_pump.own.highest_flow_c), "Highest flow", Temperature_c, {25, 95},
                 "The hottest water it can give.");
    table.number(FIELD(heat_pump.own.standby_w), "Standby power", Power_w, {0, 10'000}, "Drawn while it rests.");
    table.table(
        FIELD(heat_pump.own.points), "Test points",
        {{"source_c", "Source", Temperature_c, CellKind::Number, {-40, 45}, 7},
         {"flow_c", "Flow", Temperature_c, CellKind::Number, {15, 90}, 35},
         {"heat_kw", "Heat", Heat_kw, CellKind::Number, {0.05, 5000}, 8},
         {"cop", "COP", Unitless, CellKind::Number, {1, 20}, 4.5},
         {"load", "Load", Unitless, CellKind::Choice, {0, 1}, 1, {{"part", "Part"}, {"full", "Full"}}}},
        [](const TestPoint& point) {
            return TableBuilder::Cells{point.source_c, point.flow_c, point.heat_kw, point.cop,
                                       point.is_full_load ? 1.0 : 0.0};
        },
        [](const TableBuilder::Cells& cells) {
            return TestPoint{cells[0], cells[1], cells[2], cells[3], cells[4] > 0};
        },
        "Output and COP as measured. One point is enough; more, over a wide range, are better.");
}

void addLinearHeatPump(TableBuilder& table) {
    table.group(Section::HeatPump, "Heat = a × source + b, in kelvin", {{"heat_pump.model", {"linear"}}});
    table.number(FIELD(heat_pump.linear.a_kw_k), "a", Conductance_kw_k, {0, 100},
                 "More heat for each kelvin of the source.");
    table.number(FIELD(heat_pump.linear.b_kw), "b", Power_kw, {-30'000, 2000}, "The line's heat at 0 K.")
        .inUsUnits("The line's heat at absolute zero.");
    table.number(FIELD(heat_pump.linear.coil_kw_k), "Coil hA", Conductance_kw_k, {0.01, 1000},
                 "The condenser is warmer than the water by the heat over this.");
    table.group(Section::HeatPump, "Electricity = c × condenser + d, in kelvin", {{"heat_pump.model", {"linear"}}});
    table.number(FIELD(heat_pump.linear.c_kw_k), "c", Conductance_kw_k, {0, 100},
                 "More electricity for each kelvin of the condenser.");
    table.number(FIELD(heat_pump.linear.d_kw), "d", Power_kw, {-30'000, 2000}, "The line's electricity at 0 K.")
        .inUsUnits("The line's electricity at absolute zero.");
}

void addComponentHeatPump(TableBuilder& table) {
    table.group(Section::HeatPump, "Components", {{"heat_pump.model", {"component"}}});
    table
        .number(FIELD(heat_pump.component.peak_efficiency), "Compressor efficiency", Unitless, {0.2, 0.85},
                "Its COP over Carnot's between evaporating and condensing temperature, at its best speed.")
        .slider(0.45, 0.75);
    table
        .number(FIELD(heat_pump.component.least_speed), "Least speed", Unitless, {0.01, 1},
                "As a share of full speed. For less heat it must cycle.")
        .slider(0.1, 0.6);
    table
        .number(FIELD(heat_pump.component.evaporator_k), "Evaporator difference", Difference_k, {0, 30},
                "How far below the source it evaporates when it takes up as much heat as the unit's size.")
        .advanced();
    table
        .number(FIELD(heat_pump.component.condenser_k), "Condenser difference", Difference_k, {0, 30},
                "How far above the flow it condenses when it gives as much heat as the unit's size.")
        .advanced();
    table
        .number(FIELD(heat_pump.component.auxiliary_share), "Auxiliary power", Unitless, {0, 0.2},
                "Inverter, fan and pumps while it runs, as a share of the unit's size.")
        .advanced();
}

/// Holds if the source is the ground, or would be if it were left to the unit.
Clause drawsOnBrine() {
    Clause brine_unit{"heat_pump.unit"};
    for (const CatalogueUnit& unit : heatPumpCatalogue())
        if (unit.certificate.medium == SourceMedium::Brine)
            brine_unit.keys.push_back(unit.key);
    return {"heat_pump.source",
            {"ground"},
            {{"heat_pump.model", {"linear"}}, brine_unit, {"heat_pump.own.medium", {"brine"}}}};
}

void addSourceAndLimits(TableBuilder& table) {
    const Clause selected{"heat_pump.model", {"linear", "datasheet", "component"}};
    table.group(Section::HeatPump, "Source", {selected});
    table.about("heat-pumps.md#source-and-limits");
    table.choice(FIELD(heat_pump.source), "Heat from",
                 {{HeatSourceKind::Automatic, "automatic", "As the unit is built"},
                  {HeatSourceKind::Air, "air", "Outdoor air"},
                  {HeatSourceKind::Ground, "ground", "Ground"},
                  {HeatSourceKind::Constant, "constant", "A constant temperature"}},
                 "Left to the unit, brine units and the linear model use the ground, and all others outdoor air.");
    table
        .number(FIELD(heat_pump.source_c), "Source temperature", Temperature_c, {-40, 45},
                "Of the air, brine or groundwater that enters the unit.")
        .slider(-10, 25)
        .when("heat_pump.source", {"constant"});
    table
        .number(FIELD(heat_pump.ground_drop_k), "Brine below mean air", Difference_k, {-10, 20},
                "How far the brine's yearly mean lies below the outdoor air's.")
        .advanced()
        .when("heat_pump.source", {"automatic", "ground"})
        .when(drawsOnBrine())
        .unless("borehole.length_m");
    table
        .number(FIELD(heat_pump.ground_swing_k), "Brine swing", Difference_k, {0, 15},
                "How far the brine falls below its mean in late winter.")
        .advanced()
        .when("heat_pump.source", {"automatic", "ground"})
        .when(drawsOnBrine())
        .unless("borehole.length_m");

    table.group(Section::HeatPump, "Limits and losses", {selected}, Level::Advanced);
    table.about("heat-pumps.md#source-and-limits");
    table
        .number(FIELD(heat_pump.highest_flow_c), "Flow limit", Temperature_c, {25, 95},
                "Output is cut back to stay at or below this flow temperature.")
        .unsetMeans("the unit's")
        .automatic([](const RunBasis& run) { return run.heat_pump.highestFlow_c(); });
    table
        .number(FIELD(heat_pump.lowest_source_c), "Source limit", Temperature_c, {-70, 30},
                "Below this the unit stops.")
        .unsetMeans("the unit's")
        .automatic([](const RunBasis& run) { return run.heat_pump.lowestSource_c(); });
    table
        .number(FIELD(heat_pump.least_output_kw), "Least output", Heat_kw, {0.01, 2000},
                "For less heat a modulating unit must cycle.")
        .unsetMeans("the unit's")
        .automatic([](const RunBasis& run) {
            const std::optional<double> least_w = run.heat_pump.leastOutput_w();
            return least_w ? std::optional(*least_w / 1000) : std::nullopt;
        })
        .when("heat_pump.model", {"datasheet"});
    table.number(FIELD(heat_pump.standby_w), "Standby", Power_w, {0, 10'000}, "Drawn while the compressor rests.")
        .unsetMeans("the unit's")
        .automatic([](const RunBasis& run) { return run.heat_pump.standby_w(); });
    table.number(FIELD(heat_pump.pump_w), "Pumps", Power_w, {0, 50'000},
                 "Circulation pumps that run with the compressor and are not part of its COP.");
    table
        .number(FIELD(heat_pump.defrost_loss), "Defrost loss", Unitless, {0, 0.4},
                "The share of heat lost in air at 0 to 2 °C; none is lost from 7 °C up. Test points that include "
                "defrost ignore it.")
        .when("heat_pump.model", {"datasheet", "component"});
    table
        .number(FIELD(heat_pump.cop_factor), "COP factor", Unitless, {0.2, 2},
                "The COP as installed over that of the test points, with the source at 7 °C. Calibration finds it.")
        .when("heat_pump.model", {"datasheet"});
    table
        .number(FIELD(heat_pump.cop_tilt_per_k), "COP tilt", Coefficient_per_k, {-0.06, 0.06},
                "The share by which that factor grows for each degree of the source, between −7 and 12 °C.")
        .when("heat_pump.model", {"datasheet"});
}

} // namespace

void addHeatPumpParameters(TableBuilder& table) {
    table.group(Section::HeatPump, "Heat pump");
    table.choice(
        FIELD(heat_pump.model), "Model",
        {{HeatPumpModel::FixedCondenser, "fixed_condenser", "Fixed condenser", "heat-pumps.md#fixed-condenser"},
         {HeatPumpModel::Linear, "linear", "Linear", "heat-pumps.md#linear-model"},
         {HeatPumpModel::Datasheet, "datasheet", "Datasheet", "heat-pumps.md#datasheet-model"},
         {HeatPumpModel::Component, "component", "Components", "heat-pumps.md#component-model"}},
        "Datasheet follows a real unit's test points. The others are the models of three papers: a condenser at "
        "one temperature, two straight lines, and a compressor with its heat exchangers.");
    addUnitAndSize(table);
    addFixedCondenser(table);
    addOwnUnit(table);
    addLinearHeatPump(table);
    addComponentHeatPump(table);
    addSourceAndLimits(table);
}

} // namespace thermocline
