#include "core/model/cooling/cooling_emitters.h"

#include "core/base/units.h"

namespace thermocline {
namespace {

/// A cool floor keeps its air, so its surface passes 7 W/m²K where a warm one passes 10.8.
constexpr double kCoolSurface_m2k_w = 1 / 7.0 - 1 / 10.8;
/// The water warms by 3 K where the flow is 8 K below the room, so its mean is this share of that below it.
constexpr double kMeanOfFlow = 1 - 3.0 / 8 / 2;
/// Fan coils are rated with air at 27 °C and a flow at 7 °C.
constexpr double kFanCoilRating_k = 20;

/// From the flow to the floor's mass: what the surface leaves of the resistance from water to room.
double floorPipes_w_k(const CoolingParams& cooling, const BuildingParams& building) {
    constexpr double kMostOfResistance = 0.8;
    const double to_room_w_k =
        kMeanOfFlow * cooledFloor_m2(cooling, building) / (1 / building.underfloor_w_m2k + kCoolSurface_m2k_w);
    return to_room_w_k /
           (1 - std::min(kMostOfResistance, to_room_w_k / ThermalNetwork::of(building).to_surface_w_k.floor));
}

/// The mean of Q = gain (T - threshold) over a step, in which Q lowers T. T is weighted between the step's ends as
/// makes this exact for one capacity: by halves where the loop is slow, and towards the end where it is stiff.
double meanDraw_w(const CoolingEmitters::Answer& answer, double gain_w_k, double threshold_c) {
    constexpr double kSlow = 1e-4;
    const double loop = gain_w_k * answer.drop_k_w;
    const double late = loop < kSlow ? 0.5 : -1 / std::expm1(-loop) - 1 / loop;
    return std::max(0.0, gain_w_k * (answer.now_c + late * answer.drift_k - threshold_c) / (1 + late * loop));
}

} // namespace

double cooledFloor_m2(const CoolingParams& cooling, const BuildingParams& building) {
    constexpr double kShareWithPipes = 0.8;
    const std::optional<double> heated_m2 =
        building.emitter == Emitter::Underfloor ? building.underfloor_m2 : std::nullopt;
    return cooling.floor_m2.value_or(heated_m2.value_or(kShareWithPipes * building.living_area_m2));
}

double fanCoils_kw(const CoolingParams& cooling, const BuildingParams& building) {
    constexpr double kUsual_kw_m2 = 0.04;
    return cooling.fan_coils_kw.value_or(kUsual_kw_m2 * building.living_area_m2);
}

CoolingEmitters::CoolingEmitters(const CoolingParams& cooling, const BuildingParams& building)
    : m_is_floor(cooling.emitter == CoolingEmitter::Floor), m_band_k(cooling.band_k),
      m_conductance_w_k(m_is_floor ? floorPipes_w_k(cooling, building)
                                   : 1000 * fanCoils_kw(cooling, building) / kFanCoilRating_k) {}

RoomLoads CoolingEmitters::taking(RoomLoads loads, double cooling_w) const {
    (m_is_floor ? loads.from_floor_w : loads.from_air_w) += cooling_w;
    return loads;
}

CoolingEmitters::Prospect CoolingEmitters::prospect(DynamicBuilding building, const RoomLoads& loads, double outdoor_c,
                                                    double step_s) const {
    constexpr double kProbe_w = 1000;
    const auto temperatures_c = [&] {
        return std::pair{building.room_c(), m_is_floor ? building.nodes_c().floor : building.nodes_c().air};
    };
    const auto after_c = [&](double cooling_w) {
        building.setLoads(taking(loads, cooling_w));
        building.take(outdoor_c, -kNever_s, step_s);
        building.advance(0, outdoor_c, step_s);
        const auto end_c = temperatures_c();
        building.undo();
        return end_c;
    };
    const auto [room_c, node_c] = temperatures_c();
    const auto [free_room_c, free_node_c] = after_c(0);
    const auto [cooled_room_c, cooled_node_c] = after_c(kProbe_w);
    return {{room_c, free_room_c - room_c, (free_room_c - cooled_room_c) / kProbe_w},
            {node_c, free_node_c - node_c, (free_node_c - cooled_node_c) / kProbe_w}};
}

double CoolingEmitters::open_w(const Prospect& ahead, double flow_c) const {
    return meanDraw_w(ahead.node, m_conductance_w_k, flow_c);
}

double CoolingEmitters::wanted_w(const Prospect& ahead, double flow_c, double setpoint_c) const {
    const double gain_w_k = m_conductance_w_k * std::max(0.0, ahead.node.now_c - flow_c) / m_band_k;
    return std::min(open_w(ahead, flow_c), meanDraw_w(ahead.room, gain_w_k, setpoint_c - m_band_k / 2));
}

double CoolingEmitters::flowFor_c(const Prospect& ahead, double cooling_w) const {
    return ahead.node.now_c + (ahead.node.drift_k - ahead.node.drop_k_w * cooling_w) / 2 -
           cooling_w / m_conductance_w_k;
}

} // namespace thermocline
