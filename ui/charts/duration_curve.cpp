#include "ui/charts/duration_curve.h"

#include "core/results/span_sums.h"
#include "ui/charts/chart_widget.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"

#include <QValueAxis>
#include <algorithm>
#include <cmath>

namespace thermocline::ui {
namespace {

/// Of the sum of some channels; the first gives the hue.
DurationCurve durationCurveOf(const Series& series, const QString& label, const std::vector<Channel>& channels) {
    std::vector<std::pair<double, double>> rows; // power_w, length_s
    for (std::size_t row = 0; row < series.time_s.size(); ++row)
        rows.emplace_back(0, series.time_s[row] - (row > 0 ? series.time_s[row - 1] : 0));
    for (const Channel channel : channels)
        if (const Column* column = series.find(channel))
            for (std::size_t row = 0; row < rows.size(); ++row)
                rows[row].first += std::isnan(column->values[row]) ? 0 : column->values[row];
    std::sort(rows.begin(), rows.end(), [](const auto& a, const auto& b) { return a.first > b.first; });
    DurationCurve curve{label, specOf(channels.front()).hue};
    double until_s = 0;
    for (const auto& [power_w, length_s] : rows) {
        curve.power_w.push_back(power_w);
        curve.until_s.push_back(until_s += length_s);
    }
    return curve;
}

/// Steps, in hours and kW, that leave out changes too small to see.
QList<QPointF> durationLine(const DurationCurve& curve, double least_change_w) {
    QList<QPointF> line{{0, curve.power_w.front() / 1000}};
    double drawn_w = curve.power_w.front();
    for (std::size_t row = 1; row < curve.power_w.size(); ++row) {
        if (drawn_w - curve.power_w[row] <= least_change_w)
            continue;
        drawn_w = curve.power_w[row];
        if (curve.power_w[row - 1] - drawn_w > least_change_w)
            line.append({curve.until_s[row - 1] / kHour_s, curve.power_w[row - 1] / 1000});
        line.append({curve.until_s[row - 1] / kHour_s, drawn_w / 1000});
    }
    line.append({curve.until_s.back() / kHour_s, curve.power_w.back() / 1000});
    return line;
}

/// Heat and electricity share the chart, so their ratio can be seen. This axis reads its kilowatts as heat.
void addHeatAxis(ChartWidget& chart) {
    const ShownUnit unit = plottedPowerUnit(Quantity::Heat_w);
    const double top = unit.shown(1000 * static_cast<QValueAxis*>(chart.chart()->axes(Qt::Vertical).front())->max());
    const double decade = std::pow(10, std::floor(std::log10(top / 2)));
    auto* axis = new QValueAxis;
    chart.addAxis(axis, Qt::AlignRight, labelWithUnit("As heat", unit.name));
    axis->setRange(0, top);
    axis->setTickType(QValueAxis::TicksDynamic);
    axis->setTickInterval(top > 10 * decade ? 2 * decade : decade);
    axis->setLabelFormat("%g");
    axis->setGridLineVisible(false);
}

} // namespace

double DurationCurve::powerFor_w(double duration_s) const {
    const auto row = static_cast<std::size_t>(std::ranges::lower_bound(until_s, duration_s) - until_s.begin());
    return power_w[std::min(row, power_w.size() - 1)];
}

std::vector<DurationCurve> durationCurves(const Series& series) {
    if (series.time_s.empty())
        return {};
    std::vector curves{
        durationCurveOf(series, series.find(Channel::BackupHeat) ? "Heat pump and backup heat" : "Heat pump heat",
                        {Channel::HeatPumpHeat, Channel::BackupHeat})};
    const auto add = [&](const QString& label, const std::vector<Channel>& channels) {
        if (series.find(channels.front()) == nullptr)
            return;
        if (DurationCurve curve = durationCurveOf(series, label, channels); curve.power_w.front() > 0)
            curves.push_back(std::move(curve));
    };
    add("Space heat", {Channel::SpaceHeat});
    add("Backup heat", {Channel::BackupHeat});
    add("Boiler heat", {specOf(Figure::BoilerHeat).route.value().channel});
    add("Cooling", {specOf(Figure::Cooling).route.value().channel});
    std::vector<Channel> for_heating;
    for (const FigureSpec& flow : figures())
        if (flow.runs(Place::Bus, Place::Generator))
            for_heating.push_back(flow.route.value().channel);
    add("Heating electricity", for_heating);
    add("Grid import", {Channel::GridImport});
    if (curves.front().power_w.front() <= 0) // Brief draws would dwarf any other curve.
        add("Hot water", {Channel::HotWater});
    return curves;
}

void drawDurationCurves(ChartWidget& chart, const std::vector<DurationCurve>& curves, const Series& series) {
    chart.restart("Load duration curve");
    if (curves.empty()) {
        chart.setCaption("This result holds no time series");
        return;
    }
    const double row_s = rowLength_s(series);
    chart.setCaption("Means over " +
                     (row_s < 2 * kMinute_s ? QString::number(row_s, 'g', 3) + " s"
                                            : QString::number(row_s / kMinute_s, 'g', 5) + " min") +
                     ", each curve sorted from its highest");
    double highest_w = 0;
    for (const DurationCurve& curve : curves)
        highest_w = std::max(highest_w, curve.power_w.front());
    chart.addValueAxis(Qt::AlignBottom, "Time at or above that power (h)", 0, series.time_s.back() / kHour_s);
    chart.addValueAxis(Qt::AlignLeft, "Power (kW)", 0, 1.01 * highest_w / 1000, 9);
    if (shownUnits() == Units::Us)
        addHeatAxis(chart);
    for (const DurationCurve& curve : curves) {
        const QList<QPointF> line = durationLine(curve, highest_w / 600);
        if (&curve == &curves.front())
            chart.addShading(line, curve.hue);
        const bool repeats_hue = &*std::ranges::find(curves, curve.hue, &DurationCurve::hue) != &curve;
        chart.addLine(curve.label, line, curve.hue, repeats_hue ? Qt::DashLine : Qt::SolidLine);
    }
}

TextTable durationTable(const std::vector<DurationCurve>& curves) {
    TextTable table{{"Time at or above (h)"}};
    for (const DurationCurve& curve : curves)
        table[0] << curve.label + " (kW)";
    for (int percent = 0; percent <= 100 && !curves.empty(); ++percent) {
        const double duration_s = curves.front().until_s.back() * percent / 100;
        table.append({QString::number(duration_s / kHour_s, 'f', 4)});
        for (const DurationCurve& curve : curves)
            table.back() << QString::number(curve.powerFor_w(duration_s) / 1000, 'f', 4);
    }
    return table;
}

} // namespace thermocline::ui
