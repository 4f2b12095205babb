#pragma once

#include <array>
#include <string_view>

namespace thermocline {

/// What a number measures, and the unit that files hold it in. A Share is held as 0 to 1 and shown in per cent. Money
/// and prices are in the scenario's currency. Some share a unit in files and are told apart in US units: Power is
/// electric and Heat is not, Water is counted by volume, and Insulation is a U-value that is shown as an R-value.
enum class Quantity {
    Unitless,
    Share,
    Money,
    Price_per_kwh,
    Price_per_day,
    Temperature_c,
    Difference_k,
    Discomfort_kh,
    Coefficient_per_k,
    Power_w,
    Power_kw,
    PeakPower_kw,
    Energy_kwh,
    Energy_kwh_year,
    Energy_kwh_kh,
    Conductance_w_k,
    Conductance_kw_k,
    Conductivity_w_mk,
    Transmittance_w_m2k,
    Curvature_w_m2k2,
    Capacity_kj_m2k,
    Mass_kg,
    Flow_kg_s,
    Emission_kg_kwh,
    Area_m2,
    Volume_m3,
    Volume_l,
    Flow_l_min,
    Flow_l_day,
    Flow_l_year,
    Time_s,
    Time_h,
    Time_years,
    Offset_h,
    Rate_per_h,
    Speed_m_s,
    Angle_deg,
    Length_m,
    Length_mm,
    Distance_km,
    Consumption_kwh_100km,
    Resistance_mk_w,
    Capacity_mj_m3k,
    Gradient_k_km,
    Irradiance_w_m2,
    Heat_w,
    Heat_kw,
    Water_kg,
    Insulation_w_m2k
};

/// In the order of Quantity.
inline constexpr auto kSymbols = std::to_array<std::string_view>(
    {"",           "%",    "currency", "/kWh",       "/day",   "°C",  "K",    "Kh",    "1/K",   "W",
     "kW",         "kWp",  "kWh",      "kWh/year",   "kWh/Kh", "W/K", "kW/K", "W/mK",  "W/m²K", "W/m²K²",
     "kJ/m²K",     "kg",   "kg/s",     "kg/kWh",     "m²",     "m³",  "L",    "L/min", "L/day", "L/year",
     "s",          "h",    "years",    "h from UTC", "1/h",    "m/s", "°",    "m",     "mm",    "km",
     "kWh/100 km", "mK/W", "MJ/m³K",   "K/km",       "W/m²",   "W",   "kW",   "kg",    "W/m²K"});
static_assert(kSymbols.size() == static_cast<std::size_t>(Quantity::Insulation_w_m2k) + 1);

constexpr std::string_view symbolOf(Quantity quantity) {
    return kSymbols[static_cast<std::size_t>(quantity)];
}

} // namespace thermocline
