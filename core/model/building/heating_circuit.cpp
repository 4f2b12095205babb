#include "core/model/building/heating_circuit.h"

#include "core/model/building/envelope.h"

#include <algorithm>
#include <cmath>

namespace thermocline {
namespace {

constexpr double kRatedExcess_k = 50;
constexpr double kFloorExponent = 1.1;
constexpr double kLeastExcess_k = 1;

double designExcess_k(const BuildingParams& building) {
    return std::max(kLeastExcess_k, building.design_flow_c - building.setpoint_c);
}

/// A floor that is given by its output for each kelvin is linear, as in EN 1264.
double exponentOf(const BuildingParams& building) {
    if (building.emitter == Emitter::Radiators)
        return HeatingCircuit::kRadiatorExponent;
    return building.hasFixedEmitters() ? 1 : kFloorExponent;
}

} // namespace

double heatLoad_w(const BuildingParams& building, double outdoor_c) {
    return heatLoss_w_k(building) * std::max(0.0, building.setpoint_c - outdoor_c);
}

double spreadShare(const BuildingParams& building) {
    return std::clamp(building.design_spread_k / designExcess_k(building), 0.02, 0.9);
}

HeatingCircuit::HeatingCircuit(const BuildingParams& building, double design_outdoor_c)
    : m_room_c(building.setpoint_c), m_design_excess_k(designExcess_k(building)),
      m_mean_excess_k(m_design_excess_k * (1 - spreadShare(building) / 2)),
      m_least_excess_k(std::clamp(building.min_flow_c - m_room_c, kLeastExcess_k, m_design_excess_k)),
      m_design_lift_k(std::max(kLeastExcess_k, m_room_c - design_outdoor_c)), m_exponent(exponentOf(building)) {
    if (!building.hasFixedEmitters())
        m_design_w =
            building.emitter_kw ? 1000 * *building.emitter_kw : kReserve * heatLoad_w(building, design_outdoor_c);
    else if (building.emitter == Emitter::Radiators)
        m_design_w = 1000 * building.emitter_dt50_kw.value() * std::pow(m_mean_excess_k / kRatedExcess_k, m_exponent);
    else
        m_design_w = building.underfloor_m2.value() * building.underfloor_w_m2k * m_mean_excess_k;
}

CurvePoint HeatingCircuit::at(double damped_outdoor_c) const {
    const double load_share = std::clamp((m_room_c - damped_outdoor_c) / m_design_lift_k, 0.0, 1.0);
    const double excess_k = std::max(m_least_excess_k, m_design_excess_k * std::pow(load_share, 1 / m_exponent));
    return {m_room_c + excess_k,
            m_design_w / m_design_excess_k * std::pow(excess_k / m_design_excess_k, m_exponent - 1)};
}

double HeatingCircuit::ratedOutput_w() const {
    return m_design_w * std::pow(kRatedExcess_k / m_mean_excess_k, m_exponent);
}

double HeatingCircuit::flowFor_c(double heat_w) const {
    return m_room_c + (m_design_excess_k - m_mean_excess_k) +
           m_mean_excess_k * std::pow(heat_w / m_design_w, 1 / m_exponent);
}

} // namespace thermocline
