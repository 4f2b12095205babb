#pragma once

#include "core/control/controller.h"
#include "core/model/hot_water/tap.h"
#include "core/model/tank/mixed_tank.h"
#include "core/sim/engine/contracts.h"
#include "core/sim/engine/meter.h"
#include "core/sim/engine/shortfall_causes.h"
#include "core/sim/engine/work_limit.h"
#include "core/sim/ledger/segment.h"

namespace thermocline {

/// The heating's own water: a buffer, or the circuit itself.
std::optional<MixedTank> heatingStoreOf(const Scenario& scenario, const Conditions& first);

/// Heat pump, water, building and taps, wired together, with the scenario's devices around them.
template <TankContract Tank, BuildingContract Building>
class Plant final : public StoredWater {
public:
    Plant(const Scenario& scenario, Building building, Devices devices, const Conditions& first)
        : m_scenario(&scenario), m_stepping(scenario.simulation.stepping()),
          m_coupling_w_k(couplingOf_w_k(scenario.tank)), m_tank(TankDesign::of(scenario)),
          m_heating_store(heatingStoreOf(scenario, first)), m_heat_pump(scenario.heat_pump),
          m_building(std::move(building)), m_tap(scenario.hot_water), m_devices(std::move(devices)),
          m_flows_in_use(std::max(flowsInUse(scenario), static_cast<std::size_t>(Flow::FirstAdded))),
          m_made_heat(deviceFlows(scenario, Place::Generator, Place::Water)),
          m_stores_electricity(!deviceFlows(scenario, Place::Bus, Place::Store).empty()), m_meter(scenario),
          m_conditions(first) {
        m_heat_pump.setConditions(first.source);
        setConditions(first);
    }

    [[nodiscard]] double sensor_c(Zone zone) const override {
        return isApart(zone) ? m_heating_store.value().mean_c() : m_tank.sensor_c(zone);
    }
    [[nodiscard]] double capacity_j_k(Zone zone) const override {
        return isApart(zone) ? m_heating_store.value().capacity_j_k() : m_tank.capacity_j_k(zone);
    }
    [[nodiscard]] double charged_c(Zone zone) const override {
        return isApart(zone) ? m_heating_store.value().mean_c() : m_tank.charged_c(zone);
    }
    [[nodiscard]] double outlet_c() const override { return m_tank.outlet_c(); }
    [[nodiscard]] double foot_c() const override { return m_tank.collectorWater_c(); }
    [[nodiscard]] double tap_c() const override { return m_tap.given_c(m_tank.outlet_c()); }
    TankLoads& loadsOf(Zone zone) override { return isApart(zone) ? m_heating_loads : m_loads; }

    /// Those of the last advance().
    [[nodiscard]] const Flows& flows() const { return m_flows; }
    [[nodiscard]] const HeatPump& heatPump() const { return m_heat_pump; }
    [[nodiscard]] std::span<Copied<Device>> devices() { return m_devices; }
    [[nodiscard]] double stored_j() const {
        return m_tank.stored_j() + (m_heating_store ? m_heating_store->stored_j() : 0);
    }
    /// After advance().
    [[nodiscard]] double peakHeat_w() const {
        double heat_w = m_point.heat.power_w;
        if (!m_acting.empty())
            for (const Flow flow : m_made_heat)
                heat_w += m_flows[flow];
        return std::max(heat_w, m_flows[Flow::HeatPumpHeat]);
    }
    [[nodiscard]] double battery_j() const {
        double sum_j = 0;
        if (m_stores_electricity)
            for (const Copied<Device>& device : m_devices)
                sum_j += device->storedElectricity_j();
        return sum_j;
    }
    [[nodiscard]] bool isBlocked() const { return m_point.is_blocked; }

    /// Whether its source is too cold for the heat pump, whatever the water.
    [[nodiscard]] bool isSourceTooCold() const {
        constexpr double kCoolWater_c = 10;
        return m_heat_pump.run({kCoolWater_c, kFullOutput_w, kFullOutput_w, m_outdoor_c}).is_blocked;
    }
    /// After advance().
    [[nodiscard]] bool tapRunsCold() const {
        return m_tap.runsCold(m_draw_kg_s, m_flows[Flow::HotWater], m_conditions.mains_c);
    }

    /// After advance(), under the command that it carried out.
    [[nodiscard]] std::optional<Shortfall> shortfall(const Command& command) const {
        const std::optional<HeatLack> lack = m_building.lack(m_outdoor_c, m_flows[Flow::UnmetSpaceHeat]);
        if (!lack)
            return std::nullopt;
        const Zone zone = m_scenario->tank.layout == Layout::Single ? Zone::HotWater : Zone::Heating;
        const Thresholds asked = command.thresholds[zone];
        const double asked_c = (asked.on_c + asked.off_c) / 2;
        const double highest_c = m_heat_pump.highestFlow_c();
        return shortfallOf(*lack, command,
                           {.zone = zone,
                            .sensor_c = sensor_c(zone),
                            .delivered_w = m_flows[Flow::SpaceHeat],
                            .with_asked_water_w = m_building.output_w(m_outdoor_c, asked_c),
                            .with_warmest_water_w = m_building.output_w(m_outdoor_c, std::min(asked_c, highest_c)),
                            .is_timed = zone == Zone::HotWater && asked.on_c < m_scenario->control.on_c,
                            .modulates = m_heat_pump.modulates(),
                            .is_at_highest_flow = m_scenario->heat_pump.model != HeatPumpModel::FixedCondenser &&
                                                  (m_drive ? m_point.flow_c >= highest_c
                                                           : command.is_locked_out[zone] && !m_was_source_too_cold &&
                                                                 !isSourceTooCold())});
    }

    [[nodiscard]] Observation observe(double local_s) const {
        const double outdoor_c = m_conditions.source.outdoor_c;
        return {.local_s = local_s,
                .conditions = &m_conditions,
                .heat_pump = &m_heat_pump,
                .building = dynamicBuilding(),
                .devices = &m_devices,
                .sensor_c = {sensor_c(Zone::HotWater), sensor_c(Zone::Heating)},
                .full_output = {requestFor(Zone::HotWater, outdoor_c), requestFor(Zone::Heating, outdoor_c)},
                .tank_mean_c = m_tank.mean_c(),
                .layers_c = m_tank.layers_c(),
                .room_c = m_building.room_c(),
                .battery_j = battery_j()};
    }

    void setConditions(const Conditions& conditions) {
        if (conditions.source != m_conditions.source)
            m_heat_pump.setConditions(conditions.source);
        m_conditions = conditions;
    }

    /// After setConditions().
    void setCommand(const Command& command) {
        m_drive = command.drive;
        m_building.setConditions(m_conditions, command.boost);
        m_loads = m_heating_loads = {};
        m_point = {.fixed_electricity_w = m_heat_pump.standby_w()};
        for (std::size_t i = 0; i < m_flows_in_use; ++i)
            m_flows[Flow{i}] = 0;
        m_meter.hold(m_conditions, m_flows);
        m_acting.clear();
        m_any_prepares = m_scenario->tank.surroundings == Surroundings::House;
        m_any_responds = false;
        for (std::size_t i = 0; i < m_devices.size(); ++i) {
            m_devices[i]->follow(command, m_conditions);
            if (m_devices[i]->rests(m_conditions))
                continue;
            m_acting.push_back(i);
            m_any_prepares = m_any_prepares || m_devices[i]->overrides.prepare;
            m_any_responds = m_any_responds || m_devices[i]->overrides.respond;
        }
    }

    /// Works out what acts on the water now, and returns the longest step over which that can stand.
    [[gnu::always_inline]] double prepare(double outdoor_c, double draw_kg_s, double wanted_s) {
        m_outdoor_c = outdoor_c;
        m_draw_kg_s = draw_kg_s;
        m_loads.mains_c = m_conditions.mains_c;
        wanted_s = std::min(wanted_s, m_building.longestStep_s());
        const TankParams& tank = m_scenario->tank;
        if (m_any_prepares)
            wanted_s = prepareDevices(wanted_s);
        m_loads.surroundings_c = tank.surroundings_c(outdoor_c, m_building.room_c());
        m_loads.hot_water = m_tap.take(draw_kg_s, m_tank.outlet_c(), m_loads.mains_c);

        const double supply_c = isApart(Zone::Heating) ? m_heating_store.value().mean_c() : m_tank.supply_c();
        const HeatingDraw heating = m_building.take(outdoor_c, supply_c, wanted_s);
        loadsOf(Zone::Heating).space_heat = heating.heat;
        loadsOf(Zone::Heating).return_c = heating.return_c;
        if (m_drive)
            wanted_s = runHeatPump(*m_drive, heating.heat, wanted_s);
        if (m_any_responds)
            wanted_s = respondDevices(wanted_s);
        if (m_heating_store) {
            m_heating_loads.surroundings_c = m_loads.surroundings_c;
            wanted_s = m_heating_store->allowedStep_s(m_heating_loads, wanted_s);
        }
        return m_tank.allowedStep_s(m_loads, wanted_s);
    }

    [[gnu::always_inline]] void advance(double step_s) {
        TankFlows water = m_tank.advance(m_loads, step_s);
        if (isApart(Zone::Heating)) {
            const TankFlows store = m_heating_store.value().advance(m_heating_loads, step_s);
            water.heat_pump_w += store.heat_pump_w;
            water.space_heat_w = store.space_heat_w;
            water.loss_w += store.loss_w;
        }
        const Comfort comfort = m_building.advance(water.space_heat_w, m_outdoor_c, step_s);
        const double electricity_w = electricityFor_w(water.heat_pump_w);
        // Counted from the mains, so with what a device gave to the water on its way into the tank.
        const double hot_water_w =
            water.hot_water_w + m_draw_kg_s * kWaterHeatCapacity_j_kgk * (m_loads.mains_c - m_conditions.mains_c);
        m_flows[Flow::HeatPumpHeat] = water.heat_pump_w;
        m_flows[Flow::HeatPumpElectricity] = electricity_w;
        m_flows[Flow::SpaceHeat] = water.space_heat_w;
        m_flows[Flow::HotWater] = hot_water_w;
        m_flows[Flow::TankLoss] = m_last_loss_w = water.loss_w;
        m_flows[Flow::UnmetSpaceHeat] = comfort.unmet_w;
        m_flows[Flow::UnmetHotWater] =
            m_draw_kg_s > 0 ? std::max(0.0, m_tap.demand_w(m_draw_kg_s, m_conditions.mains_c) - hot_water_w) : 0;
        m_flows[Flow::TapWater] = m_draw_kg_s;
        m_flows[Flow::Outdoor] = m_outdoor_c;
        m_flows[Flow::Running] = m_drive ? 1 : 0;
        m_flows[Flow::OutsideData] = m_point.is_outside_data ? 1 : 0;
        m_flows[Flow::TooCold] = comfort.too_cold_k;
        m_flows[Flow::TooWarm] = comfort.too_warm_k;

        double net_w = electricity_w - (m_conditions.pv_w - m_conditions.household_w);
        if (!m_acting.empty())
            net_w = advanceDevices(step_s, water, net_w);
        m_meter.read(net_w, m_conditions, m_flows);
    }

    /// Takes back the last advance(), and does it again over another step.
    void redo(double step_s) {
        m_tank.undo();
        if (m_heating_store)
            m_heating_store->undo();
        m_building.undo();
        for (const std::size_t i : m_acting)
            m_devices[i]->undo();
        advance(step_s);
    }

    /// After prepare().
    [[nodiscard]] StepLimits stepLimits() const {
        const auto allowed_by = [](const auto& store, const TankLoads& loads) {
            const double most_j = kMostWarming_k * store.capacity_j_k(loads.heat_pump_zone);
            return std::min(store.allowedStep_s(loads, kDay_s),
                            limitedStep_s(kDay_s, loads.heat_pump.power_w + loads.fixed_w(), most_j));
        };
        return {
            m_building.longestStep_s(),
            {allowed_by(m_tank, m_loads), m_heating_store ? allowed_by(*m_heating_store, m_heating_loads) : kNever_s},
            m_draw_kg_s};
    }

    void describe(Snapshot& snapshot) const {
        snapshot[Channel::TankMean] = m_tank.mean_c();
        snapshot[Channel::HotWaterOutlet] = m_tank.outlet_c();
        snapshot[Channel::TankSensor] = sensor_c(Zone::HotWater);
        snapshot[Channel::HeatingWater] = sensor_c(Zone::Heating);
        snapshot[Channel::Room] = m_building.room_c();
        snapshot[Channel::StateOfCharge] =
            std::clamp(ChargeScale::of(*m_scenario).shareAt(snapshot[Channel::TankMean]), 0.0, 1.0);
        snapshot[Channel::UsableHotWater] = m_tank.usable_l(m_scenario->hot_water.minimum_c, m_conditions.mains_c);
        for (const Copied<Device>& device : m_devices)
            device->describe(snapshot);
        snapshot.layers_c.assign(m_tank.layers_c().begin(), m_tank.layers_c().end());
    }

private:
    static constexpr double kAutomaticWarming_k = 4;

    [[nodiscard]] bool isAutomatic() const { return m_stepping == Stepping::Automatic; }
    [[nodiscard]] const DynamicBuilding* dynamicBuilding() const {
        if constexpr (std::same_as<Building, DynamicBuilding>)
            return &m_building;
        else
            return nullptr;
    }
    [[nodiscard]] bool isApart(Zone zone) const { return zone == Zone::Heating && m_heating_store; }
    [[nodiscard]] HeatPumpRequest requestFor(Zone zone, double outdoor_c) const {
        return {charged_c(zone), m_coupling_w_k[zone], kFullOutput_w, outdoor_c};
    }

    [[nodiscard]] DeviceStep deviceStep(double step_s) const {
        return {m_conditions,
                m_outdoor_c,
                m_draw_kg_s,
                step_s,
                m_building.room_c(),
                dynamicBuilding(),
                m_drive ? std::optional(m_drive->zone) : std::nullopt,
                m_heat_pump.source_c()};
    }

    /// A tank in the heated rooms warms them by the last step's loss, which changes slowly.
    double prepareDevices(double wanted_s) {
        DeviceStep step = deviceStep(wanted_s);
        if (m_scenario->tank.surroundings == Surroundings::House)
            step.rooms.stray_w = m_last_loss_w;
        for (const std::size_t i : m_acting)
            m_devices[i]->prepare(*this, step);
        m_building.setLoads(step.rooms);
        if (step.source_c != m_heat_pump.source_c())
            m_heat_pump.holdSource(step.source_c);
        return step.step_s;
    }

    double respondDevices(double wanted_s) {
        DeviceStep step = deviceStep(wanted_s);
        m_loads.coil_w = m_heating_loads.coil_w = {};
        step.net_w = m_point.electricity_w() + m_conditions.household_w - m_conditions.pv_w;
        for (const std::size_t i : m_acting)
            m_devices[i]->respond(*this, step);
        return step.step_s;
    }

    double advanceDevices(double step_s, const TankFlows& water, double net_w) {
        DeviceStep step = deviceStep(step_s);
        step.water = water;
        step.net_w = net_w;
        for (const std::size_t i : m_acting)
            m_devices[i]->advance(step, m_flows);
        m_meter.readOtherUses(m_conditions, m_flows);
        return step.net_w;
    }

    /// An automatic step takes the COP at the mean of the water's temperatures at its start and end.
    [[gnu::always_inline]] [[nodiscard]] double electricityFor_w(double heat_w) const {
        constexpr double kNegligible_k = 0.1;
        if (isAutomatic() && m_drive) {
            HeatPumpRequest request = requestFor(m_drive->zone, m_outdoor_c);
            if (std::abs(request.water_c - m_request.water_c) > kNegligible_k) {
                request.water_c = (request.water_c + m_request.water_c) / 2;
                request.wanted_w = heat_w;
                if (const OperatingPoint mean = m_heat_pump.run(request); !mean.is_blocked)
                    return mean.fixed_electricity_w + mean.electricity_per_heat * heat_w;
            }
        }
        return m_point.fixed_electricity_w + m_point.electricity_per_heat * heat_w;
    }

    [[gnu::always_inline]] double runHeatPump(const Drive& drive, const Exchange& space_heat, double wanted_s) {
        m_request = requestFor(drive.zone, m_outdoor_c);
        const double load_w = drive.zone == Zone::Heating ? space_heat.power_w : 0;
        const double capacity = capacity_j_k(drive.zone);
        m_request.wanted_w = drive.heat_w;
        if (drive.hold_c) {
            // Over an automatic step, the trapezoidal mean of that approach and of the load that grows with it.
            const double half_s = isAutomatic() ? wanted_s / 2 : 0;
            const double gain_w_k = (capacity + space_heat.slope_w_k * half_s) * (1 / (kTracking_s + half_s));
            m_request.wanted_w = std::max(drive.heat_w, load_w + gain_w_k * (*drive.hold_c - sensor_c(drive.zone)));
            wanted_s = isAutomatic() ? wanted_s : std::min(wanted_s, kTracking_s / 2);
        }
        m_point = m_heat_pump.run(m_request);
        if (m_point.is_blocked)
            m_was_source_too_cold = isSourceTooCold();
        if (m_stepping != Stepping::Euler && m_scenario->heat_pump.model != HeatPumpModel::FixedCondenser) {
            // Near its highest flow, where it may have to stop, an automatic step is as short as any other.
            const double warming_k = isAutomatic() ? std::clamp(m_heat_pump.highestFlow_c() - m_point.flow_c,
                                                                kMostWarming_k, kAutomaticWarming_k)
                                                   : kMostWarming_k;
            wanted_s = limitedStep_s(wanted_s, m_point.heat.power_w - load_w, warming_k * capacity);
        }
        TankLoads& loads = loadsOf(drive.zone);
        loads.heat_pump = m_point.heat;
        loads.heat_pump_flow_c = m_point.flow_c;
        loads.heat_pump_zone = drive.zone;
        return wanted_s;
    }

    const Scenario* m_scenario;
    Stepping m_stepping;
    PerZone<double> m_coupling_w_k;
    Tank m_tank;
    std::optional<MixedTank> m_heating_store;
    HeatPump m_heat_pump;
    Building m_building;
    Tap m_tap;
    Devices m_devices;
    std::vector<std::size_t> m_acting; ///< those that do not rest
    bool m_any_prepares = false;
    bool m_any_responds = false;
    std::size_t m_flows_in_use;
    std::vector<Flow> m_made_heat; ///< by devices
    bool m_stores_electricity;
    Meter m_meter;

    Conditions m_conditions;
    Flows m_flows;
    std::optional<Drive> m_drive;
    TankLoads m_loads;
    TankLoads m_heating_loads;
    HeatPumpRequest m_request;
    OperatingPoint m_point;
    double m_outdoor_c = 0;
    double m_draw_kg_s = 0;
    double m_last_loss_w = 0;
    bool m_was_source_too_cold = false; ///< when it last stopped; a borehole recovers while it rests
};

} // namespace thermocline
