#include "core/text/home_folder.h"

#include "core/base/text.h"

#include <cstdlib>

namespace thermocline {
namespace {

/// Empty if the environment names none.
std::string homeFolder() {
    // NOLINTBEGIN(concurrency-mt-unsafe): nothing here sets the environment
#ifdef _WIN32
    const wchar_t* home = _wgetenv(L"USERPROFILE");
#else
    const char* home = std::getenv("HOME");
#endif
    // NOLINTEND(concurrency-mt-unsafe)
    return home == nullptr ? "" : textFromPath(home);
}

} // namespace

std::string withHomeFolder(std::string path, const std::filesystem::path& folder) {
    std::error_code ignored;
    if ((path.starts_with("~/") || path.starts_with("~\\")) && !std::filesystem::exists(folder / "~", ignored))
        if (const std::string home = homeFolder(); !home.empty())
            path.replace(0, 2, home + '/');
    return path;
}

} // namespace thermocline
