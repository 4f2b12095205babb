#include "app/commands/command.h"

#include "app/commands/console.h"
#include "app/usage/slips.h"
#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/text/home_folder.h"
#include "ui/window/run_window.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <fmt/format.h>

namespace thermocline {
namespace {

constexpr int kExitFailure = 1;
constexpr int kExitBadInput = 2;

void addArgument(CLI::App& app, const Argument& argument) {
    const bool is_positional = !argument.name.starts_with('-');
    CLI::Option* option = nullptr;
    if (bool* const* flag = std::get_if<bool*>(&argument.target)) {
        app.add_flag(argument.name, **flag, argument.help);
        return;
    }
    if (auto* const* list = std::get_if<std::vector<std::string>*>(&argument.target)) {
        option = app.add_option(argument.name, **list, argument.help)
                     ->allow_extra_args(is_positional || argument.value_name.ends_with("..."))
                     ->required(is_positional && !argument.may_be_empty);
    } else if (auto* const* text = std::get_if<std::string*>(&argument.target)) {
        option = app.add_option(argument.name, **text, argument.help)->required();
    } else {
        auto* optional = std::get<std::optional<std::string>*>(argument.target);
        option = app.add_option_function<std::string>(
            argument.name, [optional](const std::string& value) { *optional = value; }, argument.help);
    }
    option->type_name(argument.value_name);
    if (namesFiles(is_positional ? argument.name : argument.value_name))
        option->transform([](std::string path) { return withHomeFolder(std::move(path)); });
}

Usage usageOf(const CLI::App& app) {
    Usage usage;
    usage.name = app.get_name();
    usage.help = app.get_description();
    for (const CLI::Option* option : app.get_options()) {
        ArgumentUsage& argument = usage.arguments.emplace_back();
        argument.name = option->get_name();
        argument.value_name = option->get_items_expected_max() > 0 ? option->get_type_name() : "";
        argument.help = option->get_description();
        argument.is_required = option->get_required();
        argument.is_repeatable = option->get_expected_max() > 1;
    }
    // --help comes first in the parser, and is of least interest.
    std::stable_partition(usage.arguments.begin(), usage.arguments.end(),
                          [](const ArgumentUsage& each) { return each.name != "--help"; });
    for (const CLI::App* subcommand : app.get_subcommands({}))
        usage.subcommands.push_back(usageOf(*subcommand));
    return usage;
}

/// The build asks for the manual page, and the shells for completions. These two words are no public interface.
bool answersAboutUsage(const Usage& usage, const std::vector<std::string>& words) {
    if (words.empty() || (words[0] != "__manual" && words[0] != "__complete"))
        return false;
    printOutput(words[0] == "__manual" ? manualPage(usage) : completions(usage, std::span(words).subspan(1)));
    return true;
}

/// "help" and "help run" stand for "--help" and "run --help".
std::vector<std::string> withHelpAsFlag(std::vector<std::string> words) {
    std::error_code ignored;
    if (!words.empty() && words.front() == "help" && !std::filesystem::is_regular_file("help", ignored)) {
        words.erase(words.begin());
        std::erase(words, "help");
        words.emplace_back("--help");
    }
    return words;
}

/// False if it has printed the help or the version instead.
bool parseWords(CLI::App& app, const Usage& usage, std::vector<std::string> words) {
    if (const std::optional<std::string> slip = words.empty() ? std::nullopt : slipInFirstWord(usage, words.front()))
        throw InputError(*slip);
    std::ranges::reverse(words); // as the parser takes them
    try {
        app.parse(std::move(words));
    } catch (const CLI::Success& request) {
        app.exit(request);
        return false;
    } catch (const CLI::ParseError& error) {
        std::optional<std::string> slip = slipInExtraWords(usage, usage, app.remaining());
        for (const CLI::App* command : app.get_subcommands())
            if (!slip)
                slip = slipInExtraWords(usage, usage.subcommand(command->get_name()), command->remaining());
        throw InputError(slip.value_or(printable(error.what()) + "; see --help"));
    }
    return true;
}

void warnOfOutputNames(const CLI::App& parsed, const Subcommand& command, const Usage& usage) {
    const auto check = [&](const std::string& flag, std::string_view format) {
        if (const CLI::Option* option = parsed.get_option_no_throw(flag))
            for (const std::string& file : option->results())
                if (const std::optional<std::string> slip = slipInOutputName(usage, flag, format, file))
                    printMessage("warning", *slip);
    };
    if (command.out_is_json)
        check("--out", "JSON");
    check("--csv", "CSV");
}

int dispatch(int argc, char** argv) {
    CLI::App app("Simulates a home's heat pump, water tank, building and PV. With no subcommand it opens the window.",
                 "thermocline");
    app.set_version_flag("--version", "Thermocline " THERMOCLINE_VERSION);
    app.require_subcommand(0, 1);
    std::optional<std::string> scenario;
    addArgument(app,
                {"SCENARIO", "", "A JSON file, a classic inputs.yaml, a saved result, or example:NAME", &scenario});

    const std::vector<Subcommand> commands = subcommands();
    for (const Subcommand& command : commands) {
        CLI::App* subcommand = app.add_subcommand(command.name, command.help);
        for (const Argument& argument : command.arguments)
            addArgument(*subcommand, argument);
    }
    const Usage usage = usageOf(app);
    const std::vector<std::string> words(argv + std::min(argc, 1), argv + argc);
    if (answersAboutUsage(usage, words) || !parseWords(app, usage, withHelpAsFlag(words)))
        return 0;
    for (const Subcommand& command : commands) {
        if (!app.got_subcommand(command.name))
            continue;
        if (scenario)
            throw InputError(
                fmt::format("{} was not expected beside \"{}\"; see --help", inQuotes(*scenario), command.name));
        warnOfOutputNames(*app.get_subcommand(command.name), command, usage.subcommand(command.name));
        command.run();
        return 0;
    }
    return runWindow(argc, argv, scenario);
}

} // namespace

std::vector<Subcommand> subcommands() {
    return {
        newCommand(),           sizeCommand(),    worthCommand(),     runCommand(),     saveCommand(),
        examplesCommand(),      schemaCommand(),  fitCopCommand(),    inspectCommand(), scopCommand(),
        predictChargeCommand(), weatherCommand(), sweepCommand(),     mergeCommand(),   optimiseCommand(),
        ensembleCommand(),      tornadoCommand(), stepCheckCommand(), sitesCommand(),   heatPumpsCommand(),
        calibrateCommand(),
    };
}

int runCommandLine(int argc, char** argv) {
    try {
        return dispatch(argc, argv);
    } catch (const InputError& error) {
        printMessage("error", error.what());
        return kExitBadInput;
    } catch (const std::bad_alloc&) {
        printMessage("error", "out of memory");
    } catch (const std::exception& error) {
        printMessage("error", error.what());
    }
    return kExitFailure;
}

} // namespace thermocline
