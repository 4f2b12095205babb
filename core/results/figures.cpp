#include "core/results/figures.h"

#include "core/base/units.h"
#include "core/devices/devices.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace thermocline {
namespace {

using enum FigureGroup;
using enum Better;
using Place::Bus, Place::Generator, Place::Grid, Place::Nowhere, Place::Outside, Place::Water;
using enum Quantity;

constexpr auto kFigures = std::to_array<FigureSpec>({
    {Figure::HeatPumpHeat, "heat_pump_heat_kwh", "Heat pump heat", Energy_kwh,
     "Heat that the heat pump gave to the water.", Heat, 2, Neither,
     Route{Flow::HeatPumpHeat, Channel::HeatPumpHeat, Generator, Water, "To the heat pump"}},
    {Figure::SpaceHeat, "space_heat_kwh", "Space heat", Energy_kwh, "Heat delivered to the building.", Heat, 2, Neither,
     Route{Flow::SpaceHeat, Channel::SpaceHeat, Water, Outside, "From the building"}},
    {Figure::HotWater, "hot_water_kwh", "Hot water", Energy_kwh,
     "Heat in the water drawn, counted from the mains temperature.", Heat, 2, Neither,
     Route{Flow::HotWater, Channel::HotWater, Water, Outside, "From the mains"}},
    {Figure::TankLoss, "tank_loss_kwh", "Tank loss", Energy_kwh, "Heat lost through the tank's surface.", Heat, 2,
     Lower, Route{Flow::TankLoss, Channel::TankLoss, Water, Outside, "Tank gain"}},
    {Figure::StoredChange, "stored_change_kwh", "Stored change", Energy_kwh,
     "Heat in the water at the end less that at the start, from its temperatures.", Heat},
    {Figure::BalanceError, "balance_error_kwh", "Balance error", Energy_kwh,
     "Heat supplied less heat used, lost and stored. Only rounding should remain.", Heat, 6},
    {Figure::UnmetSpaceHeat, "unmet_space_heat_kwh", "Unmet space heat", Energy_kwh,
     "Heat that the building needed and did not get; for a dynamic one, its heat loss coefficient times the degree "
     "hours too cold.",
     Heat, 2, Lower, Route{Flow::UnmetSpaceHeat, Channel::UnmetSpaceHeat, Nowhere, Outside}},
    {Figure::UnmetHotWater, "unmet_hot_water_kwh", "Unmet hot water", Energy_kwh,
     "Heat that the drawn water lacked of its wanted temperature.", Heat, 2, Lower,
     Route{Flow::UnmetHotWater, Channel::UnmetHotWater, Nowhere, Outside}},
    {Figure::HotWaterVolume, "hot_water_l", "Hot water drawn", Volume_l, "Water drawn at the taps.", Heat, 0},
    {Figure::PeakHeat, "peak_heat_w", "Peak heat", Heat_w,
     "The highest output of the heat pump, backup heater and boiler together.", Heat, 1},
    {Figure::HeatingElectricity, "heating_electricity_kwh", "Heating electricity", Energy_kwh,
     "For the heat pump, the backup heater and the pumps together.", Electricity, 2, Lower},
    {Figure::HeatPumpElectricity, "heat_pump_electricity_kwh", "Heat pump electricity", Energy_kwh,
     "Electricity for the heat pump, its pump and its standby.", Electricity, 2, Lower,
     Route{Flow::HeatPumpElectricity, Channel::HeatPumpElectricity, Bus, Generator}},
    {Figure::Curtailed, "pv_curtailed_kwh", "PV curtailed", Energy_kwh, "Output given up at the export limit.",
     Electricity, 2, Lower},
    {Figure::BatteryNeeded, "battery_needed_kwh", "Battery needed", Energy_kwh,
     "Its fullest less its emptiest: the capacity that the run used.", Electricity, 2, Lower},
    {Figure::GridImport, "grid_import_kwh", "Grid import", Energy_kwh, "Bought from the grid.", Electricity, 2, Lower,
     Route{Flow::Import, Channel::GridImport, Grid, Bus}},
    {Figure::GridExport, "grid_export_kwh", "Grid export", Energy_kwh, "Fed into the grid.", Electricity, 2, Neither,
     Route{Flow::Export, Channel::GridExport, Bus, Grid}},
    {Figure::PeakImport, "peak_import_w", "Peak import", Power_w, "The highest power taken from the grid.", Electricity,
     0, Lower},
    {Figure::PeakExport, "peak_export_w", "Peak export", Power_w, "The highest power fed into it.", Electricity, 0,
     Lower},
    {Figure::Autonomy, "autonomy", "Autonomy", Share, "The share of all electricity used that was not imported.",
     Electricity, 1, Higher},
    {Figure::SelfConsumption, "self_consumption", "Self-consumption", Share,
     "The share of PV output that was not exported.", Electricity, 1, Higher},
    {Figure::SolarShare, "solar_share", "Solar share", Share,
     "Heat from the collector, and from the heat pump on PV, over space heat and hot water.", Electricity, 1, Higher},
    {Figure::ThermalEfficiency, "thermal_efficiency", "Thermal efficiency", Share,
     "Space heat and hot water over the heat supplied.", Performance, 2, Higher},
    {Figure::SpfHeatPump, "spf_heat_pump", "Heat pump SPF", Unitless, "The heat pump's heat over its electricity.",
     Performance, 2, Higher},
    {Figure::SpfSystem, "spf_system", "System SPF", Unitless,
     "Space heat and hot water, less a boiler's share of them, over the heating electricity.", Performance, 2, Higher},
    {Figure::SpfH1, "spf_h1", "SPF H1", Unitless,
     "The heat pump alone, without pumps. An air unit's fan is part of it.", Performance, 2, Higher},
    {Figure::SpfH2, "spf_h2", "SPF H2", Unitless, "The same with the source's pump.", Performance, 2, Higher},
    {Figure::SpfH3, "spf_h3", "SPF H3", Unitless, "The same with the backup heater, its heat and its electricity.",
     Performance, 2, Higher},
    {Figure::SpfH4, "spf_h4", "SPF H4", Unitless, "The same with all pumps. Most field trials meter this.", Performance,
     2, Higher},
    {Figure::Starts, "starts", "Starts", Unitless, "How often the compressor started.", Performance, 0, Lower},
    {Figure::RunTime, "run_time_h", "Run time", Time_h, "How long the compressor ran.", Performance, 1},
    {Figure::Discomfort, "discomfort_kh", "Too cold", Discomfort_kh,
     "How far and how long a dynamic building was below its comfort band.", Performance, 1, Lower},
    {Figure::Overheating, "overheating_kh", "Too warm", Discomfort_kh, "How far and how long it was overheated.",
     Performance, 1, Lower},
    {Figure::Fallbacks, "mpc_fallbacks", "Plans that failed", Unitless,
     "How often no plan was found and the thermostat took over.", Performance, 0, Lower},
    {Figure::OutdoorMean, "outdoor_mean_c", "Mean outdoor temperature", Temperature_c, "Over the simulated time.",
     Performance},
    {Figure::Cost, "cost", "Cost", Money, "Imports, fuel and their standing charges, less feed-in.", Bills, 2, Lower},
    {Figure::Co2, "co2_kg", "CO₂", Mass_kg, "Of the imports and the fuel.", Bills, 1, Lower},
    {Figure::PrimaryEnergy, "primary_energy_kwh", "Primary energy", Energy_kwh, "Of the imports and the fuel.", Bills,
     1, Lower},
    {Figure::FuelCost, "fuel_cost", "Fuel in the cost", Money,
     "What a hybrid boiler's fuel and its standing charge add to the cost.", Bills, 2, Lower},
    {Figure::BoilerCost, "boiler_cost", "Cost with a gas boiler", Money,
     "Gas for the heat that the plain thermostat takes, and all other electricity with the PV but no battery.", Bills},
    {Figure::BoilerCo2, "boiler_co2_kg", "CO₂ with a gas boiler", Mass_kg, "On the same terms.", Bills, 1},
    {Figure::BoilerFuelCost, "boiler_fuel_cost", "Fuel for the boiler", Money,
     "What the boiler's fuel and its standing charge would cost.", Bills},
    {Figure::Saving, "saving", "Saving against the boiler", Money,
     "The bills with the boiler kept, less the cost. In a costed scenario, what new PV and a new tariff save is "
     "part of it.",
     Bills, 2, Higher},
    {Figure::Investment, "investment", "Investment", Money, "The price of all that is bought, less the grant.", Bills,
     0, Lower},
    {Figure::Payback, "payback_years", "Payback", Time_years,
     "When the discounted savings have paid for the investment. Absent if they never do in the years looked ahead.",
     Bills, 1, Lower},
    {Figure::NetPresentValue, "net_present_value", "Net present value", Money,
     "The gain over keeping the boiler in the years looked ahead, in today's money.", Bills, 0, Higher},

    {Figure::UnmetByUnit, "unmet_by_unit_kwh", "Unmet: heat pump", Energy_kwh,
     "Unmet space heat while the heat pump gave all that it could.", Shortfalls, 2, Lower},
    {Figure::UnmetByEmitters, "unmet_by_emitters_kwh", "Unmet: emitters", Energy_kwh,
     "Unmet space heat because the emitters gave too little from the water that the controls asked for.", Shortfalls, 2,
     Lower},
    {Figure::UnmetByFlowLimit, "unmet_by_flow_limit_kwh", "Unmet: flow limit", Energy_kwh,
     "Unmet space heat because the heat pump could not make the water as warm as was asked.", Shortfalls, 2, Lower},
    {Figure::UnmetByHotWater, "unmet_by_hot_water_kwh", "Unmet: hot water first", Energy_kwh,
     "Unmet space heat because the heat pump was charging the tank.", Shortfalls, 2, Lower},
    {Figure::UnmetByHeatingLimit, "unmet_by_heating_limit_kwh", "Unmet: heating limit", Energy_kwh,
     "Unmet space heat because mild weather had switched the heating off.", Shortfalls, 2, Lower},
    {Figure::UnmetBySchedule, "unmet_by_schedule_kwh", "Unmet: schedule", Energy_kwh,
     "Unmet space heat because of a setback, a timer, a rest time or a plan.", Shortfalls, 2, Lower},
    {Figure::ColdDraws, "cold_draws", "Cold draws", Unitless,
     "Draws in which the water fell below its usable temperature. Those that overlap count as one.", Shortfalls, 0,
     Lower},
    {Figure::DisinfectionsMissed, "disinfections_missed", "Disinfections missed", Unitless,
     "Disinfection periods that ended before the tank's sensor had reached the target.", Shortfalls, 0, Lower},

    {Figure::DesignOutdoor, "design_outdoor_c", "Design outdoor", Temperature_c, "As given, or from the weather.",
     Design, 1},
    {Figure::DesignHeatLoad, "design_heat_load_w", "Design heat load", Heat_w,
     "The building's steady loss at that temperature, with no credit for gains.", Design, 0},
    {Figure::EmitterOutput, "emitter_output_w", "Emitter output", Heat_w,
     "What a dynamic building's emitters give at the design flow temperature.", Design, 0},
    {Figure::RadiatorRating, "radiator_rating_w", "Radiator rating", Heat_w,
     "What its radiators give at 50 K mean excess, as catalogues list them.", Design, 0},
});

std::string fixedText(double number, int decimals) {
    const std::string text = fmt::format("{:.{}f}", number, decimals);
    const bool is_negative_zero = text.starts_with('-') && text.find_first_not_of("-0.") == std::string::npos;
    return is_negative_zero ? text.substr(1) : text;
}

} // namespace

std::span<const FigureSpec> figures() {
    static const std::vector<FigureSpec> all = [] {
        std::vector<FigureSpec> specs(kFigures.begin(), kFigures.end());
        for (const DeviceSpec& device : devices())
            std::ranges::copy(device.figures, std::back_inserter(specs));
        // From SpfH1 on they stay as listed, which keeps a device's figures together.
        std::ranges::stable_sort(
            specs, {}, [](const FigureSpec& spec) { return std::pair(spec.group, std::min(spec.id, Figure::SpfH1)); });
        return specs;
    }();
    return all;
}

const FigureSpec& specOf(Figure figure) {
    return *std::ranges::find(figures(), figure, &FigureSpec::id);
}

double powerOf_w(const Route& route, double channel_value_w) {
    const std::optional<Flow> back = specOf(route.channel).source.less;
    return back ? std::max(0.0, back == route.flow ? -channel_value_w : channel_value_w) : channel_value_w;
}

std::optional<double> Summary::operator[](Figure figure) const {
    const auto found = m_values.find(figure);
    return found == m_values.end() ? std::nullopt : std::optional(found->second);
}

void Summary::set(Figure figure, double value) {
    if (std::isfinite(value))
        m_values[figure] = value + 0.0; // turns -0 into 0
    else
        m_values.erase(figure);
}

ShownUnit figureUnitOf(Quantity quantity, Units units) {
    return quantity == Share ? ShownUnit{"%", 100} : shownUnitOf(quantity, units);
}

std::string formatFigure(Figure figure, std::optional<double> value, Units units) {
    const FigureSpec& spec = specOf(figure);
    return value ? fixedText(figureUnitOf(spec.quantity, units).shown(*value), spec.decimals) : "-";
}

std::string formatChange(Figure figure, std::optional<double> change, Units units) {
    const FigureSpec& spec = specOf(figure);
    return change ? fixedText(figureUnitOf(spec.quantity, units).scale * *change, spec.decimals) : "-";
}

bool balanceCloses(const Summary& summary) {
    double moved_kwh = 1e-3; // so that rounding alone passes when nothing moves
    for (const FigureSpec& figure : figures())
        if (figure.id == Figure::StoredChange || (figure.route && figure.route->to == Water))
            moved_kwh += std::abs(summary[figure.id].value_or(0));
    return std::abs(summary[Figure::BalanceError].value_or(kMissing)) <= 1e-9 * moved_kwh;
}

} // namespace thermocline
