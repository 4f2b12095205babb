#pragma once

#include "core/model/heat_pump/certificate/certified_cooling.h"
#include "core/scenario/heat_pump_params.h"

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace thermocline {

/// EN 14825's average climate: the load falls in a line from the design load at -10 °C to none at 16 °C.
inline constexpr double kDesignOutdoor_c = -10;
inline constexpr double kHeatingLimit_c = 16;
inline constexpr std::array kPartLoadOutdoor_c{-7.0, 2.0, 7.0, 12.0};

struct DeclaredPoint {
    double outdoor_c = 0;
    double heat_kw = 0;
    double cop = 0;
    double cycling_degradation = 0.9; ///< Cdh; the standard's default
};

/// What a certificate declares for one design flow temperature, in the average climate.
struct CertifiedApplication {
    double flow_c = 35; ///< 35 or 55
    double design_load_kw = 0;
    std::optional<double> declared_scop;
    std::optional<DeclaredPoint> rating; ///< EN 14511: air at 7 °C or brine at 0 °C
    std::array<DeclaredPoint, kPartLoadOutdoor_c.size()> part_load;
    DeclaredPoint bivalent;
    DeclaredPoint limit; ///< its temperature is the operating limit; its figures hold at -10 °C at the coldest
    double highest_flow_c = 0;
    double off_w = 0;
    double thermostat_off_w = 0;
    double standby_w = 0;
    double crankcase_w = 0;

    [[nodiscard]] double load_kw(double outdoor_c) const {
        return design_load_kw * (kHeatingLimit_c - outdoor_c) / (kHeatingLimit_c - kDesignOutdoor_c);
    }
    /// From cold to warm. Where temperatures coincide, a part-load point wins over the bivalent point, and that
    /// over the limit.
    [[nodiscard]] std::vector<DeclaredPoint> seasonPoints() const;
};

/// A limit that the maker states outside the certificate.
struct PublishedLimit {
    double flow_c = 0;
    std::string origin;
};

struct Certificate {
    std::string name;
    std::string origin; ///< where the figures come from
    SourceMedium medium = SourceMedium::Air;
    double brine_c = 0; ///< at which a brine unit was tested; 10 °C for groundwater
    bool modulates = true;
    bool is_reversible = false;
    std::vector<CertifiedApplication> applications;
    std::optional<PublishedLimit> makers_highest_flow; ///< in place of the applications' figure
    std::vector<CoolingApplication> cooling;

    /// The highest flow temperature that the applications declare or were tested at.
    [[nodiscard]] double certifiedFlow_c() const;
};

/// The flow temperature that EN 14825's variable outlet asks for, in the 35 or the 55 °C application.
double seasonFlow_c(double application_c, double outdoor_c);

/// The standard lets a unit run on at up to 10 % over the load.
inline bool hasToCycle(double load_kw, double heat_kw) {
    return heat_kw > 1.1 * load_kw;
}

/// A unit that has to cycle is taken to run so much warmer than seasonFlow_c() that
/// its flow, averaged over running and resting, is the season's.
double cyclingRise_k(double application_c, double load_kw, double heat_kw);

/// The certificate's points with the source and flow temperature of each.
Datasheet datasheetOf(const Certificate& certificate);

} // namespace thermocline
