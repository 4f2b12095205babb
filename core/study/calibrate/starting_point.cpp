#include "core/study/calibrate/starting_point.h"

#include "core/climate/climate.h"
#include "core/model/building/envelope.h"
#include "core/model/building/heating_circuit.h"
#include "core/model/heat_pump/steady_point.h"
#include "core/model/tank/tank_loads.h"
#include "core/study/calibrate/statistics.h"

#include <fmt/format.h>

namespace thermocline::calibration {
namespace {

void takeGenericUnit(HeatPumpParams& unit) {
    unit.unit = HeatPump(unit).sourceKind() == HeatSourceKind::Ground ? "generic_ground" : "generic_air";
    unit.model = HeatPumpModel::Datasheet;
    unit.least_output_kw.reset();
}

/// The heat of the third hardest day, over what the unit gives at full output then.
double hardestLoadShare(const HeatPumpParams& params, const LoggedDays& days) {
    constexpr double kLowCop = 2.2;
    constexpr double kUsualFlow_c = 40;
    const HeatPump unit(params);
    std::vector<double> shares{0, 0, 0};
    for (const LoggedDay& day : days) {
        const double source_c = unit.sourceKind() == HeatSourceKind::Air ? day.outdoor_c : params.source_c;
        if (const auto full = day.is_heated ? steadyPoint(unit, source_c, kUsualFlow_c) : std::nullopt)
            shares.push_back((isKnown(day.heat_w) ? day.heat_w : kLowCop * day.electricity_w) / full->heat_w);
    }
    std::ranges::sort(shares, std::greater());
    return shares[2];
}

void fitUnitToLoad(HeatPumpParams& unit, const LoggedDays& days, std::vector<std::string>& warnings) {
    constexpr double kRoomyShare = 0.7;
    const double share = hardestLoadShare(unit, days);
    if (share <= 1)
        return;
    takeGenericUnit(unit);
    unit.size_kw = std::min(2000.0, std::ceil(unit.size_kw * hardestLoadShare(unit, days) / kRoomyShare));
    warnings.push_back(
        fmt::format("On its hardest days the home took {:.0f} % more heat than the scenario's unit can "
                    "give, so a generic one of {:g} kW took its place. Check heat_pump.unit, and whether "
                    "the meters include another heater.",
                    100 * (share - 1), unit.size_kw));
}

/// With no flow temperature to size them by, emitters that are too small would have the fit explain the log by a cold
/// house.
void fitEmittersToLoad(BuildingParams& building, const LoggedDays& days, std::vector<std::string>& warnings) {
    constexpr double kUsualCop = 3;
    if (whatDaysTell(days).flow || !(building.hasFixedEmitters() || building.emitter_kw))
        return;
    const HeatingCircuit circuit(building, building.design_outdoor_c.value());
    std::vector<double> shares;
    for (const LoggedDay& day : days)
        if (const CurvePoint curve = circuit.at(day.outdoor_c); day.is_heated)
            shares.push_back((isKnown(day.heat_w) ? day.heat_w : kUsualCop * day.electricity_w) /
                             (curve.emitter_w_k * (curve.flow_c - building.setpoint_c)));
    if (!(quantile(shares, 0.5) > 1))
        return;
    building.emitter_dt50_kw = building.underfloor_m2 = building.emitter_kw = std::nullopt;
    warnings.emplace_back(
        "On most heated days the home took more heat than the scenario's emitters give on its heating "
        "curve, so they are now sized automatically. They are larger, or the water is hotter.");
}

void takeHouseholdDraws(HotWaterParams& taps, std::vector<std::string>& warnings) {
    if (taps.model == HotWaterModel::None || taps.occupants == 0)
        taps.litres_per_person = 0;
    if (taps.model != HotWaterModel::Household)
        warnings.emplace_back("hot_water.model is now household, since the fit needs draws that it can scale.");
    taps.model = HotWaterModel::Household;
    taps.occupants = taps.occupants > 0 ? taps.occupants : 1;
    taps.same_each_day = true;
}

} // namespace

Scenario withFittableBuilding(Scenario scenario, InputLoader& loader, std::vector<std::string>& warnings) {
    BuildingParams& building = scenario.building;
    if (building.model == BuildingModel::Profile || building.model == BuildingModel::None ||
        heatLoss_w_k(building) <= 0)
        throw InputError("building.model: the scenario has no building that loses heat, so there is none to fit; start "
                         "from one that has, such as example:family-home",
                         "building.model");
    const Inputs inputs = loader.load(scenario);
    building.design_outdoor_c = inputs.design_outdoor_c;
    if (building.model == BuildingModel::Steady)
        warnings.emplace_back("building.model is now dynamic, since a steady building has neither sun nor mass.");
    building.model = BuildingModel::Dynamic;

    WeatherParams& weather = scenario.weather;
    if (const auto& place = inputs.weather.location; place && !weather.usesSite())
        weather.site = nearestSite(place->latitude_deg, place->longitude_deg).key;
    weather.missing_sun = MissingSun::Typical;
    return scenario;
}

Scenario withFittablePlant(Scenario scenario, const LoggedDays& days, std::vector<std::string>& warnings) {
    if (scenario.heat_pump.model != HeatPumpModel::Datasheet) {
        takeGenericUnit(scenario.heat_pump);
        warnings.push_back(fmt::format("heat_pump.model is now datasheet, with the unit {}, since the fit compares a "
                                       "unit with its test points. Choose the home's own if it is listed.",
                                       scenario.heat_pump.unit));
    }
    fitUnitToLoad(scenario.heat_pump, days, warnings);
    fitEmittersToLoad(scenario.building, days, warnings);
    if (scenario.tank.layout == Layout::Single) {
        scenario.tank.layout = Layout::Direct;
        warnings.emplace_back("tank.layout is now direct, since the fit needs a heating curve.");
    }
    takeHouseholdDraws(scenario.hot_water, warnings);
    if (scenario.control.strategy != Strategy::Hysteresis)
        warnings.emplace_back("The home was fitted under plain thermostats. The fitted scenario keeps its own "
                              "control.strategy, so it will differ from the log by what that changes.");
    return scenario;
}

LogTells whatDaysTell(const LoggedDays& days) {
    const auto isOnEnoughDays = [&days](double LoggedDay::*member) {
        constexpr int kEnough = 7;
        return std::ranges::count_if(days, [member](const LoggedDay& day) {
                   return day.is_usable && day.is_heated && isKnown(day.*member);
               }) >= kEnough;
    };
    LogTells tells;
    tells.heating = isOnEnoughDays(&LoggedDay::outdoor_c);
    tells.room = isOnEnoughDays(&LoggedDay::room_c);
    tells.flow = isOnEnoughDays(&LoggedDay::flow_c);
    tells.spread = isOnEnoughDays(&LoggedDay::spread_k);
    const LoggedDay& usable = *std::ranges::find_if(days, &LoggedDay::is_usable);
    tells.heat = isKnown(usable.heat_w);
    tells.electricity = isKnown(usable.electricity_w);
    return tells;
}

Scenario withFixedEmitters(Scenario scenario) {
    BuildingParams& building = scenario.building;
    if (building.hasFixedEmitters())
        return scenario;
    if (building.emitter == Emitter::Underfloor)
        building.underfloor_m2 = building.living_area_m2;
    else
        building.emitter_dt50_kw = std::max(
            0.1, std::round(HeatingCircuit(building, building.design_outdoor_c.value()).ratedOutput_w()) / 1000);
    return scenario;
}

// Thermostatic valves hold emitters back for much of the time, so the better hours tell their size.
std::optional<double> emitterShareSeen(const Scenario& scenario, const MeasuredLog& log, const LoggedDays& days) {
    constexpr double kLeastExcess_k = 4;
    constexpr double kEnough_s = 48 * kHour_s;
    const BuildingParams& building = scenario.building;
    const bool is_floor = building.emitter == Emitter::Underfloor;
    std::vector<double> shares;
    for (std::size_t row = 0; row < log.rows(); ++row) {
        if (!days[dayOfRow(log, row)].is_usable || !heatsSteadily(log, days, row))
            continue;
        const double room_c = isKnown(log.room_c[row]) ? log.room_c[row] : building.setpoint_c;
        const double supply_c = log.flow_c[row] - log.heat_w[row] / couplingOf_w_k(scenario.tank).heating;
        const double excess_k = isKnown(log.return_c[row]) ? (supply_c + log.return_c[row]) / 2 - room_c
                                                           : (supply_c - room_c) * (1 - spreadShare(building) / 2);
        if (excess_k > kLeastExcess_k)
            shares.push_back(log.heat_w[row] /
                             (is_floor ? building.underfloor_m2.value() * building.underfloor_w_m2k * excess_k
                                       : 1000 * building.emitter_dt50_kw.value() *
                                             std::pow(excess_k / 50, HeatingCircuit::kRadiatorExponent)));
    }
    if (static_cast<double>(shares.size()) * log.step_s < kEnough_s)
        return std::nullopt;
    return quantile(shares, 0.8);
}

} // namespace thermocline::calibration
