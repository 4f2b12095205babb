#include "core/results/phrases.h"
#include "core/specs/sentence_units.h"

#include <fmt/format.h>

namespace thermocline {

std::string describeEmitters(const BuildingParams& building, const Summary& summary, Units units) {
    const std::optional<double> output_w = summary[Figure::EmitterOutput];
    const std::optional<double> rating_w = summary[Figure::RadiatorRating];
    if (!output_w)
        return "";
    const auto heat = [units](double heat_w) { return resultText(heat_w / 1000, Quantity::Heat_kw, units, 1); };
    const std::string output = fmt::format("{} at {} flow", heat(*output_w),
                                           inputText(building.design_flow_c, Quantity::Temperature_c, units));
    if (building.hasFixedEmitters())
        return fmt::format("The {} fixed: {}, for a design load of {}.", rating_w ? "radiators are" : "floor is",
                           output, heat(summary[Figure::DesignHeatLoad].value_or(0)));
    return rating_w ? fmt::format("The radiators are sized anew for each design: {} takes {}.", output,
                                  radiatorRatingText(*rating_w, units))
                    : fmt::format("The floor is sized anew for each design: {}.", output);
}

std::string radiatorRatingText(double rating_w, Units units) {
    return resultText(rating_w / 1000, Quantity::Heat_kw, units, 1) + inUnits(" at ΔT50", units);
}

std::string stepsText(const SimulationParams& simulation) {
    return simulation.stepping() == Stepping::Automatic ? "automatic steps"
                                                        : fmt::format("steps of {:g} s", simulation.longestStep_s());
}

} // namespace thermocline
