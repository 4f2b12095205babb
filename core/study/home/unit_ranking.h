#pragma once

#include "core/study/home/year_runs.h"

namespace thermocline {

/// From the best to the worst.
enum class UnitFit { Suits, TooLarge, TooCool, TooSmall, CannotRun };

/// "too small"
std::string_view describe(UnitFit fit);

struct RankedUnit {
    std::string key;
    std::string name;
    UnitFit fit = UnitFit::Suits;
    double output_w = 0;                  ///< on the design day, or at -10 °C if that day is colder
    std::optional<double> cover;          ///< that over the heat load then
    Summary year;                         ///< empty if it cannot run
    std::optional<double> cost_with_unit; ///< a year's bills, with the unit's price spread over its life and its upkeep

    bool operator==(const RankedUnit&) const = default;
};

/// The scenario with a unit of the catalogue, whose own limits take the place of those given for another.
Scenario withUnit(Scenario scenario, const std::string& key);

/// What the scenario's heat pump can give on the design day; 0 if it cannot run then.
double designOutput_w(const Scenario& scenario, const Inputs& inputs);

/// Of the heat that was made, the part that a boiler gave.
double boilerShare(const Summary& year);

enum class Candidates {
    All,
    Smaller, ///< only those that cover a part of the load, for a boiler to help
    Likely,  ///< only those of about the right output are run, and the rest left out
};

/// The certified units that take their heat where the scenario's does: those that suit first, each by cost_with_unit.
std::vector<RankedUnit> rankUnits(const Scenario& scenario, Candidates candidates, YearRuns& runs);

/// For when none does: why, and what to do about it.
std::string whyNoUnitSuits(const Scenario& scenario, const Inputs& inputs);

/// The smallest usual cylinder that runs cold no more than once a month. Nothing if none does, or if the scenario has
/// no cylinder of its own or no separate draws.
std::optional<double> findCylinder_l(const Scenario& scenario, YearRuns& runs);

inline constexpr std::size_t kRunsForCylinder = 10;

} // namespace thermocline
