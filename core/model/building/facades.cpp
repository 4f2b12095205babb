#include "core/model/building/facades.h"

#include "core/model/building/envelope.h"

namespace thermocline {
namespace {

constexpr double kOuterResistance_m2k_w = 0.04;
constexpr double kSkyLoss_w_m2 = 4.5 * 11; // 5 x emissivity 0.9, towards a sky 11 K colder than the air
constexpr double kDoubleGlazingB0 = 0.17;  // two covers: Duffie and Beckman, chapter 6

double collectingArea_m2(const BuildingParams& building, double share) {
    const WindowShares& shares = building.window_shares;
    const double sum = shares.south + shares.east + shares.west + shares.north;
    return building.window_area_m2 * building.window_g * building.window_clear_share * (sum > 0 ? share / sum : 0);
}

/// The area whose absorbed radiation all reaches the inside: R_outer U A.
double reachingInside_m2(double loss_w_k) {
    return kOuterResistance_m2k_w * loss_w_k;
}

} // namespace

Facades::Facades(const BuildingParams& building)
    : m_facades{{{Plane(90, 180), collectingArea_m2(building, building.window_shares.south)},
                 {Plane(90, 90), collectingArea_m2(building, building.window_shares.east)},
                 {Plane(90, 270), collectingArea_m2(building, building.window_shares.west)},
                 {Plane(90, 0), collectingArea_m2(building, building.window_shares.north)}}},
      m_wall_m2(building.wall_absorptance * reachingInside_m2(building.wall_area_m2 * building.wall_u_w_m2k) / 4),
      m_roof_m2(building.wall_absorptance * reachingInside_m2(building.roof_area_m2 * building.roof_u_w_m2k)),
      // Walls and windows see half the sky.
      m_sky_loss_w(kSkyLoss_w_m2 *
                   reachingInside_m2(building.roof_area_m2 * building.roof_u_w_m2k +
                                     (building.wall_area_m2 * building.wall_u_w_m2k + windowLoss_w_k(building)) / 2)) {}

SolarGains Facades::gainsUnder(const Sky& sky) const {
    SolarGains gains{.fabric_w = m_roof_m2 * sky.global_w_m2 - m_sky_loss_w};
    for (const Facade& facade : m_facades) {
        const PlaneIrradiance light = facade.plane.under(sky);
        gains.windows_w += facade.window_m2 * light.throughGlass_w_m2(kDoubleGlazingB0);
        gains.fabric_w += m_wall_m2 * light.total_w_m2();
    }
    return gains;
}

double Facades::throughSunlitWindows_w(const Sky& sky, double irradiance_w_m2) const {
    double sum_w = 0;
    for (const Facade& facade : m_facades)
        if (const PlaneIrradiance light = facade.plane.under(sky); light.total_w_m2() > irradiance_w_m2)
            sum_w += facade.window_m2 * light.throughGlass_w_m2(kDoubleGlazingB0);
    return sum_w;
}

} // namespace thermocline
