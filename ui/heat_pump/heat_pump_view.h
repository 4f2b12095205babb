#pragma once

#include "ui/heat_pump/performance_curves.h"
#include "ui/views/view.h"

class QButtonGroup;
class QLabel;

namespace thermocline::ui {

class ChartWidget;

/// COP and output against the source temperature, with the test points, the SCOP and the building's heat load.
class HeatPumpView : public View {
public:
    explicit HeatPumpView(Workspace& workspace);
    [[nodiscard]] bool appliesTo(const Scenario& scenario) const override;
    [[nodiscard]] std::optional<Picture> picture() override;
    [[nodiscard]] std::optional<TextTable> table() const override;

protected:
    void refresh() override;

private:
    using FlowLine = QList<QPointF> PerformanceCurves::Flow::*;

    void offerDrives();
    void drawFlows(ChartWidget& chart, const char* title, const ShownUnit& unit, FlowLine line, double least_top);
    void drawTestPoints(ChartWidget& chart, const ShownUnit& unit, double TestPoint::*value);
    void drawLoad();
    [[nodiscard]] QColor colourOfFlow(double flow_c) const;

    QButtonGroup* m_drives;
    QLabel* m_name;
    QLabel* m_seasonal;
    QLabel* m_origin;
    QHBoxLayout* m_charts;
    ChartWidget* m_cop = nullptr; ///< both charts are made when first shown
    ChartWidget* m_output = nullptr;
    PerformanceCurves m_curves;
};

} // namespace thermocline::ui
