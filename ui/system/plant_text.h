#pragma once

#include "ui/common/clipboard_table.h"
#include "ui/system/plant_layout.h"

/// What the schematic says in words and numbers.
namespace thermocline::ui {

struct StreamSpec {
    std::string_view label;
    Hue hue;
    Quantity quantity = Quantity::Heat_w;
};
StreamSpec streamSpecOf(Stream stream);

/// "45 W" or "3.26 kW"; for the whole run, its energy.
QString flowText(double power_w, Quantity quantity, const PlantState& state);
/// A part's size and what it reads, in a line or two.
QStringList detailsOf(const PlacedPart& part, const Result& result, const PlantLayout& layout, const PlantState& state);
/// Each flow and reading of a moment, with its unit.
TextTable plantTable(const Result& result, const PlantLayout& layout, const PlantState& state, double time_s);
/// The controller's last decision before a time, with the time of that decision.
QString reasonAt(const Result& result, double time_s);

} // namespace thermocline::ui
