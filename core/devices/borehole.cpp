#include "core/devices/borehole.h"

#include "core/devices/devices.h"
#include "core/model/ground/later_year.h"
#include "core/model/heat_pump/datasheet_heat_pump.h"
#include "core/model/heat_pump/steady_point.h"

#include <fmt/format.h>

#include <cmath>
#include <numbers>

namespace thermocline {
namespace {

struct BoreholeIds {
    Flow taken;
    Flow given;
    Flow brine;
    Flow brine_by_heat;
    Flow late_brine;
    Channel brine_channel;
};

class BoreholeDevice final : public Device {
public:
    BoreholeDevice(const Scenario& scenario, const Inputs& inputs, const BoreholeIds& ids)
        : m_ids(ids), m_weights_k_w(fitGroundLags_k_w(boreholeDesignOf(scenario))),
          m_ground_c(undisturbedGround_c(scenario, inputs)), m_stop_c(stoppingBrine_c(scenario)),
          m_pump_w(scenario.heat_pump.pump_w),
          m_watched_year(static_cast<int>(
              std::min<double>(kBoreholeYears, scenario.simulation.duration_h * kHour_s / kGroundYear_s))),
          m_now{.brine_c = m_ground_c} {}

    void prepare(StoredWater& /*water*/, DeviceStep& step) override {
        watchYear();
        m_given_w = step.to_source_w;
        step.source_c = step.driven || m_given_w != 0 ? brineHalfwayThrough_c(step) : m_now.brine_c;
        m_source_c = step.source_c;
    }

    void advance(DeviceStep& step, Flows& flows) override {
        const double compressor_w = flows[Flow::HeatPumpElectricity] - m_pump_w;
        const double taken_w = step.driven ? std::max(0.0, flows[Flow::HeatPumpHeat] - compressor_w) : 0;
        if (step.driven)
            m_last_taken_w[*step.driven] = taken_w;
        if (step.step_s != m_shares_step_s)
            m_shares = lagSharesAfter(m_shares_step_s = step.step_s);
        m_before = m_now;
        m_now.history.add(taken_w - m_given_w, m_shares);
        m_now.brine_c = m_ground_c - m_now.history.drop_k(m_weights_k_w);
        m_now.time_s += step.step_s;

        flows[m_ids.taken] = taken_w;
        flows[m_ids.given] = m_given_w;
        flows[m_ids.brine] = m_now.brine_c;
        flows[m_ids.brine_by_heat] = taken_w * m_source_c;
        flows[m_ids.late_brine] = m_year && hasEndedYear(m_watched_year) ? lateBrine_c(*m_year) : kMissing;
    }
    void undo() override { m_now = m_before; }

    void describe(Snapshot& snapshot) const override { snapshot[m_ids.brine_channel] = m_now.brine_c; }

private:
    struct State {
        LoadHistory history;
        double brine_c = 0;
        double time_s = 0;
    };

    [[nodiscard]] bool hasEndedYear(int year) const { return m_now.time_s >= year * kGroundYear_s - 1; }

    /// The loads cannot come again where the unit would stop.
    [[nodiscard]] double lateBrine_c(const LaterYear& year) const {
        const auto after = [&](int years) { return year.lowest_c(m_now.history, m_weights_k_w, years); };
        return std::max(after(kBoreholeYears - m_watched_year), std::min(after(0), m_stop_c));
    }

    /// The run's last whole year, unless that is past the one that counts.
    void watchYear() {
        if (hasEndedYear(m_watched_year) || !hasEndedYear(m_watched_year - 1)) {
            m_year.reset();
            return;
        }
        if (!m_year)
            m_year.emplace(m_now.history);
        m_year->note(std::max(0.0, m_now.time_s - (m_watched_year - 1) * kGroundYear_s), m_now.brine_c);
    }

    /// If the unit takes what it last did. The step is shortened until the brine moves little in it.
    double brineHalfwayThrough_c(DeviceStep& step) const {
        constexpr double kMostChange_k = 0.5 * kNearSourceLimit_k;
        constexpr double kShortest_s = 30;
        const double load_w = (step.driven ? m_last_taken_w[*step.driven] : 0) - m_given_w;
        for (;; step.step_s /= 2) {
            LoadHistory halfway = m_now.history;
            halfway.add(load_w, lagSharesAfter(step.step_s / 2));
            const double change_k = m_ground_c - halfway.drop_k(m_weights_k_w) - m_now.brine_c;
            if (!(std::abs(change_k) > kMostChange_k) || step.step_s <= kShortest_s)
                return m_now.brine_c + std::clamp(change_k, -kMostChange_k, kMostChange_k);
        }
    }

    BoreholeIds m_ids;
    PerGroundLag m_weights_k_w;
    double m_ground_c;
    double m_stop_c;
    double m_pump_w;
    int m_watched_year; ///< from 1; 0 in a shorter run

    State m_now;
    State m_before;
    std::optional<LaterYear> m_year;
    PerZone<double> m_last_taken_w;
    double m_given_w = 0;
    double m_source_c = 0;
    PerGroundLag m_shares{};
    double m_shares_step_s = 0;
};

void addBoreholeDetails(TableBuilder& table) {
    using Params = BoreholeParams;
    table
        .number(fieldAt("borehole.ground_c", &Params::ground_c), "Ground temperature", Temperature_c, {-5, 40},
                "Undisturbed, as the mean along the hole. A thermal response test measures it.")
        .unsetMeans("from the site")
        .automatic([](const RunBasis& run) { return undisturbedGround_c(run.scenario, run.inputs); });
    table
        .number(fieldAt("borehole.gradient_k_km", &Params::gradient_k_km), "Warming with depth", Gradient_k_km,
                {0, 100}, "Used for the site's ground temperature. About 15 in old bedrock, and 30 in sediments.")
        .inUsUnits("Used for the site's ground temperature. About 0.8 in old bedrock, and 1.6 in sediments.");
    table
        .number(fieldAt("borehole.capacity_mj_m3k", &Params::capacity_mj_m3k), "Ground heat capacity", Capacity_mj_m3k,
                {1, 4}, "Of a cubic metre. Most rock has 2 to 2.5.")
        .inUsUnits("Of a cubic foot. Most rock has 30 to 37.");
    table
        .number(fieldAt("borehole.resistance_mk_w", &Params::resistance_mk_w), "Borehole resistance", Resistance_mk_w,
                {0.03, 0.5}, "From the brine to the hole's wall. About 0.08 with good grout, and 0.15 with poor.")
        .inUsUnits("From the brine to the hole's wall. About 0.14 with good grout, and 0.26 with poor.");
    table.number(fieldAt("borehole.diameter_mm", &Params::diameter_mm), "Hole diameter", Length_mm, {80, 400},
                 "As drilled.");
    table.choice(fieldAt("borehole.tubes", &Params::tubes), "Pipes",
                 {{UTubes::Single, "single_u", "One U-tube"}, {UTubes::Double, "double_u", "Two U-tubes"}},
                 "They set how much brine a hole holds. Set the resistance to suit.");
    table.number(fieldAt("borehole.pipe_mm", &Params::pipe_mm), "Pipe diameter", Length_mm, {20, 63}, "Outside.");
    table.number(fieldAt("borehole.buried_m", &Params::buried_m), "Head below ground", Length_m, {0, 20},
                 "Where the hole's length begins.");
    table.number(fieldAt("borehole.spread_k", &Params::spread_k), "Brine spread", Difference_k, {1, 8},
                 "How much the unit cools the brine at full output, which sets the flow. Certificates use 3 K.");
    table.number(fieldAt("borehole.freezing_c", &Params::freezing_c), "Brine freezes at", Temperature_c, {-40, 0},
                 "About −14 °C with a quarter of ethylene glycol, and 0 °C for plain water.");
}

void addBorehole(TableBuilder& table) {
    using Params = BoreholeParams;
    const Clause has_borehole{"borehole.length_m"};
    table.group(Section::HeatPump, "Borehole");
    table.about("borehole.md");
    table
        .number(fieldAt("borehole.length_m", &Params::length_m), "Length", Length_m, {0, 500},
                "Of each hole that a ground unit takes its heat from; 0 for none.")
        .slider(0, 300);
    table.group(Section::HeatPump, "Borehole", {has_borehole});
    table.about("borehole.md");
    table.integer(fieldAt("borehole.count", &Params::count), "Holes", {1, kMostBoreholes}, "Equal ones, in a row.");
    table.number(fieldAt("borehole.spacing_m", &Params::spacing_m), "Spacing", Length_m, {2, 100},
                 "Between neighbours, if there are several. Close holes cool each other.");
    table
        .number(fieldAt("borehole.conductivity_w_mk", &Params::conductivity_w_mk), "Ground conductivity",
                Conductivity_w_mk, {0.4, 7}, "About 1.5 for clay, 2 for wet sand, 2.5 for limestone and 3 for granite.")
        .inUsUnits("About 0.9 for clay, 1.2 for wet sand, 1.4 for limestone and 1.7 for granite.")
        .slider(1, 4);
    table.number(fieldAt("borehole.limit_c", &Params::limit_c), "Brine limit", Temperature_c, {-15, 20},
                 "The brine that enters the unit should stay above this for 25 years. Sizing and warnings use it.");
    table.group(Section::HeatPump, "Borehole", {has_borehole}, Level::Advanced);
    table.about("borehole.md");
    addBoreholeDetails(table);
}

void checkBoreholeSource(const HeatPumpParams& params, std::vector<FieldMessage>& problems) {
    if (!heatPumpProblems(params).empty())
        return;
    const bool is_air_unit =
        params.model == HeatPumpModel::FixedCondenser ||
        (params.model == HeatPumpModel::Datasheet && selectedDatasheet(params).medium == SourceMedium::Air);
    if (is_air_unit)
        problems.push_back({"borehole.length_m",
                            "this heat pump takes its heat from the air, so it cannot use a "
                            "borehole; choose a ground unit such as generic_ground, or a length of 0"});
    else if (HeatPump(params).sourceKind() != HeatSourceKind::Ground)
        problems.push_back({"heat_pump.source", "with a borehole the heat must come from the ground; choose that, or "
                                                "set the borehole's length to 0"});
}

void checkBorehole(const Scenario& scenario, std::vector<FieldMessage>& problems) {
    const BoreholeParams& hole = boreholeOf(scenario);
    checkBoreholeSource(scenario.heat_pump, problems);
    if (hole.length_m < kShortestBorehole_m)
        problems.push_back(
            {"borehole.length_m",
             fmt::format("a hole of {:g} m would feel the seasons, which the model leaves out; it must be "
                         "at least {:g} m, or 0 for none",
                         hole.length_m, kShortestBorehole_m)});
    const double needed_mm = hole.pipe_mm * (hole.tubes == UTubes::Double ? 1 + std::numbers::sqrt2 : 2);
    if (needed_mm > hole.diameter_mm)
        problems.push_back(
            {"borehole.diameter_mm",
             fmt::format("pipes of {:g} mm do not fit in a hole of {:g} mm; they need at least {:.0f} mm", hole.pipe_mm,
                         hole.diameter_mm, std::ceil(needed_mm))});
}

void adviseOnBorehole(const DeviceFindings& run, std::vector<FieldMessage>& advice) {
    constexpr double kNoticeable_k = 2.5;
    const BoreholeParams& hole = boreholeOf(run.scenario);
    const double lowest_c = run["lowest_brine_c"];
    const double late_c = run[kLateBrineKey];
    const double worst_c = std::fmin(lowest_c, late_c);
    if (!(run["ground_heat_kwh"] > 0))
        return;
    const auto say = [&advice](const char* path, std::string text) { advice.push_back({path, std::move(text)}); };
    const std::string falls = fmt::format("The brine falls to {:.1f} °C{}", worst_c,
                                          late_c < lowest_c - 0.05 ? fmt::format(" by year {}", kBoreholeYears) : "");
    const double stop_c = stoppingBrine_c(run.scenario);
    if (lowest_c < stop_c + kNearSourceLimit_k)
        say("borehole.length_m",
            fmt::format("The borehole is too short: the brine reaches the {:g} °C at which the heat "
                        "pump stops. Sizing finds the length that it needs.",
                        stop_c));
    else if (worst_c < hole.limit_c)
        say("borehole.length_m",
            fmt::format("{}, below its limit of {:g} °C.{} Sizing finds the length that keeps it above.", falls,
                        hole.limit_c,
                        worst_c <= stop_c ? fmt::format(" At {:g} °C the heat pump stops.", stop_c) : ""));
    if (worst_c - hole.spread_k < hole.freezing_c)
        say("borehole.freezing_c",
            fmt::format("{}, and leaves the unit up to {:g} K colder. It would freeze there, at {:g} °C.", falls,
                        hole.spread_k, hole.freezing_c));
    else if (worst_c < -hole.spread_k)
        say("borehole.length_m", "The grout and the ground around the pipes would freeze, which can damage them. The "
                                 "model leaves out the heat that freezing gives.");
    if (!std::isfinite(late_c))
        say("simulation.duration_h", "The borehole starts in undisturbed ground, so a run of less than a year flatters "
                                     "it. A whole year also gives the brine in year 25.");
    else if (late_c < lowest_c - kNoticeable_k)
        say("simulation.duration_h",
            fmt::format("The ground goes on cooling after this run: the lowest brine is {:.1f} °C in it, and {:.1f} °C "
                        "in year {}. Later years take more electricity; a run of 219000 h gives all 25.",
                        lowest_c, late_c, kBoreholeYears));
}

double drilledLength_m(const Scenario& scenario) {
    return boreholeOf(scenario).length_m * static_cast<double>(boreholeOf(scenario).count);
}

} // namespace

BoreholeDesign boreholeDesignOf(const Scenario& scenario) {
    constexpr double kTestFlow_c = 35;
    const BoreholeParams& hole = boreholeOf(scenario);
    HeatPumpParams as_tested = scenario.heat_pump;
    as_tested.pump_w = 0;
    as_tested.lowest_source_c.reset();
    as_tested.highest_flow_c.reset();
    const SteadyPoint rated = steadyPoint(HeatPump(as_tested), ratedSource_c(SourceMedium::Brine), kTestFlow_c)
                                  .value_or(SteadyPoint{1000 * as_tested.size_kw, 0});
    return {{hole.length_m, hole.buried_m, hole.diameter_mm / 2000, static_cast<int>(hole.count), hole.spacing_m},
            hole.conductivity_w_mk,
            1e6 * hole.capacity_mj_m3k,
            hole.resistance_mk_w,
            hole.tubes == UTubes::Double ? 4 : 2,
            hole.pipe_mm / 2000,
            std::max(rated.heat_w - rated.electricity_w, rated.heat_w / 10) / hole.spread_k};
}

double stoppingBrine_c(const Scenario& scenario) {
    return HeatPump(scenario.heat_pump).lowestSource_c().value_or(-kNever_s);
}

double undisturbedGround_c(const Scenario& scenario, const Inputs& inputs) {
    constexpr double kSurfaceAboveAir_k = 1; // from sun and snow
    const BoreholeParams& hole = boreholeOf(scenario);
    return hole.ground_c.value_or(inputs.weather.mean_outdoor_c + kSurfaceAboveAir_k +
                                  hole.gradient_k_km * (hole.buried_m + hole.length_m / 2) / 1000);
}

DeviceSpec declareBorehole(NewIds& ids) {
    const BoreholeIds own{ids.flow(), ids.flow(), ids.flow(), ids.flow(), ids.flow(), ids.channel()};
    const auto tallied = [](Figure id, std::string_view key, std::string_view label, std::string_view help,
                            Better better, Tally tally) {
        const Quantity quantity = tally.over == Over::Energy ? Energy_kwh : Temperature_c;
        return FigureSpec{id, key, label, quantity, help, FigureGroup::Ground, 1, better, std::nullopt, tally};
    };
    return {{"Borehole", "borehole.length_m",
             "M-19-11h10m18 0h10M-4-19v33a4 4 0 0 0 8 0v-33M-17-5l4-4M-17 3l8-8M13-5l4-4M9 7l8-8", "", std::nullopt,
             own.brine_channel, true},
            addBorehole,
            hasBorehole,
            maker<BoreholeDevice>(own),
            {{own.brine_channel, "brine_c", "Brine into the unit", Temperature_c, Sampling::AtEnd, Panel::Source,
              Hue::Brown},
             {ids.channel(),
              "ground_heat_w",
              "From the ground",
              Heat_w,
              Sampling::Mean,
              Panel::Heat,
              Hue::Brown,
              {own.taken, own.given}}},
            {tallied(ids.figure(), "ground_heat_kwh", "Heat from the ground",
                     "What the heat pump takes from the borehole.", Better::Neither, {own.taken}),
             tallied(ids.figure(), "ground_recharge_kwh", "Heat into the ground",
                     "What cooling puts into the borehole.", Better::Neither, {own.given}),
             tallied(ids.figure(), "mean_brine_c", "Mean brine", "As it enters the unit, weighted by the heat taken.",
                     Better::Higher, {own.brine_by_heat, Over::Ratio, own.taken}),
             tallied(Figure::LowestBrine, "lowest_brine_c", "Lowest brine", "As it enters the unit.", Better::Higher,
                     {own.brine, Over::Lowest}),
             tallied(ids.figure(), kLateBrineKey, "Lowest brine, year 25",
                     "If the loads of the run's last whole year come again each year.", Better::Higher,
                     {own.late_brine, Over::Lowest}),
             tallied(ids.figure(), "highest_brine_c", "Highest brine", "As it comes up from the ground.",
                     Better::Neither, {own.brine, Over::Highest})},
            {{"borehole", "Borehole", "borehole.length_m", {{50, 5500}, {200, 16'000}}, 50, 0, drilledLength_m}},
            checkBorehole,
            adviseOnBorehole};
}

} // namespace thermocline
