#include "ui/commands/report_export.h"

#include "core/text/atomic_file.h"
#include "ui/common/shown_units.h"
#include "ui/report/report.h"

#include <future>

namespace thermocline::ui {
namespace {

/// A job is stopped from the GUI thread, so by then the task is either over or will never start.
void awaitOnGuiThread(const Job::Link& link, const std::function<void()>& work) {
    const auto task = std::make_shared<std::packaged_task<void()>>(work);
    std::future<void> done = task->get_future();
    link.post([task] { (*task)(); });
    while (done.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready)
        if (link.stop.stop_requested())
            throw std::runtime_error("the report was stopped");
    done.get();
}

} // namespace

ReportExport::ReportExport(std::shared_ptr<const Result> result, std::filesystem::path path,
                           std::function<void()> on_saved, Job::FailureHandler on_failure,
                           std::shared_ptr<const FittedLog> fit, ComparedRuns compared)
    : m_result(std::move(result)), m_fit(std::move(fit)), m_compared(std::move(compared)), m_path(std::move(path)) {
    m_job.emplace(
        [result = m_result, fit = m_fit, compared = m_compared, path = m_path, units = m_units,
         on_saved = std::move(on_saved)](const Job::Link& link) mutable {
            const UnitsPin pin(units);
            compared.finish(link.stop);
            if (link.stop.stop_requested())
                return;
            writeFileAtomically(path,
                                reportPdf(*result, std::bind_front(awaitOnGuiThread, link), fit.get(), &compared));
            link.post(on_saved);
        },
        std::move(on_failure));
}

void ReportExport::finishNow() {
    m_job.reset();
    const UnitsPin pin(m_units);
    m_compared.finish();
    writeFileAtomically(m_path, reportPdf(*m_result, {}, m_fit.get(), &m_compared));
}

} // namespace thermocline::ui
