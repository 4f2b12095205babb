#pragma once

#include <cstdint>
#include <optional>

namespace thermocline {

enum class TankModel { Mixed, Stratified, Curves, TwoZone };
enum class Surroundings { Room, Outdoor, House };
enum class Layout {
    Single,   ///< one thermostat; the same water serves heating and hot water
    Combined, ///< one store, with a hot-water zone above a heating zone
    Direct,   ///< a hot-water cylinder; the heat pump feeds the heating circuit itself
    Buffer,   ///< a hot-water cylinder, and a mixed buffer for the heating
};
enum class Charging { Coil, Ports };
enum class CurveSource { Published, Fitted };

/// Heights as shares of the tank's, 0 at the bottom.
struct ZoneHeights {
    double bottom = 0; ///< of the heat pump's coil, or its return port
    double top = 0;    ///< of the coil, or the flow port
    double sensor = 0;
    double heater = 0;

    bool operator==(const ZoneHeights&) const = default;
};

struct TankParams {
    TankModel model = TankModel::Mixed;
    double mass_kg = 200;
    double height_to_radius = 2;
    double u_w_m2k = 1;
    double initial_c = 45;
    Surroundings surroundings = Surroundings::Room;
    double room_c = 20;
    bool subtract_condenser_area = false;

    Layout layout = Layout::Single;
    double buffer_kg = 150;
    double circuit_kg = 150;
    Charging charging = Charging::Coil;
    double coil_w_k = 1500;
    double charge_flow_kg_s = 0.35;

    std::optional<double> empty_c;
    std::optional<double> full_c;
    double min_soc = 0.18;
    CurveSource curves = CurveSource::Published;

    std::int64_t layers = 12;
    double conductivity_w_mk = 0.64;
    double inlet_mixing_kg = 36;
    double inlet_height = 0;
    double outlet_height = 1;
    std::optional<double> supply_height;
    double return_height = 0;
    ZoneHeights zone{0, 0.4, 0.45, 0.35};
    ZoneHeights upper_zone{0.6, 1, 0.8, 0.7};
    ZoneHeights lower_zone{0, 0.55, 0.4, 0.3};

    [[nodiscard]] bool hasSeparateHeatingStore() const { return layout == Layout::Direct || layout == Layout::Buffer; }

    [[nodiscard]] double surroundings_c(double outdoor_c, double house_c) const {
        return surroundings == Surroundings::Room      ? room_c
               : surroundings == Surroundings::Outdoor ? outdoor_c
                                                       : house_c;
    }

    bool operator==(const TankParams&) const = default;
};

} // namespace thermocline
