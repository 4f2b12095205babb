#pragma once

#include "core/model/heat_pump/certificate/certified_cooling.h"
#include "core/model/heat_pump/polyline.h"

#include <span>

namespace thermocline {

/// A heat pump in reverse, which follows its test points. With x the output over the greatest output:
/// 1 / EER = k(T_sink, T_water) (T_sink - T_water + approach) / T_water (1 + slope x + overhead / x).
/// The factor k takes that surface through the points. docs/cooling.md gives the assumptions.
class Chiller {
public:
    /// One point or more. `cycling_degradation` is EN 14825's Cdc.
    Chiller(std::span<const CoolingPoint> points, double cycling_degradation);

    /// `sink_c` is the air or brine that takes the heat, and `water_c` leaves the unit.
    [[nodiscard]] double greatest_w(double sink_c, double water_c) const;
    /// Below this it cycles.
    [[nodiscard]] double least_w(double sink_c, double water_c) const;
    /// As a mean over running and resting. `cooling_w` is above zero, and at most the greatest output.
    [[nodiscard]] double electricity_w(double sink_c, double water_c, double cooling_w) const;

private:
    /// The points for fan coils, or those for floors.
    struct Application {
        double water_c = 0;    ///< of its point that is nearest to the other application
        double greatest_w = 0; ///< there, with a sink at 35 °C
        double least_w = 0;
        std::vector<Knot> factors; ///< k, by the sink's temperature
    };

    /// Straight between the two applications, and level beyond them.
    template <class Value>
    [[nodiscard]] double blended(double water_c, Value value) const;
    [[nodiscard]] double shape(double sink_c, double water_c, double cooling_w) const;

    std::vector<Application> m_applications; ///< the colder first
    double m_cycling_degradation;
};

/// EN 14825's bins run through the model, with that application's design load, water and standby powers.
double modelSeer(const Chiller& unit, const CoolingApplication& application);

} // namespace thermocline
