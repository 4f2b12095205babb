#include "app/commands/command.h"
#include "app/commands/console.h"
#include "app/commands/output_files.h"
#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/io/scenario/value_json.h"
#include "ui/download/weather_download.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <memory>

namespace thermocline {
namespace {

struct WeatherArguments {
    std::optional<std::string> service;
    std::optional<std::string> place;
    std::optional<std::string> station;
    std::string from;
    std::string to;
    std::string out;
    std::optional<std::string> base_url;
    std::optional<std::string> cache;
    std::optional<std::string> timeout_s;
    bool refresh = false;
};

WeatherService serviceOf(const WeatherArguments& arguments) {
    const std::string name = lowerCase(arguments.service.value_or(arguments.station ? "meteostat" : "open-meteo"));
    if (name != "meteostat" && name != "open-meteo")
        throw InputError(inQuotes(name) + " is not allowed; give open-meteo or meteostat", "service");
    return name == "meteostat" ? WeatherService::Meteostat : WeatherService::OpenMeteo;
}

DownloadedWeather downloadAsAsked(const WeatherArguments& arguments) {
    DownloadSettings settings{arguments.base_url.value_or(""), pathFromText(arguments.cache.value_or("")),
                              arguments.refresh};
    if (arguments.timeout_s)
        settings.patience = std::chrono::milliseconds(
            static_cast<int>(1000 * numberArgument("--timeout-s", *arguments.timeout_s, 0.1, 3600)));
    try {
        return downloadWeather({serviceOf(arguments), arguments.place.value_or(""), arguments.station.value_or(""),
                                parseDownloadDate(arguments.from, "from"), parseDownloadDate(arguments.to, "to")},
                               settings, {}, [](const std::string& activity) { printMessage("progress", activity); });
    } catch (const InputError& error) {
        std::string flag = error.fieldPath();
        std::ranges::replace(flag, '_', '-');
        throw InputError("--" + flag + ": " + error.what());
    }
}

void downloadToFile(const WeatherArguments& arguments) {
    const DownloadedWeather weather = downloadAsAsked(arguments);
    OutputFiles files;
    files.add(arguments.out, weather.text);
    files.commit();
    for (const std::string& note : weather.notes)
        printMessage("warning", note);
    if (arguments.out != "-")
        printOutput(jsonText({{"path", printable(arguments.out)},
                              {"place", weather.place},
                              {"latitude_deg", weather.location.latitude_deg},
                              {"longitude_deg", weather.location.longitude_deg},
                              {"rows", weather.rows},
                              {"cached", weather.is_from_cache},
                              {"credit", weather.credit}}));
}

} // namespace

Subcommand weatherCommand() {
    const auto given = std::make_shared<WeatherArguments>();
    return {"weather",
            "Downloads hourly weather from Open-Meteo or Meteostat to a file",
            {{"--place", "TEXT", "A name, a built-in site, or LATITUDE,LONGITUDE", &given->place},
             {"--station", "ID", "A Meteostat station, in place of --place", &given->station},
             {"--from", "DATE", "The first day, as YYYY-MM-DD", &given->from},
             {"--to", "DATE", "The last day, included", &given->to},
             {"--out", "FILE", "JSON from Open-Meteo, CSV from Meteostat; - for standard output", &given->out},
             {"--service", "NAME", "open-meteo or meteostat; open-meteo unless --station is given", &given->service},
             {"--base-url", "URL", std::string("Another server to ask; also set by ") + kWeatherUrlVariable,
              &given->base_url},
             {"--cache", "FOLDER", "Where replies are kept; the user's cache folder unless given", &given->cache},
             {"--timeout-s", "S", "The longest silence of the server; 30 unless given", &given->timeout_s},
             {"--refresh", "", "Ask again even if the reply is cached", &given->refresh}},
            [given] { downloadToFile(*given); },
            false};
}

} // namespace thermocline
