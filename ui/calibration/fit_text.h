#pragma once

#include "ui/calibration/fitted_log.h"
#include "ui/common/clipboard_table.h"

/// A calibration in words and tables, for the window and the report alike.
namespace thermocline::ui {

/// What a legend calls the log: "Measured", unless it is made up.
QString measuredName(const MeasuredLog& log);

/// The fit's, then the log's.
QStringList warningsOf(const FittedLog& fit);
QStringList findingsOf(const FittedLog& fit);
/// What was left out of the log, and what was assumed in reading it.
QStringList notesOf(const MeasuredLog& log);

TextTable parameterTable(const Calibration& calibration);
/// The model beside the regression, on the days held out and on all.
TextTable errorTable(const Calibration& calibration);
QString errorExplanation(const Calibration& calibration);
/// The numbers behind a plot.
TextTable plotTable(const FittedLog& fit, FitPlot plot);

} // namespace thermocline::ui
