#include "core/study/home/home_devices.h"

#include "core/devices/devices.h"
#include "core/parameters/parameter.h"

namespace thermocline {
namespace {

bool hasDeviceWith(const Scenario& scenario, Figure figure) {
    return std::ranges::any_of(devices(), [&](const DeviceSpec& device) {
        return std::ranges::count(device.figures, figure, &FigureSpec::id) > 0 && device.is_present(scenario);
    });
}

/// A device's defaults leave it out.
Scenario withDefaultsUnder(Scenario scenario, std::string_view prefix) {
    const Scenario defaults;
    for (const Parameter& parameter : parameters())
        if (parameter.path.starts_with(prefix) && !parameter.is_preset)
            parameter.set(scenario, parameter.get(defaults));
    return scenario;
}

} // namespace

bool hasCar(const Scenario& scenario) {
    return hasDeviceWith(scenario, Figure::Car);
}

bool hasCooling(const Scenario& scenario) {
    return hasDeviceWith(scenario, Figure::Cooling);
}

Scenario withoutCar(Scenario scenario) {
    return withDefaultsUnder(std::move(scenario), "car.");
}

Scenario withoutCooling(Scenario scenario) {
    return withDefaultsUnder(std::move(scenario), "cooling.");
}

} // namespace thermocline
