#pragma once

#include "core/model/building/dynamic_building.h"
#include "core/model/cooling/cooling_params.h"

namespace thermocline {

/// Each as given, or as a home of that size has it.
double cooledFloor_m2(const CoolingParams& cooling, const BuildingParams& building);
double fanCoils_kw(const CoolingParams& cooling, const BuildingParams& building);

/// A floor or fan coils with their thermostat's valve. They take sensible heat only: Q = opening G (T_node - T_flow),
/// from the floor's mass or from the air.
class CoolingEmitters {
public:
    /// How the building would answer over one step. It is linear in the heat taken.
    struct Answer {
        double now_c = 0;
        double drift_k = 0;  ///< by the step's end, with no cooling
        double drop_k_w = 0; ///< for each watt of cooling
    };
    struct Prospect {
        Answer room;
        Answer node;
    };

    CoolingEmitters(const CoolingParams& cooling, const BuildingParams& building);

    [[nodiscard]] RoomLoads taking(RoomLoads loads, double cooling_w) const;
    [[nodiscard]] Prospect prospect(DynamicBuilding building, const RoomLoads& loads, double outdoor_c,
                                    double step_s) const;

    /// Means over the step: with the valve wide open, and as it opens evenly across the band around `setpoint_c`.
    [[nodiscard]] double open_w(const Prospect& ahead, double flow_c) const;
    [[nodiscard]] double wanted_w(const Prospect& ahead, double flow_c, double setpoint_c) const;
    /// The flow at which they take that much with the valve wide open.
    [[nodiscard]] double flowFor_c(const Prospect& ahead, double cooling_w) const;

private:
    bool m_is_floor;
    double m_band_k;
    double m_conductance_w_k;
};

} // namespace thermocline
