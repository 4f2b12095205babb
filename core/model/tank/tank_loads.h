#pragma once

#include "core/model/exchange.h"
#include "core/model/zone.h"
#include "core/scenario/tank_design.h"

namespace thermocline {

/// Everything that acts on a tank over one step.
struct TankLoads {
    Exchange heat_pump;
    double heat_pump_flow_c = 0;
    Zone heat_pump_zone = Zone::HotWater;
    PerZone<double> backup_w;
    /// What else enters by the heat pump's coil or ports, less what its pipes lose on the way.
    PerZone<double> coil_w;
    double loop_w = 0;   ///< what a circulation loop takes from the hot water
    double loop_w_k = 0; ///< its flow times cp
    Exchange solar;
    double solar_limit_c = 0;
    Exchange space_heat;
    double return_c = 0;
    /// Its stiffness is the flow through the tank times cp. Its power is negative if the mains is the warmer.
    Exchange hot_water;
    double mains_c = 0;
    double surroundings_c = 0;

    [[nodiscard]] double stiffness_w_k() const {
        return (heat_pump.stiffness_w_k + space_heat.stiffness_w_k) + (hot_water.stiffness_w_k + solar.stiffness_w_k);
    }
    [[nodiscard]] double backupTotal_w() const { return backup_w.hot_water + backup_w.heating; }
    /// All that does not depend on how the water changes over the step.
    [[nodiscard]] double fixed_w() const { return backupTotal_w() + (coil_w.hot_water + coil_w.heating - loop_w); }
    /// The heating's flow through the tank times cp, if it leaves at `supply_c`.
    [[nodiscard]] double heatingFlow_w_k(double supply_c) const {
        return space_heat.power_w > 0 && supply_c > return_c ? space_heat.power_w / (supply_c - return_c) : 0;
    }
};

/// What a tank really exchanged, as means over the step. With the fixed loads, they add up to the change of its
/// heat exactly.
struct TankFlows {
    double heat_pump_w = 0;
    double solar_w = 0;
    double space_heat_w = 0;
    double hot_water_w = 0;
    double loss_w = 0;

    /// Explicit Euler: each as it stands at the step's start.
    static TankFlows atStart(const TankLoads& loads, double loss_w) {
        return {loads.heat_pump.power_w, loads.solar.power_w, loads.space_heat.power_w, loads.hot_water.power_w,
                loss_w};
    }
    [[nodiscard]] double net_w() const { return ((heat_pump_w + solar_w) - space_heat_w) - (hot_water_w + loss_w); }
};

/// The longest step, as a share of a store's time constant. At 1, Euler's new temperature is still a weighted mean
/// of those around it. At 0.1, the trapezoidal rule misses a decay rate by 0.1² / 12, under 0.1 %.
constexpr double stepShareOfTimeConstant(Stepping stepping) {
    return stepping == Stepping::Euler ? 1 : 0.1;
}

/// `wanted_s`, or less if stiffness x step would pass `most_j_k`.
inline double limitedStep_s(double wanted_s, double stiffness_w_k, double most_j_k) {
    return stiffness_w_k * wanted_s <= most_j_k ? wanted_s : most_j_k / stiffness_w_k;
}

/// The buffer has the tank's shape and insulation.
double bufferLoss_w_k(const TankParams& tank);
/// Heat pump flow temperature = water + heat / coupling.
PerZone<double> couplingOf_w_k(const TankParams& tank);

/// The litres at `usable_c` that some water gives when blended with the mains; none if it is cooler.
inline double blended_l(double mass_kg, double water_c, double usable_c, double mains_c) {
    if (water_c < usable_c)
        return 0;
    return usable_c > mains_c ? mass_kg * (water_c - mains_c) / (usable_c - mains_c) : mass_kg;
}

} // namespace thermocline
