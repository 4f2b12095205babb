#include "core/model/ground/step_response.h"

#include <boost/math/special_functions/bessel.hpp>
#include <boost/math/special_functions/expint.hpp>

#include <array>
#include <cmath>
#include <numbers>

namespace thermocline {
namespace {

using std::numbers::pi;
using PlainDoubles = boost::math::policies::policy<boost::math::policies::promote_double<false>>;

constexpr double kBrine_j_m3k = 4.0e6; // water with a quarter of glycol
constexpr double kGrout_j_m3k = 3.8e6; // mostly water too
constexpr double kPipeWall_j_m3k = 1.8e6;
constexpr double kPipeWall_w_mk = 0.4;  // polyethylene
constexpr double kBoreShare = 9.0 / 11; // of a pipe's diameter, at SDR 11
constexpr double kFilm_mk_w = 0.01;     // inside one pipe
constexpr double kMostPipeShare = 0.8;  // of the hole's resistance

/// f(t) from its Laplace transform, by Stehfest's formula. It suits functions that do not oscillate.
template <class Transform>
double invertLaplace(const Transform& transform, double time_s) {
    constexpr std::array kWeights{1.0 / 12,       -385.0 / 12,     1279.0,           -46'871.0 / 3, 505'465.0 / 6,
                                  -473'915.0 / 2, 1'127'735.0 / 3, -1'020'215.0 / 3, 328'125.0 / 2, -65'625.0 / 2};
    const double first_per_s = std::numbers::ln2 / time_s;
    double sum = 0;
    for (std::size_t k = 0; k < kWeights.size(); ++k)
        sum += kWeights.at(k) * transform(static_cast<double>(k + 1) * first_per_s);
    return sum * first_per_s;
}

/// A metre of hole, with its pipes as one in the middle that has their cross-section. The grout's conductivity is
/// what gives the hole its resistance.
class CrossSection {
public:
    explicit CrossSection(const BoreholeDesign& design)
        : m_design(design), m_core_m(std::sqrt(design.legs) * design.pipe_radius_m),
          m_brine_j_mk(pi * m_core_m * m_core_m * std::lerp(kPipeWall_j_m3k, kBrine_j_m3k, kBoreShare * kBoreShare)),
          m_pipes_mk_w(std::min(kMostPipeShare * design.resistance_mk_w,
                                (kFilm_mk_w - std::log(kBoreShare) / (2 * pi * kPipeWall_w_mk)) / design.legs)),
          m_grout_w_mk(std::log(design.row.radius_m / m_core_m) / (2 * pi * (design.resistance_mk_w - m_pipes_mk_w))) {}

    [[nodiscard]] double brine_j_mk() const { return m_brine_j_mk; }

    /// The brine's change for each W/m.
    [[nodiscard]] double response_mk_w(double time_s) const {
        return invertLaplace(
            [this](double s) { return 1 / (s * (s * m_brine_j_mk + 1 / (m_pipes_mk_w + groutImpedance_mk_w(s)))); },
            time_s);
    }

private:
    static double besselI(int order, double x) { return boost::math::cyl_bessel_i(order, x, PlainDoubles()); }
    static double besselK(int order, double x) { return boost::math::cyl_bessel_k(order, x, PlainDoubles()); }

    /// Transformed temperature over heat flow at the grout's inside. In the grout T = K0(x) + b I0(x), with
    /// x = r sqrt(s / alpha), and b makes it meet the ground's K0 at the wall.
    [[nodiscard]] double groutImpedance_mk_w(double s) const {
        constexpr double kEndless = 300; // beyond this, Bessel functions overflow, and the ground is not yet felt
        const double per_m = std::sqrt(s * kGrout_j_m3k / m_grout_w_mk);
        const double inner = m_core_m * per_m;
        const double outer = m_design.row.radius_m * per_m;
        if (outer > kEndless)
            return 1 / (2 * pi * m_grout_w_mk * (inner + 0.5));
        const double wall = std::min(kEndless, m_design.row.radius_m * std::sqrt(s / m_design.diffusivity_m2_s()));
        const double ground =
            m_design.conductivity_w_mk * wall * besselK(1, wall) / besselK(0, wall) / (m_grout_w_mk * outer);
        const double b =
            (besselK(1, outer) - ground * besselK(0, outer)) / (besselI(1, outer) + ground * besselI(0, outer));
        return (besselK(0, inner) + b * besselI(0, inner)) /
               (2 * pi * m_grout_w_mk * inner * (besselK(1, inner) - b * besselI(1, inner)));
    }

    BoreholeDesign m_design;
    double m_core_m;
    double m_brine_j_mk; ///< with the pipes' walls
    double m_pipes_mk_w;
    double m_grout_w_mk;
};

double endlessLineG(const BoreholeDesign& design, double time_s) {
    const double radius_m = design.row.radius_m;
    return boost::math::expint(1, radius_m * radius_m / (4 * design.diffusivity_m2_s() * time_s), PlainDoubles()) / 2;
}

} // namespace

std::vector<double> stepResponse_k_w(const BoreholeDesign& design, std::span<const double> times_s) {
    const CrossSection section(design);
    const double length_m = design.totalLength_m();
    // Along the pipes the brine nears the wall's temperature exponentially, which leaves this between the two at the
    // outlet. The outlet's lead over the mean builds up while the brine goes round, so that at first it stands still.
    const double per_flow_mk_w = length_m / design.flow_w_k;
    const double lead_mk_w =
        design.resistance_mk_w - per_flow_mk_w / std::expm1(per_flow_mk_w / design.resistance_mk_w);
    const double lead_s = lead_mk_w * section.brine_j_mk();

    std::vector<double> response = gFunction(design.row, design.diffusivity_m2_s(), times_s);
    for (std::size_t i = 0; i < times_s.size(); ++i) {
        const double far_mk_w = (response[i] - endlessLineG(design, times_s[i])) / (2 * pi * design.conductivity_w_mk);
        response[i] =
            (section.response_mk_w(times_s[i]) + far_mk_w + lead_mk_w * std::expm1(-times_s[i] / lead_s)) / length_m;
    }
    return response;
}

} // namespace thermocline
