#include "ui/editors/emitter_note.h"

#include "core/results/phrases.h"
#include "core/study/home/lowest_flow.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"

#include <QLabel>
#include <QToolButton>
#include <QVBoxLayout>

namespace thermocline::ui {

EmitterNote::EmitterNote(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_text(plainLabel({}, "muted")), m_switch(new QToolButton) {
    m_text->setObjectName("emitterNote");
    m_text->setWordWrap(true);
    m_switch->setObjectName("emitterMode");
    m_switch->setProperty("role", "link");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 2, 0, 2);
    layout->setSpacing(0);
    layout->addWidget(m_text);
    layout->addWidget(m_switch, 0, Qt::AlignLeft);
    connect(m_switch, &QToolButton::clicked, this, &EmitterNote::switchMode);
    connect(&workspace.run, &RunController::stateChanged, this, &EmitterNote::followRun);
    connect(&workspace.document, &Document::changed, this, &EmitterNote::followRun);
    followUnits(this, [this] { followRun(); });
    followRun();
}

// The last text stays, faded, until the run gives its own, so that the form does not jump under a slider.
void EmitterNote::followRun() {
    const RunController& run = m_workspace.run;
    const BuildingParams& building = m_workspace.document.scenario().building;
    const bool is_current = run.hasOutcome() && run.result()->scenario.building == building &&
                            run.result()->outcome.summary[Figure::EmitterOutput];
    setHidden(building.model != BuildingModel::Dynamic);
    m_text->setEnabled(is_current);
    if (is_current)
        m_text->setText(qtText(describeEmitters(building, run.result()->outcome.summary, shownUnits())));
    m_switch->setText(building.hasFixedEmitters() ? "Size them automatically" : "Keep them at this size");
    m_switch->setEnabled(is_current || building.hasFixedEmitters());
}

void EmitterNote::switchMode() {
    Scenario scenario = m_workspace.document.scenario();
    BuildingParams& building = scenario.building;
    if (building.hasFixedEmitters())
        (building.emitter == Emitter::Radiators ? building.emitter_dt50_kw : building.underfloor_m2).reset();
    else
        scenario =
            withFixedEmitters(scenario, amountOf(m_workspace.run.result()->outcome.summary, Figure::DesignOutdoor));
    m_workspace.document.edit(std::move(scenario), "Emitter size");
}

} // namespace thermocline::ui
