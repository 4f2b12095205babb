#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace thermocline {

/// As parseTypedNumber(), but `unit` may follow the number: "300kg", "45 °C" or "45C", "120 m2". No other unit may.
std::optional<double> parseTypedAmount(std::string_view text, std::string_view unit);

/// Why parseTypedAmount() refuses a number that has another unit, to end "... is not allowed". Else empty.
std::string otherUnitNote(std::string_view text, std::string_view unit);

} // namespace thermocline
