#pragma once

#include "core/io/scenario/settings.h"
#include "ui/common/job.h"
#include "ui/document/workspace.h"
#include "ui/studies/parts/study_chart.h"
#include "ui/studies/parts/study_table.h"
#include "ui/views/exportable_page.h"

#include <QElapsedTimer>
#include <QTimer>

class QFormLayout;
class QHBoxLayout;
class QLabel;
class QProgressBar;
class QPushButton;

namespace thermocline::ui {

class StudyPanes;

/// One study: its settings beside a chart and a table, above Start, Stop and its progress.
class StudyPage : public ExportablePage {
public:
    /// Both say so at their top if the study is out of date or unfinished.
    [[nodiscard]] std::optional<Picture> picture() const override;
    [[nodiscard]] TextTable table() const override;
    [[nodiscard]] QWidget* barControls() const override;

protected:
    /// `purpose` stands in the chart's place until there is a result.
    StudyPage(Workspace& workspace, const QString& name, QString purpose);

    /// Reads the settings, forgets the last result and gives the work to do, which may use this page only in what it
    /// posts. Throws InputError before it has changed anything.
    virtual Job::Work prepare(const Scenario& scenario) = 0;
    /// Fills the chart, which is empty, and brings the table up to date. Returns what was found, in a sentence.
    virtual QString draw() = 0;
    /// After a click on a row or on its mark.
    virtual void choose(std::size_t /*row*/) {}

    void setProgress(std::size_t done, std::size_t total);
    void redraw();
    /// Puts a design's values into the document, in one undo step. What was edited since the study stays.
    void openDesign(std::span<const Setting> settings, const QString& action);
    /// The scenario that the result is of.
    [[nodiscard]] const Scenario& studied() const { return m_covered.front(); }
    [[nodiscard]] bool isStale() const;

    Workspace& m_workspace;
    QFormLayout* m_form;
    QHBoxLayout* m_foot;
    StudyChart* m_chart;
    StudyTable* m_table;

private:
    void start();
    void finish(const QString& error);
    void showStatus();
    /// Empty for a whole study of the current scenario.
    [[nodiscard]] QString caveat() const;
    [[nodiscard]] QString progressText() const;

    StudyPanes* m_panes = nullptr;
    QString m_purpose;
    QPushButton* m_start;
    QPushButton* m_stop;
    QProgressBar* m_progress;
    QLabel* m_status;
    QLabel* m_stale_note;
    QTimer m_redraw_timer;
    QElapsedTimer m_clock;
    std::vector<Scenario> m_covered; ///< the studied scenario, then its designs that were opened
    std::size_t m_done = 0;
    std::size_t m_total = 0;
    bool m_was_stopped = false;
    QString m_finding;
    QString m_error;
    std::optional<Job> m_job;
};

} // namespace thermocline::ui
