#pragma once

namespace thermocline {

struct PipeDesign {
    double length_m = 0;
    double diameter_m = 0; ///< outside the metal
    double insulation_m = 0;
    double conductivity_w_mk = 0;
    double surface_w_m2k = 0; ///< convection and radiation together
};

/// An insulated copper pipe and the water in it, as one temperature. It is warmed by what flows through it, and cools
/// while that rests.
class InsulatedPipe {
public:
    explicit InsulatedPipe(const PipeDesign& design);

    [[nodiscard]] double loss_w_k() const { return m_loss_w_k; }
    /// The heat that it takes from a stream of `flow_w_k`, which would enter it at `inlet_c`, over at most `step_s`.
    [[nodiscard]] double taken_w(double inlet_c, double flow_w_k, double around_c, double step_s) const;
    /// The same once it has warmed up.
    [[nodiscard]] double steady_w(double inlet_c, double flow_w_k, double around_c) const;
    /// Steps are short while the stream brings it to its temperature.
    [[nodiscard]] double longestStep_s(double inlet_c, double flow_w_k, double around_c) const;
    /// What it gave to its surroundings in the last advance().
    [[nodiscard]] double lost_w() const { return m_lost_w; }

    /// Before anything else. It starts as warm as its surroundings.
    void start(double around_c) { m_mean_c = m_previous_c = around_c; }
    void advance(double taken_w, double around_c, double step_s);
    void undo() { m_mean_c = m_previous_c; }

private:
    double m_loss_w_k;
    double m_capacity_j_k;
    double m_mean_c = 0;
    double m_previous_c = 0;
    double m_lost_w = 0;
};

} // namespace thermocline
