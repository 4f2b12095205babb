#pragma once

#include "core/base/units.h"
#include "core/scenario/weekly_span.h"

#include <algorithm>
#include <vector>

namespace thermocline {

enum class CarCharging { AtOnce, Periods, Surplus, Plan };

struct CarParams {
    double battery_kwh = 0;
    /// When it is away, and how many kilometres it then drives.
    std::vector<TimedValue> trips{{{Days::Weekdays, 7.5 * kHour_s, 17.5 * kHour_s}, 40},
                                  {{Days::Weekends, 10 * kHour_s, 13 * kHour_s}, 30}};
    double consumption_kwh_100km = 18;
    double charger_kw = 7.4;
    CarCharging charging = CarCharging::AtOnce;
    std::vector<WeeklySpan> periods{{Days::EveryDay, 0, 6 * kHour_s}};
    double reserve_soc = 0.3;
    double least_kw = 1.4;
    double efficiency = 0.9;
    double distance_spread = 0.3;
    double timing_spread_h = 0.5;
    double plan_horizon_h = 36;
    bool from_battery = false;

    [[nodiscard]] double capacity_j() const { return battery_kwh * kKilowattHour_j; }
    [[nodiscard]] double use_j_km() const { return consumption_kwh_100km / 100 * kKilowattHour_j; }
    [[nodiscard]] double most_w() const { return 1000 * charger_kw; }
    [[nodiscard]] double least_w() const { return 1000 * std::min(least_kw, charger_kw); }
    /// What the charger can take of `offered_w`.
    [[nodiscard]] double usable_w(double offered_w) const {
        return offered_w < least_w() ? 0 : std::min(offered_w, most_w());
    }

    bool operator==(const CarParams&) const = default;
};

} // namespace thermocline
