#include "core/devices/devices.h"

namespace thermocline {

DeviceSpec declareBorehole(NewIds& /*ids*/) {
    return {{"Borehole", "name"}, [](TableBuilder& /*table*/) {}, [](const Scenario& /*scenario*/) { return false; }};
}

} // namespace thermocline
