#pragma once

#include "core/control/predictive/plant_model.h"
#include "core/solver/quadratic_program.h"

namespace thermocline {

/// One step of a plan: powers are means, temperatures end values.
struct PlannedStep {
    PerZone<double> heat_w; ///< from all sources
    double electricity_w = 0;
    double space_heat_w = 0;
    PerZone<double> store_c;
    double room_c = 0;
    double coolest_room_c = 0;    ///< the comfort limit
    bool holds_heat_back = false; ///< the valves give the rooms less than the stored water could
    double import_w = 0;
    double export_w = 0;
    double battery_w = 0; ///< charging
    double battery_j = 0;
    std::array<PlannedShare, kMostDevices> shares;
};

/// Whether plans decide the heat that goes into the building.
bool storesHeatInBuilding(const Scenario& scenario);

/// The quadratic program of docs/control.md, over the forecast.
QuadraticProgram programFor(const Scenario& scenario, const PlantModel& model, const Observation& now,
                            std::span<const ForecastStep> forecast);
/// Sets `plan` to that program's solution, or empties it if there is none. Allocates nothing once it has planned as
/// much.
void planAhead(const Scenario& scenario, const PlantModel& model, const Observation& now,
               std::span<const ForecastStep> forecast, std::vector<PlannedStep>& plan);

} // namespace thermocline
