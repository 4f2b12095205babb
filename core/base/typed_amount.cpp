#include "core/base/typed_amount.h"

#include "core/base/text.h"

#include <boost/algorithm/string/replace.hpp>

#include <array>
#include <utility>

namespace thermocline {
namespace {

struct TypedAmount {
    std::optional<double> number;
    std::string_view unit;
};

TypedAmount splitAmount(std::string_view text) {
    constexpr std::string_view kMinus = "\u2212";
    text = trimmed(text);
    const std::size_t end = text.find_first_not_of("0123456789.,+-eE ", text.starts_with(kMinus) ? kMinus.size() : 0);
    const std::size_t digits = text.substr(0, end).find_last_of("0123456789.") + 1; // the "E" of EUR is no exponent
    return {parseTypedNumber(text.substr(0, digits)), trimmed(text.substr(digits))};
}

/// As it can be typed on any keyboard.
std::string keyboardUnit(std::string_view unit) {
    constexpr auto kSpellings = std::to_array<std::pair<std::string_view, std::string_view>>({{"°", "deg"},
                                                                                              {"degc", "c"},
                                                                                              {"degf", "f"},
                                                                                              {"·", ""},
                                                                                              {"²", "2"},
                                                                                              {"³", "3"},
                                                                                              {"^", ""},
                                                                                              {" ", ""},
                                                                                              {"sqft", "ft2"},
                                                                                              {"gallons", "gal"},
                                                                                              {"gpm", "gal/min"},
                                                                                              {"btu/hr", "btu/h"},
                                                                                              {"btuh", "btu/h"}});
    std::string plain = lowerCase(unit);
    for (const auto& [from, to] : kSpellings)
        boost::replace_all(plain, from, to);
    return plain;
}

} // namespace

std::optional<double> parseTypedAmount(std::string_view text, std::string_view unit) {
    const TypedAmount amount = splitAmount(text);
    // "50%" would be 50 where a share runs to 1.
    const bool fits =
        amount.unit.empty() || (!unit.empty() && unit != "%" && keyboardUnit(amount.unit) == keyboardUnit(unit));
    return fits ? amount.number : std::nullopt;
}

std::string otherUnitNote(std::string_view text, std::string_view unit) {
    const TypedAmount amount = splitAmount(text);
    if (!amount.number || amount.unit.find_first_of("0123456789.,:;") == 0 || parseTypedAmount(text, unit))
        return "";
    return unit.empty() || unit == "%" || unit == "currency" ? ", as it takes no unit"
                                                             : ", as its unit is " + std::string(unit);
}

} // namespace thermocline
