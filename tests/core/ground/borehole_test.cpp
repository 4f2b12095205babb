#include "core/devices/borehole.h"
#include "core/io/inputs/input_loader.h"
#include "core/study/figure_names.h"
#include "tests/support/scenarios.h"
#include "tests/support/testing.h"

using namespace thermocline;
using namespace thermocline::testing;

class BoreholeTest : public QObject {
    Q_OBJECT

    static double valueOf(const Summary& summary, std::string_view key) { return figure(summary, parseFigure(key)); }
    static Scenario january(std::initializer_list<std::string> settings = {}) {
        return with(example("borehole-home", {"simulation.duration_h=720"}), settings);
    }
    static std::string warnings(std::initializer_list<std::string> settings, std::string_view path) {
        return warningsOn(run(example("borehole-home", settings), Recording::SummaryOnly), path);
    }

private slots:
    void theGroundGivesWhatTheCompressorDoesNot() {
        const Summary month = summaryOf(january({"heat_pump.standby_w=0"}));
        const double compressor_kwh =
            figure(month, Figure::HeatPumpElectricity) - 0.06 * figure(month, Figure::RunTime);
        VERIFY_NEAR(valueOf(month, "ground_heat_kwh"), figure(month, Figure::HeatPumpHeat) - compressor_kwh, 1e-6);
        QCOMPARE(valueOf(month, "ground_recharge_kwh"), 0.0);
        QVERIFY(balanceCloses(month));
    }
    void theBrineIsTheSumOfAllPastLoads() {
        const Scenario scenario =
            january({"simulation.duration_h=72", "simulation.output_step_s=60", "borehole.ground_c=11"});
        const Result result = run(scenario);
        const std::vector<double> loads_w = column(result, parseChannel("ground_heat_w"));
        const std::vector<double> brine_c = column(result, parseChannel("brine_c"));
        std::vector<double> times_s;
        for (std::size_t row = 1; row <= loads_w.size(); ++row)
            times_s.push_back(60 * static_cast<double>(row));
        const std::vector<double> response_k_w = stepResponse_k_w(boreholeDesignOf(scenario), times_s);
        for (std::size_t now = 0; now < loads_w.size(); now += 37) {
            double expected_c = 11;
            for (std::size_t then = 0; then <= now; ++then)
                expected_c -= (loads_w[then] - (then > 0 ? loads_w[then - 1] : 0)) * response_k_w[now - then];
            VERIFY_NEAR(brine_c[now], expected_c, 0.1);
        }
    }
    void theUnitRunsAsOnASourceOfThatTemperature() {
        const Summary hole = summaryOf(january());
        const Summary held =
            summaryOf(january({"borehole.length_m=0", "heat_pump.source=constant",
                               "heat_pump.source_c=" + std::to_string(valueOf(hole, "mean_brine_c"))}));
        VERIFY_NEAR(figure(hole, Figure::SpfHeatPump) / figure(held, Figure::SpfHeatPump), 1, 0.015);
    }
    void eachInputMovesTheBrineAsPhysicsSays() {
        const double two_c = figure(summaryOf(january({"borehole.count=2"})), Figure::LowestBrine);
        for (const char* better :
             {"borehole.length_m=160", "borehole.count=3", "borehole.spacing_m=20", "borehole.conductivity_w_mk=3",
              "borehole.capacity_mj_m3k=3", "borehole.ground_c=15", "borehole.gradient_k_km=40",
              "borehole.resistance_mk_w=0.07", "borehole.diameter_mm=200"})
            QVERIFY2(figure(summaryOf(january({"borehole.count=2", better})), Figure::LowestBrine) > two_c, better);
    }
    void stepsAndSwitchingMakeLittleDifference() {
        const Summary fine = summaryOf(january({"simulation.step_s=10"}));
        for (const Scenario& other : {january(), january({"simulation.step_s=60", "simulation.switching=step"})}) {
            const Summary month = summaryOf(other);
            VERIFY_NEAR(valueOf(month, "mean_brine_c"), valueOf(fine, "mean_brine_c"), 0.1);
            VERIFY_NEAR(figure(month, Figure::LowestBrine), figure(fine, Figure::LowestBrine), 0.3);
        }
        QCOMPARE(figure(run(january({"simulation.output_step_s=300"})), Figure::LowestBrine),
                 figure(summaryOf(january()), Figure::LowestBrine));
    }
    void itWorksUnderEveryStrategyAndModel() {
        for (const Scenario& scenario :
             {january({"control.strategy=mpc"}), january({"control.strategy=pv_shift", "pv.peak_kw=5"}),
              january({"control.strategy=peak_shave", "pv.peak_kw=5", "battery.capacity_kwh=5"}),
              january({"heat_pump.unit=viessmann_vitocal_200g_6"}), january({"heat_pump.model=linear"}),
              january({"heat_pump.model=component", "heat_pump.source=ground"})}) {
            const Summary week = summaryOf(with(scenario, {"simulation.duration_h=168", "borehole.ground_c=11"}));
            QVERIFY(balanceCloses(week));
            QCOMPARE_GT(valueOf(week, "ground_heat_kwh"), 0.5 * figure(week, Figure::HeatPumpHeat));
            QCOMPARE_LT(valueOf(week, "mean_brine_c"), 9);
        }
    }
    void aCopyCarriesOnAlike() {
        const Scenario scenario = january();
        Simulation plant(scenario, InputLoader().load(scenario));
        plant.step(5 * kDay_s);
        Simulation twin = plant;
        plant.advanceToEnd();
        twin.advanceToEnd();
        QVERIFY(plant.outcome().summary == twin.outcome().summary);
    }

    void itWarnsOfWhatAnEngineerWould() {
        QCOMPARE(warnings({}, "borehole.length_m"), "");
        VERIFY_CONTAINS(warnings({"borehole.length_m=85"}, "borehole.length_m"), "by year 25, below its limit of 0 °C");
        VERIFY_CONTAINS(warnings({"borehole.length_m=20"}, "borehole.length_m"), "at which the heat pump stops");
        VERIFY_CONTAINS(warnings({"borehole.length_m=60"}, "borehole.length_m"),
                        "ground around the pipes would freeze");
        VERIFY_CONTAINS(warnings({"borehole.length_m=100", "borehole.freezing_c=0"}, "borehole.freezing_c"),
                        "would freeze");
        VERIFY_CONTAINS(warnings({"simulation.duration_h=100"}, "simulation.duration_h"), "undisturbed ground");
        VERIFY_CONTAINS(
            warnings({"borehole.count=4", "borehole.length_m=35", "borehole.spacing_m=3"}, "simulation.duration_h"),
            "goes on cooling");
    }
    void whatCannotBeBuiltIsRefusedWithTheCause() {
        const auto error = [](const Scenario& scenario) { return inputErrorOf([&] { run(scenario); }); };
        VERIFY_CONTAINS(error(example("family-home", {"borehole.length_m=120"})), "takes its heat from the air");
        VERIFY_CONTAINS(error(example("classic-family", {"borehole.length_m=120"})), "takes its heat from the air");
        VERIFY_CONTAINS(error(january({"heat_pump.source=constant"})), "must come from the ground");
        VERIFY_CONTAINS(error(january({"borehole.length_m=3"})), "at least 10 m");
        VERIFY_CONTAINS(error(january({"borehole.pipe_mm=63"})), "do not fit");
    }
};

REGISTER_TEST(BoreholeTest)
#include "borehole_test.moc"
