#pragma once

#include "core/scenario/scenario.h"

namespace thermocline::calibration {

/// The scenario as a log of its heat pump can be fitted to. `warnings` gains what was changed or must be assumed.
/// Throws InputError for a device that the log cannot tell from the heat pump.
Scenario withFittableDevices(Scenario scenario, std::vector<std::string>& warnings);

} // namespace thermocline::calibration
