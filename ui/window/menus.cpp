#include "ui/window/menus.h"

#include "ui/calibration/calibration_page.h"
#include "ui/common/shown_units.h"
#include "ui/compare/baseline_parts.h"
#include "ui/compare/comparison.h"
#include "ui/download/download_dialog.h"
#include "ui/editors/editor_panel.h"
#include "ui/gallery/gallery_dialog.h"
#include "ui/heat_pump/certificate_import.h"
#include "ui/help/help_window.h"
#include "ui/help/topics.h"
#include "ui/import/import_dialog.h"
#include "ui/studies/studies_view.h"
#include "ui/views/view.h"
#include "ui/window/field_finder.h"
#include "ui/window/front_door.h"
#include "ui/window/main_window.h"
#include "ui/window/results_pane.h"

#include <QActionGroup>
#include <QCheckBox>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>
#include <QToolBar>
#include <QToolButton>

namespace thermocline::ui {
namespace {

void showGallery(MainWindow& window) {
    auto* gallery = window.findChild<QDialog*>("gallery");
    if (gallery == nullptr)
        gallery = new GalleryDialog(
            window.workspace().theme, [&window](const QString& source) { window.files().open(source); }, &window);
    gallery->show();
    gallery->raise();
    gallery->activateWindow();
}

/// The manual's link for the view, the field or the editor tab that has the keyboard.
QString topicInFocus(MainWindow& window) {
    if (window.results().isAncestorOf(window.focusWidget()))
        return window.results().currentView().topic();
    const Scenario& scenario = window.workspace().document.scenario();
    const Parameter* field = window.editors().focusedField();
    return field != nullptr ? topicOfField(*field, scenario) : topicOfSection(window.editors().section(), scenario);
}

class MenuBuilder {
public:
    explicit MenuBuilder(MainWindow& window)
        : m_window(window), m_workspace(window.workspace()), m_tools(*window.addToolBar("Tools")),
          m_view_menu(*new QMenu(&window)) {
        m_tools.setMovable(false);
        m_tools.setIconSize({16, 16});
    }

    void build() {
        addFileMenu();
        addEditMenu();
        addViewMenu();
        addRunMenu();
        addHelpMenu();
        auto* gap = new QWidget;
        gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
        m_tools.addWidget(gap);
        m_tools.addWidget(m_finder);
        m_tools.addSeparator();
        addToolMenu("Export", &m_view_menu);
        m_window.results().setContextMenuPolicy(Qt::CustomContextMenu);
        QObject::connect(
            &m_window.results(), &QWidget::customContextMenuRequested, &m_view_menu,
            [menu = &m_view_menu, pane = &m_window.results()](QPoint at) { menu->popup(pane->mapToGlobal(at)); });
    }

private:
    QAction* add(QMenu& menu, const char* name, const QString& text, const QKeySequence& keys,
                 const std::function<void()>& command) {
        QAction* action = menu.addAction(text, keys, &m_window, command);
        action->setObjectName(name);
        return action;
    }

    /// The icon has the action's name, and follows the theme.
    void addTool(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly) {
        const auto set_icon = [action, theme = &m_workspace.theme] {
            action->setIcon(theme->icon(action->objectName()));
        };
        QObject::connect(&m_workspace.theme, &Theme::changed, action, set_icon);
        set_icon();
        action->setIconVisibleInMenu(false);
        action->setToolTip(action->iconText() + " (" + action->shortcut().toString(QKeySequence::NativeText) + ")");
        m_tools.addAction(action);
        static_cast<QToolButton*>(m_tools.widgetForAction(action))->setToolButtonStyle(style);
    }

    void addToolMenu(const QString& text, QMenu* menu) {
        auto* button = new QToolButton;
        button->setText(text);
        button->setPopupMode(QToolButton::InstantPopup);
        button->setMenu(menu);
        m_tools.addWidget(button);
    }

    /// Keeps the action enabled while there is a result, or with a test, while the view in sight can be exported and
    /// passes it.
    void offerWithResult(QAction* action, const std::function<bool(View&)>& test = {}) {
        const auto follow = [action, test, window = &m_window] {
            View& view = window->results().currentView();
            action->setEnabled(test ? window->exports().canExport(view) && test(view) : window->exports().hasResult());
        };
        QObject::connect(&m_workspace.run, &RunController::stateChanged, action, follow);
        QObject::connect(&m_window.results(), &ResultsPane::viewChanged, action, follow);
        QObject::connect(&Comparison::of(m_workspace), &Comparison::runsChanged, action, follow);
        follow();
        m_view_menu.addAction(action);
    }

    static bool hasPicture(View& view) { return view.picture().has_value(); }

    void addFileMenu() {
        QMenu& menu = *m_window.menuBar()->addMenu("&File");
        FileCommands* files = &m_window.files();
        ExportCommands* exports = &m_window.exports();
        QAction* home =
            add(menu, "newHome", "&New home…", QKeySequence::New, [window = &m_window] { describeNewHome(*window); });
        home->setIconText("New home");
        addTool(home, Qt::ToolButtonTextBesideIcon);
        QAction* open = add(menu, "open", "&Open…", QKeySequence::Open, [files] { files->chooseAndOpen(); });
        QMenu* recent = menu.addMenu("Open &recent");
        QMenu* examples = menu.addMenu("Open &example");
        QAction* gallery =
            add(menu, "gallery", "Example &gallery…", {"Ctrl+G"}, [window = &m_window] { showGallery(*window); });
        gallery->setIconText("Examples");
        QObject::connect(recent, &QMenu::aboutToShow, files, [=] { files->fillRecentMenu(*recent); });
        QObject::connect(examples, &QMenu::aboutToShow, files, [=] { files->fillExampleMenu(*examples); });
        menu.addSeparator();
        addTool(gallery, Qt::ToolButtonTextBesideIcon);
        addTool(open);
        addTool(add(menu, "save", "&Save", QKeySequence::Save, [files] { files->save(); }));
        add(menu, "saveAs", "Save &as…", {"Ctrl+Shift+S"}, [files] { files->saveAs(); });
        add(menu, "saveWithData", "Save &with data files…", {}, [files] { files->saveAs(DataFiles::Copied); });
        menu.addSeparator();
        add(menu, "importData", "&Import data file…", {"Ctrl+I"},
            [window = &m_window] { importDataFileInto(window->workspace(), window); });
        add(menu, "downloadWeather", "&Download weather…", {},
            [window = &m_window] { DownloadDialog(window->workspace(), window).exec(); });
        add(menu, "importCertificate", "Import &heat pump certificate…", {},
            [window = &m_window] { importCertificate(window->workspace(), window); });
        add(menu, "calibrate", "&Fit to measurements…", {}, [pane = &m_window.results()] {
            pane->showView("studies");
            static_cast<StudiesView&>(pane->currentView()).showPage(kCalibrationPageName);
        });
        menu.addSeparator();
        offerWithResult(
            add(menu, "exportReport", "Export repor&t as PDF…", {"Ctrl+P"}, [=] { exports->exportReport(); }));
        offerWithResult(
            add(menu, "exportResult", "Export result as &JSON…", {"Ctrl+E"}, [=] { exports->exportResult(); }));
        offerWithResult(add(menu, "exportSeries", "Export time series as &CSV…", {}, [=] { exports->exportSeries(); }));
        offerWithResult(add(menu, "exportPlot", "Export &plot as PNG, SVG or PDF…", {"Ctrl+Shift+E"},
                            [exports, pane = &m_window.results()] { exports->exportPlot(pane->currentView()); }),
                        hasPicture);
        m_view_menu.addSeparator();
        menu.addSeparator();
        add(menu, "quit", "&Quit", {"Ctrl+Q"}, [window = &m_window] { window->close(); });
    }

    void addEditMenu() {
        QMenu& menu = *m_window.menuBar()->addMenu("&Edit");
        QAction* undo = m_workspace.document.history().createUndoAction(&m_window, "&Undo");
        QAction* redo = m_workspace.document.history().createRedoAction(&m_window, "&Redo");
        undo->setObjectName("undo");
        redo->setObjectName("redo");
        undo->setShortcuts(QKeySequence::Undo);
        redo->setShortcuts({{"Ctrl+Shift+Z"}, {"Ctrl+Y"}});
        menu.addActions({undo, redo});
        m_tools.addSeparator();
        addTool(undo);
        addTool(redo);
        menu.addSeparator();
        ExportCommands* exports = &m_window.exports();
        ResultsPane* pane = &m_window.results();
        offerWithResult(
            add(menu, "copyPlot", "Copy &plot", {"Ctrl+Shift+C"}, [=] { exports->copyPlot(pane->currentView()); }),
            hasPicture);
        offerWithResult(
            add(menu, "copyTable", "Copy &table", {"Ctrl+Shift+T"}, [=] { exports->copyTable(pane->currentView()); }),
            [](const View& view) { return view.table().has_value(); });
        menu.addSeparator();
        m_finder = new FieldFinder(m_workspace);
        add(menu, "find", "&Find a field", QKeySequence::Find, [finder = m_finder] { finder->begin(); });
    }

    void addViewMenu() {
        QMenu& menu = *m_window.menuBar()->addMenu("&View");
        int number = 0;
        for (const View* view : m_window.results().views()) {
            QAction* action = add(menu, "view", view->title(), QString("Ctrl+%1").arg(++number % 10),
                                  [view, pane = &m_window.results()] { pane->showView(view->key()); });
            QObject::connect(&m_workspace.document, &Document::changed, action, [=, document = &m_workspace.document] {
                action->setVisible(view->appliesTo(document->scenario()));
            });
        }
        menu.addSeparator();
        add(menu, "nextPane", "&Go between editors and view", Qt::Key_F6,
            [window = &m_window] { window->switchPane(); });
        menu.addSeparator();
        auto* themes = new QActionGroup(&menu);
        const auto add_theme = [&](const char* name, const char* text, Appearance appearance) {
            QAction* action = add(menu, name, text, {},
                                  [theme = &m_workspace.theme, appearance] { theme->setAppearance(appearance); });
            action->setCheckable(true);
            action->setChecked(m_workspace.theme.appearance() == appearance);
            themes->addAction(action);
        };
        add_theme("systemTheme", "&System theme", Appearance::System);
        add_theme("lightTheme", "&Light theme", Appearance::Light);
        add_theme("darkTheme", "&Dark theme", Appearance::Dark);
        menu.addSeparator();
        auto* systems = new QActionGroup(&menu);
        const auto add_units = [&](const char* name, const char* text, Units units) {
            QAction* action = add(menu, name, text, {}, [editors = &m_window.editors(), units] {
                editors->commitTyped(); // in the units that it was typed in
                QSettings().setValue("window/units", units == Units::Us ? "us" : "si");
                setShownUnits(units);
            });
            action->setCheckable(true);
            action->setChecked(shownUnits() == units);
            systems->addAction(action);
        };
        add_units("siUnits", "S&I units (°C, m², kW)", Units::Si);
        add_units("usUnits", "&US units (°F, ft², BTU/h)", Units::Us);
    }

    void addRunMenu() {
        QMenu& menu = *m_window.menuBar()->addMenu("&Run");
        Workspace* workspace = &m_workspace;
        QAction* run = add(menu, "run", "&Run", Qt::Key_F5, [workspace, editors = &m_window.editors()] {
            if (!editors->commitTyped())
                return;
            workspace->runNow();
            if (!workspace->document.errors().empty())
                editors->showField(workspace->document.errors().front().path);
        });
        QAction* stop = add(menu, "stop", "&Stop", {"Shift+F5"}, [workspace] { workspace->run.stop(); });
        stop->setEnabled(false);
        QObject::connect(&workspace->run, &RunController::stateChanged, stop,
                         [=] { stop->setEnabled(workspace->run.isRunning()); });
        QAction* on_edit = menu.addAction("Run on &edit");
        on_edit->setObjectName("runOnEdit");
        on_edit->setCheckable(true);
        on_edit->setChecked(workspace->runsOnEdit());
        auto* box = new QCheckBox("Run on edit");
        box->setChecked(workspace->runsOnEdit());
        QObject::connect(on_edit, &QAction::toggled, workspace, &Workspace::setRunsOnEdit);
        QObject::connect(on_edit, &QAction::toggled, box, &QCheckBox::setChecked);
        QObject::connect(box, &QCheckBox::toggled, on_edit, &QAction::setChecked);
        m_tools.addSeparator();
        addTool(run, Qt::ToolButtonTextBesideIcon);
        addTool(stop, Qt::ToolButtonTextBesideIcon);
        m_tools.addWidget(box);
        const QList<QAction*> baseline = createBaselineActions(m_workspace, m_window);
        menu.addSeparator();
        menu.addActions(baseline);
        m_tools.addSeparator();
        m_tools.addActions(baseline);
    }

    void addHelpMenu() {
        QMenu& menu = *m_window.menuBar()->addMenu("&Help");
        MainWindow* main = &m_window;
        add(menu, "help", "&Help on this model or view", Qt::Key_F1, [main] { showHelp(*main, topicInFocus(*main)); });
        add(menu, "tutorial", "&Tutorial", {}, [main] { showHelp(*main, "tutorial.md"); });
        add(menu, "manual", "&Manual", {}, [main] { showHelp(*main, "window.md"); });
        add(menu, "keys", "&Keys", {}, [main] { showHelp(*main, "window.md#keys"); });
        menu.addSeparator();
        add(menu, "about", "&About Thermocline", {}, [window = &m_window] {
            QMessageBox::about(window, "About Thermocline",
                               "<h3>Thermocline " THERMOCLINE_VERSION "</h3>"
                               "<p>Simulates a home's heat pump, water tank, building and PV.</p>"
                               "<p>Free software under the GNU General Public License, version 3. "
                               "It comes with no warranty. Built with Qt and QCustomPlot.</p>"
                               "<p>The built-in data have their own terms:</p><ul>"
                               "<li>Climates: Deutscher Wetterdienst and EUMETSAT CM SAF, partly through IWU's "
                               "clidamonger, and Meteostat's station list (all CC BY 4.0); typical years of NREL, "
                               "Climate.OneBuilding and INETI. The Weather tab names each site's source.</li>"
                               "<li>Prices: Eurostat, Ofgem, ElCom, the US EIA, the Canada Energy Regulator and the "
                               "ECB. Grid CO₂: Electricity Maps (ODbL 1.0).</li>"
                               "<li>Heat pumps: Heat Pump KEYMARK certificates, as collected by hplib.</li>"
                               "<li>Time zones: the IANA database (public domain).</li></ul>");
        });
    }

    MainWindow& m_window;
    Workspace& m_workspace;
    QToolBar& m_tools;
    QMenu& m_view_menu; ///< what can be done with the view in sight
    FieldFinder* m_finder = nullptr;
};

} // namespace

void addMenus(MainWindow& window) {
    MenuBuilder(window).build();
}

} // namespace thermocline::ui
