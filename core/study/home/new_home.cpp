#include "core/study/home/new_home.h"

#include "core/climate/climate.h"
#include "core/economics/cash_flow.h"
#include "core/model/building/heating_circuit.h"
#include "core/model/heat_pump/certificate/catalogue.h"
#include "core/model/heat_pump/store_limit.h"
#include "core/study/home/bill_match.h"
#include "core/study/home/home_devices.h"
#include "core/study/home/lowest_flow.h"
#include "core/study/home/plain_numbers.h"
#include "core/study/home/sizing.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>

namespace thermocline {
namespace {

/// Measured over surveyed heat loss: the median of the homes on HeatpumpMonitor.org.
constexpr double kUsualLossFactor = 0.76;
/// A boiler on a timer has about two thirds of the day to give the day's heat.
constexpr double kBoilerReserve = 1.5;
constexpr double kBoilerSpread_k = 10;
/// At the lowest flow temperature the rooms stay at the foot of their comfort band through a cold spell.
constexpr double kFlowReserve_k = 3;
constexpr double kNewRadiatorsFlow_c = 50;
constexpr double kHotFlow_c = 60;
constexpr double kHeatedShareOfFloor = 0.8;

class HomeMaker {
public:
    HomeMaker(const HomeDescription& home, const ShowProgress& show, const Execution& execution)
        : m_home(home),
          m_runs(execution, show, kRunsForBill + kRunsForFlow + kRunsForCylinder / 2 + heatPumpCatalogue().size() / 2),
          m_described(describedScenario(home)), m_scenario(yearToCompare(m_described, m_made.notes)),
          m_bill(home, m_scenario, m_runs), m_design_c(m_runs.inputsOf(m_scenario).design_outdoor_c) {}

    NewHome make() {
        m_made.notes.clear(); // the scenario gets its own period and controller back
        m_made.loss_factor = m_home.fuel_kwh ? m_bill.findFactor(m_design_c, m_runs) : kUsualLossFactor;
        m_scenario = m_bill.scaled(m_scenario, m_made.loss_factor);
        fitEmitters();
        fitPipework();
        fitCylinder();
        fitFlow();
        fitUnit();
        if (m_home.fuel_kwh) {
            m_made.loss_factor = m_bill.refineFactor(m_scenario, m_made.loss_factor, m_runs);
            m_scenario = m_bill.scaled(m_scenario, m_made.loss_factor);
        }
        explainHeatLoss();
        finish();
        return m_made;
    }

private:
    [[nodiscard]] double load_w() const { return heatLoad_w(m_scenario.building, m_design_c); }
    [[nodiscard]] bool hasRadiators() const { return m_scenario.building.emitter == Emitter::Radiators; }
    void choose(const char* path, double value) {
        if (!m_home.sets(path))
            parameterAt(path).set(m_scenario, value);
    }

    /// The radiators that give `heat_w` with water at that flow temperature and spread.
    [[nodiscard]] double radiatorsFor_kw(double heat_w, double flow_c, double spread_k) const {
        BuildingParams building = m_scenario.building;
        building.design_flow_c = flow_c;
        building.design_spread_k = spread_k;
        building.emitter_dt50_kw = 1;
        return std::max(1.0, std::ceil(10 * heat_w / HeatingCircuit(building, m_design_c).designOutput_w()) / 10);
    }

    void fitEmitters() {
        BuildingParams& building = m_scenario.building;
        if (!hasRadiators()) {
            choose("building.underfloor_m2", std::round(kHeatedShareOfFloor * building.living_area_m2));
            return;
        }
        choose("building.emitter_dt50_kw", m_home.radiators_dt50_kw.value_or(radiatorsFor_kw(
                                               kBoilerReserve * load_w(), m_home.boiler_flow_c, kBoilerSpread_k)));
        m_scenario = withFixedEmitters(m_scenario, m_design_c);
        const double radiators_kw = building.emitter_dt50_kw.value_or(0);
        const bool is_inferred = !m_home.radiators_dt50_kw && !m_home.sets("building.emitter_dt50_kw");
        // A home with electric heaters has none.
        choose("economics.kept_radiators_kw", is_inferred && m_home.fuel == Fuel::Electricity ? 0 : radiators_kw);
        if (is_inferred && m_home.fuel == Fuel::Electricity) {
            building.emitter_dt50_kw = radiatorsFor_kw(load_w(), kNewRadiatorsFlow_c - 5, building.design_spread_k);
            m_made.notes.emplace_back(
                "A home with electric heaters needs radiators, which are part of the investment.");
        } else if (is_inferred) {
            m_made.notes.push_back(fmt::format(
                "The radiators are a guess: {:g} kW at ΔT50, enough for a boiler at {:g} °C. The flow temperature "
                "rests on them, so count them if you can.",
                radiators_kw, m_home.boiler_flow_c));
        }
    }

    void fitPipework() {
        constexpr double kWater_kg_per_kw = 20; // as makers ask, against short cycling
        const double load_kw = load_w() / 1000;
        const TankParams& tank = m_scenario.tank;
        choose("tank.circuit_kg", std::max(tank.circuit_kg, 10 * std::round(kWater_kg_per_kw * load_kw / 10)));
        choose("tank.charge_flow_kg_s",
               std::max(tank.charge_flow_kg_s, std::ceil(100 * load_w() / (5 * kWaterHeatCapacity_j_kgk)) / 100));
        choose("tank.coil_w_k", std::max(tank.coil_w_k, 100 * std::round(2.5 * load_kw)));
        if (m_design_c >= kUsualDesignOutdoor_c || m_scenario.boiler.isKept())
            return;
        // Units are sized for no colder, so the heater is part of the plan, and must not wait for the water to cool.
        choose("backup.power_kw", std::max(m_scenario.backup.power_kw, std::ceil(load_kw)));
        choose("backup.heating_below_k", 1);
        choose("backup.delay_s", 15 * kMinute_s);
    }

    void fitCylinder() {
        if (m_home.sets("tank.mass_kg"))
            return;
        Scenario water_only = m_scenario; // with a unit of the size that it will have
        water_only.building.emitter_dt50_kw = water_only.building.underfloor_m2 = std::nullopt;
        water_only.heat_pump = genericUnit();
        m_scenario.tank.mass_kg =
            findCylinder_l(water_only, m_runs)
                .value_or(m_scenario.tank.hasSeparateHeatingStore()
                              ? std::max(m_scenario.tank.mass_kg, 60 * m_scenario.hot_water.occupants)
                              : 750);
    }

    void fitFlow() {
        if (m_home.sets("building.design_flow_c"))
            return;
        const FlowSearch search = findLowestFlow(m_scenario, m_design_c, m_runs);
        const bool is_too_small = search.finding == FlowSearch::Finding::EmittersTooSmall ||
                                  (search.finding == FlowSearch::Finding::Found && search.flow_c > warmestUnitFlow_c());
        if (is_too_small && !hasRadiators())
            throw InputError(
                fmt::format("Underfloor heating cannot keep this house warm: it loses {:.0f} W/m², more than a floor "
                            "gives at {:g} °C flow. Describe more insulation, give last year's "
                            "bill, or choose radiators.",
                            load_w() / m_scenario.building.living_area_m2, search.flow_c),
                "building.emitter");
        if (is_too_small)
            enlargeRadiators(fmt::format("would need {}{:g} °C flow, and no unit keeps more than {:g} °C",
                                         search.finding == FlowSearch::Finding::Found ? "" : "over ", search.flow_c,
                                         warmestUnitFlow_c()));
        else if (search.finding == FlowSearch::Finding::Found)
            m_scenario.building.design_flow_c =
                std::min(search.flow_c + (hasRadiators() ? kFlowReserve_k : 1), warmestUnitFlow_c());
    }

    [[nodiscard]] Scenario withLargerRadiators() const {
        const BuildingParams& building = m_scenario.building;
        const double needed_kw = radiatorsFor_kw(load_w(), kNewRadiatorsFlow_c, building.design_spread_k);
        return withEmitters(m_scenario,
                            {std::max(building.emitter_dt50_kw.value_or(0), needed_kw), kNewRadiatorsFlow_c + 1});
    }

    void enlargeRadiators(const std::string& why) {
        const double old_kw = m_scenario.building.emitter_dt50_kw.value_or(0);
        m_scenario = withLargerRadiators();
        m_made.warnings.push_back(fmt::format(
            "The radiators are too small for any heat pump: their {:g} kW at ΔT50 {}. The scenario has {:g} kW "
            "of radiators instead, and the investment includes the difference.",
            old_kw, why, m_scenario.building.emitter_dt50_kw.value_or(0)));
    }

    /// One that meets the load on the design day with a little to spare.
    [[nodiscard]] HeatPumpParams genericUnit() {
        constexpr double kSmallest_kw = 5;
        const bool is_from_air = HeatPump(m_scenario.heat_pump).sourceKind() == HeatSourceKind::Air;
        Scenario scenario = withUnit(m_scenario, is_from_air ? "generic_air" : "generic_ground");
        const double size_per_output =
            1000 * scenario.heat_pump.size_kw / designOutput_w(scenario, m_runs.inputsOf(scenario));
        scenario.heat_pump.size_kw =
            std::max(kSmallest_kw, std::ceil(1.15 * std::min(size_per_output, 2.0) * load_w() / 1000));
        return scenario.heat_pump;
    }

    /// Certificates and prices cannot tell such units apart.
    void noteEquals(std::span<const RankedUnit> units) {
        const double equal_cost = 1.03 * units.front().cost_with_unit.value_or(0);
        const auto equals = std::ranges::count_if(units.subspan(1), [&](const RankedUnit& unit) {
            return unit.fit == UnitFit::Suits && unit.cost_with_unit <= equal_cost;
        });
        if (equals > 0)
            m_made.notes.push_back(
                fmt::format("{} within 3 % of this one's cost, which is too close to call: sizing lists them all.",
                            equals == 1 ? "Another unit comes" : fmt::format("{} other units come", equals)));
    }

    void fitUnit() {
        if (m_home.sets("heat_pump.unit") || m_home.sets("heat_pump.model"))
            return;
        const auto hasSuited = [](const std::vector<RankedUnit>& units) {
            return !units.empty() && units.front().fit == UnitFit::Suits;
        };
        std::vector<RankedUnit> units = rankUnits(m_scenario, Candidates::Likely, m_runs);
        const double flow_c = m_scenario.building.design_flow_c;
        if (!hasSuited(units) && hasRadiators() && flow_c > kNewRadiatorsFlow_c + kFlowReserve_k &&
            !m_home.sets("building.design_flow_c")) {
            units = rankUnits(withLargerRadiators(), Candidates::Likely, m_runs);
            if (hasSuited(units) || flow_c > kHotFlow_c)
                enlargeRadiators(fmt::format("would need {:g} °C flow, at which no unit gives enough heat", flow_c));
        }
        if (m_scenario.building.design_flow_c > kHotFlow_c && !m_home.sets("building.design_flow_c"))
            m_made.warnings.push_back(
                fmt::format("These radiators need {:g} °C flow, which few units reach and which costs a lot to run. "
                            "Sizing shows what larger ones would save.",
                            m_scenario.building.design_flow_c));
        if (hasSuited(units)) {
            m_scenario = withUnit(m_scenario, units.front().key);
            noteEquals(units);
            return;
        }
        m_made.warnings.push_back(whyNoUnitSuits(m_scenario, m_runs.inputsOf(m_scenario)));
        m_scenario.heat_pump = genericUnit();
    }

    void explainHeatLoss() {
        const double factor = m_made.loss_factor;
        const std::string_view fuel = kFuelKeys.at(static_cast<std::size_t>(m_home.fuel));
        if (!m_home.fuel_kwh) {
            m_made.notes.insert(
                m_made.notes.begin(),
                fmt::format("With no bill, the heat loss is taken as {:.2f} times what form, age and insulation "
                            "give, as measured homes usually lose less. A bill narrows the ranges a lot.",
                            factor));
            return;
        }
        std::string note = fmt::format(
            "To match {} kWh of {} a year, the heat loss is {:.2f} times what form, age and insulation give.",
            roundText(*m_home.fuel_kwh, 6), fuel, factor);
        if (const double other_kwh = *m_home.fuel_kwh - m_bill.heatingFuel_kwh(); other_kwh > 0)
            note += fmt::format(" {} kWh of that is taken to be lights{}.", roundText(other_kwh),
                                hasCar(m_scenario) ? ", appliances and the car" : " and appliances");
        m_made.notes.insert(m_made.notes.begin(), note);
        if (factor < 0.5)
            m_made.warnings.emplace_back(
                "The bill is under half of what such a home would use. It may be better insulated than described. If "
                "instead it was kept cool, or rooms were unheated, a warm home needs a larger heat pump than this.");
        if (factor > 1.5)
            m_made.warnings.emplace_back(
                "The bill is far above what such a home would use. It may be draughtier or warmer than described. If "
                "instead "
                "the boiler is poor, or the fuel serves more than the heating, this heat pump is too large.");
    }

    void finish() {
        m_scenario.simulation = m_described.simulation;
        m_scenario.control.strategy = m_described.control.strategy;
        if (!m_home.sets("building.loss_from"))
            m_scenario.added.edit<EvidenceParams>().loss_from =
                m_home.fuel_kwh ? LossSource::Bill : LossSource::Description;
        std::vector<Setting> quotations; // which are for the sizes that are now known
        std::ranges::copy_if(m_home.settings, std::back_inserter(quotations),
                             [](const Setting& setting) { return setting.parameter->path.starts_with("economics."); });
        applySettings(m_scenario, quotations, ".");
        const ClimateSite& site = *findClimateSite(m_home.site);
        m_made.notes.push_back(fmt::format("Energy prices that you did not give are typical ones: {}, {}.",
                                           site.country, site.prices.dated));
        if (!m_home.sets("description"))
            m_scenario.description = fmt::format(
                "First made from a description: {}, {:g} m², {:g} {}. {}", nameOf(m_home), m_home.living_area_m2,
                m_home.occupants, m_home.occupants == 1 ? "person" : "people", fmt::join(m_made.notes, " "));
        m_made.scenario = m_scenario;
    }

    const HomeDescription& m_home;
    NewHome m_made;
    YearRuns m_runs;
    Scenario m_described;
    Scenario m_scenario;
    BillMatch m_bill;
    double m_design_c;
};

} // namespace

NewHome makeNewHome(const HomeDescription& home, const ShowProgress& show, const Execution& execution) {
    return HomeMaker(home, show, execution).make();
}

} // namespace thermocline
