#include "tests/support/scenarios.h"
#include "tests/ui/window/window_driver.h"
#include "ui/plots/timeline_plot.h"
#include "ui/system/typical_moment.h"
#include "ui/views/view.h"

#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QTableView>

using namespace thermocline;
using namespace thermocline::testing;

class SmallScreenTest : public QObject {
    Q_OBJECT

    static Scenario crowdedDays() {
        return example("solar-home", {"simulation.duration_h=72", "battery.capacity_kwh=5", "backup.power_kw=3"});
    }
    static QStringList rowsOfFigures(WindowDriver& user) {
        const QAbstractItemModel& model = *user.window().results().currentView().findChild<QTableView*>()->model();
        QStringList rows;
        for (int row = 0; row < model.rowCount(); ++row)
            rows << model.headerData(row, Qt::Vertical).toString().trimmed();
        return rows;
    }

private slots:
    void noHeadlineFigureOrDifferenceIsCut() {
        WindowDriver user(example("classic-apartment"));
        QVERIFY(user.waitForRun());
        Result large = *user.run().result();
        const auto show_all_as = [&](double value) {
            for (const FigureSpec& figure : figures())
                large.outcome.summary.set(figure.id, value);
            user.run().adopt(large);
        };
        show_all_as(4112);
        user.trigger("pinBaseline");
        show_all_as(41'120);
        for (const int width_px : {1366, 1100, 900}) {
            user.window().resize(width_px, 700);
            QTest::qWait(20);
            for (const FigureSpec& figure : figures())
                for (const char* part : {"", " unit", " delta"})
                    if (const auto* label = user.window().findChild<QLabel*>(QString::fromUtf8(figure.key) + part))
                        QVERIFY2(!label->isVisible() || label->width() >= label->sizeHint().width(),
                                 qPrintable(label->objectName()));
        }
    }

    void theTimelineOpensOnAFewPanelsAndNoneIsEverSqueezed() {
        WindowDriver user(crowdedDays());
        QVERIFY(user.waitForRun());
        auto* plot = user.window().findChild<ui::TimelinePlot*>();
        QTest::qWait(50);
        ui::PanelChoices shown = plot->shownPanels();
        const auto count = std::ranges::count(shown, true, &ui::PanelChoices::value_type::second);
        QVERIFY(shown.size() >= 10 && count >= 3 && count <= 5);
        QVERIFY(shown[Panel::Tank] && shown[Panel::Heat] && shown[Panel::Electricity]);
        QCOMPARE_GE(plot->lowestPlot_px(), 50);
        auto& menu = user.find<QMenu>("panels");
        emit menu.aboutToShow();
        menu.actions().back()->trigger();
        for (int first = 0; first < std::ssize(shown); first += 2) {
            plot->scrollToPanel(first);
            QTest::qWait(20);
            QCOMPARE_GE(plot->lowestPlot_px(), 45);
        }
    }

    void figuresAreGroupedFilteredAndOfWhatTheScenarioHas() {
        WindowDriver user(example("family-home", {"simulation.duration_h=48"}));
        QVERIFY(user.waitForRun());
        user.window().results().showView("figures");
        const QStringList rows = rowsOfFigures(user);
        QCOMPARE(rows.front(), "Heat");
        QCOMPARE(rows.at(rows.indexOf("Electricity") + 1), "Heating electricity (kWh)");
        QVERIFY(rows.contains("Backup heat (kWh)") && rows.contains("Unmet hot water (kWh)"));
        QCOMPARE(rows.filter(QRegularExpression("PV|Battery|Solar|[Ee]xport|Plans|Household")), QStringList());
        user.window().results().currentView().findChild<QLineEdit*>("filter")->setText("system spf");
        QCOMPARE(rowsOfFigures(user), QStringList({"Performance", "System SPF"}));
        user.window().results().currentView().findChild<QLineEdit*>("filter")->setText("zebra");
        QCOMPARE(user.find<QLabel>("figuresNote").text(), "No figure of this run matches.");
    }

    void theSystemOpensOnAnOrdinaryMoment() {
        Series series;
        series.time_s = {1, 2, 3, 4, 5};
        // At rest, ordinary but short of heat, ordinary, a cold bath, and a little above ordinary.
        series.columns = {{Channel::HeatPumpHeat, 0, {0, 3000, 3000, 8000, 3100}},
                          {Channel::HotWater, 0, {0, 0, 0, 38'000, 0}},
                          {Channel::TankMean, 0, {48, 48, 48, 22, 55}},
                          {Channel::UnmetSpaceHeat, 0, {0, 500, 0, 0, 0}}};
        QCOMPARE(ui::typicalTime_s(series), 3.0);
    }

    void theGalleryHasAFilter() {
        WindowDriver user;
        user.trigger("gallery");
        user.find<QDialog>("gallery").findChild<QLineEdit*>("filter")->setText("full tank usable");
        const QListWidget& list = user.find<QListWidget>("exampleList");
        QVERIFY(list.isRowHidden(1) && !list.currentItem()->isHidden());
        QCOMPARE(user.find<QLabel>("question").text(), "How much of a full tank is usable?");
    }
};

REGISTER_TEST(SmallScreenTest)
#include "small_screen_test.moc"
