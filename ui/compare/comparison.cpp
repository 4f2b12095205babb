#include "ui/compare/comparison.h"

#include "core/sim/series_size.h"
#include "core/sim/simulation.h"
#include "core/sim/validation.h"
#include "core/study/batch.h"
#include "ui/common/field_text.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"

#include <algorithm>

namespace thermocline::ui {
namespace {

KeptRun runToDo(const Scenario& scenario, const std::string& typed_name = {}) {
    KeptRun run;
    run.typed_name = typed_name;
    run.scenario = scenario;
    if (const std::vector<FieldMessage> errors = validate(scenario); !errors.empty())
        run.problem = inFieldLabels(qtText(errors.front().withPath()));
    return run;
}

KeptRun runThatGave(const std::shared_ptr<const Result>& result) {
    KeptRun run;
    run.scenario = result->scenario;
    run.summary = result->outcome.summary;
    run.result = result;
    return run;
}

bool areOneRun(const KeptRun& one, const KeptRun& other) {
    if (!one.canBeRunAgain() || !other.canBeRunAgain())
        return one.result == other.result;
    return runAlike(one.scenario, other.scenario);
}

} // namespace

Comparison::Comparison(Workspace& workspace) : QObject(&workspace), m_workspace(workspace) {
    connect(&workspace.document, &Document::replaced, this, &Comparison::restore);
    connect(&workspace.document, &Document::edited, this, &Comparison::nameBaseline);
    followUnits(this, [this] {
        nameRuns(m_runs);
        nameBaseline();
        emit runsChanged();
        emit baselineChanged();
    });
    restore();
}

Comparison& Comparison::of(Workspace& workspace) {
    auto* comparison = workspace.findChild<Comparison*>();
    return comparison != nullptr ? *comparison : *new Comparison(workspace);
}

void Comparison::restore() {
    const Comparisons saved = m_workspace.document.comparisons();
    m_runs.clear();
    for (const ComparedScenario& run : saved.runs)
        m_runs.emplace_back(runToDo(run.scenario, run.name)).id = ++m_last_id;
    setBaseline(saved.baseline ? std::optional(runToDo(saved.baseline->scenario, saved.baseline->name)) : std::nullopt);
    followList();
}

void Comparison::store() {
    Comparisons saved;
    if (m_baseline && m_baseline->canBeRunAgain())
        saved.baseline = ComparedScenario{m_baseline->typed_name, m_baseline->scenario};
    for (const KeptRun& run : m_runs)
        if (run.canBeRunAgain())
            saved.runs.push_back({run.typed_name, run.scenario});
    m_workspace.document.setComparisons(std::move(saved));
}

bool Comparison::hasWholeRun() const {
    const RunController& run = m_workspace.run;
    return run.hasOutcome() && !run.isRunning() && !run.result()->outcome.is_partial;
}

std::shared_ptr<const Result> Comparison::baselineResult() const {
    return m_baseline ? m_baseline->result : nullptr;
}

std::optional<RunPair> Comparison::runAgainstBaseline() const {
    if (!m_baseline || !m_baseline->summary || !hasWholeRun())
        return {};
    const Result& result = *m_workspace.run.result();
    return RunPair({result.scenario, result.outcome.summary}, {m_baseline->scenario, *m_baseline->summary});
}

void Comparison::setBaseline(std::optional<KeptRun> run) {
    m_baseline_job.reset();
    m_baseline = std::move(run);
    if (m_baseline && !m_baseline->result && m_baseline->problem.isEmpty())
        runBaseline();
    nameBaseline();
    store();
    emit baselineChanged();
}

void Comparison::nameBaseline() {
    if (m_baseline)
        m_baseline->name = nameAgainst(m_workspace.document.scenario(), *m_baseline);
}

void Comparison::runBaseline() {
    m_baseline_job.emplace(
        [this, scenario = m_baseline.value().scenario, loader = m_loader](const Job::Link& link) {
            const Inputs inputs = loader->load(scenario);
            Simulation simulation(scenario, inputs);
            const auto result = std::make_shared<Result>(Result{scenario});
            while (!simulation.finished()) {
                if (link.stop.stop_requested())
                    return;
                simulation.advanceFor(std::chrono::milliseconds(1));
                gatherRows(result->series, simulation.takeSeries(), scenario.simulation);
            }
            result->outcome = simulation.outcome();
            link.post([this, result] {
                m_baseline->summary = result->outcome.summary;
                m_baseline->result = result;
                emit baselineChanged();
            });
        },
        [this](const QString& message, const std::string& /*field_path*/) {
            m_baseline->problem = inFieldLabels(message);
            emit baselineChanged();
        });
}

void Comparison::pinCurrent() {
    if (!hasWholeRun())
        return;
    KeptRun pinned = runThatGave(m_workspace.run.frozenResult());
    for (const KeptRun& run : m_runs)
        if (areOneRun(run, pinned))
            pinned.typed_name = run.typed_name;
    setBaseline(std::move(pinned));
}

void Comparison::pin(int id) {
    if (const KeptRun* run = find(id); run != nullptr && run->summary)
        setBaseline(*run);
}

void Comparison::unpin() {
    setBaseline({});
}

KeptRun* Comparison::find(int id) {
    const auto run = std::ranges::find(m_runs, id, &KeptRun::id);
    return run == m_runs.end() ? nullptr : &*run;
}

std::pair<KeptRun*, bool> Comparison::add(KeptRun run) {
    for (KeptRun& kept : m_runs)
        if (areOneRun(kept, run))
            return {&kept, false};
    if (m_runs.size() >= kMostComparedRuns) {
        emit m_workspace.announced(QString("No more than %1 runs are compared").arg(kMostComparedRuns));
        return {nullptr, false};
    }
    run.id = ++m_last_id;
    return {&m_runs.emplace_back(std::move(run)), true};
}

int Comparison::keepRun(KeptRun run) {
    const auto [kept, is_new] = add(std::move(run));
    if (kept == nullptr)
        return 0;
    if (!std::exchange(kept->is_replaceable, false) && !is_new)
        emit m_workspace.announced("That run is here already");
    else if (!kept->canBeRunAgain())
        emit m_workspace.announced("A run under outside orders is not saved");
    const int id = kept->id;
    followList();
    return id;
}

int Comparison::keepCurrent() {
    return hasWholeRun() ? keepRun(runThatGave(m_workspace.run.frozenResult())) : 0;
}

int Comparison::keep(const Scenario& scenario) {
    return keepRun(runToDo(scenario));
}

void Comparison::compareOptions(const Parameter& choice) {
    std::erase_if(m_runs, [](const KeptRun& run) { return run.is_replaceable; });
    const auto add_variant = [this](const Scenario& scenario) {
        if (const auto [kept, is_new] = add(runToDo(scenario)); is_new)
            kept->is_replaceable = true;
    };
    const Scenario& current = m_workspace.document.scenario();
    add_variant(current);
    for (const Option& option : choice.options) {
        Scenario scenario = current;
        choice.set(scenario, option.key);
        if (choice.get(scenario) != choice.get(current)) // A preset's "Custom" sets nothing.
            add_variant(scenario);
    }
    followList();
}

void Comparison::followList() {
    nameRuns(m_runs);
    store();
    followRuns();
}

void Comparison::followRuns() {
    std::erase_if(m_jobs, [this](const auto& job) {
        const KeptRun* run = find(job.first);
        return run == nullptr || !run->isPending();
    });
    for (const KeptRun& run : m_runs)
        if (run.isPending() && !m_jobs.contains(run.id) && m_jobs.size() < availableCores())
            startVariant(run);
    emit runsChanged();
}

void Comparison::startVariant(const KeptRun& run) {
    m_jobs.try_emplace(
        run.id,
        [this, id = run.id, scenario = run.scenario, loader = m_loader](const Job::Link& link) {
            const RunOutcome outcome = runForSummary(scenario, *loader, link.stop);
            link.post([this, id, outcome] { finishVariant(id, outcome.summary, qtText(outcome.error)); });
        },
        [this, id = run.id](const QString& message, const std::string& /*field_path*/) {
            finishVariant(id, {}, message);
        });
}

void Comparison::finishVariant(int id, const std::optional<Summary>& summary, const QString& problem) {
    if (KeptRun* run = find(id)) {
        run->summary = summary;
        run->problem = inFieldLabels(problem);
    }
    followRuns();
}

void Comparison::cancel() {
    std::erase_if(m_runs, [](const KeptRun& run) { return run.isPending(); });
    followList();
}

void Comparison::rename(int id, const QString& name) {
    KeptRun* run = find(id);
    if (run == nullptr || name.simplified() == run->name)
        return;
    run->typed_name = name.simplified().toStdString();
    run->is_replaceable = false;
    if (m_baseline && areOneRun(*m_baseline, *run)) {
        m_baseline->typed_name = run->typed_name;
        nameBaseline();
        emit baselineChanged();
    }
    followList();
}

void Comparison::remove(int id) {
    std::erase_if(m_runs, [id](const KeptRun& run) { return run.id == id; });
    followList();
}

void Comparison::clear() {
    m_runs.clear();
    followList();
}

void Comparison::moveDataFiles(const std::function<Scenario(const Scenario&)>& moved) {
    const auto move_files_of = [&moved](KeptRun& run) {
        try {
            run.scenario = moved(run.scenario);
        } catch (const InputError& error) {
            throw InputError("The compared run \"" + run.name.toStdString() + "\" lacks a file.\n" + error.what());
        }
    };
    std::vector<KeptRun> runs = m_runs;
    std::ranges::for_each(runs, move_files_of);
    if (m_baseline)
        move_files_of(*m_baseline);
    m_runs = std::move(runs);
    nameBaseline();
    followList();
}

} // namespace thermocline::ui
