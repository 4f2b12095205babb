#include "core/model/cop_fit.h"
#include "tests/support/scenarios.h"
#include "tests/support/testing.h"

using namespace thermocline;
using namespace thermocline::testing;

class CopFitTest : public QObject {
    Q_OBJECT

private slots:
    void recoversAnExactCurve() {
        std::vector<CopPoint> points;
        for (const double outdoor_c : {-10.0, 0.0, 5.0, 20.0})
            points.push_back({outdoor_c, 1.5 + 80 / (55 - outdoor_c)});
        const CopFit fit = fitCop(points, 55);
        VERIFY_NEAR(fit.curve.a, 1.5, 1e-12);
        VERIFY_NEAR(fit.curve.b_k, 80, 1e-10);
        VERIFY_NEAR(fit.r_squared.value(), 1, 1e-12);
    }
    // x = 0.02, 0.04, 0.06 and y = 2, 4, 3: Sxx = 8e-4, Sxy = 0.02, Syy = 2, so the residual variance is 1.5.
    void matchesAWorkedRegression() {
        const CopFit fit = fitCop(std::vector<CopPoint>{{10, 2}, {35, 4}, {60 - 1 / 0.06, 3}}, 60);
        VERIFY_NEAR(fit.curve.b_k, 25, 1e-9);
        VERIFY_NEAR(fit.curve.a, 2, 1e-9);
        VERIFY_NEAR(fit.r_squared.value(), 0.25, 1e-9);
        VERIFY_NEAR(fit.b_std_error.value(), std::sqrt(1.5 / 8e-4), 1e-9);
        VERIFY_NEAR(fit.a_std_error.value(), std::sqrt(1.5 * (1.0 / 3 + 2)), 1e-9);
        VERIFY_NEAR(fit.confidenceHalfWidth(35).value(), 12.7062 * std::sqrt(0.5), 1e-3); // t(0.975, 1)
    }
    void twoPointsHaveNoErrors() { QVERIFY(!fitCop(std::vector<CopPoint>{{0, 2}, {10, 3}}, 65).a_std_error); }
    void refusesWhatCannotBeFitted() {
        VERIFY_CONTAINS(inputErrorOf([] { fitCop(std::vector<CopPoint>{{7, 2}, {7, 3}}, 65); }), "two different");
        VERIFY_CONTAINS(inputErrorOf([] { fitCop({}, 65); }), "two different");
        VERIFY_CONTAINS(inputErrorOf([] {
                            fitCop(std::vector<CopPoint>{{7, 2}, {65, 3}}, 65);
                        }),
                        "below the reference");
    }
    void isBoundedAsTheLiftVanishes() {
        const CopCurve curve{2, 40, 35};
        QCOMPARE(curve.at(35), 10.0);
        QCOMPARE(curve.at(45), 10.0);
    }
};

REGISTER_TEST(CopFitTest)
#include "cop_fit_test.moc"
