#include "core/io/scenario/examples.h"
#include "core/parameters/value_text.h"
#include "core/sim/validation.h"
#include "tests/support/scenarios.h"
#include "tests/support/testing.h"

#include <set>

using namespace thermocline;
using namespace thermocline::testing;

class ParameterTableTest : public QObject {
    Q_OBJECT

private slots:
    void everyRowIsWellFormed() {
        std::set<std::string> paths;
        for (const Parameter& parameter : parameters()) {
            const char* path = parameter.path.c_str();
            QVERIFY2(paths.insert(parameter.path).second, path);
            QVERIFY2(!parameter.label.empty() && parameter.help.ends_with('.'), path);
            const Value initial = parameter.get(Scenario{});
            if (const auto* number = std::get_if<double>(&initial))
                QVERIFY2(parameter.range.contains(*number), path);
            if (parameter.slider && parameter.kind == ValueKind::Number)
                QVERIFY2(parameter.range.contains(parameter.slider->min) &&
                             parameter.range.contains(parameter.slider->max),
                         path);
        }
    }
    void everyConditionNamesRealChoices() {
        for (const Parameter& parameter : parameters())
            for (const Clause& clause : parameter.conditions)
                for (const std::string& key : clause.keys)
                    QVERIFY2(std::ranges::count(parameterAt(clause.path).options, key, &Option::key) == 1,
                             (parameter.path + ": " + key).c_str());
    }
    void brineFieldsApplyToGroundSourcesOnly() {
        const auto has_brine = [](std::initializer_list<std::string> settings) {
            return applies(parameterAt("heat_pump.ground_drop_k"), example("family-home", settings));
        };
        QVERIFY(!has_brine({}));
        QVERIFY(has_brine({"heat_pump.unit=generic_ground"}));
        QVERIFY(!has_brine({"heat_pump.unit=generic_ground", "heat_pump.source=constant"}));
        QVERIFY(!has_brine({"heat_pump.unit=generic_ground", "heat_pump.model=component"}));
        QVERIFY(has_brine({"heat_pump.model=component", "heat_pump.source=ground"}));
        QVERIFY(has_brine({"heat_pump.model=linear"}));
        QVERIFY(has_brine({"heat_pump.unit=own", "heat_pump.own.medium=brine"}));
    }
    void everyChoiceReadsBack() {
        for (const Parameter& parameter : parameters()) {
            for (const Option& option : parameter.options) {
                if (parameter.is_preset && option.key == "custom")
                    continue;
                Scenario scenario;
                parameter.set(scenario, option.key);
                QCOMPARE(std::get<std::string>(parameter.get(scenario)), option.key);
            }
        }
    }
    void theDefaultsAndEveryExampleAreValid() {
        QVERIFY(validate(Scenario{}).empty());
        for (const std::string_view name : exampleNames())
            QCOMPARE(inputErrorOf([name] { requireValid(exampleScenario(name)); }), "");
    }
    void refusals_data() {
        QTest::addColumn<QString>("setting");
        QTest::addColumn<QString>("message");
        QTest::newRow("negative mass") << "tank.mass_kg=-5"
                                       << "tank.mass_kg: -5 kg is not allowed; give a number from 1 to 1000000 kg";
        QTest::newRow("NaN") << "tank.mass_kg=nan"
                             << R"(tank.mass_kg: "nan" is not allowed)";
        QTest::newRow("on above off") << "control.on_c=55"
                                      << "control.on_c: 55 °C must be below control.off_c, which is 54 °C";
        QTest::newRow("misspelt key") << "tank.mas_kg=5"
                                      << R"(did you mean "tank.mass_kg")";
        QTest::newRow("misplaced key") << "building.mass_kg=5"
                                       << R"(did you mean "tank.mass_kg")";
        QTest::newRow("misspelt choice") << "simulation.switching=exakt"
                                         << R"(did you mean "exact")";
        QTest::newRow("30 February") << "simulation.start=2023-02-30T00:00"
                                     << "February 2023 has 28 days";
        QTest::newRow("fractional seed") << "simulation.seed=1.5"
                                         << "a whole number";
        QTest::newRow("huge seed") << "simulation.seed=1e300"
                                   << "a whole number";
        QTest::newRow("51 years") << "simulation.duration_h=447000"
                                  << "50 years";
        QTest::newRow("too many steps") << R"(simulation={"step_s":0.1,"duration_h":8760})"
                                        << "200 million steps";
        QTest::newRow("too many rows") << "simulation.output_step_s=0.01"
                                       << "2 million rows";
        QTest::newRow("no file") << "weather.source=file"
                                 << "weather.path: no file is named";
        QTest::newRow("no points") << "heat_pump.cop.source=points"
                                   << "heat_pump.cop.points: a fit needs";
        QTest::newRow("bad clock time")
            << R"(control.timer=[{"days":"monday","from":"25:00","to":"06:00","on_c":1,"off_c":2}])"
            << R"(control.timer: row 1: "25:00" is not allowed for from)";
    }
    void refusals() {
        QFETCH(QString, setting);
        QFETCH(QString, message);
        VERIFY_CONTAINS(inputErrorOf([&] { requireValid(example("classic-apartment", {setting.toStdString()})); }),
                        message.toStdString());
    }
    void aKeyOfAnotherModelIsKeptAndIgnored() {
        const Scenario scenario = example("classic-apartment", {"hot_water.events_per_day=-1"});
        QCOMPARE(scenario.hot_water.events_per_day, -1.0);
        QVERIFY(summaryOf(scenario) == summaryOf(example("classic-apartment")));
    }
};

REGISTER_TEST(ParameterTableTest)
#include "parameter_table_test.moc"
