#pragma once

#include "ui/editors/value_editor.h"

class QLabel;
class QLineEdit;

namespace thermocline::ui {

class ValueSlider;

/// A value that is typed. Enter or leaving the field commits it, and Escape takes it back.
class TypedEditor : public ValueEditor {
public:
    bool commitTyped() override;

protected:
    TypedEditor(const Parameter& parameter, Document& document);
    void showValue(const Value& value) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

    QLineEdit* m_line;

private:
    QString m_shown_text;
};

/// Text, or a date and time. Text that is too long for the field is also written out below it.
class TextEditor : public TypedEditor {
public:
    TextEditor(const Parameter& parameter, Document& document);

protected:
    void showValue(const Value& value) override;

private:
    QLabel* m_whole_text;
};

class FileEditor : public TypedEditor {
public:
    FileEditor(const Parameter& parameter, Document& document);
};

/// The up and down keys step the number. It has a slider if the parameter has an everyday span.
class NumberEditor : public TypedEditor {
public:
    NumberEditor(const Parameter& parameter, Document& document);

    void showAutomatic(std::optional<double> value) override;

protected:
    void showValue(const Value& value) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// These three count in the unit that is shown.
    [[nodiscard]] std::optional<Range> sliderSpan() const;
    [[nodiscard]] double stepAt(double number) const;
    void commitStep(double number);

    QLabel* m_unit;
    ValueSlider* m_slider = nullptr;
};

} // namespace thermocline::ui
