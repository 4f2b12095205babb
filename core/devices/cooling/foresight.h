#pragma once

#include "core/devices/cooling/cooling_parts.h"

namespace thermocline {

/// Takes a copy of the building through a forecast, with the cooling and no heating.
struct CoolingForesight {
    const Scenario& scenario;
    const CoolingCircuit& circuit;
    const Observation& now;
    CoolingCall call;             ///< as it stands; dew point and brine are expected to hold
    double released_from_local_s; ///< when the changeover from heating ends

    /// Adds the cooling's electricity to the household's.
    void addTo(std::span<ForecastStep> forecast) const;
    /// Whether the coming day costs less if its first hour is cooled `precool_k` further. The cold that is left at the
    /// day's end counts for nothing.
    [[nodiscard]] bool precoolingPays(double precool_k) const;

private:
    double pass_w(DynamicBuilding& building, const Conditions& conditions, double precool_k) const;
    [[nodiscard]] double costOf(std::span<const ForecastStep> hours, double precool_k) const;
};

/// The most electricity that pre-cooling may take: under PV shifting, the surplus.
double precoolLimit_w(const Scenario& scenario, const Conditions& conditions);

} // namespace thermocline
