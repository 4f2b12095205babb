#pragma once

#include "ui/compare/differences.h"

#include <memory>

namespace thermocline::ui {

struct KeptRun {
    int id = 0;
    QString name;           ///< as it is shown
    std::string typed_name; ///< empty unless the user gave one
    Scenario scenario;
    std::optional<Summary> summary;
    QString problem;                      ///< why it cannot run
    std::shared_ptr<const Result> result; ///< null for one that is run for its summary alone
    bool is_replaceable = false;          ///< of a one-click comparison, and not named by the user

    [[nodiscard]] bool isPending() const { return !summary && problem.isEmpty(); }
    /// A result of orders from outside is not what its scenario gives, so it is not saved as that.
    [[nodiscard]] bool canBeRunAgain() const { return !result || result->outcome.controller.empty(); }
};

/// Absent for the reference itself, and unless both have figures.
std::optional<RunPair> pairOf(const KeptRun& run, const KeptRun& reference);

/// The typed name, else the scenario's own if that is not the reference's, else what was changed from the reference.
QString nameAgainst(const Scenario& reference, const KeptRun& run);
/// Names each against the first. That is named after its scenario, or by its value of the one input that is varied.
void nameRuns(std::vector<KeptRun>& runs);

/// The figures worth a row in any of the runs: those that most comparisons are about, then the rest by group.
std::vector<const FigureSpec*> comparedFigures(const std::vector<KeptRun>& runs);
/// With its unit. Money in several currencies has all of them.
QString comparedLabel(const FigureSpec& figure, const std::vector<KeptRun>& runs);

} // namespace thermocline::ui
