#include "ui/studies/parts/study_chart.h"

#include "ui/common/qt_text.h"

#include <QAreaSeries>
#include <QBarCategoryAxis>
#include <QLegendMarker>
#include <QLineSeries>
#include <QMouseEvent>
#include <QScatterSeries>
#include <QToolTip>

#include <algorithm>
#include <cmath>

namespace thermocline::ui {

StudyChart::StudyChart(const Theme& theme) : ChartWidget(theme), m_look(theme) {
    setMouseTracking(true);
    setViewportUpdateMode(FullViewportUpdate);
}

void StudyChart::begin(const QString& placeholder) {
    m_marks.clear();
    m_scale_ends.clear();
    m_frame = nullptr;
    m_placeholder = placeholder;
    restart("Chart of the study");
    setHeading({});
    setMinimumHeight(heightForCategories_px(0));
    chart()->setMargins({8, 2, 16, 2});
    viewport()->update();
}

void StudyChart::setHeading(const QString& heading) {
    chart()->setTitle(heading.toHtmlEscaped());
    chart()->setTitleBrush(m_look.colours().text);
}

void StudyChart::addCategoryAxis(Qt::Alignment side, const QString& title, const QStringList& labels, Labels kind) {
    auto* axis = new QBarCategoryAxis;
    for (const QString& label : labels)
        axis->append(label.toHtmlEscaped());
    addAxis(axis, side, title);
    axis->setGridLineVisible(false);
    if (kind == Labels::Numbers)
        return;
    constexpr int kLegendAndTitle_px = 24;
    const QFontMetrics metrics(Theme::font(11));
    int widest_px = 0;
    for (const QString& label : labels)
        widest_px = std::max(widest_px, metrics.horizontalAdvance(label));
    if (side == Qt::AlignLeft) {
        setMinimumHeight(minimumHeight() - heightForCategories_px(0) + heightForCategories_px(labels.size()) +
                         kLegendAndTitle_px);
    } else if (widest_px * labels.size() > width() / 2) {
        axis->setLabelsAngle(-90);
        setMinimumHeight(minimumHeight() + widest_px);
    }
}

void StudyChart::addAxisOver(Qt::Alignment side, const QString& title, const std::vector<double>& values) {
    const double low = values.empty() ? 0 : std::ranges::min(values);
    const double high = values.empty() ? 1 : std::ranges::max(values);
    const double spare = std::max({0.02 * (high - low), 1e-4 * std::abs(high), 1e-3});
    addValueAxis(side, title, low >= 0 ? std::max(0.0, low - spare) : low - spare, high + spare);
}

void StudyChart::addNamed(QAbstractSeries* series, const QString& name) {
    series->setName(name.toHtmlEscaped());
    addSeries(series);
    for (QLegendMarker* marker : chart()->legend()->markers(series))
        marker->setVisible(!name.isEmpty());
}

void StudyChart::addLine(const QList<QPointF>& points, const QColor& colour, const QString& name) {
    auto* line = new QLineSeries;
    line->replace(points);
    line->setPen(QPen(colour, 2));
    addNamed(line, name);
}

void StudyChart::addBand(const QList<QPointF>& lower, const QList<QPointF>& upper, const QColor& colour,
                         const QString& name) {
    auto* band = new QAreaSeries;
    band->setLowerSeries(new QLineSeries(band));
    band->setUpperSeries(new QLineSeries(band));
    band->lowerSeries()->replace(lower);
    band->upperSeries()->replace(upper);
    band->setPen(QPen(Qt::transparent, 0));
    band->setBrush(colour);
    addNamed(band, name);
}

void StudyChart::addKey(const QString& name, const QColor& colour) {
    auto* key = new QScatterSeries;
    key->setBrush(colour);
    key->setPen(QPen(colour));
    addNamed(key, name);
}

void StudyChart::setMarks(std::vector<ChartMark> marks) {
    m_marks = std::move(marks);
    addNamed(m_frame = new QScatterSeries, {});
}

void StudyChart::showColourScale(const QString& least, const QString& greatest) {
    m_scale_ends = QStringList{least, greatest};
    const QFontMetrics metrics(Theme::font(11));
    chart()->setMargins(
        {8, 2, 40 + std::max(metrics.horizontalAdvance(least), metrics.horizontalAdvance(greatest)), 2});
}

void StudyChart::setChosenRow(std::optional<std::size_t> row) {
    m_chosen_row = row;
    viewport()->update();
}

QRectF StudyChart::outlineOf(const ChartMark& mark) const {
    const QRectF outline(chart()->mapToPosition(mark.place.topLeft(), m_frame),
                         chart()->mapToPosition(mark.place.bottomRight(), m_frame));
    const double radius = mark.row ? 4.5 : 2;
    return mark.place.isNull() ? outline.adjusted(-radius, -radius, radius, radius) : outline.normalized();
}

void StudyChart::drawMark(QPainter& painter, const ChartMark& mark) const {
    const QRectF outline = outlineOf(mark);
    const bool is_chosen = mark.row && mark.row == m_chosen_row;
    painter.setBrush(mark.colour);
    painter.setPen(is_chosen ? QPen(m_look.colours().text, 2) : QPen(Qt::NoPen));
    if (mark.place.isNull()) {
        painter.drawEllipse(is_chosen ? outline.adjusted(-2, -2, 2, 2) : outline);
        const double label_px = painter.fontMetrics().horizontalAdvance(mark.label) + 12;
        const bool fits_right = outline.right() + label_px < chart()->plotArea().right();
        painter.setPen(m_look.colours().text);
        painter.drawText(
            QRectF(fits_right ? outline.right() : outline.left() - label_px, outline.center().y() - 9, label_px, 18),
            Qt::AlignCenter, mark.label);
        return;
    }
    const double gap = std::min(outline.width(), outline.height()) > 6 ? 0.5 : 0;
    painter.drawRect(outline.adjusted(gap, gap, -gap, -gap));
    if (outline.height() >= 13 && painter.fontMetrics().horizontalAdvance(mark.label) + 4 < outline.width()) {
        painter.setPen(qGray(mark.colour.rgb()) > 125 ? Qt::black : Qt::white);
        painter.drawText(outline, Qt::AlignCenter, mark.label);
    }
}

void StudyChart::drawColourScale(QPainter& painter) const {
    const QRectF plot = chart()->plotArea();
    const QRectF bar(plot.right() + 14, plot.top(), 12, plot.height());
    QLinearGradient gradient(bar.bottomLeft(), bar.topLeft());
    for (int stop = 0; stop <= 10; ++stop)
        gradient.setColorAt(stop / 10.0, m_look.coldToHot(stop / 10.0));
    painter.fillRect(bar, gradient);
    painter.setPen(m_look.colours().muted);
    const QRectF labels(bar.right() + 5, bar.top(), 200, bar.height());
    painter.drawText(labels, Qt::AlignBottom, m_scale_ends.front());
    painter.drawText(labels, Qt::AlignTop, m_scale_ends.back());
}

void StudyChart::drawForeground(QPainter* painter, const QRectF& /*exposed*/) {
    painter->save();
    painter->setFont(Theme::font(chart()->axes().isEmpty() ? 13 : 11));
    painter->setPen(m_look.colours().muted);
    if (chart()->axes().isEmpty())
        painter->drawText(sceneRect().adjusted(40, 0, -40, 0), Qt::AlignCenter | Qt::TextWordWrap, m_placeholder);
    for (const ChartMark& mark : m_marks)
        drawMark(*painter, mark);
    if (!m_scale_ends.isEmpty())
        drawColourScale(*painter);
    painter->restore();
}

const ChartMark* StudyChart::markAt(QPoint position) const {
    const QPointF point = mapToScene(position);
    const ChartMark* nearest = nullptr;
    double reach_px = 12;
    for (const ChartMark& mark : m_marks) {
        const QRectF outline = outlineOf(mark);
        if (!mark.place.isNull() && outline.contains(point))
            return &mark;
        const double distance_px = QLineF(outline.center(), point).length();
        if (mark.place.isNull() && mark.row && distance_px <= reach_px) {
            nearest = &mark;
            reach_px = distance_px;
        }
    }
    return nearest;
}

void StudyChart::mouseMoveEvent(QMouseEvent* event) {
    const ChartMark* mark = markAt(event->pos());
    viewport()->setCursor(mark != nullptr && mark->row ? Qt::PointingHandCursor : Qt::ArrowCursor);
    QToolTip::showText(event->globalPosition().toPoint(), mark != nullptr ? plainToolTip(mark->tip) : QString(), this);
}

void StudyChart::mousePressEvent(QMouseEvent* event) {
    const ChartMark* mark = markAt(event->pos());
    if (event->button() == Qt::LeftButton && mark != nullptr && mark->row && on_chosen)
        on_chosen(*mark->row);
}

} // namespace thermocline::ui
