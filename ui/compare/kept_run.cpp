#include "ui/compare/kept_run.h"

#include "ui/common/figure_text.h"
#include "ui/common/qt_text.h"
#include "ui/compare/changed_inputs.h"

#include <algorithm>
#include <array>
#include <set>

namespace thermocline::ui {
namespace {

constexpr std::array kLeadingFigures{
    Figure::HeatingElectricity, Figure::Fuel,          Figure::Cost,   Figure::Co2,       Figure::SpfSystem,
    Figure::UnmetSpaceHeat,     Figure::UnmetHotWater, Figure::Starts, Figure::PeakImport};

/// Empty unless the user named it, or its figures are not those of its scenario.
QString givenName(const KeptRun& run) {
    if (run.typed_name.empty() && !run.canBeRunAgain())
        return "Orders from " + qtText(run.result->outcome.controller).simplified();
    return qtText(run.typed_name).simplified();
}

/// What sets it apart from the `earlier` runs comes first, since a name has room for few edits.
QString nameAfter(const Scenario& reference, std::span<const KeptRun> earlier, const KeptRun& run) {
    QString name = givenName(run);
    const QString own = qtText(run.scenario.name).simplified();
    if (name.isEmpty() && (run.scenario.name == reference.name || own.isEmpty())) {
        std::vector<const Parameter*> edits = editsBetween(reference, run.scenario);
        std::ranges::stable_sort(edits, {}, [&](const Parameter* edit) {
            return std::ranges::count(earlier, edit->get(run.scenario),
                                      [edit](const KeptRun& other) { return edit->get(other.scenario); });
        });
        name = describeEdits(edits, run.scenario).simplified();
    }
    if (name.isEmpty())
        name = own;
    return name.isEmpty() ? "Untitled" : name;
}

QString nameOfFirst(const std::vector<KeptRun>& runs) {
    const Scenario& first = runs.front().scenario;
    std::set<const Parameter*> varied;
    for (const KeptRun& run : runs)
        for (const Parameter* edit : editsBetween(first, run.scenario))
            varied.insert(edit);
    const bool share_name =
        std::ranges::all_of(runs, [&first](const KeptRun& run) { return run.scenario.name == first.name; });
    if (varied.size() != 1 || !share_name || !givenName(runs.front()).isEmpty())
        return nameAgainst(first, runs.front());
    return describeEdits({*varied.begin()}, first).simplified();
}

} // namespace

std::optional<RunPair> pairOf(const KeptRun& run, const KeptRun& reference) {
    if (&run == &reference || !run.summary || !reference.summary)
        return {};
    return RunPair({run.scenario, *run.summary}, {reference.scenario, *reference.summary});
}

QString nameAgainst(const Scenario& reference, const KeptRun& run) {
    return nameAfter(reference, {}, run);
}

void nameRuns(std::vector<KeptRun>& runs) {
    QStringList taken;
    for (KeptRun& run : runs) {
        const QString wanted =
            taken.isEmpty() ? nameOfFirst(runs) : nameAfter(runs.front().scenario, {runs.data(), &run}, run);
        run.name = wanted;
        for (int number = 2; taken.contains(run.name); ++number)
            run.name = wanted + " (" + QString::number(number) + ')';
        taken << run.name;
    }
}

std::vector<const FigureSpec*> comparedFigures(const std::vector<KeptRun>& runs) {
    std::vector<const FigureSpec*> rows;
    for (const FigureSpec& figure : figures())
        if (std::ranges::any_of(runs, [&](const KeptRun& run) {
                return run.summary && isWorthARow(figure, run.scenario, *run.summary);
            }))
            rows.push_back(&figure);
    std::ranges::stable_sort(rows, {}, [](const FigureSpec* figure) {
        return std::pair(std::ranges::find(kLeadingFigures, figure->id), figure->group);
    });
    return rows;
}

QString comparedLabel(const FigureSpec& figure, const std::vector<KeptRun>& runs) {
    QStringList units;
    for (const KeptRun& run : runs)
        units << qtText(unitNameOf(figure.quantity, run.scenario));
    units.removeDuplicates();
    return labelWithUnit(figure.label, units.join(" or ").toStdString());
}

} // namespace thermocline::ui
