#include "core/study/calibrate/certificate_replay.h"

#include "core/model/heat_pump/steady_point.h"
#include "core/study/calibrate/statistics.h"

namespace thermocline::calibration {

std::vector<CopAtLift> replayCertificate(const Scenario& metered, const QuickHome& weather, const MeasuredLog& log,
                                         const LoggedDays& days, bool has_flow, std::span<const double> brine_c) {
    constexpr double kMostlyHeatingBelow_c = 10;
    HeatPumpParams as_tested = metered.heat_pump;
    as_tested.cop_factor = 1;
    as_tested.cop_tilt_per_k = as_tested.pump_w = 0;
    HeatPump unit(as_tested);
    std::vector<CopAtLift> points;
    const auto replay = [&](const SourceConditions& source, double local_s, double flow_c, double heat_w,
                            double electricity_w) {
        unit.setConditions(source);
        if (!brine_c.empty())
            unit.setSource(brine_c[weather.hourAt(local_s)]);
        const auto point = steadyPoint(unit, unit.source_c(), flow_c, heat_w);
        if (point && electricity_w > 0 && heat_w > 0)
            points.push_back({flow_c - unit.source_c(), heat_w, heat_w / electricity_w, point->cop()});
    };
    if (has_flow) {
        for (std::size_t row = 0; row < log.rows(); ++row)
            if (heatsSteadily(log, days, row))
                replay(weather.sourceAt(log.rowStart_local_s(row)), log.rowStart_local_s(row), log.flow_c[row],
                       log.heat_w[row], log.electricity_w[row]);
        return points;
    }
    const HeatingCircuit circuit(metered.building, metered.building.design_outdoor_c.value());
    for (const LoggedDay& day : days) {
        if (!day.is_heated || day.outdoor_c >= kMostlyHeatingBelow_c || !isKnown(day.heat_w))
            continue;
        SourceConditions source = weather.sourceAt(day.start_local_s);
        source.outdoor_c = day.outdoor_c;
        replay(source, day.start_local_s + kDay_s / 4, circuit.at(day.outdoor_c).flow_c, day.heat_w, day.electricity_w);
    }
    return points;
}

CopAtLift pooled(std::span<const CopAtLift> points) {
    Mean lift_k;
    Mean heat_w;
    Mean measured_per_heat;
    Mean certificate_per_heat;
    for (const CopAtLift& point : points) {
        lift_k.add(point.lift_k);
        heat_w.add(point.heat_w);
        measured_per_heat.add(1 / point.measured, point.heat_w);
        certificate_per_heat.add(1 / point.certificate, point.heat_w);
    }
    return {lift_k.value(), heat_w.value(), 1 / measured_per_heat.value(), 1 / certificate_per_heat.value()};
}

std::vector<CopAtLift> inBandsOfLift(const std::vector<CopAtLift>& points) {
    constexpr double kBand_k = 2.5;
    constexpr std::size_t kEnough = 3;
    std::map<long, std::vector<CopAtLift>> bands;
    for (const CopAtLift& point : points)
        bands[std::lround(point.lift_k / kBand_k)].push_back(point);
    std::vector<CopAtLift> line;
    for (const auto& [band, within] : bands)
        if (within.size() >= kEnough)
            line.push_back(pooled(within));
    return line;
}

} // namespace thermocline::calibration
