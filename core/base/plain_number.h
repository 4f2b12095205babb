#pragma once

#include <optional>
#include <string_view>

namespace thermocline {

/// The finite number that is the whole of `text`, as C writes it: "2.1", "-1e3". The locale has no say.
/// Use this for std::from_chars, which reads no double in Apple's standard library before macOS 26.
std::optional<double> parsePlainNumber(std::string_view text);

} // namespace thermocline
