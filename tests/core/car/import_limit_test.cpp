#include "tests/core/car/car_homes.h"
#include "tests/support/testing.h"

using namespace thermocline;
using namespace thermocline::testing;

class ImportLimitTest : public QObject {
    Q_OBJECT

    static constexpr const char* kFillAtNight =
        R"(battery.charge_periods=[{"days":"every_day","from":"00:00","to":"06:00","target_soc":1}])";

    static Scenario winter(std::initializer_list<std::string> settings) {
        return with(
            example("car-and-sun", {"simulation.start=2023-01-09", "simulation.duration_h=168", "pv.peak_kw=0"}),
            settings);
    }

private slots:
    void carAndBatteryGiveWayToTheHeating() {
        for (const char* charging : {"at_once", "periods", "plan"}) {
            const Scenario home =
                winter({std::string("car.charging=") + charging, "battery.capacity_kwh=10", kFillAtNight});
            const Result free = run(with(home, {"tariff.import_limit_kw=null"}));
            const Result limited = run(with(home, {"tariff.import_limit_kw=6"}));
            QVERIFY(figure(free, Figure::PeakImport) > 7400);
            VERIFY_NEAR(figure(limited, Figure::PeakImport), 6000, 1e-6);
            QCOMPARE(figure(limited, "over_import_limit_kwh"), 0.0);
            QCOMPARE(warningsOn(limited, "tariff.import_limit_kw"), "");
            VERIFY_NEAR(figure(limited, Figure::HeatPumpHeat) / figure(free, Figure::HeatPumpHeat), 1, 0.005);
            VERIFY_NEAR(figure(limited, Figure::Car), figure(free, Figure::Car), 1e-3);
        }
    }

    void aLimitThatIsNeverNearChangesNothing() {
        QCOMPARE(figure(run(winter({"tariff.import_limit_kw=100"})), Figure::Cost),
                 figure(run(winter({"tariff.import_limit_kw=null"})), Figure::Cost));
    }

    // The household is the only load, and holds over each quarter of an hour.
    void whatPassesIsCountedAndABatteryHoldsIt() {
        const Scenario home = emptyHome({"household.model=generated", "tariff.import_limit_kw=0.8",
                                         "simulation.output_step_s=900", "simulation.duration_h=24"});
        const Result bare = run(home);
        double excess_kwh = 0;
        for (const double household_w : column(bare, Channel::Household))
            excess_kwh += std::max(0.0, household_w - 800) / 4000;
        QVERIFY(excess_kwh > 0.1);
        VERIFY_NEAR(figure(bare, "over_import_limit_kwh"), excess_kwh, 1e-4);
        VERIFY_NEAR(figure(bare, "most_over_import_limit_w"), figure(bare, Figure::PeakImport) - 800, 1e-6);
        VERIFY_CONTAINS(warningsOn(bare, "tariff.import_limit_kw"), "past the limit of 0.8 kW");

        // Told to stay full all day, it gives just that excess.
        const Result held = run(with(
            home, {"battery.capacity_kwh=10", "battery.initial_soc=1",
                   R"(battery.charge_periods=[{"days":"every_day","from":"00:00","to":"24:00","target_soc":1}])"}));
        VERIFY_NEAR(figure(held, Figure::BatteryDischarge), excess_kwh, 1e-4);
        QCOMPARE(figure(held, "over_import_limit_kwh"), 0.0);
    }

    void theBackupHeaterTakesWhatIsLeft() {
        const Scenario cold = winter({"car.battery_kwh=0", "tank.initial_c=10", "backup.delay_s=0", "backup.power_kw=6",
                                      "simulation.step_s=60", "simulation.duration_h=24", "tariff.import_limit_kw=5"});
        QVERIFY(figure(run(with(cold, {"tariff.import_limit_kw=null"})), Figure::PeakImport) > 7000);
        const Result limited = run(cold);
        VERIFY_NEAR(figure(limited, Figure::PeakImport), 5000, 1e-6);
        QVERIFY(figure(limited, Figure::BackupHeat) > 1 && balanceCloses(limited.outcome.summary));
        VERIFY_CONTAINS(warningsOn(limited, "tariff.import_limit_kw"), "held the backup heater back");
    }

    // At a flat price nothing else would make a plan charge the battery.
    void aPlanChargesTheBatteryAheadOfAPeak() {
        const Scenario home = winter({"car.battery_kwh=0", "control.strategy=mpc", "tariff.model=flat",
                                      "tariff.import_limit_kw=2", "battery.capacity_kwh=10"});
        const Result planned = run(home);
        QCOMPARE(figure(planned, Figure::Fallbacks), 0.0);
        QVERIFY(figure(planned, "over_import_limit_kwh") <
                figure(run(with(home, {"control.strategy=hysteresis"})), "over_import_limit_kwh"));
    }
};

REGISTER_TEST(ImportLimitTest)
#include "import_limit_test.moc"
