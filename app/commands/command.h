#pragma once

#include <functional>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace thermocline {

/// One argument of a subcommand. Values stay text until the command reads them, so that every number is read and
/// refused in the same words. Only command_line.cpp sees the parser library, which is slow to compile.
struct Argument {
    std::string name;       ///< "--out", or "SCENARIO" for a positional
    std::string value_name; ///< shown in the help, such as "FILE". A flag of "FILE..." takes several values at once
    std::string help;
    /// A std::string must be given; a flag takes no value; a vector may be repeated.
    std::variant<std::string*, std::optional<std::string>*, std::vector<std::string>*, bool*> target;
    bool may_be_empty = false; ///< for a positional vector, which otherwise needs a value
};

struct Subcommand {
    std::string name;
    std::string help;
    std::vector<Argument> arguments;
    /// Keeps the arguments' targets alive. Bad input is an InputError.
    std::function<void()> run;
    bool out_is_json = true; ///< false if the command judges the name after --out itself
};

Subcommand newCommand();
Subcommand sizeCommand();
Subcommand worthCommand();
Subcommand runCommand();
Subcommand saveCommand();
Subcommand examplesCommand();
Subcommand schemaCommand();
Subcommand fitCopCommand();
Subcommand inspectCommand();
Subcommand scopCommand();
Subcommand weatherCommand();
Subcommand sitesCommand();
Subcommand heatPumpsCommand();
Subcommand sweepCommand();
Subcommand mergeCommand();
Subcommand optimiseCommand();
Subcommand ensembleCommand();
Subcommand tornadoCommand();
Subcommand stepCheckCommand();
Subcommand calibrateCommand();
Subcommand predictChargeCommand();

/// In the order of the help.
std::vector<Subcommand> subcommands();

/// Parses the arguments, runs a subcommand or the window, and returns the exit code.
int runCommandLine(int argc, char** argv);

} // namespace thermocline
