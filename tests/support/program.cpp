#include "tests/support/program.h"

#include "core/base/text.h"

#include <QDir>
#include <QProcess>

namespace thermocline::testing {
namespace {

ProgramRun runProcess(const QString& program, const QStringList& arguments, const std::filesystem::path& folder) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        environment.remove(name);
    environment.insert("PATH",
                       QFileInfo(THERMOCLINE_PROGRAM).path() + QDir::listSeparator() + environment.value("PATH"));
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(QString::fromStdString(textFromPath(folder)));
    process.setStandardInputFile(QProcess::nullDevice());
    process.start(program, arguments);
    const bool ended = process.waitForFinished(300'000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput().toStdString(),
            process.readAllStandardError().toStdString()};
}

} // namespace

ProgramRun runProgram(const QStringList& arguments, const std::filesystem::path& folder) {
    return runProcess(THERMOCLINE_PROGRAM, arguments, folder);
}

ProgramRun runShell(const QString& script, const std::filesystem::path& folder) {
    return runProcess("bash", {"-e", "-o", "pipefail", "-c", script}, folder);
}

} // namespace thermocline::testing
