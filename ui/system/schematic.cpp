#include "ui/system/schematic.h"

#include "ui/common/drawing.h"
#include "ui/common/qt_text.h"
#include "ui/system/plant_text.h"
#include "ui/system/stores.h"
#include "ui/system/symbols.h"

#include <algorithm>
#include <cmath>

namespace thermocline::ui {
namespace {

constexpr double kPeakFlow_px = 26;
constexpr double kWidestFlow_px = 40;
constexpr double kLeastShown_w = 0.5;

/// A draw can be ten times any other flow for a minute. It sets the scale only where nothing else flows.
double peakPower_w(const Series& series) {
    double steady_w = 0;
    double brief_w = 1000;
    for (const FigureSpec& flow : figures()) {
        const Column* column =
            flow.route && flow.route->from != Place::Nowhere ? series.find(flow.route->channel) : nullptr;
        if (column == nullptr)
            continue;
        double& peak_w = flow.runs(Place::Water, Place::Outside) && flow.id != Figure::SpaceHeat ? brief_w : steady_w;
        for (const double power_w : column->values)
            peak_w = std::fmax(peak_w, power_w);
    }
    return steady_w > 0 ? steady_w : brief_w;
}

/// An arrow along `line`, with chevrons that drift along it.
void paintArrow(QPainter& painter, const QLineF& line, double width_px, const QColor& colour, double motion_s) {
    constexpr double kSpacing_px = 18;
    constexpr double kDrift_px_s = 30;
    painter.save();
    painter.translate(line.p1());
    painter.rotate(-line.angle());
    const double half = width_px / 2;
    const double tip = line.length() - 2;
    const double neck = tip - 7 - 0.3 * width_px;
    const double barb = half + std::max(0.0, 4 - width_px / 4);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(
        QPolygonF({{1, -half}, {neck, -half}, {neck, -barb}, {tip, 0}, {neck, barb}, {neck, half}, {1, half}}));
    const double reach = std::min(4.0, half - 1);
    painter.setPen(QPen(QColor(255, 255, 255, 150), 1.4, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    for (int mark = 0; reach > 1; ++mark) {
        const double x = 4 + mark * kSpacing_px + std::fmod(kDrift_px_s * motion_s, kSpacing_px);
        if (x > neck - 2)
            break;
        painter.drawPolyline(QPolygonF({{x, -reach}, {x + 0.8 * reach, 0}, {x, reach}}));
    }
    painter.restore();
}

} // namespace

Schematic::Schematic(std::shared_ptr<const Result> result, std::optional<double> time_s)
    : m_result(std::move(result)), m_layout(m_result->scenario),
      m_state(time_s ? plantStateAt(*m_result, *time_s) : meanPlantState(*m_result)), m_time_s(time_s.value_or(0)),
      m_scale_c(waterScale_c(m_result->series)), m_peak_w(time_s ? peakPower_w(m_result->series) : 1) {
    if (m_state.is_whole_run)
        for (const auto& [stream, power_w] : m_state.power_w)
            m_peak_w = std::max(m_peak_w, power_w);
}

void Schematic::moveTo(double time_s) {
    m_time_s = time_s;
    m_state = plantStateAt(*m_result, time_s);
}

double Schematic::widthOf_px(double power_w) const {
    return std::clamp(kPeakFlow_px * std::abs(power_w) / m_peak_w, 1.2, kWidestFlow_px);
}

QTransform Schematic::fitTo(QSizeF area) const {
    constexpr double kLargest = 1.6;
    const QRectF& bounds = m_layout.bounds;
    const double scale = std::min({kLargest, area.width() / bounds.width(), area.height() / bounds.height()});
    return QTransform::fromTranslate(area.width() / 2, area.height() / 2)
        .scale(scale, scale)
        .translate(-bounds.center().x(), -bounds.center().y());
}

void Schematic::paint(QPainter& painter, const Theme& theme, double motion_s) const {
    const Colours& colours = theme.colours();
    const StorePainter stores{painter, theme, m_scale_c};
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Pipe& pipe : m_layout.pipes)
        paintPipe(painter, theme, pipe, motion_s);
    painter.setPen(QPen(mixed(colours.muted, colours.surface, 0.35), 6, Qt::SolidLine, Qt::RoundCap));
    for (const QLineF& header : m_layout.headers)
        painter.drawLine(
            QLineF(header.p1() - QPointF(0, kPeakFlow_px / 2), header.p2() + QPointF(0, kPeakFlow_px / 2)));
    for (const PlacedPart& part : m_layout.parts) {
        if (part.part == Part::Controller) {
            paintController(painter, theme, part.symbol);
            continue;
        }
        if (part.part == Part::Tank)
            stores.paintTank(part.symbol, m_result->scenario, m_state);
        else if (part.part == Part::HeatingStore)
            stores.paintHeatingStore(part.symbol, m_state);
        else
            paintSymbol(painter, theme, part, m_layout.source_kind, m_result->scenario.building.emitter, m_state,
                        motion_s);
        paintCaption(painter, theme, part);
    }
    if (m_state.power_w.empty())
        return;
    stores.paintScale(m_layout.legend.adjusted(0, 0, 0, -84), m_state);
    paintWidthKey(painter, theme, m_layout.legend);
}

void Schematic::paintPipe(QPainter& painter, const Theme& theme, const Pipe& pipe, double motion_s) const {
    const Colours& colours = theme.colours();
    std::vector<std::pair<Stream, double>> lanes; // signed along the pipe
    if (std::abs(m_state[pipe.stream]) >= (m_state.is_whole_run ? 1e-3 : kLeastShown_w))
        lanes.emplace_back(pipe.stream, m_state[pipe.stream]);
    if (pipe.back && m_state[*pipe.back] >= kLeastShown_w)
        lanes.emplace_back(*pipe.back, -m_state[*pipe.back]);
    if (lanes.empty()) {
        painter.setPen(QPen(mixed(colours.border, colours.muted, 0.25), 1.4, Qt::DotLine, Qt::RoundCap));
        painter.drawLine(pipe.line);
    }
    double side = -1; // The first lane and its value lie above, the second below.
    for (const auto& [stream, power_w] : lanes) {
        const double width_px = widthOf_px(power_w);
        const QLineF line = pipe.line.translated(0, lanes.size() > 1 ? side * (width_px / 2 + 3) : 0);
        paintArrow(painter, power_w > 0 ? line : QLineF(line.p2(), line.p1()), width_px,
                   theme.colourOf(streamSpecOf(stream).hue), motion_s);
        const bool is_upright = line.dx() == 0;
        const QPointF anchor = line.center() + (is_upright ? QPointF(width_px / 2 + 68, 0)
                                                           : QPointF(0, side * (std::max(width_px, 5.0) / 2 + 10)));
        const QString& name = power_w > 0 ? pipe.name : pipe.back_name;
        drawLine(painter, {anchor - QPointF(60, 8), QSizeF(120, 16)}, is_upright ? Qt::AlignLeft : Qt::AlignCenter,
                 (name + ' ' + flowText(std::abs(power_w), streamSpecOf(stream).quantity, m_state)).trimmed(),
                 {12, colours.text, QFont::Medium});
        side = 1;
    }
}

void Schematic::paintCaption(QPainter& painter, const Theme& theme, const PlacedPart& part) const {
    QRectF line(part.caption.topLeft(), QSizeF(part.caption.width(), 16));
    drawLine(painter, line, part.caption_alignment, part.name, {12, theme.colours().text, QFont::DemiBold});
    for (const QString& detail : detailsOf(part, *m_result, m_layout, m_state)) {
        line.translate(0, detail.isEmpty() ? 0 : 15);
        drawLine(painter, line, part.caption_alignment, detail, {11, theme.colours().muted});
    }
}

void Schematic::paintController(QPainter& painter, const Theme& theme, const QRectF& area) const {
    const Colours& colours = theme.colours();
    painter.setPen(QPen(colours.border, 1));
    painter.setBrush(colours.window);
    painter.drawRoundedRect(area, 8, 8);
    QRectF rest = area.adjusted(12, 0, -12, 0);
    const bool is_moment = !m_state.is_whole_run && !m_state.power_w.empty();
    if (is_moment) {
        const double local_s = m_result->scenario.simulation.period().start_local_s + m_time_s;
        const bool needs_seconds = m_state.to_s - m_state.from_s < kMinute_s - 1;
        drawLine(painter, rest, Qt::AlignRight,
                 timeText(local_s, QString("ddd d MMM yyyy HH:mm") + (needs_seconds ? ":ss" : "")),
                 {12, colours.text, QFont::DemiBold});
        rest.adjust(0, 0, needs_seconds ? -180 : -160, 0);
    }
    const QString strategy = detailsOf(m_layout.parts.back(), *m_result, m_layout, m_state).front();
    rest.adjust(drawLine(painter, rest, Qt::AlignLeft, strategy, {12, colours.accent, QFont::DemiBold}) + 14, 0, 0, 0);
    const QString note =
        m_state.power_w.empty() ? "This result holds no time series" : "Energies over the run, and mean temperatures";
    drawLine(painter, rest, Qt::AlignLeft, is_moment ? reasonAt(*m_result, m_time_s) : note, {12, colours.text});
}

void Schematic::paintWidthKey(QPainter& painter, const Theme& theme, const QRectF& area) const {
    const double per_unit_w = m_state.is_whole_run ? kKilowattHour_j / m_state.to_s : 1;
    const double decade = std::pow(10, std::floor(std::log10(0.6 * m_peak_w / per_unit_w)));
    const double leading = 0.6 * m_peak_w / per_unit_w / decade;
    const double power_w = per_unit_w * decade * (leading >= 5 ? 5 : leading >= 2 ? 2 : 1);
    const double y = area.bottom() - 30;
    paintArrow(painter, {area.center().x() - 24, y, area.center().x() + 24, y}, widthOf_px(power_w),
               mixed(theme.colours().muted, theme.colours().surface, 0.35), 0);
    drawLine(painter, {area.left(), y + 12, area.width(), 16}, Qt::AlignCenter,
             flowText(power_w, Quantity::Power_w, m_state), {11, theme.colours().muted});
}

Picture Schematic::picture(const Theme& theme) const {
    const QSize size = m_layout.bounds.size().toSize();
    return paintedPicture(size, theme.colours().surface, [*this, size, &theme](QPainter& painter) {
        painter.setTransform(fitTo(size), true);
        paint(painter, theme);
    });
}

} // namespace thermocline::ui
