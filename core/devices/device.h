#pragma once

#include "core/command/command.h"
#include "core/command/observation.h"
#include "core/model/irradiance.h"
#include "core/model/tank/tank_loads.h"
#include "core/series/signal.h"
#include "core/solver/quadratic_program.h"
#include "core/specs/channel_spec.h"

/// What a device and the plant offer each other. docs/extending.md walks through one.
namespace thermocline {

/// An input interval as it is worked out. Reading an input ends the interval where that input changes.
class InputInterval {
public:
    explicit InputInterval(Conditions& conditions) : m_conditions(conditions) {}

    [[nodiscard]] Conditions& conditions() const { return m_conditions; }
    [[nodiscard]] double held(const Signal& signal) const;
    /// The value of a timer's row in force, if there is one.
    std::optional<double> timed(const std::vector<TimedValue>& timer) const;

private:
    Conditions& m_conditions;
};

/// The stored water at a step's start.
class StoredWater {
public:
    virtual ~StoredWater() = default;

    [[nodiscard]] virtual double sensor_c(Zone zone) const = 0;
    [[nodiscard]] virtual double capacity_j_k(Zone zone) const = 0;
    /// The water that the heat pump heats.
    [[nodiscard]] virtual double charged_c(Zone zone) const = 0;
    /// Around the coil at the tank's foot.
    [[nodiscard]] virtual double foot_c() const = 0;
    [[nodiscard]] virtual double outlet_c() const = 0;
    /// What the taps get.
    [[nodiscard]] virtual double tap_c() const = 0;
    /// What will act on a zone's store. The hot-water zone's `mains_c` is that of the water which enters the tank.
    virtual TankLoads& loadsOf(Zone zone) = 0;
};

/// One step, as the devices listed so far have left it.
struct DeviceStep {
    const Conditions& conditions;
    double outdoor_c = 0;
    double draw_kg_s = 0;
    double step_s = 0;
    double room_c = 0;                         ///< not a number without a building
    const DynamicBuilding* building = nullptr; ///< null if it stores no heat
    std::optional<Zone> driven;                ///< what the compressor heats
    double source_c = 0;                       ///< the heat pump's; it keeps what prepare() sets
    double to_source_w = 0;                    ///< heat that devices put into that source
    RoomLoads rooms;                           ///< added up in prepare()

    // Known in advance().
    TankFlows water;
    double net_w = 0; ///< demand less PV
};

/// What a plan counts for a unit of money, of CO₂ and of energy. Only that of its objective is above zero.
struct PlanWeights {
    double per_money = 0;
    double per_co2_kg = 0;
    double per_kwh = 0;
};

/// One step of a plan, in kW and kWh, with electricity prices scaled to a mean of 1.
struct PlanTerms {
    QuadraticProgram& program;
    const ForecastStep& expected;
    double step_h = 0;
    PlanWeights weights;
    bool is_last = false;
};

/// Heat that a plan may buy from a device for one zone.
struct HeatOffer {
    double most_kw = 0;
    double cost_per_kwh = 0;
    bool bars_heat_pump = false;
};

/// When a device acts within a step.
enum class Turn {
    Usual,
    Store, ///< a store of the home's electricity, after all that takes some
    Last,
};

/// A part that a plant may lack. Its members are its state, so a copy carries on alike. It overrides what it needs.
class Device {
public:
    virtual ~Device() = default;

    /// Which of three frequent calls it overrides. It is spared the others. `maker` finds that out.
    struct Overrides {
        bool steer = true;
        bool prepare = true;
        bool respond = true;
    } overrides;

    /// These three add what does not depend on any state, and so serve forecasts too.
    [[nodiscard]] virtual bool isSunlit() const { return false; }
    virtual void underSky(const Sky& /*sky*/, double /*air_c*/, double /*wind_m_s*/, Conditions& /*conditions*/) const {
    }
    virtual void foresee(const InputInterval& /*interval*/) const {}

    /// Called before each command stands, to amend it. `planned` is null where no plan is in force.
    virtual void steer(const Observation& /*now*/, const PlannedShare* /*planned*/, Command& /*command*/) {}
    /// Called with each command, and so with each change of conditions.
    virtual void follow(const Command& /*command*/, const Conditions& /*conditions*/) {}
    /// After follow(): whether it will move nothing until the next command. It is then spared the next four calls.
    [[nodiscard]] virtual bool rests(const Conditions& /*conditions*/) const { return false; }
    /// Acts on the water, the rooms and the source, and may shorten `step.step_s` to the longest over which that can
    /// stand.
    virtual void prepare(StoredWater& /*water*/, DeviceStep& /*step*/) {}
    /// Likewise on the water, once the loads and the heat pump's heat are known.
    virtual void respond(StoredWater& /*water*/, DeviceStep& /*step*/) {}
    /// Sets its flows. What it takes from the wiring is added to `step.net_w`.
    virtual void advance(DeviceStep& /*step*/, Flows& /*flows*/) {}
    /// Takes back the last advance(), which is then done again over a shorter step.
    virtual void undo() {}

    /// Sets the channels that are states.
    virtual void describe(Snapshot& /*snapshot*/) const {}
    [[nodiscard]] virtual Turn turn() const { return Turn::Usual; }
    [[nodiscard]] virtual double storedElectricity_j() const { return 0; }

    /// Adds to a forecast what it will take whatever the plan: power to `household_w`, heat to `lost_w`.
    virtual void expect(const Observation& /*now*/, std::span<ForecastStep> /*forecast*/) const {}
    /// The heat that it could make for a zone whose water is at `water_c`.
    [[nodiscard]] virtual HeatOffer offerHeat(const PlanTerms& /*terms*/, Zone /*zone*/, double /*water_c*/) const {
        return {};
    }
    /// The heat that it gives to the tank's foot, which is at `foot_c` now.
    [[nodiscard]] virtual Linear planHeat_kw(const PlanTerms& /*terms*/, double /*foot_c*/) const { return 0; }
    /// The power that it takes beyond its forecast. It moves `state`, which starts as planState(), on to the step's
    /// end.
    virtual Linear planPower_kw(const PlanTerms& /*terms*/, Linear& /*state*/) const { return 0; }
    [[nodiscard]] virtual double planState() const { return storedElectricity_j() / kKilowattHour_j; }
};

/// The COP is taken at a step's start, so with exact switching a step warms the water by no more than this.
inline constexpr double kMostWarming_k = 1;

} // namespace thermocline
