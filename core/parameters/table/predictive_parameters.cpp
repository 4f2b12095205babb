#include "core/model/heat_pump/store_limit.h"
#include "core/parameters/table/sections.h"

namespace thermocline {

void addPredictiveParameters(TableBuilder& table) {
    const Clause is_mpc{"control.strategy", {"mpc"}};
    table.group(Section::Control, "Predictive control", {is_mpc});
    table.choice(FIELD(control.mpc.objective), "Minimise",
                 {{MpcObjective::Cost, "cost", "Cost"},
                  {MpcObjective::Energy, "energy", "Electricity used"},
                  {MpcObjective::Co2, "co2", "CO₂ of imports"}},
                 "What a plan keeps low, beside discomfort.");
    table
        .number(
            FIELD(control.mpc.store_limit_c), "Store limit", Temperature_c, kWaterRange_c,
            "The warmest that a plan may make a store. Automatic is 60 °C, or 5 K below the heat pump's highest flow.")
        .automatic([](const RunBasis& run) { return storeLimit_c(run.scenario.control, run.heat_pump); });
    table
        .flag(FIELD(control.mpc.use_building), "Store heat in the building", "Lets plans heat the rooms ahead of need.")
        .when("building.model", {"dynamic"});
    table.number(FIELD(control.mpc.room_rise_k), "Room may rise by", Difference_k, {0.1, 10}, "Above its set point.")
        .slider(0.5, 4)
        .when("control.mpc.use_building");
    table.group(Section::Control, "Predictive control", {is_mpc}, Level::Advanced);
    table.number(FIELD(control.mpc.flow_boost_k), "Flow may rise by", Difference_k, {0, 30}, "Above the heating curve.")
        .when("control.mpc.use_building");
    table.number(FIELD(control.mpc.step_s), "Plan step", Time_s, {60, 7200},
                 "The plan's resolution; the plant keeps its own.");
    table.number(FIELD(control.mpc.horizon_h), "Horizon", Time_h, {0.25, 168},
                 "How far a plan looks ahead, in 400 steps at most.");
    table.number(FIELD(control.mpc.replan_h), "New plan every", Time_h, {0.05, 168},
                 "How much of a plan is carried out.");
    table.number(FIELD(control.mpc.comfort_weight), "Comfort weight", Energy_kwh_kh, {0.01, 1000},
                 "What a degree hour below a limit costs, in kilowatt-hours at the mean price.");

    table.group(Section::Control, "Peak shaving", {{"control.strategy", {"peak_shave"}}});
    table.flag(FIELD(control.peak_shave.schedule_heat_pump), "Schedule the heat pump",
               "Also picks when to charge the tank. Otherwise only the battery is scheduled.");

    table.group(Section::Control, "Forecasts",
                {{"control.strategy", {"mpc", "peak_shave"}, {{"car.charging", {"plan"}}}}});
    table.choice(
        FIELD(control.forecast.kind), "Forecasts",
        {{ForecastKind::Perfect, "perfect", "Perfect"}, {ForecastKind::WithErrors, "with_errors", "With errors"}},
        "With errors, the weather is off at random, and draws and household use are expected to repeat the day "
        "before.");
    table
        .number(FIELD(control.forecast.outdoor_error_k), "Temperature error", Difference_k, {0, 10},
                "Its standard deviation 24 h ahead.")
        .when("control.forecast.kind", {"with_errors"});
    table
        .number(FIELD(control.forecast.sun_error), "Sun error", Unitless, kShareRange,
                "Its standard deviation 24 h ahead, as a share.")
        .when("control.forecast.kind", {"with_errors"});
}

} // namespace thermocline
