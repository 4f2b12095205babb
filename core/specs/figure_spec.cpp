#include "core/specs/figure_spec.h"

#include "core/base/units.h"

namespace thermocline {

double FigureSpec::valueIn(const Books& books) const {
    if (route)
        return books.totals[route->flow] / kKilowattHour_j;
    if (!tally)
        return kMissing;
    const double total = books.totals[tally->flow];
    switch (tally->over) {
    case Over::Energy:
        return total / kKilowattHour_j;
    case Over::Sum:
        return total;
    case Over::Hours:
        return total / kHour_s;
    case Over::Ratio:
        return total / books.totals[tally->per];
    case Over::Lowest:
        return books.lowest[tally->flow];
    case Over::Highest:
        break;
    }
    return books.highest[tally->flow];
}

} // namespace thermocline
