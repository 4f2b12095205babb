#include "core/devices/devices.h"
#include "core/model/building/facades.h"

namespace thermocline {
namespace {

struct BlindsParams {
    double shading = 0;
    double above_w_m2 = 200;
    double above_outdoor_c = 16;

    bool operator==(const BlindsParams&) const = default;
};

/// On warm days, each façade's blinds are down while the sun is on it. They follow the weather alone, so a forecast
/// knows of them, and the winter's sun comes in.
class Blinds final : public Device {
public:
    Blinds(const Scenario& scenario, const Inputs& /*inputs*/, Flow flow)
        : m_params(scenario.added.get<BlindsParams>()), m_facades(scenario.building), m_flow(flow) {}

    [[nodiscard]] bool isSunlit() const override { return true; }
    void underSky(const Sky& sky, double /*air_c*/, double /*wind_m_s*/, Conditions& conditions) const override {
        if (sky.global_w_m2 <= 0 || conditions.daily_outdoor_c < m_params.above_outdoor_c)
            return;
        SolarGains& gains = conditions.solar_gains;
        gains.shaded_w = m_params.shading * m_facades.throughSunlitWindows_w(sky, m_params.above_w_m2);
        gains.windows_w -= gains.shaded_w;
    }

    [[nodiscard]] bool rests(const Conditions& conditions) const override {
        return conditions.solar_gains.shaded_w <= 0;
    }
    void advance(DeviceStep& step, Flows& flows) override { flows[m_flow] = step.conditions.solar_gains.shaded_w; }

private:
    BlindsParams m_params;
    Facades m_facades;
    Flow m_flow;
};

void addBlinds(TableBuilder& table) {
    using Params = BlindsParams;
    table.group(Section::Building, "Blinds", {{"building.model", {"dynamic"}}, {"building.window_area_m2"}});
    table.about("cooling.md#blinds");
    table
        .number(fieldAt("blinds.shading", &Params::shading), "Sun kept out", Unitless, kShareRange,
                "The share of the windows' solar gain that closed blinds stop: about 0.75 outside the glass and 0.3 "
                "inside it; 0 for none.")
        .slider(0, 0.9);
    table
        .number(fieldAt("blinds.above_w_m2", &Params::above_w_m2), "Closed in sun above", Irradiance_w_m2, {0, 1200},
                "On each façade by itself.")
        .when("blinds.shading")
        .advanced();
    table
        .number(fieldAt("blinds.above_outdoor_c", &Params::above_outdoor_c), "On days above", Temperature_c,
                kAirRange_c, "The outdoor temperature, damped over a day or more. On cooler days they stay open.")
        .when("blinds.shading")
        .advanced();
}

double shadedWindows_m2(const Scenario& scenario) {
    const bool is_fitted =
        scenario.building.model == BuildingModel::Dynamic && scenario.added.get<BlindsParams>().shading > 0;
    return is_fitted ? scenario.building.window_area_m2 : 0;
}

void adviseOnBlinds(const DeviceFindings& run, std::vector<FieldMessage>& advice) {
    const double limit_c = run.scenario.building.heating_limit_c;
    if (run.scenario.added.get<BlindsParams>().above_outdoor_c < std::min(limit_c, BlindsParams().above_outdoor_c))
        advice.push_back({"blinds.above_outdoor_c", "The blinds also close in the heating season, where they keep out "
                                                    "sun that would have warmed the house."});
}

} // namespace

DeviceSpec declareBlinds(NewIds& ids) {
    const Flow flow = ids.flow();
    const Channel channel = ids.channel();
    return {{"Blinds", "blinds.shading", "M-15-15h30v30h-30zM-15-9h30M-15-3h30M-15 3h30M9 3v7"},
            addBlinds,
            [](const Scenario& scenario) { return shadedWindows_m2(scenario) > 0; },
            maker<Blinds>(flow),
            {{channel, "shaded_w", "Sun kept out", Heat_w, Sampling::Mean, Panel::Heat, Hue::Yellow, {flow}}},
            {{ids.figure(), "shaded_kwh", "Sun kept out", Energy_kwh,
              "Solar gain through the windows that the blinds stopped.", FigureGroup::Cooling, 2, Better::Neither,
              std::nullopt, Tally{flow}}},
            {{"blinds", "Blinds", "building.window_area_m2", {{0, 0}, {1, 200}}, 20, 0, shadedWindows_m2}},
            nullptr,
            adviseOnBlinds};
}

} // namespace thermocline
