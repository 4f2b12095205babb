#pragma once

#include "core/base/errors.h"
#include "core/io/scenario/comparisons.h"
#include "core/parameters/parameter.h"

#include <QObject>
#include <QUndoStack>

#include <chrono>

namespace thermocline::ui {

/// Whether an edit is a step of its own, or goes on from the last one as a slider's drag does.
enum class EditKind { Single, Continued };

/// The scenario being edited, with its file, its undo history and what is wrong with it.
class Document : public QObject {
    Q_OBJECT
public:
    [[nodiscard]] const Scenario& scenario() const { return m_scenario; }
    /// Every reason why it cannot run.
    [[nodiscard]] const std::vector<FieldMessage>& errors() const { return m_errors; }
    /// Empty unless it came from, or was saved as, a scenario file.
    [[nodiscard]] const QString& filePath() const { return m_file_path; }
    [[nodiscard]] bool isModified() const { return !m_history.isClean() || m_comparisons != m_saved_comparisons; }
    /// They are saved with the scenario, but are no part of its undo history.
    [[nodiscard]] const Comparisons& comparisons() const { return m_comparisons; }
    void setComparisons(Comparisons comparisons);
    QUndoStack& history() { return m_history; }

    /// Starts afresh, with no history.
    void reset(Scenario scenario, const QString& file_path = {}, Comparisons comparisons = {});
    /// Throws OutputError.
    void saveAs(const QString& file_path);

    void setValue(const Parameter& parameter, const Value& value, EditKind kind = EditKind::Single);
    /// Any change, as one undo step named `action`.
    void edit(Scenario scenario, const QString& action, EditKind kind = EditKind::Single);
    /// The next continued edit starts a new undo step.
    void endGesture() { ++m_gesture; }
    /// The least time between a drag's edits: enough for a quick run to finish, so that the whole result follows.
    [[nodiscard]] std::chrono::milliseconds dragInterval() const { return m_drag_interval; }
    void setDragInterval(std::chrono::milliseconds interval) { m_drag_interval = interval; }

signals:
    /// By an edit, undo or redo.
    void edited();
    /// By reset().
    void replaced();
    /// After either of the two, and after saving.
    void changed();
    /// By setComparisons().
    void comparisonsChanged();
    /// An editor asks to see the data file that it names.
    void previewRequested(const thermocline::Parameter* file);

private:
    class Edit;
    void adopt(Scenario scenario);

    Scenario m_scenario;
    std::vector<FieldMessage> m_errors;
    Comparisons m_comparisons;
    Comparisons m_saved_comparisons;
    QString m_file_path;
    QUndoStack m_history;
    int m_gesture = 0;
    std::chrono::milliseconds m_drag_interval{0};
};

} // namespace thermocline::ui
