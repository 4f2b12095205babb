#pragma once

#include "core/model/building/heating_circuit.h"
#include "core/model/heat_pump/operating_point.h"
#include "core/model/zone.h"

#include <optional>

namespace thermocline {

struct SolarGains {
    double windows_w = 0;
    double fabric_w = 0; ///< sunlight on walls and roof that reaches the inside, less their loss to the sky
    double shaded_w = 0; ///< what blinds have kept out of `windows_w`
};

/// All that the plant takes as given over one input interval, which is an hour at most.
struct Conditions {
    double start_local_s = 0;
    double end_local_s = 0;
    double wall_ahead_s = 0; ///< how far the wall clock is ahead of the run's
    double start_outdoor_c = 0;
    double outdoor_slope_k_s = 0;
    SourceConditions source;
    double mains_c = 0;

    double room_setpoint_c = 0;
    double daily_outdoor_c = 0; ///< damped over a day or more; known for a dynamic building
    bool is_heating_season = false;
    CurvePoint curve;
    double listed_demand_w = 0; ///< from a heat demand file
    SolarGains solar_gains;

    double collector_w_m2 = 0; ///< what passes the collector's cover
    double pv_w = 0;
    double household_w = 0;
    double price_per_kwh = 0;
    std::optional<double> disinfection_c; ///< the target of the period in force
};

/// What is expected over one step of a plan, as means.
struct ForecastStep {
    Conditions conditions;
    double tap_kg_s = 0;
    PerZone<double> lost_w; ///< from each store, beyond its own surface
};

} // namespace thermocline
