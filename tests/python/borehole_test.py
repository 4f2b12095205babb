import pytest

import thermocline as tc


def test_the_brine_cools_under_load_and_recovers_at_rest():
    home = tc.Scenario("example:borehole-home").set("borehole.ground_c", 11)
    plant = tc.Simulation(home)
    loaded = plant.step(6 * 3600, heat_pump="heating")
    twin = plant.copy()
    rested = plant.step(6 * 3600, heat_pump="off")
    assert loaded["ground_heat_w"] > 0 and rested["ground_heat_w"] == 0
    assert loaded["brine_c"] < rested["brine_c"] < 11
    assert twin.step(6 * 3600, heat_pump="off")["brine_c"] == rested["brine_c"]


def test_a_year_foresees_a_colder_one():
    year = tc.Scenario("example:borehole-home").run()
    assert year.summary["lowest_brine_year_25_c"] < year.summary["lowest_brine_c"] <= year.series["brine_c"].min()
    assert year.monthly["ground_heat_kwh"].sum() == pytest.approx(year.summary["ground_heat_kwh"])
