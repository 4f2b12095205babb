#include "core/climate/climate.h"
#include "core/io/scenario/examples.h"
#include "core/model/building/envelope.h"
#include "core/parameters/table/building_forms.h"
#include "core/study/home/new_home.h"
#include "core/study/home/radiators.h"
#include "core/study/home/sizing.h"
#include "tests/support/scenarios.h"
#include "tests/support/testing.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <nlohmann/json.hpp>

#include <random>

using namespace thermocline;
using namespace thermocline::testing;

class NewHomeTest : public QObject {
    Q_OBJECT

    static HomeDescription manchester() {
        HomeDescription home;
        home.site = "manchester";
        home.living_area_m2 = 140;
        home.fuel_kwh = 16'000;
        return home;
    }
    static double heatOf_kwh(const Summary& year) {
        return figure(year, Figure::SpaceHeat) + figure(year, Figure::HotWater) + figure(year, Figure::TankLoss);
    }
    static std::string joined(const std::vector<std::string>& texts) {
        return fmt::format("{}", fmt::join(texts, " "));
    }

    /// With a bill of 0.6 to 1.3 times what a house of that description loses in its degree days, and its hot water.
    static HomeDescription randomHome(unsigned seed) {
        std::mt19937 random(seed);
        const auto between = [&](double low, double high) {
            return std::lerp(low, high, static_cast<double>(random()) / std::mt19937::max());
        };
        const ClimateSite& site = climateSites()[random() % climateSites().size()];
        HomeDescription home;
        home.site = site.key;
        home.form = buildingForms()[random() % buildingForms().size()].key;
        home.built_year = static_cast<int>(between(1880, 2026));
        home.living_area_m2 = std::round(home.form == "flat" ? between(35, 110) : between(60, 240));
        home.occupants = std::round(between(0.6, 6.4));
        home.emitter = home.built_year > 2002 && random() % 2 == 0 ? Emitter::Underfloor : Emitter::Radiators;
        if (random() % 2 == 0)
            home.radiators_dt50_kw = std::round(home.living_area_m2 * between(0.07, 0.16));
        double degree_hours = 0;
        for (const ClimateMonth& month : site.climate.months)
            degree_hours += 730 * std::max(0.0, 16 - month.mean_c);
        home.fuel_kwh =
            std::round(between(0.6, 1.3) * heatLoss_w_k(describedScenario(home).building) * degree_hours / 1000 +
                       800 * home.occupants + 700);
        return home;
    }

private slots:
    void itMatchesTheBillAndIsWarmDownToTheLowestFlow_data() {
        QTest::addColumn<unsigned>("seed");
        const int homes =
            qEnvironmentVariableIsSet("THERMOCLINE_HOMES") ? qEnvironmentVariableIntValue("THERMOCLINE_HOMES") : 8;
        for (int seed = 1; seed <= homes; ++seed)
            QTest::addRow("home %d", seed) << static_cast<unsigned>(seed);
    }
    void itMatchesTheBillAndIsWarmDownToTheLowestFlow() {
        QFETCH(unsigned, seed);
        const HomeDescription home = randomHome(seed);
        const Scenario scenario = makeNewHome(home).scenario;
        const Summary year = summaryOf(scenario);
        VERIFY_NEAR(heatOf_kwh(year) / (home.fuel_kwh.value_or(0) * scenario.boiler.efficiency), 1, 0.05);
        QCOMPARE_LE(unmetShare(year), kWarmUnmetShare);
        QCOMPARE_LE(figure(year, Figure::UnmetHotWater), 0.01 * figure(year, Figure::HotWater));
        QCOMPARE_GT(figure(year, Figure::Investment), 0);

        const double lowest_c = sizeEmittersOf(scenario).present.value_or(EmitterChoice()).flow_c;
        const auto unmetAt = [&](double flow_c) {
            return unmetShare(
                summaryOf(with(scenario, {fmt::format("building.design_flow_c={}", std::max(22.0, flow_c))})));
        };
        QCOMPARE_LE(lowest_c, scenario.building.design_flow_c);
        QCOMPARE_LE(unmetAt(lowest_c), kWarmUnmetShare);
        QCOMPARE_GT(unmetAt(lowest_c - 8), 2 * kWarmUnmetShare);
    }

    void eachAnswerMovesAsPhysicsSays() {
        const auto made = [](const std::function<void(HomeDescription&)>& change) {
            HomeDescription home = manchester();
            home.radiators_dt50_kw = 12;
            change(home);
            return makeNewHome(home).scenario;
        };
        const Scenario usual = made([](HomeDescription&) {});
        const Scenario thirsty = made([](HomeDescription& home) { home.fuel_kwh = 21'000; });
        QCOMPARE_GT(heatLoss_w_k(thirsty.building), 1.2 * heatLoss_w_k(usual.building));
        QCOMPARE_GT(thirsty.building.design_flow_c, usual.building.design_flow_c + 3);
        QCOMPARE_LT(made([](HomeDescription& home) { home.radiators_dt50_kw = 20; }).building.design_flow_c,
                    usual.building.design_flow_c - 5);
        // The same gas serves more hot water, which leaves less for the house.
        const Scenario crowded = made([](HomeDescription& home) { home.occupants = 6; });
        QCOMPARE_GT(crowded.tank.mass_kg, usual.tank.mass_kg);
        QCOMPARE_LT(heatLoss_w_k(crowded.building), heatLoss_w_k(usual.building));
    }
    void whatIsSetIsNeitherScaledNorSized() {
        HomeDescription home = manchester();
        home.settings = settingsFromJson(
            "", Json::parse(R"({"building": {"wall_u_w_m2k": 0.3, "setpoint_c": 21}, "tank": {"mass_kg": 333},
            "boiler": {"efficiency": 0.8}, "heat_pump": {"unit": "samsung_ehs_r290_8"}, "simulation": {"duration_h": 48}})"));
        const Scenario scenario = makeNewHome(home).scenario;
        QVERIFY(scenario.building.wall_u_w_m2k == 0.3 && scenario.tank.mass_kg == 333 &&
                scenario.simulation.duration_h == 48);
        QCOMPARE(scenario.heat_pump.unit, "samsung_ehs_r290_8");
        VERIFY_NEAR(heatOf_kwh(summaryOf(with(scenario, {"simulation.duration_h=8760"}))), 0.8 * 16'000, 100);
    }
    void aPlantThatIsSetTooSmallDoesNotChangeTheHouse() {
        HomeDescription home = manchester();
        const double factor = makeNewHome(home).loss_factor;
        home.settings = parseSetting("building.design_flow_c=35");
        VERIFY_NEAR(makeNewHome(home).loss_factor, factor, 0.02 * factor);
    }
    void anElectricBillIncludesTheHousehold() {
        HomeDescription home = manchester();
        home.fuel = Fuel::Electricity;
        const Scenario scenario = makeNewHome(home).scenario;
        const Summary year = summaryOf(scenario);
        VERIFY_NEAR(heatOf_kwh(year) + figure(year, Figure::Household), 16'000, 100);
        VERIFY_NEAR(figure(year, Figure::Cost) + figure(year, Figure::Saving),
                    16'000 * scenario.tariff.price_per_kwh + 365 * scenario.tariff.standing_per_day, 30);
    }
    void aBillThatNoSuchHouseCouldHaveIsRefused() {
        HomeDescription home = manchester();
        home.fuel_kwh = 1450; // the cubic metres
        VERIFY_CONTAINS(inputErrorOf([&] { makeNewHome(home); }), "is too low for a home of 140 m² with 3 people");
        home.fuel_kwh = 160'000;
        VERIFY_CONTAINS(inputErrorOf([&] { makeNewHome(home); }), "is too high");
    }
    void radiatorsTooSmallForAnyUnitAreExplainedAndPaidFor() {
        HomeDescription home = manchester();
        home.radiators_dt50_kw = 3;
        const NewHome made = makeNewHome(home);
        VERIFY_CONTAINS(joined(made.warnings), "radiators are too small for any heat pump");
        const Result year = run(made.scenario, Recording::SummaryOnly);
        QCOMPARE_LE(unmetShare(year.outcome.summary), kWarmUnmetShare);
        QCOMPARE_GT(year.outcome.automatic.at("economics.radiators.price"), 1000);

        const Sizing sizing = sizeHome(with(made.scenario, {"building.emitter_dt50_kw=3"}));
        VERIFY_CONTAINS(joined(sizing.notes), "radiators are too small for any heat pump");
        QVERIFY(!sizing.present && !sizing.larger.empty() && sizing.units.front().fit != UnitFit::Suits);
    }
    void aLoadBeyondTheCatalogueIsExplained() {
        HomeDescription home = manchester();
        home.living_area_m2 = 700;
        home.fuel_kwh = 110'000;
        const NewHome made = makeNewHome(home);
        VERIFY_CONTAINS(joined(made.warnings), "is beyond the catalogue");
        QCOMPARE_LE(unmetShare(summaryOf(made.scenario)), kWarmUnmetShare);
        VERIFY_CONTAINS(joined(sizeHome(made.scenario).notes), "is beyond the catalogue");
    }
    void theRankedYearsAreThoseOfARunAndTheCheapestThatSuitsIsFirst() {
        const Scenario scenario = exampleScenario("family-home");
        const Sizing sizing = sizeHome(scenario);
        const RankedUnit& best = sizing.units.front();
        QVERIFY(best.fit == UnitFit::Suits && best.year == summaryOf(with(scenario, {"heat_pump.unit=" + best.key})));
        for (const RankedUnit& unit : sizing.units)
            QVERIFY2(unit.fit != UnitFit::Suits || (unit.cost_with_unit >= best.cost_with_unit && unit.cover >= 1),
                     unit.key.c_str());
        QVERIFY(sizeHome(scenario, {}, {.jobs = 1}).units == sizing.units);
        QCOMPARE_LT(sizing.larger.at(1).flow_c, sizing.larger.at(0).flow_c);
    }
    void aStopEndsTheSearch() {
        std::stop_source stop;
        const auto stopAtOnce = [&stop](double /*share*/) { stop.request_stop(); };
        QVERIFY_THROWS_EXCEPTION(Stopped, sizeHome(exampleScenario("family-home"), stopAtOnce, {2, stop.get_token()}));
    }

    // Kermi's Therm X2 at a height of 300 mm, for each metre, as AixLib's data base lists it.
    void radiatorsGiveWhatAMakerRates() {
        VERIFY_NEAR(outputOf_kw(parseRadiators("11:300x1000")), 0.551, 0.055);
        VERIFY_NEAR(outputOf_kw(parseRadiators("21:300X500x2")), 0.720, 0.072);
        VERIFY_CONTAINS(inputErrorOf([] { outputOf_kw(parseRadiators("22:60x100")); }), "from 150 to 2500 mm");
        VERIFY_CONTAINS(inputErrorOf([] { parseRadiators("K2:600x1000"); }), "no type of radiator");
    }
    // Giving the value in place of leaving it open must change nothing.
    void anAutomaticValueIsTheOneThatTheRunTook() {
        for (const char* name : {"solar-home", "night-tariff-mpc", "hot-water-store", "pv-house-building"}) {
            const Scenario open = example(name, {"simulation.duration_h=72", "economics.years=20"});
            const Result result = run(open);
            QCOMPARE_GT(result.outcome.automatic.size(), 5U);
            for (const auto& [path, value] : result.outcome.automatic) {
                if (path == "building.underfloor_m2") // a floor of given area follows another law
                    continue;
                Scenario given = open;
                parameterAt(path).set(given, value);
                const Summary summary = summaryOf(given);
                for (const Figure held : {Figure::GridImport, Figure::SpaceHeat, Figure::Investment})
                    QVERIFY2(std::abs(figure(summary, held) - figure(result, held)) <= 1e-3 * figure(result, held),
                             (name + (": " + path)).c_str());
            }
        }
    }
};

REGISTER_TEST(NewHomeTest)
#include "new_home_test.moc"
