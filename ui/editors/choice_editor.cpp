#include "ui/editors/choice_editor.h"

#include "ui/common/list_filter.h"
#include "ui/common/qt_text.h"
#include "ui/editors/value_slider.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QListView>
#include <QStandardItemModel>

namespace thermocline::ui {

ChoiceEditor::ChoiceEditor(const Parameter& parameter, Document& document)
    : ValueEditor(parameter, document), m_box(new QComboBox) {
    int widest_px = 0;
    for (const Option& option : parameter.options) {
        m_box->addItem(qtText(option.label), qtText(option.key));
        widest_px = std::max(widest_px, fontMetrics().horizontalAdvance(qtText(option.label)));
    }
    if (const int custom = m_box->findData("custom"); parameter.is_preset && custom >= 0)
        qobject_cast<QStandardItemModel*>(m_box->model())->item(custom)->setEnabled(false); // It is only read back.
    m_box->setMaxVisibleItems(24);
    if (m_box->count() > kReadAtAGlance)
        addListFilter(*m_box);
    m_box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_box->view()->setMinimumWidth(widest_px + 24);
    addControl(m_box);
    if (widest_px + 36 <= kControlWidth_px) {
        addLabel();
        m_box->setFixedWidth(kControlWidth_px);
        m_grid->addWidget(m_box, 0, 1, 1, 2);
    } else {
        addLabel(3);
        m_grid->addWidget(m_box, 1, 0, 1, 3);
    }
    const auto key_at = [&parameter](auto index) { return parameter.options.at(static_cast<std::size_t>(index)).key; };
    connect(m_box, &QComboBox::activated, this, [this, key_at](int index) { commit(key_at(index)); });
    if (!parameter.slider)
        return;
    m_slider = new ValueSlider(*parameter.slider, 1, document,
                               [this, key_at](double index) { commit(key_at(index), EditKind::Continued); });
    addControl(m_slider, "slider");
    m_grid->addWidget(m_slider, m_grid->rowCount(), 0, 1, 3);
}

void ChoiceEditor::showValue(const Value& value) {
    m_box->setCurrentIndex(m_box->findData(qtText(std::get<std::string>(value))));
    if (m_slider != nullptr)
        m_slider->showNumber(m_box->currentIndex());
}

FlagEditor::FlagEditor(const Parameter& parameter, Document& document)
    : ValueEditor(parameter, document), m_box(new QCheckBox) {
    addLabel();
    addControl(m_box);
    m_box->setFixedWidth(kControlWidth_px);
    m_grid->addWidget(m_box, 0, 1, 1, 2);
    connect(m_box, &QCheckBox::clicked, this, [this](bool is_on) { commit(is_on); });
}

void FlagEditor::showValue(const Value& value) {
    m_box->setChecked(std::get<bool>(value));
    m_box->setText(m_box->isChecked() ? "Yes" : "No");
}

} // namespace thermocline::ui
