#pragma once

#include "ui/compare/kept_run.h"
#include "ui/report/report_pages.h"

#include <stop_token>

namespace thermocline::ui {

/// A window's baseline and kept runs, for its report.
struct ComparedRuns {
    std::optional<KeptRun> baseline;
    std::vector<KeptRun> runs;

    /// Runs those that have no figures yet.
    void finish(const std::stop_token& stop = {});
};

/// A table of the result against the baseline, and one of the kept runs, with what differs and what may mislead.
/// Adds nothing if there are neither.
void addComparisonSection(ReportPages& pages, const Result& result, const ComparedRuns& compared,
                          const Colours& colours);

} // namespace thermocline::ui
