#include "core/devices/car/car_device.h"
#include "core/model/electric/span_overlap.h"

#include <fmt/format.h>

namespace thermocline {
namespace {

void addCar(TableBuilder& table) {
    using Params = CarParams;
    const Clause has_car{"car.battery_kwh"};
    const Clause can_wait{"car.charging", {"periods", "surplus", "plan"}};
    table.group(Section::Solar, "Electric car");
    table.about("car.md#electric-car");
    table
        .number(fieldAt("car.battery_kwh", &Params::battery_kwh), "Car's battery", Energy_kwh, {0, 10'000},
                "What it can hold and use, as far as you charge it; 0 for no car.")
        .slider(0, 100);
    table.group(Section::Solar, "Electric car", {has_car});
    table.timer(fieldAt("car.trips", &Params::trips), "Trips", {Days::Saturday, 18 * kHour_s, 22 * kHour_s},
                {"distance_km", "Drives", Distance_km, CellKind::Number, {0, 10'000}, 20},
                "When it is away, and how far it then drives in all. At other times it is at home and plugged in.");
    table.number(fieldAt("car.consumption_kwh_100km", &Params::consumption_kwh_100km), "Consumption",
                 Consumption_kwh_100km, {1, 200},
                 "From its battery, as the dashboard shows it: without charging losses.");
    table.number(fieldAt("car.charger_kw", &Params::charger_kw), "Charger", Power_kw, {0.1, 1000},
                 "The most that it draws: 2.3 from a socket, 7.4 on one phase, 11 on three.");
    table.choice(
        fieldAt("car.charging", &Params::charging), "Charging",
        {{CarCharging::AtOnce, "at_once", "At once"},
         {CarCharging::Periods, "periods", "In set periods"},
         {CarCharging::Surplus, "surplus", "On PV surplus"},
         {CarCharging::Plan, "plan", "By plan"}},
        "When it charges. A plan picks the cheapest hours and the sun. Each way starts in time for the next trip.");
    table
        .table(
            fieldAt("car.periods", &Params::periods), "Charging periods", weeklyColumns(kEveryNight, {}),
            [](const WeeklySpan& span) { return weeklyCells(span, {}); }, weeklySpanOf,
            "In these it charges at full power until it is full.")
        .when("car.charging", {"periods"});
    table
        .number(fieldAt("car.reserve_soc", &Params::reserve_soc), "Reserve", Unitless, kShareRange,
                "It leaves with enough for the trip and this share of its battery. With 1, it always leaves full.")
        .when(can_wait);

    table.group(Section::Solar, "Electric car", {has_car}, Level::Advanced);
    table.number(fieldAt("car.least_kw", &Params::least_kw), "Least charging power", Power_kw, {0, 1000},
                 "It cannot charge with less: 1.4 on one phase, 4.1 on three.");
    table.number(fieldAt("car.efficiency", &Params::efficiency), "Charging efficiency", Unitless, {0.5, 1},
                 "The share of the charger's electricity that reaches the battery.");
    table.number(fieldAt("car.distance_spread", &Params::distance_spread), "Spread of distances", Unitless, kShareRange,
                 "Each trip is longer or shorter by up to this share, as the seed decides.");
    table.number(fieldAt("car.timing_spread_h", &Params::timing_spread_h), "Spread of times", Time_h, {0, 6},
                 "It leaves and returns earlier or later by up to this.");
    table
        .number(fieldAt("car.plan_horizon_h", &Params::plan_horizon_h), "Plans ahead for", Time_h, {24, 168},
                "How far it knows prices and the sun. Under MPC it is part of that plan, and has its horizon.")
        .when("car.charging", {"plan"})
        .unless("control.strategy", {"mpc"});
    table
        .flag(fieldAt("car.from_battery", &Params::from_battery), "Charge from the home's battery",
              "Lets that battery empty itself into the car. Predictive controllers decide this themselves.")
        .when("battery.capacity_kwh")
        .unless("control.strategy", {"mpc", "peak_shave"});
}

void checkCar(const Scenario& scenario, std::vector<FieldMessage>& problems) {
    const auto& car = scenario.added.get<CarParams>();
    for (std::size_t later = 1; later < car.trips.size() && problems.empty(); ++later)
        for (std::size_t row = 0; row < later && problems.empty(); ++row)
            if (overlap(car.trips[row].span, car.trips[later].span))
                problems.push_back({"car.trips", fmt::format("rows {} and {} overlap, and the car can be on only one "
                                                             "trip at a time; join them, or change their days or times",
                                                             row + 1, later + 1)});
    if (car.least_kw > car.charger_kw)
        problems.push_back({"car.least_kw", fmt::format("the least power, {:g} kW, is above the charger's {:g} kW",
                                                        car.least_kw, car.charger_kw)});
    if (car.charging == CarCharging::Periods && car.periods.empty())
        problems.push_back(
            {"car.periods", "there is no period to charge in; add one, or choose another way of charging"});
}

FieldMessage causeOfCarShortfall(const Scenario& scenario, const std::string& text) {
    const auto& car = scenario.added.get<CarParams>();
    double longest_km = 0;
    for (const TimedValue& trip : car.trips)
        longest_km = std::max(longest_km, trip.value * (1 + car.distance_spread));
    const double range_km = car.capacity_j() / car.use_j_km();
    if (longest_km > range_km)
        return {"car.battery_kwh", fmt::format("{} Its range is {:.0f} km, and a trip may be as long as {:.0f} km.",
                                               text, range_km, longest_km)};
    if (scenario.tariff.import_limit_kw && car.charging != CarCharging::AtOnce && car.reserve_soc < 1)
        return {"car.reserve_soc", text + " The charger or the import limit left it too little. If it had waited, a "
                                          "larger reserve helps."};
    if (scenario.tariff.importLimit_w() < 2 * car.most_w())
        return {"tariff.import_limit_kw",
                text + " Its time at home is too short for the charger, or for what the import limit leaves it."};
    return {"car.charger_kw", text + " Its time at home is too short for the charger."};
}

/// The driving that the bill leaves out.
void adviseOnUnpaidDriving(const DeviceFindings& run, std::vector<FieldMessage>& advice) {
    constexpr double kNoticeable_kwh = 0.05;
    constexpr double kNoticeableShare = 0.05;
    const Scenario& scenario = run.scenario;
    const auto& car = scenario.added.get<CarParams>();
    if (const double lack_kwh = run["car_shortfall_kwh"]; lack_kwh > kNoticeable_kwh)
        advice.push_back(causeOfCarShortfall(
            scenario, fmt::format("The car lacked {:.1f} kWh for {:.0f} km. Charging on the road is not in the cost.",
                                  lack_kwh, lack_kwh * kKilowattHour_j / car.use_j_km())));
    const double driven_kwh = run["car_distance_km"] * car.use_j_km() / kKilowattHour_j;
    const double emptier_kwh = driven_kwh - run["car_shortfall_kwh"] - car.efficiency * run["car_kwh"];
    if (emptier_kwh > std::max(kNoticeable_kwh, kNoticeableShare * driven_kwh))
        advice.push_back({"car.trips", fmt::format("The car ends the run {:.1f} kWh emptier than it began, for want of "
                                                   "time or power to charge. That is not in the cost.",
                                                   emptier_kwh)});
}

void adviseOnCar(const DeviceFindings& run, std::vector<FieldMessage>& advice) {
    constexpr double kNoticeableShare = 0.1;
    constexpr double kShortRun_days = 28;
    const Scenario& scenario = run.scenario;
    const auto& car = scenario.added.get<CarParams>();
    adviseOnUnpaidDriving(run, advice);
    if (flowKeptFromBattery(scenario) && scenario.battery.capacity_kwh > 0 && run["car_pv_share"] < 0.5 &&
        run.books.totals[Flow::Export] / kKilowattHour_j > run["car_kwh"] / 2 && scenario.pv.peak_kw > 0)
        advice.push_back({"car.from_battery", "The home's battery does not charge the car, while PV is exported. "
                                              "Letting it may lower the bill."});
    if (car.charging == CarCharging::AtOnce || run["car_kwh"] <= 0)
        return;
    if (planHasNoChoice(scenario)) {
        advice.push_back(
            {"car.charging", "With a flat price and no PV a plan has nothing to gain, so the car charges at once."});
        return;
    }
    const double top_up_share = run["car_top_up_kwh"] / run["car_kwh"];
    if (car.charging == CarCharging::Surplus && scenario.pv.peak_kw <= 0)
        advice.push_back(
            {"car.charging", "There is no PV, so the car charges from the grid just before it must leave."});
    else if (run.days() < kShortRun_days)
        advice.push_back({"simulation.duration_h",
                          "The car ends the run as full as it can, whatever the price. In so short a run that hides "
                          "some of what waiting saves: compare ways of charging over a month or more."});
    else if (car.charging == CarCharging::Periods && top_up_share > kNoticeableShare)
        advice.push_back(
            {"car.periods", fmt::format("To be ready, the car took {:.0f} % of its electricity outside its "
                                        "periods. Lengthen them, or move them to when it is at home.",
                                        100 * top_up_share)});
    if (car.charging == CarCharging::Plan && !scenario.control.isPredictive() &&
        scenario.control.forecast.kind == ForecastKind::Perfect)
        advice.push_back({"car.charging", "The car's plans used perfect forecasts; real ones gain less."});
}

} // namespace

DeviceSpec declareCar(NewIds& ids) {
    const CarIds car{ids.flow(), ids.flow(), ids.flow(), ids.flow(), ids.flow(), ids.channel()};
    const Channel power = ids.channel();
    constexpr FigureGroup kGroup = FigureGroup::Electricity;
    return {{"Car", "car.battery_kwh",
             "M-14 8h-5v-7l5-2 5-8h15l7 8 6 2v7h-5M-6 8h12M-14 8a4 4 0 1 0 8 0a4 4 0 1 0-8 0M6 8a4 4 0 1 0 8 0a4 4 0 1 "
             "0-8 0"
             "M-14-1h27M-1-9v8"},
            addCar,
            [](const Scenario& scenario) { return scenario.added.get<CarParams>().battery_kwh > 0; },
            maker<CarDevice>(car),
            {{power, "car_w", "Car", Power_w, Sampling::Mean, Panel::Electricity, Hue::Green, {car.charge}},
             {car.state_of_charge, "car_soc", "Car's charge", Unitless, Sampling::AtEnd, Panel::Charge, Hue::Green}},
            {{Figure::Car, "car_kwh", "Car", Energy_kwh, "What the car took at home, charging losses included.", kGroup,
              2, Better::Neither, Route{car.charge, power, Place::Bus, Place::Outside}},
             {Figure::CarShortfall, "car_shortfall_kwh", "Car's shortfall", Energy_kwh,
              "What its trips took beyond the charge that it left with. It is not in the cost.", kGroup, 2,
              Better::Lower, std::nullopt, Tally{car.lack}},
             {ids.figure(), "car_top_up_kwh", "Car's top-ups", Energy_kwh,
              "What it took outside its periods, the surplus or its plan, to be ready in time.", kGroup, 2,
              Better::Lower, std::nullopt, Tally{car.top_up}},
             {ids.figure(), "car_pv_share", "Car's share from PV", Share,
              "What it took straight from the PV, after the household and the heating.", kGroup, 1, Better::Higher,
              std::nullopt, Tally{car.from_pv, Over::Ratio, car.charge}},
             {ids.figure(), "car_distance_km", "Distance driven", Distance_km, "Over all its trips.", kGroup, 0,
              Better::Neither, std::nullopt, Tally{car.distance, Over::Sum}}},
            // The home with a boiler needs a charger too, so it adds nothing unless it is given a price.
            {{"car", "Car charger", "car.charger_kw", {{0, 0}, {1, 0}}, 15}},
            checkCar,
            adviseOnCar};
}

} // namespace thermocline
