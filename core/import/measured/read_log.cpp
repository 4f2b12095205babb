#include "core/import/measured/read_log.h"

#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/import/measured/log_checks.h"
#include "core/import/measured/log_choice.h"
#include "core/import/measured/log_cleaning.h"
#include "core/import/measured/log_column.h"
#include "core/import/measured/log_quantities.h"
#include "core/import/measured/log_statistics.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace thermocline {
namespace {

/// Whether two traces that overlap are one measurement. Days are compared, since the files' steps may differ.
bool tracesAgree(const Trace& one, const Trace& other, const LoggedSpec& spec) {
    const Trace apart = combineTraces(one, other, std::minus());
    const Trace size = combineTraces(one, other, [](double value, double) { return std::abs(value); });
    std::map<double, double> apart_by_day;
    double total = 0;
    double shared_s = 0;
    for (std::size_t i = 0; i < apart.pieces.size(); ++i) {
        const double length_s = apart.pieces[i].span.duration_s();
        apart_by_day[startOfDay(apart.pieces[i].span.start_local_s)] += apart.pieces[i].value * length_s;
        total += size.pieces[i].value * length_s;
        shared_s += length_s;
    }
    double difference = 0;
    for (const auto& [day, sum] : apart_by_day)
        difference += std::abs(sum);
    // An export's last row is often unfinished.
    return shared_s <= 2 * apart.step_s || difference <= (spec.isTemperature() ? 0.3 * shared_s : 0.05 * total);
}

class LogAssembler {
public:
    explicit LogAssembler(const LogRequest& request) : m_request(request) {}

    MeasuredLog assemble() {
        openTables();
        for (const LoggedSpec& spec : kLoggedSpecs)
            if (spec.quantity != Logged::FlowRate)
                readQuantity(spec.quantity);
        deriveTotal(Logged::Electricity, Logged::HeatingElectricity, Logged::HotWaterElectricity);
        deriveTotal(Logged::Heat, Logged::HeatingHeat, Logged::HotWaterHeat);
        deriveHeatFromFlow();
        splitByFlag(Logged::Electricity, Logged::HotWaterElectricity);
        splitByFlag(Logged::Heat, Logged::HotWaterHeat);
        std::erase_if(m_traces, [](const auto& entry) {
            return entry.second.pieces.empty() || entry.first > Logged::DiffuseSun;
        });
        noteUnusedTables();
        if (m_request.files.size() > 1)
            nameLogAfter(m_log.columns[0].file);
        layOutRows();
        fillRows();
        refuseMixedUpColumns(m_log);
        leaveOutFaults(m_log);
        if (!m_request.keeps_holidays)
            leaveOutHolidays(m_log);
        dropRepeatedNotes();
        return std::move(m_log);
    }

private:
    [[nodiscard]] bool has(Logged quantity) const { return m_traces.contains(quantity); }

    void openTables() {
        if (m_request.files.empty())
            throw InputError("No measured file is given", "path");
        for (const DataFile& file : m_request.files)
            std::ranges::move(openLogTables(file, m_log.notes), std::back_inserter(m_tables));
        nameLogAfter(printable(textFromPath(pathFromText(m_request.files[0].path).filename())));
        // A series that nobody asks for may be too short to have a step.
        const auto is_stray = [](const LogTable& table) {
            return table.table().rowCount() < 2 &&
                   std::ranges::none_of(table.columns, [](const auto& column) { return column.second.has_value(); });
        };
        if (!std::ranges::all_of(m_tables, is_stray))
            std::erase_if(m_tables, is_stray);
        for (LogTable& table : m_tables)
            readLogAxis(table, m_request.site_zone);
        m_are_used.assign(m_tables.size(), false);
        chooseClock();
    }

    void nameLogAfter(const std::string& file) {
        m_log.name =
            m_request.files.size() > 1 ? fmt::format("{} and {} more", file, m_request.files.size() - 1) : file;
    }

    void chooseClock() {
        const auto tells_site = std::ranges::find_if(
            m_tables, [](const LogTable& table) { return table.axis.utc_offset_s && table.axis.tells_site_offset; });
        const auto has_offset = [](const LogTable& table) { return table.axis.utc_offset_s.has_value(); };
        const auto first_known = std::ranges::find_if(m_tables, has_offset);
        if (m_request.utc_offset_h)
            m_log.utc_offset_h = m_request.utc_offset_h;
        else if (m_request.site_zone)
            m_log.utc_offset_h = m_request.site_zone->standardOffset_s(m_tables[0].axis.times_s.back()) / kHour_s;
        else if (first_known != m_tables.end())
            m_log.utc_offset_h =
                (tells_site != m_tables.end() ? tells_site : first_known)->axis.utc_offset_s.value() / kHour_s;
        if (!m_request.utc_offset_h && !m_request.site_zone && first_known != m_tables.end() &&
            tells_site == m_tables.end() && !std::ranges::all_of(m_tables, has_offset))
            m_log.notes.emplace_back("Some files are in UTC and others name no zone, so those were taken as UTC too; "
                                     "give the site's zone if they are not.");
    }

    Trace readPlace(LogColumnPlace place, const ColumnAssignment& assignment) {
        const LogTable& table = m_tables[place.table];
        std::vector<std::string> notes;
        if (!m_are_used[place.table])
            for (const std::vector<std::string>* own : {&table.table().notes(), &table.source.notes, &table.axis.notes})
                notes.insert(notes.end(), own->begin(), own->end());
        LogColumnValues values = readLogColumn(table, place.column, assignment, notes);
        m_are_used[place.table] = true;
        for (const std::string& note : notes) // one that starts with a heading holds for each file that has it
            m_log.notes.push_back(m_tables.size() > 1 && !note.starts_with('"') ? table.name + ": " + note : note);
        const auto is_listed = [&](const LoggedColumn& column) {
            return column.quantity == assignment.quantity && column.file == table.name &&
                   column.heading == table.heading(place.column);
        };
        if (std::ranges::none_of(m_log.columns, is_listed))
            m_log.columns.push_back({assignment.quantity, table.name, table.heading(place.column), values.unit});

        const double lead_s =
            table.axis.utc_offset_s ? std::round(m_log.utc_offset_h.value() * kHour_s - *table.axis.utc_offset_s) : 0;
        const auto move_on = [lead_s](Period& span) {
            span = {span.start_local_s + lead_s, span.end_local_s + lead_s};
        };
        std::ranges::for_each(values.trace.pieces, move_on, &Trace::Piece::span);
        std::ranges::for_each(values.trace.impossible, move_on);
        return std::move(values.trace);
    }

    Trace readTerm(const std::vector<LogColumnPlace>& places, const ColumnAssignment& assignment) {
        std::vector<Trace> traces;
        const auto name_of = [&](std::size_t i) {
            return fmt::format("{} in {}", inQuotes(m_tables[places[i].table].heading(places[i].column)),
                               m_tables[places[i].table].name);
        };
        for (const LogColumnPlace place : places) {
            traces.push_back(readPlace(place, assignment));
            for (std::size_t i = 0; i + 1 < traces.size(); ++i)
                if (!tracesAgree(traces[i], traces.back(), specOf(assignment.quantity)))
                    throw InputError(fmt::format("{} and {} both give the {} for the same time, and they differ; leave "
                                                 "a file out, or assign one as COLUMN@FILE",
                                                 name_of(i), name_of(traces.size() - 1),
                                                 specOf(assignment.quantity).label),
                                     assignmentPath(assignment.quantity));
        }
        Trace whole;
        for (const Trace& trace : traces)
            whole = joinTraces(std::move(whole), trace);
        return whole;
    }

    void readQuantity(Logged quantity) {
        const ColumnAssignment assignment = assignmentOf(m_request.columns, quantity);
        // A part that the total and the other part give is not needed.
        if ((quantity == Logged::HeatingElectricity && has(Logged::Electricity) && has(Logged::HotWaterElectricity)) ||
            (quantity == Logged::HeatingHeat && has(Logged::Heat) && has(Logged::HotWaterHeat)))
            return;
        for (const std::vector<LogColumnPlace>& places :
             findLogged(m_tables, m_request.columns, quantity, m_log.notes)) {
            Trace term = readTerm(places, assignment);
            m_traces[quantity] = has(quantity) ? combineTraces(m_traces[quantity], term, std::plus()) : std::move(term);
        }
    }

    [[nodiscard]] bool isDeclined(Logged quantity) const {
        return assignmentOf(m_request.columns, quantity).isDeclined();
    }

    void deriveTotal(Logged total, Logged heating, Logged hot_water) {
        if (!has(heating) || isDeclined(total))
            return;
        if (has(total)) {
            if (!isDeclined(hot_water))
                m_traces[hot_water] = combineTraces(m_traces[total], m_traces[heating], std::minus());
        } else if (has(hot_water)) {
            m_traces[total] = combineTraces(m_traces[heating], m_traces[hot_water], std::plus());
        } else {
            m_traces[total] = m_traces[heating];
            m_log.warnings.push_back(fmt::format(
                "The {} is that of space heating alone: no column gives it for hot water.", specOf(total).label));
        }
    }

    /// Q = m c (flow - return), which holds for each moment but not for an hour's means.
    void deriveHeatFromFlow() {
        if (has(Logged::Heat) || isDeclined(Logged::Heat) || !has(Logged::Flow) || !has(Logged::Return))
            return;
        const Trace spread = combineTraces(m_traces[Logged::Flow], m_traces[Logged::Return], std::minus());
        const bool is_asked_for =
            assignmentOf(m_request.columns, Logged::FlowRate) != ColumnAssignment{Logged::FlowRate};
        try {
            if (is_asked_for || spread.step_s <= kFineLogStep_s)
                readQuantity(Logged::FlowRate);
        } catch (const InputError& error) {
            if (is_asked_for)
                throw;
            m_log.warnings.push_back(fmt::format("The heat was not worked out from the flow rate. {}.", error.what()));
            return;
        }
        if (!has(Logged::FlowRate))
            return;
        Trace heat = combineTraces(spread, m_traces[Logged::FlowRate], [](double spread_k, double rate_l_s) {
            return spread_k * rate_l_s * kWaterHeatCapacity_j_kgk;
        });
        if (heat.step_s > kFineLogStep_s)
            throw InputError(fmt::format("Heat can be worked out from the flow rate only in rows of up to {:g} "
                                         "minutes, and these have {:.0f}",
                                         kFineLogStep_s / kMinute_s, heat.step_s / kMinute_s),
                             assignmentPath(Logged::FlowRate));
        m_traces[Logged::Heat] = std::move(heat);
        m_log.warnings.emplace_back(
            "The heat is worked out from flow rate, flow and return temperature, for plain water. "
            "Glycol carries less, and an error of 0.3 K in a spread of 3 K is a tenth of the heat.");
    }

    /// Hot water takes more power than heating, so a share of an hour is no share of its energy.
    void splitByFlag(Logged total, Logged hot_water) {
        if (has(hot_water) || isDeclined(hot_water) || !has(total) || !has(Logged::HotWaterFlag))
            return;
        Trace part = combineTraces(m_traces[total], m_traces[Logged::HotWaterFlag], std::multiplies());
        if (part.step_s <= 15 * kMinute_s)
            m_traces[hot_water] = std::move(part);
    }

    void noteUnusedTables() {
        if (m_traces.empty())
            throw InputError(
                fmt::format(
                    "{}: no column with values is named like a heat pump's electricity or heat, or a flow, return, "
                    "room or outdoor temperature; assign them from {}",
                    m_log.name, listInQuotes(logHeadings(m_tables))),
                assignmentPath(Logged::Electricity));
        std::vector<std::string> unused;
        for (std::size_t i = 0; i < m_tables.size(); ++i)
            if (!m_are_used[i] && !m_tables[i].is_myvaillant && !m_tables[i].is_weather)
                for (const auto& [column, named] : m_tables[i].columns)
                    unused.push_back(m_tables[i].heading(column));
        if (!unused.empty())
            m_log.warnings.push_back(
                fmt::format("Nothing was read from {}; assign what they hold.", listInQuotes(unused)));
    }

    /// The meters set the period, and the coarsest of them the step. So does an outdoor temperature by the day.
    void layOutRows() {
        const bool has_meter = has(Logged::Electricity) || has(Logged::Heat);
        Period known{kNever_s, -kNever_s};
        double coarsest_s = 0;
        for (const auto& [quantity, trace] : m_traces) {
            const bool leads = !has_meter || quantity <= Logged::Heat;
            if (leads)
                known = {std::min(known.start_local_s, trace.extent().start_local_s),
                         std::max(known.end_local_s, trace.extent().end_local_s)};
            if (trace.step_s > 1.5 * kDay_s)
                throw InputError(
                    fmt::format("{}: the {} has a value every {:.0f} days, but a log needs one each day or oftener",
                                m_log.name, specOf(quantity).label, trace.step_s / kDay_s),
                    assignmentPath(quantity));
            if (leads || (quantity == Logged::Outdoor && trace.step_s > kLongestFilledGap_s))
                coarsest_s = std::max(coarsest_s, trace.step_s);
        }
        if (!(m_request.step_s >= 1 && std::fmod(kDay_s, m_request.step_s) == 0 &&
              std::floor(m_request.step_s) == m_request.step_s))
            throw InputError(fmt::format("A log's step must be whole seconds that divide a day, which {:g} s is not",
                                         m_request.step_s),
                             "step_s");
        double& step_s = m_log.step_s = m_request.step_s;
        while (step_s < kDay_s && (step_s < 0.9 * coarsest_s || std::fmod(kDay_s, step_s) != 0))
            step_s += m_request.step_s;

        // A row that the meters only begin or end in is not known.
        const double first = std::max(std::floor(known.start_local_s / step_s + 0.75),
                                      std::ceil(m_request.from_local_s.value_or(-kNever_s) / step_s));
        const double last = std::min(std::ceil(known.end_local_s / step_s - 0.75),
                                     std::floor(m_request.to_local_s.value_or(kNever_s) / step_s));
        const std::string covered = fmt::format("{} runs from {} to {}", m_log.name, formatDate(known.start_local_s),
                                                formatDate(known.end_local_s - 1));
        if (known.duration_s() < step_s)
            throw InputError(fmt::format("{} covers only {:.0f} minutes", m_log.name, known.duration_s() / kMinute_s),
                             "path");
        if (last <= first)
            throw InputError(covered + ", and has no rows between the dates that were asked for", "from");
        if (last - first > kMaxSeriesRows || (last - first) * step_s > kMaxYears * 366 * kDay_s)
            throw InputError(
                covered +
                    fmt::format(", which is too long for steps of {:g} s; correct a stray date, or ask for a part",
                                step_s),
                "from");
        m_log.start_local_s = first * step_s;
        m_log.assignRows(static_cast<std::size_t>(last - first));
    }

    void fillRows() {
        for (auto& [quantity, trace] : m_traces) {
            const Period extent = trace.extent();
            fillSeries(m_log, quantity, std::move(trace));
            if (!m_log.has(quantity))
                m_log.warnings.push_back(fmt::format(
                    "The {} runs from {} to {}, and is known in none of the log's rows.", specOf(quantity).label,
                    formatDate(extent.start_local_s), formatDate(extent.end_local_s - 1)));
        }
        const bool is_in_whole_kwh =
            m_log.step_s == kDay_s && m_log.has(Logged::Electricity) &&
            3 * std::ranges::count_if(m_log.electricity_w, [](double power_w) {
                return power_w > 0 && std::abs(std::remainder(power_w * 24, 1000)) < 1e-6;
            }) > std::ranges::count_if(m_log.electricity_w, [](double power_w) { return power_w > 0; });
        if (is_in_whole_kwh)
            m_log.notes.emplace_back("Many days' electricity is in whole kWh, so a single day's COP is rough.");
    }

    void dropRepeatedNotes() {
        std::vector<std::string> notes;
        for (std::string& note : m_log.notes)
            if (std::ranges::count(notes, note) == 0)
                notes.push_back(std::move(note));
        m_log.notes = std::move(notes);
    }

    const LogRequest& m_request;
    std::vector<LogTable> m_tables;
    std::vector<bool> m_are_used;
    std::map<Logged, Trace> m_traces; ///< on the log's clock
    MeasuredLog m_log;
};

} // namespace

MeasuredLog readMeasuredLog(const LogRequest& request) {
    return LogAssembler(request).assemble();
}

std::vector<std::string> listLogHeadings(const std::vector<DataFile>& files) {
    std::vector<LogTable> tables;
    std::vector<std::string> notes;
    for (const DataFile& file : files) {
        try {
            std::ranges::move(openLogTables(file, notes), std::back_inserter(tables));
        } catch (const InputError&) {
            continue;
        }
    }
    return logHeadings(tables);
}

} // namespace thermocline
