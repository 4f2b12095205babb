#include "core/devices/devices.h"
#include "core/devices/pipes_params.h"
#include "core/model/pipe.h"

#include <fmt/format.h>

namespace thermocline {
namespace {

// ISO 6946's coefficients for a surface indoors and in the wind.
constexpr double kIndoorSurface_w_m2k = 7.7;
constexpr double kOutdoorSurface_w_m2k = 25;

InsulatedPipe pipeOf(const PipesParams& params, double length_m, double diameter_mm, double surface_w_m2k) {
    return InsulatedPipe(
        {length_m, diameter_mm / 1000, params.insulation_mm / 1000, params.conductivity_w_mk, surface_w_m2k});
}

struct PipeFlows {
    Flow all;
    Flow outdoor;
    Flow loop;
};

/// The heat pump's pipes take their heat on its way to the water, and the loop takes its own from the hot water.
class Pipes final : public Device {
public:
    Pipes(const Scenario& scenario, const Inputs& /*inputs*/, PipeFlows flows)
        : m_scenario(&scenario), m_params(&scenario.added.get<PipesParams>()),
          m_warm_rooms(m_params->are_inside && scenario.building.model != BuildingModel::None),
          m_primary_w_k(scenario.tank.charge_flow_kg_s * kWaterHeatCapacity_j_kgk),
          m_loop_w_k(m_params->circulation_l_min / kMinute_s * kWaterHeatCapacity_j_kgk),
          m_outdoor{pipeOf(*m_params, m_params->outdoor_length_m, m_params->diameter_mm, kOutdoorSurface_w_m2k)},
          m_primary{pipeOf(*m_params, m_params->primary_length_m, m_params->diameter_mm, kIndoorSurface_w_m2k)},
          m_loop{pipeOf(*m_params, m_params->circulation_length_m, m_params->circulation_diameter_mm,
                        kIndoorSurface_w_m2k)},
          m_flows(flows) {}

    void foresee(const InputInterval& interval) const override {
        Conditions& conditions = interval.conditions();
        if (m_params->circulation_length_m > 0)
            conditions.end_local_s =
                std::min(conditions.end_local_s,
                         timerAt(m_params->circulation_periods, conditions.start_local_s, conditions.wall_ahead_s)
                             .until_local_s);
    }
    void follow(const Command& /*command*/, const Conditions& conditions) override {
        m_circulates = m_params->circulates(conditions);
    }

    // The rooms get what the last step lost, which changes slowly.
    void prepare(StoredWater& /*water*/, DeviceStep& step) override {
        m_outdoor.around_c = step.outdoor_c;
        m_primary.around_c = m_loop.around_c = indoors_c(step.room_c);
        if (!std::exchange(m_has_started, true))
            for (Run* run : {&m_outdoor, &m_primary, &m_loop})
                run->pipe.start(run->around_c);
        if (m_warm_rooms)
            step.rooms.stray_w += m_primary.pipe.lost_w() + m_loop.pipe.lost_w();
    }

    void respond(StoredWater& water, DeviceStep& step) override {
        m_outdoor.taken_w = m_primary.taken_w = 0;
        if (step.driven) {
            TankLoads& loads = water.loadsOf(*step.driven);
            const double return_c = loads.heat_pump_flow_c - loads.heat_pump.power_w / m_primary_w_k;
            const double mean_c = (loads.heat_pump_flow_c + std::max(return_c, water.charged_c(*step.driven))) / 2;
            if (m_params->outdoor_length_m + m_params->primary_length_m >
                0) // they follow the water at the step's start
                step.step_s = limitedStep_s(step.step_s, loads.heat_pump.power_w - loads.space_heat.power_w,
                                            kMostWarming_k * water.capacity_j_k(*step.driven));
            for (const Run* run : {&m_outdoor, &m_primary})
                step.step_s = std::min(step.step_s, run->pipe.longestStep_s(mean_c, m_primary_w_k, run->around_c));
            for (Run* run : {&m_outdoor, &m_primary}) {
                run->taken_w = std::min(run->pipe.taken_w(mean_c, m_primary_w_k, run->around_c, step.step_s),
                                        loads.heat_pump.power_w / 2);
                loads.coil_w[*step.driven] -= run->taken_w;
            }
        }
        TankLoads& tank = water.loadsOf(Zone::HotWater);
        if (m_circulates)
            step.step_s =
                std::min(step.step_s, m_loop.pipe.longestStep_s(water.outlet_c(), m_loop_w_k, m_loop.around_c));
        tank.loop_w_k = m_circulates ? m_loop_w_k : 0;
        tank.loop_w = m_loop.taken_w =
            m_circulates ? m_loop.pipe.taken_w(water.outlet_c(), m_loop_w_k, m_loop.around_c, step.step_s) : 0;
        step.step_s =
            limitedStep_s(step.step_s, std::abs(tank.loop_w), kMostWarming_k * water.capacity_j_k(Zone::HotWater));
    }

    void advance(DeviceStep& step, Flows& flows) override {
        for (Run* run : {&m_outdoor, &m_primary, &m_loop})
            run->pipe.advance(run->taken_w, run->around_c, step.step_s);
        flows[m_flows.all] = m_outdoor.taken_w + m_primary.taken_w + m_loop.taken_w;
        flows[m_flows.outdoor] = m_outdoor.taken_w;
        flows[m_flows.loop] = m_loop.taken_w;
    }
    void undo() override {
        for (Run* run : {&m_outdoor, &m_primary, &m_loop})
            run->pipe.undo();
    }

    void expect(const Observation& now, std::span<ForecastStep> forecast) const override {
        for (ForecastStep& step : forecast)
            if (m_params->circulates(step.conditions))
                step.lost_w.hot_water +=
                    std::max(0.0, m_loop.pipe.steady_w(m_scenario->control.off_c, m_loop_w_k, indoors_c(now.room_c)));
    }

private:
    struct Run {
        InsulatedPipe pipe;
        double around_c = 0;
        double taken_w = 0;
    };

    [[nodiscard]] double indoors_c(double room_c) const { return m_warm_rooms ? room_c : m_scenario->tank.room_c; }

    const Scenario* m_scenario;
    const PipesParams* m_params;
    bool m_warm_rooms;
    double m_primary_w_k;
    double m_loop_w_k;
    Run m_outdoor;
    Run m_primary;
    Run m_loop;
    PipeFlows m_flows;
    bool m_circulates = false;
    bool m_has_started = false;
};

void addPipes(TableBuilder& table) {
    using Params = PipesParams;
    constexpr Range kLength_m{0, 5000};
    constexpr Range kDiameter_mm{8, 300};
    const Clause has_loop{"pipes.circulation_length_m"};
    const Clause has_primary{"pipes.outdoor_length_m", {}, {{"pipes.primary_length_m"}}};
    const Clause has_indoor{"pipes.primary_length_m", {}, {has_loop}};
    const Clause has_any{"pipes.outdoor_length_m", {}, {has_indoor}};
    table.group(Section::Tank, "Pipes");
    table.about("pipes.md");
    table
        .number(fieldAt("pipes.outdoor_length_m", &Params::outdoor_length_m), "Outdoors", Length_m, kLength_m,
                "Between an outdoor unit and the house, flow and return added up.")
        .slider(0, 40);
    table.number(fieldAt("pipes.primary_length_m", &Params::primary_length_m), "Indoors", Length_m, kLength_m,
                 "From there to the tank and the heating, flow and return added up.");
    table
        .number(fieldAt("pipes.circulation_length_m", &Params::circulation_length_m), "Circulation loop", Length_m,
                kLength_m, "A loop that keeps hot water waiting at the taps, out and back; 0 for none.")
        .slider(0, 60);
    table
        .table(
            fieldAt("pipes.circulation_periods", &Params::circulation_periods), "Loop runs",
            weeklyColumns({Days::EveryDay, 6 * kHour_s, 9 * kHour_s}, {}),
            [](const CirculationPeriod& period) { return weeklyCells(period.span, {}); },
            [](const TableBuilder::Cells& cells) { return CirculationPeriod{weeklySpanOf(cells)}; },
            "With no rows it runs day and night.")
        .when(has_loop);
    table
        .number(fieldAt("pipes.insulation_mm", &Params::insulation_mm), "Insulation", Length_mm, {0, 300},
                "Its thickness on all these pipes; 0 for bare ones.")
        .slider(0, 50)
        .when(has_any);
    table
        .flag(fieldAt("pipes.inside", &Params::are_inside), "In the heated rooms",
              "What the indoor pipes and the loop lose then warms the building. Otherwise they lie in a room apart, "
              "as warm as the tank's.")
        .when(has_indoor);
    table.group(Section::Tank, "Pipes", {}, Level::Advanced);
    table
        .number(fieldAt("pipes.conductivity_w_mk", &Params::conductivity_w_mk), "Insulation's conductivity",
                Conductivity_w_mk, {0.005, 1}, "About 0.04 for foam.")
        .inUsUnits("About 0.023 for foam.")
        .when(has_any);
    table
        .number(fieldAt("pipes.diameter_mm", &Params::diameter_mm), "Diameter", Length_mm, kDiameter_mm,
                "Of the heat pump's pipes, over the metal.")
        .when(has_primary);
    table
        .number(fieldAt("pipes.circulation_diameter_mm", &Params::circulation_diameter_mm), "Loop's diameter",
                Length_mm, kDiameter_mm, "Over the metal.")
        .when(has_loop);
    table
        .number(fieldAt("pipes.circulation_l_min", &Params::circulation_l_min), "Loop's flow", Flow_l_min, {0.1, 500},
                "A faster loop stirs a layered tank more.")
        .when(has_loop);
}

bool hasPipes(const Scenario& scenario) {
    const auto& params = scenario.added.get<PipesParams>();
    return params.outdoor_length_m + params.primary_length_m + params.circulation_length_m > 0;
}

void adviseOnPipes(const DeviceFindings& run, std::vector<FieldMessage>& advice) {
    const auto& params = run.scenario.added.get<PipesParams>();
    const double loop_kwh = run["circulation_loss_kwh"];
    const double tapped_kwh = run.books.totals[Flow::HotWater] / kKilowattHour_j;
    if (params.circulation_periods.empty() && run.days() >= 1 && tapped_kwh > 0 && loop_kwh > tapped_kwh / 3)
        advice.push_back({"pipes.circulation_periods",
                          fmt::format("The circulation loop runs day and night, and lost {:.0f} kWh against the {:.0f} "
                                      "kWh drawn at the taps. Give it a timer.",
                                      loop_kwh, tapped_kwh)});
}

} // namespace

DeviceSpec declarePipes(NewIds& ids) {
    const PipeFlows flows{ids.flow(), ids.flow(), ids.flow()};
    const Channel channel = ids.channel();
    return {
        {"Pipes", "pipes.circulation_length_m", "M-19 9h14q4 0 4-4v-10q0-12 12-12h8v8h-8q-4 0-4 4v10q0 12-12 12h-14z",
         "Losses"},
        addPipes,
        hasPipes,
        maker<Pipes>(flows),
        {{channel, "pipe_loss_w", "Pipe loss", Heat_w, Sampling::Mean, Panel::Loss, Hue::Grey, {flows.all}}},
        {{Figure::PipeLoss, "pipe_loss_kwh", "Pipe loss", Energy_kwh,
          "Heat that the pipes and the circulation loop took from the water, also where it warmed the rooms.",
          FigureGroup::Heat, 2, Better::Lower, Route{flows.all, channel, Place::Water, Place::Outside, "Pipe gain"}},
         {Figure::OutdoorPipeLoss, "outdoor_pipe_loss_kwh", "Pipe loss: outdoors", Energy_kwh,
          "The part of it in the pipes outdoors.", FigureGroup::Heat, 2, Better::Lower, std::nullopt,
          Tally{flows.outdoor}},
         {ids.figure(), "circulation_loss_kwh", "Pipe loss: loop", Energy_kwh,
          "The part of it in the circulation loop.", FigureGroup::Heat, 2, Better::Lower, std::nullopt,
          Tally{flows.loop}}},
        {},
        nullptr,
        adviseOnPipes};
}

} // namespace thermocline
