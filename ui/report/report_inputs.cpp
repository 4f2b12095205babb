#include "ui/report/report_inputs.h"

#include "core/climate/climate.h"
#include "core/model/heat_pump/certificate/catalogue.h"
#include "core/parameters/value_text.h"
#include "core/results/result.h"
#include "ui/common/field_text.h"
#include "ui/common/figure_text.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"

#include <set>

namespace thermocline::ui {
namespace {

constexpr qsizetype kLongestValue = 200;

QString inputText(const Parameter& parameter, const Scenario& scenario) {
    return cutText(fieldValueText(parameter, scenario).toStdString(), kLongestValue);
}

QString usedText(const Parameter& parameter, const Result& result) {
    const auto automatic = result.outcome.automatic.find(parameter.path);
    if (automatic == result.outcome.automatic.end())
        return inputText(parameter, result.scenario);
    return qtText(describeAutomatic(parameter, automatic->second, unitFor(parameter.quantity, result.scenario)));
}

void addInputTable(ReportPages& pages, const Parameter& parameter, const Scenario& scenario) {
    TextTable table(1);
    for (const TableColumn& column : parameter.columns)
        table[0] << qtText(column.label) + '\n' + qtText(unitNameOf(column.quantity, scenario));
    const Value value = parameter.get(scenario);
    for (const std::vector<double>& row : std::get<TableRows>(value)) {
        table.emplace_back();
        for (std::size_t index = 0; index < row.size(); ++index) {
            const TableColumn& column = parameter.columns[index];
            if (column.kind == CellKind::Choice)
                table.back() << qtText(column.options.at(static_cast<std::size_t>(row[index])).label);
            else
                table.back() << (column.kind == CellKind::Number ? qtText(unitFor(column.quantity).text(row[index], 6))
                                                                 : qtText(formatCell(column, row[index])));
        }
    }
    if (table.size() == 1)
        return;
    pages.addSubheading(qtText(sectionLabel(parameter.section)) + ": " + fieldLabel(parameter));
    pages.addTable(table, false);
}

void addSection(ReportPages& pages, Section section, const Result& result) {
    const Scenario& scenario = result.scenario;
    std::vector<ReportPages::Entry> entries;
    std::vector<const Parameter*> tables;
    std::string group(sectionLabel(section));
    for (const Parameter& parameter : parameters()) {
        if (parameter.section != section || !applies(parameter, scenario) || parameter.path == "name" ||
            parameter.path == "description")
            continue;
        if (parameter.kind == ValueKind::Table) {
            tables.push_back(&parameter);
        } else if (const QString text = usedText(parameter, result); !text.isEmpty()) {
            if (std::exchange(group, parameter.group) != parameter.group && !group.empty())
                entries.push_back({qtText(group), {}});
            entries.push_back({fieldLabel(parameter), text});
        }
    }
    pages.addSubheading(qtText(sectionLabel(section)));
    pages.addEntries(entries);
    for (const Parameter* table : tables)
        addInputTable(pages, *table, scenario);
}

QString weatherSource(const WeatherParams& weather) {
    if (weather.source == WeatherSource::Constant)
        return "Weather: a constant " + shownInput(weather.temperature_c, Quantity::Temperature_c) +
               ", with no sun or wind.";
    if (!weather.usesSite())
        return {};
    const ClimateSite* site = findClimateSite(weather.site);
    return (weather.source == WeatherSource::File
                ? "Weather: where the file has no sun, a typical one is made from "
                : "Weather: a synthetic typical year, not a measured one, generated from ") +
           (site != nullptr ? "monthly figures for " + qtText(site->name) + ". Their source: " + qtText(site->source)
                            : "the monthly figures listed under Inputs") +
           '.';
}

QString heatPumpSource(const HeatPumpParams& heat_pump) {
    const CatalogueUnit* unit =
        heat_pump.model == HeatPumpModel::Datasheet ? findCatalogueUnit(heat_pump.unit) : nullptr;
    if (unit == nullptr)
        return "Heat pump: the figures listed under Inputs.";
    return "Heat pump: " + qtText(unit->certificate.name) + ". Its test points: " + qtText(unit->certificate.origin) +
           '.';
}

} // namespace

QString cutText(std::string_view text, qsizetype most_characters) {
    const QString whole = qtText(text);
    return whole.size() > most_characters ? whole.left(most_characters) + "…" : whole;
}

void addInputs(ReportPages& pages, const Result& result) {
    std::set<Section> sections;
    for (const Parameter& parameter : parameters())
        sections.insert(parameter.section);
    for (const Section section : sections)
        addSection(pages, section, result);
}

QStringList dataSourcesOf(const Scenario& scenario) {
    QStringList sources{heatPumpSource(scenario.heat_pump), weatherSource(scenario.weather)};
    for (const Parameter& parameter : parameters())
        if (parameter.kind == ValueKind::File && applies(parameter, scenario))
            sources << qtText(parameter.group) + ": the file " + inputText(parameter, scenario) + '.';
    const HotWaterModel draws = scenario.hot_water.model;
    if (draws == HotWaterModel::Poisson || draws == HotWaterModel::Household)
        sources << QString("Hot water: random draws, generated with seed %1.").arg(scenario.simulation.seed);
    if (scenario.household.model == HouseholdModel::Generated)
        sources << "Household electricity: a generated profile, not a metered one.";
    sources << "Prices and emission factors: as listed under Inputs.";
    sources.removeAll(QString());
    return sources;
}

} // namespace thermocline::ui
