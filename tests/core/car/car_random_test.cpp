#include "tests/core/car/car_homes.h"
#include "tests/support/realistic_homes.h"
#include "tests/support/testing.h"

#include <fmt/format.h>

using namespace thermocline;
using namespace thermocline::testing;

/// THERMOCLINE_HOMES sets how many homes each test tries.
class CarRandomTest : public QObject {
    Q_OBJECT

    static unsigned homes() {
        const int given = qEnvironmentVariableIntValue("THERMOCLINE_HOMES");
        return given > 0 ? static_cast<unsigned>(given) : 24;
    }

    /// Hourly, with a daily swing, noise, and now and then a price below zero.
    std::string priceFile(Dice& dice) {
        std::string text = "time,price (EUR/kWh)\n";
        const double start_local_s = parseDateTime("2023-01-01");
        for (int hour = 0; hour < 8760; ++hour)
            text += fmt::format("{},{:.4f}\n", formatDateTime(start_local_s + hour * kHour_s),
                                0.25 - 0.12 * std::cos((hour % 24 - 4) * 0.2618) + dice.between(-0.16, 0.16));
        return m_folder.write("prices.csv", text).string();
    }

    /// Seeds go through the three tariffs, with and without PV, and then through the four strategies.
    Scenario home(unsigned seed) {
        constexpr std::array kTariffs{"flat", "time_of_use", "file"};
        constexpr std::array kStrategies{"hysteresis", "mpc", "pv_shift", "peak_shave"};
        Dice dice(seed);
        const auto set = [](std::string_view path, auto value) { return fmt::format("{}={}", path, value); };
        const std::string strategy = kStrategies[seed / 6 % 4];
        const int leave = dice.oneOf({5, 7, 9, 13, 21});
        const int away_h = dice.oneOf({2, 6, 10});
        const std::string trips =
            fmt::format(R"([{{"days":"weekdays","from":"{:02}:30","to":"{:02}:10","distance_km":{}}},)"
                        R"({{"days":"sunday","from":"10:00","to":"16:00","distance_km":{}}}])",
                        leave, (leave + away_h) % 24, dice.oneOf({15, 40, 120}), dice.oneOf({0, 60, 350}));
        const int month = dice.oneOf({1, 3, 4, 6, 8, 10, 11});
        const int hour = dice.oneOf({0, 8, 19});
        Scenario scenario = example(
            "car-and-sun",
            {fmt::format("simulation.start=2023-{:02}-18T{:02}:00", month, hour),
             set("simulation.duration_h", dice.oneOf({229, 240, 255})), set("simulation.seed", seed),
             dice.oneOf({"simulation.step_s=null", "simulation.step_s=null", "simulation.step_s=300",
                         "simulation.switching=step"}),
             set("control.strategy", strategy), set("tariff.model", kTariffs[seed % 3]), "tariff.import_limit_kw=null",
             set("pv.peak_kw", seed / 3 % 2 == 0 ? 0 : dice.oneOf({3, 8, 14})),
             set("battery.capacity_kwh", strategy == "peak_shave" ? 8 : dice.oneOf({0, 0, 8})),
             set("tariff.feed_in_per_kwh", dice.oneOf({0.0, 0.08, 0.15})), set("car.trips", trips),
             set("car.battery_kwh", dice.oneOf({12, 40, 75})), set("car.charger_kw", dice.oneOf({2.3, 7.4, 11.0})),
             set("car.reserve_soc", dice.oneOf({0.0, 0.3, 1.0}))});
        return seed % 3 == 2 ? with(scenario, {set("tariff.path", priceFile(dice))}) : scenario;
    }
    static Result charged(const Scenario& scenario, const std::string& charging) {
        return run(with(scenario, {"car.charging=" + charging}), Recording::SummaryOnly);
    }

    ScratchFolder m_folder;

private slots:
    void theEnergyIsTheSameAndAPlanIsNoDearer() {
        int dearer = 0;
        for (unsigned seed = 0; seed < homes(); ++seed) {
            const Scenario scenario = home(seed);
            const Result at_once = charged(scenario, "at_once");
            for (const std::string charging : {"periods", "surplus", "plan"}) {
                const Result other = charged(scenario, charging);
                QVERIFY2(std::abs(figure(other, Figure::Car) - figure(at_once, Figure::Car)) < 1e-3 &&
                             std::abs(figure(other, Figure::CarShortfall) - figure(at_once, Figure::CarShortfall)) <
                                 1e-3 &&
                             figure(other, Figure::Fallbacks) == 0,
                         fmt::format("home {}, {}: {} {} {}", seed, charging,
                                     figure(other, Figure::Car) - figure(at_once, Figure::Car),
                                     figure(other, Figure::CarShortfall) - figure(at_once, Figure::CarShortfall),
                                     figure(other, Figure::Fallbacks))
                             .c_str());
                const double more = figure(other, Figure::Cost) - figure(at_once, Figure::Cost);
                if (charging == "plan" && more > 0.005) {
                    ++dearer;
                    qInfo("home %u (strategy %u tariff %u pv %g batt %g): a plan costs %.3f more than %.2f; heat el "
                          "%+.2f",
                          seed, seed / 6 % 4, seed % 3, scenario.pv.peak_kw, scenario.battery.capacity_kwh, more,
                          figure(at_once, Figure::Cost),
                          figure(other, Figure::HeatingElectricity) - figure(at_once, Figure::HeatingElectricity));
                }
            }
        }
        QCOMPARE(dearer, 0);
    }
};

REGISTER_TEST(CarRandomTest)
#include "car_random_test.moc"
