#include "ui/studies/parts/study_panes.h"

#include "ui/charts/choice_buttons.h"
#include "ui/common/scroll_pane.h"
#include "ui/studies/parts/study_chart.h"
#include "ui/studies/parts/study_table.h"

#include <QHBoxLayout>

namespace thermocline::ui {

StudyPanes::StudyPanes(const QString& name, QWidget* settings, StudyChart* chart, StudyTable* table)
    : QSplitter(Qt::Vertical), m_chart(chart), m_table(table), m_switch(new QWidget) {
    auto* side = new ScrollPane(settings);
    side->setFixedWidth(270);
    auto* upper = new QWidget;
    auto* row = new QHBoxLayout(upper);
    row->setContentsMargins({});
    row->addWidget(side);
    row->addWidget(new ScrollPane(chart), 1);
    addWidget(upper);
    addWidget(table);
    setChildrenCollapsible(false);
    setHandleWidth(1);

    auto* bar = new QHBoxLayout(m_switch);
    bar->setContentsMargins({});
    m_buttons = addChoiceButtons(*bar, {"Settings and chart", "Both", "Table"}, [](int /*id*/) {});
    for (QAbstractButton* button : m_buttons->buttons())
        button->setObjectName(name + ' ' + button->text());
    // The arrow keys check a button without a click.
    connect(m_buttons, &QButtonGroup::idToggled, this, [this](int id, bool is_on) {
        if (is_on) {
            m_chosen = static_cast<Shown>(id);
            arrange(m_is_settled);
        }
    });
}

void StudyPanes::arrange(bool is_settled) {
    constexpr int kLegibleChart_px = 230;
    constexpr std::size_t kLegibleRows = 7;
    m_is_settled = is_settled;
    const int chart_px = std::max(kLegibleChart_px, m_chart->minimumHeight());
    const int table_px = m_table->heightFor_px(std::min(kLegibleRows, m_table->rows()));
    Shown shown = m_chosen.value_or(chart_px + table_px <= height() ? Both : Chart);
    if (!m_chosen && is_settled && m_chart->chart()->axes().isEmpty())
        shown = Table;
    if (m_table->rows() == 0)
        shown = Chart;

    const QSignalBlocker quiet(m_buttons);
    for (QAbstractButton* button : m_buttons->buttons())
        button->setVisible(m_table->rows() > 0);
    m_buttons->button(shown)->setChecked(true);
    const bool was_split = !widget(0)->isHidden() && !m_table->isHidden();
    widget(0)->setVisible(shown != Table);
    m_table->setVisible(shown != Chart);
    if (shown == Both && (!was_split || !is_settled || m_table->height() < table_px)) {
        const int lower_px = std::max(table_px, std::min(m_table->heightFor_px(m_table->rows()), height() * 2 / 5));
        setSizes({std::max(1, height() - lower_px), lower_px});
    }
}

void StudyPanes::resizeEvent(QResizeEvent* event) {
    QSplitter::resizeEvent(event);
    arrange(m_is_settled);
}

} // namespace thermocline::ui
