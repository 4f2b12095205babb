#pragma once

#include "core/study/figure_names.h"
#include "tests/support/scenarios.h"

#include <string>

namespace thermocline::testing {

inline double figure(const Result& result, std::string_view key) {
    return figure(result, parseFigure(key));
}

inline std::vector<double> column(const Result& result, std::string_view key) {
    for (const Column& each : result.series.columns)
        if (each.key() == key)
            return each.values.toVector();
    throw std::out_of_range("no such column: " + std::string(key));
}

/// A week from Monday 2 January in hourly rows, at 0.18 a kWh until six each morning and then 0.34. It uses no
/// electricity and has no PV, so that bills can be worked out on paper.
inline Scenario emptyHome(std::initializer_list<std::string> settings) {
    return with(example("car-and-sun",
                        {"simulation.start=2023-01-02", "simulation.duration_h=168", "simulation.output_step_s=3600",
                         "control.strategy=off", "heat_pump.standby_w=0", "household.model=none", "pv.peak_kw=0",
                         "tariff.import_limit_kw=null", "car.battery_kwh=0"}),
                settings);
}

} // namespace thermocline::testing
