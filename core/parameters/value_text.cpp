#include "core/parameters/value_text.h"

#include "core/base/errors.h"
#include "core/base/near_words.h"
#include "core/base/text.h"
#include "core/base/typed_amount.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

namespace thermocline {
namespace {

std::vector<std::string_view> optionKeys(const std::vector<Option>& options) {
    std::vector<std::string_view> keys;
    keys.reserve(options.size());
    for (const Option& option : options)
        keys.emplace_back(option.key);
    return keys;
}

std::vector<Option>::const_iterator findOption(const std::vector<Option>& options, std::string_view text) {
    const std::string lower = lowerCase(trimmed(text));
    return std::ranges::find_if(options, [&lower](const Option& option) {
        return lowerCase(option.key) == lower || lowerCase(option.label) == lower;
    });
}

std::optional<Value> readNumber(const Parameter& parameter, std::string_view text) {
    const std::string word = lowerCase(trimmed(text));
    if (!parameter.unset_label.empty() && (word.empty() || word == "null" || word == parameter.unset_label))
        return Value();
    const std::optional<double> number = parseTypedAmount(text, parameter.unit());
    if (!number || (parameter.kind == ValueKind::Integer && *number != std::floor(*number)))
        return std::nullopt;
    return *number;
}

std::optional<Value> readFlag(std::string_view text) {
    const std::string word = lowerCase(trimmed(text));
    if (word == "true" || word == "yes" || word == "on" || word == "1")
        return true;
    if (word == "false" || word == "no" || word == "off" || word == "0")
        return false;
    return std::nullopt;
}

std::optional<Value> readValue(const Parameter& parameter, std::string_view text) {
    switch (parameter.kind) {
    case ValueKind::Number:
    case ValueKind::Integer:
        return readNumber(parameter, text);
    case ValueKind::Flag:
        return readFlag(text);
    case ValueKind::Choice: {
        const auto option = findOption(parameter.options, text);
        return option == parameter.options.end() ? std::nullopt : std::optional<Value>(option->key);
    }
    case ValueKind::Text:
    case ValueKind::File:
    case ValueKind::DateTime:
        if (isUtf8(text) && text.find('\0') == std::string_view::npos)
            return std::string(text);
        break;
    case ValueKind::Table:
        break;
    }
    return std::nullopt;
}

std::string refusalOfText(const Parameter& parameter, std::string_view text) {
    if (parameter.kind == ValueKind::Choice)
        return fmt::format("{} is not allowed; {}", inQuotes(text),
                           nearOrAllChoices(text, optionKeys(parameter.options)));
    const bool is_number = parameter.kind == ValueKind::Number || parameter.kind == ValueKind::Integer;
    return fmt::format("{} is not allowed{}; give {}", inQuotes(text),
                       is_number ? otherUnitNote(text, parameter.unit()) : "", describeAllowed(parameter));
}

std::string describeClause(const Clause& clause) {
    std::string text = clause.path + (clause.is_negated ? " is not " : " is ");
    text += clause.keys.empty() ? "set" : fmt::format("{}", fmt::join(clause.keys, " or "));
    text += clause.holds_if_unused ? " or not in use" : "";
    for (const Clause& other : clause.alternatives)
        text += " or " + describeClause(other);
    return text;
}

} // namespace

std::string withUnit(double number, std::string_view unit) {
    return fmt::format("{:.12g}{}{}", number, unit.empty() || unit == "°" ? "" : " ", unit);
}

std::string describeRange(Range range, std::string_view unit) {
    return fmt::format("{:.12g} to {}", range.min, withUnit(range.max, unit));
}

std::string notAllowedMessage(const Parameter& parameter, std::string_view shown_value) {
    return fmt::format("{} is not allowed; give {}", shown_value, describeAllowed(parameter));
}

Value parseValue(const Parameter& parameter, std::string_view text) {
    std::optional<Value> value = readValue(parameter, text);
    if (!value)
        throw InputError(refusalOfText(parameter, text), parameter.path);
    return std::move(*value);
}

std::string describeValue(const Parameter& parameter, const Value& value) {
    if (const auto* number = std::get_if<double>(&value))
        return withUnit(*number, parameter.unit());
    if (const auto* flag = std::get_if<bool>(&value))
        return *flag ? "yes" : "no";
    if (const auto* rows = std::get_if<TableRows>(&value))
        return fmt::format("{} row{}", rows->size(), rows->size() == 1 ? "" : "s");
    const auto* text = std::get_if<std::string>(&value);
    if (text == nullptr)
        return parameter.unset_label;
    const auto option = findOption(parameter.options, *text);
    return option == parameter.options.end() ? printable(*text) : option->label;
}

std::string automaticText(double value) {
    return std::abs(value) >= 99.95 ? fmt::format("{:.0f}", value) : fmt::format("{:.3g}", value + 0.0);
}

std::string describeAutomatic(const Parameter& parameter, double value, std::string_view unit) {
    return fmt::format("{}{}{} ({})", automaticText(value), unit.empty() ? "" : " ", unit,
                       parameter.unset_label == "none" ? "automatic" : parameter.unset_label);
}

std::string describeAllowed(const Parameter& parameter) {
    switch (parameter.kind) {
    case ValueKind::Number:
        return "a number from " + describeRange(parameter.range, parameter.unit()) +
               (parameter.range_note.empty() ? "" : " (" + parameter.range_note + ")") +
               (parameter.unset_label.empty() ? "" : ", or null for " + parameter.unset_label);
    case ValueKind::Integer:
        return "a whole number from " + describeRange(parameter.range, parameter.unit());
    case ValueKind::Flag:
        return "true or false";
    case ValueKind::Choice:
        return fmt::format("one of: {}", fmt::join(optionKeys(parameter.options), ", "));
    case ValueKind::Text:
        return "text";
    case ValueKind::File:
        return "a file's path";
    case ValueKind::DateTime:
        return "a date and time such as 2023-10-30T00:00";
    case ValueKind::Table:
        break;
    }
    std::vector<std::string_view> keys;
    for (const TableColumn& column : parameter.columns)
        keys.emplace_back(column.key);
    return fmt::format("a list of objects with the keys {}", fmt::join(keys, ", "));
}

std::string describeConditions(const Parameter& parameter) {
    std::vector<std::string> parts;
    std::ranges::transform(parameter.conditions, std::back_inserter(parts), describeClause);
    return fmt::format("{}", fmt::join(parts, ", and "));
}

double parseCell(const TableColumn& column, std::string_view text) {
    std::optional<double> cell;
    std::string mend;
    if (column.kind == CellKind::Number) {
        cell = parseTypedAmount(text, column.unit());
        mend = "give a number from " + describeRange(column.range, column.unit());
    } else if (column.kind == CellKind::ClockTime) {
        cell = parseClockTime(text);
        mend = "give a time from 00:00 to 24:00";
    } else {
        if (const auto option = findOption(column.options, text); option != column.options.end())
            cell = static_cast<double>(option - column.options.begin());
        mend = nearOrAllChoices(text, optionKeys(column.options));
    }
    if (!cell)
        throw InputError(fmt::format("{} is not allowed for {}; {}", inQuotes(text), column.key, mend));
    return *cell;
}

std::string formatCell(const TableColumn& column, double cell) {
    if (column.kind == CellKind::Number)
        return fmt::format("{}", cell);
    if (column.kind == CellKind::ClockTime)
        return formatClockTime(cell);
    return column.options.at(static_cast<std::size_t>(cell)).key;
}

} // namespace thermocline
