#include "core/model/electric/car/charge_plan.h"
#include "core/solver/quadratic_program.h"
#include "tests/support/realistic_homes.h"
#include "tests/support/testing.h"

using namespace thermocline;
using namespace thermocline::testing;

class CarModelTest : public QObject {
    Q_OBJECT

    static constexpr double kKwh = kKilowattHour_j;
    /// From a Monday.
    static Period days(double count) {
        const double start_local_s = parseDateTime("2023-01-02");
        return {start_local_s, start_local_s + count * kDay_s};
    }
    static CarParams punctual(std::vector<TimedValue> trips) {
        return {.battery_kwh = 50,
                .trips = std::move(trips),
                .consumption_kwh_100km = 20,
                .charger_kw = 5,
                .reserve_soc = 0,
                .efficiency = 0.8,
                .distance_spread = 0,
                .timing_spread_h = 0};
    }
    static TimedValue trip(Days on, double from_h, double to_h, double distance_km) {
        return {{on, from_h * kHour_s, to_h * kHour_s}, distance_km};
    }
    static CarStep wait(Car& car, double hours) {
        ChargeWish nothing;
        return car.advance(hours * kHour_s, nothing, {});
    }

private slots:
    void theSpreadKeepsItsBoundsAndTheMean() {
        CarParams car = punctual({trip(Days::EveryDay, 8, 17, 40)});
        car.distance_spread = car.timing_spread_h = 0.5;
        const std::vector<Trip> trips = tripsOf(car, days(1000), {}, 1);
        QCOMPARE(trips.size(), 1001U);
        double sum_km = 0;
        double square_km2 = 0;
        for (const Trip& each : std::span(trips).first(1000)) {
            const double midnight_local_s = startOfDay(each.leave_local_s);
            VERIFY_NEAR(each.leave_local_s - midnight_local_s, 8 * kHour_s, 1800);
            VERIFY_NEAR(each.return_local_s - midnight_local_s, 17 * kHour_s, 1800);
            VERIFY_NEAR(each.distance_km, 40, 20);
            sum_km += each.distance_km;
            square_km2 += std::pow(each.distance_km - 40, 2);
        }
        const double deviation_km = 20 / std::sqrt(3); // of an even spread
        VERIFY_NEAR(sum_km / 1000, 40, 3 * deviation_km / std::sqrt(1000));
        VERIFY_NEAR(std::sqrt(square_km2 / 1000), deviation_km, 0.05 * deviation_km);
    }

    void aTripDependsOnTheSeedAndNotOnTheRunsStart() {
        const CarParams car{.battery_kwh = 50};
        const Period later{days(2).end_local_s, days(9).end_local_s};
        const Trip third = tripsOf(car, days(9), {}, 7)[2];
        QCOMPARE(tripsOf(car, later, {}, 7)[0].distance_km, third.distance_km);
        QCOMPARE(tripsOf(car, later, {}, 7)[0].leave_local_s, third.leave_local_s);
        QVERIFY(tripsOf(car, later, {}, 8)[0].distance_km != third.distance_km);
    }

    void aJourneyOfDaysNeverTouchesHome() {
        CarParams car = punctual({trip(Days::Friday, 16, 24, 200), trip(Days::Weekends, 0, 24, 50)});
        car.timing_spread_h = 2;
        const std::vector<Trip> trips = tripsOf(car, {days(1).end_local_s, days(8).end_local_s}, {}, 1);
        QCOMPARE(trips.size(), 4U);
        QCOMPARE(trips[0].return_local_s - trips[1].leave_local_s, 0.0);
        QCOMPARE(trips[1].return_local_s - trips[2].leave_local_s, 0.0);
    }

    void aRunCutsTheTripsAtItsEnds() {
        const std::vector<Trip> trips = tripsOf(punctual({trip(Days::EveryDay, 22, 6, 80)}), days(1), {}, 1);
        QCOMPARE(trips.size(), 3U);
        VERIFY_NEAR(trips[0].distance_km, 60, 1e-9);
        VERIFY_NEAR(trips[1].distance_km, 20, 1e-9);
    }

    // Monday leaves 10 kWh. Tuesday's trips take 30 and 16 kWh, with an hour between them that gives 4. So it must
    // leave with 42 kWh, which takes 8 h at 4 kW.
    void itStartsInTimeForTheTripAfterNext() {
        const CarParams params = punctual(
            {trip(Days::Monday, 0, 10, 200), trip(Days::Tuesday, 9, 12, 150), trip(Days::Tuesday, 13, 15, 80)});
        const std::vector<Trip> trips = tripsOf(params, days(4), {}, 1);
        Car car(params, trips, days(4).start_local_s);
        QCOMPARE(wait(car, 25).charged_j, 0.0);
        VERIFY_NEAR(car.latestStart_local_s(), car.local_s(), 1e-3);
        VERIFY_NEAR(wait(car, 8).top_up_j / kKwh, 40, 1e-6);
        VERIFY_NEAR(wait(car, 6).lacked_j / kKwh, 0, 1e-6);
        VERIFY_NEAR(car.stored_j() / kKwh, 0, 1e-6);
        wait(car, 57);
        VERIFY_NEAR(car.stored_j() / kKwh, 50, 1e-6);
    }

    void aSurplusBelowTheLeastPowerIsLeft() {
        const CarParams params = punctual({trip(Days::Monday, 0, 1, 100)});
        const std::vector<Trip> trips = tripsOf(params, days(3), {}, 1);
        Car car(params, trips, days(3).start_local_s);
        wait(car, 1);
        ChargeWish surplus{5000, true};
        QCOMPARE(car.advance(kHour_s, surplus, {-1399}).charged_j, 0.0);
        VERIFY_NEAR(car.advance(kHour_s, surplus, {-1400}).charged_j / kKwh, 1.4, 1e-9);
        VERIFY_NEAR(car.advance(kHour_s, surplus, {-9000}).charged_j / kKwh, 5, 1e-9);
        ChargeWish all{5000};
        VERIFY_NEAR(car.advance(kHour_s, all, {2000, 4000}).charged_j / kKwh, 2, 1e-9);
        QCOMPARE(car.advance(kHour_s, all, {3000, 4000}).charged_j, 0.0);
    }

    // With no least power and a feed-in below the price, the problem is a linear program.
    void aPlanIsAsCheapAsTheLinearProgram() {
        constexpr double kFeedIn = 0.05;
        for (unsigned seed = 1; seed <= 50; ++seed) {
            Dice dice(seed);
            CarParams params = punctual({trip(Days::EveryDay, 7, 11, dice.between(20, 120)),
                                         trip(Days::EveryDay, 15, 18, dice.between(10, 60))});
            params.least_kw = 0;
            params.reserve_soc = 0.2;
            const std::vector<Trip> trips = tripsOf(params, days(3.25), {}, 1);
            params.charger_kw = 9;
            const Car car(params, trips, days(1).start_local_s);

            std::vector<ChargeOutlook> outlook;
            QuadraticProgram program;
            Linear stored_kwh = 50;
            Linear bill;
            for (int hour = 0; hour < 78; ++hour) {
                const double from_local_s = car.local_s() + hour * kHour_s;
                const ChargeOutlook& step = outlook.emplace_back(ChargeOutlook{
                    from_local_s, from_local_s + kHour_s, dice.between(-3000, 3000), dice.between(0.1, 0.5)});
                const CarSpan span = car.over(step.from_local_s, step.to_local_s);
                const double sun_kw = span.home_s > 0 ? std::max(0.0, -step.net_w / 1000) : 0;
                const Linear sun = program.variable(0, sun_kw);
                const Linear grid = program.variable(0, span.home_s > 0 ? 9 - sun_kw : 0);
                bill += kFeedIn * sun + step.price_per_kwh * grid;
                stored_kwh += 0.8 * (sun + grid) - span.driven_j / kKwh;
                program.require(hour == 77 ? 50 : 10, stored_kwh, 50);
            }
            program.addCost(bill);
            std::vector<double> solution;
            QVERIFY(program.solve(solution));

            double cost = 0;
            for (const ChargeSlot& slot : planCharging(car, outlook, {kFeedIn})) {
                const ChargeOutlook& step =
                    *std::ranges::find(outlook, slot.from_local_s, &ChargeOutlook::from_local_s);
                const double sun_kwh = std::max(0.0, -step.net_w / 1000);
                const double kwh = std::isinf(slot.wish.quota_j) ? sun_kwh : slot.wish.quota_j / kKwh;
                cost += kFeedIn * std::min(kwh, sun_kwh) + step.price_per_kwh * std::max(0.0, kwh - sun_kwh);
            }
            VERIFY_NEAR(cost, bill.at(solution), 1e-3);
        }
    }

    // 1 kW of sun and 0.4 kW at 0.40 make 0.15 a kWh; 0.2 kW of sun and 1.2 kW make 0.35, which 0.30 beats.
    void aPlanPricesWhatTheLeastPowerImports() {
        const CarParams params = punctual({trip(Days::Monday, 0, 1, 11.2)}); // 2.8 kWh to charge
        const std::vector<Trip> trips = tripsOf(params, days(4.0 / 24), {}, 1);
        const Car car(params, trips, days(1).start_local_s);
        const auto at = [&](double hour) { return car.local_s() + hour * kHour_s; };
        const std::vector<ChargeOutlook> outlook{
            {at(1), at(2), -1000, 0.4}, {at(2), at(3), -200, 0.4}, {at(3), at(4), 0, 0.3}};
        const std::vector<ChargeSlot> plan = planCharging(car, outlook, {0.05});
        QCOMPARE(plan.size(), 3U);
        VERIFY_NEAR(plan[0].wish.power_w, 1400, 1e-6);
        VERIFY_NEAR(plan[0].wish.quota_j / kKwh, 1.4, 1e-9);
        QCOMPARE(plan[1].wish.power_w, 0.0);
        VERIFY_NEAR(plan[2].wish.quota_j / kKwh, 1.4, 1e-9);
    }
};

REGISTER_TEST(CarModelTest)
#include "car_model_test.moc"
