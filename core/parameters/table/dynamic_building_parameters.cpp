#include "core/model/building/heating_circuit.h"
#include "core/parameters/table/sections.h"
#include "core/scenario/economics_params.h"
#include "core/scenario/inputs.h"

#include <array>

namespace thermocline {
namespace {

struct MassClass {
    const char* key;
    const char* label;
    double fabric_kj_m2k;
    double floor_kj_m2k;
};

/// The totals are the five classes of ISO 13790, a third of each in the floor.
constexpr auto kMassClasses = std::to_array<MassClass>({{"very_light", "Very light", 53, 27},
                                                        {"light", "Light", 73, 37},
                                                        {"medium", "Medium", 110, 55},
                                                        {"heavy", "Heavy", 173, 87},
                                                        {"very_heavy", "Very heavy", 247, 123}});

BuildingParams withMass(BuildingParams building, const MassClass& mass) {
    building.fabric_kj_m2k = mass.fabric_kj_m2k;
    building.floor_kj_m2k = mass.floor_kj_m2k;
    return building;
}

void addSolarGains(TableBuilder& table, const Clause& is_dynamic) {
    constexpr const char* kShareHelp = "The share of the window area that faces this way. Only the proportions count.";
    table.group(Section::Building, "Sun", {is_dynamic, {"building.window_area_m2"}});
    table.number(FIELD(building.window_shares.south), "Windows to the south", Unitless, kShareRange, kShareHelp)
        .slider(0, 1);
    table.number(FIELD(building.window_shares.east), "To the east", Unitless, kShareRange, kShareHelp).advanced();
    table.number(FIELD(building.window_shares.west), "To the west", Unitless, kShareRange, kShareHelp).advanced();
    table.number(FIELD(building.window_shares.north), "To the north", Unitless, kShareRange, kShareHelp).advanced();
    table.number(FIELD(building.window_g), "Glazing g-value", Unitless, kShareRange,
                 "The share of sunlight that the glass lets in, face on.");
    table.number(FIELD(building.window_clear_share), "Clear share", Unitless, kShareRange,
                 "What frames, curtains and shade leave of the window area.");
    table.group(Section::Building, "Sun", {is_dynamic}, Level::Advanced);
    table.number(FIELD(building.wall_absorptance), "Wall absorptance", Unitless, kShareRange,
                 "The share of sunlight that walls and roof absorb.");
}

HeatingCircuit circuitOf(const RunBasis& run) {
    return {run.scenario.building, run.inputs.design_outdoor_c};
}

void addEmitterSizes(TableBuilder& table) {
    const Clause is_dynamic{"building.model", {"dynamic"}};
    table
        .number(FIELD(building.emitter_dt50_kw), "Radiators at ΔT50", Heat_kw, {0.01, 10'000},
                "The catalogue output of all radiators together, with their water 50 K above the room. Given this, "
                "nothing else resizes them.")
        .inUsUnits("The catalogue output of all radiators together, with their water 90 °F above the room. Given this, "
                   "nothing else resizes them.",
                   "Radiators at ΔT 90 °F")
        .automatic([](const RunBasis& run) { return circuitOf(run).ratedOutput_w() / 1000; })
        .slider(2, 40)
        .when(is_dynamic)
        .when("building.emitter", {"radiators"});
    table
        .number(FIELD(building.underfloor_m2), "Heated floor", Area_m2, {0.1, 100'000},
                "The area with pipes in it. Given this, nothing else resizes it.")
        .automatic([](const RunBasis& run) {
            BuildingParams square_metre = run.scenario.building;
            square_metre.underfloor_m2 = 1;
            return circuitOf(run).designOutput_w() /
                   HeatingCircuit(square_metre, run.inputs.design_outdoor_c).designOutput_w();
        })
        .when(is_dynamic)
        .when("building.emitter", {"underfloor"});
    table
        .number(FIELD(building.underfloor_w_m2k), "Floor output", Transmittance_w_m2k, {0.5, 8},
                "For each kelvin that its water is above the room: about 5 in screed under tiles, less under wood or "
                "carpet.")
        .inUsUnits("For each degree that its water is above the room: about 0.9 in screed under tiles, less under wood "
                   "or carpet.")
        .when("building.underfloor_m2");
    table
        .number(FIELD(building.emitter_kw), "Output at design flow", Heat_kw, {0, 10'000},
                "Whatever that flow is, so a cooler one means larger emitters. Automatic is the design heat load and "
                "a fifth.")
        .automatic([](const RunBasis& run) { return circuitOf(run).designOutput_w() / 1000; })
        .when(is_dynamic)
        .unless("building.emitter_dt50_kw")
        .unless("building.underfloor_m2");
}

} // namespace

void addDynamicBuildingParameters(TableBuilder& table) {
    const Clause is_dynamic{"building.model", {"dynamic"}};
    table.group(Section::Building, "Thermal mass", {is_dynamic});
    table
        .buildingPreset<MassClass>("building.mass", "Construction", kMassClasses, withMass,
                                   "Fills in the heat capacities, from timber frame to solid concrete.")
        .slider(0, kMassClasses.size() - 1);
    table.group(Section::Building, "Thermal mass", {is_dynamic}, Level::Advanced);
    table.number(FIELD(building.fabric_kj_m2k), "Fabric capacity", Capacity_kj_m2k, {10, 2000},
                 "Of walls and ceilings, over the living area.");
    table.number(FIELD(building.floor_kj_m2k), "Floor capacity", Capacity_kj_m2k, {10, 2000},
                 "Of the floors, where underfloor heating lies.");
    table
        .number(FIELD(building.initial_c), "Initial room temperature", Temperature_c, {-30, 50},
                "The masses start in balance with it.")
        .unsetMeans("the set point")
        .automatic([](const RunBasis& run) { return run.scenario.building.setpoint_c; });
    addSolarGains(table, is_dynamic);

    table.group(Section::Building, "Comfort", {is_dynamic});
    table.timer(FIELD(building.setback), "Setback", kEveryNight,
                {"setpoint_c", "Room", Temperature_c, CellKind::Number, {0, 40}, 18},
                "Other room set points for parts of the day or week.");
    table.group(Section::Building, "Comfort", {is_dynamic}, Level::Advanced);
    table.choice(FIELD(building.room_sensor), "Room temperature",
                 {{RoomSensor::Operative, "operative", "Operative"}, {RoomSensor::Air, "air", "Of the air"}},
                 "What the thermostat holds and comfort is judged by. Operative, the mean of air and surfaces, is what "
                 "people feel.");
    table.number(FIELD(building.comfort_band_k), "Comfort band", Difference_k, {0, 10},
                 "A room further below its set point than this counts as too cold.");
    table.number(FIELD(building.overheating_c), "Too warm above", Temperature_c, {15, 50},
                 "A warmer room counts as overheated.");
    table.number(FIELD(building.airing_above_c), "Windows open above", Temperature_c, {15, 50},
                 "People air a warmer room if it is cooler outside.");
    table.number(FIELD(building.airing_changes_per_h), "Airing", Rate_per_h, {0, 20},
                 "The extra air changes with the windows open.");

    table.group(Section::Building, "Likely ranges", {is_dynamic}, Level::Advanced);
    table.about("my-home.md#likely-ranges");
    table.choice(fieldAt("building.loss_from", &EvidenceParams::loss_from), "Heat loss from",
                 {{LossSource::Survey, "survey", "A survey or plans"},
                  {LossSource::Description, "description", "Form, age and area"},
                  {LossSource::Bill, "bill", "A fuel bill"},
                  {LossSource::Log, "log", "The heat pump's log"}},
                 "It sets how wide the likely ranges are, and changes no run.");
}

void addHeatingCircuitParameters(TableBuilder& table) {
    const Clause is_heated{"building.model", {"steady", "dynamic", "profile"}};
    const Clause has_curve{"tank.layout", {"combined", "direct", "buffer"}, {{"building.model", {"dynamic"}}}};
    table.group(Section::Building, "Heating circuit", {is_heated});
    table.about("models.md#heating-circuit");
    table
        .number(FIELD(building.design_outdoor_c), "Design outdoor", Temperature_c, {-50, 15},
                "The cold day that the heating is sized for. Automatic takes it from the weather.")
        .automatic([](const RunBasis& run) { return run.inputs.design_outdoor_c; });
    table.group(Section::Building, "Heating circuit", {is_heated, has_curve});
    table.choice(
        FIELD(building.emitter), "Emitters",
        {{Emitter::Radiators, "radiators", "Radiators"}, {Emitter::Underfloor, "underfloor", "Underfloor heating"}},
        "Radiators warm the room at once; underfloor heating warms the floor, slowly, and with cooler water.");
    table
        .number(FIELD(building.design_flow_c), "Design flow", Temperature_c, {22, 90},
                "The heating curve's flow temperature at the design outdoor temperature.")
        .slider(28, 65);
    addEmitterSizes(table);
    table.group(Section::Building, "Heating circuit", {is_heated, has_curve}, Level::Advanced);
    table
        .number(FIELD(building.radiant_share), "Radiant share", Unitless, kShareRange,
                "Of the radiators' output. 0 for fan convectors and warm air.")
        .when("building.model", {"dynamic"})
        .when("building.emitter", {"radiators"});
    table.number(FIELD(building.min_flow_c), "Least flow temperature", Temperature_c, {10, 90},
                 "The foot of the heating curve.");
    table.number(FIELD(building.design_spread_k), "Design spread", Difference_k, {1, 40},
                 "Flow less return temperature on the design day.");
    table.number(FIELD(building.curve_damping_h), "Outdoor damping", Time_h, {0, 240},
                 "The time constant with which the curve follows the outdoor temperature.");
    table
        .number(FIELD(building.heating_limit_c), "Heating limit", Temperature_c, {0, 60},
                "The heating is off while the outdoor temperature, damped over a day or more, is above this.")
        .when("building.model", {"dynamic"});
}

} // namespace thermocline
