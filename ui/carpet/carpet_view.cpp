#include "ui/carpet/carpet_view.h"

#include "ui/carpet/carpet_plot.h"
#include "ui/common/list_filter.h"
#include "ui/common/qt_text.h"
#include "ui/plots/panel_choice.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QMouseEvent>
#include <QSettings>

#include <cmath>

namespace thermocline::ui {

CarpetView::CarpetView(Workspace& workspace)
    : View({"carpet", "Carpet", "window.md#views"}, Follows::Outcome, workspace),
      m_plot(new CarpetPlot(workspace.theme)), m_columns(new QComboBox), m_read_out(plainLabel({}, "note")),
      m_chosen_key(QSettings().value("carpet/channel").toString()) {
    m_plot->setObjectName("carpet");
    m_plot->setAccessibleName("Carpet plot");
    m_plot->setAccessibleDescription("The arrow keys move the cursor by a day or an hour.");
    m_plot->setMouseTracking(true);
    m_plot->setFocusPolicy(Qt::StrongFocus);
    m_plot->installEventFilter(this);
    m_columns->setObjectName("carpetChannel");
    m_columns->setAccessibleName("Channel to show");
    m_columns->setMinimumWidth(220);
    m_columns->setMaxVisibleItems(22);
    addListFilter(*m_columns);
    m_read_out->setObjectName("carpetReadOut");
    m_read_out->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QHBoxLayout* bar = layOut(m_plot);
    bar->addWidget(m_columns);
    bar->addWidget(m_read_out, 1);

    connect(m_columns, &QComboBox::currentIndexChanged, this, [this] {
        m_chosen_key = m_columns->currentData().toString();
        QSettings().setValue("carpet/channel", m_chosen_key);
        invalidate();
    });
    connect(&workspace.cursor, &TimeCursor::moved, this, [this] { isVisible() ? followCursor() : invalidate(); });
}

bool CarpetView::appliesTo(const Scenario& scenario) const {
    return scenario.simulation.duration_h > kHoursPerDay;
}

const Column* CarpetView::offerColumns(const Series& series) {
    QStringList keys;
    QStringList labels;
    const Column* shown = series.find(Channel::HeatPumpElectricity);
    for (const PanelSpec& panel : panels()) {
        for (const Column& column : series.columns) {
            if (specOf(column.channel).panel != panel.id)
                continue;
            keys << qtText(column.key());
            labels << qtText(column.label());
            shown = keys.back() == m_chosen_key ? &column : shown;
        }
    }
    const QSignalBlocker quiet(m_columns);
    if (m_columns->property("keys") != keys) { // Refilling would disturb an open list.
        m_columns->setProperty("keys", keys);
        m_columns->clear();
        for (qsizetype index = 0; index < keys.size(); ++index)
            m_columns->addItem(labels[index], keys[index]);
    }
    m_columns->setCurrentIndex(shown != nullptr ? m_columns->findData(qtText(shown->key())) : -1);
    return shown;
}

void CarpetView::refresh() {
    const std::shared_ptr<const Result> result = m_workspace.run.result();
    if (const Column* column = result ? offerColumns(result->series) : nullptr) {
        const ShownUnit unit = shownUnitOf(specOf(column->channel).panel, result->scenario, kHour_s);
        m_unit = qtText(unit.name);
        m_title = labelWithUnit(column->label(), unit.name);
        m_plot->setColumn(*result, *column);
    } else {
        m_plot->setGrid({}, {});
    }
    followCursor();
}

std::optional<int> CarpetView::cursorHour() const {
    const std::optional<double> time_s = m_workspace.cursor.time_s();
    return time_s && m_plot->grid().days() > 0 ? std::optional(m_plot->grid().hourAt(*time_s)) : std::nullopt;
}

void CarpetView::followCursor() {
    m_plot->markHour(cursorHour());
    readOut(cursorHour());
}

void CarpetView::readOut(std::optional<int> hour) {
    if (!hour) {
        m_read_out->setText("Point at an hour to read it; click to put the cursor there");
        return;
    }
    const double local_s = m_plot->grid().startOf_local_s(*hour);
    const double mean = m_plot->grid().meanOf(*hour);
    m_read_out->setText(timeText(local_s, "ddd d MMM yyyy, HH:mm") + " to " + timeText(local_s + kHour_s, "HH:mm") +
                        ":  " + (std::isnan(mean) ? "no value" : readOutText(mean) + ' ' + m_unit));
}

bool CarpetView::pressKey(const QKeyEvent& event) {
    static const QMap<int, int> kHoursByKey{
        {Qt::Key_Left, -kHoursPerDay}, {Qt::Key_Right, kHoursPerDay}, {Qt::Key_Down, -1}, {Qt::Key_Up, 1}};
    if (!kHoursByKey.contains(event.key()))
        return false;
    const std::optional<int> hour = cursorHour();
    m_workspace.cursor.moveTo(m_plot->grid().timeOf_s(hour ? *hour + kHoursByKey[event.key()] : 0));
    return true;
}

bool CarpetView::eventFilter(QObject* /*watched*/, QEvent* event) {
    switch (event->type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseMove: {
        const auto* mouse = static_cast<QMouseEvent*>(event);
        const std::optional<int> hour = m_plot->hourAt(mouse->position());
        if (hour && mouse->buttons().testFlag(Qt::LeftButton))
            m_workspace.cursor.moveTo(m_plot->grid().timeOf_s(*hour));
        readOut(hour ? hour : cursorHour());
        return true;
    }
    case QEvent::Leave:
        readOut(cursorHour());
        return false;
    case QEvent::KeyPress:
        return pressKey(*static_cast<QKeyEvent*>(event));
    default:
        return false;
    }
}

std::optional<Picture> CarpetView::picture() {
    return m_plot->picture();
}

std::optional<TextTable> CarpetView::table() const {
    const CarpetGrid& grid = m_plot->grid();
    TextTable table{{m_title}};
    for (int hour = 0; hour < kHoursPerDay; ++hour)
        table[0] << QString::asprintf("%02d:00", hour);
    for (int hour = 0; hour < grid.days() * kHoursPerDay; ++hour) {
        if (hour % kHoursPerDay == 0)
            table.append({timeText(grid.startOf_local_s(hour), "yyyy-MM-dd")});
        table.back() << (std::isnan(grid.meanOf(hour)) ? QString() : QString::number(grid.meanOf(hour), 'f', 4));
    }
    return table;
}

} // namespace thermocline::ui
