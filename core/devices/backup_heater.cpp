#include "core/devices/devices.h"
#include "core/devices/pipes_params.h"

#include <fmt/format.h>

namespace thermocline {
namespace {

/// What the import limit leaves if all further pumps run. They act after the heater, which so cannot see them.
double limitLessPumps_w(const Scenario& scenario) {
    const auto& pipes = scenario.added.get<PipesParams>();
    return scenario.tariff.importLimit_w() - pipes.heating_pump_w - pipes.source_pump_w -
           (pipes.circulation_length_m > 0 ? pipes.circulation_pump_w : 0);
}

class BackupHeater final : public Device {
public:
    BackupHeater(const Scenario& scenario, const Inputs& /*inputs*/, Flow flow, Flow held_back)
        : m_rated_w(1000 * scenario.backup.power_kw), m_limit_w(limitLessPumps_w(scenario)), m_flow(flow),
          m_held_back(held_back) {}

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

    void respond(StoredWater& water, DeviceStep& step) override {
        water.loadsOf(m_zone).backup_w[m_zone] = m_given_w = std::clamp(m_limit_w - step.net_w, 0.0, m_power_w);
    }

    void advance(DeviceStep& step, Flows& flows) override {
        flows[m_flow] = m_given_w;
        flows[m_held_back] = m_power_w - m_given_w;
        step.net_w += m_given_w;
    }

private:
    double m_rated_w;
    double m_limit_w;
    Flow m_flow;
    Flow m_held_back;
    double m_power_w = 0; ///< as commanded
    double m_given_w = 0;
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

void adviseOnBackup(const DeviceFindings& run, std::vector<FieldMessage>& advice) {
    constexpr double kNoticeable_kwh = 0.5;
    if (const double held_kwh = run["backup_held_back_kwh"]; held_kwh > kNoticeable_kwh)
        advice.push_back({"tariff.import_limit_kw",
                          fmt::format("The import limit held the backup heater back by {:.1f} kWh, so its heat came "
                                      "later or not at all.",
                                      held_kwh)});
}

} // namespace

DeviceSpec declareBackup(NewIds& ids) {
    const Flow flow = ids.flow();
    const Flow held_back = ids.flow();
    return {{"Backup heater", "backup.power_kw", "M-26 0h8l3-8 6 16 6-16 6 16 6-16 6 16 3-8h8"},
            addBackupParameters,
            [](const Scenario& scenario) { return scenario.backup.power_kw > 0; },
            maker<BackupHeater>(flow, held_back),
            {{Channel::BackupHeat,
              "backup_heat_w",
              "Backup heater",
              Heat_w,
              Sampling::Mean,
              Panel::Heat,
              Hue::Red,
              {flow}}},
            {{Figure::BackupElectricity, "backup_electricity_kwh", "Backup electricity", Energy_kwh,
              "Electricity for the backup heater.", FigureGroup::Electricity, 2, Better::Lower,
              Route{flow, Channel::BackupHeat, Place::Bus, Place::Generator}},
             {Figure::BackupHeat, "backup_heat_kwh", "Backup heat", Energy_kwh, "Heat from the electric backup heater.",
              FigureGroup::Heat, 2, Better::Lower, Route{flow, Channel::BackupHeat, Place::Generator, Place::Water}},
             {ids.figure(), "backup_held_back_kwh", "Backup held back", Energy_kwh,
              "What the import limit kept the backup heater from giving while it was on.", FigureGroup::Heat, 2,
              Better::Lower, std::nullopt, Tally{held_back}}},
            {{"backup", "Backup heater", "backup.power_kw", {{0, 0}, {1, 60}}}},
            nullptr,
            adviseOnBackup};
}

} // namespace thermocline
