#include "core/model/sun.h"
#include "tests/core/import/made_up_files.h"
#include "tests/support/testing.h"

#include <fmt/format.h>

using namespace thermocline;
using namespace thermocline::testing;

/// Gaps, series, clocks and units, as homes' own exports have them.
class ExportsTest : public QObject {
    Q_OBJECT

    /// A PVGIS file for Brisbane, headed UTC+10, whose rows keep `rows_offset_h`.
    static std::string brisbaneEpw(double rows_offset_h, const char* comment) {
        std::string text = fmt::format(
            "LOCATION,-,-,-,-,-,-27.5,153,10,0\nCOMMENTS 2,{}\nDATA PERIODS,1,1,Data,Sunday,1/1,12/31\n", comment);
        for (int hour = 0; hour < 60 * 24; ++hour) {
            const double end_s = parseDateTime("2019-01-01") + (hour + 1) * kHour_s;
            const Date date = dateAt(end_s - 1);
            const double sun = meanCosZenith({-27.5, 153}, rows_offset_h, end_s - kHour_s / 2, end_s + kHour_s / 2);
            text += fmt::format("2019,{},{},{},0,?,25,9,50,99000,0,0,0,{:.0f},9999,9999\n", date.month, date.day,
                                hour % 24 + 1, 900 * sun);
        }
        return text;
    }

private slots:
    void aGapAddsNoEnergy() {
        const auto data = imported("time,load (kW)\n" + stampedRows("2024-01-08", 24, kHour_s, [](int hour) {
                                       return hour == 7 || hour == 8 ? "" : "2";
                                   }));
        VERIFY_NEAR(totalOf(*data), 44, 1e-9);
        VERIFY_NEAR(usedIn(data, periodOf("2024-01-07T22:00", "2024-01-09T02:00")), 44, 1e-9);
        QCOMPARE(data->main_track->filledIn(data->main_track->extent()), 2U);
    }

    void unevenSamplesHoldButNotThroughAnOutage() {
        std::string text = "time,load (W)\n";
        for (const double start_s : {parseDateTime("2024-01-08"), parseDateTime("2024-01-10")})
            for (int minute = 0; minute < 60; minute += 5)
                for (const int second : {0, 7, 14})
                    text += formatDateTime(start_s + minute * 60 + second) + ",1000\n";
        VERIFY_NEAR(totalOf(*imported(text)), 2 * (55 * 60 + 14 + 7) / kHour_s, 1e-9);
        QCOMPARE(imported(text)->main_track->longGaps().size(), 1U);
    }

    void aLoadThatIsMostlyGapsIsRefused() {
        const std::string text = "time,load (kW)\n" + stampedRows("2024-01-08", 120, kHour_s,
                                                                  [](int hour) { return hour % 5 < 3 ? "1" : ""; });
        VERIFY_CONTAINS(importFault(text), "values: made-up.csv: \"load (kW)\" has no value for 39% of its time");
        VERIFY_NEAR(totalOf(*imported(text, {.values = ValueMeaning::PerRow})), 72, 1e-9);
    }

    void anEmptyRowMayKeepTheSkippedHoursPlace() {
        const auto data = imported(
            "time,load (W)\n" + stampedRows("2024-03-31", 6, kHour_s, [](int hour) { return hour == 2 ? "-" : "100"; }),
            {}, {}, siteIn("Europe/Vienna"));
        QCOMPARE(data->main_track->extent(), periodOf("2024-03-31T00:00", "2024-03-31T05:00"));
    }

    void timeWithNoRowIsNoDraw() {
        for (const char* unit : {"l", "l/h"}) {
            const auto data = imported(
                fmt::format("time,hot water ({})\n2024-01-08 07:00,40\n2024-01-08 08:00,10\n2024-01-08 19:00,30\n"
                            "2024-01-09 07:00,50\n2024-01-09 10:00,5\n",
                            unit));
            VERIFY_NEAR(usedIn(data, periodOf("2024-01-08", "2024-01-10")), 135, 1e-9);
            VERIFY_NEAR(usedIn(data, periodOf("2024-01-08T09:00", "2024-01-08T19:00")), 0, 1e-9);
        }
    }

    void thereIsNoPvInTheDark() {
        const auto sunny_hours = [](const char* day) { return stampedRows(day, 8, kHour_s, [](int) { return "1"; }); };
        const std::string rows = "time,PV (kW)\n" + sunny_hours("2024-01-08T08:00") + sunny_hours("2024-01-09T08:00");
        VERIFY_NEAR(usedIn(imported(rows), periodOf("2024-01-08", "2024-01-10")), 16, 1e-9);
        const auto with_a_day_lost = imported(rows + sunny_hours("2024-01-11T08:00"));
        VERIFY_CONTAINS(inputErrorOf([&] { usedIn(with_a_day_lost, periodOf("2024-01-08", "2024-01-12")); }),
                        "has no values");
        const auto asleep =
            imported("last_changed,PV "
                     "(kW)\n2024-01-08T10:00Z,2\n2024-01-08T12:00Z,2.5\n2024-01-08T14:00Z,0.4\n2024-01-09T08:00Z,0\n");
        VERIFY_NEAR(totalOf(*asleep), 4 + 5 + 0.1, 1e-9);
        VERIFY_NEAR(usedIn(asleep, periodOf("2024-01-08T06:00", "2024-01-09T09:00")), 9.1, 1e-9);
        const auto days = imported("date,PV (kWh)\n2024-01-08,12\n2024-01-09,3\n");
        VERIFY_NEAR(usedIn(days, periodOf("2024-01-08T06:00", "2024-01-08T18:00")), 12, 1e-9);
        VERIFY_NEAR(usedIn(days, periodOf("2024-01-08T18:00", "2024-01-09T06:00")), 0, 1e-9);
    }

    void aMeanIsOverTimeNotOverRows() {
        const auto data = imported("time,price (EUR/kWh)\n2024-01-08 00:00,0.1\n2024-01-08 06:00,0.3\n2024-01-09 "
                                   "00:00,0.1\n2024-01-09 06:00,0.3\n2024-01-10 00:00,0.25\n");
        VERIFY_NEAR(data->columns[0].written.mean, 0.25, 1e-12);
        QCOMPARE(data->main_track->pieceAt(parseDateTime("2024-01-08T23:00")).value, 0.3);
    }

    void aSeriesIsPickedOrAskedFor() {
        const auto file = [](const char* one, const char* other) {
            return "entity_id,state,last_changed\n" +
                   fmt::format("{0},21,2024-01-08T00:10Z\n{0},21,2024-01-08T01:10Z\n{1},3,2024-01-08T00:00Z\n{1},5,"
                               "2024-01-08T01:00Z\n",
                               one, other);
        };
        const auto data = imported(file("sensor.bedroom_temperature", "sensor.outside_temperature"));
        QCOMPARE(data->columns[0].written.mean, 4.0);
        QCOMPARE(data->rows_where, "entity_id=sensor.outside_temperature");
        const std::string unnamed = file("sensor.a", "sensor.ab");
        VERIFY_CONTAINS(importFault(unnamed, {}, DataKind::Weather),
                        "rows_where: made-up.csv: it holds several series");
        QCOMPARE(imported(unnamed, {.rows_where = "entity_id=SENSOR.A"}, DataKind::Weather)->columns[0].written.mean,
                 21.0);
        VERIFY_CONTAINS(importFault(unnamed, {.rows_where = "entity_id=b"}), "which holds \"sensor.a\", \"sensor.ab\"");
    }

    void onlyRegistersAreSummedUnasked() {
        const auto file = [](const std::string& headings) {
            return "time," + headings + "\n2024-01-08 00:00,1,2\n2024-01-08 01:00,0.5,1\n";
        };
        for (const char* headings : {"Bezug HT (kWh),Bezug NT (kWh)", "1.8.1,1.8.2", "Power L1 (kW),Power L2 (kW)"})
            VERIFY_NEAR(totalOf(*imported(file(headings))), 4.5, 1e-9);
        for (const char* headings : {"Load 1 (kWh),Load 2 (kWh)", "1.8.0 (kWh),1.8.1 (kWh)", "Export (kWh),Other"})
            VERIFY_CONTAINS(importFault(file(headings), {}, DataKind::ElectricLoad), "column: ");
        VERIFY_NEAR(totalOf(*imported(file("A+ (Wh),B (kWh)"), {.column = "A+ + B"})), 3.0015, 1e-9);
        VERIFY_CONTAINS(importFault(file("A (kW),B (kWh)"), {.column = "A + B"}), "adds an amount");
        VERIFY_CONTAINS(joinedNotes(imported(file("Import (kWh),Consumption (kWh)"))->notes),
                        "\"Consumption (kWh)\" was read, not \"Import");
    }

    void theSitesZoneMakesStampsWallClock() {
        const std::string july = "time,load (W)\n2024-07-01 00:00,100\n2024-07-01 01:00,200\n";
        QCOMPARE(imported(july, {}, {}, siteIn("Europe/Vienna"))->first_utc_s, parseDateTime("2024-06-30T22:00"));
        QCOMPARE(imported(july, {.time_zone = "local"}, {}, siteIn("Europe/Vienna"))->first_utc_s,
                 parseDateTime("2024-06-30T23:00"));
        QCOMPARE(imported("# Time zone: Asia/Tokyo\n" + july, {}, {}, siteIn("Europe/Vienna"))->first_utc_s,
                 parseDateTime("2024-06-30T15:00"));
        QVERIFY(!imported(july)->first_utc_s);
        VERIFY_CONTAINS(imported(july)->notes[0], "read as the site's standard time");
        for (const std::string heading : {"time", "end"}) {
            const auto steady =
                imported(heading + ",load (W)\n" + stampedRows("2024-03-31", 30, kHour_s, [](int) { return "100"; }),
                         {}, {}, siteIn("Europe/Vienna"));
            VERIFY_NEAR(totalOf(*steady), 3, 1e-9);
            VERIFY_CONTAINS(steady->notes[0], "read as standard time");
        }
    }

    void theInstantOfAChangeMayShowTheOldClock() {
        const auto data = imported(
            "start,use (kWh)\n2024-03-31 01:30,1\n2024-03-31 02:00,2\n2024-03-31 03:30,1\n2024-03-31 04:00,1\n", {},
            DataKind::ElectricLoad, siteIn("Europe/Vienna"));
        QCOMPARE(data->main_track->extent(), periodOf("2024-03-31T01:30", "2024-03-31T03:30"));
        VERIFY_NEAR(totalOf(*data), 5, 1e-9);
    }

    void theRepeatedHourMayBeSortedIn() {
        std::string text = "time,use (kWh)\n";
        for (const char* clock : {"01:30", "02:00", "02:00", "02:30", "02:30", "03:00"})
            text += fmt::format("2024-10-27 {},1\n", clock);
        VERIFY_NEAR(totalOf(*imported(text, {}, DataKind::ElectricLoad, siteIn("Europe/Brussels"))), 6, 1e-9);
    }

    void anUnlabelledTemperatureIsNotGuessedInDoubt() {
        const auto day = [](const std::string& headings, int step, const char* rest = "") {
            return headings + stampedRows("2024-01-08", 24, kHour_s,
                                          [=](int hour) { return std::to_string(14 + hour % 2 * step) + rest; });
        };
        VERIFY_CONTAINS(importFault(day("time,temp\n", 1), {}, {}, siteIn("America/Chicago")), "unit: ");
        VERIFY_CONTAINS(importFault(day("time,temp\n", 9)), "unit: ");
        VERIFY_NEAR(imported(day("time,temp\n", 9), {.unit = "0.1 C"})->columns[0].values[0], 1.4, 1e-9);
        VERIFY_NEAR(imported(day("time,temp,Pressure (inHg)\n", 1, ",30"))->columns[0].values[0], -10, 1e-9);
    }

    void headingsInOtherScriptsAreKnown() {
        for (const std::string header : {"Время,Потребление (кВт·ч)", "日時,使用量 (kWh)"})
            VERIFY_NEAR(totalOf(*imported(header + ",x\n2024-01-08 00:00,2,9\n2024-01-08 01:00,1,9\n")), 3, 1e-9);
    }

    void anEpwsZoneIsCheckedAgainstTheSun() {
        const Period day = periodOf("2019-01-20", "2019-01-21");
        std::vector<std::string> notes;
        for (const double rows_offset_h : {10, 1}) {
            const Weather weather =
                weatherFor(imported(brisbaneEpw(rows_offset_h, "Irradiance Time Offset (h):-1")), day, {}, notes);
            QCOMPARE(weather.utc_offset_h, 10.0);
            QVERIFY(weather.sunlight.value().global_horizontal_w_m2.at(day.start_local_s + 12 * kHour_s) > 850);
            QCOMPARE(weather.sunlight.value().global_horizontal_w_m2.at(day.start_local_s + 21 * kHour_s), 0.0);
        }
        VERIFY_CONTAINS(weatherFor(imported(brisbaneEpw(0, "")), day, {}, notes).why_no_sunlight, "h off the sun");
    }
};

REGISTER_TEST(ExportsTest)
#include "exports_test.moc"
