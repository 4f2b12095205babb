#include "core/study/home/borehole_length.h"

#include "core/devices/borehole.h"
#include "core/study/figure_names.h"

#include <cmath>

namespace thermocline {
namespace {

/// Single years find the length, by what each foresees of the last. All the years then check it.
class BoreholeSearch {
public:
    BoreholeSearch(const Scenario& scenario, YearRuns& runs)
        : m_year(scenario), m_runs(runs), m_limit_c(brineLimit_c(scenario)),
          m_deepest_m(std::max(kDeepestSized_m, std::floor(boreholeOf(scenario).length_m))) {
        m_year.simulation.duration_h = 8760;
        m_year.simulation.output_step_s.reset();
    }

    std::optional<BoreholeChoice> find() {
        for (std::int64_t count = boreholeOf(m_year).count; count <= kMostBoreholes; ++count)
            if (seemsToLast({m_deepest_m, count}))
                if (const std::optional<BoreholeChoice> found = checked(shortest(count)))
                    return found;
        return std::nullopt;
    }

private:
    bool seemsToLast(const BoreholeChoice& choice) {
        const Summary year = m_runs.run(withBorehole(m_year, choice));
        return year[parseFigure(kLateBrineKey)] >= m_limit_c && year[Figure::LowestBrine] >= m_limit_c;
    }

    BoreholeChoice shortest(std::int64_t count) {
        double short_m = kShortestBorehole_m - 1;
        double long_m = m_deepest_m;
        while (long_m - short_m > 1) {
            const double middle_m = std::floor((short_m + long_m) / 2);
            (seemsToLast({middle_m, count}) ? long_m : short_m) = middle_m;
        }
        return {long_m, count};
    }

    /// A later year may have a harder day than the first. The drop goes about inversely with the length.
    std::optional<BoreholeChoice> checked(BoreholeChoice choice) {
        Scenario life = m_year;
        life.simulation.duration_h = kBoreholeYears * 365.25 * 24;
        while (choice.length_m <= m_deepest_m) {
            const Scenario tried = withBorehole(life, choice);
            const Summary years = m_runs.run(tried);
            choice.lowest_brine_c = amountOf(years, Figure::LowestBrine);
            choice.spf_system = amountOf(years, Figure::SpfSystem);
            if (choice.lowest_brine_c >= m_limit_c)
                return choice;
            const double allowed_k = std::max(1.0, undisturbedGround_c(tried, m_runs.inputsOf(m_year)) - m_limit_c);
            choice.length_m +=
                std::ceil(choice.length_m * std::max(0.01, (m_limit_c - choice.lowest_brine_c) / allowed_k));
        }
        return std::nullopt;
    }

    Scenario m_year;
    YearRuns& m_runs;
    double m_limit_c;
    double m_deepest_m;
};

} // namespace

double brineLimit_c(const Scenario& scenario) {
    const BoreholeParams& hole = boreholeOf(scenario);
    return std::max({hole.limit_c, hole.freezing_c + hole.spread_k, stoppingBrine_c(scenario) + kNearSourceLimit_k});
}

std::optional<BoreholeChoice> findBorehole(const Scenario& scenario, YearRuns& runs) {
    return BoreholeSearch(scenario, runs).find();
}

Scenario withBorehole(Scenario scenario, const BoreholeChoice& choice) {
    auto& hole = scenario.added.edit<BoreholeParams>();
    hole.length_m = choice.length_m;
    hole.count = choice.count;
    return scenario;
}

} // namespace thermocline
