#include "core/model/heat_pump/certificate/certified_cooling.h"

#include "core/model/heat_pump/certificate/certificate.h"
#include "core/model/heat_pump/polyline.h"

namespace thermocline {

double CoolingApplication::seasonWater_c(double outdoor_c) const {
    constexpr auto kFanCoils = std::to_array<Knot>({{20, 11.5}, {35, 7}});
    return water_c < kFloorApplicationFrom_c ? interpolate(kFanCoils, outdoor_c) : water_c;
}

std::vector<CoolingPoint> coolingPointsOf(const std::vector<CoolingApplication>& applications) {
    std::vector<CoolingPoint> points;
    for (const CoolingApplication& application : applications)
        for (std::size_t i = 0; i < kCoolingOutdoor_c.size(); ++i)
            points.push_back({kCoolingOutdoor_c[i], application.seasonWater_c(kCoolingOutdoor_c[i]),
                              application.part_load[i].cooling_kw, application.part_load[i].eer});
    return points;
}

double seerOver(const CoolingApplication& application, const std::function<double(double)>& eer) {
    // Hours at each whole degree from 17 to 39 °C: Regulation (EU) 206/2012.
    constexpr double kFirstBin_c = 17;
    constexpr auto kHours = std::to_array<double>(
        {205, 227, 225, 225, 216, 215, 218, 197, 178, 158, 137, 109, 88, 63, 39, 31, 24, 17, 13, 9, 4, 3, 1});
    double cooling_kwh = 0;
    double electricity_kwh = 0;
    for (std::size_t bin = 0; bin < kHours.size(); ++bin) {
        const double outdoor_c = kFirstBin_c + static_cast<double>(bin);
        cooling_kwh += kHours[bin] * application.load_kw(outdoor_c);
        electricity_kwh += kHours[bin] * application.load_kw(outdoor_c) / eer(outdoor_c);
    }
    // The hours of a reversible unit that cools water.
    constexpr double kFullLoad_h = 600;
    constexpr double kThermostatOff_h = 659;
    constexpr double kStandby_h = 1377;
    const double idle_kwh = (kThermostatOff_h * application.thermostat_off_w + kStandby_h * application.standby_w +
                             (kThermostatOff_h + kStandby_h) * application.crankcase_w) /
                            1000;
    const double season_kwh = kFullLoad_h * application.design_load_kw;
    return season_kwh / (season_kwh * electricity_kwh / cooling_kwh + idle_kwh);
}

double certificateSeer(const CoolingApplication& application) {
    std::array<Knot, kCoolingOutdoor_c.size()> eers;
    for (std::size_t i = 0; i < eers.size(); ++i) {
        const DeclaredCooling& point = application.part_load[i];
        const double load_kw = application.load_kw(kCoolingOutdoor_c[i]);
        const double ratio = hasToCycle(load_kw, point.cooling_kw) ? load_kw / point.cooling_kw : 1;
        eers[i] = {kCoolingOutdoor_c[i],
                   point.eer * ratio / (point.cycling_degradation * ratio + 1 - point.cycling_degradation)};
    }
    return seerOver(application, [&](double outdoor_c) { return interpolate(eers, outdoor_c); });
}

} // namespace thermocline
