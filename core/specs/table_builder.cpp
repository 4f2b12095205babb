#include "core/specs/table_builder.h"

#include "core/series/data_formats.h"

namespace thermocline {
namespace {

/// For a member whose type is an alternative of Value.
template <class T>
Row bound(Row row, const Field<T>& field) {
    row->get = [field](const Scenario& scenario) -> Value { return field.of(scenario); };
    row->set = [field](Scenario& scenario, const Value& value) { field.in(scenario) = std::get<T>(value); };
    return row;
}

template <class T>
Field<T> besideFile(const Field<DataFile>& file, const char* key, T DataFile::*member) {
    return {file.path.substr(0, file.path.rfind('.') + 1) + key,
            [file, member](Scenario& scenario) -> T& { return file.in(scenario).*member; },
            [file, member](const Scenario& scenario) -> const T& { return file.of(scenario).*member; }};
}

} // namespace

Row Row::slider(double min, double max) {
    m_parameter.slider = Range{min, max};
    return *this;
}

Row Row::advanced() {
    m_parameter.level = Level::Advanced;
    return *this;
}

Row Row::about(const char* topic) {
    for (Option& option : m_parameter.options)
        option.topic = topic;
    return *this;
}

Row Row::inUsUnits(const char* help, const char* label) {
    m_parameter.us_help = help;
    m_parameter.us_label = label;
    return *this;
}

Row Row::unsetMeans(std::string label) {
    m_parameter.unset_label = std::move(label);
    return *this;
}

Row Row::automatic(AutomaticValue value) {
    m_parameter.automatic = std::move(value);
    return *this;
}

Row Row::when(std::string path, std::vector<std::string> keys) {
    return when(Clause{std::move(path), std::move(keys)});
}

Row Row::when(Clause clause) {
    m_parameter.conditions.push_back(std::move(clause));
    return *this;
}

Row Row::unless(std::string path, std::vector<std::string> keys) {
    return when(Clause{.path = std::move(path), .keys = std::move(keys), .is_negated = true});
}

void TableBuilder::group(Section section, std::string heading, std::vector<Clause> conditions, Level level) {
    std::string topic = heading == m_group.group ? m_group.topic : "";
    m_group = {.section = section,
               .group = std::move(heading),
               .topic = std::move(topic),
               .level = level,
               .conditions = std::move(conditions)};
}

Row TableBuilder::add(std::string path, const char* label, ValueKind kind, const char* help) {
    Parameter& row = m_rows.emplace_back(m_group);
    row.path = std::move(path);
    row.label = label;
    row.kind = kind;
    row.help = help;
    return Row(row);
}

std::vector<Parameter> TableBuilder::finish() {
    std::ranges::stable_sort(m_rows, {}, &Parameter::section);
    return std::move(m_rows);
}

Row TableBuilder::number(const Field<double>& field, const char* label, Quantity quantity, Range range,
                         const char* help) {
    Row row = bound(add(field.path, label, ValueKind::Number, help), field);
    row->quantity = quantity;
    row->range = range;
    return row;
}

Row TableBuilder::number(const Field<std::optional<double>>& field, const char* label, Quantity quantity, Range range,
                         const char* help) {
    Row row = add(field.path, label, ValueKind::Number, help).unsetMeans("automatic");
    row->quantity = quantity;
    row->range = range;
    row->get = [field](const Scenario& scenario) { return field.of(scenario) ? Value(*field.of(scenario)) : Value(); };
    row->set = [field](Scenario& scenario, const Value& value) {
        const double* number = std::get_if<double>(&value);
        field.in(scenario) = number ? std::optional(*number) : std::nullopt;
    };
    return row;
}

Row TableBuilder::integer(const Field<std::int64_t>& field, const char* label, Range range, const char* help) {
    Row row = add(field.path, label, ValueKind::Integer, help);
    row->range = range;
    row->get = [field](const Scenario& scenario) -> Value { return static_cast<double>(field.of(scenario)); };
    row->set = [field](Scenario& scenario, const Value& value) {
        constexpr double kFarOutOfRange = 1e18; // still fits the integer, so that validation can refuse it
        field.in(scenario) =
            static_cast<std::int64_t>(std::clamp(std::get<double>(value), -kFarOutOfRange, kFarOutOfRange));
    };
    return row;
}

Row TableBuilder::flag(const Field<bool>& field, const char* label, const char* help) {
    return bound(add(field.path, label, ValueKind::Flag, help), field);
}

Row TableBuilder::text(const Field<std::string>& field, const char* label, const char* help, ValueKind kind) {
    return bound(add(field.path, label, kind, help), field);
}

Row TableBuilder::choice(const Field<std::string>& field, const char* label, std::vector<Option> options,
                         const char* help) {
    Row row = text(field, label, help, ValueKind::Choice);
    row->options = std::move(options);
    return row;
}

void TableBuilder::dataFile(const Field<DataFile>& field, DataKind kind, const char* label, const char* help) {
    Row row = text(besideFile(field, "path", &DataFile::path), label, help, ValueKind::File);
    row->topic = "data-files.md#data-files";
    row->data_kind = kind;
    row->data_file = field.in;

    const Field<DataFormat> format = besideFile(field, "format", &DataFile::format);
    Row choice_of_format = add(format.path, "Format", ValueKind::Choice,
                               "Whose conventions of time, columns and units the file follows. A plain table has none.")
                               .advanced();
    for (const DataFormatName& name : kDataFormats)
        choice_of_format->options.push_back({name.key, name.label});
    choice_of_format->get = [format](const Scenario& scenario) -> Value {
        return std::string(kDataFormats.at(static_cast<std::size_t>(format.of(scenario))).key);
    };
    choice_of_format->set = [format](Scenario& scenario, const Value& value) {
        format.in(scenario) = formatOfLayout(std::get<std::string>(value)).format;
    };
    text(besideFile(field, "column", &DataFile::column), "Value column",
         "The column to read, by name or by number from 1; A + B sums two. Empty: detect it.")
        .advanced();
    text(besideFile(field, "unit", &DataFile::unit), "Unit", "The unit of that column. Empty: detect it.").advanced();
    text(besideFile(field, "time_column", &DataFile::time_column), "Time column",
         "The column of time stamps, by name or by number from 1. Empty: detect it.")
        .advanced();
    text(besideFile(field, "time_zone", &DataFile::time_zone), "Time zone of stamps",
         "UTC, an offset such as +01:00, a zone such as Europe/Berlin, or local for the site's standard time. "
         "Empty: detect it.")
        .advanced();
    choice(besideFile(field, "date_order", &DataFile::date_order), "Date order",
           {{DateOrder::Detect, "detect", "Detect"},
            {DateOrder::DayFirst, "day_first", "Day first"},
            {DateOrder::MonthFirst, "month_first", "Month first"}},
           "Whether 01/02/2024 is 1 February or 2 January.")
        .advanced();
    choice(besideFile(field, "stamps", &DataFile::stamps), "A stamp marks",
           {{StampMeaning::Detect, "detect", "Detect"},
            {StampMeaning::IntervalStart, "interval_start", "The interval's start"},
            {StampMeaning::IntervalEnd, "interval_end", "The interval's end"},
            {StampMeaning::Instant, "instant", "An instant"}},
           "What the time of a row stands for.")
        .advanced();
    number(besideFile(field, "step_s", &DataFile::step_s), "Row spacing", Time_s, {1, kDay_s},
           "The time between rows, for a file with no stamps.")
        .advanced();
    choice(besideFile(field, "values", &DataFile::values), "Values are",
           {{ValueMeaning::Detect, "detect", "Detect"},
            {ValueMeaning::PerRow, "per_row", "Each row's own"},
            {ValueMeaning::Readings, "readings", "A counter's readings"},
            {ValueMeaning::Held, "held", "Held until the next row"}},
           "Whether a number belongs to its row's interval, is a meter's running total, or holds until it changes.")
        .advanced();
    text(besideFile(field, "rows_where", &DataFile::rows_where), "Rows where",
         "COLUMN=TEXT keeps the matching rows of a table with several series. Empty: detect it.")
        .advanced();
    text(besideFile(field, "sheet", &DataFile::sheet), "Sheet",
         "A workbook's sheet or an archive's file, by name or by number from 1. Empty: detect it.")
        .advanced();
}

Row TableBuilder::timer(const Field<std::vector<TimedValue>>& field, const char* label, const WeeklySpan& initial,
                        const TableColumn& value, const char* help) {
    return table(
        field, label, weeklyColumns(initial, {value}),
        [](const TimedValue& row) { return weeklyCells(row.span, {row.value}); },
        [](const Cells& cells) {
            return TimedValue{weeklySpanOf(cells), cells[3]};
        },
        help);
}

std::vector<TableColumn> weeklyColumns(const WeeklySpan& initial, const std::vector<TableColumn>& others) {
    const std::vector<Option> days{{"monday", "Monday"},      {"tuesday", "Tuesday"},   {"wednesday", "Wednesday"},
                                   {"thursday", "Thursday"},  {"friday", "Friday"},     {"saturday", "Saturday"},
                                   {"sunday", "Sunday"},      {"weekdays", "Weekdays"}, {"weekends", "Weekends"},
                                   {"every_day", "Every day"}};
    constexpr auto kEveryDay = static_cast<double>(Days::EveryDay);
    std::vector<TableColumn> columns{
        {"days", "Days", Unitless, CellKind::Choice, {0, kEveryDay}, static_cast<double>(initial.days), days},
        {"from", "From", Unitless, CellKind::ClockTime, {0, kDay_s}, initial.from_s},
        {"to", "To", Unitless, CellKind::ClockTime, {0, kDay_s}, initial.to_s}};
    columns.insert(columns.end(), others.begin(), others.end());
    return columns;
}

WeeklySpan weeklySpanOf(const TableBuilder::Cells& cells) {
    return {static_cast<Days>(cells[0]), cells[1], cells[2]};
}

TableBuilder::Cells weeklyCells(const WeeklySpan& span, std::initializer_list<double> others) {
    TableBuilder::Cells cells{static_cast<double>(span.days), span.from_s, span.to_s};
    std::ranges::copy(others, std::back_inserter(cells));
    return cells;
}

} // namespace thermocline
