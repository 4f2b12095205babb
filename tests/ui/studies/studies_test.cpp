#include "core/study/batch.h"
#include "tests/ui/window/window_driver.h"
#include "ui/studies/cost_dialog.h"
#include "ui/studies/kept_costs.h"
#include "ui/views/view.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QGraphicsTextItem>
#include <QGraphicsView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTableWidget>
#include <QToolButton>

using namespace thermocline;
using namespace thermocline::testing;

namespace {

/// A window with one page of the Studies view in sight.
class StudyUser : public WindowDriver {
public:
    explicit StudyUser(const QString& study, const Scenario& opened = exampleScenario("classic-apartment"))
        : WindowDriver(opened), m_study(study) {
        window().results().showView("studies");
        find<QToolButton>("show " + study).click();
    }

    template <class Widget>
    Widget& part(const char* name, int index = 0) {
        return *find<QWidget>(m_study).template findChildren<Widget*>(name).at(index);
    }
    void fill(const char* field, const char* text, int row = 0) { part<QLineEdit>(field, row).setText(text); }
    void vary(int row, const char* path, const char* from, const char* to, const char* count = "2") {
        auto& choice = part<QComboBox>("parameter", row);
        choice.setCurrentIndex(choice.findData(QString(path)));
        fill("From", from, row);
        fill("To", to, row);
        fill("Values", count, row);
    }
    bool waitForStudy() {
        return QTest::qWaitFor([this] { return part<QPushButton>("startStudy").isEnabled(); }, 60'000);
    }
    bool study() {
        part<QPushButton>("startStudy").click();
        return waitForStudy();
    }
    void clickRow(int row) {
        auto& rows = part<QTableView>("studyTable");
        QCoreApplication::processEvents();
        QTest::mouseClick(rows.viewport(), Qt::LeftButton, {}, rows.visualRect(rows.model()->index(row, 0)).center());
    }
    ui::TextTable table() { return window().results().currentView().table().value_or(ui::TextTable()); }
    std::string status() { return part<QLabel>("studyStatus").text().toStdString(); }
    bool isStale() { return !part<QLabel>("studyStale").isHidden(); }

private:
    QString m_study;
};

double electricityOf_kwh(const Scenario& scenario) {
    InputLoader loader;
    return runForSummary(scenario, loader, {}).summary.value_or(Summary())[Figure::HeatingElectricity].value_or(-1);
}

} // namespace

class StudiesViewTest : public QObject {
    Q_OBJECT

private slots:
    void aSortedRowOpensItsScenarioUndoably() {
        StudyUser user("Sweep");
        const Scenario before = user.scenario();
        user.vary(0, "tank.mass_kg", "200", "1000", "3");
        QVERIFY(user.study());
        user.part<QTableView>("studyTable").sortByColumn(0, Qt::DescendingOrder);
        user.clickRow(0);
        Scenario expected = before;
        expected.tank.mass_kg = 1000;
        QVERIFY(user.scenario() == expected);
        VERIFY_NEAR(user.table().at(1).at(1).toDouble(), electricityOf_kwh(expected), 0.006);
        QVERIFY(!user.isStale());
        user.trigger("undo");
        QVERIFY(user.scenario() == before);
        user.workspace().document.setValue(parameterAt("tank.u_w_m2k"), 3.21);
        QVERIFY(user.isStale());
        QVERIFY(user.table().at(0).at(0).startsWith("Out of date"));
        const int marked_px = user.window().results().currentView().picture().value().size.height();
        QVERIFY(marked_px > user.part<QWidget>("studyChart").height());
    }

    void aStaleRowSetsOnlyItsOwnValues() {
        StudyUser user("Sweep");
        user.vary(0, "tank.mass_kg", "200", "1000");
        QVERIFY(user.study());
        user.workspace().document.setValue(parameterAt("name"), std::string("Renamed"));
        user.clickRow(0);
        QCOMPARE(user.scenario().name, "Renamed");
        user.enter("tank.u_w_m2k", "3.21");
        Scenario expected = user.scenario();
        expected.tank.mass_kg = 1000;
        user.clickRow(1);
        QVERIFY(user.scenario() == expected && user.isStale());
    }

    void aColderRunOfASweepSaysSo() {
        StudyUser user("Sweep");
        user.vary(0, "building.setpoint_c", "16", "20");
        QVERIFY(user.study());
        QCOMPARE(user.table().at(1).at(2), "Colder: the rooms are set 4.0 K lower on average.");
        QCOMPARE(user.table().at(2).at(2), "");
    }

    void everyUnitHasItsNameAndTheTableHasRoom() {
        Scenario home = exampleScenario("family-home");
        home.simulation.duration_h = 6;
        StudyUser user("Sweep", home);
        user.vary(0, "heat_pump.unit", "", "");
        QVERIFY(user.study());
        QTest::qWait(100);
        QStringList drawn;
        for (QGraphicsItem* item : user.part<QGraphicsView>("studyChart").items())
            if (const auto* label = qgraphicsitem_cast<QGraphicsTextItem*>(item);
                label != nullptr && label->isVisible())
                drawn << label->toPlainText();
        const ui::TextTable table = user.table();
        QVERIFY(table.size() > 30);
        for (const QStringList& row : table.mid(1))
            QVERIFY2(row[1].isEmpty() || drawn.contains(row[0]), qPrintable(row[0]));
        user.find<QToolButton>("Sweep Table").click();
        auto& rows = user.part<QTableView>("studyTable");
        QTRY_VERIFY(rows.viewport()->height() >= 15 * rows.rowHeight(0) && rows.width() > 900);
    }

    void studiesAndComparisonsNeedNoCurrentRun() {
        StudyUser user("Sweep");
        user.workspace().setRunsOnEdit(false);
        user.enter("tank.mass_kg", "321");
        for (const char* view : {"timeline", "compare", "studies"}) {
            user.window().results().showView(view);
            QCOMPARE(user.find<QWidget>("cover").isVisible(), view == std::string("timeline"));
        }
        QVERIFY(user.find<QAction>("copyTable").isEnabled());
        QVERIFY(!user.find<QAction>("exportResult").isEnabled());
    }

    void aCellOpensItsScenarioAndAFailureGivesItsReason() {
        StudyUser user("Sweep");
        user.part<QToolButton>("addParameter").click();
        user.vary(0, "control.on_c", "30", "45");
        user.vary(1, "control.off_c", "40", "50");
        QVERIFY(user.study());
        VERIFY_CONTAINS(user.status(), "1 failed");
        VERIFY_CONTAINS(user.table().at(3).at(3).toStdString(), "must be below “Off threshold”");
        QVERIFY(user.window().results().currentView().picture());
        QTest::qWait(50);
        QWidget* chart = user.part<QAbstractScrollArea>("studyChart").viewport();
        QTest::mouseClick(chart, Qt::LeftButton, {}, {chart->width() * 7 / 10, chart->height() * 3 / 10});
        QCOMPARE(user.scenario().control.on_c, 45.0);
        QCOMPARE(user.scenario().control.off_c, 50.0);
    }

    void aChoiceIsSweptAndBadValuesAreRefused() {
        StudyUser user("Sweep");
        user.fill("From", "1,000");
        QVERIFY(user.study());
        VERIFY_CONTAINS(user.status(), "\"1,000\" is not allowed");
        user.vary(0, "simulation.switching", "", "");
        QVERIFY(user.study());
        QCOMPARE(user.table().size(), 3);
        user.clickRow(1);
        QCOMPARE(user.scenario().simulation.switching, Switching::Step);
    }

    void theOptimiserBuysNoInsulationIfOnlyItsCostCounts() {
        StudyUser user("Optimise");
        const Scenario before = user.scenario();
        user.vary(0, "tank.u_w_m2k", "0.5", "2");
        user.fill("Heating electricity", "0");
        user.fill("Unmet heat and hot water", "0");
        user.fill("Insulation cost", "1");
        user.fill("Most runs", "40");
        QVERIFY(user.study());
        user.part<QPushButton>("applyDesign").click();
        QCOMPARE(user.scenario().tank.u_w_m2k, 2.0);
        user.trigger("undo");
        QVERIFY(user.scenario() == before);
    }

    void editedCostsAreCheckedAndUsed() {
        StudyUser user("Optimise");
        user.vary(0, "tank.mass_kg", "100", "300");
        user.fill("Heating electricity", "0");
        user.fill("Unmet heat and hot water", "0");
        user.fill("Equipment cost", "1");
        user.fill("Most runs", "40");
        user.part<QPushButton>("editCosts").click();
        auto& dialog = user.find<QDialog>("costDialog");
        QTableWidgetItem* small_tank = user.find<QTableWidget>("cost of tank.mass_kg").item(0, 1);
        for (const char* cost : {"-5", "9000"}) {
            QVERIFY(dialog.isVisible());
            small_tank->setText(cost);
            dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok)->click();
        }
        QVERIFY(user.study());
        QCOMPARE(user.table().at(1).at(0), "300");

        const std::vector<CostCurve> kept = readCostCurves(ui::keptCostsFile()).equipment;
        QCOMPARE(std::ranges::find(kept, "tank.mass_kg", &CostCurve::path)->points.front().cost, 9000.0);
        ui::CostDialog later("EUR", nullptr);
        QCOMPARE(later.findChild<QTableWidget*>("cost of tank.mass_kg")->item(0, 1)->text(), "9000");
        later.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::RestoreDefaults)->click();
        later.accept();
        QVERIFY(ui::keptCosts() == defaultCostCurves());
    }

    void anEnsembleSpreadsWithRandomDraws() {
        Scenario home = exampleScenario("family-home");
        home.simulation.duration_h = 48;
        StudyUser user("Ensemble", home);
        user.fill("Seeds", "6");
        QVERIFY(user.study());
        VERIFY_CONTAINS(user.status(), "6 runs. Nine in ten");
        const QStringList heat = user.table().at(1);
        QVERIFY(heat.at(2).toDouble() < heat.at(4).toDouble() && heat.at(4).toDouble() < heat.at(6).toDouble());
    }

    void theTornadoPutsTheWidestFirst() {
        StudyUser user("Tornado");
        QVERIFY(user.study());
        const ui::TextTable table = user.table();
        QVERIFY(table.size() > 5 && table.at(1).at(5).toDouble() > 0);
        for (qsizetype row = 2; row < table.size(); ++row)
            QVERIFY(table.at(row).at(5).toDouble() <= table.at(row - 1).at(5).toDouble());
    }

    void theStepCheckShowsTheFinerRun() {
        StudyUser user("Step check");
        user.fill("Finer step", "0.5e6");
        QVERIFY(user.study());
        VERIFY_CONTAINS(user.status(), "must be below");
        Scenario finer = user.scenario();
        finer.simulation.step_s = finer.simulation.step_s.value_or(kUsualStep_s) / 4;
        user.fill("Finer step", "");
        QVERIFY(user.study());
        const ui::TextTable table = user.table();
        const auto row = std::ranges::find(table, QString("Heating electricity (kWh)"),
                                           [](const QStringList& cells) { return cells.front(); });
        QVERIFY(row != table.end());
        VERIFY_NEAR(row->at(2).toDouble(), electricityOf_kwh(finer), 0.006);
    }

    void everyStudyStopsAndMayBeClosedOn() {
        Scenario slow = longScenario();
        slow.simulation.duration_h /= 5; // so that a quarter of its step is allowed
        for (const char* study : {"Sweep", "Optimise", "Ensemble", "Tornado", "Step check"}) {
            StudyUser user(study, slow);
            user.part<QPushButton>("startStudy").click();
            user.part<QPushButton>("stopStudy").click();
            QVERIFY(user.waitForStudy());
            VERIFY_CONTAINS(user.status(), "Stopped early");
            user.part<QPushButton>("startStudy").click();
        }
    }
};

REGISTER_TEST(StudiesViewTest)
#include "studies_test.moc"
