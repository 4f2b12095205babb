#include "core/base/calendar.h"
#include "core/base/text.h"
#include "core/base/units.h"
#include "core/clock/time_zone.h"
#include "core/import/formats/recognised_table.h"
#include "core/table/cell_number.h"
#include "core/table/cell_stamp.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace thermocline {
namespace {

bool recogniseTmy3(RecognisedTable& source) {
    if (!source.isIn(DataFormat::Tmy3, source.table.find({"etrn"}) && source.table.find({"dry bulb"})))
        return false;
    std::vector<std::string> site;
    for (const std::vector<std::string>& row : rowsOfHeader(source.table.preamble(), source.table.separator()))
        if (numberInCell(row, 5))
            site = row;
    source.locate(numberInCell(site, 4), numberInCell(site, 5));
    source.identify("tmy3", DataKind::Weather, source.setSiteOffset(numberInCell(site, 3)), StampMeaning::IntervalEnd);
    source.time.is_year_template = true;
    source.has_states_at_stamps = true;
    return true;
}

bool recognisePvgis(RecognisedTable& source) {
    const std::string& header = source.table.preamble();
    const std::optional<double> latitude_deg = numberAfter(header, "latitude (decimal degrees)");
    if (!source.isIn(DataFormat::Pvgis, source.table.find({"t2m"}) && (latitude_deg || source.table.find({"gb"}))))
        return false;
    source.locate(latitude_deg, numberAfter(header, "longitude (decimal degrees)"));
    applyPvgisConventions(source, "csv", numberAfter(header, "irradiance time offset (h)"));
    return true;
}

/// The inverse of EPSG:3034, Lambert conformal conic on GRS80: Snyder (1987), Map Projections, chapter 15.
Location fromEuropeanLambert(double easting_m, double northing_m) {
    constexpr double kDegree = std::numbers::pi / 180;
    constexpr double kRadius_m = 6'378'137;
    constexpr double kEccentricity = 0.0818191910428;
    const auto flattening = [](double phi) {
        return std::pow((1 - kEccentricity * std::sin(phi)) / (1 + kEccentricity * std::sin(phi)), kEccentricity / 2);
    };
    const auto m = [](double phi) { return std::cos(phi) / std::sqrt(1 - std::pow(kEccentricity * std::sin(phi), 2)); };
    const auto t = [&](double phi) { return std::tan(std::numbers::pi / 4 - phi / 2) / flattening(phi); };
    const double n = std::log(m(35 * kDegree) / m(65 * kDegree)) / std::log(t(35 * kDegree) / t(65 * kDegree));
    const double scale_m = kRadius_m * m(35 * kDegree) / (n * std::pow(t(35 * kDegree), n));
    const double x_m = easting_m - 4e6;
    const double y_m = scale_m * std::pow(t(52 * kDegree), n) - (northing_m - 2.8e6);
    double phi = 52 * kDegree;
    for (int pass = 0; pass < 5; ++pass)
        phi = std::numbers::pi / 2 - 2 * std::atan(std::pow(std::hypot(x_m, y_m) / scale_m, 1 / n) * flattening(phi));
    return {phi / kDegree, 10 + std::atan2(x_m, y_m) / n / kDegree};
}

/// From "Lage: 48°17'N <- B.  12°30'O <- L."
std::optional<double> degreesAndMinutesAfter(std::string_view header, std::string_view label) {
    const std::size_t at = header.find(label);
    const std::optional<double> degrees = numberAfter(header, lowerCase(label));
    const std::optional<double> minutes =
        at == std::string_view::npos ? std::nullopt : numberAfter(header.substr(at), "\u00B0");
    return degrees && minutes ? std::optional(*degrees + *minutes / 60) : std::nullopt;
}

bool recogniseDwd(RecognisedTable& source) {
    const Table& table = source.table;
    if (!source.isIn(DataFormat::Dwd,
                     table.find({"mm"}) && table.find({"hh"}) && table.find({"wg"}) && table.find({"rw", "rg"})))
        return false;
    const bool is_2015 = table.find({"rw"}) && table.find({"hw"});
    source.identify(is_2015 ? "dwd_try2015" : "dwd_try2010", DataKind::Weather, source.setSiteOffset(1),
                    StampMeaning::IntervalEnd);
    source.has_states_at_stamps = true;
    source.describe("t", "air temperature", "C");
    source.describe("WG", "wind speed", "m/s");
    source.describe("B", "direct horizontal", "W/m2");
    source.describe("D", "diffuse horizontal", "W/m2");
    if (is_2015) {
        const Location site = fromEuropeanLambert(
            parseCellNumber(table.cell(0, table.find({"rw"}).value())).value_or(CellNumber{}).value,
            parseCellNumber(table.cell(0, table.find({"hw"}).value())).value_or(CellNumber{}).value);
        source.locate(site.latitude_deg, site.longitude_deg);
    } else {
        source.locate(degreesAndMinutesAfter(table.preamble(), "Lage:"),
                      degreesAndMinutesAfter(table.preamble(), "<- B."));
        source.radiation_middle_s = 0;
    }
    return true;
}

bool recogniseNasaPower(RecognisedTable& source) {
    const std::string header = source.table.preamble();
    if (!source.isIn(DataFormat::NasaPower, header.find("NASA/POWER") != std::string::npos))
        return false;
    source.locate(numberAfter(header, "latitude"), numberAfter(header, "longitude"));
    // Its local solar time is that of the nearest 15-degree meridian, whatever the clocks there show.
    const double solar_offset_s = source.location ? std::round(source.location->longitude_deg / 15) * kHour_s : 0;
    source.identify(source.table.find({"hr"}) ? "nasa_power_hourly" : "nasa_power_daily", DataKind::Weather,
                    header.find(" in UTC") != std::string::npos ? "UTC" : formatUtcOffset(solar_offset_s),
                    StampMeaning::IntervalStart);
    // The header gives each parameter a line that ends in its unit.
    for (const std::string_view line : split(header, '\n'))
        source.describe(line.substr(0, line.find(' ')), "", FileColumn::fromHeading(line).unit);
    return true;
}

bool recogniseOpenMeteo(RecognisedTable& source) {
    Table& table = source.table;
    const HeaderRecord site(table, "utc offset seconds");
    if (!source.isIn(DataFormat::OpenMeteo, site.isPresent() || table.find({"temperature 2m"})))
        return false;
    if (const std::optional<std::size_t> id = table.find({"location id"})) {
        table.keepRowsWith(*id, std::string(table.cell(0, *id)));
        source.notes.emplace_back("Of several sites, the first was read.");
    }
    if (site.isPresent())
        source.locate(site.number("latitude"), site.number("longitude"));
    applyOpenMeteoConventions(source, "csv", site.number("utc offset seconds"), site.text("timezone"));
    return true;
}

/// Meteostat fills its gaps, and the rest of the year, from weather models.
void noteForecasts(RecognisedTable& source) {
    const Table& table = source.table;
    const std::optional<std::size_t> column = table.find({"temp source"});
    std::size_t forecasts = 0;
    for (std::size_t row = 0; column && row < table.rowCount(); ++row)
        forecasts +=
            table.cell(row, *column).ends_with("mosmix") || table.cell(row, *column).ends_with("forecast") ? 1U : 0U;
    if (forecasts > 0)
        source.notes.push_back(fmt::format(
            "{} of its {} temperatures ({:.0f}%) are forecasts, not measurements.", forecasts, table.rowCount(),
            100.0 * static_cast<double>(forecasts) / static_cast<double>(table.rowCount())));
}

bool recogniseMeteostat(RecognisedTable& source) {
    static constexpr auto kOldBulkHeadings = std::to_array<std::string_view>(
        {"date", "hour", "temp", "dwpt", "rhum", "prcp", "snow", "wdir", "wspd", "wpgt", "pres", "tsun", "coco"});
    Table& table = source.table;
    const std::optional<CellStamp> first = parseCellStamp(table.cell(0, 0));
    const bool is_old_bulk =
        !table.hasHeader() && table.columns().size() == kOldBulkHeadings.size() && first && !first->clock_s;
    const bool has_names = table.find({"temp"}) && table.find({"rhum", "dwpt", "coco", "temp source"});
    if (!source.isIn(DataFormat::Meteostat, is_old_bulk || has_names))
        return false;
    for (std::size_t i = 0; is_old_bulk && i < kOldBulkHeadings.size(); ++i)
        table.setColumn(i, FileColumn::fromHeading(kOldBulkHeadings[i]));
    const bool is_bulk = table.find({"hour"}).has_value();
    source.identify(is_bulk ? "meteostat_bulk" : "meteostat_pandas", DataKind::Weather, "UTC", StampMeaning::Instant);
    source.time.may_be_wall_clock = !is_bulk;
    source.describe("temp", "", "C");
    source.describe("wspd", "", "km/h");
    noteForecasts(source);
    return true;
}

} // namespace

void applyPvgisConventions(RecognisedTable& source, std::string_view form, std::optional<double> irradiance_offset_h) {
    const std::vector<std::string> headings = source.table.headings();
    const auto has = [&headings](std::string_view heading) {
        return std::ranges::count(headings, heading, lowerCase) > 0;
    };
    const bool is_tilted = has("g(i)") || has("gb(i)");
    source.identify((is_tilted ? "pvgis_hourly_" : "pvgis_tmy_") + std::string(form), DataKind::Weather, "UTC",
                    StampMeaning::Instant);
    source.time.is_year_template = !is_tilted;
    source.radiation_middle_s = std::clamp(irradiance_offset_h.value_or(0), -1.0, 1.0) * kHour_s;
    source.describe("T2m", "", "C");
    source.describe("WS10m", "", "m/s");
    source.describe("G(h)", "ghi", "W/m2");
    source.describe("Gb(n)", "dni", "W/m2");
    source.describe("Gd(h)", "dhi", "W/m2");
    source.describe("P", "pv", "W");
    if (is_tilted)
        source.notes.emplace_back(
            "Its irradiance is for a tilted plane and cannot serve as weather; a PVGIS typical year can.");
}

void applyOpenMeteoConventions(RecognisedTable& source, std::string_view form, std::optional<double> utc_offset_s,
                               std::string_view zone_name) {
    // One offset holds for the whole file: the one in force on the day of the download, perhaps summer time.
    const std::string zone = source.setSiteOffset(utc_offset_s ? std::optional(*utc_offset_s / kHour_s) : std::nullopt);
    source.identify("open_meteo_" + std::string(form), DataKind::Weather, zone, StampMeaning::IntervalEnd);
    source.has_states_at_stamps = true;
    const std::shared_ptr<const TimeZone> named =
        zone_name.find('/') == std::string_view::npos ? nullptr : TimeZone::find(zone_name);
    const std::optional<CellStamp> first =
        parseCellStamp(source.table.firstValue(source.table.find({"time"}).value_or(0)));
    if (named)
        source.site_utc_offset_h = named->standardOffset_s(midnightOf({first ? first->year : 2020, 1, 1})) / kHour_s;
    else if (utc_offset_s == 0)
        source.site_utc_offset_h.reset();
    if (first && !first->clock_s)
        source.time.meaning = StampMeaning::IntervalStart;
    if (!utc_offset_s)
        source.notes.emplace_back("The site block is missing, so the stamps were read as the site's standard time; "
                                  "set time_zone if they are UTC.");
}

bool recogniseWeatherTable(RecognisedTable& source) {
    return recogniseTmy3(source) || recogniseNasaPower(source) || recognisePvgis(source) || recogniseDwd(source) ||
           recogniseOpenMeteo(source) || recogniseMeteostat(source);
}

} // namespace thermocline
