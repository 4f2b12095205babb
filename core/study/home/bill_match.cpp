#include "core/study/home/bill_match.h"

#include "core/economics/cash_flow.h"
#include "core/model/building/envelope.h"
#include "core/parameters/table/building_ages.h"
#include "core/study/home/home_devices.h"
#include "core/study/home/lowest_flow.h"
#include "core/study/home/plain_numbers.h"

#include <boost/math/tools/toms748_solve.hpp>
#include <fmt/format.h>

#include <cmath>

namespace thermocline {
namespace {

constexpr double kCloseEnough = 0.003; // of the bill

constexpr auto kLossPaths =
    std::to_array<const char*>({"building.wall_u_w_m2k", "building.roof_u_w_m2k", "building.window_u_w_m2k",
                                "building.floor_u_w_m2k", "building.bridges_w_m2k", "building.air_changes_per_h"});

/// What the old boiler had to make. It had no pipes outdoors.
double yearlyHeat_kwh(const Scenario& scenario, const Summary& year) {
    const double indoor_pipes_kwh = amountOf(year, Figure::PipeLoss) - amountOf(year, Figure::OutdoorPipeLoss);
    return (amountOf(year, Figure::SpaceHeat) + amountOf(year, Figure::HotWater) + amountOf(year, Figure::TankLoss) +
            indoor_pipes_kwh) /
           wholeYearsOf(scenario.simulation.duration_h).value_or(1);
}

} // namespace

BillMatch::BillMatch(const HomeDescription& home, const Scenario& described, YearRuns& runs)
    : m_home(home), m_described(described) {
    if (home.fuel_kwh && home.fuel == Fuel::Electricity && hasCar(described))
        m_car_kwh = amountOf(runs.run(withoutCooling(described)), Figure::Car) /
                    wholeYearsOf(described.simulation.duration_h).value_or(1);
}

Scenario BillMatch::scaled(Scenario scenario, double factor) const {
    for (const char* path : kLossPaths) {
        const Parameter& parameter = parameterAt(path);
        const double value = factor * std::get<double>(parameter.get(m_described));
        if (!m_home.sets(path))
            parameter.set(scenario, std::min(parameter.range.max, std::round(1000 * value) / 1000));
    }
    return scenario;
}

double BillMatch::heatingFuel_kwh() const {
    const bool has_household = m_home.fuel == Fuel::Electricity && m_described.household.model != HouseholdModel::None;
    return m_home.fuel_kwh.value_or(0) - m_car_kwh -
           (has_household ? m_described.household.yearly_kwh.value_or(kUsualHousehold_kwh) : 0);
}

// From a passive house of that shape to half as much again as one of solid walls with no insulation at all.
Range BillMatch::possibleFactors() const {
    const BuildingParams& building = m_described.building;
    const double own_w_k = std::max(1.0, heatLoss_w_k(building));
    const double best_w_k = 0.5 * heatLoss_w_k(withAge(building, buildingAges().back()));
    const double worst_w_k = 1.5 * heatLoss_w_k(withAge(building, buildingAges().front()));
    return {std::clamp(best_w_k / own_w_k, 0.1, 0.5), std::clamp(worst_w_k / own_w_k, 1.5, 4.0)};
}

InputError BillMatch::impossibleBill(double nearest_heat_kwh) const {
    const double given_kwh = m_home.fuel_kwh.value_or(0);
    const double nearest_kwh = nearest_heat_kwh / m_described.boiler.efficiency + given_kwh - heatingFuel_kwh();
    const std::string opening =
        fmt::format("A bill of {} kWh of {} a year is too {} for a home of {:g} m² with {:g} {}.",
                    roundText(given_kwh, 6), kFuelKeys.at(static_cast<std::size_t>(m_home.fuel)),
                    given_kwh < nearest_kwh ? "low" : "high", m_described.building.living_area_m2,
                    m_described.hot_water.occupants, m_described.hot_water.occupants == 1 ? "person" : "people");
    if (given_kwh > nearest_kwh)
        return InputError(
            fmt::format("{} Even one far worse than described would use only about {} kWh. Check that the figure is "
                        "for one year and this home alone, and check the area.",
                        opening, roundText(nearest_kwh, 2)),
            "fuel_kwh");
    return InputError(fmt::format("{} Even with the best insulation it would use about {} kWh. Check the unit: a cubic "
                                  "metre of gas is about 11 kWh, a therm 29, a litre of oil 10 and a US gallon 39. If "
                                  "a stove gave much of the heat, or the home stood empty, leave the bill out.",
                                  opening, roundText(nearest_kwh, 2)),
                      "fuel_kwh");
}

double BillMatch::findFactor(double design_outdoor_c, YearRuns& runs) const {
    Scenario warm = m_described;
    warm.building.emitter_dt50_kw = warm.building.underfloor_m2 = warm.building.emitter_kw = std::nullopt;
    const double wanted_kwh = wantedHeat_kwh();
    const auto excess_kwh = [&](double factor) {
        const double over_kwh =
            yearlyHeat_kwh(warm, runs.run(withAmpleUnit(scaled(warm, factor), design_outdoor_c))) - wanted_kwh;
        return std::abs(over_kwh) <= kCloseEnough * wanted_kwh ? 0 : over_kwh;
    };
    const double at_one_kwh = excess_kwh(1);
    if (at_one_kwh == 0)
        return 1;
    const double end = at_one_kwh > 0 ? possibleFactors().min : possibleFactors().max;
    const double at_end_kwh = excess_kwh(end);
    if (at_one_kwh * at_end_kwh > 0)
        throw impossibleBill(wanted_kwh + at_end_kwh);
    std::uintmax_t most_runs = 20;
    const auto is_narrow = [](double low, double high) { return high - low < 1e-3 * high; };
    const auto [low, high] =
        end < 1 ? boost::math::tools::toms748_solve(excess_kwh, end, 1.0, at_end_kwh, at_one_kwh, is_narrow, most_runs)
                : boost::math::tools::toms748_solve(excess_kwh, 1.0, end, at_one_kwh, at_end_kwh, is_narrow, most_runs);
    return (low + high) / 2;
}

double BillMatch::refineFactor(const Scenario& sized, double factor, YearRuns& runs) const {
    constexpr int kMostSteps = 4;
    constexpr double kMostChange = 0.05;
    double slope = 1; // of ln heat against ln factor
    const Summary year = runs.run(scaled(sized, factor));
    if (unmetShare(year) > kWarmUnmetShare) // a plant that was set too small says nothing of the house
        return factor;
    double miss = std::log(yearlyHeat_kwh(sized, year) / wantedHeat_kwh());
    for (int step = 0; step < kMostSteps && std::abs(miss) > kCloseEnough; ++step) {
        const double change = std::clamp(-miss / slope, -kMostChange, kMostChange);
        const Scenario tried = scaled(sized, factor * std::exp(change));
        const double next_miss = std::log(yearlyHeat_kwh(tried, runs.run(tried)) / wantedHeat_kwh());
        slope = (next_miss - miss) / change;
        if (!(std::abs(next_miss) < std::abs(miss)))
            break;
        factor *= std::exp(change);
        miss = next_miss;
    }
    return factor;
}

} // namespace thermocline
