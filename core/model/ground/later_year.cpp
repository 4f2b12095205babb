#include "core/model/ground/later_year.h"

namespace thermocline {

double LaterYear::lowest_c(const LoadHistory& end, const PerGroundLag& weights_k_w, int years_later) const {
    // Each year changes a mean by what the year before did, times what the lag keeps over a year: a geometric sum.
    const PerGroundLag one = lagSharesAfter(kGroundYear_s);
    const PerGroundLag all = lagSharesAfter(years_later * kGroundYear_s);
    LoadHistory added;
    for (std::size_t i = 0; i < kGroundLags; ++i)
        added.means_w[i] = (end.means_w[i] - m_start.means_w[i]) * all[i] / one[i];

    double lowest_c = kNever_s;
    for (const Coldest& span : m_coldest) {
        LoadHistory left = added;
        left.add(0, lagSharesAfter(span.time_s));
        lowest_c = std::min(lowest_c, span.brine_c - left.drop_k(weights_k_w));
    }
    return lowest_c;
}

} // namespace thermocline
