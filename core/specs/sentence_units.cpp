#include "core/specs/sentence_units.h"

#include "core/base/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace thermocline {
namespace {

bool isDigit(char mark) {
    return mark >= '0' && mark <= '9';
}

struct WrittenNumber {
    double value = 0;
    std::size_t length = 0;
    std::size_t digits = 0;
    std::string_view joint; ///< to the next of a list
};

std::optional<WrittenNumber> numberAtStartOf(std::string_view text) {
    const std::size_t first = text.starts_with("−") ? std::string_view("−").size() : text.starts_with('-') ? 1 : 0;
    std::size_t end = first;
    const auto digit_at = [text](std::size_t place) { return place < text.size() && isDigit(text[place]); };
    while (digit_at(end) || (end > first && text.substr(end).starts_with('.') && digit_at(end + 1)))
        ++end;
    const std::string_view mantissa = text.substr(first, end - first);
    if (const std::string_view rest = text.substr(end);
        (rest.starts_with("e+") || rest.starts_with("e-")) && digit_at(end + 2))
        for (end += 2; digit_at(end);)
            ++end;
    const std::optional<double> value = mantissa.empty() ? std::nullopt : parseTypedNumber(text.substr(0, end));
    if (!value)
        return std::nullopt;
    const std::string_view significant = mantissa.substr(std::min(mantissa.find_first_not_of("0."), mantissa.size()));
    return WrittenNumber{*value, end, static_cast<std::size_t>(std::ranges::count_if(significant, isDigit))};
}

/// "5", "0 to 2", "7 or 18" or "5, 10 and 15". Empty if the text starts with none of them.
std::vector<WrittenNumber> numbersAtStartOf(std::string_view text) {
    std::vector<WrittenNumber> numbers;
    while (const std::optional<WrittenNumber> number = numberAtStartOf(text)) {
        const bool is_last = !numbers.empty() && numbers.back().joint != ", ";
        numbers.push_back(*number);
        text.remove_prefix(number->length);
        for (const std::string_view joint : {" to ", " or ", " and ", ", "})
            if (!is_last && text.starts_with(joint) && numberAtStartOf(text.substr(joint.size())))
                numbers.back().joint = joint;
        if (numbers.back().joint.empty())
            break;
        text.remove_prefix(numbers.back().joint.size());
    }
    const bool ends_in_comma = numbers.size() > 1 && numbers[numbers.size() - 2].joint == ", ";
    return ends_in_comma ? std::vector<WrittenNumber>() : numbers;
}

bool startsWithSymbol(std::string_view text, std::string_view symbol) {
    if (symbol.empty() || !text.starts_with(symbol))
        return false;
    const std::string_view rest = text.substr(symbol.size());
    return rest.empty() || rest == "." || rest.starts_with(". ") || rest.find_first_of(" ,;:)?\n") == 0;
}

bool speaksOfElectricity(std::string_view sentence) {
    const std::string lower = lowerCase(sentence);
    const auto words = {"pv", "surplus", "grid", "import", "battery", "charger", "unit draws", "peak of"};
    return std::ranges::any_of(words, [&lower](const char* word) { return lower.find(word) != std::string::npos; });
}

/// A rounded number keeps three digits, or a tenth of a degree. An input that is quoted in full reads as its field
/// does.
std::string convertedNumber(const WrittenNumber& number, const ShownUnit& unit) {
    const double shown = unit.shown(number.value);
    if (number.digits > 3 || !std::isfinite(shown))
        return withThousandsApart(unit.text(number.value));
    const std::string rounded = unit.offset != 0 ? fmt::format("{:.1f}", shown) : fmt::format("{:.2e}", shown);
    return withThousandsApart(fmt::format("{:.12g}", parseTypedNumber(rounded).value_or(shown) + 0.0));
}

class SentenceConverter {
public:
    SentenceConverter(std::string_view sentence, Quantity about)
        : m_rest(sentence), m_about(about),
          m_is_electric(speaksOfElectricity(sentence) || about == Quantity::Power_w || about == Quantity::Power_kw) {}

    std::string converted() {
        constexpr std::string_view kRating = "ΔT50";
        while (!m_rest.empty()) {
            if (m_rest.starts_with('"')) {
                copy(std::min(m_rest.find('"', 1), m_rest.size() - 1) + 1);
            } else if (m_rest.starts_with(kRating)) {
                m_text += "ΔT 90 °F";
                m_rest.remove_prefix(kRating.size());
            } else if (!isAtWordStart() || !takeAmount()) {
                copy(1);
            }
        }
        return m_text;
    }

private:
    void copy(std::size_t length) {
        m_text += m_rest.substr(0, length);
        m_rest.remove_prefix(length);
    }

    [[nodiscard]] bool isAtWordStart() const {
        return m_text.empty() || m_text.ends_with(' ') || m_text.ends_with('(') || m_text.ends_with('\n');
    }

    [[nodiscard]] std::optional<Quantity> quantityAtStartOf(std::string_view text, double number) const {
        using enum Quantity;
        constexpr double kLeastAbsolute_k = 150;
        if (startsWithSymbol(text, symbolOf(m_about)))
            return m_about;
        if (text.starts_with("kg of water") || text.starts_with("kg of heating water"))
            return Water_kg;
        if (startsWithSymbol(text, "K") && number > kLeastAbsolute_k)
            return std::nullopt;
        if (!m_is_electric && (startsWithSymbol(text, "W") || startsWithSymbol(text, "kW")))
            return text.starts_with('W') ? Heat_w : Heat_kw;
        for (std::size_t index = 0; index < kSymbols.size(); ++index) // the first of those that share it
            if (startsWithSymbol(text, kSymbols[index]))
                return static_cast<Quantity>(index);
        return std::nullopt;
    }

    bool takeAmount() {
        std::vector<WrittenNumber> numbers = numbersAtStartOf(m_rest);
        std::size_t length = 0;
        for (const WrittenNumber& number : numbers)
            length += number.length + number.joint.size();
        if (numbers.empty() || !m_rest.substr(length).starts_with(' '))
            return false;
        const std::optional<Quantity> quantity = quantityAtStartOf(m_rest.substr(length + 1), numbers.back().value);
        const ShownUnit unit = shownUnitOf(quantity.value_or(Quantity::Unitless), Units::Us);
        if (!quantity || !unit.converts())
            return false;
        if (unit.is_reciprocal && numbers.front().joint == " to ") {
            std::swap(numbers[0], numbers[1]);
            std::swap(numbers[0].joint, numbers[1].joint);
        }
        std::string list;
        for (const WrittenNumber& number : numbers)
            list.append(convertedNumber(number, unit)).append(number.joint);
        m_text += unit.after(list);
        m_rest.remove_prefix(length + 1 + symbolOf(*quantity).size());
        return true;
    }

    std::string_view m_rest;
    Quantity m_about;
    bool m_is_electric;
    std::string m_text;
};

} // namespace

std::string inUnits(std::string_view sentence, Units units, Quantity about) {
    return units == Units::Si ? std::string(sentence) : SentenceConverter(sentence, about).converted();
}

} // namespace thermocline
