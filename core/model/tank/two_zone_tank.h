#pragma once

#include "core/model/tank/lumped_tank.h"

namespace thermocline {

/// The store of van Leeuwen et al.: a hot zone that draws use up, above a mixed zone that takes in the cold water
/// and all heating. Uniform water is split so that the mixed zone is the least state of charge, which gives their
/// equations 9 and 10.
class TwoZoneTank : public LumpedTank<TwoZoneTank> {
public:
    explicit TwoZoneTank(const TankDesign& design)
        : LumpedTank(design.tank.mass_kg), m_min_soc(design.tank.min_soc), m_loss_w_k(design.loss_w_k),
          m_step_share(stepShareOfTimeConstant(design.stepping)), m_now(uniform(design.tank.initial_c)),
          m_previous(m_now) {}

    [[nodiscard]] double mean_c() const { return m_now.mixed_c + m_now.hot_share * (m_now.hot_c - m_now.mixed_c); }
    [[nodiscard]] double top_c() const { return m_now.hot_c; }
    [[nodiscard]] double bottom_c() const { return m_now.mixed_c; }
    /// The mixed zone is what the least state of charge leaves unused.
    [[nodiscard]] double usable_l(double usable_c, double mains_c) const {
        return blended_l(m_now.hot_share * mass_kg(), top_c(), usable_c, mains_c);
    }

    [[nodiscard]] double allowedStep_s(const TankLoads& loads, double wanted_s) const {
        const double mixed_j_k = (1 - m_now.hot_share) * capacity_j_k();
        const double stiffness_w_k =
            outflow_w_k(loads) + loads.heat_pump.stiffness_w_k + loads.solar.stiffness_w_k + m_loss_w_k;
        wanted_s = limitedStep_s(wanted_s, stiffness_w_k, m_step_share * mixed_j_k);
        return limitedStep_s(wanted_s, outflow_w_k(loads), m_now.hot_share * capacity_j_k());
    }

    TankFlows advance(const TankLoads& loads, double step_s) {
        constexpr double kUsedUp = 1e-3;
        const TankFlows flows = TankFlows::atStart(loads, m_loss_w_k * (mean_c() - loads.surroundings_c));
        const double per_capacity = step_s / capacity_j_k();
        const double water_c = mean_c() + (flows.net_w() + loads.fixed_w()) * per_capacity;
        m_previous = m_now;
        m_now.hot_share -= outflow_w_k(loads) * per_capacity;
        m_now.hot_c -= m_loss_w_k * (m_now.hot_c - loads.surroundings_c) * per_capacity;
        m_now.mixed_c = (water_c - m_now.hot_share * m_now.hot_c) / (1 - m_now.hot_share);
        if (m_now.hot_share < kUsedUp || m_now.mixed_c >= m_now.hot_c)
            m_now = uniform(water_c);
        return flows;
    }
    void undo() { m_now = m_previous; }

private:
    struct State {
        double hot_share;
        double hot_c;
        double mixed_c;
    };

    [[nodiscard]] State uniform(double water_c) const { return {1 - m_min_soc, water_c, water_c}; }
    [[nodiscard]] double outflow_w_k(const TankLoads& loads) const {
        return loads.hot_water.stiffness_w_k + loads.heatingFlow_w_k(top_c()) + loads.loop_w_k;
    }

    double m_min_soc;
    double m_loss_w_k;
    double m_step_share;
    State m_now;
    State m_previous;
};

} // namespace thermocline
