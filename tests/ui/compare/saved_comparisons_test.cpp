#include "core/io/scenario/scenario_file.h"
#include "tests/support/program.h"
#include "tests/support/scenarios.h"
#include "tests/ui/window/window_driver.h"
#include "ui/compare/comparison.h"
#include "ui/recovery/recovery.h"

#include <QDir>
#include <QLabel>
#include <QStandardPaths>

using namespace thermocline;
using namespace thermocline::testing;

class SavedComparisonsTest : public QObject {
    Q_OBJECT

    static Scenario flat() { return example("classic-apartment"); }
    static ui::Comparison& comparisonOf(WindowDriver& user) { return ui::Comparison::of(user.workspace()); }
    /// The document as baseline and first run, and a named variant.
    static void compareTanks(WindowDriver& user) {
        QVERIFY(user.waitForRun());
        comparisonOf(user).pinCurrent();
        comparisonOf(user).keepCurrent();
        comparisonOf(user).rename(comparisonOf(user).keep(with(user.scenario(), {"tank.mass_kg=333"})), "Mine <b>");
    }
    static bool waitForAll(WindowDriver& user) {
        return user.waitForRun() &&
               QTest::qWaitFor([&user] { return !comparisonOf(user).isBusy() && comparisonOf(user).baselineResult(); });
    }

private slots:
    void theyAreAskedAboutSavedAndRunAgain() {
        const ScratchFolder folder;
        WindowDriver user;
        compareTanks(user);
        QVERIFY(user.window().isWindowModified());
        user.willAnswer({QMessageBox::Cancel});
        QVERIFY(!user.window().close());
        VERIFY_CONTAINS(user.messages.back().toStdString(), "compared runs");
        user.willAnswer({QMessageBox::Save, folder.path("home.json")});
        user.restart();

        user.window().files().open(folder.path("home.json").c_str());
        QVERIFY(waitForAll(user));
        QVERIFY(!user.window().isWindowModified());
        const std::vector<ui::KeptRun>& runs = comparisonOf(user).runs();
        QCOMPARE(runs.size(), 2U);
        QCOMPARE(runs[1].name, "Mine <b>");
        QVERIFY(runs[1].summary == summaryOf(with(flat(), {"tank.mass_kg=333"})));
        QCOMPARE(user.find<QLabel>("cost delta").text(), "±0");
        comparisonOf(user).rename(runs[1].id, " ");
        QCOMPARE(runs[1].name, "Tank water mass 333 kg");
        QVERIFY(user.window().isWindowModified());

        user.willAnswer({QMessageBox::Discard});
        user.window().files().open("example:classic-family");
        QTRY_VERIFY(runs.empty() && !comparisonOf(user).baseline());
    }

    void aFileWithoutThemHasNoTraceOfThem() {
        const ScratchFolder folder;
        WindowDriver user;
        compareTanks(user);
        comparisonOf(user).clear();
        comparisonOf(user).unpin();
        QVERIFY(!user.window().isWindowModified());
        user.workspace().document.saveAs(folder.path("home.json").c_str());
        QVERIFY(folder.read("home.json").find("comparisons") == std::string::npos);
    }

    void theCommandLineAndTheSchemaAcceptThem() {
        ScratchFolder folder;
        const ComparedScenario other{"Other", with(flat(), {"tank.mass_kg=333"})};
        saveScenario(flat(), folder.path("with.json"), {other, {other, {"", flat()}}});
        saveScenario(flat(), folder.path("without.json"));
        const ProgramRun with_them = runShell("thermocline run with.json --out -", folder.path());
        QCOMPARE(with_them.exit_code, 0);
        QVERIFY(with_them.output == runShell("thermocline run without.json --out -", folder.path()).output);
        if (runShell("/usr/bin/python3 -c 'import jsonschema'").exit_code != 0)
            QSKIP("python3-jsonschema is not installed");
        folder.write("check.py", "import json, sys, jsonschema\n"
                                 "validator = jsonschema.Draft202012Validator(json.load(sys.stdin))\n"
                                 "saved = json.load(open('with.json'))\n"
                                 "validator.validate(saved)\n"
                                 "saved['comparisons']['runs'][1]['scenario']['tank']['mass_kg'] = -1\n"
                                 "print(validator.is_valid(saved))\n");
        QCOMPARE(runShell("thermocline schema | /usr/bin/python3 check.py", folder.path()).output, "False\n");
    }

    void aFaultInThemIsNamed_data() {
        QTest::addColumn<QString>("json");
        QTest::addColumn<QString>("message");
        QTest::newRow("a list") << "[]"
                                << "comparisons: a list is not allowed";
        QTest::newRow("a wrong key") << R"({"run": []})"
                                     << "unknown key \"run\"";
        QTest::newRow("no list") << R"({"runs": 3})"
                                 << "comparisons.runs: 3 is not allowed";
        QTest::newRow("no scenario") << R"({"baseline": {"name": "a"}})"
                                     << "\"scenario\" is missing";
        QTest::newRow("a number as name") << R"({"baseline": {"name": 1, "scenario": {}}})"
                                          << "give text";
        QTest::newRow("within") << R"({"runs": [{"scenario": {}}, {"scenario": {"tank": {"mas_kg": 1}}}]})"
                                << "run 2: unknown key \"tank.mas_kg\"";
        QTest::newRow("nested") << R"({"baseline": {"scenario": {"comparisons": {}}}})"
                                << "of its own";
        QTest::newRow("too many") << "{\"runs\": [" + QString("{\"scenario\": {}},").repeated(100) + "{}]}"
                                  << "the limit is 100";
    }
    void aFaultInThemIsNamed() {
        QFETCH(QString, json);
        QFETCH(QString, message);
        VERIFY_CONTAINS(inputErrorOf([&] { parseScenario("{\"comparisons\": " + json.toStdString() + '}', "s.json"); }),
                        message.toStdString());
    }

    void theirDataFilesSurviveSaveAs() {
        ScratchFolder folder;
        const auto weather =
            folder.write("w.csv", "time,temperature_c\n2023-10-30T00:00,3\n2023-10-30T12:00,5\n2023-10-31T00:00,4\n");
        const Scenario measured = with(flat(), {"weather.source=file", "weather.path=" + weather.string()});
        for (const char* name : {"linked", "copied"})
            std::filesystem::create_directory(folder.path(name));
        WindowDriver user;
        const int id = comparisonOf(user).keep(measured);
        QTRY_VERIFY(!comparisonOf(user).isBusy());
        comparisonOf(user).pin(id);
        user.willAnswer({folder.path("linked/home.json"), folder.path("copied/home.json")});
        user.trigger("saveAs");
        VERIFY_CONTAINS(folder.read("linked/home.json"), R"("path": "../w.csv")");
        user.trigger("saveWithData");
        std::filesystem::remove(weather);
        std::filesystem::rename(folder.path("copied"), folder.path("moved"));
        user.window().files().open(folder.path("moved/home.json").c_str());
        QTRY_VERIFY(user.workspace().document.filePath().contains("moved"));
        QVERIFY(waitForAll(user));
        QVERIFY(comparisonOf(user).runs().front().summary);

        // A run whose file has gone says so, and is not dropped.
        user.window().files().open(folder.path("linked/home.json").c_str());
        QTRY_VERIFY(user.find<QLabel>("baselineNote").text().contains("cannot be run again"));
        QTRY_VERIFY(comparisonOf(user).runs().front().problem.contains("w.csv"));
        QVERIFY(!user.window().isWindowModified() && user.workspace().document.comparisons().baseline);
    }

    void theyAreRecoveredAfterACrash() {
        const ScratchFolder folder;
        const QString copies = folder.path().c_str();
        Comparisons lost;
        {
            WindowDriver user;
            const ui::Recovery recovery(user.workspace(), copies);
            compareTanks(user);
            lost = user.workspace().document.comparisons();
            QTRY_COMPARE(QDir(copies).entryList({"*.json"}).size(), 1);
        }
        WindowDriver user;
        ui::Recovery recovery(user.workspace(), copies);
        user.willAnswer({QMessageBox::Ok});
        recovery.offer(user.window());
        QVERIFY(user.workspace().document.comparisons() == lost && user.window().isWindowModified());
        QCOMPARE(comparisonOf(user).runs().size(), 2U);
    }

    void theyAreInTheReport() {
        if (QStandardPaths::findExecutable("pdftotext").isEmpty())
            QSKIP("pdftotext, of poppler-utils, is not installed");
        const ScratchFolder folder;
        WindowDriver user;
        compareTanks(user);
        user.enter("building.setpoint_c", "15");
        QVERIFY(user.waitForRun());
        comparisonOf(user).keep(with(flat(), {"simulation.duration_h=48"}));
        user.willAnswer({folder.path("r.pdf")});
        user.trigger("exportReport");
        QTRY_VERIFY_WITH_TIMEOUT(std::filesystem::exists(folder.path("r.pdf")), 30'000);
        const std::string text = QString::fromStdString(runShell("pdftotext -layout r.pdf -", folder.path()).output)
                                     .simplified()
                                     .toStdString();
        for (const char* part :
             {"Against the baseline", "This report (colder)", "the rooms are set 5.0 K lower",
              "Mine <b>. It differs in: Tank water mass 333 kg.", "Not compared: this run covers 2 days"})
            QVERIFY2(text.find(part) != std::string::npos, part);
    }
};

REGISTER_TEST(SavedComparisonsTest)
#include "saved_comparisons_test.moc"
