#include "ui/carpet/carpet_plot.h"

#include "core/results/span_sums.h"
#include "ui/common/qt_text.h"
#include "ui/plots/column_index.h"
#include "ui/plots/panel_choice.h"
#include "ui/plots/time_ticks.h"

#include <qcustomplot.h>

#include <algorithm>
#include <cmath>

namespace thermocline::ui {
namespace {

/// Lightness rises evenly from dark blue to yellow, so it reads in grey and with any colour vision.
QCPColorGradient carpetGradient() {
    QCPColorGradient gradient;
    gradient.setColorStops({{0, 0x23204F}, {0.25, 0x33558F}, {0.5, 0x21908D}, {0.75, 0x6CC85F}, {1, 0xFAE632}});
    gradient.setNanHandling(QCPColorGradient::nhTransparent);
    return gradient;
}

QSharedPointer<QCPAxisTickerText> textTicker(const QMap<double, QString>& ticks) {
    auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    ticker->setTicks(ticks);
    return ticker;
}

} // namespace

CarpetPlot::CarpetPlot(const Theme& theme)
    : m_theme(theme), m_plot(new QCustomPlot(this)), m_map(new QCPColorMap(m_plot->xAxis, m_plot->yAxis)),
      m_scale(new QCPColorScale(m_plot)), m_mark(new QCPItemRect(m_plot)) {
    setMinimumSize(420, 180);
    m_plot->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_plot->setFocusPolicy(Qt::NoFocus);
    m_plot->setLocale(QLocale::c());
    m_plot->plotLayout()->setMargins({6, 0, 10, 0});
    m_plot->plotLayout()->addElement(0, 1, m_scale);
    auto* margins = new QCPMarginGroup(m_plot);
    m_plot->axisRect()->setMarginGroup(QCP::msTop | QCP::msBottom, margins);
    m_scale->setMarginGroup(QCP::msTop | QCP::msBottom, margins);
    m_scale->setBarWidth(14);
    m_map->setColorScale(m_scale);
    m_map->setGradient(carpetGradient());
    m_map->setInterpolate(false);
    m_mark->setLayer("overlay");
    m_mark->setAntialiased(false);
    m_mark->setPen(QPen(QColor(0xFF4D6A), 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    m_mark->setVisible(false);

    QMap<double, QString> hours;
    for (int hour = 0; hour <= kHoursPerDay; hour += 3)
        hours.insert(hour, QString::asprintf("%02d:00", hour));
    m_plot->yAxis->setTicker(textTicker(hours));
    m_plot->yAxis->setRange(0, kHoursPerDay);
    m_plot->yAxis->setLabel("Time of day (standard time)");
    // The window may have moved to another screen.
    connect(m_plot, &QCustomPlot::beforeReplot, this,
            [this] { m_plot->setBufferDevicePixelRatio(devicePixelRatioF()); });
}

void CarpetPlot::applyTheme() {
    const Colours& colours = m_theme.colours();
    m_plot->setBackground(colours.surface);
    m_plot->axisRect()->setBackground(colours.window);
    for (QCPAxis* axis : m_plot->axisRect()->axes() + m_scale->axis()->axisRect()->axes()) {
        axis->grid()->setVisible(false);
        axis->setBasePen(QPen(colours.border, 0));
        axis->setTickPen(QPen(colours.muted, 0));
        axis->setTickLength(0, 3);
        axis->setSubTicks(false);
        axis->setTickLabelFont(Theme::font(11));
        axis->setTickLabelColor(colours.muted);
        axis->setLabelFont(Theme::font(12, QFont::DemiBold));
        axis->setLabelColor(colours.text);
    }
}

void CarpetPlot::setGrid(CarpetGrid grid, const QString& title) {
    m_grid = grid.days() < 2 ? CarpetGrid() : std::move(grid);
    const int days = m_grid.days();
    m_map->setVisible(days > 0);
    m_map->data()->setSize(days, kHoursPerDay);
    m_map->data()->setRange({0.5, days - 0.5}, {0.5, kHoursPerDay - 0.5});
    RowStats values;
    for (int hour = 0; hour < days * kHoursPerDay; ++hour) {
        m_map->data()->setCell(hour / kHoursPerDay, hour % kHoursPerDay, m_grid.meanOf(hour));
        values.add(m_grid.meanOf(hour));
    }
    const double low = values.count > 0 ? values.min : 0;
    m_map->setDataRange({low, values.max - low > 1e-4 ? values.max : low + 1});
    m_scale->setLabel(title);
    m_plot->xAxis->setRange(0, std::max(days, 1));
    applyTheme();
    labelDays();
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

void CarpetPlot::setColumn(const Result& result, const Column& column) {
    const ShownUnit unit = shownUnitOf(specOf(column.channel).panel, result.scenario, kHour_s);
    const double row_s = rowLength_s(result.series);
    const QString how = row_s > kHour_s           ? QString(", from rows of %1 h").arg(row_s / kHour_s, 0, 'g', 4)
                        : ratioOf(column.channel) ? QString(", from each hour's totals")
                                                  : QString(", hourly mean");
    setGrid({result, column, unit}, labelWithUnit(column.label(), unit.name) + how);
}

void CarpetPlot::labelDays() {
    constexpr double kLabel_px = 56;
    constexpr double kMargins_px = 170;
    const Period shown{m_grid.startOf_local_s(0), m_grid.startOf_local_s(m_grid.days() * kHoursPerDay) - 1};
    const double gap_s = std::max(kDay_s, kLabel_px * shown.duration_s() / std::max(kLabel_px, width() - kMargins_px));
    const QMap<double, QString> ticks = timeTicks(shown, gap_s);
    const double shift = gap_s < 14 * kDay_s ? 0.5 : 0; // A day's name stands under its middle.
    QMap<double, QString> by_day;
    for (auto tick = ticks.begin(); tick != ticks.end(); ++tick)
        by_day.insert((tick.key() - shown.start_local_s) / kDay_s + shift, tick.value());
    m_plot->xAxis->setTicker(textTicker(by_day));
}

void CarpetPlot::markHour(std::optional<int> hour) {
    m_mark->setVisible(hour && m_grid.days() > 0);
    const int day = hour.value_or(0) / kHoursPerDay;
    const int hour_of_day = hour.value_or(0) % kHoursPerDay;
    const double least_days = 3.0 * m_grid.days() / width(); // so that the cell shows inside its frame
    const double reach = std::max(0.5, least_days);
    m_mark->topLeft->setCoords(day + 0.5 - reach, hour_of_day + 1);
    m_mark->bottomRight->setCoords(day + 0.5 + reach, hour_of_day);
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

std::optional<int> CarpetPlot::hourAt(QPointF position) const {
    const double day = std::floor(m_plot->xAxis->pixelToCoord(position.x()));
    const double hour = std::floor(m_plot->yAxis->pixelToCoord(position.y()));
    if (day >= 0 && day < m_grid.days() && hour >= 0 && hour < kHoursPerDay)
        return static_cast<int>(day * kHoursPerDay + hour);
    return {};
}

Picture CarpetPlot::picture() const {
    return {size(), [this](QPaintDevice& device) {
                QCPPainter painter(&device);
                painter.setMode(QCPPainter::pmVectorized);
                painter.setMode(QCPPainter::pmNonCosmetic);
                m_mark->layer()->setVisible(false);
                m_plot->toPainter(&painter, width(), height());
                m_mark->layer()->setVisible(true);
            }};
}

void CarpetPlot::resizeEvent(QResizeEvent* /*event*/) {
    labelDays();
    m_plot->resize(size());
}

} // namespace thermocline::ui
