#include "ui/editors/value_editor.h"

#include "core/results/result.h"
#include "ui/common/field_text.h"
#include "ui/common/figure_text.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"
#include "ui/editors/choice_editor.h"
#include "ui/editors/site_editor.h"
#include "ui/editors/table_editor.h"
#include "ui/editors/typed_editor.h"
#include "ui/theme/theme.h"

#include <QEvent>
#include <QGridLayout>
#include <QLabel>

namespace thermocline::ui {

static ValueEditor* editorOfKind(const Parameter& parameter, Document& document) {
    switch (parameter.kind) {
    case ValueKind::Number:
    case ValueKind::Integer:
        return new NumberEditor(parameter, document);
    case ValueKind::Flag:
        return new FlagEditor(parameter, document);
    case ValueKind::Choice:
        if (parameter.path == "weather.site")
            return new SiteEditor(parameter, document);
        return new ChoiceEditor(parameter, document);
    case ValueKind::Table:
        return new TableEditor(parameter, document);
    case ValueKind::File:
        return new FileEditor(parameter, document);
    default:
        return new TextEditor(parameter, document);
    }
}

ValueEditor* ValueEditor::create(const Parameter& parameter, Document& document) {
    ValueEditor* editor = editorOfKind(parameter, document);
    editor->showNames();
    return editor;
}

ValueEditor::ValueEditor(const Parameter& parameter, Document& document)
    : m_document(document), m_grid(new QGridLayout), m_parameter(parameter), m_error_label(plainLabel({}, "note")) {
    m_grid->setHorizontalSpacing(6);
    m_grid->setVerticalSpacing(3);
    m_grid->setColumnStretch(0, 1);
    m_error_label->setWordWrap(true);
    m_error_label->setProperty("state", "error");
    m_error_label->setObjectName(qtText(parameter.path) + " error");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 3, 0, 3);
    layout->setSpacing(2);
    layout->addLayout(m_grid);
    layout->addWidget(m_error_label);
    m_error_label->hide();
    followUnits(this, [this] {
        showNames();
        revert();
    });
}

void ValueEditor::addLabel(int columns) {
    m_label = plainLabel();
    m_label->setWordWrap(true);
    m_grid->addWidget(m_label, 0, 0, 1, columns);
}

void ValueEditor::showNames() {
    const QString label = fieldLabel(m_parameter);
    const QString help = fieldHelp(m_parameter);
    if (m_label != nullptr) {
        m_label->setText(label);
        m_label->setToolTip(plainToolTip(help));
    }
    for (const auto& [control, suffix] : m_controls) {
        control->setAccessibleName((labelFor(label.toStdString(), m_parameter.quantity) + ' ' + suffix).trimmed());
        control->setAccessibleDescription(help);
    }
}

void ValueEditor::addControl(QWidget* control, const QString& name_suffix) {
    if (m_control == nullptr)
        m_control = control;
    control->setObjectName((qtText(m_parameter.path) + " " + name_suffix).trimmed());
    m_controls.emplace_back(control, name_suffix);
    control->setFocusPolicy(Qt::StrongFocus);
    control->installEventFilter(this);
}

std::string ValueEditor::shownUnit(Quantity quantity) const {
    return unitNameOf(quantity, m_document.scenario());
}

void ValueEditor::refresh() {
    if (m_shown != m_parameter.get(m_document.scenario()) || m_shown_currency != m_document.scenario().tariff.currency)
        revert();
}

void ValueEditor::revert() {
    const Value value = m_parameter.get(m_document.scenario());
    m_shown = value;
    m_shown_currency = m_document.scenario().tariff.currency;
    setTypingError({});
    showValue(value);
}

void ValueEditor::commit(const Value& value, EditKind kind) {
    m_document.setValue(m_parameter, value, kind);
    revert();
}

void ValueEditor::focusControl() {
    m_control->setFocus(Qt::TabFocusReason);
    emit visited();
}

void ValueEditor::setMessages(const QString& error, bool has_advice) {
    m_error = error;
    m_has_advice = has_advice;
    showMessages();
}

void ValueEditor::setTypingError(const QString& error) {
    m_typing_error = inFieldLabels(error, &m_parameter);
    showMessages();
}

void ValueEditor::showMessages() {
    const QString& error = m_typing_error.isEmpty() ? m_error : m_typing_error;
    m_error_label->setText(error);
    m_error_label->setVisible(!error.isEmpty());
    setStyleState(*m_control, !error.isEmpty() ? "error" : m_has_advice ? "advice" : "");
}

bool ValueEditor::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::FocusIn)
        emit visited();
    if (event->type() != QEvent::Wheel)
        return false;
    event->ignore(); // It goes on to the form, which scrolls.
    return true;
}

void ValueEditor::enterEvent(QEnterEvent* /*event*/) {
    emit visited();
}

} // namespace thermocline::ui
