#include "core/model/ground/load_history.h"

#include <Eigen/Cholesky>

#include <cmath>

namespace thermocline {

PerGroundLag lagSharesAfter(double time_s) {
    // Halving a time constant turns a share x into x (2 - x). Over a step, the series is exact to rounding.
    constexpr double kLongest_s = kShortestGroundLag_s * (1ULL << (kGroundLags - 1));
    const double x = time_s / kLongest_s;
    double share = x < 1e-5 ? x * (1 - x / 2 * (1 - x / 3)) : -std::expm1(-x);
    PerGroundLag shares;
    for (std::size_t i = kGroundLags; i-- > 0; share *= 2 - share)
        shares[i] = share;
    return shares;
}

PerGroundLag fitGroundLags_k_w(const BoreholeDesign& design) {
    constexpr int kSamples = 2 * kGroundLags + 1; // two to a doubling, from 2 s to 270 years
    constexpr double kRidge = 1e-7;               // keeps neighbouring weights from cancelling each other
    std::vector<double> times_s(kSamples);
    for (std::size_t i = 0; i < times_s.size(); ++i)
        times_s[i] = kShortestGroundLag_s / 4 * std::exp2(static_cast<double>(i) / 2);
    const std::vector<double> response_k_w = stepResponse_k_w(design, times_s);

    constexpr auto kSize = static_cast<Eigen::Index>(kGroundLags);
    Eigen::MatrixXd normal = kRidge * Eigen::MatrixXd::Identity(kSize, kSize);
    Eigen::VectorXd right = Eigen::VectorXd::Zero(kSize);
    for (std::size_t i = 0; i < times_s.size(); ++i) {
        const PerGroundLag shares = lagSharesAfter(times_s[i]);
        const Eigen::Map<const Eigen::VectorXd> row(shares.data(), kSize);
        normal += row.lazyProduct(row.transpose());
        right += response_k_w[i] * row;
    }
    PerGroundLag weights_k_w{};
    Eigen::Map<Eigen::VectorXd>(weights_k_w.data(), kSize) = normal.ldlt().solve(right);
    return weights_k_w;
}

} // namespace thermocline
