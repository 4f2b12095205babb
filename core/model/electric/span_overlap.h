#pragma once

#include "core/model/weekly_timer.h"

namespace thermocline {

/// Whether two spans share any time of the week: one of them then starts within the other.
inline bool overlap(const WeeklySpan& one, const WeeklySpan& other) {
    for (int day = 0; day < 7; ++day)
        for (const double clock_s : {one.from_s, other.from_s})
            if (const double wall_s = day * kDay_s + clock_s; covers(one, wall_s) && covers(other, wall_s))
                return true;
    return false;
}

} // namespace thermocline
