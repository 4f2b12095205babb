#pragma once

#include "ui/plots/timeline_plot.h"
#include "ui/views/view.h"

class QCheckBox;
class QLabel;
class QMenu;
class QScrollBar;
class QToolButton;

namespace thermocline::ui {

/// The timeline with its controls: spans to zoom to, daily means and the choice of panels.
class TimelineView : public View {
public:
    explicit TimelineView(Workspace& workspace);
    [[nodiscard]] std::optional<Picture> picture() override;

protected:
    void refresh() override;

private:
    void addSpanButtons(QHBoxLayout& bar);
    void fillPanelMenu(QMenu& menu);
    void fillCurveMenu(QMenu& menu);
    void followPlot(int spare_panels);
    void followCursor();
    void restoreOptions();
    /// Also remembers them.
    void chooseOptions(const TimelineOptions& options);

    TimelinePlot* m_plot;
    QScrollBar* m_scroll;
    QLabel* m_hint;
    QCheckBox* m_daily_means;
    QToolButton* m_panel_button;
    std::vector<std::pair<QToolButton*, double>> m_span_buttons; ///< with the seconds that each shows
};

} // namespace thermocline::ui
