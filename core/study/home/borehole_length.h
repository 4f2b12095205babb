#pragma once

#include "core/study/home/year_runs.h"

namespace thermocline {

struct BoreholeChoice {
    double length_m = 0; ///< of each hole
    std::int64_t count = 1;
    double lowest_brine_c = 0; ///< in a run of all the years
    double spf_system = 0;     ///< likewise

    bool operator==(const BoreholeChoice&) const = default;
};

/// Sizing takes another hole rather than go deeper, unless the scenario's are.
inline constexpr double kDeepestSized_m = 250;

/// The scenario's limit, unless the heat pump would stop or the brine freeze before it got there.
double brineLimit_c(const Scenario& scenario);

/// The shortest holes, in whole metres, that keep the brine above that for kBoreholeYears. There are as many as the
/// scenario has, or more if those will not do. The scenario is of whole years, and its unit takes heat from the ground.
std::optional<BoreholeChoice> findBorehole(const Scenario& scenario, YearRuns& runs);

Scenario withBorehole(Scenario scenario, const BoreholeChoice& choice);

inline constexpr std::size_t kRunsForBorehole = 11;

} // namespace thermocline
