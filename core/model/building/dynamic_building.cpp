#include "core/model/building/dynamic_building.h"

#include "core/model/building/envelope.h"

namespace thermocline {

DynamicBuilding::DynamicBuilding(const BuildingParams& params, MixingValve mixing_valve, double first_outdoor_c,
                                 Stepping stepping)
    : m_network(ThermalNetwork::of(params)), m_inverse_capacity_k_j{1 / m_network.capacity_j_k.air,
                                                                    1 / m_network.capacity_j_k.fabric,
                                                                    1 / m_network.capacity_j_k.floor},
      m_is_automatic(stepping == Stepping::Automatic), m_is_underfloor(params.emitter == Emitter::Underfloor),
      m_mixing_valve(mixing_valve), m_spread_share(spreadShare(params)), m_setpoint_c(params.setpoint_c),
      m_internal_w(params.internal_gains_w), m_loss_w_k(heatLoss_w_k(params)),
      m_airing_w_k(kAirHeatCapacity_j_m3k * params.volume_m3 * params.airing_changes_per_h / kHour_s),
      m_airing_from_c(params.airing_above_c), m_comfort_band_k(params.comfort_band_k),
      m_overheating_c(params.overheating_c),
      m_nodes_c(m_network.steadyState_c(params.initial_c.value_or(params.setpoint_c), first_outdoor_c)),
      m_previous_c(m_nodes_c), m_room_c(m_nodes_c.air), m_previous_room_c(m_room_c) {}

void DynamicBuilding::takeLoads(const RoomLoads& loads) {
    m_loads = loads;
    m_gains = m_network.gainsOf(m_internal_w + loads.stray_w, m_solar);
    m_gains.nodes_w.air -= loads.from_air_w;
    m_gains.nodes_w.floor -= loads.from_floor_w;
}

void DynamicBuilding::setConditions(const Conditions& conditions, Boost boost) {
    m_solar = conditions.solar_gains;
    takeLoads({.stray_w = m_loads.stray_w});
    m_mixed_to_c = m_mixing_valve == MixingValve::Present ? conditions.curve.flow_c + boost.flow_k : kNever_s;
    m_most_heat_w = boost.most_heat_w;
    m_closed_at_c = conditions.room_setpoint_c + boost.room_k + kValveBand_k / 2;
    m_airing_above_c = std::max(m_airing_from_c, m_closed_at_c);
    m_comfortable_from_c = conditions.room_setpoint_c - m_comfort_band_k;
    m_is_heating_season = conditions.is_heating_season;
    m_curve_excess_k = std::max(1.0, conditions.curve.flow_c - m_setpoint_c);
    m_emitter_w_k = m_is_heating_season ? conditions.curve.emitter_w_k : 0;
    // The pipes have what the floor's surface leaves of the resistance from water to room.
    constexpr double kMostOfResistance = 0.8;
    m_pipes_w_k = m_emitter_w_k / (1 - std::min(kMostOfResistance, m_emitter_w_k / m_network.to_surface_w_k.floor));

    // No node may overshoot. The valve counts as a conductance of the emitters' whole output over its band.
    const double excess_k = conditions.curve.flow_c + boost.flow_k - conditions.room_setpoint_c;
    const double airing_k = std::max(0.0, m_airing_above_c - conditions.source.outdoor_c) + 2;
    Nodes extra_w_k{m_airing_w_k * airing_k, 0, m_is_underfloor ? m_pipes_w_k : 0};
    if (!m_is_underfloor)
        extra_w_k.air = std::max(extra_w_k.air, m_emitter_w_k * (1 + std::max(0.0, excess_k) / kValveBand_k));
    m_longest_step_s = kNever_s;
    for (double Nodes::*node : {&Nodes::air, &Nodes::fabric, &Nodes::floor})
        m_longest_step_s = std::min(
            m_longest_step_s, m_network.capacity_j_k.*node /
                                  (m_network.to_surface_w_k.*node + m_network.to_outdoors_w_k.*node + extra_w_k.*node));
    // That bound takes the surface for fixed, and the room for the air. The true time constant is some 2.5 times as
    // long, and over four of those the trapezoidal rule still damps an error to a third.
    constexpr double kTrapezoidalReach = 10;
    m_longest_step_s *= m_is_automatic ? kTrapezoidalReach : 1;
}

} // namespace thermocline
