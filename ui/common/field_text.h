#pragma once

#include "core/parameters/parameter.h"

#include <QString>

/// How the window speaks of a field away from its form.
namespace thermocline::ui {

QString fieldLabel(const Parameter& field);
QString fieldHelp(const Parameter& field);
/// "Tank: Water mass", "Battery: Capacity"
QString fieldName(const Parameter& field);
/// "Tank water mass"
QString fieldPhrase(const Parameter& field);
/// A number with its unit, an option's label, a file's name without its folder, "3 rows".
QString fieldValueText(const Parameter& field, const Scenario& scenario);

/// A message of the core, which speaks of paths and keys as files and scripts do, in the labels and units of the
/// window. `about` is the field that it is about, if it does not start with that. Text in double quotes is the user's,
/// and stays.
QString inFieldLabels(const QString& message, const Parameter* about = nullptr);

} // namespace thermocline::ui
