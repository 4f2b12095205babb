#include "ui/new_home/typed_amount.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/parameters/value_text.h"
#include "ui/common/shown_units.h"

#include <fmt/format.h>

#include <QLineEdit>
#include <QRegularExpression>
#include <cmath>

namespace thermocline::ui {
namespace {

InputError notInRange(const QLineEdit& field, Range range, Quantity quantity) {
    return InputError(fmt::format("Give a number from {}.", describeRange(range, quantity, shownUnits())),
                      field.objectName().toStdString());
}

} // namespace

QLineEdit* amountField(const QString& text) {
    auto* field = new QLineEdit(text);
    field->setMaxLength(24);
    return field;
}

std::optional<double> amountIn(const QLineEdit& field, Range range, Quantity quantity) {
    static const QRegularExpression kGrouped("^[1-9]\\d{0,2}([,.' \u00A0\u202F]\\d{3})+$");
    static const QRegularExpression kNoDigit("\\D");
    QString text = field.text().trimmed();
    if (text.isEmpty())
        return std::nullopt;
    if (range.max >= 1e6 && kGrouped.match(text).hasMatch())
        text.remove(kNoDigit);
    const std::optional<double> number = parseAmount(text.toStdString(), quantity, shownUnits());
    if (!number || !range.contains(*number))
        throw notInRange(field, range, quantity);
    return number;
}

double requiredAmountIn(const QLineEdit& field, Range range, Quantity quantity) {
    if (const std::optional<double> number = amountIn(field, range, quantity))
        return *number;
    throw notInRange(field, range, quantity);
}

QString wholeAmountText(double stored, Quantity quantity) {
    return QString::number(std::round(unitFor(quantity).shown(stored)));
}

} // namespace thermocline::ui
