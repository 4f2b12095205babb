#pragma once

#include "core/base/units.h"
#include "core/command/reason.h"
#include "core/model/building/heating_draw.h"
#include "core/model/electric/battery.h"
#include "core/model/heat_pump/operating_point.h"
#include "core/model/zone.h"

#include <memory>
#include <optional>
#include <span>

namespace thermocline {

struct Plan;

struct Thresholds {
    double on_c = kMissing;
    double off_c = kMissing;
};

/// Open at both ends.
struct Band {
    double low_c = -kNever_s;
    double high_c = kNever_s;

    [[nodiscard]] bool contains(double value_c) const { return value_c > low_c && value_c < high_c; }
    /// Narrows the band so that crossing `edge_c`, from where the sensor is now, leaves it.
    void watch(double edge_c, double sensor_c) {
        if (edge_c > sensor_c)
            high_c = std::min(high_c, edge_c);
        else if (edge_c < sensor_c)
            low_c = std::max(low_c, edge_c);
    }
};

/// A modulating source closes the gap to its target with this time constant.
inline constexpr double kTracking_s = 600;

/// What the heat pump is asked for: at least `heat_w`, and more if it takes more to hold the zone at `hold_c`.
struct Drive {
    Zone zone = Zone::HotWater;
    double heat_w = kFullOutput_w;
    std::optional<double> hold_c;
};

/// A device's part in the step of a plan that is now in force.
struct PlannedShare {
    PerZone<double> heat_w;
    PerZone<double> all_heat_w; ///< with the heat pump's
    double power_w = 0;
    double state = 0; ///< at the step's end
};
inline constexpr std::size_t kMostDevices = 16;

/// A command stands until its time is up, the inputs change or a sensor leaves its band. Only then is the controller
/// asked again, which keeps it out of the step and tells the simulation where to split one.
struct Command {
    std::optional<Drive> drive;        ///< none: the compressor does not heat
    std::optional<Zone> second_source; ///< where a device gives heat in its place, or beside it
    bool is_ordered = false;           ///< `drive` is an order from outside
    PerZone<bool> backup;
    /// The heater has a cut-out of its own, which acts even between the readings of `step` switching.
    PerZone<double> backup_cut_out_c;
    GridBand grid;
    std::optional<double> battery_w; ///< in place of the band
    /// By device, or empty with no plan. It lasts only until the devices have steered.
    std::span<const PlannedShare> planned;
    PerZone<bool> is_locked_out; ///< the heat pump has just met an operating limit there
    Boost boost;
    Reason reason;

    PerZone<Band> bands;
    double until_local_s = kNever_s;
    PerZone<Thresholds> thresholds; ///< for display
    Boost raised_setpoints;         ///< likewise; a plan's boost only opens the valves, and is no set point
    /// Set when a plan was just made, for the record; it has no columns if none was found.
    std::shared_ptr<const Plan> new_plan;

    void endBy(double local_s) { until_local_s = std::min(until_local_s, local_s); }
};

} // namespace thermocline
