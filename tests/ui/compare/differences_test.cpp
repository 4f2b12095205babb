#include "tests/support/scenarios.h"
#include "tests/ui/window/window_driver.h"
#include "ui/compare/changed_inputs.h"
#include "ui/compare/comparison.h"
#include "ui/views/view.h"

#include <QLabel>
#include <QToolButton>

using namespace thermocline;
using namespace thermocline::testing;

class DifferencesTest : public QObject {
    Q_OBJECT

    static Summary yearCosting(double cost, double unmet_kwh = 0, double unmet_water_kwh = 0) {
        Summary summary;
        summary.set(Figure::Cost, cost);
        summary.set(Figure::SpaceHeat, 10'000 - unmet_kwh);
        summary.set(Figure::UnmetSpaceHeat, unmet_kwh);
        summary.set(Figure::HotWater, 2000 - unmet_water_kwh);
        summary.set(Figure::UnmetHotWater, unmet_water_kwh);
        return summary;
    }
    static QStringList namesOf(const std::vector<Scenario>& scenarios) {
        std::vector<ui::KeptRun> runs(scenarios.size());
        for (std::size_t index = 0; index < runs.size(); ++index)
            runs[index].scenario = scenarios[index];
        ui::nameRuns(runs);
        QStringList names;
        for (const ui::KeptRun& run : runs)
            names << run.name;
        return names;
    }

private slots:
    void onlyLikePeriodsAreCompared() {
        const Scenario year = example("family-home");
        const Scenario day = with(year, {"simulation.duration_h=24"});
        const Scenario leap_year = with(year, {"simulation.start=2024-01-01T00:00", "simulation.duration_h=8784"});
        const Summary dear = yearCosting(1000);
        const Summary cheap = yearCosting(3);
        const ui::RunPair unlike({day, cheap}, {year, dear});
        QVERIFY(!unlike.differenceOf(specOf(Figure::Cost)));
        QCOMPARE(unlike.warning().value().tag, "Not compared");
        QVERIFY(ui::RunPair({leap_year, cheap}, {year, dear}).differenceOf(specOf(Figure::Cost)));
    }

    void noiseHasNoColourAndNoPercentage() {
        const Scenario year = example("family-home");
        const auto change = [&year](const Summary& after, const Summary& before, Figure figure) {
            return ui::RunPair({year, after}, {year, before}).differenceOf(specOf(figure)).value();
        };
        const ui::Difference noise = change(yearCosting(900, 0.48), yearCosting(900, 0.08), Figure::UnmetSpaceHeat);
        QCOMPARE(noise.text, "+0.40");
        QCOMPARE(noise.verdict, ui::Verdict::Neither);
        const ui::Difference real = change(yearCosting(900, 12), yearCosting(900, 2), Figure::UnmetSpaceHeat);
        QCOMPARE(real.text, "+10.00");
        QCOMPARE(real.verdict, ui::Verdict::Worse);
        QCOMPARE(change(yearCosting(899), yearCosting(900), Figure::Cost).verdict, ui::Verdict::Neither);
        QCOMPARE(change(yearCosting(891), yearCosting(900), Figure::Cost).verdict, ui::Verdict::Better);
    }

    void aSavingThatCostsComfortIsNeverGreen_data() {
        QTest::addColumn<QString>("setting");
        QTest::addColumn<double>("unmet_kwh");
        QTest::addColumn<double>("unmet_water_kwh");
        QTest::addColumn<QString>("sentence");
        QTest::newRow("unmet heat") << "name=x" << 6500.0 << 0.0 << "Colder: 65 % of the space heat is unmet.";
        QTest::newRow("cold taps") << "name=x" << 0.0 << 100.0 << "Colder water: 5.0 % of the hot water is unmet.";
        QTest::newRow("set point") << "building.setpoint_c=17" << 0.0 << 0.0
                                   << "Colder: the rooms are set 3.0 K lower on average.";
        // 3 K for a third of the day
        QTest::newRow("setback")
            << R"(building.setback=[{"days":"every_day","from":"22:00","to":"06:00","setpoint_c":17}])" << 0.0 << 0.0
            << "Colder: the rooms are set 1.0 K lower on average.";
    }
    void aSavingThatCostsComfortIsNeverGreen() {
        QFETCH(QString, setting);
        QFETCH(double, unmet_kwh);
        QFETCH(double, unmet_water_kwh);
        QFETCH(QString, sentence);
        const Scenario warm = example("family-home", {"building.setpoint_c=20"});
        const Scenario cold = with(warm, {setting.toStdString()});
        const Summary dear = yearCosting(1000);
        const Summary cheap = yearCosting(350, unmet_kwh, unmet_water_kwh);
        const ui::RunPair saving({cold, cheap}, {warm, dear});
        QCOMPARE(saving.warning().value().sentence(), sentence);
        QCOMPARE(saving.differenceOf(specOf(Figure::Cost)).value().verdict, ui::Verdict::Doubtful);
        const ui::RunPair comfort({warm, dear}, {cold, cheap});
        QVERIFY(comfort.caveat() && !comfort.warning());
        QCOMPARE(comfort.differenceOf(specOf(Figure::Cost)).value().verdict, ui::Verdict::Neither);
    }

    void electricitySavedByBurningFuelIsNotGreen() {
        const Scenario year = example("family-home");
        Summary electric = yearCosting(1000);
        Summary hybrid = yearCosting(900);
        electric.set(Figure::HeatingElectricity, 3000);
        hybrid.set(Figure::HeatingElectricity, 1000);
        hybrid.set(Figure::Fuel, 7000);
        const ui::RunPair pair({year, hybrid}, {year, electric});
        QCOMPARE(pair.warning().value().tag, "More fuel");
        QCOMPARE(pair.differenceOf(specOf(Figure::HeatingElectricity)).value().verdict, ui::Verdict::Doubtful);
        QCOMPARE(pair.differenceOf(specOf(Figure::Cost)).value().verdict, ui::Verdict::Better);
    }

    void everyViewSaysThatAlwaysOffIsColder() {
        const Scenario warm = example("family-home", {"simulation.duration_h=96", "backup.power_kw=0"});
        WindowDriver user(warm);
        QVERIFY(user.waitForRun());
        ui::Comparison& comparison = ui::Comparison::of(user.workspace());
        comparison.pinCurrent();
        comparison.keepCurrent();
        user.workspace().document.edit(with(warm, {"control.strategy=off"}), "Off");
        QVERIFY(user.waitForRun());
        comparison.keepCurrent();
        QVERIFY(user.find<QLabel>("cost delta").text().startsWith("−"));
        QCOMPARE(user.find<QLabel>("cost delta").property("state"), "advice");
        QCOMPARE(user.find<QLabel>("saving").property("state"), "advice");
        QVERIFY(user.find<QLabel>("baselineNote").text().startsWith("Colder"));
        user.window().results().showView("figures");
        QCOMPARE(user.window().results().currentView().table().value()[0][2], "From baseline");
        user.window().results().showView("compare");
        VERIFY_CONTAINS(user.find<QLabel>("comparisonCaveats").text().toStdString(), "“Always off” · Colder");
        QVERIFY(user.window().results().currentView().table().value().back()[2].startsWith("Colder"));
    }

    void runsAreNamedByWhatChanged() {
        const Scenario home = example("family-home");
        const Scenario larger = with(home, {"tank.mass_kg=300"});
        QCOMPARE(namesOf({home, larger}), QStringList({"Tank water mass 250 kg", "Tank water mass 300 kg"}));
        QCOMPARE(
            namesOf({home, with(larger, {"pv.peak_kw=6"}), with(larger, {"pv.peak_kw=6", "battery.capacity_kwh=5"}),
                     with(home, {"building.living_area_m2=90"}), with(larger, {"name=Next door"}), home}),
            QStringList({"Family home", "Tank water mass 300 kg, PV peak power 6 kWp",
                         "Battery capacity 5 kWh, Tank water mass 300 kg and 1 more", "Building living area 90 m²",
                         "Next door", "Family home (2)"}));
    }

    void aPresetStandsForTheFieldsThatItFills() {
        const Scenario home = example("family-home");
        const Parameter& type = parameterAt("building.type");
        for (const Option& option : type.options) {
            Scenario other = home;
            type.set(other, option.key);
            if (type.get(other) != type.get(home))
                QCOMPARE(ui::describeEdits(ui::editsBetween(home, other), other).toStdString(), option.label);
        }
    }
};

REGISTER_TEST(DifferencesTest)
#include "differences_test.moc"
