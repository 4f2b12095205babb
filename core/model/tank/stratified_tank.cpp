#include "core/model/tank/stratified_tank.h"

#include "core/base/cylinder.h"

#include <numeric>

namespace thermocline {
namespace {

constexpr double kReferenceDraw_w_k = 10 / kMinute_s * kWaterHeatCapacity_j_kgk;
/// Euler's flow between layers is sharper than that of truly mixed layers by the share of a layer that a step
/// moves. For draws, whose outlet temperature matters most, exact switching keeps that share small.
constexpr double kDrawnShareOfLayer = 0.2;
/// An automatic step, which nothing else keeps short, does the same for pumped flow.
constexpr double kPumpedShareOfLayer = 0.4;

const ZoneHeights& heightsOf(const TankParams& tank, Zone zone) {
    if (tank.layout != Layout::Combined)
        return tank.zone;
    return zone == Zone::HotWater ? tank.upper_zone : tank.lower_zone;
}

} // namespace

StratifiedTank::StratifiedTank(const TankDesign& design)
    : m_layers(static_cast<std::size_t>(design.tank.layers)),
      m_layer_j_k(design.tank.mass_kg * kWaterHeatCapacity_j_kgk / static_cast<double>(m_layers)),
      m_stepping(design.stepping),
      m_charging(design.tank.charging), m_zones{zoneAt(heightsOf(design.tank, Zone::HotWater)),
                                                zoneAt(heightsOf(design.tank, Zone::Heating))},
      m_solar_coil(0, design.solar_coil_top, m_layers), m_inlet(layerAt(design.tank.inlet_height, m_layers)),
      m_outlet(layerAt(design.tank.outlet_height, m_layers)), m_return(layerAt(design.tank.return_height, m_layers)),
      m_now(m_layers + 2, design.tank.initial_c), m_other(m_now), m_net_inflow(m_layers), m_reciprocals(m_layers + 1) {
    const TankParams& tank = design.tank;
    const auto count = static_cast<double>(m_layers);
    const Cylinder cylinder = Cylinder::holding(tank.mass_kg, tank.height_to_radius);
    const double u_w_m2k = design.loss_w_k / cylinder.area_m2();
    m_conduction_w_k = tank.conductivity_w_mk * cylinder.endArea_m2() * count / cylinder.height_m;
    m_side_loss_w_k = u_w_m2k * cylinder.sideArea_m2() / count;
    m_end_loss_w_k = u_w_m2k * cylinder.endArea_m2();
    m_stirred_layers_per_w2_k2 =
        tank.inlet_mixing_kg / tank.mass_kg * count / (kReferenceDraw_w_k * kReferenceDraw_w_k);
    m_supply = tank.layout == Layout::Combined ? m_zones.heating.charged.last() : m_layers - 1;
    if (tank.supply_height)
        m_supply = layerAt(*tank.supply_height, m_layers);
    for (std::size_t n = 1; n <= m_layers; ++n)
        m_reciprocals[n] = 1 / static_cast<double>(n);
}

StratifiedTank::ZoneLayers StratifiedTank::zoneAt(const ZoneHeights& heights) const {
    LayerSpan span(heights.bottom, heights.top, m_layers);
    const std::size_t sensor = layerAt(heights.sensor, m_layers);
    const double capacity_j_k = m_layer_j_k * static_cast<double>(std::max(sensor, span.last()) - span.first + 1);
    const double coil_share = span.largestShare();
    return {std::move(span), sensor, layerAt(heights.heater, m_layers), capacity_j_k, coil_share};
}

void StratifiedTank::setLayers(std::span<const double> layers_c) {
    std::ranges::copy(layers_c.first(m_layers), m_now.begin() + 1);
}

double StratifiedTank::mean_c() const {
    return std::accumulate(now(), now() + m_layers, 0.0) / static_cast<double>(m_layers);
}

double StratifiedTank::usable_l(double usable_c, double mains_c) const {
    int layers = 0;
    double sum_c = 0;
    for (std::size_t i = m_inlet; i <= m_outlet; ++i) {
        layers += now()[i] >= usable_c ? 1 : 0;
        sum_c += now()[i] >= usable_c ? now()[i] : 0;
    }
    return layers > 0 ? blended_l(layers * m_layer_j_k / kWaterHeatCapacity_j_kgk, std::max(usable_c, sum_c / layers),
                                  usable_c, mains_c)
                      : 0;
}

double StratifiedTank::portFlow_w_k(const TankLoads& loads) const {
    const double rise_k = loads.heat_pump_flow_c - now()[m_zones[loads.heat_pump_zone].charged.first];
    return rise_k > 0 ? loads.heat_pump.power_w / rise_k : 0;
}

// Within this limit every new temperature is a weighted mean of old ones and of the sources'.
double StratifiedTank::allowedStep_s(const TankLoads& loads, double wanted_s) const {
    double stiffness_w_k = 2 * (m_conduction_w_k + m_end_loss_w_k) + m_side_loss_w_k + loads.hot_water.stiffness_w_k +
                           loads.heatingFlow_w_k(supply_c()) + loads.loop_w_k;
    if (loads.heat_pump.power_w > 0) {
        const ZoneLayers& zone = m_zones[loads.heat_pump_zone];
        const double rise_k = loads.heat_pump_flow_c - charged_c(loads.heat_pump_zone);
        if (rise_k > 0)
            stiffness_w_k += loads.heat_pump.power_w / rise_k * (m_charging == Charging::Coil ? zone.coil_share : 1);
    }
    if (loads.solar.power_w > 0)
        stiffness_w_k += loads.solar.stiffness_w_k * m_solar_coil.largestShare();
    wanted_s = limitedStep_s(wanted_s, stiffness_w_k, m_layer_j_k);
    if (m_stepping == Stepping::Euler)
        return wanted_s;
    // Euler is of the first order, so it takes a quarter of the mixed tank's step for a like accuracy.
    const double slope_w_k = loads.heat_pump.slope_w_k + loads.space_heat.slope_w_k + loads.solar.slope_w_k +
                             m_side_loss_w_k * static_cast<double>(m_layers);
    wanted_s = limitedStep_s(wanted_s, slope_w_k,
                             stepShareOfTimeConstant(m_stepping) / 4 * m_layer_j_k * static_cast<double>(m_layers));
    if (m_stepping == Stepping::Automatic) {
        const double port_w_k = loads.heat_pump.power_w > 0 && m_charging == Charging::Ports ? portFlow_w_k(loads) : 0;
        wanted_s =
            limitedStep_s(wanted_s, port_w_k + loads.heatingFlow_w_k(supply_c()), kPumpedShareOfLayer * m_layer_j_k);
    }
    return limitedStep_s(wanted_s, loads.hot_water.stiffness_w_k, kDrawnShareOfLayer * m_layer_j_k);
}

/// Shares out a coil's heat, as kelvin of one layer, by each layer's length of coil and difference from the source.
void StratifiedTank::heatThrough(const LayerSpan& coil, double source_c, double rise_k, double* next_c) const {
    const auto weight = [&](std::size_t i) { return coil.shares[i] * std::max(0.0, source_c - now()[coil.first + i]); };
    double sum = 0;
    for (std::size_t i = 0; i < coil.shares.size(); ++i)
        sum += weight(i);
    if (sum <= 0) {
        next_c[coil.first] += rise_k;
        return;
    }
    const double scale = rise_k / sum;
    for (std::size_t i = 0; i < coil.shares.size(); ++i)
        next_c[coil.first + i] += weight(i) * scale;
}

/// `share` is the flow over the step, in layer volumes.
void StratifiedTank::addStream(std::size_t inlet, std::size_t outlet, double inflow_c, double share, double* next_c) {
    next_c[inlet] += share * (inflow_c - now()[inlet]);
    m_net_inflow[inlet] += share;
    m_net_inflow[outlet] -= share;
}

// The inlet's jet stirs a mass that grows with its momentum, the square of the flow. Sharing the inflow evenly over
// that mass makes it act as one mixed volume, whatever the step or the number of layers.
void StratifiedTank::addDraw(const TankLoads& loads, double per_capacity, double* next_c) {
    const double flow_w_k = loads.hot_water.stiffness_w_k;
    const double most = std::min(static_cast<double>(m_layers) / 2, static_cast<double>(m_layers - m_inlet));
    double stirred = std::max(1.0, std::min(m_stirred_layers_per_w2_k2 * flow_w_k * flow_w_k, most));
    const double share_per_layer = flow_w_k * per_capacity / stirred;
    for (std::size_t layer = m_inlet; stirred > 0; ++layer, stirred -= 1)
        addStream(layer, m_outlet, loads.mains_c, share_per_layer * std::min(1.0, stirred), next_c);
}

// A circulation loop comes back a third of the way down, as cylinders have its port.
void StratifiedTank::addFixedLoads(const TankLoads& loads, double per_capacity, double* next_c) {
    constexpr double kHotCoil_c = 100;
    for (const Zone zone : kZones) {
        next_c[m_zones[zone].heater] += loads.backup_w[zone] * per_capacity;
        if (loads.coil_w[zone] > 0)
            heatThrough(m_zones[zone].charged, kHotCoil_c, loads.coil_w[zone] * per_capacity, next_c);
    }
    if (loads.loop_w_k > 0)
        addStream(std::min(m_outlet, 2 * m_layers / 3), m_outlet, now()[m_outlet] - loads.loop_w / loads.loop_w_k,
                  loads.loop_w_k * per_capacity, next_c);
}

/// The flows between layers follow from those through the ports, since each layer keeps its mass.
void StratifiedTank::carryBetweenLayers(double* next_c) {
    double upward = 0;
    for (std::size_t i = 0; i + 1 < m_layers; ++i) {
        upward += std::exchange(m_net_inflow[i], 0.0);
        next_c[upward > 0 ? i + 1 : i] += upward * (now()[i] - now()[i + 1]);
    }
    m_net_inflow.back() = 0;
}

/// From the top down, pools each layer that is warmer than the water above it with that water (pool adjacent
/// violators).
void StratifiedTank::mixInversions(double* next_c) {
    for (std::size_t top = m_layers - 1; top > 0; --top) {
        if (next_c[top - 1] <= next_c[top])
            continue;
        std::size_t low = top - 1;
        double sum_c = next_c[top] + next_c[low];
        const auto count = [&] { return static_cast<double>(top - low + 1); };
        for (bool grew = true; grew;) {
            while (low > 0 && next_c[low - 1] * count() > sum_c)
                sum_c += next_c[--low];
            grew = top + 1 < m_layers && next_c[top + 1] * count() < sum_c;
            while (top + 1 < m_layers && next_c[top + 1] * count() < sum_c)
                sum_c += next_c[++top];
        }
        double pool_c = sum_c * m_reciprocals[top - low + 1];
        if (top + 1 < m_layers)
            pool_c = std::min(pool_c, next_c[top + 1]); // by rounding alone
        std::fill(next_c + low, next_c + top + 1, pool_c);
        top = low + 1;
    }
}

TankFlows StratifiedTank::advance(const TankLoads& loads, double step_s) {
    m_now.front() = m_now[1];
    m_now.back() = m_now[m_layers];
    const double* now_c = now();
    double* next_c = m_other.data() + 1;
    const double around_c = loads.surroundings_c;
    const double per_capacity = step_s / m_layer_j_k;
    const double conduction = m_conduction_w_k * per_capacity;
    const double side_loss = m_side_loss_w_k * per_capacity;
    const std::size_t top = m_layers - 1;

    for (std::size_t i = 0; i < m_layers; ++i)
        next_c[i] = now_c[i] + (conduction * ((*(now_c + i - 1) - now_c[i]) + (now_c[i + 1] - now_c[i])) -
                                side_loss * (now_c[i] - around_c));
    next_c[0] -= m_end_loss_w_k * per_capacity * (now_c[0] - around_c);
    next_c[top] -= m_end_loss_w_k * per_capacity * (now_c[top] - around_c);
    const double loss_w =
        m_side_loss_w_k * (std::reduce(now_c, now_c + m_layers) - static_cast<double>(m_layers) * around_c) +
        m_end_loss_w_k * (now_c[0] + now_c[top] - 2 * around_c);

    const LayerSpan& charged = m_zones[loads.heat_pump_zone].charged;
    const double port_w_k = loads.heat_pump.power_w > 0 && m_charging == Charging::Ports ? portFlow_w_k(loads) : 0;
    const double heating_w_k = loads.heatingFlow_w_k(supply_c());
    const auto lost_w = [&loads] { return std::max(0.0, -loads.coil_w[loads.heat_pump_zone]); }; // on the way here
    if (port_w_k > 0)
        addStream(charged.last(), charged.first, loads.heat_pump_flow_c - lost_w() / port_w_k, port_w_k * per_capacity,
                  next_c);
    else if (loads.heat_pump.power_w > 0)
        heatThrough(charged, loads.heat_pump_flow_c, (loads.heat_pump.power_w - lost_w()) * per_capacity, next_c);
    if (loads.solar.power_w > 0)
        heatThrough(m_solar_coil, loads.solar_limit_c, loads.solar.power_w * per_capacity, next_c);
    if (loads.backupTotal_w() > 0 || loads.coil_w.hot_water > 0 || loads.coil_w.heating > 0 || loads.loop_w_k > 0)
        addFixedLoads(loads, per_capacity, next_c);
    if (heating_w_k > 0)
        addStream(m_return, m_supply, loads.return_c, heating_w_k * per_capacity, next_c);
    if (loads.hot_water.stiffness_w_k > 0)
        addDraw(loads, per_capacity, next_c);
    if (port_w_k + heating_w_k + loads.hot_water.stiffness_w_k + loads.loop_w_k > 0)
        carryBetweenLayers(next_c);
    mixInversions(next_c);

    TankFlows flows = TankFlows::atStart(loads, loss_w);
    flows.space_heat_w = heating_w_k > 0 ? flows.space_heat_w : 0;
    std::swap(m_now, m_other);
    return flows;
}

} // namespace thermocline
