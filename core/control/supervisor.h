#pragma once

#include "core/control/controller.h"
#include "core/control/standing_order.h"

namespace thermocline {

/// The compressor's own protection, which has the last word over any strategy or order: least run and rest times, and a
/// pause after it has met an operating limit.
class Supervisor {
public:
    /// The scenario must outlive it.
    explicit Supervisor(const Scenario& scenario);

    void setOrder(std::optional<StandingOrder> order) { m_order = std::move(order); }
    [[nodiscard]] bool hasOrder() const { return m_order.has_value(); }

    /// The strategy decides, an order overrules it, and the devices steer what is theirs.
    Command decide(Observation observation, std::span<Copied<Device>> devices = {});
    /// The heat pump could not carry out the last command. The next one leaves that zone alone.
    void reportBlocked(Zone zone, double local_s);

private:
    void holdRunTimes(const Observation& observation, Command& command) const;

    const Scenario* m_scenario;
    Copied<Controller> m_strategy; ///< none for `off`
    std::optional<StandingOrder> m_order;
    PerZone<double> m_locked_until_local_s{-kNever_s, -kNever_s};
    std::optional<Zone> m_running_for;
    double m_switched_local_s = -kNever_s;
};

} // namespace thermocline
