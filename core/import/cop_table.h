#pragma once

#include "core/scenario/cop_point.h"

#include <filesystem>
#include <string_view>
#include <vector>

namespace thermocline {

/// Outdoor temperatures and COPs from a table, or from a YAML or JSON list of points. Throws InputError.
std::vector<CopPoint> readCopPoints(const std::filesystem::path& path);
/// Temperatures that name no unit are in `usual_unit`, or if that is empty in Celsius or kelvin, as their size says.
std::vector<CopPoint> parseCopPoints(std::string_view text, std::string_view source_name = "the COP table",
                                     std::string_view usual_unit = {});

} // namespace thermocline
