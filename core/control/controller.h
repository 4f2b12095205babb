#pragma once

#include "core/devices/device.h"
#include "core/model/building/dynamic_building.h"
#include "core/model/heat_pump/heat_pump.h"
#include "core/results/plan.h"
#include "core/scenario/scenario.h"

namespace thermocline {

class Controller {
public:
    virtual ~Controller() = default;
    virtual Command decide(const Observation& observation) = 0;
};

/// The outlook from now, with what the devices expect to take.
inline std::vector<ForecastStep> forecastWithDevices(const Observation& now, double step_s, int steps) {
    std::vector<ForecastStep> forecast = now.outlook->forecast(std::round(now.local_s), step_s, steps);
    for (const Copied<Device>& device : *now.devices)
        device->expect(now, forecast);
    return forecast;
}

} // namespace thermocline
