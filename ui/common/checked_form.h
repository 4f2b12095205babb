#pragma once

#include <QWidget>

#include <map>
#include <string>

class QGridLayout;
class QLabel;

namespace thermocline::ui {

/// A dialog's labelled fields, each of which can show an error beneath it.
class CheckedForm : public QWidget {
public:
    CheckedForm();

    /// `key` becomes the control's object name.
    void addField(const std::string& key, const QString& label, QWidget* control, const QString& help);
    /// False if there is no such field.
    bool showError(const std::string& key, const QString& message);
    void clearErrors();
    void setLabel(const std::string& key, const QString& label);

private:
    struct Field {
        QLabel* label;
        QWidget* control;
        QLabel* error;
    };

    QGridLayout* m_layout; ///< Qt 6.4's form layout loses the row after one that it shows again
    std::map<std::string, Field> m_fields;
};

} // namespace thermocline::ui
