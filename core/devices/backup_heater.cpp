#include "core/devices/devices.h"

namespace thermocline {
namespace {

class BackupHeater final : public Device {
public:
    BackupHeater(const Scenario& scenario, const Inputs& /*inputs*/, Flow flow)
        : m_rated_w(1000 * scenario.backup.power_kw), m_flow(flow) {}

    void follow(const Command& command, const Conditions& /*conditions*/) override {
        m_power_w = command.backup.hot_water || command.backup.heating ? m_rated_w : 0;
        m_zone = command.backup.hot_water ? Zone::HotWater : Zone::Heating;
        m_cut_out_c = command.backup_cut_out_c[m_zone];
    }

    [[nodiscard]] bool rests(const Conditions& /*conditions*/) const override { return m_power_w <= 0; }

    void prepare(StoredWater& water, DeviceStep& step) override {
        if (water.sensor_c(m_zone) >= m_cut_out_c)
            m_power_w = 0;
        water.loadsOf(m_zone).backup_w[m_zone] = m_power_w;
        // It has no temperature of its own to level out at.
        step.step_s = limitedStep_s(step.step_s, m_power_w, kMostWarming_k * water.capacity_j_k(m_zone));
    }

    void advance(DeviceStep& step, Flows& flows) override {
        flows[m_flow] = m_power_w;
        step.net_w += m_power_w;
    }

private:
    double m_rated_w;
    Flow m_flow;
    double m_power_w = 0;
    Zone m_zone = Zone::HotWater;
    double m_cut_out_c = 0;
};

void addBackupParameters(TableBuilder& table) {
    table.group(Section::HeatPump, "Backup heater");
    table.about("control.md#backup-heater");
    table.number(FIELD(backup.power_kw), "Power", Power_kw, {0, 1000},
                 "An electric heater for when the heat pump falls behind; 0 for none.");
    table.group(Section::HeatPump, "Backup heater", {{"backup.power_kw"}});
    table.number(FIELD(backup.hot_water_below_k), "Hot water margin", Difference_k, {0, 60},
                 "It starts this far below the tank's on threshold, and stops at the off threshold.");
    table
        .number(FIELD(backup.heating_below_k), "Heating margin", Difference_k, {0.5, 60},
                "It starts this far below the heating's on threshold, and stops at that threshold.")
        .when("tank.layout", {"combined", "direct", "buffer"});
    table.number(FIELD(backup.delay_s), "Delay", Time_s, {0, kDay_s},
                 "How long the heat pump gets to catch up on its own.");
}

} // namespace

DeviceSpec declareBackup(NewIds& ids) {
    const Flow flow = ids.flow();
    return {{"Backup heater", "backup.power_kw", "M-26 0h8l3-8 6 16 6-16 6 16 6-16 6 16 3-8h8"},
            addBackupParameters,
            [](const Scenario& scenario) { return scenario.backup.power_kw > 0; },
            maker<BackupHeater>(flow),
            {{Channel::BackupHeat,
              "backup_heat_w",
              "Backup heater",
              Power_w,
              Sampling::Mean,
              Panel::Heat,
              Hue::Red,
              {flow}}},
            {{Figure::BackupElectricity, "backup_electricity_kwh", "Backup electricity", Energy_kwh,
              "Electricity for the backup heater.", FigureGroup::Electricity, 2, Better::Lower,
              Route{flow, Channel::BackupHeat, Place::Bus, Place::Generator}},
             {Figure::BackupHeat, "backup_heat_kwh", "Backup heat", Energy_kwh, "Heat from the electric backup heater.",
              FigureGroup::Heat, 2, Better::Lower, Route{flow, Channel::BackupHeat, Place::Generator, Place::Water}}},
            {{"backup", "Backup heater", "backup.power_kw", {{0, 0}, {1, 60}}}}};
}

} // namespace thermocline
