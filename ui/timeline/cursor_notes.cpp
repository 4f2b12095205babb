#include "ui/timeline/cursor_notes.h"

#include "ui/charge/charge_note.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"
#include "ui/plots/panel_choice.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QLabel>

namespace thermocline::ui {

CursorNotes::CursorNotes(Workspace& workspace) : m_workspace(workspace), m_reason(plainLabel({}, "note")) {
    m_reason->setObjectName("reason");
    m_reason->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_reason->installEventFilter(this);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(20, 0, 14, 2);
    row->addWidget(m_reason, 1);
    row->addWidget(new ChargeNote(workspace));
    connect(&workspace.cursor, &TimeCursor::moved, this, &CursorNotes::refresh);
    connect(&workspace.run, &RunController::stateChanged, this, &CursorNotes::refresh);
    followUnits(this, [this] { refresh(); });
}

QString CursorNotes::reasonText() const {
    const std::shared_ptr<const Result> result = m_workspace.run.result();
    const std::optional<double> time_s = m_workspace.cursor.time_s();
    if (!result || !m_workspace.run.isCurrent() || result->series.time_s.empty())
        return {};
    if (!time_s)
        return "Point at a time to see why the controller switched";
    if (*time_s > result->series.time_s.back())
        return "The run has not reached this time";
    const Decision* decision = result->series.decisionAt(*time_s);
    if (decision == nullptr)
        return "No decision is recorded before this time";
    const double local_s = result->scenario.simulation.period().start_local_s + decision->time_s;
    return "Decided " + timeText(local_s, "d MMM HH:mm") + "  ·  " + reasonTextOf(*decision, *result);
}

void CursorNotes::refresh() {
    const QString text = reasonText();
    m_reason->setText(m_reason->fontMetrics().elidedText(text, Qt::ElideRight, m_reason->width()));
    m_reason->setToolTip(m_reason->text() == text ? QString() : plainToolTip(text));
    m_reason->setAccessibleName(text);
}

bool CursorNotes::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize)
        refresh();
    return false;
}

} // namespace thermocline::ui
