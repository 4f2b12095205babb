#include "core/control/standing_order.h"

#include "core/base/text.h"

#include <fmt/format.h>

namespace thermocline {
namespace {

/// The flow rises by this for each kelvin of the room, as in the load shifting of Abdul-Zahra et al.
constexpr double kFlowPerRoomKelvin = 7.0 / 3;
constexpr double kMostRoomBoost_k = 5;
/// The backup heater's own thermostat, for the tank.
constexpr double kOrderedCutOut_c = 70;
constexpr std::size_t kLongestReason = 300;

void refuseOrder(const std::string& path, std::string_view text) {
    throw InputError(fmt::format("{}: {}", path, text), path);
}

void requireWithin(const char* name, double value, double low, double high, std::string_view limits) {
    if (!(value >= low && value <= high))
        refuseOrder(name, fmt::format("{} is not allowed; give a number from {:.6g} to {:.6g}{}", value, low + 0.0,
                                      high, limits));
}

/// Twice what it gives in summer, so that only a slip of the unit or a runaway is refused.
double mostOrdered_w(HeatPump heat_pump) {
    constexpr double kMild_c = 15;
    constexpr double kCoolWater_c = 30;
    heat_pump.setSource(kMild_c);
    return 2000 *
           std::max(1.0, std::ceil(heat_pump.run({kCoolWater_c, kFullOutput_w, kFullOutput_w, kMild_c}).heat.power_w /
                                   1000));
}

void requireSound(const Order& order, const Scenario& scenario, const HeatPump& heat_pump) {
    if (order.heat_pump == Duty::Heating && scenario.building.model == BuildingModel::None)
        refuseOrder("building.model", "the heating was ordered, but the scenario has no building");
    if (order.heat_w) {
        requireWithin("heat_w", *order.heat_w, 0, mostOrdered_w(heat_pump),
                      " W, which is about twice the unit's output");
        if (order.heat_pump.value_or(Duty::Off) == Duty::Off && !(order.heat_pump && *order.heat_w == 0))
            refuseOrder("heat_w", "say what the heat is for: heat_pump must be heating or hot_water");
        if (!heat_pump.modulates() && order.heat_pump != Duty::Off)
            refuseOrder("heat_w", "this heat pump does not modulate; leave heat_w out, and switch it on and off");
    }
    if (order.backup.value_or(false) && scenario.backup.power_kw <= 0)
        refuseOrder("backup.power_kw", "the backup heater was ordered, but the scenario has none");
    if (order.battery_w) {
        const BatteryRating battery = BatteryRating::of(scenario.battery);
        if (battery.capacity_j <= 0)
            refuseOrder("battery.capacity_kwh", "battery_w was ordered, but the scenario has no battery");
        requireWithin("battery_w", *order.battery_w, -battery.discharge_w, battery.charge_w,
                      " W, the battery's rating");
    }
    if (order.room_boost_k) {
        if (scenario.building.model != BuildingModel::Dynamic)
            refuseOrder("building.model",
                        "room_boost_k was ordered, but only a dynamic building has a room thermostat");
        requireWithin("room_boost_k", *order.room_boost_k, -kMostRoomBoost_k, kMostRoomBoost_k, " K");
    }
    if (order.reason.size() > kLongestReason)
        refuseOrder("reason", fmt::format("it has {} bytes; give at most {}", order.reason.size(), kLongestReason));
}

std::string wordsFor(const Order& order) {
    if (!order.reason.empty())
        return printable(order.reason);
    if (order.heat_pump == Duty::Off)
        return "Ordered: heat pump off";
    return std::string(order.heat_pump == Duty::Heating ? "Ordered: heating" : "Ordered: hot water") +
           (order.heat_w ? fmt::format(" at {:.1f} kW", *order.heat_w / 1000) : "");
}

} // namespace

StandingOrder::StandingOrder(const Order& order, const Scenario& scenario, const HeatPump& heat_pump)
    : m_order(order), m_scenario(&scenario) {
    requireSound(order, scenario, heat_pump);
    if (order.heat_pump || !order.reason.empty())
        m_words = std::make_shared<const std::string>(wordsFor(order));
}

Boost StandingOrder::boost() const {
    const double room_k = m_order.room_boost_k.value_or(0);
    return {room_k, kFlowPerRoomKelvin * room_k};
}

Conditions StandingOrder::withRaisedCurve(Conditions conditions) const {
    conditions.curve.flow_c += boost().flow_k;
    return conditions;
}

void StandingOrder::overrule(const Observation& observation, Command& command) const {
    const ControlParams& control = m_scenario->control;
    const double curve_c = observation.conditions->curve.flow_c;
    const bool heats =
        m_order.heat_pump ? m_order.heat_pump == Duty::Heating : command.drive && command.drive->zone == Zone::Heating;
    const Zone zone = heats && m_scenario->tank.layout != Layout::Single ? Zone::Heating : Zone::HotWater;
    if (m_order.heat_pump) {
        command.is_ordered = true;
        command.drive = Drive{zone, m_order.heat_w.value_or(kFullOutput_w)};
        if (m_order.heat_pump == Duty::Off)
            command.drive.reset();
        else if (zone == Zone::Heating && !m_order.heat_w)
            command.drive = Drive{zone, 0, curve_c + (control.heating_on_k + control.heating_off_k) / 2};
    }
    if (m_order.heat_pump || m_order.backup) {
        command.backup = {};
        command.backup[zone] = m_order.backup.value_or(false);
        command.backup_cut_out_c = {std::max(kOrderedCutOut_c, control.off_c), curve_c + control.heating_off_k};
    }
    if (m_order.heat_pump || m_order.room_boost_k) // a plan's throttle on the rooms goes with its heat
        command.raised_setpoints = command.boost = boost();
    command.battery_w = m_order.battery_w;
    if (m_words)
        command.reason = {Cause::Ordered, 0, 0, m_words};
}

} // namespace thermocline
