#pragma once

#include "core/control/supervisor.h"
#include "core/model/hot_water/draw_feed.h"
#include "core/sim/engine/any_plant.h"
#include "core/sim/engine/condition_feed.h"
#include "core/sim/ledger/comfort_watch.h"
#include "core/sim/ledger/monthly_ledger.h"
#include "core/sim/ledger/recorder.h"

namespace thermocline {

/// Moves the plant through time, one segment after another. A segment is a step, or the part of one up to an
/// event: an input's break, a draw's edge, a timer, a threshold, or the plant's limit of accuracy.
class TimeLoop {
public:
    /// The scenario and the inputs must outlive it and its copies.
    TimeLoop(const Scenario& scenario, const Inputs& inputs, bool records_series);

    /// Returns how many it ran. It also returns after a plan is made, which takes as long as thousands of them.
    /// The last one may end after `until_s`, but is cut at `cut_s`.
    int run(int most_segments, double until_s = kNever_s, double cut_s = kNever_s);
    /// From now on.
    void setOrder(std::optional<StandingOrder> order);

    [[nodiscard]] double time_s() const { return m_time_s; }

    [[nodiscard]] Flows totals() const { return m_ledger.totals(); }
    [[nodiscard]] StepLimits stepLimits() const;
    [[nodiscard]] Snapshot snapshot() const;
    [[nodiscard]] const HeatPump& heatPump() const;
    [[nodiscard]] std::vector<ForecastStep> forecast(double step_s, int steps) const;
    [[nodiscard]] Series series() const { return m_recorder ? m_recorder->series() : Series{}; }
    void reserveRows(std::size_t rows) {
        if (m_recorder)
            m_recorder->reserve(rows);
    }
    void turnPage() {
        if (m_recorder)
            m_recorder->turnPage();
    }
    Series takeSeries() { return m_recorder ? m_recorder->take() : Series{}; }
    [[nodiscard]] std::vector<Ledger> months() const { return m_ledger.months(m_time_s, stored_j()); }

private:
    // The step itself, compiled for each plant.
    template <class Plant>
    void runSegment(Plant& plant);
    template <class Plant>
    [[nodiscard]] bool isWithinBands(const Plant& plant) const;
    template <class Plant>
    void book(const Plant& plant, double end_s);

    // What happens between steps now and then.
    void beginStep();
    void handleEvents(bool has_left_band);
    void watchDisinfection(const Conditions& conditions);
    void decide();
    void handleBlockedHeatPump();
    double shortenToThresholds(PerZone<double> start_c, double end_s);
    double shortenToThreshold(Zone zone, double start_c, double end_s);
    void bookAcrossMark(const Flows& flows, double end_s);
    void describe(Snapshot& snapshot, double time_s) const;
    [[nodiscard]] double sensor_c(Zone zone) const;
    [[nodiscard]] double stored_j() const;

    [[nodiscard]] double outdoorAt_c(double time_s) const {
        return m_feed.now().start_outdoor_c + m_feed.now().outdoor_slope_k_s * (time_s - m_interval_start_s);
    }
    /// Whether a time on the site's clock has come.
    [[nodiscard]] bool isDue(double local_s) const { return local_s - m_start_local_s <= m_time_s + kSameTime_s; }
    /// Just after now, so that a timer that is due within rounding has come.
    [[nodiscard]] double now_local_s() const { return m_start_local_s + m_time_s + 2 * kSameTime_s; }

    const Scenario* m_scenario;
    const Inputs* m_inputs;
    double m_start_local_s;
    double m_duration_s;
    double m_step_s;
    bool m_is_exact;
    bool m_is_automatic;
    std::size_t m_flows_in_use;
    std::vector<Flow> m_watched;
    Flow m_second_heat;

    ConditionFeed m_feed;
    DrawFeed m_draws;
    AnyPlant m_plant;
    Supervisor m_supervisor;
    MonthlyLedger m_ledger;
    ComfortWatch m_watch;
    std::optional<Recorder> m_recorder;

    double m_time_s = 0;
    double m_steps = 0;
    double m_step_start_s = 0;
    double m_step_end_s = 0;
    double m_interval_start_s = 0;
    double m_next_event_s = 0;
    double m_next_mark_s = 0; ///< the next end of a row or month
    double m_allowed_s = kNever_s;
    double m_trusted_s = kNever_s;
    double m_cut_s = kNever_s;

    double m_draw_kg_s = 0;
    Command m_command{.until_local_s = -kNever_s};
    bool m_was_running = false;
    bool m_has_planned = false;
    PerZone<double> m_delivered_j;
    PerZone<double> m_seconded_j;
    double m_crossed_s = -kNever_s; ///< when a sensor last left its band
    Snapshot m_before;
    Snapshot m_after;
};

} // namespace thermocline
