#pragma once

#include "core/specs/parameter_spec.h"

#include <QStringList>

/// How scenarios differ in their inputs. Names and descriptions are no inputs.
namespace thermocline::ui {

struct DifferingInput {
    QString label;
    QStringList values; ///< for each scenario; empty where the parameter does not apply
};

/// The parameters whose values differ among the scenarios that use them.
std::vector<DifferingInput> differingInputs(const std::vector<const Scenario*>& scenarios);

/// The edits that a person would make to turn one into the other: a preset stands for the fields that it fills in.
std::vector<const Parameter*> editsBetween(const Scenario& from, const Scenario& to);

/// "Tank water mass 300 kg, PV peak power 6 kWp and 2 more": those fields as `scenario` has them.
QString describeEdits(const std::vector<const Parameter*>& edits, const Scenario& scenario, std::size_t most = 2);

} // namespace thermocline::ui
