#pragma once

#include "core/results/result.h"
#include "ui/common/clipboard_table.h"

namespace thermocline::ui {

enum class Grouping { Year, Month, Day, HourOfDay };

/// The energy figures of a run, split over time.
struct EnergyTotals {
    /// Cooling stands apart from the heat, and fuel from the electricity.
    enum class Side { Supply, Use, Apart };
    struct Row {
        const FigureSpec* figure;
        Side side;
        std::vector<double> kwh; ///< one for each label
    };
    QStringList labels;
    std::vector<Row> rows;
    QString caveat; ///< empty unless the series is too coarse for the bars

    [[nodiscard]] TextTable table() const;
};

/// Those that suit a run of that length, the coarsest first.
std::vector<Grouping> groupingsFor(double duration_s);

/// Has the flows that are not zero throughout; the grid's only where it is not the one source of electricity.
/// Years and months come from the ledger, days and hours from the
/// series.
EnergyTotals energyTotals(const Result& result, Grouping grouping);

} // namespace thermocline::ui
