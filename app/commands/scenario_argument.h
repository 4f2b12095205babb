#pragma once

#include "app/commands/command.h"
#include "core/io/inputs/input_loader.h"
#include "core/io/scenario/settings.h"

#include <filesystem>

namespace thermocline {

/// Says that a parameter was given a value that no selected model reads.
void warnOfIgnored(const Parameter& parameter);

/// SCENARIO and --set, as every command that simulates takes them.
class ScenarioArgument {
public:
    /// Those two, followed by `others`.
    std::vector<Argument> arguments(const std::vector<Argument>& others);

    /// Opens the scenario, applies the settings together and prints any notes. It is not yet validated.
    [[nodiscard]] Scenario open() const;
    /// The two parts of open(), for a command that applies more settings together with these.
    [[nodiscard]] Scenario openUnchanged() const;
    [[nodiscard]] std::vector<Setting> settings() const;
    /// Warns if --set gives a value to a parameter of --vary.
    void warnIfSet(const Parameter& varied, std::string_view consequence) const;
    /// Validates, and reads the data files. An InputError names the scenario.
    [[nodiscard]] Inputs loadInputs(const Scenario& scenario) const;

    /// checkOutputFiles(), with the scenario's own file as the input.
    void checkOutputs(const Scenario& scenario, const std::vector<std::optional<std::string>>& outputs) const;

private:
    std::string m_source;
    std::vector<std::string> m_assignments;
};

} // namespace thermocline
