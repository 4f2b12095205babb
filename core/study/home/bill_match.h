#pragma once

#include "core/study/home/description.h"
#include "core/study/home/year_runs.h"

namespace thermocline {

/// Scales a described home's heat loss until its year takes the heat that last year's fuel gave.
class BillMatch {
public:
    /// `described` is describedScenario() over a year. The description outlives this.
    BillMatch(const HomeDescription& home, const Scenario& described, YearRuns& runs);

    /// `scenario` with the described U-values, thermal bridges and air changes times the factor, but for those
    /// that were set.
    [[nodiscard]] Scenario scaled(Scenario scenario, double factor) const;

    /// With a plant that keeps any house warm. Throws InputError if no such house could have that bill.
    [[nodiscard]] double findFactor(double design_outdoor_c, YearRuns& runs) const;
    /// Corrects the factor for the plant that was then chosen.
    [[nodiscard]] double refineFactor(const Scenario& sized, double factor, YearRuns& runs) const;

    /// The fuel that went to heating and hot water.
    [[nodiscard]] double heatingFuel_kwh() const;

private:
    [[nodiscard]] double wantedHeat_kwh() const { return heatingFuel_kwh() * m_described.boiler.efficiency; }
    [[nodiscard]] Range possibleFactors() const;
    [[nodiscard]] InputError impossibleBill(double nearest_heat_kwh) const;

    const HomeDescription& m_home;
    Scenario m_described;
    double m_car_kwh = 0; ///< of an electricity bill
};

inline constexpr std::size_t kRunsForBill = 10;

} // namespace thermocline
