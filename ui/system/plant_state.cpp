#include "ui/system/plant_state.h"

#include "core/model/tank/tank_loads.h"
#include "core/results/span_sums.h"

#include <algorithm>
#include <cmath>

namespace thermocline::ui {
namespace {

double sumBetween_w(const PlantState& state, Place from, Place to) {
    double sum_w = 0;
    for (const FigureSpec& flow : figures())
        sum_w += flow.runs(from, to) ? state[flow.id] : 0;
    return sum_w;
}

/// The series has only the sum of what the cylinder and the heating's own water gain and lose. The balance of that
/// water, which is mixed, splits it: Q_in = Q_space + UA (T - T_surroundings) + m c dT/dt.
void splitBetweenStores(const Result& result, std::size_t row, PlantState& state) {
    const TankParams& tank = result.scenario.tank;
    const Column* water_c = result.series.find(Channel::HeatingWater);
    if (!tank.hasSeparateHeatingStore() || water_c == nullptr)
        return;
    const double end_c = water_c->values[row];
    const double start_c = water_c->values[row > 0 ? row - 1 : 0];
    const bool is_buffer = tank.layout == Layout::Buffer;
    const double around_c =
        tank.surroundings_c(state[Channel::Outdoor].value_or(0), state[Channel::Room].value_or(tank.room_c));
    const double loss_w = is_buffer ? bufferLoss_w_k(tank) * ((start_c + end_c) / 2 - around_c) : 0;
    const double stored_w = (is_buffer ? tank.buffer_kg : tank.circuit_kg) * kWaterHeatCapacity_j_kgk *
                            (end_c - start_c) / (state.to_s - state.from_s);
    const double supplied_w = sumBetween_w(state, Place::Generator, Place::Water);
    const double to_heating_w = std::max(0.0, std::min(state[Figure::SpaceHeat] + loss_w + stored_w, supplied_w));
    state.power_w[Derived::ToHeating] = to_heating_w;
    state.power_w[Derived::ToCylinder] = supplied_w - to_heating_w;
    state.power_w[Derived::BufferLoss] = loss_w;
    state.power_w[Figure::TankLoss] -= loss_w;
}

void addReading(PlantState& state, Channel channel, double value) {
    if (channel == Channel::TankLayer)
        state.layers_c.push_back(value);
    else if (!std::isnan(value))
        state.readings[channel] = value;
}

PlantState stateInRow(const Result& result, std::size_t row) {
    const Series& series = result.series;
    PlantState state{.from_s = row > 0 ? series.time_s[row - 1] : 0, .to_s = series.time_s[row]};
    for (const Column& column : series.columns)
        addReading(state, column.channel, column.values[row]);
    for (const FigureSpec& flow : figures())
        if (flow.route && flow.route->from != Place::Nowhere)
            state.power_w[flow.id] = powerOf_w(*flow.route, state[flow.route->channel].value_or(0));
    if (!state[Channel::GridImport])
        state.power_w[Figure::GridImport] = sumBetween_w(state, Place::Bus, Place::Generator);
    state.power_w[Derived::FromSource] =
        std::max(0.0, state[Figure::HeatPumpHeat] - state[Figure::HeatPumpElectricity]);
    splitBetweenStores(result, row, state);
    return state;
}

} // namespace

PlantState plantStateAt(const Result& result, double time_s) {
    const std::vector<double>& ends_s = result.series.time_s;
    if (ends_s.empty())
        return {};
    const auto row = static_cast<std::size_t>(std::ranges::upper_bound(ends_s, time_s - 1e-3) - ends_s.begin());
    return stateInRow(result, std::min(row, ends_s.size() - 1));
}

PlantState meanPlantState(const Result& result) {
    const std::vector<double>& ends_s = result.series.time_s;
    PlantState mean{.to_s = ends_s.empty() ? 0 : ends_s.back(), .is_whole_run = true};
    if (ends_s.empty())
        return mean;
    for (std::size_t row = 0; row < ends_s.size(); ++row) {
        const PlantState state = stateInRow(result, row);
        for (const auto& [stream, power_w] : state.power_w)
            mean.power_w[stream] += power_w * (state.to_s - state.from_s) / mean.to_s;
    }
    for (const Column& column : result.series.columns)
        addReading(mean, column.channel, valueOver(result.series, column, 0, mean.to_s));
    // Net of standby, so that the heat pump balances. A row holds only the battery's net power; the ledger has both
    // ways.
    mean.power_w[Derived::FromSource] = std::max(0.0, mean[Figure::HeatPumpHeat] - mean[Figure::HeatPumpElectricity]);
    for (const FigureSpec& flow : figures())
        if (flow.runs(Place::Bus, Place::Store) || flow.runs(Place::Store, Place::Bus))
            mean.power_w[flow.id] = result.outcome.summary[flow.id].value_or(0) * kKilowattHour_j / mean.to_s;
    return mean;
}

} // namespace thermocline::ui
