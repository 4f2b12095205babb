#include "core/study/optimise/objective.h"

#include "core/base/errors.h"
#include "core/base/near_words.h"
#include "core/base/text.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace thermocline {

std::pair<Term, double> parseWeight(std::string_view text) {
    constexpr double kLargestWeight = 1e12;
    const std::size_t equals = text.find('=');
    const std::string_view name = trimmed(text.substr(0, equals));
    const auto* term = std::ranges::find(kTerms, name, &TermSpec::key);
    if (term == kTerms.end()) {
        std::vector<std::string_view> keys;
        std::ranges::transform(kTerms, std::back_inserter(keys), &TermSpec::key);
        throw InputError(fmt::format("unknown term {}; {}", inQuotes(name), nearOrAllChoices(name, keys)));
    }
    const double weight =
        equals == std::string_view::npos ? -1 : parseTypedNumber(text.substr(equals + 1)).value_or(-1);
    if (weight < 0 || weight > kLargestWeight)
        throw InputError(fmt::format("{} is not allowed; give {}=WEIGHT, with a number from 0 to {:g}", inQuotes(text),
                                     name, kLargestWeight));
    return {term->id, weight};
}

Terms termsOf(const Scenario& scenario, const Summary& summary, const CostCurves& costs) {
    Terms terms;
    terms[Term::Energy] = summary[Figure::HeatingElectricity].value_or(0);
    terms[Term::Comfort] = summary[Figure::UnmetSpaceHeat].value_or(0) + summary[Figure::UnmetHotWater].value_or(0);
    terms[Term::InsulationCost] = costOf(costs.insulation, scenario);
    terms[Term::RunningCost] = summary[Figure::Cost].value_or(0);
    terms[Term::EquipmentCost] = costOf(costs.equipment, scenario);
    return terms;
}

Normalisation Normalisation::of(std::span<const Terms> survey, double wanted_heat_kwh) {
    // A term that hardly moves must not have its noise blown up to the size of the others.
    constexpr double kLeastShare = 0.01;
    Normalisation scale;
    for (const TermSpec& term : kTerms) {
        const auto [low, high] = std::ranges::minmax(survey, {}, [&term](const Terms& one) { return one[term.id]; });
        const double size = term.id == Term::Comfort ? wanted_heat_kwh : std::abs(high[term.id]);
        scale.least[term.id] = low[term.id];
        scale.span[term.id] = std::max(high[term.id] - low[term.id], kLeastShare * size);
    }
    return scale;
}

double Normalisation::objective(const Terms& terms, const Terms& weights) const {
    const double total_weight = std::accumulate(weights.values.begin(), weights.values.end(), 0.0);
    double sum = 0;
    for (const TermSpec& term : kTerms)
        if (span[term.id] > 0)
            sum += weights[term.id] / total_weight * (terms[term.id] - least[term.id]) / span[term.id];
    return sum;
}

std::vector<std::size_t> paretoFront(std::span<const Terms> designs, std::span<const Term> compared) {
    std::vector<std::size_t> order(designs.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, [&](std::size_t first, std::size_t second) {
        for (const Term term : compared)
            if (designs[first][term] != designs[second][term])
                return designs[first][term] < designs[second][term];
        return false;
    });
    // In that order, only an earlier design can beat a later one.
    std::vector<std::size_t> front;
    for (const std::size_t index : order) {
        const auto isAsGood = [&](std::size_t kept) {
            return std::ranges::all_of(compared,
                                       [&](Term term) { return designs[kept][term] <= designs[index][term]; });
        };
        if (std::ranges::none_of(front, isAsGood))
            front.push_back(index);
    }
    return front;
}

} // namespace thermocline
