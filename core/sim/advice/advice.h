#pragma once

#include "core/results/figures.h"
#include "core/scenario/inputs.h"
#include "core/scenario/scenario.h"
#include "core/sim/ledger/ledger.h"

namespace thermocline {

/// A run so far, to be looked over.
struct Findings {
    const Scenario& scenario;
    const Inputs& inputs;
    const Ledger& ledger;

    [[nodiscard]] double days() const { return ledger.duration_s / kDay_s; }
    [[nodiscard]] double kwh(Flow flow) const { return ledger.totals[flow] / kKilowattHour_j; }
    [[nodiscard]] double kwh(Figure flow) const { return kwh(specOf(flow).route.value().flow); }
};

/// What an engineer would say, the gravest first. Each remark is tied to the field to change, and where one value
/// mends the fault it ends in "Try" and that value.
std::vector<FieldMessage> adviceFor(const Findings& run);
/// For a run under orders from outside, where the scenario's settings may not be the cause of a fault.
std::vector<FieldMessage> remarksOnOrders(const Findings& run, std::string_view controller);

} // namespace thermocline
