#include "core/sim/ledger/row_sampler.h"

namespace thermocline {

std::vector<Column> columnsOf(const Scenario& scenario, std::size_t layers) {
    std::vector<Column> columns;
    for (const ChannelSpec& spec : channels())
        if (spec.id != Channel::TankLayer && (spec.is_recorded == nullptr || spec.is_recorded(scenario)))
            columns.push_back({spec.id});
    for (std::size_t layer = 1; layer <= layers; ++layer)
        columns.push_back({Channel::TankLayer, static_cast<int>(layer)});
    return columns;
}

RowSampler::RowSampler(const std::vector<Column>& columns, std::size_t stride) {
    std::size_t place = 0;
    for (const Column& column : columns) {
        const ChannelSpec& spec = specOf(column.channel);
        if (column.layer > 0)
            m_layers.emplace_back(place, static_cast<std::size_t>(column.layer - 1));
        else if (spec.sampling == Sampling::Mean)
            (spec.source.per ? m_ratios : m_means).emplace_back(place, spec.source);
        else
            (spec.sampling == Sampling::AtEnd ? m_states : m_setpoints).emplace_back(place, spec.id);
        place += stride;
    }
}

[[gnu::flatten]] void RowSampler::sample(const Flows& totals, double per_s, const Segment& segment, double time_s,
                                         std::span<double> row) const {
    const auto mean = [&totals, per_s](Flow flow) { return totals[flow] * per_s + 0.0; }; // never a negative zero
    const Segment own = segment; // which no write to the row can change, so that its times are compared once
    for (const auto& [place, channel] : m_states)
        row[place] = own.between(own.before[channel], own.after[channel], time_s);
    for (const auto& [place, layer] : m_layers)
        row[place] = own.between(own.before.layers_c[layer], own.after.layers_c[layer], time_s);
    for (const auto& [place, channel] : m_setpoints)
        row[place] = own.after[channel];
    for (const auto& [place, source] : m_means)
        row[place] = source.scale * (mean(source.flow) - (source.less ? mean(*source.less) : 0));
    for (const auto& [place, source] : m_ratios)
        row[place] = mean(source.flow) > 0 ? mean(source.flow) / mean(source.per.value()) : kMissing;
}

} // namespace thermocline
