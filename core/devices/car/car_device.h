#pragma once

#include "core/devices/devices.h"
#include "core/model/electric/car/charge_plan.h"

namespace thermocline {

struct CarIds {
    Flow charge;
    Flow from_pv;
    Flow top_up;
    Flow lack;
    Flow distance; ///< km/s
    Channel state_of_charge;
};

/// The car's power, if the scenario has a car that the home's battery is not to charge.
std::optional<Flow> flowKeptFromBattery(const Scenario& scenario);

/// A car and its charger. docs/car.md says how each way of charging works.
class CarDevice final : public Device {
public:
    CarDevice(const Scenario& scenario, const Inputs& inputs, CarIds ids);

    void steer(const Observation& now, const PlannedShare* planned, Command& command) override;
    void advance(DeviceStep& step, Flows& flows) override;
    void undo() override { m_now = m_before; }
    void describe(Snapshot& snapshot) const override;

    void expect(const Observation& now, std::span<ForecastStep> forecast) const override;
    Linear planPower_kw(const PlanTerms& terms, Linear& stored_kwh) const override;
    [[nodiscard]] double planState() const override { return m_now.car.stored_j() / kKilowattHour_j; }

private:
    /// All that a step changes.
    struct State {
        Car car;
        ChargeWish wish;
        double heating_w = 0;   ///< the last day's mean of what no forecast holds: heating, pumps and cooling
        double others_w = 0;    ///< the last hours' mean of what the home imports without the car
        double busiest_w = 0;   ///< the highest such mean of the last days
        double slot_used_j = 0; ///< since the slot of its own plan began
    };
    /// What a way of charging asks for, and how long that stands.
    struct TimedWish {
        ChargeWish wish;
        double until_local_s = kNever_s;
    };

    [[nodiscard]] bool isInHeatPlan() const;
    [[nodiscard]] double assured_w() const;
    [[nodiscard]] std::vector<ChargeSlot> ownPlan(const Car& car, const Outlook& outlook) const;
    [[nodiscard]] TimedWish wishAt(double local_s, double wall_ahead_s, std::span<const ChargeSlot> plan) const;
    [[nodiscard]] TimedWish shareOfHeatPlan(const Observation& now, const PlannedShare& planned,
                                            const Command& command) const;
    void keepOwnPlan(const Observation& now, const Command& command);

    const Scenario* m_scenario;
    const CarParams* m_params;
    CarIds m_ids;
    double m_import_limit_w;
    std::shared_ptr<const std::vector<Trip>> m_trips;
    State m_now;
    State m_before;
    std::vector<ChargeSlot> m_plan; ///< from the slot in force
    double m_planned_local_s = -kNever_s;
    double m_heat_planned_local_s = 0;
};

} // namespace thermocline
