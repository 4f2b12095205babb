#include "core/import/cop_table.h"

#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/import/values/column_roles.h"
#include "core/import/values/units.h"
#include "core/table/layout.h"
#include "core/table/table.h"
#include "core/text/json_text.h"
#include "core/text/read_text.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>
#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <cmath>

namespace thermocline {
namespace {

/// A list item with a key in it, or a bracket that opens one.
bool looksLikePointList(std::string_view text) {
    return std::ranges::any_of(split(text.substr(0, 4096), '\n'), [](std::string_view line) {
        line = trimmed(line);
        return (line.starts_with("- ") && line.find(':') != std::string_view::npos) || line == "-" ||
               line.find('{') != std::string_view::npos;
    });
}

/// The list itself, or the first list under a key.
YAML::Node pointListIn(const YAML::Node& root) {
    if (root.IsMap())
        for (const auto& member : root)
            if (member.second.IsSequence())
                return member.second;
    return root;
}

Table tableOfPointList(const YAML::Node& points, std::string_view source_name) {
    constexpr std::size_t kMostKeys = 30;
    if (!points.IsSequence() || points.size() == 0 || !points[0].IsMap() || points[0].size() > kMostKeys)
        throw InputError(printable(source_name) + ": it has no list of points, each with a temperature and a COP");
    std::vector<std::string> keys;
    for (const auto& member : points[0])
        keys.push_back(member.first.Scalar());
    Table table(source_name, keys);
    for (const YAML::Node& point : points) {
        std::vector<std::string_view> cells(keys.size());
        const auto line = static_cast<std::size_t>(point.Mark().line) + 1;
        if (!point.IsMap() || point.size() > kMostKeys)
            throw InputError(
                fmt::format("{}, line {}: this is not a point with a temperature and a COP", table.sourceName(), line));
        for (const auto& member : point) {
            constexpr std::size_t kLongestCell = 100; // an alias repeats a long text at no cost to the file
            const auto key =
                std::ranges::find(keys, lowerCase(member.first.Scalar().substr(0, kLongestCell)), lowerCase);
            if (key != keys.end())
                cells[static_cast<std::size_t>(key - keys.begin())] =
                    trimmed(member.second.Scalar()).substr(0, kLongestCell);
        }
        table.addRow(cells, line);
    }
    return table;
}

Table tableOfYaml(std::string_view text, std::string_view source_name) {
    try {
        if (trimmed(text).starts_with('{') || trimmed(text).starts_with('['))
            return tableOfPointList(
                pointListIn(YAML::Load(
                    parseJson(text, source_name).dump(0, ' ', false, nlohmann::json::error_handler_t::replace))),
                source_name);
        return tableOfPointList(pointListIn(YAML::Load(std::string(text))), source_name);
    } catch (const YAML::Exception& error) {
        throw InputError(fmt::format("{}, line {}: this is not valid YAML: {}", printable(source_name),
                                     error.mark.line + 1, printable(error.msg)));
    }
}

struct CopColumns {
    std::size_t temperature;
    std::size_t cop;
};

bool couldBeCops(const Table& table, std::size_t column) {
    return std::ranges::none_of(table.numbers(column).values, [](double value) { return value <= 0 || value > 15; });
}

CopColumns findCopColumns(const Table& table) {
    std::vector<std::size_t> columns = valueColumns(table, {});
    if (!table.hasHeader() && table.columns().size() == 2)
        columns = {0, 1}; // temperatures of 1, 2, 3 are no row numbers
    std::vector<std::size_t> cops;
    std::ranges::copy_if(columns, std::back_inserter(cops), [&table](std::size_t i) {
        return nameMatches(table.columns()[i].name, " cop|leistungszahl|coefficient of performance");
    });
    std::vector<std::size_t> others;
    std::ranges::set_difference(columns, cops, std::back_inserter(others));
    std::vector<std::size_t> temperatures = bestColumnsFor(table, others, DataKind::Weather);
    if (temperatures.empty() && others.size() == 1)
        temperatures = others;
    if (cops.empty() && columns.size() == 2) {
        const bool is_swapped = temperatures.size() == 1
                                    ? temperatures[0] == columns[1]
                                    : !couldBeCops(table, columns[1]) && couldBeCops(table, columns[0]);
        return is_swapped ? CopColumns{columns[1], columns[0]} : CopColumns{columns[0], columns[1]};
    }
    if (cops.size() != 1 || temperatures.size() != 1)
        throw InputError(
            fmt::format("{}: it needs one column of outdoor temperatures and one of COPs, but has {}; head "
                        "them \"outdoor_c\" and \"cop\"",
                        table.sourceName(), table.listOfHeadings()));
    return {temperatures[0], cops[0]};
}

Unit unitOfCopTemperatures(const Table& table, std::size_t column, const NumberColumn& numbers,
                           std::string_view usual_unit) {
    if (const std::optional<Unit> unit = parseUnit(numbers.unit, Measurand::Temperature))
        return *unit;
    if (const std::optional<Unit> unit = unitOfColumn(table.columns()[column], Measurand::Temperature))
        return *unit;
    if (const std::optional<Unit> unit = parseUnit(usual_unit, Measurand::Temperature))
        return *unit;
    const bool is_kelvin = std::ranges::none_of(numbers.values, [](double value) { return value < 180; });
    for (std::size_t row = 0; !is_kelvin && row < table.rowCount(); ++row)
        if (numbers.values[row] > 46)
            table.refuseCell(row, column,
                             "is too warm for outdoor air in Celsius; put the unit in the heading, as \"outdoor (F)\"");
    return parseUnit(is_kelvin ? "K" : "C", Measurand::Temperature).value();
}

} // namespace

std::vector<CopPoint> parseCopPoints(std::string_view text, std::string_view source_name, std::string_view usual_unit) {
    std::string plain(text);
    removeCodeFence(plain);
    if (plain.find('\n') == std::string::npos)
        std::ranges::replace(plain, '\r', '\n');
    const Table table = looksLikePointList(plain) ? tableOfYaml(plain, source_name) : Table::parse(plain, source_name);
    const CopColumns columns = findCopColumns(table);
    const NumberColumn temperatures = table.numbers(columns.temperature);
    const std::vector<double> cops = table.numbers(columns.cop).values;
    const Unit unit = unitOfCopTemperatures(table, columns.temperature, temperatures, usual_unit);

    std::vector<CopPoint> points;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        const CopPoint point{temperatures.values[row] * unit.scale + unit.offset, cops[row]};
        if (!(point.outdoor_c >= -60 && point.outdoor_c <= 60))
            table.refuseCell(row, columns.temperature,
                             "is not an outdoor temperature from -60 to 60 C; correct or remove the point");
        if (!(point.cop > 0 && point.cop <= 30))
            table.refuseCell(row, columns.cop, "is not a COP above 0 and up to 30; correct or remove the point");
        points.push_back(point);
    }
    return points;
}

std::vector<CopPoint> readCopPoints(const std::filesystem::path& path) {
    return parseCopPoints(readTextFile(path, kMaxScenarioBytes), textFromPath(path));
}

} // namespace thermocline
