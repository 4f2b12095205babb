#include "ui/window/results_pane.h"

#include "ui/carpet/carpet_view.h"
#include "ui/charts/cop_view.h"
#include "ui/charts/energy_view.h"
#include "ui/common/qt_text.h"
#include "ui/compare/baseline_parts.h"
#include "ui/compare/compare_view.h"
#include "ui/figures/figures_view.h"
#include "ui/heat_pump/heat_pump_view.h"
#include "ui/home/home_view.h"
#include "ui/studies/studies_view.h"
#include "ui/system/system_view.h"
#include "ui/timeline/timeline_view.h"
#include "ui/window/headline.h"

#include <QEvent>
#include <QLabel>
#include <QTabBar>
#include <QTabWidget>
#include <QVBoxLayout>

namespace thermocline::ui {
namespace {

/// In the order of the tabs.
std::vector<View*> createViews(Workspace& workspace) {
    return {new TimelineView(workspace), new SystemView(workspace),  new EnergyView(workspace),
            new CarpetView(workspace),   new CopView(workspace),     new HeatPumpView(workspace),
            new FiguresView(workspace),  new CompareView(workspace), new StudiesView(workspace),
            new HomeView(workspace)};
}

} // namespace

ResultsPane::ResultsPane(Workspace& workspace)
    : m_workspace(workspace), m_tabs(new QTabWidget), m_views(createViews(workspace)), m_cover(new QWidget(m_tabs)),
      m_reason(plainLabel({}, "notice")) {
    setObjectName("results");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(new Headline(workspace));
    layout->addWidget(createBaselineNote(workspace));
    layout->addWidget(m_tabs, 1);
    m_tabs->tabBar()->setAccessibleName("Views of the result");
    for (View* view : m_views) {
        m_tabs->addTab(view, view->title());
        connect(view, &View::offerChanged, this, &ResultsPane::viewChanged);
    }

    m_cover->setObjectName("cover");
    m_cover->setAttribute(Qt::WA_StyledBackground);
    m_cover->hide();
    (new QVBoxLayout(m_cover))->addWidget(m_reason, 0, Qt::AlignCenter);
    m_views.front()->parentWidget()->installEventFilter(this);

    m_patience.setSingleShot(true);
    m_patience.setInterval(250);
    connect(&m_patience, &QTimer::timeout, this, [this] { cover("Reading the data…"); });
    connect(m_tabs, &QTabWidget::currentChanged, this, [this] { cover(m_reason->text()); });
    connect(m_tabs, &QTabWidget::currentChanged, this, &ResultsPane::viewChanged);
    connect(&workspace.run, &RunController::stateChanged, this, &ResultsPane::followRun);
    connect(&workspace.document, &Document::changed, this, [this] {
        for (View* view : m_views) {
            const bool is_offered = view->appliesTo(m_workspace.document.scenario());
            if (m_tabs->isTabVisible(m_tabs->indexOf(view)) != is_offered)
                m_tabs->setTabVisible(m_tabs->indexOf(view), is_offered);
        }
    });
}

View& ResultsPane::currentView() const {
    return *static_cast<View*>(m_tabs->currentWidget());
}

void ResultsPane::showView(const QString& key) {
    for (View* view : m_views)
        if (view->key() == key && view->appliesTo(m_workspace.document.scenario()))
            m_tabs->setCurrentWidget(view);
}

void ResultsPane::focusView() {
    QWidget* largest = m_tabs->tabBar();
    for (QWidget* control : currentView().findChildren<QWidget*>())
        if (control->isVisible() && control->isEnabled() && (control->focusPolicy() & Qt::TabFocus) != 0 &&
            control->width() * control->height() > largest->width() * largest->height())
            largest = control;
    largest->setFocus(Qt::TabFocusReason);
}

void ResultsPane::followRun() {
    const RunController& run = m_workspace.run;
    m_patience.stop();
    if (run.isCurrent())
        cover({});
    else if (run.isRunning())
        m_patience.start();
    else if (!m_workspace.errors().empty())
        cover("This scenario cannot run. The reason is at the foot of the window.");
    else
        cover("Press Run (F5) to see the results of this scenario.");
}

void ResultsPane::cover(const QString& reason) {
    m_reason->setText(reason);
    m_cover->setVisible(!reason.isEmpty() && currentView().needsCurrentRun());
    m_cover->raise();
}

bool ResultsPane::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::Move)
        m_cover->setGeometry(static_cast<QWidget*>(watched)->geometry());
    return false;
}

} // namespace thermocline::ui
