#include "core/parameters/value_text.h"
#include "tests/support/scenarios.h"
#include "tests/ui/window/window_driver.h"
#include "ui/common/dialogs.h"
#include "ui/common/field_text.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QCompleter>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>

using namespace thermocline;
using namespace thermocline::testing;

class MessagesTest : public QObject {
    Q_OBJECT

    /// Where the dialog that `open` shows starts.
    static std::filesystem::path folderOfDialog(const std::function<void()>& open) {
        QString folder;
        QTimer::singleShot(0, [&folder] {
            auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget());
            folder = dialog->directory().absolutePath();
            dialog->reject();
        });
        open();
        return folder.toStdString();
    }

private slots:
    void pathsAndKeysBecomeLabels_data() {
        QTest::addColumn<QString>("message");
        QTest::addColumn<QString>("shown");
        QTest::newRow("two fields") << "control.on_c: 60 °C must be below control.off_c, which is 52 °C"
                                    << "Control: On threshold: 60 °C must be below “Off threshold”, which is 52 °C";
        QTest::newRow("an option") << "control.strategy is off."
                                   << "“Strategy” is “Always off”.";
        QTest::newRow("columns") << "control.timer: row 1: on_c, 5 °C"
                                 << "Control: Timer: row 1: “On”, 5 °C";
        QTest::newRow("a file's option") << "set date_order to day_first or month_first"
                                         << "set “Date order” to “Day first” or “Month first”";
        QTest::newRow("null") << "give 1 to 2, or null for automatic"
                              << "give 1 to 2, or leave it empty for automatic";
        const QString users = R"(/data/tank.mass_kg/time_zone.csv: "control.on_c" in step_s.csv and C:\a\rows_where)";
        QTest::newRow("the user's own text") << users << users;
    }
    void pathsAndKeysBecomeLabels() {
        QFETCH(QString, message);
        QFETCH(QString, shown);
        QCOMPARE(ui::inFieldLabels(message), shown);
    }

    void noFieldLeaksAPathOrAKey() {
        const QRegularExpression internal(R"(\b[a-z]\w*[._][a-z]\w*|\bnull\b)");
        for (const Parameter& field : parameters()) {
            if (field.path == "name" || field.path == "description")
                continue;
            const std::string allowed = field.kind == ValueKind::Table ? "" : describeAllowed(field);
            const QString shown = ui::inFieldLabels(QString::fromStdString(
                field.path + ": give " + allowed + ". It applies when " + describeConditions(field)));
            QVERIFY2(!shown.contains(internal), qPrintable(shown));
        }
    }

    void theFormAndTheFootUseLabels() {
        WindowDriver user;
        user.enter("control.on_c", "90");
        for (const char* place : {"advice", "control.on_c error"})
            VERIFY_CONTAINS(user.find<QLabel>(place).text().toStdString(), "must be below “Off threshold”");
    }

    void findSaysWhenNothingMatchesAndReplacesItsOldText() {
        WindowDriver user(example("family-home", {"simulation.duration_h=24"}));
        auto& finder = user.find<QLineEdit>("fieldFinder");
        const QAbstractItemModel& matches = *finder.findChild<QCompleter*>()->model();
        user.trigger("find");
        QTest::keyClicks(&finder, "zebra");
        QCOMPARE(matches.index(0, 0).data(), "No field matches");
        QTest::keyClick(&finder, Qt::Key_Return);
        user.trigger("find");
        QCOMPARE(finder.selectedText(), "zebra");
        QTest::keyClicks(&finder, "horizon");
        QVERIFY(matches.index(0, 0).data().toString().endsWith("Horizon (not in use)"));
        for (const auto& [typed, path] : {std::pair{"flow design", "building.design_flow_c"},
                                          {"tank.mass_kg", "tank.mass_kg"},
                                          {"horizon", "control.strategy"}}) {
            user.trigger("find");
            QTest::keyClicks(&finder, typed);
            QTest::keyClick(&finder, Qt::Key_Return);
            QCOMPARE(user.window().editors().focusedField(), &parameterAt(path));
        }
    }

    void workAndDataKeepTheirOwnFolders() {
        ScratchFolder work;
        ScratchFolder data;
        WindowDriver user;
        user.window().files().open(work.write("home.json", "{}").c_str());
        QTRY_VERIFY(!user.workspace().document.filePath().isEmpty());
        QVERIFY(user.waitForRun());
        const auto import = [&user] { ui::askFileToOpen(&user.window(), "Import", "All files (*)"); };
        user.willAnswer({data.write("prices.csv", "")});
        import();
        user.leaveDialogsOpen();
        for (const char* action : {"exportResult", "exportReport", "saveAs", "open"})
            QVERIFY2(equivalent(folderOfDialog([&] { user.trigger(action); }), work.path()), action);
        QVERIFY(equivalent(folderOfDialog(import), data.path()));
    }
};

REGISTER_TEST(MessagesTest)
#include "messages_test.moc"
