#include "core/devices/devices.h"

namespace thermocline {

DeviceSpec declareCooling(NewIds& /*ids*/) {
    return {{"Cooling", "name"}, [](TableBuilder& /*table*/) {}, [](const Scenario& /*scenario*/) { return false; }};
}

} // namespace thermocline
