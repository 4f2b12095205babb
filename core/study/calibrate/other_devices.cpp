#include "core/study/calibrate/other_devices.h"

#include "core/base/errors.h"
#include "core/devices/borehole.h"
#include "core/devices/pipes_params.h"
#include "core/study/home/home_devices.h"

namespace thermocline::calibration {

Scenario withFittableDevices(Scenario scenario, std::vector<std::string>& warnings) {
    if (scenario.boiler.isKept())
        throw InputError(
            "boiler.power_kw: a hybrid cannot be fitted, since the log does not tell what the boiler gave. "
            "Set it to 0, fit to dates on which the boiler was off, and then put it back",
            "boiler.power_kw");
    if (hasCooling(scenario))
        throw InputError(
            "cooling.emitter: a home that cools cannot be fitted, since the fit takes all that the meter counted "
            "for heating. Switch cooling off, fit to dates on which there was none, and then put it back",
            "cooling.emitter");
    if (const PipesParams& pipes = scenario.added.get<PipesParams>(); pipes.source_pump_w > 0) {
        scenario.heat_pump.pump_w += pipes.source_pump_w;
        scenario.added.edit<PipesParams>().source_pump_w = 0;
        warnings.emplace_back("pipes.source_pump_w is now part of heat_pump.pump_w, since the unit's meter is taken to "
                              "count both. Beside the fitted unit it would be counted twice.");
    }
    if (const PipesParams& pipes = scenario.added.get<PipesParams>();
        pipes.heating_pump_w + pipes.circulation_length_m * pipes.circulation_pump_w > 0)
        warnings.emplace_back("The pumps of the heating and the circulation loop are taken to be outside the log's "
                              "meter. If it counts them, set them to 0, or they are counted twice.");
    if (hasBorehole(scenario))
        warnings.emplace_back(
            "The borehole is not fitted, and starts undisturbed on the log's first day. Where the real "
            "brine was colder, heat_pump.cop_factor takes the blame.");
    return scenario;
}

} // namespace thermocline::calibration
