#include "core/devices/devices.h"

namespace thermocline {
namespace {

struct DrainRecoveryParams {
    double effectiveness = 0;
    double shower_share = 0.4; // of the volume, in the draws of Jordan and Vajen
    double cooling_k = 6;      // as in the UK's Home Energy Model

    bool operator==(const DrainRecoveryParams&) const = default;
};

/// A counterflow exchanger in the showers' drain that warms all their cold water, so its two flows are equal:
/// T_inlet = T_mains + effectiveness x share x (T_tap - cooling - T_mains). It stores nothing.
class DrainRecovery final : public Device {
public:
    DrainRecovery(const Scenario& scenario, const Inputs& /*inputs*/, Flow flow)
        : m_params(scenario.added.get<DrainRecoveryParams>()),
          m_usual_tap_c(scenario.hot_water.mixingTap_c().value_or(scenario.control.on_c)), m_flow(flow) {}

    void prepare(StoredWater& water, DeviceStep& step) override {
        m_rise_k = step.draw_kg_s > 0 ? rise_k(water.tap_c(), step.conditions.mains_c) : 0;
        water.loadsOf(Zone::HotWater).mains_c += m_rise_k;
    }

    void advance(DeviceStep& step, Flows& flows) override {
        flows[m_flow] = step.draw_kg_s * kWaterHeatCapacity_j_kgk * m_rise_k;
    }

    [[nodiscard]] Linear planHeat_kw(const PlanTerms& terms, double /*foot_c*/) const override {
        const Conditions& conditions = terms.expected.conditions;
        const double tap_kg_s = terms.expected.tap_kg_s;
        return tap_kg_s * kWaterHeatCapacity_j_kgk * rise_k(m_usual_tap_c, conditions.mains_c) / 1000;
    }

private:
    [[nodiscard]] double rise_k(double tap_c, double mains_c) const {
        return m_params.effectiveness * m_params.shower_share * std::max(0.0, tap_c - m_params.cooling_k - mains_c);
    }

    DrainRecoveryParams m_params;
    double m_usual_tap_c;
    Flow m_flow;
    double m_rise_k = 0;
};

void addDrainRecovery(TableBuilder& table) {
    using Params = DrainRecoveryParams;
    table.group(Section::HotWater, "Drain-water heat recovery",
                {{.path = "hot_water.model", .keys = {"none"}, .is_negated = true}});
    table.about("models.md#drain-water-heat-recovery");
    table
        .number(fieldAt("drain_recovery.effectiveness", &Params::effectiveness), "Effectiveness", Unitless, kShareRange,
                "The share of the drain's warmth, above the mains, that it gives to the cold water; 0 for none.")
        .slider(0, 0.8);
    table
        .number(fieldAt("drain_recovery.shower_share", &Params::shower_share), "Showers' share", Unitless, kShareRange,
                "Of all water drawn. Baths and sinks drain when no cold water flows, and give nothing back.")
        .when("drain_recovery.effectiveness");
    table
        .number(fieldAt("drain_recovery.cooling_k", &Params::cooling_k), "Cooling before the drain", Difference_k,
                {0, 30}, "From the shower head to the exchanger.")
        .when("drain_recovery.effectiveness")
        .advanced();
}

bool hasDrainRecovery(const Scenario& scenario) {
    return scenario.hot_water.model != HotWaterModel::None &&
           scenario.added.get<DrainRecoveryParams>().effectiveness > 0;
}

} // namespace

DeviceSpec declareDrainRecovery(NewIds& ids) {
    const Flow flow = ids.flow();
    const Channel channel = ids.channel();
    return {
        {"Drain recovery", "drain_recovery.effectiveness", "M-5-18v36M5-18v36M-17 13h7l20-5-20-4 20-5-20-4 20-5h7",
         "Warms the mains"},
        addDrainRecovery,
        hasDrainRecovery,
        maker<DrainRecovery>(flow),
        {{channel, "drain_recovery_w", "Recovered heat", Heat_w, Sampling::Mean, Panel::HotWater, Hue::Teal, {flow}}},
        {{ids.figure(), "drain_recovery_kwh", "Recovered heat", Energy_kwh,
          "Heat that the showers' drain gave to the cold water.", FigureGroup::Heat, 2, Better::Higher,
          Route{flow, channel, Place::Outside, Place::Water}}},
        {{"drain_recovery", "Drain recovery", "drain_recovery.effectiveness", {{0, 0}, {0.3, 700}, {0.6, 1200}}, 30}}};
}

} // namespace thermocline
