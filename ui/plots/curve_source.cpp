#include "ui/plots/curve_source.h"

#include <algorithm>
#include <cmath>

namespace thermocline::ui {
namespace {

/// Leaves out points within a level stretch, which keeps dashes even and frames quick.
void extendLine(std::vector<QPointF>& line, double time_s, double value) {
    const std::size_t size = line.size();
    if (std::isnan(value) && (size == 0 || std::isnan(line.back().y())))
        return;
    const auto is_level = [value](QPointF point) { return std::abs(point.y() - value) <= 1e-9 * std::abs(value); };
    if (size >= 2 && is_level(line[size - 1]) && is_level(line[size - 2]))
        line.back().setX(time_s);
    else
        line.emplace_back(time_s, value);
}

void extendByExtremes(std::vector<QPointF>& line, double time_s, const RowStats& stats) {
    if (stats.count == 0) {
        extendLine(line, time_s, kMissing);
        return;
    }
    const bool starts_high = !line.empty() && line.back().y() > (stats.min + stats.max) / 2;
    extendLine(line, time_s, starts_high ? stats.max : stats.min);
    extendLine(line, time_s, starts_high ? stats.min : stats.max);
}

bool hasBand(const Column& column) {
    const ChannelSpec& spec = specOf(column.channel);
    return spec.sampling == Sampling::AtEnd && (spec.panel != Panel::Tank || column.channel == Channel::TankMean);
}

} // namespace

CurveSource::CurveSource(std::shared_ptr<const Result> result)
    : m_result(std::move(result)), m_period(m_result->scenario.simulation.period()),
      m_first_midnight_s(startOfDay(m_period.start_local_s) - m_period.start_local_s),
      m_memories(m_result->series.columns.size()) {}

double CurveSource::reached_s() const {
    return startOfRow_s(m_result->series.time_s.size());
}

std::size_t CurveSource::rowAfter(double time_s) const {
    const std::vector<double>& ends_s = m_result->series.time_s;
    return static_cast<std::size_t>(std::ranges::upper_bound(ends_s, time_s) - ends_s.begin());
}

double CurveSource::startOfRow_s(std::size_t row) const {
    return row == 0 ? 0 : m_result->series.time_s[row - 1];
}

long long CurveSource::dayAt(double time_s) const {
    return static_cast<long long>(std::floor((time_s - startOfDay_s(0)) / kDay_s));
}

double CurveSource::startOfDay_s(long long day) const {
    return m_first_midnight_s + static_cast<double>(day) * kDay_s;
}

CurveSource::Memory& CurveSource::memoryOf(const Column& column) {
    return m_memories.at(static_cast<std::size_t>(&column - m_result->series.columns.data()));
}

Detail CurveSource::detailFor(TimeSpan span, double width_px, bool allows_daily_means) const {
    const std::vector<double>& ends_s = m_result->series.time_s;
    const double row_s = ends_s.empty() ? kDay_s : std::max(ends_s.front(), 1e-3);
    if (allows_daily_means && row_s < kDay_s && span.width_s() > kLeastSpanForDailyMeans_s)
        return Detail::DailyMeans;
    return span.width_s() / row_s > 2 * width_px ? Detail::Extremes : Detail::Rows;
}

double CurveSource::valueSpan_s(Detail detail) const {
    return detail == Detail::DailyMeans ? kDay_s : rowLength_s(m_result->series);
}

void CurveSource::frame(TimeSpan span, double pixel_s, Detail detail) {
    m_detail = detail;
    m_span = span;
    m_days_per_point = std::max(1LL, std::llround(std::ceil(pixel_s / kDay_s)));
    if (detail == Detail::DailyMeans)
        return;
    const std::size_t rows = m_result->series.time_s.size();
    if (detail == Detail::Rows) {
        m_cuts = {std::max<std::size_t>(rowAfter(span.from_s), 1) - 1, std::min(rowAfter(span.to_s) + 1, rows)};
        return;
    }
    // The cuts are fixed in time, not on the screen, so that curves do not shimmer as they are dragged.
    const auto first = static_cast<long long>(std::floor(span.from_s / pixel_s)) - 1;
    const auto last = static_cast<long long>(std::ceil(span.to_s / pixel_s)) + 1;
    // A pixel that spans blocks of the index ends with a block, so that no single row has to be read.
    const bool by_block = rowAfter(pixel_s) >= ColumnIndex::kBlockRows;
    m_cuts.clear();
    for (long long cut = first; cut <= last; ++cut) {
        std::size_t row = rowAfter(static_cast<double>(cut) * pixel_s);
        row -= by_block && row < rows ? row % ColumnIndex::kBlockRows : 0;
        if (m_cuts.empty() || row != m_cuts.back())
            m_cuts.push_back(row);
    }
}

Curve CurveSource::everyRow(const Column& column) const {
    const bool is_stepped = specOf(column.channel).sampling != Sampling::AtEnd;
    Curve curve;
    for (std::size_t row = m_cuts.front(); row < m_cuts.back(); ++row) {
        if (is_stepped)
            extendLine(curve.line, startOfRow_s(row), column.values[row]);
        extendLine(curve.line, startOfRow_s(row + 1), column.values[row]);
    }
    return curve;
}

Curve CurveSource::extremes(const Column& column) {
    ColumnIndex& index = memoryOf(column).index;
    Curve curve;
    for (std::size_t cut = 1; cut < m_cuts.size(); ++cut)
        extendByExtremes(curve.line, (startOfRow_s(m_cuts[cut - 1]) + startOfRow_s(m_cuts[cut])) / 2,
                         index.over(column.values, m_cuts[cut - 1], m_cuts[cut]));
    return curve;
}

CurveSource::Days CurveSource::overDay(const Column& column, long long day) const {
    Days one{sumsOver(m_result->series, column, startOfDay_s(day), startOfDay_s(day + 1))};
    if (hasBand(column))
        one.rows = statsOfRows(column.values, rowAfter(startOfDay_s(day)), rowAfter(startOfDay_s(day + 1)));
    return one;
}

const std::vector<CurveSource::Days>& CurveSource::passedDays(const Column& column, long long last) {
    std::vector<Days>& days = memoryOf(column).days;
    while (std::ssize(days) < last && startOfDay_s(std::ssize(days) + 1) <= reached_s())
        days.push_back(overDay(column, std::ssize(days)));
    return days;
}

void CurveSource::catchUp() {
    for (const Column& column : m_result->series.columns)
        if (!memoryOf(column).days.empty())
            passedDays(column, dayAt(reached_s()));
}

CurveSource::Days CurveSource::overDays(const Column& column, long long first, long long last) {
    const std::vector<Days>& days = passedDays(column, last);
    Days all;
    for (long long day = first; day < last; ++day) {
        const Days one = day < std::ssize(days) ? days[static_cast<std::size_t>(day)] : overDay(column, day);
        all.sums.add(one.sums);
        all.rows.add(one.rows);
    }
    // A day that the run covers in part shows the litres drawn, not what a whole day at that rate would draw.
    if (column.channel == Channel::HotWaterFlow && all.sums.denominator > 0)
        all.sums.denominator = static_cast<double>(last - first) * kDay_s;
    return all;
}

Curve CurveSource::everyDay(const Column& column) {
    const bool has_band = hasBand(column);
    const long long days = reached_s() > 0 ? dayAt(reached_s() - kWithinRow_s) + 1 : 0;
    const long long step = m_days_per_point;
    const long long end = std::min(days, dayAt(m_span.to_s) + 1 + step);
    Curve curve;
    for (long long first = std::max(0LL, dayAt(m_span.from_s) / step - 1) * step; first < end; first += step) {
        const long long last = std::min(first + step, days);
        const double from_s = std::max(0.0, startOfDay_s(first));
        const double to_s = std::min(reached_s(), startOfDay_s(last));
        const double middle_s = (from_s + to_s) / 2;
        auto [sums, stats] = overDays(column, first, last);
        const double value = sums.valueOf(column.channel);
        // Beside a gap the line reaches midnight, so that a lone day can be seen.
        if (const double before = curve.line.empty() ? kMissing : curve.line.back().y();
            std::isnan(before) != std::isnan(value))
            extendLine(curve.line, from_s, std::isnan(value) ? before : value);
        extendLine(curve.line, middle_s, value);
        if (!has_band)
            continue;
        stats.add(value); // With few rows a day, the mean can lie outside them.
        curve.band_low.emplace_back(middle_s, std::isnan(value) ? kMissing : stats.min);
        curve.band_high.emplace_back(middle_s, std::isnan(value) ? kMissing : stats.max);
    }
    return curve;
}

Curve CurveSource::curveOf(const Column& column) {
    if (m_detail == Detail::Rows)
        return everyRow(column);
    return m_detail == Detail::Extremes ? extremes(column) : everyDay(column);
}

std::optional<double> CurveSource::valueAt(const Column& column, double time_s, Detail detail) {
    if (time_s < 0 || time_s > reached_s() || column.values.empty())
        return {};
    const double within_s = std::max(0.0, time_s - kWithinRow_s);
    const double value = detail == Detail::DailyMeans
                             ? overDays(column, dayAt(within_s), dayAt(within_s) + 1).sums.valueOf(column.channel)
                             : column.values[std::min(rowAfter(within_s), column.values.size() - 1)];
    return std::isnan(value) ? std::nullopt : std::optional(value);
}

} // namespace thermocline::ui
