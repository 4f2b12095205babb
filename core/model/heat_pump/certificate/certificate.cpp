#include "core/model/heat_pump/certificate/certificate.h"

#include "core/model/heat_pump/polyline.h"

#include <algorithm>
#include <cmath>

namespace thermocline {
namespace {

bool isLowTemperature(double application_c) {
    return application_c < 45;
}

double testedFlow_c(const CertifiedApplication& application, const DeclaredPoint& point) {
    const double flow_c = seasonFlow_c(application.flow_c, point.outdoor_c);
    if (point.outdoor_c <= application.bivalent.outdoor_c)
        return flow_c;
    return flow_c + cyclingRise_k(application.flow_c, application.load_kw(point.outdoor_c), point.heat_kw);
}

bool isSameTest(const TestPoint& a, const TestPoint& b) {
    return a.source_c == b.source_c && std::abs(a.flow_c - b.flow_c) < 0.5 && std::abs(a.heat_kw / b.heat_kw - 1) < 0.1;
}

} // namespace

std::vector<DeclaredPoint> CertifiedApplication::seasonPoints() const {
    std::vector<DeclaredPoint> points(part_load.begin(), part_load.end());
    for (DeclaredPoint point : {bivalent, limit}) {
        point.outdoor_c = std::max(point.outdoor_c, kDesignOutdoor_c);
        if (std::ranges::count(points, point.outdoor_c, &DeclaredPoint::outdoor_c) == 0)
            points.push_back(point);
    }
    std::ranges::sort(points, {}, &DeclaredPoint::outdoor_c);
    return points;
}

double Certificate::certifiedFlow_c() const {
    double flow_c = 0;
    for (const CertifiedApplication& application : applications)
        flow_c = std::max({flow_c, application.highest_flow_c, application.flow_c});
    return flow_c;
}

double seasonFlow_c(double application_c, double outdoor_c) {
    constexpr auto kLow = std::to_array<Knot>({{-10, 35}, {-7, 34}, {2, 30}, {7, 27}, {12, 24}});
    constexpr auto kMedium = std::to_array<Knot>({{-10, 55}, {-7, 52}, {2, 42}, {7, 36}, {12, 30}});
    return interpolate(isLowTemperature(application_c) ? kLow : kMedium, outdoor_c);
}

double cyclingRise_k(double application_c, double load_kw, double heat_kw) {
    const double water_rise_k = isLowTemperature(application_c) ? 5 : 8;
    return hasToCycle(load_kw, heat_kw) ? water_rise_k * (1 - load_kw / heat_kw) : 0;
}

Datasheet datasheetOf(const Certificate& certificate) {
    Datasheet sheet{.name = certificate.name,
                    .medium = certificate.medium,
                    .modulates = certificate.modulates,
                    .highest_flow_c = certificate.makers_highest_flow ? certificate.makers_highest_flow->flow_c
                                                                      : certificate.certifiedFlow_c(),
                    .standby_w = 0};
    const auto testOf = [&](const DeclaredPoint& point, double flow_c, bool is_full_load) {
        return TestPoint{.source_c = certificate.medium == SourceMedium::Air ? point.outdoor_c : certificate.brine_c,
                         .flow_c = std::round(flow_c * 10) / 10,
                         .heat_kw = point.heat_kw,
                         .cop = point.cop,
                         .is_full_load = is_full_load || !certificate.modulates};
    };
    for (const CertifiedApplication& application : certificate.applications) {
        sheet.standby_w = std::max(sheet.standby_w, application.standby_w);
        double colder_kw = 0; // a unit that gave more in colder air was not flat out
        for (const DeclaredPoint& point : application.seasonPoints()) {
            const bool is_full_load = point.outdoor_c <= application.bivalent.outdoor_c && point.heat_kw >= colder_kw;
            sheet.points.push_back(testOf(point, testedFlow_c(application, point), is_full_load));
            colder_kw = std::max(colder_kw, point.heat_kw);
        }
        if (!application.rating)
            continue;
        // A brine unit's rating repeats its test at the design point, at times with another result.
        const TestPoint rating = testOf(application.rating.value(), application.flow_c, false);
        if (std::ranges::none_of(sheet.points, [&](const TestPoint& point) { return isSameTest(point, rating); }))
            sheet.points.push_back(rating);
    }
    return sheet;
}

} // namespace thermocline
