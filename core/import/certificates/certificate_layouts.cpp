#include "core/import/certificates/certificate_layouts.h"

#include "core/base/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace thermocline {
namespace {

constexpr double kLeast_kw = 0.05;
constexpr double kMost_kw = 1000; // a figure above it is in watts
constexpr double kMost_w = 10'000;

} // namespace

std::span<const CertificateField> certificateFields() {
    using enum CertificateField::Need;
    constexpr double kMostCop = 20;
    static constexpr auto kFields = std::to_array<CertificateField>({
        {"en14511_heat_kw", "EN14511_2_001", 0, kMost_kw, Nothing},
        {"en14511_cop", "EN14511_2_003", 0, kMostCop, Nothing},
        {"prated_kw", "EN14825_002", kLeast_kw, kMost_kw, Value},
        {"scop", "EN14825_003", 0, kMostCop, Nothing},
        {"tbiv_c", "EN14825_004", -40, 12, Value},
        {"tol_c", "EN14825_005", -40, 12, Value},
        {"pdh_m7_kw", "EN14825_008", kLeast_kw, kMost_kw, Value},
        {"cop_m7", "EN14825_009", 1, kMostCop, Value},
        {"pdh_2_kw", "EN14825_010", kLeast_kw, kMost_kw, Value},
        {"cop_2", "EN14825_011", 1, kMostCop, Value},
        {"pdh_7_kw", "EN14825_012", kLeast_kw, kMost_kw, Value},
        {"cop_7", "EN14825_013", 1, kMostCop, Value},
        {"pdh_12_kw", "EN14825_014", kLeast_kw, kMost_kw, Value},
        {"cop_12", "EN14825_015", 1, kMostCop, Value},
        {"pdh_tbiv_kw", "EN14825_016", kLeast_kw, kMost_kw, Value},
        {"cop_tbiv", "EN14825_017", 1, kMostCop, Value},
        {"pdh_tol_kw", "EN14825_018", kLeast_kw, kMost_kw, Value},
        {"cop_tol", "EN14825_019", 1, kMostCop, Value},
        {"cdh_other", "EN14825_021", 0, 1, Nothing},
        {"wtol_c", "EN14825_022", 0, 95, Nothing},
        {"poff_w", "EN14825_023", 0, kMost_w, Column},
        {"pto_w", "EN14825_024", 0, kMost_w, Column},
        {"psb_w", "EN14825_025", 0, kMost_w, Nothing},
        {"pck_w", "EN14825_026", 0, kMost_w, Column},
        {"cdh_m7", "EN14825_047", 0, 1, Nothing},
        {"cdh_2", "EN14825_048", 0, 1, Nothing},
        {"cdh_7", "EN14825_049", 0, 1, Nothing},
        {"cdh_12", "EN14825_050", 0, 1, Nothing},
    });
    return kFields;
}

std::span<const CertificateField> coolingFields() {
    using enum CertificateField::Need;
    constexpr double kMostEer = 40;
    static constexpr auto kFields = std::to_array<CertificateField>({
        {"pdesign_kw", "EN14825_030", kLeast_kw, kMost_kw, Value},
        {"seer", "EN14825_031", 0, kMostEer, Nothing},
        {"pdc_35_kw", "EN14825_032", kLeast_kw, kMost_kw, Value},
        {"eer_35", "EN14825_033", 1, kMostEer, Value},
        {"pdc_30_kw", "EN14825_034", kLeast_kw, kMost_kw, Value},
        {"eer_30", "EN14825_035", 1, kMostEer, Value},
        {"pdc_25_kw", "EN14825_036", kLeast_kw, kMost_kw, Value},
        {"eer_25", "EN14825_037", 1, kMostEer, Value},
        {"pdc_20_kw", "EN14825_038", kLeast_kw, kMost_kw, Value},
        {"eer_20", "EN14825_039", 1, kMostEer, Value},
        {"cdc_35", "EN14825_052", 0, 1, Nothing},
        {"cdc_30", "EN14825_053", 0, 1, Nothing},
        {"cdc_25", "EN14825_054", 0, 1, Nothing},
        {"cdc_20", "EN14825_055", 0, 1, Nothing},
        {"pto_w", "EN14825_024", 0, kMost_w, Nothing},
        {"psb_w", "EN14825_025", 0, kMost_w, Nothing},
        {"pck_w", "EN14825_026", 0, kMost_w, Nothing},
    });
    return kFields;
}

void DeclaredFigures::add(const CertificateField& field, double value, const Table& table, std::size_t row,
                          std::size_t column) {
    std::optional<double>& slot = m_values.at(static_cast<std::size_t>(&field - m_fields.data()));
    if (std::isnan(value) || slot)
        return;
    if (value < field.min || value > field.max)
        table.refuseCell(
            row, column,
            fmt::format("is not allowed for {}; give a number from {} to {}", field.column, field.min, field.max));
    slot = value;
}

const CertificateField* DeclaredFigures::firstMissing() const {
    for (const CertificateField& field : m_fields)
        if (field.need == CertificateField::Need::Value && !get(field.column))
            return &field;
    return nullptr;
}

std::optional<double> DeclaredFigures::get(std::string_view column) const {
    return m_values.at(
        static_cast<std::size_t>(std::ranges::find(m_fields, column, &CertificateField::column) - m_fields.begin()));
}

CertifiedApplication DeclaredFigures::application(double flow_c) const {
    const auto number = [this](std::string_view column) { return get(column).value_or(0); };
    const auto pointAt = [&](double outdoor_c, const std::string& name) {
        return DeclaredPoint{outdoor_c, number("pdh_" + name + "_kw"), number("cop_" + name)};
    };
    CertifiedApplication application{.flow_c = flow_c,
                                     .design_load_kw = number("prated_kw"),
                                     .declared_scop = number("scop") > 0 ? get("scop") : std::nullopt,
                                     .bivalent = pointAt(number("tbiv_c"), "tbiv"),
                                     .limit = pointAt(number("tol_c"), "tol"),
                                     .highest_flow_c = number("wtol_c"),
                                     .off_w = number("poff_w"),
                                     .thermostat_off_w = number("pto_w"),
                                     .standby_w = number("psb_w"),
                                     .crankcase_w = number("pck_w")};
    if (number("en14511_heat_kw") > 0 && number("en14511_cop") > 0)
        application.rating = {7, number("en14511_heat_kw"), number("en14511_cop")};
    const std::array<std::string, kPartLoadOutdoor_c.size()> names{"m7", "2", "7", "12"};
    for (std::size_t i = 0; i < names.size(); ++i) {
        DeclaredPoint& point = application.part_load[i] = pointAt(kPartLoadOutdoor_c[i], names[i]);
        // A zero stands for a figure that was not measured.
        for (const double degradation : {number("cdh_other"), number("cdh_" + names[i])})
            if (degradation > 0)
                point.cycling_degradation = degradation;
    }
    return application;
}

CoolingApplication DeclaredFigures::cooling(double water_c) const {
    const auto number = [this](std::string_view column) { return get(column).value_or(0); };
    CoolingApplication application{.water_c = water_c,
                                   .design_load_kw = number("pdesign_kw"),
                                   .declared_seer = number("seer") > 0 ? get("seer") : std::nullopt,
                                   .thermostat_off_w = number("pto_w"),
                                   .standby_w = number("psb_w"),
                                   .crankcase_w = number("pck_w")};
    for (std::size_t i = 0; i < kCoolingOutdoor_c.size(); ++i) {
        const std::string name = fmt::format("{}", kCoolingOutdoor_c[i]);
        const double degradation = number("cdc_" + name);
        application.part_load[i] = {number("pdc_" + name + "_kw"), number("eer_" + name),
                                    degradation > 0 ? degradation : kUsualCyclingDegradation};
    }
    return application;
}

bool seemsToModulate(const CertifiedApplication& application) {
    return std::ranges::min(application.part_load, {}, &DeclaredPoint::heat_kw).heat_kw <
           0.9 * application.part_load.front().heat_kw;
}

std::string leftOutNote(std::string_view unit, std::string_view fault, const Table& table) {
    fault.remove_prefix(std::min(table.sourceName().size() + 2, fault.size()));
    return fmt::format("{} was left out: {}.", inQuotes(unit), fault);
}

bool setMedium(Certificate& certificate, std::string_view words) {
    const std::string plain = plainWords(words);
    if (plain.starts_with("air") || plain.starts_with("outdoor air")) {
        certificate.medium = SourceMedium::Air;
        return true;
    }
    const bool is_water = plain.starts_with("water") || plain.starts_with("groundwater");
    if (!is_water && !plain.starts_with("brine") && !plain.starts_with("ground"))
        return false;
    certificate.medium = SourceMedium::Brine;
    certificate.brine_c = is_water ? 10 : 0;
    return true;
}

} // namespace thermocline
