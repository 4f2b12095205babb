#pragma once

#include <string>

namespace thermocline {

/// A printed number with its thousands set apart by narrow spaces, which no locale can misread. A whole part of fewer
/// than `least_digits` stays as it is.
std::string groupedDigits(std::string number, std::size_t least_digits = 4);

} // namespace thermocline
