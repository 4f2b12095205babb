#include "core/study/home/sizing.h"

#include "core/devices/borehole.h"
#include "core/model/building/heating_circuit.h"
#include "core/model/heat_pump/certificate/catalogue.h"
#include "core/model/heat_pump/heat_pump.h"
#include "core/study/home/lowest_flow.h"

#include <fmt/format.h>

#include <cmath>

namespace thermocline {
namespace {

double emitterSize(const BuildingParams& building) {
    return (building.emitter == Emitter::Radiators ? building.emitter_dt50_kw : building.underfloor_m2).value_or(0);
}

/// What the emitters would need for the design load at that flow temperature.
double sizeFor(Scenario scenario, double flow_c, double design_outdoor_c) {
    scenario.building.design_flow_c = flow_c;
    return emitterSize(scenario.building) * heatLoad_w(scenario.building, design_outdoor_c) /
           HeatingCircuit(scenario.building, design_outdoor_c).designOutput_w();
}

bool drawsOnGround(const Scenario& scenario) {
    return heatPumpProblems(scenario.heat_pump).empty() &&
           HeatPump(scenario.heat_pump).sourceKind() == HeatSourceKind::Ground;
}

std::size_t expectedRuns(const Scenario& scenario) {
    constexpr std::size_t kGroundUnits = 4;
    return 3 * (kRunsForFlow + 1) + kRunsForCylinder / 2 + kRunsForHybrid +
           (drawsOnGround(scenario) ? kGroundUnits + kRunsForBorehole : heatPumpCatalogue().size() - kGroundUnits);
}

class Sizer {
public:
    Sizer(const Scenario& scenario, const ShowProgress& show, const Execution& execution)
        : m_runs(execution, show, expectedRuns(scenario)), m_scenario(yearToCompare(scenario, m_sizing.notes)) {}

    Sizing sizeForTheHouse() {
        const BuildingParams& building = m_scenario.building;
        m_sizing.design_outdoor_c = m_runs.inputsOf(m_scenario).design_outdoor_c;
        if (building.model == BuildingModel::Steady || building.model == BuildingModel::Dynamic)
            m_sizing.design_heat_load_w = heatLoad_w(building, m_sizing.design_outdoor_c);
        if (building.model == BuildingModel::Dynamic)
            sizeEmitters();
        else if (building.model != BuildingModel::None)
            m_sizing.notes.emplace_back("The lowest flow temperature needs a dynamic building, which has emitters.");
        m_sizing.ranked_flow_c = building.design_flow_c;
        return m_sizing;
    }

    Sizing size() {
        sizeForTheHouse();
        const BuildingParams& building = m_scenario.building;
        m_sizing.units = rankUnits(m_scenario, Candidates::All, m_runs);
        const bool has_unit = !m_sizing.units.empty() && m_sizing.units.front().fit == UnitFit::Suits;
        if (!has_unit && (m_sizing.present || building.model != BuildingModel::Dynamic))
            m_sizing.notes.push_back(whyNoUnitSuits(m_scenario, m_runs.inputsOf(m_scenario)));
        const bool is_own_fine = std::ranges::any_of(m_sizing.units, [&](const RankedUnit& unit) {
            return unit.fit <= UnitFit::TooLarge && withUnit(m_scenario, unit.key) == m_scenario;
        });
        m_sizing.cylinder_l = findCylinder_l(
            has_unit && !is_own_fine ? withUnit(m_scenario, m_sizing.units.front().key) : m_scenario, m_runs);
        if (m_sizing.design_heat_load_w && !m_scenario.boiler.isKept() && burnsFuelToday(m_scenario))
            m_sizing.hybrid = findHybrid(m_scenario, m_sizing.units, m_runs);
        if (drawsOnGround(m_scenario))
            sizeBorehole();
        return m_sizing;
    }

private:
    struct Tried {
        FlowSearch search;
        EmitterChoice choice;
    };

    [[nodiscard]] bool hasRadiators() const { return m_scenario.building.emitter == Emitter::Radiators; }

    Tried tryEmitters(const Scenario& fixed, double size) {
        constexpr int kMostExtra_k = 3; // a real unit loses time to the hot water, and cycles
        Tried tried{findLowestFlow(withEmitters(fixed, {size, fixed.building.design_flow_c}), m_sizing.design_outdoor_c,
                                   m_runs)};
        tried.choice = {size, tried.search.flow_c};
        for (int extra_k = 0; extra_k <= kMostExtra_k && tried.search.finding == FlowSearch::Finding::Found;
             ++extra_k) {
            const double flow_c = tried.search.flow_c + extra_k;
            const Summary year = m_runs.run(withEmitters(fixed, {size, flow_c}));
            if (unmetShare(year) - unmetShareByControls(year) <= kWarmUnmetShare) {
                tried.choice = {size, flow_c, year};
                break;
            }
        }
        return tried;
    }

    void sizeEmitters() {
        const Scenario fixed = withFixedEmitters(m_scenario, m_sizing.design_outdoor_c);
        const double now = emitterSize(fixed.building);
        const double usable = std::max(now, sizeFor(fixed, 65, m_sizing.design_outdoor_c) / 1.5);
        std::vector<double> sizes{now};
        if (hasRadiators())
            sizes.insert(sizes.end(), {std::ceil(1.5 * usable), std::ceil(2.25 * usable)});
        else if (now < 0.85 * fixed.building.living_area_m2)
            sizes.push_back(std::floor(0.9 * fixed.building.living_area_m2));
        std::vector<Tried> tried(sizes.size());
        std::vector<std::function<void()>> searches;
        for (std::size_t i = 0; i < sizes.size(); ++i)
            searches.emplace_back([&, i] { tried[i] = tryEmitters(fixed, sizes[i]); });
        m_runs.doAll(searches);

        const auto willDo = [](const Tried& one) {
            return one.search.finding == FlowSearch::Finding::Found && one.choice.flow_c <= warmestUnitFlow_c();
        };
        for (const Tried& one : std::span(tried).subspan(1))
            if (willDo(one))
                m_sizing.larger.push_back(one.choice);
        if (!willDo(tried.front())) {
            m_sizing.notes.push_back(whyNoFlow(fixed, tried.front().search));
            return;
        }
        const EmitterChoice& present = m_sizing.present.emplace(tried.front().choice);
        if (present.flow_c <= m_scenario.building.design_flow_c)
            return;
        m_sizing.notes.push_back(
            fmt::format("The scenario's {:g} °C flow leaves the house cold, so the units are ranked at {:g} °C.",
                        m_scenario.building.design_flow_c, present.flow_c));
        m_scenario = withEmitters(m_scenario, present);
    }

    void sizeBorehole() {
        m_sizing.brine_limit_c = brineLimit_c(m_scenario);
        m_sizing.borehole = findBorehole(m_scenario, m_runs);
        if (!m_sizing.borehole)
            m_sizing.notes.push_back(fmt::format(
                "Not even {} boreholes of {:g} m keep the brine above {:g} °C for {} years. Lower the limit, or space "
                "them further apart.",
                kMostBoreholes, std::max(kDeepestSized_m, boreholeOf(m_scenario).length_m), m_sizing.brine_limit_c,
                kBoreholeYears));
        else if (boreholeOf(m_scenario).conductivity_w_mk == BoreholeParams().conductivity_w_mk)
            m_sizing.notes.push_back(
                fmt::format("The borehole's length is for ground of {:g} W/mK, which is only a usual value. Enter the "
                            "site's before drilling.",
                            BoreholeParams().conductivity_w_mk));
    }

    [[nodiscard]] std::string whyNoFlow(const Scenario& fixed, const FlowSearch& search) const {
        if (search.finding == FlowSearch::Finding::ColdAnyway)
            return "The house is cold at any flow temperature, so the emitters are not the cause. The advice on its "
                   "run names it.";
        if (!hasRadiators())
            return fmt::format("The heated floor is too small: even at {:g} °C flow it leaves the house cold. "
                               "Insulate, or use radiators.",
                               search.flow_c);
        return fmt::format(
            "The radiators are too small for any heat pump. Their {:g} kW at ΔT50 would need {}{:g} °C flow, and no "
            "unit keeps more than {:g} °C. It takes about {:.0f} kW of radiators for 55 °C, or less heat loss.",
            emitterSize(fixed.building), search.finding == FlowSearch::Finding::Found ? "" : "over ", search.flow_c,
            warmestUnitFlow_c(), std::ceil(sizeFor(fixed, 55, m_sizing.design_outdoor_c)));
    }

    Sizing m_sizing;
    YearRuns m_runs;
    Scenario m_scenario;
};

} // namespace

Sizing sizeHome(const Scenario& scenario, const ShowProgress& show, const Execution& execution) {
    return Sizer(scenario, show, execution).size();
}

Scenario withEmitters(Scenario scenario, const EmitterChoice& choice) {
    BuildingParams& building = scenario.building;
    (building.emitter == Emitter::Radiators ? building.emitter_dt50_kw : building.underfloor_m2) = choice.size;
    building.design_flow_c = choice.flow_c;
    return scenario;
}

Sizing sizeEmittersOf(const Scenario& scenario) {
    return Sizer(scenario, {}, {}).sizeForTheHouse();
}

} // namespace thermocline
