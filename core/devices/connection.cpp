#include "core/devices/devices.h"

#include <fmt/format.h>

namespace thermocline {
namespace {

/// Counts what is imported past the limit. The devices that can give way do so themselves.
class Connection final : public Device {
public:
    Connection(const Scenario& scenario, const Inputs& /*inputs*/, Flow excess)
        : m_limit_w(scenario.tariff.importLimit_w()), m_excess(excess) {}

    [[nodiscard]] Turn turn() const override { return Turn::Last; }
    void advance(DeviceStep& step, Flows& flows) override {
        constexpr double kRounding_w = 1e-6;
        flows[m_excess] = step.net_w > m_limit_w + kRounding_w ? step.net_w - m_limit_w : 0;
    }

private:
    double m_limit_w;
    Flow m_excess;
};

void adviseOnConnection(const DeviceFindings& run, std::vector<FieldMessage>& advice) {
    constexpr double kNoticeable_kwh = 0.005;
    if (const double excess_kwh = run["over_import_limit_kwh"]; excess_kwh >= kNoticeable_kwh)
        advice.push_back(
            {"tariff.import_limit_kw",
             fmt::format(
                 "{:.2f} kWh were imported past the limit of {:g} kW, by up to {:.2f} kW. The heat pump and the "
                 "household do not give way to it{}.",
                 excess_kwh, run.scenario.tariff.import_limit_kw.value(), run["most_over_import_limit_w"] / 1000,
                 run.scenario.battery.capacity_kwh > 0 ? ", and the battery was empty or at its full power" : "")});
}

} // namespace

DeviceSpec declareConnection(NewIds& ids) {
    const Flow excess = ids.flow();
    return {{"Import limit", "tariff.import_limit_kw", "M-20 0h40M-12-6h24v12h-24z"},
            [](TableBuilder& /*table*/) {}, // its one row stands with the tariff's
            [](const Scenario& scenario) { return scenario.tariff.import_limit_kw.has_value(); },
            maker<Connection>(excess),
            {},
            {{ids.figure(), "over_import_limit_kwh", "Past the import limit", Energy_kwh,
              "The part of the import that a fuse or a contract would not have allowed.", FigureGroup::Electricity, 2,
              Better::Lower, std::nullopt, Tally{excess}},
             {ids.figure(), "most_over_import_limit_w", "Furthest past the limit", Power_w,
              "How far the import rose above its limit.", FigureGroup::Electricity, 0, Better::Lower, std::nullopt,
              Tally{excess, Over::Highest}}},
            {},
            nullptr,
            adviseOnConnection};
}

} // namespace thermocline
