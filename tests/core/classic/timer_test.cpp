#include "core/model/weekly_timer.h"
#include "tests/support/scenarios.h"
#include "tests/support/testing.h"

using namespace thermocline;
using namespace thermocline::testing;

class TimerTest : public QObject {
    Q_OBJECT

private slots:
    void anOvernightSpanBelongsToTheDayItStartsOn() {
        const WeeklySpan span{Days::Weekdays, 22 * kHour_s, 6 * kHour_s};
        QVERIFY(covers(span, parseDateTime("2023-01-07T05:59"))); // Friday night
        QVERIFY(!covers(span, parseDateTime("2023-01-07T06:00")));
        QVERIFY(!covers(span, parseDateTime("2023-01-07T23:00")));
        QVERIFY(!covers(span, parseDateTime("2023-01-09T05:00"))); // Sunday night
        QVERIFY(covers(span, parseDateTime("2023-01-09T22:00")));
    }
    void switchesOnTimeWithinAStep() {
        const Result result =
            run(example("classic-apartment",
                        {"simulation.switching=exact", "simulation.step_s=3600", "simulation.output_step_s=600",
                         "building.model=none", "tank.u_w_m2k=0",
                         R"(control.timer=[{"days":"monday","from":"06:20","to":"06:40","on_c":50,"off_c":59}])"}));
        const std::vector<double> heat_w = column(result, Channel::HeatPumpHeat);
        QCOMPARE(std::ranges::find_if(heat_w, [](double value) { return value > 0; }) - heat_w.begin(), 38);
        QCOMPARE(column(result, Channel::OffThreshold)[39], 59.0);
        QCOMPARE(column(result, Channel::OffThreshold)[40], 54.0);
    }
    void theLaterRowWins() {
        const std::vector<TimerPeriod> rows{{{Days::EveryDay, 0, kDay_s}, 30, 40},
                                            {{Days::Weekends, 0, kDay_s}, 45, 50}};
        QCOMPARE(timerAt(rows, parseDateTime("2023-01-08T12:00"), 0).active, &rows.back());
        QCOMPARE(timerAt(rows, parseDateTime("2023-01-09T00:00"), 0).active, &rows.front());
    }
};

REGISTER_TEST(TimerTest)
#include "timer_test.moc"
