#include "core/devices/devices.h"

namespace thermocline {

DeviceSpec declareBlinds(NewIds& /*ids*/) {
    return {{"Blinds", "name"}, [](TableBuilder& /*table*/) {}, [](const Scenario& /*scenario*/) { return false; }};
}

} // namespace thermocline
