import pytest

import thermocline as tc


@pytest.fixture
def commuter():
    return tc.Scenario("example:car-and-sun").set("simulation.start", "2023-04-03").set("simulation.duration_h", 96)


def test_a_copy_carries_the_car_and_its_plan_on(commuter):
    plant = tc.Simulation(commuter)
    seen = plant.step(20 * 3600)
    assert 0.3 < seen["car_soc"] < 1
    twin = plant.copy()
    for each in plant, twin:
        while not each.finished:
            each.step(900)
        assert each.result().summary == commuter.run().summary


def test_the_car_takes_what_it_drives(commuter):
    summary = commuter.run().summary
    assert summary["car_shortfall_kwh"] == 0
    assert summary["car_kwh"] == pytest.approx(summary["car_distance_km"] * 0.18 / 0.9, rel=1e-5)
