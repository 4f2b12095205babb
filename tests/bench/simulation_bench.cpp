#include "core/io/inputs/input_loader.h"
#include "tests/bench/memory.h"
#include "tests/support/scenarios.h"

#include <benchmark/benchmark.h>

using namespace thermocline;
using namespace thermocline::testing;

namespace {

/// A whole run from set-up to summary, divided by its steps, or by its minutes if they are automatic.
void timeRun(benchmark::State& state, const Scenario& scenario, Recording recording) {
    const Inputs inputs = InputLoader().load(scenario);
    for ([[maybe_unused]] auto iteration : state)
        benchmark::DoNotOptimize(simulate(scenario, inputs, recording));
    const double steps = scenario.simulation.duration_h * kHour_s / scenario.simulation.step_s.value_or(kUsualStep_s);
    state.counters["per_step"] = {steps, benchmark::Counter::kIsIterationInvariantRate | benchmark::Counter::kInvert};
}

void simulateYear(benchmark::State& state, const char* name, Recording recording,
                  const char* setting = "simulation.step_s=60") {
    timeRun(state, example(name, {"simulation.duration_h=8760", setting}), recording);
}

BENCHMARK_CAPTURE(simulateYear, classic_euler, "classic-apartment", Recording::SummaryOnly)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(simulateYear, classic_exact_draws, "classic-hot-water", Recording::SummaryOnly)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(simulateYear, classic_exact_draws_series, "classic-hot-water", Recording::Series)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(simulateYear, family_home, "family-home", Recording::SummaryOnly)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(simulateYear, family_home_series, "family-home", Recording::Series)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(simulateYear, family_home_automatic, "family-home", Recording::SummaryOnly, "simulation.step_s=null")
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(simulateYear, family_home_automatic_series, "family-home", Recording::Series,
                  "simulation.step_s=null")
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(simulateYear, summer_cooling, "summer-cooling", Recording::SummaryOnly, "simulation.step_s=null")
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(simulateYear, pv_house_building, "pv-house-building", Recording::SummaryOnly)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(simulateYear, apartment_block_mpc, "apartment-block", Recording::SummaryOnly, "simulation.step_s=300")
    ->Unit(benchmark::kSecond);

void scaleWithLayers(benchmark::State& state) {
    Scenario scenario = example("family-home");
    scenario.tank.layers = static_cast<int>(state.range(0));
    timeRun(state, scenario, Recording::SummaryOnly);
}
BENCHMARK(scaleWithLayers)->Arg(12)->Arg(25)->Arg(50)->Arg(100)->Unit(benchmark::kMillisecond);

void scaleWithYears(benchmark::State& state) {
    Scenario scenario = example("family-home");
    scenario.simulation.duration_h = 8760 * static_cast<double>(state.range(0));
    timeRun(state, scenario, Recording::SummaryOnly);
    state.counters["memory_mb"] = residentMemory_mb();
}
BENCHMARK(scaleWithYears)->Arg(1)->Arg(10)->Arg(50)->Unit(benchmark::kMillisecond);

} // namespace
