#include "core/parameters/table/sections.h"
#include "core/scenario/tank_design.h"

namespace thermocline {
namespace {

void addTankLosses(TableBuilder& table) {
    table.group(Section::Tank, "Losses");
    table.about("models.md#tanks");
    table
        .number(FIELD(tank.u_w_m2k), "U-value", Insulation_w_m2k, {0, 100},
                "Through the tank's whole surface. About 1 for an insulated cylinder.")
        .inUsUnits("Over the tank's whole surface, fittings included. About 6 for an insulated cylinder.", "R-value")
        .slider(0, 10);
    table.choice(FIELD(tank.surroundings), "Stands",
                 {{Surroundings::Room, "room", "In a room apart"},
                  {Surroundings::Outdoor, "outdoor", "Outdoors"},
                  {Surroundings::House, "house", "In the heated rooms"}},
                 "Where the losses of tank and buffer go. Only in the heated rooms do they warm the building.");
    table.number(FIELD(tank.room_c), "Room temperature", Temperature_c, kAirRange_c, "The air around the tank.")
        .when("tank.surroundings", {"room"});
    table
        .flag(FIELD(tank.subtract_condenser_area), "Subtract condenser area",
              "Takes the heat exchanger's area off the surface that loses heat, as the text of Peters et al. does; "
              "their tables do not.")
        .advanced()
        .when("heat_pump.model", {"fixed_condenser"});
}

void addPlumbing(TableBuilder& table) {
    table.group(Section::Tank, "Plumbing");
    table.about("models.md#layouts");
    table.choice(FIELD(tank.layout), "Layout",
                 {{Layout::Single, "single", "One store, one thermostat"},
                  {Layout::Combined, "combined", "Combined store, two zones"},
                  {Layout::Direct, "direct", "Cylinder, heating direct"},
                  {Layout::Buffer, "buffer", "Cylinder and buffer"}},
                 "With a zone or store of its own, the heating follows a heating curve at a lower temperature than the "
                 "hot water.");
    table
        .number(FIELD(tank.circuit_kg), "Water in the circuit", Water_kg, {5, 1e6},
                "In the pipes and emitters. It is all that evens out the heat pump's cycles.")
        .slider(20, 500)
        .when("tank.layout", {"direct"});
    table
        .number(FIELD(tank.buffer_kg), "Buffer mass", Water_kg, {5, 1e6},
                "A mixed store with the tank's shape and insulation.")
        .inUsUnits("A mixed store with the tank's shape and insulation.", "Buffer volume")
        .slider(30, 1500)
        .when("tank.layout", {"buffer"});
    const Clause has_flow{"heat_pump.model", {"datasheet", "component"}};
    table
        .choice(FIELD(tank.charging), "Charged through",
                {{Charging::Coil, "coil", "A coil"}, {Charging::Ports, "ports", "Ports"}},
                "The heat pump warms the tank through a coil, or pumps the tank's own water through ports.")
        .when(Clause{"tank.model", {"stratified"}, {has_flow}});
    table
        .number(FIELD(tank.coil_w_k), "Coil conductance", Conductance_w_k, {10, 1e6},
                "Heat over the difference between the flow and the water around the coil.")
        .when("tank.charging", {"coil"})
        .when(has_flow);
    table
        .number(FIELD(tank.charge_flow_kg_s), "Heat pump flow", Flow_kg_s, {0.01, 100},
                "Through ports, the buffer or the circuit.")
        .when(has_flow)
        .when(Clause{"tank.charging", {"ports"}, {{"tank.layout", {"direct", "buffer"}}}});
}

void addZone(TableBuilder& table, const Field<ZoneHeights>& zone) {
    const auto height = [&zone](const char* name, double ZoneHeights::*member) {
        return Field<double>{zone.path + '.' + name,
                             [zone, member](Scenario& scenario) -> double& { return zone.in(scenario).*member; }};
    };
    table.number(height("bottom", &ZoneHeights::bottom), "Charged from", Unitless, kShareRange,
                 "The height of the coil's foot or the return port; 0 is the bottom, 1 the top.");
    table.number(height("top", &ZoneHeights::top), "Charged up to", Unitless, kShareRange,
                 "The height of the coil's head or the flow port.");
    table.number(height("sensor", &ZoneHeights::sensor), "Sensor", Unitless, kShareRange,
                 "The height of the thermostat's sensor.");
    table
        .number(height("heater", &ZoneHeights::heater), "Backup heater", Unitless, kShareRange,
                "The height of the heater, not above the sensor.")
        .when("backup.power_kw");
}

void addLayers(TableBuilder& table) {
    const Clause is_stratified{"tank.model", {"stratified"}};
    table.group(Section::Tank, "Stratification", {is_stratified}, Level::Advanced);
    table
        .number(FIELD(tank.conductivity_w_mk), "Conductivity", Conductivity_w_mk, {0, 100},
                "From layer to layer. Water has 0.64; a steel wall adds about 0.5.")
        .inUsUnits("From layer to layer. Water has 0.37; a steel wall adds about 0.3.");
    table.number(FIELD(tank.inlet_mixing_kg), "Inlet mixing", Water_kg, {0, 10'000},
                 "The water that a draw of 10 L/min stirs. It grows with the square of the flow, up to half the tank.");
    table.number(FIELD(tank.inlet_height), "Mains inlet", Unitless, kShareRange,
                 "Its height; 0 is the bottom, 1 the top.");
    table.number(FIELD(tank.outlet_height), "Hot water outlet", Unitless, kShareRange, "Its height.");
    table
        .number(FIELD(tank.supply_height), "Heating supply", Unitless, kShareRange,
                "Its height. Automatic is the top of the zone that serves the heating.")
        .automatic([](const RunBasis& run) {
            return run.scenario.tank.layout == Layout::Combined ? run.scenario.tank.lower_zone.top : 1;
        })
        .when("tank.layout", {"single", "combined"});
    table.number(FIELD(tank.return_height), "Heating return", Unitless, kShareRange, "Its height.")
        .when("tank.layout", {"single", "combined"});

    table.group(Section::Tank, "Heights", {is_stratified, {"tank.layout", {"single", "direct", "buffer"}}},
                Level::Advanced);
    addZone(table, FIELD(tank.zone));
    table.group(Section::Tank, "Hot-water zone", {is_stratified, {"tank.layout", {"combined"}}}, Level::Advanced);
    addZone(table, FIELD(tank.upper_zone));
    table.group(Section::Tank, "Heating zone", {is_stratified, {"tank.layout", {"combined"}}}, Level::Advanced);
    addZone(table, FIELD(tank.lower_zone));
}

} // namespace

void addTankParameters(TableBuilder& table) {
    table.group(Section::Tank, "Tank");
    table.choice(FIELD(tank.model), "Model",
                 {{TankModel::Mixed, "mixed", "Fully mixed", "models.md#mixed-tank"},
                  {TankModel::Stratified, "stratified", "Stratified layers", "models.md#stratified-tank"},
                  {TankModel::Curves, "curves", "Characteristic curves", "models.md#curves-tank"},
                  {TankModel::TwoZone, "two_zone", "Two zones (state of charge)", "models.md#two-zone-tank"}},
                 "How temperature varies with height. Layers are the most faithful; curves and two zones are the short "
                 "models made for controllers.");
    table
        .number(FIELD(tank.mass_kg), "Water mass", Water_kg, {1, 1e6},
                "One kilogram is one litre. It sets the heat capacity and the surface.")
        .inUsUnits("In US gallons. It sets the heat capacity and the surface.", "Water volume")
        .slider(50, 1500);
    table
        .choice(FIELD(tank.curves), "Curves",
                {{CurveSource::Published, "published", "Published (three layers)"},
                 {CurveSource::Fitted, "fitted", "Fitted to layers"}},
                "The coefficients of Buderus and Dentel, or ones fitted to a stratified tank.")
        .when("tank.model", {"curves"});
    table
        .integer(FIELD(tank.layers), "Layers", {1, 100},
                 "Of equal mass. More layers keep a sharper boundary between hot and cold.")
        .when(Clause{"tank.model", {"stratified"}, {{"tank.curves", {"fitted"}}}});
    table
        .number(FIELD(tank.min_soc), "Least state of charge", Unitless, {0.02, 0.9},
                "The share of a full store's heat that mixing leaves too cool to use.")
        .when("tank.model", {"two_zone"});
    table.number(FIELD(tank.initial_c), "Initial temperature", Temperature_c, kWaterRange_c,
                 "The water's temperature at the start.");
    table
        .number(FIELD(tank.height_to_radius), "Height to radius", Unitless, {0.1, 50},
                "The cylinder's shape. 2 has the least surface; real cylinders are near 5.")
        .advanced();
    table
        .number(FIELD(tank.empty_c), "Empty at", Temperature_c, kWaterRange_c,
                "The mean temperature at which the state of charge is 0.")
        .unsetMeans("mains water")
        .automatic([](const RunBasis& run) { return ChargeScale::of(run.scenario).empty_c; })
        .advanced();
    table
        .number(FIELD(tank.full_c), "Full at", Temperature_c, kWaterRange_c,
                "The mean temperature at which the state of charge is 1. Automatic is the off threshold, or the store "
                "limit of PV load shifting.")
        .automatic([](const RunBasis& run) { return ChargeScale::of(run.scenario).full_c; })
        .advanced();
    addPlumbing(table);
    addTankLosses(table);
    addLayers(table);
}

} // namespace thermocline
