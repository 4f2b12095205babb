#include "core/base/text.h"

#include "core/base/plain_number.h"

#include <algorithm>

namespace thermocline {
namespace {

bool looksLikeThousands(std::string_view number, std::size_t comma) {
    const std::size_t first = number.find_first_not_of('-');
    return number.size() - comma == 4 && comma > first && comma - first <= 3 && number[first] != '0';
}

} // namespace

std::string_view trimmed(std::string_view text) {
    const auto is_blank = [](char letter) { return letter == ' ' || (letter >= '\t' && letter <= '\r'); };
    while (!text.empty() && is_blank(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && is_blank(text.back()))
        text.remove_suffix(1);
    return text;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (std::size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
        parts.push_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    parts.push_back(text);
    return parts;
}

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower)
        if (letter >= 'A' && letter <= 'Z')
            letter = static_cast<char>(letter - 'A' + 'a');
    return lower;
}

// The ranges are those of RFC 3629, section 4.
std::size_t utf8SequenceLength(std::string_view text) {
    const auto byte = [text](std::size_t i) { return i < text.size() ? static_cast<unsigned char>(text[i]) : 0xFFU; };
    const unsigned lead = byte(0);
    if (lead < 0x80)
        return 1;
    if (lead < 0xC2 || lead > 0xF4)
        return 0;
    const std::size_t length = lead < 0xE0 ? 2 : (lead < 0xF0 ? 3 : 4);
    const unsigned lowest = lead == 0xE0 ? 0xA0 : (lead == 0xF0 ? 0x90 : 0x80);
    const unsigned highest = lead == 0xED ? 0x9F : (lead == 0xF4 ? 0x8F : 0xBF);
    if (byte(1) < lowest || byte(1) > highest)
        return 0;
    for (std::size_t i = 2; i < length; ++i)
        if ((byte(i) & 0xC0U) != 0x80)
            return 0;
    return length;
}

bool isUtf8(std::string_view text) {
    while (!text.empty()) {
        const std::size_t length = static_cast<unsigned char>(text[0]) < 0x80 ? 1 : utf8SequenceLength(text);
        if (length == 0)
            return false;
        text.remove_prefix(length);
    }
    return true;
}

std::string printable(std::string_view text) {
    std::string safe;
    while (!text.empty()) {
        const std::size_t length = utf8SequenceLength(text);
        const auto lead = static_cast<unsigned char>(text[0]);
        const bool is_c1_control = length == 2 && lead == 0xC2 && static_cast<unsigned char>(text[1]) < 0xA0;
        safe += length == 0 || lead < 0x20 || lead == 0x7F || is_c1_control ? "?" : text.substr(0, length);
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return safe;
}

std::string inQuotes(std::string_view text) {
    constexpr std::size_t kLongest = 80;
    return '"' + printable(text.substr(0, kLongest)) + (text.size() > kLongest ? "...\"" : "\"");
}

std::filesystem::path pathFromText(std::string_view text) {
    return std::u8string(text.begin(), text.end());
}

std::string textFromPath(const std::filesystem::path& path) {
    const std::u8string text = path.generic_u8string();
    return {text.begin(), text.end()};
}

std::optional<double> parseTypedNumber(std::string_view text) {
    constexpr std::string_view kMinusSign = "\u2212";
    std::string number(trimmed(text));
    if (number.starts_with(kMinusSign))
        number.replace(0, kMinusSign.size(), 1, '-');
    else if (number.starts_with('+') && !number.starts_with("+-"))
        number.erase(0, 1);
    if (const std::size_t comma = number.find(','); comma != std::string::npos) {
        if (looksLikeThousands(number, comma))
            return std::nullopt;
        number[comma] = '.';
    }
    return parsePlainNumber(number);
}

} // namespace thermocline
