#include "core/control/predictive/mpc.h"
#include "core/io/result/result_writer.h"
#include "core/io/scenario/scenario_file.h"
#include "tests/support/scenarios.h"
#include "tests/support/testing.h"

#include <numeric>

using namespace thermocline;
using namespace thermocline::testing;

class MpcTest : public QObject {
    Q_OBJECT

    static Scenario winterDays(std::initializer_list<std::string> settings) {
        return with(
            example("family-home", {"control.strategy=mpc", "simulation.start=2023-01-09", "simulation.duration_h=72"}),
            settings);
    }
    static std::string nightPrice(const char* price) {
        return std::string(
                   R"(tariff={"model":"time_of_use","periods":[{"days":"every_day","from":"00:00","to":"06:00","price_per_kwh":)") +
               price + "}]}";
    }
    static double nightShare(const Result& result) {
        double night_w = 0;
        double all_w = 0;
        for (std::size_t row = 0; row < result.series.time_s.size(); ++row) {
            all_w += result.series.find(Channel::HeatPumpElectricity)->values[row];
            night_w += std::fmod(result.series.time_s[row] - 1, kDay_s) < 6 * kHour_s
                           ? result.series.find(Channel::HeatPumpElectricity)->values[row]
                           : 0;
        }
        return night_w / all_w;
    }
    class BrokenOutlook final : public Outlook {
    public:
        std::vector<ForecastStep> forecast(double /*local_s*/, double /*step_s*/, int steps) const override {
            return std::vector<ForecastStep>(
                static_cast<std::size_t>(steps),
                {.conditions = {.source = {5}, .price_per_kwh = 0.3}, .tap_kg_s = kMissing});
        }
    };

private slots:
    void movesHeatToCheapHoursAndKeepsComfort() {
        const Result planned = run(winterDays({nightPrice("0.1")}));
        const Result plain = run(winterDays({nightPrice("0.1"), "control.strategy=hysteresis"}));
        QVERIFY(nightShare(planned) > 1.5 * nightShare(plain));
        QVERIFY(figure(planned, Figure::Cost) < 0.9 * figure(plain, Figure::Cost));
        QCOMPARE(figure(planned, Figure::Discomfort), 0.0);
        QVERIFY(std::ranges::max(column(planned, Channel::Room)) < 23);
    }
    // With no draws, loss or load, the only gain is the worth of heat left at the horizon, which is below its cost.
    void buysNothingWithoutNeed() {
        QCOMPARE(figure(summaryOf(winterDays({"building.model=none", "hot_water.model=none", "tank.u_w_m2k=0"})),
                        Figure::HeatPumpHeat),
                 0.0);
    }
    // One cheap hour, a store with room for the day's draws: the optimum is to make all 2.1 kWh in that hour.
    void plansTheOptimumDerivedByHand() {
        const Result result = run(example(
            "hot-water-store",
            {"control.strategy=mpc", "simulation.duration_h=1", "hot_water.cycle=s", "tank.model=mixed",
             "tank.u_w_m2k=0", "tank.initial_c=41", "control.on_c=40", "control.timer=[]", "control.mpc.horizon_h=24",
             R"(tariff={"model":"time_of_use","periods":[{"days":"every_day","from":"03:00","to":"04:00","price_per_kwh":0.1}]})"}));
        const std::vector<double>& heat_w = result.series.plans.at(0).columns.at(Channel::HeatPumpHeat);
        const auto kwh = [&heat_w](int from, int to) {
            return std::accumulate(heat_w.begin() + from, heat_w.begin() + to, 0.0) / 4000;
        };
        VERIFY_NEAR(kwh(12, 16), 2.1, 0.02);
        VERIFY_NEAR(kwh(0, 96), 2.1, 0.02);
    }
    void aPlanAlwaysExists_data() {
        QTest::addColumn<QString>("first");
        QTest::addColumn<QString>("second");
        QTest::addColumn<QString>("third");
        QTest::newRow("cold and undersized") << R"(weather={"source":"constant","temperature_c":-15})"
                                             << "building.initial_c=15"
                                             << R"(heat_pump={"unit":"generic_air","size_kw":2})";
        QTest::newRow("negative prices") << "tariff.price_per_kwh=-0.2"
                                         << "battery.capacity_kwh=5"
                                         << "pv.peak_kw=5";
        QTest::newRow("export above import") << "tariff.feed_in_per_kwh=0.9"
                                             << "battery.capacity_kwh=5"
                                             << "pv.peak_kw=9";
        QTest::newRow("free electricity") << "tariff.price_per_kwh=0"
                                          << "solar_thermal.area_m2=6"
                                          << "tank.layout=buffer";
    }
    void aPlanAlwaysExists() {
        QFETCH(QString, first);
        QFETCH(QString, second);
        QFETCH(QString, third);
        const Result result = run(winterDays({first.toStdString(), second.toStdString(), third.toStdString()}));
        QCOMPARE(figure(result, Figure::Fallbacks), 0.0);
        QCOMPARE(result.series.plans.size(), 11U);
        QVERIFY(figure(result, Figure::HeatPumpHeat) > 100);
    }
    // A leaky tank outdoors is warmer than its limit by day, and cannot cool as fast as the evening air.
    void aTankThatItsSurroundingsWarmGetsAPlan() {
        const Scenario scenario =
            with(Scenario(), {R"(tank={"u_w_m2k":42.51,"surroundings":"outdoor"})", "heat_pump.condenser_c=3.931",
                              R"(control={"strategy":"mpc","on_c":4.823,"off_c":15.38})", "weather.source=climate",
                              "simulation.start=2023-09-06T00:00"});
        QCOMPARE(figure(summaryOf(scenario), Figure::Fallbacks), 0.0);
    }
    // At a flat price the buffer need be no warmer than the curve, its boost and the thermostat's band: 35 + 7 + 3 °C.
    void aBufferIsNotHeatedForNothing() {
        const Scenario home =
            example("family-home", {"tank.layout=buffer", "building.emitter=underfloor", "building.design_flow_c=35",
                                    "simulation.start=2023-04-03", "simulation.duration_h=504"});
        const Result planned = run(with(home, {"control.strategy=mpc"}));
        QVERIFY(std::ranges::max(column(planned, Channel::HeatingWater)) < 35 + 7 + 3);
        QVERIFY(figure(planned, Figure::Cost) < figure(summaryOf(home), Figure::Cost));
    }
    void aFailedPlanFallsBackToTheThermostat() {
        const Scenario scenario = winterDays({});
        const BrokenOutlook outlook;
        const Devices devices;
        HeatPump heat_pump(scenario.heat_pump);
        const Conditions conditions;
        const Command command = Mpc(scenario).decide({.conditions = &conditions,
                                                      .heat_pump = &heat_pump,
                                                      .devices = &devices,
                                                      .outlook = &outlook,
                                                      .sensor_c = {40, 40},
                                                      .full_output = {{40, 1500}, {40, 1500}},
                                                      .tank_mean_c = 40,
                                                      .room_c = 20});
        QVERIFY(command.new_plan && command.new_plan->columns.empty());
        QCOMPARE(command.reason.cause, Cause::NoPlan);
        QCOMPARE(command.drive.value().zone, Zone::HotWater);
    }
    void theBatteryBuysAtNight() {
        const Result result =
            run(winterDays({nightPrice("0.1"), "battery.capacity_kwh=5", "household.model=generated"}));
        VERIFY_NEAR(figure(result, Figure::BatteryDischarge), 3 * 5 * std::sqrt(0.9), 1);
    }
    void theReasonInForceQuotesThePriceOfItsTime() {
        const Result result = run(winterDays({nightPrice("0.29"), "tariff.price_per_kwh=0.3"}));
        int quoted = 0;
        for (const double end_s : result.series.time_s) {
            const std::string& reason = result.series.decisionAt(end_s - 1)->reason;
            if (reason.find("price of") == std::string::npos)
                continue;
            ++quoted;
            QVERIFY2(reason.ends_with(std::fmod(end_s - 1, kDay_s) < 6 * kHour_s ? " 0.29" : " 0.3"), reason.c_str());
        }
        QVERIFY(quoted > 100);
    }
    void theResultSaysWhichForecastAndKeepsItsPlans() {
        const Result perfect = run(winterDays({}));
        const Result erring = run(winterDays({"control.forecast.kind=with_errors"}));
        VERIFY_CONTAINS(warningsOn(perfect, "control.forecast.kind"), "perfect");
        VERIFY_CONTAINS(warningsOn(erring, "control.forecast.kind"), "seeded errors");
        QVERIFY(erring.series.plans != perfect.series.plans);
        QVERIFY(run(erring.scenario).series.plans == erring.series.plans);
        const Series opened = parseScenario(resultJsonText(perfect), "r.json").result.value().series;
        QVERIFY(opened.plans == perfect.series.plans && opened.decisions == perfect.series.decisions);
        QCOMPARE(opened.planAt(8 * kHour_s)->made_at_s, 7 * kHour_s);
    }
};

REGISTER_TEST(MpcTest)
#include "mpc_test.moc"
