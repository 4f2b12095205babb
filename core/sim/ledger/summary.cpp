#include "core/sim/ledger/summary.h"

#include "core/model/building/heating_circuit.h"
#include "core/scenario/economics_params.h"

namespace thermocline {
namespace {

/// The ledger's totals in kWh, or for a flow that is no power, in its unit times 1000 hours.
struct Energies {
    const Ledger& ledger;

    double operator[](Flow flow) const { return ledger.totals[flow] / kKilowattHour_j; }
    double operator[](Figure figure) const { return specOf(figure).valueIn(ledger); }
    /// Of all flows between two places.
    [[nodiscard]] double between(Place from, Place to) const {
        double sum_kwh = 0;
        for (const FigureSpec& figure : figures())
            sum_kwh += figure.runs(from, to) ? (*this)[figure.route.value().flow] : 0;
        return sum_kwh;
    }
    [[nodiscard]] double useful() const { return (*this)[Flow::SpaceHeat] + (*this)[Flow::HotWater]; }
    [[nodiscard]] double forHeating() const { return between(Place::Bus, Place::Generator); }
};

void summariseHeat(const Energies& kwh, Summary& summary) {
    const Ledger& ledger = kwh.ledger;
    const double supplied_kwh = kwh.between(Place::Generator, Place::Water) + kwh.between(Place::Outside, Place::Water);
    const double stored_kwh = ledger.stored_change_j / kKilowattHour_j;
    summary.set(Figure::StoredChange, stored_kwh);
    summary.set(Figure::BalanceError, supplied_kwh - kwh.between(Place::Water, Place::Outside) - stored_kwh);
    summary.set(Figure::HotWaterVolume, ledger.totals[Flow::TapWater]);
    summary.set(Figure::PeakHeat, ledger.peak_heat_w);
    summary.set(Figure::ThermalEfficiency, kwh.useful() / supplied_kwh);
    summary.set(Figure::SpfHeatPump, kwh[Flow::HeatPumpHeat] / kwh[Flow::HeatPumpElectricity]);
    const double burnt_share = kwh[Figure::BoilerHeat] > 0 ? kwh[Figure::BoilerHeat] / supplied_kwh : 0;
    summary.set(Figure::SpfSystem, (1 - burnt_share) * kwh.useful() / kwh.forHeating());
    summary.set(Figure::Starts, static_cast<double>(ledger.starts));
    summary.set(Figure::Fallbacks, static_cast<double>(ledger.fallbacks));
    summary.set(Figure::RunTime, ledger.totals[Flow::Running] / kHour_s);
    summary.set(Figure::Discomfort, ledger.totals[Flow::TooCold] / kHour_s);
    summary.set(Figure::Overheating, ledger.totals[Flow::TooWarm] / kHour_s);
    summary.set(Figure::OutdoorMean, ledger.totals[Flow::Outdoor] / ledger.duration_s);
}

/// The boundaries of SEPEMO-Build (Nordman et al., 2012). Heat is counted as it leaves the unit and the heater.
void summariseBoundaries(const HeatPumpParams& heat_pump, const Energies& kwh, Summary& summary) {
    const double pump_w = heat_pump.model == HeatPumpModel::FixedCondenser ? 0 : heat_pump.pump_w;
    const double heat_kwh = kwh[Flow::HeatPumpHeat];
    const double unit_kwh = kwh[Flow::HeatPumpElectricity] - pump_w * kwh[Flow::Running];
    const double with_source_kwh = unit_kwh + kwh[Figure::SourcePumpElectricity];
    const double backup_kwh = kwh[Figure::BackupHeat];
    summary.set(Figure::SpfH1, heat_kwh / unit_kwh);
    summary.set(Figure::SpfH2, heat_kwh / with_source_kwh);
    summary.set(Figure::SpfH3, (heat_kwh + backup_kwh) / (with_source_kwh + backup_kwh));
    summary.set(Figure::SpfH4, (heat_kwh + backup_kwh) / kwh.forHeating());
}

void summariseElectricity(const BatteryParams& battery, const Energies& kwh, Summary& summary) {
    const double demand_kwh = kwh.forHeating() + kwh.between(Place::Bus, Place::Outside);
    const double generated_kwh = kwh.between(Place::Outside, Place::Bus);
    summary.set(Figure::HeatingElectricity, kwh.forHeating());
    summary.set(Figure::Curtailed, kwh[Flow::Curtailed]);
    summary.set(Figure::BatteryNeeded,
                std::max(0.0, kwh.ledger.fullest_battery_j - kwh.ledger.emptiest_battery_j) / kKilowattHour_j);
    summary.set(Figure::PeakImport, kwh.ledger.peak_import_w);
    summary.set(Figure::PeakExport, kwh.ledger.peak_export_w);
    // What the battery bought and sold again served no use and came from no PV. Its other losses could still push
    // these shares out of range.
    const double resold_kwh = std::ranges::find(figures(), "battery_resold_kwh", &FigureSpec::key)->valueIn(kwh.ledger);
    const double import_kwh = kwh[Flow::Import] - (resold_kwh > 0 ? resold_kwh / battery.round_trip_efficiency : 0);
    const double export_kwh = kwh[Flow::Export] - resold_kwh;
    summary.set(Figure::Autonomy, demand_kwh > 0 ? std::clamp(1 - import_kwh / demand_kwh, 0.0, 1.0) : kMissing);
    summary.set(Figure::SelfConsumption,
                generated_kwh > 0 ? std::clamp(1 - export_kwh / generated_kwh, 0.0, 1.0) : kMissing);
    summary.set(Figure::SolarShare, (kwh[Figure::SolarThermal] + kwh[Flow::HeatFromPv]) / kwh.useful());
}

void summariseShortfalls(const Energies& kwh, Summary& summary) {
    const Ledger& ledger = kwh.ledger;
    // By shares, so that they add up also in a month that ends inside a step.
    const auto set = [&](Figure figure, Limit limit) {
        summary.set(figure, kwh[Flow::UnmetSpaceHeat] * ledger.unmet_j.shareOf(limit));
    };
    set(Figure::UnmetByUnit, Limit::Unit);
    set(Figure::UnmetByEmitters, Limit::Emitters);
    set(Figure::UnmetByFlowLimit, Limit::Flow);
    set(Figure::UnmetByHotWater, Limit::HotWater);
    set(Figure::UnmetByHeatingLimit, Limit::Season);
    set(Figure::UnmetBySchedule, Limit::Schedule);
    summary.set(Figure::ColdDraws, static_cast<double>(ledger.cold_draws));
    summary.set(Figure::DisinfectionsMissed, static_cast<double>(ledger.disinfections_missed));
}

void summariseDesign(const BuildingParams& building, double design_outdoor_c, Summary& summary) {
    if (building.model != BuildingModel::None)
        summary.set(Figure::DesignOutdoor, design_outdoor_c);
    if (building.model == BuildingModel::Steady || building.model == BuildingModel::Dynamic)
        summary.set(Figure::DesignHeatLoad, heatLoad_w(building, design_outdoor_c));
    if (building.model != BuildingModel::Dynamic)
        return;
    const HeatingCircuit circuit(building, design_outdoor_c);
    summary.set(Figure::EmitterOutput, circuit.designOutput_w());
    if (building.emitter == Emitter::Radiators)
        summary.set(Figure::RadiatorRating, circuit.ratedOutput_w());
}

/// The household's electricity if nothing is bought: with no new PV, and on the flat tariff.
double keptElectricityCost(const Scenario& scenario, const Energies& kwh) {
    const EconomicsParams& economics = economicsOf(scenario);
    const TariffParams& tariff = scenario.tariff;
    const bool is_flat = tariff.model == TariffModel::Flat;
    if (!economics.years || (economics.has_pv_already && is_flat))
        return kwh[Flow::HouseholdCost];
    const double mean_per_kwh = kwh.ledger.totals[Flow::Price] / kwh.ledger.duration_s;
    const double flat_per_kwh = is_flat ? tariff.price_per_kwh : economics.flat_price_per_kwh.value_or(mean_per_kwh);
    const double used_kwh = kwh.between(Place::Bus, Place::Outside);
    if (!economics.has_pv_already)
        return used_kwh * flat_per_kwh;
    const double exported_kwh = kwh.between(Place::Outside, Place::Bus) - (used_kwh - kwh[Flow::HouseholdImport]);
    return kwh[Flow::HouseholdImport] * flat_per_kwh - exported_kwh * tariff.feed_in_per_kwh;
}

double fuelCostOf(const Flows& totals, double duration_s, const BoilerParams& boiler) {
    return boiler.isKept() ? totals[specOf(Figure::Fuel).route.value().flow] / kKilowattHour_j * boiler.price_per_kwh +
                                 duration_s / kDay_s * boiler.standing_per_day
                           : 0;
}

void summariseBills(const Scenario& scenario, const Energies& kwh, const Energies& yardstick_kwh, Summary& summary) {
    const TariffParams& tariff = scenario.tariff;
    const BoilerParams& boiler = scenario.boiler;
    const double days = kwh.ledger.duration_s / kDay_s;
    // A boiler has no pipes outdoors.
    const double gas_kwh =
        (yardstick_kwh.between(Place::Generator, Place::Water) - yardstick_kwh[Figure::OutdoorPipeLoss]) /
        boiler.efficiency;
    const double cost = costOf(kwh.ledger.totals, kwh.ledger.duration_s, scenario);
    summary.set(Figure::Cost, cost);
    summary.set(Figure::FuelCost, fuelCostOf(kwh.ledger.totals, kwh.ledger.duration_s, boiler));
    summary.set(Figure::Co2, kwh[Flow::Import] * tariff.co2_kg_kwh + kwh[Figure::Fuel] * boiler.co2_kg_kwh);
    summary.set(Figure::PrimaryEnergy,
                kwh[Flow::Import] * tariff.primary_energy_factor + kwh[Figure::Fuel] * boiler.primary_energy_factor);
    summary.set(Figure::BoilerCost, kwh[Flow::HouseholdCost] + gas_kwh * boiler.price_per_kwh +
                                        days * (tariff.standing_per_day + boiler.standing_per_day));
    summary.set(Figure::BoilerCo2, kwh[Flow::HouseholdImport] * tariff.co2_kg_kwh + gas_kwh * boiler.co2_kg_kwh);

    // A collector that is paid for is not there with the boiler.
    const double free_kwh = isCosted(scenario) ? yardstick_kwh.between(Place::Outside, Place::Water) : 0;
    const double fuel_cost =
        (gas_kwh + free_kwh / boiler.efficiency) * boiler.price_per_kwh + days * boiler.standing_per_day;
    summary.set(Figure::BoilerFuelCost, fuel_cost);
    summary.set(Figure::Saving, fuel_cost + keptElectricityCost(scenario, kwh) + days * tariff.standing_per_day - cost);
}

} // namespace

double costOf(const Flows& totals, double duration_s, const Scenario& scenario) {
    const TariffParams& tariff = scenario.tariff;
    return totals[Flow::ImportCost] / kKilowattHour_j -
           totals[Flow::Export] / kKilowattHour_j * tariff.feed_in_per_kwh +
           duration_s / kDay_s * tariff.standing_per_day + fuelCostOf(totals, duration_s, scenario.boiler);
}

// A ratio with no denominator is not finite, which leaves its figure absent.
Summary summarise(const Scenario& scenario, const Inputs& inputs, const Ledger& ledger, const Ledger& yardstick) {
    Summary summary;
    for (const FigureSpec& figure : figures())
        summary.set(figure.id, figure.valueIn(ledger));
    summariseHeat({ledger}, summary);
    summariseBoundaries(scenario.heat_pump, {ledger}, summary);
    summariseElectricity(scenario.battery, {ledger}, summary);
    summariseBills(scenario, {ledger}, {yardstick}, summary);
    summariseShortfalls({ledger}, summary);
    summariseDesign(scenario.building, inputs.design_outdoor_c, summary);
    return summary;
}

} // namespace thermocline
