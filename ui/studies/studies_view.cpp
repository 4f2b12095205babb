#include "ui/studies/studies_view.h"

#include "ui/calibration/calibration_page.h"
#include "ui/studies/pages.h"

#include <QHBoxLayout>
#include <QStackedWidget>
#include <QToolButton>

namespace thermocline::ui {

StudiesView::StudiesView(Workspace& workspace)
    : View({"studies", "Studies", "studies.md#in-the-window"}, Follows::Series, workspace), m_pages(new QStackedWidget),
      m_bar(layOut(m_pages)) {}

void StudiesView::refresh() {
    if (m_pages->count() > 0)
        return;
    for (ExportablePage* page : std::initializer_list<ExportablePage*>{
             createSweepPage(m_workspace), createOptimisePage(m_workspace), createEnsemblePage(m_workspace),
             createTornadoPage(m_workspace), createStepCheckPage(m_workspace),
             createCalibrationPage(m_workspace, [this] { emit offerChanged(); })}) {
        auto* button = new QToolButton;
        button->setText(page->objectName());
        button->setObjectName("show " + page->objectName());
        button->setCheckable(true);
        button->setAutoExclusive(true);
        button->setChecked(m_pages->addWidget(page) == 0);
        m_bar->addWidget(button);
        connect(button, &QToolButton::toggled, this, [this, page, button](bool is_chosen) {
            button->setFocusPolicy(is_chosen ? Qt::TabFocus : Qt::NoFocus); // Tab comes to the one in sight
            if (is_chosen)
                m_pages->setCurrentWidget(page);
        });
    }
    m_bar->addStretch();
    for (int index = 0; index < m_pages->count(); ++index) {
        QWidget* controls = static_cast<ExportablePage*>(m_pages->widget(index))->barControls();
        if (controls == nullptr)
            continue;
        m_bar->addWidget(controls);
        controls->setVisible(index == m_pages->currentIndex());
        connect(m_pages, &QStackedWidget::currentChanged, controls,
                [controls, index](int current) { controls->setVisible(index == current); });
    }
    connect(m_pages, &QStackedWidget::currentChanged, this, &View::offerChanged);
}

void StudiesView::showPage(const QString& name) {
    refresh();
    findChild<QToolButton*>("show " + name)->setChecked(true);
}

std::optional<Picture> StudiesView::picture() {
    const auto* page = static_cast<const ExportablePage*>(m_pages->currentWidget());
    return page != nullptr ? page->picture() : std::nullopt;
}

std::optional<TextTable> StudiesView::table() const {
    const auto* page = static_cast<const ExportablePage*>(m_pages->currentWidget());
    return page != nullptr && page->hasTable() ? std::optional(page->table()) : std::nullopt;
}

} // namespace thermocline::ui
