#include "core/io/scenario/schema.h"

#include "core/base/text.h"
#include "core/io/scenario/comparisons.h"
#include "core/parameters/value_text.h"

#include <nlohmann/json.hpp>

namespace thermocline {
namespace {

Json objectSchema() {
    return {{"type", "object"}, {"additionalProperties", false}, {"properties", Json::object()}};
}

Json numberSchema(const char* type, Range range) {
    return {{"type", type}, {"minimum", numberJson(range.min)}, {"maximum", numberJson(range.max)}};
}

Json choiceSchema(const std::vector<Option>& options) {
    Json schema{{"type", "string"}};
    for (const Option& option : options)
        schema["enum"].push_back(option.key);
    return schema;
}

Json cellSchema(const TableColumn& column) {
    if (column.kind == CellKind::ClockTime)
        return {{"type", "string"}, {"pattern", R"(^\d{1,2}:\d{2}(:\d{2})?$)"}};
    return column.kind == CellKind::Number ? numberSchema("number", column.range) : choiceSchema(column.options);
}

Json valueSchema(const Parameter& parameter) {
    switch (parameter.kind) {
    case ValueKind::Number:
        return numberSchema("number", parameter.range);
    case ValueKind::Integer:
        return numberSchema("integer", parameter.range);
    case ValueKind::Flag:
        return {{"type", "boolean"}};
    case ValueKind::Choice:
        return choiceSchema(parameter.options);
    case ValueKind::Text:
    case ValueKind::File:
        return {{"type", "string"}};
    case ValueKind::DateTime:
        return {{"type", "string"}, {"pattern", R"(^\d{4}-\d{1,2}-\d{1,2}([T ]\d{1,2}:\d{2}(:\d{2})?)?$)"}};
    case ValueKind::Table:
        break;
    }
    Json row = objectSchema();
    for (const TableColumn& column : parameter.columns) {
        row["properties"][column.key] = cellSchema(column);
        row["required"].push_back(column.key);
    }
    return {{"type", "array"}, {"items", row}};
}

Json parameterSchema(const Parameter& parameter) {
    const std::string conditions = describeConditions(parameter);
    Json schema{
        {"title",
         parameter.unit().empty() ? parameter.label : parameter.label + " (" + std::string(parameter.unit()) + ")"},
        {"description", conditions.empty() ? parameter.help : parameter.help + " Applies when " + conditions + "."}};
    schema.update(valueSchema(parameter));
    if (!parameter.unset_label.empty())
        schema["type"] = Json::array({"number", "null"});
    if (!parameter.is_preset)
        schema["default"] = valueToJson(parameter, parameter.get(Scenario{}));
    return schema;
}

Json comparisonsSchema() {
    Json compared = objectSchema();
    compared["properties"]["name"] = {{"type", "string"}};
    compared["properties"]["scenario"]["$ref"] = "#";
    compared["properties"]["scenario"]["not"]["required"] = Json::array({"comparisons"});
    compared["required"] = Json::array({"scenario"});
    Json schema = objectSchema();
    schema["description"] = "What the window compares this scenario with. No run reads it.";
    schema["properties"]["baseline"] = compared;
    schema["properties"]["runs"] = {{"type", "array"}, {"maxItems", kMostComparedRuns}, {"items", compared}};
    return schema;
}

} // namespace

Json scenarioSchema() {
    Json schema{{"$schema", "https://json-schema.org/draft/2020-12/schema"}, {"title", "Thermocline scenario"}};
    schema.update(objectSchema());
    schema["properties"]["$schema"] = {{"type", "string"}};
    schema["properties"]["format_version"] = {{"type", "integer"}, {"const", kFormatVersion}};
    for (const Parameter& parameter : parameters()) {
        Json* place = &schema;
        for (const std::string_view name : split(parameter.path, '.')) {
            if (place->is_null())
                *place = objectSchema();
            place = &(*place)["properties"][std::string(name)];
        }
        *place = parameterSchema(parameter);
    }
    schema["properties"]["comparisons"] = comparisonsSchema();
    return schema;
}

} // namespace thermocline
