#include "ui/studies/parts/study_text.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/parameters/value_text.h"
#include "core/results/result.h"
#include "ui/common/list_filter.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"

#include <QComboBox>
#include <QLineEdit>

#include <algorithm>
#include <cmath>

namespace thermocline::ui {

QString parameterHeading(const Parameter& parameter) {
    return labelFor(fieldName(parameter).toStdString(), parameter.quantity);
}

QString shortValueText(const Parameter& parameter, const Value& value) {
    const double* number = std::get_if<double>(&value);
    return number != nullptr ? qtText(unitFor(parameter.quantity).text(*number, std::abs(*number) < 1e5 ? 6 : 12))
                             : qtText(describeValue(parameter, value));
}

StudyCell valueCell(const Parameter& parameter, const Value& value) {
    const double* number = std::get_if<double>(&value);
    return {shortValueText(parameter, value),
            number != nullptr ? std::optional(unitFor(parameter.quantity).shown(*number)) : std::nullopt};
}

QString settingsText(std::span<const Setting> settings) {
    QStringList parts;
    for (const auto& [parameter, value] : settings)
        parts << fieldPhrase(*parameter) + ' ' +
                     (shortValueText(*parameter, value) + ' ' + qtText(unitFor(parameter->quantity).name)).trimmed();
    return parts.join(", ");
}

QString noteOn(const RunOutcome& outcome, const std::optional<Caveat>& warning) {
    return warning ? warning->sentence() : inFieldLabels(qtText(outcome.error)).simplified();
}

QComboBox* figureChoice(const QString& name) {
    auto* choice = new QComboBox;
    choice->setObjectName(name);
    choice->setAccessibleName("Figure");
    choice->setMaxVisibleItems(20);
    for (const FigureSpec& figure : figures())
        choice->addItem(qtText(figure.label), static_cast<int>(figure.id));
    addListFilter(*choice);
    choice->setCurrentIndex(choice->findData(static_cast<int>(Figure::HeatingElectricity)));
    return choice;
}

Figure chosenFigure(const QComboBox& choice) {
    return static_cast<Figure>(choice.currentData().toInt());
}

QLineEdit* studyField(const QString& name, const QString& text) {
    auto* field = new QLineEdit(text);
    field->setObjectName(name);
    field->setAccessibleName(name);
    return field;
}

double typedNumber(const QString& text, const QString& what) {
    if (const std::optional<double> number = parseTypedNumber(text.toStdString()))
        return *number;
    throw InputError(what.toStdString() + ": " + inQuotes(text.toStdString()) +
                     " is not allowed; give a number such as 2.5 or 1000");
}

std::size_t typedCount(const QString& text, const QString& what, std::size_t least, std::size_t most) {
    const double count = parseTypedNumber(text.toStdString()).value_or(-1);
    if (count != std::floor(count) || count < static_cast<double>(least) || count > static_cast<double>(most))
        throw InputError(what.toStdString() + ": " + inQuotes(text.toStdString()) +
                         " is not allowed; give a whole number from " + std::to_string(least) + " to " +
                         std::to_string(most));
    return static_cast<std::size_t>(count);
}

} // namespace thermocline::ui
