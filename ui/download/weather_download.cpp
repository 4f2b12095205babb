#include "ui/download/weather_download.h"

#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/base/units.h"
#include "core/climate/climate.h"
#include "core/clock/time_zone.h"
#include "core/import/import.h"
#include "ui/common/qt_text.h"
#include "ui/download/places.h"

#include <QCoreApplication>
#include <fmt/format.h>

#include <QTimeZone>
#include <cmath>

namespace thermocline {
namespace {

using ui::Place;
using ui::WebClient;

constexpr Date kFirstDownloadDay{1940, 1, 1};

QDate qtDate(Date date) {
    return {date.year, date.month, date.day};
}

QDate todayInUtc() {
    return QDateTime::currentDateTimeUtc().date();
}

Period periodOf(const WeatherRequest& request) {
    return {midnightOf(request.from), midnightOf(request.to) + kDay_s};
}

void checkRequest(const WeatherRequest& request) {
    const std::string from = formatDate(midnightOf(request.from));
    const std::string to = formatDate(midnightOf(request.to));
    if (qtDate(request.from) < qtDate(kFirstDownloadDay))
        throw InputError(from + " is too early; give 1940-01-01 or later", "from");
    if (qtDate(request.to) > todayInUtc())
        throw InputError(to + " is in the future; give today or earlier", "to");
    if (qtDate(request.to) < qtDate(request.from))
        throw InputError(fmt::format("{} is before the first day, {}", to, from), "to");
    if (periodOf(request).duration_s() > kMaxYears * 366 * kDay_s)
        throw InputError(fmt::format("{} to {} is longer than the limit of {} years", from, to, kMaxYears), "to");
    if (!request.station.empty() && !request.place.empty())
        throw InputError("give a place or a station, not both", "station");
}

/// The services still add to and revise their last few days.
QDateTime freshFromFor(QDate last_day) {
    return std::min(last_day.addDays(10).startOfDay(QTimeZone::utc()), QDateTime::currentDateTimeUtc().addSecs(-3600));
}

ImportedData importReply(const std::string& text) {
    return importDataText(text, {.path = "the reply"}, DataKind::Weather);
}

/// The reply itself, with the credit added. It names the site's time zone.
std::string openMeteoFile(const Place& place, const WeatherRequest& request, WebClient& web) {
    // A day either side, because the stamps may be in summer time and radiation is stamped at its hour's end.
    const QDate first = std::max(qtDate(request.from).addDays(-1), qtDate(kFirstDownloadDay));
    const QDate last = std::min(qtDate(request.to).addDays(1), todayInUtc());
    const std::string path =
        fmt::format("/v1/archive?latitude={:.4f}&longitude={:.4f}&start_date={}&end_date={}&hourly=temperature_2m,"
                    "shortwave_radiation,direct_normal_irradiance,diffuse_radiation,wind_speed_10m&wind_speed_unit=ms&"
                    "timezone=auto",
                    place.location.latitude_deg, place.location.longitude_deg,
                    first.toString(Qt::ISODate).toStdString(), last.toString(Qt::ISODate).toStdString());
    std::string file;
    web.get({"https://archive-api.open-meteo.com", ui::qtText(path), freshFromFor(last), "Downloading from Open-Meteo"},
            [&](const std::string& text) {
                if (!trimmed(text).starts_with('{'))
                    throw InputError("it is not JSON");
                importReply(text);
                file = text;
            });
    return file.insert(file.find('{') + 1, R"("credit":")" + creditFor(WeatherService::OpenMeteo) + R"(",)");
}

/// Stamps carry the offset of the site's standard time, so that the file tells it.
std::string meteostatRows(const ImportedData& year, Period period, double offset_s) {
    const auto minutes = static_cast<int>(std::abs(offset_s) / kMinute_s);
    const std::string offset = fmt::format("{}{:02}:{:02}", offset_s < 0 ? '-' : '+', minutes / 60, minutes % 60);
    const auto cell = [](const ImportedColumn* column, std::size_t row) {
        return column == nullptr || std::isnan(column->values[row]) ? "" : fmt::format("{:.2f}", column->values[row]);
    };
    std::string rows;
    for (std::size_t row = 0; row < year.times_s.size(); ++row) {
        const double local_s = year.times_s[row] + offset_s;
        if (local_s > period.start_local_s - kHour_s && local_s < period.end_local_s + kHour_s)
            rows +=
                fmt::format("{}{},{},{}\n", formatDateTime(local_s), offset,
                            cell(year.find(Measurand::Temperature), row), cell(year.find(Measurand::WindSpeed), row));
    }
    return rows;
}

/// Meteostat has a file for each station and year of UTC. Their columns differ, so they are read and joined.
std::string meteostatFile(const Place& station, const WeatherRequest& request, WebClient& web) {
    const Period period = periodOf(request);
    const std::shared_ptr<const TimeZone> zone = TimeZone::find(station.time_zone);
    const double offset_s = zone ? zone->standardOffset_s(period.start_local_s)
                                 : solarZoneOffset_h(station.location.longitude_deg) * kHour_s;
    const int last_year = std::min(dateAt(period.end_local_s - offset_s).year, todayInUtc().year());
    std::string rows;
    for (int year = dateAt(period.start_local_s - offset_s).year; year <= last_year; ++year) {
        try {
            web.get({ui::kMeteostatHost, ui::qtText(fmt::format("/hourly/{}/{}.csv.gz", year, station.station)),
                     freshFromFor({year, 12, 31}), fmt::format("Downloading {} from Meteostat", year)},
                    [&](const std::string& text) { rows += meteostatRows(importReply(text), period, offset_s); });
        } catch (const DownloadError& error) {
            if (error.httpStatus() != 404)
                throw;
            if (year >= request.from.year && year <= request.to.year) // else it would only add the edge's few hours
                throw InputError(fmt::format("Meteostat has no file of {} for {} (HTTP 404); try other dates, another "
                                             "station or Open-Meteo",
                                             year, station.name),
                                 request.station.empty() ? "place" : "station");
        }
    }
    if (rows.empty())
        throw InputError(fmt::format("the files of {} hold no rows for these dates", station.name), "from");
    return fmt::format("# {} Station {}.\ntime,temperature (C),wind speed (m/s)\n{}",
                       creditFor(WeatherService::Meteostat), station.station, rows);
}

std::vector<std::string> notesOn(const ImportedData& data, Period wanted) {
    std::vector<std::string> notes;
    const Period extent = data.main_track->extent();
    if (extent.start_local_s > wanted.start_local_s + kLongestFilledGap_s ||
        extent.end_local_s < wanted.end_local_s - kLongestFilledGap_s)
        notes.push_back(fmt::format("The service has temperatures only from {} to {}.",
                                    formatDateTime(extent.start_local_s), formatDateTime(extent.end_local_s)));
    if (const Period* gap = data.main_track->longGapIn(wanted))
        notes.push_back(fmt::format("Temperatures are missing from {} to {}.", formatDateTime(gap->start_local_s),
                                    formatDateTime(gap->end_local_s)));
    if (!data.sunlight)
        notes.emplace_back("The file has no solar radiation.");
    return notes;
}

} // namespace

DownloadedWeather downloadWeather(const WeatherRequest& request, const DownloadSettings& settings,
                                  const std::stop_token& stop, const DownloadProgress& progress) {
    checkRequest(request);
    std::string program = "thermocline";
    std::array<char*, 2> arguments{program.data(), nullptr};
    int argument_count = 1;
    std::optional<QCoreApplication> application; // the command line has none, and networking needs one
    if (QCoreApplication::instance() == nullptr)
        application.emplace(argument_count, arguments.data());

    WebClient web(settings, stop, progress);
    const bool is_meteostat = request.service == WeatherService::Meteostat;
    ui::Place place =
        request.station.empty() ? ui::findPlace(request.place, web) : ui::findStation(request.station, web);
    if (is_meteostat && place.station.empty())
        place = ui::nearestStation(place, qtDate(request.from), qtDate(request.to), web);
    std::string text = is_meteostat ? meteostatFile(place, request, web) : openMeteoFile(place, request, web);
    const ImportedData data = importDataText(text, {.path = "the download"}, DataKind::Weather);
    return {.text = std::move(text),
            .extension = is_meteostat ? "csv" : "json",
            .place = place.name,
            .location = place.location,
            .credit = creditFor(request.service),
            .rows = data.rows,
            .is_from_cache = !web.hasUsedNetwork(),
            .notes = notesOn(data, periodOf(request))};
}

std::string creditFor(WeatherService service) {
    return service == WeatherService::Meteostat ? "Data by Meteostat (meteostat.net) and its providers under CC BY 4.0."
                                                : "Weather data by Open-Meteo.com under CC BY 4.0.";
}

Date parseDownloadDate(std::string_view text, const std::string& field) {
    const QDate date = QDate::fromString(ui::qtText(trimmed(text)), "yyyy-M-d");
    if (!date.isValid())
        throw InputError(inQuotes(text) + " is not a date; give one such as 2023-01-31", field);
    return {date.year(), date.month(), date.day()};
}

} // namespace thermocline
