#include "ui/charts/achieved_cop.h"

#include "core/results/span_sums.h"
#include "ui/charts/chart_widget.h"
#include "ui/common/shown_units.h"

#include <QAreaSeries>
#include <QLegendMarker>
#include <QScatterSeries>
#include <QValueAxis>

#include <algorithm>
#include <cmath>
#include <map>

namespace thermocline::ui {
namespace {

void addCopSample(AchievedCop::Sample& sum, const AchievedCop::Sample& row) {
    sum.duration_s += row.duration_s;
    sum.outdoor_c += (row.outdoor_c - sum.outdoor_c) * row.duration_s / sum.duration_s;
    sum.heat_kwh += row.heat_kwh;
    sum.electricity_kwh += row.electricity_kwh;
}

bool hasCop(const AchievedCop::Sample& sample) {
    return std::isfinite(sample.outdoor_c + sample.heat_kwh + sample.electricity_kwh) && sample.heat_kwh > 0 &&
           sample.electricity_kwh > 0;
}

/// An hour or whole days, and no shorter than a row.
double copSpan_s(const Series& series) {
    constexpr double kMostSpans = 750;
    const double days = series.time_s.back() / kDay_s;
    if (days <= 14 && rowLength_s(series) <= kHour_s)
        return kHour_s;
    return kDay_s * std::ceil(std::max(days / kMostSpans, rowLength_s(series) / kDay_s));
}

QList<QPointF> copPoints(const std::vector<AchievedCop::Sample>& samples) {
    QList<QPointF> points;
    for (const AchievedCop::Sample& sample : samples)
        points.append({unitFor(Quantity::Temperature_c).shown(sample.outdoor_c), sample.cop()});
    return points;
}

/// Pale steps on an axis of their own, kept to the lower half of the chart.
void drawHeatByDegree(ChartWidget& chart, const std::vector<AchievedCop::Sample>& bins) {
    const ShownUnit degrees = unitFor(Quantity::Temperature_c);
    QList<QPointF> steps;
    for (const AchievedCop::Sample& bin : bins) {
        const double middle_c = std::floor(bin.outdoor_c + 0.5);
        const double left = degrees.shown(middle_c - 0.44);
        const double right = degrees.shown(middle_c + 0.44);
        steps << QPointF(left, 0) << QPointF(left, bin.heat_kwh) << QPointF(right, bin.heat_kwh) << QPointF(right, 0);
    }
    QAreaSeries* heat =
        chart.addShading(steps, specOf(Channel::HeatPumpHeat).hue,
                         degrees.converts() ? shownSentence("Heat in each 1 K") : "Heat at that degree");
    auto* cop_axis = static_cast<QValueAxis*>(chart.chart()->axes(Qt::Vertical).front());
    const double least_step_kwh = 2 * std::ranges::max(steps, {}, &QPointF::y).y() / (cop_axis->tickCount() - 1);
    const double decade = std::pow(10, std::floor(std::log10(least_step_kwh)));
    auto* axis = new QValueAxis;
    chart.addAxis(axis, Qt::AlignRight, "Heat (kWh)");
    axis->setRange(0, decade * std::ceil(least_step_kwh / decade) * (cop_axis->tickCount() - 1));
    axis->setTickCount(cop_axis->tickCount());
    axis->setLabelFormat("%g");
    axis->setGridLineVisible(false);
    heat->detachAxis(cop_axis);
    heat->attachAxis(axis);
}

} // namespace

AchievedCop AchievedCop::of(const Result& result) {
    const Series& series = result.series;
    const Column* outdoor_c = series.find(Channel::Outdoor);
    const Column* heat_w = series.find(Channel::HeatPumpHeat);
    const Column* electricity_w = series.find(Channel::HeatPumpElectricity);
    if (series.time_s.empty() || outdoor_c == nullptr || heat_w == nullptr || electricity_w == nullptr)
        return {};
    AchievedCop achieved{.span_s = copSpan_s(series), .spf = result.outcome.summary[Figure::SpfHeatPump]};

    const double start_local_s = result.scenario.simulation.period().start_local_s;
    const double origin_s = startOfDay(start_local_s) - start_local_s;
    for (int span = 0; origin_s + span * achieved.span_s < series.time_s.back(); ++span) {
        const double from_s = origin_s + span * achieved.span_s;
        const double to_s = from_s + achieved.span_s;
        const SpanSums outdoor = sumsOver(series, *outdoor_c, from_s, to_s);
        const Sample sample{outdoor.valueOf(Channel::Outdoor), outdoor.denominator,
                            sumsOver(series, *heat_w, from_s, to_s).numerator / kKilowattHour_j,
                            sumsOver(series, *electricity_w, from_s, to_s).numerator / kKilowattHour_j};
        if (hasCop(sample))
            achieved.spans.push_back(sample);
    }

    std::map<long long, Sample> bins;
    for (std::size_t row = 0; row < series.time_s.size(); ++row) {
        const double from_s = row > 0 ? series.time_s[row - 1] : 0;
        const double duration_s = series.time_s[row] - from_s;
        const Sample sample{(outdoor_c->values[row > 0 ? row - 1 : 0] + outdoor_c->values[row]) / 2, duration_s,
                            heat_w->values[row] * duration_s / kKilowattHour_j,
                            electricity_w->values[row] * duration_s / kKilowattHour_j};
        if (hasCop(sample))
            addCopSample(bins[std::llround(std::floor(sample.outdoor_c + 0.5))], sample);
    }
    for (const auto& [degree, bin] : bins)
        achieved.bins.push_back(bin);
    return achieved;
}

void AchievedCop::draw(ChartWidget& chart) const {
    chart.restart("COP achieved, against outdoor temperature");
    if (bins.empty()) {
        chart.setCaption(span_s > 0 ? "The heat pump gave no heat in this run" : "This result holds no time series");
        return;
    }
    const Hue hue = specOf(Channel::Cop).hue;
    const QList<QPointF> line = copPoints(bins);
    const QList<QPointF> dots = copPoints(spans);
    const auto [coldest, warmest] = std::ranges::minmax(line + dots, {}, &QPointF::x);
    const double margin = std::max(1.0, (10 - (warmest.x() - coldest.x())) / 2);
    chart.addValueAxis(Qt::AlignBottom, labelFor("Outdoor temperature", Quantity::Temperature_c), coldest.x() - margin,
                       warmest.x() + margin);
    chart.addValueAxis(Qt::AlignLeft, "COP", 0, 1.03 * std::ranges::max(line + dots, {}, &QPointF::y).y(), 9);
    const auto* outdoor = static_cast<QValueAxis*>(chart.chart()->axes(Qt::Horizontal).front());
    drawHeatByDegree(chart, bins);

    const QString span = span_s == kHour_s  ? "hour"
                         : span_s == kDay_s ? "day"
                                            : QString("%1 days").arg(span_s / kDay_s);
    auto* scatter = new QScatterSeries;
    scatter->replace(dots);
    scatter->setName("Each " + span + ", with standby");
    scatter->setMarkerSize(dots.size() > 50 ? 6 : 9);
    scatter->setPen(QPen(Qt::transparent, 0));
    scatter->setBrush(withAlpha(chart.theme().colourOf(hue), 100));
    chart.addSeries(scatter);
    chart.chart()->legend()->markers(scatter).front()->setShape(QLegend::MarkerShapeFromSeries);
    if (spf)
        chart.addLine(QString("SPF %1").arg(*spf, 0, 'f', 2), {{outdoor->min(), *spf}, {outdoor->max(), *spf}},
                      Hue::Grey, Qt::DashLine);
    if (line.size() > 1)
        chart.addLine("While running", line, hue);
}

TextTable AchievedCop::table() const {
    TextTable table{{labelFor("Outdoor", Quantity::Temperature_c), "COP", "Heat (kWh)", "Electricity (kWh)"}};
    for (const Sample& bin : bins) {
        table.emplace_back();
        for (const double value :
             {unitFor(Quantity::Temperature_c).shown(bin.outdoor_c), bin.cop(), bin.heat_kwh, bin.electricity_kwh})
            table.back() << QString::number(value, 'f', 4);
    }
    return table;
}

} // namespace thermocline::ui
