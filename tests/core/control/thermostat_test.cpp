#include "core/control/supervisor.h"
#include "tests/support/scenarios.h"
#include "tests/support/testing.h"

#include <set>

using namespace thermocline;
using namespace thermocline::testing;

class ThermostatTest : public QObject {
    Q_OBJECT

    /// A controller asked by hand, with the heating curve at 35 °C.
    struct Bench {
        explicit Bench(Scenario given)
            : scenario(std::move(given)), heat_pump(scenario.heat_pump), supervisor(scenario) {
            heat_pump.setSource(5);
        }
        Command at(double minute, double tank_c, double heating_c, double surplus_w = 0) {
            conditions.pv_w = surplus_w;
            return supervisor.decide({.local_s = parseDateTime("2023-02-01") + 60 * minute,
                                      .conditions = &conditions,
                                      .heat_pump = &heat_pump,
                                      .sensor_c = {tank_c, heating_c},
                                      .full_output = {{tank_c, 2000}, {heating_c, 2000}}});
        }
        Scenario scenario;
        Conditions conditions{.is_heating_season = true, .curve = {35}};
        HeatPump heat_pump;
        Supervisor supervisor;
    };
    static Scenario paperHouse() {
        return example("pv-house-building", {"control.min_run_s=0", "control.min_rest_s=0"});
    }

    /// The lengths of the compressor's runs or rests, from a series fine enough to see them.
    static double shortestSpell_s(const Result& result, bool running) {
        const std::vector<double> heat_w = column(result, Channel::HeatPumpHeat);
        double shortest_s = kNever_s;
        std::size_t start = 0;
        for (std::size_t row = 1; row < heat_w.size(); ++row) {
            if ((heat_w[row] > 0) == (heat_w[row - 1] > 0))
                continue;
            if (start > 0 && (heat_w[row - 1] > 0) == running)
                shortest_s = std::min(shortest_s, result.series.time_s[row] - result.series.time_s[start]);
            start = row;
        }
        return shortest_s;
    }

private slots:
    // Abdul-Zahra et al., section 3.2.1: 47 to 52 °C, and from the curve to 3 K above it.
    void hotWaterComesFirst() {
        Bench bench(paperHouse());
        QVERIFY(!bench.at(0, 50, 36).drive);
        QCOMPARE(bench.at(1, 50, 35).drive.value().zone, Zone::Heating);
        QCOMPARE(bench.at(2, 47, 36).drive.value().zone, Zone::HotWater);
        QCOMPARE(bench.at(3, 51.9, 36).drive.value().zone, Zone::HotWater);
        QCOMPARE(bench.at(4, 52, 36).drive.value().zone, Zone::Heating);
        QVERIFY(!bench.at(5, 52, 38).drive);
    }
    void theBackupHeaterIsLatchedForEachZone() {
        Bench bench(paperHouse());
        QVERIFY(!bench.at(0, 44.1, 40).backup.hot_water);
        QVERIFY(bench.at(1, 44, 40).backup.hot_water);
        QVERIFY(bench.at(2, 50, 40).backup.hot_water); // the paper's printed "or" would stop here
        QVERIFY(!bench.at(3, 52, 40).backup.hot_water);
        QVERIFY(bench.at(4, 55, 31).backup.heating);
        QVERIFY(bench.at(5, 55, 34).backup.heating);
        QVERIFY(!bench.at(6, 55, 35).backup.heating);
    }
    void theBackupHeaterWaitsForItsDelay() {
        Bench bench(with(paperHouse(), {"backup.delay_s=1800"}));
        QVERIFY(!bench.at(0, 40, 40).backup.hot_water);
        QVERIFY(!bench.at(29, 40, 40).backup.hot_water);
        QVERIFY(bench.at(30, 40, 40).backup.hot_water);
    }
    void surplusChargesTheStoreUpToItsLimit() {
        Bench bench(paperHouse());
        QVERIFY(!bench.at(0, 50, 40, 1000).drive); // February's threshold
        const Command charging = bench.at(1, 50, 40, 1400);
        QCOMPARE(charging.reason.text(), "PV surplus 1.4 kW above 1 kW");
        QCOMPARE(charging.boost.room_k, 3.0);
        QCOMPARE(charging.boost.flow_k, 7.0);
        QVERIFY(!bench.at(2, 64, 64, 1400).drive);
        QVERIFY(!bench.at(3, 64, 62, 1400).drive);
        QVERIFY(bench.at(4, 64, 61, 1400).drive);
    }
    void aModulatingUnitTakesAboutTheSurplus() {
        Bench bench(with(paperHouse(), {"heat_pump.unit=samsung_ehs_r290_8"}));
        const Command command = bench.at(0, 50, 40, 1400);
        VERIFY_NEAR(bench.heat_pump.run({40, 2000, command.drive.value().heat_w}).electricity_w(), 1400, 70);
    }
    void runTimesHoldWhenCloudFlickers() {
        ScratchFolder folder;
        std::string text = "time,pv (kW)\n";
        for (int minute = 0; minute < 240; ++minute)
            text += QString::asprintf("2023-01-01 %02d:%02d,%d\n", minute / 60, minute % 60, minute % 3 == 0 ? 5 : 0)
                        .toStdString();
        const Result result =
            run(example("pv-house-tank", {"simulation.duration_h=4", "simulation.step_s=10", "tank.mass_kg=3000",
                                          "control.min_run_s=600", "control.min_rest_s=420", "pv.source=file",
                                          "pv.path=" + folder.write("pv.csv", text).string()}));
        QVERIFY(figure(result, Figure::Starts) >= 8);
        QVERIFY(shortestSpell_s(result, true) >= 600);
        QVERIFY(shortestSpell_s(result, false) >= 410); // a row of 10 s may hide the start of a rest
    }
    void disinfectionReachesItsTargetOnceAWeek() {
        for (const std::string limit : {"heat_pump.highest_flow_c=75", "heat_pump.highest_flow_c=57"}) {
            const Result result = run(
                example("family-home",
                        {"simulation.duration_h=336", limit,
                         R"(control.disinfection=[{"days":"wednesday","from":"01:00","to":"05:00","target_c":62}])"}));
            VERIFY_NEAR(std::ranges::max(column(result, Channel::TankSensor)), 62, 0.1);
            std::set<int> hot_days;
            for (std::size_t row = 0; row < result.series.time_s.size(); ++row)
                if (result.series.find(Channel::TankSensor)->values[row] > 61.9)
                    hot_days.insert(static_cast<int>(result.series.time_s[row] / kDay_s));
            QCOMPARE(hot_days, (std::set{3, 10})); // 2023 began on a Sunday
        }
    }
    void anUnreachableThresholdDoesNotStarveTheHeating() {
        const Result result = run(
            example("family-home", {"simulation.duration_h=168", "heat_pump.highest_flow_c=51", "backup.power_kw=0"}));
        VERIFY_CONTAINS(warningsOn(result, "control.off_c"), "cannot be reached");
        QVERIFY(std::ranges::min(column(result, Channel::Room)) > 18.5);
    }
    void everySwitchHasItsReason() {
        const Result result = run(example("classic-apartment", {"simulation.switching=exact"}));
        QCOMPARE(result.series.decisions.size(), (column(result, Channel::HeatPumpHeat).back() > 0 ? 0 : 1) +
                                                     2 * static_cast<std::size_t>(figure(result, Figure::Starts)));
        QCOMPARE(result.series.decisions[1].reason, "Tank at 40.0 °C, on threshold 40.0 °C: charging");
        QCOMPARE(result.series.decisionAt(result.series.decisions[2].time_s + 1)->reason,
                 "Tank at 54.0 °C, off threshold 54.0 °C: stopped");
    }
};

REGISTER_TEST(ThermostatTest)
#include "thermostat_test.moc"
