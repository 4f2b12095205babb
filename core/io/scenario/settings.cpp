#include "core/io/scenario/settings.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/parameters/value_text.h"
#include "core/text/home_folder.h"
#include "core/text/json_text.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace thermocline {
namespace {

bool namesAnObject(const std::string& path) {
    return path.empty() || std::ranges::any_of(parameters(), [prefix = path + '.'](const Parameter& parameter) {
               return parameter.path.starts_with(prefix);
           });
}

template <class Read>
Setting settingOf(const Parameter& parameter, Read read) {
    try {
        return {&parameter, read()};
    } catch (const InputError& error) {
        throw InputError(parameter.path + ": " + error.what(), parameter.path);
    }
}

/// A path written on Windows names the same file here, unless a file really has that name.
std::string absoluteFile(std::string text, const std::filesystem::path& folder) {
    if (text.empty())
        return text;
    text = withHomeFolder(std::move(text), folder);
    std::error_code ignored;
    if (!std::filesystem::exists(folder / pathFromText(text), ignored))
        std::ranges::replace(text, '\\', '/');
    const std::filesystem::path joined = std::filesystem::absolute(folder / pathFromText(text), ignored);
    // Only the folder is resolved: the file itself may be a link such as /dev/stdin.
    const std::filesystem::path parent = std::filesystem::weakly_canonical(joined.parent_path(), ignored);
    return textFromPath(parent.empty() ? joined : parent / joined.filename());
}

} // namespace

std::vector<Setting> settingsFromJson(const std::string& path, const Json& json) {
    if (const Parameter* parameter = findParameter(path))
        return {settingOf(*parameter, [&] { return valueFromJson(*parameter, json); })};
    if (!namesAnObject(path))
        throw InputError(unknownKeyMessage(path));
    if (!json.is_object())
        throw InputError(fmt::format("{}: {} is not allowed; give an object in braces", path, describeJson(json)));

    std::vector<Setting> settings;
    for (const auto& item : json.items()) {
        if (item.key().empty() || item.key().find('.') != std::string::npos)
            throw InputError(
                fmt::format("unknown key {}; write a dotted path as nested objects", inQuotes(item.key())));
        std::ranges::move(settingsFromJson(path.empty() ? item.key() : path + '.' + item.key(), item.value()),
                          std::back_inserter(settings));
    }
    return settings;
}

std::vector<Setting> parseSetting(std::string_view assignment) {
    const std::size_t equals = assignment.find('=');
    const std::string path(trimmed(assignment.substr(0, equals)));
    if (equals == std::string_view::npos || path.empty())
        throw InputError(fmt::format("{} is not of the form PATH=VALUE", inQuotes(assignment)));
    const std::string_view text = assignment.substr(equals + 1);
    const Parameter* parameter = findParameter(path);
    if (parameter == nullptr && !trimmed(text).starts_with('{'))
        throw InputError(unknownKeyMessage(path));
    const bool is_quoted = text.size() >= 2 && text.starts_with('"') && text.ends_with('"');
    if (parameter == nullptr || parameter->kind == ValueKind::Table || is_quoted)
        return settingsFromJson(path, parseJson(text, printable(path)));
    return {settingOf(*parameter, [&] { return parseValue(*parameter, text); })};
}

void applySettings(Scenario& scenario, std::span<const Setting> settings, const std::filesystem::path& folder) {
    std::vector<Setting> ordered(settings.begin(), settings.end());
    std::ranges::stable_sort(ordered, {},
                             [](const Setting& one) { return std::pair(!one.parameter->is_preset, one.parameter); });
    for (const auto& [parameter, value] : ordered) {
        const bool is_file = parameter->kind == ValueKind::File;
        parameter->set(scenario, is_file ? Value(absoluteFile(std::get<std::string>(value), folder)) : value);
    }
}

} // namespace thermocline
