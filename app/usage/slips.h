#pragma once

#include "app/usage/usage.h"

#include <optional>

/// The mends for words that the parser does not take.
namespace thermocline {

/// For a first word that is no subcommand, and no file or example for the window either.
std::optional<std::string> slipInFirstWord(const Usage& program, const std::string& word);

/// For the words that were left over from `command`, which is one of the program's subcommands or the program itself.
std::optional<std::string> slipInExtraWords(const Usage& program, const Usage& command,
                                            std::span<const std::string> words);

/// A warning for a file whose name promises what `flag` does not write.
std::optional<std::string> slipInOutputName(const Usage& command, std::string_view flag, std::string_view format,
                                            const std::string& file);

} // namespace thermocline
