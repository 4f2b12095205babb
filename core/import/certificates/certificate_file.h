#pragma once

#include "core/model/heat_pump/certificate/certificate.h"

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace thermocline {

struct Scenario;

struct CertificateFile {
    std::vector<Certificate> units; ///< one or more, each with one application or more
    std::vector<std::string> notes; ///< what was assumed or left out
};

/// Reads a Heat Pump KEYMARK download, or a table with a row for each unit and application. Throws InputError.
CertificateFile readCertificates(const std::filesystem::path& path);
CertificateFile parseCertificates(std::string text, std::string_view source_name);

/// The units with cooling points of a download, or a table with a row for each unit and water temperature. Those of a
/// table have no heating applications. Throws InputError.
CertificateFile readCoolingCertificates(const std::filesystem::path& path);
CertificateFile parseCoolingCertificates(std::string text, std::string_view source_name);

/// The unit with that name, a unique part of it, or that number from 1; for no name, the only one.
/// Throws InputError, listing the units.
const Certificate& chooseCertificate(const CertificateFile& file, std::string_view name_or_number);

/// Selects the datasheet model with the certificate's points as the scenario's own.
void adoptCertificate(const Certificate& certificate, HeatPumpParams& heat_pump);
/// Its cooling points replace the scenario's own, even if it has none: those were another unit's.
void adoptCooling(const Certificate& certificate, Scenario& scenario);
/// Both of these.
void adoptCertificate(const Certificate& certificate, Scenario& scenario);

} // namespace thermocline
