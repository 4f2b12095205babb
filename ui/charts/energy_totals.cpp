#include "ui/charts/energy_totals.h"

#include "core/devices/devices.h"
#include "core/results/span_sums.h"
#include "ui/common/qt_text.h"

#include <algorithm>
#include <cmath>

namespace thermocline::ui {
namespace {

QStringList labelsOf(const Result& result, Grouping grouping) {
    const Period period = result.scenario.simulation.period();
    const Date first = dateAt(period.start_local_s);
    const Date last = dateAt(period.end_local_s - 1e-3);
    QStringList labels;
    switch (grouping) {
    case Grouping::Year:
        for (int year = first.year; year <= last.year; ++year)
            labels << QString::number(year);
        break;
    case Grouping::Month:
        for (int month = first.year * 12 + first.month - 1; month < last.year * 12 + last.month; ++month)
            labels << timeText(midnightOf({month / 12, month % 12 + 1, 1}), first.year == last.year ? "MMM" : "MMM yy");
        break;
    case Grouping::Day:
        for (int day = 0; midnightOf(first) + day * kDay_s <= midnightOf(last); ++day)
            labels << timeText(midnightOf(first) + day * kDay_s, "d MMM");
        break;
    case Grouping::HourOfDay:
        for (int hour = 0; hour < 24; ++hour)
            labels << QString::asprintf("%02d", hour);
        break;
    }
    return labels;
}

void addFromLedger(const Result& result, Grouping grouping, EnergyTotals::Row& row) {
    const Date first = dateAt(result.scenario.simulation.period().start_local_s);
    for (const MonthSummary& month : result.outcome.monthly) {
        const int years = month.year - first.year;
        const auto bar =
            static_cast<std::size_t>(grouping == Grouping::Year ? years : 12 * years + month.month - first.month);
        if (bar < row.kwh.size())
            row.kwh[bar] += month.summary[row.figure->id].value_or(0);
    }
}

double barLength_s(Grouping grouping) {
    return grouping == Grouping::Day ? kDay_s : kHour_s;
}

/// An interval that crosses from one bar into the next is shared between them.
void addFromSeries(const Result& result, Grouping grouping, EnergyTotals::Row& row) {
    const Column* power = result.series.find(row.figure->route.value().channel);
    if (power == nullptr)
        return;
    const double start_local_s = result.scenario.simulation.period().start_local_s;
    const double offset_s = start_local_s - startOfDay(start_local_s);
    const double bar_s = barLength_s(grouping);
    double from_s = offset_s;
    for (std::size_t index = 0; index < power->values.size(); ++index) {
        const double end_s = offset_s + result.series.time_s[index];
        const double power_w =
            std::isnan(power->values[index]) ? 0 : powerOf_w(row.figure->route.value(), power->values[index]);
        while (from_s < end_s) {
            const double bar = std::floor(from_s / bar_s);
            const double to_s = std::min(end_s, (bar + 1) * bar_s);
            row.kwh[static_cast<std::size_t>(bar) % row.kwh.size()] += power_w * (to_s - from_s) / kKilowattHour_j;
            from_s = to_s;
        }
    }
}

/// From the foot of each stack upwards.
std::vector<EnergyTotals::Row> emptyRows(const Scenario& scenario) {
    using enum Place;
    std::vector<EnergyTotals::Row> rows;
    const auto add = [&rows](EnergyTotals::Side side, std::initializer_list<std::pair<Place, Place>> routes) {
        for (const auto& [from, to] : routes)
            for (const FigureSpec& figure : figures())
                if (figure.runs(from, to))
                    rows.push_back({&figure, side});
    };
    add(EnergyTotals::Side::Supply, {{Generator, Water}, {Outside, Water}});
    add(EnergyTotals::Side::Use, {{Water, Outside}, {Nowhere, Outside}, {Bus, Generator}, {Bus, Outside}});
    add(EnergyTotals::Side::Apart, {{Room, Outside}, {Fuel, Generator}});
    if (!deviceFlows(scenario, Outside, Bus).empty() || !deviceFlows(scenario, Store, Bus).empty()) {
        add(EnergyTotals::Side::Supply, {{Outside, Bus}, {Store, Bus}, {Grid, Bus}});
        add(EnergyTotals::Side::Use, {{Bus, Store}, {Bus, Grid}});
    }
    return rows;
}

} // namespace

std::vector<Grouping> groupingsFor(double duration_s) {
    const double days = duration_s / kDay_s;
    std::vector<Grouping> groupings;
    if (days > 2 * 366)
        groupings.push_back(Grouping::Year);
    if (days > 31 && days <= 10 * 366)
        groupings.push_back(Grouping::Month);
    if (days > 1 && days <= 92)
        groupings.push_back(Grouping::Day);
    groupings.push_back(Grouping::HourOfDay);
    return groupings;
}

TextTable EnergyTotals::table() const {
    TextTable table{QStringList("Figure") + labels};
    for (const Row& row : rows) {
        table.append({labelWithUnit(row.figure->label, row.figure->unit())});
        for (const double kwh : row.kwh)
            table.back() << QString::number(kwh, 'f', 4);
    }
    return table;
}

EnergyTotals energyTotals(const Result& result, Grouping grouping) {
    EnergyTotals totals{labelsOf(result, grouping), {}};
    if (totals.labels.isEmpty())
        return totals;
    const bool is_from_ledger = grouping == Grouping::Year || grouping == Grouping::Month;
    if (const double row_s = rowLength_s(result.series); !is_from_ledger && row_s > barLength_s(grouping))
        totals.caveat =
            QString("The output step of %1 h is spread evenly over its bars").arg(row_s / kHour_s, 0, 'g', 4);
    for (EnergyTotals::Row& row : emptyRows(result.scenario)) {
        row.kwh.resize(static_cast<std::size_t>(totals.labels.size()));
        if (is_from_ledger)
            addFromLedger(result, grouping, row);
        else
            addFromSeries(result, grouping, row);
        if (std::ranges::any_of(row.kwh, [](double kwh) { return std::abs(kwh) > 1e-9; }))
            totals.rows.push_back(std::move(row));
    }
    return totals;
}

} // namespace thermocline::ui
