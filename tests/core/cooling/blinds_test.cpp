#include "tests/core/cooling/summer.h"
#include "tests/support/testing.h"

using namespace thermocline;
using namespace thermocline::testing;

class BlindsTest : public QObject {
    Q_OBJECT

private slots:
    void theyLowerOverheatingAndLeaveTheWinterAlone() {
        const Scenario bare = example("summer-cooling", {"cooling.emitter=none", "blinds.shading=0"});
        const Summary without = summaryOf(bare);
        const Summary shaded = summaryOf(with(bare, {"blinds.shading=0.75"}));
        QVERIFY(figure(shaded, Figure::Overheating) < 0.8 * figure(without, Figure::Overheating));
        VERIFY_NEAR(figure(shaded, Figure::SpaceHeat) / figure(without, Figure::SpaceHeat), 1, 0.01);

        const Scenario winter = with(bare, {"simulation.duration_h=1400"});
        QCOMPARE(figure(summaryOf(with(winter, {"blinds.shading=0.75"})), Figure::SpaceHeat),
                 figure(summaryOf(winter), Figure::SpaceHeat));
    }

    void blindsThatAreAlwaysDownAreDarkerGlass() {
        const Result shaded = run(julyInMilan(
            {"blinds.shading=0.75", "blinds.above_w_m2=0", "building.window_g=0.6", "blinds.above_outdoor_c=-50"}));
        const Summary dark = summaryOf(julyInMilan({"blinds.shading=0", "building.window_g=0.15"}));
        VERIFY_NEAR(figure(shaded, Figure::Cooling) / figure(dark, Figure::Cooling), 1, 1e-4);
        VERIFY_CONTAINS(warningsOn(shaded, "blinds.above_outdoor_c"), "heating season");
    }

    void aFacadeInShadeStaysOpen() {
        const auto kept_out_kwh = [](const char* north, const char* west) {
            return named(summaryOf(julyInMilan({north, west, "building.window_shares.south=0",
                                                "building.window_shares.east=0", "blinds.above_w_m2=400"})),
                         "shaded_kwh");
        };
        QCOMPARE(kept_out_kwh("building.window_shares.north=1", "building.window_shares.west=0"), 0.0);
        QVERIFY(kept_out_kwh("building.window_shares.north=0", "building.window_shares.west=1") > 100);
    }
};

REGISTER_TEST(BlindsTest)
#include "blinds_test.moc"
