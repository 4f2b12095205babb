#include "core/control/predictive/battery_schedule.h"
#include "core/solver/quadratic_program.h"
#include "tests/core/control/solver_oracle.h"
#include "tests/support/realistic_homes.h"
#include "tests/support/scenarios.h"
#include "tests/support/testing.h"

using namespace thermocline;
using namespace thermocline::testing;

class SolverTest : public QObject {
    Q_OBJECT

    /// A chain of stages with every kind of bound and row, laid around a point that meets them all.
    static QuadraticProgram randomChain(unsigned seed) {
        Dice dice(seed);
        QuadraticProgram program;
        std::vector<Linear> unknowns;
        std::vector<double> point;
        const std::size_t width = dice.oneOf({2U, 5U, 9U, 16U});
        const auto room = [&dice] { return dice.oneOf({0.01, 1.0, 30.0, kUnbounded}) * dice.between(0.5, 1); };
        for (int stage = dice.oneOf({1, 4, 12}); stage > 0; --stage) {
            for (std::size_t i = 0; i < width; ++i) {
                point.push_back(dice.between(-20, 20));
                const double low = point.back() - room();
                const double high = point.back() + room();
                const double linear = dice.between(-3, 3);
                const double quadratic = std::isinf(high - low) ? dice.between(0.01, 1) : dice.oneOf({0.0, 0.0, 0.3});
                unknowns.push_back(program.variable(low, high, linear, quadratic));
            }
            for (std::size_t row = 0; row < width * 2 / 3; ++row) {
                Linear sum;
                for (std::size_t i = point.size() - std::min(point.size(), 2 * width); i < point.size(); ++i)
                    if (dice.oneOf({true, false}))
                        sum += dice.between(-2, 2) * (unknowns[i] - point[i]);
                const double below = dice.oneOf({true, false}) ? 0 : room();
                program.require(-below, sum, below > 0 ? room() : 0);
            }
        }
        return program;
    }

private slots:
    // Minimise x² + 2y² with x + y = 3: 2x = 4y, so x = 2 and y = 1. With x at most 1.5, the bound holds.
    void findsAnOptimumDerivedByHand() {
        for (const auto& [most, expected] : {std::pair{10.0, 2.0}, {1.5, 1.5}}) {
            QuadraticProgram program;
            const Linear x = program.variable(0, most, 0, 1);
            const Linear y = program.variable(-kUnbounded, kUnbounded, 0, 2);
            program.requireZero(x + y - 3);
            const std::vector<double> solution = solutionOf(program).value();
            VERIFY_NEAR(x.at(solution), expected, 1e-3);
            VERIFY_NEAR(y.at(solution), 3 - expected, 1e-3);
        }
    }
    // Three hours of a store that holds 2 kWh and must supply 1 kWh an hour.
    void matchesBruteForceOnASmallStore() {
        const std::array prices{1.0, 3.0, 2.0};
        const auto cost = [&prices](const std::array<double, 3>& heat) {
            double sum = 0;
            for (std::size_t k = 0; k < 3; ++k)
                sum += prices[k] * (heat[k] + 0.2 * heat[k] * heat[k]);
            return sum;
        };
        double least = kUnbounded;
        for (int first = 100; first <= 300; ++first)
            for (int second = std::max(0, 200 - first); first + second <= 300; ++second)
                least = std::min(least, cost({first / 100.0, second / 100.0, (300 - first - second) / 100.0}));

        QuadraticProgram program;
        std::vector<Linear> heat;
        Linear stored;
        for (const double price : prices) {
            heat.push_back(program.variable(0, 3, price, 0.2 * price));
            stored += heat.back() - 1;
            program.require(0, stored, 2);
        }
        const std::vector<double> solution = solutionOf(program).value();
        VERIFY_NEAR(cost({heat[0].at(solution), heat[1].at(solution), heat[2].at(solution)}), least, 1e-3);
    }
    void saysWhenThereIsNoSolution() {
        QuadraticProgram impossible;
        impossible.require(5, impossible.variable(0, 1, 1), 6);
        QVERIFY(!solutionOf(impossible));
        QuadraticProgram broken;
        broken.variable(0, 1, kMissing);
        QVERIFY(!solutionOf(broken));
        QuadraticProgram bottomless;
        const Linear x = bottomless.variable(0, kUnbounded, -1);
        bottomless.requireZero(x - bottomless.variable(-kUnbounded, kUnbounded));
        QVERIFY(!solutionOf(bottomless));
        QuadraticProgram torn;
        const Linear y = torn.variable(-kUnbounded, kUnbounded, 0, 1);
        torn.requireZero(y - 1);
        torn.requireZero(y - 2);
        QVERIFY(!solutionOf(torn));
    }
    // x + y = 2 with neither above 1 leaves one point, and no interior. The row is given twice.
    void solvesADegenerateProgram() {
        QuadraticProgram program;
        QVERIFY(solutionOf(program).value().empty());
        const Linear x = program.variable(0, 1, 1);
        const Linear y = program.variable(0, 1, 2);
        program.variable(-kUnbounded, kUnbounded);
        program.requireZero(x + y - 2);
        program.requireZero(3 * (x + y) - 6);
        const std::vector<double> solution = solutionOf(program).value();
        VERIFY_NEAR(x.at(solution), 1, 1e-5);
        VERIFY_NEAR(y.at(solution), 1, 1e-5);
    }
    void agreesWithTheOracleOnRandomChains() {
        SKIP_WITHOUT_ORACLE();
        for (unsigned seed = 0; seed < 500; ++seed) {
            const std::string fault = disagreementWithOracle(randomChain(seed));
            QVERIFY2(fault.empty(), qPrintable(QString("Seed %1: %2").arg(seed).arg(fault.c_str())));
        }
    }
    void aSolutionDoesNotDependOnThoseBefore() {
        const std::vector<double> first = solutionOf(randomChain(1)).value();
        for (unsigned seed = 2; seed < 20; ++seed) {
            QuadraticProgram program = randomChain(seed);
            program.addCost(kMissing * program.variable(0, 1));
            QVERIFY(!solutionOf(program));
            QVERIFY(solutionOf(randomChain(1)) == first);
        }
    }
    // Net loads of 1, -3, 1 and 5 kW average 1 kW, and a flat grid stores 4 kWh. With 2 kWh, the 5 kW hour needs 3 kW.
    void shavesAPeakAsDerivedByHand() {
        const std::vector<double> net_w{1000, -3000, 1000, 5000};
        const BatterySchedule ample(net_w, kHour_s, {20 * kKilowattHour_j, 1e4, 1e4, 1}, 5 * kKilowattHour_j,
                                    5 * kKilowattHour_j);
        const double peak_w = ample.leastPeak_w(0);
        const BatterySchedule::Window window = ample.leastWindow(peak_w);
        VERIFY_NEAR(peak_w, 1000, 0.1);
        VERIFY_NEAR((window.high_j - window.low_j) / kKilowattHour_j, 4, 0.05);
        for (const double grid_w : ample.grid_w(peak_w, window))
            VERIFY_NEAR(grid_w, 1000, 0.1);
        VERIFY_NEAR(BatterySchedule(net_w, kHour_s, {2 * kKilowattHour_j, 1e4, 1e4, 1}, 0, 0).leastPeak_w(0), 3000,
                    0.1);
    }
};

REGISTER_TEST(SolverTest)
#include "solver_test.moc"
