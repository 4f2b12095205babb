#include "core/io/scenario/scenario_json.h"
#include "tests/core/car/car_homes.h"
#include "tests/support/testing.h"

#include <nlohmann/json.hpp>

using namespace thermocline;
using namespace thermocline::testing;

class CarTest : public QObject {
    Q_OBJECT

    /// 50 km each weekday from 08:00 to 18:00 take 9 kWh, which is 10 kWh or 2 h at the charger.
    static Scenario commuter(std::initializer_list<std::string> settings) {
        return with(
            emptyHome({"car.battery_kwh=60", "car.charger_kw=5", "car.distance_spread=0", "car.timing_spread_h=0",
                       R"(car.trips=[{"days":"weekdays","from":"08:00","to":"18:00","distance_km":50}])"}),
            settings);
    }
    static Scenario april(std::initializer_list<std::string> settings) {
        return with(example("car-and-sun", {"simulation.start=2023-04-03", "simulation.duration_h=336"}), settings);
    }

private slots:
    void theBillIsThatOfTheHoursItChargesIn_data() {
        QTest::addColumn<QString>("charging");
        QTest::addColumn<double>("price_per_kwh");
        QTest::newRow("at once") << "at_once" << 0.34;
        QTest::newRow("periods") << "periods" << 0.18;
        QTest::newRow("plan") << "plan" << 0.18;
    }
    void theBillIsThatOfTheHoursItChargesIn() {
        QFETCH(QString, charging);
        QFETCH(double, price_per_kwh);
        for (const char* stepping : {"simulation.step_s=null", "simulation.step_s=60", "simulation.step_s=3600"})
            for (const char* switching : {"simulation.switching=exact", "simulation.switching=step"}) {
                const Result week = run(commuter({"car.charging=" + charging.toStdString(), stepping, switching}));
                VERIFY_NEAR(figure(week, Figure::Car), 50, 1e-4);
                VERIFY_NEAR(figure(week, "car_distance_km"), 250, 1e-4);
                VERIFY_NEAR(figure(week, Figure::Cost), 50 * price_per_kwh, 1e-4);
                VERIFY_NEAR(figure(week, Figure::PeakImport), 5000, 0.1);
                QCOMPARE(figure(week, Figure::CarShortfall), 0.0);
            }
    }

    void tripsKeepTheWallClock() {
        const Result summer = run(commuter({"car.charging=at_once", "simulation.start=2023-07-03"}));
        const std::vector<double> car_w = column(summer, "car_w");
        // Rows are in standard time, in which it is back at 17:00.
        VERIFY_NEAR(car_w[16], 0, 0.01);
        VERIFY_NEAR(car_w[17], 5000, 0.01);
        VERIFY_NEAR(car_w[19], 0, 0.01);
    }

    void itIsReadyWhenItsPeriodsAreNoUse() {
        const Result month = run(
            commuter({"car.charging=periods", "car.battery_kwh=20", "car.reserve_soc=0.25", "simulation.duration_h=672",
                      R"(car.periods=[{"days":"weekdays","from":"09:00","to":"17:00"}])"}));
        QCOMPARE(figure(month, Figure::CarShortfall), 0.0);
        VERIFY_NEAR(figure(month, "car_top_up_kwh"), 200, 1e-4);
        VERIFY_NEAR(std::ranges::min(column(month, "car_soc")), 0.25, 1e-6);
        VERIFY_CONTAINS(warningsOn(month, "car.periods"), "100 % of its electricity outside");
    }

    void whatATripLacksIsCountedAndWarnedOf() {
        for (const char* charging : {"at_once", "periods", "surplus", "plan"}) {
            const std::string way = std::string("car.charging=") + charging;
            const Result small = run(commuter({way, "car.battery_kwh=6"}));
            VERIFY_NEAR(figure(small, Figure::CarShortfall), 5 * 3, 1e-4);
            VERIFY_NEAR(figure(small, Figure::Car), 5 * 6 / 0.9, 1e-4);
            VERIFY_CONTAINS(warningsOn(small, "car.battery_kwh"), "lacked 15.0 kWh for 83 km");

            // It leaves with 12 kWh, and gains 14 h x 0.45 kW on each of four nights.
            const Result slow = run(commuter({way, "car.battery_kwh=12", "car.charger_kw=0.5", "car.least_kw=0.5"}));
            VERIFY_NEAR(figure(slow, Figure::CarShortfall), 45 - 12 - 4 * 6.3, 1e-4);
            VERIFY_CONTAINS(warningsOn(slow, "car.charger_kw"), "time at home is too short");
        }
    }

    // The run ends at 19:00 on Monday, an hour after its return.
    void aCarThatEndsEmptierIsWarnedOf() {
        for (const char* charging : {"car.charging=at_once", "car.charging=periods", "car.charging=plan"}) {
            const Result day = run(commuter({charging, "simulation.duration_h=19"}));
            VERIFY_NEAR(figure(day, Figure::Car), 5, 1e-4);
            VERIFY_CONTAINS(warningsOn(day, "car.trips"), "4.5 kWh emptier");
        }
    }

    void onSurplusItImportsOnlyItsTopUps() {
        const Result summer = run(april({"car.charging=surplus", "simulation.start=2023-06-05"}));
        const double from_pv_kwh = figure(summer, "car_pv_share") * figure(summer, Figure::Car);
        QVERIFY(from_pv_kwh > 20);
        QVERIFY(from_pv_kwh >= figure(summer, Figure::Car) - figure(summer, "car_top_up_kwh") - 1e-6);
        const Result three_phase = run(with(summer.scenario, {"car.least_kw=4.1"}));
        QVERIFY(figure(three_phase, "car_pv_share") < figure(summer, "car_pv_share"));
    }

    // The battery starts with 10 kWh, of which 9 come out.
    void theHomesBatteryIsKeptFromTheCarUnlessAllowed() {
        const Scenario home = commuter({"car.charging=at_once", "battery.capacity_kwh=10", "battery.initial_soc=1",
                                        "battery.round_trip_efficiency=0.81"});
        QCOMPARE(figure(run(home), Figure::BatteryDischarge), 0.0);
        VERIFY_NEAR(figure(run(with(home, {"car.from_battery=true"})), Figure::GridImport), 41, 1e-4);
    }

    void theBoilersHomeHasTheCarToo() {
        const Result with_car = run(april({"car.charging=periods"}));
        const Result without = run(april({"car.battery_kwh=0"}));
        const auto more = [&](Figure of) { return figure(with_car, of) - figure(without, of); };
        VERIFY_NEAR(more(Figure::BoilerCost), more(Figure::Cost), 0.01 * more(Figure::Cost));
        VERIFY_NEAR(more(Figure::SpfSystem), 0, 0.01);
    }

    // The connection has room for one of them at a time, and heat that the car displaced would pass the limit.
    void underMpcHeatAndCarShareTheCheapHours() {
        const Scenario home = april({"simulation.start=2023-01-09", "simulation.duration_h=168", "pv.peak_kw=0",
                                     "control.strategy=mpc", "tariff.import_limit_kw=5.5"});
        const Result planned = run(home);
        const Result without = run(with(home, {"car.battery_kwh=0"}));
        QCOMPARE(figure(planned, Figure::Fallbacks), 0.0);
        QCOMPARE(figure(planned, Figure::CarShortfall), 0.0);
        QVERIFY(figure(planned, Figure::Discomfort) <= figure(without, Figure::Discomfort) + 1);
        const double paid_per_kwh =
            (figure(planned, Figure::Cost) - figure(without, Figure::Cost)) / figure(planned, Figure::Car);
        QVERIFY2(paid_per_kwh < (0.18 + 0.34) / 2, qPrintable(QString::number(paid_per_kwh)));
    }

    void underPeakShavingAPlanLevelsTheLoad() {
        const Scenario home =
            april({"control.strategy=peak_shave", "tariff.model=flat", "pv.peak_kw=0", "battery.capacity_kwh=5",
                   "battery.initial_soc=0.5", "tariff.import_limit_kw=null"});
        QVERIFY(figure(run(home), Figure::PeakImport) <
                figure(run(with(home, {"car.charging=at_once"})), Figure::PeakImport));
    }

    void theOutputStepChangesNothing() {
        const Result fine = run(april({"simulation.output_step_s=900"}));
        VERIFY_NEAR(figure(run(april({"simulation.output_step_s=86400"})), Figure::Cost), figure(fine, Figure::Cost),
                    1e-9);
        VERIFY_NEAR(figure(summaryOf(april({})), Figure::Cost), figure(fine, Figure::Cost), 1e-9);
    }

    void itsParametersAreSavedAndChecked() {
        const Scenario fitted =
            commuter({"car.charging=periods", R"(car.periods=[{"days":"monday","from":"23:00","to":"05:00"}])"});
        QVERIFY(scenarioFromJson(resolvedScenarioJson(fitted), ".") == fitted);
        const auto error = [&](const std::string& setting) {
            return inputErrorOf([&] { run(with(fitted, {setting})); });
        };
        VERIFY_CONTAINS(error("car.periods=[]"), "no period to charge in");
        VERIFY_CONTAINS(error("car.least_kw=6"), "above the charger's 5 kW");
        VERIFY_CONTAINS(error(R"(car.trips=[{"days":"sunday","from":"20:00","to":"09:00","distance_km":9},)"
                              R"({"days":"weekdays","from":"08:00","to":"10:00","distance_km":9}])"),
                        "rows 1 and 2 overlap");
        QCOMPARE(figure(run(with(fitted, {"car.trips=[]"})), Figure::Car), 0.0);
    }
};

REGISTER_TEST(CarTest)
#include "car_test.moc"
