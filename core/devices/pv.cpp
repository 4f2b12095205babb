#include "core/devices/devices.h"
#include "core/model/electric/pv_system.h"
#include "core/scenario/economics_params.h"

namespace thermocline {
namespace {

constexpr Range kPeak_kw{0, 10'000};

class PvDevice final : public Device {
public:
    PvDevice(const Scenario& scenario, const Inputs& inputs, Flow flow) : m_inputs(&inputs), m_flow(flow) {
        if (scenario.pv.source == PvSource::Model)
            m_model.emplace(scenario.pv, inputs.weather.location);
    }

    [[nodiscard]] bool isSunlit() const override { return m_model.has_value(); }
    void underSky(const Sky& sky, double air_c, double wind_m_s, Conditions& conditions) const override {
        conditions.pv_w += m_model ? m_model->output_w(sky, air_c, wind_m_s) : 0;
    }
    void foresee(const InputInterval& interval) const override {
        interval.conditions().pv_w += m_inputs->pv_scale * std::max(0.0, interval.held(m_inputs->measured_pv_w));
    }

    [[nodiscard]] bool rests(const Conditions& conditions) const override { return conditions.pv_w == 0; }
    void advance(DeviceStep& step, Flows& flows) override { flows[m_flow] = step.conditions.pv_w; }

private:
    const Inputs* m_inputs;
    Flow m_flow;
    std::optional<PvSystem> m_model;
};

double installedPv_kw(const PvParams& pv) {
    double peak_kw = pv.peak_kw;
    if (pv.peak_kw > 0 && pv.source == PvSource::Model)
        for (const PvArray& array : pv.more_arrays)
            peak_kw += array.peak_kw;
    return peak_kw;
}

double boughtPv_kw(const Scenario& scenario) {
    return economicsOf(scenario).has_pv_already ? 0 : installedPv_kw(scenario.pv);
}

void addPv(TableBuilder& table) {
    table.group(Section::Solar, "PV");
    table.number(FIELD(pv.peak_kw), "Peak power", PeakPower_kw, kPeak_kw, "The modules' rated power; 0 for no PV.")
        .slider(0, 20);
    table
        .choice(FIELD(pv.source), "Output from",
                {{PvSource::Model, "model", "The weather"}, {PvSource::File, "file", "A measured series"}},
                "Worked out from the sun, or read from a file.")
        .about("models.md#pv")
        .when("pv.peak_kw");

    table.group(Section::Solar, "PV", {{"pv.source", {"file"}}});
    table.dataFile(FIELD(pv.file), DataKind::PvOutput, "File", "A table of times and AC output.");
    table
        .number(FIELD(pv.file_peak_kw), "Measured on", PeakPower_kw, {0.001, 1e6},
                "The size of the measured system. The series is scaled from it to the peak power.")
        .unsetMeans("this system");

    const Clause is_modelled{"pv.source", {"model"}};
    table.group(Section::Solar, "PV", {is_modelled});
    table.number(FIELD(pv.tilt_deg), "Tilt", Angle_deg, kTilt_deg, "From the horizontal.").slider(0, 90);
    table.number(FIELD(pv.azimuth_deg), "Azimuth", Angle_deg, kAzimuth_deg, kAzimuthHelp)
        .unsetMeans("the equator")
        .automatic([](const RunBasis& run) { return towardsEquator_deg(run.inputs.weather.location); });
    table.group(Section::Solar, "PV", {is_modelled}, Level::Advanced);
    table.table(
        FIELD(pv.more_arrays), "More arrays",
        {{"peak_kw", "Peak", PeakPower_kw, CellKind::Number, kPeak_kw, 3},
         {"tilt_deg", "Tilt", Angle_deg, CellKind::Number, kTilt_deg, 35},
         {"azimuth_deg", "Azimuth", Angle_deg, CellKind::Number, kAzimuth_deg, 270}},
        [](const PvArray& array) {
            return TableBuilder::Cells{array.peak_kw, array.tilt_deg, array.azimuth_deg};
        },
        [](const TableBuilder::Cells& cells) {
            return PvArray{cells[0], cells[1], cells[2]};
        },
        "On other roofs, feeding the same inverter.");
    table
        .number(FIELD(pv.noct_c), "Cell temperature (NOCT)", Temperature_c, {20, 90},
                "At 800 W/m², 20 °C and 1 m/s. About 45 on an open rack and 49 on a roof.")
        .inUsUnits("At 800 W/m², 68 °F and 2.2 mph. About 113 on an open rack and 120 on a roof.");
    table.number(FIELD(pv.power_per_k), "Power coefficient", Coefficient_per_k, {-0.01, 0},
                 "The change of power for each degree of the cells above 25 °C.");
    table.number(FIELD(pv.losses), "System losses", Unitless, kShareRange,
                 "Dirt, shade, wiring and mismatch together.");
    table.number(FIELD(pv.inverter_efficiency), "Inverter efficiency", Unitless, {0.5, 0.99},
                 "At its rated power; it is lower at low power.");
    table.number(FIELD(pv.inverter_kw), "Inverter limit", Power_kw, {0.01, 10'000}, "Its greatest AC output.")
        .unsetMeans("peak power")
        .automatic([](const RunBasis& run) { return installedPv_kw(run.scenario.pv); });
}

} // namespace

DeviceSpec declarePv(NewIds& ids) {
    const Flow flow = ids.flow();
    return {{"PV", "pv.peak_kw", "M-13-13h26l6 22h-38zM-16-2h32M-4.3-13l-2 22M4.3-13l2 22M0 9v7m-7 0h14"},
            addPv,
            [](const Scenario& scenario) { return scenario.pv.peak_kw > 0; },
            maker<PvDevice>(flow),
            {{Channel::Pv, "pv_w", "PV", Power_w, Sampling::Mean, Panel::Electricity, Hue::Yellow, {flow}}},
            {{Figure::Pv, "pv_kwh", "PV", Energy_kwh, "AC output, less what was curtailed.", FigureGroup::Electricity,
              2, Better::Higher, Route{flow, Channel::Pv, Place::Outside, Place::Bus}}},
            {{"pv", "PV", "pv.peak_kw", {{0, 0}, {3, 5500}, {10, 14'000}}, 25, 0.015, boughtPv_kw}}};
}

} // namespace thermocline
