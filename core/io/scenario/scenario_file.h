#pragma once

#include "core/io/scenario/comparisons.h"
#include "core/results/result.h"

#include <filesystem>
#include <optional>
#include <string_view>

namespace thermocline {

enum class SourceKind { Example, Scenario, ClassicYaml, Result };

struct OpenedScenario {
    SourceKind kind = SourceKind::Scenario;
    Scenario scenario; ///< not yet validated; its data files have absolute paths
    std::vector<FieldMessage> notes;
    std::optional<Result> result; ///< if the file is a saved result
    Comparisons comparisons;
};

/// Opens "example:NAME" or a path: scenario JSON, a classic inputs.yaml or a saved result. Throws InputError.
OpenedScenario openScenario(std::string_view source);

/// The same for a file's text. `path` names it in messages and locates its data files.
OpenedScenario parseScenario(const std::string& text, const std::filesystem::path& path);

/// Writes the keys that apply and any others that differ from their defaults, with data files relative to `path`.
/// Throws OutputError, and then leaves an earlier file as it was.
void saveScenario(const Scenario& scenario, const std::filesystem::path& path, const Comparisons& comparisons = {});

} // namespace thermocline
