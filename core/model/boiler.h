#pragma once

namespace thermocline {

enum class BoilerFuel { Gas, Oil };

/// How a boiler's efficiency moves with the water that returns to it. The flue gas leaves a little warmer than that
/// water, and takes with it its warmth and whatever of its vapour has not condensed.
class BoilerCurve {
public:
    /// The usual return of radiators, at which the boiler has its stated efficiency.
    static constexpr double kRatedReturn_c = 45;

    BoilerCurve(double rated_efficiency, BoilerFuel fuel, bool condenses);

    [[nodiscard]] double efficiency(double return_c) const { return m_scale * ofCombustion(return_c); }
    /// Over the gross heating value, with no loss but the flue's.
    [[nodiscard]] double ofCombustion(double return_c) const;

private:
    double m_latent_share;
    double m_vapour_per_gas; ///< in the flue gas as it is made
    bool m_condenses;
    double m_scale;
};

} // namespace thermocline
