#pragma once

#include "core/base/calendar.h"
#include "core/clock/wall_clock.h"
#include "core/model/electric/car/car_params.h"

#include <cstdint>

namespace thermocline {

/// The distance is driven evenly over the time away.
struct Trip {
    double leave_local_s = 0;
    double return_local_s = 0;
    double distance_km = 0;

    [[nodiscard]] double distanceWithin_km(double from_local_s, double to_local_s) const {
        const double away_s = std::min(to_local_s, return_local_s) - std::max(from_local_s, leave_local_s);
        return away_s > 0 ? distance_km * away_s / (return_local_s - leave_local_s) : 0;
    }
};

/// The trips of a run in order, cut to its period. Each is drawn from the seed, its day and its row alone. The last
/// is the run's end, from which the car never returns.
std::vector<Trip> tripsOf(const CarParams& car, Period run, const WallClock& clock, std::int64_t seed);

} // namespace thermocline
