#include "core/devices/cooling/foresight.h"
#include "core/model/cooling/dew_point.h"
#include "core/model/heat_pump/heat_pump.h"

#include <numeric>

namespace thermocline {
namespace {

struct CoolingIds {
    Flow heat;
    Flow electricity;
    Flow seer;
    Flow wet;
    /// Each is 1 while the rooms are too warm: at all, and for that cause.
    Flow too_warm;
    Flow waiting;
    Flow dew;
    Flow unit;
    Channel flow_c;
    Channel dew_point_c;
};

double precoolOf_k(const Scenario& scenario) {
    const CoolingParams& params = coolingOf(scenario);
    const Strategy strategy = scenario.control.strategy;
    const bool looks_ahead = (strategy == Strategy::PvShift || strategy == Strategy::Mpc) &&
                             params.source == CoolingSource::Compressor && scenario.battery.capacity_kwh <= 0;
    return looks_ahead ? std::min(params.precool_k, params.setpoint_c - lowestCoolingSetpoint_c(scenario)) : 0;
}

/// Decides when the circuit may cool, and keeps the heating out of its way. docs/cooling.md gives the rules.
class Cooling final : public Device {
public:
    Cooling(const Scenario& scenario, const Inputs& inputs, CoolingIds ids)
        : m_scenario(&scenario), m_params(&coolingOf(scenario)), m_outdoor_c(&inputs.weather.outdoor_c), m_ids(ids),
          m_circuit(scenario, coolingPumps_w(scenario)), m_start_local_s(scenario.simulation.period().start_local_s),
          m_season_from_c(coolingSeasonFrom_c(scenario)), m_changeover_s(m_params->changeover_h * kHour_s),
          m_precool_k(precoolOf_k(scenario)) {}

    void steer(const Observation& now, const PlannedShare* /*planned*/, Command& command) override {
        const Conditions& conditions = *now.conditions;
        const bool is_ordered_off = command.is_ordered && !command.drive && !m_circuit.isPassive();
        m_is_in_season = conditions.daily_outdoor_c >= m_season_from_c;
        m_is_switched_on = m_scenario->control.strategy != Strategy::Off && !is_ordered_off;
        if (now.local_s >= m_next_hour_local_s)
            lookAhead(now);
        m_call.precool_limit_w = precoolLimit_w(*m_scenario, conditions);
        if (conditions.is_heating_season)
            m_call.precool_k = 0;
        limitBoost(conditions, command);
    }

    void prepare(StoredWater& /*water*/, DeviceStep& step) override {
        m_duty = {};
        m_start_room_c = step.room_c;
        m_is_released = isReleased();
        m_is_unit_busy = step.driven && (!m_circuit.isPassive() || *step.driven == Zone::Heating);
        m_call.outdoor_c = step.outdoor_c;
        m_call.rooms = step.rooms;
        // Brine answers the load of the step before. Taken whole, that could make passive cooling swing.
        m_call.sink_c = m_circuit.isPassive() && m_state.since_cooled_s == 0
                            ? std::midpoint(m_call.sink_c, step.source_c)
                            : step.source_c;
        if (!m_is_released || !m_circuit.isInReach(step.room_c, m_call.precool_k + kWatchedBelow_k))
            return;
        step.step_s = std::min(step.step_s, CoolingCircuit::kLongestStep_s);
        if (m_is_unit_busy || !m_circuit.isInReach(step.room_c, m_call.precool_k))
            return;
        m_duty = m_circuit.duty(*step.building, m_call, step.step_s);
        step.rooms = m_circuit.emitters().taking(step.rooms, m_duty.cooling_w);
        step.to_source_w += m_duty.rejected_w;
    }

    void advance(DeviceStep& step, Flows& flows) override {
        m_previous = m_state;
        m_state.since_heated_s = step.water.space_heat_w > 0 ? 0 : m_state.since_heated_s + step.step_s;
        m_state.since_cooled_s = m_duty.cooling_w > 0 ? 0 : m_state.since_cooled_s + step.step_s;
        step.net_w += m_duty.electricity_w;
        flows[m_ids.heat] = m_duty.cooling_w;
        flows[m_ids.electricity] = m_duty.electricity_w;
        flows[m_ids.seer] = m_circuit.seer();
        flows[m_ids.wet] = m_duty.flow_c < m_call.dew_point_c ? 1 : 0;

        const double too_warm = flows[m_ids.too_warm] = shareTooWarm(step.room_c);
        flows[m_ids.waiting] = m_is_released ? 0 : too_warm;
        flows[m_ids.dew] = m_duty.is_held_by_dew ? too_warm : 0;
        flows[m_ids.unit] = m_is_released && (m_is_unit_busy || m_duty.is_held_by_unit) ? too_warm : 0;
    }
    void undo() override { m_state = m_previous; }

    void describe(Snapshot& snapshot) const override {
        snapshot[m_ids.flow_c] = m_duty.flow_c;
        snapshot[m_ids.dew_point_c] = m_is_in_season ? m_call.dew_point_c : kMissing;
    }

    void expect(const Observation& now, std::span<ForecastStep> forecast) const override {
        foresight(now).addTo(forecast);
    }

private:
    /// Steps are kept short from this far below the circuit's reach, which a sunlit room can cross in a long one.
    static constexpr double kWatchedBelow_k = 1;
    /// A room this far above the open valve's end of the band counts as too warm.
    static constexpr double kTooWarm_k = 0.5;

    struct State {
        double since_heated_s = kNever_s;
        double since_cooled_s = kNever_s;
    };

    [[nodiscard]] bool isReleased() const {
        return m_is_switched_on && m_is_in_season && m_state.since_heated_s >= m_changeover_s;
    }
    [[nodiscard]] double dewPointAt_c(double local_s) const {
        return dewPoint_c(*m_params, *m_outdoor_c, local_s, m_start_local_s);
    }

    [[nodiscard]] CoolingForesight foresight(const Observation& now) const {
        CoolingCall call = m_call;
        call.sink_c = now.heat_pump->source_c();
        call.dew_point_c = dewPointAt_c(now.local_s);
        return {*m_scenario, m_circuit, now, call, now.local_s + m_changeover_s - m_state.since_heated_s};
    }

    void lookAhead(const Observation& now) {
        m_call.precool_k = 0;
        if (!m_is_in_season)
            return;
        const double hour_local_s = std::floor((now.local_s + 1) / kHour_s) * kHour_s;
        m_next_hour_local_s = hour_local_s + kHour_s - 1;
        m_call.dew_point_c = dewPointAt_c(hour_local_s);
        if (m_precool_k > 0 && isReleased() && m_circuit.isInReach(now.room_c, m_precool_k) &&
            precoolLimit_w(*m_scenario, *now.conditions) > 0 && foresight(now).precoolingPays(m_precool_k))
            m_call.precool_k = m_precool_k;
    }

    /// No heat is stored in rooms that were lately cooled, nor ever so much that the cooling would take it out.
    void limitBoost(const Conditions& conditions, Command& command) const {
        double most_k = kNever_s;
        if (m_state.since_cooled_s < m_changeover_s)
            most_k = 0;
        else if (m_is_in_season)
            most_k = m_params->setpoint_c - (m_params->band_k + DynamicBuilding::kValveBand_k) / 2 - kDeadBand_k -
                     conditions.room_setpoint_c;
        command.boost.room_k = std::min(command.boost.room_k, most_k);
        command.raised_setpoints.room_k = std::min(command.raised_setpoints.room_k, most_k);
    }

    /// Of the step, with the room on a straight line.
    [[nodiscard]] double shareTooWarm(double end_room_c) const {
        const double limit_c = m_params->setpoint_c + m_params->band_k / 2 + kTooWarm_k;
        const auto [low_c, high_c] = std::minmax(m_start_room_c, end_room_c);
        if (high_c <= limit_c)
            return 0;
        return low_c >= limit_c ? 1 : (high_c - limit_c) / (high_c - low_c);
    }

    const Scenario* m_scenario;
    const CoolingParams* m_params;
    const Signal* m_outdoor_c;
    CoolingIds m_ids;
    CoolingCircuit m_circuit;
    double m_start_local_s;
    double m_season_from_c;
    double m_changeover_s;
    double m_precool_k;

    double m_next_hour_local_s = -kNever_s;
    bool m_is_in_season = false;
    bool m_is_switched_on = false;
    bool m_is_released = false;
    bool m_is_unit_busy = false;
    double m_start_room_c = 0;
    CoolingCall m_call;
    CoolingDuty m_duty;
    State m_state;
    State m_previous;
};

bool hasCooling(const Scenario& scenario) {
    return scenario.building.model == BuildingModel::Dynamic && coolingOf(scenario).emitter != CoolingEmitter::None;
}

/// Valves, a dew-point sensor and controls, as 1 kW of fan coils, with the fan coils and a passive station on top.
double coolingBought_kw(const Scenario& scenario) {
    constexpr double kPassiveStation_kw = 2;
    if (!hasCooling(scenario))
        return 0;
    const CoolingParams& params = coolingOf(scenario);
    return 1 + (params.source == CoolingSource::Passive ? kPassiveStation_kw : 0) +
           (params.emitter == CoolingEmitter::FanCoils ? fanCoils_kw(params, scenario.building) : 0);
}

std::vector<FigureSpec> coolingFigures(NewIds& ids, const CoolingIds& own, Channel heat, Channel electricity) {
    const auto hours = [&ids](const char* key, const char* label, const char* help, Flow flow) {
        return FigureSpec{ids.figure(),         key, label,         Time_h,       help,
                          FigureGroup::Cooling, 0,   Better::Lower, std::nullopt, Tally{flow, Over::Hours}};
    };
    return {
        {Figure::Cooling, "cooling_kwh", "Sensible cooling", Energy_kwh,
         "Heat taken from the rooms. Sensible heat only: moisture removal is not modelled.", FigureGroup::Cooling, 2,
         Better::Neither, Route{own.heat, heat, Place::Room, Place::Outside}},
        {Figure::CoolingElectricity, "cooling_electricity_kwh", "For cooling", Energy_kwh,
         "For the compressor, pumps and fans while they cool. It is no part of the heating's electricity.",
         FigureGroup::Electricity, 2, Better::Lower, Route{own.electricity, electricity, Place::Bus, Place::Outside}},
        {ids.figure(), "cooling_spf", "Cooling SPF", Unitless,
         "The heat taken from the rooms over the electricity for that, with pumps and fans.", FigureGroup::Cooling, 2,
         Better::Higher, std::nullopt, Tally{own.heat, Over::Ratio, own.electricity}},
        {ids.figure(), "cooling_seer", "Unit's SEER", Unitless,
         "EN 14825's standard season run through the model of this unit, with 7 or 18 °C water, whichever is "
         "nearer to the flow.",
         FigureGroup::Cooling, 2, Better::Higher, std::nullopt, Tally{own.seer, Over::Highest}},
        hours("cooling_short_h", "Cooling short", "Hours with the rooms over 0.5 K above the cooling valve's band.",
              own.too_warm),
        hours("cooling_short_waiting_h", "Short: not released",
              "Those outside the cooling season, soon after heating, or with the plant switched off.", own.waiting),
        hours("cooling_short_dew_h", "Short: dew point", "Those in which the dew point kept the water warm.", own.dew),
        hours("cooling_short_unit_h", "Short: heat pump",
              "Those in which the heat pump was at its full output, or was heating water.", own.unit),
        hours("cooling_wet_h", "Below the dew point",
              "Hours of cooling in which the water would condense moisture. That load is not modelled.", own.wet)};
}

} // namespace

DeviceSpec declareCooling(NewIds& ids) {
    const CoolingIds own{ids.flow(), ids.flow(), ids.flow(), ids.flow(),    ids.flow(),
                         ids.flow(), ids.flow(), ids.flow(), ids.channel(), ids.channel()};
    const Channel heat = ids.channel();
    const Channel electricity = ids.channel();
    std::vector<FigureSpec> figures = coolingFigures(ids, own, heat, electricity);
    return {{"Cooling", "cooling.emitter",
             "M0-17v34M-14.7-8.5l29.4 17M-14.7 8.5l29.4-17M-4-15l4 4 4-4M-4 15l4-4 4 4M-15-4l5.5-1.5-1.5-5.5M15 4l-5.5 "
             "1.5 1.5 5.5M-15 4l5.5 1.5-1.5 5.5M15-4l-5.5-1.5 1.5-5.5"},
            addCoolingParameters,
            hasCooling,
            maker<Cooling>(own),
            {{heat, "cooling_w", "Cooling", Heat_w, Sampling::Mean, Panel::Heat, Hue::SkyBlue, {own.heat}},
             {electricity,
              "cooling_electricity_w",
              "For cooling",
              Power_w,
              Sampling::Mean,
              Panel::Electricity,
              Hue::Orange,
              {own.electricity}},
             {own.flow_c, "cooling_flow_c", "Cooling water", Temperature_c, Sampling::AtEnd, Panel::Room, Hue::SkyBlue},
             {own.dew_point_c, "dew_point_c", "Dew point (estimate)", Temperature_c, Sampling::AtEnd, Panel::Room,
              Hue::Teal}},
            std::move(figures),
            {{"cooling", "Cooling", "", {{0, 0}, {1, 700}}, 20, 0.01, coolingBought_kw}},
            checkCooling,
            adviseOnCooling};
}

} // namespace thermocline
