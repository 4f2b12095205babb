#include "ui/import/preview_plot.h"

#include "core/base/units.h"
#include "ui/charts/chart_widget.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"
#include "ui/plots/time_ticks.h"

#include <QCategoryAxis>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineSeries>

#include <algorithm>
#include <cmath>
#include <utility>

namespace thermocline::ui {
namespace {

QString quantityLabel(Measurand quantity) {
    constexpr auto kLabels =
        std::to_array<const char*>({"Temperature", "Global horizontal", "Direct normal", "Diffuse horizontal",
                                    "Direct horizontal", "Wind speed", "Price", "Power", "Water flow"});
    return kLabels.at(static_cast<std::size_t>(quantity));
}

ShownUnit previewUnitOf(Measurand quantity) {
    const ShownUnit unit = unitFor(quantity == Measurand::Temperature ? Quantity::Temperature_c
                                   : quantity == Measurand::WindSpeed ? Quantity::Speed_m_s
                                   : quantity == Measurand::WaterFlow ? Quantity::Flow_kg_s
                                                                      : Quantity::Unitless);
    return unit.converts() ? unit : ShownUnit{std::string(unitOf(quantity))};
}

/// The least and the greatest value of each slice of time, as one line for each stretch between gaps.
class Outline {
public:
    explicit Outline(Period span) : m_slice_s(span.duration_s() / 500) {}

    void add(double time_s, double value, bool follows_gap) {
        if (lines.empty() || (follows_gap && time_s - m_before_s > m_slice_s))
            lines.emplace_back();
        m_before_s = time_s;
        QList<QPointF>& line = lines.back();
        if (line.empty() || time_s >= m_slice_end_s) {
            m_slice_end_s = time_s + m_slice_s;
            line << QPointF(time_s, value) << QPointF(time_s, value);
        }
        // In the order in which they came, so that a step is drawn as one.
        QPointF& first = line[line.size() - 2];
        QPointF& second = line.last();
        const double least = std::min({first.y(), second.y(), value});
        const double greatest = std::max({first.y(), second.y(), value});
        const bool ends_low = value - least < greatest - value;
        first.setY(ends_low ? greatest : least);
        second.setY(ends_low ? least : greatest);
    }

    std::vector<QList<QPointF>> lines;

private:
    double m_slice_s;
    double m_slice_end_s = -kNever_s;
    double m_before_s = -kNever_s;
};

/// What a run would use.
std::vector<QList<QPointF>> outlineOf(const Track& track, Period span) {
    Outline outline(span);
    bool follows_gap = false;
    for (double time_s = span.start_local_s; time_s < span.end_local_s;) {
        if (const Period* gap = track.longGapIn({time_s, time_s + 1})) {
            time_s = gap->end_local_s;
            follows_gap = true;
            continue;
        }
        const Signal::Piece piece = track.pieceAt(time_s);
        const Period* gap = track.longGapIn({time_s, piece.end_local_s});
        const double end_s = std::min(gap != nullptr ? gap->start_local_s : piece.end_local_s, span.end_local_s);
        outline.add(time_s, piece.value, std::exchange(follows_gap, false));
        outline.add(end_s, piece.value + piece.slope_per_s * (end_s - time_s), false);
        time_s = end_s;
    }
    return outline.lines;
}

std::vector<QList<QPointF>> outlineOf(const ImportedData& data, const ImportedColumn& column, Period span) {
    if (&column == data.columns.data())
        return outlineOf(*data.main_track, span);
    Outline outline(span);
    double before_s = -kNever_s;
    for (std::size_t row = 0; row < data.times_s.size() && data.times_s[row] <= span.end_local_s; ++row)
        if (const double time_s = data.times_s[row]; !std::isnan(column.values[row]))
            outline.add(time_s, column.values[row], time_s - std::exchange(before_s, time_s) > 1.5 * data.step_s);
    return outline.lines;
}

QString figuresOfColumn(const ImportedData& data, const ImportedColumn& column) {
    const auto number = [](double value) {
        return QString::number(value, std::abs(value) < 1000 ? 'g' : 'f', std::abs(value) < 1000 ? 3 : 0);
    };
    const QString source = QString("From “%1” in %2: ").arg(qtText(column.heading).left(60), qtText(column.unit));
    const QString missing = QString("; %1 missing.").arg(column.written.missing);
    const Track& track = *data.main_track;
    if (column.quantity == Measurand::Power)
        return source +
               QString("%1 kWh in all, mean %2 W, peak %3 W")
                   .arg(QString::number(column.written.integral / kKilowattHour_j, 'f', 2), number(track.mean()),
                        number(track.greatest())) +
               missing;
    const ShownUnit volume = unitFor(Quantity::Volume_l);
    if (column.quantity == Measurand::WaterFlow)
        return source +
               QString("%1 %4 in all, %2 a day, peak %3 %4/min")
                   .arg(QString::number(volume.shown(column.written.integral), 'f', 0),
                        number(volume.shown(track.mean() * kDay_s)), number(volume.shown(track.greatest() * kMinute_s)),
                        qtText(volume.name)) +
               missing;
    const ShownUnit unit = previewUnitOf(column.quantity);
    return source +
           QString("mean %1, least %2, greatest %3 %4")
               .arg(number(unit.shown(column.written.mean)), number(unit.shown(column.written.min)),
                    number(unit.shown(column.written.max)), qtText(unit.name)) +
           missing;
}

} // namespace

PreviewPlot::PreviewPlot(const Theme& theme)
    : m_theme(theme), m_column(new QComboBox), m_span(new QComboBox), m_chart(new ChartWidget(theme)),
      m_figures(plainLabel({}, "muted")) {
    m_column->setAccessibleName("Plotted column");
    m_column->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_span->setAccessibleName("Plotted span");
    m_span->addItems({"Whole file", "First week"});
    m_figures->setObjectName("previewFigures");
    m_figures->setWordWrap(true);
    m_chart->chart()->legend()->hide();
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_column, 0, 0);
    layout->addWidget(m_span, 0, 1);
    layout->addWidget(m_chart, 1, 0, 1, 3);
    layout->addWidget(m_figures, 2, 0, 1, 3);
    layout->setColumnStretch(2, 1);
    layout->setRowStretch(1, 1);
    connect(m_column, &QComboBox::activated, this, &PreviewPlot::draw);
    connect(m_span, &QComboBox::activated, this, &PreviewPlot::draw);
    showData(nullptr);
}

void PreviewPlot::showData(std::shared_ptr<const ImportedData> data) {
    m_data = std::move(data);
    const QString shown = m_column->currentText();
    m_column->clear();
    for (std::size_t i = 0; m_data && i < m_data->columns.size(); ++i)
        m_column->addItem(quantityLabel(m_data->columns[i].quantity));
    m_column->setCurrentIndex(std::max(m_column->findText(shown), 0));
    m_column->setVisible(m_data != nullptr);
    m_span->setVisible(m_data != nullptr);
    draw();
}

void PreviewPlot::draw() {
    m_chart->restart("Preview");
    m_figures->clear();
    if (!m_data)
        return;
    const ImportedColumn& column = m_data->columns.at(static_cast<std::size_t>(m_column->currentIndex()));
    m_figures->setText(figuresOfColumn(*m_data, column));
    Period span = m_data->main_track->extent();
    if (m_span->currentIndex() == 1)
        span.end_local_s = std::min(span.end_local_s, span.start_local_s + 7 * kDay_s);

    auto* time_axis = new QCategoryAxis;
    time_axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    time_axis->setRange(span.start_local_s, span.end_local_s);
    time_axis->setStartValue(span.start_local_s - 1);
    const QMap<double, QString> ticks =
        timeTicks({span.start_local_s, span.end_local_s - span.duration_s() / 40}, span.duration_s() / 8);
    for (const auto [local_s, tick] : ticks.asKeyValueRange()) {
        QString label = m_data->is_typical_year && tick.size() == 8 && tick.front().isLetter() ? tick.left(3) : tick;
        while (time_axis->categoriesLabels().contains(label))
            label += QChar(0x200B); // the axis drops a label that it already has
        time_axis->append(label, local_s);
    }
    m_chart->addAxis(time_axis, Qt::AlignBottom, m_data->is_typical_year ? "Typical year" : "Date");

    const ShownUnit unit = previewUnitOf(column.quantity);
    std::vector<QList<QPointF>> lines = outlineOf(*m_data, column, span);
    double low = kNever_s;
    double high = -kNever_s;
    for (QList<QPointF>& line : lines) {
        for (QPointF& point : line)
            point.setY(unit.shown(point.y()));
        low = std::min(low, std::ranges::min(line, {}, &QPointF::y).y());
        high = std::max(high, std::ranges::max(line, {}, &QPointF::y).y());
    }
    m_chart->addValueAxis(Qt::AlignLeft, labelWithUnit(quantityLabel(column.quantity).toStdString(), unit.name),
                          lines.empty() ? 0 : low, high);
    for (const QList<QPointF>& line : lines) {
        auto* series = new QLineSeries;
        series->replace(line);
        series->setPen(QPen(m_theme.colours().accent, 1));
        series->setPointsVisible(line.size() == 2);
        m_chart->addSeries(series);
    }
}

} // namespace thermocline::ui
