#include "ui/heat_pump/heat_pump_view.h"

#include "ui/charts/chart_widget.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"
#include "ui/heat_pump/certificate_import.h"

#include <QButtonGroup>
#include <QLabel>
#include <QLegendMarker>
#include <QLineSeries>
#include <QPushButton>
#include <QScatterSeries>
#include <QToolButton>
#include <QToolTip>
#include <QVBoxLayout>
#include <QValueAxis>

#include <algorithm>

namespace thermocline::ui {
namespace {

QString sourceTitle(const PerformanceCurves& curves) {
    return labelFor(curves.is_air_source ? "Outdoor temperature" : "Source temperature", Quantity::Temperature_c);
}

ShownUnit heatUnitOfKilowatts() {
    const ShownUnit of_watts = plottedPowerUnit(Quantity::Heat_w);
    return {of_watts.name, 1000 * of_watts.scale};
}

/// From a temperature in °C and a value, to where the chart draws them.
QList<QPointF> placed(QList<QPointF> points, const ShownUnit& value_unit) {
    const ShownUnit degrees = unitFor(Quantity::Temperature_c);
    for (QPointF& point : points)
        point = {degrees.shown(point.x()), value_unit.shown(point.y())};
    return points;
}

QString footnoteOf(const PerformanceCurves& curves) {
    if (curves.points.empty())
        return curves.origin;
    QString text = curves.origin + ". Dots are test points, each at its own flow temperature; point at one to read it.";
    if (std::ranges::all_of(curves.points, &TestPoint::is_full_load))
        return text;
    return text + " Hollow ones are at part load, where the greatest output is an estimate.";
}

void addLine(ChartWidget& chart, const QString& name, const QList<QPointF>& points, const QPen& pen) {
    auto* series = new QLineSeries;
    series->replace(points);
    series->setName(name);
    series->setPen(pen);
    chart.addSeries(series);
}

QScatterSeries* addDot(ChartWidget& chart, QPointF at, const QPen& pen, const QColor& fill, const QString& tip) {
    auto* dot = new QScatterSeries;
    dot->append(at);
    dot->setMarkerSize(10);
    dot->setPen(pen);
    dot->setBrush(fill);
    chart.addSeries(dot);
    QObject::connect(dot, &QScatterSeries::hovered, &chart, [tip](QPointF /*at*/, bool is_over) {
        QToolTip::showText(QCursor::pos(), is_over ? tip : QString());
    });
    return dot;
}

} // namespace

HeatPumpView::HeatPumpView(Workspace& workspace)
    : View({"heat-pump", "Heat pump", "heat-pumps.md#heat-pumps"}, Follows::Outcome, workspace),
      m_drives(new QButtonGroup(this)), m_name(plainLabel()), m_seasonal(plainLabel()),
      m_origin(plainLabel({}, "muted")), m_charts(new QHBoxLayout) {
    auto* content = new QWidget;
    QHBoxLayout* bar = layOut(content);
    bar->setSpacing(0);
    m_name->setFont(Theme::font(13, QFont::DemiBold));
    m_seasonal->setObjectName("scop");

    for (QLabel* label : {m_name, m_seasonal, m_origin})
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    bar->addWidget(m_name, 1);
    int id = 0;
    for (const char* name : {"Greatest output", "Following the load", "Least output"}) { // in the order of Drive
        auto* button = new QToolButton;
        button->setText(name);
        button->setObjectName(name);
        button->setCheckable(true);
        button->setChecked(id == 0);
        m_drives->addButton(button, id++);
        bar->addWidget(button);
    }
    auto* import = new QPushButton("Import certificate…");
    bar->addSpacing(12);
    bar->addWidget(import);
    connect(import, &QPushButton::clicked, this, [this] { importCertificate(m_workspace, this); });
    connect(m_drives, &QButtonGroup::idClicked, this, &HeatPumpView::invalidate);

    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(0, 0, 0, 6);
    layout->setSpacing(4);
    m_seasonal->setContentsMargins(14, 0, 14, 0);
    m_origin->setContentsMargins(14, 0, 14, 0);
    m_origin->setWordWrap(true);
    layout->addWidget(m_seasonal);
    layout->addLayout(m_charts, 1);
    layout->addWidget(m_origin);
}

bool HeatPumpView::appliesTo(const Scenario& scenario) const {
    return scenario.heat_pump.model != HeatPumpModel::FixedCondenser;
}

void HeatPumpView::refresh() {
    if (m_cop == nullptr) {
        m_charts->addWidget(m_cop = new ChartWidget(m_workspace.theme), 1);
        m_charts->addWidget(m_output = new ChartWidget(m_workspace.theme), 1);
    }
    m_cop->restart("COP against source temperature");
    m_output->restart("Heat output against source temperature");
    const std::shared_ptr<const Result> result = m_workspace.run.result();
    const bool has_unit = result && appliesTo(result->scenario);
    m_curves = {};
    if (has_unit) {
        Scenario scenario = result->scenario;
        if (!scenario.building.design_outdoor_c)
            scenario.building.design_outdoor_c = result->outcome.summary[Figure::DesignOutdoor];
        m_curves = performanceCurves(scenario, static_cast<Drive>(m_drives->checkedId()));
    }
    m_name->setText(m_curves.name);
    m_seasonal->setText(m_curves.seasonal);
    m_seasonal->setToolTip(
        plainToolTip(shownSentence("Seasonal COP by EN 14825's bin method in the average climate, for a design flow of "
                                   "35 and 55 °C. A run's own figure is its SPF.")));
    m_origin->setText(footnoteOf(m_curves));
    if (!has_unit)
        return;
    offerDrives();

    double best_cop = 0;
    double most_kw = m_curves.design_kw.value_or(QPointF()).y();
    for (const TestPoint& point : m_curves.points) {
        best_cop = std::max(best_cop, point.cop);
        most_kw = std::max(most_kw, point.heat_kw);
    }
    drawFlows(*m_cop, "COP", {}, &PerformanceCurves::Flow::cop, best_cop);
    drawTestPoints(*m_cop, {}, &TestPoint::cop);
    drawFlows(*m_output, "Heat", heatUnitOfKilowatts(), &PerformanceCurves::Flow::heat_kw, most_kw);
    drawTestPoints(*m_output, heatUnitOfKilowatts(), &TestPoint::heat_kw);
    // The flows' legend above the COP serves both charts, which leaves this one room for the load's.
    m_output->chart()->legend()->setMarkerShape(QLegend::MarkerShapeRectangle);
    if (m_curves.design_kw) {
        for (QLegendMarker* marker : m_output->chart()->legend()->markers())
            marker->setVisible(false);
        m_output->chart()->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
        drawLoad();
    }
}

void HeatPumpView::offerDrives() {
    for (QAbstractButton* button : m_drives->buttons())
        button->setVisible(m_curves.modulates &&
                           (button != m_drives->button(static_cast<int>(Drive::Load)) || !m_curves.load_kw.isEmpty()));
    if (m_drives->checkedButton()->isHidden())
        m_drives->button(static_cast<int>(Drive::Greatest))->setChecked(true);
}

QColor HeatPumpView::colourOfFlow(double flow_c) const {
    return m_workspace.theme.coldToHot(std::clamp((flow_c - 35) / 30, 0.0, 1.0));
}

void HeatPumpView::drawFlows(ChartWidget& chart, const char* title, const ShownUnit& unit, FlowLine line,
                             double least_top) {
    double top = least_top;
    for (const PerformanceCurves::Flow& flow : m_curves.flows)
        for (const QPointF& point : flow.*line)
            top = std::max(top, point.y());
    auto* sources = new QValueAxis;
    chart.addAxis(sources, Qt::AlignBottom, sourceTitle(m_curves));
    const ShownUnit degrees = unitFor(Quantity::Temperature_c);
    sources->setRange(degrees.shown(m_curves.span_c.min), degrees.shown(m_curves.span_c.max));
    sources->setTickType(QValueAxis::TicksDynamic);
    sources->setTickInterval(std::round(degrees.scale) * (m_curves.span_c.max - m_curves.span_c.min > 50 ? 10 : 5));
    sources->setLabelFormat("%g");
    chart.addValueAxis(Qt::AlignLeft, labelWithUnit(title, unit.name), 0, 1.03 * unit.shown(top));
    for (const PerformanceCurves::Flow& flow : m_curves.flows)
        addLine(chart, shownInput(flow.flow_c, Quantity::Temperature_c) + " flow", placed(flow.*line, unit),
                QPen(colourOfFlow(flow.flow_c), 2));
}

void HeatPumpView::drawTestPoints(ChartWidget& chart, const ShownUnit& unit, double TestPoint::*value) {
    for (const TestPoint& point : m_curves.points) {
        const QColor colour = colourOfFlow(point.flow_c);
        const QString tip = QString("%1 source, %2 flow: %3 at COP %4")
                                .arg(shownInput(point.source_c, Quantity::Temperature_c),
                                     shownInput(point.flow_c, Quantity::Temperature_c),
                                     shownResult(point.heat_kw, Quantity::Heat_kw, 2))
                                .arg(point.cop, 0, 'f', 2);
        QScatterSeries* dot = addDot(chart, placed({{point.source_c, point.*value}}, unit).front(), QPen(colour, 1.5),
                                     point.is_full_load ? colour : m_workspace.theme.colours().surface, tip);
        chart.chart()->legend()->markers(dot).front()->setVisible(false);
    }
}

void HeatPumpView::drawLoad() {
    const QColor colour = m_workspace.theme.colours().text;
    const QPointF design = m_curves.design_kw.value_or(QPointF());
    const QString name =
        QString("Design heat load %1 at %2 outdoors")
            .arg(shownResult(design.y(), Quantity::Heat_kw, 1), shownInput(design.x(), Quantity::Temperature_c));
    const ShownUnit heat = heatUnitOfKilowatts();
    const QPen dashed(colour, 1.5, Qt::DashLine);
    if (!m_curves.is_air_source) {
        addLine(*m_output, name, placed({{m_curves.span_c.min, design.y()}, {m_curves.span_c.max, design.y()}}, heat),
                dashed);
        return;
    }
    addLine(*m_output, "Heat loss", placed(m_curves.load_kw, heat), dashed);
    QScatterSeries* dot = addDot(*m_output, placed({design}, heat).front(), QPen(colour, 1), colour, name);
    dot->setMarkerShape(QScatterSeries::MarkerShapeRectangle);
    dot->setName(name);
}

std::optional<Picture> HeatPumpView::picture() {
    return pictureOf({m_cop, m_output});
}

std::optional<TextTable> HeatPumpView::table() const {
    const ShownUnit degrees = unitFor(Quantity::Temperature_c);
    const ShownUnit heat = heatUnitOfKilowatts();
    TextTable table{
        {sourceTitle(m_curves), labelWithUnit("Flow", degrees.name), labelWithUnit("Heat", heat.name), "COP"}};
    for (const PerformanceCurves::Flow& flow : m_curves.flows)
        for (qsizetype i = 0; i < flow.cop.size(); ++i)
            table.append({QString::number(degrees.shown(flow.cop[i].x())), QString::number(degrees.shown(flow.flow_c)),
                          QString::number(heat.shown(flow.heat_kw[i].y())), QString::number(flow.cop[i].y())});
    return table;
}

} // namespace thermocline::ui
