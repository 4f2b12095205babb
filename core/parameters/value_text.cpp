#include "core/parameters/value_text.h"

#include "core/base/errors.h"
#include "core/base/near_words.h"
#include "core/base/text.h"
#include "core/base/typed_amount.h"
#include "core/specs/sentence_units.h"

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

/// A range's end is shown rounded, and typing that must not fall outside it.
std::optional<double> readAmount(std::string_view text, Quantity quantity, Range range, Units units) {
    const ShownUnit unit = shownUnitOf(quantity, units);
    const std::optional<double> number = parseAmount(text, quantity, units);
    for (const double end : {range.min, range.max})
        if (number && unit.converts() && unit.text(*number) == unit.text(end))
            return end;
    return number;
}

std::optional<Value> readNumber(const Parameter& parameter, std::string_view text, Units units) {
    const std::string word = lowerCase(trimmed(text));
    if (!parameter.unset_label.empty() && (word.empty() || word == "null" || word == parameter.unset_label))
        return Value();
    const std::optional<double> number = readAmount(text, parameter.quantity, parameter.range, units);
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

std::optional<Value> readValue(const Parameter& parameter, std::string_view text, Units units) {
    switch (parameter.kind) {
    case ValueKind::Number:
    case ValueKind::Integer:
        return readNumber(parameter, text, units);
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

std::string refusalOfText(const Parameter& parameter, std::string_view text, Units units) {
    if (parameter.kind == ValueKind::Choice)
        return fmt::format("{} is not allowed; {}", inQuotes(text),
                           nearOrAllChoices(text, optionKeys(parameter.options)));
    const bool is_number = parameter.kind == ValueKind::Number || parameter.kind == ValueKind::Integer;
    return fmt::format("{} is not allowed{}; give {}", inQuotes(text),
                       is_number ? otherUnitNote(text, shownUnitOf(parameter.quantity, units).name) : "",
                       describeAllowed(parameter, units));
}

std::string describeClause(const Clause& clause) {
    std::string text = clause.path + (clause.is_negated ? " is not " : " is ");
    text += clause.keys.empty() ? "set" : fmt::format("{}", fmt::join(clause.keys, " or "));
    text += clause.holds_if_unused ? " or not in use" : "";
    for (const Clause& other : clause.alternatives)
        text += " or " + describeClause(other);
    return text;
}

/// As in "load.csv: ..." or "load.csv, line 3: ...".
bool namesAFile(std::string_view text) {
    return std::ranges::any_of(split(text, ' '), [](std::string_view word) {
        const std::size_t dot = word.rfind('.');
        return (word.ends_with(':') || word.ends_with(',')) && dot != std::string_view::npos && dot + 2 < word.size() &&
               (word[dot + 1] < '0' || word[dot + 1] > '9') &&
               findParameter(word.substr(0, word.size() - 1)) == nullptr;
    });
}

} // namespace

std::string withUnit(double number, std::string_view unit) {
    const ShownUnit as_stored{std::string(unit)};
    return as_stored.after(as_stored.text(number));
}

std::string describeRange(Range range, Quantity quantity, Units units) {
    const ShownUnit unit = shownUnitOf(quantity, units);
    if (unit.is_reciprocal)
        std::swap(range.min, range.max);
    return unit.text(range.min) + " to " + unit.after(unit.text(range.max));
}

Range shownRange(Range stored, const ShownUnit& unit) {
    const Range shown{unit.shown(stored.min), unit.shown(stored.max)};
    return unit.is_reciprocal ? Range{shown.max, shown.min} : shown;
}

std::string notAllowedMessage(const Parameter& parameter, std::string_view shown_value) {
    return fmt::format("{} is not allowed; give {}", shown_value, describeAllowed(parameter));
}

Value parseValue(const Parameter& parameter, std::string_view text, Units units) {
    std::optional<Value> value = readValue(parameter, text, units);
    if (!value)
        throw InputError(refusalOfText(parameter, text, units), parameter.path);
    return std::move(*value);
}

std::string describeValue(const Parameter& parameter, const Value& value, Units units) {
    if (const auto* number = std::get_if<double>(&value)) {
        const ShownUnit unit = shownUnitOf(parameter.quantity, units);
        return unit.after(unit.text(*number));
    }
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

std::string describeAutomatic(const Parameter& parameter, double value, const ShownUnit& unit) {
    return fmt::format("{} ({})", unit.after(automaticText(unit.shown(value))),
                       parameter.unset_label == "none" ? "automatic" : parameter.unset_label);
}

std::string describeAllowed(const Parameter& parameter, Units units) {
    switch (parameter.kind) {
    case ValueKind::Number:
        return "a number from " + describeRange(parameter.range, parameter.quantity, units) +
               (parameter.range_note.empty() ? "" : " (" + parameter.range_note + ")") +
               (parameter.unset_label.empty() ? "" : ", or null for " + parameter.unset_label);
    case ValueKind::Integer:
        return "a whole number from " + describeRange(parameter.range, parameter.quantity, units);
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

double parseCell(const TableColumn& column, std::string_view text, Units units) {
    std::optional<double> cell;
    std::string mend;
    if (column.kind == CellKind::Number) {
        cell = readAmount(text, column.quantity, column.range, units);
        mend = "give a number from " + describeRange(column.range, column.quantity, units);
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

std::string formatCell(const TableColumn& column, double cell, Units units) {
    if (const ShownUnit unit = shownUnitOf(column.quantity, units); column.kind == CellKind::Number)
        return unit.converts() ? unit.text(cell) : fmt::format("{}", cell);
    if (column.kind == CellKind::ClockTime)
        return formatClockTime(cell);
    return column.options.at(static_cast<std::size_t>(cell)).key;
}

const std::string& labelOf(const Parameter& parameter, Units units) {
    return units == Units::Us && !parameter.us_label.empty() ? parameter.us_label : parameter.label;
}

std::string helpOf(const Parameter& parameter, Units units) {
    if (units == Units::Us && !parameter.us_help.empty())
        return parameter.us_help;
    return inUnits(parameter.help, units, parameter.quantity);
}

std::string messageInUnits(std::string_view message, Units units, const Parameter* about) {
    std::vector<std::string> lines;
    for (const std::string_view line : split(message, '\n')) {
        const Parameter* named = findParameter(line.substr(0, line.find_first_of(":[")));
        const Parameter* field = named != nullptr ? named : about;
        const bool stays = field == nullptr || field->kind == ValueKind::File || namesAFile(line);
        lines.push_back(stays ? std::string(line) : inUnits(line, units, field->quantity));
    }
    return fmt::format("{}", fmt::join(lines, "\n"));
}

} // namespace thermocline
