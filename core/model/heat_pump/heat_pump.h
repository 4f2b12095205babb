#pragma once

#include "core/base/errors.h"
#include "core/model/heat_pump/component_heat_pump.h"
#include "core/model/heat_pump/datasheet_heat_pump.h"
#include "core/model/heat_pump/fixed_condenser.h"
#include "core/model/heat_pump/heat_source.h"
#include "core/model/heat_pump/linear_heat_pump.h"

#include <optional>
#include <variant>
#include <vector>

namespace thermocline {

/// Whichever heat pump a scenario selects. It knows nothing of run times or thermostats, and is cheap to copy.
class HeatPump {
public:
    /// The parameters must have no heatPumpProblems().
    explicit HeatPump(const HeatPumpParams& params);

    /// Once an input interval, before run(). Only the fixed condenser follows the request's outdoor temperature.
    void setConditions(const SourceConditions& conditions) {
        if (!m_is_source_held)
            setSource(m_source.temperature_c(conditions));
    }
    /// In place of setConditions(), for a source temperature of the caller's choice.
    void setSource(double source_c);
    /// For a source that a device keeps track of: conditions no longer move it.
    void holdSource(double source_c) {
        m_is_source_held = true;
        setSource(source_c);
    }

    [[nodiscard]] OperatingPoint run(const HeatPumpRequest& request) const {
        return std::visit([&request](const auto& model) { return model.run(request); }, m_model);
    }

    /// Electricity while the compressor rests.
    [[nodiscard]] double standby_w() const { return m_standby_w; }
    /// The hottest water it can give under any conditions.
    [[nodiscard]] double highestFlow_c() const { return m_highest_flow_c; }
    /// Both are absent for a unit that has no such limit.
    [[nodiscard]] std::optional<double> lowestSource_c() const;
    [[nodiscard]] std::optional<double> leastOutput_w() const;
    /// Whether it follows a request's wanted_w.
    [[nodiscard]] bool modulates() const { return m_modulates; }
    /// The source temperatures at which a point is not marked is_outside_data.
    [[nodiscard]] TemperatureRange dataRange_c() const { return m_data_range; }
    [[nodiscard]] HeatSourceKind sourceKind() const { return m_source.kind(); }
    [[nodiscard]] double source_c() const { return m_source_c; }

private:
    using Model = std::variant<FixedCondenser, LinearHeatPump, DatasheetHeatPump, ComponentHeatPump>;
    static Model modelOf(const HeatPumpParams& params);

    Model m_model;
    HeatSource m_source;
    double m_source_c = 0;
    double m_standby_w = 0;
    double m_highest_flow_c = 0;
    bool m_modulates = false;
    bool m_is_source_held = false;
    TemperatureRange m_data_range;
};

/// Why these parameters describe no heat pump, given that each lies in its own range.
std::vector<FieldMessage> heatPumpProblems(const HeatPumpParams& params);

} // namespace thermocline
