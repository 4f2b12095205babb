#include "ui/heat_pump/performance_curves.h"

#include "core/model/building/heating_circuit.h"
#include "core/model/heat_pump/certificate/catalogue.h"
#include "core/model/heat_pump/certificate/scop.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"

#include <QStringList>

#include <cmath>

namespace thermocline::ui {
namespace {

QString scopSentence(const HeatPump& unit, const CatalogueUnit* listed) {
    QStringList parts;
    if (listed != nullptr && !listed->isGeneric()) {
        for (const CertifiedApplication& application : listed->certificate.applications)
            parts += QString("%1 at %2 (declared %3)")
                         .arg(certificateScop(application, listed->certificate.is_reversible), 0, 'f', 2)
                         .arg(shownInput(application.flow_c, Quantity::Temperature_c))
                         .arg(application.declared_scop.value_or(0), 0, 'f', 2);
        return "SCOP " + parts.join(", ");
    }
    for (const double application_c : {35.0, 55.0})
        if (const std::optional<double> scop = modelScop(unit, application_c))
            parts += QString("%1 at %2").arg(*scop, 0, 'f', 2).arg(shownInput(application_c, Quantity::Temperature_c));
    return parts.isEmpty() ? QString() : "Modelled SCOP " + parts.join(", ");
}

void describeUnit(const HeatPumpParams& params, const HeatPump& unit, PerformanceCurves& curves) {
    const CatalogueUnit* listed = nullptr;
    if (params.model == HeatPumpModel::Datasheet) {
        listed = findCatalogueUnit(params.unit);
        const Datasheet sheet = selectedDatasheet(params);
        const double scale = DatasheetHeatPump(params).scale();
        curves.name = sheet.name.empty() ? "Own unit" : qtText(sheet.name);
        curves.origin = listed != nullptr ? qtText(listed->certificate.origin) : "Own test points";
        curves.points = sheet.points;
        for (TestPoint& point : curves.points)
            point.heat_kw *= scale;
    } else {
        const bool is_linear = params.model == HeatPumpModel::Linear;
        curves.name = is_linear ? "Linear model" : "Component model";
        curves.origin =
            is_linear ? "After van Leeuwen et al. Its flow is the condenser's temperature." : "After Fischer et al.";
    }
    curves.seasonal = scopSentence(unit, listed);
}

/// Room is left for every test point, the design temperature and a constant source.
Range spanOf(const PerformanceCurves& curves, const HeatPumpParams& params) {
    Range span_c{curves.is_air_source ? -20.0 : -10.0, 20};
    const auto include = [&span_c](double source_c) {
        span_c = {std::min(span_c.min, 5 * std::floor(source_c / 5)),
                  std::max(span_c.max, 5 * std::ceil(source_c / 5))};
    };
    for (const TestPoint& point : curves.points)
        include(point.source_c);
    if (curves.design_kw && curves.is_air_source)
        include(curves.design_kw->x());
    if (params.source == HeatSourceKind::Constant)
        include(params.source_c);
    return span_c;
}

} // namespace

PerformanceCurves performanceCurves(const Scenario& scenario, Drive drive) {
    const HeatPump unit(scenario.heat_pump);
    PerformanceCurves curves{.is_air_source = unit.sourceKind() == HeatSourceKind::Air, .modulates = unit.modulates()};
    describeUnit(scenario.heat_pump, unit, curves);

    const BuildingParams& building = scenario.building;
    const auto loadAt_w = [&building](double outdoor_c) { return heatLoad_w(building, outdoor_c); };
    const std::optional<double> design_c = building.design_outdoor_c;
    if (applies(parameterAt("building.wall_area_m2"), scenario) && design_c && loadAt_w(*design_c) > 0)
        curves.design_kw = QPointF(*design_c, loadAt_w(*design_c) / 1000);
    curves.span_c = spanOf(curves, scenario.heat_pump);

    std::vector<double> sources_c;
    for (int half_k = 0; half_k <= 2 * (curves.span_c.max - curves.span_c.min); ++half_k)
        sources_c.push_back(curves.span_c.min + half_k / 2.0);
    if (curves.design_kw && curves.is_air_source)
        for (const double outdoor_c : sources_c)
            curves.load_kw.append({outdoor_c, loadAt_w(outdoor_c) / 1000});

    for (const double flow_c : {35.0, 45.0, 55.0, 65.0}) {
        PerformanceCurves::Flow flow{.flow_c = std::min(flow_c, unit.highestFlow_c())};
        for (const double source_c : sources_c) {
            const double wanted_w = drive == Drive::Least                               ? 0
                                    : drive == Drive::Load && !curves.load_kw.isEmpty() ? loadAt_w(source_c)
                                                                                        : kFullOutput_w;
            if (const std::optional<SteadyPoint> point = steadyPoint(unit, source_c, flow.flow_c, wanted_w)) {
                flow.cop.append({source_c, point->cop()});
                flow.heat_kw.append({source_c, point->heat_w / 1000});
            }
        }
        curves.flows.push_back(flow);
        if (flow_c >= unit.highestFlow_c())
            break;
    }
    return curves;
}

} // namespace thermocline::ui
