#include "core/study/files/merge.h"
#include "app/commands/console.h"
#include "app/commands/study/study_arguments.h"
#include "core/base/text.h"
#include "core/text/atomic_file.h"

#include <fmt/format.h>

#include <memory>

namespace thermocline {
namespace {

struct MergeArguments {
    std::vector<std::string> files;
    std::string out;
    bool allows_missing = false;
};

void mergeFiles(const MergeArguments& arguments) {
    const std::string extension = extensionOf(arguments.out);
    if (arguments.out != "-" && extension != ".jsonl" && extension != ".csv")
        throw InputError(
            fmt::format("--out: {} is not allowed; end the name in .jsonl or .csv", inQuotes(arguments.out)));
    const std::filesystem::path target = pathFromText(arguments.out);
    std::vector<std::filesystem::path> files;
    for (const std::string& name : arguments.files) {
        std::error_code ignored;
        if (std::filesystem::equivalent(files.emplace_back(pathFromText(name)), target, ignored))
            throw InputError(
                fmt::format("--out: {} is also one of the files to merge; name another", inQuotes(arguments.out)));
    }

    MergedRuns merged(std::move(files));
    if (const std::string missing = merged.whatIsMissing(); !missing.empty()) {
        if (!arguments.allows_missing)
            throw InputError(missing + "\nto merge what there is, add --partial");
        printMessage("warning", missing);
    }
    if (arguments.out == "-") {
        merged.write(RunFormat::JsonLines, printOutput);
        return;
    }
    AtomicFile file(target);
    merged.write(extension == ".csv" ? RunFormat::Csv : RunFormat::JsonLines,
                 [&file](std::string_view text) { file.write(text); });
    file.commit();
    printOutput(fmt::format("{{\"runs\": {}, \"failed\": {}}}\n", merged.runs(), merged.failures()));
}

} // namespace

Subcommand mergeCommand() {
    const auto arguments = std::make_shared<MergeArguments>();
    return {"merge",
            "Joins the shards of a sweep, or turns a sweep into CSV",
            {
                {"RUNS", "", "The files that \"sweep\" wrote, in any order", &arguments->files},
                {"--out", "FILE", "Gets all runs in order, as .jsonl or .csv", &arguments->out},
                {"--partial", "", "Merges even if runs are missing", &arguments->allows_missing},
            },
            [arguments] { mergeFiles(*arguments); },
            false};
}

} // namespace thermocline
