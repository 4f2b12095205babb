#include "core/control/supervisor.h"

#include "core/control/predictive/mpc.h"
#include "core/control/predictive/peak_shave.h"
#include "core/control/pv_shift.h"

namespace thermocline {

namespace {

Copied<Controller> strategyOf(const Scenario& scenario) {
    switch (scenario.control.strategy) {
    case Strategy::Off:
        break;
    case Strategy::Hysteresis:
        return Copied<Controller>(std::in_place_type<Thermostat>, scenario);
    case Strategy::PvShift:
        return Copied<Controller>(std::in_place_type<PvShift>, scenario);
    case Strategy::Mpc:
        return Copied<Controller>(std::in_place_type<Mpc>, scenario);
    case Strategy::PeakShave:
        return Copied<Controller>(std::in_place_type<PeakShave>, scenario);
    }
    return {};
}

} // namespace

Supervisor::Supervisor(const Scenario& scenario) : m_scenario(&scenario), m_strategy(strategyOf(scenario)) {}

void Supervisor::reportBlocked(Zone zone, double local_s) {
    constexpr double kLockout_s = 30 * kMinute_s;
    m_locked_until_local_s[zone] = local_s + kLockout_s;
}

void Supervisor::holdRunTimes(const Observation& observation, Command& command) const {
    const double free_local_s =
        m_switched_local_s + (m_running_for ? m_scenario->control.min_run_s : m_scenario->control.min_rest_s);
    const double left_min = (free_local_s - observation.local_s) / kMinute_s;
    if (left_min <= 0 || command.drive.has_value() == m_running_for.has_value())
        return;
    if (!m_running_for) {
        command.drive.reset();
        command.reason = {Cause::LeastRestTime, left_min};
    } else if (!observation.is_locked_out[*m_running_for]) {
        command.drive = Drive{*m_running_for, 0};
        command.reason = {Cause::LeastRunTime, left_min};
    }
    command.endBy(free_local_s);
}

Command Supervisor::decide(Observation observation, std::span<Copied<Device>> devices) {
    for (const Zone zone : kZones)
        observation.is_locked_out[zone] = observation.local_s < m_locked_until_local_s[zone];
    std::optional<Conditions> ordered;
    if (m_order)
        observation.conditions = &ordered.emplace(m_order->withRaisedCurve(*observation.conditions));
    Command command = m_strategy ? m_strategy->decide(observation) : Command{.reason = {Cause::SwitchedOff}};
    if (m_order)
        m_order->overrule(observation, command);
    for (std::size_t i = 0; i < devices.size(); ++i)
        if (devices[i]->overrides.steer)
            devices[i]->steer(observation, command.planned.empty() ? nullptr : &command.planned[i], command);
    command.planned = {};
    command.is_locked_out = observation.is_locked_out;
    for (const Zone zone : kZones)
        if (observation.is_locked_out[zone])
            command.endBy(m_locked_until_local_s[zone]);
    if (command.drive && observation.is_locked_out[command.drive->zone]) {
        command.drive.reset();
        if (m_order)
            command.reason = {Cause::OperatingLimit};
    }
    holdRunTimes(observation, command);

    if (!command.drive && !command.second_source && m_running_for && observation.is_locked_out[*m_running_for] &&
        !command.backup[*m_running_for])
        command.reason = {Cause::OperatingLimit};
    if (command.drive.has_value() != m_running_for.has_value())
        m_switched_local_s = observation.local_s;
    m_running_for = command.drive ? std::optional(command.drive->zone) : std::nullopt;
    return command;
}

} // namespace thermocline
