#include "core/model/building/envelope.h"
#include "core/model/heat_pump/steady_point.h"
#include "core/model/hot_water/daily_draws.h"
#include "core/scenario/economics_params.h"
#include "core/study/calibrate/calibration.h"
#include "core/study/made_up_log/example_log.h"
#include "core/study/made_up_log/simulated_log.h"
#include "tests/support/scenarios.h"
#include "tests/support/testing.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

using namespace thermocline;
using namespace thermocline::testing;

class CalibrationTest : public QObject {
    Q_OBJECT

    static MeasuredLog logOf(const Scenario& home, const std::string& start, int days, double step_s = kHour_s) {
        return simulatedLog(
            with(home, {"simulation.start=" + start, fmt::format("simulation.duration_h={}", 24 * days)}),
            {.step_s = step_s, .gap_share = 0});
    }
    static MeasuredLog without(MeasuredLog log, std::initializer_list<Logged> quantities) {
        for (const Logged quantity : quantities)
            std::ranges::fill(log.series(quantity), kMissing);
        return log;
    }
    static Calibration fit(const MeasuredLog& log, const Scenario& prior = example("family-home")) {
        return calibrate(prior, log).value();
    }
    static const FittedParameter& at(const Calibration& found, std::string_view path) {
        return found.parameters.at(static_cast<std::size_t>(
            std::ranges::find(found.parameters, path, &FittedParameter::path) - found.parameters.begin()));
    }
    static std::string joined(const std::vector<std::string>& sentences) {
        return fmt::format("{}", fmt::join(sentences, "\n"));
    }

private slots:
    void theFactorAndTiltScaleTheCop() {
        const auto copAt = [](double source_c, std::initializer_list<std::string> settings) {
            return steadyPoint(HeatPump(with(example("family-home", {"heat_pump.pump_w=0"}), settings).heat_pump),
                               source_c, 35, 4000)
                ->cop();
        };
        VERIFY_NEAR(copAt(7, {"heat_pump.cop_factor=0.8", "heat_pump.cop_tilt_per_k=0.02"}) / copAt(7, {}), 0.8, 1e-12);
        VERIFY_NEAR(copAt(-3, {"heat_pump.cop_tilt_per_k=0.02"}) / copAt(-3, {}), std::exp(-0.2), 1e-12);
        VERIFY_NEAR(copAt(20, {"heat_pump.cop_tilt_per_k=0.02"}) / copAt(20, {}), std::exp(0.1), 1e-12);
    }
    void radiatorsThatTheLogShowsAreNotPaidFor() {
        const Scenario home = example("my-home", {"building.emitter_dt50_kw=22", "building.design_flow_c=42"});
        const Scenario fitted = fit(logOf(home, "2023-01-01T00:00", 60), example("my-home")).scenario;
        QCOMPARE_GT(fitted.building.emitter_dt50_kw.value_or(0), 12);
        VERIFY_NEAR(economicsOf(fitted).kept_radiators_kw.value_or(0), fitted.building.emitter_dt50_kw.value_or(0),
                    1e-9);
    }
    void everyDayCanDrawTheSameLitres() {
        for (int day = 0; day < 20; ++day) {
            std::vector<Draw> draws;
            appendDailyDraws(example("family-home", {"hot_water.same_each_day=true"}).hot_water, 1, day * kDay_s,
                             draws);
            double litres = 0;
            for (const Draw& draw : draws)
                litres += draw.flow_kg_s * (draw.end_local_s - draw.start_local_s);
            VERIFY_NEAR(litres, 4 * 45, 1e-6);
        }
    }

    void aKnownHomeComesBack() {
        const Scenario prior = example("family-home");
        const Scenario home = madeUpHome();
        const Calibration found = fit(simulatedLog(home), prior);
        VERIFY_NEAR(heatLoss_w_k(found.scenario.building) / heatLoss_w_k(home.building), 1, 0.05);
        VERIFY_NEAR(found.scenario.heat_pump.cop_factor, home.heat_pump.cop_factor, 0.03);
        VERIFY_NEAR(found.scenario.building.setpoint_c, home.building.setpoint_c, 0.5);
        VERIFY_NEAR(figure(summaryOf(found.scenario), Figure::HeatPumpElectricity) /
                        figure(summaryOf(home), Figure::HeatPumpElectricity),
                    1, 0.03);
        VERIFY_NEAR(static_cast<double>(found.held_out.days) / static_cast<double>(found.fit.days), 0.25, 0.03);
        QCOMPARE_LT(found.held_out.model.daily_electricity_cvrmse, found.held_out.regression.daily_electricity_cvrmse);
        VERIFY_CONTAINS(found.findings.front(), "not the scenario's");
        QCOMPARE(joined(found.warnings), "");
        QVERIFY(found.scenario.simulation == prior.simulation);
        QVERIFY(found.scenario.building.setback.empty() && found.scenario.control.timer.empty());
    }
    void timersAreFound() {
        const Scenario home = example(
            "family-home", {R"(building.setback=[{"days":"every_day","from":"22:00","to":"05:00","setpoint_c":17}])",
                            R"(control.timer=[{"days":"every_day","from":"13:00","to":"14:00","on_c":59,"off_c":60}])",
                            "hot_water.litres_per_person=25"});
        const Scenario fitted = fit(logOf(home, "2023-02-15", 150)).scenario;
        QCOMPARE(fitted.building.setback.size(), 1U);
        VERIFY_NEAR(fitted.building.setback[0].span.from_s, 22 * kHour_s, kHour_s);
        VERIFY_NEAR(fitted.building.setback[0].span.to_s, 5 * kHour_s, kHour_s);
        QCOMPARE(fitted.control.timer.size(), 1U);
        QCOMPARE(fitted.control.timer[0].span.from_s, 13 * kHour_s);
    }
    void aWrongPriorDoesNotHoldTheFitBack() {
        const Scenario home = example("family-home", {"building.type=house_1985", "building.design_flow_c=50"});
        const Scenario prior = example("family-home", {"building.type=house_2020", "building.emitter_dt50_kw=4",
                                                       "heat_pump.unit=generic_air", "heat_pump.size_kw=3"});
        const Calibration found = fit(without(logOf(home, "2023-01-01", 200, kDay_s), {Logged::Room}), prior);
        VERIFY_NEAR(found.held_out.model.electricity, 0, 0.05);
        VERIFY_NEAR(heatLoss_w_k(found.scenario.building) / heatLoss_w_k(home.building), 1, 0.1);
        VERIFY_CONTAINS(joined(found.warnings), "more heat than the scenario's unit can give");
        VERIFY_CONTAINS(joined(found.warnings), "more heat than the scenario's emitters give");
    }

    void whatTheLogCannotTellStays() {
        const Scenario prior = example("family-home");
        const Calibration found =
            fit(without(logOf(madeUpHome(), "2023-01-01", 200, kDay_s), {Logged::Heat, Logged::Room}));
        for (const char* path : {"building.design_flow_c", "heat_pump.cop_factor"})
            QVERIFY2(!at(found, path).identified, path);
        QCOMPARE(found.scenario.building.design_flow_c, prior.building.design_flow_c);
        QCOMPARE(found.scenario.heat_pump.cop_factor, 1);
        QVERIFY(!found.scenario.building.emitter_dt50_kw);
        VERIFY_CONTAINS(found.findings.back(), "COP factor");
        VERIFY_CONTAINS(joined(found.warnings), "a leaky house cannot be told from a poor unit");
    }
    void aSummerLeavesTheBuildingAlone() {
        const Calibration found = fit(logOf(madeUpHome(), "2023-06-15", 70));
        QVERIFY(!at(found, "").identified);
        QCOMPARE(heatLoss_w_k(found.scenario.building), heatLoss_w_k(example("family-home").building));
        QVERIFY(at(found, "hot_water.litres_per_person").identified);
        VERIFY_CONTAINS(joined(found.warnings), "next to no space heating, as in summer");
    }
    void oneSeasonIsPointedOutAndThreadsChangeNothing() {
        const MeasuredLog log = logOf(madeUpHome(), "2023-01-01", 60);
        const Calibration found = calibrate(example("family-home"), log, {}, {.jobs = 1}).value();
        VERIFY_CONTAINS(joined(found.warnings), "one season");
        const Calibration again = calibrate(example("family-home"), log, {}, {.jobs = 5}).value();
        QVERIFY(again.scenario == found.scenario);
        QCOMPARE(again.findings, found.findings);
    }
    void driftIsReported() {
        MeasuredLog log = logOf(madeUpHome(), "2023-01-01", 365, kDay_s);
        for (std::size_t day = 120; day < log.rows(); ++day)
            log.electricity_w[day] *= 1.2;
        const Calibration found = fit(log);
        VERIFY_CONTAINS(joined(found.warnings), "its electricity for the same heat was");
        VERIFY_CONTAINS(joined(found.warnings), "higher than before");
    }

    void logsThatCannotServeAreRefused() {
        VERIFY_CONTAINS(inputErrorOf([] { fit(logOf(madeUpHome(), "2023-01-01", 3)); }),
                        "too short: it has 3 whole days");
        const MeasuredLog log = logOf(madeUpHome(), "2023-01-01", 20);
        MeasuredLog dead = log;
        std::ranges::fill(dead.heat_w, 0);
        VERIFY_CONTAINS(inputErrorOf([&] { fit(dead); }), "shows no heat at all");
        VERIFY_CONTAINS(inputErrorOf([&] { fit(without(log, {Logged::Outdoor})); }), "has no outdoor temperature");
        VERIFY_CONTAINS(inputErrorOf([&] {
                            fit(without(log, {Logged::Heat, Logged::Electricity}));
                        }),
                        "neither electricity nor heat");
        VERIFY_CONTAINS(inputErrorOf([&] { fit(log, example("family-home", {"building.model=none"})); }),
                        "no building");
    }
    void aClassicScenarioIsBroughtUpToTheFit() {
        const Calibration found = fit(logOf(madeUpHome(), "2023-01-01", 40), example("classic-apartment"));
        VERIFY_CONTAINS(joined(found.warnings), "heat_pump.model is now datasheet");
        VERIFY_NEAR(found.fit.model.electricity, 0, 0.05);
    }
    void aStopEndsIt() {
        std::stop_source stop;
        const auto stopSoon = [&stop](double share, std::string_view /*stage*/) {
            if (share > 0)
                stop.request_stop();
        };
        QVERIFY(!calibrate(example("family-home"), logOf(madeUpHome(), "2023-01-01", 20), stopSoon,
                           {.stop = stop.get_token()}));
    }
};

REGISTER_TEST(CalibrationTest)
#include "calibration_test.moc"
