#include "ui/views/view.h"
#include "ui/common/shown_units.h"

#include <QVBoxLayout>

namespace thermocline::ui {

View::View(Names names, Follows follows, Workspace& workspace)
    : m_workspace(workspace), m_names(std::move(names)), m_follows(follows) {
    setAccessibleName(title());
    connect(&workspace.run, follows == Follows::Series ? &RunController::seriesChanged : &RunController::outcomeChanged,
            this, &View::invalidate);
    connect(&workspace.theme, &Theme::changed, this, &View::invalidate);
    followUnits(this, [this] { invalidate(); });
}

void View::invalidate() {
    const RunController& run = m_workspace.run;
    const bool awaits_outcome = m_follows == Follows::Outcome && run.isRunning() && !run.hasOutcome();
    m_is_outdated = !isVisible() || awaits_outcome;
    if (!m_is_outdated)
        refresh();
}

void View::showEvent(QShowEvent* /*event*/) {
    if (m_is_outdated)
        invalidate();
}

QHBoxLayout* View::layOut(QWidget* content) {
    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(14, 4, 14, 0);
    bar->setSpacing(8);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(bar);
    layout->addWidget(content, 1);
    return bar;
}

} // namespace thermocline::ui
