#include "core/base/calendar.h"
#include "core/climate/climate.h"
#include "core/clock/time_zone.h"
#include "core/import/time/zones.h"
#include "tests/support/scenarios.h"
#include "tests/support/testing.h"

#include <QTimeZone>

using namespace thermocline;
using namespace thermocline::testing;

class TimeZoneTest : public QObject {
    Q_OBJECT

    static double offset_h(const TimeZone& zone, const char* utc) {
        return zone.spanAt(parseDateTime(utc)).offset_s / kHour_s;
    }

    /// As "zic -b slim" writes one: no changes after the rule took hold. This has one, from UTC+3 at time 0.
    static std::string slimFile() {
        const auto header = [](char changes, char types) {
            std::string bytes = "TZif2" + std::string(39, '\0');
            bytes[35] = changes;
            bytes[39] = types;
            return bytes;
        };
        using namespace std::string_literals;
        return header(0, 1) + std::string(6, '\0') + header(1, 2) + std::string(8, '\0') + '\1' + "\0\0\x2a\x30\0\0"s +
               std::string(6, '\0') + "\nGMT0BST,M3.5.0/1,M10.5.0\n";
    }

    // The last Sundays of March and October, at 01:00 UTC.
    static void checkBritishRule(const TimeZone& zone) {
        QCOMPARE(offset_h(zone, "2025-03-30T00:59"), 0.0);
        QCOMPARE(offset_h(zone, "2025-03-30T01:00"), 1.0);
        QCOMPARE(offset_h(zone, "2050-10-30T00:59"), 1.0);
        QCOMPARE(offset_h(zone, "2050-10-30T01:00"), 0.0);
        QCOMPARE(zone.spanAt(parseDateTime("2037-12-01")).until_utc_s, parseDateTime("2038-03-28T01:00"));
    }

private slots:
    void holdsWithFullSlimDamagedOrMissingFiles() {
        checkBritishRule(*TimeZone::find("europe/london"));
        ScratchFolder folder;
        checkBritishRule(*TimeZone::read("Europe/London", folder.path()));
        const std::string slim = slimFile();
        for (std::size_t length = 0; length < slim.size() - 25; ++length) {
            folder.write("Europe/London", slim.substr(0, length));
            checkBritishRule(*TimeZone::read("Europe/London", folder.path()));
        }
        folder.write("Europe/London", slim);
        checkBritishRule(*TimeZone::read("Europe/London", folder.path()));
        QCOMPARE(offset_h(*TimeZone::read("Europe/London", folder.path()), "1969-07-01"), 3.0);
    }
    void agreesWithQtInEveryZone() {
        std::size_t compared = 0;
        for (const std::string_view name : TimeZone::names()) {
            const QTimeZone other(QByteArray(name.data(), std::ssize(name)));
            // With no file we know only the present rule. Debian 13 has those of former names in tzdata-legacy.
            const std::filesystem::path folder = qEnvironmentVariable("TZDIR", "/usr/share/zoneinfo").toStdString();
            if (!other.isValid() || !std::filesystem::exists(folder / name))
                continue;
            ++compared;
            const std::shared_ptr<const TimeZone> zone = TimeZone::find(name);
            for (double utc_s = parseDateTime("2005-01-01"); utc_s < parseDateTime("2036-01-01");
                 utc_s += 97 * kDay_s) {
                const int expected_s =
                    other.offsetFromUtc(QDateTime::fromSecsSinceEpoch(std::llround(utc_s), QTimeZone::utc()));
                QVERIFY2(zone->spanAt(utc_s).offset_s == expected_s, (zone->name() + ' ' + formatDate(utc_s)).c_str());
            }
        }
        QCOMPARE_GT(compared, TimeZone::names().size() / 2);
    }
    void unusualRules() {
        ScratchFolder none;
        const auto built_in_h = [&](const char* name, const char* utc) {
            return offset_h(*TimeZone::read(name, none.path()), utc);
        };
        QCOMPARE(built_in_h("Australia/Lord_Howe", "2040-01-15"), 11.0);
        QCOMPARE(built_in_h("Australia/Lord_Howe", "2040-07-15"), 10.5);
        QCOMPARE(built_in_h("Europe/Dublin", "2040-01-15"), 0.0);
        QCOMPARE(built_in_h("Europe/Dublin", "2040-07-15"), 1.0);
        QCOMPARE(built_in_h("America/Nuuk", "2025-03-30T00:59"), -2.0);
        QCOMPARE(built_in_h("America/Nuuk", "2025-03-30T01:00"), -1.0);
        QCOMPARE(built_in_h("Asia/Kathmandu", "2040-07-15"), 5.75);
        QCOMPARE(
            ZoneRule::parse("<-04>4<-03>,M9.1.6/24,M4.1.6/24").value().spanAt(parseDateTime("2025-07-01")).until_utc_s,
            parseDateTime("2025-09-07T04:00"));
    }
    void onlyZonesAreFound() {
        for (const char* name : {"", "Europe", "Europe/", "localtime", "zone.tab", "Europe/../UTC", "Europe/Londn"})
            QVERIFY2(TimeZone::find(name) == nullptr, name);
        VERIFY_CONTAINS(inputErrorOf([] { run(example("family-home", {"simulation.time_zone=paris"})); }),
                        "Europe/Paris");
    }
    void everySiteKnowsItsZone() {
        for (const ClimateSite& site : climateSites())
            QCOMPARE(TimeZone::find(site.time_zone)->standardOffset_s(parseDateTime("2023-01-01")),
                     site.climate.utc_offset_h * kHour_s);
    }
    void stampsOfFilesKeepSummerTimeAfter2037() {
        const Stamps stamps{{parseDateTime("2045-07-01T12:00")}};
        QCOMPARE(wallClockToUtc(*TimeZone::find("Europe/Berlin"), stamps, false).at(0),
                 parseDateTime("2045-07-01T10:00"));
    }
};

REGISTER_TEST(TimeZoneTest)
#include "time_zone_test.moc"
