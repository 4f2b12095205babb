#include "core/study/variation.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/base/typed_amount.h"
#include "core/parameters/value_text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace thermocline {
namespace {

[[noreturn]] void refuseVariation(const Parameter& parameter, std::string_view why) {
    throw InputError(fmt::format("{}: {}", parameter.path, why), parameter.path);
}

void requireNumeric(const Parameter& parameter) {
    if (!isNumeric(parameter))
        refuseVariation(parameter,
                        "a span is not allowed, since this is not a number but " + describeAllowed(parameter));
}

std::pair<const Parameter*, std::string_view> splitAssignment(std::string_view text, std::string_view form) {
    const std::size_t equals = text.find('=');
    if (equals == std::string_view::npos)
        throw InputError(fmt::format("{} is not of the form {}", inQuotes(text), form));
    return {&parameterAt(trimmed(text.substr(0, equals))), text.substr(equals + 1)};
}

/// Throws InputError unless there are `count` of them.
std::vector<double> numbersBetweenColons(const Parameter& parameter, std::string_view text, std::size_t count,
                                         std::string_view form) {
    const std::vector<std::string_view> parts = split(text, ':');
    std::vector<double> numbers;
    for (const std::string_view part : parts) // only the ends have the unit
        if (const std::optional<double> number =
                parseAmount(part, numbers.size() < 2 ? parameter.quantity : Quantity::Unitless, Units::Si))
            numbers.push_back(*number);
    if (parts.size() != count || numbers.size() != count)
        refuseVariation(parameter, fmt::format("{} is not allowed{}; give numbers as {}", inQuotes(text),
                                               otherUnitNote(parts[0], parameter.unit()), form));
    return numbers;
}

std::vector<std::string_view> listItems(std::string_view text) {
    std::vector<std::string_view> items;
    std::size_t start = 0;
    int depth = 0;
    bool is_quoted = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char letter = text[i];
        if (letter == '"')
            is_quoted = !is_quoted;
        else if (is_quoted)
            i += letter == '\\' ? 1 : 0;
        else if (letter == '[' || letter == ']')
            depth += letter == '[' ? 1 : -1;
        else if (letter == ',' && depth <= 0) {
            items.push_back(trimmed(text.substr(start, i - start)));
            start = i + 1;
        }
    }
    items.push_back(trimmed(text.substr(start)));
    return items;
}

} // namespace

bool isNumeric(const Parameter& parameter) {
    return parameter.kind == ValueKind::Number || parameter.kind == ValueKind::Integer;
}

double tidyNumber(double number) {
    return parseTypedNumber(fmt::format("{:.11e}", number)).value_or(number);
}

Variation::Variation(const Parameter& parameter, std::vector<Value> values)
    : m_parameter(&parameter), m_listed(std::move(values)), m_count(m_listed.size()) {
    if (m_listed.empty())
        refuseVariation(parameter, "give at least one value");
}

Variation::Variation(const Parameter& parameter, Range span, std::size_t count)
    : m_parameter(&parameter), m_span(span), m_count(count) {
    requireNumeric(parameter);
    if (count == 0)
        refuseVariation(parameter, "give at least one value");
    const double whole_numbers = std::abs(std::round(span.max) - std::round(span.min)) + 1;
    if (parameter.kind == ValueKind::Integer && static_cast<double>(count) > whole_numbers)
        refuseVariation(parameter, fmt::format("{} values are not allowed; {} holds {} whole numbers", count,
                                               describeRange(span, parameter.quantity), whole_numbers));
}

Value Variation::at(std::size_t index) const {
    if (!m_listed.empty())
        return m_listed.at(index);
    const double share = index == 0 ? 0 : static_cast<double>(index) / static_cast<double>(m_count - 1);
    const double value = std::lerp(m_span.min, m_span.max, share);
    if (m_parameter->kind == ValueKind::Integer)
        return std::round(value);
    if (index == 0 || index + 1 == m_count)
        return value;
    constexpr double kRounding = 1e-14;
    return std::abs(value) < kRounding * std::abs(m_span.min) ? 0 : tidyNumber(value);
}

Variation parseVariation(std::string_view text) {
    const auto [parameter, values] = splitAssignment(text, "PATH=LO:HI:N or PATH=A,B,C");
    if (isNumeric(*parameter) && values.find(':') != std::string_view::npos) {
        const std::vector<double> numbers = numbersBetweenColons(*parameter, values, 3, "LO:HI:N or A,B,C");
        const double count = numbers[2];
        if (count < 1 || count > static_cast<double>(kMaxSweepRuns) || count != std::floor(count))
            refuseVariation(*parameter, fmt::format("{} values are not allowed; give a whole number from 1 to {}, "
                                                    "the limit of 1 million runs in a sweep",
                                                    count, kMaxSweepRuns));
        return {*parameter, Range{numbers[0], numbers[1]}, static_cast<std::size_t>(count)};
    }
    std::vector<Value> listed;
    for (const std::string_view item : listItems(values)) {
        if (item.empty())
            refuseVariation(*parameter, fmt::format("{} has an empty value; give A,B,C, each {}", inQuotes(values),
                                                    describeAllowed(*parameter)));
        listed.push_back(parseSetting(parameter->path + '=' + std::string(item)).at(0).value);
    }
    return {*parameter, std::move(listed)};
}

Bounds parseBounds(std::string_view text) {
    const auto [parameter, values] = splitAssignment(text, "PATH=LO:HI");
    requireNumeric(*parameter);
    const std::vector<double> numbers = numbersBetweenColons(*parameter, values, 2, "LO:HI");
    return {parameter, {numbers[0], numbers[1]}};
}

void requireValid(std::span<const Bounds> all_bounds) {
    for (const auto& [parameter, range] : all_bounds) {
        requireNumeric(*parameter);
        for (const double end : {range.min, range.max})
            if (!parameter->range.contains(end) || (parameter->kind == ValueKind::Integer && end != std::floor(end)))
                refuseVariation(*parameter, notAllowedMessage(*parameter, withUnit(end, parameter->unit())));
        if (range.min >= range.max)
            refuseVariation(*parameter,
                            describeRange(range, parameter->quantity) + " is not allowed; give LO below HI");
        if (std::ranges::count(all_bounds, parameter, &Bounds::parameter) > 1)
            refuseVariation(*parameter, "it is varied twice; give it once");
    }
}

} // namespace thermocline
