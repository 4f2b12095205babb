#include "app/commands/console.h"
#include "app/commands/output_files.h"
#include "app/commands/scenario_argument.h"
#include "app/commands/study/study_arguments.h"
#include "core/base/text.h"
#include "core/io/result/result_writer.h"
#include "core/study/files/run_line.h"
#include "core/study/optimise/optimiser.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <memory>

namespace thermocline {
namespace {

struct OptimiseArguments {
    ScenarioArgument scenario;
    std::vector<std::string> bounds;
    std::vector<std::string> weights;
    std::vector<std::string> constraints;
    std::optional<std::string> costs;
    std::optional<std::string> evaluations;
    JobsArgument jobs;
    std::optional<std::string> out;
};

OptimisationSettings optimisationSettingsOf(const OptimiseArguments& arguments) {
    if (arguments.bounds.empty())
        throw InputError("there is nothing to optimise; give --vary PATH=LO:HI");
    OptimisationSettings settings;
    settings.bounds = readArguments("--vary", arguments.bounds, parseBounds);
    settings.constraints = readArguments("--constraint", arguments.constraints, parseConstraint);
    for (const auto& [term, weight] : readArguments("--weight", arguments.weights, parseWeight))
        settings.weights[term] = weight;
    if (arguments.costs)
        settings.costs = readCostCurves(pathFromText(*arguments.costs));
    if (arguments.evaluations)
        settings.evaluations = countArgument("--evaluations", *arguments.evaluations, kMaxEvaluations);
    return settings;
}

Json termsJson(const Terms& terms) {
    Json json = Json::object();
    for (const TermSpec& term : kTerms)
        json[std::string(term.key)] = numberJson(terms[term.id]);
    return json;
}

Json optimisationJson(const Optimisation& found, const OptimisationSettings& settings) {
    const auto designJson = [&](const Design& design) {
        return Json{{"parameters", settingsJson(design.settings)},
                    {"objective", numberJson(found.normalisation.objective(design.terms, settings.weights))},
                    {"terms", termsJson(design.terms)}};
    };
    Json json{{"best", nullptr},
              {"weights", termsJson(settings.weights)},
              {"normalisation",
               {{"least", termsJson(found.normalisation.least)}, {"span", termsJson(found.normalisation.span)}}},
              {"evaluations", found.evaluations},
              {"pareto_front", Json::array()},
              {"costs", costCurvesJson(settings.costs)}};
    if (found.best) {
        json["best"] = designJson(*found.best);
        json["best"]["summary"] = summaryJson(found.best->summary);
    }
    std::ranges::transform(found.front, std::back_inserter(json["pareto_front"]), designJson);
    return json;
}

Optimisation optimiseWithProgress(const Scenario& scenario, const OptimisationSettings& settings,
                                  const Execution& execution) {
    ProgressBar progress;
    const auto show = [&](const Design& /*design*/, std::size_t evaluations) {
        progress.show(static_cast<double>(evaluations) / static_cast<double>(settings.budget()),
                      fmt::format("{} of at most {} runs", evaluations, settings.budget()));
    };
    return optimise(scenario, settings, show, execution);
}

void optimiseScenario(const OptimiseArguments& arguments) {
    OptimisationSettings settings = optimisationSettingsOf(arguments);
    const Scenario scenario = arguments.scenario.open();
    settings.costs = withPricesOf(scenario, settings.costs);
    std::error_code ignored;
    if (arguments.out && arguments.costs &&
        std::filesystem::equivalent(pathFromText(*arguments.out), pathFromText(*arguments.costs), ignored))
        throw InputError(fmt::format("--out: {} holds the cost curves; name another file", inQuotes(*arguments.out)));
    arguments.scenario.checkOutputs(scenario, {arguments.out});
    warnOfIgnoredBounds(scenario, settings.bounds);
    for (const Bounds& bounds : settings.bounds)
        arguments.scenario.warnIfSet(*bounds.parameter, "--set does not hold it fixed; for that, leave out its --vary");

    const Optimisation found = optimiseWithProgress(scenario, settings, arguments.jobs.execution());
    for (const std::string& warning : found.warnings)
        printMessage("warning", warning);
    const std::string text = jsonText(optimisationJson(found, settings));
    OutputFiles outputs;
    outputs.add(arguments.out.value_or("-"), text);
    outputs.commit();
}

} // namespace

Subcommand optimiseCommand() {
    const auto arguments = std::make_shared<OptimiseArguments>();
    return {
        "optimise", "Finds the values that best balance energy, comfort and cost",
        arguments->scenario.arguments({
            {"--vary", "PATH=LO:HI", "A number to choose, and its bounds; may be repeated", &arguments->bounds},
            {"--weight", "TERM=W",
             "energy and comfort (1 by default), insulation_cost, running_cost, equipment_cost (0)",
             &arguments->weights},
            {"--constraint", "A<=B", "Such as 'control.on_c+5<=control.off_c' or 'starts<2000'; may be repeated",
             &arguments->constraints},
            {"--costs", "FILE", "Your own cost curves, as JSON", &arguments->costs},
            {"--evaluations", "N", "The most runs; 600 for each varied parameter by default", &arguments->evaluations},
            arguments->jobs.argument(),
            {"--out", "FILE", "Writes the JSON there instead of printing it", &arguments->out},
        }),
        [arguments] { optimiseScenario(*arguments); }};
}

} // namespace thermocline
