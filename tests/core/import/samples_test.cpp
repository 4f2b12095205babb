#include "core/base/limits.h"
#include "core/import/cop_table.h"
#include "core/import/import.h"
#include "core/import/inspection.h"
#include "core/import/run_inputs.h"
#include "core/text/json_text.h"
#include "core/text/read_text.h"
#include "tests/support/testing.h"

#include <nlohmann/json.hpp>

using namespace thermocline;

/// Real files, against figures computed from them with pandas.
class SamplesTest : public QObject {
    Q_OBJECT

    static nlohmann::ordered_json expectedFigures() {
        return parseJson(readTextFile(testing::sharedFile("samples/expected.json"), kMaxDataBytes), "expected.json");
    }
    static std::shared_ptr<const ImportedData> sample(const std::string& name) {
        return std::make_shared<ImportedData>(importDataFile({.path = testing::sharedFile("samples/" + name)}, {}));
    }
    static Period wholeYear(int year) { return {midnightOf({year, 1, 1}), midnightOf({year + 1, 1, 1})}; }

private slots:
    void initTestCase() { SKIP_WITHOUT_SHARED_DATA(); }

    void givesItsFigures_data() {
        QTest::addColumn<QString>("name");
        const nlohmann::ordered_json all = expectedFigures();
        for (const auto& item : all.items())
            QTest::newRow(item.key().c_str()) << QString::fromStdString(item.key());
    }
    void givesItsFigures() {
        QFETCH(QString, name);
        const nlohmann::ordered_json expected = expectedFigures().at(name.toStdString());
        const nlohmann::ordered_json actual = inspectionJson(*sample(name.toStdString()));
        for (const char* key : {"kind", "format", "rows", "step_s", "temp_missing", "ghi_missing", "currency",
                                "rows_with_price", "negative_prices", "missing"})
            if (expected.contains(key))
                QCOMPARE(key + actual.value(key, nlohmann::ordered_json()).dump(), key + expected.at(key).dump());
        // Each within the rounding of the expected figure.
        const std::initializer_list<std::pair<const char*, double>> figures{
            {"temp_mean_c", 6e-4},       {"temp_min_c", 1e-9},        {"temp_max_c", 1e-9},
            {"ghi_sum_kwh_m2", 6e-3},    {"dni_sum_kwh_m2", 6e-3},    {"dhi_sum_kwh_m2", 6e-3},
            {"latitude", 1e-9},          {"longitude", 1e-9},         {"price_mean_per_kwh", 6e-7},
            {"price_min_per_kwh", 1e-9}, {"price_max_per_kwh", 1e-9}, {"total_kwh", 6e-4},
            {"peak_kw", 6e-4},           {"total_litres", 0.06},      {"litres_per_day", 0.06},
            {"max_flow_l_per_h", 1e-9}};
        for (const auto& [key, tolerance] : figures)
            if (expected.contains(key))
                QVERIFY2(std::abs(actual.value(key, -1e9) - expected.at(key).get<double>()) <= tolerance,
                         actual.dump().c_str());
        if (expected.contains("column"))
            VERIFY_CONTAINS(actual.at("column").get<std::string>(), expected.at("column").get<std::string>());
    }

    void pvgisFormsDriveTheSameRun() {
        std::vector<std::string> notes;
        const Period year = wholeYear(2023);
        const Weather csv = weatherFor(sample("weather/pvgis-tmy-45n-8e.csv"), year, {}, notes);
        const Weather json = weatherFor(sample("weather/pvgis-tmy-45n-8e.json"), year, {}, notes);
        const Weather epw = weatherFor(sample("weather/pvgis-tmy-45n-8e.epw"), year, {}, notes);
        QCOMPARE(csv.utc_offset_h, 1.0);
        QCOMPARE(json.location, csv.location);
        for (int step = 0; step < 365 * 96; ++step) {
            const double local_s = year.start_local_s + step * 900.0;
            QVERIFY(csv.outdoor_c.at(local_s) == json.outdoor_c.at(local_s));
            QVERIFY(csv.wind_m_s.value().at(local_s) == json.wind_m_s.value().at(local_s));
            for (const auto part : {&Sunlight::global_horizontal_w_m2, &Sunlight::direct_normal_w_m2,
                                    &Sunlight::diffuse_horizontal_w_m2}) {
                QVERIFY((csv.sunlight.value().*part).at(local_s) == (json.sunlight.value().*part).at(local_s));
                VERIFY_NEAR((epw.sunlight.value().*part).at(local_s), (csv.sunlight.value().*part).at(local_s), 0.011);
            }
        }
    }

    /// Whatever a format's convention, the day's radiation must end up centred on solar noon.
    void radiationFollowsTheSun() {
        const nlohmann::ordered_json all = expectedFigures();
        int checked = 0;
        for (const auto& item : all.items()) {
            if (!item.value().contains("ghi_sum_kwh_m2"))
                continue;
            ++checked;
            std::vector<std::string> notes;
            const Period year = wholeYear(item.key().find("leap") == std::string::npos ? 2023 : 2024);
            const Weather weather = weatherFor(sample(item.key()), year, {}, notes);
            QVERIFY2(weather.sunlight, weather.why_no_sunlight.c_str());
            double sum_w_m2 = 0;
            double moment_h = 0;
            for (int step = 0; step < year.duration_s() / 600; ++step) {
                const double local_s = year.start_local_s + step * 600.0;
                const double global_w_m2 = weather.sunlight.value().global_horizontal_w_m2.mean(local_s, local_s + 600);
                sum_w_m2 += global_w_m2;
                moment_h += global_w_m2 * (step % 144 + 0.5) / 6;
            }
            const double noon_h = 12 + weather.utc_offset_h - weather.location.value().longitude_deg / 15;
            QVERIFY2(std::abs(moment_h / sum_w_m2 - noon_h) < 0.12, item.key().c_str());
            VERIFY_NEAR(sum_w_m2 / 6000, item.value().at("ghi_sum_kwh_m2").get<double>(), 0.01);
        }
        QCOMPARE_GT(checked, 0);
    }

    void dwdHeadersGiveTheSite() {
        const Location aachen = sample("weather/aachen-dwd-try2015.dat")->location.value();
        VERIFY_NEAR(aachen.latitude_deg, 50.7931, 1e-3);
        VERIFY_NEAR(aachen.longitude_deg, 6.0546, 1e-3);
        QCOMPARE(sample("weather/muehldorf-dwd-try2010.dat")->location, (Location{48 + 17.0 / 60, 12.5}));
    }

    void wallClockPricesLeaveNoHourOut() {
        for (const char* name : {"germany-2024-smard-hourly.csv", "germany-2023-energy-charts.csv",
                                 "poland-2022-entsoe-old-layout.csv", "finland-2024-entsoe-new-layout.csv"}) {
            const auto data = sample(std::string("prices/") + name);
            QCOMPARE(data->main_track->extent(), wholeYear(dateAt(data->times_s[0]).year));
            QCOMPARE(data->times_s.size(), data->columns[0].written.present);
            QCOMPARE(data->main_track->filledIn(data->main_track->extent()), 0U);
        }
        const auto agile = sample("prices/uk-octopus-agile-2022-2023.csv");
        QCOMPARE(agile->main_track->filledIn(agile->main_track->extent()), 2U);
    }

    void autumnsDriveOnlyAutumns() {
        const auto data = sample("weather/usa-meteostat-pandas-autumns.csv");
        VERIFY_CONTAINS(data->time_basis, "America/New_York");
        std::vector<std::string> notes;
        VERIFY_CONTAINS(testing::inputErrorOf([&] { weatherFor(data, wholeYear(2020), {}, notes); }), "has no values");
        const Weather weather = weatherFor(data, {midnightOf({2030, 10, 1}), midnightOf({2030, 11, 1})}, {}, notes);
        VERIFY_CONTAINS(weather.why_no_sunlight, "has no solar radiation");
    }

    void classicCopPointsAreRead() {
        const std::vector<CopPoint> points = readCopPoints(testing::sharedFile("samples/classic/cop-points.yaml"));
        QCOMPARE(points.size(), 50U);
        QCOMPARE(points[0], (CopPoint{-10, 2.3573214633762523}));
    }
};

REGISTER_TEST(SamplesTest)
#include "samples_test.moc"
