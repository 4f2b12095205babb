#pragma once

#include "core/base/units.h"
#include "core/model/zone.h"
#include "core/sim/ledger/shortfall.h"
#include "core/specs/flows.h"

#include <algorithm>
#include <cstdint>

namespace thermocline {

/// The book of one span of time: every joule that a component moved. All summaries come from it.
struct Ledger : Books {
    PerLimit unmet_j;           ///< space heat, by what held it back
    double stored_change_j = 0; ///< from the temperatures, so that it checks the flows
    double peak_heat_w = 0;
    double peak_import_w = 0;
    double peak_export_w = 0;
    double coldest_tank_c = kNever_s;
    double coldest_outdoor_c = kNever_s;
    double emptiest_battery_j = kNever_s;
    double fullest_battery_j = 0;
    std::int64_t starts = 0;
    std::int64_t fallbacks = 0;
    PerZone<std::int64_t> flow_limit_stops;
    std::int64_t cold_draws = 0;
    std::int64_t disinfections_missed = 0;
    double lowest_disinfection_c = kNever_s; ///< the least that the tank peaked at in one that was missed

    void noteBattery(double stored_j) {
        emptiest_battery_j = std::min(emptiest_battery_j, stored_j);
        fullest_battery_j = std::max(fullest_battery_j, stored_j);
    }

    void append(const Ledger& later) {
        totals.add(later.totals, 1);
        for (std::size_t i = 0; i < kMostFlows; ++i)
            watch(Flow{i}, later.lowest[Flow{i}], later.highest[Flow{i}]);
        unmet_j.add(later.unmet_j, 1);
        duration_s += later.duration_s;
        stored_change_j += later.stored_change_j;
        peak_heat_w = std::max(peak_heat_w, later.peak_heat_w);
        peak_import_w = std::max(peak_import_w, later.peak_import_w);
        peak_export_w = std::max(peak_export_w, later.peak_export_w);
        coldest_tank_c = std::min(coldest_tank_c, later.coldest_tank_c);
        coldest_outdoor_c = std::min(coldest_outdoor_c, later.coldest_outdoor_c);
        emptiest_battery_j = std::min(emptiest_battery_j, later.emptiest_battery_j);
        fullest_battery_j = std::max(fullest_battery_j, later.fullest_battery_j);
        starts += later.starts;
        fallbacks += later.fallbacks;
        for (const Zone zone : kZones)
            flow_limit_stops[zone] += later.flow_limit_stops[zone];
        cold_draws += later.cold_draws;
        disinfections_missed += later.disinfections_missed;
        lowest_disinfection_c = std::min(lowest_disinfection_c, later.lowest_disinfection_c);
    }
};

} // namespace thermocline
