"""Every tool states the same bill for the same pumps, and takes DURATION, GROWTH and MODEL_PRICES."""

import pytest
from running import Log, by, run
from samples import shared, write_model

from gradeline import engine

pytestmark = pytest.mark.usefixtures("qgis")

#: It lifts 100 L/s by 60 m, all year.
PUMPED = {"junctions": "O 0 0\nA 0 100", "reservoirs": "R 0", "pipes": "P1 O A 1000 300 130"}
PUMPED |= {"pumps": "K R O HEAD C", "curves": "C 100 60"}
KWH = 9.81 * 0.1 * 60 / 0.75 * 8760


def bills(model):
    return [engine.energy_audit(model).electricity_cost, engine.renewal_plan(model).pump_cost[0]]


@pytest.mark.parametrize(("name", "in_epanet"), [("Net3", 112_715), ("anytown", 350_624)])
def test_public_models_cost_what_epanet_says(name, in_epanet):
    found = bills(shared(f"networks/{name}.inp"))
    assert found == pytest.approx([in_epanet] * 2, rel=0.005) and found[0] == pytest.approx(found[1])


def test_the_setpoint_states_the_same_bill(tmp_path):
    model = write_model(tmp_path, **PUMPED)
    assert [*bills(model), run("setpoint", NETWORK=model)["BILL_TODAY"]] == pytest.approx([0.12 * KWH] * 3, rel=1e-3)


@pytest.mark.parametrize(
    "timed",
    [
        {"controls": "LINK K OPEN AT TIME 0\nLINK K CLOSED AT TIME 6"},
        {"rules": "RULE 1\nIF SYSTEM TIME < 6\nTHEN PUMP K STATUS IS OPEN\nELSE PUMP K STATUS IS CLOSED"},
    ],
)
def test_timed_controls_repeat_with_the_models_own_duration(tmp_path, timed):
    standby = {"reservoirs": "R 0\nS 30", "pipes": "P1 O A 1000 300 130\nP2 S A 1000 300 130 0 CV"}
    model = write_model(tmp_path, **{**PUMPED, **standby}, **timed, times="DURATION 24")
    for hours in (None, 72):
        assert bills(engine.Scenario(model, hours))[0] == pytest.approx(0.12 * KWH / 4, rel=0.02)


def test_a_steady_model_is_assessed_over_its_patterns_and_growth_multiplies_them(tmp_path):
    model = write_model(tmp_path, junctions="A 0 100 day", patterns="day 0.2 1.8", times="PATTERN TIMESTEP 12")

    def flow(**given):
        return by("pipe_id", run("economicfriction", NETWORK=model, **given)["OUTPUT"])["P1"]["q_lps"]

    assert [flow(), flow(DURATION=0), flow(GROWTH=1.4)] == pytest.approx([100, 20, 140], rel=1e-4)


def test_the_models_own_prices_are_named_and_can_be_taken(tmp_path):
    model = write_model(tmp_path, **PUMPED, energy="Global Price 0.3")
    assert run("setpoint", log := Log(), NETWORK=model)["BILL_TODAY"] == pytest.approx(0.12 * KWH, rel=1e-3)
    assert any("MODEL_PRICES" in one for one in log.warnings)
    assert run("setpoint", NETWORK=model, MODEL_PRICES=True)["BILL_TODAY"] == pytest.approx(0.3 * KWH, rel=1e-3)
