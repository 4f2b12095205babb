#include "app/commands/scenario_argument.h"

#include "app/commands/console.h"
#include "app/commands/output_files.h"
#include "app/commands/scenario_slips.h"
#include "core/base/text.h"
#include "core/io/scenario/scenario_file.h"
#include "core/parameters/value_text.h"

#include <fmt/format.h>

namespace thermocline {
namespace {

OpenedScenario openOrMend(const std::string& source) {
    try {
        return openScenario(source);
    } catch (const InputError&) {
        if (const std::optional<std::string> slip = slipInScenario(source))
            throw InputError(*slip);
        throw;
    }
}

} // namespace

void warnOfIgnored(const Parameter& parameter) {
    printMessage("warning",
                 fmt::format("{} is ignored: it applies when {}", parameter.path, describeConditions(parameter)));
}

std::vector<Argument> ScenarioArgument::arguments(const std::vector<Argument>& others) {
    std::vector<Argument> all{
        {"SCENARIO", "", "A JSON file, a classic inputs.yaml, a saved result, or example:NAME", &m_source},
        {"--set", "PATH=VALUE", "Changes a parameter, such as tank.mass_kg=300; may be repeated", &m_assignments}};
    all.insert(all.end(), others.begin(), others.end());
    return all;
}

Scenario ScenarioArgument::openUnchanged() const {
    const OpenedScenario opened = openOrMend(m_source);
    for (const FieldMessage& note : opened.notes)
        printMessage("note", note.text);
    return opened.scenario;
}

std::vector<Setting> ScenarioArgument::settings() const {
    std::vector<Setting> settings;
    for (const std::string& assignment : m_assignments) {
        try {
            std::ranges::move(parseSetting(assignment), std::back_inserter(settings));
        } catch (const InputError& error) {
            throw InputError(std::string("--set: ") + error.what());
        }
    }
    return settings;
}

Scenario ScenarioArgument::open() const {
    Scenario scenario = openUnchanged();
    const std::vector<Setting> changes = settings();
    applySettings(scenario, changes, ".");
    for (const Setting& setting : changes)
        if (!applies(*setting.parameter, scenario))
            warnOfIgnored(*setting.parameter);
    return scenario;
}

void ScenarioArgument::warnIfSet(const Parameter& varied, std::string_view consequence) const {
    if (std::ranges::count(settings(), &varied, &Setting::parameter) > 0)
        printMessage("warning", fmt::format("{} is in both --set and --vary: {}", varied.path, consequence));
}

Inputs ScenarioArgument::loadInputs(const Scenario& scenario) const {
    try {
        return InputLoader().load(scenario);
    } catch (const InputError& error) {
        throw InputError(printable(m_source) + ": " + error.what(), error.fieldPath());
    }
}

void ScenarioArgument::checkOutputs(const Scenario& scenario,
                                    const std::vector<std::optional<std::string>>& outputs) const {
    checkOutputFiles(outputs, scenario, {m_source});
}

} // namespace thermocline
