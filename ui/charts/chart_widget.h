#pragma once

#include "ui/common/picture.h"
#include "ui/theme/theme.h"

#include <QChartView>

class QAbstractAxis;
class QAreaSeries;
class QValueAxis;

namespace thermocline::ui {

/// A Qt Charts chart in the theme's look.
class ChartWidget : public QChartView {
public:
    explicit ChartWidget(const Theme& theme);

    /// Removes every series and axis, and takes up the theme's colours.
    void restart(const QString& title);
    /// The chart owns the axis.
    void addAxis(QAbstractAxis* axis, Qt::Alignment side, const QString& title);
    /// Adds an axis with round ticks that covers `low` to `high`; about `ticks` of them, if that is given.
    void addValueAxis(Qt::Alignment side, const QString& title, double low, double high, int ticks = 0);
    /// Puts the series on the first axis of each direction; the chart owns it.
    void addSeries(QAbstractSeries* series);
    void addLine(const QString& name, const QList<QPointF>& points, Hue hue, Qt::PenStyle style = Qt::SolidLine);
    /// Tints the area under a line. With no name it is left out of the legend.
    QAreaSeries* addShading(const QList<QPointF>& points, Hue hue, const QString& name = {});
    /// A quiet line above the chart, until the next restart().
    void setCaption(const QString& text);
    [[nodiscard]] const Theme& theme() const { return m_theme; }

private:
    const Theme& m_theme;
};

/// A chart that is any lower leaves out the names on its upright axis that would touch.
constexpr int heightForCategories_px(qsizetype categories) {
    return std::max(140, 64 + 18 * static_cast<int>(categories));
}

/// The charts one above the other, as they are on the screen.
Picture pictureOf(const std::vector<ChartWidget*>& charts);
/// Charts that are on no screen, one above the other, each filled by its function when the picture is painted.
Picture chartPicture(QSize size, const Theme& theme, std::vector<std::function<void(ChartWidget&)>> charts);

} // namespace thermocline::ui
