#include "app/usage/slips.h"

#include "app/commands/scenario_slips.h"
#include "core/base/near_words.h"
#include "core/base/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace thermocline {
namespace {

std::vector<std::string_view> flagsOf(const Usage& command) {
    std::vector<std::string_view> flags;
    for (const ArgumentUsage& argument : command.arguments)
        if (!argument.isPositional())
            flags.emplace_back(argument.name);
    return flags;
}

bool hasFlag(const Usage& command, std::string_view flag) {
    return std::ranges::count(flagsOf(command), flag) > 0;
}

std::string slipInFlag(const Usage& program, const Usage& command, const std::string& flag) {
    const auto takes_it = [&flag](const Usage& each) { return hasFlag(each, flag); };
    if (&command == &program && std::ranges::any_of(program.subcommands, takes_it))
        return fmt::format(
            "{} comes after a subcommand, such as \"{}\"; see --help", flag,
            takes_it(program.subcommand("run")) ? "run" : std::ranges::find_if(program.subcommands, takes_it)->name);
    if (hasFlag(command, "--set") && flag.find('.') != std::string::npos)
        return fmt::format("{} is not an option; change a parameter with --set PATH=VALUE", inQuotes(flag));
    return fmt::format("{} is not an option of \"{}\"; {}", inQuotes(flag), command.name,
                       nearOrAllChoices(flag, flagsOf(command)));
}

} // namespace

std::optional<std::string> slipInFirstWord(const Usage& program, const std::string& word) {
    std::error_code ignored;
    if (word.starts_with('-') || word.find_first_of("./\\:") != std::string::npos ||
        std::filesystem::exists(pathFromText(word), ignored))
        return std::nullopt;
    std::vector<std::string_view> names;
    for (const Usage& command : program.subcommands)
        names.emplace_back(command.name);
    if (std::ranges::count(names, word) > 0)
        return std::nullopt;
    std::ranges::copy(flagsOf(program), std::back_inserter(names));
    const std::optional<std::string> example = nearWords(word, names).empty() ? exampleMeantBy(word) : std::nullopt;
    return fmt::format("{} is neither a subcommand nor a file; {}", inQuotes(word),
                       example.value_or(nearOrAllChoices(word, names)));
}

std::optional<std::string> slipInExtraWords(const Usage& program, const Usage& command,
                                            std::span<const std::string> words) {
    for (const std::string& word : words)
        if (word.starts_with('-') && word.find_first_not_of("-0123456789.,") != std::string::npos)
            return slipInFlag(program, command, word.substr(0, word.find('=')));
    for (const std::string& word : words)
        if (word.find('=') != std::string::npos && hasFlag(command, "--set"))
            return fmt::format("{} was not expected; write {} before each PATH=VALUE", inQuotes(word),
                               hasFlag(command, "--vary") ? "--set or --vary" : "--set");
    return std::nullopt;
}

std::optional<std::string> slipInOutputName(const Usage& command, std::string_view flag, std::string_view format,
                                            const std::string& file) {
    struct Writer {
        std::string_view extension, flag, content;
    };
    constexpr auto kWriters = std::to_array<Writer>({{".json", "--out", "JSON"},
                                                     {".csv", "--csv", "CSV"},
                                                     {".xlsx", "--csv", "a spreadsheet"},
                                                     {".png", "--plot", "a picture"},
                                                     {".svg", "--plot", "a picture"},
                                                     {".pdf", "--report", "a report"}});
    const std::string extension = lowerCase(textFromPath(pathFromText(file).extension()));
    const auto writer = std::ranges::find(kWriters, extension, &Writer::extension);
    if (writer == kWriters.end() || writer->content == format)
        return std::nullopt;
    std::string text = fmt::format("{} writes {} to {}, whatever its name", flag, format, inQuotes(file));
    if (writer->flag != flag && hasFlag(command, writer->flag))
        text += fmt::format("; for {}, use {}", writer->content, writer->flag);
    return text;
}

} // namespace thermocline
