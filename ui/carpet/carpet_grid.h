#pragma once

#include "core/results/result.h"

#include <optional>

namespace thermocline::ui {

inline constexpr int kHoursPerDay = 24;

/// A column's value over each hour of each calendar day of a run. Hours count from the first day's midnight.
struct CarpetGrid {
    Period period;
    std::vector<double> means; ///< NaN where the run has no value

    CarpetGrid() = default;
    CarpetGrid(const Result& result, const Column& column, const ShownUnit& unit);

    [[nodiscard]] int days() const { return static_cast<int>(means.size()) / kHoursPerDay; }
    [[nodiscard]] double meanOf(int hour) const { return means.at(static_cast<std::size_t>(hour)); }
    [[nodiscard]] double startOf_local_s(int hour) const;
    /// The hour that holds a time of the run.
    [[nodiscard]] int hourAt(double time_s) const;
    /// The middle of an hour, or the time of the run that is nearest to it.
    [[nodiscard]] double timeOf_s(int hour) const;
};

} // namespace thermocline::ui
