#pragma once

#include "core/devices/device.h"
#include "core/model/weekly_timer.h"

namespace thermocline {

struct CirculationPeriod {
    WeeklySpan span;

    bool operator==(const CirculationPeriod&) const = default;
};

/// Those of the pipes and of their pumps. Lengths count flow and return apart.
struct PipesParams {
    double outdoor_length_m = 0;
    double primary_length_m = 0;
    double circulation_length_m = 0;
    bool are_inside = true;
    double diameter_mm = 28;
    double circulation_diameter_mm = 15;
    double insulation_mm = 19;
    double conductivity_w_mk = 0.04;
    double circulation_l_min = 2;
    std::vector<CirculationPeriod> circulation_periods; ///< none: day and night

    double circulation_pump_w = 10;
    double heating_pump_w = 0;
    double source_pump_w = 0;

    [[nodiscard]] bool circulates(const Conditions& conditions) const {
        return circulation_length_m > 0 &&
               (circulation_periods.empty() ||
                timerAt(circulation_periods, conditions.start_local_s, conditions.wall_ahead_s).active != nullptr);
    }

    bool operator==(const PipesParams&) const = default;
};

} // namespace thermocline
