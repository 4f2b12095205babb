#pragma once

#include <optional>
#include <string>

namespace thermocline {

/// `did you mean "example:NAME"?` for a word that is near an example's name.
std::optional<std::string> exampleMeantBy(const std::string& word);

/// For a SCENARIO that could not be opened: a message with the mend, if it is an example without "example:", or a file
/// that belongs elsewhere, such as the weather.
std::optional<std::string> slipInScenario(const std::string& source);

} // namespace thermocline
