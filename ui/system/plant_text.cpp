#include "ui/system/plant_text.h"

#include "core/model/heat_pump/certificate/catalogue.h"
#include "core/parameters/value_text.h"
#include "core/results/span_sums.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"
#include "ui/plots/panel_choice.h"

#include <cmath>
#include <set>

namespace thermocline::ui {
namespace {

/// Empty if there is no value.
QString numberIn(const char* pattern, std::optional<double> value, int decimals, double scale = 1) {
    return value ? QString(pattern).arg(scale * *value, 0, 'f', decimals) : QString();
}

QString readingText(std::optional<double> value_c, const char* ending = "") {
    return value_c ? shownResult(*value_c, Quantity::Temperature_c, 1) + ending : QString();
}

QString volumeText(double volume_l) {
    const ShownUnit unit = unitFor(Quantity::Volume_l);
    return withDigitGroups(qtText(unit.text(volume_l, 7))) + ' ' + qtText(unit.name);
}

QString joined(QStringList phrases) {
    phrases.removeAll(QString());
    return phrases.join(" · ");
}

QString chosenLabel(const char* path, const Scenario& scenario) {
    const Parameter& parameter = parameterAt(path);
    return applies(parameter, scenario) ? qtText(describeValue(parameter, parameter.get(scenario), shownUnits()))
                                        : QString();
}

QStringList heatPumpDetails(const Scenario& scenario, const PlantState& state) {
    const HeatPumpParams& params = scenario.heat_pump;
    const bool is_datasheet = params.model == HeatPumpModel::Datasheet;
    QString name = chosenLabel(is_datasheet ? "heat_pump.unit" : "heat_pump.model", scenario);
    if (const CatalogueUnit* listed = is_datasheet ? findCatalogueUnit(params.unit) : nullptr)
        name = qtText(listed->certificate.name);
    if (is_datasheet && params.unit == kOwnUnit && !params.own.name.empty())
        name = qtText(params.own.name).left(100).simplified();
    if (state[Figure::HeatPumpHeat] <= 0 || state[Figure::HeatPumpElectricity] <= 0)
        return {name, state.power_w.empty() ? "" : "At rest"};
    return {name, numberIn(state.is_whole_run ? "SPF %1" : "COP %1",
                           state[Figure::HeatPumpHeat] / state[Figure::HeatPumpElectricity], 2)};
}

QString sourceDetail(HeatSourceKind kind, const Scenario& scenario, const PlantState& state) {
    if (kind == HeatSourceKind::Ground)
        return "Brine loop";
    return readingText(kind == HeatSourceKind::Air ? state[Channel::Outdoor] : scenario.heat_pump.source_c);
}

QString tapsDetail(const Result& result, const PlantState& state) {
    if (state.is_whole_run)
        return volumeText(std::round(result.outcome.summary[Figure::HotWaterVolume].value_or(0)));
    const double flow_l_min = state[Channel::HotWaterFlow].value_or(0);
    const ShownUnit unit = shownUnitOf(Panel::Draws, result.scenario, rowLength_s(result.series));
    return flow_l_min > 0 ? readOutText(unit.scale * flow_l_min) + ' ' + qtText(unit.name) : "No draw";
}

/// What the imports cost over their energy. Nothing if there were none.
std::optional<double> paidPrice_per_kwh(const Result& result, double duration_s) {
    const Summary& summary = result.outcome.summary;
    const TariffParams& tariff = result.scenario.tariff;
    const double import_kwh = summary[Figure::GridImport].value_or(0);
    const double import_cost = summary[Figure::Cost].value_or(0) - summary[Figure::FuelCost].value_or(0) +
                               summary[Figure::GridExport].value_or(0) * tariff.feed_in_per_kwh -
                               tariff.standing_per_day * duration_s / kDay_s;
    return import_kwh > 1e-6 ? std::optional(import_cost / import_kwh) : std::nullopt;
}

QString gridDetail(const Result& result, const PlantState& state) {
    const Scenario& scenario = result.scenario;
    const auto text = [&scenario](std::optional<double> price, const char* ending = "") {
        return price ? readOutText(*price) + ' ' + qtText(shownUnitOf(Panel::Price, scenario).name) + ending
                     : QString();
    };
    if (scenario.tariff.model == TariffModel::Flat)
        return text(scenario.tariff.price_per_kwh);
    // A stopped run's figures reach past its last row, so the days of its standing charge are not known.
    if (state.is_whole_run && state.to_s > 0 && !result.outcome.is_partial)
        return text(paidPrice_per_kwh(result, state.to_s), " paid");
    return state.is_whole_run ? QString() : text(state[Channel::Price]);
}

} // namespace

StreamSpec streamSpecOf(Stream stream) {
    const auto hue = [](Channel channel) { return specOf(channel).hue; };
    if (const auto* figure = std::get_if<Figure>(&stream)) {
        const Route& route = specOf(*figure).route.value();
        return {specOf(*figure).label, hue(route.channel),
                route.from == Place::Fuel ? Quantity::Heat_w : specOf(route.channel).quantity};
    }
    static const std::map<Derived, StreamSpec> specs{
        {Derived::FromSource, {"Heat from the source", hue(Channel::Outdoor)}},
        {Derived::ToCylinder, {"Heat to the cylinder", hue(Channel::HeatPumpHeat)}},
        {Derived::ToHeating, {"Heat to the heating water", hue(Channel::HeatPumpHeat)}},
        {Derived::BufferLoss, {"Buffer loss", hue(Channel::TankLoss)}}};
    return specs.at(std::get<Derived>(stream));
}

QString flowText(double power_w, Quantity quantity, const PlantState& state) {
    if (state.is_whole_run)
        return readOutText(power_w * state.to_s / kKilowattHour_j) + " kWh";
    const ShownUnit unit = unitFor(quantity);
    const double power = unit.shown(power_w);
    return std::abs(power) < 999.5 ? QString::number(std::lround(power)) + ' ' + qtText(unit.name)
                                   : readOutText(power / 1000) + " k" + qtText(unit.name);
}

QStringList detailsOf(const PlacedPart& part, const Result& result, const PlantLayout& layout,
                      const PlantState& state) {
    const Scenario& scenario = result.scenario;
    const TankParams& tank = scenario.tank;
    const auto charged = [&state](Channel channel) {
        return state.is_whole_run ? QString() : numberIn("%1 % charged", state[channel], 0, 100);
    };
    switch (part.part) {
    case Part::Grid:
        return {gridDetail(result, state)};
    case Part::Source:
        if (part.device == nullptr)
            return {sourceDetail(layout.source_kind, scenario, state)};
        [[fallthrough]];
    case Part::Device: {
        const DeviceLook& look = part.device->look;
        return {joined({look.caption.empty() ? chosenLabel(look.field, scenario) : qtText(look.caption),
                        look.charge ? charged(*look.charge) : QString(),
                        look.reading ? readingText(state[*look.reading]) : QString()})};
    }
    case Part::HeatPump:
        return heatPumpDetails(scenario, state);
    case Part::Tank:
        return {joined({volumeText(tank.mass_kg), charged(Channel::StateOfCharge)})};
    case Part::HeatingStore:
        if (tank.layout == Layout::Direct)
            return {volumeText(tank.circuit_kg)};
        return {volumeText(tank.buffer_kg) + " · loss " +
                flowText(state[Derived::BufferLoss], Quantity::Heat_w, state)};
    case Part::Taps:
        return {tapsDetail(result, state)};
    case Part::Building:
        return {joined({chosenLabel("building.emitter", scenario), readingText(state[Channel::Room])}),
                readingText(state[Channel::Outdoor], " outdoors")};
    case Part::Controller:
        return {result.outcome.controller.empty() ? chosenLabel("control.strategy", scenario)
                                                  : qtText(result.outcome.controller).left(80).simplified()};
    }
    return {};
}

QString reasonAt(const Result& result, double time_s) {
    const Decision* decision = result.series.decisionAt(time_s);
    if (decision == nullptr)
        return "No decision is recorded before this time";
    const double start_local_s = result.scenario.simulation.period().start_local_s;
    const bool is_same_day = startOfDay(start_local_s + decision->time_s) == startOfDay(start_local_s + time_s);
    return "Decided " + timeText(start_local_s + decision->time_s, is_same_day ? "HH:mm" : "d MMM HH:mm") + "  ·  " +
           reasonTextOf(*decision, result);
}

TextTable plantTable(const Result& result, const PlantLayout& layout, const PlantState& state, double time_s) {
    const double local_s = result.scenario.simulation.period().start_local_s + time_s;
    TextTable table{{"Quantity", timeText(local_s, "yyyy-MM-dd HH:mm:ss")}};
    std::set<Stream> streams{Figure::HeatPumpElectricity};
    for (const Pipe& pipe : layout.pipes)
        streams.insert({pipe.stream, pipe.back.value_or(pipe.stream)});
    if (result.scenario.tank.layout == Layout::Buffer)
        streams.insert(Derived::BufferLoss);
    for (const Stream stream : streams) {
        const StreamSpec spec = streamSpecOf(stream);
        table.append({labelFor(spec.label, spec.quantity),
                      QString::number(unitFor(spec.quantity).shown(state[stream]), 'f', 1)});
    }
    for (const auto& [channel, value] : state.readings) {
        const ChannelSpec& spec = specOf(channel);
        const ShownUnit unit = shownUnitOf(spec.panel, result.scenario, rowLength_s(result.series));
        if (spec.quantity != Quantity::Power_w && spec.quantity != Quantity::Heat_w)
            table.append({labelWithUnit(spec.label, unit.name), QString::number(unit.shown(value), 'f', 4)});
    }
    for (std::size_t layer = state.layers_c.size(); layer > 0; --layer)
        table.append({labelFor("Layer " + std::to_string(layer), Quantity::Temperature_c),
                      QString::number(unitFor(Quantity::Temperature_c).shown(state.layers_c[layer - 1]), 'f', 4)});
    table.append({"Controller", reasonAt(result, time_s)});
    return table;
}

} // namespace thermocline::ui
