#include "ui/window/main_window.h"

#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"
#include "ui/editors/editor_panel.h"
#include "ui/import/data_files.h"
#include "ui/import/import_dialog.h"
#include "ui/views/view.h"
#include "ui/window/advice_strip.h"
#include "ui/window/front_door.h"
#include "ui/window/menus.h"
#include "ui/window/results_pane.h"

#include <QCloseEvent>
#include <QDialog>
#include <QFileInfo>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QToolBar>
#include <QVBoxLayout>

namespace thermocline::ui {
namespace {

/// Empty unless exactly one local file is dragged.
QString draggedFile(const QDropEvent& event) {
    const QList<QUrl> urls = event.mimeData()->urls();
    return urls.size() == 1 ? urls.front().toLocalFile() : QString();
}

} // namespace

MainWindow::MainWindow()
    : m_files(m_workspace, *this, [this] { return m_editors->commitTyped(); }), m_exports(m_workspace, *this) {
    Theme& theme = m_workspace.theme;
    connect(&theme, &Theme::changed, &theme, &Theme::applyToApplication);
    theme.setAppearance(static_cast<Appearance>(std::clamp(QSettings().value("window/appearance").toInt(), 0, 2)));

    setShownUnits(QSettings().value("window/units") == "us" ? Units::Us : Units::Si);

    m_splitter = new QSplitter;
    m_splitter->setHandleWidth(1);
    m_splitter->setChildrenCollapsible(false);
    m_splitter->addWidget(m_editors = new EditorPanel(m_workspace));
    m_splitter->addWidget(m_results = new ResultsPane(m_workspace));
    m_splitter->setStretchFactor(1, 1);
    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_splitter, 1);
    layout->addWidget(new AdviceStrip(m_workspace));
    addMenus(*this);

    setWindowIcon(QIcon(":/thermocline.svg"));
    setContextMenuPolicy(Qt::NoContextMenu);
    setAcceptDrops(true);
    connect(&m_workspace.document, &Document::changed, this, &MainWindow::showTitle);
    connect(&m_workspace.document, &Document::comparisonsChanged, this, &MainWindow::showTitle);
    connect(&m_workspace.document.history(), &QUndoStack::cleanChanged, this, &MainWindow::showTitle);
    connect(&m_workspace.document, &Document::previewRequested, this,
            [this](const Parameter* file) { previewDataFile(m_workspace, this, *file); });
    showTitle();
    restoreLayout();
    m_editors->setFocus();
}

MainWindow::~MainWindow() {
    // The parts refer to the workspace, and a field that loses the focus would still commit to it.
    m_workspace.document.blockSignals(true);
    m_workspace.document.history().blockSignals(true);
    m_results->blockSignals(true);
    delete findChild<QDialog*>("gallery");
    delete findChild<QToolBar*>();
    delete takeCentralWidget();
}

void MainWindow::switchPane() {
    if (m_results->isAncestorOf(focusWidget()))
        m_editors->focusTab();
    else
        m_results->focusView();
}

void MainWindow::welcome() {
    if (!QSettings().contains("window/geometry"))
        static_cast<QVBoxLayout*>(centralWidget()->layout())->insertWidget(0, createWelcome(*this));
}

void MainWindow::showTitle() {
    const Document& document = m_workspace.document;
    const QString file = document.filePath().isEmpty() ? "" : " (" + QFileInfo(document.filePath()).fileName() + ")";
    QString title = qtText(document.scenario().name).simplified() + file;
    setWindowTitle(title.replace("[*]", "(*)") + "[*] – Thermocline"); // Qt puts its mark at "[*]"
    setWindowModified(document.isModified());
}

void MainWindow::restoreLayout() {
    const QSettings settings;
    if (!restoreGeometry(settings.value("window/geometry").toByteArray()))
        resize(QSize(1440, 900).boundedTo(screen()->availableSize() - QSize(0, 32)));
    if (!m_splitter->restoreState(settings.value("window/splitter").toByteArray()))
        m_splitter->setSizes({392, width() - 392});
    m_editors->showSection(static_cast<Section>(settings.value("window/section").toInt()));
    m_results->showView(settings.value("window/view").toString());
}

void MainWindow::saveLayout() const {
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    settings.setValue("window/splitter", m_splitter->saveState());
    settings.setValue("window/section", static_cast<int>(m_editors->section()));
    settings.setValue("window/view", m_results->currentView().key());
    settings.setValue("window/appearance", static_cast<int>(m_workspace.theme.appearance()));
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(m_files.mayDiscard());
    if (!event->isAccepted())
        return;
    m_workspace.run.cancel();
    saveLayout();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (draggedFile(*event).isEmpty())
        return;
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // Later, so that the program it was dragged from is not held up by a prompt.
    QMetaObject::invokeMethod(
        this,
        [this, path = draggedFile(*event)] {
            looksLikeDataFile(path) ? importDataFileInto(m_workspace, this, path) : m_files.open(path);
        },
        Qt::QueuedConnection);
}

} // namespace thermocline::ui
