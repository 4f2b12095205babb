#pragma once

#include "core/scenario/scenario.h"

namespace thermocline {

/// When the battery may sell what it holds.
struct BatteryExportParams {
    std::vector<TimedValue> periods; ///< each with the share of the capacity that it sells down to
    bool by_plan = false;

    bool operator==(const BatteryExportParams&) const = default;
};

inline bool exportsInPeriods(const Scenario& scenario) {
    return !scenario.control.isPredictive() && !scenario.added.get<BatteryExportParams>().periods.empty();
}

inline bool exportsByPlan(const Scenario& scenario) {
    return scenario.control.strategy == Strategy::Mpc && scenario.added.get<BatteryExportParams>().by_plan;
}

} // namespace thermocline
