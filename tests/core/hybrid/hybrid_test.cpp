#include "core/economics/cash_flow.h"
#include "core/model/boiler.h"
#include "core/study/figure_names.h"
#include "tests/support/realistic_homes.h"
#include "tests/support/scenarios.h"
#include "tests/support/testing.h"

#include <fmt/format.h>

using namespace thermocline;
using namespace thermocline::testing;

class HybridTest : public QObject {
    Q_OBJECT

    static Scenario boilerAlone(const Scenario& home) {
        return with(home, {"boiler.switch_by=outdoor", "boiler.switch_c=60", "boiler.mode=alternative"});
    }
    static double boilerShare(const Summary& summary) {
        const double boiler_kwh = figure(summary, Figure::BoilerHeat);
        return boiler_kwh / (boiler_kwh + figure(summary, Figure::HeatPumpHeat));
    }
    /// A load that never changes, so that the COP and the boiler's efficiency are those of the whole run.
    static Scenario steadyDays(double outdoor_c) {
        return example("hybrid-home",
                       {"weather.source=constant", fmt::format("weather.temperature_c={}", outdoor_c),
                        "simulation.duration_h=96", "building.model=steady", "building.design_outdoor_c=-10",
                        "hot_water.model=none", "tank.u_w_m2k=0", "heat_pump.size_kw=16", "heat_pump.least_output_kw=1",
                        "building.design_flow_c=50"});
    }
    static Scenario winterWeek(std::initializer_list<std::string> settings = {}) {
        return with(example("hybrid-home", {"simulation.start=2023-01-09", "simulation.duration_h=168"}), settings);
    }
    static Scenario frost(std::initializer_list<std::string> settings) {
        return with(winterWeek({"weather.source=constant", "weather.temperature_c=-8", "building.design_outdoor_c=-10",
                                "building.design_flow_c=50", "heat_pump.size_kw=4", "boiler.price_per_kwh=1",
                                "simulation.output_step_s=60"}),
                    settings);
    }

private slots:
    // Type tests of condensing gas boilers give about 108 % of the net heating value with a return of 30 °C, and 98 %
    // with one of 60 °C. For oil it is about 104 and 97 %.
    void theCurveMatchesTypeTests() {
        const BoilerCurve gas(0.9, BoilerFuel::Gas, true);
        const BoilerCurve oil(0.9, BoilerFuel::Oil, true);
        VERIFY_NEAR(1.11 * gas.ofCombustion(30), 1.08, 0.015);
        VERIFY_NEAR(1.11 * gas.ofCombustion(60), 0.98, 0.015);
        VERIFY_NEAR(1.06 * oil.ofCombustion(30), 1.04, 0.02);
        VERIFY_NEAR(1.06 * oil.ofCombustion(60), 0.97, 0.015);
        VERIFY_NEAR(gas.efficiency(45), 0.9, 1e-12);
        const BoilerCurve old(0.8, BoilerFuel::Gas, false);
        VERIFY_NEAR(old.efficiency(30), old.efficiency(60), 0.015);
        for (int return_c = 15; return_c < 90; ++return_c)
            QCOMPARE_GT(gas.efficiency(return_c), gas.efficiency(return_c + 1));
    }

    // The COP and the efficiency come from runs of each source alone.
    void itChangesOverWhereBothCostAlike() {
        for (const double outdoor_c : {-6.0, 0.0, 8.0}) {
            const Scenario home = steadyDays(outdoor_c);
            const double cop = figure(summaryOf(with(home, {"boiler.power_kw=0"})), Figure::SpfHeatPump);
            const double efficiency = figure(summaryOf(boilerAlone(home)), parseFigure("boiler_efficiency"));
            const auto share_at = [&](const char* rule, const char* path, double fuel, double margin) {
                return boilerShare(summaryOf(with(
                    home, {std::string("boiler.switch_by=") + rule, "boiler.price_per_kwh=0.1", "boiler.co2_kg_kwh=0.2",
                           fmt::format("{}={}", path, margin * fuel * cop / efficiency)})));
            };
            QCOMPARE_LT(share_at("cost", "tariff.price_per_kwh", 0.1, 0.99), 0.01);
            QCOMPARE_GT(share_at("cost", "tariff.price_per_kwh", 0.1, 1.01), 0.99);
            QCOMPARE_LT(share_at("co2", "tariff.co2_kg_kwh", 0.2, 0.99), 0.01);
            QCOMPARE_GT(share_at("co2", "tariff.co2_kg_kwh", 0.2, 1.01), 0.99);
        }
    }

    // Each source alone keeps the house a little warmer or cooler, so the costs are those of a kWh of heat.
    void itIsNoDearerThanEitherSourceAlone() {
        const auto per_kwh = [](const Scenario& home) {
            const Summary year = summaryOf(home);
            return figure(year, Figure::Cost) / (figure(year, Figure::SpaceHeat) + figure(year, Figure::HotWater));
        };
        for (unsigned seed = 1; seed <= 12; ++seed) {
            Dice dice(seed);
            const Scenario home =
                with(realisticHome(seed), {"boiler.power_kw=30", "boiler.price_per_kwh=0.1",
                                           fmt::format("tariff.price_per_kwh={}", dice.between(0.2, 0.5))});
            const double alone = std::min(per_kwh(with(home, {"boiler.power_kw=0"})), per_kwh(boilerAlone(home)));
            QVERIFY2(per_kwh(home) <= 1.005 * alone,
                     qPrintable(QString("seed %1: %2").arg(seed).arg(per_kwh(home) / alone)));
        }
        const Scenario home = example("hybrid-home");
        const double cost = figure(summaryOf(home), Figure::Cost);
        QCOMPARE_LT(cost, figure(summaryOf(boilerAlone(home)), Figure::Cost));
        QCOMPARE_LT(cost, figure(summaryOf(with(home, {"boiler.power_kw=0", "backup.power_kw=9"})), Figure::Cost));
    }

    void fuelEntersTheBillAndTheEmissions() {
        const Summary week = summaryOf(winterWeek({"boiler.standing_per_day=0.5"}));
        const double fuel_kwh = figure(week, Figure::Fuel);
        const double import_kwh = figure(week, Figure::GridImport);
        QCOMPARE_GT(fuel_kwh, figure(week, Figure::BoilerHeat));
        VERIFY_NEAR(figure(week, Figure::Cost), 0.32 * import_kwh + 0.11 * fuel_kwh + 7 * 0.5, 1e-9);
        VERIFY_NEAR(figure(week, Figure::Co2), 0.38 * import_kwh + 0.2 * fuel_kwh, 1e-9);
        VERIFY_NEAR(figure(week, Figure::PrimaryEnergy), 1.8 * import_kwh + 1.1 * fuel_kwh, 1e-9);
        QVERIFY(balanceCloses(week));
        QCOMPARE_LT(figure(week, Figure::SpfSystem), figure(week, Figure::SpfHeatPump));
    }

    void theOutdoorRuleKeepsToItsTemperature() {
        const std::string rule = "boiler.switch_by=outdoor";
        QCOMPARE(boilerShare(summaryOf(frost({rule, "boiler.switch_c=-9"}))), 0.0);
        QCOMPARE(boilerShare(summaryOf(frost({rule, "boiler.switch_c=-7", "boiler.mode=alternative"}))), 1.0);
        const double in_parallel = boilerShare(summaryOf(frost({rule, "boiler.switch_c=-7"})));
        QVERIFY(in_parallel > 0.1 && in_parallel < 0.9);
    }

    void inParallelItGivesOnlyWhatTheHeatPumpLacks() {
        const Summary alone = summaryOf(frost({"boiler.power_kw=0"}));
        const Summary helped = summaryOf(frost({}));
        QCOMPARE_GT(figure(alone, Figure::Discomfort), 200);
        QCOMPARE_LT(figure(helped, Figure::Discomfort), 1);
        QCOMPARE_GT(figure(helped, Figure::RunTime), 0.98 * 168);
    }

    void inAlternativeModeTheyNeverRunTogether() {
        const Result week =
            run(frost({"boiler.mode=alternative", "simulation.step_s=60", "simulation.switching=step"}));
        const std::vector<double> boiler_w = column(week, specOf(Figure::BoilerHeat).route.value().channel);
        const std::vector<double> heat_pump_w = column(week, Channel::HeatPumpHeat);
        for (std::size_t row = 0; row < boiler_w.size(); ++row)
            QVERIFY(boiler_w[row] == 0 || heat_pump_w[row] == 0);
        QVERIFY(figure(week, Figure::HeatPumpHeat) > 0);
        QCOMPARE_LT(figure(week, Figure::Discomfort), 5);
    }

    void itHeatsWhereTheHeatPumpCannotAndBeforeTheBackupHeater() {
        const Summary week = summaryOf(frost(
            {"heat_pump.lowest_source_c=-5", "backup.power_kw=6", "boiler.switch_by=outdoor", "boiler.switch_c=-20"}));
        QCOMPARE(boilerShare(week), 1.0);
        QCOMPARE_LT(figure(week, Figure::BackupHeat), 0.01 * figure(week, Figure::BoilerHeat));
        QCOMPARE_LT(figure(week, Figure::Discomfort), 1);
    }

    void fuelIsNeverBurntToStorePv() {
        const Scenario summer = boilerAlone(winterWeek({"simulation.start=2023-07-03", "pv.peak_kw=10"}));
        VERIFY_NEAR(figure(summaryOf(with(summer, {"control.strategy=pv_shift"})), Figure::Fuel),
                    figure(summaryOf(summer), Figure::Fuel), 0.5);
    }

    // By day it would take a COP of 6.5 to match the boiler, and by night one of 1.2.
    void aPlanBuysFuelByDayAndElectricityByNight() {
        Scenario week = winterWeek({"control.strategy=mpc", "boiler.switch_by=plan", "tariff.model=time_of_use",
                                    "tariff.price_per_kwh=0.8", "simulation.output_step_s=3600"});
        week.tariff.periods = {{{Days::EveryDay, 0, 7 * kHour_s}, 0.15}};
        const Result planned = run(week);
        const std::vector<double> heat_pump_w = column(planned, Channel::HeatPumpHeat);
        double night_wh = 0;
        double day_wh = 0;
        for (std::size_t hour = 0; hour < heat_pump_w.size(); ++hour)
            (hour % 24 < 7 ? night_wh : day_wh) += heat_pump_w[hour];
        QCOMPARE_GT(night_wh, 10 * day_wh);
        QCOMPARE(figure(planned, Figure::Fallbacks), 0.0);
        QCOMPARE_LT(figure(planned, Figure::Discomfort), 1);
        QCOMPARE_LE(figure(planned, Figure::Cost),
                    figure(summaryOf(with(week, {"control.strategy=hysteresis"})), Figure::Cost));
    }

    void theStepHardlyMatters() {
        const Summary automatic = summaryOf(winterWeek());
        const Summary fine = summaryOf(winterWeek({"simulation.step_s=10"}));
        VERIFY_NEAR(figure(automatic, Figure::Cost) / figure(fine, Figure::Cost), 1, 0.005);
        VERIFY_NEAR(boilerShare(automatic), boilerShare(fine), 0.03);
    }

    // A dearer fuel also makes dearer what the hybrid still burns.
    void aKeptBoilerIsNoSparedPurchase() {
        const Scenario home = example("hybrid-home", {"economics.years=20", "economics.fuel_growth=0.05"});
        const Summary year = summaryOf(home);
        const CashFlow flow = cashFlowOf(home, year).value();
        QCOMPARE(purchaseOf(boilerItem(), home).price, 0.0);
        const double less_fuel = figure(year, Figure::BoilerFuelCost) - 0.11 * figure(year, Figure::Fuel);
        VERIFY_NEAR(flow.years[1].bills, figure(year, Figure::Saving), 1e-6);
        VERIFY_NEAR(flow.years[2].bills - flow.years[1].bills, 0.05 * less_fuel, 1e-6);
    }
};

REGISTER_TEST(HybridTest)
#include "hybrid_test.moc"
