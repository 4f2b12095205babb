#include "ui/common/figure_text.h"

#include "core/devices/devices.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"

#include <cmath>

namespace thermocline::ui {
namespace {

/// Null for a figure of the fixed parts.
const DeviceSpec* deviceWithFigure(Figure figure) {
    for (const DeviceSpec& device : devices())
        if (std::ranges::count(device.figures, figure, &FigureSpec::id) > 0)
            return &device;
    return nullptr;
}

} // namespace

std::string unitNameOf(Quantity quantity, const Scenario& scenario) {
    return unitOf(quantity, scenario, shownUnits());
}

ShownUnit unitFor(Quantity quantity, const Scenario& scenario) {
    ShownUnit unit = unitFor(quantity);
    unit.name = unitNameOf(quantity, scenario);
    return unit;
}

QString figureText(Figure figure, std::optional<double> value) {
    return qtText(formatFigure(figure, value, shownUnits()));
}

QString changeText(Figure figure, std::optional<double> change) {
    return qtText(formatChange(figure, change, shownUnits()));
}

std::optional<double> shownValue(Figure figure, std::optional<double> value) {
    return value ? std::optional(figureUnitOf(specOf(figure).quantity, shownUnits()).shown(*value)) : std::nullopt;
}

QString glanceText(Figure figure, std::optional<double> value) {
    const std::optional<double> shown = shownValue(figure, value);
    if (!shown)
        return "–";
    if (std::abs(*shown) >= 100 && specOf(figure).quantity != Quantity::Share)
        return withDigitGroups(QString::number(*shown, 'f', 0));
    const QString text = figureText(figure, value);
    return text.toDouble() == 0 ? "0" : text;
}

QString figureHeading(Figure figure, const Scenario& scenario) {
    return labelWithUnit(specOf(figure).label, unitNameOf(specOf(figure).quantity, scenario));
}

QString groupLabelOf(const FigureSpec& figure) {
    static const std::map<FigureGroup, const char*> kLabels{{FigureGroup::Heat, "Heat"},
                                                            {FigureGroup::Electricity, "Electricity"},
                                                            {FigureGroup::Fuel, "Fuel"},
                                                            {FigureGroup::Cooling, "Cooling"},
                                                            {FigureGroup::Ground, "Ground"},
                                                            {FigureGroup::Performance, "Performance"},
                                                            {FigureGroup::Bills, "Cost and emissions"},
                                                            {FigureGroup::Shortfalls, "Shortfalls"},
                                                            {FigureGroup::Design, "Design day"}};
    if (kLabels.contains(figure.group))
        return kLabels.at(figure.group);
    const FigureSpec& first = *std::ranges::find(figures(), figure.group, &FigureSpec::group);
    const DeviceSpec* device = deviceWithFigure(first.id);
    return qtText(device != nullptr ? device->look.name : first.label);
}

bool isWorthARow(const FigureSpec& figure, const Scenario& scenario, const Summary& summary) {
    const std::optional<double> value = summary[figure.id];
    if (!value || qtText(formatFigure(figure.id, value, Units::Si)).toDouble() != 0)
        return value.has_value();
    if (const DeviceSpec* device = deviceWithFigure(figure.id))
        return device->is_present(scenario);
    if (figure.quantity == Quantity::Temperature_c || figure.id == Figure::HeatingElectricity ||
        figure.id == Figure::Cost)
        return true;
    const Figure shortfall = figure.id == Figure::ColdDraws ? Figure::UnmetHotWater : figure.id;
    const std::optional<Route>& route = specOf(shortfall).route;
    if (!route || route->from != Place::Nowhere)
        return false;
    const auto is_recorded = specOf(route->channel).is_recorded;
    return is_recorded == nullptr || is_recorded(scenario);
}

} // namespace thermocline::ui
