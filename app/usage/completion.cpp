#include "app/usage/usage.h"

#include "core/base/text.h"
#include "core/io/scenario/examples.h"
#include "core/parameters/parameter.h"
#include "core/results/figures.h"

#include <algorithm>

namespace thermocline {
namespace {

struct Candidates {
    std::vector<std::string> words;
    bool takes_files = false;
};

Candidates exampleCandidates(const std::string& prefix) {
    Candidates found;
    for (const std::string_view name : exampleNames())
        found.words.push_back(prefix + std::string(name));
    return found;
}

/// The paths, and after "PATH=" that parameter's values. A list of values goes on after its last comma.
Candidates settingCandidates(const std::string& typed) {
    Candidates found;
    const std::size_t equals = typed.find('=');
    if (equals == std::string::npos) {
        for (const Parameter& parameter : parameters())
            found.words.push_back(parameter.path + '=');
    } else if (const Parameter* parameter = findParameter(typed.substr(0, equals))) {
        const std::string head = typed.substr(0, typed.find_last_of("=,") + 1);
        if (parameter->kind == ValueKind::Flag)
            found.words = {head + "true", head + "false"};
        for (const Option& option : parameter->options)
            found.words.push_back(head + option.key);
        found.takes_files = parameter->kind == ValueKind::File;
    }
    return found;
}

/// The words of a help such as "What to draw: timeline, system or sankey; ..."; none if it is no such list.
std::vector<std::string> choicesListedIn(std::string_view help) {
    help = help.substr(0, help.find(';'));
    std::vector<std::string_view> words = split(trimmed(help.substr(help.rfind(':') + 1)), ' ');
    if (words.size() < 3 || words[words.size() - 2] != "or" || words[words.size() - 3].ends_with(','))
        return {};
    words.erase(words.end() - 2);
    for (std::string_view& word : std::span(words).first(words.size() - 2)) {
        if (!word.ends_with(','))
            return {};
        word.remove_suffix(1);
    }
    return {words.begin(), words.end()};
}

/// What a value can be is told by its name in the help, or by a list there.
Candidates valueCandidates(const Usage& command, const ArgumentUsage& argument, const std::string& typed) {
    const std::string& kind = argument.isPositional() ? argument.name : argument.value_name;
    if (kind.starts_with("PATH="))
        return settingCandidates(typed);
    if (command.name == "examples" && argument.isPositional())
        return exampleCandidates("");
    Candidates found = kind == "SCENARIO" ? exampleCandidates("example:") : Candidates();
    found.takes_files = namesFiles(kind);
    if (kind == "KEY")
        for (const FigureSpec& figure : figures())
            found.words.emplace_back(figure.key);
    if (kind == "SERIES")
        for (const ChannelSpec& channel : channels())
            if (channel.id != Channel::TankLayer)
                found.words.emplace_back(channel.key);
    if (found.words.empty() && !found.takes_files)
        found.words = choicesListedIn(argument.help);
    return found;
}

/// The argument that the word after `earlier` is a value of; null if there is none.
const ArgumentUsage* argumentAfter(const Usage& command, std::span<const std::string> earlier) {
    const ArgumentUsage* open_option = nullptr;
    std::size_t positionals = 0;
    for (const std::string& word : earlier) {
        const auto named = std::ranges::find(command.arguments, word, &ArgumentUsage::name);
        if (open_option != nullptr)
            open_option = nullptr;
        else if (!word.starts_with('-'))
            ++positionals;
        else if (named != command.arguments.end() && !named->value_name.empty())
            open_option = &*named;
    }
    if (open_option != nullptr)
        return open_option;
    for (const ArgumentUsage& argument : command.arguments)
        if (argument.isPositional() && (argument.is_repeatable || positionals-- == 0))
            return &argument;
    return nullptr;
}

Candidates candidatesIn(const Usage& command, std::span<const std::string> earlier, const std::string& typed) {
    const ArgumentUsage* argument = argumentAfter(command, earlier);
    if (argument != nullptr && !(argument->isPositional() && typed.starts_with('-')))
        return valueCandidates(command, *argument, typed);
    Candidates found;
    for (const ArgumentUsage& option : command.arguments)
        if (!option.isPositional())
            found.words.push_back(option.name);
    return found;
}

Candidates candidatesAfter(const Usage& program, std::span<const std::string> earlier, const std::string& typed) {
    for (const Usage& command : program.subcommands)
        if (!earlier.empty() && earlier.front() == command.name)
            return candidatesIn(command, earlier.subspan(1), typed);
    // With nothing typed, the subcommands would be lost among the examples and files.
    Candidates found = typed.empty() && earlier.empty() ? Candidates() : candidatesIn(program, earlier, typed);
    if (earlier.empty())
        for (const Usage& command : program.subcommands)
            found.words.push_back(command.name);
    return found;
}

} // namespace

std::string completions(const Usage& program, std::span<const std::string> words) {
    const std::string typed = words.empty() ? "" : words.back();
    const Candidates found = candidatesAfter(program, words.first(words.empty() ? 0 : words.size() - 1), typed);
    std::string text = found.takes_files ? "files\n" : "words\n";
    for (const std::string& word : found.words)
        if (word.starts_with(typed))
            text += word + '\n';
    return text;
}

} // namespace thermocline
