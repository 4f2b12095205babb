#pragma once

#include "core/results/figures.h"
#include "core/scenario/building_params.h"
#include "core/scenario/simulation_params.h"

namespace thermocline {

/// Whether a run's emitters are fixed or were sized for it, and what they give. Empty if it has none.
std::string describeEmitters(const BuildingParams& building, const Summary& summary, Units units = Units::Si);
/// "17.0 kW at ΔT50"
std::string radiatorRatingText(double rating_w, Units units);

/// "steps of 60 s" or "automatic steps".
std::string stepsText(const SimulationParams& simulation);

} // namespace thermocline
