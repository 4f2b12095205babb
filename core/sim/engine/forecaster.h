#pragma once

#include "core/command/outlook.h"
#include "core/model/hot_water/draw_feed.h"
#include "core/sim/engine/condition_feed.h"

namespace thermocline {

/// Looks ahead on a copy of the run's own feed, and adds seeded errors if the scenario asks for them.
class Forecaster final : public Outlook {
public:
    /// All three must outlive it.
    Forecaster(const Scenario& scenario, const Inputs& inputs, const ConditionFeed& feed);

    [[nodiscard]] std::vector<ForecastStep> forecast(double local_s, double step_s, int steps) const override;

private:
    void addErrors(std::vector<ForecastStep>& forecast) const;

    const Scenario& m_scenario;
    const Inputs& m_inputs;
    const ConditionFeed& m_feed;
    bool m_has_errors;
};

} // namespace thermocline
