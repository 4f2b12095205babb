#include "core/study/home/plain_numbers.h"
#include "core/base/digit_groups.h"

#include <fmt/format.h>

#include <cmath>

namespace thermocline {

std::string roundText(double value, int digits) {
    const double step =
        std::max(1.0, std::pow(10.0, std::floor(std::log10(std::max(1.0, std::abs(value)))) + 1 - digits));
    const double rounded = std::round(value / step) * step;
    return (rounded < 0 ? "−" : "") + groupedDigits(fmt::format("{:.0f}", std::abs(rounded)));
}

std::string roundText(Range range, int digits) {
    return roundText(range.min, digits) + " to " + roundText(range.max, digits);
}

} // namespace thermocline
