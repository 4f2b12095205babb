#include "ui/plots/panel_choice.h"

#include "ui/common/figure_text.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"
#include "ui/plots/curve_source.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace thermocline::ui {
namespace {

/// A room that is held at its set point, a state of charge that only repeats the tank's one temperature, or the daily
/// means of a price that is the same each week.
bool tellsNothingNew(Panel panel, const Scenario& scenario) {
    if (panel == Panel::Price)
        return scenario.tariff.model != TariffModel::File &&
               scenario.simulation.duration_h * kHour_s > kLeastSpanForDailyMeans_s;
    if (panel == Panel::Room)
        return scenario.building.model != BuildingModel::Dynamic;
    return panel == Panel::Charge && scenario.tank.model == TankModel::Mixed && scenario.battery.capacity_kwh <= 0;
}

/// Lower comes first: those that tell a run's story, the other everyday ones, the rare ones, and those that repeat.
std::pair<int, std::ptrdiff_t> precedenceOf(const PanelSpec& panel, const Scenario& scenario) {
    constexpr std::array kStory{Panel::Tank,   Panel::Heat,  Panel::Electricity, Panel::Room,
                                Panel::Source, Panel::Price, Panel::Grid};
    const int kind = tellsNothingNew(panel.id, scenario) ? 2 : panel.is_everyday ? 0 : 1;
    return {kind, std::ranges::find(kStory, panel.id) - kStory.begin()};
}

} // namespace

std::vector<PanelSpec> panelsOf(const Series& series) {
    std::vector<PanelSpec> found;
    for (const PanelSpec& panel : panels()) {
        const auto is_in_panel = [&](const Column& column) { return specOf(column.channel).panel == panel.id; };
        if (std::ranges::any_of(series.columns, is_in_panel))
            found.push_back(panel);
    }
    return found;
}

std::vector<PanelSpec> panelsToShow(const Result& result, const PanelChoices& choices, int room) {
    std::vector<PanelSpec> shown = panelsOf(result.series);
    std::vector<PanelSpec> first = shown;
    std::ranges::stable_sort(first, {}, [&](const PanelSpec& panel) { return precedenceOf(panel, result.scenario); });
    first.erase(first.begin() + std::clamp<std::ptrdiff_t>(room, 0, std::ssize(first)), first.end());
    std::erase_if(shown, [&](const PanelSpec& panel) {
        const auto choice = choices.find(panel.id);
        return choice != choices.end() ? !choice->second : std::ranges::count(first, panel.id, &PanelSpec::id) == 0;
    });
    return shown;
}

ShownUnit shownUnitOf(Panel panel, const Scenario& scenario, double span_s) {
    const Quantity quantity = std::ranges::find(panels(), panel, &PanelSpec::id)->quantity;
    if (panel == Panel::Charge)
        return {"%", 100};
    if (quantity == Quantity::Flow_l_min && span_s >= kHour_s) {
        const ShownUnit volume = unitFor(Quantity::Volume_l);
        return {volume.name + (span_s >= kDay_s ? "/day" : "/h"),
                volume.scale * (span_s >= kDay_s ? kDay_s : kHour_s) / kMinute_s};
    }
    if (quantity == Quantity::Power_w || quantity == Quantity::Heat_w)
        return plottedPowerUnit(quantity);
    return unitFor(quantity, scenario);
}

QString shownLabelOf(const Column& column, double span_s) {
    static const std::map<Channel, const char*> kDailyLabels{{Channel::Cop, "Heat over electricity, with standby"},
                                                             {Channel::HotWaterFlow, "Each day's total"},
                                                             {Channel::Price, "Mean over time, not weighted by use"}};
    return span_s >= kDay_s && kDailyLabels.contains(column.channel) ? kDailyLabels.at(column.channel)
                                                                     : qtText(column.label());
}

QString reasonTextOf(const Decision& decision, const Result& result) {
    return (result.outcome.controller.empty() ? shownSentence(decision.reason) : qtText(decision.reason))
        .left(300)
        .simplified();
}

QString readOutText(double value) {
    const double size = std::abs(value);
    const int decimals = size >= 100 || size < 5e-4 ? 0 : size >= 10 ? 1 : size >= 1 ? 2 : 3;
    return withDigitGroups(QString::number(size < 5e-4 ? 0 : value, 'f', decimals));
}

} // namespace thermocline::ui
