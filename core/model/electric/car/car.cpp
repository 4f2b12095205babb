#include "core/model/electric/car/car.h"

namespace thermocline {

Car::Car(const CarParams& params, std::span<const Trip> trips, double local_s)
    : m_params(&params), m_trips(trips), m_local_s(local_s), m_stored_j(params.capacity_j()) {
    reckon(local_s, params.most_w());
}

double Car::moves_local_s() const {
    return isHome() ? m_trips.front().leave_local_s : m_trips.front().return_local_s;
}

double Car::latestStart_local_s() const {
    return m_stored_j < m_needed_j ? m_trips.front().leave_local_s - (m_needed_j - m_stored_j) / m_assured_gain_w
                                   : kNever_s;
}

// Asking for a full battery where the look ahead ends errs on the safe side, and is right at the run's end.
double Car::neededFor_j(std::span<const Trip> trips) const {
    constexpr double kLookAhead_s = 14 * kDay_s;
    const double capacity_j = m_params->capacity_j();
    std::size_t last = 0;
    while (last + 1 < trips.size() && trips[last].leave_local_s < trips.front().leave_local_s + kLookAhead_s)
        ++last;
    double needed_j = capacity_j;
    for (std::size_t i = last; i-- > 0;) {
        const double stay_s = trips[i + 1].leave_local_s - trips[i].return_local_s;
        const double on_return_j = std::max(m_params->reserve_soc * capacity_j, needed_j - m_assured_gain_w * stay_s);
        needed_j = std::min(capacity_j, trips[i].distance_km * m_params->use_j_km() + on_return_j);
    }
    return needed_j;
}

double Car::leastStored_j(double local_s) const {
    std::span<const Trip> trips = m_trips;
    while (trips.size() > 1 && trips.front().leave_local_s < local_s)
        trips = trips.subspan(1);
    return std::max(0.0, neededFor_j(trips) - m_assured_gain_w * std::max(0.0, trips.front().leave_local_s - local_s));
}

CarSpan Car::over(double from_local_s, double to_local_s) const {
    CarSpan span{to_local_s - from_local_s, 0, true};
    for (const Trip& trip : m_trips) {
        if (trip.leave_local_s >= to_local_s)
            break;
        span.home_s -=
            std::max(0.0, std::min(to_local_s, trip.return_local_s) - std::max(from_local_s, trip.leave_local_s));
        span.driven_j += trip.distanceWithin_km(from_local_s, to_local_s) * m_params->use_j_km();
        span.ends_at_home = trip.return_local_s <= to_local_s;
    }
    return span;
}

void Car::dropTripsOver() {
    while (m_trips.front().return_local_s <= m_local_s)
        m_trips = m_trips.subspan(1);
    m_needed_j = isHome() ? neededFor_j(m_trips) : 0;
}

void Car::reckon(double local_s, double assured_w) {
    m_local_s = local_s;
    m_assured_gain_w = m_params->efficiency * assured_w;
    dropTripsOver();
}

void Car::charge(double until_local_s, ChargeWish& wish, CarSupply supply, CarStep& step) {
    constexpr double kRounding_j = 1;
    const CarParams& car = *m_params;
    const double span_s = until_local_s - m_local_s;
    const double most_j = std::min(room_j(), car.usable_w(supply.import_limit_w - supply.net_w) * span_s);
    const double wished_w = wish.is_surplus_only ? car.usable_w(std::min(wish.power_w, -supply.net_w)) : wish.power_w;
    const double wished_j = std::min({wished_w * span_s, wish.quota_j, most_j});

    const double short_j = (m_needed_j - m_stored_j) / car.efficiency;
    const double due_j = short_j - m_assured_gain_w / car.efficiency * (m_trips.front().leave_local_s - until_local_s);
    const double taken_j = due_j > wished_j + kRounding_j
                               ? std::min(most_j, std::max(due_j, std::min(short_j, car.least_w() * span_s)))
                               : wished_j;
    wish.quota_j = std::max(0.0, wish.quota_j - taken_j);
    m_stored_j = std::min(car.capacity_j(), m_stored_j + car.efficiency * taken_j);
    step.charged_j += taken_j;
    step.top_up_j += taken_j - wished_j;
}

void Car::drive(double until_local_s, CarStep& step) {
    const double distance_km = m_trips.front().distanceWithin_km(m_local_s, until_local_s);
    const double used_j = distance_km * m_params->use_j_km();
    step.distance_km += distance_km;
    step.lacked_j += std::max(0.0, used_j - m_stored_j);
    m_stored_j = std::max(0.0, m_stored_j - used_j);
}

CarStep Car::advance(double step_s, ChargeWish& wish, CarSupply supply) {
    CarStep step;
    for (const double end_local_s = m_local_s + step_s; m_local_s < end_local_s;) {
        const double until_local_s = std::min(end_local_s, moves_local_s());
        if (isHome())
            charge(until_local_s, wish, supply, step);
        else
            drive(until_local_s, step);
        m_local_s = until_local_s;
        if (m_trips.front().return_local_s <= m_local_s)
            dropTripsOver();
    }
    return step;
}

} // namespace thermocline
