#pragma once

#include "ui/plots/curve_source.h"
#include "ui/theme/theme.h"

#include <QMap>
#include <QRect>

#include <set>

class QCPAxisRect;
class QCPGraph;
class QCustomPlot;
class QPainter;

namespace thermocline::ui {

/// What one frame of the timeline draws.
struct TimelineFrame {
    CurveSource* source = nullptr;
    CurveSource* faint_source = nullptr;    ///< drawn where `source` has yet to reach; may be null
    CurveSource* baseline_source = nullptr; ///< may be null
    double baseline_shift_s = 0;            ///< how much later than `source` it starts
    QString log_name{};                     ///< set if the baseline is what was measured
    TimeSpan span;
    Detail detail = Detail::Rows;
    QMap<double, QString> ticks; ///< by time_s
    std::set<Channel> hidden_channels;
    bool shows_plans = false; ///< the run has some, and they are wide enough to see
};

/// One of the timeline's stacked plots. The line above it is its title, its legend and its read-out.
class TimelinePanel {
public:
    /// Adds a row to the plot, which owns all that the panel makes. Each value stands for `value_span_s`.
    TimelinePanel(QCustomPlot& plot, const PanelSpec& spec, const Result& result, double value_span_s,
                  const Theme& theme, int width_px);

    /// What such a panel takes with its legend, where an ordinary one's plot is `plot_px` high.
    static int heightFor_px(int plot_px, const PanelSpec& spec, const Result& result, int width_px);
    [[nodiscard]] int legendHeight_px() const;
    /// Its share of the height, against 1 for most panels.
    [[nodiscard]] double weight() const { return m_weight; }
    /// `height_px` leaves out the legend.
    void draw(const TimelineFrame& frame, int height_px);
    void paintLegend(QPainter& painter, const TimelineFrame& frame, std::optional<double> cursor_s) const;
    /// Dashed, over what then happened.
    void paintPlan(QPainter& painter, const TimelineFrame& frame, const Plan& plan) const;
    /// At the right end of the legend. False if the panel has no room for it, or nothing of the plan.
    bool paintPlanEntry(QPainter& painter, const Plan& plan, const QString& label) const;
    [[nodiscard]] std::optional<Channel> legendEntryAt(QPoint position) const;
    [[nodiscard]] QRect area() const;

private:
    struct Trace {
        std::size_t column;
        QColor colour;
        QCPGraph* line;
        QCPGraph* faint_line;
        QCPGraph* band_low;
        QCPGraph* band_high;
        QCPGraph* baseline_line;
    };
    struct LegendEntry {
        Channel channel;
        QString label;
        QRect box; ///< from the top left corner of the panel's row
    };
    void addTrace(std::size_t column, QColor colour);
    static std::vector<LegendEntry> legendOf(const PanelSpec& spec, const Result& result, double value_span_s,
                                             int width_px);
    static int heightOf_px(const std::vector<LegendEntry>& legend);
    /// In place of the legend, for a panel whose one curve has a measured one beside it. False for any other.
    bool paintComparison(QPainter& painter, const TimelineFrame& frame, std::optional<double> cursor_s) const;
    void fitValueAxis(const RowStats& values, bool starts_at_zero, int height_px);

    const Theme& m_theme;
    QString m_title;
    ShownUnit m_unit;
    double m_weight;
    QCPAxisRect* m_rect;
    std::vector<Trace> m_traces;
    std::vector<LegendEntry> m_legend;
};

inline constexpr int kTimelineLeft_px = 58;
inline constexpr int kTimelineRight_px = 22;

/// Adds a row with a left and a bottom axis in the theme's colours, and no labels on the bottom one.
QCPAxisRect* addTimelineRow(QCustomPlot& plot, const Theme& theme);
/// `ticks` are by time_s.
void setTimeAxis(QCPAxisRect& row, TimeSpan span, const QMap<double, QString>& ticks);
/// Also adds the values to `stats`.
void setPoints(QCPGraph& graph, const std::vector<QPointF>& points, RowStats& stats, const ShownUnit& unit = {});

} // namespace thermocline::ui
