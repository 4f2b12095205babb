#include "core/devices/devices.h"
#include "core/model/collector.h"
#include "core/model/electric/pv_system.h"

namespace thermocline {
namespace {

class CollectorDevice final : public Device {
public:
    CollectorDevice(const Scenario& scenario, const Inputs& inputs, Flow flow)
        : m_collector(scenario.solar_thermal),
          m_plane(scenario.solar_thermal.tilt_deg,
                  scenario.solar_thermal.azimuth_deg.value_or(towardsEquator_deg(inputs.weather.location))),
          m_flow(flow) {}

    [[nodiscard]] bool isSunlit() const override { return true; }
    void underSky(const Sky& sky, double /*air_c*/, double /*wind_m_s*/, Conditions& conditions) const override {
        conditions.collector_w_m2 = m_plane.under(sky).throughGlass_w_m2(Collector::kGlassB0);
    }

    [[nodiscard]] bool rests(const Conditions& conditions) const override { return conditions.collector_w_m2 <= 0; }
    void prepare(StoredWater& water, DeviceStep& step) override {
        TankLoads& loads = water.loadsOf(Zone::HotWater);
        loads.solar = m_collector.heat(step.conditions.collector_w_m2, water.foot_c(), step.outdoor_c);
        loads.solar_limit_c = m_collector.limit_c();
    }
    void advance(DeviceStep& step, Flows& flows) override { flows[m_flow] = step.water.solar_w; }

    [[nodiscard]] Linear planHeat_kw(const PlanTerms& terms, double foot_c) const override {
        const Conditions& conditions = terms.expected.conditions;
        return terms.program.variable(
            0, m_collector.heat(conditions.collector_w_m2, foot_c, conditions.source.outdoor_c).power_w / 1000);
    }

private:
    Collector m_collector;
    Plane m_plane;
    Flow m_flow;
};

void addCollector(TableBuilder& table) {
    table.group(Section::Solar, "Solar collector");
    table.about("models.md#solar-collector");
    table
        .number(FIELD(solar_thermal.area_m2), "Area", Area_m2, {0, 10'000},
                "Flat plates that heat the bottom of the tank; 0 for none.")
        .slider(0, 20);
    const Clause has_collector{"solar_thermal.area_m2"};
    table.group(Section::Solar, "Solar collector", {has_collector});
    table.number(FIELD(solar_thermal.tilt_deg), "Tilt", Angle_deg, kTilt_deg, "From the horizontal.");
    table.number(FIELD(solar_thermal.azimuth_deg), "Azimuth", Angle_deg, kAzimuth_deg, kAzimuthHelp)
        .unsetMeans("the equator")
        .automatic([](const RunBasis& run) { return towardsEquator_deg(run.inputs.weather.location); });
    table.number(FIELD(solar_thermal.limit_c), "Tank limit", Temperature_c, {30, 100},
                 "The collector stagnates once the water at its coil is this warm.");
    table.group(Section::Solar, "Solar collector", {has_collector}, Level::Advanced);
    table.number(FIELD(solar_thermal.optical_efficiency), "Optical efficiency", Unitless, kShareRange,
                 "With the collector at the air's temperature.");
    table.number(FIELD(solar_thermal.loss_w_m2k), "Loss coefficient a1", Transmittance_w_m2k, {0, 30},
                 "The linear term of the collector's test curve.");
    table.number(FIELD(solar_thermal.loss_w_m2k2), "Loss coefficient a2", Curvature_w_m2k2, {0, 0.1},
                 "The quadratic term.");
    table
        .number(FIELD(solar_thermal.coil_top), "Coil up to", Unitless, kShareRange,
                "The height of the coil's head; its foot is at the bottom.")
        .when("tank.model", {"stratified"});
}

} // namespace

DeviceSpec declareCollector(NewIds& ids) {
    const Flow flow = ids.flow();
    return {
        {"Solar collector", "solar_thermal.area_m2",
         "M-19 16l8-20h25l-8 20zm6.3 0l8-20m-1.8 20l8-20m-1.8 20l8-20M9-14a3 3 0 0 0 6 0a3 3 0 0 0-6 0M12-21v1m0 "
         "12v1M5-14h1m12 0h1M7-19l.8.8m8.4 8.4l.8.8M7-9l.8-.8m8.4-8.4l.8-.8"},
        addCollector,
        [](const Scenario& scenario) { return scenario.solar_thermal.area_m2 > 0; },
        maker<CollectorDevice>(flow),
        {{Channel::SolarThermal,
          "solar_thermal_w",
          "Solar heat",
          Heat_w,
          Sampling::Mean,
          Panel::Heat,
          Hue::Yellow,
          {flow}}},
        {{Figure::SolarThermal, "solar_thermal_kwh", "Solar heat", Energy_kwh, "Heat from the solar collector.",
          FigureGroup::Heat, 2, Better::Higher,
          Route{flow, Channel::SolarThermal, Place::Outside, Place::Water, "To the collector"}}},
        {{"solar_thermal", "Solar collector", "solar_thermal.area_m2", {{0, 0}, {4, 4000}, {15, 10'000}}, 20, 0.01}}};
}

} // namespace thermocline
