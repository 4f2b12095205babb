#include "core/model/cooling/cooling_unit.h"
#include "core/model/heat_pump/certificate/catalogue.h"
#include "tests/support/testing.h"

using namespace thermocline;

class ChillerTest : public QObject {
    Q_OBJECT

    /// A design load of 19 kW makes the load T - 16. The unit meets it exactly, at EER 5 throughout.
    static CoolingApplication evenUnit() {
        return {.water_c = 18, .design_load_kw = 19, .part_load = {{{4, 5}, {9, 5}, {14, 5}, {19, 5}}}};
    }
    static Chiller modelOf(const std::vector<CoolingApplication>& applications) {
        return {coolingPointsOf(applications), applications.front().part_load.front().cycling_degradation};
    }

private slots:
    void oneEerThroughoutIsTheSeer() { VERIFY_NEAR(certificateSeer(evenUnit()), 5, 1e-12); }

    void standbyCountsOverTheStandardsHours() {
        CoolingApplication unit = evenUnit();
        unit.thermostat_off_w = 10;
        unit.standby_w = 20;
        unit.crankcase_w = 30;
        VERIFY_NEAR(certificateSeer(unit), 11'400 / (11'400 / 5.0 + 6.59 + 27.54 + 61.08), 1e-12);
    }

    // Twice the load at every point: CR = 0.5, so EER x 0.5 / (0.9 x 0.5 + 0.1).
    void cyclingCostsItsDegradation() {
        CoolingApplication unit = evenUnit();
        for (DeclaredCooling& point : unit.part_load)
            point.cooling_kw *= 2;
        VERIFY_NEAR(certificateSeer(unit), 5 / 1.1, 1e-12);
        VERIFY_NEAR(modelOf({unit}).electricity_w(20, 18, 4000), 4000 * 1.1 / 5, 1e-6);
    }

    void waterForFanCoilsIsWarmerAtPartLoad() {
        const std::vector<CoolingPoint> points = coolingPointsOf(genericCooling(5));
        const std::array expected_c{11.5, 10.0, 8.5, 7.0, 18.0, 18.0, 18.0, 18.0};
        for (std::size_t i = 0; i < expected_c.size(); ++i)
            VERIFY_NEAR(points.at(i).water_c, expected_c[i], 1e-12);
    }

    void everyCatalogueUnitMeetsItsPointsAndItsDeclaredSeer() {
        int checked = 0;
        for (const CatalogueUnit& unit : heatPumpCatalogue())
            for (const CoolingApplication& application : unit.certificate.cooling) {
                const Chiller model = modelOf(unit.certificate.cooling);
                for (const auto& [outdoor_c, water_c, cooling_kw, eer] : coolingPointsOf({application})) {
                    QVERIFY(model.greatest_w(outdoor_c, water_c) > 999.9 * cooling_kw);
                    VERIFY_NEAR(1000 * cooling_kw / model.electricity_w(outdoor_c, water_c, 1000 * cooling_kw), eer,
                                1e-6);
                }
                VERIFY_NEAR(certificateSeer(application) / application.declared_seer.value_or(0), 1, 0.05);
                VERIFY_NEAR(modelSeer(model, application) / application.declared_seer.value_or(0), 1, 0.05);
                ++checked;
            }
        QCOMPARE(checked, 10);
    }

    void moreLiftOrMoreOutputNeverTakesLessElectricity() {
        std::vector<Chiller> models{modelOf(genericCooling(5)), Chiller(std::array{CoolingPoint{35, 18, 6, 4.5}}, 0.9)};
        for (const CatalogueUnit& unit : heatPumpCatalogue())
            if (!unit.certificate.cooling.empty())
                models.push_back(modelOf(unit.certificate.cooling));
        for (const Chiller& model : models)
            for (int sink_c = 5; sink_c < 45; sink_c += 2)
                for (int water_c = 6; water_c < 24; water_c += 2)
                    for (const double share : {0.1, 0.5, 0.9}) {
                        const double cooling_w = share * model.greatest_w(sink_c + 5, water_c);
                        const double taken_w = model.electricity_w(sink_c, water_c, cooling_w);
                        QVERIFY(taken_w > cooling_w / 15 && taken_w < cooling_w);
                        QVERIFY(model.electricity_w(sink_c, water_c, 1.05 * cooling_w) > taken_w);
                        if (sink_c > 24) { // beyond the reach of the least lift
                            QVERIFY(model.electricity_w(sink_c + 5, water_c, cooling_w) > taken_w);
                            QVERIFY(model.electricity_w(sink_c, water_c - 2, cooling_w) > taken_w);
                        }
                    }
    }

    void ownPointsComeFirstThenTheCertificates() {
        CoolingParams cooling;
        HeatPumpParams heat_pump{.model = HeatPumpModel::Datasheet};
        QCOMPARE(coolingDataOf(cooling, heat_pump), CoolingData::Generic);
        heat_pump.unit = "daikin_altherma_3m_8";
        QCOMPARE(coolingDataOf(cooling, heat_pump), CoolingData::Certificate);
        cooling.points = {{35, 7, 3, 2}};
        QCOMPARE(coolingDataOf(cooling, heat_pump), CoolingData::Own);
        VERIFY_NEAR(CoolingUnit::of(cooling, heat_pump).chiller.electricity_w(35, 7, 3000), 1500, 1e-6);
    }
};

REGISTER_TEST(ChillerTest)
#include "chiller_test.moc"
