#include "core/model/cop_fit.h"

#include "core/base/errors.h"

#include <boost/math/distributions/students_t.hpp>
#include <fmt/format.h>

#include <cmath>

namespace thermocline {
namespace {

double inverseLift_per_k(double outdoor_c, double reference_c) {
    return 1 / std::max(reference_c - outdoor_c, CopCurve::kLeastLift_k);
}

void requireFittable(std::span<const CopPoint> points, double reference_c) {
    for (const CopPoint& point : points)
        if (!(reference_c - point.outdoor_c >= CopCurve::kLeastLift_k))
            throw InputError(fmt::format("the point at {} °C is not at least {} K below the reference of {} °C",
                                         point.outdoor_c, CopCurve::kLeastLift_k, reference_c));
    constexpr double kLeastSpread_k = 1e-6;
    const auto [coldest, warmest] = std::ranges::minmax_element(points, {}, &CopPoint::outdoor_c);
    if (points.empty() || warmest->outdoor_c - coldest->outdoor_c < kLeastSpread_k)
        throw InputError(fmt::format("a fit needs points at two different outdoor temperatures or more, but {}",
                                     points.empty() ? "there are none" : "only one temperature is given"));
}

} // namespace

// Simple linear regression on x = 1 / lift, with centred sums.
CopFit fitCop(std::span<const CopPoint> points, double reference_c) {
    requireFittable(points, reference_c);
    const auto count = static_cast<double>(points.size());
    double mean_x = 0;
    double mean_cop = 0;
    for (const CopPoint& point : points) {
        mean_x += inverseLift_per_k(point.outdoor_c, reference_c) / count;
        mean_cop += point.cop / count;
    }
    double sum_xx = 0;
    double sum_xy = 0;
    double sum_yy = 0;
    for (const CopPoint& point : points) {
        const double x = inverseLift_per_k(point.outdoor_c, reference_c) - mean_x;
        const double y = point.cop - mean_cop;
        sum_xx += x * x;
        sum_xy += x * y;
        sum_yy += y * y;
    }
    const double b_k = sum_xy / sum_xx;
    const double residual = std::max(0.0, sum_yy - b_k * sum_xy);

    CopFit fit{.curve = {mean_cop - b_k * mean_x, b_k, reference_c}, .points = points.size()};
    if (sum_yy > 1e-20)
        fit.r_squared = 1 - residual / sum_yy;
    if (points.size() > 2) {
        const double variance = residual / (count - 2);
        fit.a_std_error = std::sqrt(variance * (1 / count + mean_x * mean_x / sum_xx));
        fit.b_std_error = std::sqrt(variance / sum_xx);
        fit.ab_covariance = -mean_x * variance / sum_xx;
    }
    return fit;
}

std::optional<double> CopFit::confidenceHalfWidth(double outdoor_c) const {
    if (!a_std_error || !b_std_error)
        return std::nullopt;
    const double x = inverseLift_per_k(outdoor_c, curve.reference_c);
    const double variance = std::pow(*a_std_error, 2) + 2 * x * ab_covariance + std::pow(x * *b_std_error, 2);
    const boost::math::students_t spread(static_cast<double>(points - 2));
    return boost::math::quantile(spread, 0.975) * std::sqrt(std::max(0.0, variance));
}

CopCurve copCurveOf(const CopParams& params) {
    return params.source == CopSource::Points ? fitCop(params.points, params.reference_c).curve
                                              : CopCurve{params.a, params.b_k, params.reference_c};
}

} // namespace thermocline
