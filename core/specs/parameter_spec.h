#pragma once

#include "core/scenario/scenario.h"
#include "core/specs/quantity.h"

#include <functional>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace thermocline {

/// The editor's tabs, in order. A section that has no parameters has no tab.
enum class Section { Building, Tank, HeatPump, HotWater, Control, Weather, Solar, Tariff, Simulation };

enum class ValueKind {
    Number,   ///< double; std::monostate too if the parameter has an `unset_label`
    Integer,  ///< double
    Flag,     ///< bool
    Choice,   ///< std::string: the key of one of `options`
    Text,     ///< std::string
    File,     ///< std::string: an absolute path, or empty
    DateTime, ///< std::string, as parseDateTime reads it
    Table,    ///< TableRows
};

using TableRows = std::vector<std::vector<double>>;
using Value = std::variant<std::monostate, bool, double, std::string, TableRows>;

struct Range {
    double min = 0;
    double max = 0;

    /// False for NaN.
    [[nodiscard]] bool contains(double value) const { return value >= min && value <= max; }
};

struct Option {
    std::string key;
    std::string label;
    std::string topic; ///< the manual's link for a model that this selects
};

/// A cell holds a number, seconds after midnight, or the index of an option.
enum class CellKind { Number, ClockTime, Choice };

struct TableColumn {
    std::string key;
    std::string label;
    Quantity quantity = Quantity::Unitless;
    CellKind kind = CellKind::Number;
    Range range;
    double initial = 0; ///< for a new row
    std::vector<Option> options;

    [[nodiscard]] std::string_view unit() const { return symbolOf(quantity); }
};

/// Holds if the parameter at `path` applies and is one of the choices `keys`; with no keys, if it is switched
/// on, above zero or not empty.
struct Clause {
    std::string path;
    std::vector<std::string> keys;
    std::vector<Clause> alternatives; ///< it also holds if any of these does
    bool holds_if_unused = false;     ///< or where that parameter does not apply
    bool is_negated = false;          ///< it holds where all that does not
};

enum class Level { Everyday, Advanced };

struct Inputs;
class HeatPump;

/// What a run works out the numbers from that its scenario leaves open.
struct RunBasis {
    const Scenario& scenario;
    const Inputs& inputs;
    const HeatPump& heat_pump;
};
using AutomaticValue = std::function<std::optional<double>(const RunBasis&)>;

struct Parameter {
    std::string path;
    std::string label;
    Quantity quantity = Quantity::Unitless;
    std::string help;
    std::string us_label; ///< in US units, where it differs
    std::string us_help;  ///< likewise, where converting its amounts is not enough
    Section section = Section::Simulation;
    std::string group; ///< heading within the section
    std::string topic; ///< the manual's link for that group; empty if it is about its section's model
    Level level = Level::Everyday;
    std::vector<Clause> conditions; ///< it applies when all hold

    ValueKind kind = ValueKind::Number;
    Range range;
    std::string range_note; ///< the range's end in other words, such as "50 years"
    /// The everyday span, for a slider. On a choice, it asks for a slider over the options of that span of indices.
    std::optional<Range> slider;
    std::string unset_label;  ///< what leaving a number out means, such as "automatic"; empty if it must be given
    AutomaticValue automatic; ///< the number that a run then takes, if it takes one
    std::vector<Option> options;
    std::vector<TableColumn> columns;
    std::optional<DataKind> data_kind; ///< of a file
    /// A preset sets other parameters and is read back from them. It is applied before them and never saved.
    bool is_preset = false;

    std::function<Value(const Scenario&)> get;
    /// Takes a value of the right alternative, and for a choice a listed key. Ranges are left to validate().
    std::function<void(Scenario&, const Value&)> set;
    /// For a file: the file with its reading options, whose parameters sit beside it (weather.path, weather.unit).
    std::function<DataFile&(Scenario&)> data_file;

    [[nodiscard]] std::string_view unit() const { return symbolOf(quantity); }
};

} // namespace thermocline
