#include "core/import/certificates/certificate_file.h"
#include "core/scenario/scenario.h"
#include "tests/support/testing.h"

using namespace thermocline;

class CoolingCertificatesTest : public QObject {
    Q_OBJECT

    static std::string changed(std::string text, std::string_view from, std::string_view to) {
        return text.replace(text.find(from), from.size(), to);
    }
    static std::string table() {
        return "unit,water_c,pdesign_kw,pdc_35_kw,eer_35,pdc_30_kw,eer_30,pdc_25_kw,eer_25,pdc_20_kw,eer_20\n"
               "Even,7,19,19,4,14,4,9,4,4,4\n"
               "Even,18,19,19,5.0,14,5,9,5,4,5\n";
    }
    /// A unit that heats at COP 4, and cools as the second row of table() does.
    static std::string download() {
        std::string text = "varName,value,temperature,climate\ntitle,Even,0,0\n";
        const auto add = [&text](int code, std::initializer_list<const char*> values, const char* place) {
            for (const char* value : values)
                text += QString::asprintf("EN14825_%03d,%s,%s\n", code++, value, place).toStdString();
        };
        add(2, {"26", "4", "-10", "-10"}, "4,3");
        add(8, {"23", "4", "14", "4", "9", "4", "4", "4", "26", "4", "26", "4"}, "4,3");
        add(25, {"11"}, "4,3");
        add(25, {"7"}, "7,4");
        add(30, {"19", "5", "19", "5.0", "14", "5", "9", "5", "4", "5"}, "7,4");
        add(55, {"0.97"}, "7,4");
        return text + "Type,Outdoor Air/Water,0,0\n";
    }
    static std::string refusalOf(const std::string& text) {
        return testing::inputErrorOf([&] { parseCoolingCertificates(text, "units.csv"); });
    }

private slots:
    void aTableHasARowForEachWater() {
        const CertificateFile file = parseCoolingCertificates(table(), "units.csv");
        QCOMPARE(file.units.size(), 1U);
        VERIFY_NEAR(certificateSeer(file.units[0].cooling.at(0)), 4, 1e-12);
        VERIFY_NEAR(certificateSeer(file.units[0].cooling.at(1)), 5, 1e-12);
    }

    void faultsAreNamed() {
        VERIFY_CONTAINS(refusalOf(changed(table(), "Even,18", "Even,12")), "give 7 or 18");
        VERIFY_CONTAINS(refusalOf(changed(table(), "Even,18", "Even,7")), "twice");
        VERIFY_CONTAINS(refusalOf(changed(table(), "5.0", "500")), "eer_35");
        VERIFY_CONTAINS(refusalOf(changed(table(), "eer_20", "other")), "eer_20");
        VERIFY_CONTAINS(testing::inputErrorOf([] { parseCertificates(table(), "units.csv"); }), "--cooling");
    }

    void aDownloadKeepsHeatingAndCoolingApart() {
        const Certificate unit = parseCertificates(download(), "unit.csv").units.at(0);
        QCOMPARE(unit.applications.at(0).standby_w, 11.0);
        QCOMPARE(unit.cooling.at(0).standby_w, 7.0);
        Scenario scenario;
        adoptCertificate(unit, scenario);
        QVERIFY((scenario.added.get<CoolingParams>().points.at(0) == CoolingPoint{20, 18, 4, 5}));
        QCOMPARE(scenario.added.get<CoolingParams>().cycling_degradation, 0.97);
    }

    void faultyCoolingLeavesTheUnitItsHeating() {
        const std::string faulty = changed(download(), "5.0", "500");
        const CertificateFile file = parseCertificates(faulty, "unit.csv");
        QVERIFY(file.units.at(0).cooling.empty());
        VERIFY_CONTAINS(file.notes.at(0), "The cooling of \"Even\" was left out");
        VERIFY_CONTAINS(refusalOf(faulty), "eer_35");

        Scenario scenario;
        scenario.added.edit<CoolingParams>().points = {{35, 7, 3, 2}};
        adoptCertificate(file.units[0], scenario);
        QVERIFY(scenario.added.get<CoolingParams>().points.empty());
    }
};

REGISTER_TEST(CoolingCertificatesTest)
#include "cooling_certificates_test.moc"
