#include "ui/system/symbols.h"

#include "ui/common/qt_text.h"
#include "ui/system/plant_text.h"

#include <QPainter>
#include <QPainterPath>
#include <QSvgRenderer>

#include <algorithm>

namespace thermocline::ui {
namespace {

/// Line drawings about the origin, in a part's hue while energy flows through it and in grey otherwise.
class SymbolPainter {
public:
    SymbolPainter(QPainter& painter, const Theme& theme, QSizeF size)
        : m_painter(painter), m_theme(theme), m_box(QPointF(-size.width(), -size.height()) / 2, size) {}

    void choose(Hue hue, bool is_active) {
        const Colours& colours = m_theme.colours();
        m_ink = is_active ? m_theme.colourOf(hue) : mixed(colours.muted, colours.surface, 0.2);
        m_painter.setPen(QPen(m_ink, 1.7, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        m_painter.setBrush(mixed(colours.surface, m_ink, is_active ? 0.12 : 0.06));
    }

    void tile(Hue hue, bool is_active) {
        choose(hue, is_active);
        m_painter.save();
        m_painter.setPen(QPen(mixed(m_theme.colours().surface, m_ink, 0.5), 1.2));
        m_painter.drawRoundedRect(m_box, 10, 10);
        m_painter.restore();
        m_painter.setBrush(Qt::NoBrush);
    }

    void pylon() {
        line({{-10, 17}, {-3, -11}, {0, -18}, {3, -11}, {10, 17}});
        line({{-12, -7}, {-12, -11}, {12, -11}, {12, -7}});
        line({{-16, 2}, {-16, -2}, {16, -2}, {16, 2}});
        line({{-5, -2}, {7.5, 8}, {-10, 17}});
        line({{5, -2}, {-7.5, 8}, {10, 17}});
    }

    void glyph(const DeviceLook& look, double charge) {
        constexpr QRectF kView(-40, -40, 80, 80);
        const QString svg = QString("<svg viewBox='-40 -40 80 80'><path d='%1' fill='none' stroke='%2' "
                                    "stroke-width='1.7' stroke-linecap='round' stroke-linejoin='round'/></svg>")
                                .arg(qtText(look.glyph), m_ink.name());
        QSvgRenderer(svg.toUtf8()).render(&m_painter, kView);
        if (look.charge)
            m_painter.fillRect(QRectF(-14.5, -6.5, 26 * std::clamp(charge, 0.0, 1.0), 13), m_ink);
    }

    void wind() {
        QPainterPath gusts({-17, -6});
        gusts.arcTo(QRectF(-6, -16, 10, 10), 270, 250);
        gusts.moveTo(-17, 0);
        gusts.arcTo(QRectF(7, -11, 11, 11), 270, 250);
        gusts.moveTo(-17, 6);
        gusts.arcTo(QRectF(0, 6, 10, 10), 90, -250);
        m_painter.drawPath(gusts);
    }

    void groundLoop() {
        line({{-19, -9}, {19, -9}});
        QPainterPath loop({-5, -16});
        loop.arcTo(QRectF(-5, 7, 10, 10), 180, 180);
        loop.lineTo(5, -16);
        m_painter.drawPath(loop);
        for (const QPointF grain : {QPointF(-16, -2), {-11, 5}, {-16, 11}, {12, -2}, {17, 5}, {12, 11}})
            line({grain, grain + QPointF(-2, 2)});
    }

    void thermometer() {
        QPainterPath glass({4, 3});
        glass.arcTo(QRectF(-4, -17, 8, 8), 0, 180);
        glass.arcTo(QRectF(-7.5, 2, 15, 15), 122, 296);
        glass.closeSubpath();
        m_painter.drawPath(glass);
        line({{0, -6}, {0, 9}});
        m_painter.drawEllipse(QPointF(0, 9.5), 1.6, 1.6);
    }

    void heatPump(double angle_deg) {
        for (const double y : {-18, -9, 0, 9, 18})
            line({{25, y}, {41, y}});
        m_painter.translate(-15, 0);
        m_painter.drawEllipse(QPointF(), 27, 27);
        QPainterPath blade;
        blade.cubicTo(-9, -8, -9, -23, 2, -22.5);
        blade.cubicTo(14, -21, 9, -8, 0, 0);
        m_painter.rotate(angle_deg);
        for (int count = 0; count < 3; ++count) {
            m_painter.fillPath(blade, m_ink);
            m_painter.rotate(120);
        }
        m_painter.setBrush(m_theme.colours().surface);
        m_painter.drawEllipse(QPointF(), 3.5, 3.5);
    }

    void tap(bool is_running) {
        QPainterPath body({-17, -9});
        body.arcTo(QRectF(-5, -9, 20, 20), 90, -90);
        for (const QPointF corner : {QPointF(15, 4), {7, 4}})
            body.lineTo(corner);
        body.arcTo(QRectF(1, -1, 6, 6), 0, 90);
        body.lineTo(-17, -1);
        m_painter.drawPath(body);
        line({{-17, -12}, {-17, 2}});
        line({{-4, -9}, {-4, -16}});
        line({{-10, -16}, {2, -16}});
        QPainterPath drop({11, 8});
        drop.arcTo(QRectF(7, 11.5, 8, 8), 150, 240);
        if (is_running)
            m_painter.fillPath(drop, m_ink);
    }

    void house(Emitter emitter) {
        m_painter.drawPolygon(QPolygonF({{-38, 36}, {-38, -8}, {0, -36}, {38, -8}, {38, 36}}));
        line({{-44, -3.6}, {0, -36}, {44, -3.6}});
        m_painter.setBrush(Qt::NoBrush);
        m_painter.drawEllipse(QPointF(0, -14), 4.5, 4.5);
        if (emitter == Emitter::Radiators) {
            for (const double x : {-20, -12, -4, 4, 12})
                m_painter.drawRoundedRect(QRectF(x, 2, 8, 25), 3.5, 3.5);
            return;
        }
        line({{-38, 23}, {38, 23}});
        for (const double x : {-27, -16, -5, 6, 17, 28})
            m_painter.drawEllipse(QPointF(x, 29.5), 2, 2);
        for (const double x : {-14, 0, 14}) {
            QPainterPath warmth({x, 17});
            warmth.cubicTo(x - 8, 10, x + 8, 7, x, 0);
            m_painter.drawPath(warmth);
        }
    }

private:
    void line(const QList<QPointF>& points) { m_painter.drawPolyline(QPolygonF(points)); }

    QPainter& m_painter;
    const Theme& m_theme;
    QRectF m_box;
    QColor m_ink;
};

void paintSource(SymbolPainter& draw, HeatSourceKind kind) {
    if (kind == HeatSourceKind::Air)
        draw.wind();
    else if (kind == HeatSourceKind::Ground)
        draw.groundLoop();
    else
        draw.thermometer();
}

} // namespace

void paintSymbol(QPainter& painter, const Theme& theme, const PlacedPart& part, HeatSourceKind source, Emitter emitter,
                 const PlantState& state, double motion_s) {
    painter.save();
    painter.translate(part.symbol.center());
    SymbolPainter draw(painter, theme, part.symbol.size());
    const auto flows = [&state](Stream stream) { return state[stream] > 0; };
    const auto tile = [&](Stream stream) { draw.tile(streamSpecOf(stream).hue, flows(stream)); };
    switch (part.part) {
    case Part::Grid:
        tile(state[Figure::GridExport] > state[Figure::GridImport] ? Figure::GridExport : Figure::GridImport);
        draw.pylon();
        break;
    case Part::Device: {
        const DeviceSpec& device = *part.device;
        const auto active = std::ranges::find_if(device.figures, flows, &FigureSpec::id);
        const auto first =
            std::ranges::find_if(device.figures, [](const FigureSpec& each) { return each.route.has_value(); });
        tile(active == device.figures.end() ? first->id : active->id);
        draw.glyph(device.look, device.look.charge ? state[*device.look.charge].value_or(0) : 0);
        break;
    }
    case Part::Source:
        tile(Derived::FromSource);
        if (part.device != nullptr)
            draw.glyph(part.device->look, 0);
        else
            paintSource(draw, source);
        break;
    case Part::HeatPump:
        tile(Figure::HeatPumpHeat);
        draw.heatPump(flows(Figure::HeatPumpHeat) ? 240 * motion_s : 0);
        break;
    case Part::Taps:
        tile(Figure::HotWater);
        draw.tap(flows(Figure::HotWater));
        break;
    case Part::Building:
        draw.choose(streamSpecOf(Figure::SpaceHeat).hue, flows(Figure::SpaceHeat));
        draw.house(emitter);
        break;
    case Part::Tank:
    case Part::HeatingStore:
    case Part::Controller:
        break;
    }
    painter.restore();
}

} // namespace thermocline::ui
