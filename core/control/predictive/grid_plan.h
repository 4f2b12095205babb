#pragma once

#include "core/control/predictive/planner.h"

/// The grid connection in a plan, in kW, with prices scaled to a mean of 1.
namespace thermocline {

struct GridPrices {
    double import_per_kwh = 1;
    double export_per_kwh = 1;
};

/// What a step of a plan takes beyond its forecast.
struct GridUses {
    Linear heating_kw;
    Linear battery_kw;
    Linear other_kw;
    double imported_share = 0; ///< of the heating's power, whatever the surplus; for a home with no battery
};

PlanWeights weightsOf(const Scenario& scenario, double mean_price_per_kwh);
GridPrices gridPricesAt(const Scenario& scenario, const Conditions& conditions, double mean_price_per_kwh);
/// Adds the step's bill and limits to the program, and returns the import less the export.
Linear addGrid(const Scenario& scenario, const PlanTerms& terms, GridPrices prices, const GridUses& uses);
/// How the battery carries out a step.
GridBand gridBandFor(const PlannedStep& step, double battery_j);

} // namespace thermocline
