#include "core/io/scenario/scenario_json.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/io/scenario/settings.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace thermocline {
namespace {

void putAtPath(Json& document, const Parameter& parameter, const Value& value) {
    Json* place = &document;
    for (const std::string_view name : split(parameter.path, '.'))
        place = &(*place)[std::string(name)];
    *place = valueToJson(parameter, value);
}

/// Fixes the order of the first keys.
Json documentHead(const Scenario& scenario) {
    return {{"format_version", kFormatVersion},
            {"name", scenario.name},
            {"description", scenario.description},
            {"simulation", Json::object()},
            {"weather", Json::object()}};
}

std::string relativeFile(const std::string& file, const std::filesystem::path& folder) {
    std::error_code ignored;
    const auto base = std::filesystem::weakly_canonical(std::filesystem::absolute(folder / ".", ignored), ignored);
    const std::filesystem::path relative = pathFromText(file).lexically_relative(base);
    return file.empty() || relative.empty() ? file : textFromPath(relative);
}

} // namespace

void requireKnownFormat(const Json& document) {
    if (!document.is_object())
        throw InputError(fmt::format("it holds {}, but a scenario is an object in braces", describeJson(document)));
    const Json version = document.value("format_version", Json(kFormatVersion));
    if (version.is_number() && version.get<double>() > kFormatVersion)
        throw InputError(fmt::format("format_version: {} is newer than this release of Thermocline reads, which is {}; "
                                     "update Thermocline",
                                     version.dump(), kFormatVersion));
    if (version != kFormatVersion)
        throw InputError(
            fmt::format("format_version: {} is not allowed; give {}", describeJson(version), kFormatVersion));
}

Scenario scenarioFromJson(const Json& document, const std::filesystem::path& folder) {
    requireKnownFormat(document);
    Json keys = document;
    keys.erase("format_version");
    keys.erase("$schema");
    keys.erase("comparisons");
    Scenario scenario;
    applySettings(scenario, settingsFromJson("", keys), folder);
    return scenario;
}

Json resolvedScenarioJson(const Scenario& scenario) {
    Json document = documentHead(scenario);
    for (const Parameter& parameter : parameters())
        if (!parameter.is_preset)
            putAtPath(document, parameter, parameter.get(scenario));
    return document;
}

Json scenarioJson(const Scenario& scenario, const std::filesystem::path& folder) {
    const Scenario defaults;
    Json document = documentHead(scenario);
    for (const Parameter& parameter : parameters()) {
        Value value = parameter.get(scenario);
        if (parameter.is_preset || (!applies(parameter, scenario) && value == parameter.get(defaults)))
            continue;
        if (parameter.kind == ValueKind::File)
            value = relativeFile(std::get<std::string>(value), folder);
        putAtPath(document, parameter, value);
    }
    return document;
}

} // namespace thermocline
