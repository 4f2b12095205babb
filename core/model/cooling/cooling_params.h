#pragma once

#include <optional>
#include <vector>

namespace thermocline {

enum class CoolingEmitter { None, Floor, FanCoils };
enum class CoolingSource { Compressor, Passive };

/// One measurement of a unit that runs in reverse.
struct CoolingPoint {
    double outdoor_c = 0;
    double water_c = 0; ///< leaving the unit
    double cooling_kw = 0;
    double eer = 0;

    bool operator==(const CoolingPoint&) const = default;
};

/// EN 14825's Cdc where none was measured.
inline constexpr double kUsualCyclingDegradation = 0.9;

struct CoolingParams {
    CoolingEmitter emitter = CoolingEmitter::None;
    CoolingSource source = CoolingSource::Compressor;
    double setpoint_c = 25;
    double band_k = 1;
    double precool_k = 1.5;
    std::optional<double> above_outdoor_c;
    double changeover_h = 24;

    std::optional<double> flow_c;
    std::optional<double> floor_m2;
    std::optional<double> fan_coils_kw;
    bool has_drain = true;
    std::optional<double> pump_w;
    double fan_w_kw = 15;
    double exchanger_k = 2;

    std::optional<double> dew_point_c;
    double dew_below_night_k = 2;
    double dew_margin_k = 2;

    std::vector<CoolingPoint> points;
    double cycling_degradation = kUsualCyclingDegradation;
    std::optional<double> size_kw;

    /// Whether the water has to stay above the dew point.
    [[nodiscard]] bool staysDry() const { return emitter == CoolingEmitter::Floor || !has_drain; }
    [[nodiscard]] double wantedFlow_c() const { return flow_c.value_or(emitter == CoolingEmitter::Floor ? 18 : 7); }

    bool operator==(const CoolingParams&) const = default;
};

} // namespace thermocline
