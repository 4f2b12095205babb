#include "ui/system/stores.h"

#include "ui/common/drawing.h"
#include "ui/common/shown_units.h"
#include "ui/plots/column_index.h"

#include <QPainterPath>

#include <algorithm>
#include <array>
#include <cmath>

namespace thermocline::ui {
namespace {

constexpr double kJacket_px = 5;
constexpr QRgb kDarkInk = 0x1C2330;
/// From cold to hot: blue against orange and red, which readers with any colour vision tell apart.
constexpr std::array<QRgb, 7> kWaterColours{0x2B66B8, 0x6FAEDD, 0xBFE1F2, 0xFBEFC6, 0xF9C273, 0xEE8142, 0xC5321F};

QRectF waterIn(const QRectF& vessel) {
    return vessel.adjusted(kJacket_px, kJacket_px, -kJacket_px, -kJacket_px);
}

/// The part of `water` between two shares of its height.
QRectF sliceOf(const QRectF& water, double bottom, double top) {
    return {water.left(), water.bottom() - top * water.height(), water.width(), (top - bottom) * water.height()};
}

QString degreesText(double water_c) {
    return shownResult(water_c, Quantity::Temperature_c, 1);
}

} // namespace

Range waterScale_c(const Series& series) {
    RowStats water_c;
    const Column* top = nullptr;
    for (const Column& column : series.columns)
        top = column.channel == Channel::TankLayer ? &column : top;
    for (const Column* column : {series.find(Channel::TankMean), series.find(Channel::HotWaterOutlet),
                                 series.find(Channel::HeatingWater), series.find(Channel::TankLayer, 1), top})
        if (column != nullptr)
            for (const double value_c : column->values)
                water_c.add(value_c);
    return {10 * std::floor(std::min(10.0, water_c.min) / 10 + 1e-6),
            10 * std::ceil(std::max(60.0, water_c.max) / 10 - 1e-6)};
}

QColor StorePainter::colourAt(double water_c) const {
    const double last = kWaterColours.size() - 1;
    const double place = last * std::fmin(1, std::fmax(0, (water_c - scale_c.min) / (scale_c.max - scale_c.min)));
    const auto stop = static_cast<std::size_t>(std::min(last - 1, place));
    return mixed(kWaterColours[stop], kWaterColours[stop + 1], place - static_cast<double>(stop));
}

void StorePainter::paintVessel(const QRectF& area, const std::vector<Band>& bands) const {
    const Colours& colours = theme.colours();
    const double radius = std::min(20.0, area.height() / 2);
    painter.setPen(QPen(mixed(colours.muted, colours.surface, 0.3), 1.4));
    painter.setBrush(colours.window);
    painter.drawRoundedRect(area, radius, radius);

    const QRectF water = waterIn(area);
    QPainterPath inside;
    inside.addRoundedRect(water, radius - kJacket_px, radius - kJacket_px);
    for (const Band& band : bands) { // Each reaches to the top and is covered by the next, which leaves no seams.
        QPainterPath slice;
        slice.addRect(sliceOf(water, band.bottom, 1.1).adjusted(-1, 0, 1, 0));
        painter.fillPath(band.bottom > 0 ? inside.intersected(slice) : inside, colourAt(band.water_c));
    }
    for (const Band& band : bands) {
        const QColor ink = qGray(colourAt(band.water_c).rgb()) < 135 ? QColor(Qt::white) : QColor(kDarkInk);
        drawLine(painter, sliceOf(water, band.bottom, band.top), Qt::AlignCenter, band.text,
                 {bands.size() > 2 ? 11 : 12, ink, QFont::Medium});
    }
}

void StorePainter::paintTank(const QRectF& area, const Scenario& scenario, const PlantState& state) const {
    constexpr double kLine_px = 14;
    std::vector<Band> bands;
    const auto layers = static_cast<double>(state.layers_c.size());
    const auto named_every = static_cast<std::size_t>(std::ceil(layers * kLine_px / waterIn(area).height()));
    for (std::size_t layer = 0; layer < state.layers_c.size(); ++layer)
        bands.push_back({static_cast<double>(layer) / layers, static_cast<double>(layer + 1) / layers,
                         state.layers_c[layer],
                         layer % named_every == named_every / 2 ? degreesText(state.layers_c[layer]) : QString()});
    if (const std::optional<double> mean_c = state[Channel::TankMean]; mean_c && bands.empty()) {
        // The lumped models record no profile: only the outlet is known apart from the mean.
        const double outlet_c = state[Channel::HotWaterOutlet].value_or(*mean_c);
        if (scenario.tank.model == TankModel::Mixed)
            bands = {{0, 1, *mean_c, degreesText(*mean_c)}};
        else
            bands = {{0, 0.82, *mean_c, "Mean " + degreesText(*mean_c)},
                     {0.82, 1, outlet_c, "Outlet " + degreesText(outlet_c)}};
    }
    paintVessel(area, bands);
    if (scenario.tank.model == TankModel::Stratified)
        paintFittings(waterIn(area), scenario);
    else if (scenario.tank.charging == Charging::Coil)
        paintCoil(sliceOf(waterIn(area), 0, 0.34), Qt::LeftEdge);
}

void StorePainter::paintFittings(const QRectF& water, const Scenario& scenario) const {
    const TankParams& tank = scenario.tank;
    const bool is_combined = tank.layout == Layout::Combined;
    for (const ZoneHeights& zone :
         is_combined ? std::vector{tank.upper_zone, tank.lower_zone} : std::vector{tank.zone}) {
        if (tank.charging == Charging::Coil)
            paintCoil(sliceOf(water, zone.bottom, zone.top), Qt::LeftEdge);
        painter.setPen(QPen(theme.colours().surface, 1.5));
        painter.setBrush(theme.colours().text);
        painter.drawEllipse(QPointF(water.right() + 2, water.bottom() - zone.sensor * water.height()), 4, 4);
    }
    if (scenario.solar_thermal.area_m2 > 0)
        paintCoil(sliceOf(water, 0, scenario.solar_thermal.coil_top), Qt::RightEdge);
    if (is_combined) {
        const double y = water.bottom() - water.height() * (tank.lower_zone.top + tank.upper_zone.bottom) / 2;
        painter.setPen(QPen(withAlpha(kDarkInk, 170), 1.2, Qt::DashLine));
        painter.drawLine(QLineF(water.left(), y, water.left() + 24, y));
        painter.drawLine(QLineF(water.right() - 24, y, water.right(), y));
    }
}

void StorePainter::paintCoil(const QRectF& area, Qt::Edge wall) const {
    const double wall_x = wall == Qt::LeftEdge ? area.left() : area.right();
    const double inwards = wall == Qt::LeftEdge ? 1 : -1;
    const double height = std::max(6.0, area.height() - 18);
    const int strokes = 2 * std::max(1, qRound(height / 11));
    const double top = area.center().y() - height / 2;
    QPolygonF coil({{wall_x, top}});
    for (int stroke = 0; stroke <= strokes; ++stroke)
        coil << QPointF(wall_x + inwards * (stroke % 2 == 0 ? 22 : 7), top + height * stroke / strokes);
    coil << QPointF(wall_x, top + height);
    painter.setPen(QPen(withAlpha(kDarkInk, 150), 1.6, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
    painter.drawPolyline(coil);
}

void StorePainter::paintHeatingStore(const QRectF& area, const PlantState& state) const {
    std::vector<Band> bands;
    if (const std::optional<double> water_c = state[Channel::HeatingWater])
        bands.push_back({0, 1, *water_c, degreesText(*water_c)});
    paintVessel(area, bands);
}

void StorePainter::paintScale(const QRectF& area, const PlantState& state) const {
    const Colours& colours = theme.colours();
    drawLine(painter, {area.left(), area.top(), area.width(), 16}, Qt::AlignCenter,
             labelFor("Water", Quantity::Temperature_c), {11, colours.text, QFont::DemiBold});
    const QRectF bar(area.center().x() - 5, area.top() + 28, 10, area.height() - 28);
    const double span_k = scale_c.max - scale_c.min;
    QLinearGradient gradient(bar.bottomLeft(), bar.topLeft());
    for (std::size_t stop = 0; stop < kWaterColours.size(); ++stop)
        gradient.setColorAt(static_cast<double>(stop) / (kWaterColours.size() - 1), kWaterColours[stop]);
    painter.setPen(Qt::NoPen);
    painter.setBrush(gradient);
    painter.drawRoundedRect(bar, 3, 3);

    const auto y_of = [&](double water_c) { return bar.bottom() - bar.height() * (water_c - scale_c.min) / span_k; };
    const ShownUnit degrees = unitFor(Quantity::Temperature_c);
    const double step = 10 * std::ceil(degrees.scale * span_k / 100);
    const double first = step * std::ceil(degrees.shown(scale_c.min) / step);
    for (int tick = 0; first + tick * step <= degrees.shown(scale_c.max); ++tick) {
        const double water = first + tick * step;
        drawLine(painter, {bar.right() + 5, y_of(degrees.stored(water)) - 8, 32, 16}, Qt::AlignLeft,
                 QString::number(water), {11, colours.muted});
    }
    double free_y = 0;
    for (const auto& [channel, name] : {std::pair{Channel::OffThreshold, "off"}, {Channel::OnThreshold, "on"}}) {
        const double threshold_c = state[channel].value_or(kMissing);
        if (state.is_whole_run || !scale_c.contains(threshold_c))
            continue;
        const double y = y_of(threshold_c);
        painter.setPen(QPen(colours.text, 1.4));
        painter.drawLine(QLineF(bar.left() - 4, y, bar.right(), y));
        free_y = std::max(y, free_y) + 12;
        drawLine(painter, {bar.left() - 37, free_y - 20, 30, 16}, Qt::AlignRight, name, {11, colours.text});
    }
}

} // namespace thermocline::ui
