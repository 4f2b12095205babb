#include "tests/measurements/houses.h"
#include "tests/report/report.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace thermocline::validation {
namespace {

std::string meanAndSpread(const Scatter& scatter, double factor, int decimals) {
    return fixed(factor * scatter.mean(), decimals) + " ± " + fixed(factor * scatter.deviation(), decimals);
}

std::string besidePaper(const Scatter& shares, double paper) {
    if (std::isnan(paper))
        return meanAndSpread(shares, 100, 1);
    return fmt::format("{} ({:g})", meanAndSpread(shares, 100, 1), 100 * paper);
}

std::string pvHouseBlock(const Folders& /*folders*/) {
    MarkdownTable table({"Shifting into", "Autonomy, % (paper)", "Primary energy saved, % (paper)", "Space heat, kWh",
                         "Hot water, kWh", "Tank loss, kWh", "Heat pump SPF", "Heating electricity, kWh"});
    for (const PublishedPvHouse& paper : kPublishedPvHouses) {
        const auto cell = [&paper](Figure figure, int decimals) {
            return meanAndSpread(overSeeds(paper.house, figure), 1, decimals);
        };
        table.add({paper.name, besidePaper(overSeeds(paper.house, Figure::Autonomy), paper.autonomy),
                   paper.house.shifting == Shifting::None
                       ? ""
                       : besidePaper(overSeeds(paper.house, primaryEnergySaving), paper.saving),
                   cell(Figure::SpaceHeat, 0), cell(Figure::HotWater, 0), cell(Figure::TankLoss, 0),
                   cell(Figure::SpfHeatPump, 2), cell(Figure::HeatingElectricity, 0)});
    }
    return table.text();
}

std::string pvHouseAssumptionsBlock(const Folders& /*folders*/) {
    MarkdownTable table({"Assumption", "Saved with the tank, %", "With tank and heavy building, %"});
    const auto add = [&table](const char* name, PvHouse house) {
        house.shifting = Shifting::Tank;
        const Scatter tank = overSeeds(house, primaryEnergySaving);
        house.shifting = Shifting::Building;
        house.building_wh_m3k = kHeavyBuilding_wh_m3k;
        table.add({name, meanAndSpread(tank, 100, 1), meanAndSpread(overSeeds(house, primaryEnergySaving), 100, 1)});
    };
    add("As in the examples", {});
    add("8 kW from air at 2 °C", {.rated_at_c = 2});
    add("8 kW from air at 7 °C", {.rated_at_c = 7});
    add("The thresholds and 62 °C limit of the smaller arrays", {.has_small_arrays_rules = true});
    return table.text();
}

PlotPanel savingOver(const std::string& label, double PvHouse::*varied, const std::array<double, 3>& values) {
    PlotPanel panel{"", label, "Primary energy saved, %"};
    for (const Shifting shifting : {Shifting::Tank, Shifting::Building}) {
        PlotLine line = shifting == Shifting::Tank ? PlotLine{.label = "Tank"}
                                                   : PlotLine{.label = "Tank and building", .ink = Ink::Orange};
        for (const double value : values) {
            PvHouse house{.shifting = shifting};
            house.*varied = value;
            line.trace.add(value, 100 * overSeeds(house, primaryEnergySaving).mean());
        }
        panel.lines.insert(panel.lines.end(), {line, {line.trace, "", line.ink, Stroke::Points}});
    }
    return panel;
}

std::string pvHouseTrendsBlock(const Folders& folders) {
    const std::vector panels{savingOver("PV, kWp", &PvHouse::pv_kw, kPvSizes_kw),
                             savingOver("Tank, L", &PvHouse::tank_l, kTankVolumes_l),
                             savingOver("Building, Wh/m³K", &PvHouse::building_wh_m3k, kBuildingMasses_wh_m3k)};
    MarkdownTable table({"Varied", "Values", "Saved with the tank, %", "With tank and building, %"});
    for (const PlotPanel& panel : panels)
        table.add({panel.x_label, fmt::format("{}", fmt::join(panel.lines.front().trace.x, ", ")),
                   fmt::format("{:.1f}", fmt::join(panel.lines.front().trace.y, ", ")),
                   fmt::format("{:.1f}", fmt::join(panel.lines.back().trace.y, ", "))});
    return table.text() +
           plot(folders, "pv-house-trends", "Saving over PV size, tank volume and building mass", panels);
}

std::string pvHouseRoomBlock(const Folders& folders) {
    MarkdownTable table({"Shifting into", "Winter mean, °C", "Daily swing, K", "Winter's warmest hour, °C"});
    PlotPanel panel{"The last two weeks of February", "Day", "Room, °C"};
    for (const PublishedPvHouse& paper : kPublishedPvHouses) {
        table.add({paper.name, meanAndSpread(overSeeds(paper.house, &HouseYear::winterMean_c), 1, 2),
                   meanAndSpread(overSeeds(paper.house, &HouseYear::winterSwing_k), 1, 2),
                   meanAndSpread(overSeeds(paper.house, &HouseYear::winterWarmest_c), 1, 1)});
        if (paper.house.shifting == Shifting::Tank)
            continue;
        PlotLine line{.label = paper.name, .ink = static_cast<Ink>(panel.lines.size())};
        for (int hour = 14 * 24; hour < 28 * 24; ++hour)
            line.trace.add(1 + (hour + 1) / 24.0, yearOf(paper.house).room_c.at(31 * 24 + hour));
        panel.lines.push_back(line);
    }
    return table.text() + plot(folders, "pv-house-room", "Room temperature with and without shifting", {panel});
}

} // namespace

REPORT_BLOCK("pv-house", pvHouseBlock)
REPORT_BLOCK("pv-house-assumptions", pvHouseAssumptionsBlock)
REPORT_BLOCK("pv-house-trends", pvHouseTrendsBlock)
REPORT_BLOCK("pv-house-room", pvHouseRoomBlock)

} // namespace thermocline::validation
