#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// Text helpers. Strings are UTF-8, and nothing here depends on the locale.
namespace thermocline {

std::string_view trimmed(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);
/// Lowers ASCII letters only.
std::string lowerCase(std::string_view text);

/// The length of the well-formed UTF-8 sequence that `text` starts with; 0 if there is none.
std::size_t utf8SequenceLength(std::string_view text);
bool isUtf8(std::string_view text);

/// Users' text made safe for a terminal or JSON: control characters and stray bytes become "?".
std::string printable(std::string_view text);
/// Users' text for a message: printable, cut to a readable length and in double quotes.
std::string inQuotes(std::string_view text);

std::filesystem::path pathFromText(std::string_view text);
std::string textFromPath(const std::filesystem::path& path);

/// A finite number as typed in a field or argument: "2.1", "2,1", "1e3", with either minus sign.
/// "1,000" could mean two things and is refused.
std::optional<double> parseTypedNumber(std::string_view text);

} // namespace thermocline
