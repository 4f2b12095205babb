#pragma once

#include "ui/common/picture.h"
#include "ui/plots/panel_choice.h"
#include "ui/plots/timeline_panel.h"

#include <QWidget>

namespace thermocline::ui {

/// What the user has chosen to see of a run.
struct TimelineOptions {
    std::optional<TimeSpan> zoom; ///< absent for the whole run
    PanelChoices chosen_panels;
    std::set<Channel> hidden_channels;
    bool allows_daily_means = true;
};

/// At a size for print, with room for ten panels. `result` and `theme` are read when it is painted.
Picture timelinePicture(const std::shared_ptr<const Result>& result, TimelineOptions options, const Theme& theme,
                        std::optional<double> cursor_s = {}, const std::shared_ptr<const Result>& baseline = nullptr);

/// Stacked plots on one time axis, over a strip that shows the whole run. It draws, and leaves input to its owner.
class TimelinePlot : public QWidget {
    Q_OBJECT
public:
    explicit TimelinePlot(const Theme& theme);
    ~TimelinePlot() override;

    /// Either may be null. `faint` is drawn where `result` has yet to reach, if it covers the same period.
    void setResults(const std::shared_ptr<const Result>& result, const std::shared_ptr<const Result>& faint = nullptr);
    /// Does ahead of the next frame what it can for rows that the result has gained.
    void catchUp();
    /// Drawn pale behind the result, on the dates that they share. May be null. With a `log_name` it is what was
    /// measured: it is then dark, and in the legend.
    void setBaseline(const std::shared_ptr<const Result>& baseline, const QString& log_name = {});
    [[nodiscard]] const TimelineOptions& options() const { return m_options; }
    void setOptions(TimelineOptions options);
    /// Hides it, or shows it again.
    void toggleCurve(Channel channel);
    /// Shows that span, moved and cut to lie within the run.
    void zoomTo(TimeSpan span);
    /// If not all panels fit, those from `first` on are shown.
    void scrollToPanel(int first);
    void setCursorTime(std::optional<double> time_s);
    /// Shades a span that is being chosen.
    void setSelection(std::optional<TimeSpan> span);

    [[nodiscard]] TimeSpan wholeRun() const;
    [[nodiscard]] TimeSpan span() const { return m_options.zoom.value_or(wholeRun()); }
    [[nodiscard]] Detail detail() const { return m_frame.detail; }
    /// A choice for each of the run's panels: whether it is shown, even if scrolled out of sight.
    [[nodiscard]] PanelChoices shownPanels() const;
    /// The height of the lowest panel in the last frame, without its legend.
    [[nodiscard]] int lowestPlot_px() const;
    /// How far along the time axis a position is, from 0 to 1.
    [[nodiscard]] double shareAt(double x_px) const;
    [[nodiscard]] bool isInOverview(QPoint position) const;
    [[nodiscard]] std::optional<Channel> legendEntryAt(QPoint position) const;

    /// Draws the plot, without its overview strip, at the widget's size.
    void paintOn(QPaintDevice& device);

signals:
    /// After each frame. `spare_panels` did not fit.
    void drawn(int spare_panels);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    class Overlay;
    void prepareFrame();
    [[nodiscard]] int stackHeight_px() const;
    [[nodiscard]] std::vector<PanelSpec> wantedPanels() const;
    [[nodiscard]] bool haveRoom(std::span<const PanelSpec> panels, int plot_px) const;
    [[nodiscard]] int panelsInSight(std::span<const PanelSpec> panels) const;
    [[nodiscard]] double axisWidth_px() const;
    [[nodiscard]] Detail wantedDetail() const;
    void arrangePanels();
    void frameBaseline(double width_px);
    void drawPanels();
    void drawOverview();
    void paintOverlay(QPainter& painter) const;
    void paintPlan(QPainter& painter, const Plan& plan) const;
    void paintCursor(QPainter& painter, double time_s, const QRect& stack) const;
    void redrawSoon();

    const Theme& m_theme;
    QCustomPlot* m_plot;
    std::unique_ptr<CurveSource> m_source;
    std::unique_ptr<CurveSource> m_faint_source;
    std::unique_ptr<CurveSource> m_baseline_source;
    QString m_log_name;
    TimelineOptions m_options;
    TimelineFrame m_frame;
    std::vector<TimelinePanel> m_panels;
    std::vector<int> m_arrangement; ///< with the next two, all that the panels were built from
    std::string m_currency;
    double m_value_span_s = 0;
    QCPAxisRect* m_time_row = nullptr;
    QCPAxisRect* m_overview_row = nullptr;
    QCPGraph* m_overview = nullptr;
    bool m_is_for_print = false;
    int m_first_panel = 0;
    int m_spare_panels = 0;
    std::optional<double> m_cursor_s;
    std::optional<TimeSpan> m_selection;
};

} // namespace thermocline::ui
