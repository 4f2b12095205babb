#include "ui/system/typical_moment.h"

#include <algorithm>
#include <cmath>

namespace thermocline::ui {
namespace {

/// Adds each row's squared distance from the weighted mean, in weighted standard deviations.
void addDistances(const std::vector<double>& values, const std::vector<double>& weights, std::vector<double>& oddness) {
    double total = 0;
    double sum = 0;
    double squares = 0;
    for (std::size_t row = 0; row < values.size(); ++row) {
        total += weights[row];
        sum += weights[row] * values[row];
        squares += weights[row] * values[row] * values[row];
    }
    const double mean = sum / total;
    const double variance = squares / total - mean * mean;
    for (std::size_t row = 0; row < values.size() && variance > 1e-6; ++row)
        oddness[row] += (values[row] - mean) * (values[row] - mean) / variance;
}

/// Counts against a row that heat is unmet in it, or that PV or a collector gives little.
void addLacks(const Series& series, std::vector<double>& oddness) {
    constexpr double kUnmet = 10;
    constexpr double kNoSun = 3;
    for (const FigureSpec& flow : figures()) {
        const Column* column = flow.route ? series.find(flow.route->channel) : nullptr;
        const bool is_unmet = column != nullptr && flow.route.value().from == Place::Nowhere;
        if (column == nullptr || (!is_unmet && flow.route.value().from != Place::Outside))
            continue;
        const std::vector<double> power_w = column->values.toVector();
        const double notable_w = is_unmet ? 1 : std::ranges::max(power_w) / 10;
        for (std::size_t row = 0; row < power_w.size(); ++row)
            if ((power_w[row] > notable_w) == is_unmet)
                oddness[row] += is_unmet ? kUnmet : kNoSun;
    }
}

} // namespace

double typicalTime_s(const Series& series) {
    constexpr double kIdle = 20; // as much as so many squared deviations
    const Column* heat_w = series.find(Channel::HeatPumpHeat);
    if (series.time_s.empty() || heat_w == nullptr)
        return 0;
    std::vector<double> weights = heat_w->values.toVector();
    std::vector<double> oddness;
    for (double& weight : weights) {
        oddness.push_back(weight > 0 ? 0 : kIdle);
        weight = std::fmax(weight, 0.0) + 1e-9; // all alike, if it never runs
    }
    for (const Channel channel :
         {Channel::HeatPumpHeat, Channel::SpaceHeat, Channel::HotWater, Channel::Outdoor, Channel::TankMean})
        if (const Column* column = series.find(channel))
            addDistances(column->values.toVector(), weights, oddness);
    addLacks(series, oddness);
    return series.time_s[static_cast<std::size_t>(std::ranges::min_element(oddness) - oddness.begin())];
}

} // namespace thermocline::ui
