#include "core/io/result/result_writer.h"
#include "tests/ui/window/window_driver.h"
#include "ui/carpet/carpet_plot.h"
#include "ui/charts/energy_totals.h"
#include "ui/plots/plan_curves.h"
#include "ui/plots/timeline_plot.h"
#include "ui/views/view.h"

#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

using namespace thermocline;
using namespace thermocline::testing;

class ViewsTest : public QObject {
    Q_OBJECT

    static Scenario sunnyDays() {
        Scenario scenario = exampleScenario("pv-house-building");
        scenario.simulation.start = "2023-04-10T00:00";
        scenario.simulation.duration_h = 96;
        scenario.battery.capacity_kwh = 5;
        return scenario;
    }

private slots:
    void theHeadlineFollowsCurrencyAndPv() {
        Scenario scenario = sunnyDays();
        scenario.tariff.currency = "<b>kr";
        WindowDriver user(scenario);
        QVERIFY(user.waitForRun());
        QCOMPARE(user.find<QLabel>("cost unit").text(), "<b>kr");
        QCOMPARE(user.find<QLabel>("cost unit").textFormat(), Qt::PlainText);
        QVERIFY(user.find<QLabel>("autonomy").isVisible());
        user.window().editors().showSection(Section::Tariff);
        QCOMPARE(user.find<QLabel>("tariff.feed_in_per_kwh unit").text(), "<b>kr/kWh");
        user.window().results().showView("figures");
        QVERIFY(std::ranges::any_of(user.window().results().currentView().table().value(),
                                    [](const QStringList& row) { return row[0] == "Cost (<b>kr)"; }));
        user.workspace().open(exampleScenario("classic-apartment"));
        QVERIFY(user.waitForRun());
        QVERIFY(!user.find<QLabel>("autonomy").isVisible());
    }

    void rarePanelsGiveWayUntilChosen() {
        WindowDriver user(sunnyDays());
        QVERIFY(user.waitForRun());
        const auto shown = [&user] { return user.window().findChild<ui::TimelinePlot*>()->shownPanels(); };
        ui::PanelChoices expected = shown();
        QVERIFY(expected[Panel::Room] && expected[Panel::Heat] && !expected[Panel::Loss]);
        auto& menu = user.find<QMenu>("panels");
        emit menu.aboutToShow();
        for (QAction* action : menu.actions())
            if (action->text() == "Losses")
                action->trigger();
        expected[Panel::Loss] = true;
        QVERIFY(shown() == expected);
        user.restart();
        user.workspace().open(sunnyDays());
        QVERIFY(user.waitForRun());
        QVERIFY(shown() == expected);
    }

    void theTimelineShowsWhereAnotherViewLeftTheCursor() {
        WindowDriver user(sunnyDays());
        QVERIFY(user.waitForRun());
        auto* plot = user.window().findChild<ui::TimelinePlot*>();
        const auto returnWithCursorAt = [&](double time_s) {
            user.window().results().showView("system");
            user.workspace().cursor.moveTo(time_s);
            user.window().results().showView("timeline");
            QTest::qWait(50);
            return plot->grab().toImage();
        };
        const QImage early = returnWithCursorAt(kDay_s);
        QVERIFY(returnWithCursorAt(3 * kDay_s) != early);
    }

    void theMenuHidesACurve() {
        WindowDriver user(sunnyDays());
        QVERIFY(user.waitForRun());
        auto& menu = user.find<QMenu>("panels");
        emit menu.aboutToShow();
        for (QAction* action : menu.findChild<QMenu*>()->actions())
            if (action->text().toStdString() == specOf(Channel::Room).label)
                action->trigger();
        QVERIFY(user.window().findChild<ui::TimelinePlot*>()->options().hidden_channels == std::set{Channel::Room});
    }

    void aNarrowHeadlineLeavesFiguresOutAndCutsNone() {
        WindowDriver user(sunnyDays());
        QVERIFY(user.waitForRun());
        for (const int width_px : {1366, 900}) {
            user.window().resize(width_px, 740);
            QTRY_COMPARE(user.find<QLabel>("co2_kg").isVisible(), width_px == 1366);
            const QLabel& electricity = user.find<QLabel>("heating_electricity_kwh");
            QTRY_VERIFY(electricity.isVisible() && electricity.width() >= electricity.sizeHint().width());
        }
    }

    void aReopenedResultGivesTheReasonAndThePrediction() {
        ScratchFolder folder;
        WindowDriver user(exampleScenario("hot-water-store"));
        QVERIFY(user.waitForRun());
        Result saved = *user.run().result();
        saved.series.decisions = {{0, "First"}, {7.5 * kHour_s, "Second"}};
        for (Column& column : saved.series.columns)
            if (column.channel == Channel::StateOfCharge)
                column.values = std::vector<double>(column.values.size(), 0);
        user.window().files().open(folder.write("saved.json", resultJsonText(saved)).c_str());
        QTRY_COMPARE(user.find<QLabel>("status").text(), "Saved result");
        user.workspace().cursor.moveTo(9 * kHour_s);
        QCOMPARE(user.find<QLabel>("reason").text(), "Decided 3 Apr 07:30  ·  Second");
        // van Leeuwen et al. give 6677 s.
        QTRY_VERIFY(user.find<QToolButton>("chargeNote").text().startsWith("Charge from 0 %: 1 h 51 min"));
    }

    void aMeterLogGivesAPrediction() {
        ScratchFolder folder;
        WindowDriver user(exampleScenario("hot-water-store"));
        QVERIFY(user.waitForRun());
        user.willAnswer({folder.write("log.csv", "time_s,litres,outlet_c\n0,60,60\n600,40,60\n")});
        user.trigger("predictFromLog");
        QTRY_COMPARE(user.messages.size(), 1);
        VERIFY_CONTAINS(user.messages[0].toStdString(), "from 50.0 % to full takes 56 min");
    }

    void aPlanIsDrawnAsItsChannelsAreSampled() {
        const Plan plan{100, 10, {{Channel::HeatPumpHeat, {1, 2}}, {Channel::TankMean, {50, 51}}}};
        QVERIFY((ui::plannedLine(plan, Channel::HeatPumpHeat) ==
                 std::vector<QPointF>{{100, 1}, {110, 1}, {110, 2}, {120, 2}}));
        QVERIFY((ui::plannedLine(plan, Channel::TankMean) == std::vector<QPointF>{{110, 50}, {120, 51}}));
        QVERIFY(ui::plannedLine(plan, Channel::Room).empty());
    }

    void aPredictiveYearStreamsAndShowsItsPlan() {
        Scenario scenario = exampleScenario("apartment-block");
        scenario.simulation.duration_h = 20 * 8760;
        WindowDriver user(scenario);
        QTRY_VERIFY_WITH_TIMEOUT(user.run().isCurrent() && user.run().result()->series.plans.size() > 3, 60'000);
        user.trigger("stop");
        QVERIFY(user.waitForRun());
        QVERIFY(user.run().result()->outcome.is_partial);
        user.window().findChild<ui::TimelinePlot*>()->zoomTo({0, 2 * kDay_s});
        user.workspace().cursor.moveTo(kHour_s);
        VERIFY_CONTAINS(ui::encodePicture(user.window().results().currentView().picture().value(), ImageFormat::Svg),
                        "Plan made 1 Jan 00:00");
    }

    void electricityBarsBalance() {
        WindowDriver user(sunnyDays());
        QVERIFY(user.waitForRun());
        for (const ui::Grouping grouping : {ui::Grouping::Month, ui::Grouping::HourOfDay}) {
            const ui::EnergyTotals totals = ui::energyTotals(*user.run().result(), grouping);
            std::array<double, 2> kwh{};
            for (const ui::EnergyTotals::Row& row : totals.rows)
                if (row.figure->group == FigureGroup::Electricity)
                    kwh.at(static_cast<std::size_t>(row.side)) += row.kwh[row.kwh.size() / 2];
            QVERIFY(kwh[0] > 1);
            VERIFY_NEAR(kwh[0], kwh[1], 1e-6);
        }
    }

    void aCarpetSharesRowsBetweenHours() {
        Result result;
        result.scenario.simulation.start = "2024-02-28T22:30";
        result.scenario.simulation.duration_h = 3;
        result.series.time_s = {kHour_s, 2 * kHour_s, 3 * kHour_s};
        const ui::CarpetGrid grid(result, {Channel::Pv, 0, {1000, 3000, kMissing}}, {"kW", 1e-3});
        QCOMPARE(grid.days(), 2);
        QCOMPARE((std::array{grid.meanOf(22), grid.meanOf(23), grid.meanOf(24)}), (std::array{1.0, 2.0, 3.0}));
        QVERIFY(std::isnan(grid.meanOf(21)) && std::isnan(grid.meanOf(25)));
        QCOMPARE(formatDateTime(grid.startOf_local_s(grid.hourAt(2 * kHour_s))), "2024-02-29T00:00");
    }

    void aClickOnTheCarpetSetsTheCursor() {
        WindowDriver user(sunnyDays());
        QVERIFY(user.waitForRun());
        user.window().results().showView("carpet");
        auto& channel = user.find<QComboBox>("carpetChannel");
        channel.setCurrentIndex(channel.findData("pv_w"));
        QTest::qWait(20);
        auto& carpet = user.find<QWidget>("carpet");
        QTest::mouseClick(&carpet, Qt::LeftButton, {}, {carpet.width() * 2 / 5, carpet.height() * 9 / 10});
        const double time_s = user.workspace().cursor.time_s().value_or(0);
        QVERIFY(time_s > kDay_s && time_s < kDay_s + 3 * kHour_s);
        QTest::keyClick(&carpet, Qt::Key_Right);
        QCOMPARE(user.workspace().cursor.time_s(), time_s + kDay_s);
        const QString read_out = user.find<QLabel>("carpetReadOut").text();
        QVERIFY2(read_out.startsWith("Wed 12 Apr 2023") && read_out.endsWith(" 0 kW"), qPrintable(read_out));

        ui::View& view = user.window().results().currentView();
        const ui::TextTable table = view.table().value();
        QCOMPARE(table.size(), 5);
        QCOMPARE(table[4][0], "2023-04-13");
        QVERIFY(table[4][13].toDouble() > 0);
        VERIFY_CONTAINS(ui::encodePicture(view.picture().value(), ImageFormat::Svg), "PV (kW)");
    }
};

REGISTER_TEST(ViewsTest)
#include "views_test.moc"
