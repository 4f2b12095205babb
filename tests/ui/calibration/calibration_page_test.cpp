#include "tests/core/measured/log_files.h"
#include "tests/ui/window/window_driver.h"
#include "ui/calibration/fit_session.h"
#include "ui/views/view.h"

#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QProcess>
#include <QPushButton>
#include <QStandardPaths>
#include <QToolButton>

using namespace thermocline;
using namespace thermocline::testing;

/// A window with the page in sight.
class FitUser : public WindowDriver {
public:
    FitUser() : WindowDriver(exampleScenario("family-home")) { trigger("calibrate"); }

    QPushButton& button(const char* name) { return find<QPushButton>(name); }
    QToolButton& pane(const char* title) {
        return *find<QWidget>("Fit to measurements").findChild<QToolButton*>(title);
    }
    std::string text(const char* label) { return find<QLabel>(label).text().toStdString(); }
    bool waitForText(const char* label, const char* part) {
        return QTest::qWaitFor([=, this] { return text(label).find(part) != std::string::npos; }, 20'000);
    }
    void addFile(const std::filesystem::path& path) {
        willAnswer({path});
        button("addLogFiles").click();
    }
    void assign(const char* quantity, const char* column) {
        QTest::keyClicks(find<QComboBox>(QString(quantity) + " column").lineEdit(), column);
    }
    bool fit() {
        button("startFit").click();
        return QTest::qWaitFor([this] { return button("startFit").isEnabled(); }, 120'000);
    }
    std::string copied() {
        QStringList lines;
        for (const QStringList& row : window().results().currentView().table().value_or(ui::TextTable()))
            lines << row.join('|');
        return lines.join('\n').toStdString();
    }
    std::string reportText() {
        ScratchFolder folder;
        if (!waitForRun())
            return {};
        willAnswer({folder.path("r.pdf")});
        trigger("exportReport");
        if (!QTest::qWaitFor([&] { return std::filesystem::exists(folder.path("r.pdf")); }, 60'000))
            return {};
        QProcess reader;
        reader.start("pdftotext", {"-layout", folder.path("r.pdf").c_str(), "-"});
        reader.waitForFinished();
        return QString::fromUtf8(reader.readAllStandardOutput()).simplified().toStdString();
    }
};

class CalibrationPageTest : public QObject {
    Q_OBJECT

    std::unique_ptr<FitUser> m_fitted; ///< to the made-up log, once for the tests that only look at a fit

    FitUser& fitted() {
        if (!m_fitted) {
            m_fitted = std::make_unique<FitUser>();
            m_fitted->button("madeUpLog").click();
            m_fitted->fit();
        }
        return *m_fitted;
    }

private slots:
    void aSwapIsShownAndCanBeCorrected() {
        ScratchFolder folder;
        FitUser user;
        QVERIFY(!user.button("startFit").isEnabled() && !user.pane("Findings").isEnabled());
        user.addFile(folder.write(
            "<b>log.csv",
            winterLog(kFeedHeadings, 3, [](WinterHour& now, int) { std::swap(now.heat_w, now.electricity_w); })[0]
                .second));
        QVERIFY(user.waitForText("logSummary", "look swapped"));
        QCOMPARE(user.find<QComboBox>("heat column").property("state"), "error");
        QVERIFY(user.find<QComboBox>("heat column").findText("heatpump_elec") > 0);
        user.assign("heat", "heatpump_elec");
        user.assign("electricity", "heatpump_heat");
        QVERIFY(user.waitForText("logSummary", "<b>log.csv: 2024-01-01 to 2024-01-03, in hours"));
        QCOMPARE(user.find<QLabel>("logSummary").textFormat(), Qt::PlainText);
        QCOMPARE(user.text("heat found"), "216 kWh, 100 % known");
        QCOMPARE(user.find<QComboBox>("room column").lineEdit()->placeholderText(), "heatpump_roomT");

        QTest::keyClicks(&user.find<QLineEdit>("to"), "2024-01-02");
        QVERIFY(user.waitForText("heat found", "144 kWh"));
        QVERIFY(user.fit());
        VERIFY_CONTAINS(user.text("fitStatus"), "days");
        QCOMPARE(user.find<QLabel>("fitStatus").property("state"), "error");
        QVERIFY(!user.button("applyFit").isEnabled());

        user.button("removeLogFile").click();
        QVERIFY(!user.button("startFit").isEnabled());
        QCOMPARE(user.find<QComboBox>("heat column").currentText(), "");
    }

    void stopLeavesEverythingAsItWas() {
        FitUser user;
        user.button("madeUpLog").click();
        user.button("startFit").click();
        QVERIFY(user.waitForText("fitStatus", "Fitting"));
        user.button("stopFit").click();
        VERIFY_CONTAINS(user.text("fitStatus"), "Stopped");
        QTest::qWait(200);
        QVERIFY(user.button("startFit").isEnabled() && !user.button("applyFit").isEnabled());
        QVERIFY(ui::FitSession::of(user.workspace()).fit() == nullptr);
        QVERIFY(user.scenario() == exampleScenario("family-home"));
    }

    void everyPaneSaysThatTheLogIsMadeUp() {
        FitUser& user = fitted();
        VERIFY_CONTAINS(user.text("fitStatus"), "simulated, not measured");
        QVERIFY(user.pane("Findings").isChecked());
        VERIFY_CONTAINS(user.copied(), "Heat loss is ");
        VERIFY_CONTAINS(user.copied(), "Held out: regression");
        for (const char* title :
             {"Findings", "Parameters", "Over time", "Energy signature", "COP against lift", "Months", "Residuals"}) {
            user.pane(title).click();
            VERIFY_CONTAINS(user.copied(), "Made-up log");
            const bool is_plot = QString(title) != "Findings" && QString(title) != "Parameters";
            QCOMPARE(user.find<QAction>("exportPlot").isEnabled(), is_plot);
            if (is_plot)
                VERIFY_CONTAINS(lowerCase(ui::encodePicture(user.window().results().currentView().picture().value(),
                                                            ImageFormat::Svg)),
                                "made-up log");
        }
        user.pane("Log").click();
        QVERIFY(!user.find<QAction>("copyTable").isEnabled());
    }

    void applyingIsOneUndoStep() {
        FitUser& user = fitted();
        const Scenario before = user.scenario();
        user.button("applyFit").click();
        QCOMPARE(user.workspace().document.history().count(), 1);
        QVERIFY(user.scenario().heat_pump.cop_factor < 0.95); // the made-up unit has 0.88
        QVERIFY(!user.button("applyFit").isEnabled());
        QVERIFY(ui::FitSession::of(user.workspace()).prior() == before);
        user.trigger("undo");
        QVERIFY(user.scenario() == before);

        user.enter("tank.mass_kg", "300");
        VERIFY_CONTAINS(user.text("fitStatus"), "The scenario has changed");
        QVERIFY(!user.button("applyFit").isEnabled());
        user.trigger("undo");
        QVERIFY(user.button("applyFit").isEnabled());

        QTest::keyClicks(&user.find<QLineEdit>("from"), "2");
        VERIFY_CONTAINS(user.text("fitStatus"), "settings have changed");
        QVERIFY(!user.button("applyFit").isEnabled());
        QTest::keyClick(&user.find<QLineEdit>("from"), Qt::Key_Backspace);
    }

    void onlyTheFittedScenariosReportHasTheFit() {
        if (QStandardPaths::findExecutable("pdftotext").isEmpty())
            QSKIP("pdftotext, of poppler-utils, is not installed");
        FitUser& user = fitted();
        QVERIFY(ui::FitSession::of(user.workspace()).fitOf(user.scenario()) == nullptr);
        user.button("applyFit").click();
        const std::string text = user.reportText();
        for (const char* part : {"Fit to a made-up log", "Heat loss is ", "95 % interval", "Energy signature",
                                 "COP against lift", "Residuals"})
            QVERIFY2(text.find(part) != std::string::npos, part);
        user.enter("tank.mass_kg", "300");
        const std::string changed = user.reportText();
        QVERIFY(changed.find("Month by month") != std::string::npos);
        QVERIFY(changed.find("Energy signature") == std::string::npos);
    }

    void cleanupTestCase() { m_fitted.reset(); }
};

REGISTER_TEST(CalibrationPageTest)
#include "calibration_page_test.moc"
