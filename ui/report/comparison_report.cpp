#include "ui/report/comparison_report.h"

#include "core/study/batch.h"
#include "ui/common/field_text.h"
#include "ui/common/figure_text.h"
#include "ui/common/qt_text.h"
#include "ui/compare/changed_inputs.h"
#include "ui/document/workspace.h"
#include "ui/report/report_inputs.h"

#include <algorithm>

namespace thermocline::ui {
namespace {

QString shortNameOf(const KeptRun& run) {
    return cutText(run.name.toStdString(), 100);
}

/// A row for each run, so that any number of them fit.
TextTable tableOfRuns(const std::vector<KeptRun>& runs) {
    std::vector<const FigureSpec*> columns = comparedFigures(runs);
    const std::size_t most = std::ranges::count(columns, Figure::Fuel, &FigureSpec::id) > 0 ? 7 : 6;
    columns.resize(std::min(columns.size(), most));
    TextTable table{{"Run"}};
    for (const FigureSpec* figure : columns)
        table[0] << comparedLabel(*figure, runs).replace(" (", "\n(");
    for (const KeptRun& run : runs) {
        const std::optional<RunPair> pair = pairOf(run, runs.front());
        const std::optional<Caveat> warning = pair ? pair->warning() : std::nullopt;
        QStringList row(shortNameOf(run) + (warning ? " (" + warning->tag.toLower() + ')' : QString()));
        for (const FigureSpec* figure : columns) {
            const std::optional<Difference> difference = pair ? pair->differenceOf(*figure) : std::nullopt;
            row << glanceText(figure->id, run.summary.value_or(Summary())[figure->id]) +
                       (difference ? '\n' + difference->text : QString());
        }
        table << row;
    }
    return table;
}

/// Empty if its name says all that there is to say.
QString remarksOn(const KeptRun& run, const KeptRun& first) {
    constexpr std::size_t kMostEdits = 12;
    QStringList sentences;
    if (const QString edits = describeEdits(editsBetween(first.scenario, run.scenario), run.scenario, kMostEdits);
        !edits.isEmpty() && !std::ranges::is_permutation(edits.split(", "), run.name.split(", ")))
        sentences << "It differs in: " + edits + '.';
    if (!run.summary)
        sentences << "It cannot run. " + run.problem;
    if (const std::optional<RunPair> pair = pairOf(run, first); pair && pair->caveat())
        sentences << pair->caveat()->sentence();
    return sentences.join(' ');
}

void addRuns(ReportPages& pages, const std::vector<KeptRun>& runs) {
    constexpr double kNames_px = 150;
    pages.addTable(tableOfRuns(runs), false, kNames_px);
    for (const KeptRun& run : runs)
        if (const QString remarks = remarksOn(run, runs.front()); !remarks.isEmpty())
            pages.addBullet(shortNameOf(run) + ". " + cutText(remarks.toStdString(), 1500));
}

} // namespace

void ComparedRuns::finish(const std::stop_token& stop) {
    InputLoader loader;
    const auto finish_run = [&](KeptRun& run) {
        if (!run.isPending())
            return;
        const RunOutcome outcome = runForSummary(run.scenario, loader, stop);
        run.summary = outcome.summary;
        run.problem = inFieldLabels(qtText(outcome.error));
    };
    std::ranges::for_each(runs, finish_run);
    if (baseline)
        finish_run(*baseline);
}

void addComparisonSection(ReportPages& pages, const Result& result, const ComparedRuns& compared,
                          const Colours& colours) {
    KeptRun reported;
    reported.name = "This report";
    reported.scenario = result.scenario;
    reported.summary = result.outcome.summary;
    const bool is_whole = !result.outcome.is_partial; // Part of a run is not compared with the whole of another.
    const bool has_baseline = compared.baseline && is_whole && !runAlike(compared.baseline->scenario, result.scenario);
    if (!has_baseline && compared.runs.empty())
        return;
    pages.addHeading("Comparison");
    pages.addParagraph("Under each figure is its difference from the first row.", {11, colours.muted});
    if (has_baseline) {
        pages.addSubheading("Against the baseline");
        std::vector<KeptRun> pair{*compared.baseline, reported};
        pair.front().name.prepend("Baseline: ");
        addRuns(pages, pair);
    }
    if (!compared.runs.empty()) {
        std::vector<KeptRun> runs = compared.runs;
        const auto own =
            std::ranges::find_if(runs, [&](const KeptRun& run) { return runAlike(run.scenario, result.scenario); });
        pages.addSubheading("Side by side");
        if (own != runs.end())
            pages.addParagraph("The rest of this report is about “" + shortNameOf(*own) + "”.", {11, colours.muted});
        else if (is_whole)
            runs.push_back(reported);
        addRuns(pages, runs);
    }
}

} // namespace thermocline::ui
