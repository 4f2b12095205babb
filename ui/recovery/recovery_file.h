#pragma once

#include "core/io/scenario/comparisons.h"

#include <QDateTime>
#include <QLockFile>

#include <memory>
#include <vector>

namespace thermocline::ui {

struct UnsavedWork {
    Scenario scenario;
    QString file_path; ///< that it was opened from or last saved as; may be empty
    Comparisons comparisons;
};

/// A copy of one window's unsaved work. It is locked for as long as this object lives, and the lock of a process that
/// has died does not count. So a copy that can be locked was left behind.
class RecoveryFile {
public:
    /// Names a new file, which is not yet written.
    explicit RecoveryFile(const QString& folder);
    /// The copies that no window holds, newest first. They are then held by the caller.
    static std::vector<std::shared_ptr<RecoveryFile>> leftBehind(const QString& folder);

    /// Throws OutputError.
    void write(const UnsavedWork& work);
    /// Throws InputError.
    [[nodiscard]] UnsavedWork read() const;
    [[nodiscard]] QDateTime writtenAt() const;
    void remove();
    /// Renames it so that it is not offered again, and returns its new path.
    QString setAside();

private:
    RecoveryFile(const QString& folder, const QString& name);

    QString m_path;
    QLockFile m_lock;
};

} // namespace thermocline::ui
