#include "tests/measurements/fleet_ranges.h"

#include "core/climate/climate.h"
#include "core/economics/likely_ranges.h"
#include "core/model/building/envelope.h"
#include "core/study/home/bill_match.h"
#include "core/study/home/new_home.h"
#include "tests/measurements/fleet_units.h"
#include "tests/measurements/reference_table.h"

#include <algorithm>
#include <map>

namespace thermocline::validation {
namespace {

class FleetRow {
public:
    FleetRow(const Table& table, std::size_t row) : m_table(table), m_row(row) {}

    [[nodiscard]] std::string text(std::string_view heading) const {
        return std::string(m_table.cell(m_row, m_table.choose(heading, {})));
    }
    [[nodiscard]] double number(std::string_view heading) const { return std::strtod(text(heading).c_str(), nullptr); }
    [[nodiscard]] double yearly(std::string_view heading) const {
        return number(heading) * 365 * kDay_s / number("combined_data_length");
    }
    /// A few owners gave watts.
    [[nodiscard]] double surveyed_w() const { return number("heat_loss") * (number("heat_loss") > 100 ? 1 : 1000); }

private:
    const Table& m_table;
    std::size_t m_row;
};

HomeDescription describedHome(const FleetRow& row, LossSource source) {
    static const std::map<std::string, std::string> kForms{{"Detached", "detached"},
                                                           {"Semi-detached", "semi_detached"},
                                                           {"End-terrace", "semi_detached"},
                                                           {"Mid-terrace", "mid_terrace"},
                                                           {"Bungalow", "bungalow"}};
    static const std::map<std::string, int> kMiddleYears{{"Pre-1900", 1880},
                                                         {"1900 to 1939", 1920},
                                                         {"1940 to 1982", 1961},
                                                         {"1983 to 2011", 1997},
                                                         {"2012 or newer", 2017}};
    HomeDescription home;
    home.site = nearestSite(row.number("latitude_deg"), row.number("longitude_deg")).key;
    home.form = kForms.at(row.text("property"));
    home.built_year = kMiddleYears.at(row.text("age"));
    home.living_area_m2 = row.number("floor_area");
    home.boiler_flow_c = row.number("flow_temp"); // so that the radiators suit it
    if (source == LossSource::Bill)
        home.fuel_kwh = row.yearly("combined_heat_kwh") / BoilerParams().efficiency;
    const std::optional<std::string> unit = catalogueUnitOf(row.text("hp_manufacturer"), row.text("hp_model"),
                                                            row.number("hp_output"), row.text("refrigerant"));
    const auto set = [&home](const char* path, const Value& value) {
        home.settings.push_back({&parameterAt(path), value});
    };
    set("heat_pump.unit", unit.value_or("generic_air"));
    set("heat_pump.size_kw", row.number("hp_output"));
    set("building.design_flow_c", row.number("flow_temp"));
    set("tank.mass_kg", row.number("cylinder_volume") >= 100 ? row.number("cylinder_volume") : 210);
    return home;
}

PredictedHome predictedHome(const FleetRow& row, LossSource source) {
    const HomeDescription home = describedHome(row, source);
    Scenario scenario = makeNewHome(home, {}, {.jobs = 1}).scenario;
    YearRuns runs({}, {}, 1);
    if (source == LossSource::Survey) {
        const double surveyed_w_k = row.surveyed_w() / (scenario.building.setpoint_c - row.number("design_temp"));
        scenario = BillMatch(home, scenario, runs).scaled(scenario, surveyed_w_k / heatLoss_w_k(scenario.building));
        scenario.building.emitter_dt50_kw.reset();
        scenario.added.edit<EvidenceParams>().loss_from = source;
    }
    const Summary year = runs.run(scenario);
    const LikelyRanges ranges = likelyRangesOf(scenario, year).value();
    const double measured_kwh = row.yearly("combined_elec_kwh");
    const double spf_ratio = row.number("combined_cop") / amountOf(year, Figure::SpfHeatPump);
    return {static_cast<int>(row.number("id")),
            measured_kwh / amountOf(year, Figure::HeatingElectricity),
            row.yearly("combined_heat_kwh") /
                (amountOf(year, Figure::HeatPumpHeat) + amountOf(year, Figure::BackupHeat)),
            spf_ratio,
            ranges.electricity_kwh.contains(measured_kwh),
            ranges.spf.contains(spf_ratio * amountOf(year, Figure::SpfSystem))};
}

} // namespace

double FleetPrediction::shareInRange(bool PredictedHome::*held) const {
    return static_cast<double>(std::ranges::count(homes, true, held)) / static_cast<double>(homes.size());
}

double FleetPrediction::median(double PredictedHome::*ratio) const {
    std::vector<PredictedHome> sorted = homes;
    std::ranges::sort(sorted, {}, ratio);
    return sorted.at(sorted.size() / 2).*ratio;
}

FleetPrediction predictFleet(const std::filesystem::path& reference, LossSource source) {
    const Table table = Table::read(reference / "field/fleet.csv");
    FleetPrediction fleet;
    const auto task = [&](std::size_t index, const std::stop_token& /*stop*/) -> Delivery {
        const FleetRow row(table, index);
        if (row.number("in_baseline") != 1 || !kHomeArea_m2.contains(row.number("floor_area")) ||
            (source == LossSource::Survey && row.surveyed_w() <= 0))
            return {};
        try {
            return [&fleet, home = predictedHome(row, source)] { fleet.homes.push_back(home); };
        } catch (const InputError& error) {
            if (error.fieldPath() != "fuel_kwh")
                throw;
            return [&fleet] { ++fleet.refused; };
        }
    };
    runInOrder(table.rowCount(), task, {});
    return fleet;
}

} // namespace thermocline::validation
