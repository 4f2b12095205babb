#include "tests/measurements/calibration/known_homes.h"

#include "core/base/random.h"
#include "core/io/scenario/examples.h"
#include "core/model/building/envelope.h"
#include "core/model/building/heating_circuit.h"
#include "core/parameters/parameter.h"
#include "core/study/calibrate/calibration.h"
#include "core/study/made_up_log/simulated_log.h"

#include <algorithm>
#include <cmath>

namespace thermocline::validation {
namespace {

Scenario homeAround(Scenario home, int seed) {
    Random random(seed, RandomStream::Household, -1);
    const auto between = [&random](double low, double high) {
        return std::lerp(low, high, std::ldexp(static_cast<double>(random()), -64));
    };
    home.simulation.seed = home.weather.seed = 100 + seed;
    BuildingParams& building = home.building;
    const double loss_scale = between(0.6, 1.3);
    for (double* loss : {&building.wall_u_w_m2k, &building.roof_u_w_m2k, &building.window_u_w_m2k,
                         &building.floor_u_w_m2k, &building.air_changes_per_h})
        *loss *= loss_scale;
    const double mass_scale = std::exp(between(-0.7, 0.7));
    building.fabric_kj_m2k *= mass_scale;
    building.floor_kj_m2k *= mass_scale;
    building.internal_gains_w = between(100, 900);
    building.window_clear_share = between(0.2, 0.9);
    building.setpoint_c = between(18, 22);
    building.heating_limit_c = between(13, 19);
    building.design_flow_c = between(36, 54);
    building.min_flow_c = between(25, 33);
    home.hot_water.litres_per_person = between(15, 70);
    home.tank.u_w_m2k = between(0.3, 1.3);
    home.heat_pump.cop_factor = between(0.75, 1.15);
    home.heat_pump.cop_tilt_per_k = between(-0.015, 0.015);
    home.heat_pump.standby_w = between(5, 45);
    home.heat_pump.pump_w = between(0, 50);
    return home;
}

MeasuredLog yearOf(const Scenario& home, int seed) {
    const bool is_hourly = seed % 2 == 1;
    MeasuredLog log = simulatedLog(home, {.seed = seed, .step_s = is_hourly ? kHour_s : kDay_s});
    if (!is_hourly)
        for (const Logged unlogged : {Logged::Flow, Logged::Return, Logged::Room, Logged::HotWaterFlag})
            std::ranges::fill(log.series(unlogged), kMissing);
    return log;
}

double trueValueOf(const FittedParameter& parameter, const Scenario& home) {
    if (parameter.path.empty())
        return heatLoss_w_k(home.building);
    if (parameter.path == "building.emitter_dt50_kw")
        return HeatingCircuit(home.building, home.building.design_outdoor_c.value()).ratedOutput_w() / 1000;
    return std::get<double>(parameterAt(parameter.path).get(home));
}

} // namespace

std::vector<Recovery> recoverKnownHomes(int count, int first_seed) {
    Scenario prior = exampleScenario("family-home");
    prior.heat_pump.pump_w = HeatPumpParams().pump_w;
    prior.building.design_outdoor_c = InputLoader().load(prior).design_outdoor_c;
    std::vector<Recovery> recoveries;
    for (int seed = first_seed; seed < first_seed + count; ++seed) {
        const Scenario home = homeAround(prior, seed);
        const Calibration found = calibrate(prior, yearOf(home, seed)).value();
        for (const FittedParameter& parameter : found.parameters) {
            const auto listed = std::ranges::find(recoveries, parameter.label, &Recovery::label);
            Recovery& recovery =
                listed != recoveries.end()
                    ? *listed
                    : recoveries.emplace_back(Recovery{parameter.label, std::string(symbolOf(parameter.quantity))});
            const double truth = trueValueOf(parameter, home);
            const bool is_inside = truth >= parameter.low && truth <= parameter.high;
            ++recovery.logs;
            recovery.inside += is_inside ? 1 : 0;
            if (!parameter.identified)
                continue;
            ++recovery.identified;
            recovery.identified_inside += is_inside ? 1 : 0;
            recovery.errors.push_back(parameter.value - truth);
        }
    }
    return recoveries;
}

} // namespace thermocline::validation
