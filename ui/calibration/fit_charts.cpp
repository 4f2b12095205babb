#include "ui/calibration/fit_charts.h"

#include "ui/calibration/fit_text.h"
#include "ui/charts/chart_widget.h"
#include "ui/charts/energy_bars.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"
#include "ui/plots/time_ticks.h"

#include <QBarSeries>
#include <QBarSet>
#include <QCategoryAxis>
#include <QLegendMarker>
#include <QScatterSeries>
#include <QToolTip>

#include <QValueAxis>
#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace thermocline::ui {
namespace {

struct FitMeter {
    const char* name;
    double Energies::*kwh;
    Hue hue;
};
constexpr std::array kFitMeters{FitMeter{"Electricity", &Energies::electricity_kwh, Hue::Purple},
                                FitMeter{"Heat", &Energies::heat_kwh, Hue::Orange}};

using FitPoints = QList<QPointF>;

template <class Row, class Point>
FitPoints knownPoints(const std::vector<Row>& rows, Point point_of) {
    FitPoints points;
    for (const Row& row : rows)
        if (const QPointF point = point_of(row); std::isfinite(point.x()) && std::isfinite(point.y()))
            points << point;
    return points;
}

QRectF boundsOf(const FitPoints& points) {
    return QPolygonF(points).boundingRect();
}

/// Just covers the values, with a tick at each round step.
void addTightAxis(ChartWidget& chart, Qt::Alignment side, const QString& title, double low, double high,
                  double most_steps) {
    const double span = std::max(high - low, 0.1);
    const double power = std::pow(10.0, std::floor(std::log10(span / most_steps)));
    double step = 10 * power;
    for (const double factor : {5.0, 2.0, 1.0})
        if (factor * power * most_steps >= span)
            step = factor * power;
    auto* axis = new QValueAxis;
    chart.addAxis(axis, side, title);
    axis->setRange(low - 0.02 * span, low + 1.03 * span);
    axis->setTickType(QValueAxis::TicksDynamic);
    axis->setTickInterval(step);
    axis->setLabelFormat(step < 0.1 ? "%.3f" : (step < 1 ? "%.1f" : "%.0f"));
}

/// The mean point of each group that has three or more, in the order of the groups.
FitPoints groupMeans(const FitPoints& points, const std::function<double(double x)>& group_of) {
    std::map<double, FitPoints> groups;
    for (const QPointF& point : points)
        groups[group_of(point.x())] << point;
    FitPoints means;
    for (const auto& [key, members] : groups)
        if (members.size() >= 3)
            means << std::accumulate(members.begin(), members.end(), QPointF()) / static_cast<double>(members.size());
    return means;
}

double shownOutdoorOf(const ComparedDay& day) {
    return unitFor(Quantity::Temperature_c).shown(day.outdoor_c);
}

/// Of a temperature as it is shown.
double bandOfTwoKelvin(double outdoor) {
    return std::floor(unitFor(Quantity::Temperature_c).stored(outdoor) / 2);
}

/// Of many, an even selection: each dot is an item of the scene, and of a PDF.
void addDots(ChartWidget& chart, const QString& name, const FitPoints& points, const QColor& colour) {
    constexpr qsizetype kMostDots = 1500;
    FitPoints shown;
    for (qsizetype i = 0; i < points.size(); i += 1 + points.size() / kMostDots)
        shown << points[i];
    auto* dots = new QScatterSeries;
    dots->setName(name.toHtmlEscaped());
    dots->setMarkerSize(shown.size() > 500 ? 4 : 5);
    dots->setPen(QPen(Qt::transparent, 0));
    dots->setBrush(withAlpha(colour, shown.size() > 500 ? 120 : 160));
    dots->replace(shown);
    chart.addSeries(dots);
    chart.chart()->legend()->markers(dots).front()->setShape(QLegend::MarkerShapeCircle);
}

void drawSignature(ChartWidget& chart, const FittedLog& fit, const FitMeter& meter) {
    const auto points_of = [&](Energies ComparedDay::*whose) {
        return knownPoints(fit.calibration.days, [&](const ComparedDay& day) {
            return QPointF(shownOutdoorOf(day), std::isnan(day.measured.*meter.kwh) ? kMissing : day.*whose.*meter.kwh);
        });
    };
    const FitPoints measured = points_of(&ComparedDay::measured);
    const FitPoints simulated = points_of(&ComparedDay::simulated);
    // It also knows the day before, so its own points would zigzag.
    const FitPoints regression = groupMeans(points_of(&ComparedDay::regression), bandOfTwoKelvin);
    const QRectF bounds = boundsOf(measured + simulated + regression);
    chart.restart(QString("Energy signature: ") + meter.name);
    addTightAxis(chart, Qt::AlignBottom, labelFor("The day's mean outdoor temperature", Quantity::Temperature_c),
                 bounds.left(), bounds.right(), 12);
    addTightAxis(chart, Qt::AlignLeft, QString(meter.name) + " (kWh a day)", std::min(0.0, bounds.top()),
                 bounds.bottom(), 8);
    addDots(chart, measuredName(fit.log), measured, chart.theme().colours().text);
    addDots(chart, "Simulated", simulated, chart.theme().colourOf(meter.hue));
    chart.addLine("Regression", regression, Hue::Blue);
}

void drawCopAgainstLift(ChartWidget& chart, const FittedLog& fit) {
    const Calibration& found = fit.calibration;
    const auto measured_cop = [](const CopAtLift& point) {
        return QPointF(unitFor(Quantity::Difference_k).shown(point.lift_k), point.measured);
    };
    const FitPoints measured = knownPoints(found.cop_points, measured_cop);
    const FitPoints means = knownPoints(found.certificate_line, measured_cop);
    const FitPoints certificate = knownPoints(found.certificate_line, [](const CopAtLift& point) {
        return QPointF(unitFor(Quantity::Difference_k).shown(point.lift_k), point.certificate);
    });
    const QRectF bounds = boundsOf(measured + certificate);
    chart.restart("COP against lift");
    addTightAxis(chart, Qt::AlignBottom,
                 labelFor(found.is_lift_measured
                              ? "Lift: flow less source temperature"
                              : "Lift, by the scenario's heating curve: the log has no flow temperature",
                          Quantity::Difference_k),
                 bounds.left(), bounds.right(), 12);
    addTightAxis(chart, Qt::AlignLeft, "COP", std::min(1.0, bounds.top()), bounds.bottom(), 8);
    addDots(chart, measuredName(fit.log) + (found.is_lift_measured ? ": hours of steady heating" : ": days of heating"),
            measured, chart.theme().colours().muted);
    chart.addLine("Their mean", means, Hue::Teal);
    chart.addLine("Certificate, at the same temperatures and output", certificate, Hue::Red);
}

void drawMonths(ChartWidget& chart, const FittedLog& fit, const FitMeter& meter) {
    QStringList labels;
    QStringList days;
    for (const ComparedMonth& month : fit.calibration.months) {
        labels << timeText(midnightOf({month.year, month.month, 1}), "MMM ’yy");
        days << QString::number(month.days);
    }
    chart.restart(QString("Months: ") + meter.name);
    auto* series = new QBarSeries;
    series->setBarWidth(0.75);
    FitPoints heights{{0, 0}};
    for (const auto whose : {&ComparedMonth::measured, &ComparedMonth::simulated}) {
        const QString name = whose == &ComparedMonth::measured ? measuredName(fit.log) : "Simulated";
        auto* bars = new QBarSet(name);
        for (const ComparedMonth& month : fit.calibration.months) {
            bars->append(std::isnan(month.measured.*meter.kwh + month.*whose.*meter.kwh) ? 0 : month.*whose.*meter.kwh);
            heights << QPointF(0, bars->at(bars->count() - 1));
        }
        bars->setBrush(whose == &ComparedMonth::measured ? chart.theme().colours().muted
                                                         : chart.theme().colourOf(meter.hue));
        bars->setPen(QPen(Qt::transparent, 0));
        QObject::connect(bars, &QBarSet::hovered, &chart, [=, &chart](bool is_over, int index) {
            const QString text = QString("%1, %2 days of %3: %4 kWh")
                                     .arg(name, days.value(index), labels.value(index))
                                     .arg(bars->at(index), 0, 'f', 0);
            QToolTip::showText(QCursor::pos(), is_over ? text : QString(), &chart);
        });
        series->append(bars);
    }
    chart.addAxis(barAxis(labels), Qt::AlignBottom, {});
    chart.addValueAxis(Qt::AlignLeft, QString(meter.name) + " (kWh)", boundsOf(heights).top(),
                       boundsOf(heights).bottom(), 5);
    chart.addSeries(series);
}

void addDayAxis(ChartWidget& chart, Period period) {
    auto* axis = new QCategoryAxis;
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    axis->setStartValue(period.start_local_s / kDay_s - 1);
    const double gap_s = std::max(kDay_s, period.duration_s() / 10);
    for (const double local_s : timeTicks(period, gap_s).keys())
        axis->append(timeText(local_s, gap_s > 14 * kDay_s ? "MMM ’yy" : "d MMM"), local_s / kDay_s);
    axis->setRange(period.start_local_s / kDay_s, period.end_local_s / kDay_s);
    chart.addAxis(axis, Qt::AlignBottom, {});
}

/// Over time they show drift, and against the weather what the model lacks.
void drawResiduals(ChartWidget& chart, const FittedLog& fit, const FitMeter& meter, bool over_time) {
    const FitPoints residuals = knownPoints(fit.calibration.days, [&](const ComparedDay& day) {
        return QPointF(over_time ? day.start_local_s / kDay_s + 0.5 : shownOutdoorOf(day),
                       day.simulated.*meter.kwh - day.measured.*meter.kwh);
    });
    const FitPoints means = groupMeans(
        residuals, [over_time](double x) { return over_time ? startOfNextMonth(x * kDay_s) : bandOfTwoKelvin(x); });
    const QRectF bounds = boundsOf(residuals);
    const double reach = std::max(-bounds.top(), bounds.bottom());
    chart.restart(over_time ? "Residuals over time" : "Residuals against the outdoor temperature");
    if (over_time)
        addDayAxis(chart, fit.log.period());
    else
        addTightAxis(chart, Qt::AlignBottom, labelFor("The day's mean outdoor temperature", Quantity::Temperature_c),
                     bounds.left(), bounds.right(), 12);
    addTightAxis(chart, Qt::AlignLeft, "kWh a day", -reach, reach, 7);
    addDots(chart, QString(meter.name) + ": simulated less " + measuredName(fit.log).toLower(), residuals,
            chart.theme().colours().muted);
    chart.addLine(over_time ? "Mean of each month" : shownSentence("Mean of each 2 K"), means, meter.hue);
}

} // namespace

std::vector<std::function<void(ChartWidget&)>> chartsOf(const FittedLog& fit, FitPlot plot) {
    std::vector<std::function<void(ChartWidget&)>> charts;
    if (plot == FitPlot::Time || !hasPlot(fit, plot))
        return charts;
    if (plot == FitPlot::Cop)
        return {[&fit](ChartWidget& chart) { drawCopAgainstLift(chart, fit); }};
    for (const FitMeter& meter : kFitMeters) {
        if (std::ranges::all_of(fit.calibration.days,
                                [&](const ComparedDay& day) { return std::isnan(day.measured.*meter.kwh); }))
            continue;
        if (plot == FitPlot::Residuals)
            return {[&fit, &meter](ChartWidget& chart) { drawResiduals(chart, fit, meter, true); },
                    [&fit, &meter](ChartWidget& chart) { drawResiduals(chart, fit, meter, false); }};
        charts.emplace_back([&fit, &meter, plot](ChartWidget& chart) {
            (plot == FitPlot::Months ? drawMonths : drawSignature)(chart, fit, meter);
        });
    }
    return charts;
}

} // namespace thermocline::ui
