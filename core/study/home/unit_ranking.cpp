#include "core/study/home/unit_ranking.h"

#include "core/devices/borehole.h"
#include "core/economics/cash_flow.h"
#include "core/model/building/heating_circuit.h"
#include "core/model/heat_pump/certificate/catalogue.h"
#include "core/model/heat_pump/steady_point.h"

#include <fmt/format.h>

#include <algorithm>

namespace thermocline {
namespace {

constexpr double kMostBackupShare = 0.03;
/// The model charges nothing for a start, so its year cannot show what a far larger unit loses and wears.
constexpr double kMostCover = 1.8;
constexpr double kLeastHybridCover = 0.3;

/// Where winters are colder than EN 14825's average climate, the coldest hours are left to the backup heater.
double sizingOutdoor_c(const Inputs& inputs) {
    return std::max(inputs.design_outdoor_c, kUsualDesignOutdoor_c);
}

/// 0 for a building with no envelope.
double sizingLoad_w(const Scenario& scenario, const Inputs& inputs) {
    const BuildingModel model = scenario.building.model;
    return model == BuildingModel::Steady || model == BuildingModel::Dynamic
               ? heatLoad_w(scenario.building, sizingOutdoor_c(inputs))
               : 0;
}

double output_w(const Scenario& scenario, const Inputs& inputs, double outdoor_c, double flow_c) {
    HeatPump unit(scenario.heat_pump);
    unit.setConditions({outdoor_c, inputs.weather.mean_outdoor_c, -1});
    const double source_c = hasBorehole(scenario) ? boreholeOf(scenario).limit_c : unit.source_c();
    const std::optional<SteadyPoint> point = steadyPoint(unit, source_c, flow_c);
    return point ? point->heat_w : 0;
}

std::vector<RankedUnit> listUnits(const Scenario& scenario, const Inputs& inputs) {
    const double load_w = sizingLoad_w(scenario, inputs);
    const double outdoor_c = sizingOutdoor_c(inputs);
    const double flow_c = HeatingCircuit(scenario.building, inputs.design_outdoor_c).at(outdoor_c).flow_c;
    const bool is_from_air = HeatPump(scenario.heat_pump).sourceKind() == HeatSourceKind::Air;
    std::vector<RankedUnit> units;
    for (const CatalogueUnit& listed : heatPumpCatalogue()) {
        if (listed.isGeneric() || (listed.certificate.medium == SourceMedium::Air) != is_from_air)
            continue;
        const double heat_w = output_w(withUnit(scenario, listed.key), inputs, outdoor_c, flow_c);
        units.push_back({listed.key, listed.certificate.name, UnitFit::Suits, heat_w,
                         load_w > 0 ? std::optional(heat_w / load_w) : std::nullopt});
    }
    return units;
}

double yearlyCostWithUnit(const Scenario& with_unit, const Summary& year) {
    return year[Figure::Cost].value_or(kMissing) / wholeYearsOf(with_unit.simulation.duration_h).value_or(1) +
           yearlyCostOf(purchaseOf(heatPumpItem(), with_unit), economicsOf(with_unit).discount_rate);
}

double backupShare(const Summary& year) {
    const double backup_kwh = amountOf(year, Figure::BackupHeat);
    return backup_kwh > 0 ? backup_kwh / (backup_kwh + amountOf(year, Figure::HeatPumpHeat)) : 0;
}

/// What a setback or the heating limit leaves unmet is no fault of a unit's.
double allowedUnmetShare(std::span<const RankedUnit> units) {
    double least_share = 1;
    for (const RankedUnit& unit : units)
        if (unit.year[Figure::Cost])
            least_share = std::min(least_share, unmetShareByControls(unit.year));
    return least_share + kWarmUnmetShare;
}

UnitFit fitOf(const RankedUnit& unit, const Scenario& with_unit, double allowed_unmet_share) {
    if (!unit.year[Figure::Cost])
        return UnitFit::CannotRun;
    if (unmetShare(unit.year) <= allowed_unmet_share && backupShare(unit.year) <= kMostBackupShare &&
        (unit.cover.value_or(1) >= 1 || with_unit.boiler.isKept()))
        return UnitFit::Suits;
    const double wanted_c =
        std::max(with_unit.building.design_flow_c + with_unit.control.heating_off_k, with_unit.control.off_c + 3);
    return HeatPump(with_unit.heat_pump).highestFlow_c() <= wanted_c ? UnitFit::TooCool : UnitFit::TooSmall;
}

/// Where even the smallest that will do is large for the house, those of about its size are not too large.
void markTooLarge(std::vector<RankedUnit>& units, double load_w) {
    constexpr double kAboutTheSame = 1.25;
    double smallest_w = kNever_s;
    for (const RankedUnit& unit : units)
        if (unit.fit == UnitFit::Suits)
            smallest_w = std::min(smallest_w, unit.output_w);
    for (RankedUnit& unit : units)
        if (unit.fit == UnitFit::Suits && unit.output_w > std::max(kMostCover * load_w, kAboutTheSame * smallest_w))
            unit.fit = UnitFit::TooLarge;
}

void keepSmaller(std::vector<RankedUnit>& units) {
    std::erase_if(units, [](const RankedUnit& unit) { return unit.cover < kLeastHybridCover || unit.cover >= 1; });
}

void keepLikely(std::vector<RankedUnit>& units, double load_w, double least_cover) {
    constexpr std::size_t kFewest = 8;
    std::erase_if(units, [=](const RankedUnit& unit) { return unit.output_w < least_cover * load_w; });
    std::ranges::stable_sort(units, {}, &RankedUnit::output_w);
    while (units.size() > kFewest &&
           units.back().output_w > std::max(kMostCover * load_w, 1.5 * units.front().output_w))
        units.pop_back();
}

} // namespace

std::string_view describe(UnitFit fit) {
    constexpr std::array<std::string_view, 5> kWords{"suits", "too large", "flow too cool", "too small", "cannot run"};
    return kWords.at(static_cast<std::size_t>(fit));
}

Scenario withUnit(Scenario scenario, const std::string& key) {
    HeatPumpParams& unit = scenario.heat_pump;
    if (unit.model != HeatPumpModel::Datasheet || unit.unit != key) {
        unit.highest_flow_c.reset();
        unit.lowest_source_c.reset();
        unit.least_output_kw.reset();
        unit.standby_w.reset();
    }
    unit.model = HeatPumpModel::Datasheet;
    unit.unit = key;
    return scenario;
}

double boilerShare(const Summary& year) {
    const double boiler_kwh = amountOf(year, Figure::BoilerHeat);
    return boiler_kwh > 0
               ? boiler_kwh / (boiler_kwh + amountOf(year, Figure::HeatPumpHeat) + amountOf(year, Figure::BackupHeat))
               : 0;
}

double designOutput_w(const Scenario& scenario, const Inputs& inputs) {
    return output_w(scenario, inputs, inputs.design_outdoor_c, scenario.building.design_flow_c);
}

std::vector<RankedUnit> rankUnits(const Scenario& scenario, Candidates candidates, YearRuns& runs) {
    const Inputs inputs = runs.inputsOf(scenario);
    const double load_w = sizingLoad_w(scenario, inputs);
    std::vector<RankedUnit> units = listUnits(scenario, inputs);
    if (candidates == Candidates::Likely)
        keepLikely(units, load_w, scenario.boiler.isKept() ? kLeastHybridCover : 1);
    else if (candidates == Candidates::Smaller)
        keepSmaller(units);

    std::vector<Scenario> scenarios;
    std::ranges::transform(units, std::back_inserter(scenarios),
                           [&](const RankedUnit& unit) { return withUnit(scenario, unit.key); });
    const std::vector<RunOutcome> years = runs.runAll(scenarios);
    for (std::size_t i = 0; i < units.size(); ++i)
        units[i].year = years[i].summary.value_or(Summary());
    const double allowed_unmet_share = allowedUnmetShare(units);
    for (std::size_t i = 0; i < units.size(); ++i) {
        units[i].fit = fitOf(units[i], scenarios[i], allowed_unmet_share);
        if (units[i].fit != UnitFit::CannotRun)
            units[i].cost_with_unit = yearlyCostWithUnit(scenarios[i], units[i].year);
    }
    markTooLarge(units, load_w);
    // A unit that leaves the house cold is cheap to run, so those go by how cold.
    std::ranges::stable_sort(units, {}, [](const RankedUnit& unit) {
        return std::tuple(unit.fit, unit.fit > UnitFit::TooLarge ? std::max(kWarmUnmetShare, unmetShare(unit.year)) : 0,
                          unit.cost_with_unit);
    });
    return units;
}

std::string whyNoUnitSuits(const Scenario& scenario, const Inputs& inputs) {
    const double load_w = sizingLoad_w(scenario, inputs);
    const double flow_c = scenario.building.design_flow_c;
    double greatest_w = 0;
    for (const RankedUnit& unit : listUnits(scenario, inputs))
        greatest_w = std::max(greatest_w, unit.output_w);
    if (scenario.boiler.isKept())
        return fmt::format("No unit of the catalogue keeps this house warm at {:g} °C flow beside a boiler of {:g} kW.",
                           flow_c, scenario.boiler.power_kw);
    if (greatest_w > 0 && greatest_w < load_w)
        return fmt::format(
            "The heat load is beyond the catalogue. At {:.0f} °C outdoors the house needs {:.1f} kW, and the largest "
            "unit gives {:.1f} kW. "
            "Insulate, or plan for two units or a larger one. A generic unit of any size can stand in for them.",
            sizingOutdoor_c(inputs), load_w / 1000, greatest_w / 1000);
    return fmt::format("No unit of the catalogue keeps this house warm at {:g} °C flow with little help from the "
                       "backup heater. It takes "
                       "larger emitters, less heat loss or, where winters are very cold, heat from the ground.",
                       flow_c);
}

std::optional<double> findCylinder_l(const Scenario& scenario, YearRuns& runs) {
    constexpr std::array<double, kRunsForCylinder> kSizes_l{120, 150, 180, 210, 250, 300, 400, 500, 750, 1000};
    constexpr std::size_t kAtOnce = 2;
    const HotWaterModel draws = scenario.hot_water.model;
    if (!scenario.tank.hasSeparateHeatingStore() || draws == HotWaterModel::None || draws == HotWaterModel::Constant)
        return std::nullopt;
    const double allowed = 12 * wholeYearsOf(scenario.simulation.duration_h).value_or(1);
    for (std::size_t first = 0; first < kSizes_l.size(); first += kAtOnce) {
        std::vector<Scenario> scenarios(kAtOnce, scenario);
        for (std::size_t i = 0; i < kAtOnce; ++i) {
            scenarios[i].tank.mass_kg = kSizes_l.at(first + i);
            scenarios[i].hot_water.same_each_day = false; // it is the heavy days that a cylinder is for
        }
        const std::vector<RunOutcome> years = runs.runAll(scenarios);
        for (std::size_t i = 0; i < kAtOnce; ++i)
            if (const std::optional<Summary>& year = years[i].summary;
                year && amountOf(*year, Figure::ColdDraws) <= allowed)
                return scenarios[i].tank.mass_kg;
    }
    return std::nullopt;
}

} // namespace thermocline
