#include "core/sim/advice/topics.h"

#include "core/devices/hybrid_control.h"
#include "core/model/building/steady_building.h"
#include "core/model/heat_pump/heat_pump.h"
#include "core/model/heat_pump/store_limit.h"

#include <fmt/format.h>

#include <cmath>

namespace thermocline {
namespace {

/// What to do about each limit. Every text follows a sentence that says how much heat is unmet.
class Remedies {
public:
    explicit Remedies(const Findings& run)
        : m_run(run), m_scenario(run.scenario), m_building(run.scenario.building), m_control(run.scenario.control),
          m_circuit(m_building, run.inputs.design_outdoor_c),
          m_highest_flow_c(HeatPump(run.scenario.heat_pump).highestFlow_c()) {}

    [[nodiscard]] FieldMessage of(Limit limit) const {
        if (m_scenario.boiler.isKept() && (limit == Limit::Unit || limit == Limit::Flow || limit == Limit::HotWater))
            return forBoiler();
        switch (limit) {
        case Limit::Unit:
            return forUnit();
        case Limit::Emitters:
            return isDynamic() ? forEmitters() : forCoolWater(m_building.setpoint_c + SteadyBuilding::kTaper_k + 1);
        case Limit::Flow:
            return forFlowLimit();
        case Limit::HotWater:
            return forHotWater();
        case Limit::Season:
            return suggestion("building.heating_limit_c",
                              std::max(m_building.setpoint_c, m_building.heating_limit_c + 3),
                              "The heating limit switches the heating off on days when this building still needs it.");
        case Limit::Schedule:
            break;
        }
        return forSchedule();
    }

    /// On the run's coldest day, with water just warm enough for the building or as warm as the unit can make it.
    [[nodiscard]] ColdDay coldDay() const {
        const double outdoor_c = m_run.ledger.coldest_outdoor_c;
        double water_c = m_building.setpoint_c + SteadyBuilding::kTaper_k;
        if (isDynamic() || m_scenario.tank.layout != Layout::Single)
            water_c = std::min(m_circuit.at(outdoor_c).flow_c, m_highest_flow_c - kClearOfHighestFlow_k);
        return coldDayOf(m_run, outdoor_c, water_c);
    }

    [[nodiscard]] bool asksTooMuchFlow() const {
        return m_circuit.at(m_run.ledger.coldest_outdoor_c).flow_c + m_control.heating_off_k >
               m_highest_flow_c - kClearOfHighestFlow_k / 2;
    }

private:
    [[nodiscard]] bool isDynamic() const { return m_building.model == BuildingModel::Dynamic; }
    /// The design day, or the run's coldest if that is colder. The building's mass takes the edge off a cold night.
    [[nodiscard]] double sizing_c() const {
        return std::min(m_run.inputs.design_outdoor_c, m_run.ledger.coldest_outdoor_c + 3);
    }
    [[nodiscard]] double load_w() const { return heatLoad_w(m_building, sizing_c()); }
    [[nodiscard]] double wanted_w() const { return 1.1 * load_w(); }

    [[nodiscard]] FieldMessage forUnit() const {
        const ColdDay day = coldDay();
        const bool is_stopped = day.output_w <= 0 && m_scenario.heat_pump.model != HeatPumpModel::FixedCondenser;
        if (is_stopped && 1000 * m_scenario.backup.power_kw >= day.demand_w && m_scenario.backup.delay_s > 0)
            return suggestion("backup.delay_s", 0,
                              "The heat pump stops in the cold, and the backup heater waits before it takes over.");
        if (is_stopped)
            return suggestion(
                "backup.power_kw", std::max(1.5 * m_scenario.backup.power_kw, 1.1 * day.demand_w / 1000),
                fmt::format(
                    "The heat pump cannot run at {:.1f} °C outdoors, and the backup heater does not make up for it.",
                    day.outdoor_c));
        if (day.demand_w <= day.output_w || day.output_w <= 0)
            return resizedUnit(m_scenario.heat_pump, day, 1.5, "The heat pump has too little in reserve to catch up.");
        return resizedUnit(m_scenario.heat_pump, day, 1.2 * day.demand_w / day.output_w,
                           fmt::format("The heat pump is too small: at {:.1f} °C outdoors the building needs {:.1f} "
                                       "kW, and the heat pump gives {:.1f} kW.",
                                       day.outdoor_c, day.demand_w / 1000, day.output_w / 1000));
    }

    /// A hybrid's boiler is there to make up for whatever limits the heat pump.
    [[nodiscard]] FieldMessage forBoiler() const {
        const auto& hybrid = m_scenario.added.get<HybridParams>();
        const double boiler_kw = m_scenario.boiler.power_kw;
        if (1000 * boiler_kw < wanted_w())
            return suggestion("boiler.power_kw", 1.2 * wanted_w() / 1000,
                              fmt::format("The boiler is too small to make up for the heat pump: the building loses "
                                          "{:.1f} kW at {:.1f} °C outdoors.",
                                          load_w() / 1000, sizing_c()));
        if (hybrid.rule == HybridRule::Outdoor && hybrid.switch_c < m_building.heating_limit_c)
            return suggestion("boiler.switch_c", hybrid.switch_c + 5,
                              "The heat pump falls behind on days that are too mild for the boiler to help.");
        if (hybrid.highest_flow_c < m_building.design_flow_c + kClearOfHighestFlow_k)
            return suggestion("boiler.highest_flow_c", m_building.design_flow_c + 2 * kClearOfHighestFlow_k,
                              "The heating needs warmer water than the boiler gives.");
        if (hybrid.delay_s > 0)
            return suggestion("boiler.delay_s", 0, "The boiler waits before it helps the heat pump.");
        return suggestion("boiler.power_kw", 1.5 * boiler_kw, "The boiler has too little in reserve to catch up.");
    }

    /// Fixed emitters as large as meet the load at a design flow of `flow_c`.
    [[nodiscard]] FieldMessage largerEmitters(double flow_c, const std::string& text) const {
        BuildingParams building = m_building;
        building.design_flow_c = flow_c;
        const double factor = std::max(1.2, wanted_w() / HeatingCircuit(building, sizing_c()).designOutput_w());
        if (building.emitter == Emitter::Radiators)
            return suggestion("building.emitter_dt50_kw", factor * building.emitter_dt50_kw.value(),
                              text + " It takes larger radiators.");
        if (factor * building.underfloor_m2.value() <= building.living_area_m2)
            return suggestion("building.underfloor_m2", factor * building.underfloor_m2.value(),
                              text + " It takes more heated floor.");
        return {"building.emitter", text + " The whole floor would not be enough: insulate, or use radiators."};
    }

    [[nodiscard]] FieldMessage forEmitters() const {
        const double output_w = m_circuit.designOutput_w();
        const double band_k = (m_control.heating_on_k + m_control.heating_off_k) / 2;
        const double curve_c = m_circuit.at(m_run.ledger.coldest_outdoor_c).flow_c;
        if (m_scenario.tank.layout == Layout::Single && m_control.on_c < curve_c - 2 && output_w > 0.95 * load_w())
            return forCoolWater(curve_c);
        if (m_scenario.tank.layout != Layout::Single && band_k < -1)
            return {"control.heating_on_k", fmt::format("The heating thermostat keeps the water below the heating "
                                                        "curve. Raise both thresholds by {:.0f} K.",
                                                        -band_k)};
        if (output_w >= 1.05 * load_w())
            return forCoolWater(m_circuit.at(m_building.setpoint_c).flow_c + 4);

        const std::string text =
            fmt::format("The {} {:.1f} kW at {:g} °C flow, and the building loses {:.1f} kW at {:.1f} °C outdoors.",
                        m_building.emitter == Emitter::Radiators ? "radiators give" : "floor gives", output_w / 1000,
                        m_building.design_flow_c, load_w() / 1000, sizing_c());
        if (!m_building.hasFixedEmitters())
            return m_building.emitter_kw
                       ? suggestion("building.emitter_kw", HeatingCircuit::kReserve * load_w() / 1000, text)
                       : suggestion("building.design_outdoor_c", sizing_c() - 1,
                                    text + " The design day is too mild for this weather.");
        const double hottest_floor_c = m_building.emitter == Emitter::Underfloor ? 50 : kNever_s;
        const double warmest_c = std::min(m_highest_flow_c - kClearOfHighestFlow_k, hottest_floor_c);
        if (const double flow_c = m_circuit.flowFor_c(wanted_w()); flow_c <= warmest_c)
            return suggestion("building.design_flow_c", std::ceil(flow_c),
                              text + " It takes larger emitters, or warmer water.");
        return largerEmitters(m_building.design_flow_c, text);
    }

    /// The thermostat lets the water fall below `needed_c`.
    [[nodiscard]] FieldMessage forCoolWater(double needed_c) const {
        if (m_scenario.tank.layout == Layout::Single && m_control.on_c < needed_c)
            return {"control.on_c",
                    fmt::format("The tank gets too cool to heat the rooms. Raise both thresholds by {:.0f} K.",
                                std::ceil(needed_c - m_control.on_c))};
        const double foot_c = isDynamic() ? needed_c : needed_c - m_control.heating_on_k;
        if (foot_c > m_building.design_flow_c)
            return suggestion("building.design_flow_c", foot_c, "The heating curve asks for water that is too cool.");
        return suggestion("building.min_flow_c", std::max(foot_c, m_building.min_flow_c + 3),
                          "In mild weather the heating curve asks for water that is too cool.");
    }

    [[nodiscard]] FieldMessage forFlowLimit() const {
        const double reach_c = m_highest_flow_c - kClearOfHighestFlow_k;
        const std::string text =
            fmt::format("The heating needs warmer water than the heat pump's {:g} °C.", m_highest_flow_c);
        const HeatPumpParams& unit = m_scenario.heat_pump;
        if (unit.model == HeatPumpModel::FixedCondenser)
            return suggestion("heat_pump.condenser_c", std::max(m_highest_flow_c + 10, m_building.design_flow_c + 10),
                              text);
        if (m_scenario.tank.layout != Layout::Single && !asksTooMuchFlow())
            return forNarrowCoupling();
        if (m_building.hasFixedEmitters())
            return largerEmitters(std::min(reach_c, m_building.design_flow_c), text);
        if (m_building.design_flow_c > reach_c && reach_c > m_building.setpoint_c + 8)
            return suggestion("building.design_flow_c", reach_c - std::max(0.0, m_control.heating_off_k),
                              text + " Size the emitters for cooler water.");
        return {unit.highest_flow_c ? "heat_pump.highest_flow_c" : "heat_pump.unit",
                text + " Choose a unit that gets hotter."};
    }

    /// The flow runs into its limit because it must be so much warmer than the water that it heats.
    [[nodiscard]] FieldMessage forNarrowCoupling() const {
        const TankParams& tank = m_scenario.tank;
        const std::string text =
            fmt::format("The heat pump meets its highest flow of {:g} °C, since ", m_highest_flow_c);
        if (tank.layout == Layout::Combined && tank.charging == Charging::Coil)
            return suggestion("tank.coil_w_k", 3 * tank.coil_w_k, text + "the coil is too small to pass its heat.");
        return suggestion("tank.charge_flow_kg_s", 3 * tank.charge_flow_kg_s,
                          text + "too little water flows through it.");
    }

    [[nodiscard]] FieldMessage forHotWater() const {
        const TankParams& tank = m_scenario.tank;
        const ColdDay day = coldDay();
        const std::string text = "The rooms cool while the heat pump charges the tank";
        if (m_control.off_c > m_highest_flow_c - 2)
            return suggestion("control.off_c", std::max(m_control.on_c + 2, m_highest_flow_c - kClearOfHighestFlow_k),
                              text + ", to a temperature that it can hardly reach.");
        const bool has_coil = m_scenario.heat_pump.model == HeatPumpModel::Datasheet ||
                              m_scenario.heat_pump.model == HeatPumpModel::Component;
        if (has_coil && tank.charging == Charging::Coil &&
            tank.coil_w_k * (m_highest_flow_c - m_control.off_c) < day.output_w / 2)
            return suggestion("tank.coil_w_k", 3 * tank.coil_w_k, text + ", through a coil that is too small.");
        if (day.output_w > 1.5 * day.demand_w && tank.hasSeparateHeatingStore())
            return tank.layout == Layout::Direct ? suggestion("tank.circuit_kg", 4 * tank.circuit_kg,
                                                              text + ". More water in the heating bridges that time.")
                                                 : suggestion("tank.buffer_kg", 4 * tank.buffer_kg,
                                                              text + ". A larger buffer bridges that time.");
        return resizedUnit(m_scenario.heat_pump, day, 1.5, text + ", which a larger one does sooner.");
    }

    [[nodiscard]] FieldMessage forSchedule() const {
        if (m_control.strategy == Strategy::Off)
            return {"control.strategy", "The heat pump is switched off."};
        if (isDynamic() && !m_building.setback.empty())
            return {"building.setback", "The rooms are slow to warm up after a setback. Make it shallower."};
        if (m_scenario.tank.layout == Layout::Single && !m_control.timer.empty())
            return {"control.timer", "The timer lets the tank get too cool to heat the rooms. Raise its thresholds."};
        if (m_control.strategy == Strategy::Mpc && m_control.min_rest_s <= 600)
            return suggestion("control.mpc.comfort_weight", 5 * m_control.mpc.comfort_weight,
                              "The plans give up comfort for cost.");
        return suggestion("control.min_rest_s", std::min(600.0, m_control.min_rest_s / 4),
                          "The heat pump must rest while the rooms need it.");
    }

    const Findings& m_run;
    const Scenario& m_scenario;
    const BuildingParams& m_building;
    const ControlParams& m_control;
    HeatingCircuit m_circuit;
    double m_highest_flow_c;
};

} // namespace

void adviseOnSpaceHeat(const Findings& run, Advice& advice) {
    constexpr double kWorthSaying = 0.005; // of the need
    constexpr double kMainCause = 0.25;    // of what is unmet
    if (run.scenario.building.model == BuildingModel::None)
        return;
    const Remedies remedies(run);
    const auto add = [&](Limit limit, const std::string& finding) {
        const FieldMessage remedy = remedies.of(limit);
        const auto said = std::ranges::find(advice, remedy.path, &FieldMessage::path);
        if (said == advice.end())
            advice.push_back({remedy.path, finding + ' ' + remedy.text});
        else
            said->text.insert(0, finding + ' ');
    };

    const PerLimit& unmet_j = run.ledger.unmet_j;
    const double unmet_kwh = run.kwh(Flow::UnmetSpaceHeat);
    const double need_kwh = unmet_kwh + std::max(0.0, run.kwh(Flow::SpaceHeat));
    std::array limits = kLimits;
    std::ranges::stable_sort(limits, std::greater(), [&](Limit limit) { return unmet_j[limit]; });
    if (unmet_kwh > kWorthSaying * need_kwh) {
        add(limits[0], fmt::format("{:.{}f} kWh of space heat is unmet, {:.1f} % of the need.", unmet_kwh,
                                   unmet_kwh < 100 ? 1 : 0, 100 * unmet_kwh / need_kwh));
        const double second_share = unmet_j.shareOf(limits[1]);
        if (second_share > kMainCause && remedies.of(limits[1]).path != remedies.of(limits[0]).path)
            add(limits[1], fmt::format("{:.0f} % of the unmet space heat has a second cause.", 100 * second_share));
    }

    // A backup heater hides the same faults, at a price.
    constexpr double kMuchBackup = 0.03;
    const double backup_kwh = run.kwh(Figure::BackupHeat);
    if (backup_kwh <= kMuchBackup * (backup_kwh + run.kwh(Flow::HeatPumpHeat) + run.kwh(Figure::BoilerHeat)) ||
        need_kwh <= 0)
        return;
    const std::string finding = fmt::format("The backup heater uses {:.0f} kWh.", backup_kwh);
    if (const ColdDay day = remedies.coldDay(); day.output_w > 0 && day.demand_w > day.output_w)
        add(Limit::Unit, finding);
    else if (run.scenario.tank.layout != Layout::Single && remedies.asksTooMuchFlow())
        add(Limit::Flow, finding);
}

} // namespace thermocline
