#pragma once

#include "core/model/building/envelope.h"
#include "core/model/building/heating_draw.h"
#include "core/model/conditions.h"

#include <algorithm>

namespace thermocline {

/// A building that stores no heat: Q_load = UA (T_setpoint - T_outdoor) - gains, never negative (Peters et al.),
/// or a load listed in a file, or none.
class SteadyBuilding {
public:
    /// The heat delivered falls to zero as the water drops through this band above the set point.
    static constexpr double kTaper_k = 5;

    explicit SteadyBuilding(const BuildingParams& params)
        : m_loss_w_k(params.model == BuildingModel::Steady ? heatLoss_w_k(params) : 0), m_setpoint_c(params.setpoint_c),
          m_gains_w(params.model == BuildingModel::Steady ? params.internal_gains_w : 0),
          m_spread_share(spreadShare(params)), m_room_c(params.model == BuildingModel::None ? kMissing : m_setpoint_c) {
    }

    void setConditions(const Conditions& conditions, Boost /*boost*/) { m_listed_w = conditions.listed_demand_w; }
    /// A listed load has the stray heat in it already.
    void setLoads(const RoomLoads& loads) { m_stray_w = m_loss_w_k > 0 ? loads.stray_w : 0; }

    [[nodiscard]] double room_c() const { return m_room_c; }
    [[nodiscard]] static double longestStep_s() { return kNever_s; }

    [[nodiscard]] double demand_w(double outdoor_c) const {
        return m_listed_w + std::max(0.0, m_loss_w_k * (m_setpoint_c - outdoor_c) - (m_gains_w + m_stray_w));
    }

    [[nodiscard]] HeatingDraw take(double outdoor_c, double supply_c, double /*step_s*/ = 0) const {
        const double margin_k = supply_c - m_setpoint_c;
        const double wanted_w = demand_w(outdoor_c);
        return {margin_k >= kTaper_k ? Exchange{wanted_w, 0, wanted_w / margin_k}
                                     : Exchange::oneWay(wanted_w * (1 / kTaper_k), margin_k),
                supply_c - m_spread_share * margin_k};
    }

    [[nodiscard]] Comfort advance(double heat_w, double outdoor_c, double /*step_s*/) const {
        return {.unmet_w = std::max(0.0, demand_w(outdoor_c) - heat_w)};
    }
    /// After advance().
    [[nodiscard]] std::optional<HeatLack> lack(double outdoor_c, double unmet_w) const {
        return unmet_w > 0 ? std::optional(HeatLack{demand_w(outdoor_c)}) : std::nullopt;
    }
    /// What it would take from water at `supply_c`.
    [[nodiscard]] double output_w(double outdoor_c, double supply_c) const {
        return take(outdoor_c, supply_c).heat.power_w;
    }
    void undo() {}

private:
    double m_loss_w_k;
    double m_setpoint_c;
    double m_gains_w;
    double m_spread_share;
    double m_room_c;
    double m_listed_w = 0;
    double m_stray_w = 0;
};

} // namespace thermocline
