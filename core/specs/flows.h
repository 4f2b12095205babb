#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <limits>

namespace thermocline {

/// Whatever is integrated over time, in W unless said otherwise. Devices take further numbers from FirstAdded on.
enum class Flow : std::size_t {
    HeatPumpHeat,
    HeatPumpElectricity,
    SpaceHeat,
    HotWater,
    TankLoss,
    UnmetSpaceHeat,
    UnmetHotWater,
    TapWater,    ///< kg/s
    Outdoor,     ///< °C
    Running,     ///< 1 while the compressor runs
    OutsideData, ///< 1 while it runs outside the temperatures of its data
    TooCold,     ///< K
    TooWarm,     ///< K
    Price,       ///< per kWh
    Import,
    ImportCost, ///< W x price per kWh
    Export,
    Curtailed,
    HeatFromPv,
    HouseholdImport, ///< what all but the heating would import with the PV to itself and no battery
    HouseholdCost,   ///< and its bill then, as W x price per kWh
    FirstAdded,
};
inline constexpr std::size_t kMostFlows = 64;

/// Rates, or their integrals over time.
class Flows {
public:
    static Flows all(double value) {
        Flows flows;
        flows.m_values.fill(value);
        return flows;
    }

    double& operator[](Flow flow) { return m_values[static_cast<std::size_t>(flow)]; }
    double operator[](Flow flow) const { return m_values[static_cast<std::size_t>(flow)]; }

    /// Those from `count` on are taken to be zero.
    [[gnu::always_inline]] void add(const Flows& rates, double factor, std::size_t count = kMostFlows) {
        constexpr auto kUnrolled = static_cast<std::size_t>(Flow::FirstAdded) + 1;
#pragma GCC unroll 32
        for (std::size_t i = 0; i < kUnrolled; ++i)
            m_values[i] += rates.m_values[i] * factor;
        for (std::size_t i = kUnrolled; i < count; ++i)
            m_values[i] += rates.m_values[i] * factor;
    }

private:
    std::array<double, kMostFlows> m_values{};
};

/// What is kept of the flows over a span of time.
struct Books {
    Flows totals;
    double duration_s = 0;
    /// Of the flows that are watched. The others stay infinite.
    Flows lowest = Flows::all(std::numeric_limits<double>::infinity());
    Flows highest = Flows::all(-std::numeric_limits<double>::infinity());

    void watch(Flow flow, double low, double high) {
        lowest[flow] = std::min(lowest[flow], low);
        highest[flow] = std::max(highest[flow], high);
    }
};

} // namespace thermocline
