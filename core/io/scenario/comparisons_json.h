#pragma once

#include "core/io/scenario/comparisons.h"
#include "core/io/scenario/value_json.h"

#include <filesystem>
#include <functional>

namespace thermocline {

/// Those under the document's "comparisons", if any. Relative data files are taken from `folder`. Throws InputError.
Comparisons comparisonsIn(const Json& document, const std::filesystem::path& folder);

/// Leaves the document as it is if there are none.
void addComparisons(Json& document, const Comparisons& comparisons,
                    const std::function<Json(const Scenario&)>& json_of);

} // namespace thermocline
