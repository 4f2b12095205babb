#include "core/import/certificates/certificate_file.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/import/certificates/certificate_layouts.h"
#include "core/scenario/scenario.h"
#include "core/table/table_file.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace thermocline {
namespace {

constexpr std::size_t kMostCertificateBytes = std::size_t{16} << 20; // some 50,000 rows

bool isDownload(const Table& table) {
    return table.find({"varname", "var name"}).has_value();
}

std::string listOfUnits(const std::vector<Certificate>& units) {
    constexpr std::size_t kMostListed = 40;
    std::string list;
    for (std::size_t i = 0; i < std::min(units.size(), kMostListed); ++i)
        list += fmt::format("\n  {}  {}", i + 1, inQuotes(units[i].name));
    return units.size() > kMostListed ? list + fmt::format("\n  and {} more", units.size() - kMostListed) : list;
}

/// Some makers declare the temperature of the hottest test as the limit of a unit that does more.
void noteTestedLimits(CertificateFile& file) {
    constexpr double kHottestTest_c = 55;
    constexpr std::size_t kMostNamed = 5;
    std::vector<std::string> names;
    for (const Certificate& unit : file.units) {
        const bool declares_one = std::ranges::any_of(
            unit.applications, [](const CertifiedApplication& application) { return application.highest_flow_c > 0; });
        if (declares_one && unit.certifiedFlow_c() <= kHottestTest_c)
            names.push_back(inQuotes(unit.name));
    }
    if (names.empty())
        return;
    const std::string more = names.size() > kMostNamed ? fmt::format(" and {} more", names.size() - kMostNamed) : "";
    names.resize(std::min(names.size(), kMostNamed));
    file.notes.insert(file.notes.begin(),
                      fmt::format("No flow above {} °C is declared for {}{}. That is the hottest test, and the real "
                                  "limit may be higher: look it up in the maker's manual, and enter it as the own "
                                  "unit's highest flow.",
                                  kHottestTest_c, fmt::join(names, ", "), more));
}

} // namespace

CertificateFile readCertificates(const std::filesystem::path& path) {
    return parseCertificates(readTableText(path, {}, kMostCertificateBytes).text, textFromPath(path));
}

CertificateFile parseCertificates(std::string text, std::string_view source_name) {
    const Table table = Table::parse(std::move(text), source_name);
    CertificateFile file = isDownload(table) ? readKeymarkDownload(table) : readPointsTable(table);
    for (const std::string& note : table.notes())
        file.notes.push_back(note);
    noteTestedLimits(file);
    return file;
}

CertificateFile readCoolingCertificates(const std::filesystem::path& path) {
    return parseCoolingCertificates(readTableText(path, {}, kMostCertificateBytes).text, textFromPath(path));
}

CertificateFile parseCoolingCertificates(std::string text, std::string_view source_name) {
    const Table table = Table::parse(std::move(text), source_name);
    CertificateFile file = isDownload(table) ? readKeymarkDownload(table) : readCoolingTable(table);
    std::erase_if(file.units, [](const Certificate& unit) { return unit.cooling.empty(); });
    if (file.units.empty())
        throw InputError(fmt::format("{}: no air-source model has all of its EN 14825 cooling points.{}{}",
                                     table.sourceName(), file.notes.empty() ? "" : " ", fmt::join(file.notes, " ")));
    for (const std::string& note : table.notes())
        file.notes.push_back(note);
    return file;
}

const Certificate& chooseCertificate(const CertificateFile& file, std::string_view name_or_number) {
    const std::vector<Certificate>& units = file.units;
    if (name_or_number.empty()) {
        if (units.size() == 1)
            return units.front();
        throw InputError(
            fmt::format("the file has {} units; name one, or give its number:{}", units.size(), listOfUnits(units)));
    }
    const std::string wanted = plainWords(name_or_number);
    std::vector<const Certificate*> partial;
    for (const Certificate& unit : units) {
        const std::string name = plainWords(unit.name);
        if (name == wanted)
            return unit;
        if (name.find(wanted) != std::string::npos)
            partial.push_back(&unit);
    }
    for (std::size_t i = 0; i < units.size(); ++i)
        if (name_or_number == std::to_string(i + 1))
            return units[i];
    if (partial.size() == 1)
        return *partial.front();
    throw InputError(fmt::format("{} matches {} of the file's units; name one, or give its number:{}",
                                 inQuotes(name_or_number), partial.empty() ? "none" : std::to_string(partial.size()),
                                 listOfUnits(units)));
}

void adoptCertificate(const Certificate& certificate, HeatPumpParams& heat_pump) {
    heat_pump.model = HeatPumpModel::Datasheet;
    heat_pump.unit = kOwnUnit;
    heat_pump.own = datasheetOf(certificate);
    if (heat_pump.source != HeatSourceKind::Constant)
        heat_pump.source = HeatSourceKind::Automatic;
}

void adoptCertificate(const Certificate& certificate, Scenario& scenario) {
    adoptCertificate(certificate, scenario.heat_pump);
    adoptCooling(certificate, scenario);
}

void adoptCooling(const Certificate& certificate, Scenario& scenario) {
    auto& cooling = scenario.added.edit<CoolingParams>();
    cooling.points = coolingPointsOf(certificate.cooling);
    cooling.cycling_degradation = certificate.cooling.empty()
                                      ? kUsualCyclingDegradation
                                      : certificate.cooling.front().part_load.front().cycling_degradation;
}

} // namespace thermocline
