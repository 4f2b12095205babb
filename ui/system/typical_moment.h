#pragma once

#include "core/results/result.h"

namespace thermocline::ui {

/// The end of a row that shows the plant at its ordinary work: the heat pump runs, any sun is up, no need is unmet,
/// and loads and temperatures are nearest to those at which most of the heat is made.
double typicalTime_s(const Series& series);

} // namespace thermocline::ui
