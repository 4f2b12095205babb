#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QGridLayout;
class QLabel;

namespace thermocline::ui {

/// One parameter's row of the form: its label, its controls and its error.
class ValueEditor : public QWidget {
    Q_OBJECT
public:
    /// The editor for the parameter's kind of value.
    static ValueEditor* create(const Parameter& parameter, Document& document);

    [[nodiscard]] const Parameter& parameter() const { return m_parameter; }
    /// Shows the document's value if that, or the currency, has changed.
    void refresh();
    /// Shows the document's value in place of anything typed.
    void revert();
    void setMessages(const QString& error, bool has_advice);
    /// What the last run took for a number that is left open.
    virtual void showAutomatic(std::optional<double> /*value*/) {}
    /// Takes what has been typed but not entered. False if that cannot be read.
    virtual bool commitTyped() { return true; }
    void focusControl();

signals:
    /// The pointer or the keyboard focus has come to this row.
    void visited();

protected:
    static constexpr int kControlWidth_px = 196;

    ValueEditor(const Parameter& parameter, Document& document);

    virtual void showValue(const Value& value) = 0;
    /// Names the control for screen readers and leaves the mouse wheel to the form. The first is the main one.
    void addControl(QWidget* control, const QString& name_suffix = {});
    /// Puts the label on the left of the first line, or across it.
    void addLabel(int columns = 1);
    [[nodiscard]] std::string shownUnit(Quantity quantity) const;
    void commit(const Value& value, EditKind kind = EditKind::Single);
    /// Why the typed text cannot be read; empty once it can.
    void setTypingError(const QString& error);

    bool eventFilter(QObject* watched, QEvent* event) override;
    void enterEvent(QEnterEvent* event) override;

    Document& m_document;
    QGridLayout* m_grid; ///< label, control and unit in three columns

private:
    void showMessages();
    void showNames();

    const Parameter& m_parameter;
    std::optional<Value> m_shown;
    std::string m_shown_currency;
    QWidget* m_control = nullptr;
    std::vector<std::pair<QWidget*, QString>> m_controls; ///< with the suffixes of their names
    QLabel* m_label = nullptr;
    QLabel* m_error_label;
    QString m_error;
    QString m_typing_error;
    bool m_has_advice = false;
};

} // namespace thermocline::ui
