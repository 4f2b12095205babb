#include "core/io/scenario/examples.h"
#include "core/study/figure_names.h"
#include "core/study/gallery/gallery.h"

#include <fmt/format.h>

namespace thermocline {
namespace {

using Entries = std::vector<GalleryEntry>;

Published withinPercent(double value, double percent) {
    return {value, value, value * percent / 100};
}

Published withinUnits(double value, double tolerance) {
    return {value, value, tolerance};
}

Published withNoAim(double value) {
    return {value, value, std::nullopt};
}

/// A summary figure of the example, or of a variant that `condition` puts into words.
GalleryFigure summaryRow(Figure figure, std::optional<Published> paper = {}, std::string_view condition = {},
                         const Variant& variant = {}) {
    const FigureSpec& spec = specOf(figure);
    const double scale = spec.quantity == Quantity::Share ? 100 : 1;
    const std::string label = fmt::format("{}{}{}", spec.label, condition.empty() ? "" : ", ", condition);
    return {label,         std::string(spec.unit()),
            spec.decimals, [=](ExampleRuns& runs) { return scale * runs.figure(figure, variant); },
            paper,         spec.quantity};
}

/// `shared` has what the examples of a topic have in common. A description starts with its question.
void addEntry(Entries& entries, GalleryEntry shared, const char* name, std::vector<GalleryFigure> figures) {
    const Scenario scenario = exampleScenario(name);
    shared.name = name;
    shared.title = scenario.name;
    shared.figures = std::move(figures);
    for (GalleryFigure& figure : shared.figures)
        if (figure.unit == symbolOf(Quantity::Money))
            figure.unit = scenario.tariff.currency;
    if (const std::size_t mark = scenario.description.find("? "); mark != std::string::npos) {
        shared.question = scenario.description.substr(0, mark + 1);
        shared.description = scenario.description.substr(mark + 2);
    }
    entries.push_back(std::move(shared));
}

void addHomes(Entries& entries) {
    const auto homes = [](const char* page) { return GalleryEntry{.topic = "Homes", .page = page}; };
    addEntry(entries, homes("validation.md#a-family-home"), "family-home",
             {summaryRow(Figure::Cost), summaryRow(Figure::BoilerCost), summaryRow(Figure::HeatingElectricity),
              summaryRow(Figure::SpfSystem), summaryRow(Figure::Co2), summaryRow(Figure::BoilerCo2)});
    addEntry(entries, homes("my-home.md#is-it-worth-it"), "my-home",
             {summaryRow(Figure::Saving), summaryRow(Figure::Investment), summaryRow(Figure::Payback),
              summaryRow(Figure::NetPresentValue),
              summaryRow(Figure::NetPresentValue, {}, "no grant", {"economics.grant=0"})});
    const Variant boiler_alone{"boiler.switch_by=outdoor", "boiler.switch_c=60", "boiler.mode=alternative"};
    addEntry(entries, homes("hybrid.md"), "hybrid-home",
             {summaryRow(Figure::HeatPumpHeat), summaryRow(Figure::BoilerHeat), summaryRow(Figure::Cost),
              summaryRow(Figure::Cost, {}, "boiler alone", boiler_alone), summaryRow(Figure::Co2),
              summaryRow(Figure::Co2, {}, "boiler alone", boiler_alone)});
    addEntry(entries, homes("pipes.md"), "pipes-and-pumps",
             {summaryRow(Figure::PipeLoss), summaryRow(Figure::SpfH2), summaryRow(Figure::SpfH4),
              summaryRow(Figure::Cost), summaryRow(Figure::Cost, {}, "no loop", {"pipes.circulation_length_m=0"})});
    const Figure late_brine = parseFigure("lowest_brine_year_25_c");
    const Variant shorter{"borehole.length_m=80"};
    addEntry(entries, homes("borehole.md"), "borehole-home",
             {summaryRow(Figure::LowestBrine), summaryRow(late_brine), summaryRow(late_brine, {}, "80 m", shorter),
              summaryRow(Figure::SpfSystem), summaryRow(Figure::SpfSystem, {}, "80 m", shorter)});
    const Variant cool_water{"building.design_flow_c=35"};
    addEntry(entries, homes("models.md#heating-circuit"), "old-radiators",
             {summaryRow(Figure::SpfSystem), summaryRow(Figure::SpfSystem, {}, "at 35 °C", cool_water),
              summaryRow(Figure::UnmetSpaceHeat), summaryRow(Figure::UnmetSpaceHeat, {}, "at 35 °C", cool_water)});
    addEntry(entries, homes("models.md#battery-and-grid"), "night-battery",
             {summaryRow(Figure::Cost), summaryRow(Figure::Cost, {}, "no battery", {"battery.capacity_kwh=0"}),
              summaryRow(Figure::BatteryDischarge)});
    addEntry(entries, homes("models.md#drain-water-heat-recovery"), "drain-recovery",
             {summaryRow(parseFigure("drain_recovery_kwh")), summaryRow(Figure::HotWater), summaryRow(Figure::Cost),
              summaryRow(Figure::Cost, {}, "without it", {"drain_recovery.effectiveness=0"})});
    addEntry(entries, homes("cooling.md"), "summer-cooling",
             {summaryRow(Figure::Cooling), summaryRow(Figure::CoolingElectricity),
              summaryRow(Figure::CoolingElectricity, {}, "no blinds", {"blinds.shading=0"}),
              summaryRow(Figure::Overheating),
              summaryRow(Figure::Overheating, {}, "no cooling", {"cooling.emitter=none"})});
    const Variant no_sun{"pv.peak_kw=0", "battery.capacity_kwh=0", "solar_thermal.area_m2=0",
                         "control.strategy=hysteresis"};
    addEntry(entries, homes("models.md#sun-and-electricity"), "solar-home",
             {summaryRow(Figure::Autonomy), summaryRow(Figure::Autonomy, {}, "no battery", {"battery.capacity_kwh=0"}),
              summaryRow(Figure::SolarThermal), summaryRow(Figure::Cost),
              summaryRow(Figure::Cost, {}, "with none of the three", no_sun)});
    addEntry(entries, homes("car.md"), "car-and-sun",
             {summaryRow(Figure::Car), summaryRow(parseFigure("car_pv_share")), summaryRow(Figure::Cost),
              summaryRow(Figure::Cost, {}, "charging at once", {"car.charging=at_once"}),
              summaryRow(Figure::Cost, {}, "at night", {"car.charging=periods"}),
              summaryRow(Figure::Cost, {}, "on surplus", {"car.charging=surplus"})});
    const Variant no_setback{"building.setback=[]"};
    addEntry(entries, homes("models.md#dynamic-building"), "buffer-and-setback",
             {summaryRow(Figure::HeatingElectricity),
              summaryRow(Figure::HeatingElectricity, {}, "no setback", no_setback), summaryRow(Figure::Discomfort),
              summaryRow(Figure::Discomfort, {}, "no setback", no_setback)});
    const Variant thermostat{"control.strategy=hysteresis"};
    addEntry(entries, homes("control.md#predictive-control-mpc"), "night-tariff-mpc",
             {summaryRow(Figure::Cost), summaryRow(Figure::Cost, {}, "thermostat", thermostat),
              summaryRow(Figure::HeatingElectricity),
              summaryRow(Figure::HeatingElectricity, {}, "thermostat", thermostat)});
    const Variant helsinki{"weather.site=helsinki"};
    addEntry(entries, homes("weather.md#synthetic-climates"), "climate-year",
             {summaryRow(Figure::OutdoorMean), summaryRow(Figure::OutdoorMean, {}, "Helsinki", helsinki),
              summaryRow(Figure::HeatingElectricity),
              summaryRow(Figure::HeatingElectricity, {}, "Helsinki", helsinki)});
    addEntry(entries, homes("weather.md#your-own-figures"), "climate-custom",
             {summaryRow(Figure::OutdoorMean), summaryRow(Figure::SpaceHeat), summaryRow(Figure::HeatingElectricity),
              summaryRow(Figure::SpfSystem)});
}

void addClassics(Entries& entries) {
    GalleryEntry paper{
        .topic = "The classroom model",
        .source = "Peters et al. (2024), Simulation of a Heat Pump and Hot Water Storage System, Tables 2 and 3",
        .note = "The paper omits its inputs; these reproduce its Table 2. Its Table 3, the last row, does not follow "
                "from the changes that it states.",
        .page = "validation.md#classic-model"};
    const auto rows = [](double electricity_kwh, double peak_w, double efficiency, double changed_kwh,
                         const char* change, const Variant& variant) -> std::vector<GalleryFigure> {
        constexpr double kPercent = 1; // 6.7 kWh is printed to 0.75 %
        return {summaryRow(Figure::HeatPumpElectricity, withinPercent(electricity_kwh, kPercent)),
                summaryRow(Figure::PeakHeat, withinPercent(peak_w, kPercent)),
                summaryRow(Figure::ThermalEfficiency, withinPercent(efficiency, kPercent)),
                summaryRow(Figure::HeatPumpElectricity, withinPercent(changed_kwh, kPercent), change, variant)};
    };
    // Its file is the least complete scenario, and has no description.
    paper.question = "How much of a small load's heat does the tank lose?";
    paper.description = "The first building of Peters et al., over one day at 8 °C.";
    addEntry(entries, paper, "classic-apartment", rows(6.7, 6681.2, 48.98, 6.7, "100 kg tank", {"tank.mass_kg=100"}));
    addEntry(entries, paper, "classic-one-floor",
             rows(11.7, 6671.0, 75.0, 9.46, "insulated", {"building.wall_u_w_m2k=0.2", "building.roof_u_w_m2k=0.15"}));
    addEntry(entries, paper, "classic-family",
             rows(22.0, 6725.0, 80.88, 12.63, "improved",
                  {"building.wall_u_w_m2k=0.25", "building.roof_u_w_m2k=0.2", "tank.mass_kg=150",
                   "building.setpoint_c=25", "control.off_c=52"}));
    addEntry(entries, {.topic = paper.topic, .page = "models.md#random-draws"}, "classic-hot-water",
             {summaryRow(Figure::HotWaterVolume), summaryRow(Figure::UnmetHotWater),
              summaryRow(Figure::HeatPumpElectricity),
              summaryRow(Figure::HeatPumpElectricity, {}, "no draws", {"hot_water.model=none"})});
    const Variant no_timer{"control.timer=[]"};
    addEntry(entries, {.topic = paper.topic, .page = "heat-pumps.md#fixed-condenser"}, "night-setback",
             {summaryRow(Figure::HeatPumpElectricity),
              summaryRow(Figure::HeatPumpElectricity, {}, "no timer", no_timer), summaryRow(Figure::UnmetHotWater),
              summaryRow(Figure::UnmetHotWater, {}, "no timer", no_timer)});
}

constexpr auto kVanLeeuwen = "van Leeuwen et al. (2016), A Predictive Model for Smart Control of a Domestic Heat Pump "
                             "and Thermal Storage";

void addStores(Entries& entries) {
    const auto discharge = [](int flow_l_min, double measured_s) -> GalleryFigure {
        const Variant flow{fmt::format("hot_water.flow_l_min={}", flow_l_min)};
        return {fmt::format("Above 40 °C at {} L/min", flow_l_min), "s", 0,
                [flow](ExampleRuns& runs) { return runs.usableTime_s(flow); }, withinPercent(measured_s, 5)};
    };
    addEntry(entries,
             {.topic = "Hot-water stores",
              .source = std::string(kVanLeeuwen) + ", as measured",
              .note = "The tank's inlet mixing is calibrated on these three times, so they do not validate it.",
              .page = "validation.md#discharge-calibration"},
             "tank-discharge", {discharge(5, 2150), discharge(10, 1050), discharge(15, 650)});

    const auto charge = [](const char* label, const char* unit, double ChargePrediction::*part,
                           const Published& measured) -> GalleryFigure {
        return {label, unit, 0, [part](ExampleRuns& runs) { return runs.charge(0).*part; }, measured};
    };
    addEntry(
        entries,
        {.topic = "Hot-water stores",
         .source = std::string(kVanLeeuwen) + ", Table 3, as measured",
         .note = "The paper omits its temperatures: here the inlet is 15 °C, a full store 60 °C and the source 5 °C.",
         .page = "validation.md#charge-prediction"},
        "hot-water-store",
        {charge("A full charge takes", "s", &ChargePrediction::duration_s, withinPercent(6763, 11)),
         charge("Electric power at its start", "W", &ChargePrediction::start_power_w, withinPercent(1450, 9)),
         charge("Electric power at its end", "W", &ChargePrediction::end_power_w, withinPercent(3210, 9)),
         charge("Its electricity", "kJ", &ChargePrediction::electricity_kj, withinPercent(15'564, 5))});
}

void addPvHouses(Entries& entries) {
    const GalleryEntry paper{
        .topic = "PV load shifting",
        .source = "Abdul-Zahra et al., Thermal Storage Tanks and the Building as Storage for Locally Generated "
                  "Renewable Electricity",
        .note =
            "Ventilation and draws are chosen to match the paper's yearly demands, and its 8 kW are taken at −7 °C. "
            "Weather, load profiles and heat pump differ. Shifting costs more electricity here, so the paper's savings "
            "are not reached.",
        .page = "validation.md#pv-load-shifting"};
    constexpr double kPoints = 6;
    const auto saving = [](double percent, const std::string& condition = {},
                           const Variant& variant = {}) -> GalleryFigure {
        const auto measure = [variant](ExampleRuns& runs) {
            const double reference_kwh = runs.figure(Figure::PrimaryEnergy, {"control.strategy=hysteresis"});
            return 100 * (1 - runs.figure(Figure::PrimaryEnergy, variant) / reference_kwh);
        };
        return {"Primary energy saved" + condition, "%", 1, measure, withinUnits(percent, kPoints)};
    };
    const Variant heavy{"building.fabric_kj_m2k=480", "building.floor_kj_m2k=240"}; // 80 Wh/m³K in place of 38
    addEntry(entries, paper, "pv-house-reference",
             {summaryRow(Figure::Autonomy, withinUnits(24, kPoints)), summaryRow(Figure::SelfConsumption),
              summaryRow(Figure::SpfHeatPump)});
    addEntry(entries, paper, "pv-house-tank",
             {summaryRow(Figure::Autonomy, withinUnits(38, kPoints)), saving(16.7), summaryRow(Figure::SpfHeatPump)});
    addEntry(entries, paper, "pv-house-building",
             {summaryRow(Figure::Autonomy), summaryRow(Figure::Autonomy, withinUnits(43, kPoints), "heavy", heavy),
              saving(22), saving(24, ", heavy", heavy), summaryRow(Figure::SpfHeatPump)});
}

void addPredictive(Entries& entries) {
    addEntry(entries,
             {.topic = "Planning ahead",
              .source =
                  "Fischer et al. (2014), Investigation of Thermal Storage Operation Strategies with Heat Pumps in "
                  "German Multi Family Houses, Table 3, at a flat price",
              .note = "The paper gives neither its compressor map nor its store sizes. Its lower bill with a dynamic "
                      "price, which needs a price file, is not reproduced.",
              .page = "validation.md#predictive-control"},
             "apartment-block",
             {summaryRow(Figure::SpfHeatPump, Published{3.3, 3.5, 0.4}),
              summaryRow(Figure::SpfSystem, Published{3.2, 3.3, 0.4}),
              summaryRow(Figure::SolarShare, Published{24, 28, 7}, "10 kWp of PV", {"pv.peak_kw=10"})});

    const GalleryEntry paper{
        .topic = "Planning ahead",
        .source = std::string(kVanLeeuwen) + ", section 4.2",
        .note = "The paper does not publish its day, so these figures are for another one and cannot be expected to "
                "agree. What carries over is that scheduling the heat pump saves battery.",
        .page = "validation.md#peak-shaving"};
    const Variant unshaved{"control.strategy=hysteresis", "battery.capacity_kwh=0"};
    addEntry(entries, paper, "peak-shaving-battery",
             {summaryRow(Figure::BatteryNeeded, withNoAim(7.34)), summaryRow(Figure::PeakImport, withNoAim(293)),
              summaryRow(Figure::PeakImport, withNoAim(3020), "no battery", unshaved),
              summaryRow(Figure::PeakExport, withNoAim(1380), "no battery", unshaved)});
    addEntry(entries, paper, "peak-shaving-smart",
             {summaryRow(Figure::BatteryNeeded, withNoAim(4.58)), summaryRow(Figure::PeakImport, withNoAim(256))});
}

} // namespace

std::span<const GalleryEntry> gallery() {
    static const Entries all = [] {
        Entries entries;
        for (const auto add : {addHomes, addClassics, addStores, addPvHouses, addPredictive})
            add(entries);
        return entries;
    }();
    return all;
}

} // namespace thermocline
