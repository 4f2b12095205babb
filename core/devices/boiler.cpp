#include "core/devices/devices.h"
#include "core/devices/hybrid_control.h"

#include <fmt/format.h>

namespace thermocline {
namespace {

/// It heats through the heat pump's coil or ports, and modulates down to nothing.
class HybridBoiler final : public Device {
public:
    HybridBoiler(const Scenario& scenario, const Inputs& /*inputs*/, Flow heat, Flow fuel)
        : m_boiler(scenario), m_control(scenario),
          m_waits_for_heat_pump(scenario.added.get<HybridParams>().mode == HybridMode::Alternative), m_heat(heat),
          m_fuel(fuel) {}

    void steer(const Observation& now, const PlannedShare* planned, Command& command) override {
        m_duty = m_control.steer(now, planned, m_last, command);
        // Its own cut-out acts even between the readings of `step` switching. A plan may charge further.
        m_cut_out_c = m_duty && planned == nullptr ? command.thresholds[m_duty->zone].off_c : kNever_s;
    }
    void follow(const Command& command, const Conditions& /*conditions*/) override {
        if (m_waits_for_heat_pump && command.drive) // for its least run time
            m_duty.reset();
    }

    void respond(StoredWater& water, DeviceStep& step) override {
        m_last = {water.loadsOf(Zone::Heating).space_heat.power_w};
        m_heat_w = m_fuel_w = 0;
        if (!m_duty || water.sensor_c(m_duty->zone) >= m_cut_out_c)
            return;
        const Zone zone = m_duty->zone;
        TankLoads& loads = water.loadsOf(zone);
        const double beside_w = step.driven == zone ? loads.heat_pump.power_w : 0;
        const double load_w = zone == Zone::Heating ? m_last.load_w : 0;
        double wanted_w = m_duty->heat_w;
        if (m_duty->hold_c) {
            const double half_s = step.step_s / 2;
            const double gain_w_k =
                (water.capacity_j_k(zone) + loads.space_heat.slope_w_k * half_s) / (kTracking_s + half_s);
            wanted_w = std::max(wanted_w, load_w - beside_w + gain_w_k * (*m_duty->hold_c - water.sensor_c(zone)));
        }
        const double water_c = water.charged_c(zone);
        m_heat_w = std::min(wanted_w, m_boiler.most_w(zone, water_c));
        if (m_heat_w < wanted_w)
            m_last.flat_out_for = zone;
        m_fuel_w = m_heat_w / m_boiler.efficiency(zone, water_c, m_heat_w + beside_w);
        loads.coil_w[zone] += m_heat_w;
        step.step_s =
            limitedStep_s(step.step_s, m_heat_w + beside_w - load_w, kMostWarming_k * water.capacity_j_k(zone));
    }

    void advance(DeviceStep& /*step*/, Flows& flows) override {
        flows[m_heat] = m_heat_w;
        flows[m_fuel] = m_fuel_w;
    }

    [[nodiscard]] HeatOffer offerHeat(const PlanTerms& terms, Zone zone, double water_c) const override {
        return m_control.offer(terms, zone, water_c);
    }

private:
    BoilerInCircuit m_boiler;
    HybridControl m_control;
    bool m_waits_for_heat_pump;
    Flow m_heat;
    Flow m_fuel;
    std::optional<Drive> m_duty;
    double m_cut_out_c = 0;
    HybridControl::LastStep m_last;
    double m_heat_w = 0;
    double m_fuel_w = 0;
};

void addBoilerFuel(TableBuilder& table) {
    table.group(Section::Tariff, "Boiler and its fuel");
    table.number(FIELD(boiler.efficiency), "Efficiency", Unitless, {0.3, 1.15},
                 "Heat over fuel, across the year. A hybrid's boiler has it with water that returns at 45 °C.");
    table
        .number(FIELD(boiler.price_per_kwh), "Fuel price", Price_per_kwh, kPriceRange,
                "On the same heating value as the efficiency.")
        .inUsUnits("Divide the price of a therm of gas by 29.3, or that of a gallon of oil by 39.");
    table.number(FIELD(boiler.standing_per_day), "Fuel standing charge", Price_per_day, kStandingRange,
                 "Paid whatever is used, and by a hybrid too.");
    table
        .number(FIELD(boiler.co2_kg_kwh), "Fuel CO₂ factor", Emission_kg_kwh, {0, 5},
                "Natural gas gives about 0.2, and heating oil 0.27.")
        .inUsUnits("Natural gas gives about 0.44, and heating oil 0.6.");
    table
        .number(FIELD(boiler.primary_energy_factor), "Fuel primary energy factor", Unitless, {0, 10},
                "For the fuel that a hybrid burns.")
        .advanced()
        .when("boiler.power_kw");
}

void addBoiler(TableBuilder& table) {
    using Params = HybridParams;
    table.group(Section::HeatPump, "Hybrid boiler");
    table.about("hybrid.md");
    table
        .number(FIELD(boiler.power_kw), "Boiler output", Heat_kw, {0, 10'000},
                "A gas or oil boiler that works with the heat pump; 0 for none. Its efficiency and the fuel's price "
                "are under Costs.")
        .slider(0, 30);
    table.group(Section::HeatPump, "Hybrid boiler", {{"boiler.power_kw"}});
    table.choice(fieldAt("boiler.fuel", &Params::fuel), "Fuel",
                 {{BoilerFuel::Gas, "gas", "Gas"}, {BoilerFuel::Oil, "oil", "Oil"}},
                 "It decides how much the flue gas can condense. Set its price and CO₂ under Costs.");
    table.flag(fieldAt("boiler.condensing", &Params::condenses), "Condensing",
               "Such a boiler gains up to a tenth from cool water. Any other gains next to nothing.");
    table.choice(fieldAt("boiler.switch_by", &Params::rule), "Switched by",
                 {{HybridRule::Cost, "cost", "Cost"},
                  {HybridRule::Co2, "co2", "CO₂"},
                  {HybridRule::Outdoor, "outdoor", "Outdoor temperature"},
                  {HybridRule::Plan, "plan", "MPC's plan"}},
                 "Cost and CO₂ pick the better source at the present COP and price. With no plan in force, the "
                 "cost decides.");
    table
        .number(fieldAt("boiler.switch_c", &Params::switch_c), "Boiler below", Temperature_c, kAirRange_c,
                "Above this outdoor temperature, the boiler runs only where the heat pump cannot.")
        .slider(-15, 15)
        .when("boiler.switch_by", {"outdoor"});
    table.choice(
        fieldAt("boiler.mode", &Params::mode), "Mode",
        {{HybridMode::Parallel, "parallel", "Parallel"}, {HybridMode::Alternative, "alternative", "Alternative"}},
        "In parallel, the boiler tops up a heat pump that falls behind. In alternative mode only one of them "
        "runs at a time.");
    table.group(Section::HeatPump, "Hybrid boiler", {{"boiler.power_kw"}}, Level::Advanced);
    table.number(
        fieldAt("boiler.heating_below_k", &Params::heating_below_k), "Heating margin", Difference_k, {0.5, 60},
        "The heat pump has fallen behind when the rooms are cold and their water is this far below its on threshold.");
    table.number(fieldAt("boiler.hot_water_below_k", &Params::hot_water_below_k), "Hot water margin", Difference_k,
                 {0, 60}, "Or when the tank's sensor is this far below its own, and no warmer water is left above.");
    table.number(fieldAt("boiler.delay_s", &Params::delay_s), "Delay", Time_s, {0, kDay_s},
                 "How long the heat pump gets to catch up on its own.");
    table.number(fieldAt("boiler.highest_flow_c", &Params::highest_flow_c), "Highest flow", Temperature_c, {30, 90},
                 "The hottest water that the boiler gives.");
    addBoilerFuel(table);
}

void adviseOnBoiler(const DeviceFindings& run, std::vector<FieldMessage>& advice) {
    constexpr double kNearlyAll = 0.9;
    const auto& params = run.scenario.added.get<HybridParams>();
    if (params.fuel == BoilerFuel::Oil && run.scenario.boiler.co2_kg_kwh == BoilerParams().co2_kg_kwh)
        advice.push_back({"boiler.co2_kg_kwh", "The boiler burns oil, but its CO₂ is counted as that of gas. Check "
                                               "the fuel's price too. Try 0.27 kg/kWh."});
    if (params.rule == HybridRule::Plan && run.scenario.control.strategy != Strategy::Mpc)
        advice.push_back({"boiler.switch_by", "Only MPC plans the boiler, so in this run it was switched by cost."});
    const double boiler_kwh = run["boiler_heat_kwh"];
    const double share = boiler_kwh / (boiler_kwh + run.books.totals[Flow::HeatPumpHeat] / kKilowattHour_j);
    if (run.days() > 300 && share > kNearlyAll && params.rule == HybridRule::Cost)
        advice.push_back({"boiler.price_per_kwh",
                          fmt::format("At these prices the boiler made {:.0f} % of the heat, and the heat pump hardly "
                                      "ran. Its SPF is that of its few best hours.",
                                      100 * share)});
}

} // namespace

DeviceSpec declareBoiler(NewIds& ids) {
    const Flow heat = ids.flow();
    const Flow fuel = ids.flow();
    const Channel heat_channel = ids.channel();
    const Channel fuel_channel = ids.channel();
    return {{"Boiler", "boiler.power_kw",
             "M0-15C3-8 10-4 10 5a10 10 0 0 1-20 0C-10 0-6-2-5-7-2-6 0-10 0-15M0 15c-6-2-4-8 0-12 4 4 6 10 0 12"},
            addBoiler,
            [](const Scenario& scenario) { return scenario.boiler.isKept(); },
            maker<HybridBoiler>(heat, fuel),
            {{heat_channel, "boiler_heat_w", "Boiler heat", Heat_w, Sampling::Mean, Panel::Heat, Hue::Purple, {heat}},
             {fuel_channel, "fuel_w", "Fuel", Power_w, Sampling::Mean, Panel::Electricity, Hue::Red, {fuel}}},
            {{Figure::BoilerHeat, "boiler_heat_kwh", "Boiler heat", Energy_kwh, "Heat from the hybrid's boiler.",
              FigureGroup::Heat, 2, Better::Neither, Route{heat, heat_channel, Place::Generator, Place::Water}},
             {Figure::Fuel, "fuel_kwh", "Fuel", Energy_kwh, "Gas or oil that the hybrid's boiler burnt.",
              FigureGroup::Fuel, 2, Better::Lower, Route{fuel, fuel_channel, Place::Fuel, Place::Generator}},
             {ids.figure(), "boiler_efficiency", "Boiler efficiency", Share, "The hybrid's boiler heat over its fuel.",
              FigureGroup::Fuel, 1, Better::Higher, std::nullopt, Tally{heat, Over::Ratio, fuel}}},
            {{"hybrid", "Hybrid controls", "boiler.power_kw", {{0, 800}, {30, 800}}, 15}},
            nullptr,
            adviseOnBoiler};
}

} // namespace thermocline
