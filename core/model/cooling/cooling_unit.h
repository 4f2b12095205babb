#pragma once

#include "core/model/cooling/chiller.h"
#include "core/scenario/heat_pump_params.h"

namespace thermocline {

enum class CoolingData { Own, Certificate, Generic };

/// The scenario's own points come first, then those of the heat pump's certificate.
CoolingData coolingDataOf(const CoolingParams& cooling, const HeatPumpParams& heat_pump);

/// The medians of 89 air-to-water certificates that declare both applications, for that output at 35 °C to 7 °C water.
std::vector<CoolingApplication> genericCooling(double size_kw);
/// That output for a unit which heats as this one does. The parameters must have no heatPumpProblems().
double usualCoolingSize_kw(const HeatPumpParams& heat_pump);

/// The scenario's heat pump in reverse.
struct CoolingUnit {
    Chiller chiller;
    /// The model's, in the application nearer to the wanted flow.
    double seer = 0;

    static CoolingUnit of(const CoolingParams& cooling, const HeatPumpParams& heat_pump);
};

} // namespace thermocline
