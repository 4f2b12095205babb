#include "core/io/result/result_writer.h"
#include "core/io/scenario/examples.h"
#include "core/io/scenario/scenario_file.h"
#include "tests/support/scenarios.h"
#include "tests/support/testing.h"

using namespace thermocline;
using namespace thermocline::testing;

class ScenarioFileTest : public QObject {
    Q_OBJECT

    static std::string refusalOf(const std::string& text, const char* name = "s.json") {
        return inputErrorOf([&] { parseScenario(text, name); });
    }
    static std::string classicYaml() {
        return "building_properties: {indoor_setpoint_temperature_K: {value: 293.15, comment: x}, roof_U_value: 0.2,\n"
               "  roof_area: 60, wall_U_value: 0.25, wall_area: 80}\n"
               "heat_pump: {fixed_condenser_temperature_K: 333.15, heat_transfer_area: 1.11, "
               "off_temperature_threshold_K: 327.15,\n"
               "  on_temperature_threshold_K: 313.15, overall_heat_transfer_coefficient: 300}\n"
               "hot_water_tank: {heat_loss_coefficient: 5, mass_of_water: 200}\n"
               "initial_conditions: {initial_tank_temperature_K: 318.15}\n"
               "simulation_parameters: {time_points: 1000, total_time_seconds: 86400}\n";
    }
    static std::string replaced(std::string text, const std::string& old_text, const std::string& new_text) {
        return text.replace(text.find(old_text), old_text.size(), new_text);
    }

private slots:
    void everyExampleSurvivesSaving() {
        ScratchFolder folder;
        for (const std::string_view name : exampleNames()) {
            const Scenario scenario = example(name, {"hot_water.flow_l_min=7", "name=<b>\"W\u00e4rme\"</b>"});
            saveScenario(scenario, folder.path("s.json"));
            QVERIFY2(openScenario(folder.path("s.json").string()).scenario == scenario, name.data());
        }
    }
    void keysOverrideATypeInAnyOrder() {
        const Scenario scenario =
            parseScenario(R"({"building": {"wall_u_w_m2k": 0.2, "type": "family_house"}})", "s.json").scenario;
        QCOMPARE(scenario.building.wall_u_w_m2k, 0.2);
        QCOMPARE(scenario.building.wall_area_m2, 140.0);
    }
    void aScenarioMovesWithItsDataFiles() {
        ScratchFolder folder;
        Scenario scenario;
        scenario.weather.file.path = folder.write("old/data/w.csv", "").string();
        saveScenario(scenario, folder.path("old/s.json"));
        std::filesystem::rename(folder.path("old"), folder.path("new"));
        QCOMPARE(openScenario(folder.path("new/s.json").string()).scenario.weather.file.path,
                 folder.path("new/data/w.csv").string());
    }
    void takesAByteOrderMarkUtf16AndComments() {
        ScratchFolder folder;
        const std::string text = "// mine\n{\"tank\": {\"mass_kg\": /* litres */ 321}}";
        std::string utf16 = "\xff\xfe";
        for (const char letter : text)
            utf16 += std::string{letter, '\0'};
        for (const std::string& bytes : {"\xef\xbb\xbf" + text, utf16})
            QCOMPARE(openScenario(folder.write("s.json", bytes).string()).scenario.tank.mass_kg, 321.0);
    }
    void namesWhatIsWrong() {
        VERIFY_CONTAINS(refusalOf(R"({"tnak": {}})"), R"(s.json: unknown key "tnak"; did you mean "tank"?)");
        VERIFY_CONTAINS(refusalOf(R"({"tank": {"mass_kg": "200"}})"), R"(tank.mass_kg: the text "200" is not allowed)");
        VERIFY_CONTAINS(refusalOf(R"({"tank": 3})"), "tank: 3 is not allowed");
        VERIFY_CONTAINS(refusalOf(R"({"format_version": 2, "new_key": 1})"), "newer than this release");
        VERIFY_CONTAINS(refusalOf("{\n\"tank\": {\"mass_kg\": 2"), "line 2");
        VERIFY_CONTAINS(refusalOf(std::string(100'000, '[')), "32");
        VERIFY_CONTAINS(refusalOf("[]"), "a scenario is an object");
        VERIFY_CONTAINS(refusalOf(" \n"), "empty");
        VERIFY_CONTAINS(refusalOf("{" + std::string(1 << 20, ' ') + "}"), "1 MB");
    }
    void aClassicYamlIsTheSameScenario() {
        Scenario scenario = parseScenario(classicYaml(), "inputs.yaml").scenario;
        scenario.name = "Apartment";
        QVERIFY(scenario == example("classic-apartment"));
    }
    void aClassicYamlMayHaveTabsAndOldLineEnds() {
        std::string text = replaced(classicYaml(), " {heat_loss_coefficient: 5, mass_of_water: 200}",
                                    "\n\theat_loss_coefficient: 5\n\tmass_of_water:\u00a0321");
        std::ranges::replace(text, '\n', '\r');
        QCOMPARE(parseScenario(text, "inputs.yaml").scenario.tank.mass_kg, 321.0);
    }
    void aBrokenClassicYamlIsExplained() {
        VERIFY_CONTAINS(refusalOf(replaced(classicYaml(), "318.15", "45"), "i.yaml"), "not a temperature in kelvin");
        VERIFY_CONTAINS(refusalOf(replaced(classicYaml(), "roof_area", "rof_area"), "i.yaml"),
                        R"(line 2: unknown key "building_properties.rof_area")");
        VERIFY_CONTAINS(refusalOf(replaced(classicYaml(), ", mass_of_water: 200", ""), "i.yaml"),
                        "mass_of_water is missing");
        VERIFY_CONTAINS(refusalOf("time,temp\n1,2\n", "w.csv"), "neither a scenario");
        VERIFY_CONTAINS(refusalOf("a: " + std::string(100'000, '['), "i.yaml"), "neither a scenario");
    }
    void aResultOpensWhole() {
        const Result saved = run(example("night-setback", {"control.off_c=60"}));
        const std::string text = resultJsonText(saved);
        const Result opened = parseScenario(text, "r.json").result.value();
        QVERIFY(opened.scenario == saved.scenario && opened.outcome.summary == saved.outcome.summary);
        QVERIFY(!opened.outcome.warnings.empty() && opened.outcome.warnings == saved.outcome.warnings);
        QVERIFY(resultJsonText(opened) == text);
        QVERIFY(resultJsonText(run(opened.scenario)) == text);
    }
    void aDamagedResultIsRefused() {
        const std::string text = resultJsonText(run(example("classic-apartment")));
        VERIFY_CONTAINS(refusalOf(replaced(text, "\"outdoor_c\": [8,", "\"outdoor_c\": [")),
                        "series.outdoor_c has 998 values");
        VERIFY_CONTAINS(refusalOf(replaced(text, "\"time_s\": [", "\"time_s\": [500,")), "times must rise");
    }
};

REGISTER_TEST(ScenarioFileTest)
#include "scenario_file_test.moc"
