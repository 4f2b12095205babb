#include "core/command/reason.h"

#include <fmt/format.h>

namespace thermocline {
namespace {

std::string_view patternOf(Cause cause) {
    switch (cause) {
    case Cause::SwitchedOff:
        return "Control is off";
    case Cause::Idle:
        return "No call for heat";
    case Cause::TankCold:
        return "Tank at {0:.1f} °C, on threshold {1:.1f} °C: charging";
    case Cause::TankWarm:
        return "Tank at {0:.1f} °C, off threshold {1:.1f} °C: stopped";
    case Cause::HeatingCold:
        return "Heating water at {0:.1f} °C, on threshold {1:.1f} °C: heating";
    case Cause::HeatingWarm:
        return "Heating water at {0:.1f} °C, off threshold {1:.1f} °C: stopped";
    case Cause::HeatingNotNeeded:
        return "Warm enough outdoors: the heating is off";
    case Cause::Disinfection:
        return "Disinfection: from {0:.1f} °C to {1:.1f} °C";
    case Cause::BackupForHotWater:
        return "Backup heater on: tank at {0:.1f} °C, below {1:.1f} °C";
    case Cause::BackupForHeating:
        return "Backup heater on: heating water at {0:.1f} °C, below {1:.1f} °C";
    case Cause::LeastRunTime:
        return "Running on for {0:.0f} min of its least run time";
    case Cause::LeastRestTime:
        return "Waiting {0:.0f} min of its least rest time";
    case Cause::OperatingLimit:
        return "The heat pump is at its operating limit";
    case Cause::SurplusHigh:
        return "PV surplus {0:.3g} kW above {1:.3g} kW";
    case Cause::SurplusLow:
        return "PV surplus {0:.3g} kW not above {1:.3g} kW";
    case Cause::StoreFull:
        return "Store at {0:.1f} °C, its limit for PV {1:.1f} °C: stopped";
    case Cause::PlanChargesTank:
        return "Plan: {0:.1f} kW to the tank, at a price of {1:.3g}";
    case Cause::PlanHeats:
        return "Plan: {0:.1f} kW to the heating, at a price of {1:.3g}";
    case Cause::PlanRests:
        return "Plan: no heat is due";
    case Cause::NoPlan:
        return "No plan was found: the thermostat takes over";
    case Cause::ScheduledCharge:
        return "Scheduled charge, to hold the grid within {0:.0f} W";
    case Cause::Ordered:
    case Cause::Device:
        break;
    }
    return "";
}

} // namespace

std::string Reason::text() const {
    return words ? *words : fmt::format(fmt::runtime(pattern != nullptr ? pattern : patternOf(cause)), value, limit);
}

} // namespace thermocline
