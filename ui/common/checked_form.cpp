#include "ui/common/checked_form.h"

#include "ui/common/field_text.h"
#include "ui/common/qt_text.h"
#include "ui/theme/theme.h"

#include <QGridLayout>
#include <QLabel>

namespace thermocline::ui {

CheckedForm::CheckedForm() : m_layout(new QGridLayout(this)) {
    m_layout->setContentsMargins({});
    m_layout->setColumnStretch(1, 1);
    m_layout->setAlignment(Qt::AlignTop);
}

void CheckedForm::addField(const std::string& key, const QString& label, QWidget* control, const QString& help) {
    control->setObjectName(qtText(key));
    control->setAccessibleName(label);
    control->setToolTip(plainToolTip(help));
    QLabel* error = plainLabel({}, "note");
    error->setObjectName(qtText(key) + " error");
    error->setProperty("state", "error");
    error->setWordWrap(true);
    const int row = 2 * static_cast<int>(m_fields.size());
    QLabel* name = plainLabel(label);
    m_layout->addWidget(name, row, 0);
    m_layout->addWidget(control, row, 1);
    m_layout->addWidget(error, row + 1, 0, 1, 2);
    error->hide();
    m_fields.emplace(key, Field{name, control, error});
}

void CheckedForm::setLabel(const std::string& key, const QString& label) {
    m_fields.at(key).label->setText(label);
    m_fields.at(key).control->setAccessibleName(label);
}

bool CheckedForm::showError(const std::string& key, const QString& message) {
    const auto found = m_fields.find(key);
    if (found == m_fields.end())
        return false;
    const auto [label, control, error] = found->second;
    error->setText(inFieldLabels(message));
    error->setVisible(!message.isEmpty());
    setStyleState(*control, message.isEmpty() ? "" : "error");
    return true;
}

void CheckedForm::clearErrors() {
    for (const auto& [key, field] : m_fields)
        showError(key, {});
}

} // namespace thermocline::ui
