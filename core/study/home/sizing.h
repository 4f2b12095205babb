#pragma once

#include "core/study/home/borehole_length.h"
#include "core/study/home/hybrid_offer.h"

namespace thermocline {

/// Emitters of one size, at the lowest flow temperature that keeps the house warm with them.
struct EmitterChoice {
    double size = 0; ///< kW at ΔT50, or m² of floor
    double flow_c = 0;
    std::optional<Summary> year; ///< with the scenario's heat pump, if that keeps the house warm too

    bool operator==(const EmitterChoice&) const = default;
};

struct Sizing {
    std::optional<double> design_heat_load_w;
    double design_outdoor_c = 0;
    std::optional<EmitterChoice> present; ///< absent if no flow temperature will do, or there are no emitters
    std::vector<EmitterChoice> larger;
    std::optional<double> cylinder_l;
    double ranked_flow_c = 0; ///< the scenario's design flow, unless that is too cool
    std::vector<RankedUnit> units;
    std::optional<BoreholeChoice> borehole; ///< for the scenario's unit, if that takes its heat from the ground
    double brine_limit_c = 0;
    std::optional<HybridOffer> hybrid;
    std::vector<std::string> notes; ///< in plain words: what was assumed, and why something cannot be sized
};

/// Throws InputError or Stopped.
Sizing sizeHome(const Scenario& scenario, const ShowProgress& show = {}, const Execution& execution = {});
/// Its first part alone: the heat load, the lowest flow temperature and the larger emitters.
Sizing sizeEmittersOf(const Scenario& scenario);

Scenario withEmitters(Scenario scenario, const EmitterChoice& choice);

} // namespace thermocline
