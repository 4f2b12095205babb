#include "ui/charts/sankey.h"

#include "core/devices/devices.h"
#include "core/model/heat_pump/heat_pump.h"
#include "ui/common/qt_text.h"
#include "ui/system/plant_layout.h"

#include <algorithm>

namespace thermocline::ui {
namespace {

using enum Sankey::Stage;

class SankeyBuilder {
public:
    std::size_t add(const QString& label, Sankey::Stage stage, Hue hue) {
        m_all.nodes.push_back({label, stage, hue});
        return m_all.nodes.size() - 1;
    }

    void link(std::size_t from, std::size_t to, Hue hue, double kwh) {
        constexpr double kRounding_kwh = 1e-9;
        if (kwh > kRounding_kwh)
            m_all.links.push_back({from, to, hue, kwh});
    }
    void feed(std::size_t node, const QString& label, Hue hue, double kwh) {
        link(add(label, Source, hue), node, hue, kwh);
    }
    void drain(std::size_t node, const QString& label, Hue hue, double kwh) {
        link(node, add(label, Use, hue), hue, kwh);
    }
    void exchange(std::size_t node, const QString& source, const QString& use, Hue hue, double entering_kwh) {
        drain(node, use, hue, -entering_kwh);
        feed(node, source, hue, entering_kwh);
    }

    [[nodiscard]] Sankey withoutEmptyNodes() const {
        Sankey sankey{{}, m_all.links};
        std::vector<std::size_t> places;
        for (Sankey::Node node : m_all.nodes) {
            for (const Sankey::Link& link : m_all.links)
                node.kwh += (node.stage == Source ? link.from : link.to) == places.size() ? link.kwh : 0;
            const bool is_used =
                node.kwh > 0 || std::ranges::count(m_all.links, places.size(), &Sankey::Link::from) > 0;
            places.push_back(sankey.nodes.size());
            if (is_used)
                sankey.nodes.push_back(node);
        }
        for (Sankey::Link& link : sankey.links) {
            link.from = places[link.from];
            link.to = places[link.to];
        }
        return sankey;
    }

private:
    Sankey m_all;
};

Hue hueOf(Channel channel) {
    return specOf(channel).hue;
}

/// Joins every flow between two places to the node that stands for the wiring or the water. Cooling has its own node.
void connectFlows(SankeyBuilder& build, const Summary& summary, std::size_t hub, Place from, Place to) {
    for (const FigureSpec& flow : figures()) {
        if (!flow.runs(from, to) || flow.id == Figure::CoolingElectricity)
            continue;
        const double kwh = summary[flow.id].value_or(0);
        const Hue hue = hueOf(flow.route.value().channel);
        if (to == Place::Bus || to == Place::Water)
            build.exchange(hub, qtText(flow.label), qtText(flow.route.value().back_label), hue, kwh);
        else
            build.exchange(hub, qtText(flow.route.value().back_label), qtText(flow.label), hue, -kwh);
    }
}

/// What takes electricity for the plant and gives no heat to the water.
void connectPumpsAndCooling(SankeyBuilder& build, const Summary& summary, std::size_t meter) {
    const auto kwh = [&summary](const FigureSpec& flow) { return summary[flow.id].value_or(0); };
    for (const DeviceSpec& device : devices()) {
        const FigureSpec* pumped = device.flow(Place::Bus, Place::Generator);
        if (pumped != nullptr && device.flow(Place::Generator, Place::Water) == nullptr)
            build.drain(meter, qtText(pumped->label), hueOf(pumped->route.value().channel), kwh(*pumped));
        if (const FigureSpec* removed = device.flow(Place::Room, Place::Outside)) {
            const double taken_kwh = kwh(*device.flow(Place::Bus, Place::Outside));
            const Hue hue = hueOf(removed->route.value().channel);
            const std::size_t node = build.add(qtText(device.look.name), Generator, hue);
            build.link(meter, node, hueOf(Channel::HeatPumpElectricity), taken_kwh);
            build.feed(node, "From the rooms", hue, kwh(*removed));
            build.drain(node, "Rejected heat", hue, taken_kwh + kwh(*removed));
        }
    }
}

} // namespace

Sankey Sankey::of(const Summary& summary, const Scenario& scenario) {
    const auto kwh = [&summary](const FigureSpec& flow) { return summary[flow.id].value_or(0); };
    const Hue electric = hueOf(Channel::HeatPumpElectricity);
    const Hue lost = hueOf(Channel::TankLoss);
    SankeyBuilder build;
    const auto connect = [&](std::size_t hub, Place from, Place to) { connectFlows(build, summary, hub, from, to); };

    const bool has_meter = sharesTheMeter(scenario);
    const std::size_t meter =
        build.add(has_meter ? "Electricity" : "Grid electricity", has_meter ? Meter : Source, electric);
    if (has_meter) {
        for (const Place from : {Place::Outside, Place::Store, Place::Grid})
            connect(meter, from, Place::Bus);
        for (const Place to : {Place::Grid, Place::Store, Place::Outside})
            connect(meter, Place::Bus, to);
    }

    connectPumpsAndCooling(build, summary, meter);

    const std::size_t water = build.add("Heat", Water, hueOf(Channel::HeatPumpHeat));
    const auto add_generator = [&](const QString& name, const FigureSpec& taken, const FigureSpec& given) {
        const std::size_t node = build.add(name, Generator, hueOf(given.route->channel));
        if (taken.route->from == Place::Bus)
            build.link(meter, node, electric, kwh(taken));
        else
            build.feed(node, qtText(taken.label), hueOf(taken.route->channel), kwh(taken));
        build.link(node, water, hueOf(given.route->channel), kwh(given));
        if (taken.route->from == Place::Fuel) // On the net heating value, a condensing boiler passes 100 %.
            build.exchange(node, "Condensation", "Flue loss", lost, kwh(given) - kwh(taken));
        return node;
    };
    const auto add_generators = [&](Place fed_from) {
        for (const DeviceSpec& device : devices())
            if (const FigureSpec* given = device.flow(Place::Generator, Place::Water))
                if (const FigureSpec* taken = device.flow(fed_from, Place::Generator))
                    add_generator(qtText(device.look.name), *taken, *given);
    };
    add_generators(Place::Bus);
    const FigureSpec& heat = specOf(Figure::HeatPumpHeat);
    const FigureSpec& electricity = specOf(Figure::HeatPumpElectricity);
    const std::size_t heat_pump = add_generator("Heat pump", electricity, heat);
    const double ambient_kwh = std::max(0.0, kwh(heat)) - kwh(electricity);
    build.feed(heat_pump, sourceName(HeatPump(scenario.heat_pump).sourceKind()), hueOf(Channel::Outdoor), ambient_kwh);
    add_generators(Place::Fuel);

    connect(water, Place::Outside, Place::Water);
    connect(water, Place::Water, Place::Outside);
    build.exchange(water, "Taken from store", "Left in store", Hue::Grey, -kwh(specOf(Figure::StoredChange)));
    build.drain(water, qtText(heat.route.value().back_label), lost, -kwh(heat));
    build.drain(heat_pump, "Standby", lost, -ambient_kwh);
    return build.withoutEmptyNodes();
}

TextTable Sankey::table() const {
    TextTable table{{"From", "To", "Energy (kWh)"}};
    for (const Link& link : links)
        table.append({nodes[link.from].label, nodes[link.to].label, QString::number(link.kwh, 'f', 4)});
    return table;
}

} // namespace thermocline::ui
