#pragma once

#include "core/model/ground/g_function.h"

namespace thermocline {

/// Holes with U-tubes in grout, the ground around them, and the brine that flows through them side by side.
struct BoreholeDesign {
    HoleRow row;
    double conductivity_w_mk = 0; ///< of the ground
    double capacity_j_m3k = 0;
    double resistance_mk_w = 0; ///< steady, from the brine to the hole's wall
    int legs = 2;               ///< pipes in a hole
    double pipe_radius_m = 0;   ///< outer
    double flow_w_k = 0;        ///< mass flow times heat capacity, of all holes together

    [[nodiscard]] double totalLength_m() const { return row.length_m * row.count; }
    [[nodiscard]] double diffusivity_m2_s() const { return conductivity_w_mk / capacity_j_m3k; }
};

/// How far the brine that comes up from the holes has cooled at rising times, for each watt taken since time 0.
///
/// One hole's cross-section gives the first hours: brine with its heat capacity, the pipes' resistance, a ring of grout
/// and endless ground. The g-function adds what the ends, the surface and the neighbours change. The brine that comes
/// up is warmer than the mean by half its spread.
std::vector<double> stepResponse_k_w(const BoreholeDesign& design, std::span<const double> times_s);

} // namespace thermocline
