#pragma once

#include "core/command/reason.h"
#include "core/sim/ledger/row_sampler.h"

namespace thermocline {

/// Turns segments into the rows of the series.
class Recorder {
public:
    Recorder(const SimulationParams& params, std::vector<Column> columns);

    /// Book a segment here directly unless it reaches rowEnd_s().
    Flows& rowTotals() { return m_totals; }
    [[nodiscard]] double rowEnd_s() const { return m_row_end_s; }
    /// Books a segment that may reach it.
    void add(const Segment& segment);

    void note(double time_s, const Reason& reason);
    void note(double time_s, Plan plan);

    /// Makes room for so many rows in what is next taken.
    void reserve(std::size_t rows) { m_open.reserve(rows); }
    /// Puts what is recorded, if that is much, on a page that copies share. From then on a copy costs little.
    void turnPage();
    /// What has not been taken.
    [[nodiscard]] Series series() const;
    Series take();

private:
    Series takeOpenPage();
    void appendWaitingRows(std::vector<Column>& columns) const;
    void packWaitingRows();
    void closeRow(const Segment& segment, double time_s);
    void openRow();

    double m_output_step_s;
    double m_duration_s;
    std::shared_ptr<const RowSampler> m_sampler;
    std::int64_t m_rows = 0;
    double m_row_start_s = 0;
    double m_row_end_s = 0;
    Flows m_totals;
    std::int64_t m_decisions = 0;
    std::size_t m_planned_values = 0;
    std::vector<std::shared_ptr<const Series>> m_pages;
    Series m_open;
    std::size_t m_waiting_rows = 0; ///< the latest of m_open, which has only their times
    std::vector<double> m_waiting;  ///< their values, column by column
};

} // namespace thermocline
