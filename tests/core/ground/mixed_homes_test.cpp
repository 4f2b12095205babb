#include "core/devices/borehole.h"
#include "core/devices/pipes_params.h"
#include "core/economics/likely_ranges.h"
#include "core/io/scenario/settings.h"
#include "core/study/calibrate/calibration.h"
#include "core/study/calibrate/certificate_replay.h"
#include "core/study/home/answer.h"
#include "core/study/home/home_devices.h"
#include "core/study/home/new_home.h"
#include "core/study/home/sizing.h"
#include "core/study/made_up_log/simulated_log.h"
#include "tests/support/scenarios.h"
#include "tests/support/testing.h"

#include <fmt/ranges.h>

using namespace thermocline;
using namespace thermocline::testing;

/// My home and calibration, for homes with more than a heat pump.
class MixedHomesTest : public QObject {
    Q_OBJECT

    static HomeDescription describedWith(std::initializer_list<std::string> settings) {
        HomeDescription home;
        home.site = "manchester";
        home.living_area_m2 = 140;
        home.fuel_kwh = 16'000;
        for (const std::string& setting : settings)
            std::ranges::copy(parseSetting(setting), std::back_inserter(home.settings));
        return home;
    }
    static std::string answerOn(const Scenario& scenario) {
        std::string text;
        for (const AnswerLine& line : answerOf(scenario, summaryOf(scenario)).lines)
            text += line.topic + ": " + line.detail + '\n';
        return text;
    }
    static MeasuredLog winterOf(const Scenario& home) {
        return simulatedLog(with(home, {"simulation.duration_h=1440"}), {.step_s = kHour_s, .gap_share = 0});
    }

private slots:
    void aGasHomeIsOfferedASmallerUnitThatDoesWhatWasSaid() {
        const Scenario home = example("my-home");
        const Sizing sizing = sizeHome(home);
        const HybridOffer offer = sizing.hybrid.value_or(HybridOffer());
        QVERIFY(offer.alone.has_value());
        QVERIFY(offer.unit.cover < 1);
        const Summary year = summaryOf(withHybrid(home, offer));
        const Summary alone = summaryOf(withUnit(home, sizing.units.front().key));
        for (const Figure compared : {Figure::Cost, Figure::Investment}) {
            QCOMPARE(figure(offer.unit.year, compared), figure(year, compared));
            QCOMPARE(figure(offer.alone.value_or(RankedUnit()).year, compared), figure(alone, compared));
        }
        QCOMPARE_GT(boilerShare(year), 0);
        QCOMPARE_LE(unmetShare(year), kWarmUnmetShare);

        const Sizing again = sizeHome(withHybrid(home, offer));
        QVERIFY(!again.hybrid);
        QCOMPARE(again.units.front().key, offer.unit.key);
    }
    void electricHeatersAreNoBoilerToKeep() {
        HomeDescription home = describedWith({});
        for (const Fuel fuel : {Fuel::Gas, Fuel::Oil, Fuel::Electricity}) {
            home.fuel = fuel;
            QCOMPARE(burnsFuelToday(describedScenario(home)), fuel != Fuel::Electricity);
        }
    }
    // With cheap fuel the boiler makes most of the heat, so the bill follows the heat alone.
    void aHybridsRangesCountItsFuel() {
        const Scenario home = example("my-home", {"boiler.power_kw=20", "boiler.price_per_kwh=0.04"});
        const Summary year = summaryOf(home);
        QCOMPARE_GT(boilerShare(year), 0.8);
        const LikelyRanges ranges = likelyRangesOf(home, year).value_or(LikelyRanges());
        const double heating = 0.04 * figure(year, Figure::Fuel) + 0.2632 * figure(year, Figure::HeatingElectricity);
        VERIFY_NEAR((ranges.cost.max - figure(year, Figure::Cost)) / heating, std::expm1(1.2816 * 0.16), 0.03);
        QVERIFY(ranges.saving.contains(figure(year, Figure::Saving)));
        QCOMPARE_LT(ranges.saving.max - ranges.saving.min, 0.2 * heating);
        VERIFY_CONTAINS(answerOn(home), "The boiler stays");
        VERIFY_CONTAINS(answerOn(home), "GBP for fuel");
    }
    void aNewHomeMatchesItsBillWhateverItHas_data() {
        QTest::addColumn<QString>("setting");
        for (const char* setting : {"boiler.power_kw=24", "borehole.length_m=160", "pipes.circulation_length_m=20",
                                    "cooling.emitter=fan_coils"})
            QTest::newRow(setting) << setting;
    }
    void aNewHomeMatchesItsBillWhateverItHas() {
        QFETCH(QString, setting);
        const Summary year = summaryOf(makeNewHome(describedWith({setting.toStdString()})).scenario);
        const double made_kwh =
            figure(year, Figure::HeatPumpHeat) + figure(year, Figure::BackupHeat) + amountOf(year, Figure::BoilerHeat);
        VERIFY_NEAR(made_kwh / (0.9 * 16'000), 1, 0.01);
        QCOMPARE_LE(unmetShare(year), kWarmUnmetShare);
    }

    void anElectricityBillPaidForTheCarToo() {
        HomeDescription home = describedWith({"car.battery_kwh=60", "heat_pump.unit=samsung_ehs_r290_8"});
        home.fuel = Fuel::Electricity;
        home.fuel_kwh = 19'000;
        const Summary year = summaryOf(makeNewHome(home).scenario);
        QCOMPARE_GT(figure(year, Figure::Car), 1000);
        VERIFY_NEAR(figure(year, Figure::HeatPumpHeat) + figure(year, Figure::BackupHeat) +
                        figure(year, Figure::Household) + figure(year, Figure::Car),
                    19'000, 150);
    }
    void aCarAndCoolingAreInTheBillButSaveNothing() {
        const Scenario plain = example("my-home", {"weather.site=milan"});
        const Scenario full = with(plain, {"car.battery_kwh=60", "cooling.emitter=fan_coils"});
        QVERIFY(hasCar(full) && hasCooling(full) && withoutCar(withoutCooling(full)) == plain);
        const Summary before = summaryOf(plain);
        const Summary after = summaryOf(full);
        const LikelyRanges from = likelyRangesOf(plain, before).value_or(LikelyRanges());
        const LikelyRanges to = likelyRangesOf(full, after).value_or(LikelyRanges());
        const double added = 0.2632 * (figure(after, Figure::Car) + figure(after, Figure::CoolingElectricity));
        VERIFY_NEAR(to.cost.min - from.cost.min, added, 10);
        VERIFY_NEAR(to.cost.max - from.cost.max, added, 10);
        VERIFY_NEAR(to.saving.max, from.saving.max, 10);
        for (const char* words : {"Cooling takes another", "cooling and the car's", "which are not heating"})
            VERIFY_CONTAINS(answerOn(full), words);
    }
    void coolingPutsHeatBackIntoTheGround() {
        const Scenario heated = example("borehole-home", {"weather.site=milan"});
        const Summary cooled = summaryOf(with(heated, {"cooling.emitter=floor", "cooling.source=passive"}));
        QCOMPARE_GT(figure(cooled, Figure::Cooling), 100);
        VERIFY_NEAR(figure(cooled, parseFigure("ground_recharge_kwh")) / figure(cooled, Figure::Cooling), 1, 0.01);
        QCOMPARE_GT(figure(cooled, parseFigure(kLateBrineKey)), figure(summaryOf(heated), parseFigure(kLateBrineKey)));
    }

    void aCarIsLeftOutOfAFitAndKept() {
        const MeasuredLog log = winterOf(example("family-home"));
        const Scenario fitted =
            calibrate(example("family-home", {"car.battery_kwh=60"}), log).value_or(Calibration()).scenario;
        QVERIFY(hasCar(fitted));
        QVERIFY(withoutCar(fitted) == calibrate(example("family-home"), log).value_or(Calibration()).scenario);
    }
    void aHybridOrCoolingIsNotFitted() {
        VERIFY_CONTAINS(inputErrorOf([] { calibrate(example("summer-cooling"), winterOf(example("family-home"))); }),
                        "a home that cools cannot be fitted");
        VERIFY_CONTAINS(inputErrorOf([] { calibrate(example("hybrid-home"), winterOf(example("family-home"))); }),
                        "a hybrid cannot be fitted");
    }
    void aBoreholeHomeIsFittedAtItsOwnBrine() {
        const Scenario prior = example("borehole-home");
        const Scenario home = with(prior, {"pipes.source_pump_w=0", "heat_pump.pump_w=0", "heat_pump.cop_factor=0.85"});
        const Calibration found = calibrate(prior, winterOf(home)).value_or(Calibration());
        QVERIFY(boreholeOf(found.scenario) == boreholeOf(prior));
        QCOMPARE(found.scenario.added.get<PipesParams>().source_pump_w, 0.0);
        VERIFY_CONTAINS(fmt::format("{}", fmt::join(found.warnings, " ")), "borehole is not fitted");
        VERIFY_NEAR(found.fit.model.electricity, 0, 0.01);
        const CopAtLift replayed = calibration::pooled(found.cop_points);
        VERIFY_NEAR(replayed.measured / replayed.certificate, 0.85, 0.03);
    }
};

REGISTER_TEST(MixedHomesTest)
#include "core/study/figure_names.h"
#include "mixed_homes_test.moc"
