#include "core/devices/borehole.h"
#include "core/study/figure_names.h"
#include "core/study/home/answer.h"
#include "core/study/home/sizing.h"
#include "tests/support/scenarios.h"
#include "tests/support/testing.h"

using namespace thermocline;
using namespace thermocline::testing;

class GroundHomesTest : public QObject {
    Q_OBJECT

    static std::optional<BoreholeChoice> holeFor(const Scenario& scenario) {
        YearRuns runs({}, {}, 1);
        return findBorehole(scenario, runs);
    }
    static Summary lifeOf(const Scenario& scenario) {
        return summaryOf(with(scenario, {"simulation.duration_h=219150"}));
    }

private slots:
    void theSizedLengthJustLastsAndATenthLessDoesNot() {
        const Scenario home = example("borehole-home");
        const BoreholeChoice sized = sizeHome(home).borehole.value_or(BoreholeChoice());
        QCOMPARE(sized.count, 1);
        const double lowest_c = figure(lifeOf(withBorehole(home, sized)), Figure::LowestBrine);
        QVERIFY2(lowest_c >= 0 && lowest_c < 0.4, qPrintable(QString::number(lowest_c)));
        QCOMPARE(sized.lowest_brine_c, lowest_c);
        QCOMPARE_LT(figure(lifeOf(withBorehole(home, {0.9 * sized.length_m})), Figure::LowestBrine), 0);
        // Other years have other draws.
        VERIFY_NEAR(figure(summaryOf(withBorehole(home, sized)), parseFigure(kLateBrineKey)), lowest_c, 0.4);
    }
    void poorGroundTakesAnotherHole() {
        const BoreholeChoice sized =
            holeFor(example("borehole-home", {"borehole.conductivity_w_mk=0.8", "borehole.ground_c=8"}))
                .value_or(BoreholeChoice());
        QCOMPARE_GT(sized.count, 1);
        QCOMPARE_LE(sized.length_m, kDeepestSized_m);
        QCOMPARE_GE(sized.lowest_brine_c, 0);
    }
    void noHoleKeepsTheBrineWarmerThanTheGround() {
        QVERIFY(!holeFor(example("borehole-home", {"borehole.ground_c=5", "borehole.limit_c=6"})));
    }
    void theLimitIsNeverWhereTheUnitStopsOrTheBrineFreezes() {
        QCOMPARE(brineLimit_c(example("borehole-home", {"heat_pump.lowest_source_c=2"})), 3.0);
        QCOMPARE(brineLimit_c(example("borehole-home", {"borehole.freezing_c=0", "borehole.spread_k=4"})), 4.0);
    }
    void theAnswerTellsOfLaterYearsAndPaysForTheDrilling() {
        const Scenario home = example("borehole-home", {"economics.years=20", "borehole.length_m=85"});
        const Summary year = summaryOf(home);
        const AnswerLine line = answerOf(home, year).lines.at(2);
        QCOMPARE(line.headline, "85 m");
        VERIFY_CONTAINS(line.detail, "by year 25");
        QVERIFY(line.tone == Tone::Bad);
        const Scenario without = with(home, {"borehole.length_m=0"});
        VERIFY_NEAR(figure(year, Figure::Investment) - figure(summaryOf(without), Figure::Investment), 5500 + 35 * 70,
                    1e-6);
        VERIFY_CONTAINS(answerOf(without, summaryOf(without)).lines.back().detail,
                        "leaves out the pipes in the ground");
    }
};

REGISTER_TEST(GroundHomesTest)
#include "ground_homes_test.moc"
