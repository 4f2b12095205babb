#pragma once

#include "core/specs/channel_spec.h"

namespace thermocline {

/// Devices take further numbers from FirstAdded on.
enum class Figure : std::size_t {
    HeatPumpHeat,
    BackupHeat,
    SolarThermal,
    SpaceHeat,
    HotWater,
    TankLoss,
    StoredChange,
    BalanceError,
    UnmetSpaceHeat,
    UnmetHotWater,
    HotWaterVolume,
    PeakHeat,
    HeatingElectricity,
    HeatPumpElectricity,
    BackupElectricity,
    Household,
    Pv,
    Curtailed,
    BatteryCharge,
    BatteryDischarge,
    BatteryNeeded,
    GridImport,
    GridExport,
    PeakImport,
    PeakExport,
    Autonomy,
    SelfConsumption,
    SolarShare,
    ThermalEfficiency,
    SpfHeatPump,
    SpfSystem,
    Starts,
    RunTime,
    Discomfort,
    Overheating,
    Fallbacks,
    OutdoorMean,
    Cost,
    Co2,
    PrimaryEnergy,
    BoilerCost,
    BoilerCo2,
    UnmetByUnit,
    UnmetByEmitters,
    UnmetByFlowLimit,
    UnmetByHotWater,
    UnmetByHeatingLimit,
    UnmetBySchedule,
    ColdDraws,
    DisinfectionsMissed,
    DesignOutdoor,
    DesignHeatLoad,
    EmitterOutput,
    RadiatorRating,
    BoilerFuelCost,
    Saving,
    Investment,
    Payback,
    NetPresentValue,
    SpfH1,
    SpfH2,
    SpfH3,
    SpfH4,
    BoilerHeat,
    Fuel,
    FuelCost,
    PipeLoss,
    OutdoorPipeLoss,
    PumpElectricity,
    SourcePumpElectricity,
    Cooling,
    CoolingElectricity,
    Car,
    CarShortfall,
    LowestBrine,
    FirstAdded,
};

enum class FigureGroup { Heat, Electricity, Fuel, Cooling, Ground, Performance, Bills, Shortfalls, Design };
enum class Better { Lower, Higher, Neither };

/// The ends of a flow. Water and Bus each have a balance; the first carries heat, the second electricity.
enum class Place {
    Outside,   ///< a source or a use
    Grid,      ///< beyond the meter
    Store,     ///< the device itself, which keeps what it takes
    Generator, ///< the device itself, which turns what it takes into heat
    Bus,       ///< the home's wiring
    Water,     ///< the tank and the heating's water
    Fuel,      ///< the gas main or the oil tank
    Room,      ///< the building, where it is cooled
    Nowhere,   ///< where heat comes from that was wanted and not had
};

/// What makes a figure a flow of energy. Balances, totals and every diagram are loops over these.
struct Route {
    Flow flow;
    Channel channel; ///< its power, which also gives the hue
    Place from;
    Place to;
    std::string_view back_label; ///< if it can run backwards, its name then
};

enum class Over {
    Energy,  ///< a power's integral in kWh
    Sum,     ///< the integral over seconds, such as of kg/s
    Hours,   ///< the integral over hours, such as of 1 or of K
    Ratio,   ///< its integral over that of `per`
    Lowest,  ///< of its values in any step; the device must not rest
    Highest, ///< likewise
};

/// How a figure that enters no balance follows from a flow.
struct Tally {
    Flow flow;
    Over over = Over::Energy;
    Flow per{};

    [[nodiscard]] bool isExtreme() const { return over == Over::Lowest || over == Over::Highest; }
};

struct FigureSpec {
    Figure id;
    std::string_view key;
    std::string_view label;
    Quantity quantity;
    std::string_view help;
    FigureGroup group; ///< for a flow, its carrier
    int decimals = 2;  ///< for display
    Better better = Better::Neither;
    std::optional<Route> route;
    std::optional<Tally> tally;

    [[nodiscard]] std::string_view unit() const { return symbolOf(quantity); }
    [[nodiscard]] bool runs(Place from, Place to) const { return route && route->from == from && route->to == to; }
    /// For one with a route or a tally. Not finite where it has no value.
    [[nodiscard]] double valueIn(const Books& books) const;
};

} // namespace thermocline
