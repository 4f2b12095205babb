#include "core/sim/simulation.h"

#include "core/base/text.h"
#include "core/economics/cash_flow.h"
#include "core/parameters/parameter.h"
#include "core/scenario/output_step.h"
#include "core/sim/advice/advice.h"
#include "core/sim/engine/outlook_rows.h"
#include "core/sim/ledger/summary.h"
#include "core/sim/series_size.h"
#include "core/sim/validation.h"

#include <fmt/format.h>

#include <mutex>

namespace thermocline {
namespace {

constexpr int kBatchSegments = 2048;
constexpr double kBatchRows = 2048; // one segment may span many

/// The same home as a boiler would heat it: with no heat stored ahead of need. Only its heat is used, which a long
/// step hardly changes.
Scenario yardstickOf(Scenario scenario) {
    scenario.control.strategy = Strategy::Hysteresis;
    scenario.pv.peak_kw = 0;
    if (scenario.simulation.switching == Switching::Exact && scenario.simulation.step_s < kLongestAutomaticStep_s)
        scenario.simulation.step_s.reset();
    return scenario;
}

void catchUp(TimeLoop& loop, double until_s, double cut_s = kNever_s) {
    while (loop.time_s() < until_s)
        loop.run(kBatchSegments, until_s, cut_s);
}

} // namespace

class Simulation::Engine {
public:
    /// What a run and its copies share.
    struct Setup {
        Scenario scenario;
        Inputs inputs;
        Scenario yardstick = yardstickOf(scenario);
        double duration_s = scenario.simulation.duration_h * kHour_s;
        /// Made when first asked for, which only a run in steps does.
        mutable std::optional<StepRow> row;
        mutable std::once_flag row_made;
    };

    Engine(const Scenario& scenario, const Inputs& inputs, Recording recording)
        : m_setup(new Setup{scenario, inputs}),
          m_loop(m_setup->scenario, m_setup->inputs, recording != Recording::SummaryOnly),
          m_keeps_series(recording == Recording::Series) {
        if (m_keeps_series)
            requireRoomForSeries(scenario.simulation, m_loop.series().columns.size() + 1);
        if (recording != Recording::SummaryOnly)
            m_batch_s = kBatchRows * outputStep_s(scenario.simulation);
        if (scenario.control.strategy != Strategy::Hysteresis && scenario.control.strategy != Strategy::Off)
            m_yardstick.emplace(m_setup->yardstick, m_setup->inputs, false);
    }

    [[nodiscard]] const Setup& setup() const { return *m_setup; }
    [[nodiscard]] const TimeLoop& loop() const { return m_cut ? *m_cut : m_loop; }
    [[nodiscard]] const StepRow& row() const {
        std::call_once(m_setup->row_made, [this] { m_setup->row.emplace(m_setup->scenario, m_loop); });
        return m_setup->row.value();
    }
    [[nodiscard]] std::vector<double> seen() const { return row().since(m_mark, loop()); }
    Series takeSeries() {
        if (m_cut) // its rows cannot be given back
            m_loop = std::exchange(m_cut, std::nullopt).value();
        return m_loop.takeSeries();
    }
    void nameController(std::string name) { m_controller = std::move(name); }

    void runBatch() {
        m_cut.reset();
        m_loop.setOrder(std::nullopt);
        if (m_keeps_series && m_loop.time_s() == 0)
            m_loop.reserveRows(seriesRows(m_setup->scenario.simulation));
        runBatchOf(m_loop, m_loop.time_s() + m_batch_s, kNever_s);
        if (m_yardstick)
            catchUp(*m_yardstick, m_loop.time_s());
    }

    // A stop inside one of the scenario's steps would change the run a little. With no order it is made on a copy,
    // which the next step drops unless it brings an order.
    void step(double duration_s, const Order& order, const std::function<void()>& pause) {
        const double end_s = endOfStep_s(duration_s);
        const bool is_ordered = order != Order();
        std::optional<StandingOrder> standing;
        if (is_ordered)
            standing.emplace(order, m_setup->scenario, m_loop.heatPump());
        m_mark = {loop().time_s(), loop().totals()};
        if (is_ordered && m_cut)
            m_loop = std::move(*m_cut);
        m_cut.reset();
        m_has_had_orders = m_has_had_orders || is_ordered;
        m_loop.setOrder(std::move(standing));

        const double step_s = m_setup->scenario.simulation.longestStep_s();
        const bool is_whole = end_s == m_setup->duration_s || end_s == std::round(end_s / step_s) * step_s;
        runTo(m_loop, is_ordered || is_whole ? end_s : std::floor(end_s / step_s) * step_s, pause);
        if (m_loop.time_s() < end_s)
            runTo(m_cut.emplace(m_loop), end_s, pause);
    }

    [[nodiscard]] Outcome outcome() const {
        const Scenario& scenario = m_setup->scenario;
        const Inputs& inputs = m_setup->inputs;
        Outcome outcome{.is_partial = loop().time_s() < m_setup->duration_s};
        const std::vector<Ledger> months = loop().months();
        const std::vector<Ledger> yardstick = m_yardstick || m_has_had_orders ? yardstickMonths() : months;
        Ledger total;
        Ledger yardstick_total;
        double local_s = scenario.simulation.period().start_local_s;
        for (std::size_t i = 0; i < months.size(); ++i) {
            outcome.monthly.push_back(
                {dateAt(local_s).year, dateAt(local_s).month, summarise(scenario, inputs, months[i], yardstick.at(i))});
            total.append(months[i]);
            yardstick_total.append(yardstick[i]);
            local_s = startOfNextMonth(local_s);
        }
        outcome.summary = summarise(scenario, inputs, total, yardstick_total);
        appraise(scenario, !outcome.is_partial, outcome.summary);
        outcome.automatic = automaticValues({scenario, inputs, loop().heatPump()});
        if (m_has_had_orders)
            outcome.controller = m_controller.empty() ? "Outside controller" : m_controller;
        if (!outcome.summary[Figure::BalanceError])
            outcome.warnings = {
                {"", "The heat balance is not a number, so the figures of this run cannot be trusted."}};
        else if (m_has_had_orders)
            outcome.warnings = remarksOnOrders({scenario, inputs, total}, outcome.controller);
        else
            outcome.warnings = adviceFor({scenario, inputs, total});
        outcome.warnings.insert(outcome.warnings.end(), inputs.notes.begin(), inputs.notes.end());
        outcome.checksums = inputs.checksums;
        return outcome;
    }

private:
    /// One that misses the end of the run or of one of its steps by rounding ends there.
    [[nodiscard]] double endOfStep_s(double duration_s) const {
        constexpr double kShortest_s = 0.001;
        const double left_s = m_setup->duration_s - loop().time_s();
        if (left_s <= 0)
            throw InputError("duration_s: the run has ended; start another, or give it a longer simulation.duration_h",
                             "duration_s");
        if (!(duration_s >= std::min(kShortest_s, left_s) && duration_s <= left_s + kSameTime_s))
            throw InputError(fmt::format("duration_s: a step of {} s is not allowed; give from {} s to the {:.12g} s "
                                         "that are left of the run",
                                         duration_s, std::min(kShortest_s, left_s), left_s),
                             "duration_s");
        if (duration_s >= left_s - kSameTime_s)
            return m_setup->duration_s;
        const double end_s = loop().time_s() + duration_s;
        const double step_s = m_setup->scenario.simulation.longestStep_s();
        const double nearest_s = std::round(end_s / step_s) * step_s;
        return std::abs(nearest_s - end_s) <= kSameTime_s ? nearest_s : end_s;
    }

    void runTo(TimeLoop& loop, double end_s, const std::function<void()>& pause) {
        loop.turnPage();
        while (loop.time_s() < end_s) {
            runBatchOf(loop, end_s, end_s);
            loop.turnPage();
            if (pause && loop.time_s() < end_s && loop.time_s() > m_mark.time_s)
                pause();
        }
    }

    /// A batch that a caller's own short step ends is not held against the plant.
    void runBatchOf(TimeLoop& loop, double until_s, double cut_s) {
        const int segments = loop.run(kBatchSegments, until_s, cut_s);
        m_segments += segments == kBatchSegments || cut_s == kNever_s ? segments : 0;
        if (isEndless(m_setup->scenario, m_segments, loop.time_s()))
            throw endlessRunError(m_setup->scenario, loop.stepLimits(), loop.time_s() / m_segments);
    }

    /// Steps leave the yardstick behind, until a result needs it.
    [[nodiscard]] std::vector<Ledger> yardstickMonths() const {
        TimeLoop twin = m_yardstick ? *m_yardstick : TimeLoop(m_setup->yardstick, m_setup->inputs, false);
        catchUp(twin, loop().time_s(), loop().time_s());
        return twin.months();
    }

    std::shared_ptr<const Setup> m_setup;
    TimeLoop m_loop;
    std::optional<TimeLoop> m_cut;
    std::optional<TimeLoop> m_yardstick;
    bool m_keeps_series;
    StepRow::Mark m_mark;
    std::string m_controller;
    bool m_has_had_orders = false;
    double m_segments = 0;
    double m_batch_s = kNever_s;
};

Simulation::Simulation(const Scenario& scenario, const Inputs& inputs, Recording recording) {
    requireValid(scenario);
    m_engine = Copied<Engine>(std::in_place_type<Engine>, scenario, inputs, recording);
}

void Simulation::advanceFor(std::chrono::steady_clock::duration wall_time, const std::stop_token& stop) {
    const auto start = std::chrono::steady_clock::now();
    while (!finished() && !stop.stop_requested()) {
        m_engine->runBatch();
        if (std::chrono::steady_clock::now() - start >= wall_time)
            break;
    }
}

void Simulation::advanceToEnd() {
    while (!finished())
        m_engine->runBatch();
}

void Simulation::step(double duration_s, const Order& order, const std::function<void()>& pause) {
    m_engine->step(duration_s, order, pause);
}

void Simulation::nameController(std::string_view name) {
    constexpr std::size_t kLongest = 80;
    m_engine->nameController(printable(name.substr(0, kLongest)));
}

double Simulation::time_s() const {
    return m_engine->loop().time_s();
}

double Simulation::duration_s() const {
    return m_engine->setup().duration_s;
}

std::vector<double> Simulation::seen() const {
    return m_engine->seen();
}

const std::vector<std::string>& Simulation::seenKeys() const {
    return m_engine->row().keys();
}

Series Simulation::forecast(double step_s, std::int64_t steps) const {
    return forecastRows(m_engine->setup().scenario, m_engine->loop(), step_s, steps);
}

Series Simulation::takeSeries() {
    return m_engine->takeSeries();
}

Outcome Simulation::outcome() const {
    return m_engine->outcome();
}

Result Simulation::result() const {
    return {m_engine->setup().scenario, outcome(), m_engine->loop().series()};
}

Result simulate(const Scenario& scenario, const Inputs& inputs, Recording recording) {
    Simulation simulation(scenario, inputs, recording);
    simulation.advanceToEnd();
    return {scenario, simulation.outcome(), simulation.takeSeries()};
}

} // namespace thermocline
