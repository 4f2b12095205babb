#include "core/model/heat_pump/certificate/catalogue.h"

#include "core/base/embedded_data.h"
#include "core/base/plain_number.h"
#include "core/base/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

namespace thermocline {
namespace {

double catalogueNumber(std::string_view text) {
    const std::optional<double> number = parsePlainNumber(text);
    if (!number)
        throw std::logic_error("not a number in the heat pump catalogue: " + std::string(text));
    return *number;
}

DeclaredPoint cataloguePoint(std::string_view text) {
    const std::vector<std::string_view> words = split(text, ' ');
    DeclaredPoint point{catalogueNumber(words.at(0)), catalogueNumber(words.at(1)), catalogueNumber(words.at(2))};
    if (words.size() > 3)
        point.cycling_degradation = catalogueNumber(words[3]);
    return point;
}

/// A temperature, a comma, and where it was published.
PublishedLimit catalogueLimit(std::string_view text) {
    const std::size_t comma = text.find(',');
    if (comma == std::string_view::npos)
        throw std::logic_error("a limit with no source in the heat pump catalogue: " + std::string(text));
    return {catalogueNumber(text.substr(0, comma)), std::string(trimmed(text.substr(comma + 1)))};
}

void readApplicationLine(std::string_view key, std::string_view value, CertifiedApplication& application) {
    using Figure = std::pair<std::string_view, double CertifiedApplication::*>;
    constexpr auto kFigures = std::to_array<Figure>({{"design_load_kw", &CertifiedApplication::design_load_kw},
                                                     {"highest_flow_c", &CertifiedApplication::highest_flow_c},
                                                     {"off_w", &CertifiedApplication::off_w},
                                                     {"thermostat_off_w", &CertifiedApplication::thermostat_off_w},
                                                     {"standby_w", &CertifiedApplication::standby_w},
                                                     {"crankcase_w", &CertifiedApplication::crankcase_w}});
    if (const auto* figure = std::ranges::find(kFigures, key, &Figure::first); figure != kFigures.end()) {
        application.*(figure->second) = catalogueNumber(value);
    } else if (key == "declared_scop") {
        application.declared_scop = catalogueNumber(value);
    } else if (key == "rating") {
        application.rating = cataloguePoint(value);
    } else if (key == "bivalent") {
        application.bivalent = cataloguePoint(value);
    } else if (key == "limit") {
        application.limit = cataloguePoint(value);
    } else if (key == "part_load") {
        const DeclaredPoint point = cataloguePoint(value);
        const auto place = std::ranges::find(kPartLoadOutdoor_c, point.outdoor_c) - kPartLoadOutdoor_c.begin();
        application.part_load.at(static_cast<std::size_t>(place)) = point;
    } else {
        throw std::logic_error("unknown key in the heat pump catalogue: " + std::string(key));
    }
}

void readCoolingLine(std::string_view key, std::string_view value, CoolingApplication& application) {
    using Figure = std::pair<std::string_view, double CoolingApplication::*>;
    constexpr auto kFigures = std::to_array<Figure>({{"design_load_kw", &CoolingApplication::design_load_kw},
                                                     {"thermostat_off_w", &CoolingApplication::thermostat_off_w},
                                                     {"standby_w", &CoolingApplication::standby_w},
                                                     {"crankcase_w", &CoolingApplication::crankcase_w}});
    if (const auto* figure = std::ranges::find(kFigures, key, &Figure::first); figure != kFigures.end()) {
        application.*(figure->second) = catalogueNumber(value);
    } else if (key == "declared_seer") {
        application.declared_seer = catalogueNumber(value);
    } else if (key == "part_load") {
        const DeclaredPoint point = cataloguePoint(value);
        const auto place = std::ranges::find(kCoolingOutdoor_c, point.outdoor_c) - kCoolingOutdoor_c.begin();
        application.part_load.at(static_cast<std::size_t>(place)) = {point.heat_kw, point.cop,
                                                                     point.cycling_degradation};
    } else {
        throw std::logic_error("unknown cooling key in the heat pump catalogue: " + std::string(key));
    }
}

/// Lines of "key: value". Each application_c starts a new application, and after those each cooling_c does.
CatalogueUnit readCatalogueFile(const EmbeddedFile& file) {
    CatalogueUnit unit;
    unit.key = file.name;
    Certificate& certificate = unit.certificate;
    for (const std::string_view line : split(file.content, '\n')) {
        if (trimmed(line).empty() || line.starts_with('#'))
            continue;
        const std::string_view key = line.substr(0, line.find(':'));
        const std::string_view value = trimmed(line.substr(key.size() + 1));
        if (key == "name")
            certificate.name = value;
        else if (key == "origin")
            certificate.origin = value;
        else if (key == "makers_highest_flow_c")
            certificate.makers_highest_flow = catalogueLimit(value);
        else if (key == "refrigerant")
            unit.refrigerant = value;
        else if (key == "medium")
            certificate.medium = value == "brine" ? SourceMedium::Brine : SourceMedium::Air;
        else if (key == "modulates")
            certificate.modulates = value == "1";
        else if (key == "reversible")
            certificate.is_reversible = value == "1";
        else if (key == "application_c")
            certificate.applications.push_back({.flow_c = catalogueNumber(value)});
        else if (key == "cooling_c")
            certificate.cooling.push_back({.water_c = catalogueNumber(value)});
        else if (!certificate.cooling.empty())
            readCoolingLine(key, value, certificate.cooling.back());
        else
            readApplicationLine(key, value, certificate.applications.at(certificate.applications.size() - 1));
    }
    return unit;
}

} // namespace

std::span<const CatalogueUnit> heatPumpCatalogue() {
    static const std::vector<CatalogueUnit> catalogue = [] {
        std::vector<CatalogueUnit> units;
        for (const EmbeddedFile& file : embeddedFolder("heat_pumps"))
            units.push_back(readCatalogueFile(file));
        return units;
    }();
    return catalogue;
}

const CatalogueUnit* findCatalogueUnit(std::string_view key) {
    const std::span<const CatalogueUnit> units = heatPumpCatalogue();
    const auto found = std::ranges::find(units, key, &CatalogueUnit::key);
    return found == units.end() ? nullptr : &*found;
}

std::string traitsOf(const CatalogueUnit& unit) {
    const Certificate& certificate = unit.certificate;
    const bool is_named = certificate.name.find(unit.refrigerant) != std::string::npos;
    const std::string refrigerant = is_named ? "" : ", " + unit.refrigerant;
    return fmt::format("{:.0f} kW{}{}", certificate.applications.front().design_load_kw,
                       certificate.medium == SourceMedium::Brine ? ", ground" : refrigerant,
                       certificate.modulates ? "" : ", on/off");
}

} // namespace thermocline
