#include "core/control/predictive/planner.h"
#include "core/io/inputs/input_loader.h"
#include "core/sim/engine/any_plant.h"
#include "core/sim/engine/forecaster.h"
#include "tests/core/control/solver_oracle.h"
#include "tests/support/realistic_homes.h"
#include "tests/support/scenarios.h"
#include "tests/support/testing.h"

#include <fmt/format.h>

#include <numeric>
#include <set>

using namespace thermocline;
using namespace thermocline::testing;

/// THERMOCLINE_HOMES sets how many random homes are tried.
class MpcHomesTest : public QObject {
    Q_OBJECT

    static constexpr int kDays = 21;
    static constexpr double kPrice_per_kwh = 0.3;

    static unsigned homes(int usual) {
        return static_cast<unsigned>(std::max(usual, qEnvironmentVariableIntValue("THERMOCLINE_HOMES")));
    }

    /// From any month. Every other home has a cheap night, a midday dip and a dear evening.
    static Scenario pricedHome(unsigned seed, Dice& dice) {
        Scenario home = with(realisticHome(seed),
                             {fmt::format("simulation.start=2023-{:02}-03", static_cast<int>(dice.between(1, 12.99))),
                              fmt::format("simulation.duration_h={}", 24 * kDays), "simulation.output_step_s=900"});
        home.tariff.price_per_kwh = kPrice_per_kwh;
        if (seed % 2 == 0)
            return home;
        std::string periods;
        for (const auto& [from_h, low, high] : {std::tuple{1, 0.15, 0.3}, {11, 0.2, 0.3}, {17, 0.3, 0.45}})
            periods += fmt::format(R"({}{{"days":"every_day","from":"{:02}:00","to":"{:02}:00","price_per_kwh":{}}})",
                                   periods.empty() ? "" : ",", from_h, from_h + 4, dice.between(low, high));
        return with(home, {"tariff.model=time_of_use", "tariff.periods=[" + periods + "]"});
    }

    /// The first plan of a home with any devices, settings and state.
    static QuadraticProgram randomPlan(unsigned seed) {
        static InputLoader loader;
        Dice dice(~seed);
        Scenario home = with(pricedHome(seed, dice), {"control.strategy=mpc", "household.model=generated"});
        home.pv.peak_kw = dice.oneOf({0.0, 7.0});
        home.battery.capacity_kwh = dice.oneOf({0.0, 0.0, 8.0});
        home.battery.initial_soc = dice.between(0, 1);
        home.solar_thermal.area_m2 = dice.oneOf({0.0, 0.0, 5.0});
        home.tariff.price_per_kwh = dice.oneOf({0.3, 0.3, 0.3, -0.05});
        home.tank.initial_c = dice.between(25, 65);
        home.building.initial_c = dice.between(17, 23);
        home.control.mpc.use_building = dice.oneOf({true, true, false});
        home.control.mpc.comfort_weight = dice.oneOf({0.1, 10.0, 10.0, 1000.0});
        home.control.mpc.objective = dice.oneOf({MpcObjective::Cost, MpcObjective::Cost, MpcObjective::Co2});

        const Inputs inputs = loader.load(home);
        const ConditionFeed feed(home, inputs);
        const double local_s = feed.now().start_local_s;
        const MpcParams& params = home.control.mpc;
        const std::vector<ForecastStep> forecast =
            Forecaster(home, inputs, feed).forecast(local_s, params.step_s, params.steps());
        return std::visit(
            [&](const auto& plant) { return programFor(home, PlantModel(home), plant.observe(local_s), forecast); },
            makePlant(home, feed.devices(), feed.now()));
    }

    static double mean(std::span<const double> values) {
        return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
    }
    static double meanBelowSetpoint_k(const Result& result) {
        std::vector<double> below_k = column(result, Channel::Room);
        for (double& value : below_k)
            value = std::max(0.0, result.scenario.building.setpoint_c - value);
        return mean(below_k);
    }
    /// In the water and, while the rooms are heated, in the building, whose last two hours stand for its masses.
    static double heatLeft_kwh(const Result& result, bool is_heated) {
        const double building_kwh_k = ThermalNetwork::of(result.scenario.building).capacity_j_k.sum() / kKilowattHour_j;
        const std::vector<double> room_c = column(result, Channel::Room);
        return figure(result, Figure::StoredChange) +
               (is_heated ? building_kwh_k * mean(std::span(room_c).last(8)) : 0);
    }

    /// Among the first 400 homes.
    static const char* knownMiss(unsigned seed, std::string_view what) {
        if (what == "Too cold" && seed == 40)
            return "A large on/off unit's least run swings a leaky house by 1 K, and no plan sees that";
        if (what == "Starts" && std::set{83U, 177U, 205U}.contains(seed))
            return "A plan does not count its bursts";
        if (what == "Cost" && std::set{156U, 260U, 290U, 333U}.contains(seed))
            return "An on/off unit that makes little but hot water has nothing to gain";
        if (what == "Cost" && std::set{44U, 126U, 326U, 340U}.contains(seed))
            return "A plan prices the pump by the heat, and it runs by the hour";
        return nullptr;
    }

    std::set<std::tuple<Layout, Emitter, std::string>> m_kinds;
    unsigned m_compared = 0;

private slots:
    void plansAgreeWithTheOracle() {
        SKIP_WITHOUT_ORACLE();
        for (unsigned seed = 0; seed < homes(100); ++seed) {
            const std::string fault = disagreementWithOracle(randomPlan(seed));
            QVERIFY2(fault.empty(), fmt::format("Seed {}: {}", seed, fault).c_str());
        }
    }
    void mpcDoesNotLose_data() {
        QTest::addColumn<unsigned>("seed");
        for (unsigned seed = 0; seed < homes(80); ++seed)
            QTest::addRow("%u", seed) << seed;
    }
    void mpcDoesNotLose() {
        QFETCH(unsigned, seed);
        Dice dice(~seed);
        const Scenario home = pricedHome(seed, dice);
        const Result plain = run(home);
        const Result planned = run(with(home, {"control.strategy=mpc"}));
        m_kinds.emplace(home.tank.layout, home.building.emitter, home.heat_pump.unit);
        ++m_compared;
        const auto at_most = [seed](const char* what, double value, double most) {
            if (const char* reason = knownMiss(seed, what))
                QEXPECT_FAIL("", fmt::format("{}: {:.4g} against {:.4g}", reason, value, most).c_str(), Continue);
            QVERIFY2(value <= most, fmt::format("{}: {:.4g} is above {:.4g}", what, value, most).c_str());
        };
        QCOMPARE(figure(planned, Figure::Fallbacks), 0.0);

        // Heat left over is worth what the thermostat paid for its heat.
        const bool is_heated = figure(plain, Figure::SpaceHeat) > kDays;
        const double per_kwh = figure(plain, Figure::Cost) / figure(plain, Figure::HeatPumpHeat);
        const double credit = per_kwh * (heatLeft_kwh(planned, is_heated) - heatLeft_kwh(plain, is_heated));
        at_most("Cost", figure(planned, Figure::Cost) - credit, figure(plain, Figure::Cost));
        at_most("Starts", figure(planned, Figure::Starts), 1.5 * figure(plain, Figure::Starts) + 2 * kDays);
        at_most("Too cold", figure(planned, Figure::Discomfort), figure(plain, Figure::Discomfort) + 1);
        at_most("Below the set point", meanBelowSetpoint_k(planned), meanBelowSetpoint_k(plain) + 0.1);
        at_most("Hot water unmet", figure(planned, Figure::UnmetHotWater),
                figure(plain, Figure::UnmetHotWater) + 0.01 * figure(plain, Figure::HotWater));
    }
    // Three layouts, two emitters and three units.
    void everyKindOfHomeWasCompared() {
        QCOMPARE(m_compared, homes(80));
        QCOMPARE(m_kinds.size(), 18U);
    }
};

REGISTER_TEST(MpcHomesTest)
#include "mpc_homes_test.moc"
