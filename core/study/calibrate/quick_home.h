#pragma once

#include "core/model/conditions.h"
#include "core/scenario/inputs.h"
#include "core/scenario/scenario.h"
#include <span>

namespace thermocline::calibration {

/// Means over a simulated day.
struct SimulatedDay {
    double electricity_w = 0;
    double heat_w = 0;
    double hot_water_heat_w = 0;
    double room_c = 0;
    double flow_c = 0;   ///< as it leaves the unit, weighted by space heat
    double spread_k = 0; ///< from there to the emitters' return, likewise
};

/// The simulator's building, emitters and unit in steps of an hour, with hot water as a steady load and no switching.
/// It is ten times as quick as a run and smooth in its parameters, so the fit takes its slopes from it. It has
/// no devices: what pipes lose and the brine of a borehole come from the full runs that correct it.
class QuickHome {
public:
    /// Works out the weather's hours once. Scenarios that are run may differ from this one by the knobs alone.
    QuickHome(const Scenario& metered, const Inputs& inputs);

    /// `brine_c` has the hours of a borehole, if there is one.
    [[nodiscard]] std::vector<SimulatedDay> run(const Scenario& scenario, std::span<const double> brine_c = {}) const;

    /// The room's mean in each hour with the windows shut, when it gets `heat_w`; NaN where that is. After each gap it
    /// starts from the first of `room_c` that is known.
    [[nodiscard]] std::vector<double> roomUnder(const Scenario& scenario, const std::vector<double>& heat_w,
                                                const std::vector<double>& room_c) const;

    [[nodiscard]] std::size_t hourAt(double local_s) const {
        return static_cast<std::size_t>((local_s - m_start_local_s) / kHour_s);
    }
    [[nodiscard]] const SourceConditions& sourceAt(double local_s) const;

private:
    struct Hour {
        SourceConditions source;
        double mains_c = 0;
        double setback_k = 0;
        double windows_w = 0; ///< if they were all clear
        double fabric_k = 0;  ///< the gains of walls and roof over the heat loss
        double curve_outdoor_c = 0;
        double season_outdoor_c = 0;
    };
    [[nodiscard]] static Conditions conditionsOf(const Hour& hour, const BuildingParams& building);

    double m_start_local_s;
    double m_design_outdoor_c;
    std::vector<Hour> m_hours;
};

} // namespace thermocline::calibration
