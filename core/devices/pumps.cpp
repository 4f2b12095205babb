#include "core/devices/devices.h"
#include "core/devices/pipes_params.h"

namespace thermocline {
namespace {

/// The pumps beside the heat pump's own. The little heat that they give to the water is left out.
class Pumps final : public Device {
public:
    Pumps(const Scenario& scenario, const Inputs& /*inputs*/, Flow all, Flow source)
        : m_params(&scenario.added.get<PipesParams>()), m_all(all), m_source(source) {}

    void follow(const Command& command, const Conditions& conditions) override {
        m_source_w = command.drive ? m_params->source_pump_w : 0;
        m_all_w = m_source_w + timed_w(conditions);
    }
    [[nodiscard]] bool rests(const Conditions& /*conditions*/) const override { return m_all_w <= 0; }
    void advance(DeviceStep& step, Flows& flows) override {
        flows[m_all] = m_all_w;
        flows[m_source] = m_source_w;
        step.net_w += m_all_w;
    }

    void expect(const Observation& /*now*/, std::span<ForecastStep> forecast) const override {
        for (ForecastStep& step : forecast)
            step.conditions.household_w += timed_w(step.conditions);
    }

private:
    [[nodiscard]] double timed_w(const Conditions& conditions) const {
        return (conditions.is_heating_season ? m_params->heating_pump_w : 0) +
               (m_params->circulates(conditions) ? m_params->circulation_pump_w : 0);
    }

    const PipesParams* m_params;
    Flow m_all;
    Flow m_source;
    double m_all_w = 0;
    double m_source_w = 0;
};

void addPumps(TableBuilder& table) {
    using Params = PipesParams;
    constexpr Range kPump_w{0, 50'000};
    table.group(Section::Tank, "Further pumps");
    table.about("pipes.md#pumps-and-the-spf");
    table
        .number(fieldAt("pipes.heating_pump_w", &Params::heating_pump_w), "Heating pump", Power_w, kPump_w,
                "One that runs all through the heating season, as behind a buffer or on a floor's manifold.")
        .slider(0, 100);
    table.number(fieldAt("pipes.source_pump_w", &Params::source_pump_w), "Source pump", Power_w, kPump_w,
                 "For brine or well water. It runs while the heat pump heats.");
    table
        .number(fieldAt("pipes.circulation_pump_w", &Params::circulation_pump_w), "Loop pump", Power_w, kPump_w,
                "It runs with the circulation loop.")
        .when("pipes.circulation_length_m");
}

bool hasPumps(const Scenario& scenario) {
    const auto& params = scenario.added.get<PipesParams>();
    return params.heating_pump_w + params.source_pump_w + params.circulation_length_m * params.circulation_pump_w > 0;
}

} // namespace

DeviceSpec declarePumps(NewIds& ids) {
    const Flow all = ids.flow();
    const Flow source = ids.flow();
    const Channel channel = ids.channel();
    return {
        {"Pumps", "pipes.heating_pump_w", "M-14 0a14 14 0 0 0 28 0a14 14 0 0 0-28 0M-7-12 14 0-7 12",
         "Beside the unit's own"},
        addPumps,
        hasPumps,
        maker<Pumps>(all, source),
        {{channel, "pump_electricity_w", "Pumps", Power_w, Sampling::Mean, Panel::Electricity, Hue::Blue, {all}}},
        {{Figure::PumpElectricity, "pump_electricity_kwh", "Further pumps", Energy_kwh,
          "For the pumps of the heating, the source and the circulation loop.", FigureGroup::Electricity, 2,
          Better::Lower, Route{all, channel, Place::Bus, Place::Generator}},
         {Figure::SourcePumpElectricity, "source_pump_electricity_kwh", "Further pumps: source", Energy_kwh,
          "The source pump's part of that.", FigureGroup::Electricity, 2, Better::Lower, std::nullopt, Tally{source}}}};
}

} // namespace thermocline
