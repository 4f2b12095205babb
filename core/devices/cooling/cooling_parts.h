#pragma once

#include "core/devices/devices.h"
#include "core/model/cooling/cooling_circuit.h"

/// What the files of the cooling device share.
namespace thermocline {

inline const CoolingParams& coolingOf(const Scenario& scenario) {
    return scenario.added.get<CoolingParams>();
}

/// The heat pump's own pump and the source's, unless the cooling has a figure of its own.
double coolingPumps_w(const Scenario& scenario);
/// The lowest set point whose valve keeps kDeadBand_k clear of the heating's.
double lowestCoolingSetpoint_c(const Scenario& scenario);

void addCoolingParameters(TableBuilder& table);
void checkCooling(const Scenario& scenario, std::vector<FieldMessage>& problems);
void adviseOnCooling(const DeviceFindings& run, std::vector<FieldMessage>& advice);

} // namespace thermocline
