#include "core/study/calibrate/home_fit.h"

#include "core/devices/borehole.h"
#include "core/model/heat_pump/heat_pump.h"
#include "core/sim/simulation.h"
#include "core/study/calibrate/statistics.h"
#include "core/study/figure_names.h"

namespace thermocline::calibration {
namespace {

constexpr std::array kCorrected{&SimulatedDay::electricity_w, &SimulatedDay::heat_w, &SimulatedDay::hot_water_heat_w,
                                &SimulatedDay::room_c};

/// For each day, the mean of `values` over usable days of about its outdoor temperature.
std::vector<double> amongLikeDays(const LoggedDays& days, const std::vector<double>& values) {
    constexpr double kBin_k = 0.25;
    constexpr double kWidth_k = 1.5;
    std::map<long, Mean> bins;
    for (std::size_t i = 0; i < days.size(); ++i)
        if (days[i].is_usable)
            bins[std::lround(days[i].outdoor_c / kBin_k)].add(values[i]);
    std::vector<double> means(days.size());
    for (std::size_t i = 0; i < days.size(); ++i) {
        if (!days[i].is_usable)
            continue;
        Mean mean;
        for (const auto& [bin, within] : bins)
            mean.add(within.value(),
                     within.weight() *
                         std::exp(-square((static_cast<double>(bin) * kBin_k - days[i].outdoor_c) / kWidth_k) / 2));
        means[i] = mean.value();
    }
    return means;
}

double usableMean(const LoggedDays& days, double LoggedDay::*member) {
    Mean mean;
    for (const LoggedDay& day : days)
        if (day.is_usable)
            mean.add(day.*member);
    return mean.value();
}

/// Days of more use scatter more: by its root, as a sum of independent parts would. The mean day has about 1.
std::vector<double> scatterOf(const LoggedDays& days, double LoggedDay::*meter) {
    constexpr double kAtNoUse = 0.25;
    const double mean_w = std::max(1.0, usableMean(days, meter));
    std::vector<double> scatter = amongLikeDays(days, valuesOf(days, meter));
    for (double& value : scatter)
        value = std::sqrt(kAtNoUse + (1 - kAtNoUse) * std::max(0.0, value) / mean_w);
    return scatter;
}

/// The electricity that a little more heat takes, on days like each.
std::vector<double> electricityPerHeat(const LoggedDays& days) {
    const std::vector<double> heat_w = amongLikeDays(days, valuesOf(days, &LoggedDay::heat_w));
    std::vector<double> ratios = amongLikeDays(days, valuesOf(days, &LoggedDay::electricity_w));
    for (std::size_t i = 0; i < ratios.size(); ++i)
        ratios[i] = std::clamp(ratios[i] / std::max(1.0, heat_w[i]), 0.0, 0.4);
    return ratios;
}

} // namespace

FullRun FullRun::of(const Scenario& metered, const Inputs& inputs, const std::stop_token& stop) {
    Simulation simulation(metered, inputs);
    while (!simulation.finished()) {
        simulation.advanceFor(std::chrono::seconds(1), stop);
        if (stop.stop_requested())
            throw Stopped{};
    }
    const Series series = simulation.takeSeries();
    const auto hours = [&series](Channel channel) {
        const auto& values = series.find(channel)->values;
        return std::vector<double>(values.begin(), values.end());
    };
    FullRun run;
    run.electricity_w = hours(Channel::HeatPumpElectricity);
    run.heat_w = hours(Channel::HeatPumpHeat);
    run.space_heat_w = hours(Channel::SpaceHeat);
    run.room_c = hours(Channel::Room);
    run.flow_c = hours(Channel::HeatingWater);
    if (hasBorehole(metered))
        run.brine_c = hours(parseChannel("brine_c"));
    run.summary = simulation.outcome().summary;
    return run;
}

std::vector<SimulatedDay> FullRun::days() const {
    std::vector<SimulatedDay> days(heat_w.size() / 24);
    for (std::size_t hour = 0; hour < 24 * days.size(); ++hour) {
        SimulatedDay& day = days[hour / 24];
        day.electricity_w += electricity_w[hour] / 24;
        day.heat_w += heat_w[hour] / 24;
        day.hot_water_heat_w += (heat_w[hour] - space_heat_w[hour]) / 24;
        day.room_c += room_c[hour] / 24;
    }
    return days;
}

HomeFit::HomeFit(const Scenario& metered, const Inputs& inputs, const QuickHome& quick, const Knobs& knobs,
                 const LoggedDays& days)
    : m_metered(metered), m_inputs(inputs), m_quick(quick), m_knobs(knobs), m_days(days), m_corrections(days.size()) {
    knobs.describe(m_problem);
    addMeters();
    addSensors();
    addTotals();
}

Evidence& HomeFit::add(double bias, Residual residual) {
    constexpr std::size_t kMemory_days = 60;
    Evidence& evidence = m_problem.evidence.emplace_back(Evidence{{}, bias, kMemory_days});
    for (std::size_t i = 0; i < m_days.size(); ++i)
        if (m_days[i].is_usable && isKnown(residual(i, {}, m_metered)))
            evidence.times.push_back(i);
    m_residuals.push_back(std::move(residual));
    return evidence;
}

// Electricity is compared as if the heat had been right, so that the unit is not blamed for the building's errors.
void HomeFit::addMeters() {
    constexpr double kBiasShare = 0.005;
    const auto bias_w = [this](double LoggedDay::*meter) {
        return std::max(1.0, kBiasShare * usableMean(m_days, meter));
    };
    add(bias_w(&LoggedDay::heat_w), [this, scatter = scatterOf(m_days, &LoggedDay::heat_w)](
                                        std::size_t i, const SimulatedDay& day, const Scenario&) {
        return (day.heat_w - m_days[i].heat_w) / scatter[i];
    });
    add(bias_w(&LoggedDay::electricity_w),
        [this, scatter = scatterOf(m_days, &LoggedDay::electricity_w),
         per_heat = electricityPerHeat(m_days)](std::size_t i, const SimulatedDay& day, const Scenario&) {
            const double for_heat_w = isKnown(m_days[i].heat_w) ? per_heat[i] * (day.heat_w - m_days[i].heat_w) : 0;
            return (day.electricity_w - for_heat_w - m_days[i].electricity_w) / scatter[i];
        });
    add(5, [this](std::size_t i, const SimulatedDay& day, const Scenario&) {
        return day.hot_water_heat_w - m_days[i].hot_water_heat_w;
    });
    add(1, [this, own_w = HeatPump(m_metered.heat_pump).standby_w()](std::size_t i, const SimulatedDay&,
                                                                     const Scenario& scenario) {
        return scenario.heat_pump.standby_w.value_or(own_w) - m_days[i].standby_w;
    });
}

// On days with no heating, the room follows windows and blinds, and the water the tank.
void HomeFit::addSensors() {
    const auto ifHeated = [this](std::size_t i, double residual) { return m_days[i].is_heated ? residual : kMissing; };
    add(0.2, [=, this](std::size_t i, const SimulatedDay& day, const Scenario&) {
        return ifHeated(i, day.room_c - m_days[i].room_c);
    });
    add(0.5, [=, this](std::size_t i, const SimulatedDay& day, const Scenario&) {
        return ifHeated(i, day.flow_c - m_days[i].flow_c);
    });
    add(0.2, [=, this](std::size_t i, const SimulatedDay& day, const Scenario&) {
        return ifHeated(i, day.spread_k - m_days[i].spread_k);
    });
}

// Weighted days and priors can leave a total a few per cent out, which a year's bill would show.
void HomeFit::addTotals() {
    constexpr double kWithinShare = 0.005;
    for (const auto& meters : {std::pair(&SimulatedDay::heat_w, &LoggedDay::heat_w),
                               std::pair(&SimulatedDay::electricity_w, &LoggedDay::electricity_w)}) {
        const auto difference_w = [this, meters](std::size_t i, const SimulatedDay& day, const Scenario&) {
            return day.*meters.first - m_days[i].*meters.second;
        };
        add(std::max(3.0, kWithinShare * usableMean(m_days, meters.second)), difference_w).is_total = true;
    }
}

// Space mapping (Bandler and others). Taken among like days, the difference is rid of the day on which a tank happens
// to be charged.
void HomeFit::correctQuickHome(const Unknowns& unknowns, const std::stop_token& stop) {
    const Scenario scenario = m_knobs.applied(m_metered, unknowns);
    const FullRun run = FullRun::of(scenario, m_inputs, stop);
    m_brine_c = run.brine_c;
    const std::vector<SimulatedDay> full = run.days();
    const std::vector<SimulatedDay> quick = m_quick.run(scenario, m_brine_c);
    for (double SimulatedDay::*member : kCorrected) {
        std::vector<double> differences;
        for (std::size_t i = 0; i < m_days.size(); ++i)
            differences.push_back(full[i].*member - quick[i].*member);
        differences = amongLikeDays(m_days, differences);
        for (std::size_t i = 0; i < m_days.size(); ++i)
            m_corrections[i].*member = differences[i];
    }
}

std::vector<double> HomeFit::residuals(const Unknowns& unknowns) const {
    const Scenario scenario = m_knobs.applied(m_metered, unknowns);
    std::vector<SimulatedDay> days = m_quick.run(scenario, m_brine_c);
    for (std::size_t i = 0; i < days.size(); ++i)
        for (double SimulatedDay::*member : kCorrected)
            days[i].*member += m_corrections[i].*member;
    std::vector<double> all;
    for (std::size_t kind = 0; kind < m_residuals.size(); ++kind)
        for (const std::size_t i : m_problem.evidence[kind].times)
            all.push_back(m_residuals[kind](i, days[i], scenario));
    return all;
}

Posterior HomeFit::fit(const Unknowns& start, int rounds, const Execution& execution,
                       const std::function<void()>& on_round) {
    m_problem.residuals = [this](const Unknowns& unknowns) { return residuals(unknowns); };
    m_problem.settleAt = [&](const Unknowns& unknowns) { correctQuickHome(unknowns, execution.stop); };
    return fitLeastSquares(m_problem, start, rounds, execution, on_round);
}

} // namespace thermocline::calibration
