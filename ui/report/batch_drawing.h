#pragma once

#include "core/results/result.h"
#include "ui/common/image_format.h"

/// Pictures and the report for the command line. They need no display, and no Qt type appears here.
namespace thermocline {

struct FittedLog;
enum class FitPlot;

enum class PlotView { Timeline, System, Sankey, Duration, Cop, Energy, Carpet, Cash };

struct PlotRequest {
    PlotView view = PlotView::Timeline;
    std::optional<double> time_s;     ///< for System; absent for the whole run's energies
    std::optional<std::size_t> month; ///< for Sankey, an index of the outcome's months; absent for the whole run
    const Column* column = nullptr;   ///< for Carpet, which needs one
};

/// Each gives the bytes of a file.
std::string renderPlot(const Result& result, const PlotRequest& request, ImageFormat format, Units units);
std::string renderFitPlot(const FittedLog& fit, FitPlot plot, ImageFormat format, Units units);
/// `fit` is the calibration that gave the run's scenario, if any did.
std::string renderReport(const Result& result, Units units, const FittedLog* fit = nullptr);

} // namespace thermocline
