#pragma once

#include <string>
#include <string_view>
#include <vector>

/// How every message mends a word that is not among the choices: it suggests near ones, and otherwise lists them all.
namespace thermocline {

/// The few choices that `word` may be a slip for, all equally likely: mistyped, cut short, or with its unit left off.
/// Empty if none is near, or too many are.
std::vector<std::string_view> nearWords(std::string_view word, const std::vector<std::string_view>& choices);

/// `did you mean "a" or "b"?`
std::string didYouMean(const std::vector<std::string_view>& words);

/// didYouMean() of the near choices, or else "give one of: a, b, c".
std::string nearOrAllChoices(std::string_view word, const std::vector<std::string_view>& choices);

} // namespace thermocline
