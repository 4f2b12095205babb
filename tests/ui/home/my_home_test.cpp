#include "core/scenario/economics_params.h"
#include "tests/support/scenarios.h"
#include "tests/ui/window/window_driver.h"
#include "ui/home/home_view.h"
#include "ui/studies/parts/study_table.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

using namespace thermocline;
using namespace thermocline::testing;

class MyHomeTest : public QObject {
    Q_OBJECT

    static constexpr int kPatience_ms = 120'000;

    static void fill(WindowDriver& user, const char* name, const QString& text) {
        auto& line = user.find<QLineEdit>(name);
        QVERIFY2(line.isVisible(), name);
        line.selectAll();
        QTest::keyClicks(&line, text);
    }
    static void click(WindowDriver& user, const char* name) {
        auto& button = user.find<QAbstractButton>(name);
        QTRY_VERIFY2(button.isVisible() && button.isEnabled(), name);
        QTest::mouseClick(&button, Qt::LeftButton);
    }
    static QString shown(WindowDriver& user, const char* name) {
        const auto* label = user.window().results().findChild<QLabel*>(name);
        return label != nullptr && label->isVisible() ? label->text() : QString();
    }
    static bool waitForStudies(WindowDriver& user) {
        return user.waitForRun() &&
               QTest::qWaitFor([&] { return user.find<QLabel>("homeStatus").text().isEmpty(); }, kPatience_ms);
    }

private slots:
    // A 1970s house of 140 m² near Manchester burns 16,000 kWh of gas. Which heat pump, what flow temperature, what
    // will it cost, and are PV, a battery and a night tariff worth it?
    void theOwnersQuestionTakesAtMostFifteenInputs() {
        WindowDriver user(exampleScenario("family-home"));
        user.leaveDialogsOpen();
        user.window().welcome();
        QTRY_VERIFY(user.find<QPushButton>("welcomeDescribe").isVisible());
        const std::vector<std::function<void()>> inputs{[&] { click(user, "welcomeDescribe"); },
                                                        [&] { fill(user, "place", "Manchester"); },
                                                        [&] { fill(user, "built", "1972"); },
                                                        [&] { fill(user, "area", "140"); },
                                                        [&] { click(user, "next"); },
                                                        [&] { click(user, "next"); },
                                                        [&] { fill(user, "fuel_kwh", "16,000"); },
                                                        [&] { click(user, "next"); }};
        QCOMPARE_LE(inputs.size(), 15U);
        for (const auto& input : inputs)
            input();
        QTRY_COMPARE_WITH_TIMEOUT(user.scenario().name, "Detached house of 1972 in Manchester", kPatience_ms);
        QVERIFY(waitForStudies(user));

        const Summary& year = user.run().result()->outcome.summary;
        VERIFY_NEAR(figure(year, Figure::HeatPumpHeat) + figure(year, Figure::BackupHeat), 16'000 * 0.9, 200);
        QVERIFY(!shown(user, "answer Heat pump").isEmpty());
        QCOMPARE(shown(user, "answer Flow temperature"), QString("%1 °C").arg(user.scenario().building.design_flow_c));
        QVERIFY(shown(user, "answer Bill").endsWith("GBP a year") && shown(user, "detail Bill").contains("likely"));
        QVERIFY(shown(user, "detail Payback").startsWith("You invest"));
        for (const char* option : {"PV, 4 kWp: saves", "Two rates", "Battery, 5 kWh: saves"})
            QVERIFY2(shown(user, "detail Options, each on top of the last").contains(option), option);
        QVERIFY(user.workspace().document.isModified());
        QVERIFY(user.window().findChild<QWidget*>("welcome") == nullptr);
    }
    void anImpossibleBillIsExplainedAtItsField() {
        WindowDriver user;
        user.leaveDialogsOpen();
        user.trigger("newHome");
        click(user, "next");
        QVERIFY(user.find<QLineEdit>("place").isVisible());
        fill(user, "place", "53.4, -2.2");
        fill(user, "area", "big");
        click(user, "next");
        VERIFY_CONTAINS(user.find<QLabel>("area error").text().toStdString(), "Give a number from 15");
        fill(user, "area", "140");
        click(user, "next");
        click(user, "next");
        fill(user, "fuel_kwh", "1450");
        click(user, "next");
        QTRY_VERIFY_WITH_TIMEOUT(user.find<QLabel>("fuel_kwh error").text().contains("too low"), kPatience_ms);
        user.find<QComboBox>("fuel").setCurrentText("m³ of gas");
        QTRY_VERIFY_WITH_TIMEOUT(user.find<QLabel>("estimateNotes").text().contains("To match 16"), kPatience_ms);
        QVERIFY(user.scenario() == exampleScenario("classic-apartment"));
    }
    void oneClickAdoptsAUnitOrAnOptionAndUndoGoesBack() {
        WindowDriver user(exampleScenario("family-home"));
        QVERIFY(user.waitForRun());
        user.window().results().showView(ui::HomeView::kKey);
        click(user, "stopHome");
        QCOMPARE(user.find<QLabel>("homeStatus").text(), "Stopped");
        click(user, "stopHome");
        click(user, "Size");
        QVERIFY(waitForStudies(user));
        auto& table = static_cast<ui::StudyTable&>(user.find<QTableView>("unitTable"));
        const std::size_t all = table.rows();
        fill(user, "unitFilter", "nibe f2040 12");
        QVERIFY(all > 15 && table.rows() == 1);
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, table.visualRect(table.model()->index(0, 0)).center());
        QCOMPARE(user.scenario().heat_pump.unit, "nibe_f2040_12");
        user.trigger("undo");
        QVERIFY(user.scenario() == exampleScenario("family-home"));

        click(user, "Worth it?");
        QVERIFY(user.waitForRun());
        click(user, "costHome");
        QVERIFY(isCosted(user.scenario()) && waitForStudies(user));
        QVERIFY(user.window().results().currentView().picture().has_value());
        click(user, "add pv");
        QCOMPARE(user.scenario().pv.peak_kw, 4.0);
    }
    void oneClickAdoptsABoreholeOrAHybrid() {
        const Scenario home = example("borehole-home", {"borehole.length_m=80"});
        WindowDriver user(home);
        QVERIFY(user.waitForRun());
        user.window().results().showView(ui::HomeView::kKey);
        QTRY_COMPARE(shown(user, "answer Borehole"), "80 m");
        click(user, "Size");
        QVERIFY(waitForStudies(user));
        click(user, "useBorehole");
        QVERIFY(user.waitForRun());
        QCOMPARE_GT(figure(user.run().result()->outcome.summary, Figure::LowestBrine), 0);
        user.trigger("undo");
        QVERIFY(user.scenario() == home);

        user.workspace().document.edit(example("my-home"), "Another home");
        QVERIFY(waitForStudies(user));
        click(user, "useHybrid");
        QVERIFY(user.scenario().boiler.isKept() && user.waitForRun());
        QCOMPARE_GT(figure(user.run().result()->outcome.summary, Figure::BoilerHeat), 0);
    }
    void anAutomaticFieldShowsItsValue() {
        WindowDriver user(example("family-home", {"battery.capacity_kwh=7"}));
        QVERIFY(user.waitForRun());
        user.window().editors().showField("battery.charge_kw");
        QCOMPARE(user.find<QLineEdit>("battery.charge_kw").placeholderText(), "auto 3.5");
    }
};

REGISTER_TEST(MyHomeTest)
#include "my_home_test.moc"
