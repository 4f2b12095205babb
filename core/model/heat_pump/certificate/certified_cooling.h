#pragma once

#include "core/model/cooling/cooling_params.h"

#include <array>
#include <functional>

/// A certificate's cooling figures, and the SEER by EN 14825's bin method.
namespace thermocline {

/// The load falls in a line from the design load at 35 °C to none at 16 °C.
inline constexpr std::array kCoolingOutdoor_c{20.0, 25.0, 30.0, 35.0};
/// Water below this belongs to the application for fan coils, 7 °C, and warmer water to that for floors, 18 °C.
inline constexpr double kFloorApplicationFrom_c = 15;

struct DeclaredCooling {
    double cooling_kw = 0;
    double eer = 0;
    double cycling_degradation = kUsualCyclingDegradation;
};

struct CoolingApplication {
    double water_c = 7; ///< 7 or 18
    double design_load_kw = 0;
    std::optional<double> declared_seer;
    std::array<DeclaredCooling, kCoolingOutdoor_c.size()> part_load;
    double thermostat_off_w = 0;
    double standby_w = 0;
    double crankcase_w = 0;

    [[nodiscard]] double load_kw(double outdoor_c) const { return design_load_kw * (outdoor_c - 16) / (35 - 16); }
    /// The standard's variable outlet: water for fan coils warms to 11.5 °C as the load falls. That for floors holds.
    [[nodiscard]] double seasonWater_c(double outdoor_c) const;
};

/// The points of all applications, with the water of each test.
std::vector<CoolingPoint> coolingPointsOf(const std::vector<CoolingApplication>& applications);

/// The season's load over its electricity, with the standby powers. `eer` takes the outdoor temperature.
double seerOver(const CoolingApplication& application, const std::function<double(double)>& eer);
/// From the declared points and standby powers; the declared SEER plays no part.
double certificateSeer(const CoolingApplication& application);

} // namespace thermocline
