#pragma once

#include "core/base/units.h"
#include "core/model/cooling/cooling_emitters.h"
#include "core/model/cooling/cooling_unit.h"
#include "core/scenario/scenario.h"

#include <memory>

namespace thermocline {

/// The cooling's valve opens at least this far above where the heating's has shut.
inline constexpr double kDeadBand_k = 1;

/// The daily outdoor temperature from which the cooling is released.
double coolingSeasonFrom_c(const Scenario& scenario);

/// What the cooling is given over a step.
struct CoolingCall {
    double outdoor_c = 0;
    double sink_c = 0; ///< the air or brine that takes the heat
    double dew_point_c = 0;
    RoomLoads rooms;
    double precool_k = 0;              ///< the set point is this much lower,
    double precool_limit_w = kNever_s; ///< as far as this much electricity goes
};

/// What it does over that step, as means.
struct CoolingDuty {
    double cooling_w = 0;
    double electricity_w = 0; ///< with pumps and fans
    double rejected_w = 0;    ///< into the sink
    double flow_c = kMissing;
    bool is_held_by_dew = false;
    bool is_held_by_unit = false;
};

/// Emitters, water and the source of cold: the compressor in reverse, or the brine through an exchanger. It has no
/// state.
class CoolingCircuit {
public:
    /// The valve sees a step's mean, which is accurate over this long.
    static constexpr double kLongestStep_s = 900;

    /// `pumps_w` is what runs while water circulates. The scenario must outlive it.
    CoolingCircuit(const Scenario& scenario, double pumps_w);

    [[nodiscard]] bool isPassive() const { return !m_unit; }
    /// Not a number if it is passive.
    [[nodiscard]] double seer() const { return m_unit ? m_unit->seer : kMissing; }
    [[nodiscard]] const CoolingEmitters& emitters() const { return m_emitters; }
    /// Whether a room is near enough to the set point for the valve to open within a step.
    [[nodiscard]] bool isInReach(double room_c, double precool_k) const;

    [[nodiscard]] CoolingDuty duty(const DynamicBuilding& building, const CoolingCall& call, double step_s) const;
    /// Takes an unheated building through a span of steady conditions, and returns the mean electricity.
    double pass_w(DynamicBuilding& building, const CoolingCall& call, bool is_released, double span_s) const;

private:
    [[nodiscard]] CoolingDuty dutyAt(double cooling_w, double open_w, double sink_c, double flow_c) const;

    const CoolingParams* m_params;
    CoolingEmitters m_emitters;
    std::shared_ptr<const CoolingUnit> m_unit;
    double m_pumps_w;
    double m_fans_w;
    double m_standby_w;
};

} // namespace thermocline
