#include "tests/measurements/calibration/monitored_homes.h"

#include "core/base/text.h"
#include "core/climate/climate.h"
#include "core/io/scenario/examples.h"
#include "core/io/scenario/scenario_file.h"
#include "core/io/scenario/settings.h"
#include "core/model/building/envelope.h"
#include "core/model/building/heating_circuit.h"
#include "core/sim/simulation.h"
#include "core/study/calibrate/certificate_replay.h"
#include "core/study/calibrate/degree_days.h"
#include "core/study/calibrate/errors.h"
#include "core/study/calibrate/log_weather.h"
#include "core/study/calibrate/starting_point.h"
#include "core/study/calibrate/statistics.h"
#include "core/text/read_text.h"
#include "tests/measurements/reference_table.h"
#include "tests/support/testing.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace thermocline::validation {
namespace {

using namespace calibration;

Scenario familyHomeWith(const std::vector<std::string>& assignments) {
    Scenario home = exampleScenario("family-home");
    home.heat_pump.pump_w = HeatPumpParams().pump_w; // nothing is known of the homes' pumps
    for (const std::string& assignment : assignments)
        applySettings(home, parseSetting(assignment), ".");
    return home;
}

Scenario describedIn(const Table& table, std::size_t row) {
    const auto text = [&](const char* heading) { return std::string(table.cell(row, table.choose(heading, {}))); };
    const auto number = [&](const char* heading) { return numbersOf(table, heading)[row]; };
    const bool is_placed = isKnown(number("latitude_deg"));
    const std::string generic = text("hp_type") == "Ground Source" ? "generic_ground" : "generic_air";
    Scenario home = familyHomeWith(
        {"weather.site=" +
             (is_placed ? nearestSite(number("latitude_deg"), number("longitude_deg")).key : "manchester"),
         "building.living_area_m2=" + text("floor_area"), "building.design_outdoor_c=" + text("design_temp"),
         "building.design_flow_c=" + text("flow_temp"), "heat_pump.size_kw=" + text("hp_output"),
         "heat_pump.unit=" + (text("thermocline_unit").empty() ? generic : text("thermocline_unit"))});
    BuildingParams& building = home.building;
    if (number("UFH") > 0)
        building.emitter = Emitter::Underfloor;
    if (number("cylinder_volume") > 0)
        home.tank.mass_kg = number("cylinder_volume");
    if (number("heat_loss") > 0) {
        const double scale = 1000 * number("heat_loss") / heatLoad_w(building, building.design_outdoor_c.value());
        for (double* loss : {&building.wall_u_w_m2k, &building.roof_u_w_m2k, &building.window_u_w_m2k,
                             &building.floor_u_w_m2k, &building.air_changes_per_h})
            *loss *= scale;
    }
    return home;
}

void blank(MeasuredLog& log, const std::function<bool(double local_s)>& is_blank) {
    for (int quantity = 0; quantity <= static_cast<int>(Logged::DiffuseSun); ++quantity)
        for (std::size_t row = 0; row < log.rows(); ++row)
            if (is_blank(log.rowStart_local_s(row)))
                log.series(static_cast<Logged>(quantity))[row] = kMissing;
}

/// Through a saved scenario and a weather file, as its user would. A gap holds the last temperature.
Series runOnOutdoorTemperature(const Scenario& fitted, const MeasuredLog& log) {
    std::string csv = "time,outdoor_c\n";
    double outdoor_c = *std::ranges::find_if(log.outdoor_c, isKnown);
    for (std::size_t row = 0; row < log.rows(); ++row) {
        outdoor_c = isKnown(log.outdoor_c[row]) ? log.outdoor_c[row] : outdoor_c;
        const double local_s = log.rowStart_local_s(row);
        csv += fmt::format("{},{:.2f}\n",
                           log.step_s < kDay_s ? formatDateTime(local_s - log.utc_offset_h.value() * kHour_s) + "Z"
                                               : formatDate(local_s),
                           outdoor_c);
    }
    testing::ScratchFolder folder;
    saveScenario(fitted, folder.path("fitted.json"));
    Scenario scenario = openScenario(textFromPath(folder.path("fitted.json"))).scenario;
    scenario.weather.source = WeatherSource::File;
    scenario.weather.file.path = textFromPath(folder.write("outdoor.csv", csv));
    scenario.simulation.start = formatDateTime(wholeDaysOf(log).start_local_s);
    scenario.simulation.duration_h = wholeDaysOf(log).duration_s() / kHour_s;
    scenario.simulation.output_step_s = kDay_s;
    return simulate(scenario, InputLoader().load(scenario)).series;
}

Errors errorsIn(const nlohmann::json& split) {
    const auto share = [&split](const char* key) { return split.at(key).get<double>() / 100; };
    return {share("elec_err_pct"), share("heat_err_pct"), share("spf_err_pct"), share("daily_elec_cvrmse_pct"),
            share("daily_heat_cvrmse_pct")};
}

} // namespace

std::vector<MonitoredHome> monitoredHomes(const std::filesystem::path& field) {
    const Table table = Table::read(field / "homes.csv");
    std::vector<MonitoredHome> homes;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        const std::string key = fmt::format("{}/hpm_{}", table.cell(row, 1), table.cell(row, 0));
        const double surveyed_kw = numbersOf(table, "heat_loss")[row];
        homes.push_back({key,
                         {field / (key + ".csv")},
                         describedIn(table, row),
                         !table.cell(row, table.choose("thermocline_unit", {})).empty(),
                         surveyed_kw > 0 ? 1000 * surveyed_kw : kMissing,
                         1000 * numbersOf(table, "measured_heat_loss")[row]});
    }
    MonitoredHome undescribed{
        "myvaillant", {}, familyHomeWith({"weather.site=manchester", "heat_pump.unit=generic_air"})};
    for (const auto& entry : std::filesystem::directory_iterator(field / "myvaillant"))
        undescribed.files.push_back(entry.path());
    std::ranges::sort(undescribed.files);
    homes.push_back(undescribed);
    return homes;
}

MeasuredLog logOf(const MonitoredHome& home, bool keeps_holidays) {
    LogRequest request = logRequestFor(home.described);
    for (const std::filesystem::path& file : home.files)
        request.files.emplace_back().path = textFromPath(file);
    request.keeps_holidays = keeps_holidays;
    return readMeasuredLog(request);
}

bool Prediction::isInStatedRange() const {
    const double measured_share = 1 / (1 + model.electricity);
    return measured_share >= fitted.next_year_share.low && measured_share <= fitted.next_year_share.high;
}

Prediction predict(const std::filesystem::path& field, const MonitoredHome& home, Split split) {
    const nlohmann::json baseline =
        nlohmann::json::parse(readTextFile(field / "baselines.json", 1 << 20)).at("homes").at(home.key);
    const double future_s = parseDateTime(baseline.at("forward").at("test").at(0).get<std::string>());
    const auto is_tested = [=](double local_s) {
        return split == Split::Past ? local_s >= future_s : dateAt(local_s).month % 2 == 0;
    };
    MeasuredLog seen = logOf(home, false);
    blank(seen, is_tested);
    Prediction prediction;
    prediction.fitted = calibrate(home.described, seen).value();

    const MeasuredLog whole = logOf(home, true);
    const Series series = runOnOutdoorTemperature(prediction.fitted.scenario, whole);
    const LoggedDays days = loggedDaysOf(whole);
    std::vector<ComparedDay> tested;
    for (std::size_t i = 0; i < days.size(); ++i) {
        if (!days[i].is_usable || !is_tested(days[i].start_local_s))
            continue;
        ComparedDay& day = tested.emplace_back();
        day.measured = {daily_kwh(days[i].electricity_w), daily_kwh(days[i].heat_w)};
        day.simulated = {daily_kwh(series.find(Channel::HeatPumpElectricity)->values[i]),
                         daily_kwh(series.find(Channel::HeatPumpHeat)->values[i])};
    }
    prediction.days = tested.size();
    prediction.model = errorsOver(tested, &ComparedDay::simulated);
    prediction.regression = errorsIn(baseline.at(split == Split::Past ? "forward" : "alternate_months"));
    return prediction;
}

Errors medianErrors(const std::vector<Prediction>& predictions, Errors Prediction::*errors) {
    Errors medians;
    for (double Errors::*error :
         {&Errors::electricity, &Errors::heat, &Errors::spf, &Errors::daily_electricity_cvrmse}) {
        std::vector<double> sizes;
        for (const Prediction& prediction : predictions)
            sizes.push_back(std::abs(prediction.*errors.*error));
        std::ranges::sort(sizes);
        medians.*error = (sizes[sizes.size() / 2] + sizes[(sizes.size() - 1) / 2]) / 2;
    }
    return medians;
}

Replay replayOn(const MonitoredHome& home) {
    const MeasuredLog log = logOf(home, false);
    const LoggedDays days = loggedDaysOf(log);
    const Scenario metered = meteredPartOf(home.described, wholeDaysOf(log));
    InputLoader loader;
    const bool has_flow = whatDaysTell(days).flow;
    const std::vector<CopAtLift> points =
        replayCertificate(metered, QuickHome(metered, weatherDuring(log, metered, loader).inputs), log, days, has_flow);
    return {has_flow, pooled(points), inBandsOfLift(points)};
}

TwinHouse fitTwinHouse(const std::filesystem::path& field, const std::string& house) {
    constexpr double kSeenDays = 27;
    const MonitoredHome twin{
        house,
        {field / "buildings" / fmt::format("twin_{}_exp1.csv", house)},
        familyHomeWith({"weather.site=munich", "building.form=bungalow", "building.living_area_m2=100",
                        "building.mass=heavy", "building.room_sensor=air", "building.internal_gains_w=0"})};
    const MeasuredLog log = logOf(twin, true);
    const Calibration whole = calibrate(twin.described, log).value();

    const auto dayOf = [&log](std::size_t row) { return (log.rowStart_local_s(row) - log.start_local_s) / kDay_s; };
    MeasuredLog early = log;
    for (std::size_t row = 0; row < log.rows(); ++row)
        early.room_c[row] = dayOf(row) < kSeenDays ? log.room_c[row] : kMissing;
    const std::vector<double> simulated_c = calibrate(twin.described, early).value().simulated.room_c;

    TwinHouse found{whole.parameters.front(), whole.held_out.model.room_rmse_k};
    Deviation late_k;
    for (std::size_t row = 0; row < log.rows(); ++row) {
        found.measured_c.add(dayOf(row), log.room_c[row]);
        found.simulated_c.add(dayOf(row), simulated_c[row]);
        if (dayOf(row) >= kSeenDays && isKnown(log.room_c[row]))
            late_k.add(simulated_c[row] - log.room_c[row]);
    }
    found.last_third_rmse_k = late_k.rms();
    return found;
}

} // namespace thermocline::validation
