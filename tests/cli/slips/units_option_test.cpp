#include "tests/support/program.h"
#include "tests/support/si_amounts.h"
#include "tests/support/testing.h"

using namespace thermocline::testing;

class UnitsOptionTest : public QObject {
    Q_OBJECT

private slots:
    void textPlotAndReportAreInUsUnitsAndFilesAreNot() {
        ScratchFolder folder;
        const QString run = "thermocline run example:pipes-and-pumps --set simulation.duration_h=72 --set description= "
                            "--set tank.mass_kg=8gal --set building.setpoint_c=68F ";
        const ProgramRun us = runShell(run + "--units us --out us.json --csv us.csv --plot us.svg --report us.pdf && "
                                             "pdftotext -layout us.pdf && sed -z 's/<[^>]*>//g' us.svg >words.txt",
                                       folder.path());
        QCOMPARE(us.exit_code, 0);
        VERIFY_NO_SI_AMOUNT(us.output + us.errors + folder.read("words.txt") + folder.read("us.txt"));
        VERIFY_CONTAINS(folder.read("words.txt"), "Heat (kBTU/h)");
        VERIFY_CONTAINS(folder.read("us.txt"), "With a tank of 8 gal");
        VERIFY_CONTAINS(us.errors, "Try 16.1 gal"); // twice 30.28 kg, to two digits

        QCOMPARE(runShell(run + "--out si.json --csv si.csv", folder.path()).exit_code, 0);
        QVERIFY(folder.read("us.json") == folder.read("si.json") && folder.read("us.csv") == folder.read("si.csv"));
        VERIFY_CONTAINS(folder.read("us.json"), "30.28329427");
    }

    void anUnknownSystemIsRefused() {
        const ProgramRun refused = runProgram({"run", "example:classic-apartment", "--units", "imperial"});
        QCOMPARE(refused.exit_code, 2);
        VERIFY_CONTAINS(refused.errors, "give one of: si, us");
    }
};

REGISTER_TEST(UnitsOptionTest)
#include "units_option_test.moc"
