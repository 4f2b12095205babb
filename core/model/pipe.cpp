#include "core/model/pipe.h"

#include "core/base/units.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace thermocline {
namespace {

/// For each metre, 1 / U = ln(D / d) / (2 π λ) + 1 / (π D h): ISO 12241.
double lossOf_w_k(const PipeDesign& pipe) {
    const double outer_m = pipe.diameter_m + 2 * pipe.insulation_m;
    return pipe.length_m * std::numbers::pi /
           (std::log(outer_m / pipe.diameter_m) / (2 * pipe.conductivity_w_mk) + 1 / (outer_m * pipe.surface_w_m2k));
}

double capacityOf_j_k(const PipeDesign& pipe) {
    constexpr double kWall_m = 0.001;
    constexpr double kCopper_j_m3k = 3.44e6;
    const double bore_m = pipe.diameter_m - 2 * kWall_m;
    return pipe.length_m * std::numbers::pi *
           (bore_m * bore_m / 4 * 1000 * kWaterHeatCapacity_j_kgk + (bore_m + kWall_m) * kWall_m * kCopper_j_m3k);
}

} // namespace

InsulatedPipe::InsulatedPipe(const PipeDesign& design)
    : m_loss_w_k(lossOf_w_k(design)), m_capacity_j_k(capacityOf_j_k(design)) {}

// The water cools along the pipe as exp(-U x / m cp).
double InsulatedPipe::steady_w(double inlet_c, double flow_w_k, double around_c) const {
    return -flow_w_k * std::expm1(-m_loss_w_k / flow_w_k) * (inlet_c - around_c);
}

double InsulatedPipe::longestStep_s(double inlet_c, double flow_w_k, double around_c) const {
    constexpr double kSettled_k = 3;
    constexpr double kShortest_s = 120;
    if (m_capacity_j_k <= 0 ||
        std::abs(around_c + steady_w(inlet_c, flow_w_k, around_c) / m_loss_w_k - m_mean_c) < kSettled_k)
        return kNever_s;
    return std::max(kShortest_s, m_capacity_j_k / flow_w_k);
}

// Its mean temperature reaches the steady one within the step, or as soon as the stream has flushed it.
double InsulatedPipe::taken_w(double inlet_c, double flow_w_k, double around_c, double step_s) const {
    if (m_capacity_j_k <= 0)
        return 0;
    const double lasting_w = steady_w(inlet_c, flow_w_k, around_c);
    const double gap_k = around_c + lasting_w / m_loss_w_k - m_mean_c;
    const double warming_s = std::max(step_s, m_capacity_j_k / flow_w_k);
    return lasting_w + gap_k * m_loss_w_k / std::expm1(warming_s * m_loss_w_k / m_capacity_j_k);
}

// C dT/dt = Q - U (T - T_around), solved exactly.
void InsulatedPipe::advance(double taken_w, double around_c, double step_s) {
    if (m_capacity_j_k <= 0)
        return;
    m_previous_c = m_mean_c;
    m_mean_c += (m_mean_c - around_c - taken_w / m_loss_w_k) * std::expm1(-step_s * m_loss_w_k / m_capacity_j_k);
    m_lost_w = taken_w - m_capacity_j_k * (m_mean_c - m_previous_c) / step_s;
}

} // namespace thermocline
