#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/import/certificates/certificate_layouts.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <tuple>

namespace thermocline {
namespace {

/// "prated_kw" also goes by "Prated (kW)".
std::optional<std::size_t> findPointsColumn(const Table& table, std::string_view name) {
    const std::string wanted = plainWords(name);
    std::optional<std::size_t> found;
    for (std::size_t i = 0; i < table.columns().size(); ++i) {
        const FileColumn& column = table.columns()[i];
        if (plainWords(column.heading) != wanted && (column.name != wanted || !column.unit.empty()) &&
            plainWords(column.name + ' ' + column.unit) != wanted)
            continue;
        if (found)
            throw InputError(fmt::format("{}: two columns are headed \"{}\"; remove one", table.sourceName(), name));
        found = i;
    }
    return found;
}

std::size_t requirePointsColumn(const Table& table, std::string_view name) {
    if (const std::optional<std::size_t> column = findPointsColumn(table, name))
        return *column;
    if (name == "application_c" && findPointsColumn(table, "water_c"))
        throw InputError(fmt::format("{}: this is a table of cooling points, which `thermocline scop --cooling` reads",
                                     table.sourceName()));
    throw InputError(
        fmt::format("{}: there is no column \"{}\". Give a Heat Pump KEYMARK download, or a table of "
                    "EN 14825 points as in docs/heat-pumps.md, or for cooling in docs/cooling.md. Its columns are {}",
                    table.sourceName(), name, table.listOfHeadings()));
}

bool isYes(const Table& table, std::size_t row, std::size_t column) {
    const std::string word = plainWords(table.cell(row, column));
    const auto isOneOf = [&word](std::initializer_list<std::string_view> words) {
        return std::ranges::count(words, word) > 0;
    };
    if (isOneOf({"1", "1 0", "1 00", "true", "yes", "wahr"}))
        return true;
    if (!isOneOf({"0", "0 0", "0 00", "false", "no", "falsch"}))
        table.refuseCell(row, column, "is neither 1 nor 0");
    return false;
}

/// A figure that cannot be, or is missing, is a fault of its own unit alone.
std::vector<DeclaredFigures> figuresOfRows(const Table& table, std::span<const CertificateField> fields,
                                           std::size_t name_column, std::map<std::string_view, std::string>& faults) {
    const auto in_row = [&](std::size_t row, const auto& action) {
        try {
            action();
        } catch (const InputError& error) {
            faults.emplace(table.cell(row, name_column), error.what());
        }
    };
    std::vector<DeclaredFigures> rows(table.rowCount(), DeclaredFigures(fields));
    for (const CertificateField& field : fields) {
        const std::optional<std::size_t> column = field.need == CertificateField::Need::Nothing
                                                      ? findPointsColumn(table, field.column)
                                                      : requirePointsColumn(table, field.column);
        if (!column)
            continue;
        const std::vector<double> values = table.numbers(*column).values;
        for (std::size_t row = 0; row < rows.size(); ++row)
            in_row(row, [&] { rows[row].add(field, values[row], table, row, *column); });
    }
    for (std::size_t row = 0; row < rows.size(); ++row)
        if (const CertificateField* field = rows[row].firstMissing())
            in_row(row, [&] {
                table.refuseCell(row, requirePointsColumn(table, field->column),
                                 fmt::format("is missing; give a number from {} to {}", field->min, field->max));
            });
    return rows;
}

bool modulatesByRow(const Table& table, std::size_t row, std::optional<std::size_t> column,
                    const CertifiedApplication& application) {
    const std::string words = column ? plainWords(table.cell(row, *column)) : "";
    if (words.empty())
        return seemsToModulate(application);
    if (words != "inverter" && words != "modulating" && words != "on off")
        table.refuseCell(row, column.value_or(0), R"(is neither "inverter" nor "on-off")");
    return words != "on off";
}

} // namespace

CertificateFile readPointsTable(const Table& table) {
    const std::size_t application_column = requirePointsColumn(table, "application_c");
    const std::size_t name_column = requirePointsColumn(table, "unit");
    const std::size_t reversible_column = requirePointsColumn(table, "reversible");
    const std::optional<std::size_t> source_column = findPointsColumn(table, "source");
    const std::optional<std::size_t> control_column = findPointsColumn(table, "control");
    const std::vector<double> flows_c = table.numbers(application_column).values;
    std::map<std::string_view, std::string> faults;
    const std::vector<DeclaredFigures> figures = figuresOfRows(table, certificateFields(), name_column, faults);

    CertificateFile file;
    if (!source_column)
        file.notes.emplace_back("There is no column \"source\", so the units are taken as air-source.");
    std::map<std::tuple<std::string, bool, SourceMedium>, std::size_t> places;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        if (faults.contains(table.cell(row, name_column)))
            continue;
        if (flows_c[row] != 35 && flows_c[row] != 55)
            table.refuseCell(row, application_column, "is not an application; give 35 or 55");
        const CertifiedApplication application = figures[row].application(flows_c[row]);
        Certificate unit{.name = printable(table.cell(row, name_column)),
                         .modulates = modulatesByRow(table, row, control_column, application),
                         .is_reversible = isYes(table, row, reversible_column)};
        if (unit.name.empty())
            table.refuseCell(row, name_column, "is missing; name the unit in each of its rows");
        if (source_column && !setMedium(unit, table.cell(row, *source_column)))
            table.refuseCell(row, *source_column, R"(is not a source; give "air", "brine" or "water")");
        const auto [place, is_new] =
            places.try_emplace({unit.name, unit.is_reversible, unit.medium}, file.units.size());
        if (is_new)
            file.units.push_back(std::move(unit));
        file.units[place->second].applications.push_back(application);
    }
    if (file.units.empty())
        throw InputError(faults.begin()->second);
    for (const auto& [unit, fault] : faults)
        file.notes.push_back(leftOutNote(unit, fault, table));
    return file;
}

CertificateFile readCoolingTable(const Table& table) {
    const std::size_t water_column = requirePointsColumn(table, "water_c");
    const std::size_t name_column = requirePointsColumn(table, "unit");
    const std::vector<double> waters_c = table.numbers(water_column).values;
    std::map<std::string_view, std::string> faults;
    const std::vector<DeclaredFigures> figures = figuresOfRows(table, coolingFields(), name_column, faults);

    CertificateFile file;
    std::map<std::string, std::size_t> places;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        if (faults.contains(table.cell(row, name_column)))
            continue;
        if (waters_c[row] != 7 && waters_c[row] != 18)
            table.refuseCell(row, water_column, "is not an application; give 7 or 18");
        const std::string name = printable(table.cell(row, name_column));
        if (name.empty())
            table.refuseCell(row, name_column, "is missing; name the unit in each of its rows");
        const auto [place, is_new] = places.try_emplace(name, file.units.size());
        if (is_new)
            file.units.push_back({.name = name, .is_reversible = true});
        std::vector<CoolingApplication>& applications = file.units[place->second].cooling;
        if (std::ranges::count(applications, waters_c[row], &CoolingApplication::water_c) > 0)
            table.refuseCell(row, water_column, "is given twice for this unit; remove one row");
        applications.push_back(figures[row].cooling(waters_c[row]));
    }
    if (file.units.empty())
        throw InputError(faults.begin()->second);
    for (const auto& [unit, fault] : faults)
        file.notes.push_back(leftOutNote(unit, fault, table));
    if (!findPointsColumn(table, "psb_w") || !findPointsColumn(table, "cdc_20"))
        file.notes.emplace_back("Where no columns give them, the standby powers are taken as 0 and the cycling "
                                "degradation as 0.9.");
    return file;
}

} // namespace thermocline
