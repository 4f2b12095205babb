#include "core/import/certificates/certificate_file.h"
#include "core/model/cooling/chiller.h"
#include "core/model/heat_pump/certificate/catalogue.h"
#include "tests/measurements/reference_table.h"
#include "tests/support/testing.h"

using namespace thermocline;

class SeerTest : public QObject {
    Q_OBJECT

private slots:
    // With 1 / EER = T, the season's 1 / EER is the mean temperature of its load.
    void theBinsAreThePublishedOnes() {
        SKIP_WITHOUT_SHARED_DATA();
        const Table bins = Table::read(testing::sharedFile("reference/cooling/en14825_cooling_bins.csv"));
        const std::vector<double> outdoor_c = validation::numbersOf(bins, "outdoor_c");
        const std::vector<double> hours = validation::numbersOf(bins, "hours");
        double load = 0;
        double weighted = 0;
        for (std::size_t i = 0; i < hours.size(); ++i) {
            load += hours[i] * (outdoor_c[i] - 16);
            weighted += hours[i] * (outdoor_c[i] - 16) * outdoor_c[i];
        }
        VERIFY_NEAR(1 / seerOver({.design_load_kw = 5}, [](double air_c) { return 1 / air_c; }), weighted / load, 1e-9);
    }

    // The table has no standby powers and no cycling degradation. The catalogue has the same certificates in full.
    void theCataloguesUnitsHaveThePublishedPointsAndSeer() {
        SKIP_WITHOUT_SHARED_DATA();
        const CertificateFile file =
            readCoolingCertificates(testing::sharedFile("reference/cooling/keymark_cooling.csv"));
        const std::array keys{"daikin_altherma_3m_8", "daikin_altherma_3m_16", "panasonic_aquarea_l_5",
                              "panasonic_aquarea_j_9"};
        QCOMPARE(file.units.size(), keys.size());
        for (std::size_t i = 0; i < keys.size(); ++i) {
            const std::vector<CoolingApplication>& listed = findCatalogueUnit(keys[i])->certificate.cooling;
            QVERIFY(coolingPointsOf(listed) == coolingPointsOf(file.units[i].cooling));
            const Chiller model(coolingPointsOf(listed), listed.front().part_load.front().cycling_degradation);
            for (std::size_t k = 0; k < listed.size(); ++k) {
                const double declared = file.units[i].cooling.at(k).declared_seer.value_or(0);
                VERIFY_NEAR(certificateSeer(listed[k]) / declared, 1, 0.05);
                VERIFY_NEAR(modelSeer(model, listed[k]) / declared, 1, 0.05);
            }
        }
    }
};

REGISTER_TEST(SeerTest)
#include "seer_test.moc"
