#include "core/base/calendar.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/base/units.h"

#include <fmt/format.h>

#include <array>
#include <charconv>
#include <chrono>
#include <cmath>

namespace thermocline {
namespace {

std::chrono::year_month_day toChrono(Date date) {
    return std::chrono::year(date.year) / date.month / date.day;
}

std::chrono::sys_days dayAt(double local_s) {
    return std::chrono::sys_days(std::chrono::days(static_cast<long>(std::floor(local_s / kDay_s))));
}

std::optional<int> digitsValue(std::string_view text) {
    int value = 0;
    if (text.empty() || text.size() > 4 || text.find_first_not_of("0123456789") != std::string_view::npos)
        return std::nullopt;
    std::from_chars(text.data(), text.data() + text.size(), value);
    return value;
}

} // namespace

bool isLeapYear(int year) {
    return std::chrono::year(year).is_leap();
}

int daysInMonth(int year, int month) {
    return static_cast<int>(static_cast<unsigned>((std::chrono::year(year) / month / std::chrono::last).day()));
}

bool isValid(Date date) {
    return date.month >= 1 && date.month <= 12 && date.day >= 1 && date.day <= daysInMonth(date.year, date.month);
}

double midnightOf(Date date) {
    return static_cast<double>(std::chrono::sys_days(toChrono(date)).time_since_epoch().count()) * kDay_s;
}

Date dateAt(double local_s) {
    const std::chrono::year_month_day date(dayAt(local_s));
    return {static_cast<int>(date.year()), static_cast<int>(static_cast<unsigned>(date.month())),
            static_cast<int>(static_cast<unsigned>(date.day()))};
}

double startOfDay(double local_s) {
    return std::floor(local_s / kDay_s) * kDay_s;
}

double startOfNextMonth(double local_s) {
    const Date date = dateAt(local_s);
    return midnightOf({date.year + date.month / 12, date.month % 12 + 1, 1});
}

Weekday weekdayAt(double local_s) {
    return static_cast<Weekday>(std::chrono::weekday(dayAt(local_s)).iso_encoding() - 1);
}

int dayOfYear(double local_s) {
    return static_cast<int>((local_s - midnightOf({dateAt(local_s).year, 1, 1})) / kDay_s);
}

std::string formatDate(double local_s) {
    const Date date = dateAt(local_s);
    return fmt::format("{:04}-{:02}-{:02}", date.year, date.month, date.day);
}

std::string formatDateTime(double local_s) {
    const double whole_s = std::round(local_s);
    return formatDate(whole_s) + 'T' + formatClockTime(whole_s - startOfDay(whole_s));
}

std::string formatClockTime(double seconds_of_day) {
    const long seconds = std::lround(seconds_of_day);
    const std::string text = fmt::format("{:02}:{:02}", seconds / 3600, seconds / 60 % 60);
    return seconds % 60 == 0 ? text : fmt::format("{}:{:02}", text, seconds % 60);
}

std::string_view monthName(int month) {
    constexpr std::array<std::string_view, 12> kNames{"January",   "February", "March",    "April",
                                                      "May",       "June",     "July",     "August",
                                                      "September", "October",  "November", "December"};
    return kNames.at(static_cast<std::size_t>(month - 1));
}

std::optional<double> parseClockTime(std::string_view text) {
    const std::vector<std::string_view> parts = split(trimmed(text), ':');
    if (parts.size() < 2 || parts.size() > 3)
        return std::nullopt;
    const std::optional<int> hours = digitsValue(parts[0]);
    const std::optional<int> minutes = digitsValue(parts[1]);
    const std::optional<int> seconds = parts.size() == 3 ? digitsValue(parts[2]) : 0;
    if (!hours || !minutes || !seconds || *minutes > 59 || *seconds > 59)
        return std::nullopt;
    const double total_s = *hours * kHour_s + *minutes * kMinute_s + *seconds;
    return total_s <= kDay_s ? std::optional(total_s) : std::nullopt;
}

double parseDateTime(std::string_view text) {
    text = trimmed(text);
    const std::size_t gap = text.find_first_of("Tt ");
    const std::vector<std::string_view> parts = split(text.substr(0, gap), '-');
    const std::optional<double> clock_s = gap == std::string_view::npos ? 0 : parseClockTime(text.substr(gap + 1));
    if (parts.size() != 3 || parts[0].size() != 4 || !digitsValue(parts[0]) || !digitsValue(parts[1]) ||
        !digitsValue(parts[2]) || !clock_s)
        throw InputError(fmt::format("{} is not a date and time; write it as 2023-10-30T07:30", inQuotes(text)));

    const Date date{digitsValue(parts[0]).value(), digitsValue(parts[1]).value(), digitsValue(parts[2]).value()};
    if (date.month < 1 || date.month > 12)
        throw InputError(fmt::format("{} is not a date: months run from 1 to 12", inQuotes(text)));
    if (!isValid(date))
        throw InputError(fmt::format("{} is not a date: {} {} has {} days", inQuotes(text), monthName(date.month),
                                     date.year, daysInMonth(date.year, date.month)));
    return midnightOf(date) + *clock_s;
}

} // namespace thermocline
