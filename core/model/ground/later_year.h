#pragma once

#include "core/base/units.h"
#include "core/model/ground/load_history.h"

namespace thermocline {

inline constexpr double kGroundYear_s = 365 * kDay_s;

/// Watches the brine through one year, and tells how cold it gets if that year's loads come again and again.
/// It leaves out that a heat pump takes a little less from colder brine, and so errs on the cold side.
class LaterYear {
public:
    /// `start` is the history as the watched year begins.
    explicit LaterYear(const LoadHistory& start = {}) : m_start(start) {}

    /// `time_s` counts from the start of the watched year.
    void note(double time_s, double brine_c) {
        Coldest& span = m_coldest[std::min(kSpans - 1, static_cast<std::size_t>(time_s * (kSpans / kGroundYear_s)))];
        if (brine_c < span.brine_c)
            span = {time_s, brine_c};
    }

    /// The lowest of the year that comes so many years after the watched one, which ended with the history `end`.
    [[nodiscard]] double lowest_c(const LoadHistory& end, const PerGroundLag& weights_k_w, int years_later) const;

private:
    static constexpr std::size_t kSpans = 122;

    struct Coldest {
        double time_s = 0;
        double brine_c = kNever_s;
    };

    LoadHistory m_start;
    std::array<Coldest, kSpans> m_coldest;
};

} // namespace thermocline
