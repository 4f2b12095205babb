#include "tests/core/cooling/summer.h"
#include "tests/support/testing.h"

using namespace thermocline;
using namespace thermocline::testing;

class PassiveCoolingTest : public QObject {
    Q_OBJECT

    static Scenario overBorehole(std::initializer_list<std::string> settings) {
        return with(example("borehole-home", {"weather.site=milan"}), settings);
    }

private slots:
    void theRoomsHeatGoesIntoTheGroundAndTheBrineRecovers() {
        const Summary without = summaryOf(overBorehole({}));
        const Summary cooled = summaryOf(overBorehole({"cooling.emitter=floor", "cooling.source=passive"}));
        QVERIFY(figure(cooled, Figure::Cooling) > 1000);
        VERIFY_NEAR(named(cooled, "ground_recharge_kwh"), figure(cooled, Figure::Cooling), 1e-6);
        QVERIFY(named(cooled, "lowest_brine_year_25_c") > named(without, "lowest_brine_year_25_c"));
        QVERIFY(figure(cooled, Figure::HeatingElectricity) < figure(without, Figure::HeatingElectricity));
        QVERIFY(std::isnan(named(cooled, "cooling_seer")));
    }

    void aCompressorAddsItsElectricityToThat() {
        const Summary cooled =
            summaryOf(overBorehole({"cooling.emitter=floor", "cooling.pump_w=0", "heat_pump.standby_w=0"}));
        VERIFY_NEAR(named(cooled, "ground_recharge_kwh"),
                    figure(cooled, Figure::Cooling) + figure(cooled, Figure::CoolingElectricity), 1e-6);
    }

    void groundThatIsWarmerThanTheRoomsCoolsNothing() {
        const Summary cooled = summaryOf(
            overBorehole({"cooling.emitter=floor", "cooling.source=passive", "borehole.ground_c=40",
                          "simulation.start=2023-07-01", "simulation.duration_h=240", "hot_water.model=none"}));
        QCOMPARE(figure(cooled, Figure::Cooling), 0.0);
        QVERIFY(named(cooled, "cooling_short_h") > 0);
    }

    void largeCoilsOnAShortHoleAreStable() {
        const Scenario scenario =
            overBorehole({"cooling.emitter=fan_coils", "cooling.source=passive", "cooling.fan_coils_kw=30",
                          "borehole.length_m=40", "simulation.start=2023-07-01", "simulation.duration_h=480"});
        VERIFY_NEAR(figure(summaryOf(scenario), Figure::Cooling) /
                        figure(summaryOf(with(scenario, {"simulation.step_s=20"})), Figure::Cooling),
                    1, 0.01);
    }
};

REGISTER_TEST(PassiveCoolingTest)
#include "passive_cooling_test.moc"
