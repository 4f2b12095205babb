#include "ui/commands/file_commands.h"

#include "core/io/scenario/data_file_copies.h"
#include "core/io/scenario/examples.h"
#include "ui/common/dialogs.h"
#include "ui/common/field_text.h"
#include "ui/common/qt_text.h"
#include "ui/compare/comparison.h"

#include <QDir>
#include <QFileInfo>
#include <QMenu>
#include <QRegularExpression>
#include <QSettings>

namespace thermocline::ui {
namespace {

constexpr auto kRecentSetting = "files/recent";
constexpr int kMostRecentFiles = 10;

void rememberRecent(const QString& path) {
    rememberFolderOf(path, FileKind::Work);
    QSettings settings;
    QStringList recent = settings.value(kRecentSetting).toStringList();
    recent.removeAll(path);
    recent.prepend(path);
    settings.setValue(kRecentSetting, recent.mid(0, kMostRecentFiles));
}

std::pair<Scenario, Comparisons> workIn(const Document& document) {
    return {document.scenario(), document.comparisons()};
}

/// Changes nothing in the window unless every file is copied.
void copyDataFilesBeside(Workspace& workspace, const std::filesystem::path& path) {
    const auto with_copies = [&path](const Scenario& scenario) { return withDataFilesBeside(scenario, path); };
    Scenario scenario = with_copies(workspace.document.scenario());
    Comparison::of(workspace).moveDataFiles(with_copies);
    workspace.document.edit(std::move(scenario), "Copy data files");
}

} // namespace

QString fileStemOf(const Document& document) {
    static const QRegularExpression kNotForFileNames("[^\\p{L}\\p{N}]+");
    if (!document.filePath().isEmpty())
        return QFileInfo(document.filePath()).completeBaseName();
    const QStringList words = qtText(document.scenario().name).toLower().split(kNotForFileNames, Qt::SkipEmptyParts);
    return words.isEmpty() ? "scenario" : words.join('-').left(60);
}

FileCommands::FileCommands(Workspace& workspace, QWidget& window, std::function<bool()> commit_typed)
    : m_workspace(workspace), m_window(window), m_commit_typed(std::move(commit_typed)) {}

void FileCommands::load(const QString& source) {
    emit m_workspace.announced("Opening " + QFileInfo(source).fileName() + "…");
    m_loading.emplace(
        [this, source, agreed = workIn(m_workspace.document)](const Job::Link& link) {
            const auto opened = std::make_shared<OpenedScenario>(openScenario(source.toStdString()));
            link.post([this, source, agreed, opened] {
                // The user may have gone on editing while a large file was read.
                if (workIn(m_workspace.document) == agreed || mayDiscard())
                    adopt(source, std::move(*opened));
            });
        },
        [this](const QString& message, const std::string& /*field_path*/) {
            if (!m_workspace.run.result() && m_workspace.document.scenario() == Scenario())
                m_workspace.open(exampleScenario(kDefaultExample));
            showMessage(&m_window, "The file could not be opened.", message);
        });
}

void FileCommands::adopt(const QString& source, OpenedScenario opened) {
    const QString path = QFileInfo(source).absoluteFilePath();
    if (opened.kind != SourceKind::Example)
        rememberRecent(path);
    // Save must never write a scenario over a result or a YAML file.
    m_workspace.open(std::move(opened.scenario), opened.kind == SourceKind::Scenario ? path : QString(),
                     std::move(opened.result), std::move(opened.notes), std::move(opened.comparisons));
}

void FileCommands::open(const QString& source) {
    if (mayDiscard())
        load(source);
}

void FileCommands::chooseAndOpen() {
    const QString path = askFileToOpen(&m_window, "Open a scenario or a result", kScenarioFiles, FileKind::Work);
    if (!path.isEmpty())
        open(path);
}

bool FileCommands::commitBeforeSaving() {
    if (m_commit_typed())
        return true;
    showMessage(&m_window, "The scenario was not saved.",
                "A field holds text that cannot be read. Correct it, or press Escape in it.");
    return false;
}

bool FileCommands::save() {
    if (m_workspace.document.filePath().isEmpty())
        return saveAs();
    return commitBeforeSaving() && saveTo(m_workspace.document.filePath());
}

bool FileCommands::saveAs(DataFiles data_files) {
    if (!commitBeforeSaving())
        return false;
    const Document& document = m_workspace.document;
    const QString path = askFileToSave(&m_window, "Save the scenario", "Scenario (*.json)",
                                       document.filePath().isEmpty() ? fileStemOf(document) : document.filePath());
    return !path.isEmpty() && saveTo(path, data_files);
}

bool FileCommands::saveTo(const QString& path, DataFiles data_files) {
    try {
        if (data_files == DataFiles::Copied)
            copyDataFilesBeside(m_workspace, pathOf(path));
        m_workspace.document.saveAs(path);
    } catch (const std::exception& error) {
        showMessage(&m_window, "The scenario was not saved.", inFieldLabels(error.what()));
        return false;
    }
    rememberRecent(path);
    emit m_workspace.announced("Saved " + QFileInfo(path).fileName());
    return true;
}

bool FileCommands::mayDiscard() {
    m_commit_typed();
    if (!m_workspace.document.isModified())
        return true;
    const QMessageBox::StandardButton answer = showMessage(
        &m_window, "Save the changes to “" + qtText(m_workspace.document.scenario().name).left(80) + "”?",
        m_workspace.document.history().isClean()
            ? "The baseline and the compared runs are saved with it. Your changes to them will be lost otherwise."
            : "They will be lost otherwise.",
        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void FileCommands::fillRecentMenu(QMenu& menu) {
    menu.clear();
    for (const QString& path : QSettings().value(kRecentSetting).toStringList())
        menu.addAction(withoutMnemonic(QDir::toNativeSeparators(path)), this, [this, path] { open(path); });
    if (menu.isEmpty())
        menu.addAction("No recent files")->setEnabled(false);
}

void FileCommands::fillExampleMenu(QMenu& menu) {
    if (!menu.isEmpty())
        return;
    menu.setToolTipsVisible(true);
    for (const std::string_view name : exampleNames()) {
        const Scenario example = exampleScenario(name);
        const QString source = "example:" + qtText(name);
        menu.addAction(withoutMnemonic(qtText(example.name)) + '\t' + qtText(name), this,
                       [this, source] { open(source); })
            ->setToolTip(plainToolTip(qtText(example.description)));
    }
}

} // namespace thermocline::ui
