#include "ui/charts/cop_view.h"

#include "core/model/cop_fit.h"
#include "ui/charts/achieved_cop.h"
#include "ui/charts/chart_widget.h"
#include "ui/charts/choice_buttons.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"

#include <QAreaSeries>
#include <QLabel>
#include <QLineSeries>
#include <QPushButton>
#include <QScatterSeries>
#include <QVBoxLayout>

#include <algorithm>

namespace thermocline::ui {
namespace {

QString equationOf(const CopFit& fit) {
    const auto term = [](double value, std::optional<double> error) {
        return error ? QString("(%1 ± %2)").arg(value, 0, 'f', 3).arg(*error, 0, 'f', 3)
                     : QString::number(value, 'f', 3);
    };
    const ShownUnit lift = unitFor(Quantity::Difference_k);
    const auto b_error = fit.b_std_error ? std::optional(lift.shown(*fit.b_std_error)) : std::nullopt;
    QString text = QString("COP = %1 + %2 %3 / (%4 − outdoor)")
                       .arg(term(fit.curve.a, fit.a_std_error), term(lift.shown(fit.curve.b_k), b_error),
                            qtText(lift.name), shownInput(fit.curve.reference_c, Quantity::Temperature_c));
    if (fit.r_squared)
        text += QString(",  R² = %1").arg(*fit.r_squared, 0, 'f', 4);
    return fit.points > 0 ? text + QString(",  %1 points").arg(fit.points) : text;
}

} // namespace

CopView::CopView(Workspace& workspace)
    : View({"cop", "COP", "window.md#energy-and-cop"}, Follows::Outcome, workspace), m_content(new QWidget),
      m_edit(new QPushButton("Edit the curve")), m_hint(plainLabel({}, "muted")) {
    m_hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QHBoxLayout* bar = layOut(m_content);
    m_choices = addChoiceButtons(*bar, {"In this run", "Model curve"}, [this](int id) {
        m_chosen = static_cast<Choice>(id);
        invalidate();
    });
    bar->addWidget(m_hint, 1);
    bar->addWidget(m_edit);
    connect(m_edit, &QPushButton::clicked, this, [this] { emit m_workspace.fieldRequested("heat_pump.cop.points"); });
}

void CopView::refresh() {
    if (m_chart == nullptr) {
        auto* layout = new QVBoxLayout(m_content);
        layout->setContentsMargins(0, 4, 0, 4);
        layout->addWidget(m_chart = new ChartWidget(m_workspace.theme));
    }
    m_chart->restart("COP against outdoor temperature");
    m_chart->chart()->legend()->show();
    m_table.clear();
    const std::shared_ptr<const Result> result = m_workspace.run.result();
    if (!result)
        return;
    const bool has_curve = applies(parameterAt("heat_pump.cop.source"), result->scenario);
    const Choice choice = has_curve ? m_chosen : Achieved;
    const QSignalBlocker quiet(m_choices);
    m_choices->button(choice)->setChecked(true);
    for (QAbstractButton* button : m_choices->buttons())
        button->setVisible(has_curve);
    m_edit->setVisible(choice == Model);
    if (choice == Achieved) {
        const AchievedCop achieved = AchievedCop::of(*result);
        achieved.draw(*m_chart);
        m_table = achieved.table();
        m_hint->setText("The heat pump's heat over its electricity, for heating and hot water together");
        return;
    }
    const CopParams& cop = result->scenario.heat_pump.cop;
    if (cop.source == CopSource::Points) {
        const auto [coldest, warmest] = std::ranges::minmax(cop.points, {}, &CopPoint::outdoor_c);
        drawCurve(fitCop(cop.points, cop.reference_c), {coldest.outdoor_c, warmest.outdoor_c}, cop.points);
        m_hint->setText("Least squares fit; ± is one standard error");
    } else {
        drawCurve({.curve = copCurveOf(cop)}, {cop.data_min_c, cop.data_max_c}, {});
        m_hint->setText("Drawn from its coefficients. Give measured points to fit it and see its confidence band.");
    }
}

void CopView::drawCurve(const CopFit& fit, Range span_c, std::span<const CopPoint> points) {
    constexpr int kSegments = 80;
    const QColor colour = m_workspace.theme.colourOf(specOf(Channel::Cop).hue);
    QList<QPointF> curve;
    QList<QPointF> lower;
    QList<QPointF> upper;
    QList<QPointF> measured;
    const ShownUnit degrees = unitFor(Quantity::Temperature_c);
    m_table = {{labelFor("Outdoor", Quantity::Temperature_c), "COP", "95 % half width"}};
    for (int step = 0; step <= kSegments; ++step) {
        const double outdoor_c = span_c.min + (span_c.max - span_c.min) * step / kSegments;
        const double outdoor = degrees.shown(outdoor_c);
        const double cop = fit.curve.at(outdoor_c);
        const double half_width = fit.confidenceHalfWidth(outdoor_c).value_or(0);
        curve.append({outdoor, cop});
        if (half_width > 0) {
            lower.append({outdoor, cop - half_width});
            upper.append({outdoor, cop + half_width});
        }
        m_table.append(
            {QString::number(outdoor), QString::number(cop), half_width > 0 ? QString::number(half_width) : ""});
    }
    for (const CopPoint& point : points)
        measured.append({degrees.shown(point.outdoor_c), point.cop});

    const auto [lowest, highest] = std::ranges::minmax(curve + lower + upper + measured, {}, &QPointF::y);
    const double margin_k = points.empty() ? 0 : 0.5;
    m_chart->addValueAxis(Qt::AlignBottom, labelFor("Outdoor temperature", Quantity::Temperature_c),
                          degrees.shown(span_c.min - margin_k), degrees.shown(span_c.max + margin_k));
    m_chart->addValueAxis(Qt::AlignLeft, "COP", lowest.y() - 0.02, highest.y() + 0.02);
    m_chart->chart()->setTitle(equationOf(fit));
    m_chart->chart()->setTitleBrush(m_workspace.theme.colours().text);
    m_chart->chart()->legend()->setVisible(!points.empty());

    const auto line_of = [](const QList<QPointF>& line, QObject* owner) {
        auto* series = new QLineSeries(owner);
        series->replace(line);
        return series;
    };
    if (!upper.isEmpty()) {
        auto* band = new QAreaSeries;
        band->setUpperSeries(line_of(upper, band));
        band->setLowerSeries(line_of(lower, band));
        band->setName("95 % confidence band");
        band->setPen(QPen(Qt::transparent, 0));
        band->setBrush(withAlpha(colour, 55));
        m_chart->addSeries(band);
    }
    m_chart->addLine("Fit", curve, specOf(Channel::Cop).hue);
    if (!measured.isEmpty()) {
        auto* dots = new QScatterSeries;
        dots->replace(measured);
        dots->setName("Measured");
        dots->setMarkerSize(9);
        dots->setPen(QPen(m_workspace.theme.colours().surface, 1));
        dots->setBrush(m_workspace.theme.colours().text);
        m_chart->addSeries(dots);
    }
}

std::optional<Picture> CopView::picture() {
    return pictureOf({m_chart});
}

} // namespace thermocline::ui
