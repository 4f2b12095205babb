#include "core/import/measured/log_column.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/import/measured/log_quantities.h"
#include "core/import/measured/log_statistics.h"
#include "core/import/values/column_roles.h"
#include "core/import/values/column_values.h"
#include "core/import/values/row_spans.h"
#include "core/table/cell_number.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace thermocline {
namespace {

/// A room at 68 or a flow at 95 can only be Fahrenheit. Empty where the size leaves a doubt.
std::string_view unitOfHomeTemperature(Logged quantity, const std::vector<double>& numbers) {
    const double usual = knownQuantile(numbers, 0.5);
    const bool is_room = quantity == Logged::Room;
    if (usual < (is_room ? 40 : 58))
        return "C";
    return usual > (is_room ? 50 : 70) && usual < (is_room ? 90 : 170) ? "F" : "";
}

class LogColumnReader {
public:
    LogColumnReader(const LogTable& log, std::size_t column, const ColumnAssignment& assignment,
                    std::vector<std::string>& notes)
        : m_log(log), m_table(log.table()), m_times_s(log.axis.times_s), m_column(column), m_assignment(assignment),
          m_spec(specOf(assignment.quantity)), m_notes(notes) {}

    LogColumnValues read() {
        RowSampling sampling = m_log.source.samplingOf(m_spec.measurand.value_or(Measurand::Power), m_log.axis.meaning,
                                                       m_log.step_s, m_log.file.stamps != StampMeaning::Detect);
        if (m_spec.isTemperature() && sampling.is_state_at_stamp)
            sampling.stamp_position = 0.5;
        ColumnValues read = m_spec.measurand ? readNumbers(sampling) : readFlags(sampling);
        if (read.meaning == ValueMeaning::Readings)
            forgetLongRises(read);
        else if (!hasOwnRate(read.column.values))
            keepToOwnRows(read, sampling);
        const bool is_held = !read.column.is_amount && holdValues(read);
        std::vector<double> lengths_s;
        for (const Period& span : read.spans)
            if (span.duration_s() > 0)
                lengths_s.push_back(span.duration_s());
        // What is written on each change is known at every moment.
        const double step_s =
            is_held ? std::min(m_log.step_s, kFineLogStep_s) : knownQuantile(std::move(lengths_s), 0.5);
        LogColumnValues values{traceOfRows(read.spans, read.column.values, step_s), read.column.unit};
        dropImpossible(values);
        return values;
    }

private:
    [[nodiscard]] const FileColumn& description() const { return m_table.columns()[m_column]; }

    [[nodiscard]] bool isWrittenOnChange() const {
        return m_log.stamp_columns.date &&
               nameMatches(m_table.columns()[*m_log.stamp_columns.date].name, "last changed|last updated|lastchanged");
    }

    /// The home's other temperatures tell the outdoor one's unit, which its own size does not.
    [[nodiscard]] std::string_view temperatureUnit(const std::vector<double>& numbers) const {
        if (m_spec.quantity != Logged::Outdoor)
            return unitOfHomeTemperature(m_spec.quantity, numbers);
        for (const auto& [column, named] : m_log.columns)
            if (named && column != m_column && (named->quantity == Logged::Room || named->quantity == Logged::Flow))
                return unitOfHomeTemperature(named->quantity, m_table.numbers(column).values);
        return {};
    }

    /// Hundreds or thousands that rise and fall are watts: in hourly rows Wh are the same, and in fine rows too much.
    [[nodiscard]] bool looksLikeWatts(const std::vector<double>& numbers) const {
        std::size_t rises = 0;
        std::size_t falls = 0;
        double last = kMissing;
        for (const std::size_t row : m_log.axis.rows) {
            rises += numbers[row] > last ? 1U : 0U;
            falls += numbers[row] < last ? 1U : 0U;
            last = std::isnan(numbers[row]) ? last : numbers[row];
        }
        const double high = knownQuantile(numbers, 0.99);
        const bool could_be_amounts = m_log.step_s != kHour_s && high * kHour_s / m_log.step_s < 50e3;
        return 3 * falls > rises && high >= 500 && high <= 30e3 && !could_be_amounts;
    }

    /// For a column that names none; empty if the importer is to tell it.
    std::string impliedUnit(const NumberColumn& numbers) {
        const bool names_unit = !numbers.unit.empty() || unitOfColumn(description(), m_spec.measurand.value()) ||
                                (looksLikeUnit(description().unit) && description().unit != "-");
        if (names_unit || m_log.is_weather)
            return {};
        const std::optional<NamedAs> named = recogniseLogColumn(m_table, m_column);
        if (named && !named->unit.empty() && specOf(named->quantity).measurand == m_spec.measurand)
            return std::string(named->unit);
        std::string_view unit;
        if (m_spec.isTemperature())
            unit = temperatureUnit(numbers.values);
        else if (m_spec.isMeter() && looksLikeWatts(numbers.values))
            unit = "W";
        if (!unit.empty())
            m_notes.push_back(
                fmt::format("{} names no unit and was read as {}.", inQuotes(description().heading), unit));
        return std::string(unit);
    }

    ColumnValues readNumbers(const RowSampling& sampling) {
        const NumberColumn numbers = m_table.numbers(m_column);
        const std::string given = trimmed(m_assignment.unit).empty() ? impliedUnit(numbers) : m_assignment.unit;
        std::vector<std::string> repeated_notes;
        const bool is_amount =
            settleUnit(m_table, m_column, m_spec.measurand.value(), numbers, {given}, repeated_notes).is_amount;
        ColumnRequest request{{m_column}, m_spec.measurand.value(), {given}, m_assignment.values};
        request.keeps_impossible = true;
        // A day's use that climbs through an autumn must not pass for a counter where the publisher says what it is.
        if (request.meaning == ValueMeaning::Detect && (!is_amount || m_log.is_myvaillant || m_log.is_weather))
            request.meaning = ValueMeaning::PerRow;
        return readColumn(m_table, request, m_log.axis.rows, m_times_s, sampling, m_notes);
    }

    [[nodiscard]] double flagAt(std::size_t row) const {
        const std::string_view cell = m_table.cell(row, m_column);
        if (isMissingMark(cell))
            return kMissing;
        if (const std::optional<CellNumber> number = parseCellNumber(cell))
            return std::min(number->unit == "%" || description().unit == "%" ? number->value / 100 : number->value,
                            1.0);
        const std::string words = plainWords(cell);
        if (nameMatches(words, " off | false | no | not | aus | nein | falsch | uit | inactive "))
            return 0;
        if (nameMatches(words,
                        " on | true | yes | ein | an | ja | wahr | aan | active | dhw |hot water|warmwasser| tank "))
            return 1;
        if (!nameMatches(words, "heat|heiz|space| ch |room|idle|standby|stop|cool|defrost|abtau| fan "))
            m_table.refuseCell(row, m_column,
                               "does not say whether hot water is being made; use 1 and 0, or on and off", "column");
        return 0;
    }

    [[nodiscard]] ColumnValues readFlags(const RowSampling& sampling) const {
        ColumnValues read;
        for (const std::size_t row : m_log.axis.rows)
            read.column.values.push_back(flagAt(row));
        read.spans = rowIntervals(m_times_s, read.column.values, sampling);
        return read;
    }

    /// Whether the column is written evenly but less often than the table, as hourly weather beside minutes of power.
    [[nodiscard]] bool hasOwnRate(const std::vector<double>& values) const {
        std::vector<double> spacings_s;
        double last_s = kMissing;
        for (std::size_t i = 0; i < values.size(); ++i)
            if (!std::isnan(values[i]))
                spacings_s.push_back(m_times_s[i] - std::exchange(last_s, m_times_s[i]));
        const double short_s = knownQuantile(spacings_s, 0.05);
        return short_s > 1.5 * m_log.step_s && knownQuantile(std::move(spacings_s), 0.75) < 1.25 * short_s;
    }

    /// An empty cell must not lengthen the rows beside it.
    void keepToOwnRows(ColumnValues& read, const RowSampling& sampling) const {
        std::vector<Period> spans = meteredSpans(m_times_s, m_times_s, sampling, false);
        for (std::size_t i = 0; i < spans.size(); ++i) {
            if (m_log.is_sparse) {
                const double start_s =
                    m_times_s[i] + std::floor(sampling.delay_s - sampling.stamp_position * m_log.step_s);
                spans[i] = {start_s, start_s + m_log.step_s};
            }
            if (read.column.is_amount)
                read.column.values[i] *= read.spans[i].duration_s() / spans[i].duration_s();
            if (std::isnan(read.column.values[i]))
                spans[i] = {};
        }
        read.spans = std::move(spans);
    }

    /// A counter's rise over a gap is known, but not when it came. Such a rise becomes one span, and a long one none.
    void forgetLongRises(ColumnValues& read) const {
        std::vector<double>& rates = read.column.values;
        std::vector<double> rises;
        for (std::size_t i = 1; i < rates.size(); ++i) {
            const std::optional<CellNumber> reading = parseCellNumber(m_table.cell(m_log.axis.rows[i - 1], m_column));
            if (rates[i] == rates[i - 1] && (!reading || (reading->value == 0 && rates[i] > 0))) {
                read.spans[i].start_local_s = read.spans[i - 1].start_local_s;
                read.spans[i - 1] = {};
            }
        }
        std::vector<double> lengths_s;
        for (std::size_t i = 1; i < rates.size(); ++i)
            if (read.spans[i].duration_s() > 0) {
                lengths_s.push_back(read.spans[i].duration_s());
                rises.push_back(rates[i] > 0 ? rates[i] * read.spans[i].duration_s() : kMissing);
            }
        const double longest_s = 1.5 * std::max(knownQuantile(std::move(lengths_s), 0.5), kHour_s);
        // One that is written on each tick pauses while the unit rests.
        const bool is_ticking = isWrittenOnChange() || (m_log.step_s < kHour_s && looksSampledUnevenly(m_times_s));
        const double tick = is_ticking ? knownQuantile(std::move(rises), 0.5) : kMissing;
        for (std::size_t i = 1; i < rates.size(); ++i)
            if (const double length_s = read.spans[i].duration_s();
                length_s > longest_s && !(length_s <= kDay_s && rates[i] * length_s <= 2 * tick))
                read.spans[i] = {};
    }

    /// The end of the first row from `time_s` on that is followed by none for hours, if that is before `until_s`.
    [[nodiscard]] double loggerStops_s(double time_s, double until_s) const {
        const auto end = std::ranges::upper_bound(m_times_s, until_s);
        const auto stop =
            std::adjacent_find(std::ranges::lower_bound(m_times_s, time_s), end,
                               [](double one_s, double next_s) { return next_s - one_s > kLongestFilledGap_s; });
        return stop == end ? until_s : std::min(until_s, *stop + m_log.step_s);
    }

    /// Where a row or a cell is written only on a change, each value holds until the next: for hours, or if it is zero
    /// for as long as the logger writes other columns. Returns whether that is so.
    bool holdValues(ColumnValues& read) {
        if (isWrittenOnChange() && m_assignment.values != ValueMeaning::PerRow) {
            read.spans = spansUntilNextRow(m_times_s, read.column.values, kNever_s);
            return true;
        }
        std::vector<double> times_s;
        std::vector<double> values;
        for (std::size_t i = 0; i < m_times_s.size(); ++i)
            if (!m_table.cell(m_log.axis.rows[i], m_column).empty()) {
                times_s.push_back(m_times_s[i]);
                values.push_back(read.column.values[i]);
            }
        const bool is_told = m_assignment.values == ValueMeaning::Held;
        const auto is_off_grid = [this](double time_s) { return std::fmod(time_s - m_times_s[0], m_log.step_s) != 0; };
        // On a coarse grid, a cell or a row that is missing is a gap.
        const bool may_hold = m_assignment.values == ValueMeaning::Detect && !m_log.is_weather && times_s.size() > 2 &&
                              m_log.step_s < kLongestFilledGap_s &&
                              (m_log.step_s <= kFineLogStep_s || std::ranges::any_of(m_times_s, is_off_grid));
        if (!is_told && !(may_hold && (looksWrittenOnChange(times_s, values, false) || looksSampledUnevenly(times_s))))
            return false;
        if (!is_told)
            m_notes.push_back(fmt::format("{} is written at no fixed rate, so each value holds until the next.",
                                          inQuotes(description().heading)));
        read.spans = spansUntilNextRow(times_s, values, is_told ? kNever_s : kLongestFilledGap_s);
        for (std::size_t i = 0; i < values.size(); ++i) {
            const double next_s = i + 1 < values.size() ? times_s[i + 1] : m_times_s.back() + m_log.step_s;
            const bool may_last = is_told || values[i] == 0 || next_s - times_s[i] <= kLongestFilledGap_s;
            if (may_last && !std::isnan(values[i]) && read.spans[i].end_local_s != next_s)
                read.spans[i].end_local_s = loggerStops_s(times_s[i], next_s);
        }
        read.column.values = std::move(values);
        return true;
    }

    void dropImpossible(LogColumnValues& values) const {
        Trace& trace = values.trace;
        std::vector<double> beyond;
        std::size_t at_rest = 0;
        for (const auto& [span, value] : trace.pieces) {
            if (value < m_spec.least || value > m_spec.most) {
                trace.impossible.push_back(span);
                beyond.push_back(value);
            } else if (m_spec.isMeter() && value == 0) {
                ++at_rest;
            }
        }
        // A meter in the wrong unit is still within bounds while the heat pump rests.
        const std::size_t one_in = m_spec.isMeter() ? 10 : 2;
        const double usual = knownQuantile(beyond, 0.5);
        if (beyond.size() > 2 && one_in * beyond.size() > trace.pieces.size() - at_rest && usual != 0)
            refuseSize(usual, values.unit);
        std::erase_if(trace.pieces, [this](const Trace::Piece& piece) {
            return piece.value < m_spec.least || piece.value > m_spec.most;
        });
        if (m_spec.least > -100 && m_spec.least < 0 && !m_spec.isTemperature()) // a sensor's noise at rest
            for (Trace::Piece& piece : trace.pieces)
                piece.value = std::max(piece.value, 0.0);
    }

    [[noreturn]] void refuseSize(double usual, const std::string& unit) const {
        std::string_view cause = "it is in another unit, or holds something else";
        if (m_spec.isMeter() && usual > 0 && unit.starts_with('k'))
            cause = unit == "kW" ? "it looks like W taken for kW"
                                 : "it looks like Wh taken for kWh, or a counter's readings taken for each row's use";
        else if (m_spec.isMeter() && usual < 0)
            cause = "its sign is turned round, or the meter nets it against solar power";
        else if (m_spec.quantity == Logged::Room && usual < m_spec.least)
            cause = "it looks swapped with the outdoor temperature";
        throw InputError(
            fmt::format(
                "{}: read in {}, {} often gives about {:.0f} {}, which no home's {} is: {}; correct its assignment",
                m_table.sourceName(), unit.empty() ? "shares" : unit, inQuotes(description().heading), usual,
                m_spec.measurand ? unitOf(*m_spec.measurand) : "", m_spec.label, cause),
            "unit");
    }

    const LogTable& m_log;
    const Table& m_table;
    const std::vector<double>& m_times_s;
    std::size_t m_column;
    const ColumnAssignment& m_assignment;
    const LoggedSpec& m_spec;
    std::vector<std::string>& m_notes;
};

} // namespace

LogColumnValues readLogColumn(const LogTable& log, std::size_t column, const ColumnAssignment& assignment,
                              std::vector<std::string>& notes) {
    try {
        return LogColumnReader(log, column, assignment, notes).read();
    } catch (const InputError& error) {
        if (error.fieldPath() != "unit" && error.fieldPath() != "values" && error.fieldPath() != "column")
            throw;
        throw InputError(error.what(), assignmentPath(assignment.quantity));
    }
}

} // namespace thermocline
