#include "ui/editors/typed_editor.h"

#include "core/base/text.h"
#include "core/parameters/value_text.h"
#include "ui/common/dialogs.h"
#include "ui/common/figure_text.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"
#include "ui/editors/value_slider.h"

#include <QFileInfo>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include <algorithm>
#include <cmath>

namespace thermocline::ui {

TypedEditor::TypedEditor(const Parameter& parameter, Document& document)
    : ValueEditor(parameter, document), m_line(new QLineEdit) {
    addControl(m_line);
    m_line->setPlaceholderText(qtText(parameter.unset_label));
    connect(m_line, &QLineEdit::editingFinished, this, [this] { commitTyped(); });
}

bool TypedEditor::commitTyped() {
    if (!m_line->isModified())
        return true;
    if (m_line->text() == m_shown_text &&
        unitFor(parameter().quantity).converts()) { // The stored value has more digits.
        revert();
        return true;
    }
    try {
        const bool names_file = parameter().kind == ValueKind::File && !m_line->text().isEmpty();
        const QString text = names_file ? QFileInfo(m_line->text()).absoluteFilePath() : m_line->text();
        const Value value = parseValue(parameter(), text.toStdString(), shownUnits());
        m_line->setModified(false);
        commit(value);
        return true;
    } catch (const InputError& error) {
        setTypingError(error.what());
        return false;
    }
}

void TypedEditor::showValue(const Value& value) {
    if (const auto* number = std::get_if<double>(&value))
        m_line->setText(
            qtText(unitFor(parameter().quantity).text(*number, parameter().kind == ValueKind::Integer ? 16 : 10)));
    else if (const auto* text = std::get_if<std::string>(&value))
        m_line->setText(qtText(*text));
    else
        m_line->setText({});
    if (parameter().kind == ValueKind::DateTime)
        m_line->setText(m_line->text().replace('T', ' '));
    if (parameter().kind == ValueKind::Text || parameter().kind == ValueKind::File)
        m_line->setToolTip(plainToolTip(m_line->text()));
    if (parameter().kind != ValueKind::File && !m_line->hasFocus())
        m_line->setCursorPosition(0);
    m_shown_text = m_line->text();
}

bool TypedEditor::eventFilter(QObject* watched, QEvent* event) {
    if (watched == m_line && event->type() == QEvent::ShortcutOverride && !m_line->isModified()) {
        // With nothing typed, undo and redo belong to the document.
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))
            return true;
    }
    if (watched == m_line && event->type() == QEvent::KeyPress &&
        static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
        revert();
        return true;
    }
    return ValueEditor::eventFilter(watched, event);
}

TextEditor::TextEditor(const Parameter& parameter, Document& document)
    : TypedEditor(parameter, document), m_whole_text(plainLabel({}, "muted")) {
    addLabel();
    m_line->setFixedWidth(kControlWidth_px);
    m_grid->addWidget(m_line, 0, 1, 1, 2);
    m_whole_text->setWordWrap(true);
    m_whole_text->setMinimumWidth(kControlWidth_px); // One long word must not widen the form.
    m_grid->addWidget(m_whole_text, 1, 0, 1, 3);
}

void TextEditor::showValue(const Value& value) {
    TypedEditor::showValue(value);
    m_whole_text->setText(m_line->text().left(600));
    m_whole_text->setVisible(m_line->fontMetrics().horizontalAdvance(m_whole_text->text()) > kControlWidth_px - 18);
}

FileEditor::FileEditor(const Parameter& parameter, Document& document) : TypedEditor(parameter, document) {
    addLabel(3);
    auto* browse = new QPushButton("Browse…");
    addControl(browse, "browse");
    m_line->setPlaceholderText("No file chosen");
    m_grid->addWidget(m_line, 1, 0, 1, 2);
    m_grid->addWidget(browse, 1, 2);
    if (parameter.data_kind) {
        auto* preview = new QPushButton("Preview…");
        addControl(preview, "preview");
        m_grid->addWidget(preview, 1, 3);
        connect(preview, &QPushButton::clicked, this, [&] { emit document.previewRequested(&parameter); });
    }
    connect(browse, &QPushButton::clicked, this, [this, &parameter] {
        const QString path = askFileToOpen(this, qtText(parameter.label), "All files (*)");
        if (!path.isEmpty())
            commit(path.toStdString());
    });
}

NumberEditor::NumberEditor(const Parameter& parameter, Document& document)
    : TypedEditor(parameter, document), m_unit(plainLabel({}, "muted")) {
    constexpr int kUnitWidth_px = 78;
    addLabel();
    m_line->setAlignment(Qt::AlignRight);
    m_line->setFixedWidth(kControlWidth_px - kUnitWidth_px - m_grid->horizontalSpacing());
    m_unit->setObjectName(qtText(parameter.path) + " unit");
    m_unit->setFixedWidth(kUnitWidth_px);
    m_unit->setWordWrap(true);
    m_grid->addWidget(m_line, 0, 1);
    m_grid->addWidget(m_unit, 0, 2);
    const std::optional<Range> span = sliderSpan();
    if (!span)
        return;
    m_slider = new ValueSlider(*span, stepAt(0), document, [this](double number) { commitStep(number); });
    addControl(m_slider, "slider");
    m_grid->addWidget(m_slider, 1, 0, 1, 3);
}

void NumberEditor::showAutomatic(std::optional<double> value) {
    if (parameter().unset_label.empty())
        return;
    const ShownUnit unit = unitFor(parameter().quantity, m_document.scenario());
    m_line->setPlaceholderText(qtText(value ? "auto " + automaticText(unit.shown(*value)) : parameter().unset_label));
    m_line->setToolTip(value ? plainToolTip(qtText("Left empty, it is " + describeAutomatic(parameter(), *value, unit)))
                             : QString());
}

std::optional<Range> NumberEditor::sliderSpan() const {
    const ShownUnit unit = unitFor(parameter().quantity);
    const std::optional<Range>& stored = parameter().slider;
    if (!stored || !unit.converts())
        return stored;
    constexpr double kHighestRValue = 80;
    Range span = shownRange(*stored, unit);
    span.max = unit.is_reciprocal ? std::min(span.max, kHighestRValue) : span.max;
    const double step = ValueSlider::roundStep(span.max - span.min);
    return Range{std::floor(tidied(span.min / step)) * step, std::ceil(tidied(span.max / step)) * step};
}

void NumberEditor::commitStep(double number) {
    const ShownUnit unit = unitFor(parameter().quantity);
    const Range range = parameter().range;
    const double stored = unit.is_reciprocal && number <= 0 ? range.max : unit.stored(number);
    commit(std::clamp(stored, range.min, range.max), EditKind::Continued);
}

double NumberEditor::stepAt(double number) const {
    const std::optional<Range> span = sliderSpan();
    const double step = span ? ValueSlider::roundStep(span->max - span->min)
                             : std::pow(10.0, std::floor(std::log10(number == 0 ? 1 : std::abs(number))) - 1);
    return parameter().kind == ValueKind::Integer ? std::max(1.0, step) : step;
}

void NumberEditor::showValue(const Value& value) {
    TypedEditor::showValue(value);
    const bool is_fraction =
        parameter().quantity == Quantity::Unitless && parameter().range.min >= 0 && parameter().range.max <= 1;
    m_unit->setText(is_fraction ? "fraction" : qtText(shownUnit(parameter().quantity)));
    const auto* number = std::get_if<double>(&value);
    if (const std::optional<Range> span = sliderSpan()) {
        m_slider->setSpan(*span, stepAt(0));
        m_slider->showNumber(number != nullptr ? std::optional(unitFor(parameter().quantity).shown(*number))
                                               : std::nullopt);
    }
}

bool NumberEditor::eventFilter(QObject* watched, QEvent* event) {
    const int key = watched == m_line && event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key != Qt::Key_Up && key != Qt::Key_Down)
        return TypedEditor::eventFilter(watched, event);
    if (!commitTyped())
        return true;
    if (const std::optional<double> number = parseTypedNumber(m_line->text().toStdString()))
        commitStep(tidied(*number + (key == Qt::Key_Up ? 1 : -1) * stepAt(*number)));
    return true;
}

} // namespace thermocline::ui
