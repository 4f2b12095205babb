#include "app/commands/console.h"
#include "app/commands/home/answer_text.h"
#include "app/commands/run_outputs.h"
#include "app/commands/scenario_argument.h"
#include "core/base/text.h"
#include "core/devices/devices.h"
#include "core/economics/likely_ranges.h"
#include "core/io/result/result_size.h"
#include "core/parameters/value_text.h"
#include "core/results/phrases.h"
#include "core/sim/simulation.h"
#include "core/study/home/unit_ranking.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cstdio>
#include <memory>

namespace thermocline {
namespace {

struct RunArguments : OutputArguments {
    ScenarioArgument scenario;
};

/// Empty for a building with no envelope.
std::string designDayLines(const Result& result, const Inputs& inputs, Units units) {
    const Scenario& scenario = result.scenario;
    const BuildingParams& building = scenario.building;
    const std::optional<double> load_w = result.outcome.summary[Figure::DesignHeatLoad];
    if (!load_w)
        return "";
    const auto heat_at = [units](double heat_w, double temperature_c) {
        return resultText(heat_w / 1000, Quantity::Heat_kw, units, 1) + " at " +
               inputText(temperature_c, Quantity::Temperature_c, units);
    };
    std::string lines = "\nDesign heat load " + heat_at(*load_w, inputs.design_outdoor_c) + " outdoors";
    if (scenario.heat_pump.model != HeatPumpModel::FixedCondenser)
        lines +=
            "; the heat pump then gives " + heat_at(designOutput_w(scenario, inputs), building.design_flow_c) + " flow";
    const std::string emitters = describeEmitters(building, result.outcome.summary, units);
    return lines + '\n' + emitters + (emitters.empty() ? "" : "\n");
}

/// Whether it belongs to a device that the scenario lacks. Scripts may look for the lines of the first six devices, so
/// those are always printed.
bool isLeftOut(const FigureSpec& figure, const Scenario& scenario) {
    constexpr std::size_t kAlwaysPrinted = 6;
    return std::ranges::any_of(devices().subspan(kAlwaysPrinted), [&](const DeviceSpec& device) {
        return !device.is_present(scenario) && std::ranges::count(device.figures, figure.id, &FigureSpec::id) > 0;
    });
}

std::string readableSummary(const Result& result, Units units) {
    const Period period = result.scenario.simulation.period();
    std::string text =
        fmt::format("{}\n{} to {}, in {}\n", printable(result.scenario.name), formatDateTime(period.start_local_s),
                    formatDateTime(period.end_local_s), stepsText(result.scenario.simulation));
    std::optional<FigureGroup> group;
    for (const FigureSpec& figure : figures()) {
        if (isLeftOut(figure, result.scenario))
            continue;
        if (std::exchange(group, figure.group) != figure.group)
            text += '\n';
        const std::optional<double> value = result.outcome.summary[figure.id];
        const std::string unit =
            value && !figure.unit().empty() ? ' ' + unitOf(figure.quantity, result.scenario, units) : "";
        text += fmt::format("  {:<26}{:>12}{}\n", figure.label, formatFigure(figure.id, value, units), unit);
    }
    return text;
}

std::string automaticLine(const Result& result) {
    std::vector<std::string> values;
    for (const auto& [path, value] : result.outcome.automatic)
        if (!path.starts_with("economics.") || path.ends_with(".price"))
            values.push_back(path + '=' + automaticText(value));
    return values.empty() ? "" : fmt::format("Automatic: {}\n", fmt::join(values, ", "));
}

/// For a home's year, which has likely ranges.
std::string answerLines(const Result& result, Units units) {
    const Summary& summary = result.outcome.summary;
    return likelyRangesOf(result.scenario, summary) ? '\n' + answerText(answerOf(result.scenario, summary, units)) : "";
}

Outcome runWithProgress(Simulation& simulation, RunOutputs& outputs) {
    ProgressBar progress;
    while (!simulation.finished()) {
        progress.show(simulation.progress());
        simulation.advanceFor(std::chrono::milliseconds(1));
        outputs.add(simulation.takeSeries());
    }
    return simulation.outcome();
}

void runScenario(const RunArguments& arguments) {
    if (arguments.report && imageFormatOf(pathFromText(*arguments.report)) != ImageFormat::Pdf)
        throw InputError(fmt::format("--report: {} is not allowed; end the name in .pdf", inQuotes(*arguments.report)));
    const Units units = unitsArgument(arguments.units);
    const Scenario scenario = arguments.scenario.open();
    const Inputs inputs = arguments.scenario.loadInputs(scenario);
    arguments.plot.check(scenario);
    arguments.scenario.checkOutputs(scenario, {arguments.out, arguments.csv, arguments.plot.file, arguments.report});
    if (arguments.hasJsonSeries())
        requireResultFits(scenario, inputs);

    Simulation simulation(scenario, inputs, arguments.recording());
    RunOutputs outputs(arguments, scenario);
    const Result result{scenario, runWithProgress(simulation, outputs)};
    for (const FieldMessage& warning : result.outcome.warnings)
        printMessage("warning", messageInUnits(warning.withPath(), units));

    const std::string summary = readableSummary(result, units) + designDayLines(result, inputs, units) +
                                automaticLine(result) + answerLines(result, units);
    try {
        outputs.finish(result.outcome);
    } catch (const std::exception&) {
        std::fputs(summary.c_str(), arguments.takesStandardOutput() ? stderr : stdout);
        std::fflush(stdout); // ahead of the error
        throw;
    }
    if (!arguments.takesStandardOutput())
        printOutput(summary);
}

} // namespace

Subcommand runCommand() {
    const auto arguments = std::make_shared<RunArguments>();
    return {"run", "Simulates a scenario and prints its summary",
            arguments->scenario.arguments({
                {"--out", "FILE", "Writes the result as JSON; - prints it in place of the summary", &arguments->out},
                {"--summary-only", "", "Leaves the series out of the JSON", &arguments->summary_only},
                {"--csv", "FILE", "Writes the series as CSV", &arguments->csv},
                {"--plot", "FILE", "Draws the timeline, or another view, as .png, .svg or .pdf", &arguments->plot.file},
                {"--view", "NAME", "What to draw: timeline, system, sankey, duration, cop, energy, carpet or cash",
                 &arguments->plot.view},
                {"--at", "TIME", "The moment for the system view, such as 2023-01-19T07:15", &arguments->plot.at},
                {"--month", "MONTH", "The month for the sankey view, such as 2023-01", &arguments->plot.month},
                {"--channel", "SERIES", "The series for the carpet view, such as room_c", &arguments->plot.channel},
                {"--report", "FILE", "Writes a report as .pdf", &arguments->report},
                {"--units", "SYSTEM", kUnitsHelp, &arguments->units},
            }),
            [arguments] { runScenario(*arguments); }};
}

} // namespace thermocline
