#pragma once

#include "core/model/heat_pump/heat_pump.h"

namespace thermocline {

/// A heat pump near one working point, as a convex function: electricity = (per_heat + per_heat2_w x heat) heat,
/// plus per_heat_k x heat for each kelvin that the water is warmer.
struct HeatPrice {
    double most_w = 0;
    double per_heat = 0;
    double per_heat2_w = 0;
    double per_heat_k = 0;

    [[nodiscard]] double electricityPerHeat(double heat_w) const { return per_heat + per_heat2_w * heat_w; }
};

/// From the detailed model at full and at part load. `water_k_w` is how much warmer the water has to be for each
/// watt: zero for a store, one over the emitters' conductance where the heat pump feeds them itself.
HeatPrice heatPriceAt(const HeatPump& heat_pump, HeatPumpRequest request, double water_k_w = 0, double pump_w = 0);
/// The output at which a unit has its best COP, with its pump. A slower charge pays for more hours of that pump.
double thriftiestOutput_w(const HeatPump& heat_pump, HeatPumpRequest request);

} // namespace thermocline
