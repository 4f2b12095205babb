#pragma once

#include "core/model/conditions.h"
#include "core/model/irradiance.h"

#include <array>

namespace thermocline {

/// Sunlight through windows and onto walls and roof, and their loss to the cold sky, after ISO 13790.
class Facades {
public:
    explicit Facades(const BuildingParams& building);

    [[nodiscard]] SolarGains gainsUnder(const Sky& sky) const;
    /// What enters through the windows of those façades on which more than `irradiance_w_m2` falls.
    [[nodiscard]] double throughSunlitWindows_w(const Sky& sky, double irradiance_w_m2) const;

private:
    struct Facade {
        Plane plane;
        double window_m2; ///< times its g-value and clear share
    };

    std::array<Facade, 4> m_facades;
    double m_wall_m2; ///< each façade's effective collecting area
    double m_roof_m2;
    double m_sky_loss_w;
};

} // namespace thermocline
