#include "core/import/measured/log_table.h"

#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/import/choice/row_choice.h"
#include "core/import/time/time_hints.h"
#include "core/import/values/column_roles.h"
#include "core/import/values/unit_choice.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace thermocline {
namespace {

/// A lone column with no name of its own, as in the export of one Emoncms feed, goes by its file's or sheet's.
void nameLoneColumn(LogTable& log, std::string_view title) {
    if (log.columns.size() != 1)
        return;
    const FileColumn& own = log.table().columns()[log.columns[0].first];
    if (!own.name.empty() && !namesAnyValue(own))
        return;
    FileColumn named = FileColumn::fromHeading(textFromPath(pathFromText(title).stem()));
    if (!own.unit.empty())
        named.unit = own.unit;
    log.source.table.setColumn(log.columns[0].first, std::move(named));
}

/// A weather service's names are the importer's to tell. So is a bare "temperature" beside radiation alone.
void recogniseWeatherColumns(LogTable& log) {
    const auto is_sun = [](const auto& column) {
        return column.second &&
               (column.second->quantity == Logged::Sun || column.second->quantity == Logged::DiffuseSun);
    };
    log.is_weather =
        log.source.kind == DataKind::Weather ||
        (std::ranges::any_of(log.columns, is_sun) &&
         std::ranges::all_of(log.columns, [&](const auto& column) { return !column.second || is_sun(column); }));
    if (!log.is_weather)
        return;
    const std::vector<std::size_t> candidates = valueColumns(log.table(), log.stamp_columns.all());
    const std::vector<std::size_t> temperatures = bestColumnsFor(log.table(), candidates, DataKind::Weather);
    const std::optional<std::size_t> global = weatherColumnFor(log.table(), candidates, Measurand::GlobalHorizontal);
    const std::optional<std::size_t> diffuse = weatherColumnFor(log.table(), candidates, Measurand::DiffuseHorizontal);
    for (auto& [column, named] : log.columns) {
        named.reset();
        if (column == global || column == diffuse)
            named = NamedAs{column == diffuse ? Logged::DiffuseSun : Logged::Sun};
        else if (std::ranges::count(temperatures, column) > 0 && (!log.source.kind || column == temperatures[0]))
            named = NamedAs{Logged::Outdoor};
    }
}

StampColumns stampColumnsOf(const Table& table, const DataFile& file) {
    const std::optional<StampColumns> columns = findStampColumns(table, trimmed(file.time_column));
    if (!columns)
        throw InputError(fmt::format("{}: none of its columns {} holds dates, which a log needs", table.sourceName(),
                                     table.listOfHeadings()),
                         "time_column");
    return *columns;
}

LogTable describeLogTable(RecognisedTable source, const DataFile& file, const std::string& name) {
    const StampColumns stamp_columns = stampColumnsOf(source.table, file);
    LogTable log{std::move(source), file, name, stamp_columns};
    takeUnitsFromNeighbours(log.source.table);
    const std::vector<std::size_t> times = stamp_columns.all();
    for (std::size_t column = 0; column < log.table().columns().size(); ++column)
        if (std::ranges::count(times, column) == 0 && !log.table().firstValue(column).empty() &&
            !isColumnOfUnits(log.table().columns()[column]))
            log.columns.emplace_back(column, std::nullopt);
    nameLoneColumn(log, name);
    log.is_myvaillant = isMyVaillantExport(log.table());
    for (auto& [column, named] : log.columns)
        named = recogniseLogColumn(log.table(), column);
    recogniseWeatherColumns(log);
    return log;
}

/// Returns the names of all the file's sheets.
std::vector<std::string> addLogSheet(const DataFile& file, std::vector<LogTable>& tables) {
    TableText content = readTableText(pathFromText(file.path), file.sheet, kMaxDataBytes);
    DataFile titled = file;
    std::string name = printable(textFromPath(pathFromText(file.path).filename()));
    if (!file.sheet.empty()) {
        name = printable(textFromPath(pathFromText(file.sheet).filename()));
        titled.path += ", " + file.sheet;
    }
    RecognisedTable source = recogniseTable(content, titled);
    std::vector<Table> series = splitSeries(source.table, stampColumnsOf(source.table, file).all());
    for (Table& one : series)
        tables.push_back(describeLogTable({std::move(one)}, file, name));
    if (series.empty())
        tables.push_back(describeLogTable(std::move(source), file, name));
    return content.sheets.names;
}

/// Rows a day apart are calendar days, though a UTC stamp of a local midnight may lie on the day before.
void putOnCalendarDays(Stamps& stamps, TimeRules& rules) {
    std::vector<double> sorted_s = stamps.wall_s;
    std::ranges::sort(sorted_s);
    const auto is_off_the_day = [](double one_s, double next_s) {
        return next_s > one_s &&
               (next_s - one_s < 22 * kHour_s || std::abs(std::remainder(next_s - one_s, kDay_s)) > 2 * kHour_s);
    };
    if (sorted_s.size() < 2 || std::ranges::adjacent_find(sorted_s, is_off_the_day) != sorted_s.end())
        return;
    const double clock_s = sorted_s[0] - startOfDay(sorted_s[0]);
    const bool is_utc_of_midnight =
        !stamps.utc_offsets_s.empty() && stamps.utc_offsets_s[0] == 0 && std::fmod(clock_s, kHour_s / 2) == 0;
    const bool is_late = clock_s > kDay_s / 2;
    if (is_late && !is_utc_of_midnight && rules.meaning == StampMeaning::Detect)
        rules.meaning = StampMeaning::IntervalEnd;
    const double first_day_s = startOfDay(sorted_s[0]) + (is_late ? kDay_s : 0);
    for (double& time_s : stamps.wall_s)
        time_s = first_day_s + std::round((time_s - sorted_s[0]) / kDay_s) * kDay_s;
    stamps.utc_offsets_s.clear();
    stamps.has_clock = false;
    rules.zone = "local";
}

/// Where more rows are missing than there, their usual spacing is longer than each is.
void findLogStep(LogTable& log) {
    const std::vector<double>& times_s = log.axis.times_s;
    std::vector<double> spacings_s;
    for (std::size_t i = 1; i < times_s.size(); ++i)
        spacings_s.push_back(times_s[i] - times_s[i - 1]);
    const double usual_s = commonStep_s(times_s);
    const double least_s = std::ranges::min(spacings_s);
    log.is_sparse =
        least_s < usual_s && 2 * std::ranges::count(spacings_s, usual_s) < std::ssize(spacings_s) &&
        10 * std::ranges::count(spacings_s, least_s) >= std::ssize(spacings_s) &&
        std::ranges::all_of(spacings_s, [least_s](double spacing_s) { return std::fmod(spacing_s, least_s) == 0; });
    log.step_s = log.is_sparse ? least_s : usual_s;
}

} // namespace

std::vector<LogTable> openLogTables(const DataFile& file, std::vector<std::string>& notes) {
    std::vector<LogTable> tables;
    const bool takes_all = trimmed(file.sheet).empty();
    std::vector<std::string> sheets =
        takes_all ? listSheets(pathFromText(file.path), kMaxDataBytes) : std::vector<std::string>();
    if (sheets.size() < 2)
        sheets = addLogSheet(file, tables); // JSON's lists show only now
    if (sheets.size() < 2 || !takes_all)
        return tables;

    tables.clear();
    std::optional<InputError> first_fault;
    for (const std::string& sheet : sheets) {
        DataFile part = file;
        part.sheet = sheet;
        try {
            addLogSheet(part, tables);
        } catch (const InputError& error) {
            first_fault = first_fault.value_or(error);
            notes.push_back(fmt::format("{} was passed over. {}.", inQuotes(sheet), error.what()));
        }
    }
    if (tables.empty())
        throw InputError(first_fault.value());
    return tables;
}

void readLogAxis(LogTable& log, const std::shared_ptr<const TimeZone>& site_zone) {
    TimeRules rules = log.source.time;
    rules.zone = log.file.time_zone;
    rules.meaning = log.file.stamps == StampMeaning::Detect ? rules.meaning : log.file.stamps;
    rules.usual_meaning = log.is_weather ? StampMeaning::Instant : StampMeaning::IntervalStart;
    rules.site_zone = site_zone;
    rules.is_wall_clock_usual = !log.is_weather;
    rules.has_real_dates = !rules.is_year_template;
    if (log.is_myvaillant) // its hours run evenly through both clock changes
        rules.format_zone = "local";
    learnFromHeadings(log.table(), log.stamp_columns, rules.is_wall_clock_usual, rules);
    Stamps stamps = readStamps(log.table(), log.stamp_columns,
                               log.file.date_order == DateOrder::Detect ? log.source.date_order : log.file.date_order);
    putOnCalendarDays(stamps, rules);
    log.axis = makeTimeAxis(log.table(), std::move(stamps), rules);
    if (log.axis.is_typical_year)
        throw InputError(fmt::format("{}: it holds a typical year, or dates with no year; a log needs the dates on "
                                     "which it was measured",
                                     log.table().sourceName()),
                         "path");
    if (log.axis.times_s.size() < 2)
        throw InputError(log.table().sourceName() + ": it has only one row, so its step cannot be told", "path");
    findLogStep(log);
}

} // namespace thermocline
