#include "core/study/calibrate/calibration.h"

#include "core/base/text.h"
#include "core/import/measured/log_description.h"
#include "core/io/inputs/site_clock.h"
#include "core/scenario/economics_params.h"
#include "core/sim/validation.h"
#include "core/study/calibrate/building_fit.h"
#include "core/study/calibrate/certificate_replay.h"
#include "core/study/calibrate/doubts.h"
#include "core/study/calibrate/errors.h"
#include "core/study/calibrate/findings.h"
#include "core/study/calibrate/home_fit.h"
#include "core/study/calibrate/hours.h"
#include "core/study/calibrate/log_weather.h"
#include "core/study/calibrate/other_devices.h"
#include "core/study/calibrate/starting_point.h"
#include "core/study/calibrate/statistics.h"
#include "core/study/calibrate/timers.h"

#include <fmt/format.h>

namespace thermocline {
namespace calibration {
namespace {

constexpr int kFirstRounds = 3;
constexpr int kLastRounds = 2;
constexpr std::string_view kTrialStage = "Fitting, with some days held out";
constexpr std::string_view kLastStage = "Fitting to all days";

/// The days with only those held out, or only the others, left usable.
LoggedDays partOf(LoggedDays days, bool held_out) {
    for (LoggedDay& day : days)
        day.is_usable = day.is_usable && day.is_held_out == held_out;
    return days;
}

std::size_t usableCount(const LoggedDays& days) {
    return static_cast<std::size_t>(std::ranges::count_if(days, &LoggedDay::is_usable));
}

std::vector<ComparedDay> comparedDays(const LoggedDays& days, const std::vector<SimulatedDay>& simulated,
                                      const DegreeDayRegression& regression) {
    std::vector<ComparedDay> compared;
    for (std::size_t i = 0; i < days.size(); ++i)
        if (const LoggedDay& day = days[i]; day.is_usable)
            compared.push_back({day.start_local_s,
                                day.outdoor_c,
                                day.is_held_out,
                                {daily_kwh(day.electricity_w), daily_kwh(day.heat_w)},
                                {daily_kwh(simulated[i].electricity_w), daily_kwh(simulated[i].heat_w)},
                                regression.predict(day)});
    return compared;
}

Comparison comparisonOver(const LoggedDays& days, const std::vector<SimulatedDay>& simulated,
                          const DegreeDayRegression& regression) {
    const std::vector<ComparedDay> compared = comparedDays(days, simulated, regression);
    Comparison comparison{compared.size(), errorsOver(compared, &ComparedDay::simulated),
                          errorsOver(compared, &ComparedDay::regression)};
    Mean squares;
    for (std::size_t i = 0; i < days.size(); ++i)
        if (days[i].is_usable && days[i].is_heated)
            squares.add(square(simulated[i].room_c - days[i].room_c));
    comparison.model.room_rmse_k = std::sqrt(squares.value());
    return comparison;
}

/// One calibration, from the prior to the last word on it.
class Calibrator {
public:
    Calibrator(const Scenario& prior, MeasuredLog log, const CalibrationProgress& progress, const Execution& execution)
        : m_log(std::move(log)), m_progress(progress), m_execution(execution), m_period(wholeDaysOf(m_log)),
          m_start(withFittableBuilding(withFittableDevices(prior, m_found.warnings), m_loader, m_found.warnings)),
          m_weather(weatherDuring(m_log, meteredPartOf(m_start, m_period), m_loader)) {
        m_found.simulated = emptyLogLike(m_log);
        for (std::size_t row = 0; row < m_log.rows(); ++row)
            m_found.simulated.outdoor_c[row] =
                m_weather.inputs.weather.outdoor_c.mean(m_log.rowStart_local_s(row), m_log.rowStart_local_s(row + 1));
        if (!m_log.has(Logged::Outdoor))
            m_log.outdoor_c = m_found.simulated.outdoor_c;
        m_days = loggedDaysOf(m_log);
        requireEnoughDays(m_log, m_days);
    }

    Calibration run() {
        const Scenario prior = m_start;
        const auto has_room = [](const LoggedDay& day) { return day.is_usable && isKnown(day.room_c); };
        m_found.is_building_alone = !m_log.has(Logged::Electricity) && m_log.step_s <= kHour_s &&
                                    std::ranges::count_if(m_days, has_room) >= kLeastDays;
        if (m_found.is_building_alone)
            fitBuilding();
        else
            fitHome();
        m_found.findings = findingsOf(m_found, prior);
        addDoubts(m_log, m_days, m_found);
        m_found.scenario.description = fmt::format("Fitted to {}.", printable(logInWords(m_log)));
        if (m_found.parameters.front().identified && !m_found.is_building_alone)
            m_found.scenario.added.edit<EvidenceParams>().loss_from = LossSource::Log;
        // What the log shows of the radiators is what is there, and was not bought.
        const std::optional<double> radiators_kw = m_found.scenario.building.emitter_dt50_kw;
        if (const std::optional<double> kept_kw = economicsOf(prior).kept_radiators_kw; kept_kw && radiators_kw)
            m_found.scenario.added.edit<EconomicsParams>().kept_radiators_kw =
                std::max(0.0, *kept_kw + *radiators_kw - prior.building.emitter_dt50_kw.value_or(*kept_kw));
        return std::move(m_found);
    }

private:
    struct Fitted {
        Knobs knobs;
        Posterior posterior;
    };

    std::function<void()> stepsOf(std::string_view stage) {
        const auto show = [this, stage] {
            if (m_progress)
                m_progress(std::min(1.0, m_steps / (kFirstRounds + 2 * kLastRounds + 4.0)), stage);
        };
        show();
        return [this, show] {
            ++m_steps;
            show();
        };
    }

    void adopt(Fitted fitted) {
        fitted.posterior = fitted.knobs.widened(fitted.posterior, m_weather.is_sun_known);
        m_found.scenario = fitted.knobs.appliedRoundly(m_start, fitted.posterior.best);
        m_found.parameters = fitted.knobs.report(m_found.scenario, fitted.posterior);
        const auto load_w = [](const BuildingParams& building) {
            return heatLoad_w(building, *building.design_outdoor_c);
        };
        const auto logLoad = [&](const Unknowns& unknowns) {
            return std::log(load_w(fitted.knobs.applied(m_start, unknowns).building));
        };
        const double half_width = kIntervalDeviations * fitted.posterior.deviationOf(logLoad);
        const double centre = logLoad(fitted.posterior.centre);
        const double value_w = load_w(m_found.scenario.building);
        m_found.design_heat_load_w = {value_w, std::min(value_w, std::exp(centre - half_width)),
                                      std::max(value_w, std::exp(centre + half_width))};
    }

    void fitBuilding() {
        const Scenario metered = meteredPartOf(m_start, m_period);
        const QuickHome quick(metered, m_weather.inputs);
        const Knobs knobs = Knobs::ofBuilding(metered);
        const BuildingFit building(metered, quick, knobs, m_log);
        const Posterior trial = building.fit(partOf(m_days, false), m_execution, stepsOf(kTrialStage));
        const LoggedDays held_out = partOf(m_days, true);
        m_found.held_out.days = usableCount(held_out);
        m_found.held_out.model.room_rmse_k = building.rmse_k(trial.best, held_out);

        const Posterior last = building.fit(m_days, m_execution, stepsOf(kLastStage));
        m_found.fit.days = usableCount(m_days);
        m_found.fit.model.room_rmse_k = building.rmse_k(last.best, m_days);
        m_found.simulated.room_c = onRows(m_log, building.room_c(last.best));
        adopt({knobs, last});
    }

    /// From the regression's slope, or from where an earlier fit ended.
    Fitted fitTo(const LoggedDays& days, const Fitted* earlier, std::string_view stage) {
        constexpr double kUsualCop = 3;
        const Scenario metered = meteredPartOf(m_start, m_period);
        const QuickHome quick(metered, m_weather.inputs);
        LogTells tells = m_tells;
        if (tells.emitter_share)
            tells.emitter_share = emitterShareSeen(metered, m_log, days).value_or(*tells.emitter_share);
        const Knobs knobs = Knobs::ofHome(metered, tells);
        const double slope_w_k = DegreeDayRegression(days).slope_w_k() * (m_log.has(Logged::Heat) ? 1 : kUsualCop);
        const Unknowns start = earlier != nullptr
                                   ? earlier->posterior.centre
                                   : knobs.startAt(metered, slope_w_k > 0 ? std::optional(slope_w_k) : std::nullopt);
        return {knobs, HomeFit(metered, m_weather.inputs, quick, knobs, days)
                           .fit(start, earlier != nullptr ? kLastRounds : kFirstRounds, m_execution, stepsOf(stage))};
    }

    [[nodiscard]] FullRun runOnLog(const Scenario& scenario, const BackupParams& backup = {}) const {
        Scenario metered = meteredPartOf(scenario, m_period);
        metered.backup = backup;
        return FullRun::of(metered, m_weather.inputs, m_execution.stop);
    }

    /// The home takes more heat than it could with no gains at all, so it must be warmer than the scenario says.
    [[nodiscard]] bool hasUsedUpGains(const Fitted& fitted) const {
        constexpr double kNextToNone_w = 50;
        return fitted.knobs.applied(m_start, fitted.posterior.best).building.internal_gains_w < kNextToNone_w;
    }

    [[nodiscard]] bool hasHoursOfElectricity() const { return m_log.step_s <= kHour_s && m_tells.electricity; }

    /// Whether it added any.
    bool addTimers(const LoggedDays& days, const Fitted& fitted) {
        if (!hasHoursOfElectricity())
            return false;
        const Scenario untimed = fitted.knobs.applied(m_start, fitted.posterior.best);
        const Scenario timed =
            DailyRhythm(m_log, days, m_weather.inputs.clock).withTimers(untimed, [this](const Scenario& home) {
                return runOnLog(home).electricity_w;
            });
        m_start.control.timer = timed.control.timer;
        if (m_start.building.setback.empty())
            for (const TimedValue& row : timed.building.setback)
                m_start.building.setback.push_back(
                    {row.span, row.value + m_start.building.setpoint_c - timed.building.setpoint_c});
        return timed != untimed;
    }

    void fitHome() {
        m_start = withFittablePlant(m_start, m_days, m_found.warnings);
        m_tells = whatDaysTell(m_days);
        if (m_tells.flow)
            m_tells.emitter_share = emitterShareSeen(withFixedEmitters(m_start), m_log, m_days);
        if (m_tells.emitter_share)
            m_start = withFixedEmitters(m_start);

        const LoggedDays seen = partOf(m_days, false);
        Fitted trial = fitTo(seen, nullptr, kTrialStage);
        const bool is_warmer = !m_tells.room && hasUsedUpGains(trial);
        m_tells.room = m_tells.room || is_warmer;
        if (const bool is_timed = addTimers(seen, trial); is_timed || is_warmer)
            trial = fitTo(seen, &trial, kTrialStage);
        m_found.held_out =
            comparisonOver(partOf(m_days, true), runOnLog(trial.knobs.applied(m_start, trial.posterior.best)).days(),
                           DegreeDayRegression(seen));

        const Fitted last = fitTo(m_days, &trial, kLastStage);
        adopt(last);
        const FullRun fitted_run = runOnLog(m_found.scenario);
        compareWithLog(fitted_run);
        dropBackupIfItWouldRun();
        if (m_tells.electricity && m_tells.heating)
            m_found.next_year_share = nextYearShare(last);
        m_found.is_lift_measured = m_tells.flow;
        const QuickHome quick(meteredPartOf(m_start, m_period), m_weather.inputs);
        m_found.cop_points =
            replayCertificate(m_found.scenario, quick, m_log, m_days, m_tells.flow, fitted_run.brine_c);
        m_found.certificate_line = inBandsOfLift(m_found.cop_points);
    }

    void compareWithLog(const FullRun& run) {
        const DegreeDayRegression regression(m_days);
        m_found.fit = comparisonOver(m_days, run.days(), regression);
        m_found.days = comparedDays(m_days, run.days(), regression);
        m_found.months = monthsOf(m_found.days);
        m_found.simulated.electricity_w = onRows(m_log, run.electricity_w);
        m_found.simulated.heat_w = onRows(m_log, run.heat_w);
        m_found.simulated.room_c = onRows(m_log, run.room_c);
        m_found.simulated.flow_c = onRows(m_log, run.flow_c);
        if (hasHoursOfElectricity())
            m_found.mistimed_share =
                DailyRhythm(m_log, m_days, m_weather.inputs.clock).mistimedShare(run.electricity_w);
    }

    /// The fitted unit accounts for all that the meter counted, so a heater beside it would be counted twice.
    void dropBackupIfItWouldRun() {
        constexpr double kNegligibleShare = 0.003;
        BackupParams& backup = m_found.scenario.backup;
        if (backup.power_kw <= 0)
            return;
        const Summary summary = runOnLog(m_found.scenario, backup).summary;
        if (summary[Figure::BackupElectricity].value_or(0) <=
            kNegligibleShare * summary[Figure::HeatPumpElectricity].value_or(0))
            return;
        backup.power_kw = 0;
        m_found.warnings.emplace_back(
            "backup.power_kw is now 0: the heater would have run, but the fitted unit already "
            "accounts for all that the meter counted.");
    }

    /// What the parameters leave open of a typical year, and what no log can tell: how the home will change.
    Estimate nextYearShare(const Fitted& fitted) {
        constexpr double kChangeOfHabits = 0.1;
        const Scenario year = meteredPartOf(m_start, {m_period.start_local_s, m_period.start_local_s + 365 * kDay_s});
        const QuickHome quick(year, typicalInputs(year, m_loader));
        const double deviation = fitted.posterior.deviationOf([&](const Unknowns& unknowns) {
            Mean electricity_w;
            for (const SimulatedDay& day : quick.run(fitted.knobs.applied(year, unknowns)))
                electricity_w.add(day.electricity_w);
            return std::log(electricity_w.value());
        });
        const double half_width = kIntervalDeviations * std::hypot(deviation, kChangeOfHabits);
        return {1, std::exp(-half_width), std::exp(half_width)};
    }

    Calibration m_found;
    InputLoader m_loader;
    MeasuredLog m_log;
    const CalibrationProgress& m_progress;
    const Execution& m_execution;
    Period m_period;
    Scenario m_start; ///< the prior, as it can be fitted
    LogWeather m_weather;
    LoggedDays m_days;
    LogTells m_tells;
    int m_steps = 0;
};

} // namespace
} // namespace calibration

LogRequest logRequestFor(const Scenario& scenario) {
    requireValid(scenario);
    Scenario placed = scenario;
    placed.weather.missing_sun = MissingSun::Typical;
    LogRequest request;
    request.site_zone = timeZoneOf(placed);
    if (scenario.weather.source != WeatherSource::Constant)
        request.utc_offset_h = InputLoader().load(placed).weather.utc_offset_h;
    return request;
}

std::optional<Calibration> calibrate(const Scenario& prior, const MeasuredLog& log, const CalibrationProgress& progress,
                                     const Execution& execution) {
    calibration::requireMeters(log);
    try {
        return calibration::Calibrator(prior, log, progress, execution).run();
    } catch (const Stopped&) {
        return std::nullopt;
    }
}

} // namespace thermocline
