#include "ui/charts/energy_bars.h"

#include "ui/charts/chart_widget.h"
#include "ui/common/qt_text.h"

#include <QBarSet>
#include <QCategoryAxis>
#include <QStackedBarSeries>
#include <QToolTip>

#include <algorithm>
#include <map>

namespace thermocline::ui {
namespace {

QBarSet* barsOf(ChartWidget& chart, const EnergyTotals::Row& row, const QStringList& labels) {
    const FigureSpec& figure = *row.figure;
    const QColor colour = chart.theme().colourOf(specOf(figure.route.value().channel).hue);
    auto* bars = new QBarSet(qtText(figure.label).toHtmlEscaped());
    bars->append(QList<qreal>(row.kwh.begin(), row.kwh.end()));
    // What was not delivered, or not yet used, is drawn pale.
    const bool is_pale = figure.route.value().from == Place::Nowhere || figure.route.value().to == Place::Store;
    bars->setBrush(is_pale ? mixed(chart.theme().colours().surface, colour, 0.45) : colour);
    bars->setPen(QPen(Qt::transparent, 0));
    QObject::connect(bars, &QBarSet::hovered, &chart, [&chart, bars, &figure, labels](bool is_over, int index) {
        const QString text = QString("%1, %2: %3 kWh")
                                 .arg(qtText(figure.label), labels.value(index),
                                      withDigitGroups(QString::number(bars->at(index), 'f', 2)));
        QToolTip::showText(QCursor::pos(), is_over ? text : QString(), &chart);
    });
    return bars;
}

using Stacks = std::map<EnergyTotals::Side, std::vector<const EnergyTotals::Row*>>;

/// How far the bars reach below and above zero.
std::pair<double, double> extentOf_kwh(const Stacks& stacks) {
    double lowest_kwh = 0;
    double highest_kwh = 0;
    for (const auto& [stack, rows] : stacks) {
        for (std::size_t bar = 0; bar < rows.front()->kwh.size(); ++bar) {
            double below_kwh = 0;
            double above_kwh = 0;
            for (const EnergyTotals::Row* row : rows)
                (row->kwh[bar] < -1e-9 ? below_kwh : above_kwh) += row->kwh[bar];
            lowest_kwh = std::min(lowest_kwh, below_kwh);
            highest_kwh = std::max(highest_kwh, above_kwh);
        }
    }
    return {lowest_kwh, highest_kwh};
}

} // namespace

QCategoryAxis* barAxis(const QStringList& labels) {
    constexpr qsizetype kRoom_characters = 100;
    auto* axis = new QCategoryAxis;
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    axis->setGridLineVisible(false);
    axis->setStartValue(-0.5);
    const qsizetype stride = 1 + labels.size() * (labels.value(labels.size() - 1).size() + 2) / kRoom_characters;
    for (qsizetype bar = 0; bar < labels.size(); bar += stride)
        axis->append(labels[bar], static_cast<double>(bar));
    axis->setRange(-0.5, static_cast<double>(labels.size()) - 0.5);
    return axis;
}

void drawEnergyBars(ChartWidget& chart, const EnergyTotals& totals, FigureGroup group, Grouping grouping) {
    const FigureGroup beside = group == FigureGroup::Heat ? FigureGroup::Cooling : FigureGroup::Fuel;
    Stacks stacks;
    for (const EnergyTotals::Row& row : totals.rows)
        if (row.figure->group == group || row.figure->group == beside)
            stacks[row.side].push_back(&row);
    const QString title = group == FigureGroup::Heat                   ? "Heat (kWh)"
                          : stacks.contains(EnergyTotals::Side::Apart) ? "Electricity and fuel (kWh)"
                                                                       : "Electricity (kWh)";
    const auto [lowest_kwh, highest_kwh] = extentOf_kwh(stacks);
    chart.restart(title);
    if (stacks.empty())
        chart.setCaption(group == FigureGroup::Heat ? "No heat to show" : "No electricity to show");
    else if (!totals.caveat.isEmpty())
        chart.setCaption(totals.caveat);
    QCategoryAxis* categories = barAxis(totals.labels);
    chart.addAxis(categories, Qt::AlignBottom,
                  grouping == Grouping::HourOfDay && group == FigureGroup::Electricity ? "Hour of day" : "");
    chart.addValueAxis(Qt::AlignLeft, title, lowest_kwh, highest_kwh, 7);
    for (const auto& [stack, rows] : stacks) {
        auto* series = new QStackedBarSeries;
        series->setBarWidth(stacks.size() > 1 ? 0.7 : 0.6);
        for (const EnergyTotals::Row* row : rows)
            series->append(barsOf(chart, *row, totals.labels));
        chart.addSeries(series);
    }
}

} // namespace thermocline::ui
