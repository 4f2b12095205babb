#include "ui/carpet/carpet_grid.h"

#include "core/results/span_sums.h"

#include <algorithm>
#include <cmath>

namespace thermocline::ui {

CarpetGrid::CarpetGrid(const Result& result, const Column& column, const ShownUnit& unit)
    : period(result.scenario.simulation.period()) {
    const double offset_s = period.start_local_s - startOf_local_s(0);
    means.resize(static_cast<std::size_t>(std::ceil((offset_s + period.duration_s()) / kDay_s)) * kHoursPerDay);
    for (std::size_t hour = 0; hour < means.size(); ++hour) {
        const double from_s = static_cast<double>(hour) * kHour_s - offset_s;
        means[hour] = unit.shown(valueOver(result.series, column, from_s, from_s + kHour_s));
    }
}

double CarpetGrid::startOf_local_s(int hour) const {
    return startOfDay(period.start_local_s) + hour * kHour_s;
}

int CarpetGrid::hourAt(double time_s) const {
    const auto hour = static_cast<int>((period.start_local_s + time_s - startOf_local_s(0)) / kHour_s);
    return std::max(0, std::min(hour, static_cast<int>(means.size()) - 1));
}

double CarpetGrid::timeOf_s(int hour) const {
    return std::clamp(startOf_local_s(hour) + kHour_s / 2 - period.start_local_s, 0.0, period.duration_s());
}

} // namespace thermocline::ui
