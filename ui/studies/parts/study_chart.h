#pragma once

#include "ui/charts/chart_widget.h"

class QScatterSeries;

namespace thermocline::ui {

/// A box or, if its two corners coincide, a dot. Categories lie at 0, 1, 2 and so on.
struct ChartMark {
    QRectF place; ///< in the axes' units
    QColor colour;
    QString tip{};
    std::optional<std::size_t> row{}; ///< what a click on it chooses
    QString label{};                  ///< written beside a dot, or in a box that has room
};

/// A chart with marks that can be pointed at and clicked: dots, bars and the cells of a heat map.
class StudyChart : public ChartWidget {
public:
    explicit StudyChart(const Theme& theme);

    /// Empties it. Until it has axes, it shows `placeholder`.
    void begin(const QString& placeholder);
    void setHeading(const QString& heading);
    /// The labels must differ. Names are all shown, which may raise its least height; numbers may be thinned out.
    enum class Labels { Names, Numbers };
    void addCategoryAxis(Qt::Alignment side, const QString& title, const QStringList& labels,
                         Labels kind = Labels::Names);
    /// Covers the values with a little to spare.
    void addAxisOver(Qt::Alignment side, const QString& title, const std::vector<double>& values);

    /// These follow both axes. What has a name is in the legend.
    void addLine(const QList<QPointF>& points, const QColor& colour, const QString& name = {});
    void addBand(const QList<QPointF>& lower, const QList<QPointF>& upper, const QColor& colour, const QString& name);
    void addKey(const QString& name, const QColor& colour);
    void setMarks(std::vector<ChartMark> marks);
    /// Explains Theme::coldToHot() at the side.
    void showColourScale(const QString& least, const QString& greatest);
    void setChosenRow(std::optional<std::size_t> row);

    std::function<void(std::size_t row)> on_chosen;

protected:
    void drawForeground(QPainter* painter, const QRectF& exposed) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    void addNamed(QAbstractSeries* series, const QString& name);
    [[nodiscard]] QRectF outlineOf(const ChartMark& mark) const;
    [[nodiscard]] const ChartMark* markAt(QPoint position) const;
    void drawMark(QPainter& painter, const ChartMark& mark) const;
    void drawColourScale(QPainter& painter) const;

    const Theme& m_look;
    QString m_placeholder;
    QScatterSeries* m_frame = nullptr; ///< empty; it maps the axes' units to pixels
    std::vector<ChartMark> m_marks;
    QStringList m_scale_ends;
    std::optional<std::size_t> m_chosen_row;
};

} // namespace thermocline::ui
