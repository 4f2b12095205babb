#include "core/devices/car/car_device.h"
#include "core/model/electric/battery_export.h"
#include "core/model/electric/span_overlap.h"

#include <fmt/format.h>

namespace thermocline {
namespace {

struct BatteryFlows {
    Flow charge;
    Flow discharge;
    Flow sold;
    Flow resold;
};

class BatteryDevice final : public Device {
public:
    BatteryDevice(const Scenario& scenario, const Inputs& /*inputs*/, BatteryFlows flows)
        : m_battery(scenario.battery),
          m_periods(scenario.control.isPredictive() ? nullptr : &scenario.battery.charge_periods),
          m_export_periods(exportsInPeriods(scenario) ? &scenario.added.get<BatteryExportParams>().periods : nullptr),
          m_exports_by_plan(exportsByPlan(scenario)), m_export_limit_w(scenario.tariff.exportLimit_w()),
          m_import_limit_w(scenario.tariff.importLimit_w()), m_flows(flows),
          m_uncovered(flowKeptFromBattery(scenario)) {}

    void foresee(const InputInterval& interval) const override {
        for (const std::vector<TimedValue>* periods : {m_periods, m_export_periods})
            if (periods != nullptr)
                interval.timed(*periods);
    }

    // A band that is open below says that the plan exports.
    void steer(const Observation& /*now*/, const PlannedShare* planned, Command& command) override {
        m_sale.reset();
        if (m_exports_by_plan && planned != nullptr && planned->power_w < 0 && command.grid.low_w == -kUnbounded)
            m_sale = Sale{planned->state * kKilowattHour_j, -planned->power_w};
    }

    void follow(const Command& command, const Conditions& conditions) override {
        m_band.low_w = std::max(command.grid.low_w, -m_export_limit_w);
        m_band.high_w = std::max(command.grid.high_w, m_band.low_w);
        m_ordered_w = command.battery_w;
        const auto in_force = [&](const std::vector<TimedValue>* periods) {
            return periods == nullptr || m_ordered_w
                       ? nullptr
                       : timerAt(*periods, conditions.start_local_s, conditions.wall_ahead_s).active;
        };
        const TimedValue* period = in_force(m_periods);
        m_target_soc = period != nullptr ? period->value : 0;
        if (const TimedValue* selling = in_force(m_export_periods))
            m_sale = Sale{selling->value * m_battery.rating().capacity_j, kUnbounded};
    }

    void advance(DeviceStep& step, Flows& flows) override {
        const double before_j = m_battery.stored_j();
        double asked_w = wished_w(step, flows);
        double target_soc = m_target_soc;
        // The import limit comes before all else, also before the charge that a period is to keep.
        if (const double most_w = m_import_limit_w - step.net_w; most_w < m_battery.rating().charge_w) {
            asked_w = std::min(most_w, std::max(asked_w, toReach_w(target_soc * m_battery.rating().capacity_j, step)));
            target_soc = 0;
        }
        const double taken_w = m_battery.advance(asked_w, target_soc, step.step_s);
        flows[m_flows.charge] = std::max(0.0, taken_w);
        flows[m_flows.discharge] = std::max(0.0, -taken_w);
        step.net_w += taken_w;
        if (m_export_periods != nullptr || m_exports_by_plan)
            traceOrigin(taken_w, before_j, step, flows);
    }
    void undo() override {
        m_battery.undo();
        m_bought_share = m_previous_bought_share;
    }

    void describe(Snapshot& snapshot) const override {
        snapshot[Channel::BatteryCharge] = m_battery.stored_j() / m_battery.rating().capacity_j;
    }
    [[nodiscard]] Turn turn() const override { return Turn::Store; }
    [[nodiscard]] double storedElectricity_j() const override { return m_battery.stored_j(); }

    Linear planPower_kw(const PlanTerms& terms, Linear& stored_kwh) const override {
        constexpr double kWear = 1e-3; // breaks the tie between idling and cycling for nothing
        const BatteryRating& rating = m_battery.rating();
        const Linear charge_kw = terms.program.variable(0, rating.charge_w / 1000, kWear);
        const Linear discharge_kw = terms.program.variable(0, rating.discharge_w / 1000, kWear);
        const Linear before_kwh =
            std::exchange(stored_kwh, terms.program.variable(0, rating.capacity_j / kKilowattHour_j));
        terms.program.requireZero(
            stored_kwh - before_kwh -
            terms.step_h * (rating.one_way_efficiency * charge_kw - 1 / rating.one_way_efficiency * discharge_kw));
        return charge_kw - discharge_kw;
    }

private:
    /// It exports until it is down to `floor_j`. Below that it only serves the home.
    struct Sale {
        double floor_j;
        double most_w;
    };

    /// The power that would leave it with `level_j` after the step.
    [[nodiscard]] double toReach_w(double level_j, const DeviceStep& step) const {
        const double gain_w = (level_j - m_battery.stored_j()) / step.step_s;
        const double efficiency = m_battery.rating().one_way_efficiency;
        return gain_w > 0 ? gain_w / efficiency : gain_w * efficiency;
    }

    // Even when ordered to, it gives no more than the home and the grid can take.
    [[nodiscard]] double wished_w(const DeviceStep& step, const Flows& flows) const {
        const double at_export_limit_w = -m_export_limit_w - step.net_w;
        if (m_ordered_w)
            return std::max(*m_ordered_w, std::min(0.0, at_export_limit_w));
        double power_w = std::clamp(step.net_w, m_band.low_w, m_band.high_w) - step.net_w;
        if (m_uncovered && power_w < 0)
            power_w = std::min(0.0, power_w + flows[*m_uncovered]);
        if (m_sale)
            power_w =
                std::min(power_w, std::max({toReach_w(m_sale->floor_j, step), -m_sale->most_w, at_export_limit_w}));
        return power_w;
    }

    /// What it holds is taken as well mixed, and as bought where it charged while the home imported.
    void traceOrigin(double taken_w, double before_j, const DeviceStep& step, Flows& flows) {
        m_previous_bought_share = m_bought_share;
        if (const double gained_j = m_battery.stored_j() - before_j; taken_w > 0 && gained_j > 0)
            m_bought_share =
                std::lerp(m_bought_share, std::clamp(step.net_w / taken_w, 0.0, 1.0), gained_j / m_battery.stored_j());
        flows[m_flows.sold] = std::max(0.0, std::min(-taken_w, -step.net_w));
        flows[m_flows.resold] = m_bought_share * flows[m_flows.sold];
    }

    Battery m_battery;
    const std::vector<TimedValue>* m_periods;        ///< null where plans charge it
    const std::vector<TimedValue>* m_export_periods; ///< null where it has none
    bool m_exports_by_plan;
    double m_export_limit_w;
    double m_import_limit_w;
    BatteryFlows m_flows;
    std::optional<Flow> m_uncovered; ///< a use that it leaves to the grid
    GridBand m_band;
    std::optional<double> m_ordered_w;
    double m_target_soc = 0;
    std::optional<Sale> m_sale;
    double m_bought_share = 0;
    double m_previous_bought_share = 0;
};

void addBattery(TableBuilder& table) {
    const auto in_two_hours_kw = [](const RunBasis& run) { return run.scenario.battery.capacity_kwh / 2; };
    table.group(Section::Solar, "Battery");
    table.about("models.md#battery-and-grid");
    table
        .number(FIELD(battery.capacity_kwh), "Capacity", Energy_kwh, {0, 100'000},
                "What it can hold and use; 0 for none.")
        .slider(0, 20);
    table.group(Section::Solar, "Battery", {{"battery.capacity_kwh"}});
    table.number(FIELD(battery.charge_kw), "Charging power", Power_kw, {0, 100'000}, "Automatic fills it in two hours.")
        .automatic(in_two_hours_kw);
    table
        .number(FIELD(battery.discharge_kw), "Discharging power", Power_kw, {0, 100'000},
                "Automatic empties it in two hours.")
        .automatic(in_two_hours_kw);
    table.number(FIELD(battery.round_trip_efficiency), "Round-trip efficiency", Unitless, {0.1, 1},
                 "Lost evenly on the way in and the way out.");
    table
        .timer(FIELD(battery.charge_periods), "Charge from the grid", {Days::EveryDay, 0, 6 * kHour_s},
               {"target_soc", "Up to", Unitless, CellKind::Number, kShareRange, 1},
               "In these periods it charges to this share of its capacity, and keeps that until they end. Predictive "
               "controllers plan the battery themselves.")
        .unless("control.strategy", {"mpc", "peak_shave"});
    table
        .timer(
            fieldAt("battery.export_periods", &BatteryExportParams::periods), "Export to the grid",
            {Days::EveryDay, 21 * kHour_s, kDay_s},
            {"target_soc", "Down to", Unitless, CellKind::Number, kShareRange, 0.2},
            "In these periods it sells its charge down to this share of its capacity. The home may still use the rest.")
        .unless("control.strategy", {"mpc", "peak_shave"})
        .advanced();
    table
        .flag(fieldAt("battery.export_by_plan", &BatteryExportParams::by_plan), "Export by plan",
              "Lets the plan sell its charge, also what it bought, where the feed-in pays for that.")
        .when("control.strategy", {"mpc"});
    table.number(FIELD(battery.initial_soc), "Initial charge", Unitless, kShareRange, "As a share of the capacity.")
        .advanced();
}

void checkBattery(const Scenario& scenario, std::vector<FieldMessage>& problems) {
    if (!exportsInPeriods(scenario))
        return;
    const std::vector<TimedValue>& charging = scenario.battery.charge_periods;
    const std::vector<TimedValue>& selling = scenario.added.get<BatteryExportParams>().periods;
    for (std::size_t row = 0; row < selling.size() && problems.empty(); ++row)
        for (std::size_t other = 0; other < charging.size() && problems.empty(); ++other)
            if (overlap(selling[row].span, charging[other].span))
                problems.push_back({"battery.export_periods",
                                    fmt::format("row {} overlaps row {} of battery.charge_periods, and the battery "
                                                "cannot buy and sell at once",
                                                row + 1, other + 1)});
}

} // namespace

DeviceSpec declareBattery(NewIds& ids) {
    const Flow charge = ids.flow();
    const Flow discharge = ids.flow();
    const BatteryFlows flows{charge, discharge, ids.flow(), ids.flow()};
    return {
        {"Battery", "battery.capacity_kwh",
         "M-14.5-10h26q3.5 0 3.5 3.5v13q0 3.5-3.5 3.5h-26q-3.5 0-3.5-3.5v-13q0-3.5 3.5-3.5M18.5-3.5v7", "",
         Channel::BatteryCharge},
        addBattery,
        [](const Scenario& scenario) { return scenario.battery.capacity_kwh > 0; },
        maker<BatteryDevice>(flows),
        {{Channel::Battery,
          "battery_w",
          "Into battery",
          Power_w,
          Sampling::Mean,
          Panel::Grid,
          Hue::Teal,
          {charge, discharge}},
         {Channel::BatteryCharge, "battery_soc", "Battery charge", Unitless, Sampling::AtEnd, Panel::Charge,
          Hue::Teal}},
        {{Figure::BatteryCharge, "battery_charge_kwh", "Battery in", Energy_kwh,
          "What went into the battery, losses included.", FigureGroup::Electricity, 2, Better::Neither,
          Route{charge, Channel::Battery, Place::Bus, Place::Store}},
         {Figure::BatteryDischarge, "battery_discharge_kwh", "Battery out", Energy_kwh, "What came out of it.",
          FigureGroup::Electricity, 2, Better::Neither, Route{discharge, Channel::Battery, Place::Store, Place::Bus}},
         {ids.figure(), "battery_export_kwh", "Battery out: exported", Energy_kwh,
          "The part of that which it sold, in export periods or by plan.", FigureGroup::Electricity, 2, Better::Neither,
          std::nullopt, Tally{flows.sold}},
         {ids.figure(), "battery_resold_kwh", "Battery out: resold", Energy_kwh,
          "The part of what it sold that had come from the grid.", FigureGroup::Electricity, 2, Better::Neither,
          std::nullopt, Tally{flows.resold}}},
        {{"battery", "Battery", "battery.capacity_kwh", {{0, 0}, {5, 4000}, {15, 9000}}, 15}},
        checkBattery};
}

} // namespace thermocline
