#pragma once

#include "core/base/units.h"
#include "core/model/cooling/cooling_params.h"
#include "core/series/signal.h"

#include <algorithm>

namespace thermocline {

/// Air is near saturation at the end of the night, so its dew point is taken to lie a little below the lowest hourly
/// temperature of the past day (FAO Irrigation and Drainage Paper 56). A run's first day stands for the one before.
inline double dewPoint_c(const CoolingParams& params, const Signal& outdoor_c, double local_s, double start_local_s) {
    if (params.dew_point_c)
        return *params.dew_point_c;
    const double until_local_s = std::max(local_s, start_local_s + kDay_s);
    double lowest_c = kNever_s;
    for (int hour = 0; hour <= 24; ++hour)
        lowest_c = std::min(lowest_c, outdoor_c.at(until_local_s - hour * kHour_s));
    return lowest_c - params.dew_below_night_k;
}

} // namespace thermocline
