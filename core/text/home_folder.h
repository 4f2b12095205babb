#pragma once

#include <filesystem>
#include <string>

namespace thermocline {

/// With a leading "~/" made the user's home folder, which shells do not do in quotes, after "=", or on Windows.
/// It stays as it is if `folder`, which the path is relative to, holds something named "~".
std::string withHomeFolder(std::string path, const std::filesystem::path& folder = ".");

} // namespace thermocline
