#pragma once

#include "ui/document/document.h"
#include "ui/document/run_controller.h"
#include "ui/document/time_cursor.h"
#include "ui/theme/theme.h"

namespace thermocline::ui {

/// Whether they differ in nothing but their names and descriptions.
bool runAlike(Scenario one, const Scenario& other);

/// What the parts of one window share. It keeps the run in step with the document.
class Workspace : public QObject {
    Q_OBJECT
public:
    Workspace();

    /// Replaces the document and runs it, or shows the result that was saved with it.
    void open(Scenario scenario, const QString& file_path = {}, std::optional<Result> saved = {},
              std::vector<FieldMessage> notes = {}, Comparisons comparisons = {});
    /// Does nothing if the scenario has errors.
    void runNow();

    [[nodiscard]] bool runsOnEdit() const { return m_runs_on_edit; }
    void setRunsOnEdit(bool runs_on_edit);

    /// What stops the scenario from running. These two speak in the fields' labels.
    [[nodiscard]] std::vector<FieldMessage> errors() const;
    /// Advice on the current result, then notes on the file that was opened.
    [[nodiscard]] std::vector<FieldMessage> advice() const;

    Theme theme{Appearance::System};
    Document document;
    RunController run;
    TimeCursor cursor;

signals:
    /// Any part may emit this to bring a field's editor into view.
    void fieldRequested(const std::string& path);
    /// A few words for the status line, such as "Copied the plot".
    void announced(const QString& text);

private:
    void followEdit();

    bool m_runs_on_edit = true;
    Scenario m_followed; ///< the document before the next edit
    std::vector<FieldMessage> m_file_notes;
};

} // namespace thermocline::ui
