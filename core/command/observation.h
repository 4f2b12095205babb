#pragma once

#include "core/base/copied.h"
#include "core/command/outlook.h"
#include "core/model/zone.h"

#include <span>

namespace thermocline {

class Device;
class DynamicBuilding;
class HeatPump;
using Devices = std::vector<Copied<Device>>;

/// What a controller can know of the plant now.
struct Observation {
    double local_s = 0;
    const Conditions* conditions = nullptr;
    const HeatPump* heat_pump = nullptr;
    const DynamicBuilding* building = nullptr; ///< null if it stores no heat
    const Devices* devices = nullptr;
    const Outlook* outlook = nullptr;
    PerZone<double> sensor_c;
    PerZone<HeatPumpRequest> full_output; ///< the request that would charge each zone now
    PerZone<double> delivered_j;          ///< by the heat pump and a second source, since the start
    double tank_mean_c = 0;
    std::span<const double> layers_c;
    double room_c = 0;
    double battery_j = 0;
    /// The heat pump has just failed to run for this zone, and is not to be asked again yet.
    PerZone<bool> is_locked_out;
};

} // namespace thermocline
