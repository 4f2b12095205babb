#pragma once

#include "ui/compare/kept_run.h"
#include "ui/document/workspace.h"

#include <map>

namespace thermocline::ui {

/// A window's baseline, and the runs that it keeps side by side. Their scenarios are part of the document, and are run
/// again when that is opened.
class Comparison : public QObject {
    Q_OBJECT
public:
    /// The workspace's only one, which it owns.
    static Comparison& of(Workspace& workspace);

    /// Whether the current run has reached its end, and so can be pinned or kept.
    [[nodiscard]] bool hasWholeRun() const;

    /// Its name is typed, or says how it differs from the document.
    [[nodiscard]] const std::optional<KeptRun>& baseline() const { return m_baseline; }
    /// Null if none is pinned, and while it is run again for its curves.
    [[nodiscard]] std::shared_ptr<const Result> baselineResult() const;
    /// Absent unless both have run to their ends. Use it at once.
    [[nodiscard]] std::optional<RunPair> runAgainstBaseline() const;
    void pinCurrent();
    void pin(int id);
    void unpin();

    [[nodiscard]] const std::vector<KeptRun>& runs() const { return m_runs; }
    /// Both return the id of the run, which may have been there already, or 0.
    int keepCurrent();
    int keep(const Scenario& scenario);
    /// Runs the document with each option of a choice, its own first, in place of the last such variants.
    void compareOptions(const Parameter& choice);
    [[nodiscard]] bool isBusy() const { return !m_jobs.empty(); }
    /// Drops the runs that have yet to finish.
    void cancel();
    /// With a blank name it is named by what differs again.
    void rename(int id, const QString& name);
    void remove(int id);
    void clear();
    /// Gives every scenario the paths of copies of its data files. If `moved` throws InputError, nothing changes.
    void moveDataFiles(const std::function<Scenario(const Scenario&)>& moved);

signals:
    void baselineChanged();
    void runsChanged();

private:
    explicit Comparison(Workspace& workspace);

    void restore();
    void store();
    KeptRun* find(int id);
    /// Null if the list is full. The flag is false if an equal run was there already.
    std::pair<KeptRun*, bool> add(KeptRun run);
    int keepRun(KeptRun run);
    void setBaseline(std::optional<KeptRun> run);
    void runBaseline();
    void nameBaseline();
    /// After the list has changed.
    void followList();
    /// Drops the jobs that no run waits for, starts those that there are cores for, and tells of the change.
    void followRuns();
    void startVariant(const KeptRun& run);
    void finishVariant(int id, const std::optional<Summary>& summary, const QString& problem);

    Workspace& m_workspace;
    std::shared_ptr<InputLoader> m_loader = std::make_shared<InputLoader>();
    std::optional<KeptRun> m_baseline;
    std::optional<Job> m_baseline_job;
    std::vector<KeptRun> m_runs;
    std::map<int, Job> m_jobs; ///< by the id of the run
    int m_last_id = 0;
};

} // namespace thermocline::ui
