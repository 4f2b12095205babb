#pragma once

#include "core/model/electric/car/trips.h"

#include <span>

namespace thermocline {

/// What a way of charging asks for. Powers and energies are the charger's, before its losses.
struct ChargeWish {
    double power_w = 0;
    bool is_surplus_only = false; ///< it takes no more than the home has left over
    double quota_j = kNever_s;
};

/// The rest of the home over a step.
struct CarSupply {
    double net_w = 0; ///< demand less PV
    double import_limit_w = kNever_s;
};

struct CarStep {
    double charged_j = 0;
    double top_up_j = 0; ///< of that, what was not wished for but could wait no longer
    double lacked_j = 0; ///< what the driving took beyond the battery's charge
    double distance_km = 0;
};

/// What the trips make of a span of time.
struct CarSpan {
    double home_s = 0;
    double driven_j = 0;
    bool ends_at_home = false;
};

/// A car's battery through its trips. It starts full, and whatever is wished it charges in time to hold
///
///     N_i = min(capacity, trip_i + max(reserve, N_(i+1) − η P stay_(i+1)))
///
/// at each departure, and to be full at the run's end. So it lacks, and takes in all, just what it would if it always
/// charged at once. P is the power that it can count on.
class Car {
public:
    /// Both must outlive it and its copies. The trips are those of tripsOf().
    Car(const CarParams& params, std::span<const Trip> trips, double local_s);

    [[nodiscard]] const CarParams& params() const { return *m_params; }
    [[nodiscard]] double local_s() const { return m_local_s; }
    [[nodiscard]] double stored_j() const { return m_stored_j; }
    /// What the charger could still put in, losses included.
    [[nodiscard]] double room_j() const { return (m_params->capacity_j() - m_stored_j) / m_params->efficiency; }
    [[nodiscard]] bool isHome() const { return m_local_s < m_trips.front().leave_local_s; }
    /// When it next leaves or returns.
    [[nodiscard]] double moves_local_s() const;
    /// At home: when it must start charging to be ready. Never, if it is ready now.
    [[nodiscard]] double latestStart_local_s() const;
    /// From the one under way, or else the next.
    [[nodiscard]] std::span<const Trip> trips() const { return m_trips; }

    /// These two are for times from now on. The first is for a time at home, or the moment of leaving.
    [[nodiscard]] double leastStored_j(double local_s) const;
    [[nodiscard]] CarSpan over(double from_local_s, double to_local_s) const;

    /// Sets its clock, which drifts by rounding, and the power that it can count on.
    void reckon(double local_s, double assured_w);
    /// Takes what it charged off the wish's quota.
    CarStep advance(double step_s, ChargeWish& wish, CarSupply supply);

private:
    [[nodiscard]] double neededFor_j(std::span<const Trip> trips) const;
    void dropTripsOver();
    void charge(double until_local_s, ChargeWish& wish, CarSupply supply, CarStep& step);
    void drive(double until_local_s, CarStep& step);

    const CarParams* m_params;
    std::span<const Trip> m_trips;
    double m_local_s;
    double m_stored_j;
    double m_assured_gain_w = 0; ///< η P
    double m_needed_j = 0;       ///< at the next departure
};

} // namespace thermocline
