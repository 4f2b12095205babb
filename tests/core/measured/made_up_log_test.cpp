#include "core/io/inputs/input_loader.h"
#include "core/sim/simulation.h"
#include "core/study/made_up_log/example_log.h"
#include "core/study/made_up_log/simulated_log.h"
#include "tests/core/measured/log_files.h"

using namespace thermocline;
using namespace thermocline::testing;

class MadeUpLogTest : public QObject {
    Q_OBJECT

    static Scenario winterMonth() {
        Scenario home = madeUpHome();
        home.simulation.duration_h = 30 * 24;
        return home;
    }

private slots:
    void aFlawlessLoggerKeepsTheRunsEnergy() {
        const Scenario home = winterMonth();
        const Summary summary = simulate(home, InputLoader().load(home), Recording::SummaryOnly).outcome.summary;
        const MeasuredLog log = simulatedLog(home, {.meter_noise = 0, .sensor_noise_k = 0, .gap_share = 0});
        VERIFY_NEAR(totalOf_kwh(log, Logged::Electricity) / summary[Figure::HeatPumpElectricity].value(), 1, 1e-6);
        VERIFY_NEAR(totalOf_kwh(log, Logged::Heat) / summary[Figure::HeatPumpHeat].value(), 1, 1e-6);
        // Heat runs downhill: from the flow, by way of the return, to the room.
        QVERIFY(knownMean(log.flow_c) > knownMean(log.return_c) && knownMean(log.return_c) > knownMean(log.room_c));
        // Some 7 kWh of hot water a day, at 7 to 9 kW, take about an hour.
        VERIFY_NEAR(24 * knownMean(log.hot_water_share), 1, 0.4);
    }

    void noiseAndGapsAreAsAskedAndRepeat() {
        Scenario home = madeUpHome();
        const MeasuredLog truth = simulatedLog(home, {.meter_noise = 0, .sensor_noise_k = 0, .gap_share = 0});
        const MeasuredLog log = simulatedLog(home, {.seed = 7, .sensor_noise_k = 0.2, .gap_share = 0.2});
        std::vector<double> squares;
        for (std::size_t row = 0; row < log.rows(); ++row)
            squares.push_back(std::pow(log.room_c[row] - truth.room_c[row], 2));
        VERIFY_NEAR(std::sqrt(knownMean(squares)), 0.2, 0.01);
        // Of about 146 outages, the sum has a standard deviation near 0.02 of the year.
        VERIFY_NEAR(rowsLeftOut(log, LeftOut::Reason::Gap, Logged::Heat) / 8760, 0.2, 0.06);
        QCOMPARE(knownMean(simulatedLog(home, {.seed = 7, .sensor_noise_k = 0.2, .gap_share = 0.2}).heat_w),
                 knownMean(log.heat_w));
    }

    void theExampleSaysThatItIsMadeUp() {
        LogRequest request{.files = {{.path = std::string(kMadeUpLog)}},
                           .columns = {{Logged::Flow, "none"}},
                           .from_local_s = parseDateTime("2023-12-01")};
        const MeasuredLog log = loadMeasuredLog(request);
        QVERIFY(log.is_made_up && !log.has(Logged::Flow));
        QCOMPARE(log.period(), periodOf("2023-12-01", "2024-01-01"));
        VERIFY_CONTAINS(joinedNotes(log.notes), "This log is made up");
        request.files.push_back({.path = "real.csv"});
        VERIFY_CONTAINS(inputErrorOf([&] { loadMeasuredLog(request); }), "cannot be joined");
    }
};

REGISTER_TEST(MadeUpLogTest)
#include "made_up_log_test.moc"
