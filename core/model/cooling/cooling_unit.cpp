#include "core/model/cooling/cooling_unit.h"

#include "core/base/units.h"
#include "core/model/heat_pump/certificate/catalogue.h"
#include "core/model/heat_pump/heat_pump.h"

namespace thermocline {
namespace {

const std::vector<CoolingApplication>* certifiedCooling(const HeatPumpParams& heat_pump) {
    const CatalogueUnit* unit =
        heat_pump.model == HeatPumpModel::Datasheet ? findCatalogueUnit(heat_pump.unit) : nullptr;
    return unit != nullptr && !unit->certificate.cooling.empty() ? &unit->certificate.cooling : nullptr;
}

} // namespace

CoolingData coolingDataOf(const CoolingParams& cooling, const HeatPumpParams& heat_pump) {
    if (!cooling.points.empty())
        return CoolingData::Own;
    return certifiedCooling(heat_pump) != nullptr ? CoolingData::Certificate : CoolingData::Generic;
}

std::vector<CoolingApplication> genericCooling(double size_kw) {
    const auto application = [](double water_c, double design_kw, double least_share, std::array<double, 4> eers) {
        CoolingApplication made{
            .water_c = water_c, .design_load_kw = design_kw, .thermostat_off_w = 12, .standby_w = 15};
        for (std::size_t i = 0; i < eers.size(); ++i)
            made.part_load[i] = {std::max(least_share * design_kw, made.load_kw(kCoolingOutdoor_c[i])), eers[i]};
        return made;
    };
    return {application(7, size_kw, 0.34, {5.80, 5.18, 4.01, 3.08}),
            application(18, 1.09 * size_kw, 0.41, {10.04, 7.91, 6.16, 4.64})};
}

double usualCoolingSize_kw(const HeatPumpParams& heat_pump) {
    constexpr double kOfHeating = 1.05; // the median of the same certificates, against their output at -7 °C
    constexpr double kLeast_kw = 0.1;
    HeatPumpParams unlimited = heat_pump;
    unlimited.lowest_source_c = -kNever_s;
    HeatPump unit(unlimited);
    const double source_c =
        ratedSource_c(unit.sourceKind() == HeatSourceKind::Air ? SourceMedium::Air : SourceMedium::Brine);
    unit.setSource(source_c);
    const OperatingPoint point =
        unit.run({std::min(kRatedFlow_c, unit.highestFlow_c() - 1), kFullOutput_w, kFullOutput_w, source_c});
    return std::max(kLeast_kw, kOfHeating * point.heat.power_w / 1000);
}

CoolingUnit CoolingUnit::of(const CoolingParams& cooling, const HeatPumpParams& heat_pump) {
    const bool is_warm = cooling.wantedFlow_c() >= kFloorApplicationFrom_c;
    CoolingApplication rated{.water_c = is_warm ? 18.0 : 7.0};
    const auto withRated = [&](const Chiller& chiller) {
        if (rated.design_load_kw == 0) {
            rated.design_load_kw = chiller.greatest_w(kCoolingOutdoor_c.back(), rated.water_c) / 1000;
            rated.thermostat_off_w = rated.standby_w = HeatPump(heat_pump).standby_w();
        }
        return CoolingUnit{chiller, modelSeer(chiller, rated)};
    };
    if (!cooling.points.empty())
        return withRated(Chiller(cooling.points, cooling.cycling_degradation));

    const std::vector<CoolingApplication>* certified = certifiedCooling(heat_pump);
    const std::vector<CoolingApplication> applications =
        certified != nullptr ? *certified
                             : genericCooling(cooling.size_kw ? *cooling.size_kw : usualCoolingSize_kw(heat_pump));
    const CoolingApplication& nearer = is_warm ? applications.back() : applications.front();
    if (nearer.water_c == rated.water_c)
        rated = nearer;
    return withRated(Chiller(coolingPointsOf(applications), nearer.part_load.front().cycling_degradation));
}

} // namespace thermocline
