#include "core/io/scenario/scenario_file.h"
#include "core/model/cooling/cooling_params.h"
#include "tests/support/program.h"
#include "tests/support/testing.h"

using namespace thermocline;
using namespace thermocline::testing;

class SeerCommandTest : public QObject {
    Q_OBJECT

private slots:
    void coolingPointsGiveASeerAndGoIntoAScenario() {
        ScratchFolder folder;
        folder.write("unit.csv", "unit,water_c,pdesign_kw,pdc_35_kw,eer_35,pdc_30_kw,eer_30,pdc_25_kw,eer_25,pdc_20_kw,"
                                 "eer_20\nEven,18,19,19,5,14,5,9,5,4,5\n");
        const QJsonDocument rows = runProgram({"scop", "unit.csv", "--cooling"}, folder.path()).json();
        VERIFY_NEAR(rows[0]["seer"].toDouble(), 5, 1e-9);
        VERIFY_NEAR(rows[0]["modelled_seer"].toDouble(), 5, 0.25);
        QVERIFY(rows[0]["declared_seer"].isNull());

        const ProgramRun into = runProgram(
            {"scop", "unit.csv", "--cooling", "--into", "example:family-home", "--out", "house.json"}, folder.path());
        QCOMPARE(into.exit_code, 0);
        const Scenario house = parseScenario(folder.read("house.json"), "house.json").scenario;
        QCOMPARE(house.heat_pump.unit, "samsung_ehs_r290_8");
        QCOMPARE(house.added.get<CoolingParams>().points.size(), 4U);
    }
};

REGISTER_TEST(SeerCommandTest)
#include "seer_command_test.moc"
