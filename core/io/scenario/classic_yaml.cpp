#include "core/io/scenario/classic_yaml.h"

#include "core/base/near_words.h"
#include "core/base/text.h"

#include <boost/algorithm/string/replace.hpp>
#include <fmt/format.h>
#include <yaml-cpp/yaml.h>

#include <array>
#include <cmath>
#include <map>

namespace thermocline {
namespace {

constexpr auto kClassicKeys = std::to_array<std::string_view>({
    "building_properties.indoor_setpoint_temperature_K",
    "building_properties.roof_U_value",
    "building_properties.roof_area",
    "building_properties.wall_U_value",
    "building_properties.wall_area",
    "heat_pump.fixed_condenser_temperature_K",
    "heat_pump.heat_transfer_area",
    "heat_pump.off_temperature_threshold_K",
    "heat_pump.on_temperature_threshold_K",
    "heat_pump.overall_heat_transfer_coefficient",
    "hot_water_tank.heat_loss_coefficient",
    "hot_water_tank.mass_of_water",
    "hot_water_tank.specific_heat_capacity",
    "hot_water_tank.total_thermal_capacity",
    "initial_conditions.initial_tank_temperature_K",
    "simulation_parameters.time_points",
    "simulation_parameters.total_time_seconds",
});

/// The file's numbers by "section.key". Each is written bare or as the `value` beside a `comment`.
class ClassicInputs {
public:
    explicit ClassicInputs(const YAML::Node& root) {
        if (!root.IsMap())
            throw InputError("it is neither a scenario in JSON nor a classic inputs.yaml");
        for (const auto& section : root) {
            if (!section.second.IsMap())
                refuseKey(section.first, section.first.Scalar());
            for (const auto& entry : section.second)
                read(section.first.Scalar() + '.' + entry.first.Scalar(), entry.first, entry.second);
        }
    }

    [[nodiscard]] std::optional<double> find(std::string_view key) const {
        const auto found = m_values.find(key);
        return found == m_values.end() ? std::nullopt : std::optional(found->second);
    }

    [[nodiscard]] double number(std::string_view key) const {
        if (!find(key))
            throw InputError(fmt::format("{} is missing", key));
        return find(key).value();
    }

    /// Rounded, so that 293.15 K is exactly 20 °C.
    [[nodiscard]] double celsius(std::string_view key) const {
        constexpr double kColdest_k = 200;
        if (number(key) < kColdest_k)
            throw InputError(
                fmt::format("{}: {} is not a temperature in kelvin; add 273.15 to degrees Celsius", key, number(key)));
        return std::round((number(key) - kZeroCelsius_k) * 1e9) / 1e9;
    }

private:
    [[noreturn]] static void refuseKey(const YAML::Node& name, const std::string& key) {
        throw InputError(fmt::format("line {}: unknown key {} for a classic inputs.yaml; {}", name.Mark().line + 1,
                                     inQuotes(key), nearOrAllChoices(key, {kClassicKeys.begin(), kClassicKeys.end()})));
    }

    void read(const std::string& key, const YAML::Node& name, const YAML::Node& entry) {
        const auto* known = std::ranges::find(kClassicKeys, lowerCase(key), lowerCase);
        if (known == kClassicKeys.end())
            refuseKey(name, key);
        const YAML::Node value = entry.IsMap() ? entry["value"] : entry;
        const std::string text = value && value.IsScalar() ? value.Scalar() : "";
        const std::optional<double> parsed = parseTypedNumber(text);
        if (!parsed)
            throw InputError(fmt::format("line {}: {}: {} is not a number", name.Mark().line + 1, key, inQuotes(text)));
        if (!m_values.emplace(*known, *parsed).second)
            throw InputError(fmt::format("line {}: {} is given twice", name.Mark().line + 1, key));
    }

    std::map<std::string_view, double> m_values;
};

/// YAML takes only spaces for indentation, and the parser no lone carriage return.
std::string withPlainSpacing(std::string text) {
    for (const auto& [typed, plain] : {std::pair{"\r\n", "\n"}, {"\r", "\n"}, {"\t", "  "}, {"\u00a0", " "}})
        boost::replace_all(text, typed, plain);
    return text;
}

YAML::Node parseYaml(const std::string& text) {
    try {
        return YAML::Load(withPlainSpacing(text));
    } catch (const YAML::Exception& error) {
        throw InputError(fmt::format("line {}: it is neither a scenario in JSON nor valid YAML: {}",
                                     error.mark.line + 1, printable(error.msg)));
    }
}

std::vector<FieldMessage> notesOn(const ClassicInputs& inputs, double mass_kg) {
    std::vector<FieldMessage> notes{
        {"weather.source", "A classic inputs.yaml holds no weather or COP curve: unless set, they are a constant 8 °C "
                           "and the curve of the classic examples."}};
    const double capacity_j_k = mass_kg * kWaterHeatCapacity_j_kgk;
    const auto differs = [](std::optional<double> given, double used) {
        return given && std::abs(*given - used) > 1e-3 * used;
    };
    if (differs(inputs.find("hot_water_tank.specific_heat_capacity"), kWaterHeatCapacity_j_kgk) ||
        differs(inputs.find("hot_water_tank.total_thermal_capacity"), capacity_j_k))
        notes.push_back(
            {"tank.mass_kg", fmt::format("The file's specific_heat_capacity and total_thermal_capacity are not used: "
                                         "{:g} kg of water at 4186 J/kgK holds {:.0f} J/K.",
                                         mass_kg, capacity_j_k)});
    return notes;
}

} // namespace

OpenedScenario scenarioFromClassicYaml(const std::string& text) {
    const ClassicInputs inputs(parseYaml(text));
    Scenario scenario{.name = "Classic inputs"};
    scenario.building.setpoint_c = inputs.celsius("building_properties.indoor_setpoint_temperature_K");
    scenario.building.roof_u_w_m2k = inputs.number("building_properties.roof_U_value");
    scenario.building.roof_area_m2 = inputs.number("building_properties.roof_area");
    scenario.building.wall_u_w_m2k = inputs.number("building_properties.wall_U_value");
    scenario.building.wall_area_m2 = inputs.number("building_properties.wall_area");
    scenario.heat_pump.condenser_c = inputs.celsius("heat_pump.fixed_condenser_temperature_K");
    scenario.heat_pump.exchanger_area_m2 = inputs.number("heat_pump.heat_transfer_area");
    scenario.heat_pump.exchanger_u_w_m2k = inputs.number("heat_pump.overall_heat_transfer_coefficient");
    scenario.control.off_c = inputs.celsius("heat_pump.off_temperature_threshold_K");
    scenario.control.on_c = inputs.celsius("heat_pump.on_temperature_threshold_K");
    // The file's comment says W/K, but the paper multiplies it by the tank's area.
    scenario.tank.u_w_m2k = inputs.number("hot_water_tank.heat_loss_coefficient");
    scenario.tank.mass_kg = inputs.number("hot_water_tank.mass_of_water");
    scenario.tank.initial_c = inputs.celsius("initial_conditions.initial_tank_temperature_K");
    scenario.tank.surroundings = Surroundings::Outdoor;

    const double points = inputs.number("simulation_parameters.time_points");
    const double duration_s = inputs.number("simulation_parameters.total_time_seconds");
    if (points < 2 || points != std::floor(points))
        throw InputError(
            fmt::format("simulation_parameters.time_points: {} is not allowed; give a whole number from 2", points));
    scenario.simulation = {.start = "2023-10-30T00:00",
                           .duration_h = duration_s / kHour_s,
                           .step_s = duration_s / (points - 1), // the points include both ends
                           .switching = Switching::Step};
    return {SourceKind::ClassicYaml, scenario, notesOn(inputs, scenario.tank.mass_kg)};
}

} // namespace thermocline
