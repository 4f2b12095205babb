#pragma once

#include "core/model/building/heating_draw.h"
#include "core/model/conditions.h"
#include "core/model/tank/tank_loads.h"

#include <concepts>
#include <span>

/// What the plant asks of its tank and its building. They are compile-time types, for speed. In both, undo() takes back
/// the last advance().
namespace thermocline {

template <class T>
concept TankContract = std::copyable<T> && std::constructible_from<T, TankDesign> &&
    requires(T tank, const T& seen, const TankLoads& loads, Zone zone, double number) {
    { seen.sensor_c(zone) + seen.charged_c(zone) + seen.capacity_j_k(zone) } -> std::same_as<double>;
    { seen.mean_c() + seen.outlet_c() + seen.supply_c() + seen.collectorWater_c() } -> std::same_as<double>;
    { seen.stored_j() + seen.usable_l(number, number) } -> std::same_as<double>;
    { seen.layers_c() } -> std::same_as<std::span<const double>>; // empty if it has none
    { seen.allowedStep_s(loads, number) } -> std::same_as<double>;
    { tank.advance(loads, number) } -> std::same_as<TankFlows>;
    tank.undo();
};

template <class T>
concept BuildingContract = std::copyable<T> &&
    requires(T building, const T& seen, const Conditions& conditions, double number) {
    building.setConditions(conditions, Boost());
    building.setLoads(RoomLoads());
    { seen.room_c() + seen.longestStep_s() + seen.output_w(number, number) } -> std::same_as<double>;
    { building.take(number, number, number) } -> std::same_as<HeatingDraw>;
    { building.advance(number, number, number) } -> std::same_as<Comfort>;
    { seen.lack(number, number) } -> std::same_as<std::optional<HeatLack>>;
    building.undo();
};

} // namespace thermocline
