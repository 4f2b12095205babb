#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/import/certificates/certificate_layouts.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace thermocline {
namespace {

/// One value to a row. Each "title" row starts a model, and the last rows describe the whole file.
class KeymarkDownload {
public:
    explicit KeymarkDownload(const Table& table)
        : m_table(table), m_name(columnOf({"varname", "var name"})), m_value(columnOf({"value"})),
          m_temperatures(table.numbers(columnOf({"temperature"})).values),
          m_climates(table.numbers(columnOf({"climate"})).values), m_numbers(table.sourceName(), {"value"}) {}

    CertificateFile read() {
        for (std::size_t row = 0; row < m_table.rowCount(); ++row)
            readRow(row);
        const std::vector<double> values = m_numbers.numbers(0).values;
        for (std::size_t i = 0; i < m_places.size(); ++i) {
            const Place& place = m_places[i];
            // Forms are filled with zeros where nothing was measured.
            if (values[i] == 0 && place.field->min > 0)
                continue;
            Model& model = m_models[place.model];
            Duty& duty = place.is_cooling ? model.cooling : model.heating;
            try {
                duty.figures.try_emplace(place.flow_c, place.is_cooling ? coolingFields() : certificateFields())
                    .first->second.add(*place.field, values[i], m_numbers, i, 0);
            } catch (const InputError& error) {
                duty.fault = duty.fault.empty() ? error.what() : duty.fault;
            }
        }

        Certificate common;
        if (!setMedium(common, m_type))
            m_file.notes.push_back(m_type.empty()
                                       ? "There is no row \"Type\", so the units are taken as air-source."
                                       : fmt::format("The type {} has no model; its points are taken as outdoor air's.",
                                                     inQuotes(m_type)));
        for (const Model& model : m_models)
            addUnit(model, common);
        const auto faulty =
            std::ranges::find_if(m_models, [](const Model& model) { return !model.heating.fault.empty(); });
        if (m_file.units.empty() && faulty != m_models.end())
            throw InputError(faulty->heating.fault);
        if (m_file.units.empty())
            throw InputError(fmt::format("{}: no model has all of its EN 14825 points for the average climate.{}",
                                         m_table.sourceName(), m_gap.empty() ? "" : ' ' + m_gap + '.'));
        return std::move(m_file);
    }

private:
    struct Duty {
        std::map<double, DeclaredFigures> figures; ///< by application
        std::string fault;                         ///< its first figure that cannot be
    };
    struct Model {
        std::string title;
        bool is_reversible = false;
        Duty heating;
        Duty cooling;
    };
    /// Where a row of m_numbers belongs.
    struct Place {
        std::size_t model;
        bool is_cooling;
        double flow_c;
        const CertificateField* field;
    };

    [[nodiscard]] std::size_t columnOf(std::initializer_list<std::string_view> names) const {
        if (const std::optional<std::size_t> column = m_table.find(names))
            return *column;
        throw InputError(fmt::format("{}: a KEYMARK download needs a column \"{}\", but it has {}",
                                     m_table.sourceName(), *names.begin(), m_table.listOfHeadings()));
    }

    void readRow(std::size_t row) {
        const std::string name = lowerCase(m_table.cell(row, m_name));
        const std::string_view value = m_table.cell(row, m_value);
        if (name == "title")
            m_models.push_back({.title = printable(value)});
        else if (name == "type")
            m_type = value;
        else if (name == "reversibility" && !m_models.empty())
            m_models.back().is_reversible = parseTypedNumber(value).value_or(0) == 1;

        // The codes of the column "temperature", each with its application.
        constexpr auto kApplications = std::to_array<std::pair<double, double>>({{4, 35}, {5, 55}, {6, 7}, {7, 18}});
        constexpr double kAverageClimate = 3;
        constexpr double kCoolingSeason = 4;
        constexpr double kRating = 10;
        const auto* application =
            std::ranges::find(kApplications, m_temperatures[row], &std::pair<double, double>::first);
        if (application == kApplications.end())
            return;
        const bool is_cooling = application->second < 35;
        if (is_cooling ? m_climates[row] != kCoolingSeason
                       : m_climates[row] != kAverageClimate && m_climates[row] != kRating)
            return;
        const std::span<const CertificateField> fields = is_cooling ? coolingFields() : certificateFields();
        const auto field = std::ranges::find(fields, name, [](const auto& one) { return lowerCase(one.keymark_name); });
        if (field == fields.end())
            return;
        if (m_models.empty())
            m_table.refuseCell(row, m_name, "comes before any row \"title\", so it belongs to no model");
        m_numbers.addRow(std::array{value}, m_table.lineOf(row));
        m_places.push_back({m_models.size() - 1, is_cooling, application->second, &*field});
    }

    /// Faulty cooling figures leave the unit its heating. A brine unit's do not say how warm its brine was.
    void addCooling(const Model& model, Certificate& unit) {
        if (unit.medium != SourceMedium::Air)
            return;
        if (!model.cooling.fault.empty())
            return m_file.notes.push_back("The cooling of " + leftOutNote(model.title, model.cooling.fault, m_table));
        for (const auto& [water_c, figures] : model.cooling.figures)
            if (figures.firstMissing() == nullptr)
                unit.cooling.push_back(figures.cooling(water_c));
    }

    void addUnit(const Model& model, Certificate unit) {
        if (!model.heating.fault.empty())
            return m_file.notes.push_back(leftOutNote(model.title, model.heating.fault, m_table));
        unit.name = model.title;
        unit.is_reversible = model.is_reversible;
        for (const auto& [flow_c, figures] : model.heating.figures) {
            if (const CertificateField* missing = figures.firstMissing()) {
                m_gap = fmt::format("{} at {} °C has no {} ({})", inQuotes(model.title), flow_c, missing->keymark_name,
                                    missing->column);
                m_file.notes.push_back(m_gap + " and was left out.");
            } else {
                unit.applications.push_back(figures.application(flow_c));
            }
        }
        if (model.heating.figures.empty())
            m_file.notes.push_back(inQuotes(model.title) + " has no space heating figures and was left out.");
        if (unit.applications.empty())
            return;
        unit.modulates = std::ranges::any_of(unit.applications, seemsToModulate);
        addCooling(model, unit);
        m_file.units.push_back(std::move(unit));
    }

    const Table& m_table;
    std::size_t m_name;
    std::size_t m_value;
    std::vector<double> m_temperatures;
    std::vector<double> m_climates;
    Table m_numbers; ///< the values that are used: the whole column also holds text
    std::vector<Place> m_places;
    std::vector<Model> m_models;
    std::string m_type;
    std::string m_gap;
    CertificateFile m_file;
};

} // namespace

CertificateFile readKeymarkDownload(const Table& table) {
    return KeymarkDownload(table).read();
}

} // namespace thermocline
