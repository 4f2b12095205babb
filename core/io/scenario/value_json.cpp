#include "core/io/scenario/value_json.h"

#include "core/base/errors.h"
#include "core/base/near_words.h"
#include "core/base/text.h"
#include "core/parameters/value_text.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <cmath>

namespace thermocline {
namespace {

double cellFromJson(const TableColumn& column, const Json& row) {
    if (!row.contains(column.key))
        throw InputError(fmt::format("the key \"{}\" is missing", column.key));
    const Json& cell = row[column.key];
    if (column.kind == CellKind::Number && cell.is_number())
        return cell.get<double>();
    // Anything else goes in as JSON text, which no column accepts, for the message that names what is allowed.
    return parseCell(column,
                     column.kind != CellKind::Number && cell.is_string() ? cell.get<std::string>() : cell.dump());
}

std::vector<double> rowFromJson(const Parameter& parameter, const Json& row) {
    if (!row.is_object())
        throw InputError(notAllowedMessage(parameter, describeJson(row)));
    std::vector<std::string_view> keys;
    for (const TableColumn& column : parameter.columns)
        keys.emplace_back(column.key);
    for (const auto& item : row.items())
        if (std::ranges::count(keys, item.key()) == 0)
            throw InputError(
                fmt::format("unknown key {}; {}", inQuotes(item.key()), nearOrAllChoices(item.key(), keys)));
    std::vector<double> cells;
    for (const TableColumn& column : parameter.columns)
        cells.push_back(cellFromJson(column, row));
    return cells;
}

TableRows rowsFromJson(const Parameter& parameter, const Json& json) {
    TableRows rows;
    for (const Json& row : json) {
        try {
            rows.push_back(rowFromJson(parameter, row));
        } catch (const InputError& error) {
            throw InputError(fmt::format("row {}: {}", rows.size() + 1, error.what()), parameter.path);
        }
    }
    return rows;
}

Json rowsToJson(const Parameter& parameter, const TableRows& rows) {
    Json list = Json::array();
    for (const std::vector<double>& cells : rows) {
        Json& row = list.emplace_back(Json::object());
        for (std::size_t i = 0; i < cells.size(); ++i) {
            const TableColumn& column = parameter.columns[i];
            row[column.key] =
                column.kind == CellKind::Number ? numberJson(cells[i]) : Json(formatCell(column, cells[i]));
        }
    }
    return list;
}

} // namespace

Json numberJson(double number) {
    constexpr double kExactIntegers = 9e15;
    if (!std::isfinite(number))
        return nullptr;
    return number == std::floor(number) && std::abs(number) < kExactIntegers ? Json(static_cast<std::int64_t>(number))
                                                                             : Json(number);
}

std::string jsonText(const Json& json) {
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

std::string describeJson(const Json& json) {
    if (json.is_structured())
        return json.is_array() ? "a list" : "an object";
    return json.is_string() ? "the text " + inQuotes(json.get<std::string>()) : json.dump();
}

Json valueToJson(const Parameter& parameter, const Value& value) {
    if (const auto* number = std::get_if<double>(&value))
        return numberJson(*number);
    if (const auto* flag = std::get_if<bool>(&value))
        return *flag;
    if (const auto* text = std::get_if<std::string>(&value))
        return *text;
    if (const auto* rows = std::get_if<TableRows>(&value))
        return rowsToJson(parameter, *rows);
    return nullptr;
}

Value valueFromJson(const Parameter& parameter, const Json& json) {
    switch (parameter.kind) {
    case ValueKind::Number:
        if (json.is_null() && !parameter.unset_label.empty())
            return {};
        if (json.is_number())
            return json.get<double>();
        break;
    case ValueKind::Integer:
        if (json.is_number() && std::floor(json.get<double>()) == json.get<double>())
            return json.get<double>();
        break;
    case ValueKind::Flag:
        if (json.is_boolean())
            return json.get<bool>();
        break;
    case ValueKind::Table:
        if (json.is_array())
            return rowsFromJson(parameter, json);
        break;
    case ValueKind::Text:
        if (json.is_number_integer()) // such as a column's number
            return json.dump();
        [[fallthrough]];
    case ValueKind::Choice:
    case ValueKind::File:
    case ValueKind::DateTime:
        if (json.is_string())
            return parseValue(parameter, json.get<std::string>());
        break;
    }
    throw InputError(notAllowedMessage(parameter, describeJson(json)), parameter.path);
}

} // namespace thermocline
