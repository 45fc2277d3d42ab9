"""Trials and the linearised network, against hand calculations and against EPANET's own finite differences."""

import numpy as np
import pytest
from samples import TOWN, hazen_williams, shared, write_model

from gradeline.engine._core.progress import Progress
from gradeline.engine._hydraulics.changes import DEMAND_DRIVEN, Changes, DemandModel
from gradeline.engine._hydraulics.model import open_model
from gradeline.engine._hydraulics.snapshot import held_at
from gradeline.engine._hydraulics.trial import Trials

USUAL = {"junctions": "A 0 5", "reservoirs": "R 80", "pipes": "P1 R A 1000 100 100"}


def loss(flow_lps, diameter_m=0.1):
    return hazen_williams(flow_lps / 1000, diameter_m, 100)


def test_each_change_is_against_the_model_as_opened(tmp_path, solver):
    """The default pattern and the multiplier make 2 L/s into 5, and must not touch the flows that we add."""
    model = {**USUAL, "junctions": "A 0 2", "patterns": "1 1.25", "options": "UNITS LPS\nDEMAND MULTIPLIER 2"}
    with open_model(write_model(tmp_path, **model)) as opened:
        trials = Trials(opened)
        for changes, expected in [
            (Changes(pipes={0: (0.15, 100)}), 80 - loss(5, 0.15)),
            (Changes(extra_demand={0: 0.003}), 80 - loss(8)),
            (Changes(demand={0: 0.003}), 80 - loss(3)),
            (Changes(demand={0: 0.003}, extra_demand={0: 0.001}, heads={1: 50}), 50 - loss(4)),
            (Changes(), 80 - 8.581),
        ]:
            assert trials.solve(changes).pressure_m[0] == pytest.approx(expected, abs=0.01)
            assert trials.run(changes, Progress()).lowest_m[0] == pytest.approx(expected, abs=0.01)


@pytest.mark.parametrize("units", ["", "PRESSURE KPA"])
def test_pressure_driven_demand_comes_and_goes(tmp_path, solver, units):
    """5·√(p/40) L/s arrive, and lose 15 − p: that is 2.76 L/s."""
    with open_model(write_model(tmp_path, **{**USUAL, "reservoirs": "R 15"}, options=f"UNITS LPS\n{units}")) as model:
        trials = Trials(model)
        reading = trials.solve(Changes(demand_model=DemandModel(40)))
        assert 1000 * np.array([reading.period.outflow[0], reading.unmet[0]]) == pytest.approx([2.76, 2.24], abs=0.01)
        for changes in (Changes(), Changes(demand_model=DEMAND_DRIVEN)):
            assert trials.solve(changes).period.outflow[0] == pytest.approx(0.005, rel=1e-4)


@pytest.mark.parametrize("demand_model", [None, DemandModel(20)])
@pytest.mark.parametrize(
    "link",
    [
        {"pipes": "P2 A B 10 100 100"},
        {"pipes": "P2 A B 10 100 100 0 CV"},
        {"valves": "P2 A B 100 PRV 30"},
        {"pumps": "P2 A B HEAD C", "curves": "C 5 20"},
    ],
    ids=["pipe", "check valve", "valve", "pump"],
)
def test_any_link_can_be_closed_and_is_itself_again_afterwards(tmp_path, solver, link, demand_model):
    model = {**USUAL, **link, "junctions": "A 0 5\nB 0 3", "pipes": USUAL["pipes"] + "\n" + link.get("pipes", "")}
    with open_model(write_model(tmp_path, **model)) as opened:
        trials = Trials(opened)
        before = trials.solve(Changes()).pressure_m
        shut = trials.solve(Changes(closed=[1], demand_model=demand_model)).pressure_m
        assert shut[0] == pytest.approx(80 - 8.581, abs=0.01)
        assert np.isnan(shut[1])
        assert trials.solve(Changes()).pressure_m == pytest.approx(before, abs=1e-3)


@pytest.mark.parametrize("name", [None, "Net3.inp", "d-town.inp", "BWSN_Network_1.inp"])
def test_a_snapshot_is_the_period_that_it_was_taken_from(solver, name):
    with open_model(shared(f"networks/{name}") if name else TOWN) as model:
        trials, readings = Trials(model), []
        today = trials.run(Changes(), Progress(), readings.append)
        demands = [one.period.outflow[one.has_demand].sum() for one in readings]
        for reading in (readings[int(np.argmax(demands))], readings[len(readings) // 3]):
            with held_at(trials, reading.period.start_s) as held:
                again = held.solve(Changes())
            assert again.pressure_m[reading.has_demand] == pytest.approx(
                reading.pressure_m[reading.has_demand], abs=0.2
            )
        assert demands[[one.period.start_s for one in readings].index(today.peak_s)] == pytest.approx(max(demands))


LOOP = {
    "junctions": "A 0 10\nB 0 8\nC 0 6\nD 0 0\nE 0 5\nS 0 0",
    "reservoirs": "R 10",
    "tanks": "T 50 5 0 10 10 0",
    "pipes": "1 S A 500 200 100\n2 A B 400 150 100\n3 B C 300 100 100 3\n4 A C 700 100 100\n5 B T 900 100 100\n"
    "6 D E 300 100 100\n7 B E 3000 50 100",
    "pumps": "P R S HEAD K",
    "valves": "V C D 100 TCV 5",
    "curves": "K 35 60",
}
KINDS = {
    "one-point curve": {},
    "three-point curve at a speed": {"pumps": "P R S HEAD K SPEED 0.9", "curves": "K 0 90\nK 35 75\nK 60 30"},
    "many points at a speed": {"pumps": "P R S HEAD K SPEED 1.1", "curves": "K 5 70\nK 20 65\nK 45 50\nK 70 10"},
    "constant power": {"pumps": "P R S POWER 20"},
    "reducing valve": {"valves": "V C D 100 PRV 30"},
    "sustaining valve": {"valves": "V C D 100 PSV 60"},
    "flow control valve": {"valves": "V C D 100 FCV 3"},
    "emitters": {"emitters": "C 0.5\nE 0.3"},
    "pressure-driven": {"options": "UNITS LPS\nDEMAND MODEL PDA\nREQUIRED PRESSURE 90"},
}


@pytest.mark.parametrize("kind", KINDS)
def test_the_response_is_what_epanet_finds_for_small_changes(tmp_path, solver, kind):
    with open_model(write_model(tmp_path, **{**LOOP, **KINDS[kind]})) as model:
        trials, network = Trials(model), model.network
        base = trials.solve(Changes()).period
        response, nodes, links = trials.response(base), np.eye(len(base.head)), np.eye(len(base.flow))
        assert len(response.throttling) == ("valve" in kind), base.head
        added = response.pipe_loss(base.flow) * links[1] * ((100 / 99.5) ** 1.852 - 1)
        drawn = 2e-5 * (np.sqrt(base.head[4] / 90) if kind == "pressure-driven" else 1)
        for changes, question in [
            (Changes(extra_demand={4: 2e-5}), {"inflow": -drawn * nodes[4]}),
            (Changes(pipes={1: (0.15, 99.5)}), {"loss": added}),
            (Changes(heads={6: network.elevation_m[6] + 0.05}), {"rise": 0.05 * nodes[6]}),
        ]:
            moved, heads = trials.solve(changes).period, response.heads(**question)
            flows = response.flows(heads, question.get("loss"))
            assert heads == pytest.approx(moved.head - base.head, abs=0.04 * np.abs(heads).max())
            assert flows == pytest.approx(moved.flow - base.flow, abs=0.04 * np.abs(flows).max())

            on_head, on_flow = (np.random.default_rng(0).normal(size=(len(one), 2)) for one in (nodes, links))
            gradients = response.gradients(on_head, 1000 * on_flow)
            ((name, amounts),) = question.items()
            forward = heads @ on_head + 1000 * flows @ on_flow
            assert amounts @ getattr(gradients, f"per_{name}") == pytest.approx(forward, rel=1e-6)
