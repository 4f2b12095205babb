#include "ui/recovery/recovery_file.h"

#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/io/scenario/comparisons_json.h"
#include "core/io/scenario/scenario_json.h"
#include "core/text/atomic_file.h"
#include "core/text/json_text.h"
#include "core/text/read_text.h"
#include "ui/common/qt_text.h"

#include <nlohmann/json.hpp>

#include <QDir>
#include <QUuid>

namespace thermocline::ui {

RecoveryFile::RecoveryFile(const QString& folder)
    : RecoveryFile(folder, QUuid::createUuid().toString(QUuid::WithoutBraces) + ".json") {}

RecoveryFile::RecoveryFile(const QString& folder, const QString& name)
    : m_path(QDir(folder).filePath(name)), m_lock(m_path + ".lock") {
    m_lock.setStaleLockTime(0); // a window may stay open for weeks
}

std::vector<std::shared_ptr<RecoveryFile>> RecoveryFile::leftBehind(const QString& folder) {
    std::vector<std::shared_ptr<RecoveryFile>> files;
    for (const QString& name : QDir(folder).entryList({"*.json"}, QDir::Files, QDir::Time)) {
        std::shared_ptr<RecoveryFile> file(new RecoveryFile(folder, name));
        if (file->m_lock.tryLock(0) && QFile::exists(file->m_path)) // its window may have closed just now
            files.push_back(std::move(file));
    }
    return files;
}

void RecoveryFile::write(const UnsavedWork& work) {
    const QString folder = QFileInfo(m_path).path();
    if (!m_lock.isLocked() && !(QDir().mkpath(folder) && m_lock.tryLock(0)))
        throw OutputError("cannot write in " + QDir::toNativeSeparators(folder).toStdString());
    // Data files have absolute paths here, and become relative again when the scenario is saved.
    Json json{{"file", work.file_path.toStdString()}, {"scenario", resolvedScenarioJson(work.scenario)}};
    addComparisons(json, work.comparisons, resolvedScenarioJson);
    writeFileAtomically(pathOf(m_path), jsonText(json));
}

UnsavedWork RecoveryFile::read() const {
    const Json json = parseJson(readTextFile(pathOf(m_path), kMaxDataBytes), "the copy");
    if (!json.contains("scenario") || !json.contains("file") || !json["file"].is_string())
        throw InputError("the copy holds no scenario");
    Scenario scenario = scenarioFromJson(json["scenario"], {});
    Comparisons comparisons = comparisonsIn(json, {});
    return {std::move(scenario), qtText(json["file"].get<std::string>()), std::move(comparisons)};
}

QDateTime RecoveryFile::writtenAt() const {
    return QFileInfo(m_path).lastModified();
}

void RecoveryFile::remove() {
    QFile::remove(m_path);
}

QString RecoveryFile::setAside() {
    const QString aside = m_path + ".damaged";
    return QFile::rename(m_path, aside) ? aside : m_path;
}

} // namespace thermocline::ui
