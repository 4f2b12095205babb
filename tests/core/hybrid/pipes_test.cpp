#include "core/devices/pipes_params.h"
#include "core/model/pipe.h"
#include "core/study/figure_names.h"
#include "tests/support/scenarios.h"
#include "tests/support/testing.h"

#include <numbers>

using namespace thermocline;
using namespace thermocline::testing;

class PipesTest : public QObject {
    Q_OBJECT

    /// For a metre: 2 π / (ln(r2 / r1) / λ + 1 / (h r2)), Incropera et al., section 3.3.
    static double cylinder_w_k(double r1_m, double r2_m, double surface_w_m2k) {
        return 2 * std::numbers::pi / (std::log(r2_m / r1_m) / 0.04 + 1 / (surface_w_m2k * r2_m));
    }
    /// A tank so large that it stays at 60 °C, with a loop of 20 m in a room at 20 °C.
    static Scenario looped(std::initializer_list<std::string> settings = {}) {
        return with(example("tank-discharge", {"hot_water.model=none", "tank.model=mixed", "tank.mass_kg=100000",
                                               "tank.u_w_m2k=0", "tank.initial_c=60", "tank.surroundings=room",
                                               "tank.room_c=20", "simulation.duration_h=24", "simulation.step_s=60",
                                               "simulation.output_step_s=3600", "pipes.circulation_length_m=20"}),
                    settings);
    }
    static Scenario frosty(std::initializer_list<std::string> settings = {}) {
        return with(
            example("family-home", {"weather.source=constant", "weather.temperature_c=-5", "simulation.duration_h=240",
                                    "building.design_outdoor_c=-10", "hot_water.model=none"}),
            settings);
    }
    static Channel lossChannel() { return specOf(Figure::PipeLoss).route.value().channel; }

private slots:
    void aLoopLosesWhatAnInsulatedCylinderDoes() {
        for (const char* tank : {"tank.model=mixed", "tank.model=stratified"})
            for (const double insulation_mm : {0.0, 9.0, 30.0}) {
                const Result day = run(looped({tank, "pipes.insulation_mm=" + std::to_string(insulation_mm)}));
                const double loss_w_k = 20 * cylinder_w_k(0.0075, 0.0075 + insulation_mm / 1000, 7.7);
                const double flow_w_k = 2.0 / 60 * kWaterHeatCapacity_j_kgk;
                const double expected_w = flow_w_k * (1 - std::exp(-loss_w_k / flow_w_k)) * 40;
                VERIFY_NEAR(column(day, lossChannel())[1] / expected_w, 1, 0.002);
                QVERIFY(balanceCloses(day.outcome.summary));
                VERIFY_NEAR(figure(day, Figure::StoredChange), -figure(day, Figure::PipeLoss), 1e-6);
            }
    }

    // Each morning it also warms again the water and copper that the night has cooled: 0.707 kJ/K a metre.
    void aTimedLoopLosesWhileItRunsAndWhatItHolds() {
        Scenario timed = looped();
        timed.added.edit<PipesParams>().circulation_periods = {{{Days::EveryDay, 6 * kHour_s, 9 * kHour_s}}};
        const Result day = run(timed);
        const double steady_w = column(run(looped()), lossChannel())[7];
        const double loss_w_k = 20 * cylinder_w_k(0.0075, 0.0265, 7.7);
        VERIFY_NEAR(figure(day, Figure::PipeLoss),
                    3 * steady_w / 1000 + 20 * 707 * (steady_w / loss_w_k) / kKilowattHour_j, 0.01);
        QCOMPARE(column(day, lossChannel())[12], 0.0);
        VERIFY_NEAR(figure(day, Figure::PumpElectricity), 3 * 0.010, 1e-9);
    }

    void aPipeAtRestCoolsExponentiallyInAnySteps() {
        InsulatedPipe pipe({10, 0.028, 0.019, 0.04, 25});
        pipe.start(50);
        const double capacity_j_k = 10 * std::numbers::pi * (0.013 * 0.013 * 4186e3 + 0.027 * 0.001 * 3.44e6);
        const double time_constant_s = capacity_j_k / (10 * cylinder_w_k(0.014, 0.033, 25));
        double lost_j = 0;
        for (const double share : {0.01, 0.29, 0.7}) {
            pipe.advance(0, 0, share * time_constant_s);
            lost_j += pipe.lost_w() * share * time_constant_s;
        }
        VERIFY_NEAR(lost_j / (50 * capacity_j_k), 1 - std::exp(-1), 1e-3);
    }

    void outdoorPipesLoseToTheAirAndTheHeatPumpMakesItUp() {
        const Result piped = run(frosty({"pipes.outdoor_length_m=10", "tank.u_w_m2k=0"}));
        const Summary bare = summaryOf(frosty({"tank.u_w_m2k=0"}));
        const double expected_w =
            10 * cylinder_w_k(0.014, 0.033, 25) * (column(piped, Channel::HeatingWater).back() + 5);
        VERIFY_NEAR(column(piped, lossChannel()).back() / expected_w, 1, 0.03);
        VERIFY_NEAR((figure(piped, Figure::HeatPumpHeat) - figure(bare, Figure::HeatPumpHeat)) /
                        figure(piped, Figure::PipeLoss),
                    1, 0.1);
        VERIFY_NEAR(figure(piped, Figure::BoilerCost) / figure(bare, Figure::BoilerCost), 1, 0.003);
    }

    void lossesInsideTheHouseLessenItsHeating() {
        for (const char* model : {"building.model=steady", "building.model=dynamic"}) {
            const Scenario apart =
                frosty({model, "pipes.circulation_length_m=30", "pipes.primary_length_m=10", "pipes.inside=false"});
            const Summary outside = summaryOf(apart);
            const Summary inside = summaryOf(with(apart, {"pipes.inside=true", "tank.surroundings=house"}));
            const double lost_kwh = figure(inside, Figure::PipeLoss) + figure(inside, Figure::TankLoss);
            // A dynamic building's valve lets the room get a little warmer too.
            VERIFY_NEAR((figure(outside, Figure::SpaceHeat) - figure(inside, Figure::SpaceHeat)) / lost_kwh, 1,
                        apart.building.model == BuildingModel::Steady ? 0.01 : 0.2);
            QVERIFY(balanceCloses(inside));
        }
        VERIFY_CONTAINS(inputErrorOf([] { run(looped({"tank.surroundings=house"})); }), "no heated rooms");
    }

    void eachBoundaryAddsItsOwnElectricity() {
        const Summary days =
            summaryOf(frosty({"heat_pump.unit=generic_ground", "heat_pump.size_kw=3", "heat_pump.pump_w=60",
                              "pipes.source_pump_w=80", "pipes.heating_pump_w=25"}));
        const double run_h = figure(days, Figure::RunTime);
        const double heat_kwh = figure(days, Figure::HeatPumpHeat);
        const double backup_kwh = figure(days, Figure::BackupHeat);
        const double unit_kwh = figure(days, Figure::HeatPumpElectricity) - 0.06 * run_h;
        QCOMPARE_GT(backup_kwh, 0);
        VERIFY_NEAR(figure(days, Figure::SpfH1), heat_kwh / unit_kwh, 1e-9);
        VERIFY_NEAR(figure(days, Figure::SpfH2), heat_kwh / (unit_kwh + 0.08 * run_h), 1e-9);
        VERIFY_NEAR(figure(days, Figure::SpfH3), (heat_kwh + backup_kwh) / (unit_kwh + 0.08 * run_h + backup_kwh),
                    1e-9);
        VERIFY_NEAR(figure(days, Figure::GridImport), unit_kwh + 0.14 * run_h + backup_kwh + 0.025 * 240, 1e-6);
        VERIFY_NEAR(figure(days, Figure::SpfH4), (heat_kwh + backup_kwh) / figure(days, Figure::GridImport), 1e-9);
    }

    void theStepHardlyChangesTheLoss() {
        const Scenario month = example("pipes-and-pumps", {"simulation.start=2023-03-20", "simulation.duration_h=480"});
        const Summary automatic = summaryOf(month);
        const Summary fine = summaryOf(with(month, {"simulation.step_s=10"}));
        VERIFY_NEAR(figure(automatic, Figure::PipeLoss) / figure(fine, Figure::PipeLoss), 1, 0.02);
        VERIFY_NEAR(figure(automatic, Figure::Cost) / figure(fine, Figure::Cost), 1, 0.01);
    }
};

REGISTER_TEST(PipesTest)
#include "pipes_test.moc"
