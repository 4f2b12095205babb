#pragma once

#include "core/model/electric/car/car.h"

namespace thermocline {

/// What is expected at the meter over a span of time, without the car.
struct ChargeOutlook {
    double from_local_s = 0;
    double to_local_s = 0;
    double net_w = 0; ///< demand less PV
    double price_per_kwh = 0;
};

struct ChargeTerms {
    double feed_in_per_kwh = 0;
    double export_limit_w = kNever_s;
    double import_limit_w = kNever_s;
    /// At equal prices it keeps the import low. Otherwise it charges late, which leaves room for what is not yet seen.
    bool levels_load = false;
};

/// A span at home, in which the car charges as wished.
struct ChargeSlot {
    double from_local_s = 0;
    double to_local_s = 0;
    ChargeWish wish;
    double stored_j = 0; ///< expected at its end
};

/// The cheapest charging that has the car ready for each trip, and as full as it can be where the outlook ends.
/// Charging at once is one such plan, and the rest of one plan followed by charging at once is another. So plans
/// made one after another cost no more in all than charging at once, if the outlook comes true.
std::vector<ChargeSlot> planCharging(const Car& car, std::span<const ChargeOutlook> outlook, const ChargeTerms& terms);

} // namespace thermocline
