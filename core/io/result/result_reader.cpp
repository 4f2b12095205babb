#include "core/io/result/result_reader.h"

#include "core/base/text.h"
#include "core/io/scenario/scenario_json.h"
#include "core/io/scenario/settings.h"
#include "core/sim/validation.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace thermocline {
namespace {

void requireType(bool is_right, const Json& json, const std::string& path, std::string_view wanted) {
    if (!is_right)
        throw InputError(
            fmt::format("{}: {} is not allowed; a result has {} here", printable(path), describeJson(json), wanted));
}

double sampleFromJson(const Json& json, const std::string& path) {
    requireType(json.is_number() || json.is_null(), json, path, "a number");
    return json.is_null() ? kMissing : json.get<double>();
}

std::vector<double> samplesFromJson(const Json& json, const std::string& path) {
    requireType(json.is_array(), json, path, "a list of numbers");
    std::vector<double> values;
    values.reserve(json.size());
    for (const Json& value : json)
        values.push_back(sampleFromJson(value, path));
    return values;
}

/// The member, or an empty list.
const Json& listAt(const Json& document, const char* key) {
    static const Json none = Json::array();
    const Json& list = document.contains(key) ? document[key] : none;
    requireType(list.is_array(), list, key, "a list");
    return list;
}

Series seriesFromJson(const Json& json, double duration_s) {
    requireType(json.contains("time_s"), json, "series", "an object with time_s");
    Series series{samplesFromJson(json["time_s"], "series.time_s")};
    double previous_s = 0;
    for (const double time_s : series.time_s) {
        if (!(time_s > previous_s && time_s <= duration_s * (1 + 1e-9)))
            throw InputError(fmt::format("series.time_s: {} follows {}, but times must rise within the run's duration",
                                         time_s, previous_s));
        previous_s = time_s;
    }
    const auto read = [&](Column column) {
        const std::string key = column.key();
        if (!json.contains(key))
            return false;
        column.values = samplesFromJson(json[key], "series." + key);
        if (column.values.size() != series.time_s.size())
            throw InputError(fmt::format("series.{} has {} values, but series.time_s has {}", key, column.values.size(),
                                         series.time_s.size()));
        series.columns.push_back(std::move(column));
        return true;
    };
    for (const ChannelSpec& spec : channels())
        if (spec.id != Channel::TankLayer)
            read({spec.id});
    int layer = 1;
    while (read({Channel::TankLayer, layer}))
        ++layer;
    return series;
}

std::vector<Decision> decisionsFromJson(const Json& json) {
    const std::vector<double> times_s = samplesFromJson(listAt(json, "time_s"), "decisions.time_s");
    const Json& reasons = listAt(json, "reason");
    requireType(reasons.size() == times_s.size() && std::ranges::is_sorted(times_s), json, "decisions",
                "one reason for each rising time");
    std::vector<Decision> decisions;
    for (const Json& reason : reasons) {
        requireType(reason.is_string(), reason, "decisions.reason", "text");
        decisions.push_back({times_s[decisions.size()], reason.get<std::string>()});
    }
    return decisions;
}

Plan planFromJson(const Json& json) {
    requireType(json.contains("made_at_s") && json.contains("step_s"), json, "plans",
                "objects with made_at_s and step_s");
    Plan plan{sampleFromJson(json["made_at_s"], "plans.made_at_s"), sampleFromJson(json["step_s"], "plans.step_s")};
    requireType(plan.made_at_s >= 0 && plan.step_s > 0, json["step_s"], "plans", "a time and a step above zero");
    for (const ChannelSpec& spec : channels())
        if (const auto values = json.find(spec.key); values != json.end())
            plan.columns[spec.id] = samplesFromJson(*values, "plans." + values.key());
    return plan;
}

MonthSummary monthFromJson(const Json& json) {
    requireType(json.contains("month") && json["month"].is_string(), json, "monthly", "objects with a month");
    const Date date = dateAt(parseDateTime(json["month"].get<std::string>() + "-01"));
    return {date.year, date.month, summaryFromJson(json, "monthly")};
}

FieldMessage warningFromJson(const Json& json) {
    requireType(json.is_string(), json, "warnings", "text");
    const auto text = json.get<std::string>();
    const std::size_t colon = text.find(": ");
    if (colon != std::string::npos && findParameter(text.substr(0, colon)) != nullptr)
        return {text.substr(0, colon), text.substr(colon + 2)};
    return {"", text};
}

FileChecksums checksumsFromJson(const Json& json) {
    requireType(json.is_object(), json, "checksums", "an object");
    FileChecksums checksums;
    for (const auto& item : json.items()) {
        requireType(item.value().is_string(), item.value(), "checksums", "text");
        checksums[item.key()] = item.value().get<std::string>();
    }
    return checksums;
}

void findMovedFiles(Scenario& scenario, const std::filesystem::path& folder) {
    for (const Parameter& parameter : parameters()) {
        if (parameter.kind != ValueKind::File)
            continue;
        const std::filesystem::path file = pathFromText(std::get<std::string>(parameter.get(scenario)));
        std::error_code ignored;
        if (!file.empty() && !std::filesystem::exists(file, ignored) &&
            std::filesystem::exists(folder / file.filename(), ignored))
            applySettings(scenario, std::array{Setting{&parameter, textFromPath(file.filename())}}, folder);
    }
}

} // namespace

Summary summaryFromJson(const Json& json, const std::string& path) {
    requireType(json.is_object(), json, path, "an object");
    Summary summary;
    for (const FigureSpec& figure : figures())
        if (const auto value = json.find(figure.key); value != json.end())
            summary.set(figure.id, sampleFromJson(*value, path + '.' + value.key()));
    return summary;
}

Result resultFromJson(const Json& document, const std::filesystem::path& folder) {
    requireKnownFormat(document);
    Result result{scenarioFromJson(document["scenario"], folder)};
    findMovedFiles(result.scenario, folder);
    requireValid(result.scenario);

    result.outcome.summary = summaryFromJson(document["summary"], "summary");
    for (const Json& month : listAt(document, "monthly"))
        result.outcome.monthly.push_back(monthFromJson(month));
    for (const Json& warning : listAt(document, "warnings"))
        result.outcome.warnings.push_back(warningFromJson(warning));
    result.outcome.is_partial = document.value("partial", Json()) == true;
    const Json controller = document.value("controller", Json(""));
    requireType(controller.is_string(), controller, "controller", "text");
    result.outcome.controller = controller.get<std::string>();
    if (document.contains("checksums"))
        result.outcome.checksums = checksumsFromJson(document["checksums"]);
    const Json automatic = document.value("automatic", Json::object());
    requireType(automatic.is_object(), automatic, "automatic", "an object");
    for (const auto& item : automatic.items())
        result.outcome.automatic[item.key()] = sampleFromJson(item.value(), "automatic");
    if (document.contains("series"))
        result.series = seriesFromJson(document["series"], result.scenario.simulation.duration_h * kHour_s);
    for (const Json& plan : listAt(document, "plans"))
        result.series.plans.push_back(planFromJson(plan));
    if (document.contains("decisions"))
        result.series.decisions = decisionsFromJson(document["decisions"]);
    return result;
}

} // namespace thermocline
