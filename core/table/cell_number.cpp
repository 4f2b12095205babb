#include "core/table/cell_number.h"

#include "core/base/plain_number.h"
#include "core/base/text.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <utility>

namespace thermocline {
namespace {

bool removeAnyPrefix(std::string_view& text, std::initializer_list<std::string_view> prefixes) {
    const auto* found = std::ranges::find_if(prefixes, [text](auto prefix) { return text.starts_with(prefix); });
    if (found != prefixes.end())
        text.remove_prefix(found->size());
    return found != prefixes.end();
}

std::optional<double> wholeCellValue(std::string_view text) {
    const std::optional<double> value = parsePlainNumber(text);
    return value ? std::optional(*value + 0.0) : std::nullopt; // + 0.0 turns -0 into 0
}

/// Takes the digits and marks off the front of `text`. Spaces and apostrophes between digits become '_'.
std::string takeDigitsAndMarks(std::string_view& text) {
    std::string body;
    while (!text.empty()) {
        std::string_view rest = text;
        if (isDigit(text[0]) || text[0] == '.' || text[0] == ',') {
            body += text[0];
            rest.remove_prefix(1);
        } else if (removeAnyPrefix(rest, {" ", "'", "\u00A0", "\u202F", "\u2009", "\u2019"}) && !rest.empty() &&
                   isDigit(rest[0])) {
            body += '_';
        } else {
            break;
        }
        text = rest;
    }
    return body;
}

/// Digits in groups of three with one kind of mark between them.
bool isGrouped(std::string_view whole) {
    const std::size_t first = whole.find_first_of(".,_");
    if (first == std::string_view::npos)
        return true;
    if (first == 0 || first > 3 || whole[0] == '0' || (whole.size() - first) % 4 != 0)
        return false;
    for (std::size_t i = first; i < whole.size(); ++i)
        if ((i - first) % 4 == 0 ? whole[i] != whole[first] : !isDigit(whole[i]))
            return false;
    return true;
}

void noteMark(CellNumber& number, std::string_view unsigned_text, std::size_t mark) {
    const bool is_doubtful = unsigned_text.size() == mark + 4 && mark <= 3 && isGrouped(unsigned_text);
    (is_doubtful ? number.doubtful_mark : number.decimal_mark) = unsigned_text[mark];
}

std::optional<CellNumber> parseUnsigned(std::string_view& text) {
    CellNumber number;
    std::string body = takeDigitsAndMarks(text);
    std::size_t mark = body.find_last_of(".,");
    if (mark != std::string::npos && body.find(body[mark]) != mark) {
        number.decimal_mark = body[mark] == '.' ? ',' : '.';
        mark = std::string::npos;
    }
    if (!isGrouped(std::string_view(body).substr(0, mark)))
        return std::nullopt;
    if (mark != std::string::npos) {
        if (body.find('_', mark) != std::string::npos)
            return std::nullopt;
        noteMark(number, body, mark);
        body[mark] = '!';
    }
    std::erase_if(body, [](char letter) { return letter != '!' && !isDigit(letter); });
    std::ranges::replace(body, '!', '.');
    if (text.size() > 1 && (text[0] == 'e' || text[0] == 'E') && isDigit(text.back())) {
        body += std::exchange(text, {});
        number.decimal_mark = std::max(number.decimal_mark, std::exchange(number.doubtful_mark, '\0'));
    }
    const std::optional<double> value = wholeCellValue(body);
    number.value = value.value_or(0);
    return value ? std::optional(number) : std::nullopt;
}

} // namespace

std::optional<CellNumber> parseCellNumber(std::string_view cell) {
    if (const std::optional<double> plain = wholeCellValue(cell)) {
        CellNumber number{.value = *plain};
        cell.remove_prefix(cell[0] == '-' ? 1 : 0);
        if (const std::size_t mark = cell.find('.'); mark != std::string_view::npos)
            noteMark(number, cell, mark);
        return number;
    }

    bool is_negative = cell.size() > 2 && cell.front() == '(' && cell.back() == ')';
    if (is_negative)
        cell = cell.substr(1, cell.size() - 2);
    else if (!removeAnyPrefix(cell, {"+"}))
        is_negative = removeAnyPrefix(cell, {"-", "\u2212", "\u2013"});
    const std::string_view with_currency = cell;
    removeAnyPrefix(cell, {"\u20AC", "\u00A3", "$"});
    const std::string_view currency = with_currency.substr(0, with_currency.size() - cell.size());
    cell = trimmed(cell);
    if (!is_negative && !currency.empty())
        is_negative = removeAnyPrefix(cell, {"-", "\u2212", "\u2013"});

    std::optional<CellNumber> number = parseUnsigned(cell);
    if (!number)
        return std::nullopt;
    is_negative = is_negative || removeAnyPrefix(cell, {"-"});
    removeAnyPrefix(cell, {"\u00A0", "\u202F"});
    cell = trimmed(cell);
    if (!cell.empty() && (cell == "-" || !looksLikeUnit(cell)))
        return std::nullopt;
    number->unit = cell.empty() ? currency : cell;
    number->value = is_negative ? 0 - number->value : number->value;
    return number;
}

bool isMissingMark(std::string_view cell) {
    if (cell.empty())
        return true;
    if (cell.size() > 11 || isDigit(cell[0]))
        return false;
    static constexpr auto kMarks = std::to_array<std::string_view>(
        {"-",    "--",  "---", "\u2013", "\u2014", "?",    "nan",  "-nan",    "na",      "n/a",         "n/e", "n.a.",
         "k.a.", "nil", "nat", "null",   "none",   "<na>", "#n/a", "missing", "unknown", "unavailable", "#nv"});
    const bool is_error_code = cell.front() == '#' && (cell.back() == '!' || cell.back() == '?');
    return is_error_code || std::ranges::find(kMarks, lowerCase(cell)) != kMarks.end();
}

bool looksLikeUnit(std::string_view text) {
    if (text.empty() || text.size() > 20)
        return false;
    if ((text.front() == '[' && text.back() == ']') || (text.front() == '(' && text.back() == ')'))
        return true;
    static constexpr auto kUnits = std::to_array<std::string_view>(
        {"-",  "%",   "c",   "k",   "f",  "degc", "degf",    "deg c",  "deg f",      "w",          "kw",     "mw",
         "wh", "kwh", "mwh", "j",   "kj", "mj",   "l",       "m3",     "m\u00B3",    "kg",         "m",      "mm",
         "s",  "min", "h",   "hpa", "pa", "mph",  "eur",     "gbp",    "usd",        "chf",        "\u20AC", "\u00A3",
         "$",  "ct",  "p",   "utc", "km", "bar",  "celsius", "kelvin", "fahrenheit", "yyyy-mm-dd", "hh:mm",  "\u2103"});
    const std::string lower = lowerCase(text.substr(0, text.find('/')));
    return text.starts_with("\u00B0") || std::ranges::find(kUnits, trimmed(lower)) != kUnits.end();
}

} // namespace thermocline
