#include "tests/support/scenarios.h"
#include "tests/ui/window/window_driver.h"
#include "ui/charts/achieved_cop.h"
#include "ui/charts/duration_curve.h"
#include "ui/charts/sankey.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>

using namespace thermocline;
using namespace thermocline::testing;

class EnergyChartsTest : public QObject {
    Q_OBJECT

    static Scenario turnOfMarch() {
        return example("solar-home", {"simulation.start=2023-03-29T00:00", "simulation.duration_h=120"});
    }

private slots:
    void sankeyNodesBalance_data() {
        QTest::addColumn<Result>("result");
        QTest::addColumn<QString>("link");
        QTest::newRow("every part") << run(turnOfMarch()) << "Electricity>Battery in";
        QTest::newRow("an added device") << run(with(turnOfMarch(), {"drain_recovery.effectiveness=0.5"}))
                                         << "Recovered heat>Heat";
        QTest::newRow("a boiler") << run(with(turnOfMarch(), {"boiler.power_kw=15", "boiler.price_per_kwh=0.05"}))
                                  << "Fuel>Boiler";
        QTest::newRow("pipes and pumps") << run(example("pipes-and-pumps", {"simulation.duration_h=48"}))
                                         << "Grid electricity>Further pumps";
        QTest::newRow("cooling and a car")
            << run(example("summer-cooling",
                           {"simulation.start=2023-07-10", "simulation.duration_h=120", "car.battery_kwh=60"}))
            << "From the rooms>Cooling";
        QTest::newRow("grid alone") << run(example("classic-apartment")) << "Grid electricity>Heat pump";
        QTest::newRow("store emptied") << run(example("tank-discharge")) << "Taken from store>Heat";
        QTest::newRow("warm room") << run(example("tank-discharge", {"tank.initial_c=10", "tank.room_c=30"}))
                                   << "Tank gain>Heat";
        QTest::newRow("standby alone") << run(example("tank-discharge", {"heat_pump.model=datasheet"}))
                                       << "Heat pump>Standby";
    }
    void sankeyNodesBalance() {
        QFETCH(Result, result);
        QFETCH(QString, link);
        for (const Summary& summary : {result.outcome.summary, result.outcome.monthly.back().summary}) {
            const auto sankey = ui::Sankey::of(summary, result.scenario);
            std::vector<double> net_kwh(sankey.nodes.size());
            QStringList links;
            for (const ui::Sankey::Link& each : sankey.links) {
                QVERIFY(each.kwh > 0 && sankey.nodes[each.from].stage < sankey.nodes[each.to].stage);
                net_kwh[each.from] -= each.kwh;
                net_kwh[each.to] += each.kwh;
                links << sankey.nodes[each.from].label + '>' + sankey.nodes[each.to].label;
            }
            for (std::size_t node = 0; node < net_kwh.size(); ++node) {
                const ui::Sankey::Stage stage = sankey.nodes[node].stage;
                const int sign = (stage == ui::Sankey::Stage::Use) - (stage == ui::Sankey::Stage::Source);
                VERIFY_NEAR(net_kwh[node], sign * sankey.nodes[node].kwh, 1e-6);
            }
            QVERIFY2(links.contains(link), qPrintable(links.join(", ")));
        }
    }

    void theAreaUnderADurationCurveIsItsEnergy() {
        const Result result = run(with(
            turnOfMarch(), {"simulation.output_step_s=4200", "pipes.heating_pump_w=30"})); // The last row is shorter.
        const std::map<QString, double> expected_kwh{
            {"Heat pump and backup heat", figure(result, Figure::HeatPumpHeat) + figure(result, Figure::BackupHeat)},
            {"Space heat", figure(result, Figure::SpaceHeat)},
            {"Heating electricity", figure(result, Figure::HeatingElectricity)},
            {"Grid import", figure(result, Figure::GridImport)}};
        const std::vector<ui::DurationCurve> curves = ui::durationCurves(result.series);
        QCOMPARE(curves.size(), expected_kwh.size());
        for (const ui::DurationCurve& curve : curves) {
            double area_j = 0;
            for (double time_s = 300; time_s < 120 * kHour_s; time_s += 600)
                area_j += 600 * curve.powerFor_w(time_s);
            VERIFY_NEAR(area_j / kKilowattHour_j, expected_kwh.at(curve.label), 1e-6);
            QVERIFY(std::ranges::is_sorted(curve.power_w, std::greater()));
        }
    }

    void aFixedCondenserAchievesItsCurve() {
        const Result result = run(example("climate-year", {"simulation.duration_h=720"}));
        const auto achieved = ui::AchievedCop::of(result);
        QVERIFY(achieved.bins.size() > 8);
        QCOMPARE(achieved.spans.size(), 30U);
        double heat_kwh = 0;
        for (const ui::AchievedCop::Sample& bin : achieved.bins) {
            VERIFY_NEAR(bin.cop(), 2.12381731 + 38.10582547 / (65 - bin.outdoor_c), 2e-3);
            heat_kwh += bin.heat_kwh;
        }
        VERIFY_NEAR(heat_kwh, figure(result, Figure::HeatPumpHeat), 1e-6);
    }

    void everyChartCopiesItsPlotAndTable() {
        WindowDriver user(example("climate-year", {"simulation.start=2023-01-30T00:00", "simulation.duration_h=96"}));
        QVERIFY(user.waitForRun());
        QClipboard& clipboard = *QApplication::clipboard();
        for (const auto& [view, choice, heading] : {std::tuple{"energy", "Load duration", "Time at or above (h)\t"},
                                                    {"energy", "Bars", "Figure\t30 Jan"},
                                                    {"cop", "In this run", "Outdoor (°C)\tCOP\tHeat"},
                                                    {"cop", "Model curve", "Outdoor (°C)\tCOP\t95"},
                                                    {"carpet", "", "Heat pump power (kW)\t"},
                                                    {"system", "", "Quantity\t"},
                                                    {"energy", "Sankey", "From\tTo\t"}}) {
            user.window().results().showView(view);
            if (*choice != 0)
                user.find<QAbstractButton>(choice).click();
            QCoreApplication::processEvents();
            user.trigger("copyPlot");
            QVERIFY2(clipboard.image().width() > 800, view);
            user.trigger("copyTable");
            QVERIFY2(clipboard.text().startsWith(heading), qPrintable(clipboard.text().left(80)));
        }
        user.find<QComboBox>("sankeyMonth").setCurrentText("February 2023");
        user.trigger("copyTable");
        const double february_kwh = figure(user.run().result()->outcome.monthly.at(1).summary, Figure::SpaceHeat);
        QVERIFY(clipboard.text().contains("Heat\tSpace heat\t" + QString::number(february_kwh, 'f', 4)));
    }
};

REGISTER_TEST(EnergyChartsTest)
#include "energy_charts_test.moc"
