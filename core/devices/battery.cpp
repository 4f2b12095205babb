#include "core/devices/devices.h"
#include "core/model/weekly_timer.h"

namespace thermocline {
namespace {

class BatteryDevice final : public Device {
public:
    BatteryDevice(const Scenario& scenario, const Inputs& /*inputs*/, Flow charge, Flow discharge)
        : m_battery(scenario.battery),
          m_periods(scenario.control.isPredictive() ? nullptr : &scenario.battery.charge_periods),
          m_export_limit_w(scenario.tariff.exportLimit_w()), m_charge(charge), m_discharge(discharge) {}

    void foresee(const InputInterval& interval) const override {
        if (m_periods != nullptr)
            interval.timed(*m_periods);
    }

    void follow(const Command& command, const Conditions& conditions) override {
        m_band.low_w = std::max(command.grid.low_w, -m_export_limit_w);
        m_band.high_w = std::max(command.grid.high_w, m_band.low_w);
        m_ordered_w = command.battery_w;
        const TimedValue* period = m_periods == nullptr || m_ordered_w
                                       ? nullptr
                                       : timerAt(*m_periods, conditions.start_local_s, conditions.wall_ahead_s).active;
        m_target_soc = period != nullptr ? period->value : 0;
    }

    // Even when ordered to, it gives no more than the home and the grid can take.
    void advance(DeviceStep& step, Flows& flows) override {
        const double asked_w = m_ordered_w ? std::max(*m_ordered_w, std::min(0.0, -m_export_limit_w - step.net_w))
                                           : std::clamp(step.net_w, m_band.low_w, m_band.high_w) - step.net_w;
        const double taken_w = m_battery.advance(asked_w, m_target_soc, step.step_s);
        flows[m_charge] = std::max(0.0, taken_w);
        flows[m_discharge] = std::max(0.0, -taken_w);
        step.net_w += taken_w;
    }
    void undo() override { m_battery.undo(); }

    void describe(Snapshot& snapshot) const override {
        snapshot[Channel::BatteryCharge] = m_battery.stored_j() / m_battery.rating().capacity_j;
    }
    [[nodiscard]] bool storesElectricity() const override { return true; }
    [[nodiscard]] double storedElectricity_j() const override { return m_battery.stored_j(); }

    Linear planPower_kw(const PlanTerms& terms, Linear& stored_kwh) const override {
        constexpr double kWear = 1e-3; // breaks the tie between idling and cycling for nothing
        const BatteryRating& rating = m_battery.rating();
        const Linear charge_kw = terms.program.variable(0, rating.charge_w / 1000, kWear);
        const Linear discharge_kw = terms.program.variable(0, rating.discharge_w / 1000, kWear);
        const Linear before_kwh =
            std::exchange(stored_kwh, terms.program.variable(0, rating.capacity_j / kKilowattHour_j));
        terms.program.requireZero(
            stored_kwh - before_kwh -
            terms.step_h * (rating.one_way_efficiency * charge_kw - 1 / rating.one_way_efficiency * discharge_kw));
        return charge_kw - discharge_kw;
    }

private:
    Battery m_battery;
    const std::vector<TimedValue>* m_periods; ///< null where plans charge it
    double m_export_limit_w;
    Flow m_charge;
    Flow m_discharge;
    GridBand m_band;
    std::optional<double> m_ordered_w;
    double m_target_soc = 0;
};

void addBattery(TableBuilder& table) {
    const auto in_two_hours_kw = [](const RunBasis& run) { return run.scenario.battery.capacity_kwh / 2; };
    table.group(Section::Solar, "Battery");
    table.about("models.md#battery-and-grid");
    table
        .number(FIELD(battery.capacity_kwh), "Capacity", Energy_kwh, {0, 100'000},
                "What it can hold and use; 0 for none.")
        .slider(0, 20);
    table.group(Section::Solar, "Battery", {{"battery.capacity_kwh"}});
    table.number(FIELD(battery.charge_kw), "Charging power", Power_kw, {0, 100'000}, "Automatic fills it in two hours.")
        .automatic(in_two_hours_kw);
    table
        .number(FIELD(battery.discharge_kw), "Discharging power", Power_kw, {0, 100'000},
                "Automatic empties it in two hours.")
        .automatic(in_two_hours_kw);
    table.number(FIELD(battery.round_trip_efficiency), "Round-trip efficiency", Unitless, {0.1, 1},
                 "Lost evenly on the way in and the way out.");
    table
        .timer(FIELD(battery.charge_periods), "Charge from the grid", {Days::EveryDay, 0, 6 * kHour_s},
               {"target_soc", "Up to", Unitless, CellKind::Number, kShareRange, 1},
               "In these periods it charges to this share of its capacity, and keeps that until they end. Predictive "
               "controllers plan the battery themselves.")
        .unless("control.strategy", {"mpc", "peak_shave"});
    table.number(FIELD(battery.initial_soc), "Initial charge", Unitless, kShareRange, "As a share of the capacity.")
        .advanced();
}

} // namespace

DeviceSpec declareBattery(NewIds& ids) {
    const Flow charge = ids.flow();
    const Flow discharge = ids.flow();
    return {
        {"Battery", "battery.capacity_kwh",
         "M-14.5-10h26q3.5 0 3.5 3.5v13q0 3.5-3.5 3.5h-26q-3.5 0-3.5-3.5v-13q0-3.5 3.5-3.5M18.5-3.5v7", "",
         Channel::BatteryCharge},
        addBattery,
        [](const Scenario& scenario) { return scenario.battery.capacity_kwh > 0; },
        maker<BatteryDevice>(charge, discharge),
        {{Channel::Battery,
          "battery_w",
          "Into battery",
          Power_w,
          Sampling::Mean,
          Panel::Grid,
          Hue::Teal,
          {charge, discharge}},
         {Channel::BatteryCharge, "battery_soc", "Battery charge", Unitless, Sampling::AtEnd, Panel::Charge,
          Hue::Teal}},
        {{Figure::BatteryCharge, "battery_charge_kwh", "Battery in", Energy_kwh,
          "What went into the battery, losses included.", FigureGroup::Electricity, 2, Better::Neither,
          Route{charge, Channel::Battery, Place::Bus, Place::Store}},
         {Figure::BatteryDischarge, "battery_discharge_kwh", "Battery out", Energy_kwh, "What came out of it.",
          FigureGroup::Electricity, 2, Better::Neither, Route{discharge, Channel::Battery, Place::Store, Place::Bus}}},
        {{"battery", "Battery", "battery.capacity_kwh", {{0, 0}, {5, 4000}, {15, 9000}}, 15}}};
}

} // namespace thermocline
