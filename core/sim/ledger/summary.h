#pragma once

#include "core/results/figures.h"
#include "core/scenario/inputs.h"
#include "core/scenario/scenario.h"
#include "core/sim/ledger/ledger.h"

namespace thermocline {

/// Imports and the standing charge, less feed-in.
double costOf(const Flows& totals, double duration_s, const Scenario& scenario);

/// `yardstick` is the book of the same time under the plain thermostat, whose heat the gas boiler is charged for.
Summary summarise(const Scenario& scenario, const Inputs& inputs, const Ledger& ledger, const Ledger& yardstick);

} // namespace thermocline
