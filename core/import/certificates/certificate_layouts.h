#pragma once

#include "core/import/certificates/certificate_file.h"
#include "core/table/table.h"

#include <array>
#include <optional>
#include <span>

/// What the two layouts of a certificate file share.
namespace thermocline {

/// One figure of an application, under its name in each layout.
struct CertificateField {
    std::string_view column;
    std::string_view keymark_name;
    double min;
    double max;
    enum class Need { Value, Column, Nothing } need; ///< with Column, an empty cell is zero
};

std::span<const CertificateField> certificateFields();
std::span<const CertificateField> coolingFields();

/// The figures of one application, gathered in any order.
class DeclaredFigures {
public:
    explicit DeclaredFigures(std::span<const CertificateField> fields = certificateFields())
        : m_fields(fields), m_values(fields.size()) {}

    /// Takes a cell's number, unless it is missing or the field has one. Throws InputError if it is out of range.
    void add(const CertificateField& field, double value, const Table& table, std::size_t row, std::size_t column);

    /// The first field that needs a value and has none.
    [[nodiscard]] const CertificateField* firstMissing() const;
    /// There must be no firstMissing().
    [[nodiscard]] CertifiedApplication application(double flow_c) const;
    /// Likewise, of coolingFields().
    [[nodiscard]] CoolingApplication cooling(double water_c) const;

private:
    [[nodiscard]] std::optional<double> get(std::string_view column) const;

    std::span<const CertificateField> m_fields;
    std::vector<std::optional<double>> m_values;
};

/// Certificates do not say. An inverter's output follows the load down; an on/off unit's holds or rises.
bool seemsToModulate(const CertifiedApplication& application);

/// Sets the medium from words such as "Outdoor Air/Water" or "brine"; false if they name none that is modelled.
bool setMedium(Certificate& certificate, std::string_view words);

/// For a unit that is passed over for `fault`, the message of an InputError from `table`.
std::string leftOutNote(std::string_view unit, std::string_view fault, const Table& table);

CertificateFile readKeymarkDownload(const Table& table);
CertificateFile readPointsTable(const Table& table);
CertificateFile readCoolingTable(const Table& table);

} // namespace thermocline
