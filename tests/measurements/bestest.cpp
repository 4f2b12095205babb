#include "tests/measurements/bestest.h"

#include "core/base/text.h"
#include "core/model/building/dynamic_building.h"
#include "core/results/figures.h"
#include "tests/measurements/reference_table.h"
#include "tests/support/scenarios.h"

#include <array>

namespace thermocline::validation {
namespace {

constexpr std::array kBestestPrograms{"bsimac", "cse", "dest", "energyplus", "esp_r", "trnsys"};
constexpr int kWarmUpDays = 31;

struct Layer {
    double thickness_m;
    double conductivity_w_mk;
};

/// ISO 6946, with its inner resistance of 0.13 m²K/W for a wall, 0.10 for a roof and 0.17 for a floor.
double transmittance_w_m2k(double inner_m2k_w, std::initializer_list<Layer> layers) {
    double resistance_m2k_w = inner_m2k_w + 0.04;
    for (const Layer& layer : layers)
        resistance_m2k_w += layer.thickness_m / layer.conductivity_w_mk;
    return 1 / resistance_m2k_w;
}

/// The layers, the glazing's gap of 5.208 W/m²K and its g-value are the test's own. The heat capacities are those of
/// the ISO 13790 version in the Modelica Buildings library, and the floor's share of them is that of its inner layer.
BuildingParams bestestRoom(BestestCase which, BestestHeating heating) {
    const bool is_light = which == BestestCase::Light;
    const double floor_kj_m2k = is_light ? 0.025 * 650 * 1.2 : 0.080 * 1400 * 1.0;
    BuildingParams room{.model = BuildingModel::Dynamic,
                        .wall_area_m2 = 63.6,
                        .wall_u_w_m2k = is_light
                                            ? transmittance_w_m2k(0.13, {{0.009, 0.14}, {0.066, 0.04}, {0.012, 0.16}})
                                            : transmittance_w_m2k(0.13, {{0.009, 0.14}, {0.0615, 0.04}, {0.1, 0.51}}),
                        .roof_area_m2 = 48,
                        .roof_u_w_m2k = transmittance_w_m2k(0.10, {{0.019, 0.14}, {0.1118, 0.04}, {0.010, 0.16}}),
                        .window_area_m2 = 12,
                        .window_u_w_m2k = transmittance_w_m2k(0.13, {{2 * 0.003048, 1}, {0.012, 0.012 * 5.208}}),
                        .floor_area_m2 = 48,
                        .floor_u_w_m2k = is_light ? transmittance_w_m2k(0.17, {{1.003, 0.04}, {0.025, 0.14}})
                                                  : transmittance_w_m2k(0.17, {{1.007, 0.04}, {0.08, 1.13}}),
                        .volume_m3 = 129.6,
                        .air_changes_per_h = 0.414,
                        .internal_gains_w = 200,
                        .living_area_m2 = 48,
                        .fabric_kj_m2k = (is_light ? 42.167 : 307.75) - floor_kj_m2k,
                        .floor_kj_m2k = floor_kj_m2k,
                        .window_shares = {1, 0, 0, 0},
                        .window_g = 0.769,
                        .window_clear_share = 1,
                        .wall_absorptance = 0.6,
                        .airing_changes_per_h = 0};
    if (heating == BestestHeating::AsPrescribed) {
        room.room_sensor = RoomSensor::Air;
        room.radiant_share = 0;
    }
    return room;
}

struct RoomHour {
    double heating_kw = 0;
    double cooling_kw = 0;
    double air_c = 0;
};

/// The test's plant has no limit and no band. Here the heating's valve opens from 20 °C, and it and the fan coils are
/// so large that the room stays within about 0.1 K of 20 and 27 °C.
void fitPlant(Scenario& scenario, BestestPlant plant) {
    BuildingParams& room = scenario.building;
    room.setpoint_c = 20 - DynamicBuilding::kValveBand_k / 2;
    room.emitter_kw = plant == BestestPlant::Fitted ? 40 : 0;
    room.min_flow_c = room.design_flow_c;
    room.heating_limit_c = 60;
    if (plant == BestestPlant::Fitted)
        scenario = testing::with(scenario, {"cooling.emitter=fan_coils", "cooling.fan_coils_kw=20",
                                            "cooling.size_kw=20", "cooling.setpoint_c=27.05", "cooling.band_k=0.1",
                                            "cooling.above_outdoor_c=-70", "cooling.changeover_h=0"});
}

void addHour(BestestYear& year, const RoomHour& hour, int hour_of_year) {
    year.heating_mwh += hour.heating_kw / 1000;
    year.cooling_mwh += hour.cooling_kw / 1000;
    year.peak_heating_kw = std::max(year.peak_heating_kw, hour.heating_kw);
    year.peak_cooling_kw = std::max(year.peak_cooling_kw, hour.cooling_kw);
    year.max_c = std::max(year.max_c, hour.air_c);
    year.min_c = std::min(year.min_c, hour.air_c);
    year.mean_c += hour.air_c / 8760;
    if (hour_of_year / 24 == 31) {
        year.february_load_kw.add(hour_of_year % 24 + 1, hour.heating_kw - hour.cooling_kw);
        year.february_c.add(hour_of_year % 24 + 1, hour.air_c);
    }
}

} // namespace

BestestYear runBestest(const std::filesystem::path& reference, BestestCase which, BestestPlant plant,
                       BestestHeating heating) {
    constexpr std::size_t kRowsAnHour = 12;
    Scenario scenario = testing::example(
        "family-home",
        {"weather.source=file", "weather.path=" + textFromPath(reference / "USA_CO_Denver.Intl.AP.725650_TMY3.epw"),
         "hot_water.model=none", "tank.model=mixed", "tank.layout=single", "tank.u_w_m2k=0", "backup.power_kw=0",
         "heat_pump.unit=generic_air", "heat_pump.size_kw=20", "control.min_run_s=0", "control.min_rest_s=0"});
    scenario.simulation = {.start = "2022-12-01T00:00", .duration_h = 24 * (kWarmUpDays + 365)};
    scenario.simulation.output_step_s = kHour_s / kRowsAnHour;
    scenario.building = bestestRoom(which, heating);
    fitPlant(scenario, plant);
    const Result result = testing::run(scenario);
    const std::vector<double> heating_w = testing::column(result, Channel::SpaceHeat);
    const std::vector<double> air_c = testing::column(result, Channel::Room);
    const std::vector<double> cooling_w = plant == BestestPlant::Fitted
                                              ? testing::column(result, specOf(Figure::Cooling).route.value().channel)
                                              : std::vector<double>(air_c.size());

    BestestYear year;
    for (int hour_of_year = 0; hour_of_year < 8760; ++hour_of_year) {
        RoomHour hour;
        const std::size_t first = kRowsAnHour * static_cast<std::size_t>(24 * kWarmUpDays + hour_of_year);
        for (std::size_t row = first; row < first + kRowsAnHour; ++row) {
            hour.heating_kw += heating_w.at(row) / 1000 / kRowsAnHour;
            hour.cooling_kw += cooling_w.at(row) / 1000 / kRowsAnHour;
            hour.air_c += (air_c.at(row - 1) + air_c.at(row)) / 2 / kRowsAnHour;
        }
        addHour(year, hour, hour_of_year);
    }
    return year;
}

BestestRange bestestRange(const std::filesystem::path& reference, std::string_view name, std::string_view quantity) {
    Table table = Table::read(reference / "bestest-annual.csv");
    table.keepRowsWith(0, name);
    table.keepRowsWith(1, quantity);
    std::vector<double> results;
    results.reserve(kBestestPrograms.size());
    for (const char* program : kBestestPrograms)
        results.push_back(numbersOf(table, program).at(0));
    return {std::ranges::min(results), std::ranges::max(results), numbersOf(table, "accept_low").at(0),
            numbersOf(table, "accept_high").at(0)};
}

std::vector<Trace> bestestFebruary(const std::filesystem::path& reference, std::string_view name) {
    Table table = Table::read(reference / "bestest-feb1.csv");
    table.keepRowsWith(0, name);
    std::vector<Trace> traces;
    traces.reserve(kBestestPrograms.size());
    for (const char* program : kBestestPrograms)
        traces.push_back({numbersOf(table, "hour"), numbersOf(table, program)});
    return traces;
}

} // namespace thermocline::validation
