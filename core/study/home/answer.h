#pragma once

#include "core/results/result.h"
#include "core/study/home/options.h"

/// A run in the words of someone who owns the home. All of it comes from the scenario's values and its figures.
namespace thermocline {

enum class Tone { Plain, Good, Bad };

struct AnswerLine {
    std::string topic;    ///< "Flow temperature"
    std::string headline; ///< "48 °C"
    std::string detail;
    Tone tone = Tone::Plain;
    std::string likely; ///< the headline's range, which the detail has too
};

struct HomeAnswer {
    std::vector<AnswerLine>
        lines;         ///< house, heat pump, borehole, flow temperature, bill and payback, as far as they apply
    std::string trust; ///< what the ranges mean; empty if there are none
};

/// `summary` is of the whole run.
HomeAnswer answerOf(const Scenario& scenario, const Summary& summary, Units units = Units::Si);

/// "14 years", "at once", or "not in 20 years".
std::string paybackText(const CashFlow& cash);
/// A sentence on each option but the heat pump.
AnswerLine answerOnOptions(const HomeOptions& options, const std::string& currency);

} // namespace thermocline
