#include "core/devices/hybrid_control.h"

#include "core/model/heat_pump/heat_pump.h"

namespace thermocline {
namespace {

/// The COP falls as a charge goes on, so the two sources are weighed again this often.
constexpr double kWeighAgain_s = 5 * kMinute_s;
/// In alternative mode, a heat pump that has fallen behind gets another try after this.
constexpr double kAlone_s = 3 * kHour_s;
/// The boiler helps until the water is this far above its on threshold. It holds the heating's at that threshold.
constexpr double kCaughtUp_k = 0.5;
/// A room this far below its set point is cold. No band watches it, so it is looked at this often.
constexpr double kColdRoom_k = 0.3;
constexpr double kWatchRoom_s = 15 * kMinute_s;
/// A smaller share of a plan's heat is the solver's rounding.
constexpr double kLeastShare = 0.02;

Reason because(const char* pattern, double value = 0, double limit = 0) {
    return {Cause::Device, value, limit, nullptr, pattern};
}

} // namespace

BoilerInCircuit::BoilerInCircuit(const Scenario& scenario)
    : m_curve(scenario.boiler.efficiency, scenario.added.get<HybridParams>().fuel,
              scenario.added.get<HybridParams>().condenses),
      m_rated_w(1000 * scenario.boiler.power_kw), m_highest_flow_c(scenario.added.get<HybridParams>().highest_flow_c),
      m_coupling_w_k(couplingOf_w_k(scenario.tank)),
      m_flow_w_k(scenario.tank.charge_flow_kg_s * kWaterHeatCapacity_j_kgk) {}

double BoilerInCircuit::most_w(Zone zone, double water_c) const {
    return std::clamp(m_coupling_w_k[zone] * (m_highest_flow_c - water_c), 0.0, m_rated_w);
}

// The flow is Q / coupling above the water, and the return Q / (m cp) below the flow.
double BoilerInCircuit::efficiency(Zone zone, double water_c, double heat_w) const {
    return m_curve.efficiency(water_c + heat_w / m_coupling_w_k[zone] - heat_w / m_flow_w_k);
}

HybridControl::HybridControl(const Scenario& scenario)
    : m_scenario(&scenario), m_params(scenario.added.get<HybridParams>()), m_boiler(scenario) {}

bool HybridControl::isAllowed(const Conditions& conditions) const {
    return m_params.rule != HybridRule::Outdoor || conditions.source.outdoor_c < m_params.switch_c;
}

// The heat pump is the dearer where COP < efficiency x the price of electricity / that of fuel. Surplus PV costs what
// exporting it would earn, and emits nothing.
std::pair<double, Reason> HybridControl::shareByCop(const Drive& call, const Observation& now, double load_w) const {
    const Conditions& conditions = *now.conditions;
    HeatPumpRequest request = now.full_output[call.zone];
    request.water_c = call.hold_c ? *call.hold_c + request.water_c - now.sensor_c[call.zone] : request.water_c;
    request.wanted_w = call.hold_c ? std::max(call.heat_w, load_w) : call.heat_w;
    const OperatingPoint point = now.heat_pump->run(request);
    if (point.is_blocked || point.heat.power_w <= 0)
        return {1, because("Boiler on: the heat pump is at its operating limit")};

    const bool by_co2 = m_params.rule == HybridRule::Co2;
    const TariffParams& tariff = m_scenario->tariff;
    const double surplus_w = conditions.pv_w - conditions.household_w;
    const double own_share = std::clamp(surplus_w / point.electricity_w(), 0.0, 1.0);
    const double export_per_kwh = surplus_w > tariff.exportLimit_w() ? 0 : tariff.feed_in_per_kwh;
    const double electricity =
        by_co2 ? (1 - own_share) * tariff.co2_kg_kwh : std::lerp(conditions.price_per_kwh, export_per_kwh, own_share);
    const double fuel = by_co2 ? m_scenario->boiler.co2_kg_kwh : m_scenario->boiler.price_per_kwh;
    const double efficiency = m_boiler.efficiency(call.zone, request.water_c, point.heat.power_w);
    const double cop = point.heat.power_w / point.electricity_w();
    const char* pattern = fuel <= 0 ? "Boiler on: its fuel counts for nothing"
                          : by_co2  ? "Boiler on: COP {0:.2f} is below the {1:.2f} at which both emit alike"
                                    : "Boiler on: COP {0:.2f} is below the {1:.2f} at which both cost alike";
    return {electricity / cop > fuel / efficiency ? 1 : 0, because(pattern, cop, efficiency * electricity / fuel)};
}

std::pair<double, Reason> HybridControl::shareOf(const Drive& call, const Observation& now, const PlannedShare* planned,
                                                 double load_w) const {
    constexpr double kPlannedAtAll_w = 10;
    const bool is_alternative = m_params.mode == HybridMode::Alternative;
    if (now.local_s < m_alone_until_local_s)
        return {1, because("Boiler on alone: the heat pump fell behind")};
    if (!is_alternative && m_help[call.zone].needs_both)
        return {0, {}};
    if (m_params.rule == HybridRule::Outdoor)
        return {is_alternative && isAllowed(*now.conditions) ? 1 : 0,
                because("Boiler on: {0:.1f} °C outdoors, below {1:.1f} °C", now.conditions->source.outdoor_c,
                        m_params.switch_c)};
    if (m_params.rule != HybridRule::Plan || planned == nullptr || planned->all_heat_w[call.zone] < kPlannedAtAll_w)
        return shareByCop(call, now, load_w);
    const double share = planned->heat_w[call.zone] / planned->all_heat_w[call.zone];
    const bool is_split =
        !is_alternative && !call.hold_c && std::isfinite(call.heat_w) && share > kLeastShare && share < 1 - kLeastShare;
    return {is_split ? share : std::round(share),
            because("Plan: {0:.1f} kW from the boiler", planned->heat_w[call.zone] / 1000)};
}

std::optional<Drive> HybridControl::takeOver(const Observation& now, const PlannedShare* planned, double load_w,
                                             Command& command) const {
    if (!command.drive || command.is_ordered)
        return std::nullopt;
    Drive call = *command.drive;
    const auto [share, reason] = shareOf(call, now, planned, load_w);
    if (call.zone == Zone::HotWater && m_params.rule != HybridRule::Outdoor)
        command.endBy(now.local_s + kWeighAgain_s);
    if (share <= 0)
        return std::nullopt;
    if (command.reason.cause == Cause::SurplusHigh) { // fuel is never burnt to store PV
        command.drive.reset();
        command.reason = {};
        return std::nullopt;
    }
    command.reason = reason;
    if (share < 1) {
        command.drive.value().heat_w *= 1 - share;
        return Drive{call.zone, share * call.heat_w};
    }
    command.drive.reset();
    if (call.hold_c && planned == nullptr) {
        call.heat_w = 0;
    } else if (!call.hold_c && std::isfinite(call.heat_w)) { // a plan times its bursts by the heat pump's least output
        HeatPumpRequest request = now.full_output[call.zone];
        request.wanted_w = call.heat_w;
        call.heat_w = std::max(call.heat_w, now.heat_pump->run(request).heat.power_w);
    }
    return call;
}

// Cool water is no sign that the unit is too small while the rooms, or the top of the tank, are warm.
HybridControl::Need HybridControl::needOf(Zone zone, const Observation& now, Thresholds thresholds,
                                          bool is_barred) const {
    if (is_barred)
        return {thresholds.on_c, thresholds.off_c, (thresholds.on_c + thresholds.off_c) / 2};
    const bool knows_room = now.building != nullptr;
    const bool is_room_cold =
        knows_room && now.room_c < now.conditions->room_setpoint_c - (m_help[zone].is_on ? 0 : kColdRoom_k);
    const bool heats_cold_rooms = is_room_cold && (zone == Zone::Heating || m_scenario->tank.layout == Layout::Single);
    const bool has_hot_top = !now.layers_c.empty() && now.layers_c.back() > thresholds.on_c;
    if (!heats_cold_rooms && (zone == Zone::HotWater ? has_hot_top : knows_room))
        return {-kNever_s, -kNever_s};
    const double margin_k =
        zone == Zone::Heating || heats_cold_rooms ? m_params.heating_below_k : m_params.hot_water_below_k;
    return {thresholds.on_c - margin_k, thresholds.on_c + kCaughtUp_k, thresholds.on_c};
}

std::optional<Drive> HybridControl::help(Zone zone, const Observation& now, Command& command) {
    Help& help = m_help[zone];
    const Thresholds thresholds = command.thresholds[zone];
    const bool is_barred = now.is_locked_out[zone] || (command.is_ordered && !command.drive);
    if (std::isnan(thresholds.on_c) || !(is_barred || isAllowed(*now.conditions))) {
        help = {};
        return std::nullopt;
    }
    const Need need = needOf(zone, now, thresholds, is_barred);
    const double sensor_c = now.sensor_c[zone];
    const bool waits_its_turn = !is_barred && command.drive && command.drive->zone != zone;
    help.cold_since_local_s =
        sensor_c <= need.start_c && !waits_its_turn ? std::min(help.cold_since_local_s, now.local_s) : kNever_s;
    const double due_local_s = help.cold_since_local_s + (is_barred ? 0 : m_params.delay_s);
    const bool disinfects = zone == Zone::HotWater && now.is_locked_out[zone] && now.conditions->disinfection_c;
    help.is_on = (help.is_on || disinfects || due_local_s <= now.local_s) && sensor_c < need.stop_c;
    command.bands[zone].watch(help.is_on ? need.stop_c : need.start_c, sensor_c);
    if (help.is_on || sensor_c < thresholds.on_c)
        command.endBy(due_local_s > now.local_s ? std::min(due_local_s, now.local_s + kWatchRoom_s)
                                                : now.local_s + kWatchRoom_s);
    if (!help.is_on)
        return std::nullopt;
    if (m_params.mode == HybridMode::Alternative && !is_barred && now.local_s >= m_alone_until_local_s)
        m_alone_until_local_s = now.local_s + kAlone_s;
    command.reason =
        because(is_barred ? "Boiler on: the heat pump does not run" : "Boiler on: the heat pump fell behind");
    return zone == Zone::HotWater ? Drive{} : Drive{zone, 0, need.hold_c};
}

// The backup heater joins in only when the boiler has had the heater's own delay to catch up.
void HybridControl::goBeforeBackup(std::optional<Zone> served, double local_s, Command& command) {
    constexpr double kLeastWait_s = 15 * kMinute_s;
    for (const Zone zone : kZones) {
        double& called_local_s = m_backup_called_local_s[zone];
        called_local_s = command.backup[zone] && served ? std::min(called_local_s, local_s) : kNever_s;
        const double joins_local_s = called_local_s + std::max(kLeastWait_s, m_scenario->backup.delay_s);
        if (command.backup[zone] && served && !command.is_ordered && local_s < joins_local_s) {
            command.backup[zone] = false;
            command.endBy(joins_local_s);
        }
    }
}

std::optional<Drive> HybridControl::steer(const Observation& now, const PlannedShare* planned, const LastStep& last,
                                          Command& command) {
    const Reason called_for = command.reason;
    std::optional<Drive> helping = help(Zone::Heating, now, command);
    if (const std::optional<Drive> charging = help(Zone::HotWater, now, command))
        helping = charging;
    const Reason helps_for = std::exchange(command.reason, called_for);
    for (const Zone zone : kZones)
        m_help[zone].needs_both = m_help[zone].is_on && (m_help[zone].needs_both || last.flat_out_for == zone);
    std::optional<Drive> duty = takeOver(now, planned, last.load_w, command);
    if (helping && (!duty || (helping->zone == Zone::HotWater && duty->zone == Zone::Heating))) {
        duty = helping;
        command.reason = helps_for;
    }
    if (duty)
        command.second_source = duty->zone;
    if (now.local_s < m_alone_until_local_s)
        command.endBy(m_alone_until_local_s);
    goBeforeBackup(command.second_source, now.local_s, command);
    return duty;
}

HeatOffer HybridControl::offer(const PlanTerms& terms, Zone zone, double water_c) const {
    if (!isAllowed(terms.expected.conditions))
        return {};
    const BoilerParams& boiler = m_scenario->boiler;
    const PlanWeights& weights = terms.weights;
    const double per_fuel_kwh =
        weights.per_money * boiler.price_per_kwh + weights.per_co2_kg * boiler.co2_kg_kwh + weights.per_kwh;
    return {m_boiler.most_w(zone, water_c) / 1000, per_fuel_kwh / m_boiler.efficiency(zone, water_c, 0),
            m_params.rule == HybridRule::Outdoor && m_params.mode == HybridMode::Alternative};
}

} // namespace thermocline
