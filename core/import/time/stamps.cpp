#include "core/import/time/stamps.h"

#include "core/base/calendar.h"
#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/base/units.h"
#include "core/table/cell_number.h"
#include "core/table/cell_stamp.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace thermocline {
namespace {

constexpr int kFirstYear = 1800;
constexpr int kLastYear = 2200;

bool nameHasAny(const FileColumn& column, std::initializer_list<std::string_view> starts) {
    const std::string words = ' ' + column.name;
    return std::ranges::any_of(starts, [&](auto start) { return words.find(' ' + std::string(start)) != words.npos; });
}

bool namesAnEnd(const FileColumn& column) {
    return nameHasAny(column, {"end", "bis", "to", "until", "eind", "fin"});
}

std::optional<CellStamp> stampOfCell(std::string_view cell) {
    if (std::optional<CellStamp> stamp = parseCellStamp(cell))
        return stamp;
    const std::optional<CellNumber> number = parseCellNumber(cell);
    return number ? stampFromNumber(number->value) : std::nullopt;
}

/// A number counts as a stamp only under a name that says so. Of several columns, an interval's start is taken.
std::optional<std::size_t> findDateColumn(const Table& table) {
    std::optional<std::size_t> best;
    int best_merit = 0;
    for (std::size_t i = 0; i < table.columns().size(); ++i) {
        const FileColumn& column = table.columns()[i];
        const std::string_view first = table.firstValue(i);
        const bool is_named = nameHasAny(column, {"time", "dat", "zeit", "stamp", "epoch", "unix", "period", "start",
                                                  "yyyymmdd", "last changed", "last updated", "ts", "fecha", "дата"});
        const bool is_first_of_bare = i == 0 && !table.hasHeader() && table.columns().size() > 1;
        if (!parseCellStamp(first) && !((is_named || is_first_of_bare) && stampOfCell(first)))
            continue;
        // UTC needs no guess at the zone.
        const int merit = (namesAnEnd(column) ? 1 : 4) + (column.name.find("utc") != std::string::npos ? 1 : 0);
        if (merit > best_merit) {
            best = i;
            best_merit = merit;
        }
    }
    return best;
}

std::optional<std::size_t> findClockColumn(const Table& table) {
    std::optional<std::size_t> clock;
    for (std::size_t i = 0; i < table.columns().size(); ++i)
        if (parseCellClock(table.firstValue(i)) && (!clock || namesAnEnd(table.columns()[*clock])))
            clock = i;
    return clock ? clock
                 : table.find({"hour", "hr", "hh", "stunde", "hour ending", "hour beginning", "time", "uhrzeit", "zeit",
                               "hora", "ora", "heure", "uur", "godzina", "hodina", "he"});
}

int wholeNumberAt(const Table& table, std::size_t row, std::size_t column, int least, int most) {
    const std::optional<CellNumber> number = parseCellNumber(table.cell(row, column));
    if (!number || number->value < least || number->value > most || number->value != std::floor(number->value))
        table.refuseCell(row, column, fmt::format("is not a whole number from {} to {}", least, most));
    return static_cast<int>(number->value);
}

CellStamp dateAtRow(const Table& table, const StampColumns& columns, std::size_t row) {
    if (!columns.date)
        return {.year = columns.year ? wholeNumberAt(table, row, *columns.year, kFirstYear, kLastYear) : 2004,
                .month = wholeNumberAt(table, row, columns.month.value(), 1, 12),
                .day = wholeNumberAt(table, row, columns.day.value(), 1, 31)};
    const std::optional<CellStamp> stamp = stampOfCell(table.cell(row, *columns.date));
    if (!stamp || stamp->year < kFirstYear || stamp->year > kLastYear)
        table.refuseCell(
            row, *columns.date,
            fmt::format("is not a date and time from {} to {}, such as 2024-01-31 07:30", kFirstYear, kLastYear));
    return *stamp;
}

CellStamp stampAtRow(const Table& table, const StampColumns& columns, std::size_t row) {
    CellStamp stamp = dateAtRow(table, columns, row);
    if (!columns.clock)
        return stamp;
    const std::string_view cell = table.cell(row, *columns.clock);
    if (cell.size() <= 2 || parseCellNumber(cell)) {
        stamp.clock_s = wholeNumberAt(table, row, *columns.clock, 0, 25) * kHour_s +
                        (columns.minute ? wholeNumberAt(table, row, *columns.minute, 0, 60) * kMinute_s : 0);
    } else if (const std::optional<double> clock_s = parseCellClock(cell)) {
        stamp.clock_s = clock_s;
    } else {
        table.refuseCell(row, *columns.clock, "is not a time of day, such as 07:30");
    }
    return stamp;
}

Date dateIn(const CellStamp& stamp, DateOrder order) {
    return stamp.is_order_open && order == DateOrder::MonthFirst ? Date{stamp.year, stamp.day, stamp.month}
                                                                 : Date{stamp.year, stamp.month, stamp.day};
}

/// Whether each change of date is to the next day or the day before.
bool runsDayByDay(const std::vector<CellStamp>& stamps, DateOrder order) {
    return std::ranges::adjacent_find(stamps, [order](const CellStamp& one, const CellStamp& next) {
               return std::abs(midnightOf(dateIn(next, order)) - midnightOf(dateIn(one, order))) > kDay_s;
           }) == stamps.end();
}

DateOrder detectDateOrder(const Table& table, std::size_t column, const std::vector<CellStamp>& stamps) {
    for (const CellStamp& stamp : stamps)
        if (stamp.is_order_open && (stamp.day > 12 || stamp.month > 12))
            return stamp.day > 12 ? DateOrder::DayFirst : DateOrder::MonthFirst;
    const auto doubtful =
        std::ranges::find_if(stamps, [](auto& one) { return one.is_order_open && one.day != one.month; });
    const std::string heading = plainWords(table.columns()[column].heading);
    if (heading.find("mm dd") != std::string::npos)
        return DateOrder::MonthFirst;
    if (doubtful == stamps.end() || doubtful->has_dots || heading.find("dd mm") != std::string::npos)
        return DateOrder::DayFirst;
    // With hours in each day, the rows are not the first day of each month.
    const bool has_hours = std::ranges::any_of(stamps, [&](auto& one) { return one.clock_s != stamps[0].clock_s; });
    const bool fits_day_first = runsDayByDay(stamps, DateOrder::DayFirst);
    if (!has_hours || fits_day_first == runsDayByDay(stamps, DateOrder::MonthFirst))
        table.refuseCell(static_cast<std::size_t>(doubtful - stamps.begin()), column,
                         "could have the day or the month first; set date_order to day_first or month_first",
                         "date_order");
    return fits_day_first ? DateOrder::DayFirst : DateOrder::MonthFirst;
}

/// Some loggers close a day with 00:00 under that same day's date.
void mendMidnights(Stamps& stamps) {
    std::vector<double>& wall_s = stamps.wall_s;
    for (std::size_t i = 2; i < wall_s.size(); ++i)
        if (wall_s[i - 1] - wall_s[i] >= 23 * kHour_s && wall_s[i] == startOfDay(wall_s[i - 1]) &&
            wall_s[i - 2] < wall_s[i - 1] && wall_s[i - 2] > wall_s[i] &&
            (i + 1 == wall_s.size() || wall_s[i + 1] > wall_s[i] + kDay_s)) {
            wall_s[i] += kDay_s;
            stamps.has_hour_24 = true;
        }
}

/// Markets and meter portals number a day's hours from 1, up to 23 or 25 when the clocks change.
bool countsHoursOfTheDay(const std::vector<CellStamp>& cells) {
    const auto hour = [&cells](std::size_t row) { return cells[row].clock_s.value_or(0) / kHour_s; };
    bool has_odd_day = false;
    for (std::size_t row = 0; row < cells.size(); ++row) {
        if (hour(row) == 0)
            return false;
        const bool is_short_day =
            hour(row) == 23 && row >= 22 && hour(row - 22) == 1 && row + 1 < cells.size() && hour(row + 1) == 1;
        has_odd_day = has_odd_day || hour(row) == 25 || is_short_day;
    }
    return has_odd_day;
}

} // namespace

std::vector<std::size_t> StampColumns::all() const {
    std::vector<std::size_t> used;
    for (const std::optional<std::size_t>& column : {date, year, month, day, clock, minute})
        if (column)
            used.push_back(*column);
    return used;
}

std::optional<StampColumns> findStampColumns(const Table& table, std::string_view time_column) {
    StampColumns columns{.date = findDateColumn(table), .clock = findClockColumn(table)};
    if (!time_column.empty()) {
        const std::size_t chosen = table.choose(time_column, "time_column");
        if (stampOfCell(table.firstValue(chosen)))
            columns.date = chosen;
        else if (parseCellClock(table.firstValue(chosen)) && columns.date)
            columns.clock = chosen;
        else
            table.refuseCell(0, chosen, "is not a date and time; choose another time_column", "time_column");
    }
    if (columns.date) {
        const std::optional<double> own_clock_s = stampOfCell(table.firstValue(*columns.date)).value().clock_s;
        const std::optional<CellStamp> second = stampOfCell(table.cell(table.rowCount() > 1 ? 1 : 0, *columns.date));
        if (columns.clock == columns.date || own_clock_s.value_or(0) != 0 ||
            (second && second->clock_s.value_or(0) != 0))
            columns.clock.reset();
    } else {
        columns.year = table.find({"year", "yr", "yyyy", "jahr"});
        columns.month = table.find({"month", "mo", "mm", "monat"});
        columns.day = table.find({"day", "dy", "dd", "tag"});
        if (!columns.month || !columns.day)
            return std::nullopt;
    }
    if (columns.clock)
        columns.minute = table.find({"minute", "minutes"});
    return columns;
}

Stamps readStamps(const Table& table, const StampColumns& columns, DateOrder order) {
    std::vector<CellStamp> cells(table.rowCount());
    for (std::size_t row = 0; row < cells.size(); ++row)
        cells[row] = stampAtRow(table, columns, row);

    Stamps stamps{.has_year = columns.date || columns.year};
    if (std::ranges::any_of(cells, &CellStamp::is_order_open))
        stamps.date_order = order == DateOrder::Detect ? detectDateOrder(table, columns.date.value(), cells) : order;
    const bool has_offsets = std::ranges::any_of(cells, [](auto& cell) { return cell.utc_offset_s.has_value(); });
    const bool counts_hours = countsHoursOfTheDay(cells);
    stamps.wall_s.reserve(cells.size());
    for (std::size_t row = 0; row < cells.size(); ++row) {
        const CellStamp& cell = cells[row];
        const Date date = dateIn(cell, stamps.date_order);
        if (!isValid(date) && cell.is_order_open)
            table.refuseCell(row, columns.date.value(),
                             stamps.date_order == DateOrder::DayFirst
                                 ? "is not a date with the day first; correct it, or set date_order"
                                 : "is not a date with the month first; correct it, or set date_order",
                             "date_order");
        if (!isValid(date))
            table.refuseCell(row, columns.date ? *columns.date : columns.day.value(), "is not a day of the calendar");
        stamps.wall_s.push_back(midnightOf(date) + std::round(cell.clock_s.value_or(0)));
        if (counts_hours)
            stamps.midnights_s.push_back(midnightOf(date));
        if (has_offsets)
            stamps.utc_offsets_s.push_back(cell.utc_offset_s.value_or(kMissing));
        stamps.has_clock = stamps.has_clock || cell.clock_s.value_or(0) != 0;
        stamps.has_hour_24 = stamps.has_hour_24 || cell.clock_s == kDay_s;
    }
    mendMidnights(stamps);
    return stamps;
}

} // namespace thermocline
