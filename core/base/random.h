#pragma once

#include <cstdint>
#include <limits>

namespace thermocline {

/// Independent uses of one seed.
enum class RandomStream : std::uint64_t { HotWater = 1, Weather, Household, Forecast, Car };

/// SplitMix64 (Steele, Lea and Flood, 2014). It costs nothing to seed, so each day gets a generator of its own and
/// a day's draws do not depend on when a run starts. Use it with Boost.Random's distributions: those of the
/// standard library differ between compilers.
class Random {
public:
    using result_type = std::uint64_t;

    Random(std::int64_t seed, RandomStream stream, std::int64_t index) : m_state(static_cast<std::uint64_t>(seed)) {
        m_state = (*this)() ^ static_cast<std::uint64_t>(stream);
        m_state = (*this)() ^ static_cast<std::uint64_t>(index);
        m_state = (*this)();
    }

    result_type operator()() {
        std::uint64_t bits = m_state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    static constexpr result_type min() { return 0; }
    static constexpr result_type max() { return std::numeric_limits<result_type>::max(); }

private:
    std::uint64_t m_state;
};

} // namespace thermocline
