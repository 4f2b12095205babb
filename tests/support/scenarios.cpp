#include "tests/support/scenarios.h"

#include "core/io/inputs/input_loader.h"
#include "core/io/scenario/examples.h"
#include "core/io/scenario/settings.h"

namespace thermocline::testing {

Scenario with(Scenario scenario, std::initializer_list<std::string> settings) {
    for (const std::string& setting : settings)
        applySettings(scenario, parseSetting(setting), ".");
    return scenario;
}

Scenario example(std::string_view name, std::initializer_list<std::string> settings) {
    return with(exampleScenario(name), settings);
}

Result run(const Scenario& scenario, Recording recording) {
    static InputLoader loader;
    return simulate(scenario, loader.load(scenario), recording);
}

Summary summaryOf(const Scenario& scenario) {
    return run(scenario, Recording::SummaryOnly).outcome.summary;
}

double figure(const Summary& summary, Figure figure) {
    return summary[figure].value_or(kMissing);
}

double figure(const Result& result, Figure figure) {
    return result.outcome.summary[figure].value_or(kMissing);
}

double kwhAt(const Result& result, Place Route::*end, Place place) {
    double sum_kwh = 0;
    for (const FigureSpec& flow : figures())
        sum_kwh += flow.route && (*flow.route).*end == place ? figure(result, flow.id) : 0;
    return sum_kwh;
}

std::vector<double> column(const Result& result, Channel channel, int layer) {
    const Column* found = result.series.find(channel, layer);
    if (found == nullptr)
        throw std::logic_error("The run has no column " + Column{channel, layer}.key());
    return found->values.toVector();
}

std::string warningsOn(const Result& result, std::string_view path) {
    std::string text;
    for (const FieldMessage& warning : result.outcome.warnings)
        if (warning.path == path)
            text += warning.text + '\n';
    return text;
}

} // namespace thermocline::testing
