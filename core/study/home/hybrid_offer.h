#pragma once

#include "core/study/home/unit_ranking.h"

namespace thermocline {

/// A smaller unit with the boiler kept, against the best unit on its own. Both years are costed, and their
/// `cost_with_unit` is alike but for the boiler's upkeep and renewal, which the hybrid's includes.
struct HybridOffer {
    double boiler_kw = 0;
    RankedUnit unit;
    std::optional<RankedUnit> alone; ///< absent if none suits

    bool operator==(const HybridOffer&) const = default;
};

/// False if the yardstick is electric heaters, as a new home describes them.
bool burnsFuelToday(const Scenario& scenario);

/// For a scenario of whole years that keeps no boiler, and its ranked units. Nothing if no smaller unit will do.
std::optional<HybridOffer> findHybrid(const Scenario& scenario, std::span<const RankedUnit> units, YearRuns& runs);

/// With that unit, and the boiler in place of the backup heater. It is switched as the scenario says.
Scenario withHybrid(Scenario scenario, const HybridOffer& offer);

inline constexpr std::size_t kRunsForHybrid = 6;

} // namespace thermocline
