#pragma once

#include "core/model/tank/layer_span.h"
#include "core/model/tank/tank_loads.h"

#include <span>
#include <utility>

namespace thermocline {

/// Mixed layers of equal mass, bottom first, with through-flow, conduction, losses by each layer's own surface and
/// buoyant mixing (Buderus and Dentel, equation 1). Explicit Euler, with flow taken from the layer it leaves.
class StratifiedTank {
public:
    explicit StratifiedTank(const TankDesign& design);
    /// For a start from a measured profile.
    void setLayers(std::span<const double> layers_c);

    [[nodiscard]] std::span<const double> layers_c() const { return {now(), m_layers}; }
    [[nodiscard]] double sensor_c(Zone zone) const { return now()[m_zones[zone].sensor]; }
    /// The water that the heat pump works on.
    [[nodiscard]] double charged_c(Zone zone) const {
        const LayerSpan& span = m_zones[zone].charged;
        return m_charging == Charging::Coil ? span.meanOf(now()) : now()[span.first];
    }
    [[nodiscard]] double collectorWater_c() const { return m_solar_coil.meanOf(now()); }
    [[nodiscard]] double outlet_c() const { return now()[m_outlet]; }
    [[nodiscard]] double supply_c() const { return now()[m_supply]; }
    [[nodiscard]] double capacity_j_k(Zone zone) const { return m_zones[zone].capacity_j_k; }
    [[nodiscard]] double mean_c() const;
    [[nodiscard]] double stored_j() const { return m_layer_j_k * static_cast<double>(m_layers) * mean_c(); }
    [[nodiscard]] double usable_l(double usable_c, double mains_c) const;

    [[nodiscard]] double allowedStep_s(const TankLoads& loads, double wanted_s) const;
    TankFlows advance(const TankLoads& loads, double step_s);
    void undo() { std::swap(m_now, m_other); }

private:
    struct ZoneLayers {
        LayerSpan charged;
        std::size_t sensor;
        std::size_t heater;
        double capacity_j_k;
        double coil_share; ///< the most of a coil's conductance that one layer takes
    };

    [[nodiscard]] ZoneLayers zoneAt(const ZoneHeights& heights) const;
    /// Each array has a spare element before and after, which spares the ends a case of their own.
    [[nodiscard]] const double* now() const { return m_now.data() + 1; }
    [[nodiscard]] double portFlow_w_k(const TankLoads& loads) const;

    void heatThrough(const LayerSpan& coil, double source_c, double rise_k, double* next_c) const;
    void addStream(std::size_t inlet, std::size_t outlet, double inflow_c, double share, double* next_c);
    void addDraw(const TankLoads& loads, double per_capacity, double* next_c);
    void addFixedLoads(const TankLoads& loads, double per_capacity, double* next_c);
    void carryBetweenLayers(double* next_c);
    void mixInversions(double* next_c);

    std::size_t m_layers;
    double m_layer_j_k;
    double m_conduction_w_k;
    double m_side_loss_w_k;
    double m_end_loss_w_k;
    double m_stirred_layers_per_w2_k2;
    Stepping m_stepping;
    Charging m_charging;
    PerZone<ZoneLayers> m_zones;
    LayerSpan m_solar_coil;
    std::size_t m_inlet;
    std::size_t m_outlet;
    std::size_t m_supply;
    std::size_t m_return;

    std::vector<double> m_now;
    std::vector<double> m_other;
    std::vector<double> m_net_inflow;  ///< into each layer through ports, in layer volumes; zero between steps
    std::vector<double> m_reciprocals; ///< 1 / n
};

} // namespace thermocline
