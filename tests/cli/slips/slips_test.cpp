#include "tests/support/program.h"
#include "tests/support/testing.h"

#include <QJsonObject>
#include <QXmlStreamReader>

using namespace thermocline::testing;

class SlipsTest : public QObject {
    Q_OBJECT

    static constexpr auto kRun = "thermocline run example:classic-apartment ";
    static constexpr auto kWeather = "time,temperature (C)\n2023-10-30 00:00,8\n2023-10-30 01:00,7\n";

private slots:
    void getTheirMend_data() {
        QTest::addColumn<QString>("script");
        QTest::addColumn<int>("exit_code");
        QTest::addColumn<QString>("mend");
        const QString run = kRun;
        const auto add = [](const QString& script, const char* mend, int exit_code = 2) {
            QTest::newRow(qPrintable(script)) << script << exit_code << mend;
        };
        add("thermocline optimize", R"(did you mean "optimise"?)");
        add("thermocline version", R"(did you mean "--version"?)");
        add("thermocline xyzzy", "give one of: new, size, worth, run");
        add("thermocline help swep", R"(did you mean "sweep"?)");
        add("thermocline family-home", R"(did you mean "example:family-home"?)");
        add("thermocline run family-home", R"(did you mean "example:family-home"?)");
        add("thermocline size examples:family_home", R"(did you mean "example:family-home"?)");
        add("thermocline run example:xyzzy", "give one of: ");
        add("thermocline run weather.csv", R"(--set weather.source=file --set weather.path="weather.csv")");
        add("thermocline run cut.epw", "it is weather, not a scenario");
        add("thermocline run cut.json", "cut.json, line 1");
        add("thermocline --set tank.mass_kg=300", R"(--set comes after a subcommand, such as "run")");
        add(run + "--reprot r.pdf", R"(did you mean "--report"?)");
        add(run + "--output=r.json", R"(did you mean "--out"?)");
        add(run + "--xyzzy", "give one of: --set, --out");
        add(run + "--set tank.mass_kg=300 control.on_c=40", "write --set before each");
        add(run + "--plot p.png --view sanky", R"(did you mean "sankey"?)");
        add(run + "--set tank.mass=300", R"(did you mean "tank.mass_kg"?)");
        add(run + "--set tnak.mass=300", R"(did you mean "tank.mass_kg"?)");
        add(run + "--set tank_mass_kg=300", R"(did you mean "tank.mass_kg"?)");
        add(run + "--set mass=300", R"(did you mean "building.mass" or "tank.mass_kg"?)");
        add(run + "--set simulation.duration_days=3", R"(did you mean "simulation.duration_h"?)");
        add(run + "--set tank.xyzzy=3", R"(after "tank." give one of: )");
        add(run + "--set tank=3", R"(after "tank." give one of: )");
        add(run + "--set tank.model=stratifed", R"(did you mean "stratified"?)");
        add(run + "--set tank.model=xyzzy", "give one of: mixed, stratified");
        add(run + "--set weather.site=Paaris", R"(did you mean "paris"?)");
        add(run + "--set tank.mass_kg=300lb", "as its unit is kg");
        add(run + "--set building.heat_recovery=50%", "as it takes no unit; give a number from 0 to 1");
        add("thermocline heat-pumps --min-kw 6000W", "as its unit is kW");
        add(run + "--csv r.json", "for JSON, use --out", 0);
        add("thermocline save example:family-home --out r.csv", "--out writes JSON", 0);
        add("thermocline sweep example:classic-apartment --set tank.mass_kg=300 --vary tank.mass_kg=100,200 --out -",
            "tank.mass_kg is in both --set and --vary", 0);
    }
    void getTheirMend() {
        QFETCH(QString, script);
        QFETCH(int, exit_code);
        QFETCH(QString, mend);
        ScratchFolder folder;
        folder.write("weather.csv", kWeather);
        folder.write("cut.epw", "LOCATION,Denver");
        folder.write("cut.json", R"({"tank": )");
        const ProgramRun program = runShell(script, folder.path());
        VERIFY_CONTAINS(program.errors, mend.toStdString());
        QCOMPARE(program.exit_code, exit_code);
    }
    void twoSpellingsGiveTheSame_data() {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("meant");
        const QString save = "save example:family-home --out - --set ";
        const QString sweep = "sweep example:classic-apartment --out - --vary tank.mass_kg=";
        QTest::newRow("help") << "help"
                              << "--help";
        QTest::newRow("help run") << "help run"
                                  << "run --help";
        QTest::newRow("kg") << save + "tank.mass_kg=300kg" << save + "tank.mass_kg=300";
        QTest::newRow("span") << sweep + "100kg:200kg:2" << sweep + "100:200:2";
        QTest::newRow("flag") << "heat-pumps --min-kw 12kW"
                              << "heat-pumps --min-kw 12";
        QTest::newRow("home in a key") << save + "'weather.path=~/w.csv'" << save + "weather.path=home/w.csv";
        QTest::newRow("home in a file") << "inspect '~/w.csv' | grep rows"
                                        << "inspect home/w.csv | grep rows";
    }
    void twoSpellingsGiveTheSame() {
        QFETCH(QString, typed);
        QFETCH(QString, meant);
        ScratchFolder folder;
        folder.write("home/w.csv", kWeather);
        const ProgramRun program = runShell("HOME=$PWD/home thermocline " + typed, folder.path());
        QVERIFY2(program.exit_code == 0 && !program.output.empty(), program.errors.c_str());
        QCOMPARE(program.output, runShell("thermocline " + meant, folder.path()).output);
    }
    void aTildeIsHomeUnlessAFolderHasThatName() {
        ScratchFolder folder;
        const QString run = "HOME=$PWD/home " + QString(kRun) + "--out=~/r.json\n";
        QCOMPARE(runShell("mkdir home\n" + run + "rm home/r.json; mkdir ./~\n" + run, folder.path()).exit_code, 0);
        QVERIFY(std::filesystem::exists(folder.path("~/r.json")));
        QVERIFY(std::filesystem::is_empty(folder.path("home")));
    }
    void outWritesJsonUnderAnyName() {
        ScratchFolder folder;
        const ProgramRun program = runShell(kRun + QString("--out r.csv >/dev/null; cat r.csv"), folder.path());
        VERIFY_CONTAINS(program.errors, "for CSV, use --csv");
        QVERIFY(program.json().object().contains("summary"));
    }
    void svgIsValidXmlForAnyText() {
        ScratchFolder folder;
        runProgram({"run", "example:family-home", "--set", "simulation.duration_h=24", "--set",
                    "tariff.currency=<&\x01\xEF\xBF\xBE", "--view", "system", "--plot", "p.svg"},
                   folder.path());
        VERIFY_CONTAINS(folder.read("p.svg"), "&lt;&amp;");
        QXmlStreamReader reader(QByteArray::fromStdString(folder.read("p.svg")));
        while (!reader.atEnd())
            reader.readNext();
        QVERIFY2(!reader.hasError(), qPrintable(reader.errorString()));
    }
    // With a random order of axes, about one timeline in three differed.
    void svgHasTheSameBytesEachTime() {
        ScratchFolder folder;
        const ProgramRun program = runShell("for i in {1..12}; do " + QString(kRun) +
                                                "--plot p.svg >/dev/null; cksum <p.svg; done | uniq | wc -l",
                                            folder.path());
        QCOMPARE(program.exit_code, 0);
        QCOMPARE(QString::fromStdString(program.output).trimmed(), "1");
    }
};

REGISTER_TEST(SlipsTest)
#include "slips_test.moc"
