#include "tests/support/scenarios.h"
#include "tests/ui/window/window_driver.h"
#include "ui/system/schematic.h"
#include "ui/views/view.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QSlider>

using namespace thermocline;
using namespace thermocline::testing;
using ui::Derived;

class SystemViewTest : public QObject {
    Q_OBJECT

    static Scenario springDays(std::string_view name) {
        return example(name, {"simulation.start=2023-03-20T06:00", "simulation.duration_h=120"});
    }
    static QString partNames(const Scenario& scenario) {
        QStringList names;
        for (const ui::PlacedPart& part : ui::PlantLayout(scenario).parts)
            names << part.name;
        return names.join(", ");
    }

private slots:
    void onlyTheFittedPartsAreDrawn() {
        QCOMPARE(partNames(example("classic-apartment")), "Grid, Outdoor air, Heat pump, Tank, Building, Controller");
        QCOMPARE(partNames(example("hot-water-store")), "Grid, Heat source, Heat pump, Tank, Taps, Controller");
        QCOMPARE(partNames(example("solar-home", {"tank.layout=buffer", "heat_pump.unit=generic_ground"})),
                 "PV, Grid, Battery, Household, Ground, Heat pump, Backup heater, Hot-water cylinder, Buffer, Taps, "
                 "Solar collector, Building, Controller");
    }

    void partsNeverOverlapAndEachNamesAField() {
        std::vector<Scenario> plants;
        for (const std::string_view name : exampleNames())
            plants.push_back(example(name));
        for (const char* layout : {"tank.layout=combined", "tank.layout=direct", "tank.layout=buffer"})
            plants.push_back(example("solar-home", {layout, "drain_recovery.effectiveness=0.5"}));
        VERIFY_CONTAINS(partNames(plants.back()).toStdString(), "Solar collector, Drain recovery, Building");
        for (const char* layout : {"tank.layout=combined", "tank.layout=direct", "tank.layout=buffer"})
            plants.push_back(example("solar-home",
                                     {layout, "drain_recovery.effectiveness=0.5", "boiler.power_kw=15",
                                      "pipes.circulation_length_m=20", "cooling.emitter=fan_coils",
                                      "car.battery_kwh=60", "heat_pump.unit=generic_ground", "borehole.length_m=120"}));
        VERIFY_CONTAINS(partNames(plants.back()).toStdString(),
                        "Cooling, Car, Pumps, Borehole, Heat pump, Backup heater, Boiler");
        for (const Scenario& plant : plants) {
            const ui::PlantLayout layout(plant);
            for (const ui::PlacedPart& part : layout.parts) {
                QVERIFY2(findParameter(part.field) != nullptr, part.field);
                for (const ui::PlacedPart& other : layout.parts)
                    QVERIFY2(&part == &other ||
                                 !(part.symbol.intersects(other.symbol) || part.caption.intersects(other.symbol)),
                             qPrintable(part.name + " and " + other.name));
            }
        }
    }

    void electricityBalancesAtEveryMoment() {
        const Result result = run(springDays("solar-home"));
        for (double time_s = 0; time_s < 2 * kDay_s; time_s += 1000) {
            const ui::PlantState state = ui::plantStateAt(result, time_s);
            VERIFY_NEAR(state[Figure::GridImport] + state[Figure::Pv] + state[Figure::BatteryDischarge],
                        state[Figure::GridExport] + state[Figure::BatteryCharge] + state[Figure::Household] +
                            state[Figure::HeatPumpElectricity] + state[Figure::BackupElectricity],
                        1e-6);
        }
    }

    /// The split comes from the buffer's balance, so the cylinder's own balance is an independent check.
    void theCylinderGetsWhatItsBalanceNeeds() {
        const Result result = run(springDays("buffer-and-setback"));
        const std::vector<double> tank_c = column(result, Channel::TankMean);
        double most_w = 0;
        for (std::size_t row = 1; row < tank_c.size(); row += 7) {
            const ui::PlantState state = ui::plantStateAt(result, result.series.time_s[row]);
            const double stored_w = 250 * kWaterHeatCapacity_j_kgk * (tank_c[row] - tank_c[row - 1]) / 60;
            VERIFY_NEAR(state[Derived::ToCylinder], stored_w + state[Figure::HotWater] + state[Figure::TankLoss], 2);
            most_w = std::max(most_w, state[Derived::ToCylinder]);
        }
        QVERIFY(most_w > 3000);
    }

    void theWholeRunAgreesWithTheLedger() {
        const Result result = run(springDays("solar-home"));
        const ui::PlantState mean = ui::meanPlantState(result);
        for (const Figure flow : {Figure::HeatPumpHeat, Figure::Pv, Figure::HotWater})
            VERIFY_NEAR(mean[flow] * 120 / 1000, figure(result, flow), 1e-6);
    }

    void flowsAreAsWideAsTheirPower() {
        const ui::Schematic schematic(std::make_shared<Result>(run(example("classic-apartment"))), 0);
        VERIFY_NEAR(schematic.widthOf_px(4000), 2 * schematic.widthOf_px(2000), 1e-9);
    }

    void aPartOpensItsEditor() {
        WindowDriver user(springDays("solar-home"));
        QVERIFY(user.waitForRun());
        user.window().results().showView("system");
        user.find<QSlider>("playTime").setFocus();
        QTest::keyClick(user.window().focusWidget(), Qt::Key_Tab);
        QCOMPARE(user.window().focusWidget()->accessibleName(), "PV");
        QTest::mouseClick(&user.find<QAbstractButton>("part Battery"), Qt::LeftButton);
        QCOMPARE(user.window().editors().section(), Section::Solar);
        auto& tank = user.find<QAbstractButton>("part Hot-water cylinder");
        QTest::keyClick(&tank, Qt::Key_Return);
        QCOMPARE(user.window().editors().section(), Section::Tank);
        QCOMPARE(tank.accessibleName(), "Hot-water cylinder");
        VERIFY_CONTAINS(tank.accessibleDescription().toStdString(), "Heat to the cylinder ");

        user.workspace().open(exampleScenario("classic-apartment"));
        QVERIFY(user.waitForRun());
        QVERIFY(user.window().findChild<QAbstractButton*>("part Battery") == nullptr);
    }

    void thePlayerMovesTheSharedCursor() {
        WindowDriver user(springDays("family-home"));
        QVERIFY(user.waitForRun());
        const ui::TimeCursor& cursor = user.workspace().cursor;
        QVERIFY(!cursor.time_s());
        user.window().results().showView("system");
        user.find<QSlider>("playDay").setValue(4);
        user.find<QSlider>("playTime").setValue(23 * 3600);
        QCOMPARE(cursor.time_s(), 4 * kDay_s + 17 * kHour_s);
        user.trigger("copyTable");
        QVERIFY(QApplication::clipboard()->text().startsWith("Quantity\t2023-03-24 23:00:00\n"));

        auto& play = user.find<QAbstractButton>("play");
        user.find<QComboBox>("playSpeed").setCurrentText("1 day a second");
        play.click();
        QCOMPARE(play.text(), "Pause");
        QTRY_COMPARE(cursor.time_s(), 5 * kDay_s);
        QCOMPARE(play.text(), "Play");
        play.click();
        QCOMPARE(cursor.time_s(), 0.0);
        user.window().results().showView("timeline");
        QCOMPARE(play.text(), "Play");
    }
};

REGISTER_TEST(SystemViewTest)
#include "system_view_test.moc"
