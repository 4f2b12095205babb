#include "app/commands/scenario_slips.h"

#include "core/base/errors.h"
#include "core/base/near_words.h"
#include "core/base/text.h"
#include "core/import/import.h"
#include "core/io/scenario/examples.h"

#include <fmt/format.h>

namespace thermocline {
namespace {

std::optional<std::string> slipInFile(const std::string& source) {
    const std::string name = printable(source);
    const std::string extension = lowerCase(textFromPath(pathFromText(source).extension()));
    if (extension == ".jsonl")
        return name + ": it holds the runs of a sweep, not a scenario; \"thermocline merge\" reads it";
    std::optional<DataKind> kind;
    try {
        kind = importDataFile({.path = source}, std::nullopt).kind;
    } catch (const InputError&) {
        if (extension != ".epw" && extension != ".csv" && extension != ".xlsx" && extension != ".ods")
            return std::nullopt;
    }
    if (kind == DataKind::Weather || extension == ".epw")
        return fmt::format("{}: it is weather, not a scenario; give a scenario such as example:{}, with "
                           "--set weather.source=file --set weather.path=\"{}\"",
                           name, kDefaultExample, name);
    return name + ": it is a data file, not a scenario; \"thermocline inspect\" reads it, and a scenario takes it "
                  "in a key that ends in .path";
}

} // namespace

std::optional<std::string> exampleMeantBy(const std::string& word) {
    const std::size_t colon = word.find(':'); // as in "examples:family-home"
    std::vector<std::string> sources;
    for (const std::string_view name : nearWords(word.substr(colon + 1), exampleNames()))
        sources.push_back("example:" + std::string(name));
    return sources.empty() ? std::nullopt : std::optional(didYouMean({sources.begin(), sources.end()}));
}

std::optional<std::string> slipInScenario(const std::string& source) {
    if (source.starts_with("example:"))
        return std::nullopt;
    std::error_code ignored;
    const std::filesystem::file_status status = std::filesystem::status(pathFromText(source), ignored);
    if (std::filesystem::is_regular_file(status))
        return slipInFile(source);
    const bool is_bare_word = !std::filesystem::exists(status) && source.find_first_of("./\\") == std::string::npos;
    if (!is_bare_word)
        return std::nullopt;
    return fmt::format("{}: there is no such file; {}", printable(source),
                       exampleMeantBy(source).value_or("give a scenario's file or example:NAME, or see --help"));
}

} // namespace thermocline
