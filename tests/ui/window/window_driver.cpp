#include "tests/ui/window/window_driver.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QListView>
#include <QSettings>

namespace thermocline::testing {

WindowDriver::WindowDriver(const Scenario& scenario) {
    QSettings().clear();
    showWindow();
    workspace().open(scenario);
    QObject::connect(&m_dialog_watch, &QTimer::timeout, [this] { answerDialog(); });
    m_dialog_watch.start(5);
}

void WindowDriver::showWindow() {
    m_window = std::make_unique<ui::MainWindow>();
    m_window->resize(1366, 700);
    m_window->show();
    QVERIFY(QTest::qWaitForWindowActive(m_window.get()));
}

void WindowDriver::restart() {
    m_window->close();
    m_window.reset();
    showWindow();
}

void WindowDriver::type(const char* path, const QString& text) {
    m_window->editors().showField(path);
    auto& line = find<QLineEdit>(path);
    line.selectAll();
    QTest::keyClick(&line, Qt::Key_Delete);
    QTest::keyClicks(&line, text);
}

void WindowDriver::enter(const char* path, const QString& text) {
    type(path, text);
    QTest::keyClick(&find<QLineEdit>(path), Qt::Key_Return);
}

void WindowDriver::trigger(const char* action) {
    QVERIFY2(find<QAction>(action).isEnabled(), action);
    find<QAction>(action).trigger();
}

bool WindowDriver::waitForRun() {
    return QTest::qWaitFor([this] { return run().hasOutcome() && !run().isRunning(); }, 60'000);
}

void WindowDriver::answerDialog() {
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (dialog == nullptr)
        return;
    auto* box = qobject_cast<QMessageBox*>(dialog);
    if (box != nullptr)
        messages << box->text();
    if (m_answers.empty()) {
        dialog->reject();
        return;
    }
    const Answer answer = m_answers.front();
    m_answers.pop_front();
    if (box != nullptr) {
        box->button(std::get<QMessageBox::StandardButton>(answer))->click();
        return;
    }
    dialog->findChild<QListView*>("listView")->clearSelection(); // as typing does; else the marked file is taken
    dialog->findChild<QLineEdit*>("fileNameEdit")->setText(std::get<std::filesystem::path>(answer).c_str());
    dialog->accept();
}

Scenario longScenario() {
    Scenario scenario = exampleScenario("classic-apartment");
    scenario.simulation.duration_h = 40 * 8760;
    scenario.simulation.step_s = 7;
    return scenario;
}

} // namespace thermocline::testing
