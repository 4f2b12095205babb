#include "app/commands/console.h"
#include "app/commands/output_files.h"
#include "app/commands/scenario_argument.h"
#include "app/commands/study/study_arguments.h"
#include "core/study/home/home_json.h"

#include <nlohmann/json.hpp>

#include <memory>

namespace thermocline {
namespace {

using HomeStudy = Json (*)(const Scenario&, const ShowProgress&, const Execution&);

struct HomeStudyArguments {
    ScenarioArgument scenario;
    JobsArgument jobs;
    std::optional<std::string> out;
};

void runHomeStudy(const HomeStudyArguments& arguments, HomeStudy study) {
    const Scenario scenario = arguments.scenario.open();
    std::ignore = arguments.scenario.loadInputs(scenario);
    arguments.scenario.checkOutputs(scenario, {arguments.out});
    const Json found = [&] {
        ProgressBar progress;
        return study(
            scenario, [&progress](double share) { progress.show(share); }, arguments.jobs.execution());
    }();
    for (const Json& warning : found["warnings"])
        printMessage("warning", warning.get<std::string>());
    OutputFiles outputs;
    outputs.add(arguments.out.value_or("-"), jsonText(found));
    outputs.commit();
}

Subcommand homeStudyCommand(const char* name, const char* help, HomeStudy study) {
    const auto arguments = std::make_shared<HomeStudyArguments>();
    return {name, help,
            arguments->scenario.arguments(
                {arguments->jobs.argument(),
                 {"--out", "FILE", "Writes the JSON there instead of printing it", &arguments->out}}),
            [arguments, study] { runHomeStudy(*arguments, study); }};
}

Json sizeStudy(const Scenario& scenario, const ShowProgress& show, const Execution& execution) {
    return sizingJson(sizeHome(scenario, show, execution), scenario.building.emitter);
}

Json worthStudy(const Scenario& scenario, const ShowProgress& show, const Execution& execution) {
    const HomeOptions options = weighOptions(scenario, show, execution);
    return worthJson(options.scenario, YearRuns(execution, {}, 1).run(options.scenario), options);
}

} // namespace

Subcommand sizeCommand() {
    return homeStudyCommand(
        "size", "Finds the lowest flow temperature, the cylinder and the borehole, and ranks the heat pumps",
        sizeStudy);
}

Subcommand worthCommand() {
    return homeStudyCommand(
        "worth", "Weighs the heat pump, PV, a tariff, a battery and control against keeping the boiler", worthStudy);
}

} // namespace thermocline
