#pragma once

#include "core/scenario/scenario.h"

/// The parts of a home that are not its heating, which a study may have to set aside.
namespace thermocline {

bool hasCar(const Scenario& scenario);
bool hasCooling(const Scenario& scenario);

Scenario withoutCar(Scenario scenario);
Scenario withoutCooling(Scenario scenario);

} // namespace thermocline
