#pragma once

#include "core/results/channels.h"
#include "core/study/figure_names.h"
#include "tests/support/scenarios.h"

#include <algorithm>

namespace thermocline::testing {

inline Scenario julyInMilan(std::initializer_list<std::string> settings = {}) {
    return with(example("summer-cooling",
                        {"simulation.start=2023-07-01", "simulation.duration_h=744", "building.initial_c=25"}),
                settings);
}

inline double named(const auto& run, std::string_view key) {
    return figure(run, parseFigure(key));
}

inline std::vector<double> namedColumn(const Result& result, std::string_view key) {
    return column(result, std::ranges::find(channels(), key, &ChannelSpec::key)->id);
}

} // namespace thermocline::testing
