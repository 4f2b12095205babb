#include "core/model/hot_water/draw_feed.h"

#include "core/base/calendar.h"
#include "core/base/per_thread.h"
#include "core/base/time_memo.h"

#include <algorithm>
#include <span>

namespace thermocline {
namespace {

bool isEarliestLast(const std::vector<Draw>& draws) {
    return std::ranges::adjacent_find(draws, std::ranges::less_equal(), &Draw::start_local_s) == draws.end();
}

/// As appendDailyDraws(), but quicker when a day comes again, and then mostly in order.
void appendRememberedDraws(const HotWaterParams& params, std::int64_t seed, double midnight_wall_s,
                           std::vector<Draw>& draws) {
    constexpr std::ptrdiff_t kMostRemembered = 256;
    auto& memo = perThread([] { return TimeMemo<std::pair<HotWaterParams, std::int64_t>, std::vector<Draw>>(kDay_s); });
    const auto earlier = std::ssize(draws);
    bool is_drawn = false;
    const auto draw_anew = [&](std::vector<Draw>& sorted) {
        appendDailyDraws(params, seed, midnight_wall_s, draws);
        is_drawn = true;
        sorted.clear();
        if (std::ssize(draws) - earlier <= kMostRemembered)
            sorted.assign(draws.begin() + earlier, draws.end());
        std::ranges::sort(sorted, std::ranges::greater(), &Draw::start_local_s);
        if (!isEarliestLast(sorted)) // Draws that start together must keep their order, in which flows are summed.
            sorted.clear();
    };
    if (const std::vector<Draw>& day = memo.at({params, seed}, midnight_wall_s, draw_anew); !day.empty()) {
        draws.erase(draws.begin() + earlier, draws.end());
        draws.insert(draws.end(), day.begin(), day.end());
    } else if (!is_drawn) {
        appendDailyDraws(params, seed, midnight_wall_s, draws);
    }
}

} // namespace

// It begins a day early, for a draw that runs past midnight.
DrawFeed::DrawFeed(HotWaterParams params, std::int64_t seed, double start_local_s, Signal listed_kg_s, WallClock clock)
    : m_params(std::move(params)), m_seed(seed), m_listed_kg_s(std::move(listed_kg_s)),
      m_clock(m_params.model == HotWaterModel::Constant ? WallClock() : std::move(clock)),
      m_next_day_wall_s(startOfDay(start_local_s + m_clock.leadAt(start_local_s).ahead_s) - kDay_s),
      m_next_day_local_s(m_clock.local_s(m_next_day_wall_s)) {
    moveTo(start_local_s);
}

void DrawFeed::addNextDay() {
    const std::size_t earlier = m_coming.size();
    appendRememberedDraws(m_params, m_seed, m_next_day_wall_s, m_coming);
    const WallClock::Lead lead = m_clock.leadAt(m_next_day_local_s);
    for (Draw& draw : std::span(m_coming).subspan(earlier)) {
        const double wall_s = draw.start_local_s;
        const double ahead_s =
            wall_s - lead.ahead_s < lead.until_local_s ? lead.ahead_s : wall_s - m_clock.local_s(wall_s);
        draw.start_local_s -= ahead_s;
        draw.end_local_s -= ahead_s;
    }
    if (!isEarliestLast(m_coming))
        std::ranges::sort(m_coming, std::ranges::greater(), &Draw::start_local_s);
    m_next_day_wall_s += kDay_s;
    m_next_day_local_s = m_clock.local_s(m_next_day_wall_s);
}

void DrawFeed::moveTo(double local_s) {
    while (m_next_day_local_s <= local_s)
        addNextDay();
    for (; !m_coming.empty() && m_coming.back().start_local_s <= local_s; m_coming.pop_back())
        m_running.push_back(m_coming.back());
    std::erase_if(m_running, [local_s](const Draw& draw) { return draw.end_local_s <= local_s; });

    const Signal::Piece listed = m_listed_kg_s.pieceAt(local_s);
    m_now_local_s = local_s;
    m_flow_kg_s = std::max(0.0, listed.value);
    m_until_local_s =
        std::min(listed.end_local_s, m_coming.empty() ? m_next_day_local_s : m_coming.back().start_local_s);
    for (const Draw& draw : m_running) {
        m_flow_kg_s += draw.flow_kg_s;
        m_until_local_s = std::min(m_until_local_s, draw.end_local_s);
    }
}

double DrawFeed::drawnUpTo_kg(double local_s) {
    double drawn_kg = 0;
    while (m_until_local_s <= local_s) {
        drawn_kg += m_flow_kg_s * (m_until_local_s - m_now_local_s);
        moveTo(m_until_local_s);
    }
    drawn_kg += m_flow_kg_s * (local_s - m_now_local_s);
    m_now_local_s = local_s;
    return drawn_kg;
}

} // namespace thermocline
