#include "core/io/scenario/examples.h"

#include "core/base/embedded_data.h"
#include "core/base/errors.h"
#include "core/base/near_words.h"
#include "core/base/text.h"
#include "core/io/scenario/scenario_json.h"
#include "core/text/json_text.h"

#include <algorithm>
#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace thermocline {

std::vector<std::string_view> exampleNames() {
    std::vector<std::string_view> names;
    for (const EmbeddedFile& file : embeddedFolder("examples"))
        names.push_back(file.name);
    return names;
}

std::string_view exampleText(std::string_view name) {
    for (const EmbeddedFile& file : embeddedFolder("examples"))
        if (file.name == name)
            return file.content;
    throw InputError(fmt::format("there is no example {}; {}", inQuotes(name), nearOrAllChoices(name, exampleNames())));
}

Scenario exampleScenario(std::string_view name) {
    return scenarioFromJson(parseJson(exampleText(name), name), {});
}

bool isLeftFromExample(const Scenario& scenario, std::string Scenario::*text) {
    return std::ranges::any_of(exampleNames(), [&](std::string_view name) {
        Scenario example = exampleScenario(name);
        const bool has_text = example.*text == scenario.*text;
        example.name = scenario.name;
        example.description = scenario.description;
        return has_text && example != scenario;
    });
}

} // namespace thermocline
