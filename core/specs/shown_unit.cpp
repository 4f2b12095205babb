#include "core/specs/shown_unit.h"

#include "core/base/digit_groups.h"
#include "core/base/gallon.h"
#include "core/base/text.h"
#include "core/base/typed_amount.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace thermocline {
namespace {

// All exact by definition: NIST SP 811, appendix B. The BTU is the International Table's.
constexpr double kFoot_m = 0.3048;
constexpr double kMile_km = 1.609344;
constexpr double kPound_kg = 0.45359237;
constexpr double kBtu_j = 1055.05585262;
constexpr double kFahrenheit_per_k = 1.8;
constexpr double kBtuAnHour_w = kBtu_j / 3600;
constexpr double kSquareFoot_m2 = kFoot_m * kFoot_m;
constexpr double kUFactor_w_m2k = kBtuAnHour_w / kSquareFoot_m2 * kFahrenheit_per_k;
constexpr double kConductivity_w_mk = kUFactor_w_m2k * kFoot_m;

/// Nothing for what Americans count as everyone does: electricity, energy, money and time.
std::optional<ShownUnit> usUnitOf(Quantity quantity) {
    using enum Quantity;
    switch (quantity) {
    case Temperature_c:
        return ShownUnit{"°F", kFahrenheit_per_k, 32};
    case Difference_k:
        return ShownUnit{"°F", kFahrenheit_per_k};
    case Discomfort_kh:
        return ShownUnit{"°F·h", kFahrenheit_per_k};
    case Coefficient_per_k:
        return ShownUnit{"1/°F", 1 / kFahrenheit_per_k};
    case Energy_kwh_kh:
        return ShownUnit{"kWh/°F·h", 1 / kFahrenheit_per_k};
    case Heat_w:
        return ShownUnit{"BTU/h", 1 / kBtuAnHour_w};
    case Heat_kw:
        return ShownUnit{"BTU/h", 1000 / kBtuAnHour_w};
    case Irradiance_w_m2:
        return ShownUnit{"BTU/h·ft²", kSquareFoot_m2 / kBtuAnHour_w};
    case Conductance_w_k:
        return ShownUnit{"BTU/h·°F", 1 / kBtuAnHour_w / kFahrenheit_per_k};
    case Conductivity_w_mk:
        return ShownUnit{"BTU/h·ft·°F", 1 / kConductivity_w_mk};
    case Resistance_mk_w:
        return ShownUnit{"h·ft·°F/BTU", kConductivity_w_mk};
    case Transmittance_w_m2k:
        return ShownUnit{"BTU/h·ft²·°F", 1 / kUFactor_w_m2k};
    case Insulation_w_m2k:
        return ShownUnit{"h·ft²·°F/BTU", kUFactor_w_m2k, 0, true};
    case Curvature_w_m2k2:
        return ShownUnit{"BTU/h·ft²·°F²", 1 / kUFactor_w_m2k / kFahrenheit_per_k};
    case Capacity_kj_m2k:
        return ShownUnit{"BTU/ft²·°F", 1e3 / kBtu_j * kSquareFoot_m2 / kFahrenheit_per_k};
    case Capacity_mj_m3k:
        return ShownUnit{"BTU/ft³·°F", 1e6 / kBtu_j * kSquareFoot_m2 * kFoot_m / kFahrenheit_per_k};
    case Gradient_k_km:
        return ShownUnit{"°F/100 ft", kFahrenheit_per_k * kFoot_m / 10};
    case Mass_kg:
        return ShownUnit{"lb", 1 / kPound_kg};
    case Emission_kg_kwh:
        return ShownUnit{"lb/kWh", 1 / kPound_kg};
    case Water_kg: // of 1 kg a litre, as in all the models
    case Volume_l:
        return ShownUnit{"gal", 1 / kGallon_l};
    case Flow_kg_s:
        return ShownUnit{"gal/min", 60 / kGallon_l};
    case Flow_l_min:
        return ShownUnit{"gal/min", 1 / kGallon_l};
    case Flow_l_day:
        return ShownUnit{"gal/day", 1 / kGallon_l};
    case Flow_l_year:
        return ShownUnit{"gal/year", 1 / kGallon_l};
    case Length_mm:
        return ShownUnit{"in", 12 / kFoot_m / 1000};
    case Length_m:
        return ShownUnit{"ft", 1 / kFoot_m};
    case Area_m2:
        return ShownUnit{"ft²", 1 / kSquareFoot_m2};
    case Volume_m3:
        return ShownUnit{"ft³", 1 / kSquareFoot_m2 / kFoot_m};
    case Distance_km:
        return ShownUnit{"mi", 1 / kMile_km};
    case Speed_m_s:
        return ShownUnit{"mph", 3.6 / kMile_km};
    case Consumption_kwh_100km:
        return ShownUnit{"kWh/100 mi", kMile_km};
    default:
        return std::nullopt;
    }
}

/// Negative decimals round to tens, hundreds and so on.
double roundedTo(double number, int decimals) {
    const double power = std::pow(10.0, std::abs(decimals));
    return (decimals < 0 ? std::round(number / power) * power : std::round(number * power) / power) + 0.0;
}

/// Without the separators of "24,000" or "24 000", which are no decimal marks to someone who counts in BTU.
std::string ungrouped(std::string_view text) {
    constexpr std::string_view kDigits = "0123456789";
    std::size_t end = std::min(text.find_first_not_of(kDigits), text.size());
    std::string plain(text.substr(0, end));
    for (bool is_grouped = end > 0 && end <= 3 && text.front() != '0'; std::exchange(is_grouped, false);) {
        for (const std::string_view mark : {",", " ", "\u202F"}) {
            const std::string_view rest = text.substr(std::min(end + mark.size(), text.size()));
            if (text.substr(end).starts_with(mark) && std::min(rest.find_first_not_of(kDigits), rest.size()) == 3) {
                plain += rest.substr(0, 3);
                end += mark.size() + 3;
                is_grouped = true;
            }
        }
    }
    return plain.append(text.substr(end));
}

std::optional<double> storedOf(std::string_view text, const ShownUnit& unit) {
    if (!unit.converts())
        return parseTypedAmount(text, unit.name);
    const std::string word = lowerCase(trimmed(text));
    if (!unit.is_reciprocal) {
        const std::optional<double> number = parseTypedAmount(ungrouped(word), unit.name);
        return number && std::isfinite(unit.stored(*number)) ? std::optional(unit.stored(*number)) : std::nullopt;
    }
    if (word == "∞" || word == "inf")
        return 0;
    const std::size_t first = word.starts_with("r-") ? 2 : word.starts_with('r') ? 1 : 0;
    const double r_value = parseTypedAmount(std::string_view(word).substr(first), unit.name).value_or(0);
    return r_value > 0 && std::isfinite(unit.stored(r_value)) ? std::optional(unit.stored(r_value)) : std::nullopt;
}

} // namespace

double ShownUnit::stored(double shown) const {
    if (!converts())
        return shown;
    const double exact = is_reciprocal ? scale / shown : (shown - offset) / scale;
    return parseTypedNumber(fmt::format("{:.9e}", exact)).value_or(exact);
}

std::string ShownUnit::text(double stored, int digits) const {
    const double exact = shown(stored);
    if (!converts() || exact == 0)
        return fmt::format("{:.{}g}", exact, digits);
    if (!std::isfinite(exact))
        return "∞";
    constexpr int kMoreIfTyped = 3;
    const int usual =
        offset != 0 ? 2 : std::clamp(3 - static_cast<int>(std::floor(std::log10(std::abs(exact)))), 0, 20);
    for (int decimals = usual; decimals <= usual + kMoreIfTyped; ++decimals)
        if (this->stored(roundedTo(exact, decimals)) == stored && std::abs(exact) * std::pow(10.0, decimals) < 1e7)
            return fmt::format("{:.12g}", roundedTo(exact, decimals));
    return fmt::format("{:.12g}", roundedTo(exact, usual));
}

std::string ShownUnit::after(std::string_view number) const {
    return fmt::format("{}{}{}", number, name.empty() || name == "°" ? "" : " ", name);
}

ShownUnit shownUnitOf(Quantity quantity, Units units) {
    const std::optional<ShownUnit> us_unit = units == Units::Us ? usUnitOf(quantity) : std::nullopt;
    return us_unit.value_or(ShownUnit{std::string(symbolOf(quantity))});
}

std::string inputText(double stored, Quantity quantity, Units units) {
    const ShownUnit unit = shownUnitOf(quantity, units);
    return unit.after(unit.converts() ? withThousandsApart(unit.text(stored)) : unit.text(stored, 6));
}

std::string resultText(double stored, Quantity quantity, Units units, int decimals) {
    const ShownUnit unit = shownUnitOf(quantity, units);
    decimals -= static_cast<int>(std::log10(unit.scale));
    const std::string number = fmt::format("{:.{}f}", roundedTo(unit.shown(stored), decimals), std::max(0, decimals));
    return unit.after(unit.converts() ? withThousandsApart(number) : number);
}

std::string withThousandsApart(std::string number) {
    return groupedDigits(std::move(number), 5);
}

std::optional<double> parseAmount(std::string_view text, Quantity quantity, Units units) {
    if (const std::optional<double> value = storedOf(text, shownUnitOf(quantity, units)))
        return value;
    // A bare number that was refused, such as "1,500" or "inf", must not be taken in the other system.
    if (parseTypedNumber(ungrouped(trimmed(text))) || text.find_first_of("0123456789") == std::string_view::npos)
        return std::nullopt;
    return storedOf(text, shownUnitOf(quantity, units == Units::Si ? Units::Us : Units::Si));
}

} // namespace thermocline
