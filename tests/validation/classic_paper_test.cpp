#include "core/import/cop_table.h"
#include "core/io/scenario/scenario_file.h"
#include "core/model/cop_fit.h"
#include "tests/support/scenarios.h"
#include "tests/support/testing.h"

using namespace thermocline;
using namespace thermocline::testing;

class ClassicPaperTest : public QObject {
    Q_OBJECT

private slots:
    // Table 2 of Peters et al. The apartment's peak is printed there as 6681.2.
    void threeBuildings_data() {
        QTest::addColumn<double>("electricity_kwh");
        QTest::addColumn<double>("peak_w");
        QTest::addColumn<double>("efficiency_percent");
        QTest::newRow("classic-apartment") << 6.74 << 6681.1 << 48.98;
        QTest::newRow("classic-one-floor") << 11.69 << 6671.0 << 75.01;
        QTest::newRow("classic-family") << 21.98 << 6725.0 << 80.88;
    }
    void threeBuildings() {
        QFETCH(double, electricity_kwh);
        QFETCH(double, peak_w);
        QFETCH(double, efficiency_percent);
        const Summary summary = summaryOf(example(QTest::currentDataTag()));
        VERIFY_NEAR(figure(summary, Figure::HeatPumpElectricity), electricity_kwh, 0.005);
        VERIFY_NEAR(figure(summary, Figure::PeakHeat), peak_w, 0.05);
        VERIFY_NEAR(100 * figure(summary, Figure::ThermalEfficiency), efficiency_percent, 0.005);
    }
    void copFit() {
        SKIP_WITHOUT_SHARED_DATA();
        const CopFit fit = fitCop(readCopPoints(sharedFile("samples/classic/cop-points.yaml")), 65);
        VERIFY_NEAR(fit.curve.a, 2.12382, 5e-6);
        VERIFY_NEAR(fit.curve.b_k, 38.1058, 5e-5);
        VERIFY_NEAR(fit.a_std_error.value(), 0.15684, 5e-6);
        VERIFY_NEAR(fit.b_std_error.value(), 8.0107, 5e-5);
    }
    void theOriginalInputsCannotReachTheirOffThreshold() {
        SKIP_WITHOUT_SHARED_DATA();
        const Result result = run(openScenario(sharedFile("samples/classic/inputs.yaml").string()).scenario);
        VERIFY_CONTAINS(warningsOn(result, "control.off_c"), "levels out at 55.4 °C");
    }
    void aRealYearAtAnyStep() {
        SKIP_WITHOUT_SHARED_DATA();
        const Scenario year = example(
            "classic-hot-water", {"weather.source=file", "simulation.duration_h=8760", "simulation.start=2022-10-30",
                                  "weather.path=" + sharedFile("samples/weather/edinburgh-tmyx.epw").string()});
        const Summary fine = summaryOf(with(year, {"simulation.step_s=10"}));
        const Summary coarse = summaryOf(with(year, {"simulation.step_s=300"}));
        VERIFY_NEAR(figure(fine, Figure::OutdoorMean), 9.258, 0.001);
        VERIFY_NEAR(figure(coarse, Figure::HeatPumpElectricity) / figure(fine, Figure::HeatPumpElectricity), 1, 0.01);
        VERIFY_NEAR(figure(fine, Figure::BalanceError), 0, 1e-9 * figure(fine, Figure::HeatPumpHeat));
    }
};

REGISTER_TEST(ClassicPaperTest)
#include "classic_paper_test.moc"
