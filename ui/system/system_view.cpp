#include "ui/system/system_view.h"

#include "ui/system/plant_text.h"
#include "ui/system/player.h"
#include "ui/system/schematic_widget.h"
#include "ui/system/typical_moment.h"

#include <QHBoxLayout>

namespace thermocline::ui {

SystemView::SystemView(Workspace& workspace)
    : View({"system", "System", "window.md#system"}, Follows::Outcome, workspace), m_player(new Player(workspace)),
      m_plant(new SchematicWidget(workspace)) {
    m_player->setParent(this); // before the parts, in the order of the Tab key
    layOut(m_plant)->addWidget(m_player);
    connect(&workspace.cursor, &TimeCursor::moved, this, [this] { isVisible() ? followCursor() : invalidate(); });
    connect(&workspace.run, &RunController::seriesChanged, this, &SystemView::letGoOfOldResult);
}

// It may be as large as the one that is growing.
void SystemView::letGoOfOldResult() {
    const std::optional<Schematic>& schematic = m_plant->schematic();
    const RunController& run = m_workspace.run;
    if (!schematic || &schematic->result() == run.result().get() || &schematic->result() == run.previous().get())
        return;
    if (!isVisible()) {
        m_plant->setResult(nullptr, 0);
        invalidate();
    } else if (run.previous()) {
        m_plant->setResult(run.previous(), 0);
        followCursor();
    }
}

void SystemView::refresh() {
    const std::shared_ptr<const Result> result = m_workspace.run.result();
    m_plant->setResult(result, 0);
    if (!result || result->series.time_s.empty()) {
        m_player->setSpan({}, 0);
        return;
    }
    const std::vector<double>& ends_s = result->series.time_s;
    const double start_local_s = result->scenario.simulation.period().start_local_s;
    m_player->setSpan({start_local_s, start_local_s + ends_s.back()}, ends_s.front());
    if (!m_workspace.cursor.time_s())
        m_workspace.cursor.moveTo(typicalTime_s(result->series));
    followCursor();
}

void SystemView::followCursor() {
    const std::optional<Schematic>& schematic = m_plant->schematic();
    if (!schematic || schematic->result().series.time_s.empty())
        return;
    const double reached_s = schematic->result().series.time_s.back();
    m_plant->moveTo(std::min(m_workspace.cursor.time_s().value_or(0), reached_s), m_player->played_s());
    m_player->followCursor();
}

std::optional<Picture> SystemView::picture() {
    const std::optional<Schematic>& schematic = m_plant->schematic();
    return schematic ? std::optional(schematic->picture(m_workspace.theme)) : std::nullopt;
}

std::optional<TextTable> SystemView::table() const {
    const std::optional<Schematic>& schematic = m_plant->schematic();
    if (!schematic)
        return {};
    return plantTable(schematic->result(), schematic->layout(), schematic->state(), schematic->time_s());
}

} // namespace thermocline::ui
