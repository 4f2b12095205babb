#include "core/io/inputs/input_loader.h"
#include "core/io/scenario/scenario_json.h"
#include "core/model/building/envelope.h"
#include "tests/core/cooling/summer.h"
#include "tests/support/testing.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <random>

using namespace thermocline;
using namespace thermocline::testing;

class CoolingTest : public QObject {
    Q_OBJECT

    /// Constant heat outdoors, with no sun and no hot water.
    static Scenario steadyHeat(std::initializer_list<std::string> settings) {
        return with(julyInMilan({"weather.source=constant", "weather.temperature_c=35", "simulation.time_zone=",
                                 "building.design_outdoor_c=-5", "hot_water.model=none", "tank.u_w_m2k=0",
                                 "building.internal_gains_w=0", "cooling.dew_point_c=10", "heat_pump.pump_w=0"}),
                    settings);
    }
    static double last(const Result& result, std::string_view key) { return namedColumn(result, key).back(); }

    /// A light or heavy house in a spring with warm and cold days, with all that could set heating against cooling.
    static Scenario quarrelsome(unsigned seed) {
        std::mt19937 random(seed);
        const auto one = [&random](const char* path, std::initializer_list<const char*> values) {
            return fmt::format("{}={}", path, *(values.begin() + random() % values.size()));
        };
        Scenario scenario =
            example("summer-cooling", {"simulation.start=2023-04-25",
                                       "simulation.duration_h=480",
                                       "pv.peak_kw=8",
                                       "blinds.shading=0",
                                       "building.window_area_m2=45",
                                       "control.pv_shift.use_building=true",
                                       "control.pv_shift.room_boost_k=5",
                                       "control.mpc.room_rise_k=4",
                                       "control.mpc.step_s=3600",
                                       "cooling.setpoint_c=23",
                                       "simulation.output_step_s=600",
                                       fmt::format("weather.seed={}", seed),
                                       one("weather.site", {"milan", "madrid", "denver", "rome"}),
                                       one("building.mass", {"very_light", "medium", "heavy"}),
                                       one("building.airing_changes_per_h", {"0", "3"}),
                                       one("building.heating_limit_c", {"14", "18"}),
                                       one("tank.layout", {"direct", "buffer", "combined"}),
                                       one("control.strategy", {"hysteresis", "pv_shift", "mpc", "peak_shave"}),
                                       one("simulation.step_s", {"null", "300"}),
                                       one("cooling.emitter", {"floor", "fan_coils"})});
        scenario.battery.capacity_kwh = scenario.control.strategy == Strategy::PeakShave ? 5 : 0;
        return scenario;
    }

private slots:
    // All the heat that comes in is taken out: UA (T_outdoor - T_room). The network's U-values start at its inner
    // surface, so the operative temperature stands for the room within a few per cent.
    void inSteadyHeatItTakesWhatComesIn() {
        for (const char* step : {"simulation.step_s=null", "simulation.step_s=120"})
            for (const char* emitter : {"cooling.emitter=floor", "cooling.emitter=fan_coils"}) {
                const Result result = run(steadyHeat({step, emitter}));
                const double room_c = last(result, "room_c");
                VERIFY_NEAR(room_c, 25, 0.5);
                const double within = std::string_view(emitter).ends_with("floor") ? 0.07 : 0.04;
                VERIFY_NEAR(last(result, "cooling_w") / (heatLoss_w_k(result.scenario.building) * (35 - room_c)), 1,
                            within);
            }
    }

    void smallFanCoilsGiveTheirRating() {
        const Result result =
            run(steadyHeat({"cooling.emitter=fan_coils", "cooling.fan_coils_kw=0.5", "building.room_sensor=air"}));
        VERIFY_NEAR(last(result, "cooling_w"), 500 * (last(result, "room_c") - 7) / 20, 1);
        VERIFY_CONTAINS(warningsOn(result, "cooling.fan_coils_kw"), "took too little");
    }

    void aSmallUnitGivesItsOutputAndLetsTheWaterWarm() {
        const Result result = run(steadyHeat(
            {"cooling.emitter=fan_coils", R"(cooling.points=[{"outdoor_c":35,"water_c":7,"cooling_kw":1,"eer":3}])"}));
        VERIFY_NEAR(last(result, "cooling_w"), 1000, 1);
        QVERIFY(last(result, "cooling_flow_c") > 15);
        VERIFY_CONTAINS(warningsOn(result, "cooling.source"), "full output");
    }

    // Below its least output, with no loss for cycling, it runs at its one point.
    void electricityFollowsTheTestPoint() {
        const Result result =
            run(steadyHeat({"cooling.pump_w=50", "heat_pump.standby_w=0", "cooling.cycling_degradation=1",
                            R"(cooling.points=[{"outdoor_c":35,"water_c":18,"cooling_kw":8,"eer":4}])"}));
        VERIFY_NEAR(last(result, "cooling_electricity_w"), last(result, "cooling_w") / 4 + 50, 1e-3);
        QCOMPARE(figure(result, Figure::HeatingElectricity), 0.0);
        VERIFY_NEAR(figure(result, Figure::GridImport), figure(result, Figure::CoolingElectricity), 1e-6);
    }

    void theFloorStaysAboveTheDewPoint() {
        const Result humid = run(steadyHeat({"cooling.dew_point_c=22"}));
        VERIFY_NEAR(last(humid, "cooling_flow_c"), 24, 1e-9);
        VERIFY_CONTAINS(warningsOn(humid, "cooling.emitter"), "dew point");
        QCOMPARE(named(humid, "cooling_wet_h"), 0.0);

        const Result wet = run(steadyHeat({"cooling.dew_point_c=22", "cooling.emitter=fan_coils"}));
        VERIFY_NEAR(last(wet, "cooling_flow_c"), 7, 1e-9);
        VERIFY_CONTAINS(warningsOn(wet, "cooling.flow_c"), "Moisture removal is not modelled");
    }

    void aGenericUnitIsNamed() {
        QCOMPARE(warningsOn(run(julyInMilan()), "cooling.points"), "");
        VERIFY_CONTAINS(warningsOn(run(julyInMilan({"heat_pump.unit=samsung_ehs_r290_8"})), "cooling.points"),
                        "generic");
    }

    void hotWaterComesFirst() {
        const Result result = run(julyInMilan({"simulation.duration_h=120", "simulation.step_s=60",
                                               "simulation.switching=step", "simulation.output_step_s=60"}));
        const std::vector<double> heat_w = column(result, Channel::HeatPumpHeat);
        const std::vector<double> cooling_w = namedColumn(result, "cooling_w");
        QVERIFY(figure(result, Figure::HeatPumpHeat) > 10 && figure(result, Figure::Cooling) > 10);
        for (std::size_t row = 0; row < heat_w.size(); ++row)
            QVERIFY(heat_w[row] <= 0 || cooling_w[row] <= 0);
    }

    void heatingAndCoolingNeverFight() {
        int with_both = 0;
        for (unsigned seed = 1; seed <= 24; ++seed) {
            const Result result = run(quarrelsome(seed));
            const std::vector<double> heat_w = column(result, Channel::SpaceHeat);
            const std::vector<double> cooling_w = namedColumn(result, "cooling_w");
            const std::vector<double> room_c = column(result, Channel::Room);
            double heated_h = -kNever_s;
            double cooled_h = -kNever_s;
            for (std::size_t row = 1; row < heat_w.size(); ++row) {
                const double now_h = static_cast<double>(row) / 6;
                heated_h = heat_w[row] > 1e-6 ? now_h : heated_h;
                cooled_h = cooling_w[row] > 1e-6 ? now_h : cooled_h;
                const QByteArray place = QString("seed %1, hour %2").arg(seed).arg(now_h).toUtf8();
                QVERIFY2(cooled_h < now_h || now_h - heated_h > 23.8, place);
                // Soon after cooling, only a room that has fallen to the heating's own set point is heated.
                QVERIFY2(heated_h < now_h || now_h - cooled_h > 23.8 || std::min(room_c[row - 1], room_c[row]) < 21,
                         place);
            }
            with_both += std::isfinite(heated_h + cooled_h) ? 1 : 0;
            QVERIFY(balanceCloses(result.outcome.summary));
        }
        QVERIFY(with_both >= 12);
    }

    void withNoChangeoverTheValvesStillTakeTurns() {
        for (unsigned seed = 1; seed <= 6; ++seed) {
            const Result result = run(with(quarrelsome(seed), {"cooling.emitter=fan_coils", "cooling.changeover_h=0",
                                                               "cooling.above_outdoor_c=-50", "simulation.step_s=600",
                                                               "simulation.switching=step"}));
            const std::vector<double> heat_w = column(result, Channel::SpaceHeat);
            const std::vector<double> cooling_w = namedColumn(result, "cooling_w");
            for (std::size_t row = 0; row < heat_w.size(); ++row)
                QVERIFY(heat_w[row] <= 0 || cooling_w[row] <= 0);
        }
    }

    void automaticStepsAgreeWithShortOnes() {
        for (const char* emitter : {"cooling.emitter=floor", "cooling.emitter=fan_coils"})
            for (const char* mass : {"building.mass=very_light", "building.mass=heavy"}) {
                const Summary automatic = summaryOf(julyInMilan({emitter, mass}));
                const Summary fine = summaryOf(julyInMilan({emitter, mass, "simulation.step_s=20"}));
                for (const Figure id : {Figure::Cooling, Figure::CoolingElectricity})
                    VERIFY_NEAR(figure(automatic, id) / figure(fine, id), 1, 0.01);
            }
    }

    void precoolingPays() {
        const std::string cheap_nights =
            R"(tariff.periods=[{"days":"every_day","from":"00:00","to":"10:00","price_per_kwh":0.1}])";
        for (const Scenario& scenario :
             {julyInMilan({"cooling.emitter=fan_coils", "control.strategy=pv_shift", "pv.peak_kw=6"}),
              julyInMilan({"cooling.emitter=fan_coils", "control.strategy=mpc", "control.mpc.step_s=3600",
                           "tariff.model=time_of_use", cheap_nights})}) {
            const Summary ahead = summaryOf(scenario);
            const Summary usual = summaryOf(with(scenario, {"cooling.precool_k=0"}));
            QVERIFY(figure(ahead, Figure::Cooling) > figure(usual, Figure::Cooling));
            QVERIFY(figure(ahead, Figure::Cost) < figure(usual, Figure::Cost) - 1);
        }
    }

    // The plan could not spread a load that it did not foresee.
    void peakShavingForeseesTheCooling() {
        const Scenario scenario = julyInMilan(
            {"cooling.emitter=fan_coils", "simulation.duration_h=168", "hot_water.model=none", "tank.u_w_m2k=0"});
        const Result shaved =
            run(with(scenario, {"control.strategy=peak_shave", "battery.capacity_kwh=10", "battery.initial_soc=0.5"}));
        const double planned_w = std::ranges::max(shaved.series.plans.back().columns.at(Channel::GridImport));
        VERIFY_NEAR(figure(shaved, Figure::PeakImport) / planned_w, 1, 0.05);
        QVERIFY(figure(shaved, Figure::PeakImport) < 0.7 * figure(summaryOf(scenario), Figure::PeakImport));
    }

    void aCopyCarriesOnAndTheOutputStepChangesNothing() {
        const Scenario scenario =
            julyInMilan({"simulation.duration_h=96", "control.strategy=pv_shift", "pv.peak_kw=6"});
        const Inputs inputs = InputLoader().load(scenario);
        Simulation original(scenario, inputs);
        original.step(40 * kHour_s);
        Simulation copy = original;
        original.advanceToEnd();
        copy.advanceToEnd();
        QCOMPARE(figure(copy.result(), Figure::CoolingElectricity),
                 figure(original.result(), Figure::CoolingElectricity));
        VERIFY_NEAR(figure(run(with(scenario, {"simulation.output_step_s=60"})), Figure::Cooling),
                    figure(summaryOf(scenario), Figure::Cooling), 1e-6);
    }

    void aHeatPumpThatIsOffDoesNotCool() {
        const Scenario hot = julyInMilan({"simulation.start=2023-07-10", "simulation.duration_h=6",
                                          "building.initial_c=28", "cooling.emitter=fan_coils"});
        QVERIFY(figure(summaryOf(hot), Figure::Cooling) > 6);
        QCOMPARE(figure(summaryOf(with(hot, {"control.strategy=off"})), Figure::Cooling), 0.0);
        const Inputs inputs = InputLoader().load(hot);
        Simulation ordered(hot, inputs);
        ordered.step(6 * kHour_s, {.heat_pump = Duty::Off});
        QCOMPARE(figure(ordered.result(), Figure::Cooling), 0.0);
    }

    void itsParametersAreSavedAndChecked() {
        const Scenario own = julyInMilan({R"(cooling.points=[{"outdoor_c":35,"water_c":7,"cooling_kw":1,"eer":3}])"});
        QVERIFY(scenarioFromJson(resolvedScenarioJson(own), ".") == own);
        const auto refusal = [](const char* setting) { return inputErrorOf([=] { run(julyInMilan({setting})); }); };
        VERIFY_CONTAINS(refusal("cooling.setpoint_c=21"), "22 °C or more");
        VERIFY_CONTAINS(refusal("cooling.source=passive"), "borehole.length_m");
        VERIFY_CONTAINS(refusal("cooling.above_outdoor_c=10"), "heating limit");
        VERIFY_CONTAINS(refusal("cooling.floor_m2=500"), "living area");
    }
};

REGISTER_TEST(CoolingTest)
#include "cooling_test.moc"
