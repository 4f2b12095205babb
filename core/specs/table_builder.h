#pragma once

#include "core/specs/parameter_spec.h"

#include <algorithm>
#include <initializer_list>
#include <span>
#include <type_traits>
#include <utility>

/// A member of Scenario together with its path, so that the two cannot drift apart.
// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is a member's name
#define FIELD(member)                                                                                                  \
    fieldAt(                                                                                                           \
        #member, [](Scenario & scenario) -> auto& { return scenario.member; })

namespace thermocline {

using enum Quantity;

template <class T>
struct Field {
    std::string path;
    std::function<T&(Scenario&)> in;
    std::function<const T&(const Scenario&)> read; ///< only where `in` may change the scenario

    [[nodiscard]] const T& of(const Scenario& scenario) const {
        return read ? read(scenario) : in(const_cast<Scenario&>(scenario));
    }
};

template <class Accessor>
auto fieldAt(std::string path, Accessor accessor) {
    return Field<std::remove_reference_t<std::invoke_result_t<Accessor, Scenario&>>>{std::move(path), accessor};
}

/// A member of a device's own struct, which Scenario keeps without naming it.
template <class Params, class T>
Field<T> fieldAt(std::string path, T Params::*member) {
    return {std::move(path), [member](Scenario& scenario) -> T& { return scenario.added.edit<Params>().*member; },
            [member](const Scenario& scenario) -> const T& { return scenario.added.get<Params>().*member; }};
}

template <class Enum>
struct EnumOption {
    Enum value;
    const char* key;
    const char* label;
    const char* topic = "";
};

/// Refines the row just added.
class Row {
public:
    explicit Row(Parameter& parameter) : m_parameter(parameter) {}

    Row slider(double min, double max);
    Row advanced();
    /// The manual's link for all its options.
    Row about(const char* topic);
    /// Its help in US units, and its label there if that differs.
    Row inUsUnits(const char* help, const char* label = "");
    Row unsetMeans(std::string label);
    Row automatic(AutomaticValue value);
    Row when(std::string path, std::vector<std::string> keys = {});
    Row when(Clause clause);
    Row unless(std::string path, std::vector<std::string> keys = {});
    Parameter* operator->() { return &m_parameter; }

private:
    Parameter& m_parameter;
};

class TableBuilder {
public:
    /// Rows that follow sit under this heading and apply under these conditions.
    void group(Section section, std::string heading, std::vector<Clause> conditions = {},
               Level level = Level::Everyday);
    /// The manual's link for the heading just opened.
    void about(const char* topic) { m_group.topic = topic; }

    Row number(const Field<double>& field, const char* label, Quantity quantity, Range range, const char* help);
    Row number(const Field<std::optional<double>>& field, const char* label, Quantity quantity, Range range,
               const char* help);
    Row integer(const Field<std::int64_t>& field, const char* label, Range range, const char* help);
    Row flag(const Field<bool>& field, const char* label, const char* help);
    Row text(const Field<std::string>& field, const char* label, const char* help, ValueKind kind = ValueKind::Text);
    /// A choice among names, such as those of a catalogue.
    Row choice(const Field<std::string>& field, const char* label, std::vector<Option> options, const char* help);
    /// The file's path, then its reading options beside it. The field's own last name is not part of their paths.
    void dataFile(const Field<DataFile>& field, DataKind kind, const char* label, const char* help);

    template <class Enum>
    Row choice(const Field<Enum>& field, const char* label,
               std::type_identity_t<std::initializer_list<EnumOption<Enum>>> listed, const char* help) {
        const std::vector<EnumOption<Enum>> options(listed);
        Row row = add(field.path, label, ValueKind::Choice, help);
        for (const EnumOption<Enum>& option : options)
            row->options.push_back({option.key, option.label, option.topic});
        row->get = [field, options](const Scenario& scenario) -> Value {
            return std::string(std::ranges::find(options, field.of(scenario), &EnumOption<Enum>::value)->key);
        };
        row->set = [field, options](Scenario& scenario, const Value& value) {
            for (const EnumOption<Enum>& option : options)
                if (option.key == std::get<std::string>(value))
                    field.in(scenario) = option.value;
        };
        return row;
    }

    using Cells = std::vector<double>;
    template <class Item>
    Row table(const Field<std::vector<Item>>& field, const char* label, const std::vector<TableColumn>& columns,
              std::type_identity_t<Cells (*)(const Item&)> to_cells,
              std::type_identity_t<Item (*)(const Cells&)> from_cells, const char* help) {
        Row row = add(field.path, label, ValueKind::Table, help);
        row->columns = columns;
        row->get = [field, to_cells](const Scenario& scenario) -> Value {
            TableRows rows;
            std::ranges::transform(field.of(scenario), std::back_inserter(rows), to_cells);
            return rows;
        };
        row->set = [field, from_cells](Scenario& scenario, const Value& value) {
            field.in(scenario).clear();
            std::ranges::transform(std::get<TableRows>(value), std::back_inserter(field.in(scenario)), from_cells);
        };
        return row;
    }

    /// A weekly timer for one number.
    Row timer(const Field<std::vector<TimedValue>>& field, const char* label, const WeeklySpan& initial,
              const TableColumn& value, const char* help);

    /// A choice that fills in parameters of the building and is read back from them. `with` gives the building
    /// with one of `items`, each of which has a key and a label.
    template <class Item>
    Row buildingPreset(const char* path, const char* label, std::span<const Item> items,
                       std::type_identity_t<BuildingParams (*)(BuildingParams, const Item&)> with, const char* help) {
        Row row = add(path, label, ValueKind::Choice, help);
        row->is_preset = true;
        for (const Item& item : items)
            row->options.push_back({std::string(item.key), std::string(item.label)});
        row->options.push_back({"custom", "Custom"});
        row->get = [items, with](const Scenario& scenario) -> Value {
            for (const Item& item : items)
                if (with(scenario.building, item) == scenario.building)
                    return std::string(item.key);
            return std::string("custom");
        };
        row->set = [items, with](Scenario& scenario, const Value& value) {
            for (const Item& item : items)
                if (item.key == std::get<std::string>(value))
                    scenario.building = with(scenario.building, item);
        };
        return row;
    }

    /// A row whose accessors the caller gives.
    Row add(std::string path, const char* label, ValueKind kind, const char* help);
    std::vector<Parameter> finish();

private:
    Parameter m_group;
    std::vector<Parameter> m_rows;
};

/// The columns days, from and to, followed by `others`; and the span that such a row starts with.
std::vector<TableColumn> weeklyColumns(const WeeklySpan& initial, const std::vector<TableColumn>& others);
WeeklySpan weeklySpanOf(const TableBuilder::Cells& cells);
TableBuilder::Cells weeklyCells(const WeeklySpan& span, std::initializer_list<double> others);

inline constexpr WeeklySpan kEveryNight{Days::EveryDay, 22 * kHour_s, 6 * kHour_s};
inline constexpr Range kAirRange_c{-70, 60};
inline constexpr Range kWaterRange_c{0, 100};
inline constexpr Range kShareRange{0, 1};
inline constexpr Range kPriceRange{-10'000, 10'000};
inline constexpr Range kStandingRange{0, 1e6};
inline constexpr Range kTilt_deg{0, 90};
inline constexpr Range kAzimuth_deg{0, 360};
inline constexpr const char* kAzimuthHelp = "Clockwise from north: 90 faces east, 180 south.";

} // namespace thermocline
