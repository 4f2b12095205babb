#include "core/sim/simulation.h"
#include "tests/ui/window/window_driver.h"
#include "ui/compare/comparison.h"
#include "ui/compare/differences.h"
#include "ui/views/view.h"

#include <QAction>
#include <QClipboard>
#include <QGraphicsTextItem>
#include <QGraphicsView>
#include <QGuiApplication>
#include <QLabel>
#include <QLineEdit>
#include <QTableWidget>
#include <QThreadPool>
#include <QToolButton>

using namespace thermocline;
using namespace thermocline::testing;

class CompareTest : public QObject {
    Q_OBJECT

    static Scenario twoDays(const char* start = "2023-01-10T00:00") {
        Scenario scenario = exampleScenario("family-home");
        scenario.simulation.start = start;
        scenario.simulation.duration_h = 48;
        scenario.battery.capacity_kwh = 0;
        return scenario;
    }
    static ui::Comparison& comparisonIn(WindowDriver& user) { return ui::Comparison::of(user.workspace()); }
    static void click(WindowDriver& user, const char* button) {
        user.window().results().showView("compare");
        QVERIFY2(user.find<QToolButton>(button).isEnabled(), button);
        user.find<QToolButton>(button).click();
    }
    static bool waitForVariants(WindowDriver& user) {
        return QTest::qWaitFor([&user] { return !comparisonIn(user).isBusy(); }, 60'000);
    }
    static QImage timelineOf(WindowDriver& user) {
        return ui::imageOf(user.window().results().currentView().picture().value());
    }

private slots:
    void differencesAreSignedAndJudged() {
        const Scenario scenario;
        Scenario abroad;
        abroad.tariff.currency = "kr";
        Summary before;
        Summary after;
        before.set(Figure::Cost, 1000);
        after.set(Figure::Cost, 750);
        before.set(Figure::Autonomy, 0.5);
        after.set(Figure::Autonomy, 0.25);
        after.set(Figure::Starts, 3);
        const auto of = [&](Figure figure) {
            return ui::RunPair({scenario, after}, {scenario, before}).differenceOf(specOf(figure));
        };
        QCOMPARE(of(Figure::Cost).value().text, "−250 (−25%)");
        QCOMPARE(of(Figure::Cost).value().verdict, ui::Verdict::Better);
        QCOMPARE(of(Figure::Autonomy).value().number.toDouble(), -25.0);
        QCOMPARE(of(Figure::Autonomy).value().verdict, ui::Verdict::Worse);
        QVERIFY(!of(Figure::Starts));
        QVERIFY(!ui::RunPair({abroad, after}, {scenario, before}).differenceOf(specOf(Figure::Cost)));
    }

    void aBaselineGivesDeltasAndCurvesUntilUnpinned() {
        Scenario scenario = twoDays();
        WindowDriver user(scenario);
        QVERIFY(user.waitForRun());
        const QLabel& delta = user.find<QLabel>("heating_electricity_kwh delta");
        QVERIFY(!delta.isVisible());
        user.trigger("pinBaseline");
        QCOMPARE(delta.text(), "±0");
        scenario.building.wall_u_w_m2k *= 2;
        user.workspace().document.edit(scenario, "Thinner walls");
        QVERIFY(user.waitForRun());
        QVERIFY(delta.isVisible() && delta.text().startsWith('+'));
        QCOMPARE(delta.property("state").toString(), "error");
        const QImage ghosted = timelineOf(user);
        user.trigger("unpinBaseline");
        QVERIFY(!delta.isVisible());
        QVERIFY(timelineOf(user) != ghosted);
    }

    void aBaselineOfOtherDatesSaysSoAndDrawsNothing() {
        WindowDriver user(twoDays());
        QVERIFY(user.waitForRun());
        user.trigger("pinBaseline");
        user.workspace().document.edit(twoDays("2023-02-01T00:00"), "Later");
        QVERIFY(user.waitForRun());
        VERIFY_CONTAINS(user.find<QLabel>("baselineNote").text().toStdString(),
                        "Not compared: this run covers 2 days from 1 Feb 2023, the other 2 days from 10 Jan 2023");
        QCOMPARE(user.find<QLabel>("cost delta").text(), "–");
        const QImage pinned = timelineOf(user);
        user.trigger("unpinBaseline");
        QVERIFY(timelineOf(user) == pinned);
    }

    void keptRunsAreNamedCopiedOpenedAndRemoved() {
        Scenario first = twoDays();
        first.building.setpoint_c = 20;
        Scenario second = first;
        second.building.setpoint_c = 23;
        WindowDriver user(first);
        QVERIFY(user.waitForRun());
        click(user, "keepRun");
        user.find<QLineEdit>("runName").setText("=1+<b>2");
        QTest::keyClick(&user.find<QLineEdit>("runName"), Qt::Key_Return);
        user.workspace().document.edit(second, "Warmer");
        QVERIFY(user.waitForRun());
        click(user, "keepRun");

        ui::View& view = user.window().results().currentView();
        const ui::TextTable table = view.table().value();
        QVERIFY(std::abs(table[1][2].toDouble() - table[1][1].toDouble() - table[1][3].toDouble()) < 0.02);
        QVERIFY(table.contains(QStringList({"Building: Set point", "20 °C", "23 °C"})));
        user.trigger("copyTable");
        QVERIFY(QGuiApplication::clipboard()->text().startsWith("Figure\t'=1+<b>2\t"));
        QVERIFY(view.picture().has_value());
        QTRY_VERIFY(std::ranges::any_of(view.findChild<QGraphicsView*>()->items(), [](QGraphicsItem* item) {
            const auto* label = qgraphicsitem_cast<QGraphicsTextItem*>(item);
            return label != nullptr && label->toPlainText() == "=1+<b>2";
        }));

        view.findChild<QTableWidget*>()->setCurrentCell(0, 0);
        click(user, "pinRun");
        QCOMPARE(comparisonIn(user).baseline().value().name, "=1+<b>2");
        click(user, "openRun");
        QVERIFY(user.scenario() == first);
        user.trigger("undo");
        QVERIFY(user.scenario() == second);
        click(user, "removeRun");
        QCOMPARE(comparisonIn(user).runs().size(), 1U);
        QVERIFY(comparisonIn(user).runs().front().scenario == second);
    }

    void aRefusedControllerLeavesTheOthersRunning() {
        WindowDriver user(twoDays());
        QVERIFY(user.waitForRun());
        click(user, "compareControllers");
        QVERIFY(waitForVariants(user));
        const std::vector<ui::KeptRun>& runs = comparisonIn(user).runs();
        QCOMPARE(runs.size(), parameterAt("control.strategy").options.size());
        QVERIFY(runs.front().scenario == user.scenario());
        for (const ui::KeptRun& run : runs) {
            if (run.scenario.control.strategy == Strategy::PeakShave)
                QVERIFY(run.problem.contains("needs a battery"));
            else
                QVERIFY2(run.summary == simulate(run.scenario, InputLoader().load(run.scenario)).outcome.summary,
                         qPrintable(run.name + run.problem));
        }
    }

    void buildingTypesReplaceEarlierVariantsAndCanBePinned() {
        WindowDriver user(twoDays());
        QVERIFY(user.waitForRun());
        click(user, "compareControllers");
        click(user, "compareBuildings");
        QVERIFY(waitForVariants(user));
        const ui::Comparison& comparison = comparisonIn(user);
        QVERIFY(comparison.runs().size() > 2);
        for (const ui::KeptRun& run : comparison.runs())
            QVERIFY(run.summary && run.scenario.control == user.scenario().control);
        click(user, "pinRun");
        QTRY_VERIFY_WITH_TIMEOUT(comparison.baselineResult() != nullptr, 60'000);
        QCOMPARE(user.find<QLabel>("cost delta").text(), "±0");
    }

    void aComparisonEndsWithCancelOrWithTheWindow() {
        WindowDriver user(longScenario());
        QVERIFY(!user.find<QAction>("pinBaseline").isEnabled());
        click(user, "compareBuildings");
        QVERIFY(comparisonIn(user).isBusy());
        click(user, "cancelComparison");
        QVERIFY(!comparisonIn(user).isBusy() && comparisonIn(user).runs().empty());
        click(user, "compareBuildings");
        user.willAnswer({QMessageBox::Discard});
        user.restart();
        for (QThreadPool* pool : QCoreApplication::instance()->findChildren<QThreadPool*>())
            QVERIFY(pool->waitForDone(60'000));
        QCoreApplication::processEvents();
        QVERIFY(comparisonIn(user).runs().empty());
    }
};

REGISTER_TEST(CompareTest)
#include "compare_test.moc"
