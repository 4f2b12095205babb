#include "tests/core/car/car_homes.h"
#include "tests/support/testing.h"

using namespace thermocline;
using namespace thermocline::testing;

class BatteryExportTest : public QObject {
    Q_OBJECT

    static constexpr const char* kBuy =
        R"(battery.charge_periods=[{"days":"every_day","from":"00:00","to":"06:00","target_soc":1}])";
    static constexpr const char* kSell =
        R"(battery.export_periods=[{"days":"every_day","from":"18:00","to":"22:00","target_soc":0.2}])";

    static Scenario trader(std::initializer_list<std::string> settings) {
        return with(emptyHome({"battery.capacity_kwh=10", "battery.round_trip_efficiency=0.81",
                               "battery.initial_soc=0.2", "tariff.feed_in_per_kwh=0.3", kBuy, kSell}),
                    settings);
    }
    static Scenario planned(std::initializer_list<std::string> settings) {
        return with(
            example("car-and-sun", {"simulation.start=2023-04-03", "simulation.duration_h=168", "car.battery_kwh=0",
                                    "battery.capacity_kwh=20", "control.strategy=mpc", "tariff.feed_in_per_kwh=0.3"}),
            settings);
    }

private slots:
    // Each day 8 kWh go in and out, at 90 % each way.
    void itSellsDownToItsShare() {
        const Result week = run(trader({}));
        VERIFY_NEAR(figure(week, Figure::GridExport), 7 * 7.2, 1e-6);
        VERIFY_NEAR(figure(week, "battery_export_kwh"), 7 * 7.2, 1e-6);
        VERIFY_NEAR(figure(week, Figure::Cost), 7 * (8 / 0.9 * 0.18 - 7.2 * 0.3), 1e-6);
        QCOMPARE(warningsOn(week, "battery.export_periods"), "");
    }

    void itKeepsToTheExportLimit() {
        const Result week = run(trader({"tariff.export_limit_kw=1"}));
        VERIFY_NEAR(figure(week, Figure::GridExport), 7 * 4, 1e-6);
        VERIFY_NEAR(figure(week, Figure::PeakExport), 1000, 1e-6);
    }

    // A battery that is filled from the grid and sold before dawn leaves the PV and the home as they were.
    void tradingLeavesTheSharesAlone() {
        const Scenario bare = emptyHome({"simulation.start=2023-03-06", "household.model=generated", "pv.peak_kw=0.5",
                                         "household.yearly_kwh=9000"});
        const Result without = run(bare);
        const Result trading = run(with(
            bare, {"battery.capacity_kwh=10",
                   R"(battery.charge_periods=[{"days":"every_day","from":"00:00","to":"03:00","target_soc":1}])",
                   R"(battery.export_periods=[{"days":"every_day","from":"03:00","to":"06:00","target_soc":0}])"}));
        QVERIFY(figure(trading, "battery_resold_kwh") > 50);
        VERIFY_NEAR(figure(trading, Figure::SelfConsumption), figure(without, Figure::SelfConsumption), 1e-6);
        // The losses on what the home itself takes from the battery do count.
        const double own_loss_kwh =
            (figure(trading, Figure::BatteryDischarge) - figure(trading, "battery_resold_kwh")) * (1 / 0.9 - 1);
        VERIFY_NEAR(figure(trading, Figure::Autonomy),
                    figure(without, Figure::Autonomy) - own_loss_kwh / figure(without, Figure::Household), 1e-6);
    }

    void sunThatIsSoldLaterIsNotResold() {
        const Result week = run(trader({"simulation.start=2023-06-05", "pv.peak_kw=5", "battery.charge_periods=[]"}));
        QVERIFY(figure(week, "battery_export_kwh") > 20);
        VERIFY_NEAR(figure(week, "battery_resold_kwh"), 0, 1e-9);
    }

    void badPeriodsAreRefusedOrWarnedOf() {
        VERIFY_CONTAINS(warningsOn(run(trader({"tariff.feed_in_per_kwh=0.2"})), "battery.export_periods"),
                        "only add to the bill");
        VERIFY_CONTAINS(
            inputErrorOf([] {
                run(trader(
                    {R"(battery.export_periods=[{"days":"friday","from":"22:00","to":"01:00","target_soc":0}])"}));
            }),
            "cannot buy and sell at once");
    }

    void aPlanSellsOnlyIfAllowedAndIfItPays() {
        const Result kept = run(planned({}));
        const Result sold = run(planned({"battery.export_by_plan=true"}));
        QCOMPARE(figure(kept, "battery_export_kwh"), 0.0);
        QVERIFY(figure(sold, "battery_export_kwh") > 30);
        QVERIFY(figure(sold, Figure::Cost) < figure(kept, Figure::Cost));
        VERIFY_NEAR(figure(run(planned({"battery.export_by_plan=true", "tariff.feed_in_per_kwh=0.08", "pv.peak_kw=0"})),
                           "battery_export_kwh"),
                    0, 0.01);
    }

    void aFeedInAboveEveryPriceLeavesThePlanBounded() {
        const Result week =
            run(planned({"battery.export_by_plan=true", "tariff.feed_in_per_kwh=2", "simulation.step_s=60",
                         "simulation.switching=step", "simulation.output_step_s=60"}));
        QCOMPARE(figure(week, Figure::Fallbacks), 0.0);
        QVERIFY(figure(week, "battery_export_kwh") > 30);
        QVERIFY(figure(week, Figure::BatteryDischarge) <= 2 * 7 * 20);
    }
};

REGISTER_TEST(BatteryExportTest)
#include "battery_export_test.moc"
