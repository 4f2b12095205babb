#include "core/model/sun.h"
#include "tests/core/import/made_up_files.h"
#include "tests/support/testing.h"

#include <fmt/format.h>

using namespace thermocline;
using namespace thermocline::testing;

class TimeAxisTest : public QObject {
    Q_OBJECT

    /// A year whose load in watts is the date, as 229 for 29 February.
    static std::shared_ptr<const ImportedData> datedYear(int year) {
        return imported(
            "time,load (W)\n" +
            stampedRows(fmt::format("{}-01-01", year), isLeapYear(year) ? 366 : 365, kDay_s, [year](int day) {
                const Date date = dateAt(midnightOf({year, 1, 1}) + day * kDay_s);
                return std::to_string(date.month * 100 + date.day);
            }));
    }
    static std::string rampWithGap(int first_missing, int missing) {
        return "time,temp (C),ghi (W/m2)\n" + stampedRows("2023-01-01", 48, kHour_s, [=](int hour) {
                   return hour >= first_missing && hour < first_missing + missing ? "," : std::to_string(hour) + ",0";
               });
    }

private slots:
    void clockChangesLeaveAnEvenAxis_data() {
        QTest::addColumn<QString>("date");
        QTest::addColumn<QString>("clocks");
        QTest::addColumn<QString>("heading");
        QTest::addColumn<QString>("first");
        const auto add = [](const char* name, const char* date, const char* clocks, const char* heading,
                            const char* first) {
            QTest::newRow(name) << QString(date) << QString(clocks) << QString(heading) << QString(first);
        };
        add("spring", "2023-03-26", "00:00 01:00 03:00 04:00", "time", "2023-03-26T00:00");
        add("autumn", "2023-10-29", "01:00 02:00 02:00 03:00 04:00", "time", "2023-10-29T00:00");
        add("newest first", "2023-10-29", "03:00 02:30 02:00 02:30 02:00 01:30", "time", "2023-10-29T00:30");
        add("spring ends", "2023-03-26", "01:00 01:30 02:00 03:30 04:00", "end", "2023-03-26T01:00");
        add("autumn ends", "2023-10-29", "02:00 02:30 03:00 02:30 03:00 03:30", "end", "2023-10-29T01:00");
        add("America", "2023-11-05", "00:00 01:00 01:00 02:00 03:00", "time", "2023-11-04T23:00");
    }
    void clockChangesLeaveAnEvenAxis() {
        QFETCH(QString, date);
        QFETCH(QString, clocks);
        QFETCH(QString, heading);
        QFETCH(QString, first);
        QString text = heading + ",load (W)\n";
        for (const QString& clock : clocks.split(' '))
            text += date + ' ' + clock + ",1\n";
        const auto data = imported(text.toStdString());
        QCOMPARE(std::ssize(data->times_s), clocks.split(' ').size());
        for (std::size_t row = 0; row < data->times_s.size(); ++row)
            QCOMPARE(data->times_s[row], parseDateTime(first.toStdString()) + static_cast<double>(row) * data->step_s);
    }

    void aNamedZoneMovesToTheSitesClock() {
        const auto data =
            imported("time,load (W)\n2023-07-01 12:00,1\n2023-07-01 13:00,2\n", {.time_zone = "europe/berlin"});
        std::vector<std::string> notes;
        const Period period = periodOf("2023-07-01T10:00", "2023-07-01T12:00");
        QCOMPARE(signalFor(data, period, 0, {}, notes).pieceAt(period.start_local_s).end_local_s,
                 parseDateTime("2023-07-01T11:00"));
        QVERIFY(notes.empty());
    }

    void otherYearsLineUpByDate() {
        const Period period = periodOf("2026-07-01", "2033-01-01");
        for (const int year : {2019, 2020}) {
            std::vector<std::string> notes;
            const Signal load_w = signalFor(datedYear(year), period, 0, {}, notes);
            for (int day = 0; day < period.duration_s() / kDay_s; ++day) {
                const double local_s = period.start_local_s + day * kDay_s;
                const int date = dateAt(local_s).month * 100 + dateAt(local_s).day;
                QCOMPARE(load_w.mean(local_s, local_s + kDay_s), date == 229 && year == 2019 ? 228 : date);
            }
            QVERIFY(joinedNotes(notes).find("lined up with the run by calendar date") != std::string::npos);
        }
    }

    void aYearlyTotalScalesTheLoad() {
        std::vector<std::string> notes;
        const Period year = periodOf("2020-01-01", "2021-01-01");
        const Signal load_w = signalFor(datedYear(2020), year, 0, 3500, notes);
        VERIFY_NEAR(load_w.mean(year.start_local_s, year.end_local_s) * 8784 / 1000, 3500, 1e-6);
    }

    void aTypicalYearHasNoLeapDayAndWrapsRound() {
        std::string text = "LOCATION,T,-,-,-,1,0,0,0,0\nDATA PERIODS,1,1,Data,Sunday,1/1,12/31\n";
        for (int hour = 0; hour < 8760; ++hour) {
            const Date date = dateAt(hour * kHour_s);
            text += fmt::format("{},{},{},{},0,?,{}\n", date.month == 2 ? 1996 : 2000 + date.month, date.month,
                                date.day, hour % 24 + 1, date.month);
        }
        const auto data = imported(text);
        QVERIFY(data->is_typical_year);
        QCOMPARE(data->main_track->extent().duration_s(), 365 * kDay_s);
        std::vector<std::string> notes;
        const Weather weather = weatherFor(data, periodOf("2023-01-01", "2026-01-01"), {.utc_offset_h = 3}, notes);
        QCOMPARE(weather.outdoor_c.at(parseDateTime("2023-01-01T01:00")), 12.0);
        QCOMPARE(weather.outdoor_c.at(parseDateTime("2024-02-29T12:00")), 2.0);
        QCOMPARE(weather.outdoor_c.at(parseDateTime("2025-03-01T04:00")), 3.0);
        QCOMPARE(joinedNotes(notes), "");
        VERIFY_CONTAINS(weather.why_no_sunlight, "made-up.csv has no solar radiation");
    }

    void shortGapsAreFilledAndCounted() {
        std::vector<std::string> notes;
        const Weather weather =
            weatherFor(imported(rampWithGap(10, 6)), periodOf("2023-01-01", "2023-01-02"), {}, notes);
        VERIFY_NEAR(weather.outdoor_c.at(parseDateTime("2023-01-01T12:30")), 12.5, 1e-9);
        VERIFY_CONTAINS(joinedNotes(notes), "filled from their neighbours: 6");
        VERIFY_CONTAINS(weather.why_no_sunlight, "set latitude_deg and longitude_deg");
    }

    void aLongGapIsRefusedOnlyInsideThePeriod() {
        const auto data = imported(rampWithGap(10, 7));
        const auto fault = [&data](const char* start, const char* end) {
            std::vector<std::string> notes;
            return inputErrorOf([&] { weatherFor(data, periodOf(start, end), {}, notes); });
        };
        VERIFY_CONTAINS(fault("2023-01-01", "2023-01-02"), "from 2023-01-01T10:00 to 2023-01-01T17:00");
        QCOMPARE(fault("2023-01-02", "2023-01-03"), "");
        VERIFY_CONTAINS(fault("2023-01-02", "2023-01-09"), "covers 2023-01-01T00:00 to 2023-01-03T00:00");
    }

    void aLongGapInRadiationDropsOnlyThat() {
        const auto data = imported("time,temp (C),ghi (W/m2)\n" + stampedRows("2023-01-01", 48, kHour_s, [](int hour) {
                                       return hour > 10 && hour < 30 ? "5,-999" : "5,0";
                                   }));
        std::vector<std::string> notes;
        const Weather weather =
            weatherFor(data, periodOf("2023-01-01", "2023-01-03"), {.location = Location{50, 0}}, notes);
        QVERIFY(!weather.sunlight);
        VERIFY_CONTAINS(weather.why_no_sunlight, "no solar radiation from 2023-01-01T10:30 to 2023-01-02T05:30");
    }

    void theStepMayChangeAlongTheFile() {
        const auto data =
            imported("time,energy (kWh)\n" + stampedRows("2025-09-30", 24, kHour_s, [](int) { return "1"; }) +
                     stampedRows("2025-10-01", 96, 900, [](int) { return "0.25"; }));
        QCOMPARE(data->columns[0].written.min, 1000.0);
        QCOMPARE(data->columns[0].written.max, 1000.0);
        QCOMPARE(data->main_track->filledIn(data->main_track->extent()), 0U);
    }

    void aLoggersHourlyMeansAreMovedOntoTheSun() {
        const Location site{50, 0};
        const double start_s = parseDateTime("2023-05-01");
        const auto hours_mean = [&](int hour) {
            return 800 * meanCosZenith(site, 0, start_s + hour * kHour_s, start_s + (hour + 1) * kHour_s);
        };
        const auto data =
            imported("time,temp (C),solar (W/m2)\n" + stampedRows("2023-05-01", 40 * 24, kHour_s, [&](int hour) {
                         return fmt::format("9,{:.4f}", hours_mean(hour));
                     }));
        std::vector<std::string> notes;
        const Weather weather = weatherFor(data, periodOf("2023-05-01", "2023-05-02"), {.location = site}, notes);
        VERIFY_NEAR(weather.sunlight.value().global_horizontal_w_m2.mean(start_s + 7 * kHour_s, start_s + 8 * kHour_s),
                    hours_mean(7), 1e-3);
        VERIFY_CONTAINS(joinedNotes(notes), "moved by 30 min");
    }

    void twoSeriesInOneFileAreRefused() {
        const std::string rows = stampedRows("2023-01-01", 5, kHour_s, [](int) { return "1"; });
        VERIFY_CONTAINS(importFault("time,load (W)\n" + rows + rows), "line 7: the time is that of another row");
    }
};

REGISTER_TEST(TimeAxisTest)
#include "time_axis_test.moc"
