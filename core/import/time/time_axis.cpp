#include "core/import/time/time_axis.h"

#include "core/base/calendar.h"
#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/base/units.h"
#include "core/import/time/zones.h"
#include "core/series/track.h"
#include "core/table/cell_stamp.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace thermocline {
namespace {

constexpr int kTemplateYear = 2001;
constexpr int kLeapTemplateYear = 2004;

bool isNewestFirst(const std::vector<double>& wall_s) {
    std::size_t falls = 0;
    std::size_t rises = 0;
    for (std::size_t i = 1; i < wall_s.size(); ++i) {
        falls += wall_s[i] < wall_s[i - 1] ? 1U : 0U;
        rises += wall_s[i] > wall_s[i - 1] ? 1U : 0U;
    }
    return falls > rises;
}

/// Whole days that start one step after midnight and stop at midnight are stamped at their intervals' ends.
StampMeaning detectMeaning(const Stamps& stamps, const TimeRules& rules) {
    if (rules.meaning != StampMeaning::Detect)
        return rules.meaning;
    if (!stamps.has_clock)
        return StampMeaning::IntervalStart;
    const double first_s = stamps.wall_s.front();
    const bool spans_days = first_s - startOfDay(first_s) == commonStep_s(stamps.wall_s) &&
                            stamps.wall_s.back() == startOfDay(stamps.wall_s.back());
    return stamps.has_hour_24 || spans_days ? StampMeaning::IntervalEnd : rules.usual_meaning;
}

/// A typical year joins months of different years. Moves them all into one; false if the stamps are real dates.
bool foldIntoOneYear(Stamps& stamps, bool is_year_template, bool stamps_end) {
    const double inside_s = stamps_end ? 1 : 0; // 24:00 belongs to the day it ends
    std::vector<Date> dates(stamps.wall_s.size());
    std::ranges::transform(stamps.wall_s, dates.begin(),
                           [inside_s](double time_s) { return dateAt(time_s - inside_s); });
    const auto month_and_day = [](Date date) { return date.month * 100 + date.day; };
    const bool has_leap_day = std::ranges::count(dates, 229, month_and_day) > (stamps.has_clock ? 1 : 0);
    const bool is_one_pass = std::ranges::is_sorted(dates, {}, month_and_day);
    const bool mixes_years = std::ranges::count(dates, dates[0].year, &Date::year) != std::ssize(dates);
    const bool skips_leap_day =
        isLeapYear(dates[0].year) && !has_leap_day && dates[0].month < 3 && dates.back().month > 2;
    const bool spans_a_year = dates[0].month == 1 && dates.back().month == 12 && dates.size() >= 365;
    if (stamps.has_year && !(is_one_pass && (is_year_template ? mixes_years || skips_leap_day
                                                              : spans_a_year && (mixes_years || skips_leap_day))))
        return false;

    stamps.midnights_s.clear();
    const int year = has_leap_day ? kLeapTemplateYear : kTemplateYear;
    for (std::size_t i = 0; i < dates.size(); ++i) {
        const Date date{year, dates[i].month, std::min(dates[i].day, daysInMonth(year, dates[i].month))};
        stamps.wall_s[i] += midnightOf(date) - midnightOf(dates[i]);
    }
    return true;
}

/// An offset that differs for a few hours from those on both sides is a slip of the publisher's.
std::size_t mendOffsets(Stamps& stamps) {
    std::vector<double>& offsets_s = stamps.utc_offsets_s;
    std::size_t mended = 0;
    for (std::size_t first = 1, last = 1; first < offsets_s.size(); first = last) {
        while (last < offsets_s.size() && offsets_s[last] == offsets_s[first])
            ++last;
        if (last == offsets_s.size() || offsets_s[last] != offsets_s[first - 1] || offsets_s[first] == offsets_s[last])
            continue;
        // The wall clock is the part to trust only if it runs on evenly.
        const double spacing_s =
            (stamps.wall_s[last] - stamps.wall_s[first - 1]) / static_cast<double>(last - first + 1);
        if (stamps.wall_s[last] - stamps.wall_s[first] <= kLongestFilledGap_s &&
            stamps.wall_s[first] - stamps.wall_s[first - 1] == spacing_s) {
            std::fill_n(offsets_s.begin() + static_cast<std::ptrdiff_t>(first), last - first, offsets_s[last]);
            mended += last - first;
        }
    }
    return mended;
}

void applyWrittenOffsets(Stamps& stamps, TimeAxis& axis) {
    if (const std::size_t mended = mendOffsets(stamps); mended > 0)
        axis.notes.push_back(fmt::format("Rows with a wrong UTC offset, given that of their neighbours: {}.", mended));
    const double standard_s = std::ranges::min(stamps.utc_offsets_s);
    for (std::size_t i = 0; i < stamps.wall_s.size(); ++i)
        stamps.wall_s[i] += standard_s - stamps.utc_offsets_s[i];
    axis.utc_offset_s = standard_s;
    axis.tells_site_offset = standard_s != std::ranges::max(stamps.utc_offsets_s) || standard_s != 0;
    axis.zone_in_words = "UTC offsets as written";
}

void removeSummerTime(const TimeZone& zone, Stamps& stamps, TimeAxis& axis) {
    const double standard_s = zone.standardOffset_s(stamps.wall_s.back());
    stamps.wall_s = wallClockToUtc(zone, stamps, axis.meaning == StampMeaning::IntervalEnd);
    for (double& time_s : stamps.wall_s)
        time_s += standard_s;
    axis.utc_offset_s = standard_s;
}

void applyZone(std::string_view zone, const Table& table, Stamps& stamps, TimeAxis& axis) {
    const std::string lower = lowerCase(zone);
    // People who say CET mean the clock on the wall, as the tz database does.
    const std::optional<double> offset_s = lower == "cet" || lower == "eet" ? std::nullopt : parseUtcOffset(zone);
    if (lower.empty() || lower == "local") {
        axis.zone = "local";
        axis.zone_in_words = "the site's standard time";
    } else if (offset_s) {
        axis.utc_offset_s = offset_s;
        axis.tells_site_offset = *offset_s != 0;
        axis.zone = *offset_s == 0 ? "UTC" : formatUtcOffset(*offset_s);
        axis.zone_in_words = *offset_s == 0 ? "UTC" : "UTC" + axis.zone + " all year";
    } else if (const std::shared_ptr<const TimeZone> named = TimeZone::find(zone)) {
        removeSummerTime(*named, stamps, axis);
        axis.tells_site_offset = true;
        axis.zone = named->name();
        axis.zone_in_words = "the wall clock of " + named->name();
    } else {
        throw InputError(fmt::format("{}: {} is not a time zone; give UTC, an offset such as +01:00, a name such as "
                                     "Europe/Berlin, or local",
                                     table.sourceName(), inQuotes(zone)),
                         "time_zone");
    }
}

void noteSteadyClock(const Stamps& stamps, const TimeRules& rules, bool was_wall_clock_expected, TimeAxis& axis) {
    if (was_wall_clock_expected)
        axis.notes.emplace_back(
            "The stamps run through the hour that clocks skip in spring, so they were read as standard time.");
    else if (rules.format_zone.empty() && stamps.has_clock)
        axis.notes.push_back(
            fmt::format("The stamps name no zone and were read as the site's standard time. If they follow "
                        "summer time or another clock, give {}time_zone.",
                        rules.is_wall_clock_usual ? "the site's zone or " : ""));
}

void putOnSteadyClock(const Table& table, Stamps& stamps, const TimeRules& rules, TimeAxis& axis) {
    const std::string_view users_zone = trimmed(rules.zone);
    const auto is_unwritten = [](double offset_s) { return std::isnan(offset_s); };
    if (!users_zone.empty())
        return applyZone(users_zone, table, stamps, axis);
    if (!stamps.utc_offsets_s.empty() && std::ranges::none_of(stamps.utc_offsets_s, is_unwritten))
        return applyWrittenOffsets(stamps, axis);
    const bool stamps_end = axis.meaning == StampMeaning::IntervalEnd;
    if (!rules.may_be_wall_clock || axis.is_typical_year)
        return applyZone(rules.format_zone, table, stamps, axis);
    const std::shared_ptr<const TimeZone> zone = rules.wall_zone ? rules.wall_zone : rules.site_zone;
    stamps.shows_old_clock =
        zone && !stamps_end && supportFor(*zone, stamps, true) > std::max(supportFor(*zone, stamps, false), 0);
    const int support = zone ? supportFor(*zone, stamps, stamps_end) : 0;
    const bool is_expected = rules.wall_zone || (rules.is_wall_clock_usual && rules.format_zone.empty());
    if (zone && (support > 0 || (support == 0 && is_expected))) {
        if (!rules.wall_zone && stamps.has_clock)
            axis.notes.push_back(fmt::format(
                "The stamps were read as the wall clock of the site, {}; time_zone names another.", zone->name()));
        return applyZone(zone->name(), table, stamps, axis);
    }
    const std::optional<std::string> rule = zoneOfClockChanges(stamps, stamps_end);
    if (!rule) {
        noteSteadyClock(stamps, rules, zone && is_expected, axis);
        return applyZone(rules.format_zone, table, stamps, axis);
    }
    removeSummerTime(*TimeZone::find(*rule), stamps, axis);
    axis.utc_offset_s.reset();
    axis.zone_in_words = "the site's wall clock, with summer time on the dates of " + *rule;
    axis.notes.push_back(fmt::format("The stamps skip or repeat an hour when clocks change in {}, so they were read as "
                                     "the site's wall clock; time_zone names another.",
                                     *rule));
}

/// Sorts, and drops the rows whose time never was or is taken already.
void orderRows(const Table& table, const std::vector<double>& times_s, bool is_reversed, TimeAxis& axis) {
    std::vector<std::size_t> order(times_s.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    const std::size_t skipped = std::erase_if(order, [&](std::size_t i) { return std::isnan(times_s[i]); });
    const auto time_of = [&times_s](std::size_t i) { return times_s[i]; };
    if (!std::ranges::is_sorted(order, {}, time_of))
        std::ranges::stable_sort(order, {}, time_of);
    const auto row_of = [&](std::size_t i) { return is_reversed ? times_s.size() - 1 - i : i; };

    std::optional<std::size_t> first_repeat;
    for (const std::size_t i : order) {
        if (!axis.times_s.empty() && axis.times_s.back() == times_s[i]) {
            first_repeat = first_repeat.value_or(row_of(i));
            continue;
        }
        axis.times_s.push_back(times_s[i]);
        axis.rows.push_back(row_of(i));
    }
    if (axis.rows.empty())
        throw InputError(table.sourceName() + ": its only times are in the hour that clocks skip in spring",
                         "time_zone");
    const std::size_t repeats = order.size() - axis.rows.size();
    if (repeats > 1 && 4 * repeats > order.size())
        throw InputError(
            fmt::format("{}, line {}: the time is that of another row, as in {} rows of {}; pick one series "
                        "with rows_where, or set time_column to a column with both date and time",
                        table.sourceName(), table.lineOf(first_repeat.value()), repeats, order.size()),
            "time_column");
    if (repeats > 0)
        axis.notes.push_back(fmt::format("Rows left out for repeating a time: {}, the first in line {}.", repeats,
                                         table.lineOf(first_repeat.value())));
    if (skipped > 0)
        axis.notes.push_back(
            fmt::format("Rows left out for lying in the hour that clocks skip in spring: {}.", skipped));
}

double stepOfOneYear_s(const Table& table) {
    for (const double step_s : {3600, 1800, 1200, 900, 600, 360, 300, 180, 120, 60, 86'400})
        for (const double days : {365, 366})
            if (static_cast<double>(table.rowCount()) * step_s == days * kDay_s)
                return step_s;
    throw InputError(fmt::format("{}: it has no dates, and its {} rows are not one year of hours or minutes; set "
                                 "step_s to the seconds from row to row, or time_column to the column of dates",
                                 table.sourceName(), table.rowCount()),
                     "step_s");
}

} // namespace

std::string formatUtcOffset(double offset_s) {
    return (offset_s < 0 ? '-' : '+') + formatClockTime(std::abs(offset_s));
}

TimeAxis makeTimeAxis(const Table& table, Stamps stamps, const TimeRules& rules) {
    for (double& time_s : stamps.wall_s)
        time_s -= rules.stamp_lead_s;
    const bool is_reversed = isNewestFirst(stamps.wall_s);
    if (is_reversed) {
        std::ranges::reverse(stamps.wall_s);
        std::ranges::reverse(stamps.utc_offsets_s);
        std::ranges::reverse(stamps.midnights_s);
        std::reverse(stamps.are_fillers.begin(), stamps.are_fillers.end());
    }
    TimeAxis axis{.meaning = detectMeaning(stamps, rules)};
    axis.is_typical_year = !(rules.has_real_dates && stamps.has_year) &&
                           foldIntoOneYear(stamps, rules.is_year_template, axis.meaning == StampMeaning::IntervalEnd);
    putOnSteadyClock(table, stamps, rules, axis);
    orderRows(table, stamps.wall_s, is_reversed, axis);
    return axis;
}

TimeAxis makeCountedAxis(const Table& table, std::optional<double> step_s, const TimeRules& rules) {
    const double spacing_s = step_s ? *step_s : stepOfOneYear_s(table);
    const double span_s = spacing_s * static_cast<double>(table.rowCount());
    if (!(spacing_s >= 1 && span_s <= kMaxYears * 366 * kDay_s))
        throw InputError(fmt::format("{}: a step of {} s is not allowed; it must be at least 1 s, and the {} rows must "
                                     "not span more than {} years",
                                     table.sourceName(), spacing_s, table.rowCount(), kMaxYears),
                         "step_s");
    TimeAxis axis{.meaning = rules.meaning == StampMeaning::Instant ? rules.meaning : StampMeaning::IntervalStart,
                  .is_typical_year = true};
    const double start_s = midnightOf({span_s == 366 * kDay_s ? kLeapTemplateYear : kTemplateYear, 1, 1});
    Stamps stamps;
    stamps.wall_s.reserve(table.rowCount());
    for (std::size_t row = 0; row < table.rowCount(); ++row)
        stamps.wall_s.push_back(start_s + std::round(static_cast<double>(row) * spacing_s));
    applyZone(trimmed(rules.zone), table, stamps, axis);
    orderRows(table, stamps.wall_s, false, axis);
    axis.zone_in_words = "no stamps; rows count from 1 January 00:00 in " + axis.zone_in_words;
    return axis;
}

} // namespace thermocline
