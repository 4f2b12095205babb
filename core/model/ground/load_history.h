#pragma once

#include "core/model/ground/step_response.h"

#include <array>

namespace thermocline {

/// Time constants that double from 8 s to 545 years.
inline constexpr std::size_t kGroundLags = 32;
inline constexpr double kShortestGroundLag_s = 8;
using PerGroundLag = std::array<double, kGroundLags>;

/// 1 - exp(-t / tau) of each lag.
PerGroundLag lagSharesAfter(double time_s);

/// Weights w for which the sum of w (1 - exp(-t / tau)) is the design's step response, by least squares.
PerGroundLag fitGroundLags_k_w(const BoreholeDesign& design);

/// All past loads on the ground, aggregated into running means that forget at each lag's rate. A step of any length
/// moves them exactly, and costs the same in the last year as in the first.
struct LoadHistory {
    PerGroundLag means_w{}; ///< heat taken from the ground is positive

    /// `shares` is lagSharesAfter() the step.
    void add(double load_w, const PerGroundLag& shares) {
        for (std::size_t i = 0; i < kGroundLags; ++i)
            means_w[i] += shares[i] * (load_w - means_w[i]);
    }

    /// How far the brine is below the undisturbed ground.
    [[nodiscard]] double drop_k(const PerGroundLag& weights_k_w) const {
        std::array<double, 4> sums_k{}; // which the processor adds side by side
        for (std::size_t i = 0; i < kGroundLags; i += sums_k.size())
            for (std::size_t j = 0; j < sums_k.size(); ++j)
                sums_k[j] += weights_k_w[i + j] * means_w[i + j];
        return (sums_k[0] + sums_k[1]) + (sums_k[2] + sums_k[3]);
    }
};

} // namespace thermocline
