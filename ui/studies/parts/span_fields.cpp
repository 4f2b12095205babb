#include "ui/studies/parts/span_fields.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "ui/common/field_text.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"
#include "ui/studies/parts/study_text.h"

#include <QHBoxLayout>
#include <QLineEdit>

#include <QLabel>
#include <algorithm>
#include <cmath>

namespace thermocline::ui {

SpanFields::SpanFields() : m_ends{End{studyField("From")}, End{studyField("To")}} {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_ends[0].field, 1);
    layout->addWidget(plainLabel("to", "muted"));
    layout->addWidget(m_ends[1].field, 1);
    followUnits(this, [this] {
        try {
            showSpan(span());
        } catch (const InputError&) { // One end is no number, and the other must not be read in the new unit.
            showSpan(shownUnitOf(m_parameter->quantity, m_units).is_reciprocal
                         ? Range{m_ends[1].stored, m_ends[0].stored}
                         : Range{m_ends[0].stored, m_ends[1].stored});
        }
    });
}

void SpanFields::suggest(const Parameter& parameter, Range stored) {
    m_parameter = &parameter;
    const ShownUnit unit = unitFor(parameter.quantity);
    for (double* end : {&stored.min, &stored.max}) {
        const double shown = unit.shown(*end);
        const double round = unit.offset != 0 ? std::round(shown) : QString::number(shown, 'g', 2).toDouble();
        if (unit.converts() && std::isfinite(shown))
            *end = std::clamp(unit.stored(round), parameter.range.min, parameter.range.max);
    }
    showSpan(stored);
}

void SpanFields::showSpan(Range stored) {
    m_units = shownUnits();
    const bool is_turned = unitFor(m_parameter->quantity).is_reciprocal;
    m_ends[0].stored = is_turned ? stored.max : stored.min;
    m_ends[1].stored = is_turned ? stored.min : stored.max;
    for (End& end : m_ends) {
        end.field->setText(end.text = shortValueText(*m_parameter, end.stored));
        end.field->setCursorPosition(0);
    }
}

double SpanFields::storedAt(const End& end) const {
    const std::string text = end.field->text().toStdString();
    if (end.field->text() == end.text)
        return end.stored;
    if (const std::optional<double> stored = parseAmount(text, m_parameter->quantity, m_units))
        return *stored;
    throw InputError(fieldName(*m_parameter).toStdString() + ": " + inQuotes(text) +
                     " is not allowed; give a number such as 2.5 or 1000");
}

Range SpanFields::span() const {
    const Range typed{storedAt(m_ends[0]), storedAt(m_ends[1])};
    return shownUnitOf(m_parameter->quantity, m_units).is_reciprocal ? Range{typed.max, typed.min} : typed;
}

} // namespace thermocline::ui
