#include "core/base/plain_number.h"

#include <charconv>
#include <cmath>

#ifdef THERMOCLINE_FAST_FLOAT
#include <fast_float/fast_float.h>
#endif

namespace thermocline {

std::optional<double> parsePlainNumber(std::string_view text) {
#ifdef THERMOCLINE_FAST_FLOAT
    using fast_float::from_chars;
#else
    using std::from_chars;
#endif
    double value = 0;
    const char* end = text.data() + text.size();
    const auto [stop, error] = from_chars(text.data(), end, value);
    return error == std::errc() && stop == end && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

} // namespace thermocline
