#include "core/base/text.h"
#include "core/base/units.h"
#include "core/climate/synthetic_weather.h"
#include "core/import/import.h"
#include "core/import/run_inputs.h"
#include "core/model/sun.h"
#include "tests/support/testing.h"

#include <algorithm>
#include <numbers>

using namespace thermocline;

namespace {

struct YearFigures {
    double mean_c = 0;
    double degree_days_kd = 0; ///< of daily means below 15.5 C
    double coldest_c = 0;      ///< 1 % of the hours are colder
    double global_kwh_m2 = 0;
    double tilted_kwh_m2 = 0; ///< 35 degrees, facing the equator; isotropic sky, albedo 0.2
    double persistence = 0;   ///< correlation of successive days' departures from their month's mean
};

double tiltedIrradiance_w_m2(const Weather& weather, double local_s) {
    const double tilt = 35 * std::numbers::pi / 180;
    const SunPosition sun = sunPosition(weather.location.value(), weather.utc_offset_h, local_s);
    const double to_equator = weather.location.value().latitude_deg > 0 ? -sun.north : sun.north;
    const double incidence = sun.up > 0 ? std::max(sun.up * std::cos(tilt) + to_equator * std::sin(tilt), 0.0) : 0;
    return weather.sunlight.value().direct_normal_w_m2.at(local_s) * incidence +
           weather.sunlight.value().diffuse_horizontal_w_m2.at(local_s) * (1 + std::cos(tilt)) / 2 +
           weather.sunlight.value().global_horizontal_w_m2.at(local_s) * 0.2 * (1 - std::cos(tilt)) / 2;
}

const Period kComparedYear{midnightOf({2023, 1, 1}), midnightOf({2024, 1, 1})};

YearFigures figuresOf(const Weather& weather) {
    const auto [from_s, to_s] = kComparedYear;
    YearFigures figures{.mean_c = weather.outdoor_c.mean(from_s, to_s),
                        .global_kwh_m2 = weather.sunlight.value().global_horizontal_w_m2.mean(from_s, to_s) * 8.76};
    std::vector<double> hours_c;
    for (double at_s = from_s; at_s < to_s; at_s += kHour_s) {
        hours_c.push_back(weather.outdoor_c.at(at_s));
        figures.tilted_kwh_m2 += tiltedIrradiance_w_m2(weather, at_s + kHour_s / 2) / 1000;
    }
    std::ranges::nth_element(hours_c, hours_c.begin() + 87);
    figures.coldest_c = hours_c[87];

    double products = 0;
    double squares = 0;
    double before_k = 0;
    for (double month_s = from_s; month_s < to_s; month_s = startOfNextMonth(month_s)) {
        const double month_c = weather.outdoor_c.mean(month_s, startOfNextMonth(month_s));
        for (double day_s = month_s; day_s < startOfNextMonth(month_s); day_s += kDay_s) {
            const double day_c = weather.outdoor_c.mean(day_s, day_s + kDay_s);
            figures.degree_days_kd += std::max(15.5 - day_c, 0.0);
            products += (day_c - month_c) * before_k;
            before_k = day_c - month_c;
            squares += before_k * before_k;
        }
    }
    figures.persistence = products / squares;
    return figures;
}

/// The monthly figures of a year of weather.
Climate monthlyFiguresOf(const Weather& weather) {
    Climate climate{weather.location.value(), weather.utc_offset_h};
    for (int month = 1; month <= 12; ++month) {
        const int days = daysInMonth(2023, month);
        const double from_s = midnightOf({2023, month, 1});
        const double to_s = from_s + days * kDay_s;
        ClimateMonth& figures = climate.months.at(static_cast<std::size_t>(month - 1));
        figures.month = month;
        figures.mean_c = weather.outdoor_c.mean(from_s, to_s);
        figures.global_kwh_m2 = weather.sunlight.value().global_horizontal_w_m2.mean(from_s, to_s) * days * 0.024;
        double variance_k2 = 0;
        for (int day = 0; day < days; ++day) {
            const double day_s = from_s + day * kDay_s;
            std::vector<double> hours_c;
            for (int hour = 1; hour <= 24; ++hour)
                hours_c.push_back(weather.outdoor_c.at(day_s + hour * kHour_s));
            figures.daily_range_k += (std::ranges::max(hours_c) - std::ranges::min(hours_c)) / days;
            variance_k2 += std::pow(weather.outdoor_c.mean(day_s, day_s + kDay_s) - figures.mean_c, 2) / days;
        }
        figures.day_to_day_k = std::sqrt(variance_k2);
    }
    return climate;
}

void report(const char* name, const YearFigures& year) {
    qInfo("%-6s %5.2f C, %4.0f Kd, coldest %5.1f C, global %4.0f, tilted %4.0f kWh/m2, persistence %.2f", name,
          year.mean_c, year.degree_days_kd, year.coldest_c, year.global_kwh_m2, year.tilted_kwh_m2, year.persistence);
}

} // namespace

/// The generator is given the monthly figures of the file compared. The mean and the global radiation therefore only
/// show that the generator keeps its inputs; degree days and cold hours test the distributions it builds round them;
/// the tilted plane and the persistence rest on nothing that it is given.
class SyntheticClimateTest : public QObject {
    Q_OBJECT
private slots:
    void matchesTheTypicalYear_data() {
        QTest::addColumn<QString>("file");
        QTest::newRow("edinburgh") << "edinburgh-tmyx.epw";
        QTest::newRow("duesseldorf") << "duesseldorf-iwec.epw";
        QTest::newRow("amsterdam") << "amsterdam-iwec.epw";
        QTest::newRow("santiago") << "santiago-chile-tmyx.epw";
    }
    void matchesTheTypicalYear() {
        SKIP_WITHOUT_SHARED_DATA();
        QFETCH(QString, file);
        const DataFile source{.path = textFromPath(testing::sharedFile("samples/weather/" + file.toStdString()))};
        std::vector<std::string> notes;
        const Weather weather = weatherFor(
            std::make_shared<const ImportedData>(importDataFile(source, DataKind::Weather)), kComparedYear, {}, notes);
        const YearFigures real = figuresOf(weather);
        report("file", real);
        const Climate climate = monthlyFiguresOf(weather);
        for (int seed = 1; seed <= 10; ++seed) {
            const YearFigures made = figuresOf(syntheticWeather(climate, seed));
            report(qPrintable(QString("seed %1").arg(seed)), made);
            VERIFY_NEAR(made.mean_c, real.mean_c, 0.3);
            VERIFY_NEAR(made.global_kwh_m2 / real.global_kwh_m2, 1, 0.05);
            VERIFY_NEAR(made.degree_days_kd / real.degree_days_kd, 1, 0.05);
            VERIFY_NEAR(made.coldest_c, real.coldest_c, 2.5);
            VERIFY_NEAR(made.tilted_kwh_m2 / real.tilted_kwh_m2, 1, 0.05);
            VERIFY_NEAR(made.persistence, real.persistence, 0.25);
        }
    }
};

REGISTER_TEST(SyntheticClimateTest)
#include "synthetic_climate_test.moc"
