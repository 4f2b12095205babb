#include "core/sim/engine/outlook_rows.h"

#include "core/sim/ledger/summary.h"

#include <fmt/format.h>

namespace thermocline {
namespace {

std::vector<Column> columnsSeenOf(const Scenario& scenario, const TimeLoop& loop) {
    std::vector<Column> columns = columnsOf(scenario, loop.snapshot().layers_c.size());
    for (const Channel channel : {Channel::GridImport, Channel::Price})
        if (std::ranges::count(columns, channel, &Column::channel) == 0)
            columns.push_back({channel});
    return columns;
}

} // namespace

StepRow::StepRow(const Scenario& scenario, const TimeLoop& loop) : StepRow(scenario, columnsSeenOf(scenario, loop)) {}

StepRow::StepRow(const Scenario& scenario, const std::vector<Column>& columns)
    : m_scenario(&scenario), m_sampler(columns) {
    for (const Column& column : columns)
        m_keys.push_back(column.key());
}

std::vector<double> StepRow::since(const Mark& mark, const TimeLoop& loop) const {
    const double span_s = loop.time_s() - mark.time_s;
    Flows totals = loop.totals();
    totals.add(mark.totals, -1);
    Flows means;
    if (span_s > 0)
        means.add(totals, 1 / span_s);
    else
        means[Flow::Price] = loop.forecast(1, 1).front().conditions.price_per_kwh;
    const Snapshot now = loop.snapshot();
    std::vector<double> row{loop.time_s(), costOf(totals, span_s, *m_scenario), totals[Flow::TooCold] / kHour_s};
    const std::size_t leading = row.size();
    row.resize(m_keys.size());
    m_sampler.sample(means, 1, {mark.time_s, loop.time_s(), means, now, now}, loop.time_s(),
                     std::span(row).subspan(leading));
    return row;
}

Series forecastRows(const Scenario& scenario, const TimeLoop& loop, double step_s, std::int64_t steps) {
    constexpr std::int64_t kMostSteps = 100'000;
    constexpr double kFarthest_s = 366 * kDay_s;
    if (!(step_s >= 1 && step_s <= kDay_s))
        throw InputError(fmt::format("step_s: {} is not allowed; give a number from 1 to 86400 s", step_s), "step_s");
    if (steps < 1 || steps > kMostSteps || static_cast<double>(steps) * step_s > kFarthest_s)
        throw InputError(fmt::format("steps: {} is not allowed; give 1 to {}, over at most a year", steps, kMostSteps),
                         "steps");
    Series series{.columns = {{Channel::Outdoor},
                              {Channel::Price},
                              {Channel::Pv},
                              {Channel::Household},
                              {Channel::HotWaterFlow},
                              {Channel::RoomSetpoint},
                              {Channel::HeatingCurve}}};
    const double start_local_s = scenario.simulation.period().start_local_s;
    for (const auto& [expected, tap_kg_s, lost_w] : loop.forecast(step_s, static_cast<int>(steps))) {
        series.time_s.push_back(expected.end_local_s - start_local_s);
        const bool has_curve = expected.is_heating_season && scenario.tank.layout != Layout::Single;
        auto column = series.columns.begin();
        for (const double value :
             {expected.source.outdoor_c, expected.price_per_kwh, expected.pv_w, expected.household_w,
              tap_kg_s * kMinute_s, expected.room_setpoint_c, has_curve ? expected.curve.flow_c : kMissing})
            (column++)->values.push_back(value);
    }
    return series;
}

} // namespace thermocline
