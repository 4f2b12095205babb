#pragma once

#include <memory>
#include <string>

namespace thermocline {

enum class Cause {
    SwitchedOff,
    Idle,
    TankCold,
    TankWarm,
    HeatingCold,
    HeatingWarm,
    HeatingNotNeeded,
    Disinfection,
    BackupForHotWater,
    BackupForHeating,
    LeastRunTime,
    LeastRestTime,
    OperatingLimit,
    SurplusHigh,
    SurplusLow,
    StoreFull,
    PlanChargesTank,
    PlanHeats,
    PlanRests,
    NoPlan,
    ScheduledCharge,
    Ordered,
    Device,
};

/// Kept as numbers, so that a run that records no series formats no text.
struct Reason {
    Cause cause = Cause::Idle;
    double value = 0;
    double limit = 0;
    std::shared_ptr<const std::string> words; ///< of an order
    const char* pattern = nullptr;            ///< a device's text, with {0} for the value and {1} for the limit

    [[nodiscard]] std::string text() const;
};

} // namespace thermocline
