#pragma once

#include "core/model/tank/lumped_tank.h"
#include "core/model/tank/store_curves.h"

namespace thermocline {

/// The generalised store of Buderus and Dentel: its one state is its heat, and the top and bottom temperatures are
/// curves over the state of charge. Outside its scale it is mixed.
class CurvesTank : public LumpedTank<CurvesTank> {
public:
    explicit CurvesTank(const TankDesign& design)
        : LumpedTank(design.tank.mass_kg),
          m_curves(design.tank.curves == CurveSource::Fitted ? fitStoreCurves(static_cast<int>(design.tank.layers))
                                                             : kPublishedCurves),
          m_scale(design.scale), m_loss_w_k(design.loss_w_k),
          m_most_j_k(stepShareOfTimeConstant(design.stepping) * capacity_j_k() /
                     std::max(m_curves.top.steepestSlope(), m_curves.bottom.steepestSlope())),
          m_now(stateAt(design.tank.initial_c)), m_previous(m_now) {}

    [[nodiscard]] double mean_c() const { return m_now.mean_c; }
    [[nodiscard]] double top_c() const { return m_now.top_c; }
    [[nodiscard]] double bottom_c() const { return m_now.bottom_c; }

    /// Taken as water at the top temperature above water at the bottom temperature.
    [[nodiscard]] double usable_l(double usable_c, double mains_c) const {
        const double top_share = top_c() > bottom_c() ? (mean_c() - bottom_c()) / (top_c() - bottom_c()) : 1;
        return blended_l(top_share * mass_kg(), top_c(), usable_c, mains_c) +
               blended_l((1 - top_share) * mass_kg(), bottom_c(), usable_c, mains_c);
    }

    [[nodiscard]] double allowedStep_s(const TankLoads& loads, double wanted_s) const {
        return limitedStep_s(wanted_s, loads.stiffness_w_k() + m_loss_w_k, m_most_j_k);
    }

    TankFlows advance(const TankLoads& loads, double step_s) {
        const TankFlows flows = TankFlows::atStart(loads, m_loss_w_k * (mean_c() - loads.surroundings_c));
        m_previous = m_now;
        m_now = stateAt(mean_c() + (flows.net_w() + loads.fixed_w()) * step_s / capacity_j_k());
        return flows;
    }
    void undo() { m_now = m_previous; }

private:
    struct State {
        double mean_c;
        double top_c;
        double bottom_c;
    };

    /// The fits stray by a few thousandths at their ends, which must not put the layers out of order.
    [[nodiscard]] State stateAt(double water_c) const {
        const double soc = m_scale.shareAt(water_c);
        if (soc <= 0 || soc >= 1)
            return {water_c, water_c, water_c};
        return {water_c, std::max(water_c, m_scale.temperatureAt_c(std::min(m_curves.top.at(soc), 1.0))),
                std::min(water_c, m_scale.temperatureAt_c(std::max(m_curves.bottom.at(soc), 0.0)))};
    }

    StoreCurves m_curves;
    ChargeScale m_scale;
    double m_loss_w_k;
    double m_most_j_k;
    State m_now;
    State m_previous;
};

} // namespace thermocline
