#include "core/io/scenario/examples.h"
#include "tests/support/archives.h"
#include "tests/support/loopback_server.h"
#include "tests/ui/window/window_driver.h"
#include "ui/download/download_dialog.h"
#include "ui/import/data_files.h"
#include "ui/import/import_dialog.h"

#include <QApplication>
#include <QComboBox>
#include <QDropEvent>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QPushButton>

using namespace thermocline;
using namespace thermocline::testing;

namespace {

/// 50 F all through a day that may be 3 April or 4 March.
std::string loggerFile() {
    std::string text = "when;A;B\n";
    for (int hour = 0; hour < 24; ++hour)
        text += QString::asprintf("03/04/2023 %02d:00;68;50\n", hour).toStdString();
    return text;
}

QString labelText(const QWidget& dialog, const char* name) {
    return dialog.findChild<QLabel*>(name)->text();
}

void pick(const QWidget& dialog, const char* field, const QString& item) {
    auto* combo = dialog.findChild<QComboBox*>(field);
    QVERIFY2(combo->findText(item) >= 0, qPrintable(item));
    combo->setCurrentIndex(combo->findText(item));
    emit combo->activated(combo->currentIndex());
}

/// Notes the title of each dialog that the window shows.
struct DialogTitles : QObject {
    QStringList titles;
    DialogTitles() { qApp->installEventFilter(this); }
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (const auto* dialog = qobject_cast<QDialog*>(watched); dialog && event->type() == QEvent::Show)
            titles << dialog->windowTitle();
        return false;
    }
};

} // namespace

class DataDialogsTest : public QObject {
    Q_OBJECT
private slots:
    void eachDoubtIsSettledAtItsFieldAndAppliedInOneStep() {
        ScratchFolder folder;
        WindowDriver user;
        const Scenario before = user.scenario();
        ui::ImportDialog dialog(user.workspace(), {.path = folder.write("log.csv", loggerFile())}, nullptr, nullptr);
        dialog.show();
        auto* ok = dialog.findChild<QPushButton*>("ok");
        QTRY_VERIFY(!labelText(dialog, "kind error").isEmpty());
        pick(dialog, "kind", "Weather");
        QTRY_VERIFY(labelText(dialog, "kind error").isEmpty());
        pick(dialog, "column", "B");
        QTRY_VERIFY(!labelText(dialog, "date_order error").isEmpty());
        QVERIFY(!ok->isEnabled());
        pick(dialog, "date_order", "Day first");
        pick(dialog, "unit", "F");
        QTRY_VERIFY(ok->isEnabled());
        VERIFY_CONTAINS(labelText(dialog, "importSummary").toStdString(), "3 Apr 2023");
        VERIFY_CONTAINS(labelText(dialog, "previewFigures").toStdString(), "mean 10,");
        ok->click();
        QVERIFY(user.scenario().weather.source == WeatherSource::File);
        QVERIFY(user.scenario().weather.file ==
                (DataFile{folder.path("log.csv"), "B", "F", "", "", DateOrder::DayFirst}));
        user.trigger("undo");
        QVERIFY(user.scenario() == before);
    }

    void sheetSeriesAndValuesCanEachBeCorrected() {
        std::string log = "time,meter,energy (kWh)\n";
        for (int hour = 1; hour <= 4; ++hour)
            log += QString("2024-07-01 0%1:00,shed,9\n2024-07-01 0%1:00,flat,%1\n").arg(hour).toStdString();
        ScratchFolder folder;
        Scenario scenario;
        scenario.simulation.time_zone = "Europe/Vienna";
        WindowDriver user(scenario);
        const auto path = folder.write("logs.zip", zipOf({{"a.csv", loggerFile()}, {"b.csv", log}}));
        ui::ImportDialog dialog(user.workspace(), {.path = path}, &parameterAt("household.path"), nullptr);
        dialog.show();
        QTRY_VERIFY(!labelText(dialog, "sheet error").isEmpty());
        pick(dialog, "sheet", "b.csv");
        QTRY_VERIFY(!labelText(dialog, "rows_where error").isEmpty());
        pick(dialog, "rows_where", "meter=flat");
        QTRY_VERIFY(labelText(dialog, "previewFigures").contains("10.00 kWh"));
        VERIFY_CONTAINS(labelText(dialog, "importNotes").toStdString(), "wall clock of Europe/Vienna");
        pick(dialog, "values", "A counter's readings");
        QTRY_VERIFY(labelText(dialog, "previewFigures").contains(" 3.00 kWh"));
        dialog.accept();
        QVERIFY(
            user.scenario().household.file ==
            (DataFile{.path = path, .values = ValueMeaning::Readings, .rows_where = "meter=flat", .sheet = "b.csv"}));
    }

    void everyReportedFileShowsItsTotal() {
        SKIP_WITHOUT_SHARED_DATA();
        QFile list(sharedFile("samples/reported/expected.json"));
        QVERIFY(list.open(QIODevice::ReadOnly));
        const QJsonObject files = QJsonDocument::fromJson(list.readAll()).object();
        WindowDriver user;
        for (const QString& name : files.keys()) {
            const QJsonValue entry = files[name];
            const QJsonValue asked = entry["may_ask_for"];
            const std::vector<const Parameter*> uses = ui::dataFileParameters();
            const auto use = std::ranges::find(uses, entry["kind"].toString().toStdString(),
                                               [](const Parameter* one) { return dataKindName(*one->data_kind); });
            ui::ImportDialog dialog(user.workspace(),
                                    {sharedFile("samples/reported/" + name.toStdString()),
                                     asked["column"].toString().toStdString(), asked["unit"].toString().toStdString()},
                                    *use, nullptr);
            QTRY_VERIFY2(dialog.findChild<QPushButton*>("ok")->isEnabled(), qPrintable(name));
            const QJsonValue expected = entry["expect"];
            QString figure =
                "mean " +
                QString::number(expected["temp_mean_c"].toDouble(expected["price_mean_per_kwh"].toDouble()), 'g', 3) +
                ',';
            if (expected["total_kwh"].isDouble())
                figure = QString(" %1 kWh").arg(expected["total_kwh"].toDouble(), 0, 'f', 2);
            else if (expected["total_litres"].isDouble())
                figure = QString(" %1 L in all").arg(expected["total_litres"].toDouble());
            VERIFY_CONTAINS(labelText(dialog, "previewFigures").toStdString(), figure.toStdString());
        }
    }

    void aFormatThatWasDetectedWronglyIsCorrected() {
        ScratchFolder folder;
        WindowDriver user;
        // A logger that happens to use Meteostat's names, which would put its stamps in UTC.
        const auto path = folder.write("log.csv", "time,temp,rhum\n2023-04-03 00:00,5,80\n2023-04-03 01:00,6,70\n");
        ui::ImportDialog dialog(user.workspace(), {.path = path}, nullptr, nullptr);
        dialog.show();
        QTRY_VERIFY(labelText(dialog, "importNotes").contains("UTC"));
        pick(dialog, "format", "EPW");
        QTRY_VERIFY(!labelText(dialog, "format error").isEmpty());
        QCoreApplication::processEvents();
        const auto* next_field = dialog.findChild<QWidget*>("column");
        QVERIFY(next_field->isVisible() && next_field->y() > dialog.findChild<QWidget*>("format error")->y());
        pick(dialog, "format", "Plain table");
        QTRY_VERIFY(labelText(dialog, "importSummary").contains("weather_csv"));
        QVERIFY(!labelText(dialog, "importNotes").contains("UTC"));
        dialog.accept();
        QVERIFY(user.scenario().weather.file.format == DataFormat::Plain);
    }

    void aDropAndThePreviewButtonOpenTheDialog() {
        ScratchFolder folder;
        const std::filesystem::path path = folder.write("berlin.json", openMeteoReply().toStdString());
        WindowDriver user(ui::withDataFile({}, parameterAt("weather.path"), {.path = path}));
        const DialogTitles seen;
        QMimeData dragged;
        dragged.setUrls({QUrl::fromLocalFile(path.c_str())});
        QDragEnterEvent enter({600, 300}, Qt::CopyAction, &dragged, Qt::LeftButton, {});
        QDropEvent drop({600, 300}, Qt::CopyAction, &dragged, Qt::LeftButton, {});
        QApplication::sendEvent(&user.window(), &enter);
        QApplication::sendEvent(&user.window(), &drop);
        QTRY_COMPARE(seen.titles.size(), 1);
        user.window().editors().showField("weather.path");
        user.find<QPushButton>("weather.path preview").click();
        QCOMPARE(seen.titles, QStringList(2, "Import berlin.json"));
        QVERIFY(!user.workspace().document.isModified());
    }

    void everyFileParameterIsBroughtIntoUse() {
        Scenario with_pv;
        with_pv.pv.peak_kw = 5;
        for (const Parameter* parameter : ui::dataFileParameters()) {
            const Scenario scenario = ui::withDataFile(with_pv, *parameter, {.path = "/a.csv"});
            QVERIFY(parameter->get(scenario) == Value(std::string("/a.csv")));
            if (std::ranges::none_of(parameter->conditions, [](const Clause& clause) { return clause.keys.empty(); }))
                QVERIFY2(applies(*parameter, scenario), parameter->path.c_str());
        }
    }

    void aScenarioSavedWithItsDataCanBeMoved() {
        ScratchFolder source;
        ScratchFolder target;
        std::filesystem::create_directory(target.path("here"));
        target.write("here/w.json", "another file");
        const std::filesystem::path path = source.write("w.json", openMeteoReply().toStdString());
        WindowDriver user(ui::withDataFile({}, parameterAt("weather.path"), {.path = path}));
        for (const char* name : {"here/house", "here/again"}) {
            user.workspace().open(Scenario(user.scenario()));
            user.willAnswer({target.path(name)});
            user.trigger("saveWithData");
        }
        QVERIFY(!user.workspace().document.isModified());
        std::filesystem::rename(target.path("here"), target.path("there"));
        QCOMPARE(openScenario(target.path("there/again.json").string()).scenario.weather.file.path,
                 target.path("there/w-2.json").string());
        QCOMPARE(target.read("there/w-2.json"), source.read("w.json"));
        QCOMPARE(target.read("there/w.json"), "another file");
    }

    void aDownloadIsCancelledFailsAndThenDrivesTheRun() {
        const ScratchFolder folder;
        LoopbackServer server;
        qputenv("XDG_CACHE_HOME", folder.path("cache").c_str());
        WindowDriver user;
        const Scenario before = user.scenario();
        ui::DownloadDialog dialog(user.workspace(), nullptr);
        dialog.show();
        dialog.findChild<QLineEdit*>("base_url")->setText(server.url());
        dialog.findChild<QLineEdit*>("place")->setText("Berlin");
        dialog.findChild<QLineEdit*>("from")->setText("2023-01-10");
        dialog.findChild<QLineEdit*>("to")->setText("2023-01-32");
        auto* download = dialog.findChild<QPushButton*>("download");
        download->click();
        VERIFY_CONTAINS(labelText(dialog, "to error").toStdString(), "is not a date");
        dialog.findChild<QLineEdit*>("to")->setText("2023-01-11");

        server.replies["/v1/archive"] = {openMeteoReply(), 200, LoopbackServer::Fault::Stall};
        download->click();
        QTRY_COMPARE(server.requests.size(), 1);
        dialog.reject();
        QVERIFY(dialog.isVisible() && download->isEnabled());
        server.replies["/v1/archive"] = {"", 429};
        download->click();
        QTRY_VERIFY(labelText(dialog, "downloadStatus").contains("HTTP 429"));
        QVERIFY(user.scenario() == before);

        server.replies["/v1/archive"] = {openMeteoReply()};
        user.willAnswer({folder.path("berlin")});
        download->click();
        QTRY_VERIFY(!dialog.isVisible());
        QCOMPARE(user.scenario().weather.file.path, folder.path("berlin.json").string());
        QCOMPARE(user.scenario().simulation.duration_h, 48);
        QVERIFY(user.waitForRun());
        user.trigger("undo");
        QVERIFY(user.scenario() == before);
    }
};

REGISTER_TEST(DataDialogsTest)
#include "data_dialogs_test.moc"
