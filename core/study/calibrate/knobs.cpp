#include "core/study/calibrate/knobs.h"

#include "core/base/text.h"
#include "core/model/building/envelope.h"
#include "core/model/building/heating_circuit.h"
#include "core/model/heat_pump/heat_pump.h"
#include "core/parameters/parameter.h"
#include "core/study/calibrate/statistics.h"

#include <fmt/format.h>

namespace thermocline::calibration {
namespace {

using enum Knob::Role;

double numberAt(const Scenario& scenario, std::string_view path) {
    return std::get<double>(parameterAt(path).get(scenario));
}

double toFourDigits(double value) {
    return parseTypedNumber(fmt::format("{:.3e}", value)).value_or(value);
}

double unrounded(double value) {
    return value;
}

/// Standard deviations.
struct Doubt {
    double prior = 0;
    double model = 0;
};

/// Collects the knobs whose parameters a scenario uses.
struct KnobList {
    const Scenario& scenario;
    std::vector<Knob> knobs;

    void add(Knob::Role role, const char* path, const char* label, Doubt doubt, Range range,
             std::optional<double> automatic = {}) {
        if (!applies(parameterAt(path), scenario))
            return;
        Knob& knob = knobs.emplace_back();
        knob.path = path;
        knob.label = label;
        knob.role = role;
        knob.centre = knob.prior = automatic ? *automatic : numberAt(scenario, path);
        knob.deviation = doubt.prior;
        knob.model_error = doubt.model;
        knob.range = {std::min(range.min, knob.prior), std::max(range.max, knob.prior)};
    }

    /// It and the scaled ones stay within their parameters' ranges, and within a factor of `reach` of their priors.
    Knob& addRatio(Knob::Role role, std::string path, const char* label, Doubt doubt, double reach,
                   const std::vector<std::string>& scaled_paths = {}) {
        Knob& knob = knobs.emplace_back();
        knob.path = std::move(path);
        knob.label = label;
        knob.role = role;
        knob.centre = knob.prior = role == HeatLoss ? heatLoss_w_k(scenario.building) : numberAt(scenario, knob.path);
        knob.deviation = doubt.prior;
        knob.model_error = doubt.model;
        knob.is_ratio = true;
        knob.range = {knob.prior / reach, knob.prior * reach};
        const auto keepWithin = [&](const std::string& bounded) {
            const Range range = parameterAt(bounded).range;
            const double per_value = knob.prior / numberAt(scenario, bounded);
            knob.range = {std::max(knob.range.min, range.min * per_value),
                          std::min(knob.range.max, range.max * per_value)};
        };
        if (role != HeatLoss)
            keepWithin(knob.path);
        for (const std::string& scaled : scaled_paths)
            if (applies(parameterAt(scaled), scenario) && numberAt(scenario, scaled) > 0)
                keepWithin(knob.scaled_paths.emplace_back(scaled));
        return knob;
    }

    void addBuilding() {
        addRatio(HeatLoss, "", "Heat loss", {0.5, 0.03}, 10,
                 {"building.wall_u_w_m2k", "building.roof_u_w_m2k", "building.window_u_w_m2k", "building.floor_u_w_m2k",
                  "building.bridges_w_m2k", "building.air_changes_per_h"});
        // A building that is said to have no gains is taken to be empty.
        if (const double gains_w = scenario.building.internal_gains_w; gains_w > 0)
            add(Building, "building.internal_gains_w", "Internal gains", {std::max(400.0, gains_w), 70},
                {0, 3000 + 5 * gains_w});
        add(Building, "building.window_clear_share", "Windows' clear share", {0.3, 0.05}, {0, 1});
    }

    void addEmitters(const LogTells& tells) {
        const BuildingParams& building = scenario.building;
        const bool is_floor = building.emitter == Emitter::Underfloor;
        if (!building.hasFixedEmitters() && !(building.emitter_kw > 0))
            return;
        const char* fixed_path = is_floor ? "building.underfloor_w_m2k" : "building.emitter_dt50_kw";
        Knob& knob = addRatio(Emitters, building.hasFixedEmitters() ? fixed_path : "building.emitter_kw",
                              is_floor ? "Heated floor" : "Radiators", {tells.emitter_share ? 0.3 : 0.4}, 10);
        if (!tells.emitter_share)
            return;
        // They can give what they were seen to give, and more if valves held them back.
        knob.centre = std::clamp(knob.prior * *tells.emitter_share, knob.range.min, knob.range.max);
        knob.range.min = std::max(knob.range.min, 0.8 * knob.centre);
    }

    void addHeating(const LogTells& tells) {
        const double design_outdoor_c = scenario.building.design_outdoor_c.value();
        const double warmest_room_c = std::max(25.0, scenario.building.setpoint_c);
        add(Room, "building.setpoint_c", "Room set point", {1.5, 0.2},
            {std::max(14.0, design_outdoor_c + 1), std::min(warmest_room_c, scenario.building.design_flow_c - 1)});
        add(Other, "building.heating_limit_c", "Heating limit", {2, 0.5}, {8, 25});
        add(Curve, "building.design_flow_c", "Design flow", {7, 0.5}, {warmest_room_c + 2, 80});
        add(Curve, "building.min_flow_c", "Least flow temperature", {5, 0.5}, {20, 60});
        if (tells.spread)
            add(Curve, "building.design_spread_k", "Design spread", {4}, {1, 30});
        addEmitters(tells);
    }

    void addPlant(const LogTells& tells) {
        add(Other, "hot_water.litres_per_person", "Hot water per person", {120 / scenario.hot_water.occupants},
            {0, 300});
        add(Other, "tank.u_w_m2k", "Tank U-value", {0.4}, {0, 4});
        if (!tells.electricity)
            return;
        addRatio(CopLevel, "heat_pump.cop_factor", "COP factor", {0.25, 0.02}, 3);
        add(Other, "heat_pump.cop_tilt_per_k", "COP tilt", {0.012, 0.002}, {-0.05, 0.05});
        add(Other, "heat_pump.standby_w", "Standby", {20}, {0, 300}, HeatPump(scenario.heat_pump).standby_w());
        add(Other, "heat_pump.pump_w", "Pumps", {30, 5}, {0, 400});
    }
};

/// A poor unit cannot be told from a leaky house without a heat meter, nor from a hot curve without a flow temperature.
/// A cool room cannot be told from large gains without a sensor in it.
bool mayMove(Knob::Role role, const LogTells& tells) {
    if (role == CopLevel)
        return tells.heat;
    return role == Other || (tells.heating && (role != Curve || tells.flow) && (role != Room || tells.room) &&
                             (role != Emitters || tells.emitter_share));
}

void turn(const Knob& knob, double value, double (*rounded)(double), Scenario& scenario) {
    const double setpoint_c = scenario.building.setpoint_c;
    const auto set = [&](const std::string& path, double number) {
        const Parameter& parameter = parameterAt(path);
        parameter.set(scenario, std::clamp(rounded(number), parameter.range.min, parameter.range.max));
    };
    if (!knob.path.empty())
        set(knob.path, value);
    for (const std::string& path : knob.scaled_paths)
        set(path, numberAt(scenario, path) * value / knob.prior);
    if (scenario.building.setpoint_c != setpoint_c)
        for (TimedValue& setback : scenario.building.setback)
            setback.value = std::clamp(rounded(setback.value + scenario.building.setpoint_c - setpoint_c), 0.0, 40.0);
}

void turnAll(const std::vector<Knob>& knobs, const Unknowns& unknowns, double (*rounded)(double), Scenario& scenario) {
    for (std::size_t i = 0; i < knobs.size(); ++i)
        if (unknowns[i] != 0 || knobs[i].centre != knobs[i].prior)
            turn(knobs[i], knobs[i].valueAt(unknowns[i]), rounded, scenario);
}

} // namespace

double Knob::valueAt(double unknown) const {
    return is_ratio ? centre * std::exp(deviation * unknown) : centre + deviation * unknown;
}

double Knob::unknownAt(double value) const {
    return (is_ratio ? std::log(value / centre) : value - centre) / deviation;
}

Knobs Knobs::ofHome(const Scenario& scenario, const LogTells& tells) {
    KnobList list{scenario};
    list.addBuilding();
    list.addRatio(Building, "building.fabric_kj_m2k", "Thermal mass", {0.5, 0.12}, 6, {"building.floor_kj_m2k"});
    list.addHeating(tells);
    list.addPlant(tells);
    for (Knob& knob : list.knobs)
        knob.may_move = mayMove(knob.role, tells);
    Knobs knobs;
    knobs.m_knobs = std::move(list.knobs);
    return knobs;
}

Knobs Knobs::ofBuilding(const Scenario& scenario) {
    KnobList list{scenario};
    list.addBuilding();
    // Hours of room temperature can tell a quick mass from a slow one.
    list.addRatio(Building, "building.fabric_kj_m2k", "Fabric's mass", {1, 0.12}, 20);
    list.addRatio(Building, "building.floor_kj_m2k", "Floors' mass", {1, 0.12}, 20);
    Knobs knobs;
    knobs.m_knobs = std::move(list.knobs);
    return knobs;
}

void Knobs::describe(FitProblem& problem) const {
    for (const Knob& knob : m_knobs) {
        problem.bounds.push_back({knob.unknownAt(knob.range.min), knob.unknownAt(knob.range.max)});
        problem.may_move.push_back(knob.may_move);
    }
}

// With emitters that are too small, the heat would hardly answer to anything else.
Unknowns Knobs::startAt(const Scenario& scenario, std::optional<double> heat_loss_w_k) const {
    Unknowns start(size());
    if (heat_loss_w_k)
        start[0] = m_knobs[0].unknownAt(std::clamp(*heat_loss_w_k, m_knobs[0].range.min, m_knobs[0].range.max));
    const BuildingParams building = applied(scenario, start).building;
    const double needed_share = heatLoad_w(building, building.design_outdoor_c.value()) /
                                HeatingCircuit(building, building.design_outdoor_c.value()).designOutput_w();
    for (std::size_t i = 0; i < size(); ++i)
        if (const Knob& knob = m_knobs[i]; knob.role == Emitters && needed_share > 1)
            start[i] = knob.unknownAt(knob.centre * needed_share);
    return start;
}

Scenario Knobs::applied(Scenario scenario, const Unknowns& unknowns) const {
    turnAll(m_knobs, unknowns, unrounded, scenario);
    return scenario;
}

Scenario Knobs::appliedRoundly(Scenario scenario, const Unknowns& unknowns) const {
    turnAll(m_knobs, unknowns, toFourDigits, scenario);
    return scenario;
}

Posterior Knobs::widened(Posterior posterior, bool is_sun_known) const {
    constexpr double kWithTypicalSun = 2.5;
    for (std::size_t i = 0; i < size(); ++i) {
        const Knob& knob = m_knobs[i];
        const bool needs_sun = (knob.role == HeatLoss || knob.role == Building) && !is_sun_known;
        posterior.covariance[i][i] += square(knob.model_error * (needs_sun ? kWithTypicalSun : 1) / knob.deviation);
    }
    return posterior;
}

std::vector<FittedParameter> Knobs::report(const Scenario& fitted, const Posterior& posterior) const {
    constexpr double kThrottledShare = 0.6; // valves may have held emitters to this much of what they can give
    std::vector<FittedParameter> parameters;
    for (std::size_t i = 0; i < size(); ++i) {
        const Knob& knob = m_knobs[i];
        const bool was_measured_apart = knob.centre != knob.prior;
        FittedParameter& parameter = parameters.emplace_back();
        parameter.path = knob.path;
        parameter.scaled_paths = knob.scaled_paths;
        parameter.label = knob.label;
        parameter.quantity = knob.role == HeatLoss ? Quantity::Conductance_w_k : parameterAt(knob.path).quantity;
        parameter.prior = parameter.value = knob.prior;
        parameter.identified = posterior.identified[i] || was_measured_apart;
        if (posterior.best[i] != 0 || was_measured_apart)
            parameter.value = knob.role == HeatLoss ? heatLoss_w_k(fitted.building) : numberAt(fitted, knob.path);

        const double half_width = kIntervalDeviations * std::sqrt(posterior.covariance[i][i]);
        const double high = knob.valueAt(posterior.centre[i] + half_width) / (was_measured_apart ? kThrottledShare : 1);
        parameter.low = std::min(
            parameter.value, toFourDigits(std::max(knob.range.min, knob.valueAt(posterior.centre[i] - half_width))));
        parameter.high = std::max(parameter.value, toFourDigits(std::min(knob.range.max, high)));
    }
    return parameters;
}

} // namespace thermocline::calibration
