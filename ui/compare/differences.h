#pragma once

#include "core/results/result.h"

#include <QString>

/// Whether and how two runs' figures can be compared. Every difference in the window and the report comes from here.
namespace thermocline::ui {

enum class Verdict {
    Better,
    Worse,
    Doubtful, ///< better, but in a run that gives less comfort, or burns fuel in its place
    Neither,
};

struct Difference {
    QString number; ///< as changeText prints it
    QString text;   ///< signed: "−120 (−4%)", "+2.50 pt" for a share, "±0"
    Verdict verdict = Verdict::Neither;
};

/// Why a run's figures cannot be taken at face value.
struct Caveat {
    QString tag;    ///< "Colder"
    QString reason; ///< "65 % of the space heat is unmet"

    [[nodiscard]] QString sentence() const { return tag + ": " + reason + '.'; }
};

struct RunFigures {
    const Scenario& scenario;
    const Summary& summary;
};

/// A run against a reference. Both must outlive it.
class RunPair {
public:
    RunPair(RunFigures run, RunFigures reference);

    /// They can be if their periods are the same, or are as many whole years.
    [[nodiscard]] bool areComparable() const { return m_are_comparable; }
    [[nodiscard]] const std::optional<Caveat>& caveat() const { return m_caveat; }
    /// The caveat, unless it is that the run gives more comfort.
    [[nodiscard]] std::optional<Caveat> warning() const { return m_is_warmer ? std::nullopt : m_caveat; }
    /// Absent if they are not comparable, if either lacks the figure, or if it is money in two currencies.
    [[nodiscard]] std::optional<Difference> differenceOf(const FigureSpec& figure) const;

private:
    [[nodiscard]] Verdict verdictOn(const FigureSpec& figure, double change) const;

    RunFigures m_run;
    RunFigures m_reference;
    bool m_are_comparable;
    bool m_is_colder = false;
    bool m_is_warmer = false;
    bool m_burns_more = false;
    bool m_burns_less = false;
    std::optional<Caveat> m_caveat;
};

/// The warning against a scenario that is taken to meet every need, where that has not been run.
std::optional<Caveat> warningAgainst(const Scenario& reference, RunFigures run);

/// Whether the figure is so far above the noise that a percentage of it means something.
bool bearsAPercentage(const FigureSpec& figure, RunFigures run);

} // namespace thermocline::ui
