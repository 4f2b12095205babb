#pragma once

#include "core/command/command.h"
#include "core/model/building/heating_draw.h"
#include "core/sim/ledger/shortfall.h"

namespace thermocline {

/// How the water that heats the building stands over one step.
struct HeatingSupply {
    Zone zone = Zone::Heating;
    double sensor_c = 0;
    double delivered_w = 0;
    /// What the emitters would give from the middle of the thermostat's band,
    double with_asked_water_w = 0;
    /// and from as near to that as the heat pump's flow can get.
    double with_warmest_water_w = 0;
    bool is_timed = false; ///< a timer has lowered the band
    bool modulates = false;
    bool is_at_highest_flow = false;
};

/// Shares out the heat that is lacking: each limit answers for what would still lack if those nearer the heat pump
/// were lifted.
Shortfall shortfallOf(const HeatLack& lack, const Command& command, const HeatingSupply& supply);

} // namespace thermocline
