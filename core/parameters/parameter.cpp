#include "core/parameters/parameter.h"

#include "core/base/errors.h"
#include "core/base/near_words.h"
#include "core/base/text.h"
#include "core/devices/devices.h"
#include "core/parameters/table/sections.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <unordered_map>

namespace thermocline {
namespace {

std::vector<Parameter> buildTable() {
    TableBuilder table;
    addBuildingParameters(table);
    addTankParameters(table);
    addHeatPumpParameters(table);
    addHotWaterParameters(table);
    addControlParameters(table);
    addWeatherParameters(table);
    addTariffParameters(table);
    addSimulationParameters(table);
    for (const DeviceSpec& device : devices())
        device.add_parameters(table);
    addEconomicsParameters(table);
    return table.finish();
}

bool isInUse(const Value& value) {
    if (const auto* flag = std::get_if<bool>(&value))
        return *flag;
    if (const auto* number = std::get_if<double>(&value))
        return *number > 0;
    if (const auto* text = std::get_if<std::string>(&value))
        return !text->empty();
    const auto* rows = std::get_if<TableRows>(&value);
    return rows != nullptr && !rows->empty();
}

bool holds(const Clause& clause, const Scenario& scenario) {
    const Parameter& parameter = parameterAt(clause.path);
    const Value value = parameter.get(scenario);
    const bool matches =
        clause.keys.empty() ? isInUse(value) : std::ranges::count(clause.keys, std::get<std::string>(value)) > 0;
    const auto other_holds = [&scenario](const Clause& other) { return holds(other, scenario); };
    return clause.is_negated != ((applies(parameter, scenario) ? matches : clause.holds_if_unused) ||
                                 std::ranges::any_of(clause.alternatives, other_holds));
}

/// The names directly in the object at `prefix`, which is empty or ends in a dot. None if there is no such object.
std::vector<std::string_view> namesIn(std::string_view prefix) {
    std::vector<std::string_view> names;
    for (const Parameter& parameter : parameters()) {
        if (!parameter.path.starts_with(prefix))
            continue;
        const std::string_view rest = std::string_view(parameter.path).substr(prefix.size());
        if (const std::string_view name = rest.substr(0, rest.find('.')); std::ranges::count(names, name) == 0)
            names.push_back(name);
    }
    if (prefix.empty())
        names.emplace_back("format_version");
    return names;
}

/// The paths below `prefix` whose every name is near that of `rest`.
std::vector<std::string> pathsNear(const std::string& prefix, std::string_view rest) {
    const std::size_t dot = rest.find('.');
    std::vector<std::string> paths;
    for (const std::string_view name : nearWords(rest.substr(0, dot), namesIn(prefix))) {
        const std::string path = prefix + std::string(name);
        if (dot == std::string_view::npos || findParameter(path) != nullptr)
            paths.push_back(path);
        else
            std::ranges::move(pathsNear(path + '.', rest.substr(dot + 1)), std::back_inserter(paths));
    }
    return paths;
}

/// The path that has the same words, such as tank.mass_kg for "tank_mass_kg"; none or one.
std::vector<std::string> pathsOfSameWords(std::string_view path) {
    const auto words_of = [](std::string_view dotted) {
        std::string words = lowerCase(dotted);
        std::ranges::replace_if(
            words, [](char mark) { return mark == '.' || mark == '-' || mark == '/'; }, '_');
        return words;
    };
    const auto all = parameters();
    const auto same = std::ranges::find(all, words_of(path), [&](const Parameter& one) { return words_of(one.path); });
    return same == all.end() ? std::vector<std::string>() : std::vector{same->path};
}

/// Those of a right name in the wrong object.
std::vector<std::string> pathsElsewhere(std::string_view path) {
    const std::string last_name = '.' + lowerCase(path.substr(path.rfind('.') + 1));
    std::vector<std::string> paths;
    for (const Parameter& parameter : parameters()) {
        const std::string_view without_unit = std::string_view(parameter.path).substr(0, parameter.path.rfind('_'));
        if (parameter.path.ends_with(last_name) || (!parameter.unit().empty() && without_unit.ends_with(last_name)))
            paths.push_back(parameter.path);
    }
    return paths;
}

std::vector<std::string> pathsMeantBy(std::string_view path) {
    if (std::vector<std::string> same = pathsOfSameWords(path); !same.empty())
        return same;
    std::vector<std::string> nearby = pathsNear("", path);
    std::erase(nearby, path);
    // A name of several words is seldom right by chance, so it counts even where the object has a near one.
    const bool is_telling = path.find('_', path.rfind('.') + 1) != std::string_view::npos;
    std::vector<std::string> meant = nearby.empty() || is_telling ? pathsElsewhere(path) : std::vector<std::string>();
    for (std::string& near_path : nearby)
        if (std::ranges::count(meant, near_path) == 0)
            meant.push_back(std::move(near_path));
    return meant;
}

} // namespace

std::string_view sectionLabel(Section section) {
    constexpr std::array<std::string_view, 9> kLabels{"Building", "Tank",  "Heat pump", "Hot water", "Control",
                                                      "Weather",  "Solar", "Costs",     "Simulation"};
    return kLabels.at(static_cast<std::size_t>(section));
}

std::span<const Parameter> parameters() {
    static const std::vector<Parameter> table = buildTable();
    return table;
}

const Parameter* findParameter(std::string_view path) {
    static const auto index = [] {
        std::unordered_map<std::string_view, const Parameter*> by_path;
        for (const Parameter& parameter : parameters())
            by_path.emplace(parameter.path, &parameter);
        return by_path;
    }();
    const auto found = index.find(path);
    return found == index.end() ? nullptr : found->second;
}

const Parameter& parameterAt(std::string_view path) {
    const Parameter* parameter = findParameter(path);
    if (parameter == nullptr)
        throw InputError(unknownKeyMessage(path));
    return *parameter;
}

std::string unknownKeyMessage(std::string_view path) {
    const bool is_object = !namesIn(std::string(path) + '.').empty();
    const std::vector<std::string> meant = is_object ? std::vector<std::string>() : pathsMeantBy(path);
    if (!meant.empty())
        return fmt::format("unknown key {}; {}", inQuotes(path), didYouMean({meant.begin(), meant.end()}));
    // The keys of the innermost object that the path names rightly.
    std::string prefix;
    for (const std::string_view name : split(path, '.')) {
        const std::string deeper = prefix + std::string(name) + '.';
        if (namesIn(deeper).empty())
            break;
        prefix = deeper;
    }
    return fmt::format("unknown key {}; {} one of: {}", inQuotes(path),
                       prefix.empty() ? "a key starts with" : "after " + inQuotes(prefix) + " give",
                       fmt::join(namesIn(prefix), ", "));
}

bool applies(const Parameter& parameter, const Scenario& scenario) {
    return std::ranges::all_of(parameter.conditions, [&](const Clause& clause) { return holds(clause, scenario); });
}

std::map<std::string, double> automaticValues(const RunBasis& run) {
    std::map<std::string, double> values;
    for (const Parameter& parameter : parameters())
        if (parameter.automatic && parameter.get(run.scenario) == Value() && applies(parameter, run.scenario))
            if (const std::optional<double> value = parameter.automatic(run))
                values.emplace(parameter.path, *value);
    return values;
}

} // namespace thermocline
