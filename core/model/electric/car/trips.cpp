#include "core/model/electric/car/trips.h"

#include "core/base/random.h"
#include "core/model/weekly_timer.h"

#include <boost/random/uniform_01.hpp>

#include <cmath>

namespace thermocline {
namespace {

/// Times move by at most a third of the trip's length, so that it keeps a third. Where one row follows straight on
/// another, as on a journey of days, the car does not come home between them.
Trip spreadTrip(const CarParams& car, const TimedValue& row, double midnight_wall_s, const WallClock& clock,
                Random random) {
    const auto either_way = [&random] { return 2 * boost::random::uniform_01<double>()(random) - 1; };
    const double length_s = row.span.to_s - row.span.from_s + (row.span.to_s <= row.span.from_s ? kDay_s : 0);
    const double spread_s = std::min(car.timing_spread_h * kHour_s, length_s / 3);
    const double leave_wall_s = midnight_wall_s + row.span.from_s;
    const auto shift_s = [&](double beside_wall_s) {
        const double drawn_s = std::round(spread_s * either_way());
        return timerAt(car.trips, beside_wall_s, 0).active != nullptr ? 0 : drawn_s;
    };
    Trip trip;
    trip.leave_local_s = clock.local_s(leave_wall_s) + shift_s(leave_wall_s - 1);
    trip.return_local_s = clock.local_s(leave_wall_s + length_s) + shift_s(leave_wall_s + length_s);
    trip.distance_km = row.value * (1 + car.distance_spread * either_way());
    return trip;
}

} // namespace

std::vector<Trip> tripsOf(const CarParams& car, Period run, const WallClock& clock, std::int64_t seed) {
    constexpr std::int64_t kRowsADay = 1 << 20;
    std::vector<Trip> drawn;
    const auto last_day = static_cast<std::int64_t>(std::floor(run.end_local_s / kDay_s)) + 2;
    for (auto day = static_cast<std::int64_t>(std::floor(run.start_local_s / kDay_s)) - 3; day <= last_day; ++day) {
        const double midnight_wall_s = static_cast<double>(day) * kDay_s;
        std::int64_t index = day * kRowsADay;
        for (const TimedValue& row : car.trips)
            if (++index; covers(row.span, midnight_wall_s + row.span.from_s))
                drawn.push_back(spreadTrip(car, row, midnight_wall_s, clock, {seed, RandomStream::Car, index}));
    }
    std::ranges::stable_sort(drawn, {}, &Trip::leave_local_s);

    std::vector<Trip> trips;
    double home_local_s = -kNever_s;
    for (Trip& trip : drawn) {
        // A late return puts the next trip off, and a change of the clocks may leave one no time.
        trip.leave_local_s = std::max(trip.leave_local_s, home_local_s);
        home_local_s = trip.return_local_s = std::max(trip.return_local_s, trip.leave_local_s + 1);
        if (trip.return_local_s > run.start_local_s && trip.leave_local_s < run.end_local_s)
            trips.push_back({std::max(trip.leave_local_s, run.start_local_s),
                             std::min(trip.return_local_s, run.end_local_s),
                             trip.distanceWithin_km(run.start_local_s, run.end_local_s)});
    }
    trips.push_back({run.end_local_s, kNever_s, 0});
    return trips;
}

} // namespace thermocline
