#include "ui/new_home/radiator_list.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/base/units.h"
#include "core/study/home/radiators.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"
#include "ui/new_home/typed_amount.h"

#include <fmt/format.h>

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>

#include <cmath>

namespace thermocline::ui {

RadiatorList::RadiatorList(std::function<void()> changed)
    : m_changed(std::move(changed)), m_grid(new QGridLayout(new QWidget)) {
    m_grid->setContentsMargins({});
    m_grid->setSpacing(4);
    m_grid->setAlignment(Qt::AlignTop);
    m_grid->setColumnStretch(0, 1);
    for (const QString& heading :
         QStringList{"Type", labelFor("Height", Quantity::Length_mm), labelFor("Length", Quantity::Length_mm), "Count"})
        m_grid->addWidget(plainLabel(heading, "muted"), 0, m_grid->count());
    setWidget(m_grid->parentWidget());
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setMinimumHeight(190);
    addRow();
}

void RadiatorList::addRow() {
    QWidget* before = m_rows.empty() ? static_cast<QWidget*>(this) : m_rows.back().count;
    const Row& row = m_rows.emplace_back(
        Row{new QComboBox, amountField(wholeAmountText(600, Quantity::Length_mm)), amountField(), amountField("1")});
    const auto number = static_cast<int>(m_rows.size());
    for (const RadiatorType& type : radiatorTypes())
        row.type->addItem(qtText(type.label), qtText(type.key));
    row.type->setCurrentIndex(row.type->findData("22"));
    connect(row.type, &QComboBox::currentIndexChanged, this, m_changed);
    int column = 0;
    for (const auto& [name, control] : std::initializer_list<std::pair<const char*, QWidget*>>{
             {"type", row.type}, {"height", row.height_mm}, {"length", row.length_mm}, {"count", row.count}}) {
        control->setObjectName(QString("radiator %1 %2").arg(number).arg(name));
        control->setAccessibleName(control->objectName());
        m_grid->addWidget(control, number, column++);
        setTabOrder(std::exchange(before, control), control);
    }
    for (QLineEdit* field : {row.height_mm, row.length_mm, row.count}) {
        field->setFixedWidth(field == row.count ? 44 : 74);
        connect(field, &QLineEdit::textChanged, this, [this] {
            if (!m_rows.back().length_mm->text().isEmpty())
                addRow();
            m_changed();
        });
    }
}

double RadiatorList::total_kw() const {
    const auto numberIn = [](const QLineEdit* field, Quantity quantity) {
        return parseAmount(field->text().toStdString(), quantity, shownUnits()).value_or(kMissing);
    };
    double total_kw = 0;
    for (std::size_t i = 0; i < m_rows.size(); ++i) {
        const Row& row = m_rows[i];
        if (row.length_mm->text().trimmed().isEmpty())
            continue;
        try {
            total_kw +=
                outputOf_kw({&radiatorTypes()[static_cast<std::size_t>(row.type->currentIndex())],
                             numberIn(row.height_mm, Quantity::Length_mm), numberIn(row.length_mm, Quantity::Length_mm),
                             numberIn(row.count, Quantity::Unitless)});
        } catch (const InputError& error) {
            throw InputError(fmt::format("Row {}: {}.", i + 1, shownSentence(error.what()).toStdString()),
                             objectName().toStdString());
        }
    }
    if (total_kw == 0)
        throw InputError("Give the length of at least one radiator.", objectName().toStdString());
    return std::round(100 * total_kw) / 100;
}

} // namespace thermocline::ui
