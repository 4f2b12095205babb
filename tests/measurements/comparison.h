#pragma once

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

/// The measuring code that the validation tests and the report share.
namespace thermocline::validation {

/// One of our figures beside the published or measured one.
struct Compared {
    double model = 0;
    double reference = 0;

    [[nodiscard]] double difference() const { return model - reference; }
    [[nodiscard]] double relativeError() const { return model / reference - 1; }
};

/// Collects differences between two series.
class Deviation {
public:
    void add(double difference) {
        m_squares += difference * difference;
        m_largest = std::max(m_largest, std::abs(difference));
        ++m_count;
    }

    /// NaN if nothing was added, so that an empty comparison fails.
    [[nodiscard]] double rms() const { return std::sqrt(m_squares / m_count); }
    [[nodiscard]] double largest() const { return m_largest; }

private:
    double m_squares = 0;
    double m_largest = 0;
    int m_count = 0;
};

/// One figure over several seeds.
struct Scatter {
    std::vector<double> values;

    [[nodiscard]] double mean() const {
        return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
    }
    /// The sample's standard deviation.
    [[nodiscard]] double deviation() const {
        const double centre = mean();
        double squares = 0;
        for (const double value : values)
            squares += (value - centre) * (value - centre);
        return std::sqrt(squares / static_cast<double>(values.size() - 1));
    }
};

struct Trace {
    std::vector<double> x;
    std::vector<double> y;

    void add(double at, double value) {
        x.push_back(at);
        y.push_back(value);
    }
};

} // namespace thermocline::validation
