#pragma once

#include "core/scenario/scenario.h"

#include <optional>
#include <string>
#include <vector>

namespace thermocline {

inline constexpr std::size_t kMostComparedRuns = 100;

struct ComparedScenario {
    std::string name; ///< that the user typed; empty for one that is named by what differs
    Scenario scenario;

    bool operator==(const ComparedScenario&) const = default;
};

/// What the window compares a scenario with, and saves beside it. No run reads it.
struct Comparisons {
    std::optional<ComparedScenario> baseline;
    std::vector<ComparedScenario> runs;

    [[nodiscard]] bool empty() const { return !baseline && runs.empty(); }
    bool operator==(const Comparisons&) const = default;
};

} // namespace thermocline
