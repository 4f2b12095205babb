#include "core/devices/borehole.h"
#include "core/io/inputs/input_loader.h"
#include "core/model/ground/load_history.h"
#include "tests/support/scenarios.h"

#include <benchmark/benchmark.h>

using namespace thermocline;
using namespace thermocline::testing;

namespace {

/// What each edit costs before the run starts, for so many holes.
void boreholeResponse(benchmark::State& state) {
    const BoreholeDesign design =
        boreholeDesignOf(example("borehole-home", {"borehole.count=" + std::to_string(state.range(0))}));
    for ([[maybe_unused]] auto iteration : state)
        benchmark::DoNotOptimize(fitGroundLags_k_w(design));
}
BENCHMARK(boreholeResponse)->Arg(1)->Arg(kMostBoreholes)->Unit(benchmark::kMillisecond);

void boreholeYears(benchmark::State& state) {
    const Scenario scenario =
        example("borehole-home", {"simulation.duration_h=" + std::to_string(8760 * state.range(0))});
    const Inputs inputs = InputLoader().load(scenario);
    for ([[maybe_unused]] auto iteration : state)
        benchmark::DoNotOptimize(simulate(scenario, inputs, Recording::SummaryOnly));
}
BENCHMARK(boreholeYears)->Arg(1)->Arg(kBoreholeYears)->Unit(benchmark::kMillisecond);

} // namespace
