#include "tests/measurements/bestest.h"
#include "tests/support/testing.h"

using namespace thermocline::validation;

class BestestTest : public QObject {
    Q_OBJECT

private slots:
    void yearlyLoadsAreAccepted_data() {
        QTest::addColumn<int>("number");
        QTest::newRow("600") << 600;
        QTest::newRow("900") << 900;
    }
    void yearlyLoadsAreAccepted() {
        SKIP_WITHOUT_SHARED_DATA();
        QFETCH(int, number);
        const std::filesystem::path reference = thermocline::testing::sharedFile("reference");
        const BestestYear year = runBestest(reference, static_cast<BestestCase>(number), BestestPlant::Fitted);
        for (const auto& [quantity, value_mwh] :
             {std::pair{"heating_mwh", year.heating_mwh}, std::pair{"cooling_mwh", year.cooling_mwh}}) {
            const BestestRange range = bestestRange(reference, QTest::currentDataTag(), quantity);
            VERIFY_NEAR(value_mwh, (range.accepted_low + range.accepted_high) / 2,
                        (range.accepted_high - range.accepted_low) / 2);
        }
    }
};

REGISTER_TEST(BestestTest)
#include "bestest_test.moc"
