#pragma once

#include "core/model/tank/lumped_tank.h"

namespace thermocline {

/// C dT/dt = Q_hp - Q_load - Q_loss - Q_dhw (Peters et al.). With `step` switching this is explicit Euler.
/// With `exact` switching the flows are taken at the step's mean temperature, the trapezoidal rule.
class MixedTank : public LumpedTank<MixedTank> {
public:
    MixedTank(double mass_kg, double loss_w_k, double initial_c, Stepping stepping)
        : LumpedTank(mass_kg), m_inverse_capacity_k_j(1 / capacity_j_k()),
          m_most_j_k(stepShareOfTimeConstant(stepping) * capacity_j_k()), m_loss_w_k(loss_w_k), m_stepping(stepping),
          m_water_c(initial_c), m_previous_c(initial_c) {}
    explicit MixedTank(const TankDesign& design)
        : MixedTank(design.tank.mass_kg, design.loss_w_k, design.tank.initial_c, design.stepping) {}

    [[nodiscard]] double mean_c() const { return m_water_c; }
    [[nodiscard]] double top_c() const { return m_water_c; }
    [[nodiscard]] double bottom_c() const { return m_water_c; }
    [[nodiscard]] double usable_l(double usable_c, double mains_c) const {
        return blended_l(mass_kg(), m_water_c, usable_c, mains_c);
    }

    [[nodiscard]] double allowedStep_s(const TankLoads& loads, double wanted_s) const {
        if (m_stepping != Stepping::Automatic)
            return limitedStep_s(wanted_s, loads.stiffness_w_k() + m_loss_w_k, m_most_j_k);
        // Taps and collector have kinks, which a long step would pass unseen. The others get 0.6 of their time
        // constant, over which the trapezoidal rule misses the remaining difference by 1 %.
        constexpr double kSmooth = 1.0 / 6;
        const double smooth_w_k = loads.heat_pump.stiffness_w_k + loads.space_heat.stiffness_w_k + m_loss_w_k;
        return limitedStep_s(wanted_s, loads.hot_water.stiffness_w_k + loads.solar.stiffness_w_k + kSmooth * smooth_w_k,
                             m_most_j_k);
    }

    [[gnu::always_inline]] TankFlows advance(const TankLoads& loads, double step_s) {
        TankFlows flows = TankFlows::atStart(loads, m_loss_w_k * (m_water_c - loads.surroundings_c));
        if (m_stepping != Stepping::Euler) {
            const double slope_w_k = (loads.heat_pump.slope_w_k + loads.space_heat.slope_w_k) +
                                     (loads.hot_water.slope_w_k + loads.solar.slope_w_k + m_loss_w_k);
            const double mean_rise_k =
                (flows.net_w() + loads.fixed_w()) * (step_s / (2 * capacity_j_k() + slope_w_k * step_s));
            flows = {loads.heat_pump.entering_w(mean_rise_k), loads.solar.entering_w(mean_rise_k),
                     loads.space_heat.leaving_w(mean_rise_k),
                     flows.hot_water_w + loads.hot_water.slope_w_k * mean_rise_k,
                     flows.loss_w + m_loss_w_k * mean_rise_k};
        }
        m_previous_c = m_water_c;
        m_water_c += (flows.net_w() + loads.fixed_w()) * (step_s * m_inverse_capacity_k_j);
        return flows;
    }

    /// Takes back the last advance().
    void undo() { m_water_c = m_previous_c; }

private:
    double m_inverse_capacity_k_j;
    double m_most_j_k;
    double m_loss_w_k;
    Stepping m_stepping;
    double m_water_c;
    double m_previous_c;
};

} // namespace thermocline
