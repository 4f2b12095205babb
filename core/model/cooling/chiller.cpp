#include "core/model/cooling/chiller.h"

#include "core/base/units.h"
#include "core/model/heat_pump/efficiency_shape.h"

#include <cmath>
#include <map>

namespace thermocline {
namespace {

constexpr double kRatedSink_c = 35;
/// With this, one k fits the median certificate's points for both 7 and 18 °C water.
constexpr double kChillerApproach_k = 12;
/// That of the mildest test. A compressor needs some pressure to work against, and gains nothing below it.
constexpr double kLeastChillerLift_k = 2;
/// Output grows by this share for each kelvin of warmer water or cooler sink.
constexpr double kOutputGrowth_per_k = 0.01;

double outputFactor(double sink_c, double warmer_water_k) {
    constexpr double kCoolestSink_c = 25;
    return std::exp(kOutputGrowth_per_k * (kRatedSink_c - std::max(sink_c, kCoolestSink_c) + warmer_water_k));
}

} // namespace

template <class Value>
double Chiller::blended(double water_c, Value value) const {
    const Application& colder = m_applications.front();
    const Application& warmer = m_applications.back();
    if (m_applications.size() == 1 || water_c <= colder.water_c)
        return value(colder);
    return std::lerp(value(colder), value(warmer),
                     std::min(1.0, (water_c - colder.water_c) / (warmer.water_c - colder.water_c)));
}

Chiller::Chiller(std::span<const CoolingPoint> points, double cycling_degradation)
    : m_cycling_degradation(cycling_degradation) {
    std::map<bool, std::vector<CoolingPoint>> groups;
    for (const CoolingPoint& point : points)
        groups[point.water_c >= kFloorApplicationFrom_c].push_back(point);
    for (const auto& [is_warm, group] : groups) {
        Application& application = m_applications.emplace_back();
        application.water_c = is_warm ? std::ranges::min(group, {}, &CoolingPoint::water_c).water_c
                                      : std::ranges::max(group, {}, &CoolingPoint::water_c).water_c;
        for (const CoolingPoint& point : group)
            application.greatest_w =
                std::max(application.greatest_w,
                         1000 * point.cooling_kw / outputFactor(point.outdoor_c, point.water_c - application.water_c));
        application.least_w = 1000 * std::ranges::min(group, {}, &CoolingPoint::cooling_kw).cooling_kw;
    }
    auto application = m_applications.begin();
    for (const auto& [is_warm, group] : groups) {
        std::map<double, std::pair<double, int>> sums; // points at one outdoor temperature are averaged
        for (const CoolingPoint& point : group) {
            auto& [sum, count] = sums[point.outdoor_c];
            sum += 1 / (point.eer * shape(point.outdoor_c, point.water_c, 1000 * point.cooling_kw));
            ++count;
        }
        for (const auto& [outdoor_c, sum] : sums)
            application->factors.push_back({outdoor_c, sum.first / sum.second});
        ++application;
    }
}

double Chiller::greatest_w(double sink_c, double water_c) const {
    return blended(water_c, [=](const Application& application) {
        return application.greatest_w * outputFactor(sink_c, water_c - application.water_c);
    });
}

double Chiller::least_w(double sink_c, double water_c) const {
    return std::min(greatest_w(sink_c, water_c),
                    blended(water_c, [](const Application& application) { return application.least_w; }));
}

double Chiller::shape(double sink_c, double water_c, double cooling_w) const {
    return (std::max(sink_c - water_c, kLeastChillerLift_k) + kChillerApproach_k) / (water_c + kZeroCelsius_k) *
           EfficiencyShape().loadTerm(cooling_w / greatest_w(sink_c, water_c), water_c);
}

double Chiller::electricity_w(double sink_c, double water_c, double cooling_w) const {
    const double running_w = std::max(cooling_w, least_w(sink_c, water_c));
    const double factor =
        blended(water_c, [=](const Application& application) { return interpolate(application.factors, sink_c); });
    return running_w * factor * shape(sink_c, water_c, running_w) *
           (m_cycling_degradation * cooling_w / running_w + 1 - m_cycling_degradation);
}

double modelSeer(const Chiller& unit, const CoolingApplication& application) {
    return seerOver(application, [&](double outdoor_c) {
        const double water_c = application.seasonWater_c(outdoor_c);
        const double cooling_w = std::min(1000 * application.load_kw(outdoor_c), unit.greatest_w(outdoor_c, water_c));
        return cooling_w / unit.electricity_w(outdoor_c, water_c, cooling_w);
    });
}

} // namespace thermocline
