#include "core/model/ground/later_year.h"
#include "tests/support/testing.h"

#include <numbers>
#include <numeric>
#include <random>

using namespace thermocline;

class GroundResponseTest : public QObject {
    Q_OBJECT

    static constexpr double kPi = std::numbers::pi;
    static constexpr BoreholeDesign kHole{{120, 1, 0.075}, 2, 2.2e6, 0.1, 4, 0.016, 2000};
    static constexpr BoreholeDesign kRow{{60, 1, 0.06, 4, 4}, 3, 2.4e6, 0.13, 2, 0.02, 3000};

    static double responseAt_k_w(const BoreholeDesign& design, double time_s) {
        return stepResponse_k_w(design, std::array{time_s}).front();
    }
    /// The mean over one line of what point sources along another, and their images, do to it.
    static double pointSourcesG(const HoleRow& row, double distance_m, double reach_m) {
        constexpr int kPoints = 200;
        const auto depth_m = [&](int i) { return row.buried_m + (i + 0.5) * row.length_m / kPoints; };
        const auto felt = [&](double along_m) {
            return std::erfc(std::hypot(distance_m, along_m) / reach_m) / std::hypot(distance_m, along_m);
        };
        double sum = 0;
        for (int i = 0; i < kPoints; ++i)
            for (int j = 0; j < kPoints; ++j)
                sum += felt(depth_m(i) - depth_m(j)) - felt(depth_m(i) + depth_m(j));
        return sum * row.length_m / (2 * kPoints * kPoints);
    }
    /// Up to 50 W/m in winter and as much back in summer, switched on and off at random.
    static std::vector<double> switchedLoads_w(const BoreholeDesign& design, std::size_t steps, double step_s) {
        std::mt19937 random(1); // NOLINT(cert-msc32-c,cert-msc51-cpp): the test must repeat
        std::vector<double> loads_w;
        for (std::size_t i = 0; i < steps; ++i) {
            const double season = 0.3 + 0.6 * std::cos(2 * kPi * static_cast<double>(i) * step_s / kGroundYear_s);
            const bool runs = static_cast<double>(random()) / std::mt19937::max() < std::abs(season);
            loads_w.push_back(runs ? std::copysign(50 * design.totalLength_m(), season) : 0);
        }
        return loads_w;
    }

private slots:
    // Carslaw and Jaeger's line source tends to (ln(4 alpha t / r^2) - gamma) / 2.
    void aVeryLongHoleIsAnEndlessLine() {
        const double time_s = 100 * kDay_s;
        VERIFY_NEAR(gFunction({1e5, 1, 0.05}, 1e-6, std::array{time_s}).front(),
                    (std::log(4e-6 * time_s / (0.05 * 0.05)) - std::numbers::egamma) / 2, 2e-4);
    }
    void neighboursAddWhatTheirPointSourcesDo() {
        const HoleRow three{80, 2, 0.075, 3, 5};
        for (const double years : {1, 25}) {
            const std::array time_s{years * kGroundYear_s};
            const double reach_m = std::sqrt(4e-6 * time_s[0]);
            VERIFY_NEAR(gFunction(three, 1e-6, time_s).front() - gFunction({80, 2, 0.075}, 1e-6, time_s).front(),
                        (4 * pointSourcesG(three, 5, reach_m) + 2 * pointSourcesG(three, 10, reach_m)) / 3, 1e-3);
        }
    }
    // With a wall at one temperature, the outlet's distance from it is Q / (m c) / (exp(H / (m c R)) - 1).
    void afterMonthsTheHoleIsASteadyResistance() {
        const std::array time_s{200 * kDay_s};
        const double wall_k_w = gFunction(kHole.row, kHole.diffusivity_m2_s(), time_s).front() / (2 * kPi * 2 * 120);
        VERIFY_NEAR(responseAt_k_w(kHole, time_s[0]) / (wall_k_w + 1 / (2000 * std::expm1(120 / (2000 * 0.1)))), 1,
                    1e-3);
    }
    // Four bores of 26.2 mm hold 2.15 L a metre, and the walls 1.06 L of plastic: 10.5 kJ/K.
    void inTheFirstSecondsOnlyTheBrineCools() {
        BoreholeDesign fast = kHole;
        fast.flow_w_k = 1e8;
        VERIFY_NEAR(responseAt_k_w(fast, 2) * 120 * 10'520 / 2, 1, 0.01);
        QCOMPARE_LT(std::abs(responseAt_k_w(kHole, 2)), 0.02 * responseAt_k_w(fast, 2));
    }

    void aggregationAgreesWithFullSuperposition_data() {
        QTest::addColumn<bool>("is_row");
        QTest::addColumn<double>("step_s");
        QTest::addColumn<int>("steps");
        for (const bool is_row : {false, true}) {
            QTest::addRow("%d: minutes for a week", is_row) << is_row << 60.0 << 10'080;
            QTest::addRow("%d: hours for two years", is_row) << is_row << kHour_s << 17'520;
            QTest::addRow("%d: half days for 25 years", is_row) << is_row << 12 * kHour_s << 18'250;
        }
    }
    void aggregationAgreesWithFullSuperposition() {
        QFETCH(bool, is_row);
        QFETCH(double, step_s);
        QFETCH(int, steps);
        const BoreholeDesign& design = is_row ? kRow : kHole;
        const std::vector<double> loads_w = switchedLoads_w(design, static_cast<std::size_t>(steps), step_s);
        std::vector<double> times_s;
        for (int step = 1; step <= steps; ++step)
            times_s.push_back(step * step_s);
        const std::vector<double> response_k_w = stepResponse_k_w(design, times_s);
        std::vector<double> changes_w(loads_w.size());
        std::adjacent_difference(loads_w.begin(), loads_w.end(), changes_w.begin());

        const PerGroundLag weights_k_w = fitGroundLags_k_w(design);
        LoadHistory history;
        double worst_k = 0;
        for (std::size_t now = 0; now < loads_w.size(); ++now) {
            history.add(loads_w[now], lagSharesAfter(step_s));
            if (now % 97 != 0)
                continue;
            double full_k = 0;
            for (std::size_t then = 0; then <= now; ++then)
                full_k += changes_w[then] * response_k_w[now - then];
            worst_k = std::max(worst_k, std::abs(history.drop_k(weights_k_w) - full_k));
        }
        qInfo("off by at most %.4f K", worst_k);
        QCOMPARE_LT(worst_k, 0.1);
    }

    void eachLagDecaysExponentially() {
        for (const double time_s : {1e-3, 60.0, kDay_s, 24 * kGroundYear_s})
            for (std::size_t i = 0; i < kGroundLags; ++i)
                VERIFY_NEAR(lagSharesAfter(time_s)[i] / -std::expm1(-time_s / std::ldexp(8, static_cast<int>(i))), 1,
                            1e-12);
    }
    void oneYearForeseesTheSameLoadsInALaterOne() {
        constexpr double kStep_s = 6 * kHour_s;
        const std::vector<double> loads_w = switchedLoads_w(kRow, 4 * 365, kStep_s);
        const PerGroundLag weights_k_w = fitGroundLags_k_w(kRow);
        LoadHistory history;
        double foreseen_c = 0;
        double lowest_c = 0;
        for (int year = 1; year <= 25; ++year) {
            LaterYear watch(history);
            double time_s = 0;
            for (const double load_w : loads_w) {
                history.add(load_w, lagSharesAfter(kStep_s));
                watch.note(time_s += kStep_s, -history.drop_k(weights_k_w));
                lowest_c = std::min(lowest_c, -history.drop_k(weights_k_w));
            }
            if (year == 1)
                foreseen_c = watch.lowest_c(history, weights_k_w, 24);
        }
        VERIFY_NEAR(foreseen_c, lowest_c, 0.02);
    }
};

REGISTER_TEST(GroundResponseTest)
#include "ground_response_test.moc"
