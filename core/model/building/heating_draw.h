#pragma once

#include "core/model/exchange.h"

#include <limits>
#include <optional>

namespace thermocline {

/// A controller's request to store heat in the building.
struct Boost {
    double room_k = 0;
    double flow_k = 0;
    double most_heat_w = std::numeric_limits<double>::infinity(); ///< the valve throttles to this
};

/// What the plant gives to the rooms or takes from them, other than through the heating's emitters.
struct RoomLoads {
    double stray_w = 0; ///< lost by tanks and pipes inside them
    double from_air_w = 0;
    double from_floor_w = 0;

    bool operator==(const RoomLoads&) const = default;
};

/// What a building takes from the water that is offered to it.
struct HeatingDraw {
    Exchange heat;
    double return_c = 0;
};

/// Where a building stands that is short of heat, for finding out why.
struct HeatLack {
    double need_w = 0; ///< what would hold the set point
    double debt_j = 0; ///< the heat that it has lost by cooling; 0 if it stores none
    bool is_season_off = false;
    bool is_throttled = false; ///< by a setback or a plan
};

/// How a building fared over a step.
struct Comfort {
    double unmet_w = 0;
    double too_cold_k = 0;
    double too_warm_k = 0;
};

} // namespace thermocline
