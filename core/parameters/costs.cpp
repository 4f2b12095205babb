#include "core/parameters/costs.h"

#include "core/climate/climate.h"
#include "core/devices/devices.h"
#include "core/model/heat_pump/steady_point.h"
#include "core/parameters/parameter.h"

#include <cmath>

namespace thermocline {
namespace {

/// As heat_pump.size_kw is defined, for any model.
double ratedOutput_kw(const Scenario& scenario) {
    const HeatPumpParams& params = scenario.heat_pump;
    if (params.model == HeatPumpModel::FixedCondenser || applies(parameterAt("heat_pump.size_kw"), scenario) ||
        !heatPumpProblems(params).empty())
        return params.size_kw;
    const HeatPump unit(params);
    const SourceMedium medium = unit.sourceKind() == HeatSourceKind::Air ? SourceMedium::Air : SourceMedium::Brine;
    const std::optional<SteadyPoint> point = steadyPoint(unit, ratedSource_c(medium), kRatedFlow_c);
    return point ? std::round(point->heat_w / 100) / 10 : params.size_kw;
}

double addedRadiators_kw(const Scenario& scenario) {
    const std::optional<double> kept_kw = economicsOf(scenario).kept_radiators_kw;
    if (!kept_kw || !applies(parameterAt("building.emitter_dt50_kw"), scenario))
        return 0;
    return std::max(0.0, scenario.building.emitter_dt50_kw.value_or(0) - *kept_kw);
}

std::vector<CostItem> allCostItems() {
    std::vector<CostItem> items{
        {"heat_pump", "Heat pump", "heat_pump.size_kw", {{4, 7000}, {16, 14'000}}, 20, 0.015, ratedOutput_kw},
        {"works", "Pipework and wiring", "", {{0, 0}, {1, 4000}}, 20},
        {"exchanger", "Exchanger", "heat_pump.exchanger_area_m2", {{0, 0}, {1, 300}}},
        {"tank", "Tank", "tank.mass_kg", {{100, 700}, {300, 1200}, {1000, 2400}}},
        {"buffer", "Buffer", "tank.buffer_kg", {{100, 400}, {1000, 1300}}},
        {"radiators", "Larger radiators", "building.emitter_dt50_kw", {{0, 0}, {1, 250}}, 30, 0, addedRadiators_kw}};
    for (const DeviceSpec& device : devices())
        std::ranges::copy(device.costs, std::back_inserter(items));
    return items;
}

} // namespace

std::span<const CostItem> costItems() {
    static const std::vector<CostItem> items = allCostItems();
    return items;
}

const CostItem& heatPumpItem() {
    return costItems().front();
}

const CostItem& boilerItem() {
    const auto spared = [](const Scenario& scenario) { return scenario.boiler.isKept() ? 0.0 : 1.0; };
    static const CostItem item{"boiler", "New boiler", "", {{0, 0}, {1, 3500}}, 15, 0.035, spared};
    return item;
}

double costAt(std::span<const CostPoint> points, double value) {
    const auto upper = std::ranges::upper_bound(points.begin() + 1, points.end() - 1, value, {}, &CostPoint::value);
    const CostPoint& lower = *(upper - 1);
    return std::max(0.0, std::lerp(lower.cost, upper->cost, (value - lower.value) / (upper->value - lower.value)));
}

double priceLevelOf(const Scenario& scenario) {
    if (const std::optional<double> given = economicsOf(scenario).price_level)
        return *given;
    for (const ClimateSite& site : climateSites())
        if (site.prices.currency == scenario.tariff.currency)
            return site.prices.per_euro;
    return 1;
}

double sizeOf(const CostItem& item, const Scenario& scenario) {
    if (item.size != nullptr)
        return item.size(scenario);
    if (item.size_path.empty())
        return 1;
    const Parameter& parameter = parameterAt(item.size_path);
    return applies(parameter, scenario) ? std::get<double>(parameter.get(scenario)) : 0;
}

std::vector<CostPoint> pricesOf(const CostItem& item, const Scenario& scenario) {
    constexpr double kAnyAtAll = 1e-9;
    const ItemTerms terms = termsOf(item, scenario);
    const double usual = terms.for_size ? costAt(item.points, *terms.for_size) : 0;
    if (terms.price && usual == 0)
        return {{0, 0}, {kAnyAtAll, *terms.price}, {1, *terms.price}};
    const double factor = terms.price ? *terms.price / usual : priceLevelOf(scenario);
    std::vector<CostPoint> points = item.points;
    for (CostPoint& point : points)
        point.cost *= factor;
    return points;
}

double priceOf(const CostItem& item, const Scenario& scenario) {
    const double size = sizeOf(item, scenario);
    return size > 0 ? costAt(pricesOf(item, scenario), size) : 0;
}

ItemTerms termsOf(const CostItem& item, const Scenario& scenario) {
    const auto& items = economicsOf(scenario).items;
    const auto found = items.find(item.key);
    return found == items.end() ? ItemTerms() : found->second;
}

void setTerms(const CostItem& item, Scenario& scenario, const ItemTerms& terms) {
    auto& items = scenario.added.edit<EconomicsParams>().items;
    if (terms == ItemTerms())
        items.erase(std::string(item.key));
    else
        items[std::string(item.key)] = terms;
}

} // namespace thermocline
