#include "ui/compare/differences.h"

#include "core/economics/cash_flow.h"
#include "core/model/weekly_timer.h"
#include "core/study/home/year_runs.h"
#include "ui/common/figure_text.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"

#include <algorithm>
#include <cmath>

namespace thermocline::ui {
namespace {

constexpr double kNoiseShare = 0.002;
constexpr double kWellAboveNoise = 10;

/// A change below this matters to no home. What adds up over time has its floor for a year.
double noiseFloor(const FigureSpec& figure, const Scenario& scenario) {
    constexpr double kYearly_kwh = 5;
    const double years = scenario.simulation.duration_h / 8760;
    switch (figure.quantity) {
    case Quantity::Energy_kwh:
        return kYearly_kwh * years;
    case Quantity::Money:
        return kYearly_kwh * years * std::abs(scenario.tariff.price_per_kwh);
    case Quantity::Mass_kg:
        return 2 * years;
    case Quantity::Discomfort_kh:
        return 20 * years;
    case Quantity::Unitless: // a count, or a ratio
        return figure.decimals == 0 ? 3 * years : 0.01;
    case Quantity::Share:
        return 0.002;
    case Quantity::Power_w:
    case Quantity::Heat_w:
        return 20;
    default:
        return 0;
    }
}

bool isShortfall(const FigureSpec& figure) {
    return figure.id == Figure::CarShortfall || (figure.route && figure.route->from == Place::Nowhere);
}

bool measuresComfort(const FigureSpec& figure) {
    return isShortfall(figure) || figure.group == FigureGroup::Shortfalls || figure.quantity == Quantity::Discomfort_kh;
}

/// Over a week, with the setback. Absent for a building that has none.
std::optional<double> meanSetpoint_c(const BuildingParams& building) {
    if (building.model == BuildingModel::Steady ||
        (building.model == BuildingModel::Dynamic && building.setback.empty()))
        return building.setpoint_c;
    if (building.model != BuildingModel::Dynamic)
        return {};
    constexpr int kQuarterHours = 7 * 24 * 4;
    double sum_c = 0;
    for (int quarter = 0; quarter < kQuarterHours; ++quarter) {
        const TimedValue* row = timerAt(building.setback, (quarter + 0.5) * kHour_s / 4, 0).active;
        sum_c += row != nullptr ? row->value : building.setpoint_c;
    }
    return sum_c / kQuarterHours;
}

double unmetHotWaterShare(const Summary& summary) {
    const double unmet_kwh = amountOf(summary, Figure::UnmetHotWater);
    return unmet_kwh > 0 ? unmet_kwh / (unmet_kwh + std::max(0.0, amountOf(summary, Figure::HotWater))) : 0;
}

QString percentText(double share) {
    return QString::number(100 * share, 'f', share < 0.0995 ? 1 : 0) + " %";
}

bool isWellAbove(Figure figure, RunFigures one, RunFigures other) {
    const double excess = amountOf(one.summary, figure) - amountOf(other.summary, figure);
    return excess > 0 && excess > kWellAboveNoise * noiseFloor(specOf(figure), one.scenario);
}

/// The gravest way in which `one` gives less comfort than `other`.
std::optional<Caveat> lessComfort(RunFigures one, RunFigures other) {
    constexpr double kNoticedHotWaterShare = 0.01;
    constexpr double kNoticed_k = 0.2;
    if (unmetShare(one.summary) - unmetShare(other.summary) > kWarmUnmetShare)
        return Caveat{"Colder", percentText(unmetShare(one.summary)) + " of the space heat is unmet"};
    const std::optional<double> kept_c = meanSetpoint_c(one.scenario.building);
    const std::optional<double> other_c = meanSetpoint_c(other.scenario.building);
    if (kept_c && other_c && *other_c - *kept_c > kNoticed_k)
        return Caveat{"Colder", "the rooms are set " + shownResult(*other_c - *kept_c, Quantity::Difference_k, 1) +
                                    " lower on average"};
    if (unmetHotWaterShare(one.summary) - unmetHotWaterShare(other.summary) > kNoticedHotWaterShare)
        return Caveat{"Colder water", percentText(unmetHotWaterShare(one.summary)) + " of the hot water is unmet"};
    if (isWellAbove(Figure::Cooling, other, one) && isWellAbove(Figure::Overheating, one, other))
        return Caveat{"Hotter", "with less cooling, the rooms are too warm for " +
                                    glanceText(Figure::Overheating, one.summary[Figure::Overheating]) + ' ' +
                                    qtText(unitFor(Quantity::Discomfort_kh).name)};
    for (const FigureSpec& figure : figures()) {
        if (!isShortfall(figure) || figure.id == Figure::UnmetSpaceHeat || figure.id == Figure::UnmetHotWater)
            continue;
        if (isWellAbove(figure.id, one, other))
            return Caveat{"Falls short", figureHeading(figure.id, one.scenario) + " is " +
                                             glanceText(figure.id, one.summary[figure.id])};
    }
    return {};
}

bool periodsMatch(const SimulationParams& one, const SimulationParams& other) {
    const std::optional<double> years = wholeYearsOf(one.duration_h);
    return one.period() == other.period() || (years && years == wholeYearsOf(other.duration_h));
}

QString periodText(const SimulationParams& simulation) {
    const bool is_in_days = simulation.duration_h >= 48;
    return QString::number(is_in_days ? simulation.duration_h / 24 : simulation.duration_h, 'g', 5) +
           (is_in_days ? " days from " : " h from ") +
           timeText(simulation.period().start_local_s, is_in_days ? "d MMM yyyy" : "d MMM yyyy HH:mm");
}

/// Empty where a percentage would say little.
QString relativeChangeText(double change, double reference) {
    const double percent = reference > 0 ? 100 * std::abs(change) / reference : 0;
    if (percent < 0.5 || percent >= 999.5)
        return {};
    return QString(" (%1%2%)").arg(change > 0 ? "+" : "−", QString::number(percent, 'f', 0));
}

} // namespace

RunPair::RunPair(RunFigures run, RunFigures reference)
    : m_run(run), m_reference(reference),
      m_are_comparable(periodsMatch(run.scenario.simulation, reference.scenario.simulation)) {
    if (!m_are_comparable) {
        m_caveat = Caveat{"Not compared", "this run covers " + periodText(run.scenario.simulation) + ", the other " +
                                              periodText(reference.scenario.simulation)};
        return;
    }
    m_caveat = lessComfort(run, reference);
    m_is_colder = m_caveat.has_value();
    if (const std::optional<Caveat> others = m_is_colder ? std::nullopt : lessComfort(reference, run)) {
        m_is_warmer = true;
        m_caveat = Caveat{"More comfort", "in the other run " + others->reason};
    }
    m_burns_more = isWellAbove(Figure::Fuel, run, reference);
    m_burns_less = isWellAbove(Figure::Fuel, reference, run);
    const bool uses_less =
        amountOf(run.summary, Figure::HeatingElectricity) < amountOf(reference.summary, Figure::HeatingElectricity);
    if (!m_caveat && m_burns_more && uses_less)
        m_caveat = Caveat{"More fuel", "the boiler does more of the work, so go by cost and CO₂, not by electricity"};
}

Verdict RunPair::verdictOn(const FigureSpec& figure, double change) const {
    if (figure.better == Better::Neither)
        return Verdict::Neither;
    const bool leaves_out_fuel = figure.group == FigureGroup::Electricity ||
                                 (figure.group == FigureGroup::Performance && !measuresComfort(figure));
    if ((change > 0) == (figure.better == Better::Higher))
        return m_is_colder || (m_burns_more && leaves_out_fuel) ? Verdict::Doubtful : Verdict::Better;
    const bool is_a_price = (m_is_warmer && !measuresComfort(figure)) || (m_burns_less && leaves_out_fuel);
    return is_a_price ? Verdict::Neither : Verdict::Worse;
}

std::optional<Difference> RunPair::differenceOf(const FigureSpec& figure) const {
    const std::optional<double> value = m_run.summary[figure.id];
    const std::optional<double> before = m_reference.summary[figure.id];
    if (!m_are_comparable || !value || !before ||
        unitNameOf(figure.quantity, m_run.scenario) != unitNameOf(figure.quantity, m_reference.scenario))
        return {};
    const double change = *value - *before;
    Difference difference{changeText(figure.id, change), "±0"};
    const double size = std::abs(difference.number.toDouble());
    if (size == 0)
        return difference;
    const QString digits = size >= 100 ? QString::number(size, 'f', 0) : QString(difference.number).remove('-');
    difference.text = (change > 0 ? "+" : "−") + withDigitGroups(digits);
    if (figure.quantity == Quantity::Share)
        difference.text += " pt";
    if (std::abs(change) <= std::max(noiseFloor(figure, m_reference.scenario), kNoiseShare * std::abs(*before)))
        return difference;
    if (figure.quantity != Quantity::Share && bearsAPercentage(figure, m_reference))
        difference.text += relativeChangeText(change, *before);
    difference.verdict = verdictOn(figure, change);
    return difference;
}

std::optional<Caveat> warningAgainst(const Scenario& reference, RunFigures run) {
    const Summary needs_met;
    return RunPair(run, {reference, needs_met}).warning();
}

bool bearsAPercentage(const FigureSpec& figure, RunFigures run) {
    return figure.quantity != Quantity::Temperature_c &&
           std::abs(amountOf(run.summary, figure.id)) > kWellAboveNoise * noiseFloor(figure, run.scenario);
}

} // namespace thermocline::ui
