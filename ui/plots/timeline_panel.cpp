#include "ui/plots/timeline_panel.h"

#include "ui/common/qt_text.h"
#include "ui/plots/panel_choice.h"
#include "ui/plots/plan_curves.h"

#include <qcustomplot.h>

#include <algorithm>
#include <cmath>

namespace thermocline::ui {
namespace {

constexpr int kLegendLine_px = 17;
constexpr int kSwatch_px = 17;
constexpr int kMostLayersDrawn = 12;
constexpr double kMostSmoothSweeps = 150;

/// Of many layers, a dozen spread from the bottom one to the top one.
bool isLayerDrawn(int layer, int layers) {
    const double stride = std::max(1.0, (layers - 1.0) / (kMostLayersDrawn - 1));
    return std::lround(std::round((layer - 1) / stride) * stride) == layer - 1;
}

/// The daily means of layers are a tangle that hides the tank's mean and its range.
bool isDrawnIn(const PanelSpec& spec, const Column& column, double value_span_s) {
    return specOf(column.channel).panel == spec.id && (column.layer == 0 || value_span_s < kDay_s);
}

QString panelTitle(const PanelSpec& spec, const Result& result, double value_span_s) {
    return labelWithUnit(spec.label, shownUnitOf(spec.id, result.scenario, value_span_s).name);
}

double weightOf(const PanelSpec& spec) {
    return spec.id == Panel::Tank ? 1.4 : 1;
}

QPen curvePen(const QColor& colour, const Column& column, bool is_dense) {
    if (specOf(column.channel).sampling == Sampling::Setpoint)
        return {colour, is_dense ? 0.0 : 1.0, Qt::DashLine};
    return {colour, is_dense || column.layer > 0 ? 0 : 1.4, Qt::SolidLine, Qt::SquareCap};
}

/// How many times over the line travels its own height. The cost of smoothing it grows with that.
double sweepsOf(const std::vector<QPointF>& line) {
    RowStats values;
    RowStats steps;
    for (std::size_t index = 0; index < line.size(); ++index) {
        values.add(line[index].y());
        if (index > 0)
            steps.add(std::abs(line[index].y() - line[index - 1].y()));
    }
    return values.max > values.min ? steps.sum / (values.max - values.min) : 0;
}

void addPlannedValues(const TimelineFrame& frame, Channel channel, const ShownUnit& unit, RowStats& values) {
    const RowStats planned = plannedValues(frame.source->result()->series, channel, frame.span);
    if (planned.count == 0)
        return;
    values.add(unit.shown(planned.min));
    values.add(unit.shown(planned.max));
}

/// On the frame's time axis. Layers are left out, as a second set of them would hide the first.
std::vector<QPointF> baselineOf(const Column& column, const TimelineFrame& frame) {
    if (frame.baseline_source == nullptr || column.layer > 0 || frame.hidden_channels.contains(column.channel))
        return {};
    const Result& baseline = *frame.baseline_source->result();
    if (column.channel == Channel::Price &&
        baseline.scenario.tariff.currency != frame.source->result()->scenario.tariff.currency)
        return {};
    const Column* pinned = baseline.series.find(column.channel);
    std::vector<QPointF> line =
        pinned != nullptr ? frame.baseline_source->curveOf(*pinned).line : std::vector<QPointF>();
    for (QPointF& point : line)
        point.rx() += frame.baseline_shift_s;
    return line;
}

void paintSwatch(QPainter& painter, QPoint start, Channel channel, bool is_shown, const Theme& theme) {
    const bool is_dashed = specOf(channel).sampling == Sampling::Setpoint;
    for (int part = 0; part < 3; part += is_dashed ? 2 : 1) {
        const QColor colour =
            channel == Channel::TankLayer ? theme.coldToHot(part / 2.0) : theme.colourOf(specOf(channel).hue);
        painter.fillRect(QRect(start + QPoint(4 * part, 8), QSize(4, is_dashed ? 2 : 3)),
                         is_shown ? colour : theme.colours().border);
    }
}

} // namespace

QCPAxisRect* addTimelineRow(QCustomPlot& plot, const Theme& theme) {
    auto* row = new QCPAxisRect(&plot);
    plot.plotLayout()->addElement(plot.plotLayout()->rowCount(), 0, row);
    row->setAutoMargins(QCP::msNone);
    row->setMinimumSize(1, 1);
    for (QCPAxis* axis : row->axes()) {
        axis->setLayer("axes");
        axis->grid()->setLayer("grid");
        axis->grid()->setPen(QPen(theme.colours().grid, 0));
        axis->grid()->setZeroLinePen(Qt::NoPen);
        axis->setBasePen(Qt::NoPen);
        axis->setTickPen(Qt::NoPen);
        axis->setSubTicks(false);
        axis->setTickLabelFont(Theme::font(11));
        axis->setTickLabelColor(theme.colours().muted);
        axis->setNumberFormat("g");
    }
    QCPAxis* time = row->axis(QCPAxis::atBottom);
    time->setTicker(QSharedPointer<QCPAxisTickerText>::create());
    time->setTickLabels(false);
    time->setBasePen(QPen(theme.colours().border, 0));
    return row;
}

void setTimeAxis(QCPAxisRect& row, TimeSpan span, const QMap<double, QString>& ticks) {
    QCPAxis* axis = row.axis(QCPAxis::atBottom);
    axis->setRange(span.from_s, span.to_s);
    axis->ticker().staticCast<QCPAxisTickerText>()->setTicks(ticks);
}

void setPoints(QCPGraph& graph, const std::vector<QPointF>& points, RowStats& stats, const ShownUnit& unit) {
    QVector<QCPGraphData> data;
    data.reserve(std::ssize(points));
    for (const QPointF& point : points) {
        data.append({point.x(), unit.shown(point.y())});
        stats.add(unit.shown(point.y()));
    }
    graph.data()->set(data, true);
}

TimelinePanel::TimelinePanel(QCustomPlot& plot, const PanelSpec& spec, const Result& result, double value_span_s,
                             const Theme& theme, int width_px)
    : m_theme(theme), m_title(panelTitle(spec, result, value_span_s)),
      m_unit(shownUnitOf(spec.id, result.scenario, value_span_s)), m_weight(weightOf(spec)),
      m_rect(addTimelineRow(plot, theme)) {
    const Series& series = result.series;
    const auto layers = static_cast<int>(std::ranges::count(series.columns, Channel::TankLayer, &Column::channel));
    // What comes first in the table of channels is drawn last, on top; layers lie under everything.
    for (const bool draws_layers : {true, false}) {
        for (std::size_t index = series.columns.size(); index-- > 0;) {
            const Column& column = series.columns[index];
            const ChannelSpec& channel = specOf(column.channel);
            if (!isDrawnIn(spec, column, value_span_s) || (column.layer > 0) != draws_layers)
                continue;
            if (!draws_layers)
                addTrace(index, theme.colourOf(channel.hue));
            else if (isLayerDrawn(column.layer, layers))
                addTrace(index, withAlpha(theme.coldToHot((column.layer - 1.0) / std::max(1, layers - 1)), 170));
        }
    }
    std::ranges::reverse(m_traces);
    m_legend = legendOf(spec, result, value_span_s, width_px);
    m_rect->setMargins({kTimelineLeft_px, heightOf_px(m_legend), kTimelineRight_px, 1});
}

void TimelinePanel::addTrace(std::size_t column, QColor colour) {
    const auto add_graph = [this](const char* layer) {
        QCPGraph* graph =
            m_rect->parentPlot()->addGraph(m_rect->axis(QCPAxis::atBottom), m_rect->axis(QCPAxis::atLeft));
        graph->setLayer(layer);
        graph->setAdaptiveSampling(false);
        graph->setAntialiasedFill(false);
        graph->setPen(Qt::NoPen);
        return graph;
    };
    const Trace& trace = m_traces.emplace_back(Trace{column, colour, add_graph("main"), add_graph("grid"),
                                                     add_graph("grid"), add_graph("grid"), add_graph("grid")});
    trace.band_high->setChannelFillGraph(trace.band_low);
    trace.band_high->setBrush(withAlpha(colour, 42));
    trace.faint_line->setPen(QPen(mixed(m_theme.colours().surface, colour, 0.3), 0));
}

std::vector<TimelinePanel::LegendEntry> TimelinePanel::legendOf(const PanelSpec& spec, const Result& result,
                                                                double value_span_s, int width_px) {
    const QFontMetrics metrics(Theme::font(11));
    const int first_px =
        kTimelineLeft_px + 16 +
        QFontMetrics(Theme::font(12, QFont::DemiBold)).horizontalAdvance(panelTitle(spec, result, value_span_s));
    std::vector<LegendEntry> legend;
    QPoint next(first_px, 5);
    for (const Column& column : result.series.columns) {
        if (!isDrawnIn(spec, column, value_span_s) || column.layer > 1)
            continue;
        const QString label = column.layer > 0 ? "Layers" : shownLabelOf(column, value_span_s);
        const int entry_px = kSwatch_px + metrics.horizontalAdvance(label) + (column.layer > 0 ? 84 : 50);
        if (next.x() > first_px && next.x() + entry_px > width_px)
            next = {first_px, next.y() + kLegendLine_px};
        legend.push_back({column.channel, label, QRect(next, QSize(entry_px, kLegendLine_px))});
        next.rx() += entry_px;
    }
    return legend;
}

int TimelinePanel::heightOf_px(const std::vector<LegendEntry>& legend) {
    return (legend.empty() ? 5 : legend.back().box.top()) + kLegendLine_px + 1;
}

int TimelinePanel::heightFor_px(int plot_px, const PanelSpec& spec, const Result& result, int width_px) {
    return heightOf_px(legendOf(spec, result, 0, width_px)) + qRound(plot_px * weightOf(spec));
}

int TimelinePanel::legendHeight_px() const {
    return m_rect->margins().top();
}

void TimelinePanel::draw(const TimelineFrame& frame, int height_px) {
    RowStats values;
    bool are_all_flows = true;
    for (const Trace& trace : m_traces) {
        const Column& column = frame.source->result()->series.columns[trace.column];
        const bool is_shown = !frame.hidden_channels.contains(column.channel);
        Curve curve = is_shown ? frame.source->curveOf(column) : Curve();
        if (!frame.log_name.isEmpty()) // A band would bridge the log's gaps.
            curve = {std::move(curve.line)};
        setPoints(*trace.line, curve.line, values, m_unit);
        setPoints(*trace.band_low, curve.band_low, values, m_unit);
        setPoints(*trace.band_high, curve.band_high, values, m_unit);
        setPoints(*trace.baseline_line, baselineOf(column, frame), values, m_unit);
        trace.baseline_line->setPen(QPen(frame.log_name.isEmpty() ? mixed(m_theme.colours().surface, trace.colour, 0.42)
                                                                  : m_theme.colours().text,
                                         0));
        trace.baseline_line->setAntialiased(frame.detail != Detail::Extremes);
        const bool is_smooth = sweepsOf(curve.line) < kMostSmoothSweeps;
        const bool shows_hairlines = m_rect->parentPlot()->devicePixelRatioF() < 1.5;
        trace.line->setPen(
            curvePen(trace.colour, column, !is_smooth || (shows_hairlines && frame.detail == Detail::Extremes)));
        trace.line->setAntialiased(is_smooth);
        trace.faint_line->setAntialiased(frame.detail != Detail::Extremes);
        const ChannelSpec& channel = specOf(column.channel);
        are_all_flows = are_all_flows && channel.sampling == Sampling::Mean && channel.quantity != Quantity::Unitless;
        if (is_shown && frame.shows_plans)
            addPlannedValues(frame, column.channel, m_unit, values);

        const Column* earlier = is_shown && frame.faint_source != nullptr
                                    ? frame.faint_source->result()->series.find(column.channel, column.layer)
                                    : nullptr;
        const Curve faint = earlier != nullptr ? frame.faint_source->curveOf(*earlier) : Curve();
        setPoints(*trace.faint_line, faint.line, values, m_unit);
        for (const std::vector<QPointF>* edge : {&faint.band_low, &faint.band_high})
            for (const QPointF& point : *edge)
                values.add(m_unit.shown(point.y())); // so that the axis keeps still
    }
    setTimeAxis(*m_rect, frame.span, frame.ticks);
    fitValueAxis(values, are_all_flows, height_px);
}

void TimelinePanel::fitValueAxis(const RowStats& values, bool starts_at_zero, int height_px) {
    double low = values.count > 0 ? values.min : 0;
    double high = values.count > 0 ? values.max : 0;
    if (starts_at_zero)
        low = std::min(low, 0.0);
    if (high - low < 1e-3) {
        high += 1;
        low -= starts_at_zero ? 0 : 1;
    }
    // The finest round step whose labels keep apart; the range reaches out to show two of them at least.
    const double least_step = (high - low) / std::clamp(height_px / 20.0, 1.5, 7.0);
    const double power = std::pow(10.0, std::floor(std::log10(least_step)));
    double step = 10 * power;
    for (const double factor : {5.0, 4.0, 2.5, 2.0, 1.0})
        if (factor * power >= least_step)
            step = factor * power;
    if (std::floor(high / step) - std::ceil(low / step) < 1) {
        const double below = std::floor(low / step) * step;
        const double above = std::ceil(high / step) * step;
        if (low > below && low - below < above - high)
            low = below;
        else
            high = above;
    }
    const auto ticker = QSharedPointer<QCPAxisTickerFixed>::create();
    ticker->setTickStep(step);
    const double margin = 0.06 * (high - low);
    m_rect->axis(QCPAxis::atLeft)->setTicker(ticker);
    m_rect->axis(QCPAxis::atLeft)->setRange(low - margin, high + margin);
}

void TimelinePanel::paintLegend(QPainter& painter, const TimelineFrame& frame, std::optional<double> cursor_s) const {
    const Colours& colours = m_theme.colours();
    const QPoint corner = m_rect->outerRect().topLeft();
    painter.setFont(Theme::font(12, QFont::DemiBold));
    painter.setPen(colours.text);
    painter.drawText(corner + QPoint(kTimelineLeft_px, 18), m_title);
    if (paintComparison(painter, frame, cursor_s))
        return;
    for (const LegendEntry& entry : m_legend) {
        const bool is_shown = !frame.hidden_channels.contains(entry.channel);
        const QPoint start = corner + entry.box.topLeft();
        RowStats values;
        for (const Trace& trace : m_traces) {
            const Column& column = frame.source->result()->series.columns[trace.column];
            if (column.channel != entry.channel)
                continue;
            if (cursor_s && is_shown)
                values.add(m_unit.shown(frame.source->valueAt(column, *cursor_s, frame.detail).value_or(kMissing)));
        }
        paintSwatch(painter, start, entry.channel, is_shown, m_theme);
        painter.setFont(Theme::font(11));
        painter.setPen(is_shown ? colours.muted : mixed(colours.muted, colours.surface, 0.55));
        painter.drawText(start + QPoint(kSwatch_px, 13), entry.label);
        if (values.count == 0)
            continue;
        const int label_px = painter.fontMetrics().horizontalAdvance(entry.label);
        painter.setFont(Theme::font(11, QFont::DemiBold));
        painter.setPen(colours.text);
        painter.drawText(start + QPoint(kSwatch_px + label_px + 5, 13),
                         values.count > 1 ? readOutText(values.min) + " to " + readOutText(values.max)
                                          : readOutText(values.min));
    }
}

bool TimelinePanel::paintComparison(QPainter& painter, const TimelineFrame& frame,
                                    std::optional<double> cursor_s) const {
    const Channel channel = m_legend.front().channel;
    if (frame.log_name.isEmpty() || frame.baseline_source == nullptr ||
        frame.baseline_source->result()->series.find(channel) == nullptr)
        return false;
    const Colours& colours = m_theme.colours();
    QPoint start = m_rect->outerRect().topLeft() + m_legend.front().box.topLeft();
    for (CurveSource* source : {frame.source, frame.baseline_source}) {
        const bool is_log = source == frame.baseline_source;
        const QString label = is_log ? frame.log_name : "Simulated";
        const QColor colour = is_log ? colours.text : m_traces.front().colour;
        painter.fillRect(QRect(start + QPoint(0, 8), QSize(12, is_log ? 2 : 3)),
                         frame.hidden_channels.contains(channel) ? colours.border : colour);
        painter.setFont(Theme::font(11));
        painter.setPen(colours.muted);
        painter.drawText(start + QPoint(kSwatch_px, 13), label);
        start.rx() += kSwatch_px + painter.fontMetrics().horizontalAdvance(label) + 5;
        painter.setFont(Theme::font(11, QFont::DemiBold));
        painter.setPen(colours.text);
        if (const auto value = cursor_s
                                   ? source->valueAt(*source->result()->series.find(channel), *cursor_s, frame.detail)
                                   : std::nullopt)
            painter.drawText(start + QPoint(0, 13), readOutText(m_unit.shown(*value)));
        start.rx() += 45;
    }
    return true;
}

void TimelinePanel::paintPlan(QPainter& painter, const TimelineFrame& frame, const Plan& plan) const {
    painter.save();
    painter.setClipRect(area());
    painter.setRenderHint(QPainter::Antialiasing);
    for (const LegendEntry& entry : m_legend) {
        if (frame.hidden_channels.contains(entry.channel))
            continue;
        QPolygonF line;
        for (const QPointF& point : plannedLine(plan, entry.channel))
            line << m_traces.front().line->coordsToPixels(point.x(), m_unit.shown(point.y()));
        QPen pen(mixed(m_theme.colourOf(specOf(entry.channel).hue), m_theme.colours().text, 0.5), 1.6);
        pen.setCapStyle(Qt::FlatCap);
        pen.setDashPattern({3, 1.5});
        painter.setPen(pen);
        painter.drawPolyline(line);
    }
    painter.restore();
}

bool TimelinePanel::paintPlanEntry(QPainter& painter, const Plan& plan, const QString& label) const {
    painter.setFont(Theme::font(11));
    const QRect& last = m_legend.back().box;
    const QPoint start(area().right() - painter.fontMetrics().horizontalAdvance(label) - kSwatch_px,
                       m_rect->outerRect().top() + last.top());
    const auto is_planned = [&plan](const LegendEntry& entry) { return plan.columns.contains(entry.channel); };
    if (start.x() < last.right() || std::ranges::none_of(m_legend, is_planned))
        return false;
    for (const int dash_px : {0, 7})
        painter.fillRect(QRect(start + QPoint(dash_px, 8), QSize(5, 2)), m_theme.colours().text);
    painter.setPen(m_theme.colours().text);
    painter.drawText(start + QPoint(kSwatch_px, 13), label);
    return true;
}

std::optional<Channel> TimelinePanel::legendEntryAt(QPoint position) const {
    for (const LegendEntry& entry : m_legend)
        if (entry.box.contains(position - m_rect->outerRect().topLeft()))
            return entry.channel;
    return {};
}

QRect TimelinePanel::area() const {
    return m_rect->rect();
}

} // namespace thermocline::ui
