#include "core/results/result.h"

#include "core/base/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace thermocline {

std::string unitOf(Quantity quantity, const Scenario& scenario, Units units) {
    constexpr std::size_t kLongestCurrency = 12;
    std::string currency = printable(scenario.tariff.currency.substr(0, kLongestCurrency));
    if (quantity == Quantity::Money)
        return currency;
    const bool is_price = quantity == Quantity::Price_per_kwh || quantity == Quantity::Price_per_day;
    return (is_price ? currency : "") + shownUnitOf(quantity, units).name;
}

std::string Column::key() const {
    return fmt::format(fmt::runtime(specOf(channel).key), layer);
}

std::string Column::label() const {
    const std::string_view label = specOf(channel).label;
    return channel == Channel::TankLayer ? fmt::format("{} {}", label, layer) : std::string(label);
}

const Column* Series::find(Channel channel, int layer) const {
    for (const Column& column : columns)
        if (column.channel == channel && column.layer == layer)
            return &column;
    return nullptr;
}

const Decision* Series::decisionAt(double at_s) const {
    const auto after = std::ranges::upper_bound(decisions, at_s, {}, &Decision::time_s);
    return after == decisions.begin() ? nullptr : &*std::prev(after);
}

const Plan* Series::planAt(double at_s) const {
    const auto after = std::ranges::upper_bound(plans, at_s, {}, &Plan::made_at_s);
    return after == plans.begin() || std::prev(after)->columns.empty() ? nullptr : &*std::prev(after);
}

void Series::append(Series later) {
    if (columns.empty()) {
        *this = std::move(later);
        return;
    }
    std::ranges::move(later.decisions, std::back_inserter(decisions));
    std::ranges::move(later.plans, std::back_inserter(plans));
    time_s.insert(time_s.end(), later.time_s.begin(), later.time_s.end());
    for (std::size_t i = 0; i < later.columns.size(); ++i)
        columns.at(i).values.append(std::exchange(later.columns[i].values, {})); // freed before the next is copied
}

void Series::reserve(std::size_t rows) {
    time_s.reserve(rows);
    for (Column& column : columns)
        column.values.reserve(rows);
}

} // namespace thermocline
