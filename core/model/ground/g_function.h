#pragma once

#include <span>
#include <vector>

namespace thermocline {

/// Equal vertical holes in one row.
struct HoleRow {
    double length_m = 0; ///< of each
    double buried_m = 0; ///< from the surface to its head
    double radius_m = 0;
    int count = 1;
    double spacing_m = 0;
};

/// The g-function at rising times: after a load of q W/m has begun, the holes' walls have changed by q g / (2 pi
/// lambda) on average. Each hole is a finite line source with a uniform load, below a surface of constant temperature:
///
///     g = 1/2 Integral from 1/sqrt(4 alpha t) to infinity of  I(s) Y(s) / (H s^2) ds
///
/// I sums exp(-d^2 s^2) over the distances from one hole to all, itself at its radius, and Y holds the line's ends and
/// its mirror image. This is Claesson and Javed's form of the solution.
std::vector<double> gFunction(const HoleRow& row, double diffusivity_m2_s, std::span<const double> times_s);

} // namespace thermocline
