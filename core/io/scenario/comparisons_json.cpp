#include "core/io/scenario/comparisons_json.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/io/scenario/scenario_json.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace thermocline {
namespace {

void requireObjectOf(const Json& json, const std::string& place, std::string_view one, std::string_view other) {
    if (!json.is_object())
        throw InputError(fmt::format("{}: {} is not allowed; give an object in braces", place, describeJson(json)));
    for (const auto& item : json.items())
        if (item.key() != one && item.key() != other)
            throw InputError(
                fmt::format("{}: unknown key {}; give \"{}\" or \"{}\"", place, inQuotes(item.key()), one, other));
}

ComparedScenario comparedFromJson(const Json& json, const std::string& place, const std::filesystem::path& folder) {
    requireObjectOf(json, place, "name", "scenario");
    const Json name = json.value("name", Json(""));
    if (!name.is_string())
        throw InputError(fmt::format("{}: name: {} is not allowed; give text", place, describeJson(name)));
    if (!json.contains("scenario"))
        throw InputError(place + ": the key \"scenario\" is missing");
    if (json["scenario"].contains("comparisons"))
        throw InputError(place + ": a compared scenario cannot have comparisons of its own");
    ComparedScenario compared;
    compared.name = name.get<std::string>();
    try {
        compared.scenario = scenarioFromJson(json["scenario"], folder);
    } catch (const InputError& error) {
        throw InputError(place + ": " + error.what());
    }
    return compared;
}

} // namespace

Comparisons comparisonsIn(const Json& document, const std::filesystem::path& folder) {
    Comparisons comparisons;
    if (!document.contains("comparisons"))
        return comparisons;
    const Json& json = document["comparisons"];
    requireObjectOf(json, "comparisons", "baseline", "runs");
    if (json.contains("baseline"))
        comparisons.baseline = comparedFromJson(json["baseline"], "comparisons.baseline", folder);
    const Json runs = json.value("runs", Json::array());
    if (!runs.is_array())
        throw InputError(
            fmt::format("comparisons.runs: {} is not allowed; give a list in brackets", describeJson(runs)));
    if (runs.size() > kMostComparedRuns)
        throw InputError(
            fmt::format("comparisons.runs: there are {}; the limit is {}", runs.size(), kMostComparedRuns));
    for (const Json& run : runs)
        comparisons.runs.push_back(
            comparedFromJson(run, fmt::format("comparisons.runs, run {}", comparisons.runs.size() + 1), folder));
    return comparisons;
}

void addComparisons(Json& document, const Comparisons& comparisons,
                    const std::function<Json(const Scenario&)>& json_of) {
    const auto entry_of = [&json_of](const ComparedScenario& compared) {
        Json entry = Json::object();
        if (!compared.name.empty())
            entry["name"] = compared.name;
        entry["scenario"] = json_of(compared.scenario);
        return entry;
    };
    if (comparisons.baseline)
        document["comparisons"]["baseline"] = entry_of(*comparisons.baseline);
    for (const ComparedScenario& run : comparisons.runs)
        document["comparisons"]["runs"].push_back(entry_of(run));
}

} // namespace thermocline
