#include "core/study/home/radiators.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/base/units.h"
#include "core/specs/parameter_spec.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace thermocline {
namespace {

// Round figures for steel radiators, within about a tenth of makers' EN 442 ratings. The first digit of a type
// counts its panels, and the second its rows of fins.
constexpr auto kRadiatorTypes = std::to_array<RadiatorType>({
    {"10", "Single panel, no fins (10)", 620},
    {"11", "Single panel with fins (11)", 980},
    {"20", "Double panel, no fins (20)", 1050},
    {"21", "Double panel, one row of fins (21)", 1320},
    {"22", "Double panel, two rows of fins (22)", 1720},
    {"33", "Triple panel (33)", 2390},
    {"towel", "Towel rail", 550},
});

} // namespace

std::span<const RadiatorType> radiatorTypes() {
    return kRadiatorTypes;
}

Radiators parseRadiators(std::string_view text) {
    const std::string lower = lowerCase(text);
    const std::vector<std::string_view> parts = split(lower, ':');
    const std::vector<std::string_view> numbers = split(parts.back(), 'x');
    if (parts.size() != 2 || numbers.size() < 2 || numbers.size() > 3)
        throw InputError(inQuotes(text) + " is not allowed; give TYPE:HEIGHTxLENGTH in mm, such as 22:600x1000, or "
                                          "22:600x1000x3 for three");
    const auto* type = std::ranges::find(kRadiatorTypes, trimmed(parts[0]), &RadiatorType::key);
    if (type == kRadiatorTypes.end()) {
        std::vector<std::string_view> keys;
        std::ranges::transform(kRadiatorTypes, std::back_inserter(keys), &RadiatorType::key);
        throw InputError(
            fmt::format("{} is no type of radiator; give one of: {}", inQuotes(parts[0]), fmt::join(keys, ", ")));
    }
    const auto number = [&](std::size_t i) {
        return i < numbers.size() ? parseTypedNumber(numbers[i]).value_or(kMissing) : 1;
    };
    return {type, number(0), number(1), number(2)};
}

double outputOf_kw(const Radiators& radiators) {
    constexpr double kHeightExponent = 0.82; // the air is warmer at the top, so height gives less than length
    if (!Range{150, 2500}.contains(radiators.height_mm) || !Range{200, 4000}.contains(radiators.length_mm))
        throw InputError("give a radiator's height from 150 to 2500 mm, and its length from 200 to 4000 mm");
    if (!Range{1, 200}.contains(radiators.count) || radiators.count != std::floor(radiators.count))
        throw InputError("give the count of radiators as a whole number from 1 to 200");
    return radiators.count * radiators.type->w_per_m / 1000 * radiators.length_mm / 1000 *
           std::pow(radiators.height_mm / 600, kHeightExponent);
}

} // namespace thermocline
