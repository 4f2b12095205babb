#pragma once

#include "core/model/building/heating_draw.h"
#include "core/model/building/trapezoidal_step.h"
#include "core/scenario/simulation_params.h"

#include <algorithm>
#include <cmath>

namespace thermocline {

enum class MixingValve { Absent, Present };

/// The thermal network with its emitters, mixing valve and room thermostat. It is stepped by explicit Euler, or
/// with automatic steps by the trapezoidal rule.
class DynamicBuilding {
public:
    /// The thermostat's valve closes evenly across this band, centred on the set point.
    static constexpr double kValveBand_k = 1;

    DynamicBuilding(const BuildingParams& params, MixingValve mixing_valve, double first_outdoor_c,
                    Stepping stepping = Stepping::Split);

    void setConditions(const Conditions& conditions, Boost boost);
    /// Before take(). New conditions end the cooling and keep the stray heat, which so serves a forecast too.
    void setLoads(const RoomLoads& loads) {
        if (loads != m_loads)
            takeLoads(loads);
    }

    [[nodiscard]] double room_c() const { return m_room_c; }
    [[nodiscard]] const Nodes& nodes_c() const { return m_nodes_c; }
    [[nodiscard]] double longestStep_s() const { return m_longest_step_s; }

    /// What it takes over a step. Each advance() follows one of these, and may be shorter.
    [[gnu::always_inline]] HeatingDraw take(double outdoor_c, double supply_c, double step_s) {
        return m_is_automatic ? takeOver(outdoor_c, supply_c, step_s) : takeNow(supply_c);
    }

    [[gnu::always_inline]] Comfort advance(double heat_w, double outdoor_c, double step_s) {
        m_previous_c = m_nodes_c;
        m_previous_room_c = m_room_c;
        if (m_is_automatic) {
            prepareStep(step_s, outdoor_c);
            const Nodes drift_k = m_step.under(m_unheated_w).nodes_k;
            for (double Nodes::*node : {&Nodes::air, &Nodes::fabric, &Nodes::floor})
                m_nodes_c.*node += drift_k.*node + heat_w * m_per_watt.nodes_k.*node;
            m_last_heat_w = heat_w;
        } else {
            const Nodes net_w = netHeat_w(heat_w, outdoor_c);
            m_nodes_c.air += net_w.air * (step_s * m_inverse_capacity_k_j.air);
            m_nodes_c.fabric += net_w.fabric * (step_s * m_inverse_capacity_k_j.fabric);
            m_nodes_c.floor += net_w.floor * (step_s * m_inverse_capacity_k_j.floor);
        }

        m_room_c = m_network.room_c(m_nodes_c, outdoor_c, m_gains);
        const double room_c = (m_previous_room_c + m_room_c) / 2;
        const double too_cold_k = std::max(0.0, m_comfortable_from_c - room_c);
        return {m_loss_w_k * too_cold_k, too_cold_k, std::max(0.0, room_c - m_overheating_c)};
    }
    void undo() {
        m_nodes_c = m_previous_c;
        m_room_c = m_previous_room_c;
    }

    /// After advance(). Nothing while the room is within the valve's band of its usual set point.
    [[nodiscard]] std::optional<HeatLack> lack(double outdoor_c, double unmet_w) const {
        const double deficit_k = m_setpoint_c - kValveBand_k / 2 - m_room_c;
        if (deficit_k <= 0 && unmet_w <= 0)
            return std::nullopt;
        return HeatLack{m_loss_w_k * (m_setpoint_c - outdoor_c) - m_gains.nodes_w.sum() - m_gains.surface_w,
                        m_network.capacity_j_k.sum() * std::max(0.0, deficit_k), !m_is_heating_season,
                        m_room_c > m_closed_at_c - kValveBand_k || std::isfinite(m_most_heat_w)};
    }
    /// What the emitters would give the room at its usual set point, from water at `supply_c`.
    [[nodiscard]] double output_w(double /*outdoor_c*/, double supply_c) const {
        const double excess_k = std::max(0.0, std::min(supply_c, m_mixed_to_c) - m_setpoint_c);
        return excess_k * (m_is_underfloor ? m_emitter_w_k : radiators_w_k(excess_k));
    }

private:
    void takeLoads(const RoomLoads& loads);

    [[nodiscard]] HeatingDraw takeNow(double supply_c) const {
        const double opening = std::clamp((m_closed_at_c - m_room_c) * (1 / kValveBand_k), 0.0, 1.0);
        const double sink_c = m_is_underfloor ? m_nodes_c.floor : m_room_c;
        const double excess_k = std::min(supply_c, m_mixed_to_c) - sink_c;
        if (excess_k <= 0)
            return {{}, supply_c};
        double conductance_w_k = opening * (m_is_underfloor ? m_pipes_w_k : radiators_w_k(excess_k));
        if (conductance_w_k * excess_k > m_most_heat_w)
            conductance_w_k = m_most_heat_w / excess_k;
        return {{conductance_w_k * excess_k, supply_c < m_mixed_to_c ? conductance_w_k : 0, conductance_w_k},
                sink_c + (1 - m_spread_share) * excess_k};
    }

    /// The same as a mean over a step, in which the thermostat sees the room that this heat makes.
    [[gnu::always_inline]] HeatingDraw takeOver(double outdoor_c, double supply_c, double step_s) {
        m_unheated_w = netHeat_w(0, outdoor_c);
        prepareStep(step_s, outdoor_c);
        if (m_emitter_w_k <= 0)
            return {{}, supply_c};
        const TrapezoidalStep::Change drift = m_step.under(m_unheated_w);
        const double room_c = m_room_c + drift.room_k / 2;
        const double room_k_w = m_per_watt.room_k / 2;
        const double sink_c = m_is_underfloor ? m_nodes_c.floor + drift.nodes_k.floor / 2 : room_c;
        const double sink_k_w = m_is_underfloor ? m_per_watt.nodes_k.floor / 2 : room_k_w;
        const double excess_k = std::min(supply_c, m_mixed_to_c) - sink_c;
        if (excess_k <= 0 || room_c >= m_closed_at_c)
            return {{}, supply_c};
        // Q = opening G (excess - sink Q), with opening = (closed - room - room_k_w Q) / band.
        const double left_k = std::max(excess_k - sink_k_w * m_last_heat_w, excess_k / 2);
        const double open_w_k = m_is_underfloor ? m_pipes_w_k : radiators_w_k(left_k);
        const double feedback = 1 / (kValveBand_k + room_k_w * open_w_k * left_k);
        const double opening = (m_closed_at_c - room_c) * feedback;
        double conductance_w_k = std::min(opening, 1.0) * open_w_k;
        conductance_w_k /= 1 + conductance_w_k * sink_k_w;
        double slope_w_k = conductance_w_k * (m_is_underfloor ? 1 : HeatingCircuit::kRadiatorExponent) *
                           (opening < 1 ? kValveBand_k * feedback : 1);
        if (conductance_w_k * excess_k > m_most_heat_w) {
            conductance_w_k = m_most_heat_w / excess_k;
            slope_w_k = 0;
        }
        const double heat_w = conductance_w_k * excess_k;
        return {{heat_w, supply_c < m_mixed_to_c ? slope_w_k : 0, std::max(slope_w_k, conductance_w_k)},
                sink_c + excess_k - m_spread_share * (excess_k - sink_k_w * heat_w)};
    }

    [[nodiscard]] Nodes netHeat_w(double heat_w, double outdoor_c) const {
        Nodes net_w = m_network.balance_w(m_nodes_c, outdoor_c, m_gains, heat_w);
        if (m_room_c > m_airing_above_c)
            net_w.air -=
                m_airing_w_k * std::min(1.0, m_room_c - m_airing_above_c) * std::max(0.0, m_nodes_c.air - outdoor_c);
        return net_w;
    }

    /// Windows open over one kelvin of the room, so there the air's loss grows steeply.
    [[gnu::always_inline]] void prepareStep(double step_s, double outdoor_c) {
        const double above_k = m_room_c - m_airing_above_c;
        const double airing_w_k =
            above_k <= 0 ? 0 : m_airing_w_k * (above_k < 1 ? above_k + std::max(0.0, m_nodes_c.air - outdoor_c) : 1);
        if (m_step.isFor(step_s, airing_w_k))
            return;
        m_step = TrapezoidalStep(m_network, step_s, airing_w_k);
        m_per_watt = m_step.under(m_network.heating_share);
    }

    /// The power law away from the curve's point: x^m as its Padé approximant, within 1 % for x from 0.5 to 2.
    [[nodiscard]] double radiators_w_k(double excess_k) const {
        constexpr double kPower = HeatingCircuit::kRadiatorExponent - 1;
        return m_emitter_w_k * ((1 - kPower) * m_curve_excess_k + (1 + kPower) * excess_k) /
               ((1 + kPower) * m_curve_excess_k + (1 - kPower) * excess_k);
    }

    ThermalNetwork m_network;
    Nodes m_inverse_capacity_k_j;
    bool m_is_automatic;
    bool m_is_underfloor;
    MixingValve m_mixing_valve;
    double m_spread_share;
    double m_setpoint_c;
    double m_internal_w;
    double m_loss_w_k;
    double m_airing_w_k;
    double m_airing_from_c;
    double m_comfort_band_k;
    double m_overheating_c;

    SolarGains m_solar;
    RoomLoads m_loads;
    NodeGains m_gains;
    bool m_is_heating_season = false;
    double m_curve_excess_k = 1;
    double m_emitter_w_k = 0; ///< from the flow to the room, at the curve's point
    double m_pipes_w_k = 0;   ///< from the flow to a heated floor
    double m_mixed_to_c = 0;
    double m_most_heat_w = 0;
    double m_closed_at_c = 0;
    double m_airing_above_c = 0;
    double m_comfortable_from_c = 0;
    double m_longest_step_s = 0;

    Nodes m_nodes_c;
    Nodes m_previous_c;
    double m_room_c;
    double m_previous_room_c;

    TrapezoidalStep m_step;
    TrapezoidalStep::Change m_per_watt;
    Nodes m_unheated_w;
    double m_last_heat_w = 0;
};

} // namespace thermocline
