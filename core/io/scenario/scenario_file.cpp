#include "core/io/scenario/scenario_file.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/io/result/result_reader.h"
#include "core/io/result/result_size.h"
#include "core/io/scenario/classic_yaml.h"
#include "core/io/scenario/comparisons_json.h"
#include "core/io/scenario/data_file_copies.h"
#include "core/io/scenario/examples.h"
#include "core/io/scenario/scenario_json.h"
#include "core/text/atomic_file.h"
#include "core/text/json_text.h"
#include "core/text/read_text.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace thermocline {
namespace {

/// A result may be far larger than a scenario. This spares parsing a large file that cannot be one.
bool mayBeResult(std::string_view text) {
    return text.find("\"scenario\"") != std::string_view::npos;
}

bool looksLikeJson(std::string_view text, const std::filesystem::path& path) {
    return lowerCase(textFromPath(path.extension())) == ".json" || trimmed(text).find_first_of("{[/") == 0;
}

void requireScenarioSize(std::string_view text) {
    if (text.size() > kMaxScenarioBytes)
        throw InputError(fmt::format("it is {:.1f} MB, but the limit for a scenario is 1 MB",
                                     static_cast<double>(text.size()) / kMaxScenarioBytes));
}

/// Runs `read`, putting the file's name before the message of its InputError.
template <class Read>
auto inFile(const std::string& name, Read read) {
    try {
        return read();
    } catch (const InputError& error) {
        throw InputError(name + ": " + error.what(), error.fieldPath());
    }
}

} // namespace

OpenedScenario parseScenario(const std::string& text, const std::filesystem::path& path) {
    const std::string name = printable(textFromPath(path));
    if (trimmed(text).empty())
        throw InputError(name + ": the file is empty");
    if (!looksLikeJson(text, path))
        return inFile(name, [&] { return requireScenarioSize(text), scenarioFromClassicYaml(text); });
    inFile(name, [&] { (mayBeResult(text) ? requireResultTextFits : requireScenarioSize)(text); });

    const Json document = parseJson(text, name);
    return inFile(name, [&]() -> OpenedScenario {
        if (document.contains("scenario") && document.contains("summary")) {
            // Not in braces: GCC 12 destroys a defaulted member twice if a later initialiser throws.
            OpenedScenario opened;
            opened.kind = SourceKind::Result;
            opened.result = resultFromJson(document, path.parent_path());
            opened.scenario = opened.result->scenario;
            opened.notes = changedDataFiles(opened.scenario, opened.result->outcome.checksums);
            return opened;
        }
        requireScenarioSize(text);
        OpenedScenario opened;
        opened.scenario = scenarioFromJson(document, path.parent_path());
        opened.comparisons = comparisonsIn(document, path.parent_path());
        return opened;
    });
}

OpenedScenario openScenario(std::string_view source) {
    constexpr std::string_view kExamplePrefix = "example:";
    if (source.starts_with(kExamplePrefix))
        return {SourceKind::Example, exampleScenario(source.substr(kExamplePrefix.size()))};
    const std::filesystem::path path = pathFromText(source);
    return parseScenario(readTextFile(path, kMaxResultBytes), path);
}

void saveScenario(const Scenario& scenario, const std::filesystem::path& path, const Comparisons& comparisons) {
    const auto json_of = [&path](const Scenario& saved) {
        return scenarioJson(saved, path.has_parent_path() ? path.parent_path() : ".");
    };
    Json document = json_of(scenario);
    addComparisons(document, comparisons, json_of);
    const std::string text = jsonText(document);
    if (text.size() > kMaxScenarioBytes)
        throw OutputError(
            fmt::format("cannot write {}: the scenario is over the limit of 1 MB and would not open again; "
                        "shorten its tables{}",
                        printable(textFromPath(path)), comparisons.empty() ? "" : ", or remove some compared runs"));
    writeFileAtomically(path, text);
}

} // namespace thermocline
