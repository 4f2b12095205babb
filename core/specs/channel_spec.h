#pragma once

#include "core/specs/flows.h"
#include "core/specs/quantity.h"

#include <optional>
#include <vector>

namespace thermocline {

struct Scenario;

/// In the order of a file's columns. Devices take further numbers from FirstAdded on.
enum class Channel : std::size_t {
    Outdoor,
    TankMean,
    HeatPumpHeat,
    HeatPumpElectricity,
    SpaceHeat,
    HotWater,
    TankLoss,
    Cop,
    HotWaterOutlet,
    Room,
    OnThreshold,
    OffThreshold,
    UnmetSpaceHeat,
    UnmetHotWater,
    HotWaterFlow,
    TankSensor,
    HeatingWater,
    HeatingCurve,
    RoomSetpoint,
    StateOfCharge,
    UsableHotWater,
    BackupHeat,
    SolarThermal,
    Household,
    Pv,
    GridImport,
    GridExport,
    Battery,
    BatteryCharge,
    Price,
    TankLayer, ///< one column a layer
    FirstAdded,
};
inline constexpr std::size_t kMostChannels = 64;

/// The timeline's stacked plots, top to bottom. A panel with no column in a run is not shown.
enum class Panel {
    Tank,
    Charge,
    Room,
    Air,
    Source,
    Heat,
    Electricity,
    Grid,
    Price,
    Cop,
    Draws,
    Heating,
    Loss,
    HotWater,
    Usable
};

/// A quantity keeps one hue everywhere; the theme picks the colour.
enum class Hue { Red, Orange, Yellow, Green, Teal, SkyBlue, Blue, Purple, Brown, Grey };

enum class Sampling {
    AtEnd,    ///< the value at the interval's end: draw as a line
    Mean,     ///< the mean over the interval: draw as steps
    Setpoint, ///< the setting in force: draw as dashed steps
};

/// Where a Mean comes from: scale x (flow - less), or flow / per. The other channels are read from a Snapshot.
struct ChannelSource {
    Flow flow{};
    std::optional<Flow> less;
    std::optional<Flow> per;
    double scale = 1;
};

struct ChannelSpec {
    Channel id;
    std::string_view key; ///< for TankLayer, the pattern with {} for the layer's number
    std::string_view label;
    Quantity quantity;
    Sampling sampling;
    Panel panel;
    Hue hue;
    ChannelSource source;
    bool (*is_recorded)(const Scenario&) = nullptr; ///< null: always

    [[nodiscard]] std::string_view unit() const { return symbolOf(quantity); }
};

/// The plant's state at one instant.
struct Snapshot {
    double& operator[](Channel channel) { return values[static_cast<std::size_t>(channel)]; }
    double operator[](Channel channel) const { return values[static_cast<std::size_t>(channel)]; }

    std::array<double, kMostChannels> values{};
    double stored_j = 0;
    std::vector<double> layers_c;
};

} // namespace thermocline
