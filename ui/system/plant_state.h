#pragma once

#include "core/results/result.h"

#include <map>
#include <variant>

namespace thermocline::ui {

/// Flows that the schematic works out from the others.
enum class Derived {
    FromSource,
    ToCylinder, ///< of all that makes heat, where the heating has water of its own
    ToHeating,  ///< likewise
    BufferLoss,
};
/// A flow of energy between two parts of the plant: a figure with a route, or one of those.
using Stream = std::variant<Figure, Derived>;

/// The plant in one row of the series, or its means over all rows. With no rows it is empty.
struct PlantState {
    double from_s = 0;
    double to_s = 0;
    bool is_whole_run = false;
    std::map<Stream, double> power_w;
    std::map<Channel, double> readings; ///< only those that are defined
    std::vector<double> layers_c;       ///< from the bottom; empty unless the tank is stratified

    [[nodiscard]] double operator[](Stream stream) const { return power_w.contains(stream) ? power_w.at(stream) : 0; }
    [[nodiscard]] std::optional<double> operator[](Channel channel) const {
        return readings.contains(channel) ? std::optional(readings.at(channel)) : std::nullopt;
    }
};

/// In the row that the timeline reads at that time.
PlantState plantStateAt(const Result& result, double time_s);
PlantState meanPlantState(const Result& result);

} // namespace thermocline::ui
