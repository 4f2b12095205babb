#include "core/base/digit_groups.h"

#include <algorithm>

namespace thermocline {

std::string groupedDigits(std::string number, std::size_t least_digits) {
    const std::size_t first = number.starts_with('-') ? 1 : 0;
    std::size_t end = std::min(number.find_first_not_of("0123456789", first), number.size());
    if (end - first >= least_digits)
        while (end > first + 3)
            number.insert(end -= 3, "\u202F");
    return number;
}

} // namespace thermocline
