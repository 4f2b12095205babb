#pragma once

#include "core/io/scenario/settings.h"

#include <array>
#include <set>

namespace thermocline {

enum class Insulated { Walls, Loft, Floor, Windows };
inline constexpr std::array<std::string_view, 4> kInsulatedKeys{"walls", "loft", "floor", "windows"};

enum class Fuel { Gas, Oil, Electricity };
inline constexpr std::array<std::string_view, 3> kFuelKeys{"gas", "oil", "electricity"};

/// On the gross heating value, as bills are.
inline constexpr double kGas_kwh_m3 = 11.1;
inline constexpr double kOil_kwh_l = 10.35;
inline constexpr double kTherm_kwh = 29.3071; ///< 100,000 BTU

enum class Rates { Flat, Night };

inline constexpr Range kBuiltYears{1000, 2100};
inline constexpr Range kHomeArea_m2{15, 2000};
inline constexpr Range kOccupants{1, 20};
inline constexpr Range kBoilerFlow_c{35, 90};
inline constexpr Range kRadiators_kw{0.1, 500};
inline constexpr Range kYearlyFuel_kwh{1, 1e7};

/// What a person knows of their home.
struct HomeDescription {
    std::string site;
    std::string form = "detached";
    int built_year = 1975;
    double living_area_m2 = 100;
    double occupants = 3;
    std::optional<std::set<Insulated>> insulated; ///< since it was built; none: as is usual for its age
    Emitter emitter = Emitter::Radiators;
    std::optional<double> radiators_dt50_kw; ///< none: inferred from the boiler's flow temperature
    double boiler_flow_c = 70;
    Fuel fuel = Fuel::Gas;
    std::optional<double> fuel_kwh; ///< last year's; of electricity, all that the meter counted
    Rates rates = Rates::Flat;
    std::vector<Setting> settings; ///< what is set here is neither scaled nor sized

    [[nodiscard]] bool sets(std::string_view path) const;
};

/// What most homes of that year have had done by now.
std::set<Insulated> usualInsulation(int built_year);

/// The home as described and its settings, with a plant that is still to be sized. Throws InputError.
Scenario describedScenario(const HomeDescription& home);

/// The same tariff with the cheaper night and dearer day that are usual where the scenario is.
Scenario withNightRate(Scenario scenario);

/// "Detached house of 1975 in Manchester"
std::string nameOf(const HomeDescription& home);

} // namespace thermocline
