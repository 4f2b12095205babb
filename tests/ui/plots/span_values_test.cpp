#include "tests/support/scenarios.h"
#include "tests/support/testing.h"
#include "ui/carpet/carpet_grid.h"
#include "ui/charts/achieved_cop.h"
#include "ui/charts/energy_totals.h"
#include "ui/document/coarse_copy.h"
#include "ui/plots/timeline_plot.h"
#include "ui/report/result_pictures.h"
#include "ui/system/plant_text.h"

using namespace thermocline;
using namespace thermocline::testing;

/// What the views give for an hour, a day or a run, against sums worked by hand or taken from the ledger.
class SpanValuesTest : public QObject {
    Q_OBJECT

    static Result resultOfRows(const char* start, const std::vector<double>& ends_h, std::vector<Column> columns) {
        Result result;
        result.scenario.simulation.start = start;
        result.scenario.simulation.duration_h = ends_h.back();
        for (const double end_h : ends_h)
            result.series.time_s.push_back(end_h * kHour_s);
        result.series.columns = std::move(columns);
        return result;
    }

    /// COPs of 6 and 2, then standby alone: 3000 W of heat for 1200 W.
    static std::vector<Column> twoRunsAndARest() {
        return {{Channel::HeatPumpHeat, 0, {1200, 1800, 0, 0}},
                {Channel::HeatPumpElectricity, 0, {200, 900, 100, 100}},
                {Channel::Cop, 0, {6, 2, kMissing, kMissing}}};
    }

    static double ofDay(const Result& result, Channel channel, double time_s) {
        return ui::CurveSource(ui::borrowed(result))
            .valueAt(*result.series.find(channel), time_s, ui::Detail::DailyMeans)
            .value_or(kMissing);
    }

    static std::vector<QPointF> dailyLine(ui::CurveSource& source, Channel channel, double pixel_s) {
        source.frame({0, source.reached_s()}, pixel_s, ui::Detail::DailyMeans);
        return source.curveOf(*source.result()->series.find(channel)).line;
    }

private slots:
    void aDaysCopIsItsHeatOverItsElectricity() {
        Result result = resultOfRows("2023-07-01T00:00", {8, 16, 24, 32}, twoRunsAndARest());
        VERIFY_NEAR(ofDay(result, Channel::Cop, kHour_s), 3000.0 / 1200, 1e-12);
        QVERIFY(std::isnan(ofDay(result, Channel::Cop, 30 * kHour_s)));
        ui::CurveSource source(ui::borrowed(result));
        const std::vector<QPointF> line = dailyLine(source, Channel::Cop, kHour_s);
        QCOMPARE((std::array{line.at(0), line.at(1)}), (std::array{QPointF(0, 2.5), QPointF(kDay_s, 2.5)}));
        VERIFY_NEAR(dailyLine(source, Channel::Cop, 2 * kDay_s).at(0).y(), 3000.0 / 1300, 1e-12);

        result.series.columns.erase(result.series.columns.begin()); // as in a result file that was cut down
        QVERIFY(std::isnan(ofDay(result, Channel::Cop, kHour_s)));
    }

    void soIsAnHoursAndARuns() {
        const Result result = resultOfRows("2023-07-01T00:00", {0.25, 0.5, 1, 2}, twoRunsAndARest());
        const ui::CarpetGrid grid(result, *result.series.find(Channel::Cop), {});
        VERIFY_NEAR(grid.meanOf(0), 750.0 / 325, 1e-12);
        QVERIFY(std::isnan(grid.meanOf(1)));
        VERIFY_NEAR(ui::meanPlantState(result)[Channel::Cop].value(), 750.0 / 425, 1e-12);
    }

    void soIsThatOfACoarseCopysRow() {
        // Rows of COP 6 and 2 in turn. So many values are merged by tens.
        Result result = resultOfRows("2023-01-01T00:00", {1},
                                     {{Channel::HeatPumpHeat}, {Channel::HeatPumpElectricity}, {Channel::Cop}});
        result.series.time_s.clear();
        for (int row = 0; row < 1'000'000; ++row) {
            result.series.time_s.push_back(row + 1);
            result.series.columns[0].values.push_back(row % 2 == 0 ? 1200 : 1800);
            result.series.columns[1].values.push_back(row % 2 == 0 ? 200 : 900);
            result.series.columns[2].values.push_back(row % 2 == 0 ? 6 : 2);
        }
        const std::shared_ptr<const Result> coarse = ui::coarseCopy(ui::borrowed(result));
        QCOMPARE(coarse->series.time_s.front(), 10.0);
        VERIFY_NEAR(coarse->series.find(Channel::HeatPumpHeat)->values[3], 1500, 1e-9);
        VERIFY_NEAR(coarse->series.find(Channel::Cop)->values[3], 3000.0 / 1100, 1e-12);
    }

    void aRowCountsForItsTimeInTheDay() {
        const Result result = resultOfRows("2023-07-01T12:00", {8, 16, 18},
                                           {{Channel::Pv, 0, {300, 600, 1200}}, {Channel::HotWaterFlow, 0, {1, 2, 3}}});
        VERIFY_NEAR(ofDay(result, Channel::Pv, 0), (8 * 300 + 4 * 600) / 12.0, 1e-9);
        VERIFY_NEAR(ofDay(result, Channel::Pv, 13 * kHour_s), (4 * 600 + 2 * 1200) / 6.0, 1e-9);
        const double scale = ui::shownUnitOf(Panel::Draws, result.scenario, kDay_s).scale;
        VERIFY_NEAR(scale * ofDay(result, Channel::HotWaterFlow, 0), 8 * 60 * 1 + 4 * 60 * 2, 1e-9);
    }

    void aSteadyRiseHasItsMeanInTheMiddle() {
        const Result result =
            resultOfRows("2023-07-01T00:00", {12, 24, 36, 48}, {{Channel::Outdoor, 0, {12, 24, 36, 48}}});
        VERIFY_NEAR(ofDay(result, Channel::Outdoor, 30 * kHour_s), 36, 1e-12);
        VERIFY_NEAR(ui::CarpetGrid(result, result.series.columns.front(), {}).meanOf(30), 30.5, 1e-12);
    }

    void aDayUnderWayIsWorkedOutAgain() {
        Result result = resultOfRows("2023-07-01T00:00", {12}, {{Channel::Pv, 0, {100}}});
        ui::CurveSource source(ui::borrowed(result));
        QCOMPARE(dailyLine(source, Channel::Pv, kHour_s).at(0).y(), 100.0);
        result.series.append({{kDay_s}, {{Channel::Pv, 0, {300}}}});
        QCOMPARE(dailyLine(source, Channel::Pv, kHour_s).at(0).y(), 200.0);
    }

    void theDaysOfJulyAddUpToTheLedger() {
        const Result result =
            run(example("family-home", {"simulation.start=2023-06-30T06:00", "simulation.duration_h=800"}));
        const Summary& july = result.outcome.monthly.at(1).summary;
        const ui::AchievedCop chart = ui::AchievedCop::of(result);
        double electricity_kwh = 0;
        double heat_kwh = 0;
        double drawn_l = 0;
        std::size_t dot = std::isnan(ofDay(result, Channel::Cop, 0)) ? 0 : 1;
        for (int day = 1; day <= 31; ++day) {
            const double time_s = day * kDay_s;
            const double cop = ofDay(result, Channel::Cop, time_s);
            const double day_kwh = ofDay(result, Channel::HeatPumpElectricity, time_s) * 24 / 1000;
            electricity_kwh += day_kwh;
            drawn_l += ofDay(result, Channel::HotWaterFlow, time_s) * 24 * 60;
            if (std::isnan(cop))
                continue;
            heat_kwh += cop * day_kwh;
            VERIFY_NEAR(chart.spans.at(dot++).cop(), cop, 1e-9);
        }
        VERIFY_NEAR(electricity_kwh, figure(july, Figure::HeatPumpElectricity), 1e-6);
        VERIFY_NEAR(heat_kwh / electricity_kwh, figure(july, Figure::SpfHeatPump), 1e-9);
        VERIFY_NEAR(drawn_l, figure(july, Figure::HotWaterVolume), 1e-6);
    }

    void drawsNameTheirUnit_data() {
        QTest::addColumn<int>("row_s");
        QTest::addColumn<int>("days_in_view");
        QTest::addColumn<QString>("title");
        QTest::addColumn<QString>("read_out");
        QTest::newRow("daily means") << 900 << 50 << "Draws (L/day)"
                                     << ">144<";
        QTest::newRow("zoomed in") << 900 << 2 << "Draws (L/min)"
                                   << ">0.100<";
        QTest::newRow("hourly rows") << 3600 << 2 << "Draws (L/h)"
                                     << ">6.00<";
        QTest::newRow("daily rows") << 86'400 << 20 << "Draws (L/day)"
                                    << ">144<";
    }
    void drawsNameTheirUnit() {
        QFETCH(int, row_s);
        QFETCH(int, days_in_view);
        QFETCH(QString, title);
        QFETCH(QString, read_out);
        std::vector<double> ends_h;
        for (int end_s = row_s; end_s <= 50 * kDay_s; end_s += row_s)
            ends_h.push_back(end_s / kHour_s);
        const Result result =
            resultOfRows("2023-07-01T00:00", ends_h, {{Channel::HotWaterFlow, 0, std::vector(ends_h.size(), 0.1)}});
        const ui::Theme theme(ui::Appearance::Light);
        const QString svg = QString::fromStdString(ui::encodePicture(
            ui::timelinePicture(ui::borrowed(result), {.zoom = ui::TimeSpan{0, days_in_view * kDay_s}}, theme, kDay_s),
            ImageFormat::Svg));
        QVERIFY(svg.contains(title));
        QVERIFY(svg.contains(read_out));
    }

    void aRunsPriceIsWhatItsImportsCost() {
        const Result result =
            run(example("solar-home",
                        {"simulation.start=2023-03-01T00:00", "simulation.duration_h=120", "tariff.model=time_of_use",
                         "tariff.standing_per_day=0.5",
                         R"(tariff.periods=[{"days":"every_day","from":"00:00","to":"07:00","price_per_kwh":0.08}])"}));
        double cost = 0;
        double imports = 0;
        for (std::size_t row = 0; row < result.series.time_s.size(); ++row) {
            cost +=
                result.series.find(Channel::Price)->values[row] * result.series.find(Channel::GridImport)->values[row];
            imports += result.series.find(Channel::GridImport)->values[row];
        }
        QVERIFY(figure(result, Figure::GridExport) > 1);
        QCOMPARE(ui::detailsOf(ui::PlacedPart{ui::Part::Grid}, result, ui::PlantLayout(result.scenario),
                               ui::meanPlantState(result)),
                 QStringList(QString::number(cost / imports, 'f', 3) + " EUR/kWh paid"));
    }

    void barsFinerThanTheRowsSaySo() {
        const Result result = resultOfRows("2023-07-01T00:00", {8, 16, 24, 32}, twoRunsAndARest());
        QVERIFY(ui::energyTotals(result, ui::Grouping::HourOfDay).caveat.contains("8 h"));
        QVERIFY(ui::energyTotals(result, ui::Grouping::Day).caveat.isEmpty());
    }
};

REGISTER_TEST(SpanValuesTest)
#include "span_values_test.moc"
