#include "ui/plots/timeline_plot.h"

#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"
#include "ui/plots/plan_curves.h"
#include "ui/plots/time_ticks.h"

#include <qcustomplot.h>

#include <algorithm>

namespace thermocline::ui {
namespace {

constexpr int kLeastPlot_px = 48; ///< below its legend
constexpr int kRoomyPlot_px = 56;
constexpr int kCalmPanels = 5;
constexpr int kPanelsInPrint = 10;
constexpr int kTimeRow_px = 22;
constexpr int kOverviewRow_px = 28;
constexpr int kCaptionRow_px = 24;

QString spanCaption(const CurveSource& source, TimeSpan span, Detail detail, bool has_bands) {
    const double start_local_s = source.period().start_local_s;
    const QString pattern = span.width_s() > 7 * kDay_s ? "d MMM yyyy" : "d MMM yyyy HH:mm";
    const QString means =
        source.daysPerPoint() == 1
            ? QString(has_bands ? ". Daily means; bands span each day's range." : ". Daily means.")
            : QString(has_bands ? ". Means over %1 days; bands span their range." : ". Means over %1 days.")
                  .arg(source.daysPerPoint());
    return timeText(start_local_s + span.from_s, pattern) + " to " + timeText(start_local_s + span.to_s, pattern) +
           ", local standard time" + (detail == Detail::DailyMeans ? means : QString());
}

PanelChoices choicesOf(const Series& series, const std::vector<PanelSpec>& shown) {
    PanelChoices choices;
    for (const PanelSpec& panel : panelsOf(series))
        choices[panel.id] = std::ranges::count(shown, panel.id, &PanelSpec::id) > 0;
    return choices;
}

} // namespace

/// The legends and the cursor have a layer of their own, so that moving the pointer redraws no curve.
class TimelinePlot::Overlay : public QCPLayerable {
public:
    explicit Overlay(TimelinePlot& owner) : QCPLayerable(owner.m_plot, "overlay"), m_owner(owner) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(false); }
    void draw(QCPPainter* painter) override { m_owner.paintOverlay(*painter); }

private:
    TimelinePlot& m_owner;
};

Picture timelinePicture(const std::shared_ptr<const Result>& result, TimelineOptions options, const Theme& theme,
                        std::optional<double> cursor_s, const std::shared_ptr<const Result>& baseline) {
    const std::vector<PanelSpec> shown = panelsToShow(*result, options.chosen_panels, kPanelsInPrint);
    options.chosen_panels = choicesOf(result->series, shown);
    const QSize size(1100, std::max(360, 125 * static_cast<int>(shown.size())) + kTimeRow_px + kCaptionRow_px);
    return {size, [=, &theme](QPaintDevice& device) {
                TimelinePlot plot(theme);
                plot.resize(size);
                plot.setResults(result);
                plot.setBaseline(baseline);
                plot.setOptions(options);
                plot.setCursorTime(cursor_s);
                plot.paintOn(device);
            }};
}

TimelinePlot::TimelinePlot(const Theme& theme) : m_theme(theme), m_plot(new QCustomPlot(this)) {
    m_plot->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_plot->setFocusPolicy(Qt::NoFocus);
    m_plot->setLocale(QLocale::c());
    m_plot->setAutoAddPlottableToLegend(false);
    m_plot->setPlottingHint(QCP::phFastPolylines);
    m_plot->setPlottingHint(QCP::phImmediateRefresh, false); // It goes to the screen with the rest of the window.
    m_plot->plotLayout()->clear();
    m_plot->plotLayout()->setRowSpacing(0);
    new Overlay(*this);
    connect(m_plot, &QCustomPlot::beforeReplot, this, &TimelinePlot::prepareFrame);
    connect(m_plot, &QCustomPlot::afterReplot, this, [this] { emit drawn(m_spare_panels); });
    setMinimumSize(420, 2 * kRoomyPlot_px + kTimeRow_px + kOverviewRow_px);
}

TimelinePlot::~TimelinePlot() {
    delete m_plot; // before the members that its overlay reads
}

void TimelinePlot::setResults(const std::shared_ptr<const Result>& result, const std::shared_ptr<const Result>& faint) {
    const Period period_before = m_source ? m_source->period() : Period();
    std::array<std::unique_ptr<CurveSource>, 2> known{std::move(m_source), std::move(m_faint_source)};
    const auto source_of = [&known](const std::shared_ptr<const Result>& wanted) {
        for (std::unique_ptr<CurveSource>& source : known)
            if (source && source->result() == wanted)
                return std::move(source);
        return wanted ? std::make_unique<CurveSource>(wanted) : nullptr;
    };
    m_source = source_of(result);
    if (result && faint != result)
        m_faint_source = source_of(faint);
    if (m_faint_source && m_faint_source->period() != m_source->period())
        m_faint_source.reset();
    if (!m_source || (period_before != Period() && period_before != m_source->period()))
        m_options.zoom.reset();
    m_frame.source = m_frame.faint_source = nullptr; // until the next frame
    redrawSoon();
}

void TimelinePlot::catchUp() {
    if (m_source)
        m_source->catchUp();
}

void TimelinePlot::setBaseline(const std::shared_ptr<const Result>& baseline, const QString& log_name) {
    m_log_name = log_name;
    if (baseline == (m_baseline_source ? m_baseline_source->result() : nullptr))
        return;
    m_baseline_source = baseline ? std::make_unique<CurveSource>(baseline) : nullptr;
    m_frame.baseline_source = nullptr; // until the next frame
    redrawSoon();
}

void TimelinePlot::setOptions(TimelineOptions options) {
    m_options = std::move(options);
    redrawSoon();
}

void TimelinePlot::toggleCurve(Channel channel) {
    if (m_options.hidden_channels.erase(channel) == 0)
        m_options.hidden_channels.insert(channel);
    redrawSoon();
}

void TimelinePlot::zoomTo(TimeSpan span) {
    const double whole_s = wholeRun().to_s;
    const double width_s = std::max(span.width_s(), kMinute_s);
    if (width_s >= whole_s) {
        m_options.zoom.reset();
    } else {
        const double from_s = std::clamp(span.from_s, 0.0, whole_s - width_s);
        m_options.zoom = TimeSpan{from_s, from_s + width_s};
    }
    redrawSoon();
}

void TimelinePlot::scrollToPanel(int first) {
    m_first_panel = first;
    redrawSoon();
}

void TimelinePlot::setCursorTime(std::optional<double> time_s) {
    m_cursor_s = time_s;
    if (isVisible() && m_frame.source != nullptr)
        m_plot->layer("overlay")->replot();
}

void TimelinePlot::setSelection(std::optional<TimeSpan> span) {
    m_selection = span;
    setCursorTime(m_cursor_s);
}

TimeSpan TimelinePlot::wholeRun() const {
    return {0, m_source ? m_source->period().duration_s() : kDay_s};
}

double TimelinePlot::axisWidth_px() const {
    return width() - kTimelineLeft_px - kTimelineRight_px;
}

double TimelinePlot::shareAt(double x_px) const {
    return (x_px - kTimelineLeft_px) / axisWidth_px();
}

bool TimelinePlot::isInOverview(QPoint position) const {
    return position.y() >= height() - kOverviewRow_px;
}

std::optional<Channel> TimelinePlot::legendEntryAt(QPoint position) const {
    for (const TimelinePanel& panel : m_panels)
        if (const std::optional<Channel> channel = panel.legendEntryAt(position))
            return channel;
    return {};
}

void TimelinePlot::resizeEvent(QResizeEvent* /*event*/) {
    m_plot->resize(size());
}

void TimelinePlot::showEvent(QShowEvent* /*event*/) {
    redrawSoon(); // Another view may have moved the cursor and the zoom.
}

void TimelinePlot::redrawSoon() {
    if (isVisible())
        m_plot->replot(QCustomPlot::rpQueuedReplot);
}

void TimelinePlot::paintOn(QPaintDevice& device) {
    m_is_for_print = true;
    prepareFrame();
    QCPPainter painter(&device);
    painter.setMode(QCPPainter::pmVectorized);
    painter.setMode(QCPPainter::pmNonCosmetic);
    m_plot->toPainter(&painter, width(), height());
    m_is_for_print = false;
}

int TimelinePlot::lowestPlot_px() const {
    int lowest_px = height();
    for (const TimelinePanel& panel : m_panels)
        lowest_px = std::min(lowest_px, panel.area().height());
    return lowest_px;
}

int TimelinePlot::stackHeight_px() const {
    return height() - kTimeRow_px - kOverviewRow_px;
}

std::vector<PanelSpec> TimelinePlot::wantedPanels() const {
    if (!m_source)
        return {};
    const Result& result = *m_source->result();
    int room = m_is_for_print ? kPanelsInPrint : kCalmPanels;
    while (room > 1 && !haveRoom(panelsToShow(result, {}, room), kRoomyPlot_px))
        --room;
    return panelsToShow(result, m_options.chosen_panels, room);
}

bool TimelinePlot::haveRoom(std::span<const PanelSpec> panels, int plot_px) const {
    int needed_px = 0;
    for (const PanelSpec& panel : panels)
        needed_px += TimelinePanel::heightFor_px(plot_px, panel, *m_source->result(), width());
    return needed_px <= stackHeight_px();
}

// As many as fit wherever they are scrolled to. Print cannot be scrolled.
int TimelinePlot::panelsInSight(std::span<const PanelSpec> panels) const {
    std::size_t count = panels.size();
    for (std::size_t first = 0; !m_is_for_print && count > 1 && first + count <= panels.size();) {
        if (haveRoom(panels.subspan(first, count), kLeastPlot_px))
            ++first;
        else
            --count;
    }
    return static_cast<int>(count);
}

PanelChoices TimelinePlot::shownPanels() const {
    return m_source ? choicesOf(m_source->result()->series, wantedPanels()) : PanelChoices();
}

Detail TimelinePlot::wantedDetail() const {
    return m_source->detailFor(span(), axisWidth_px(), m_options.allows_daily_means);
}

void TimelinePlot::arrangePanels() {
    static const Result kNoResult;
    const Result& result = m_source ? *m_source->result() : kNoResult;
    std::vector<PanelSpec> shown = wantedPanels();
    m_spare_panels = static_cast<int>(shown.size()) - panelsInSight(shown);
    const int first = std::min(m_first_panel, m_spare_panels);
    shown = {shown.begin() + first, shown.end() - (m_spare_panels - first)};

    std::vector<int> arrangement{width(), m_is_for_print, static_cast<int>(shownUnits()),
                                 static_cast<int>(m_theme.colours().surface.rgb())};
    for (const Column& column : result.series.columns)
        arrangement.push_back(static_cast<int>(column.channel));
    for (const PanelSpec& panel : shown)
        arrangement.push_back(-1 - static_cast<int>(panel.id));
    const double value_span_s = m_source ? m_source->valueSpan_s(wantedDetail()) : 0;
    if (arrangement == m_arrangement && result.scenario.tariff.currency == m_currency && value_span_s == m_value_span_s)
        return;
    m_value_span_s = value_span_s;
    m_currency = result.scenario.tariff.currency;
    m_arrangement = std::move(arrangement);

    m_panels.clear();
    m_plot->clearPlottables();
    m_plot->plotLayout()->clear();
    m_plot->setBackground(m_theme.colours().surface);
    if (shown.empty())
        return;
    for (const PanelSpec& panel : shown)
        m_panels.emplace_back(*m_plot, panel, result, value_span_s, m_theme, width());
    const auto add_strip = [this](int height_px, int top_px, int bottom_px) {
        QCPAxisRect* row = addTimelineRow(*m_plot, m_theme);
        row->setMargins({kTimelineLeft_px, top_px, kTimelineRight_px, bottom_px});
        row->setSizeConstraintRect(QCPLayoutElement::scrOuterRect);
        row->setMinimumSize(1, height_px);
        row->setMaximumSize(QWIDGETSIZE_MAX, height_px);
        row->axis(QCPAxis::atLeft)->setVisible(false);
        row->axis(QCPAxis::atBottom)->setBasePen(Qt::NoPen);
        row->axis(QCPAxis::atBottom)->grid()->setVisible(false);
        return row;
    };
    m_time_row = add_strip(kTimeRow_px, 0, kTimeRow_px - 1);
    m_time_row->axis(QCPAxis::atBottom)->setTickLabels(true);
    m_time_row->axis(QCPAxis::atBottom)->setTickLabelPadding(3);
    m_overview_row = add_strip(m_is_for_print ? kCaptionRow_px : kOverviewRow_px, 1, 6);
    m_overview = m_plot->addGraph(m_overview_row->axis(QCPAxis::atBottom), m_overview_row->axis(QCPAxis::atLeft));
    m_overview->setPen(QPen(mixed(m_theme.colours().muted, m_theme.colours().surface, 0.35), 0));
}

void TimelinePlot::prepareFrame() {
    m_plot->setBufferDevicePixelRatio(devicePixelRatioF()); // The window may have moved to another screen.
    arrangePanels();
    if (m_panels.empty())
        return;
    if (!m_is_for_print)
        drawOverview();
    const double width_px = axisWidth_px();
    const double pixel_s = span().width_s() / width_px;
    m_frame = {.source = m_source.get(),
               .faint_source = m_faint_source.get(),
               .span = span(),
               .detail = wantedDetail(),
               .hidden_channels = m_options.hidden_channels,
               .shows_plans =
                   !m_source->result()->series.plans.empty() && span().width_s() <= kLeastSpanForDailyMeans_s};
    const double start_local_s = m_source->period().start_local_s;
    const auto ticks = timeTicks({start_local_s + span().from_s, start_local_s + span().to_s}, 56 * pixel_s);
    for (auto tick = ticks.begin(); tick != ticks.end(); ++tick)
        m_frame.ticks.insert(tick.key() - start_local_s, tick.value());

    m_source->frame(span(), pixel_s, m_frame.detail);
    if (m_faint_source) {
        const TimeSpan rest{std::clamp(m_source->reached_s(), span().from_s, span().to_s), span().to_s};
        m_faint_source->frame(rest, pixel_s, m_faint_source->detailFor(span(), width_px, m_options.allows_daily_means));
    }
    frameBaseline(width_px);
    drawPanels();
    setTimeAxis(*m_time_row, span(), m_frame.ticks);
}

void TimelinePlot::frameBaseline(double width_px) {
    if (!m_baseline_source)
        return;
    const double shift_s = m_baseline_source->period().start_local_s - m_source->period().start_local_s;
    const TimeSpan own{span().from_s - shift_s, span().to_s - shift_s};
    if (own.to_s <= 0 || own.from_s >= m_baseline_source->reached_s())
        return;
    m_baseline_source->frame(own, own.width_s() / width_px,
                             m_baseline_source->detailFor(own, width_px, m_options.allows_daily_means));
    m_frame.baseline_source = m_baseline_source.get();
    m_frame.baseline_shift_s = shift_s;
    m_frame.log_name = m_log_name;
}

void TimelinePlot::drawPanels() {
    double free_px = stackHeight_px();
    double weights = 0;
    for (const TimelinePanel& panel : m_panels) {
        free_px -= panel.legendHeight_px();
        weights += panel.weight();
    }
    int row = 0;
    for (TimelinePanel& panel : m_panels) {
        const double height_px = std::max(1.0, free_px * panel.weight() / weights);
        m_plot->plotLayout()->setRowStretchFactor(row++, height_px + panel.legendHeight_px());
        panel.draw(m_frame, qRound(height_px));
    }
}

void TimelinePlot::drawOverview() {
    CurveSource& source = m_faint_source ? *m_faint_source : *m_source;
    const Series& series = source.result()->series;
    const bool is_seasonal = wholeRun().to_s > 7 * kDay_s;
    const Column* column = series.find(is_seasonal ? Channel::HeatPumpHeat : Channel::TankMean);
    const double points = width() / 3.0;
    source.frame(wholeRun(), wholeRun().to_s / points, source.detailFor(wholeRun(), points, true));
    RowStats values;
    setPoints(*m_overview, column != nullptr ? source.curveOf(*column).line : std::vector<QPointF>(), values);
    const double margin = 0.15 * (values.max - values.min) + 1e-3;
    if (values.count > 0)
        m_overview_row->axis(QCPAxis::atLeft)->setRange(values.min - margin, values.max + margin);
    setTimeAxis(*m_overview_row, wholeRun(), {});
}

void TimelinePlot::paintOverlay(QPainter& painter) const {
    if (m_panels.empty() || m_frame.source == nullptr)
        return;
    const Colours& colours = m_theme.colours();
    const auto shade = [&painter](const QCPAxisRect& row, TimeSpan span, QRectF area, const QColor& colour) {
        area.setLeft(row.axis(QCPAxis::atBottom)->coordToPixel(span.from_s));
        area.setRight(std::max(area.left() + 2, row.axis(QCPAxis::atBottom)->coordToPixel(span.to_s)));
        painter.fillRect(area, colour);
    };
    const QRect stack = m_panels.front().area() | m_panels.back().area();
    if (m_selection)
        shade(*m_time_row, *m_selection, stack, withAlpha(colours.accent, 45));
    if (m_cursor_s && *m_cursor_s >= m_frame.span.from_s && *m_cursor_s <= m_frame.span.to_s) {
        if (const Plan* plan = m_source->result()->series.planAt(*m_cursor_s))
            paintPlan(painter, *plan);
        paintCursor(painter, *m_cursor_s, stack);
    }
    for (const TimelinePanel& panel : m_panels)
        panel.paintLegend(painter, m_frame, m_cursor_s);

    if (m_is_for_print) {
        painter.setFont(Theme::font(11));
        painter.setPen(colours.muted);
        painter.drawText(m_overview_row->rect(), Qt::AlignCenter,
                         spanCaption(*m_source, m_frame.span, m_frame.detail, m_log_name.isEmpty()));
        return;
    }
    painter.fillRect(m_overview_row->rect(), withAlpha(colours.muted, 18));
    if (m_options.zoom)
        shade(*m_overview_row, m_frame.span, m_overview_row->rect(), withAlpha(colours.accent, 90));
}

void TimelinePlot::paintPlan(QPainter& painter, const Plan& plan) const {
    const QString label =
        m_frame.shows_plans ? "Plan made " + timeText(m_source->period().start_local_s + plan.made_at_s, "d MMM HH:mm")
                            : "Zoom in to see the plan";
    const QCPAxis& time = *m_time_row->axis(QCPAxis::atBottom);
    const double left_px = time.coordToPixel(std::max(plan.made_at_s, m_frame.span.from_s));
    const double right_px = time.coordToPixel(std::clamp(horizonOf(plan).to_s, m_frame.span.from_s, m_frame.span.to_s));
    bool is_named = false;
    for (const TimelinePanel& panel : m_panels) {
        is_named = is_named || panel.paintPlanEntry(painter, plan, label);
        if (!m_frame.shows_plans)
            continue;
        painter.fillRect(QRectF(left_px, panel.area().top(), right_px - left_px, panel.area().height()),
                         withAlpha(m_theme.colours().accent, 16));
        panel.paintPlan(painter, m_frame, plan);
    }
}

void TimelinePlot::paintCursor(QPainter& painter, double time_s, const QRect& stack) const {
    const int x_px = qRound(m_time_row->axis(QCPAxis::atBottom)->coordToPixel(time_s));
    for (const TimelinePanel& panel : m_panels)
        painter.fillRect(QRect(x_px, panel.area().top(), 1, panel.area().height()), m_theme.colours().muted);

    const double local_s = m_source->period().start_local_s + time_s;
    const QString text =
        m_frame.detail == Detail::DailyMeans
            ? timeText(startOfDay(local_s - std::min(time_s, kWithinRow_s)), "ddd d MMM yyyy") + ", over the day"
            : timeText(local_s, "ddd d MMM yyyy HH:mm");
    painter.setFont(Theme::font(11, QFont::Medium));
    const int width_px = painter.fontMetrics().horizontalAdvance(text) + 16;
    const QRect tag(std::clamp(x_px - width_px / 2, 0, width() - width_px), stack.bottom() + 3, width_px, 18);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(m_theme.colours().text);
    painter.drawRoundedRect(tag, 4, 4);
    painter.setPen(m_theme.colours().surface);
    painter.drawText(tag, Qt::AlignCenter, text);
}

} // namespace thermocline::ui
