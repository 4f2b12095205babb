#include "app/commands/console.h"
#include "app/commands/home/answer_text.h"
#include "app/commands/output_files.h"
#include "app/commands/scenario_argument.h"
#include "app/commands/study/study_arguments.h"
#include "core/base/text.h"
#include "core/climate/climate.h"
#include "core/parameters/table/building_forms.h"
#include "core/parameters/value_text.h"
#include "core/sim/simulation.h"
#include "core/specs/sentence_units.h"
#include "core/study/home/new_home.h"
#include "core/study/home/radiators.h"

#include <cmath>
#include <memory>

namespace thermocline {
namespace {

struct NewArguments {
    std::string site;
    std::string form;
    std::string built;
    std::string living_area_m2;
    std::string occupants;
    std::optional<std::string> insulated;
    std::optional<std::string> fuel;
    std::optional<std::string> fuel_kwh;
    std::optional<std::string> radiators_dt50_kw;
    std::vector<std::string> radiators;
    std::optional<std::string> boiler_flow_c;
    bool underfloor = false;
    bool night_rate = false;
    std::vector<std::string> assignments;
    std::optional<std::string> units;
    JobsArgument jobs;
    std::string out;
};

double numberIn(Range range, std::string_view flag, std::string_view text) {
    return numberArgument(flag, text, range.min, range.max);
}

std::set<Insulated> insulatedOf(const std::string& list) {
    std::vector<std::string_view> words(kInsulatedKeys.begin(), kInsulatedKeys.end());
    words.emplace_back("none");
    std::set<Insulated> parts;
    for (const std::string_view word : split(list, ','))
        if (const std::size_t index = choiceArgument("--insulated", trimmed(word), words);
            index < kInsulatedKeys.size())
            parts.insert(static_cast<Insulated>(index));
    return parts;
}

void describeEmitters(const NewArguments& arguments, HomeDescription& home) {
    const std::array ways{arguments.radiators_dt50_kw.has_value(), !arguments.radiators.empty(),
                          arguments.boiler_flow_c.has_value(), arguments.underfloor};
    if (std::ranges::count(ways, true) > 1)
        throw InputError("give only one of --radiators-dt50-kw, --radiator, --boiler-flow-c and --underfloor");
    if (arguments.radiators_dt50_kw)
        home.radiators_dt50_kw = numberIn(kRadiators_kw, "--radiators-dt50-kw", *arguments.radiators_dt50_kw);
    for (const double output_kw : readArguments("--radiator", arguments.radiators, [](const std::string& text) {
             return outputOf_kw(parseRadiators(text));
         }))
        home.radiators_dt50_kw = std::round(100 * (home.radiators_dt50_kw.value_or(0) + output_kw)) / 100;
    if (arguments.boiler_flow_c)
        home.boiler_flow_c = numberIn(kBoilerFlow_c, "--boiler-flow-c", *arguments.boiler_flow_c);
    home.emitter = arguments.underfloor ? Emitter::Underfloor : Emitter::Radiators;
}

HomeDescription descriptionOf(const NewArguments& arguments) {
    std::vector<std::string_view> forms;
    std::ranges::transform(buildingForms(), std::back_inserter(forms), &BuildingForm::key);
    HomeDescription home;
    home.site = readArgument("--site", arguments.site, [](const std::string& text) { return siteNamed(text).key; });
    home.form = forms[choiceArgument("--form", arguments.form, forms)];
    home.built_year = static_cast<int>(numberIn(kBuiltYears, "--built", arguments.built));
    home.living_area_m2 = numberIn(kHomeArea_m2, "--living-area-m2", arguments.living_area_m2);
    home.occupants = numberIn(kOccupants, "--occupants", arguments.occupants);
    if (arguments.insulated)
        home.insulated = insulatedOf(*arguments.insulated);
    describeEmitters(arguments, home);
    home.fuel = static_cast<Fuel>(
        choiceArgument("--fuel", arguments.fuel.value_or("gas"), {kFuelKeys.begin(), kFuelKeys.end()}));
    if (arguments.fuel_kwh)
        home.fuel_kwh = numberIn(kYearlyFuel_kwh, "--fuel-kwh", *arguments.fuel_kwh);
    home.rates = arguments.night_rate ? Rates::Night : Rates::Flat;
    for (const std::vector<Setting>& settings :
         readArguments("--set", arguments.assignments, [](const std::string& text) { return parseSetting(text); }))
        home.settings.insert(home.settings.end(), settings.begin(), settings.end());
    return home;
}

NewHome makeWithProgress(const HomeDescription& home, const Execution& execution) {
    ProgressBar progress;
    try {
        return makeNewHome(
            home, [&progress](double share) { progress.show(share); }, execution);
    } catch (const InputError& error) {
        throw error.fieldPath() == "fuel_kwh" ? InputError(std::string("--fuel-kwh: ") + error.what()) : error;
    }
}

void runNew(const NewArguments& arguments) {
    const Units units = unitsArgument(arguments.units);
    const HomeDescription home = descriptionOf(arguments);
    checkOutputFiles({arguments.out}, describedScenario(home), {});
    NewHome made = makeWithProgress(home, arguments.jobs.execution());
    made.scenario.description = inUnits(made.scenario.description, units);
    const Outcome year = simulate(made.scenario, InputLoader().load(made.scenario), Recording::SummaryOnly).outcome;
    for (const Setting& setting : home.settings)
        if (!applies(*setting.parameter, made.scenario))
            warnOfIgnored(*setting.parameter);
    for (const std::string& warning : made.warnings)
        printMessage("warning", inUnits(warning, units));
    for (const FieldMessage& warning : year.warnings)
        printMessage("warning", messageInUnits(warning.withPath(), units));
    writeScenario(made.scenario, arguments.out);
    if (arguments.out == "-")
        return;
    std::string text =
        printable(made.scenario.name) + "\n\n" + answerText(answerOf(made.scenario, year.summary, units)) + '\n';
    for (const std::string& note : made.notes)
        text += inUnits(note, units) + '\n';
    printOutput(text);
}

} // namespace

Subcommand newCommand() {
    const auto given = std::make_shared<NewArguments>();
    return {"new",
            "Makes a sized and costed scenario from a description of a home",
            {{"--site", "SITE", "A built-in site, or LATITUDE,LONGITUDE for the nearest", &given->site},
             {"--form", "FORM", "detached, semi_detached, mid_terrace, bungalow or flat", &given->form},
             {"--built", "YEAR", "When it was built", &given->built},
             {"--living-area-m2", "A", "All heated floors together", &given->living_area_m2},
             {"--occupants", "N", "The people who live there", &given->occupants},
             {"--insulated", "PARTS", "Any of walls,loft,floor,windows, or none; by default what is usual for its age",
              &given->insulated},
             {"--fuel-kwh", "KWH", "Last year's fuel, to which the heat loss is scaled", &given->fuel_kwh},
             {"--fuel", "FUEL", "gas (the default), oil, or electricity for all that the meter counted", &given->fuel},
             {"--radiators-dt50-kw", "R", "The output of all radiators at 50 K excess", &given->radiators_dt50_kw},
             {"--radiator", "TYPE:HxL", "Or each one, such as 22:600x1000, or 22:600x1000x3 for three; may be repeated",
              &given->radiators},
             {"--boiler-flow-c", "T", "Or the boiler's flow temperature, to guess them from; 70 by default",
              &given->boiler_flow_c},
             {"--underfloor", "", "Or underfloor heating", &given->underfloor},
             {"--night-rate", "", "A two-rate tariff in place of the flat one", &given->night_rate},
             {"--set", "PATH=VALUE", "Fixes a parameter, such as economics.grant=7500; may be repeated",
              &given->assignments},
             {"--units", "SYSTEM", kUnitsHelp, &given->units},
             given->jobs.argument(),
             {"--out", "FILE", "Where the scenario goes; - prints it", &given->out}},
            [given] { runNew(*given); }};
}

} // namespace thermocline
