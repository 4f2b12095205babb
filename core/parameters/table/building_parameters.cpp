#include "core/parameters/table/building_ages.h"
#include "core/parameters/table/building_forms.h"
#include "core/parameters/table/building_types.h"
#include "core/parameters/table/sections.h"

namespace thermocline {
namespace {

/// The order of the rows is the order in which they are applied.
void addPresets(TableBuilder& table) {
    table
        .buildingPreset("building.type", "Type", buildingTypes(), withType,
                        "Fills in a whole building and its set point. A form or an age, and keys given beside it, "
                        "override it.")
        .slider(0, static_cast<double>(buildingTypes().size() - 1));
    table.buildingPreset("building.built", "Built", buildingAges(), withAge,
                         "Fills in U-values, thermal bridges and air changes as built in England then, with double "
                         "glazing. Lower those that have been insulated since.");
    table.buildingPreset("building.form", "Form", buildingForms(), withForm,
                         "Fills in areas, volume and gains from the living area. They follow it until you give one of "
                         "your own.");
    table
        .number(FIELD(building.living_area_m2), "Living area", Area_m2, kLivingArea_m2,
                "All heated floors together. It sets the thermal mass and, with a form, the size of the envelope.")
        .slider(30, 300)
        ->set = [](Scenario& scenario, const Value& value) {
        const BuildingForm* form = formOf(scenario.building);
        scenario.building.living_area_m2 = std::get<double>(value);
        if (form != nullptr)
            scenario.building = withForm(scenario.building, *form);
    };
}

void addEnvelope(TableBuilder& table, const Clause& has_envelope) {
    constexpr Range kArea_m2{0, 100'000};
    constexpr Range kTransmittance_w_m2k{0, 20};
    table.group(Section::Building, "Envelope", {has_envelope});
    table.about("models.md#buildings");
    table.number(FIELD(building.wall_area_m2), "Wall area", Area_m2, kArea_m2, "Outside walls, less the windows.");
    table
        .number(FIELD(building.wall_u_w_m2k), "Wall U-value", Insulation_w_m2k, kTransmittance_w_m2k,
                "About 2 for solid brick, 0.2 for a new wall.")
        .inUsUnits("Of the whole wall with its studs, so less than the insulation's label: about 3 for solid brick, 11 "
                   "with R-13 batts.",
                   "Wall R-value")
        .slider(0.1, 2.5);
    table.number(FIELD(building.roof_area_m2), "Roof area", Area_m2, kArea_m2,
                 "The roof, or the ceiling under a cold loft.");
    table
        .number(FIELD(building.roof_u_w_m2k), "Roof U-value", Insulation_w_m2k, kTransmittance_w_m2k,
                "About 2.3 with no insulation, 0.15 with 300 mm.")
        .inUsUnits("Of the whole roof or ceiling: about 2.5 with no insulation, 38 with 12 in.", "Roof R-value")
        .slider(0.1, 2.5);
    table.number(FIELD(building.window_area_m2), "Window area", Area_m2, kArea_m2,
                 "Windows and doors with their frames; 0 for none.");
    table
        .number(FIELD(building.window_u_w_m2k), "Window U-value", Transmittance_w_m2k, kTransmittance_w_m2k,
                "About 4.8 for single, 1.4 for modern double and 0.8 for triple glazing.")
        .inUsUnits("About 0.85 for single, 0.25 for modern double and 0.14 for triple glazing.", "Window U-factor")
        .slider(0.5, 5.8)
        .when("building.window_area_m2");
    table.number(FIELD(building.floor_area_m2), "Floor area", Area_m2, kArea_m2,
                 "The ground floor that loses heat; 0 for none.");
    table
        .number(FIELD(building.floor_u_w_m2k), "Floor U-value", Insulation_w_m2k, kTransmittance_w_m2k,
                "From the room to outdoor air, the ground's resistance included.")
        .inUsUnits("From the room to outdoor air, the ground's resistance included.", "Floor R-value")
        .slider(0.1, 1.5)
        .when("building.floor_area_m2");
    table
        .number(FIELD(building.bridges_w_m2k), "Thermal bridges", Transmittance_w_m2k, {0, 1},
                "Added to the U-value of the whole envelope: about 0.15 before 2003, and 0.05 with careful details.")
        .inUsUnits(
            "Added to the U-factor of the whole envelope: about 0.026 before 2003, and 0.009 with careful details.")
        .slider(0, 0.2);

    table.group(Section::Building, "Air and gains", {has_envelope});
    table.number(FIELD(building.volume_m3), "Air volume", Volume_m3, {0, 1e6},
                 "The heated volume; 0 for no ventilation loss.");
    table
        .number(FIELD(building.air_changes_per_h), "Air changes", Rate_per_h, {0, 20},
                "Ventilation and draughts together.")
        .when("building.volume_m3");
    table
        .number(FIELD(building.heat_recovery), "Heat recovery", Unitless, kShareRange,
                "The share of the ventilation loss that is won back.")
        .when("building.volume_m3");
    table.number(FIELD(building.internal_gains_w), "Internal gains", Heat_w, {0, 1e6},
                 "Heat from people, lights and appliances.");
}

} // namespace

void addBuildingParameters(TableBuilder& table) {
    const Clause has_envelope{"building.model", {"steady", "dynamic"}};
    table.group(Section::Building, "Building");
    table.choice(FIELD(building.model), "Model",
                 {{BuildingModel::Steady, "steady", "Steady heat loss", "models.md#steady-building"},
                  {BuildingModel::Dynamic, "dynamic", "Dynamic, with thermal mass", "models.md#dynamic-building"},
                  {BuildingModel::Profile, "profile", "Heat demand file", "models.md#demand-profile"},
                  {BuildingModel::None, "none", "No space heating", "models.md#buildings"}},
                 "A steady building stores no heat and gets no sun. A dynamic one has a room temperature of its own.");
    table.group(Section::Building, "Building", {has_envelope});
    addPresets(table);
    table.group(Section::Building, "Building", {{"building.model", {"steady", "dynamic", "profile"}}});
    table.number(FIELD(building.setpoint_c), "Set point", Temperature_c, {0, 40}, "The room temperature to keep.")
        .slider(15, 30);
    addEnvelope(table, has_envelope);

    table.group(Section::Building, "Building", {{"building.model", {"profile"}}});
    table.dataFile(FIELD(building.file), DataKind::HeatDemand, "File",
                   "A table of times and heat demand, as power or as energy.");
    table
        .number(FIELD(building.yearly_kwh), "Scale to", Energy_kwh_year, {0, 1e8},
                "Scales the file's demand to this yearly total.")
        .unsetMeans("as written");
    addDynamicBuildingParameters(table);
    addHeatingCircuitParameters(table);
}

} // namespace thermocline
