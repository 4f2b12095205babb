#pragma once

#include "core/study/home/year_runs.h"

namespace thermocline {

/// The warmest design flow temperature that any unit of the catalogue can keep.
double warmestUnitFlow_c();

/// The scenario with emitters that stay the size they are now, whatever the flow temperature.
Scenario withFixedEmitters(Scenario scenario, double design_outdoor_c);

/// With a heat pump that never lacks output or flow temperature, and nothing beside it, so that only building and
/// emitters count.
Scenario withAmpleUnit(Scenario scenario, double design_outdoor_c);

struct FlowSearch {
    enum class Finding { Found, EmittersTooSmall, ColdAnyway };
    Finding finding = Finding::Found;
    double flow_c = 0; ///< if none is found, the warmest that was tried
};

/// The lowest whole design flow temperature at which the fixed emitters of a dynamic building keep it warm through
/// the year, given an ample heat pump.
FlowSearch findLowestFlow(const Scenario& scenario, double design_outdoor_c, YearRuns& runs);

/// About how many years that takes.
inline constexpr std::size_t kRunsForFlow = 7;

} // namespace thermocline
