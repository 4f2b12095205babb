#include "core/model/ground/g_function.h"

#include <boost/math/quadrature/gauss.hpp>

#include <cmath>
#include <numbers>

namespace thermocline {
namespace {

/// The integral of erf from 0 to x.
double integratedErf(double x) {
    return x * std::erf(x) + std::expm1(-x * x) * std::numbers::inv_sqrtpi;
}

/// Over ln s, in which it is smooth.
double lineSourceIntegrand(const HoleRow& row, double log_s) {
    const double s = std::exp(log_s);
    const auto felt = [s](double distance_m) { return std::exp(-distance_m * distance_m * s * s); };
    double holes = felt(row.radius_m);
    for (int apart = 1; apart < row.count; ++apart)
        holes += 2.0 * (row.count - apart) / row.count * felt(apart * row.spacing_m);
    const double h = row.length_m * s;
    const double d = row.buried_m * s;
    const double ends =
        2 * integratedErf(h) + 2 * integratedErf(h + 2 * d) - integratedErf(2 * h + 2 * d) - integratedErf(2 * d);
    return holes * ends / (2 * h);
}

} // namespace

std::vector<double> gFunction(const HoleRow& row, double diffusivity_m2_s, std::span<const double> times_s) {
    constexpr double kUnfeltRadii = 6; // exp(-36)
    constexpr double kWidestPiece = 0.4;
    const auto integrand = [&row](double log_s) { return lineSourceIntegrand(row, log_s); };
    std::vector<double> values;
    double g = 0;
    double reached = std::log(kUnfeltRadii / row.radius_m);
    for (const double time_s : times_s) {
        const double limit = -std::log(4 * diffusivity_m2_s * time_s) / 2;
        while (reached > limit) {
            const double next = std::max(limit, reached - kWidestPiece);
            g += boost::math::quadrature::gauss<double, 7>::integrate(integrand, next, reached);
            reached = next;
        }
        values.push_back(g);
    }
    return values;
}

} // namespace thermocline
