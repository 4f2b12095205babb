#pragma once

#include "core/results/result.h"

#include <functional>

namespace thermocline {
struct FittedLog;
}

namespace thermocline::ui {

struct ComparedRuns;

/// Has a task done on the GUI thread, and returns once it is.
using OnGuiThread = std::function<void(const std::function<void()>&)>;

/// The bytes of a PDF that describes a run to someone who does not have the program. On any thread but the GUI's it
/// needs `on_gui_thread`, for the plots that are widgets. `fit` is the calibration that gave the run's scenario, if any
/// did.
std::string reportPdf(const Result& result, const OnGuiThread& on_gui_thread = {}, const FittedLog* fit = nullptr,
                      const ComparedRuns* compared = nullptr);

} // namespace thermocline::ui
