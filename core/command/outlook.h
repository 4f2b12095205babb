#pragma once

#include "core/model/conditions.h"

#include <vector>

namespace thermocline {

/// A controller's view of the future.
class Outlook {
public:
    virtual ~Outlook() = default;
    /// From now, which is `local_s`.
    [[nodiscard]] virtual std::vector<ForecastStep> forecast(double local_s, double step_s, int steps) const = 0;
};

} // namespace thermocline
