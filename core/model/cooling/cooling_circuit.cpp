#include "core/model/cooling/cooling_circuit.h"

#include "core/model/heat_pump/heat_pump.h"

namespace thermocline {

double coolingSeasonFrom_c(const Scenario& scenario) {
    return scenario.added.get<CoolingParams>().above_outdoor_c.value_or(scenario.building.heating_limit_c);
}

CoolingCircuit::CoolingCircuit(const Scenario& scenario, double pumps_w)
    : m_params(&scenario.added.get<CoolingParams>()), m_emitters(*m_params, scenario.building), m_pumps_w(pumps_w),
      m_fans_w(m_params->emitter == CoolingEmitter::FanCoils
                   ? m_params->fan_w_kw * fanCoils_kw(*m_params, scenario.building)
                   : 0),
      m_standby_w(HeatPump(scenario.heat_pump).standby_w()) {
    if (m_params->source == CoolingSource::Compressor)
        m_unit = std::make_shared<const CoolingUnit>(CoolingUnit::of(*m_params, scenario.heat_pump));
}

bool CoolingCircuit::isInReach(double room_c, double precool_k) const {
    return room_c > m_params->setpoint_c - precool_k - m_params->band_k / 2 - kDeadBand_k;
}

CoolingDuty CoolingCircuit::dutyAt(double cooling_w, double open_w, double sink_c, double flow_c) const {
    constexpr double kSteadyPumpsFrom = 0.25; // of the open valve's output; below that they run in bursts
    if (cooling_w <= 0)
        return {};
    const double opening = cooling_w / open_w;
    CoolingDuty duty{cooling_w, m_pumps_w * std::min(1.0, opening / kSteadyPumpsFrom) + m_fans_w * opening, cooling_w,
                     flow_c};
    if (m_unit) {
        const double compressor_w = m_unit->chiller.electricity_w(sink_c, flow_c, cooling_w);
        duty.rejected_w += compressor_w;
        // The test points include the electronics, which the heat pump's standby has booked already.
        duty.electricity_w += std::max(compressor_w / 2, compressor_w - m_standby_w);
    }
    return duty;
}

CoolingDuty CoolingCircuit::duty(const DynamicBuilding& building, const CoolingCall& call, double step_s) const {
    const double coldest_c =
        std::max(m_params->wantedFlow_c(), m_unit ? -kNever_s : call.sink_c + m_params->exchanger_k);
    const double dry_c = m_params->staysDry() ? call.dew_point_c + m_params->dew_margin_k : -kNever_s;
    const double flow_c = std::max(coldest_c, dry_c);
    const CoolingEmitters::Prospect ahead = m_emitters.prospect(building, call.rooms, call.outdoor_c, step_s);
    const double open_w = m_emitters.open_w(ahead, flow_c);
    const double greatest_w = m_unit ? m_unit->chiller.greatest_w(call.sink_c, flow_c) : kNever_s;

    double wanted_w = m_emitters.wanted_w(ahead, flow_c, m_params->setpoint_c);
    if (call.precool_k > 0) {
        double ahead_w =
            std::min(greatest_w, m_emitters.wanted_w(ahead, flow_c, m_params->setpoint_c - call.precool_k));
        // Electricity is nearly in proportion to the output, so two rounds do.
        for (int round = 0; round < 2; ++round)
            if (const double taken_w = dutyAt(ahead_w, open_w, call.sink_c, flow_c).electricity_w;
                taken_w > call.precool_limit_w)
                ahead_w *= call.precool_limit_w / taken_w;
        wanted_w = std::max(wanted_w, ahead_w);
    }

    // A unit that falls short lets its water warm, until the emitters take no more than it gives at that opening.
    const bool is_short = wanted_w > greatest_w;
    const double settled_c =
        is_short ? std::max(flow_c, m_emitters.flowFor_c(ahead, open_w * greatest_w / wanted_w)) : flow_c;
    CoolingDuty duty = dutyAt(std::min(wanted_w, greatest_w), open_w, call.sink_c, settled_c);
    duty.is_held_by_dew = dry_c > coldest_c && !is_short;
    duty.is_held_by_unit = is_short;
    return duty;
}

double CoolingCircuit::pass_w(DynamicBuilding& building, const CoolingCall& call, bool is_released,
                              double span_s) const {
    constexpr double kRoughStep_s = 2 * kLongestStep_s;
    const double parts = std::ceil(span_s / std::min(kRoughStep_s, building.longestStep_s()));
    const double step_s = span_s / parts;
    double sum_w = 0;
    for (int part = 0; part < parts; ++part) {
        const CoolingDuty now =
            is_released && isInReach(building.room_c(), call.precool_k) ? duty(building, call, step_s) : CoolingDuty();
        building.setLoads(m_emitters.taking(call.rooms, now.cooling_w));
        building.take(call.outdoor_c, -kNever_s, step_s);
        building.advance(0, call.outdoor_c, step_s);
        sum_w += now.electricity_w;
    }
    return sum_w / parts;
}

} // namespace thermocline
