#include "core/import/values/units.h"

#include "core/base/gallon.h"
#include "core/base/text.h"
#include "core/base/units.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace thermocline {
namespace {

struct UnitRow {
    Measurand quantity;
    std::string_view label;
    std::string_view spellings; ///< as squeezedUnit() leaves them, with a space on each side
    double scale = 1;
    bool is_amount = false;
    double offset = 0;
};

constexpr auto kUnitRows = std::to_array<UnitRow>({
    {Measurand::Temperature, "C", " c celsius degc gradc oc centigrade с "},
    {Measurand::Temperature, "F", " f fahrenheit degf of ", 5.0 / 9, false, -160.0 / 9},
    {Measurand::Temperature, "K", " k kelvin degk ", 1, false, -kZeroCelsius_k},
    {Measurand::GlobalHorizontal, "W/m2", " wm2 wqm wsqm "},
    {Measurand::GlobalHorizontal, "kW/m2", " kwm2 ", 1e3},
    {Measurand::GlobalHorizontal, "Wh/m2", " whm2 ", kHour_s, true},
    {Measurand::GlobalHorizontal, "kWh/m2", " kwhm2 kwhrm2 kwhm2day kwhrm2day ", kKilowattHour_j, true},
    {Measurand::GlobalHorizontal, "J/m2", " jm2 ", 1, true},
    {Measurand::GlobalHorizontal, "kJ/m2", " kjm2 ", 1e3, true},
    {Measurand::GlobalHorizontal, "J/cm2", " jcm2 ", 1e4, true},
    {Measurand::GlobalHorizontal, "MJ/m2", " mjm2 mjm2day mjhr mjm2hr ", 1e6, true},
    {Measurand::WindSpeed, "m/s", " ms ms1 mps msec "},
    {Measurand::WindSpeed, "km/h", " kmh kph kmh1 ", 1 / 3.6},
    {Measurand::WindSpeed, "mph", " mph ", 0.44704},
    {Measurand::WindSpeed, "kn", " kn kt kts knots ", 1852 / kHour_s},
    {Measurand::Power, "W", " w watt watts wkw wkwp вт "},
    {Measurand::Power, "kW", " kw kilowatt kilowatts kwkw kwkwp квт ", 1e3},
    {Measurand::Power, "MW", " mw ", 1e6},
    {Measurand::Power, "Wh", " wh watthours втч ", kHour_s, true},
    {Measurand::Power, "kWh", " kwh kwhhh kwhkwp kilowatthours kilowatthour kilowattstunden квтч квтгод ",
     kKilowattHour_j, true},
    {Measurand::Power, "MWh", " mwh ", 1e3 * kKilowattHour_j, true},
    {Measurand::Power, "kJ", " kj ", 1e3, true},
    {Measurand::Power, "MJ", " mj ", 1e6, true},
    {Measurand::WaterFlow, "l/h", " lh lph kgh litresh litersh literh litreshour litershour ", 1 / kHour_s},
    {Measurand::WaterFlow, "l/min", " lmin lpm kgmin litresmin litersmin litermin litresminute ", 1 / kMinute_s},
    {Measurand::WaterFlow, "l/s", " ls kgs "},
    {Measurand::WaterFlow, "m3/h", " m3h ", 1e3 / kHour_s},
    {Measurand::WaterFlow, "gal/min", " galmin gpm ", kGallon_l / kMinute_s},
    {Measurand::WaterFlow, "l", " l kg litre litres liter liters ", 1, true},
    {Measurand::WaterFlow, "dl", " dl decilitres deciliters ", 0.1, true},
    {Measurand::WaterFlow, "m3", " m3 ", 1e3, true},
    {Measurand::WaterFlow, "gal", " gal gallons ", kGallon_l, true},
});

/// All parts of sunlight share their units.
Measurand unitFamily(Measurand quantity) {
    const bool is_part = quantity == Measurand::DirectNormal || quantity == Measurand::DiffuseHorizontal ||
                         quantity == Measurand::DirectHorizontal;
    return is_part ? Measurand::GlobalHorizontal : quantity;
}

bool isOneOfWords(std::string_view word, std::string_view list) {
    return !word.empty() && list.find(' ' + std::string(word) + ' ') != std::string_view::npos;
}

std::string squeezedUnit(std::string_view text) {
    const std::string words = plainWords(text);
    std::string squeezed;
    for (const std::string_view word : split(words, ' '))
        if (!isOneOfWords(word, " per pro in deg degree degrees grad graden "))
            squeezed += word;
    return squeezed;
}

std::optional<Unit> parsePriceUnit(std::string_view text) {
    const std::string plain = plainWords(text);
    const std::vector<std::string_view> words = split(plain, ' ');
    const auto energy = std::ranges::find_if(words, [](auto word) { return word == "kwh" || word == "mwh"; });
    if (energy == words.end())
        return std::nullopt;
    Unit unit{.scale = *energy == "mwh" ? 1e-3 : 1};
    std::string money;
    for (auto word = words.begin(); word != energy; ++word) {
        if (isOneOfWords(*word, " c ct cent cents eurocent p pence rp rappen ore oere ")) {
            unit.scale = (*energy == "mwh" ? 1e-3 : 1) / 100;
            unit.currency = word->starts_with('p') ? "GBP" : unit.currency;
            money = word->starts_with('p') ? "p" : "ct";
        } else if (isOneOfWords(*word, " eur euro gbp usd chf dkk nok sek pln czk huf ron aud cad nzd jpy ")) {
            unit.currency = word->substr(0, 3);
            std::ranges::transform(unit.currency, unit.currency.begin(),
                                   [](char letter) { return letter - 'a' + 'A'; });
            money = money.empty() ? unit.currency : money;
        }
    }
    if (money.empty() && (energy == words.begin() || !isOneOfWords(*std::prev(energy), " per pro ")))
        return std::nullopt; // a bare "kWh" is an energy
    unit.label = (money.empty() ? "per " : money + '/') + (*energy == "mwh" ? "MWh" : "kWh");
    return unit;
}

} // namespace

std::optional<Unit> parseUnit(std::string_view text, Measurand quantity) {
    if (quantity == Measurand::Price)
        return parsePriceUnit(text);
    if (text = trimmed(text); text.starts_with("in "))
        text.remove_prefix(3);
    for (const auto& [prefix, factor] :
         {std::pair{"0.1", 0.1}, std::pair{"0,1", 0.1}, std::pair{"1/10", 0.1}, std::pair{"tenths of", 0.1},
          std::pair{"0.01", 0.01}, std::pair{"0.001", 1e-3}}) {
        const std::string_view rest = text.substr(text.starts_with(prefix) ? std::string_view(prefix).size() : 0);
        std::optional<Unit> unit =
            rest.size() < text.size() && rest.find("0.") == std::string_view::npos && text.size() < 40
                ? parseUnit(rest, quantity)
                : std::nullopt;
        if (unit) {
            unit->label = fmt::format("{} {}", factor, unit->label);
            unit->scale *= factor;
            return unit;
        }
    }
    const std::string squeezed = squeezedUnit(text);
    for (const UnitRow& row : kUnitRows)
        if (row.quantity == unitFamily(quantity) && isOneOfWords(squeezed, row.spellings))
            return Unit{std::string(row.label), row.scale, row.offset, row.is_amount};
    return std::nullopt;
}

std::optional<Unit> unitOfColumn(const FileColumn& column, Measurand quantity) {
    if (std::optional<Unit> unit = parseUnit(column.unit, quantity))
        return unit;
    // Among other words: "load_kw", "Real energy in kilowatt-hours", "Active energy Wh (A)", "kWh.first".
    const std::string bracket = plainWords(column.unit);
    for (const std::string_view words : {std::string_view(column.name), std::string_view(bracket)})
        for (std::string_view ending = words;; ending.remove_prefix(ending.find(' ') + 1)) {
            std::optional<Unit> unit = parseUnit(ending, quantity);
            const bool is_vague = ending.size() < words.size() && words.data() == bracket.data() && ending.size() < 3;
            if (unit && !is_vague && (words.data() != bracket.data() || words.find(" in ") != std::string_view::npos))
                return unit;
            if (ending.find(' ') == std::string_view::npos)
                break;
        }
    for (const std::string_view word : split(column.name, ' '))
        if (quantity == Measurand::Power && isOneOfWords(word, " wh kwh ") &&
            column.name.find(" per ") == std::string::npos && !parsePriceUnit(column.name))
            return parseUnit(word, quantity);
    return std::nullopt;
}

std::vector<std::string> unitLabels(Measurand quantity) {
    if (quantity == Measurand::Price)
        return {"per kWh", "ct/kWh", "p/kWh", "per MWh", "EUR/kWh", "EUR/MWh"};
    std::vector<std::string> labels;
    for (const UnitRow& row : kUnitRows)
        if (row.quantity == unitFamily(quantity))
            labels.emplace_back(row.label);
    if (quantity == Measurand::Temperature)
        labels.emplace_back("0.1 C");
    return labels;
}

} // namespace thermocline
