#include "core/study/calibrate/log_weather.h"

#include "core/base/text.h"
#include "core/climate/synthetic_weather.h"
#include "core/io/inputs/import_context.h"
#include "core/io/inputs/site_clock.h"
#include "core/model/sun.h"
#include "core/series/track.h"
#include "core/study/calibrate/statistics.h"
#include "core/study/home/home_devices.h"

#include <fmt/format.h>

namespace thermocline::calibration {
namespace {

class LoggedSource final : public Signal::Source {
public:
    explicit LoggedSource(Track track) : m_track(std::move(track)) {}
    [[nodiscard]] Signal::Piece pieceAt(double local_s) const override { return m_track.pieceAt(local_s); }

private:
    Track m_track;
};

/// `values` has no gaps. It is read as a weather file of the same rows would be.
Signal signalOnRows(const MeasuredLog& log, const std::vector<double>& values, RowSampling::Shape shape) {
    std::vector<double> times_s;
    for (std::size_t row = 0; row < log.rows(); ++row)
        times_s.push_back(log.rowStart_local_s(row));
    return Signal(
        std::make_shared<const LoggedSource>(Track(times_s, values, {.shape = shape, .lone_step_s = log.step_s})));
}

std::vector<double> bridged(std::vector<double> values) {
    auto before = std::ranges::find_if(values, isKnown);
    std::fill(values.begin(), before, *before);
    for (auto after = before; after != values.end(); ++after) {
        if (!isKnown(*after))
            continue;
        for (auto gap = before + 1; gap < after; ++gap)
            *gap = std::lerp(*before, *after, static_cast<double>(gap - before) / static_cast<double>(after - before));
        before = after;
    }
    std::fill(before + 1, values.end(), *before);
    return values;
}

/// The log's sun, and the weather's own where the log has none.
Sunlight loggedSunlight(const MeasuredLog& log, const Weather& weather) {
    std::vector<double> global_w_m2;
    std::vector<double> direct_w_m2;
    std::vector<double> diffuse_w_m2;
    for (std::size_t row = 0; row < log.rows(); ++row) {
        const double from_s = log.rowStart_local_s(row);
        const double to_s = from_s + log.step_s;
        SunlightParts parts;
        if (isKnown(log.sun_w_m2[row])) {
            const double global = global_w_m2.emplace_back(std::max(0.0, log.sun_w_m2[row]));
            const double cos_zenith = meanCosZenith(weather.location.value(), weather.utc_offset_h, from_s, to_s);
            const double above_w_m2 = extraterrestrialIrradiance_w_m2(from_s);
            parts = isKnown(log.diffuse_sun_w_m2[row])
                        ? partsFromDiffuse(global, std::clamp(log.diffuse_sun_w_m2[row], 0.0, global), cos_zenith,
                                           above_w_m2)
                        : splitGlobalIrradiance(global, cos_zenith, above_w_m2);
        } else {
            global_w_m2.push_back(weather.sunlight.value().global_horizontal_w_m2.mean(from_s, to_s));
            parts = {weather.sunlight.value().direct_normal_w_m2.mean(from_s, to_s),
                     weather.sunlight.value().diffuse_horizontal_w_m2.mean(from_s, to_s)};
        }
        direct_w_m2.push_back(parts.direct_normal_w_m2);
        diffuse_w_m2.push_back(parts.diffuse_horizontal_w_m2);
    }
    constexpr auto kHeld = RowSampling::Shape::Held;
    return {signalOnRows(log, global_w_m2, kHeld), signalOnRows(log, direct_w_m2, kHeld),
            signalOnRows(log, diffuse_w_m2, kHeld)};
}

Inputs inputsAtSite(Scenario metered, std::optional<double> utc_offset_h, InputLoader& loader) {
    const WeatherParams given = metered.weather;
    metered.weather.source = WeatherSource::Climate;
    Inputs inputs = loader.load(metered);
    Weather& weather = inputs.weather;
    if (given.source == WeatherSource::File && given.latitude_deg && given.longitude_deg)
        weather.location = Location{*given.latitude_deg, *given.longitude_deg};
    weather.utc_offset_h = utc_offset_h.value_or(weather.utc_offset_h);
    weather.sunlight = typicalSun(climateOf(given), weather.location.value(), weather.utc_offset_h);
    setWallClock(metered, inputs);
    return inputs;
}

/// Nothing unless the scenario's weather is a file of the very days of its period.
std::optional<ImportedData> fileOfItsDays(const Scenario& scenario) {
    if (scenario.weather.source != WeatherSource::File)
        return std::nullopt;
    ImportedData data =
        importDataFile(scenario.weather.file, DataKind::Weather, importContextOf(scenario, DataKind::Weather));
    const Period period = scenario.simulation.period();
    const Period extent = data.main_track->extent();
    const bool covers = extent.start_local_s <= period.start_local_s + kDay_s &&
                        extent.end_local_s >= period.end_local_s - kDay_s &&
                        data.main_track->longGapIn(period) == nullptr;
    return covers && !data.is_typical_year ? std::optional(std::move(data)) : std::nullopt;
}

/// As that of a log which was made by a run in this weather is.
bool isTemperatureOf(const MeasuredLog& log, const Weather& weather) {
    constexpr double kSame_k = 0.5;
    Mean squares;
    for (std::size_t row = 0; row < log.rows(); ++row)
        squares.add(square(log.outdoor_c[row] -
                           weather.outdoor_c.mean(log.rowStart_local_s(row), log.rowStart_local_s(row + 1))));
    return squares.value() < square(kSame_k);
}

/// Nothing if the scenario's weather is of other days than the log's.
std::optional<LogWeather> ownWeather(const MeasuredLog& log, const Scenario& metered, InputLoader& loader) {
    const std::optional<ImportedData> file = fileOfItsDays(metered);
    if (!file && metered.weather.source != WeatherSource::Climate)
        return std::nullopt;
    try {
        Inputs inputs = loader.load(metered);
        if (file || isTemperatureOf(log, inputs.weather))
            return LogWeather{std::move(inputs), !file || file->sunlight != nullptr};
    } catch (const InputError&) {
        if (!log.has(Logged::Outdoor))
            throw;
    }
    return std::nullopt;
}

} // namespace

Scenario meteredPartOf(const Scenario& scenario, Period period) {
    Scenario metered = withoutCar(scenario);
    metered.simulation.start = formatDateTime(period.start_local_s);
    metered.simulation.duration_h = period.duration_s() / kHour_s;
    metered.simulation.step_s.reset();
    metered.simulation.switching = Switching::Exact;
    metered.simulation.output_step_s = kHour_s;
    metered.building.initial_c.reset();
    metered.control.strategy = Strategy::Hysteresis;
    metered.backup = {};
    metered.pv = {};
    metered.battery = {};
    metered.household = {};
    metered.tariff = {};
    return metered;
}

Inputs typicalInputs(Scenario metered, InputLoader& loader) {
    return inputsAtSite(std::move(metered), std::nullopt, loader);
}

LogWeather weatherDuring(const MeasuredLog& log, const Scenario& metered, InputLoader& loader) {
    const std::optional<LogWeather> own = ownWeather(log, metered, loader);
    if (!own && !log.has(Logged::Outdoor))
        throw InputError(fmt::format("{} has no outdoor temperature, and the scenario's weather is no file that covers "
                                     "{} to {}; add a file of outdoor temperatures to the measured ones",
                                     printable(log.name), formatDate(log.start_local_s),
                                     formatDate(log.period().end_local_s - 1)));
    LogWeather found = own ? *own : LogWeather{inputsAtSite(metered, log.utc_offset_h, loader)};
    Weather& weather = found.inputs.weather;
    if (log.has(Logged::Outdoor))
        weather.outdoor_c = signalOnRows(log, bridged(log.outdoor_c), RowSampling::Shape::Interpolated);
    if (log.has(Logged::Sun) && log.step_s <= kHour_s) {
        weather.sunlight = loggedSunlight(log, weather);
        found.is_sun_known = true;
    }
    return found;
}

} // namespace thermocline::calibration
