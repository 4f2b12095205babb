#pragma once

#include "core/study/calibrate/degree_days.h"
#include "core/study/calibrate/knobs.h"
#include "core/study/calibrate/quick_home.h"

namespace thermocline::calibration {

/// A run of the simulator itself, in hours.
struct FullRun {
    std::vector<double> electricity_w;
    std::vector<double> heat_w;
    std::vector<double> space_heat_w;
    std::vector<double> room_c;
    std::vector<double> flow_c;
    std::vector<double> brine_c; ///< empty without a borehole
    Summary summary;

    /// Throws Stopped.
    static FullRun of(const Scenario& metered, const Inputs& inputs, const std::stop_token& stop);
    [[nodiscard]] std::vector<SimulatedDay> days() const;
};

/// The closed loop against a log's usable days: the home runs on the weather alone, under its own thermostats.
class HomeFit {
public:
    /// All must outlive it.
    HomeFit(const Scenario& metered, const Inputs& inputs, const QuickHome& quick, const Knobs& knobs,
            const LoggedDays& days);

    /// Throws Stopped.
    Posterior fit(const Unknowns& start, int rounds, const Execution& execution, const std::function<void()>& on_round);

private:
    /// How one kind of evidence compares a day; NaN if the day has none.
    using Residual = std::function<double(std::size_t day, const SimulatedDay& simulated, const Scenario& scenario)>;

    void addMeters();
    void addSensors();
    void addTotals();
    Evidence& add(double bias, Residual residual);
    void correctQuickHome(const Unknowns& unknowns, const std::stop_token& stop);
    [[nodiscard]] std::vector<double> residuals(const Unknowns& unknowns) const;

    const Scenario& m_metered;
    const Inputs& m_inputs;
    const QuickHome& m_quick;
    const Knobs& m_knobs;
    const LoggedDays& m_days;
    FitProblem m_problem;
    std::vector<Residual> m_residuals;
    std::vector<SimulatedDay> m_corrections; ///< what the simulator gives beyond the quick home
    std::vector<double> m_brine_c;           ///< of the last full run
};

} // namespace thermocline::calibration
