#include "app/commands/console.h"
#include "app/commands/scenario_argument.h"
#include "app/commands/study/study_arguments.h"
#include "core/base/text.h"
#include "core/study/files/sweep_file.h"

#include <fmt/format.h>

#include <memory>

namespace thermocline {
namespace {

struct SweepArguments {
    ScenarioArgument scenario;
    std::vector<std::string> variations;
    std::optional<std::string> seeds;
    JobsArgument jobs;
    std::optional<std::string> shard;
    std::string out;
};

Sweep sweepOf(const SweepArguments& arguments) {
    if (arguments.variations.empty() && !arguments.seeds)
        throw InputError("there is nothing to sweep; give --vary PATH=LO:HI:N, --vary PATH=A,B,C or --seeds N");
    return {arguments.scenario.openUnchanged(), readArguments("--vary", arguments.variations, parseVariation),
            countArgument("--seeds", arguments.seeds.value_or("1"), kMaxSweepRuns), arguments.scenario.settings()};
}

void sweepScenario(const SweepArguments& arguments) {
    const Execution execution = arguments.jobs.execution();
    const Shard shard = readArgument("--shard", arguments.shard.value_or("1/1"), parseShard);
    if (extensionOf(arguments.out) == ".csv")
        throw InputError(fmt::format("--out: {} is not allowed; a sweep writes .jsonl, which \"merge\" turns into CSV",
                                     inQuotes(arguments.out)));
    const Sweep sweep = sweepOf(arguments);
    for (const Variation& variation : sweep.variations())
        arguments.scenario.warnIfSet(variation.parameter(),
                                     "every run takes its value from --vary; leave out that --set");
    sweep.requireRunnable();
    for (const Parameter* parameter : sweep.ignoredParameters())
        warnOfIgnored(*parameter);
    arguments.scenario.checkOutputs(sweep.scenarioAt(0), {arguments.out});

    const RunLines lines(sweep, shard);
    std::optional<SweepFile> file;
    if (arguments.out != "-")
        file.emplace(pathFromText(arguments.out), lines);
    const std::size_t resumed = file ? file->runsFound() : 0;
    std::size_t failed = file ? file->failuresFound() : 0;
    if (resumed > 0)
        printMessage("note", fmt::format("{} of {} runs are already in the file", resumed, lines.size()));

    std::string first_failure;
    {
        ProgressBar progress;
        std::size_t done = resumed;
        const auto showProgress = [&] {
            progress.show(static_cast<double>(done) / static_cast<double>(std::max<std::size_t>(lines.size(), 1)),
                          fmt::format("{} of {} runs", done, lines.size()));
        };
        const auto record = [&](std::size_t index, const RunOutcome& outcome) {
            const std::string line = lines.line(index, outcome);
            file ? file->append(line) : printOutput(line);
            failed += outcome.summary ? 0U : 1U;
            if (!outcome.summary && first_failure.empty())
                first_failure = fmt::format("\nrun {}: {}", index, outcome.error);
            ++done;
            showProgress();
        };
        showProgress();
        runSweep(sweep, record, execution, shard, resumed);
    }
    if (failed > 0)
        printMessage("warning", fmt::format("{} of {} runs failed; their lines have an \"error\"{}", failed,
                                            lines.size(), first_failure));
    if (!file)
        return;
    file->close();
    std::error_code ignored;
    if (const std::filesystem::path path = pathFromText(arguments.out);
        std::filesystem::is_regular_file(path, ignored) && !std::filesystem::equivalent(path, "/dev/stdout", ignored))
        printOutput(fmt::format("{{\"runs\": {}, \"failed\": {}, \"resumed\": {}}}\n", lines.size(), failed, resumed));
}

} // namespace

Subcommand sweepCommand() {
    const auto arguments = std::make_shared<SweepArguments>();
    return {"sweep", "Runs every combination of some parameters' values",
            arguments->scenario.arguments({
                {"--vary", "PATH=LO:HI:N|A,B,C", "N evenly spaced values, or those listed; may be repeated",
                 &arguments->variations},
                {"--seeds", "N", "Runs each design with the same N seeds of draws and weather", &arguments->seeds},
                arguments->jobs.argument(),
                {"--shard", "I/N", "Runs only part I of N, counting from 1", &arguments->shard},
                {"--out", "FILE", "Gets a line of JSON for each run; an unfinished file is resumed", &arguments->out},
            }),
            [arguments] { sweepScenario(*arguments); }, false};
}

} // namespace thermocline
