#include "core/io/scenario/settings.h"
#include "core/model/heat_pump/heat_pump.h"
#include "core/parameters/value_text.h"
#include "core/sim/validation.h"
#include "core/text/json_text.h"
#include "tests/support/scenarios.h"
#include "tests/support/testing.h"

#include <nlohmann/json.hpp>
#include <rapidcheck.h>

using namespace thermocline;
using namespace thermocline::testing;

class RandomScenariosTest : public QObject {
    Q_OBJECT

    static std::string oneOf(std::vector<std::string> values) { return *rc::gen::elementOf(std::move(values)); }

    /// Every combination of models, with sizes from tiny to huge, over a day or two.
    static Scenario randomScenario() {
        return example(
            "family-home",
            {"simulation.duration_h=" + oneOf({"7", "30"}),
             "simulation.start=2023-" + oneOf({"01-31", "04-10", "07-20"}),
             "simulation.step_s=" + oneOf({"20", "60", "333", "3600"}),
             "simulation.switching=" + oneOf({"exact", "step"}),
             "weather.site=" + oneOf({"helsinki", "lisbon", "sydney"}),
             "building.model=" + oneOf({"steady", "dynamic", "none"}),
             "building.type=" + oneOf({"passive_house", "house_2005", "house_1900", "apartment"}),
             "building.emitter=" + oneOf({"radiators", "underfloor"}),
             "building.mass=" + oneOf({"very_light", "very_heavy"}),
             "building.design_flow_c=" + oneOf({"30", "45", "65"}),
             "tank.model=" + oneOf({"mixed", "stratified", "stratified", "curves", "two_zone"}),
             "tank.layers=" + oneOf({"1", "2", "12", "40"}),
             "tank.layout=" + oneOf({"single", "combined", "direct", "buffer"}),
             "tank.charging=" + oneOf({"coil", "ports"}),
             "tank.mass_kg=" + oneOf({"30", "250", "3000"}),
             "tank.initial_c=" + oneOf({"12", "50"}),
             "tank.u_w_m2k=" + oneOf({"0", "1", "20"}),
             "tank.curves=" + oneOf({"published", "fitted"}),
             "tank.surroundings=" + oneOf({"room", "outdoor"}),
             "heat_pump.model=" + oneOf({"fixed_condenser", "linear", "datasheet", "component"}),
             "heat_pump.unit=" + oneOf({"samsung_ehs_r290_8", "ctc_ecoair_415", "nibe_f1145_12"}),
             "backup.power_kw=" + oneOf({"0", "9"}),
             "backup.delay_s=" + oneOf({"0", "3600"}),
             "hot_water.model=" + oneOf({"none", "constant", "poisson", "household", "tapping_cycle"}),
             "control.strategy=" + oneOf({"off", "hysteresis", "hysteresis", "pv_shift", "mpc", "peak_shave"}),
             "control.mpc.horizon_h=8",
             "control.min_run_s=" + oneOf({"0", "600"}),
             "pv.peak_kw=" + oneOf({"0", "10"}),
             "battery.capacity_kwh=" + oneOf({"0", "5"}),
             "solar_thermal.area_m2=" + oneOf({"0", "8"}),
             "household.model=" + oneOf({"none", "generated"}),
             "tariff.export_limit_kw=" + oneOf({"null", "1"})});
    }

    /// With any mix of the further devices, on a building and a unit that can have them.
    static Scenario withRandomDevices(Scenario home) {
        const std::string cooling = oneOf({"none", "floor", "fan_coils"});
        const bool has_borehole = oneOf({"no", "no", "yes"}) == "yes";
        if (cooling != "none")
            home = with(home, {"building.model=dynamic", "cooling.emitter=" + cooling, "cooling.setpoint_c=23",
                               "building.initial_c=" + oneOf({"19", "28"}),
                               "cooling.source=" + (has_borehole ? oneOf({"passive", "compressor"}) : "compressor")});
        if (has_borehole)
            home =
                with(home, {"heat_pump.model=datasheet", "heat_pump.unit=" + oneOf({"nibe_f1145_12", "generic_ground"}),
                            "borehole.length_m=" + oneOf({"30", "200"}), "borehole.count=" + oneOf({"1", "3"})});
        return with(
            home,
            {"boiler.power_kw=" + oneOf({"0", "3", "30"}),
             "boiler.switch_by=" + oneOf({"cost", "co2", "outdoor", "plan"}),
             "boiler.mode=" + oneOf({"parallel", "alternative"}), "boiler.price_per_kwh=" + oneOf({"0", "0.08", "0.3"}),
             "boiler.delay_s=" + oneOf({"0", "900"}), "pipes.outdoor_length_m=" + oneOf({"0", "30"}),
             "pipes.primary_length_m=" + oneOf({"0", "10"}), "pipes.circulation_length_m=" + oneOf({"0", "60"}),
             "pipes.insulation_mm=" + oneOf({"0", "19"}), "pipes.heating_pump_w=" + oneOf({"0", "40"}),
             "pipes.source_pump_w=" + oneOf({"0", "80"}), "tank.surroundings=" + oneOf({"room", "house", "outdoor"}),
             "blinds.shading=" + oneOf({"0", "0.8"}), "car.battery_kwh=" + oneOf({"0", "60"}),
             "car.charging=" + oneOf({"at_once", "periods", "surplus", "plan"}),
             "battery.export_by_plan=" + oneOf({"false", "true"}), "tariff.model=" + oneOf({"flat", "time_of_use"}),
             R"(tariff.periods=[{"days": "every_day", "from": "01:00", "to": "05:00", "price_per_kwh": 0.02}])",
             "tariff.import_limit_kw=" + oneOf({"null", "2", "9"})});
    }

    /// A boiler rated at 0.9 gives between 0.85 and 0.98 of its fuel, whatever its return.
    static std::string faultOfFuel(const Result& result) {
        const Scenario& scenario = result.scenario;
        const double fuel_kwh = figure(result, Figure::Fuel);
        const double heat_kwh = figure(result, Figure::BoilerHeat);
        if (heat_kwh < 0.85 * fuel_kwh || heat_kwh > 0.98 * fuel_kwh)
            return "the boiler's heat does not match its fuel";
        const double co2_kg =
            figure(result, Figure::GridImport) * scenario.tariff.co2_kg_kwh + fuel_kwh * scenario.boiler.co2_kg_kwh;
        return std::abs(figure(result, Figure::Co2) - co2_kg) > 1e-8 ? "the emissions do not add up" : "";
    }

    static std::string faultOfCooling(const Result& result) {
        const Column* cooling_w = result.series.find(specOf(Figure::Cooling).route.value().channel);
        const std::vector<double> heat_w = column(result, Channel::SpaceHeat);
        for (std::size_t row = 0; cooling_w != nullptr && row < heat_w.size(); ++row)
            if (cooling_w->values[row] > 0 && heat_w[row] > 0)
                return "it heats and cools at once";
        return "";
    }

    static std::string faultOfLayers(const Result& result) {
        const Scenario& scenario = result.scenario;
        // Water can be no colder than the mains, the air or the heating's return, and no hotter than its heaters.
        const double coldest_c = std::min(std::ranges::min(column(result, Channel::Outdoor)) - 2, 7.0);
        const double hottest_c =
            std::max(HeatPump(scenario.heat_pump).highestFlow_c(), scenario.solar_thermal.limit_c) + 1e-6;
        const Column* below = nullptr;
        for (const Column& layer : result.series.columns) {
            if (layer.channel != Channel::TankLayer && layer.channel != Channel::TankMean &&
                layer.channel != Channel::HotWaterOutlet)
                continue;
            if (std::ranges::min(layer.values) < coldest_c || std::ranges::max(layer.values) > hottest_c)
                return layer.key() + " passes its sources";
            if (layer.layer > 1 && below != nullptr &&
                !std::ranges::equal(below->values, layer.values,
                                    [](double low_c, double high_c) { return low_c <= high_c + 1e-9; }))
                return layer.key() + " is colder than the layer below";
            below = &layer;
        }
        return "";
    }

    static std::string faultOf(const Result& result) {
        if (!balanceCloses(result.outcome.summary))
            return "the heat balance is open";
        if (std::abs(kwhAt(result, &Route::to, Place::Bus) - kwhAt(result, &Route::from, Place::Bus)) > 1e-8)
            return "the electricity balance is open";
        if (figure(result, Figure::Fallbacks) > 0)
            return "a plan failed";
        for (const Column& series : result.series.columns) {
            const bool may_be_undefined =
                series.channel == Channel::Cop || series.key() == "cooling_flow_c" || series.key() == "dew_point_c" ||
                specOf(series.channel).sampling == Sampling::Setpoint ||
                (result.scenario.building.model == BuildingModel::None && series.channel == Channel::Room);
            if (!may_be_undefined &&
                !std::ranges::all_of(series.values, [](double value) { return std::isfinite(value); }))
                return series.key() + " is not finite";
        }
        return faultOfLayers(result) + faultOfFuel(result) + faultOfCooling(result);
    }

    static void checkRuns(Scenario (*draw)()) {
        constexpr int kRuns = 500;
        static const bool has_own_settings = !qEnvironmentVariableIsEmpty("RC_PARAMS");
        if (!has_own_settings)
            qputenv("RC_PARAMS", "seed=1 noshrink=1 max_success=" + QByteArray::number(kRuns));
        int ran = 0;
        int refused = 0;
        QVERIFY(rc::check([&] {
            const Scenario scenario = draw();
            const std::vector<FieldMessage> problems = validate(scenario);
            if (!problems.empty()) {
                RC_ASSERT(findParameter(problems.front().path) != nullptr);
                ++refused;
                RC_DISCARD("refused"); // so that another is drawn in its place
            }
            RC_ASSERT(faultOf(run(scenario)) == "");
            ++ran;
        }));
        qInfo("%d ran, and %d were refused", ran, refused);
        QCOMPARE_GE(ran, has_own_settings ? 1 : kRuns);
    }

private slots:
    void everyCombinationIsSoundOrRefused() { checkRuns(randomScenario); }
    void everyMixOfDevicesIsSoundOrRefused() {
        checkRuns([] { return withRandomDevices(randomScenario()); });
    }

    void aPlanExistsAfterTheCollectorHasOverheatedTheStore() {
        const Result result = run(
            example("family-home", {"simulation.start=2023-07-20", "simulation.duration_h=30", "control.strategy=mpc",
                                    "tank.layout=combined", "tank.initial_c=80", "solar_thermal.area_m2=8"}));
        QCOMPARE(faultOf(result), "");
    }

    void extremes_data() {
        QTest::addColumn<QString>("settings");
        QTest::newRow("two tank volumes in one step")
            << R"({"simulation": {"step_s": 3600, "switching": "step"}, "hot_water": {"model": "constant", "flow_l_min": 8.4}})";
        QTest::newRow("-30 C air, 65 C flow")
            << R"({"weather": {"temperature_c": -30}, "building": {"design_flow_c": 65}, "heat_pump": {"lowest_source_c": -35}})";
        QTest::newRow("40 C air, 25 C flow")
            << R"({"weather": {"temperature_c": 40}, "tank": {"initial_c": 15}, "control": {"on_c": 20, "off_c": 22}})";
        QTest::newRow("12 kW on a 1 kW load")
            << R"({"weather": {"temperature_c": 12}, "heat_pump": {"unit": "generic_air_on_off", "size_kw": 12}})";
    }
    void extremes() {
        QFETCH(QString, settings);
        Scenario scenario = example("family-home", {"weather.source=constant", "simulation.duration_h=48"});
        applySettings(scenario, settingsFromJson("", parseJson(settings.toStdString(), "row")), ".");
        const Result result = run(scenario);
        QCOMPARE(faultOf(result), "");
        QVERIFY(figure(result, Figure::HeatPumpHeat) > 0);
        QVERIFY(figure(result, Figure::SpfHeatPump) >= 1 && figure(result, Figure::SpfHeatPump) < 15);
    }

    void impossiblePlantsAreRefusedWithTheReason() {
        const auto refusal = [](const char* name, const char* setting) {
            return inputErrorOf([&] { run(example(name, {setting})); });
        };
        VERIFY_CONTAINS(refusal("family-home", "tank.zone.heater=0.9"), "must not be above tank.zone.sensor");
        VERIFY_CONTAINS(refusal("family-home", "tank.layers=101"), "1 to 100");
        VERIFY_CONTAINS(refusal("family-home", "control.strategy=peak_shave"), "needs a battery");
        VERIFY_CONTAINS(refusal("classic-family", "pv.peak_kw=5"), "needs solar radiation");
        VERIFY_CONTAINS(refusal("pv-house-tank", "control.pv_shift.store_limit_c=70"),
                        "control.pv_shift.store_limit_c: 70 °C is above what the heat pump can reach: "
                        "heat_pump.highest_flow_c is 65 °C");
    }
};

REGISTER_TEST(RandomScenariosTest)
#include "random_scenarios_test.moc"
