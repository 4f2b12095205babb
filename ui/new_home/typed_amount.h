#pragma once

#include "core/specs/parameter_spec.h"

#include <QString>

class QLineEdit;

namespace thermocline::ui {

QLineEdit* amountField(const QString& text = {});

/// Nothing if the field is empty. Where the range is of large numbers, "16,000" and "16.000" both mean thousands.
/// It and the range are in the stored unit. Throws InputError, with the field's object name as its path.
std::optional<double> amountIn(const QLineEdit& field, Range range, Quantity quantity = Quantity::Unitless);
/// An empty field is an error too.
double requiredAmountIn(const QLineEdit& field, Range range, Quantity quantity = Quantity::Unitless);
/// A whole number of the unit that is shown, to start a field with.
QString wholeAmountText(double stored, Quantity quantity);

} // namespace thermocline::ui
