#include "core/sim/engine/time_loop.h"

#include "core/results/figures.h"
#include "core/sim/engine/forecaster.h"

namespace thermocline {
namespace {

/// A threshold is not looked for sooner than this after the last, which bounds the work of a chattering thermostat.
constexpr double kLeastDwell_s = 1;
/// A step is cut to end this far past a threshold, give or take as much, so that the controller sees it crossed.
constexpr double kPastThreshold_k = 1e-7;
constexpr double kPastAutomatically_k = 2e-3;
/// An automatic step is worked out for its length, so between events it grows from the last by no more than this.
constexpr double kMostGrowth = 2;
constexpr int kMostThresholdTries = 8;

bool switchesAnything(const Command& from, const Command& to) {
    const auto zone = [](const Command& command) {
        return command.drive ? std::optional(command.drive->zone) : std::nullopt;
    };
    return zone(from) != zone(to) || from.second_source != to.second_source ||
           from.reason.pattern != to.reason.pattern || from.backup.hot_water != to.backup.hot_water ||
           from.backup.heating != to.backup.heating;
}

/// A plan's power and price, or an order's words, move on while the heat pump keeps running.
bool movesPlanOn(const Reason& from, const Reason& to) {
    if (from.words && to.words)
        return *from.words != *to.words;
    const auto tenths = [](const Reason& reason) { return std::lround(10 * reason.value); };
    return (to.cause == Cause::PlanChargesTank || to.cause == Cause::PlanHeats) &&
           (tenths(from) != tenths(to) || from.limit != to.limit);
}

} // namespace

TimeLoop::TimeLoop(const Scenario& scenario, const Inputs& inputs, bool records_series)
    : m_scenario(&scenario), m_inputs(&inputs), m_start_local_s(scenario.simulation.period().start_local_s),
      m_duration_s(scenario.simulation.duration_h * kHour_s), m_step_s(scenario.simulation.longestStep_s()),
      m_is_exact(scenario.simulation.switching == Switching::Exact),
      m_is_automatic(scenario.simulation.stepping() == Stepping::Automatic), m_flows_in_use(flowsInUse(scenario)),
      m_watched(watchedFlows(scenario)), m_second_heat(specOf(Figure::BoilerHeat).route.value().flow),
      m_feed(scenario, inputs),
      m_draws(scenario.hot_water, scenario.simulation.seed, m_start_local_s, inputs.draws_kg_s, inputs.clock),
      m_plant(makePlant(scenario, m_feed.devices(), m_feed.now())), m_supervisor(scenario),
      m_ledger(m_start_local_s, stored_j()) {
    describe(m_before, 0);
    if (records_series)
        m_recorder.emplace(scenario.simulation, columnsOf(scenario, m_before.layers_c.size()));
    m_ledger.current().noteBattery(std::visit([](const auto& plant) { return plant.battery_j(); }, m_plant));
    watchDisinfection(m_feed.now());
}

void TimeLoop::setOrder(std::optional<StandingOrder> order) {
    if (order || m_supervisor.hasOrder())
        m_next_event_s = m_command.until_local_s = -kNever_s;
    m_supervisor.setOrder(std::move(order));
}

StepLimits TimeLoop::stepLimits() const {
    return std::visit([](const auto& plant) { return plant.stepLimits(); }, m_plant);
}

Snapshot TimeLoop::snapshot() const {
    Snapshot now;
    describe(now, m_time_s);
    return now;
}

const HeatPump& TimeLoop::heatPump() const {
    return std::visit([](const auto& plant) -> const HeatPump& { return plant.heatPump(); }, m_plant);
}

std::vector<ForecastStep> TimeLoop::forecast(double step_s, int steps) const {
    return Forecaster(*m_scenario, *m_inputs, m_feed).forecast(m_start_local_s + m_time_s, step_s, steps);
}

double TimeLoop::sensor_c(Zone zone) const {
    return std::visit([zone](const auto& plant) { return plant.sensor_c(zone); }, m_plant);
}

double TimeLoop::stored_j() const {
    return std::visit([](const auto& plant) { return plant.stored_j(); }, m_plant);
}

void TimeLoop::watchDisinfection(const Conditions& conditions) {
    m_watch.noteDisinfection(conditions.disinfection_c, sensor_c(Zone::HotWater), m_ledger.current());
}

void TimeLoop::decide() {
    Observation observation = std::visit([this](const auto& plant) { return plant.observe(now_local_s()); }, m_plant);
    if (m_command.drive)
        m_delivered_j[m_command.drive->zone] +=
            m_ledger.total(Flow::HeatPumpHeat) - (m_delivered_j.hot_water + m_delivered_j.heating);
    if (m_command.second_source)
        m_seconded_j[*m_command.second_source] +=
            m_ledger.total(m_second_heat) - (m_seconded_j.hot_water + m_seconded_j.heating);
    for (const Zone zone : kZones)
        observation.delivered_j[zone] = m_delivered_j[zone] + m_seconded_j[zone];
    const Forecaster forecaster(*m_scenario, *m_inputs, m_feed);
    observation.outlook = &forecaster;
    Command command =
        m_supervisor.decide(observation, std::visit([](auto& plant) { return plant.devices(); }, m_plant));
    if (command.new_plan) {
        m_has_planned = true;
        m_ledger.current().fallbacks += command.new_plan->columns.empty() ? 1 : 0;
        if (m_recorder)
            m_recorder->note(m_time_s, *command.new_plan);
    }
    const bool has_new_cause = command.reason.cause != m_command.reason.cause &&
                               (command.reason.cause != Cause::Idle || m_command.reason.cause == Cause::Ordered);
    if (m_recorder && (m_time_s == 0 || has_new_cause || switchesAnything(m_command, command) ||
                       movesPlanOn(m_command.reason, command.reason)))
        m_recorder->note(m_time_s, command.reason);
    m_command = std::move(command);
    std::visit([this](auto& plant) { plant.setCommand(m_command); }, m_plant);
}

void TimeLoop::handleEvents(bool has_left_band) {
    m_trusted_s = kNever_s;
    const bool has_new_conditions = isDue(m_feed.now().end_local_s);
    if (has_new_conditions) {
        while (isDue(m_feed.now().end_local_s)) {
            m_feed.moveOn();
            watchDisinfection(m_feed.now());
        }
        m_interval_start_s = m_feed.now().start_local_s - m_start_local_s;
        std::visit([this](auto& plant) { plant.setConditions(m_feed.now()); }, m_plant);
    }
    if (has_left_band)
        m_crossed_s = m_time_s;
    if (has_new_conditions || has_left_band || isDue(m_command.until_local_s))
        decide();

    double next_local_s = std::min(m_feed.now().end_local_s, m_command.until_local_s);
    if (m_is_exact) {
        while (isDue(m_draws.until_local_s()))
            m_draws.moveTo(m_draws.until_local_s());
        m_draw_kg_s = m_draws.flow_kg_s();
        next_local_s = std::min(next_local_s, m_draws.until_local_s());
    }
    m_next_event_s = std::max(next_local_s - m_start_local_s, m_time_s + 2 * kSameTime_s);
}

void TimeLoop::handleBlockedHeatPump() {
    if (!std::visit([](const auto& plant) { return plant.isSourceTooCold(); }, m_plant))
        ++m_ledger.current().flow_limit_stops[m_command.drive.value().zone];
    m_supervisor.reportBlocked(m_command.drive.value().zone, now_local_s());
    m_command.until_local_s = -kNever_s;
    handleEvents(false);
}

/// Does the segment again until it ends at the threshold that it crossed, by regula falsi. Returns the new end.
double TimeLoop::shortenToThreshold(Zone zone, double start_c, double end_s) {
    const Band& band = m_command.bands[zone];
    const double past_k = m_is_automatic ? kPastAutomatically_k : kPastThreshold_k;
    const double aim_c = sensor_c(zone) >= band.high_c ? band.high_c + past_k : band.low_c - past_k;
    const double earliest_s = std::max(m_crossed_s + kLeastDwell_s, m_time_s + 10 * kSameTime_s);
    double early_s = m_time_s;
    double early_k = start_c - aim_c;
    double late_s = end_s;
    double late_k = sensor_c(zone) - aim_c;
    double miss_k = late_k;
    for (int tries = 0; tries < kMostThresholdTries && late_s > earliest_s && std::abs(miss_k) > past_k; ++tries) {
        end_s = std::max(earliest_s, early_s + (late_s - early_s) * early_k / (early_k - late_k));
        std::visit([&](auto& plant) { plant.redo(end_s - m_time_s); }, m_plant);
        miss_k = sensor_c(zone) - aim_c;
        const bool is_past = (miss_k > 0) == (late_k > 0);
        (is_past ? late_s : early_s) = end_s;
        (is_past ? late_k : early_k) = miss_k;
    }
    return end_s;
}

double TimeLoop::shortenToThresholds(PerZone<double> start_c, double end_s) {
    for (const Zone zone : kZones)
        if (m_command.bands[zone].contains(start_c[zone]) && !m_command.bands[zone].contains(sensor_c(zone)))
            end_s = shortenToThreshold(zone, start_c[zone], end_s);
    return end_s;
}

void TimeLoop::describe(Snapshot& snapshot, double time_s) const {
    std::visit([&snapshot](const auto& plant) { plant.describe(snapshot); }, m_plant);
    const double local_s = m_start_local_s + time_s;
    snapshot[Channel::Outdoor] =
        local_s <= m_feed.now().end_local_s ? outdoorAt_c(time_s) : m_inputs->weather.outdoor_c.at(local_s);
    snapshot[Channel::OnThreshold] = m_command.thresholds.hot_water.on_c;
    snapshot[Channel::OffThreshold] = m_command.thresholds.hot_water.off_c;
    snapshot[Channel::HeatingCurve] =
        m_feed.now().is_heating_season ? m_feed.now().curve.flow_c + m_command.raised_setpoints.flow_k : kMissing;
    snapshot[Channel::RoomSetpoint] = m_feed.now().room_setpoint_c + m_command.raised_setpoints.room_k;
}

void TimeLoop::bookAcrossMark(const Flows& flows, double end_s) {
    describe(m_after, end_s);
    if (m_ledger.monthEnd_s() <= end_s + kSameTime_s)
        m_after.stored_j = stored_j();
    const Segment segment{m_time_s, end_s, flows, m_before, m_after, m_flows_in_use};
    if (end_s >= m_duration_s && m_feed.now().end_local_s - m_start_local_s <= end_s + kSameTime_s) {
        ConditionFeed after_end = m_feed; // a disinfection period may end with the run
        after_end.moveOn();
        watchDisinfection(after_end.now());
    }
    m_ledger.book(segment);
    if (m_recorder)
        m_recorder->add(segment);
    m_next_mark_s = std::min(m_ledger.monthEnd_s(), m_recorder ? m_recorder->rowEnd_s() : m_duration_s);
}

[[gnu::always_inline]] inline void TimeLoop::beginStep() {
    const double end_s = ++m_steps * m_step_s;
    m_step_start_s = m_time_s;
    m_step_end_s = end_s < m_duration_s - kSameTime_s ? end_s : m_duration_s;
    if (!m_is_exact)
        m_draw_kg_s = m_draws.meanFlowUpTo_kg_s(m_start_local_s + m_step_end_s, m_step_end_s - m_time_s);
}

template <class Plant>
[[gnu::always_inline]] inline bool TimeLoop::isWithinBands(const Plant& plant) const {
    return m_command.bands.hot_water.contains(plant.sensor_c(Zone::HotWater)) &&
           m_command.bands.heating.contains(plant.sensor_c(Zone::Heating));
}

template <class Plant>
[[gnu::always_inline]] inline void TimeLoop::book(const Plant& plant, double end_s) {
    Ledger& ledger = m_ledger.current();
    const Flows& flows = plant.flows();
    const bool is_running = m_command.drive.has_value();
    ledger.starts += is_running && !m_was_running ? 1 : 0;
    m_was_running = is_running;
    ledger.peak_heat_w = std::max(ledger.peak_heat_w, plant.peakHeat_w());
    ledger.peak_import_w = std::max(ledger.peak_import_w, flows[Flow::Import]);
    ledger.peak_export_w = std::max(ledger.peak_export_w, flows[Flow::Export]);
    ledger.noteBattery(plant.battery_j());
    ledger.coldest_tank_c = std::min(ledger.coldest_tank_c, plant.sensor_c(Zone::HotWater));
    ledger.coldest_outdoor_c = std::min(ledger.coldest_outdoor_c, flows[Flow::Outdoor]);
    for (const Flow flow : m_watched)
        ledger.watch(flow, flows[flow], flows[flow]);
    m_watch.noteSpaceHeat(plant.shortfall(m_command), flows[Flow::UnmetSpaceHeat], end_s - m_time_s, ledger);
    m_watch.noteDraw(m_draw_kg_s > 0, m_draw_kg_s > 0 && plant.tapRunsCold(), ledger);
    m_watch.noteTank(plant.sensor_c(Zone::HotWater));
    if (end_s >= m_next_mark_s - kSameTime_s) {
        bookAcrossMark(flows, end_s);
        return;
    }
    ledger.totals.add(flows, end_s - m_time_s, m_flows_in_use);
    if (m_recorder)
        m_recorder->rowTotals().add(flows, end_s - m_time_s, m_flows_in_use);
}

template <class Plant>
[[gnu::always_inline]] inline void TimeLoop::runSegment(Plant& plant) {
    const bool is_step_start = m_time_s >= m_step_end_s;
    if (is_step_start)
        beginStep();
    if (is_step_start || m_is_exact || m_next_event_s == -kNever_s) {
        const bool has_left_band = !isWithinBands(plant);
        if (has_left_band || m_next_event_s <= m_time_s + kSameTime_s)
            handleEvents(has_left_band);
    }

    const double step_end_s = std::min(m_step_end_s, m_cut_s);
    double end_s = m_is_exact && m_next_event_s < step_end_s - kSameTime_s ? m_next_event_s : step_end_s;
    const double wanted_s = end_s - m_time_s;
    // Exact: the middle of the segment, whose length is guessed from the last one. Step: the step's start.
    const double sample_s = m_is_exact ? m_time_s + std::min(wanted_s, m_allowed_s) / 2 : m_step_start_s;
    const double allowed_s = plant.prepare(outdoorAt_c(sample_s), m_draw_kg_s, std::min(wanted_s, m_trusted_s));
    if (plant.isBlocked()) {
        handleBlockedHeatPump();
        return;
    }
    m_allowed_s = m_trusted_s = kNever_s;
    if (allowed_s < wanted_s) {
        m_allowed_s = allowed_s;
        m_trusted_s = m_is_automatic ? kMostGrowth * allowed_s : kNever_s;
        end_s = m_time_s + wanted_s / std::ceil(wanted_s / allowed_s);
    }
    if (m_next_mark_s < end_s) {
        describe(m_before, m_time_s);
        m_before.stored_j = plant.stored_j();
    }

    const PerZone<double> start_c{plant.sensor_c(Zone::HotWater), plant.sensor_c(Zone::Heating)};
    plant.advance(end_s - m_time_s);
    if (m_is_exact && !isWithinBands(plant))
        end_s = shortenToThresholds(start_c, end_s);
    book(plant, end_s);
    m_time_s = end_s;
}

int TimeLoop::run(int most_segments, double until_s, double cut_s) {
    m_cut_s = cut_s;
    until_s = std::min(until_s, m_duration_s);
    return std::visit(
        [&](auto& plant) {
            int segments = 0;
            for (m_has_planned = false; segments < most_segments && m_time_s < until_s && !m_has_planned; ++segments)
                runSegment(plant);
            return segments;
        },
        m_plant);
}

} // namespace thermocline
