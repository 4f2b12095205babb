#include "core/results/channels.h"

#include "core/devices/devices.h"

#include <algorithm>
#include <array>

namespace thermocline {
namespace {

using enum Quantity;
using enum Sampling;

constexpr auto kHasThermostat = [](const Scenario& home) { return home.control.strategy != Strategy::Off; };
constexpr auto kHasBuilding = [](const Scenario& home) { return home.building.model != BuildingModel::None; };
constexpr auto kHasRoomThermostat = [](const Scenario& home) { return home.building.model == BuildingModel::Dynamic; };
constexpr auto kHasTaps = [](const Scenario& home) { return home.hot_water.model != HotWaterModel::None; };
constexpr auto kHasLayers = [](const Scenario& home) { return home.tank.model == TankModel::Stratified; };
constexpr auto kHasHeatingZone = [](const Scenario& home) { return home.tank.layout != Layout::Single; };
constexpr auto kHasVaryingPrice = [](const Scenario& home) { return home.tariff.model != TariffModel::Flat; };

constexpr ChannelSource kState;
constexpr ChannelSource kCop{.flow = Flow::HeatPumpHeat, .per = Flow::HeatPumpElectricity};
constexpr ChannelSource kLitresAMinute{.flow = Flow::TapWater, .scale = kMinute_s};
constexpr ChannelSource meanOf(Flow flow) {
    return {flow};
}

constexpr auto kChannels = std::to_array<ChannelSpec>({
    {Channel::Outdoor, "outdoor_c", "Outdoor", Temperature_c, AtEnd, Panel::Air, Hue::SkyBlue},
    {Channel::TankMean, "tank_mean_c", "Tank mean", Temperature_c, AtEnd, Panel::Tank, Hue::Red},
    {Channel::HeatPumpHeat, "heat_pump_heat_w", "Heat pump heat", Heat_w, Mean, Panel::Heat, Hue::Orange,
     meanOf(Flow::HeatPumpHeat)},
    {Channel::HeatPumpElectricity, "heat_pump_electricity_w", "Heat pump power", Power_w, Mean, Panel::Electricity,
     Hue::Purple, meanOf(Flow::HeatPumpElectricity)},
    {Channel::SpaceHeat, "space_heat_w", "Space heat", Heat_w, Mean, Panel::Heat, Hue::Green, meanOf(Flow::SpaceHeat)},
    {Channel::HotWater, "hot_water_w", "Hot water", Heat_w, Mean, Panel::HotWater, Hue::Blue, meanOf(Flow::HotWater)},
    {Channel::TankLoss, "tank_loss_w", "Tank loss", Heat_w, Mean, Panel::Loss, Hue::Brown, meanOf(Flow::TankLoss)},
    {Channel::Cop, "cop", "COP", Unitless, Mean, Panel::Cop, Hue::Teal, kCop},
    {Channel::HotWaterOutlet, "hot_water_outlet_c", "Hot water outlet", Temperature_c, AtEnd, Panel::Tank, Hue::Blue},
    {Channel::Room, "room_c", "Room", Temperature_c, AtEnd, Panel::Room, Hue::Green},
    {Channel::OnThreshold, "on_threshold_c", "On threshold", Temperature_c, Setpoint, Panel::Tank, Hue::Teal, kState,
     kHasThermostat},
    {Channel::OffThreshold, "off_threshold_c", "Off threshold", Temperature_c, Setpoint, Panel::Tank, Hue::Grey, kState,
     kHasThermostat},
    {Channel::UnmetSpaceHeat, "unmet_space_heat_w", "Unmet space heat", Heat_w, Mean, Panel::Loss, Hue::Red,
     meanOf(Flow::UnmetSpaceHeat), kHasBuilding},
    {Channel::UnmetHotWater, "unmet_hot_water_w", "Unmet hot water", Heat_w, Mean, Panel::HotWater, Hue::Purple,
     meanOf(Flow::UnmetHotWater), kHasTaps},
    {Channel::HotWaterFlow, "hot_water_l_min", "Draw", Flow_l_min, Mean, Panel::Draws, Hue::Blue, kLitresAMinute,
     kHasTaps},
    {Channel::TankSensor, "tank_sensor_c", "Tank sensor", Temperature_c, AtEnd, Panel::Tank, Hue::Orange, kState,
     kHasLayers},
    {Channel::HeatingWater, "heating_water_c", "Heating water", Temperature_c, AtEnd, Panel::Heating, Hue::Green,
     kState, kHasHeatingZone},
    {Channel::HeatingCurve, "heating_curve_c", "Heating curve", Temperature_c, Setpoint, Panel::Heating, Hue::Grey,
     kState, kHasHeatingZone},
    {Channel::RoomSetpoint, "room_setpoint_c", "Room set point", Temperature_c, Setpoint, Panel::Room, Hue::Grey,
     kState, kHasRoomThermostat},
    {Channel::StateOfCharge, "tank_soc", "Tank charge", Unitless, AtEnd, Panel::Charge, Hue::Red},
    {Channel::UsableHotWater, "usable_hot_water_l", "Usable hot water", Volume_l, AtEnd, Panel::Usable, Hue::Blue},
    {Channel::GridImport, "grid_import_w", "Import", Power_w, Mean, Panel::Grid, Hue::Brown, meanOf(Flow::Import),
     sharesTheMeter},
    {Channel::GridExport, "grid_export_w", "Export", Power_w, Mean, Panel::Grid, Hue::SkyBlue, meanOf(Flow::Export),
     sharesTheMeter},
    {Channel::Price, "price_per_kwh", "Price", Price_per_kwh, Mean, Panel::Price, Hue::Blue, meanOf(Flow::Price),
     kHasVaryingPrice},
    {Channel::TankLayer, "tank_layer_{}_c", "Layer", Temperature_c, AtEnd, Panel::Tank, Hue::Grey},
});

constexpr auto kPanels = std::to_array<PanelSpec>({
    {Panel::Tank, "Tank", Temperature_c},
    {Panel::Charge, "State of charge", Unitless},
    {Panel::Room, "Room", Temperature_c},
    {Panel::Air, "Outdoor", Temperature_c, false},
    {Panel::Source, "Brine", Temperature_c},
    {Panel::Heat, "Heat", Heat_w},
    {Panel::Electricity, "Power", Power_w},
    {Panel::Grid, "Grid", Power_w},
    {Panel::Price, "Price", Price_per_kwh},
    {Panel::Cop, "COP", Unitless, false},
    {Panel::Draws, "Draws", Flow_l_min, false},
    {Panel::Heating, "Heating", Temperature_c, false},
    {Panel::Loss, "Losses", Heat_w, false},
    {Panel::HotWater, "Hot water", Heat_w, false},
    {Panel::Usable, "Usable", Volume_l, false},
});

} // namespace

std::span<const ChannelSpec> channels() {
    static const std::vector<ChannelSpec> all = [] {
        std::vector<ChannelSpec> specs(kChannels.begin(), kChannels.end());
        for (const DeviceSpec& device : devices())
            std::ranges::copy(device.channels, std::back_inserter(specs));
        std::ranges::sort(specs, {}, &ChannelSpec::id);
        return specs;
    }();
    return all;
}

const ChannelSpec& specOf(Channel channel) {
    return channels()[static_cast<std::size_t>(channel)];
}

std::span<const PanelSpec> panels() {
    return kPanels;
}

} // namespace thermocline
