#pragma once

#include "core/io/scenario/settings.h"
#include "core/study/batch.h"
#include "ui/common/field_text.h"
#include "ui/common/figure_text.h"
#include "ui/compare/differences.h"
#include "ui/studies/parts/study_table.h"

#include <QString>

class QComboBox;
class QLineEdit;

/// How studies name their inputs and figures, and read what is typed.
namespace thermocline::ui {

/// "Tank: Water mass (kg)"
QString parameterHeading(const Parameter& parameter);
/// A number without its unit, or an option's label.
QString shortValueText(const Parameter& parameter, const Value& value);

/// The same in a table, where it sorts by the number that is shown.
StudyCell valueCell(const Parameter& parameter, const Value& value);
/// "Tank water mass 300 kg, Control off threshold 55 °C"
QString settingsText(std::span<const Setting> settings);
/// Why a run failed, or why its figures mislead. Empty if neither.
QString noteOn(const RunOutcome& outcome, const std::optional<Caveat>& warning);

/// Lists every figure, with the heating electricity chosen.
QComboBox* figureChoice(const QString& name);
Figure chosenFigure(const QComboBox& choice);

QLineEdit* studyField(const QString& name, const QString& text = {});
/// Both throw InputError naming `what`.
double typedNumber(const QString& text, const QString& what);
std::size_t typedCount(const QString& text, const QString& what, std::size_t least, std::size_t most);

} // namespace thermocline::ui
