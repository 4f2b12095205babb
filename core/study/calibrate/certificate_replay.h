#pragma once

#include "core/study/calibrate/calibration.h"
#include "core/study/calibrate/logged_days.h"
#include "core/study/calibrate/quick_home.h"

namespace thermocline::calibration {

/// The unit's test points, with no factor and no pumps, at the log's own heat and temperatures: for each steady row of
/// space heating if `has_flow`, and else for each cold day of heating at the scenario's heating curve. `brine_c` has
/// the hours of a borehole, if there is one.
std::vector<CopAtLift> replayCertificate(const Scenario& metered, const QuickHome& weather, const MeasuredLog& log,
                                         const LoggedDays& days, bool has_flow, std::span<const double> brine_c = {});

/// The points as one: their mean lift and heat, and each COP as all the heat over all the electricity.
CopAtLift pooled(std::span<const CopAtLift> points);

/// Pooled in bands of lift that have enough of them, ascending.
std::vector<CopAtLift> inBandsOfLift(const std::vector<CopAtLift>& points);

} // namespace thermocline::calibration
