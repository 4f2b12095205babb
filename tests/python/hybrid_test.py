import pytest

import thermocline as tc


def winter_days():
    return tc.Scenario("example:hybrid-home").set("simulation.start", "2023-01-10").set("simulation.duration_h", 48)


def test_the_series_of_fuel_adds_up_to_its_figure():
    days = winter_days().set("simulation.output_step_s", 3600).set("pipes.circulation_length_m", 20).run()
    assert days.summary["fuel_kwh"] > 0
    for name in ("fuel", "boiler_heat", "pipe_loss"):
        assert days.series[f"{name}_w"].sum() / 1000 == pytest.approx(days.summary[f"{name}_kwh"])


def test_the_boiler_heats_while_the_heat_pump_is_ordered_off():
    plant = tc.Simulation(winter_days().set("boiler.price_per_kwh", 1))
    steps = [plant.step(3600, heat_pump="off") for _ in range(24)]
    assert all(seen["heat_pump_heat_w"] == 0 for seen in steps)
    assert min(seen["room_c"] for seen in steps) > 19
    fuel_kwh = sum(seen["fuel_w"] for seen in steps) / 1000
    assert sum(seen["cost"] for seen in steps) == pytest.approx(fuel_kwh, rel=0.01)
