import thermocline as tc


def test_an_order_to_stay_off_stops_the_cooling():
    july = (tc.Scenario("example:summer-cooling").set("simulation.start", "2023-07-10")
            .set("simulation.duration_h", 48).set("building.initial_c", 28).set("cooling.emitter", "fan_coils"))
    plant = tc.Simulation(july)
    twin = plant.copy()
    cooled = plant.step(6 * 3600)
    left = twin.step(6 * 3600, heat_pump="off")
    assert cooled["cooling_w"] > 1000 and left["cooling_w"] == 0
    assert cooled["room_c"] < left["room_c"]
