#include "core/model/heat_pump/certificate/scop.h"
#include "app/commands/command.h"
#include "app/commands/console.h"
#include "app/commands/output_files.h"
#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/import/certificates/certificate_file.h"
#include "core/io/scenario/scenario_file.h"
#include "core/io/scenario/scenario_json.h"
#include "core/model/cooling/chiller.h"

#include <nlohmann/json.hpp>

#include <memory>

namespace thermocline {
namespace {

struct ScopArguments {
    std::string file;
    std::optional<std::string> unit;
    std::optional<std::string> into;
    std::optional<std::string> out;
    bool is_cooling = false;
};

const Certificate& namedUnit(const CertificateFile& file, const ScopArguments& arguments) {
    try {
        return chooseCertificate(file, arguments.unit.value_or(""));
    } catch (const InputError& error) {
        throw InputError(printable(arguments.file) + ": --unit: " + error.what());
    }
}

void printScops(std::span<const Certificate> units) {
    Json rows = Json::array();
    for (const Certificate& unit : units)
        for (const CertifiedApplication& application : unit.applications)
            rows.push_back({{"unit", unit.name},
                            {"application_c", numberJson(application.flow_c)},
                            {"scop", numberJson(certificateScop(application, unit.is_reversible))},
                            {"declared_scop", numberJson(application.declared_scop.value_or(kMissing))}});
    printOutput(jsonText(rows));
}

void printSeers(std::span<const Certificate> units) {
    Json rows = Json::array();
    for (const Certificate& unit : units)
        for (const CoolingApplication& application : unit.cooling) {
            const Chiller model(coolingPointsOf(unit.cooling), application.part_load.front().cycling_degradation);
            rows.push_back({{"unit", unit.name},
                            {"water_c", numberJson(application.water_c)},
                            {"seer", numberJson(certificateSeer(application))},
                            {"modelled_seer", numberJson(modelSeer(model, application))},
                            {"declared_seer", numberJson(application.declared_seer.value_or(kMissing))}});
        }
    printOutput(jsonText(rows));
}

void writeScenarioWith(const Certificate& unit, const std::string& source, const ScopArguments& arguments) {
    OpenedScenario opened = openScenario(source);
    for (const FieldMessage& note : opened.notes)
        printMessage("note", note.text);
    if (arguments.is_cooling)
        adoptCooling(unit, opened.scenario);
    else
        adoptCertificate(unit, opened.scenario);

    const std::string out = arguments.out.value_or("-");
    checkOutputFiles({out}, opened.scenario, {arguments.file, source});
    writeScenario(opened.scenario, out);
}

void runScop(const ScopArguments& arguments) {
    if (arguments.out && (!arguments.into || arguments.out->empty()))
        throw InputError("--out needs a file name, and --into with the scenario to write there");
    const std::filesystem::path path = pathFromText(arguments.file);
    const CertificateFile file = arguments.is_cooling ? readCoolingCertificates(path) : readCertificates(path);
    const auto print = arguments.is_cooling ? printSeers : printScops;
    for (const std::string& note : file.notes)
        printMessage("warning", note);
    if (arguments.into)
        writeScenarioWith(namedUnit(file, arguments), *arguments.into, arguments);
    else if (arguments.unit)
        print({&namedUnit(file, arguments), 1});
    else
        print(file.units);
}

} // namespace

Subcommand scopCommand() {
    const auto arguments = std::make_shared<ScopArguments>();
    return {"scop",
            "Works out the SCOP or SEER of heat pump certificates, or puts one into a scenario",
            {{"FILE", "", "A Heat Pump KEYMARK download, or a table of EN 14825 points", &arguments->file},
             {"--unit", "NAME", "One unit of the file: its name, a part of that, or its number", &arguments->unit},
             {"--into", "SCENARIO", "Gives this scenario with the unit as its heat pump", &arguments->into},
             {"--out", "FILE", "Where that scenario goes; standard output unless given", &arguments->out},
             {"--cooling", "", "Takes the cooling points alone, and works out the SEER", &arguments->is_cooling}},
            [arguments] { runScop(*arguments); }};
}

} // namespace thermocline
