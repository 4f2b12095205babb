#include "core/model/hot_water/daily_draws.h"

#include "core/base/calendar.h"
#include "core/base/random.h"
#include "core/base/units.h"
#include "core/model/hot_water/tapping_cycles.h"

#include <boost/random/exponential_distribution.hpp>
#include <boost/random/normal_distribution.hpp>
#include <boost/random/poisson_distribution.hpp>
#include <boost/random/uniform_01.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

namespace thermocline {
namespace {

/// A start that falls outside the day wraps round into it.
Draw drawAt(double midnight_wall_s, double start_h, double duration_s, double flow_kg_s) {
    const double clock_s = start_h * kHour_s;
    const double start_wall_s = midnight_wall_s + (clock_s - startOfDay(clock_s));
    return {start_wall_s, start_wall_s + std::min(duration_s, kDay_s), flow_kg_s};
}

int poissonCount(double mean, Random& random) {
    return mean > 0 ? boost::random::poisson_distribution<int>(mean)(random) : 0;
}

/// The process of Peters et al.
void appendPoissonDraws(const HotWaterParams& params, Random& random, double midnight_wall_s,
                        std::vector<Draw>& draws) {
    boost::random::uniform_01<double> uniform;
    for (int left = poissonCount(params.events_per_day, random); left > 0; --left) {
        const double peak_h = uniform(random) < params.morning_share ? params.morning_h : params.evening_h;
        const double start_h = peak_h + params.spread_h * boost::random::normal_distribution<double>()(random);
        const double duration_s = params.mean_duration_s * boost::random::exponential_distribution<double>()(random);
        const double flow_kg_s = std::lerp(params.flow_min_kg_s, params.flow_max_kg_s, uniform(random));
        draws.push_back(drawAt(midnight_wall_s, start_h, duration_s, flow_kg_s));
    }
}

struct DrawKind {
    double share_of_volume;
    double flow_l_min;
    double duration_min;
    double morning_share; ///< the rest is in the evening, after `all_day_share`
    double all_day_share;
};

/// Flows, durations and shares are the four categories of Jordan and Vajen (IEA SHC Task 26), as DHWcalc uses them.
constexpr auto kDrawKinds = std::to_array<DrawKind>({
    {0.14, 1, 1, 0, 1},      // washing hands
    {0.36, 6, 1, 0, 1},      // dishes
    {0.10, 14, 10, 0, 0.15}, // a bath
    {0.40, 8, 5, 0.6, 0.15}, // a shower
});

double householdStart_h(const DrawKind& kind, Random& random) {
    boost::random::uniform_01<double> uniform;
    if (uniform(random) < kind.all_day_share)
        return std::lerp(6.0, 23.0, uniform(random));
    const double peak_h = uniform(random) < kind.morning_share ? 7 : 19.5;
    return peak_h + boost::random::normal_distribution<double>()(random);
}

void stretchTo(double total_l, std::span<Draw> draws) {
    double drawn_l = 0;
    for (const Draw& draw : draws)
        drawn_l += draw.flow_kg_s * (draw.end_local_s - draw.start_local_s);
    for (Draw& draw : draws)
        draw.end_local_s =
            draw.start_local_s + std::min(kDay_s, (draw.end_local_s - draw.start_local_s) * total_l / drawn_l);
}

void appendHouseholdDraws(const HotWaterParams& params, Random& random, double midnight_wall_s,
                          std::vector<Draw>& draws) {
    const double daily_l = params.occupants * params.litres_per_person;
    const std::size_t first = draws.size();
    for (const DrawKind& kind : kDrawKinds) {
        const double mean_count = daily_l * kind.share_of_volume / (kind.flow_l_min * kind.duration_min);
        for (int left = poissonCount(mean_count, random); left > 0; --left) {
            const double start_h = householdStart_h(kind, random);
            const double length_min = kind.duration_min * (0.75 + 0.5 * boost::random::uniform_01<double>()(random));
            draws.push_back(drawAt(midnight_wall_s, start_h, length_min * kMinute_s, kind.flow_l_min / kMinute_s));
        }
    }
    if (params.same_each_day)
        stretchTo(daily_l, std::span(draws).subspan(first));
}

/// A tapping is a quantity of heat; its litres follow from the tap and the mean mains temperature.
void appendTappings(const HotWaterParams& params, double midnight_wall_s, std::vector<Draw>& draws) {
    const double litre_j = kWaterHeatCapacity_j_kgk * (params.mixingTap_c().value() - params.inlet_c);
    for (const auto& [clock_hhmm, heat_kwh, flow_l_min] : tappingsOf(params.cycle)) {
        const int minutes = clock_hhmm / 100 * 60 + clock_hhmm % 100;
        const double flow_kg_s = flow_l_min / kMinute_s;
        draws.push_back(
            drawAt(midnight_wall_s, minutes / 60.0, heat_kwh * kKilowattHour_j / litre_j / flow_kg_s, flow_kg_s));
    }
}

} // namespace

void appendDailyDraws(const HotWaterParams& params, std::int64_t seed, double midnight_wall_s,
                      std::vector<Draw>& draws) {
    Random random(seed, RandomStream::HotWater, std::llround(midnight_wall_s / kDay_s));
    switch (params.model) {
    case HotWaterModel::None:
    case HotWaterModel::File:
        break;
    case HotWaterModel::Constant:
        draws.push_back(drawAt(midnight_wall_s, 0, kDay_s, params.flow_l_min / kMinute_s));
        break;
    case HotWaterModel::Household:
        appendHouseholdDraws(params, random, midnight_wall_s, draws);
        break;
    case HotWaterModel::TappingCycle:
        appendTappings(params, midnight_wall_s, draws);
        break;
    case HotWaterModel::Poisson:
        appendPoissonDraws(params, random, midnight_wall_s, draws);
        break;
    }
}

} // namespace thermocline
