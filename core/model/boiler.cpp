#include "core/model/boiler.h"

#include <algorithm>
#include <cmath>

namespace thermocline {
namespace {

/// Moles of vapour for each mole of dry gas that is saturated at sea level, by Antoine's equation for water.
double saturatedVapour(double gas_c) {
    constexpr double kAtmosphere_mmhg = 760;
    const double vapour_mmhg = std::pow(10, 8.07131 - 1730.63 / (233.426 + gas_c));
    return vapour_mmhg / (kAtmosphere_mmhg - vapour_mmhg);
}

} // namespace

// The gross heating value is 1.11 times the net for natural gas, and 1.06 times for heating oil. With a quarter more
// air than they need, their flue gases have dew points of 55 and 47 °C.
BoilerCurve::BoilerCurve(double rated_efficiency, BoilerFuel fuel, bool condenses)
    : m_latent_share(1 - 1 / (fuel == BoilerFuel::Gas ? 1.11 : 1.06)),
      m_vapour_per_gas(saturatedVapour(fuel == BoilerFuel::Gas ? 55 : 47)), m_condenses(condenses),
      m_scale(rated_efficiency / ofCombustion(kRatedReturn_c)) {}

double BoilerCurve::ofCombustion(double return_c) const {
    constexpr double kFlueAboveReturn_k = 5;
    constexpr double kSensibleLoss_per_k = 0.00043; // the flue gas's heat capacity over the heating value
    constexpr double kAir_c = 20;
    const double flue_c = std::clamp(return_c + kFlueAboveReturn_k, kAir_c, 95.0);
    const double uncondensed = m_condenses ? std::min(1.0, saturatedVapour(flue_c) / m_vapour_per_gas) : 1;
    return 1 - kSensibleLoss_per_k * (flue_c - kAir_c) - m_latent_share * uncondensed;
}

} // namespace thermocline
