#pragma once

#include "core/devices/devices.h"

namespace thermocline {

/// The grid connection. What the home has left over is exported up to the limit, and the rest is not generated.
class Meter {
public:
    explicit Meter(const Scenario& scenario)
        : m_export_limit_w(scenario.tariff.exportLimit_w()), m_feed_in_per_kwh(scenario.tariff.feed_in_per_kwh),
          m_generated(deviceFlows(scenario, Place::Outside, Place::Bus)),
          m_used(deviceFlows(scenario, Place::Bus, Place::Outside)) {
        if (m_used.size() == 1 && scenario.household.model != HouseholdModel::None)
            m_used.clear();
    }

    /// Sets the flows that the conditions alone decide.
    void hold(const Conditions& conditions, Flows& flows) const {
        flows[Flow::Price] = conditions.price_per_kwh;
        billWithoutHeating(conditions.household_w, conditions, flows);
    }

    /// After the devices. A car or cooling would be on the bill of a home with a boiler too.
    void readOtherUses(const Conditions& conditions, Flows& flows) const {
        if (m_used.empty())
            return;
        double used_w = 0;
        for (const Flow flow : m_used)
            used_w += flows[flow];
        billWithoutHeating(used_w, conditions, flows);
    }

    /// After the devices. `net_w` is demand less PV.
    [[gnu::always_inline]] void read(double net_w, const Conditions& conditions, Flows& flows) const {
        if (net_w >= 0 && conditions.pv_w == 0) { // the usual case, in which nothing below moves
            flows[Flow::Import] = net_w;
            flows[Flow::ImportCost] = net_w * conditions.price_per_kwh;
            flows[Flow::Export] = flows[Flow::Curtailed] = 0;
            return;
        }
        const double import_w = std::max(0.0, net_w);
        const double export_w = std::min(import_w - net_w, m_export_limit_w);
        const double curtailed_w = import_w - net_w - export_w;
        flows[Flow::Import] = import_w;
        flows[Flow::ImportCost] = import_w * conditions.price_per_kwh;
        flows[Flow::Export] = export_w;
        flows[Flow::Curtailed] = curtailed_w;
        if (curtailed_w > 0 && conditions.pv_w > 0)
            for (const Flow flow : m_generated)
                flows[flow] -= curtailed_w * (flows[flow] / conditions.pv_w);
        const double surplus_w = conditions.pv_w - conditions.household_w;
        const double heat_pump_w = flows[Flow::HeatPumpElectricity];
        flows[Flow::HeatFromPv] =
            surplus_w > 0 && heat_pump_w > 0 ? flows[Flow::HeatPumpHeat] * std::min(1.0, surplus_w / heat_pump_w) : 0;
    }

private:
    void billWithoutHeating(double used_w, const Conditions& conditions, Flows& flows) const {
        const double net_w = used_w - conditions.pv_w;
        flows[Flow::HouseholdImport] = std::max(0.0, net_w);
        flows[Flow::HouseholdCost] = std::max(0.0, net_w) * conditions.price_per_kwh -
                                     std::clamp(-net_w, 0.0, m_export_limit_w) * m_feed_in_per_kwh;
    }

    double m_export_limit_w;
    double m_feed_in_per_kwh;
    std::vector<Flow> m_generated;
    std::vector<Flow> m_used; ///< empty if the household is the only use but heating
};

} // namespace thermocline
