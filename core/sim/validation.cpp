#include "core/sim/validation.h"

#include "core/base/cylinder.h"
#include "core/base/limits.h"
#include "core/base/near_words.h"
#include "core/base/text.h"
#include "core/climate/climate.h"
#include "core/clock/time_zone.h"
#include "core/devices/devices.h"
#include "core/model/cop_fit.h"
#include "core/model/heat_pump/heat_pump.h"
#include "core/model/tank/tank_loads.h"
#include "core/parameters/value_text.h"

#include <fmt/format.h>

namespace thermocline {
namespace {

using Problems = std::vector<FieldMessage>;

/// Runs `action` and files the InputError it throws, if any, under `path`.
template <class Action>
void checkThat(const std::string& path, Problems& problems, Action action) {
    try {
        action();
    } catch (const InputError& error) {
        problems.push_back({error.fieldPath().empty() ? path : error.fieldPath(), error.what()});
    }
}

/// With its unit where it may be shown in another.
std::string refusedNumber(double number, Quantity quantity) {
    return withUnit(number, shownUnitOf(quantity, Units::Us).converts() ? symbolOf(quantity) : "");
}

void checkCells(const Parameter& parameter, const TableRows& rows, Problems& problems) {
    for (std::size_t row = 0; row < rows.size(); ++row) {
        for (std::size_t i = 0; i < parameter.columns.size(); ++i) {
            const TableColumn& column = parameter.columns[i];
            if (column.range.contains(rows[row][i]))
                continue;
            problems.push_back({parameter.path, fmt::format("row {}: {} is not allowed for {}; give a number from {}",
                                                            row + 1, refusedNumber(rows[row][i], column.quantity),
                                                            column.key, describeRange(column.range, column.quantity))});
            return;
        }
    }
}

void checkField(const Parameter& parameter, const Scenario& scenario, Problems& problems) {
    const Value value = parameter.get(scenario);
    if (const auto* number = std::get_if<double>(&value)) {
        if (!parameter.range.contains(*number) && applies(parameter, scenario))
            problems.push_back(
                {parameter.path, notAllowedMessage(parameter, refusedNumber(*number, parameter.quantity))});
    } else if (const auto* rows = std::get_if<TableRows>(&value)) {
        if (!rows->empty() && applies(parameter, scenario))
            checkCells(parameter, *rows, problems);
    } else if (parameter.kind == ValueKind::DateTime) {
        checkThat(parameter.path, problems, [&] { parseDateTime(std::get<std::string>(value)); });
    } else if (parameter.kind == ValueKind::File && std::get<std::string>(value).empty() &&
               applies(parameter, scenario)) {
        problems.push_back({parameter.path, "no file is named; give a file's path"});
    }
}

void checkLimits(const SimulationParams& simulation, Problems& problems) {
    const double duration_s = simulation.duration_h * kHour_s;
    if (duration_s / simulation.longestStep_s() > kMaxSteps)
        problems.push_back({"simulation.step_s",
                            fmt::format("{} s over {} h makes {:.0f} million steps; the limit is 200 million steps",
                                        simulation.longestStep_s(), simulation.duration_h,
                                        duration_s / simulation.longestStep_s() / 1e6)});
    if (simulation.output_step_s && duration_s / *simulation.output_step_s > kMaxSeriesRows)
        problems.push_back(
            {"simulation.output_step_s",
             fmt::format("{} s over {} h makes {:.0f} rows; the limit is 2 million rows", *simulation.output_step_s,
                         simulation.duration_h, duration_s / *simulation.output_step_s)});
}

void checkTimeZone(const std::string& name, Problems& problems) {
    if (name.empty() || lowerCase(name) == kSiteZone || TimeZone::find(name))
        return;
    const std::vector<std::string_view> nearest = nearWords(name, TimeZone::names());
    problems.push_back({"simulation.time_zone",
                        fmt::format("{} is not a time zone; give one such as \"{}\", \"site\" for the built-in site's "
                                    "own, or nothing for standard time",
                                    inQuotes(name), nearest.empty() ? "Europe/Berlin" : nearest.front())});
}

/// Where both fields apply, the first must be below the second.
struct Ordering {
    const char* lower;
    const char* upper;
    bool may_be_equal;
};

constexpr auto kOrderings = std::to_array<Ordering>({
    {"control.on_c", "control.off_c", false},
    {"control.on_c", "control.mpc.store_limit_c", false},
    {"hot_water.flow_min_kg_s", "hot_water.flow_max_kg_s", true},
    {"hot_water.inlet_c", "hot_water.tap_c", false},
    {"hot_water.inlet_c", "hot_water.minimum_c", false},
    {"heat_pump.cop.data_min_c", "heat_pump.cop.data_max_c", true},
    {"control.mpc.replan_h", "control.mpc.horizon_h", true},
    {"control.heating_on_k", "control.heating_off_k", false},
    {"building.setpoint_c", "building.design_flow_c", false},
    {"building.design_outdoor_c", "building.setpoint_c", false},
    {"tank.inlet_height", "tank.outlet_height", false},
    {"tank.zone.bottom", "tank.zone.top", true},
    {"tank.zone.bottom", "tank.zone.sensor", true},
    {"tank.zone.heater", "tank.zone.sensor", true},
    {"tank.upper_zone.bottom", "tank.upper_zone.top", true},
    {"tank.upper_zone.bottom", "tank.upper_zone.sensor", true},
    {"tank.upper_zone.heater", "tank.upper_zone.sensor", true},
    {"tank.lower_zone.bottom", "tank.lower_zone.top", true},
    {"tank.lower_zone.bottom", "tank.lower_zone.sensor", true},
    {"tank.lower_zone.heater", "tank.lower_zone.sensor", true},
    {"tank.lower_zone.sensor", "tank.upper_zone.sensor", true},
});

void checkOrdering(const Ordering& ordering, const Scenario& scenario, Problems& problems) {
    const Parameter& lower = parameterAt(ordering.lower);
    const Parameter& upper = parameterAt(ordering.upper);
    const Value low = lower.get(scenario);
    const Value high = upper.get(scenario);
    if (!std::holds_alternative<double>(low) || !std::holds_alternative<double>(high))
        return;
    if (low < high || (ordering.may_be_equal && low == high) || !applies(lower, scenario) || !applies(upper, scenario))
        return;
    problems.push_back({lower.path, fmt::format("{} must {} {}, which is {}", describeValue(lower, low),
                                                ordering.may_be_equal ? "not be above" : "be below", upper.path,
                                                describeValue(upper, high))});
}

bool isInUse(const char* path, const Scenario& scenario) {
    return applies(parameterAt(path), scenario);
}

void checkTimer(const Scenario& scenario, Problems& problems) {
    const std::vector<TimerPeriod>& timer = scenario.control.timer;
    for (std::size_t row = 0; row < timer.size() && isInUse("control.timer", scenario); ++row)
        if (timer[row].on_c >= timer[row].off_c)
            problems.push_back({"control.timer", fmt::format("row {}: on_c, {} °C, must be below off_c, which is {} °C",
                                                             row + 1, timer[row].on_c, timer[row].off_c)});
}

void checkComponents(const Scenario& scenario, Problems& problems) {
    if (isInUse("heat_pump.cop.points", scenario))
        checkThat("heat_pump.cop.points", problems, [&] { copCurveOf(scenario.heat_pump.cop); });
    for (FieldMessage& problem : heatPumpProblems(scenario.heat_pump))
        problems.push_back(std::move(problem));

    const double area_m2 = Cylinder::holding(scenario.tank.mass_kg, scenario.tank.height_to_radius).area_m2();
    if (scenario.tank.subtract_condenser_area && scenario.heat_pump.exchanger_area_m2 > area_m2 &&
        isInUse("tank.subtract_condenser_area", scenario))
        problems.push_back(
            {"tank.subtract_condenser_area",
             fmt::format("heat_pump.exchanger_area_m2, {} m², is more than the tank's whole surface of {:.2f} m²",
                         scenario.heat_pump.exchanger_area_m2, area_m2)});

    const WeatherParams& weather = scenario.weather;
    if (isInUse("weather.site", scenario))
        checkThat("weather.site", problems, [&] { climateOf(weather); });
    if (weather.latitude_deg.has_value() != weather.longitude_deg.has_value() &&
        isInUse("weather.latitude_deg", scenario))
        problems.push_back({weather.latitude_deg ? "weather.longitude_deg" : "weather.latitude_deg",
                            "give both the latitude and the longitude, or neither"});
}

void checkPlant(const Scenario& scenario, Problems& problems) {
    const ChargeScale scale = ChargeScale::of(scenario);
    if (scale.empty_c >= scale.full_c &&
        (scenario.tank.model == TankModel::Curves || scenario.tank.full_c || scenario.tank.empty_c))
        problems.push_back(
            {"tank.full_c", fmt::format("a full tank, at {} °C, must be warmer than an empty one, at {} °C",
                                        scale.full_c, scale.empty_c)});
    if (scenario.tank.surroundings == Surroundings::House && scenario.building.model == BuildingModel::None)
        problems.push_back(
            {"tank.surroundings", "there are no heated rooms to stand in, since building.model is none"});
}

void checkStoreLimit(const Scenario& scenario, const char* path, double limit_c, Problems& problems) {
    if (!problems.empty() || !isInUse(path, scenario))
        return;
    const double highest_c = HeatPump(scenario.heat_pump).highestFlow_c();
    const bool is_fixed = scenario.heat_pump.model == HeatPumpModel::FixedCondenser;
    if (limit_c > highest_c)
        problems.push_back(
            {path, fmt::format("{} °C is above what the heat pump can reach: {} is {} °C", limit_c,
                               is_fixed ? "heat_pump.condenser_c" : "heat_pump.highest_flow_c", highest_c)});
}

void checkStrategy(const Scenario& scenario, Problems& problems) {
    constexpr int kMostPlanSteps = 400;
    const ControlParams& control = scenario.control;
    checkStoreLimit(scenario, "control.pv_shift.store_limit_c", control.pv_shift.store_limit_c, problems);
    if (control.mpc.store_limit_c)
        checkStoreLimit(scenario, "control.mpc.store_limit_c", *control.mpc.store_limit_c, problems);
    if (control.strategy == Strategy::Mpc && control.mpc.steps() > kMostPlanSteps)
        problems.push_back(
            {"control.mpc.horizon_h",
             fmt::format("{} h in steps of {} s (control.mpc.step_s) makes {} steps; the limit is {}",
                         control.mpc.horizon_h, control.mpc.step_s, control.mpc.steps(), kMostPlanSteps)});
    if (control.strategy == Strategy::PeakShave && scenario.battery.capacity_kwh == 0)
        problems.push_back(
            {"battery.capacity_kwh", "0 is not allowed: control.strategy is peak_shave, which needs a battery"});
}

} // namespace

std::vector<FieldMessage> validate(const Scenario& scenario) {
    Problems problems;
    for (const Parameter& parameter : parameters())
        if (!parameter.is_preset)
            checkField(parameter, scenario, problems);
    if (!problems.empty())
        return problems; // the rules below take each field's range for granted

    checkLimits(scenario.simulation, problems);
    checkTimeZone(scenario.simulation.time_zone, problems);
    for (const Ordering& ordering : kOrderings)
        checkOrdering(ordering, scenario, problems);
    checkTimer(scenario, problems);
    checkComponents(scenario, problems);
    checkPlant(scenario, problems);
    checkStrategy(scenario, problems);
    for (const DeviceSpec& device : devices())
        if (problems.empty() && device.check != nullptr && device.is_present(scenario))
            device.check(scenario, problems);
    return problems;
}

void requireValid(const Scenario& scenario) {
    const Problems problems = validate(scenario);
    if (problems.empty())
        return;
    std::string message;
    for (const FieldMessage& problem : problems)
        message.append(message.empty() ? "" : "\n").append(problem.withPath());
    throw InputError(message, problems.front().path);
}

} // namespace thermocline
