#pragma once

#include "core/model/ground/step_response.h"
#include "core/scenario/inputs.h"
#include "core/scenario/scenario.h"

namespace thermocline {

enum class UTubes { Single, Double };

struct BoreholeParams {
    double length_m = 0; ///< of each hole
    std::int64_t count = 1;
    double spacing_m = 6;
    double conductivity_w_mk = 2;
    double limit_c = 0;
    double capacity_mj_m3k = 2.2;
    std::optional<double> ground_c;
    double gradient_k_km = 25;
    double resistance_mk_w = 0.1;
    double diameter_mm = 150;
    UTubes tubes = UTubes::Double;
    double pipe_mm = 32;
    double buried_m = 1;
    double spread_k = 3;
    double freezing_c = -14;

    bool operator==(const BoreholeParams&) const = default;
};

inline const BoreholeParams& boreholeOf(const Scenario& scenario) {
    return scenario.added.get<BoreholeParams>();
}
inline bool hasBorehole(const Scenario& scenario) {
    return boreholeOf(scenario).length_m > 0;
}

inline constexpr double kShortestBorehole_m = 10;
inline constexpr std::int64_t kMostBoreholes = 12;
/// A borehole is judged by this many years, and the figure of this key is the lowest brine in the last of them.
inline constexpr int kBoreholeYears = 25;
inline constexpr std::string_view kLateBrineKey = "lowest_brine_year_25_c";
/// A unit that stops at its source limit keeps the brine within this of it.
inline constexpr double kNearSourceLimit_k = 1;

/// Of a valid scenario that has one.
BoreholeDesign boreholeDesignOf(const Scenario& scenario);
/// Below this the heat pump stops.
double stoppingBrine_c(const Scenario& scenario);
/// The mean along the holes before any heat is taken.
double undisturbedGround_c(const Scenario& scenario, const Inputs& inputs);

} // namespace thermocline
