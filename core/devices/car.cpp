#include "core/devices/devices.h"

namespace thermocline {

DeviceSpec declareCar(NewIds& /*ids*/) {
    return {{"Car", "name"}, [](TableBuilder& /*table*/) {}, [](const Scenario& /*scenario*/) { return false; }};
}

} // namespace thermocline
