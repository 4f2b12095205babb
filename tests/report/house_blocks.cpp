#include "tests/measurements/bestest.h"
#include "tests/measurements/houses.h"
#include "tests/measurements/pv_yield.h"
#include "tests/report/report.h"
#include "tests/support/scenarios.h"

#include <fmt/format.h>

namespace thermocline::validation {
namespace {

std::string classicBlock(const Folders& /*folders*/) {
    MarkdownTable table({"Example", "Electricity, kWh (paper)", "Peak heat, W", "Thermal efficiency"});
    const auto add = [&table](const std::string& name, const char* paper_kwh) {
        const Summary summary = testing::summaryOf(testing::example(name));
        table.add({"`" + name + "`",
                   fmt::format("{:.2f} ({})", testing::figure(summary, Figure::HeatPumpElectricity), paper_kwh),
                   fixed(testing::figure(summary, Figure::PeakHeat), 1),
                   percent(testing::figure(summary, Figure::ThermalEfficiency), 2)});
    };
    add("classic-apartment", "6.7");
    add("classic-one-floor", "11.7");
    add("classic-family", "22.0");
    return table.text();
}

std::string bestestBlock(const Folders& folders) {
    MarkdownTable table({"Case", "Quantity", "Model", "Six reference programs", "Accepted"});
    std::vector<PlotPanel> panels;
    for (const BestestCase which : {BestestCase::Light, BestestCase::Heavy}) {
        const std::string number = std::to_string(static_cast<int>(which));
        const auto add = [&](const std::string& name, const char* quantity, const char* label, double value) {
            const int decimals = name == number ? 2 : 1;
            const BestestRange range = bestestRange(folders.reference, name, quantity);
            const bool is_outside = value < range.accepted_low || value > range.accepted_high;
            table.add({name, label, fixed(value, decimals) + (is_outside ? ", **outside**" : ""),
                       fixed(range.programs_low, decimals) + " to " + fixed(range.programs_high, decimals),
                       std::isnan(range.accepted_low)
                           ? ""
                           : fixed(range.accepted_low, 2) + " to " + fixed(range.accepted_high, 2)});
        };
        const BestestYear held = runBestest(folders.reference, which, BestestPlant::Fitted);
        const BestestYear floating = runBestest(folders.reference, which, BestestPlant::None);
        add(number, "heating_mwh", "Heating, MWh", held.heating_mwh);
        add(number, "heating_mwh", "The same with radiators, holding the operative temperature",
            runBestest(folders.reference, which, BestestPlant::Fitted, BestestHeating::AsInAHome).heating_mwh);
        add(number, "cooling_mwh", "Cooling, MWh", held.cooling_mwh);
        add(number, "peak_heating_kw", "Peak heating, kW", held.peak_heating_kw);
        add(number, "peak_cooling_kw", "Peak cooling, kW", held.peak_cooling_kw);
        add(number + "FF", "max_temp_c", "Warmest hour, °C", floating.max_c);
        add(number + "FF", "min_temp_c", "Coldest hour, °C", floating.min_c);
        add(number + "FF", "mean_temp_c", "Mean, °C", floating.mean_c);

        PlotPanel panel{"Case " + number + ", 1 February", "Hour", "Heating (+) and cooling (-), kW"};
        for (const Trace& program : bestestFebruary(folders.reference, number))
            panel.lines.push_back({program, "Reference programs", Ink::Grey});
        panel.lines.push_back({held.february_load_kw, "Thermocline"});
        panels.push_back(panel);
    }
    return table.text() + plot(folders, "bestest", "Hourly loads of both cases beside six programs", panels);
}

std::string pvYieldBlock(const Folders& folders) {
    const PvWattsYear year = runPvWattsYear(folders.reference);
    const auto [lowest, highest] = std::ranges::minmax(year.months_kwh, {}, &Compared::relativeError);
    const SunExample sun = sunExample();
    MarkdownTable table({"Quantity", "Model", "Reference", "Difference"});
    const auto addEnergy = [&table](const char* label, Compared kwh) {
        table.add({label, fixed(kwh.model, 0), fixed(kwh.reference, 0), signedPercent(kwh.relativeError())});
    };
    const auto addAngle = [&table](const char* label, Compared deg) {
        table.add({label, fixed(deg.model, 3), fixed(deg.reference, 3), fmt::format("{:+.3f}", deg.difference())});
    };
    addEnergy("The year's AC energy, kWh", year.year_kwh);
    addEnergy("Month furthest below, kWh", lowest);
    addEnergy("Month furthest above, kWh", highest);
    table.add({"Hours with sunlight", "", "", fixed(year.hourly_w.rms(), 0) + " W RMS"});
    addAngle("Sun's elevation, °", sun.elevation_deg);
    addAngle("Sun's azimuth, °", sun.azimuth_deg);

    PlotPanel denver{"4 kW near Denver",
                     "Month",
                     "AC energy, kWh",
                     {{.label = "Thermocline"}, {.label = "PVWatts", .ink = Ink::Black, .stroke = Stroke::Points}}};
    PlotPanel seasons{"1 kW in each hemisphere",
                      "Month",
                      "AC energy, kWh a day",
                      {{.label = "Santiago", .ink = Ink::Orange}, {.label = "Lisbon", .ink = Ink::Green}}};
    const std::array south_kwh = dailyYield_kwh("santiago");
    const std::array north_kwh = dailyYield_kwh("lisbon");
    for (std::size_t i = 0; i < 12; ++i) {
        const auto month = static_cast<double>(i + 1);
        denver.lines[0].trace.add(month, year.months_kwh[i].model);
        denver.lines[1].trace.add(month, year.months_kwh[i].reference);
        seasons.lines[0].trace.add(month, south_kwh[i]);
        seasons.lines[1].trace.add(month, north_kwh[i]);
    }
    return table.text() + plot(folders, "pv", "Monthly PV energy", {denver, seasons});
}

std::string familyHomeBlock(const Folders& /*folders*/) {
    MarkdownTable table({"Step, s", "Electricity, kWh", "Starts", "Heat pump SPF", "System SPF", "Hot water unmet",
                         "Winter room, °C", "Coldest hour, °C"});
    for (const double step_s : {10, 60, 300}) {
        const HouseYear year = familyHome(step_s);
        table.add({fixed(step_s, 0), fixed(year[Figure::HeatingElectricity], 0), fixed(year[Figure::Starts], 0),
                   fixed(year[Figure::SpfHeatPump], 2), fixed(year[Figure::SpfSystem], 2),
                   percent(year.unmetHotWaterShare(), 2), fixed(year.winterMean_c(), 1),
                   fixed(std::ranges::min(year.room_c), 1)});
    }
    return table.text();
}

} // namespace

REPORT_BLOCK("classic", classicBlock)
REPORT_BLOCK("bestest", bestestBlock)
REPORT_BLOCK("pv-yield", pvYieldBlock)
REPORT_BLOCK("family-home", familyHomeBlock)

} // namespace thermocline::validation
