#include "core/study/home/description.h"

#include "core/climate/climate.h"
#include "core/devices/borehole.h"
#include "core/io/scenario/examples.h"
#include "core/parameters/costs.h"
#include "core/parameters/table/building_ages.h"
#include "core/parameters/table/building_forms.h"
#include "core/parameters/value_text.h"

#include <fmt/format.h>

#include <cmath>

namespace thermocline {
namespace {

/// Cavity walls became usual about then.
constexpr int kFirstCavityYear = 1930;

const BuildingForm& formNamed(const std::string& key) {
    const auto form = std::ranges::find(buildingForms(), key, &BuildingForm::key);
    if (form == buildingForms().end())
        throw InputError(notAllowedMessage(parameterAt("building.form"), key), "building.form");
    return *form;
}

const ClimateSite& siteOf(const HomeDescription& home) {
    const ClimateSite* site = findClimateSite(home.site);
    if (site == nullptr)
        throw InputError("choose the place where the home is", "weather.site");
    return *site;
}

/// A filled cavity or a lined wall, 270 mm in the loft, 100 mm under the floor, and coated double glazing.
void insulate(BuildingParams& building, const std::set<Insulated>& parts) {
    const auto improve = [&parts](Insulated part, double& u_w_m2k, double improved_w_m2k) {
        if (parts.contains(part))
            u_w_m2k = std::min(u_w_m2k, improved_w_m2k);
    };
    improve(Insulated::Walls, building.wall_u_w_m2k, building.wall_u_w_m2k > 1 ? 0.55 : 0.35);
    improve(Insulated::Loft, building.roof_u_w_m2k, 0.16);
    improve(Insulated::Floor, building.floor_u_w_m2k, 0.25);
    improve(Insulated::Windows, building.window_u_w_m2k, 1.6);
}

BuildingParams describedBuilding(const HomeDescription& home) {
    BuildingParams building;
    building.model = BuildingModel::Dynamic;
    building.living_area_m2 = home.living_area_m2;
    building = withForm(withAge(building, ageOf(home.built_year)), formNamed(home.form));
    insulate(building, home.insulated.value_or(usualInsulation(home.built_year)));
    building.design_outdoor_c.reset();
    building.heating_limit_c = 18;
    building.emitter = home.emitter;
    if (home.emitter == Emitter::Underfloor) {
        building.design_flow_c = 35;
        building.design_spread_k = 5;
        building.min_flow_c = 25;
    }
    return building;
}

void priceAsAt(const ClimateSite& site, Fuel fuel, Scenario& scenario) {
    constexpr double kOilCo2_kg_kwh = 0.25;
    const Prices& prices = site.prices;
    TariffParams& tariff = scenario.tariff;
    tariff.currency = prices.currency;
    tariff.price_per_kwh = prices.electricity_per_kwh;
    tariff.standing_per_day = prices.electricity_standing_per_day;
    tariff.feed_in_per_kwh = prices.feed_in_per_kwh;
    tariff.co2_kg_kwh = prices.co2_kg_kwh;
    scenario.boiler.price_per_kwh = fuel == Fuel::Oil ? prices.oil_per_kwh : prices.gas_per_kwh;
    scenario.boiler.standing_per_day = fuel == Fuel::Gas ? prices.gas_standing_per_day : 0;
    if (fuel == Fuel::Oil) {
        scenario.boiler.co2_kg_kwh = kOilCo2_kg_kwh;
        parameterAt("boiler.fuel").set(scenario, std::string("oil"));
    }
}

double yearlyMean_c(const Climate& climate) {
    double sum_c = 0;
    for (const ClimateMonth& month : climate.months)
        sum_c += month.mean_c;
    return sum_c / 12;
}

} // namespace

bool HomeDescription::sets(std::string_view path) const {
    return std::ranges::any_of(settings, [path](const Setting& setting) { return setting.parameter->path == path; });
}

std::set<Insulated> usualInsulation(int built_year) {
    if (built_year >= kFirstCavityYear && built_year <= 1982)
        return {Insulated::Walls, Insulated::Loft};
    return built_year <= 2002 ? std::set{Insulated::Loft} : std::set<Insulated>();
}

Scenario describedScenario(const HomeDescription& home) {
    const ClimateSite& site = siteOf(home);
    Scenario scenario = exampleScenario(kDefaultExample); // for its cylinder, thermostat and year
    scenario.name = nameOf(home);
    scenario.description.clear();
    scenario.weather.site = site.key;
    scenario.weather.missing_sun = MissingSun::Typical;
    scenario.building = describedBuilding(home);
    scenario.hot_water.occupants = home.occupants;
    scenario.hot_water.inlet_c = std::clamp(std::round(yearlyMean_c(site.climate)) + 1, 6.0, 22.0);
    scenario.household.model = HouseholdModel::Generated;
    scenario.household.yearly_kwh = std::round(1200 + 550 * home.occupants);
    scenario.heat_pump.pump_w = 40;
    scenario.added.edit<EconomicsParams>().years = kUsualCostedYears;
    priceAsAt(site, home.fuel, scenario);
    if (home.fuel == Fuel::Electricity) {
        scenario.boiler.efficiency = 1;
        setTerms(boilerItem(), scenario, {.price = 0});
    }
    applySettings(scenario, home.settings, ".");

    if ((hasBorehole(scenario) || scenario.heat_pump.source == HeatSourceKind::Ground) && !home.sets("heat_pump.unit"))
        scenario.heat_pump.unit = "generic_ground"; // until one is chosen
    if (scenario.boiler.isKept() && !home.sets("backup.power_kw"))
        scenario.backup.power_kw = 0;
    if (home.fuel == Fuel::Electricity && scenario.boiler.isKept())
        throw InputError("boiler.power_kw: a home that is heated by electricity has no boiler to keep",
                         "boiler.power_kw");
    if (home.fuel == Fuel::Electricity && !home.sets("boiler.price_per_kwh"))
        scenario.boiler.price_per_kwh = scenario.tariff.price_per_kwh;
    if (home.fuel == Fuel::Electricity && !home.sets("boiler.co2_kg_kwh"))
        scenario.boiler.co2_kg_kwh = scenario.tariff.co2_kg_kwh;
    if (scenario.building.model != BuildingModel::Dynamic)
        throw InputError("building.model: a new home has a dynamic building; change that in the file afterwards",
                         "building.model");
    return home.rates == Rates::Night && !home.sets("tariff.model") ? withNightRate(scenario) : scenario;
}

Scenario withNightRate(Scenario scenario) {
    const WeatherParams& weather = scenario.weather;
    const ClimateSite* site = weather.source == WeatherSource::Climate ? findClimateSite(weather.site) : nullptr;
    const Prices& usual = (site != nullptr ? *site : *findClimateSite("london")).prices;
    TariffParams& tariff = scenario.tariff;
    const double flat_per_kwh = tariff.price_per_kwh;
    const auto scaled = [&](double per_kwh) {
        return std::round(1e4 * flat_per_kwh * per_kwh / usual.electricity_per_kwh) / 1e4;
    };
    tariff.model = TariffModel::TimeOfUse;
    tariff.price_per_kwh = scaled(usual.day_per_kwh);
    tariff.periods = {{{Days::EveryDay, 0, 7 * kHour_s}, scaled(usual.night_per_kwh)}};
    if (isCosted(scenario))
        scenario.added.edit<EconomicsParams>().flat_price_per_kwh = flat_per_kwh;
    return scenario;
}

std::string nameOf(const HomeDescription& home) {
    const BuildingForm& form = formNamed(home.form);
    return fmt::format("{}{} of {} in {}", form.label, form.storeys > 1 ? " house" : "", home.built_year,
                       siteOf(home).name);
}

} // namespace thermocline
