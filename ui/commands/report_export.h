#pragma once

#include "core/results/result.h"
#include "ui/common/job.h"
#include "ui/common/shown_units.h"
#include "ui/report/comparison_report.h"

#include <filesystem>

namespace thermocline {
struct FittedLog;
}

namespace thermocline::ui {

/// Makes a result's report on a worker thread and saves it. Only the plots that need a widget are drawn on the GUI
/// thread, one at a time between its events.
class ReportExport {
public:
    /// One of the two handlers is called, and may destroy this. `fit` may be null.
    ReportExport(std::shared_ptr<const Result> result, std::filesystem::path path, std::function<void()> on_saved,
                 Job::FailureHandler on_failure, std::shared_ptr<const FittedLog> fit = nullptr,
                 ComparedRuns compared = {});

    /// Does the whole of it on this thread, for a window that is about to go. Throws OutputError.
    void finishNow();

private:
    std::shared_ptr<const Result> m_result;
    std::shared_ptr<const FittedLog> m_fit;
    ComparedRuns m_compared;
    std::filesystem::path m_path;
    Units m_units = shownUnits(); ///< as they were when it was asked for
    std::optional<Job> m_job;
};

} // namespace thermocline::ui
