#pragma once

namespace thermocline {

/// The US gallon: 231 cubic inches.
inline constexpr double kGallon_l = 3.785411784;

} // namespace thermocline
