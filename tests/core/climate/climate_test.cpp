#include "core/base/units.h"
#include "core/climate/synthetic_weather.h"
#include "core/io/inputs/input_loader.h"
#include "core/model/sun.h"
#include "core/parameters/parameter.h"
#include "core/sim/validation.h"
#include "tests/support/testing.h"

using namespace thermocline;

namespace {

Weather weatherOfSite(const char* key, std::int64_t seed = 1) {
    return syntheticWeather(findClimateSite(key)->climate, seed);
}

Scenario customScenario(const char* copy_of) {
    Scenario scenario;
    scenario.weather.source = WeatherSource::Climate;
    scenario.weather.site = kCustomSite;
    parameterAt("weather.custom.copy_of").set(scenario, std::string(copy_of));
    return scenario;
}

} // namespace

class ClimateTest : public QObject {
    Q_OBJECT
private slots:
    void everySiteKeepsItsMonthlyFigures() {
        QVERIFY(climateSites().size() >= 12);
        for (const ClimateSite& site : climateSites()) {
            QVERIFY(!site.source.empty());
            QVERIFY(validate(customScenario(site.key.c_str())).empty());
            const Weather weather = syntheticWeather(site.climate, 7);
            for (const ClimateMonth& month : site.climate.months) {
                const double from_s = midnightOf({2031, month.month, 1});
                const double to_s = startOfNextMonth(from_s);
                VERIFY_NEAR(weather.outdoor_c.mean(from_s, to_s), month.mean_c, 0.03);
                VERIFY_NEAR(weather.wind_m_s.value().mean(from_s, to_s), month.wind_m_s, 0.02);
                VERIFY_NEAR(weather.sunlight.value().global_horizontal_w_m2.mean(from_s, to_s) * (to_s - from_s),
                            month.global_kwh_m2 * kKilowattHour_j, 1);
            }
        }
    }
    void sunlightAddsUpAndStaysBelowThatOfSpace() {
        for (const char* key : {"helsinki", "santiago"}) {
            const Weather weather = weatherOfSite(key);
            for (double at_s = midnightOf({2022, 1, 1}); at_s < midnightOf({2023, 1, 1}); at_s += kHour_s) {
                const double cosine =
                    meanCosZenith(weather.location.value(), weather.utc_offset_h, at_s, at_s + kHour_s);
                const double global_w_m2 = weather.sunlight.value().global_horizontal_w_m2.at(at_s);
                QVERIFY(global_w_m2 >= 0 && global_w_m2 <= cosine * extraterrestrialIrradiance_w_m2(at_s));
                VERIFY_NEAR(weather.sunlight.value().direct_normal_w_m2.at(at_s) * cosine +
                                weather.sunlight.value().diffuse_horizontal_w_m2.at(at_s),
                            global_w_m2, 3);
            }
        }
    }
    void theYearRepeatsByCalendarDate() {
        const Signal outdoor_c = weatherOfSite("berlin").outdoor_c;
        for (const char* other : {"1965-07-04T09:30", "2024-07-04T09:30", "2100-07-04T09:30"})
            QCOMPARE(outdoor_c.at(parseDateTime(other)), outdoor_c.at(parseDateTime("2023-07-04T09:30")));
        QCOMPARE(outdoor_c.at(parseDateTime("2024-02-29T12:00")), outdoor_c.at(parseDateTime("2024-02-28T12:00")));
        for (const char* seam : {"2024-01-01", "2024-02-29", "2024-03-01"})
            VERIFY_NEAR(outdoor_c.at(parseDateTime(seam) - 1), outdoor_c.at(parseDateTime(seam)), 0.01);
    }
    void onlyTheWeatherSeedChangesTheYear() {
        Scenario scenario;
        scenario.weather.source = WeatherSource::Climate;
        InputLoader loader;
        const auto sample = [&] { return loader.load(scenario).weather.outdoor_c.at(parseDateTime("2023-01-20")); };
        const double first_c = sample();
        scenario.simulation.seed = 2;
        QCOMPARE(sample(), first_c);
        scenario.weather.seed = 2;
        QVERIFY(sample() != first_c);
        QCOMPARE(sample(), weatherOfSite("edinburgh", 2).outdoor_c.at(parseDateTime("2023-01-20")));
        VERIFY_CONTAINS(loader.load(scenario).notes.at(0).text, "synthetic");
    }
    void polarAndFeaturelessClimatesStayFinite() {
        for (const double latitude_deg : {-90.0, 0.0, 68.0, 90.0}) {
            Climate climate{.location = {latitude_deg, 0}};
            for (int month = 1; month <= 12; ++month)
                climate.months.at(month - 1) = {.month = month, .mean_c = -5, .global_kwh_m2 = month % 2 * 1.0};
            const Weather weather = syntheticWeather(climate, 1);
            VERIFY_NEAR(weather.outdoor_c.at(1e7), -5, 1e-9);
            VERIFY_NEAR(weather.wind_m_s.value().mean(0, 365 * kDay_s), 0, 0);
            VERIFY_NEAR(weather.sunlight.value().direct_normal_w_m2.mean(0, 365 * kDay_s), 0, 1);
        }
    }
    void customRowsMayComeInAnyOrder() {
        Scenario scenario = customScenario("sydney");
        std::ranges::reverse(scenario.weather.custom.months);
        QVERIFY(climateOf(scenario.weather) == findClimateSite("sydney")->climate);
    }
    void customMistakesNameTheirField() {
        Scenario scenario = customScenario("sydney");
        scenario.weather.custom.latitude_deg = 50;
        VERIFY_CONTAINS(validate(scenario).at(0).withPath(), "kWh/m² in January is more than the sun can give");
        scenario.weather.custom.latitude_deg.reset();
        QCOMPARE(validate(scenario).at(0).path, "weather.custom.latitude_deg");
        scenario.weather.custom.months.pop_back();
        VERIFY_CONTAINS(validate(scenario).at(0).withPath(), "weather.custom.months: December has 0 rows");
    }
};

REGISTER_TEST(ClimateTest)
#include "climate_test.moc"
