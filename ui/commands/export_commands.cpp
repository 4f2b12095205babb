#include "ui/commands/export_commands.h"

#include "core/io/result/csv_writer.h"
#include "core/io/result/result_writer.h"
#include "core/text/atomic_file.h"
#include "ui/calibration/fit_session.h"
#include "ui/commands/file_commands.h"
#include "ui/common/dialogs.h"
#include "ui/common/field_text.h"
#include "ui/common/qt_text.h"
#include "ui/compare/comparison.h"
#include "ui/views/view.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>

namespace thermocline::ui {

ExportCommands::ExportCommands(Workspace& workspace, QWidget& window) : m_workspace(workspace), m_window(window) {}

ExportCommands::~ExportCommands() {
    for (std::optional<ReportExport>& report : m_reports) {
        try {
            report.value().finishNow();
        } catch (const std::exception& error) {
            qWarning("%s", error.what());
        }
    }
}

bool ExportCommands::hasResult() const {
    return m_workspace.run.hasOutcome() && !m_workspace.run.isRunning();
}

bool ExportCommands::canExport(const View& view) const {
    return hasResult() || !view.needsCurrentRun();
}

void ExportCommands::exportResult() {
    exportText("Export the result", "Result (*.json)", "-result", saveResult);
}

void ExportCommands::exportSeries() {
    exportText("Export the time series", "Table (*.csv)", "-series", saveSeries);
}

void ExportCommands::exportText(const QString& title, const QString& filter, const QString& suffix,
                                void (*save)(const Result&, const std::filesystem::path&)) {
    if (!hasResult())
        return;
    const std::shared_ptr<const Result> result = m_workspace.run.frozenResult();
    const QString path = askFileToSave(&m_window, title, filter, fileStemOf(m_workspace.document) + suffix);
    if (!path.isEmpty())
        write(path, [result, path, save] { save(*result, pathOf(path)); });
}

void ExportCommands::exportReport() {
    if (!hasResult())
        return;
    const std::shared_ptr<const Result> result = m_workspace.run.frozenResult();
    const QString path =
        askFileToSave(&m_window, "Export a report", "PDF (*.pdf)", fileStemOf(m_workspace.document) + "-report");
    if (path.isEmpty())
        return;
    const Comparison& comparison = Comparison::of(m_workspace);
    const auto report = m_reports.emplace(m_reports.end());
    announce("Writing %1…", path);
    report->emplace(
        result, pathOf(path),
        [this, report, path] {
            m_reports.erase(report);
            announce("Exported %1", path);
        },
        [this, report](const QString& message, const std::string& /*field_path*/) {
            m_reports.erase(report);
            showMessage(&m_window, "The export failed.", inFieldLabels(message));
        },
        FitSession::of(m_workspace).fitOf(result->scenario), ComparedRuns{comparison.baseline(), comparison.runs()});
}

void ExportCommands::exportPlot(View& view) {
    const std::optional<Picture> picture = canExport(view) ? view.picture() : std::nullopt;
    if (!picture)
        return;
    const QString path =
        askFileToSave(&m_window, "Export the plot", "PNG image (*.png);;SVG drawing (*.svg);;PDF (*.pdf)",
                      fileStemOf(m_workspace.document) + '-' + view.key());
    if (path.isEmpty())
        return;
    if (const std::optional<ImageFormat> format = imageFormatOf(pathOf(path)))
        write(path, [path, bytes = encodePicture(*picture, *format)] { writeFileAtomically(pathOf(path), bytes); });
    else
        showMessage(&m_window, "The plot was not exported.", path + " must end in .png, .svg or .pdf.");
}

void ExportCommands::announce(const QString& pattern, const QString& path) {
    emit m_workspace.announced(pattern.arg(QFileInfo(path).fileName()));
}

void ExportCommands::write(const QString& path, std::function<void()> save) {
    const auto job = m_writes.emplace(m_writes.end());
    announce("Writing %1…", path);
    job->emplace(
        [this, job, path, save = std::move(save)](const Job::Link& link) {
            save();
            link.post([this, job, path] {
                m_writes.erase(job);
                announce("Exported %1", path);
            });
        },
        [this, job](const QString& message, const std::string& /*field_path*/) {
            m_writes.erase(job);
            showMessage(&m_window, "The export failed.", inFieldLabels(message));
        });
}

void ExportCommands::copyPlot(View& view) {
    if (const std::optional<Picture> picture = canExport(view) ? view.picture() : std::nullopt) {
        QGuiApplication::clipboard()->setImage(imageOf(*picture));
        emit m_workspace.announced("Copied the plot");
    }
}

void ExportCommands::copyTable(const View& view) {
    if (const std::optional<TextTable> table = canExport(view) ? view.table() : std::nullopt) {
        copyToClipboard(*table);
        emit m_workspace.announced("Copied the table");
    }
}

} // namespace thermocline::ui
