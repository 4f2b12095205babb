#include "ui/system/plant_layout.h"

#include "core/model/heat_pump/heat_pump.h"
#include "ui/common/qt_text.h"

#include <algorithm>

namespace thermocline::ui {
namespace {

constexpr double kElectricity_x = 66;
constexpr double kBusbar_x = 186;
constexpr double kHeatPump_x = 328;
constexpr double kHeader_x = 470;
constexpr double kStores_x = 618;
constexpr double kLoads_x = 816;
constexpr double kTop_y = 66;
constexpr double kMiddle_y = 198;
constexpr double kBottom_y = 338;
constexpr double kGeneratorRow_px = 90;
constexpr double kSourceRow_px = 104;
constexpr double kStore_px = 116;
constexpr double kHalfHeader_px = 3;
constexpr double kClearOfBusbar_px = 14;
constexpr double kOpenEnd_px = 140;
constexpr QSizeF kSymbol(56, 52);

QLineF across(double from_x, double to_x, double y) {
    return {from_x, y, to_x, y};
}

std::vector<const DeviceSpec*> devicesWith(const Scenario& scenario, Place from, Place to) {
    std::vector<const DeviceSpec*> found;
    for (const DeviceSpec& device : devices())
        if (device.is_present(scenario) && device.flow(from, to) != nullptr)
            found.push_back(&device);
    return found;
}

/// Those that stand beside the tank: sources of free heat, then what takes heat from the water.
std::vector<const DeviceSpec*> devicesAtTheWater(const Scenario& scenario) {
    std::vector found = devicesWith(scenario, Place::Outside, Place::Water);
    std::ranges::copy(devicesWith(scenario, Place::Water, Place::Outside), std::back_inserter(found));
    return found;
}

/// The room that all but the first of them need.
double roomForMore_px(const std::vector<const DeviceSpec*>& devices, double row_px) {
    return row_px * static_cast<double>(std::max<std::size_t>(devices.size(), 1) - 1);
}

} // namespace

QString sourceName(HeatSourceKind kind) {
    return kind == HeatSourceKind::Air ? "Outdoor air" : kind == HeatSourceKind::Ground ? "Ground" : "Heat source";
}

PlantLayout::PlantLayout(const Scenario& scenario) : source_kind(HeatPump(scenario.heat_pump).sourceKind()) {
    const QRectF heat_pump = place(Part::HeatPump, "Heat pump", "heat_pump.model", {kHeatPump_x, kMiddle_y}, {104, 74});
    const char* source_field = source_kind == HeatSourceKind::Air ? "weather.source" : "heat_pump.source";
    const QRectF source =
        place(Part::Source, sourceName(source_kind), source_field, {kHeatPump_x, 44}, kSymbol, Caption::Left);
    for (const DeviceSpec& device : devices())
        if (device.look.is_source && device.is_present(scenario)) {
            parts.back().name = qtText(device.look.name);
            parts.back().field = device.look.field;
            parts.back().device = &device;
        }
    pipes.push_back({{kHeatPump_x, source.bottom(), kHeatPump_x, heat_pump.top()}, Derived::FromSource});

    const std::vector generators = devicesWith(scenario, Place::Generator, Place::Water);
    const double for_generators_px = roomForMore_px(generators, kGeneratorRow_px);
    const double for_sources_px = roomForMore_px(devicesAtTheWater(scenario), kSourceRow_px);
    const bool has_two_stores = scenario.tank.hasSeparateHeatingStore();
    const double low_y = kBottom_y + (has_two_stores ? for_sources_px : 0);
    std::vector heaters = generators;
    std::erase_if(heaters,
                  [](const DeviceSpec* device) { return device->flow(Place::Bus, Place::Generator) == nullptr; });
    placeElectricity(scenario, heat_pump, heaters.empty() ? 0 : low_y + roomForMore_px(heaters, kGeneratorRow_px));

    const double tank_px = has_two_stores ? 224 + for_sources_px : 324 + std::max(for_sources_px, for_generators_px);
    const char* name = has_two_stores                             ? "Hot-water cylinder"
                       : scenario.tank.layout == Layout::Combined ? "Combined store"
                                                                  : "Tank";
    const QRectF tank =
        place(Part::Tank, name, "tank.model", {kStores_x, 44 + tank_px / 2}, {kStore_px, tank_px}, Caption::Above);
    const double heat_to_x = has_two_stores ? kHeader_x - kHalfHeader_px : tank.left();
    pipes.push_back({across(heat_pump.right(), heat_to_x, kMiddle_y), Figure::HeatPumpHeat});
    pipes.push_back({across(tank.left(), kHeader_x - 24, kTop_y + 34), Figure::TankLoss, std::nullopt, "Loss", "Gain"});
    placeGenerators(scenario, low_y, heat_to_x);
    if (has_two_stores) {
        const bool is_buffer = scenario.tank.layout == Layout::Buffer;
        const QRectF store = place(Part::HeatingStore, is_buffer ? "Buffer" : "Heating circuit",
                                   is_buffer ? "tank.buffer_kg" : "tank.circuit_kg", {kStores_x, low_y},
                                   {kStore_px, is_buffer ? 72.0 : 44.0});
        headers.emplace_back(kHeader_x, kMiddle_y, kHeader_x, low_y + for_generators_px);
        pipes.push_back({across(kHeader_x + kHalfHeader_px, tank.left(), kMiddle_y), Derived::ToCylinder});
        pipes.push_back({across(kHeader_x + kHalfHeader_px, store.left(), low_y), Derived::ToHeating});
        placeLoads(scenario, tank, low_y, kMiddle_y + 14);
    } else {
        placeLoads(scenario, tank, kMiddle_y, kBottom_y);
    }

    for (const PlacedPart& part : parts)
        bounds |= part.symbol | part.caption;
    for (const Pipe& pipe : pipes)
        bounds.setRight(std::max(bounds.right(), pipe.line.x2()));
    legend = {bounds.right() + 4, kTop_y - 26, 84, kBottom_y - kTop_y + 40};
    bounds |= legend;
    const QRectF controller(bounds.left() + 8, bounds.bottom() + 8, bounds.width() - 16, 32);
    parts.push_back({Part::Controller, "Controller", "control.strategy", controller, controller, Qt::AlignLeft});
    bounds = (bounds | controller).adjusted(-4, -6, 4, 8);
    const auto reading_order = [](const PlacedPart& part) {
        return std::tuple(part.part == Part::Controller, part.symbol.center().x(), part.symbol.top());
    };
    std::ranges::sort(parts, {}, reading_order);
}

QRectF PlantLayout::place(Part part, const QString& name, const char* field, QPointF centre, QSizeF size,
                          Caption caption) {
    const QRectF symbol(centre - QPointF(size.width(), size.height()) / 2, size);
    const double width = centre.x() == kElectricity_x ? 136 : part == Part::Tank || part == Part::HeatPump ? 200 : 156;
    const double height = part == Part::HeatPump || part == Part::Building ? 47 : 32;
    QRectF text(centre.x() - width / 2, caption == Caption::Above ? symbol.top() - height - 3 : symbol.bottom() + 4,
                width, height);
    if (caption == Caption::Left)
        text = {symbol.left() - 98, centre.y() - height / 2, 90, height};
    parts.push_back({part, name, field, symbol, text, caption == Caption::Left ? Qt::AlignRight : Qt::AlignHCenter});
    return symbol;
}

QRectF PlantLayout::place(const DeviceSpec& device, QPointF centre, QSizeF size) {
    const QRectF symbol = place(Part::Device, qtText(device.look.name), device.look.field, centre, size);
    parts.back().device = &device;
    return symbol;
}

void PlantLayout::placeElectricity(const Scenario& scenario, const QRectF& heat_pump, double lowest_y) {
    std::vector<const DeviceSpec*> column = devicesWith(scenario, Place::Outside, Place::Bus);
    column.push_back(nullptr); // the grid
    for (const Place to : {Place::Store, Place::Outside, Place::Generator})
        std::ranges::copy_if(
            devicesWith(scenario, Place::Bus, to), std::back_inserter(column),
            [](const DeviceSpec* device) { return device->flow(Place::Generator, Place::Water) == nullptr; });

    const bool has_busbar = column.size() > 1 || lowest_y > 0;
    const double to_x = has_busbar ? kBusbar_x - kHalfHeader_px : heat_pump.left();
    const auto gaps = static_cast<double>(column.size() - 1);
    const double gap = std::clamp(306 / std::max(1.0, gaps), 102.0, 140.0);
    const double first_y = kMiddle_y - std::min(153.0, gap * gaps / 2);
    double y = first_y;
    for (const DeviceSpec* device : column) {
        if (device == nullptr) {
            const QRectF grid = place(Part::Grid, "Grid", "tariff.model", {kElectricity_x, y}, kSymbol);
            pipes.push_back({across(grid.right(), to_x, y), Figure::GridImport, Figure::GridExport});
        } else {
            const double from_x = place(*device, {kElectricity_x, y}, kSymbol).right();
            const auto to_bus = [](const FigureSpec& flow) { return flow.route && flow.route->to == Place::Bus; };
            const auto from_bus = [](const FigureSpec& flow) { return flow.route && flow.route->from == Place::Bus; };
            const auto given = std::ranges::find_if(device->figures, to_bus);
            const auto taken = std::ranges::find_if(device->figures, from_bus);
            if (taken == device->figures.end())
                pipes.push_back({across(from_x, to_x, y), given->id});
            else
                pipes.push_back({across(to_x, from_x, y), taken->id,
                                 given == device->figures.end() ? std::nullopt : std::optional<Stream>(given->id)});
        }
        y += gap;
    }
    if (!has_busbar)
        return;
    headers.emplace_back(kBusbar_x, first_y, kBusbar_x, std::max(y - gap, lowest_y));
    pipes.push_back({across(kBusbar_x + kHalfHeader_px, heat_pump.left(), kMiddle_y), Figure::HeatPumpElectricity});
}

void PlantLayout::placeGenerators(const Scenario& scenario, double first_y, double to_x) {
    double y = first_y;
    for (const DeviceSpec* device : devicesWith(scenario, Place::Generator, Place::Water)) {
        const QRectF symbol = place(*device, {kHeatPump_x, y}, {72, 40});
        if (const FigureSpec* electricity = device->flow(Place::Bus, Place::Generator))
            pipes.push_back({across(kBusbar_x + kHalfHeader_px, symbol.left(), y), electricity->id});
        else if (const FigureSpec* fuel = device->flow(Place::Fuel, Place::Generator))
            pipes.push_back({across(kBusbar_x + kClearOfBusbar_px, symbol.left(), y), fuel->id, std::nullopt, "Fuel"});
        pipes.push_back({across(symbol.right(), to_x, y), device->flow(Place::Generator, Place::Water)->id});
        y += kGeneratorRow_px;
    }
}

void PlantLayout::placeLoads(const Scenario& scenario, const QRectF& tank, double building_y, double first_source_y) {
    if (scenario.hot_water.model != HotWaterModel::None) {
        const QRectF taps = place(Part::Taps, "Taps", "hot_water.model", {kLoads_x, kTop_y + 8}, kSymbol);
        pipes.push_back({across(tank.right(), taps.left(), taps.center().y()), Figure::HotWater});
    }
    if (scenario.building.model != BuildingModel::None) {
        const QRectF building =
            place(Part::Building, "Building", "building.model", {kLoads_x, building_y - 12}, {88, 72});
        pipes.push_back({across(tank.right(), building.left() + 6, building_y), Figure::SpaceHeat});
        for (const DeviceSpec* device : devicesWith(scenario, Place::Room, Place::Outside))
            pipes.push_back({across(building.right() - 6, building.right() + kOpenEnd_px, building_y),
                             device->flow(Place::Room, Place::Outside)->id, std::nullopt, qtText(device->look.name)});
    }
    double y = first_source_y;
    for (const DeviceSpec* device : devicesAtTheWater(scenario)) {
        const QRectF symbol = place(*device, {kLoads_x, y}, kSymbol);
        if (const FigureSpec* given = device->flow(Place::Outside, Place::Water))
            pipes.push_back({across(symbol.left(), tank.right(), y), given->id});
        else
            pipes.push_back({across(tank.right(), symbol.left(), y), device->flow(Place::Water, Place::Outside)->id});
        y += kSourceRow_px;
    }
}

} // namespace thermocline::ui
