#pragma once

#include <algorithm>
#include <span>
#include <string>
#include <vector>

/// The manual page and shell completion, both worked out from what the parser accepts.
namespace thermocline {

struct ArgumentUsage {
    std::string name;       ///< "--out", or "SCENARIO" for a positional
    std::string value_name; ///< such as "FILE"; empty for a flag or a positional
    std::string help;
    bool is_required = false;
    bool is_repeatable = false;

    [[nodiscard]] bool isPositional() const { return !name.starts_with('-'); }
};

struct Usage {
    std::string name;
    std::string help;
    std::vector<ArgumentUsage> arguments;
    std::vector<Usage> subcommands;

    /// The one of that name, or else this.
    [[nodiscard]] const Usage& subcommand(std::string_view word) const {
        const auto found = std::ranges::find(subcommands, word, &Usage::name);
        return found == subcommands.end() ? *this : *found;
    }
};

/// By the name of a value in the help, or that of a positional.
inline bool namesFiles(std::string_view kind) {
    return kind == "SCENARIO" || kind == "FILE" || kind == "FILE..." || kind == "FOLDER" || kind == "RUNS";
}

/// thermocline(1), as roff.
std::string manualPage(const Usage& program);

/// What the last of `words`, those after the program's name, may become. The first line is "files" if a file's name
/// fits there too, else "words"; each further line is a whole word. The scripts in packaging/completion read this.
std::string completions(const Usage& program, std::span<const std::string> words);

} // namespace thermocline
