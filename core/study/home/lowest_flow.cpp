#include "core/study/home/lowest_flow.h"

#include "core/devices/borehole.h"
#include "core/model/building/heating_circuit.h"
#include "core/model/heat_pump/certificate/catalogue.h"
#include "core/model/heat_pump/store_limit.h"
#include "core/parameters/parameter.h"
#include "core/study/home/home_devices.h"

#include <cmath>

namespace thermocline {

double warmestUnitFlow_c() {
    double highest_c = 0;
    for (const CatalogueUnit& unit : heatPumpCatalogue())
        highest_c = std::max(highest_c, datasheetOf(unit.certificate).highest_flow_c);
    return highest_c - kClearOfHighestFlow_k;
}

Scenario withFixedEmitters(Scenario scenario, double design_outdoor_c) {
    BuildingParams& building = scenario.building;
    if (building.model != BuildingModel::Dynamic || building.hasFixedEmitters())
        return scenario;
    const double output_w = HeatingCircuit(building, design_outdoor_c).designOutput_w();
    std::optional<double>& size =
        building.emitter == Emitter::Radiators ? building.emitter_dt50_kw : building.underfloor_m2;
    size = 1;
    size = std::max(1.0, std::round(10 * output_w / HeatingCircuit(building, design_outdoor_c).designOutput_w())) / 10;
    return scenario;
}

Scenario withAmpleUnit(Scenario scenario, double design_outdoor_c) {
    constexpr double kLeastSize_kw = 6; // for the hot water of a house that needs little heating
    const double load_kw = heatLoad_w(scenario.building, design_outdoor_c) / 1000;
    scenario = withoutCooling(withoutCar(std::move(scenario)));
    scenario.boiler.power_kw = 0;
    scenario.added.edit<BoreholeParams>().length_m = 0;
    HeatPumpParams& unit = scenario.heat_pump;
    unit.model = HeatPumpModel::Datasheet;
    unit.unit = "generic_air";
    unit.size_kw = std::clamp(2 * load_kw, kLeastSize_kw, parameterAt("heat_pump.size_kw").range.max);
    unit.source = HeatSourceKind::Constant;
    unit.source_c = 2;
    unit.highest_flow_c = parameterAt("heat_pump.highest_flow_c").range.max;
    unit.lowest_source_c.reset();
    unit.least_output_kw = std::max(0.1, load_kw / 5);
    return scenario;
}

FlowSearch findLowestFlow(const Scenario& scenario, double design_outdoor_c, YearRuns& runs) {
    constexpr int kWarmestRadiators_c = 85;
    constexpr int kWarmestFloor_c = 50;
    constexpr double kUnnoticed = 0.002; // of the need, beyond what no flow temperature mends
    constexpr double kCold = 0.02;
    Scenario ample = withAmpleUnit(scenario, design_outdoor_c);
    const auto yearAt = [&](int flow_c) {
        ample.building.design_flow_c = flow_c;
        return runs.run(ample);
    };
    int warm_c = scenario.building.emitter == Emitter::Radiators ? kWarmestRadiators_c : kWarmestFloor_c;
    const Summary warmest = yearAt(warm_c);
    const bool lacks_output = amountOf(warmest, Figure::EmitterOutput) < amountOf(warmest, Figure::DesignHeatLoad);
    if (lacks_output && (unmetShare(warmest, Figure::UnmetByEmitters) > kUnnoticed || unmetShare(warmest) > kCold))
        return {FlowSearch::Finding::EmittersTooSmall, static_cast<double>(warm_c)};
    if (unmetShare(warmest) > kCold)
        return {FlowSearch::Finding::ColdAnyway, static_cast<double>(warm_c)};

    int cold_c = static_cast<int>(std::ceil(std::max(scenario.building.setpoint_c + 2, 22.0)));
    while (warm_c - cold_c > 1) {
        const int middle_c = (warm_c + cold_c) / 2;
        (unmetShare(yearAt(middle_c)) <= unmetShare(warmest) + kUnnoticed ? warm_c : cold_c) = middle_c;
    }
    return {FlowSearch::Finding::Found, static_cast<double>(warm_c)};
}

} // namespace thermocline
