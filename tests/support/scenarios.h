#pragma once

#include "core/results/result.h"
#include "core/sim/simulation.h"

#include <initializer_list>
#include <string_view>

namespace thermocline::testing {

/// An example with PATH=VALUE settings, as on the command line.
Scenario example(std::string_view name, std::initializer_list<std::string> settings = {});
Scenario with(Scenario scenario, std::initializer_list<std::string> settings);

Result run(const Scenario& scenario, Recording recording = Recording::Series);
Summary summaryOf(const Scenario& scenario);

/// NaN if absent, so that any comparison with it fails.
double figure(const Summary& summary, Figure figure);
double figure(const Result& result, Figure figure);
/// The energy of all flows that have that `end` at the place.
double kwhAt(const Result& result, Place Route::*end, Place place);
/// A copy. Throws if the run has no such column.
std::vector<double> column(const Result& result, Channel channel, int layer = 0);
/// The text of the warnings about one field, joined.
std::string warningsOn(const Result& result, std::string_view path);

} // namespace thermocline::testing
