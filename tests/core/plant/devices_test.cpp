#include "core/devices/devices.h"
#include "core/parameters/parameter.h"
#include "tests/support/scenarios.h"
#include "tests/support/testing.h"

#include <set>

using namespace thermocline;
using namespace thermocline::testing;

/// What every device must keep to. A new one is tested here with no change.
class DevicesTest : public QObject {
    Q_OBJECT

    /// Its first parameter, at the middle of its slider or its second option, fits a device.
    static Scenario fitted(Scenario scenario, const DeviceSpec& device) {
        const Parameter& field = parameterAt(device.look.field);
        if (device.look.is_source)
            scenario.heat_pump.unit = "generic_ground";
        if (field.kind == ValueKind::Choice)
            field.set(scenario, field.options.at(1).key);
        else
            field.set(scenario, field.slider ? (field.slider->min + field.slider->max) / 2 : 3.0);
        return scenario;
    }
    static Scenario bareHome() {
        return example("family-home", {"simulation.start=2023-03-20", "simulation.duration_h=96", "backup.power_kw=0",
                                       "household.model=none", "tank.initial_c=20"});
    }
private slots:
    void numbersAndKeysAreUnique() {
        std::set<std::string_view> keys;
        std::set<Figure> ids;
        for (const FigureSpec& spec : figures())
            QVERIFY2(keys.insert(spec.key).second && ids.insert(spec.id).second, spec.key.data());
        for (const ChannelSpec& spec : channels())
            QVERIFY2(keys.insert(spec.key).second && &specOf(spec.id) == &spec, spec.key.data());
    }

    void anAbsentDeviceHasNoSeriesAndMovesNothing() {
        const Result result = run(bareHome());
        for (const DeviceSpec& device : devices()) {
            QVERIFY2(!device.is_present(Scenario()) && !device.is_present(result.scenario), device.look.field);
            for (const ChannelSpec& channel : device.channels)
                QVERIFY(result.series.find(channel.id) == nullptr);
            for (const FigureSpec& flow : device.figures)
                QCOMPARE(result.outcome.summary[flow.id].value_or(0), 0.0);
        }
    }

    void withAllFittedEachMovesEnergyAndBothBalancesClose() {
        Scenario scenario = bareHome();
        for (const DeviceSpec& device : devices())
            scenario = fitted(scenario, device);
        for (const char* strategy : {"hysteresis", "pv_shift", "mpc", "peak_shave"}) {
            const Scenario spring =
                with(scenario, {std::string("control.strategy=") + strategy, "backup.delay_s=0", "boiler.delay_s=1800",
                                "boiler.price_per_kwh=0.07", "tariff.import_limit_kw=12"});
            const Result cool = run(spring);
            const Result warm = run(with(spring, {"simulation.start=2023-07-20", "building.initial_c=29"}));
            for (const Result* result : {&cool, &warm}) {
                QVERIFY(balanceCloses(result->outcome.summary));
                VERIFY_NEAR(kwhAt(*result, &Route::to, Place::Bus), kwhAt(*result, &Route::from, Place::Bus), 1e-9);
            }
            const auto is_finite = [](double value) { return std::isfinite(value); };
            for (const DeviceSpec& device : devices()) {
                for (const ChannelSpec& channel : device.channels)
                    QVERIFY2(std::ranges::any_of(column(warm, channel.id), is_finite), channel.key.data());
                for (const FigureSpec& flow : device.figures)
                    QVERIFY2(!flow.route || figure(cool, flow.id) + figure(warm, flow.id) > 0, flow.key.data());
            }
        }
    }

    void addedParametersCompareByValue() {
        struct Mine {
            double size_kw = 1;
            bool operator==(const Mine&) const = default;
        };
        Scenario edited;
        edited.added.edit<Mine>().size_kw = 2;
        Scenario copy = edited;
        QVERIFY(edited != Scenario() && Scenario() != edited && copy == edited);
        copy.added.edit<Mine>().size_kw = 1;
        QVERIFY(copy == Scenario());
        QCOMPARE(edited.added.get<Mine>().size_kw, 2.0);
    }
};

REGISTER_TEST(DevicesTest)
#include "devices_test.moc"
