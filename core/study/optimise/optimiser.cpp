#include "core/study/optimise/optimiser.h"

#include "core/base/errors.h"
#include "core/study/optimise/searches.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <tuple>

namespace thermocline {
namespace {

void requireValidSettings(const OptimisationSettings& settings) {
    if (settings.bounds.empty())
        throw InputError("there is nothing to optimise; give the bounds of at least one parameter");
    requireValid(settings.bounds);
    const auto [least, most] = std::ranges::minmax(settings.weights.values);
    if (least < 0 || most <= 0)
        throw InputError("these weights are not allowed; give none below 0 and at least one above");
    for (const auto* curves : {&settings.costs.insulation, &settings.costs.equipment})
        for (const CostCurve& curve : *curves)
            requireValid(curve);
}

double largestDifference(std::span<const double> first, std::span<const double> second) {
    double largest = 0;
    for (std::size_t i = 0; i < first.size(); ++i)
        largest = std::max(largest, std::abs(first[i] - second[i]));
    return largest;
}

/// In a short run, emptying the tank looks like a saving.
std::vector<std::string> warningsOnBest(const Summary& summary) {
    constexpr double kNotableShare = 0.05;
    const double drained_kwh = -summary[Figure::StoredChange].value_or(0);
    const double used_kwh = summary[Figure::SpaceHeat].value_or(0) + summary[Figure::HotWater].value_or(0) +
                            summary[Figure::TankLoss].value_or(0);
    if (used_kwh <= 0 || drained_kwh <= kNotableShare * used_kwh)
        return {};
    return {fmt::format("The best design takes {:.0f} % of its heat from what the tank held at the start, which counts "
                        "as free; a longer run gives a fairer answer.",
                        100 * drained_kwh / used_kwh)};
}

/// The stages of an optimisation. Each starts from all that the earlier ones tried, in order of their points, so
/// that the number of threads makes no difference.
class Optimiser {
public:
    Optimiser(const Scenario& scenario, const OptimisationSettings& settings, const DesignCallback& deliver,
              const Execution& execution)
        : m_settings(settings), m_execution(execution), m_space(scenario, settings, deliver) {}

    Optimisation run() {
        survey();
        const std::vector<double> centre(m_settings.bounds.size(), 0.5);
        const std::size_t global_budget = budgetLeft() / 4;
        searchSideBySide(
            {{SearchMethod::Direct, global_budget, centre}, {SearchMethod::DirectLocal, global_budget, centre}});
        for (const double step : {0.2, 0.1, 0.05, 0.02, 0.01, 0.005})
            refine(step);
        return result();
    }

private:
    using Entry = std::pair<const DesignPoint, Trial>;

    [[nodiscard]] std::size_t budgetLeft() const {
        return m_settings.budget() - std::min(m_settings.budget(), m_space.evaluations());
    }

    /// The weights play no part in it.
    void survey() {
        constexpr std::size_t kPointsPerParameter = 64;
        const std::vector<DesignPoint> points =
            surveyPoints(m_space, std::min(kPointsPerParameter * m_settings.bounds.size(), m_settings.budget() / 3));
        runInOrder(
            points.size(),
            [&](std::size_t index, const std::stop_token& stop) {
                m_space.trialAt(points[index], stop);
                return Delivery();
            },
            m_execution);
        std::vector<Terms> terms;
        double wanted_heat_kwh = 0;
        for (const auto& [point, trial] : m_space.trials()) {
            if (!trial.design)
                continue;
            const Summary& summary = trial.design->summary;
            terms.push_back(trial.design->terms);
            wanted_heat_kwh =
                std::max(wanted_heat_kwh, summary[Figure::SpaceHeat].value_or(0) +
                                              summary[Figure::HotWater].value_or(0) + terms.back()[Term::Comfort]);
        }
        if (!terms.empty())
            m_scale = Normalisation::of(terms, wanted_heat_kwh);
        else if (!m_execution.stop.stop_requested())
            refuseAsInfeasible();
    }

    [[noreturn]] void refuseAsInfeasible() const {
        throw InputError(fmt::format("none of the {} designs tried within the bounds is feasible; of the nearest:\n{}",
                                     m_space.trials().size(), ranking().front()->second.fault));
    }

    /// A feasible design scores from about 0 to 1. The others score more the further off they are, to lead back.
    [[nodiscard]] double score(const Trial& trial) const {
        return trial.isFeasible() ? m_scale.objective(trial.design.value().terms, m_settings.weights)
                                  : 2 + trial.violation;
    }

    /// The best first. The terms that have no weight settle a tie.
    [[nodiscard]] std::vector<const Entry*> ranking() const {
        constexpr Terms kEqualWeights{{1, 1, 1, 1, 1}};
        std::vector<const Entry*> entries;
        for (const Entry& entry : m_space.trials())
            entries.push_back(&entry);
        std::ranges::stable_sort(entries, {}, [&](const Entry* entry) {
            const Trial& trial = entry->second;
            return std::tuple(!trial.isFeasible(), score(trial),
                              trial.design ? m_scale.objective(trial.design->terms, kEqualWeights) : 0);
        });
        return entries;
    }

    void searchSideBySide(const std::vector<Search>& searches) {
        const auto task = [&](std::size_t index, const std::stop_token& stop) {
            runSearch(m_space, searches[index], std::bind_front(&Optimiser::score, this), stop);
            return Delivery();
        };
        runInOrder(searches.size(), task, m_execution);
    }

    /// From the best designs that lie at least a step apart.
    void refine(double step) {
        constexpr std::size_t kStarts = 4;
        std::vector<Search> searches;
        for (const Entry* entry : ranking()) {
            std::vector<double> start = m_space.sharesOf(entry->first);
            if (std::ranges::all_of(searches,
                                    [&](const Search& other) { return largestDifference(other.start, start) >= step; }))
                searches.push_back({SearchMethod::Subplex, budgetLeft() / (3 * kStarts), std::move(start), step});
            if (searches.size() == kStarts)
                break;
        }
        searchSideBySide(searches);
    }

    [[nodiscard]] Optimisation result() const {
        Optimisation found{.normalisation = m_scale,
                           .evaluations = m_space.evaluations(),
                           .is_partial = m_execution.stop.stop_requested()};
        std::vector<const Design*> designs;
        std::vector<Terms> terms;
        for (const Entry* entry : ranking()) {
            if (const Trial& trial = entry->second; trial.design && trial.isFeasible()) {
                designs.push_back(&*trial.design);
                terms.push_back(trial.design->terms);
            }
        }
        if (designs.empty() && !found.is_partial)
            refuseAsInfeasible();
        if (!designs.empty()) {
            found.best = *designs.front();
            found.warnings = warningsOnBest(designs.front()->summary);
        }
        std::vector<Term> compared;
        for (const TermSpec& term : kTerms)
            if (kDefaultWeights[term.id] > 0 || m_settings.weights[term.id] > 0)
                compared.push_back(term.id);
        for (const std::size_t index : paretoFront(terms, compared))
            found.front.push_back(*designs[index]);
        return found;
    }

    const OptimisationSettings& m_settings;
    const Execution& m_execution;
    DesignSpace m_space;
    Normalisation m_scale;
};

} // namespace

std::size_t OptimisationSettings::budget() const {
    constexpr std::size_t kPerParameter = 600;
    return std::min(evaluations.value_or(kPerParameter * bounds.size()), kMaxEvaluations);
}

Optimisation optimise(const Scenario& scenario, const OptimisationSettings& settings, const DesignCallback& deliver,
                      const Execution& execution) {
    requireValidSettings(settings);
    return Optimiser(scenario, settings, deliver, execution).run();
}

} // namespace thermocline
