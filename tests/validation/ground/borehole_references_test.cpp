#include "core/model/ground/step_response.h"
#include "tests/support/testing.h"

#include <QFile>

#include <numbers>

using namespace thermocline;
using namespace thermocline::testing;

class BoreholeReferencesTest : public QObject {
    Q_OBJECT

private slots:
    // pygfunction's values for a uniform load, and between them those of an independent quadrature.
    void theGFunctionsMatchTheTable() {
        SKIP_WITHOUT_SHARED_DATA();
        QFile table(QString::fromStdString(sharedFile("reference/cooling/gfunction_single_borehole.csv").string()));
        QVERIFY(table.open(QFile::ReadOnly));
        const QList<QByteArray> lines = table.readAll().trimmed().split('\n').mid(1);
        QCOMPARE(lines.size(), 14);
        for (const QByteArray& line : lines) {
            const QList<QByteArray> cells = line.trimmed().split(',');
            const HoleRow hole{cells[0].toDouble(), cells[1].toDouble(), cells[2].toDouble()};
            const std::array time_s{cells[3].toDouble() * hole.length_m * hole.length_m / 9e-6};
            VERIFY_NEAR(gFunction(hole, 1e-6, time_s).front() / cells[cells[4].isEmpty() ? 6 : 4].toDouble(), 1, 1e-5);
        }
    }

    // Beier, Smith and Spitler (2011), Geothermics 40: 1056 W into an 18.3 m hole in wet sand, from 22.09 °C. The data
    // and the dimensions are as the Modelica Buildings library has them.
    void theFirstHoursAreNearerASandboxThanASteadyResistanceIs() {
        constexpr BoreholeDesign kSandbox{{18.3, 0, 0.063}, 2.88, 2.55e6, 0.165, 2, 0.0167, 0.197 * 4180};
        constexpr std::array<double, 9> kTimes_s{300, 600, 1200, 1800, 3600, 7200, 14'400, 21'600, 186'360};
        constexpr std::array kOutlet_c{23.16, 24.37, 25.92, 26.97, 28.96, 31.17, 33.24, 34.29, 38.07};
        const std::vector<double> response_k_w = stepResponse_k_w(kSandbox, kTimes_s);
        const std::vector<double> g = gFunction(kSandbox.row, kSandbox.diffusivity_m2_s(), kTimes_s);
        for (std::size_t i = 0; i < kTimes_s.size(); ++i) {
            const double measured_k = kOutlet_c.at(i) - 22.09;
            const double steady_k =
                1056 / 18.3 * (0.165 + g[i] / (2 * std::numbers::pi * 2.88)) - 528 / kSandbox.flow_w_k;
            const double error_k = 1056 * response_k_w[i] - measured_k;
            qInfo("%6.0f s: %+.2f K, and %+.2f K with a steady resistance", kTimes_s.at(i), error_k,
                  steady_k - measured_k);
            QCOMPARE_LT(std::abs(error_k), std::abs(steady_k - measured_k));
            QCOMPARE_LT(std::abs(error_k), 0.1 * (kOutlet_c.back() - 22.09));
        }
    }
};

REGISTER_TEST(BoreholeReferencesTest)
#include "borehole_references_test.moc"
