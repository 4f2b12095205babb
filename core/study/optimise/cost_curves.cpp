#include "core/study/optimise/cost_curves.h"

#include "core/base/cylinder.h"
#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/near_words.h"
#include "core/base/text.h"
#include "core/parameters/costs.h"
#include "core/study/variation.h"
#include "core/text/json_text.h"
#include "core/text/read_text.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>

namespace thermocline {
namespace {

/// A layer of thickness λ / U, at a price by volume.
std::vector<CostPoint> insulationLayer(double price_per_m3) {
    constexpr double kConductivity_w_mk = 0.035;
    std::vector<CostPoint> points;
    for (const double u_w_m2k : {0.05, 0.07, 0.1, 0.125, 0.15, 0.2, 0.25, 0.35, 0.5, 0.7, 1.0, 1.5, 2.5, 5.0, 20.0})
        points.push_back({u_w_m2k, std::round(100 * price_per_m3 * kConductivity_w_mk / u_w_m2k) / 100});
    return points;
}

std::optional<double> quantityInUse(const std::string& path, const Scenario& scenario) {
    if (path == kTankSurface)
        return Cylinder::holding(scenario.tank.mass_kg, scenario.tank.height_to_radius).area_m2();
    const auto item = std::ranges::find(costItems(), path, &CostItem::size_path);
    if (item != costItems().end() && isCosted(scenario)) {
        const double size = sizeOf(*item, scenario);
        return size > 0 ? std::optional(size) : std::nullopt;
    }
    const Parameter& parameter = parameterAt(path);
    const Value value = parameter.get(scenario);
    const double* number = std::get_if<double>(&value);
    return number != nullptr && applies(parameter, scenario) ? std::optional(*number) : std::nullopt;
}

void requireKeys(const Json& object, const std::vector<std::string_view>& keys, const std::string& owner) {
    if (!object.is_object())
        throw InputError(fmt::format("{}{} is not allowed; give an object with the keys {}", owner,
                                     describeJson(object), fmt::join(keys, ", ")));
    for (const auto& item : object.items())
        if (std::ranges::count(keys, item.key()) == 0)
            throw InputError(
                fmt::format("{}unknown key {}; {}", owner, inQuotes(item.key()), nearOrAllChoices(item.key(), keys)));
}

/// With no "per", a curve keeps that of the one it replaces.
CostCurve changedCurve(CostCurve curve, const Json& json) {
    const std::string owner = parameterAt(curve.path).path + ": ";
    requireKeys(json, {"per", "points"}, owner);
    if (json.contains("per")) {
        const Json& per = json["per"];
        if (!per.is_string() && !per.is_null())
            throw InputError(owner + describeJson(per) + " is not allowed for \"per\"; give a path, or null");
        curve.per = per.is_null() ? "" : per.get<std::string>();
    }
    if (json.contains("points")) {
        curve.points.clear();
        for (const Json& pair : json["points"]) {
            if (!pair.is_array() || pair.size() != 2 || !pair[0].is_number() || !pair[1].is_number())
                throw InputError(fmt::format("{}point {} is not allowed; give two numbers as [value, cost]", owner,
                                             curve.points.size() + 1));
            curve.points.push_back({pair[0].get<double>(), pair[1].get<double>()});
        }
    }
    std::ranges::sort(curve.points, {}, &CostPoint::value);
    requireValid(curve);
    return curve;
}

void changeCurves(std::vector<CostCurve>& curves, const Json& document, const std::string& key) {
    if (!document.contains(key))
        return;
    if (!document[key].is_object())
        throw InputError(fmt::format("{}: {} is not allowed; give an object with a curve for each parameter's path",
                                     key, describeJson(document[key])));
    for (const auto& item : document[key].items()) {
        auto curve = std::ranges::find(curves, parameterAt(item.key()).path, &CostCurve::path);
        if (curve == curves.end())
            curve = curves.insert(curve, {item.key()});
        if (item.value().is_null())
            curves.erase(curve);
        else
            *curve = changedCurve(*curve, item.value());
    }
}

Json curveListJson(const std::vector<CostCurve>& curves) {
    Json json = Json::object();
    for (const CostCurve& curve : curves) {
        Json& entry = json[curve.path];
        entry["per"] = curve.per.empty() ? Json() : Json(curve.per);
        for (const auto& [value, cost] : curve.points)
            entry["points"].push_back(Json::array({numberJson(value), numberJson(cost)}));
    }
    return json;
}

} // namespace

CostCurves defaultCostCurves() {
    CostCurves curves{.insulation = {{"building.wall_u_w_m2k", "building.wall_area_m2", insulationLayer(300)},
                                     {"building.roof_u_w_m2k", "building.roof_area_m2", insulationLayer(200)},
                                     {"building.floor_u_w_m2k", "building.floor_area_m2", insulationLayer(300)},
                                     {"building.window_u_w_m2k",
                                      "building.window_area_m2",
                                      {{0.6, 750}, {0.8, 600}, {1.3, 450}, {2.8, 300}, {5.8, 200}}},
                                     {"tank.u_w_m2k", std::string(kTankSurface), insulationLayer(1000)}}};
    for (const CostItem& item : costItems())
        if (!item.size_path.empty())
            curves.equipment.push_back({std::string(item.size_path), "", item.points});
    return curves;
}

CostCurves withPricesOf(const Scenario& scenario, CostCurves curves) {
    if (!isCosted(scenario))
        return curves;
    const CostCurves defaults = defaultCostCurves();
    for (CostCurve& curve : curves.insulation)
        if (std::ranges::count(defaults.insulation, curve) > 0)
            for (CostPoint& point : curve.points)
                point.cost *= priceLevelOf(scenario);
    for (CostCurve& curve : curves.equipment)
        if (std::ranges::count(defaults.equipment, curve) > 0)
            curve.points = pricesOf(*std::ranges::find(costItems(), curve.path, &CostItem::size_path), scenario);
    return curves;
}

double costOf(std::span<const CostCurve> curves, const Scenario& scenario) {
    double cost = 0;
    for (const CostCurve& curve : curves)
        if (const std::optional<double> value = quantityInUse(curve.path, scenario))
            cost +=
                costAt(curve.points, *value) * (curve.per.empty() ? 1 : quantityInUse(curve.per, scenario).value_or(0));
    return cost;
}

void requireValid(const CostCurve& curve) {
    const auto requireNumber = [](const std::string& path) {
        if (!isNumeric(parameterAt(path)))
            throw InputError(path + ": a cost curve is not allowed; name a parameter that is a number");
    };
    requireNumber(curve.path);
    if (!curve.per.empty() && curve.per != kTankSurface)
        requireNumber(curve.per);
    if (curve.points.size() < 2)
        throw InputError(curve.path + ": give at least two points, as [[value, cost], [value, cost]]");
    constexpr double kLargest = 1e15;
    for (std::size_t i = 0; i < curve.points.size(); ++i) {
        const auto& [value, cost] = curve.points[i];
        if (!Range{0, kLargest}.contains(cost) || !Range{-kLargest, kLargest}.contains(value) ||
            (i > 0 && value <= curve.points[i - 1].value))
            throw InputError(
                fmt::format("{}: the point [{}, {}] is not allowed; give each value once, with a cost from 0 to {:g}",
                            curve.path, value, cost, kLargest));
    }
}

Json costCurvesJson(const CostCurves& curves) {
    return {{"insulation", curveListJson(curves.insulation)}, {"equipment", curveListJson(curves.equipment)}};
}

CostCurves readCostCurves(const std::filesystem::path& path) {
    const std::string name = printable(textFromPath(path));
    const Json document = parseJson(readTextFile(path, kMaxScenarioBytes), name);
    CostCurves curves = defaultCostCurves();
    try {
        requireKeys(document, {"insulation", "equipment"}, "");
        changeCurves(curves.insulation, document, "insulation");
        changeCurves(curves.equipment, document, "equipment");
    } catch (const InputError& error) {
        throw InputError(name + ": " + error.what());
    }
    return curves;
}

} // namespace thermocline
