#include "core/control/predictive/heat_price.h"

namespace thermocline {

// The pump is kept out of the curvature, where it would favour bursts at full output for a unit that runs on anyway.
HeatPrice heatPriceAt(const HeatPump& heat_pump, HeatPumpRequest request, double water_k_w, double pump_w) {
    constexpr double kPartLoad = 0.35;
    constexpr double kWarmer_k = 3;
    const double base_c = request.water_c;
    const auto at = [&](double wanted_w, double water_c) {
        request.wanted_w = wanted_w;
        request.water_c = water_c;
        return heat_pump.run(request);
    };
    const auto per_heat = [](const OperatingPoint& point) { return point.electricity_w() / point.heat.power_w; };
    const auto runs = [](const OperatingPoint& point) { return !point.is_blocked && point.heat.power_w > 0; };

    const OperatingPoint full = at(kFullOutput_w, base_c);
    if (!runs(full))
        return {};
    // Each load is a mean: below its least output a unit cycles, with the COP of that output.
    const double low_w = kPartLoad * full.heat.power_w / (water_k_w > 0 ? 2 : 1);
    const double high_w = full.heat.power_w / (water_k_w > 0 ? 2 : 1);
    const OperatingPoint low = at(low_w, base_c + water_k_w * low_w);
    const OperatingPoint high = at(high_w, base_c + water_k_w * high_w);
    const OperatingPoint warmer = at(low_w, base_c + water_k_w * low_w + kWarmer_k);

    HeatPrice price{.most_w = full.heat.power_w, .per_heat = per_heat(full)};
    if (!runs(low))
        return price;
    const double pump_spared = runs(high) ? pump_w / low.heat.power_w - pump_w / high.heat.power_w : 0;
    if (runs(high))
        price.per_heat2_w = std::clamp((per_heat(high) - per_heat(low) + pump_spared) / (high_w - low_w), 0.0,
                                       per_heat(low) / (2 * low_w));
    if (runs(warmer))
        price.per_heat_k = std::max(0.0, (per_heat(warmer) - per_heat(low)) / kWarmer_k);
    price.per_heat = per_heat(low) - price.per_heat2_w * low_w;
    return price;
}

double thriftiestOutput_w(const HeatPump& heat_pump, HeatPumpRequest request) {
    constexpr int kTries = 8;
    request.wanted_w = kFullOutput_w;
    const double full_w = heat_pump.run(request).heat.power_w;
    double best_w = 0;
    double best_cop = 0;
    for (int i = 1; i <= kTries; ++i) {
        request.wanted_w = full_w * i / kTries;
        const OperatingPoint point = heat_pump.run(request);
        if (const double cop = point.heat.power_w / point.electricity_w(); cop > best_cop) {
            best_cop = cop;
            best_w = point.heat.power_w;
        }
    }
    return best_w;
}

} // namespace thermocline
