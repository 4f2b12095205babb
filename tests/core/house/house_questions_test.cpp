#include "tests/support/realistic_homes.h"
#include "tests/support/scenarios.h"
#include "tests/support/testing.h"

#include <functional>
#include <list>

using namespace thermocline;
using namespace thermocline::testing;

class HouseQuestionsTest : public QObject {
    Q_OBJECT

    static constexpr unsigned kHomes = 24;

    /// Runs `check` on every home. It returns what is wrong, or nothing.
    static void forAllHomes(const std::function<std::string(const Scenario&, Dice&)>& check) {
        unsigned checked = 0;
        for (unsigned seed = 1; seed <= kHomes; ++seed, ++checked) {
            Dice dice(1000 + seed);
            const std::string fault = check(realisticHome(seed), dice);
            QVERIFY2(fault.empty(), ("home " + std::to_string(seed) + ": " + fault).c_str());
        }
        QCOMPARE(checked, kHomes);
    }
    static std::string unlessLess(const char* what, double lower, double higher) {
        return lower < higher
                   ? ""
                   : std::string(what) + ' ' + std::to_string(lower) + " is not below " + std::to_string(higher) + ". ";
    }
    static std::string unlessWarm(const Summary& year) {
        return unlessLess("the unmet share", figure(year, Figure::UnmetSpaceHeat) / figure(year, Figure::SpaceHeat),
                          0.02);
    }
    /// Several questions start from the same home, whose year is run once.
    static const Result& yearOf(const Scenario& home, Recording recording) {
        static std::list<Result> years;
        const auto known = std::ranges::find(years, home, &Result::scenario);
        return known != years.end() ? *known : years.emplace_back(run(home, recording));
    }

    /// Both homes must be warm, or the comparison says nothing.
    static std::string unlessNeedsMore(const Scenario& home, const Scenario& needier) {
        const Summary& less = yearOf(home, Recording::SummaryOnly).outcome.summary;
        const Summary more = summaryOf(withSuitedUnit(needier));
        return unlessWarm(less) + unlessWarm(more) +
               unlessLess("space heat", figure(less, Figure::SpaceHeat), figure(more, Figure::SpaceHeat));
    }
    /// With radiators that just meet its design load.
    static Scenario withFixedRadiators(Scenario home) {
        home = with(home, {"building.emitter=radiators", "building.design_flow_c=48"});
        home.building.emitter_dt50_kw =
            figure(summaryOf(with(home, {"simulation.duration_h=1"})), Figure::RadiatorRating) / 1200;
        return home;
    }
    static double winterRoom_c(const Result& year) {
        const std::vector<double> room_c = column(year, Channel::Room);
        const std::ptrdiff_t rows = std::ssize(room_c) / 6;
        return std::accumulate(room_c.begin(), room_c.begin() + rows, 0.0) / static_cast<double>(rows);
    }
    static std::string unlessColderAndSaid(const Scenario& home, const Scenario& weaker) {
        const Result& warm = yearOf(home, Recording::Series);
        const Result cold = run(weaker);
        const double unmet_kwh = figure(cold, Figure::UnmetSpaceHeat);
        const bool is_said = std::ranges::any_of(cold.outcome.warnings, [](const FieldMessage& advice) {
            return advice.text.find("The radiators give") != std::string::npos;
        });
        return unlessWarm(warm.outcome.summary) +
               unlessLess("the winter's room", winterRoom_c(cold), winterRoom_c(warm)) +
               unlessLess("space heat", figure(cold, Figure::SpaceHeat), figure(warm, Figure::SpaceHeat)) +
               unlessLess("unmet heat", figure(warm, Figure::UnmetSpaceHeat), unmet_kwh) +
               (unmet_kwh > 0.01 * figure(cold, Figure::SpaceHeat) && !is_said ? "No advice names the radiators." : "");
    }

private slots:
    void moreAreaNeedsMoreHeat() {
        forAllHomes([](const Scenario& home, Dice& dice) {
            const double area_m2 = home.building.living_area_m2 * dice.between(1.05, 2);
            return unlessNeedsMore(home,
                                   with(home, {"building.living_area_m2=" + std::to_string(std::lround(area_m2))}));
        });
    }
    void aColderSiteNeedsMoreHeat() {
        forAllHomes([](const Scenario& home, Dice& dice) {
            return unlessNeedsMore(home, with(home, {dice.oneOf({"weather.site=stockholm", "weather.site=helsinki"})}));
        });
    }
    void aWorseEnvelopeNeedsMoreHeat() {
        forAllHomes([](const Scenario& home, Dice& dice) {
            using Params = BuildingParams;
            Scenario worse = home;
            worse.building.*dice.oneOf({&Params::wall_u_w_m2k, &Params::roof_u_w_m2k, &Params::window_u_w_m2k,
                                        &Params::floor_u_w_m2k, &Params::bridges_w_m2k, &Params::air_changes_per_h}) *=
                dice.between(1.1, 1.6);
            return unlessNeedsMore(home, worse);
        });
    }
    void smallerRadiatorsLeaveTheHouseColder() {
        forAllHomes([](const Scenario& home, Dice& dice) {
            const Scenario fixed = withFixedRadiators(home);
            Scenario smaller = fixed;
            *smaller.building.emitter_dt50_kw *= dice.between(0.4, 0.8);
            return unlessColderAndSaid(fixed, smaller);
        });
    }
    void coolerWaterLeavesTheHouseColder() {
        forAllHomes([](const Scenario& home, Dice& dice) {
            const Scenario fixed = withFixedRadiators(home);
            Scenario cooler = fixed;
            cooler.building.design_flow_c -= dice.between(5, 14);
            return unlessColderAndSaid(fixed, cooler);
        });
    }
    void aBatteryThatChargesCheaplyLowersTheBill() {
        forAllHomes([](const Scenario& home, Dice& dice) {
            const Scenario bare = with(
                home,
                {"household.model=generated", dice.oneOf({"pv.peak_kw=0", "pv.peak_kw=4"}), "tariff.model=time_of_use",
                 R"(tariff.periods=[{"days":"every_day","from":"00:30","to":"05:30","price_per_kwh":0.08}])"});
            const Scenario idle = with(bare, {dice.oneOf({"battery.capacity_kwh=3", "battery.capacity_kwh=10"})});
            const Summary without = summaryOf(idle);
            const Summary cheap = summaryOf(with(
                idle, {R"(battery.charge_periods=[{"days":"every_day","from":"00:30","to":"05:30","target_soc":1}])"}));
            return unlessWarm(cheap) +
                   unlessLess("the cost", figure(cheap, Figure::Cost), figure(without, Figure::Cost)) +
                   unlessLess("the cost", figure(cheap, Figure::Cost), figure(summaryOf(bare), Figure::Cost)) +
                   (cheap[Figure::SpaceHeat] == without[Figure::SpaceHeat] ? "" : "The battery changed the heating.");
        });
    }
    // The floor's own loss grows by U_floor / 9.1 W/m²K of its output, over half the living area: 4 % here.
    void aHeatedFloorTakesLittleMoreHeatAndLessElectricity() {
        const Scenario old =
            withSuitedUnit(example("family-home", {"building.type=house_1985", "heat_pump.unit=generic_air"}));
        const Summary radiators = summaryOf(old);
        const Summary floor = summaryOf(with(old, {"building.emitter=underfloor", "building.design_flow_c=35"}));
        VERIFY_NEAR(figure(floor, Figure::SpaceHeat) / figure(radiators, Figure::SpaceHeat), 1 + 0.7 / 9.1 / 2, 0.03);
        QCOMPARE_LT(figure(floor, Figure::HeatingElectricity), figure(radiators, Figure::HeatingElectricity));
    }
};

REGISTER_TEST(HouseQuestionsTest)
#include "house_questions_test.moc"
