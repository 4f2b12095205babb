#include "core/sim/engine/condition_feed.h"

#include "core/base/per_thread.h"
#include "core/base/time_memo.h"

#include <numbers>

namespace thermocline {
namespace {

/// A first-order lag that is stable over any interval.
void follow(double& damped_c, double outdoor_c, double interval_s, double time_constant_s) {
    damped_c += (outdoor_c - damped_c) * interval_s / (time_constant_s + interval_s);
}

SunPosition rememberedSun(const Weather& weather, double local_s) {
    auto& memo = perThread([] { return TimeMemo<std::pair<Location, double>, SunPosition>(kHour_s); });
    return memo.at({weather.location.value(), weather.utc_offset_h}, local_s,
                   [&](SunPosition& sun) { sun = sunPosition(*weather.location, weather.utc_offset_h, local_s); });
}

} // namespace

ConditionFeed::ConditionFeed(const Scenario& scenario, const Inputs& inputs)
    : m_scenario(&scenario), m_inputs(&inputs),
      m_devices(std::make_shared<const Devices>(devicesOf(scenario, inputs))) {
    const Weather& weather = inputs.weather;
    const bool is_dynamic = scenario.building.model == BuildingModel::Dynamic;
    if (is_dynamic || scenario.tank.layout != Layout::Single)
        m_circuit.emplace(scenario.building, inputs.design_outdoor_c);
    if (weather.sunlight && is_dynamic)
        m_facades.emplace(scenario.building);
    m_needs_sun = weather.sunlight && (is_dynamic || std::ranges::any_of(*m_devices, &Device::isSunlit));

    const Period period = scenario.simulation.period();
    m_curve_outdoor_c = weather.outdoor_c.at(period.start_local_s);
    m_now.daily_outdoor_c = m_daily_outdoor_c =
        weather.outdoor_c.mean(period.start_local_s, std::min(period.start_local_s + kDay_s, period.end_local_s));
    moveTo(period.start_local_s);
}

void ConditionFeed::updateSun() {
    constexpr double kUsualWind_m_s = 2;
    const Weather& weather = m_inputs->weather;
    const double start_local_s = m_now.start_local_s;
    Sky sky{.global_w_m2 = InputInterval(m_now).held(weather.sunlight.value().global_horizontal_w_m2)};
    const double middle_local_s = (start_local_s + m_now.end_local_s) / 2;
    if (sky.global_w_m2 > 0)
        sky = {rememberedSun(weather, middle_local_s), sky.global_w_m2,
               weather.sunlight.value().direct_normal_w_m2.at(start_local_s),
               weather.sunlight.value().diffuse_horizontal_w_m2.at(start_local_s),
               extraterrestrialIrradiance_w_m2(start_local_s)};
    if (m_facades)
        m_now.solar_gains = m_facades->gainsUnder(sky);
    const double air_c = m_outdoor.value + m_outdoor.slope_per_s * (middle_local_s - start_local_s);
    m_now.pv_w = 0;
    for (const Copied<Device>& device : *m_devices)
        if (device->isSunlit())
            device->underSky(sky, air_c, weather.wind_m_s ? weather.wind_m_s->at(middle_local_s) : kUsualWind_m_s,
                             m_now);
    m_sunlit_pv_w = m_now.pv_w;
}

void ConditionFeed::updateHeating() {
    const BuildingParams& building = m_scenario->building;
    const double interval_s = m_now.end_local_s - m_now.start_local_s;
    const double damping_s = building.curve_damping_h * kHour_s;
    follow(m_curve_outdoor_c, m_now.source.outdoor_c, interval_s, damping_s);
    follow(m_daily_outdoor_c, m_now.source.outdoor_c, interval_s, std::max(kDay_s, damping_s));
    m_now.daily_outdoor_c = m_daily_outdoor_c;
    m_now.curve = m_circuit.value().at(m_curve_outdoor_c);
}

/// The costly part, redone only when the weather itself breaks.
void ConditionFeed::updateWeather() {
    const Weather& weather = m_inputs->weather;
    const double local_s = m_now.start_local_s;
    m_outdoor = weather.outdoor_c.pieceAt(local_s);
    m_outdoor_from_local_s = local_s;
    m_now.end_local_s = std::min(m_outdoor.end_local_s, (std::floor(local_s / kHour_s) + 1) * kHour_s);
    if (m_needs_sun)
        updateSun();
    m_weather_until_local_s = m_now.end_local_s;

    m_now.source.outdoor_c = m_outdoor.value + m_outdoor.slope_per_s * (m_now.end_local_s - local_s) / 2;
    m_now.source.mean_outdoor_c = weather.mean_outdoor_c;
    if (local_s >= m_season_until_local_s) {
        constexpr double kColdestDay = 45;
        const double northern = -std::cos(2 * std::numbers::pi * (dayOfYear(local_s) - kColdestDay) / 365);
        m_now.source.ground_season = weather.isSouthern() ? -northern : northern;
        m_now.mains_c = std::max(0.0, m_scenario->hot_water.inlet_c +
                                          m_scenario->hot_water.inlet_swing_k * m_now.source.ground_season);
        m_season_until_local_s = startOfDay(local_s) + kDay_s;
    }
    if (m_circuit)
        updateHeating();
}

void ConditionFeed::moveTo(double local_s) {
    const BuildingParams& building = m_scenario->building;
    const TariffParams& tariff = m_scenario->tariff;
    m_now.start_local_s = local_s;
    if (local_s >= m_weather_until_local_s)
        updateWeather();
    if (local_s >= m_lead.until_local_s)
        m_lead = m_inputs->clock.leadAt(local_s);
    m_now.end_local_s = std::min(m_weather_until_local_s, m_lead.until_local_s);
    m_now.wall_ahead_s = m_lead.ahead_s;
    m_now.start_outdoor_c = m_outdoor.value + m_outdoor.slope_per_s * (local_s - m_outdoor_from_local_s);
    m_now.outdoor_slope_k_s = m_outdoor.slope_per_s;

    const InputInterval interval(m_now);
    m_now.listed_demand_w = std::max(0.0, interval.held(m_inputs->heat_demand_w));
    if (building.model == BuildingModel::Dynamic) {
        m_now.room_setpoint_c = interval.timed(building.setback).value_or(building.setpoint_c);
        m_now.is_heating_season = m_daily_outdoor_c < building.heating_limit_c;
    } else {
        m_now.room_setpoint_c = building.setpoint_c;
        m_now.is_heating_season = m_now.listed_demand_w > 0 || (building.model == BuildingModel::Steady &&
                                                                m_now.source.outdoor_c < building.setpoint_c);
    }

    m_now.household_w = 0;
    m_now.pv_w = m_sunlit_pv_w;
    for (const Copied<Device>& device : *m_devices)
        device->foresee(interval);
    if (tariff.model == TariffModel::File)
        m_now.price_per_kwh =
            tariff.adder_per_kwh + m_inputs->price_scale * interval.held(m_inputs->listed_price_per_kwh);
    else
        m_now.price_per_kwh = tariff.model == TariffModel::Flat
                                  ? tariff.price_per_kwh
                                  : interval.timed(tariff.periods).value_or(tariff.price_per_kwh);

    const ControlParams& control = m_scenario->control;
    if (control.strategy != Strategy::Off)
        m_now.disinfection_c = interval.timed(control.disinfection);
}

} // namespace thermocline
