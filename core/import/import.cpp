#include "core/import/import.h"

#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/base/units.h"
#include "core/import/choice/column_choice.h"
#include "core/import/choice/row_choice.h"
#include "core/import/time/time_hints.h"
#include "core/import/values/column_roles.h"
#include "core/import/values/column_values.h"
#include "core/import/values/last_guard.h"
#include "core/import/values/metered_track.h"
#include "core/import/values/sunlight_tracks.h"
#include "core/import/values/units.h"
#include "core/table/cell_number.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace thermocline {
namespace {

/// Takes a recognised table through its steps: series, kind, time, columns.
class Importer {
public:
    Importer(RecognisedTable source, const DataFile& file, const ImportContext& context)
        : m_source(std::move(source)), m_table(m_source.table), m_file(file), m_context(context) {}

    ImportedData import(std::optional<DataKind> kind) {
        m_data.name = m_table.sourceName();
        m_data.notes = m_table.notes();
        addNotes(m_source.notes);
        m_data.choices.series = m_source.series;
        findColumns(kind);
        m_data.kind = chooseKind(m_source, m_candidates, m_file, kind, m_data.notes);
        m_data.format = formatName();
        m_data.choices.columns = m_table.headings();
        m_data.rows = m_source.rows_as_written.value_or(m_table.rowCount());
        m_data.location = m_source.location;
        const std::vector<std::size_t> main_columns =
            chooseMainColumns(m_source, m_candidates, m_file, m_data.kind, m_data.notes);
        readTimes(main_columns);
        readMainColumns(main_columns);
        if (m_data.kind == DataKind::Weather)
            readOtherWeather(main_columns[0]);
        if (m_file.values == ValueMeaning::Detect)
            refuseMostlyGaps(m_data);
        if (!m_context.is_scaled)
            refuseWhatNoHomeHas(m_data);
        return std::move(m_data);
    }

private:
    void findColumns(std::optional<DataKind> kind) {
        m_stamp_columns = findStampColumns(m_table, trimmed(m_file.time_column));
        if (!m_source.time.is_year_template && m_source.kind != DataKind::Price) {
            const std::vector<std::string> headings = m_table.headings();
            m_data.rows_where = pickSeries(m_source.table, m_stamp_columns ? m_stamp_columns->all() : m_elapsed_column,
                                           kind ? kind : m_source.kind, m_data.notes);
            if (m_table.headings() != headings)
                m_stamp_columns = findStampColumns(m_table, {});
        }
        if (!m_stamp_columns)
            findElapsedColumn();
        m_candidates = valueColumns(m_table, m_stamp_columns ? m_stamp_columns->all() : m_elapsed_column);
    }

    void addNotes(const std::vector<std::string>& notes) {
        m_data.notes.insert(m_data.notes.end(), notes.begin(), notes.end());
    }

    /// A column such as "time_s" that counts evenly gives the step of a table with no dates.
    void findElapsedColumn() {
        constexpr std::array<std::pair<std::string_view, double>, 3> kCounters{
            {{" s | sec", 1}, {" min", kMinute_s}, {" h | hour| stunde", kHour_s}}};
        const std::string words = plainWords(m_table.columns()[0].heading);
        if (m_table.columns().size() < 2 || m_table.rowCount() < 2 ||
            !nameMatches(words, "time|zeit| hour| stunde| minute| second"))
            return;
        const auto* counter =
            std::ranges::find_if(kCounters, [&](auto pair) { return nameMatches(words, pair.first); });
        if (counter == kCounters.end() || !parseCellNumber(m_table.cell(0, 0)))
            return;
        const std::vector<double> counts = m_table.numbers(0).values;
        const double step = counts[1] - counts[0];
        for (std::size_t row = 1; row < counts.size(); ++row)
            if (!(std::abs(counts[row] - counts[row - 1] - step) <= step / 100))
                m_table.refuseCell(row, 0,
                                   "breaks the even count of a table with no dates; fill in the rows, or give dates");
        m_elapsed_column = {0};
        m_elapsed_step_s = step * counter->second;
    }

    [[nodiscard]] std::string formatName() const {
        constexpr auto kPlainFormats = std::to_array<std::string_view>(
            {"weather_csv", "price_csv", "load_csv", "hot_water_csv", "heat_demand_csv", "pv_csv"});
        const bool is_plain =
            m_source.format.empty() || (m_source.format == "dhwcalc" && m_data.kind != DataKind::HotWater);
        return is_plain ? std::string(kPlainFormats.at(static_cast<std::size_t>(m_data.kind))) : m_source.format;
    }

    /// A home always has a price and draws some power, even at night. PV and taps may rest.
    [[nodiscard]] std::vector<bool> fillerRows(const std::vector<std::size_t>& columns) const {
        const bool is_load = m_data.kind == DataKind::ElectricLoad;
        std::vector<bool> are_fillers(is_load || m_data.kind == DataKind::Price ? m_table.rowCount() : 0);
        for (std::size_t row = 0; row < are_fillers.size(); ++row)
            are_fillers[row] = std::ranges::all_of(columns, [&](std::size_t column) {
                const std::string_view cell = m_table.cell(row, column);
                return isMissingMark(cell) || (is_load && cell.find_first_not_of("0.,") == std::string_view::npos);
            });
        return are_fillers;
    }

    TimeAxis makeAxis(const std::vector<std::size_t>& main_columns) {
        TimeRules rules = m_source.time;
        rules.zone = m_file.time_zone;
        rules.meaning = m_file.stamps == StampMeaning::Detect ? rules.meaning : m_file.stamps;
        rules.usual_meaning = m_data.kind == DataKind::Weather ? StampMeaning::Instant : StampMeaning::IntervalStart;
        rules.site_zone = m_context.site_zone;
        rules.is_wall_clock_usual = m_data.kind != DataKind::Weather;
        if (!m_stamp_columns)
            return makeCountedAxis(m_table, m_file.step_s ? m_file.step_s : m_elapsed_step_s, rules);

        std::vector<std::string_view> headings;
        std::vector<std::string_view> first_cells;
        for (const std::size_t column : m_stamp_columns->all()) {
            headings.emplace_back(m_table.columns()[column].heading);
            first_cells.push_back(m_table.cell(0, column));
        }
        m_data.time_column = fmt::format("{}", fmt::join(headings, " + "));
        m_data.first_stamp = printable(fmt::format("{}", fmt::join(first_cells, ",")));
        learnFromHeadings(m_table, *m_stamp_columns, rules.is_wall_clock_usual, rules);
        m_is_meaning_stated = rules.meaning != StampMeaning::Detect;
        Stamps stamps = readStamps(m_table, *m_stamp_columns,
                                   m_file.date_order == DateOrder::Detect ? m_source.date_order : m_file.date_order);
        m_data.date_order = stamps.date_order;
        stamps.are_fillers = fillerRows(main_columns);
        return makeTimeAxis(m_table, std::move(stamps), rules);
    }

    void readTimes(const std::vector<std::size_t>& main_columns) {
        TimeAxis axis = makeAxis(main_columns);
        if (!m_is_meaning_stated && isMetered(mainQuantityOf(m_data.kind)))
            axis.meaning = meaningByCounter(m_table, main_columns[0], m_candidates, axis.rows).value_or(axis.meaning);
        addNotes(axis.notes);
        m_rows = std::move(axis.rows);
        m_data.times_s = std::move(axis.times_s);
        m_data.step_s = m_rows.size() > 1 ? commonStep_s(m_data.times_s)
                                          : std::round(std::clamp(m_file.step_s.value_or(kHour_s), 1.0, 366 * kDay_s));
        m_data.stamps = axis.meaning;
        m_data.is_typical_year = axis.is_typical_year;
        m_data.time_zone = axis.zone;
        if (axis.utc_offset_s)
            m_data.clock_utc_offset_h = *axis.utc_offset_s / kHour_s;
        const bool trust_axis = axis.tells_site_offset && (!m_source.site_utc_offset_h || !m_file.time_zone.empty());
        m_data.site_utc_offset_h = trust_axis ? m_data.clock_utc_offset_h : m_source.site_utc_offset_h;
        m_data.time_basis = axis.zone_in_words;
    }

    /// Once it is known what the values are, for readings and held values belong to their stamps whatever else says so.
    void describeTimes(const ColumnValues& values) {
        constexpr auto kMeanings = std::to_array<std::string_view>(
            {"", "a stamp starts its interval", "a stamp ends its interval", "values are instants"});
        if (values.meaning == ValueMeaning::Readings)
            m_data.stamps = StampMeaning::Instant;
        m_data.time_basis +=
            fmt::format("; {}{}",
                        values.meaning == ValueMeaning::Held ? "a value holds until the next row"
                                                             : kMeanings.at(static_cast<std::size_t>(m_data.stamps)),
                        m_data.is_typical_year ? "; a typical year" : "");
        double first_s = m_data.times_s.front();
        if (m_data.stamps == StampMeaning::IntervalEnd)
            first_s = std::min(first_s, std::ranges::find_if(values.spans, [](Period span) {
                                            return span.duration_s() > 0;
                                        })->start_local_s);
        if (m_data.clock_utc_offset_h)
            m_data.first_utc_s = first_s - std::round(*m_data.clock_utc_offset_h * kHour_s);
        else if (m_context.site_zone)
            m_data.first_utc_s = first_s - m_context.site_zone->standardOffset_s(first_s);
    }

    [[nodiscard]] RowSampling samplingOf(Measurand quantity) const {
        return m_source.samplingOf(quantity, m_data.stamps, m_data.step_s, m_file.stamps != StampMeaning::Detect);
    }

    /// Day-by-hour tables seldom name a unit. A home uses hundreds of Wh in an hour, or tenths of a kWh.
    std::string unitOfDayByHourTable(std::size_t column) {
        if (m_source.format != "load_day_by_hour" || !m_table.columns()[column].unit.empty() ||
            mainQuantityOf(m_data.kind) != Measurand::Power)
            return {};
        const std::vector<double> values = m_table.numbers(column).values;
        const bool is_large =
            2 * std::ranges::count_if(values, [](double value) { return value > 10; }) > std::ssize(values);
        std::string unit = is_large ? "Wh" : "kWh";
        m_data.notes.push_back(fmt::format("The table names no unit and was read as {}.", unit));
        return unit;
    }

    void readMainColumns(const std::vector<std::size_t>& columns) {
        const std::string unit = trimmed(m_file.unit).empty() ? unitOfDayByHourTable(columns[0]) : m_file.unit;
        const Measurand quantity = mainQuantityOf(m_data.kind);
        const bool is_published = m_source.kind && m_file.values == ValueMeaning::Detect;
        const ColumnRequest request{
            columns,
            quantity,
            {unit, m_context.site_zone && m_context.site_zone->name().starts_with("America/")},
            is_published ? ValueMeaning::PerRow : m_file.values,
            nameMatches(plainWords(m_data.time_column), "last changed|last updated|lastchanged"),
            m_data.kind == DataKind::PvOutput || m_data.kind == DataKind::HotWater,
            columns == m_source.main_columns};
        const RowSampling sampling = samplingOf(quantity);
        ColumnValues values = readColumn(m_table, request, m_rows, m_data.times_s, sampling, m_data.notes);
        if (isMetered(quantity))
            m_data.main_track = meteredTrack(m_data.kind, values, m_data.times_s, m_data.notes);
        else if (values.meaning == ValueMeaning::Held)
            m_data.main_track = std::make_shared<Track>(values.spans, values.column.values, sampling.filling);
        else
            m_data.main_track = std::make_shared<Track>(m_data.times_s, values.column.values, sampling);
        values.column.written.integral = m_data.main_track->integral();
        describeTimes(values);
        m_data.values = values.meaning;
        m_data.currency = values.currency;
        m_data.columns.push_back(std::move(values.column));
    }

    /// The header's zone stands unless the radiation is far off the sun by it, and on the sun by the format's other.
    void checkAgainstTheSun() {
        const auto error_s = [this](double utc_offset_h) {
            return std::abs(m_data.sunlight->at(m_data, *m_data.location, utc_offset_h)->timing_error_s);
        };
        const double header_h = m_data.clock_utc_offset_h.value();
        if (const std::optional<double> other_h = m_source.other_utc_offset_h;
            other_h && m_file.time_zone.empty() && error_s(header_h) >= kFarOffTheSun_s &&
            error_s(*other_h) < kFarOffTheSun_s / 2) {
            m_data.clock_utc_offset_h = other_h;
            m_data.first_utc_s = m_data.first_utc_s.value() + (header_h - *other_h) * kHour_s;
            m_data.time_basis.replace(0, m_data.time_basis.find(';'),
                                      "UTC" + formatUtcOffset(*other_h * kHour_s) + " all year");
            m_data.time_zone = formatUtcOffset(*other_h * kHour_s);
            m_data.notes.push_back(
                fmt::format("The header says UTC{:+g}, but the radiation follows the sun at UTC{:+g}, which was taken.",
                            header_h, *other_h));
        }
        const auto parts = m_data.sunlight->at(m_data, m_data.location.value(), m_data.clock_utc_offset_h.value());
        if (std::string note = parts->timingInWords(); !note.empty())
            m_data.notes.push_back(std::move(note));
    }

    /// A fault in these columns must not stop a run that needs only the temperature.
    void readOtherWeather(std::size_t main_column) {
        std::erase(m_candidates, main_column);
        for (const Measurand quantity :
             {Measurand::GlobalHorizontal, Measurand::DirectNormal, Measurand::DiffuseHorizontal,
              Measurand::DirectHorizontal, Measurand::WindSpeed}) {
            const std::optional<std::size_t> column = weatherColumnFor(m_table, m_candidates, quantity);
            if (!column)
                continue;
            std::erase(m_candidates, *column);
            const bool is_wind = quantity == Measurand::WindSpeed;
            try {
                const RowSampling sampling = samplingOf(quantity);
                m_data.columns.push_back(
                    readColumn(m_table, {{*column}, quantity}, m_rows, m_data.times_s, sampling, m_data.notes).column);
                if (is_wind)
                    m_data.wind_track = std::make_shared<Track>(m_data.times_s, m_data.columns.back().values, sampling);
            } catch (const InputError& error) {
                const std::string_view fault = error.what();
                (is_wind ? m_data.wind_fault : m_data.sunlight_fault) = fault.substr(0, fault.rfind(';'));
                m_data.notes.push_back(fmt::format("A column was left out. {}.", fault.substr(0, fault.rfind(';'))));
            }
        }
        const bool may_move =
            m_file.stamps == StampMeaning::Detect && (!m_source.radiation_middle_s || m_source.other_utc_offset_h);
        m_data.sunlight = SunlightTracks::from(m_data, samplingOf(Measurand::GlobalHorizontal), may_move);
        if (m_data.sunlight && m_data.location && m_data.clock_utc_offset_h)
            checkAgainstTheSun();
    }

    RecognisedTable m_source;
    const Table& m_table;
    const DataFile& m_file;
    const ImportContext& m_context;
    bool m_is_meaning_stated = false;
    std::optional<StampColumns> m_stamp_columns;
    std::vector<std::size_t> m_elapsed_column;
    std::optional<double> m_elapsed_step_s;
    std::vector<std::size_t> m_candidates;
    std::vector<std::size_t> m_rows;
    ImportedData m_data;
};

/// Gives every fault a field to point at.
template <typename Read>
ImportedData importContent(Read read, const DataFile& file, std::optional<DataKind> kind,
                           const ImportContext& context) {
    try {
        TableText content = read();
        ImportedData data = Importer(recogniseTable(content, file), file, context).import(kind);
        if (std::string note = content.sheets.note(); !note.empty() && trimmed(file.sheet).empty())
            data.notes.insert(data.notes.begin(), std::move(note));
        data.sheet = printable(content.sheets.taken);
        data.choices.sheets = std::move(content.sheets.names);
        data.checksum = content.checksum;
        return data;
    } catch (const InputError& error) {
        throw InputError(error.what(), error.fieldPath().empty() ? "path" : error.fieldPath());
    }
}

} // namespace

ImportedData importDataText(std::string bytes, const DataFile& file, std::optional<DataKind> kind,
                            const ImportContext& context) {
    return importContent([&] { return unpackTable(std::move(bytes), file.sheet, kMaxDataBytes); }, file, kind, context);
}

ImportedData importDataFile(const DataFile& file, std::optional<DataKind> kind, const ImportContext& context) {
    return importContent([&] { return readTableText(pathFromText(file.path), file.sheet, kMaxDataBytes); }, file, kind,
                         context);
}

FileChoices listChoices(const DataFile& file) {
    FileChoices choices{.sheets = listSheets(pathFromText(file.path), kMaxDataBytes)};
    try {
        TableText content = readTableText(pathFromText(file.path), file.sheet, kMaxDataBytes);
        const RecognisedTable source = recogniseTable(content, {.path = file.path, .sheet = file.sheet});
        choices = {source.table.headings(), source.series, content.sheets.names};
    } catch (const InputError&) {
        return choices;
    }
    return choices;
}

std::vector<std::string> unitChoices(DataKind kind) {
    return unitLabels(mainQuantityOf(kind));
}

} // namespace thermocline
