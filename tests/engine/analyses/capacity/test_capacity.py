"""Available fire flows and pressures: by hand, and drawn again in EPANET called directly."""

import numpy as np
import pytest
from benchmarks.city import write_city
from benchmarks.fire_replay import replayed
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from samples import TOWN, hazen_williams, shared, write_model

from gradeline import engine
from gradeline.engine._analyses.capacity import CapacitySettings, fires, network_capacity
from gradeline.engine._analyses.capacity.fire_model import FireModel, irreducible, reduced_around
from gradeline.engine._core.progress import Progress
from gradeline.engine._epanet.library import find_library
from gradeline.engine._hydraulics.changes import Changes
from gradeline.engine._hydraulics.fire import fire_check
from gradeline.engine._hydraulics.fire_settings import Fire
from gradeline.engine._hydraulics.model import open_model
from gradeline.engine._hydraulics.snapshot import held_for_fire
from gradeline.engine._hydraulics.trial import Trials

USUAL = {"junctions": "A 0 5", "reservoirs": "R 80", "pipes": "P1 R A 1000 100 100"}
DAY = {"patterns": "D 0.2 1 0.5", "times": "DURATION 3:00"}


def carried(loss_m):
    """The L/s at which the usual pipe loses so much."""
    return 5 * (loss_m / hazen_williams(0.005, 0.1, 100)) ** (1 / 1.852)


def assess(folder, fire=None, minimum=20, **sections):
    result = network_capacity(write_model(folder, **{**USUAL, **sections}), CapacitySettings(minimum, fire=fire))
    return result, {row["node_id"]: row for row in result.nodes.rows()}


def errors(path, result, most=25):
    rows = [row for row in result.nodes.rows() if row["fire_lps"]]
    rows = rows[:: max(1, len(rows) // most)]
    return np.abs(np.array(replayed(path, find_library().path, rows, result.workings.fire_s)) - 14)


@pytest.mark.parametrize(("need", "passes"), [(10, 1), (10.1, 0)])
def test_the_flow_comes_on_top_of_the_peak(tmp_path, solver, need, passes):
    result, nodes = assess(tmp_path, Fire(need), junctions="A 0 5 D", **DAY)
    assert nodes["A"]["fire_lps"] == pytest.approx(carried(66) - 5, abs=0.01)
    assert (nodes["A"]["p_min_m"], nodes["A"]["p_max_m"]) == pytest.approx((71.42, 79.56), abs=0.01)
    assert [nodes["A"][name] for name in ("limit_node", "limit_pipe", "passes")] == ["A", "P1", passes]
    assert (result.failing, result.warnings) == (1 - passes, ())


def test_a_customer_on_a_hill_limits_it_unless_he_is_short_anyway(tmp_path):
    pipes = "P1 R A 1000 100 100\nP2 A B 1 100 100\nP3 A C 1 100 100"
    result, nodes = assess(tmp_path, Fire(5), junctions="A 0 3\nB 30 1\nC 65 1", pipes=pipes)
    assert (nodes["A"]["fire_lps"], nodes["A"]["limit_node"]) == (pytest.approx(carried(36) - 5, abs=0.01), "B")
    assert (nodes["C"]["fire_lps"], nodes["C"]["limit_node"], nodes["C"]["passes"]) == (0, "C", 0)
    assert "even with no fire (1): C" in " ".join(result.warnings)


def test_a_vacuum_on_the_way_is_said(tmp_path):
    pipes = "P1 R H 1000 100 100\nP2 H A 1 100 100"
    result, nodes = assess(tmp_path, Fire(9), junctions="H 40 0\nA 0 5", pipes=pipes)
    assert nodes["A"]["vacuum_lps"] == pytest.approx(carried(40) - 5, rel=0.15)
    assert "would draw a vacuum" in result.warnings[0]
    assert (nodes["H"]["fire_lps"], nodes["H"]["passes"]) == (None, None)


def test_a_standby_pump_adds_to_it(tmp_path, solver):
    """The pump gives 10 L/s at 14 m."""
    pump = {"reservoirs": "R 80\nW 0", "pumps": "S W A HEAD C", "curves": "C 10 14", "status": "S CLOSED"}
    _, nodes = assess(tmp_path, Fire(15), controls="LINK S OPEN IF NODE A BELOW 45", **pump)
    assert nodes["A"]["fire_lps"] == pytest.approx(carried(66) + 10 - 5, abs=0.05)


def test_a_valve_that_holds_the_flow_is_named(tmp_path, solver):
    valve = {"junctions": "V 0 0\nA 0 5", "pipes": "P1 R V 10 300 100", "valves": "F V A 300 FCV 12"}
    result, nodes = assess(tmp_path, Fire(10), **valve)
    assert (nodes["A"]["fire_lps"], nodes["A"]["limit_pipe"]) == (pytest.approx(7, abs=0.02), "F")
    assert result.causes["kind"].tolist() == ["valve"]


def test_failures_are_grouped_by_the_pipe_that_causes_them(tmp_path):
    junctions = "A 0 1\nB 0 1\nC 0 1\nD 0 1\nE 0 1"
    pipes = "M R A 500 300 130\nthin A B 900 80 100\nP3 B C 50 200 130\nP4 B D 50 200 130\nspur A E 400 50 100"
    result, _ = assess(tmp_path, Fire(16), junctions=junctions, pipes=pipes)
    assert [(row["pipe_id"], row["n_fire"]) for row in result.causes.rows()] == [("thin", 3), ("spur", 1)]
    assert result.pipes["n_fire"].tolist() == [0, 3, 0, 0, 1]


def test_a_low_pressure_is_put_down_to_a_pipe_or_to_the_ground(tmp_path):
    pipes = "P1 R A 1000 100 100\nP2 A B 1 100 100\nP3 A C 1 100 100"
    result, nodes = assess(tmp_path, junctions="A -5 3 D\nB 55 1 D\nC 62 1 D", pipes=pipes, **DAY)
    found = [(row["pressure"], row["low_pipe"], row["passes"]) for row in nodes.values()]
    assert found == [("high", None, 0), ("low", "P1", 0), ("low", None, 0)]
    assert (result.low_nodes, result.high_nodes, result.failing) == (2, 1, 0)
    assert "no wider pipe would cure (1): C" in " ".join(result.warnings)


def test_a_hydrant_that_is_cut_off_gives_nothing(tmp_path):
    pipes = "P1 R A 1000 100 100\nP2 A B 1 100 100 0 CLOSED"
    result, nodes = assess(tmp_path, Fire(5), junctions="A 0 5\nB 0 1", pipes=pipes)
    assert (nodes["B"]["fire_lps"], nodes["B"]["pressure"], result.failing) == (0, "low", 1)
    assert nodes["A"]["fire_lps"] == pytest.approx(carried(66) - 5, abs=0.01)


def test_limits(tmp_path):
    with pytest.raises(engine.InputError, match="must be above the minimum"):
        CapacitySettings(30, 25)
    with pytest.raises(engine.InputError, match=r"limit is 500,000\. Simulate"):
        network_capacity(engine.Scenario(TOWN, 8760), CapacitySettings(by_hour=True))


def test_the_town_fails_where_the_other_tools_say():
    result = network_capacity(TOWN, CapacitySettings(fire=Fire(16)))
    with open_model(TOWN) as model:
        trials = Trials(model)
        with fire_check(trials, trials.run(Changes(), Progress()), Fire(16)) as check:
            failing = check.hydrants.nodes[check.failing_today(Progress())[0]]
    assert 0 < result.failing < result.hydrants
    assert set(np.flatnonzero(result.nodes["passes"] == 0)) == set(failing)


@settings(max_examples=12)
@given(st.integers(0, 1000))
def test_a_stated_flow_leaves_the_fire_pressure(tmp_path, seed):
    """A grid on rough ground, with a pump, a tank and a reduced zone."""
    draw = np.random.default_rng(seed)
    links = [(n, n + step) for n in range(16) for step in (1, 4) if n + step < 16 and (step == 4 or n % 4 < 3)]
    pipes = [f"P{a}_{b} N{a} N{b} 300 {draw.choice([80, 100, 150, 250])} {draw.integers(80, 140)}" for a, b in links]
    path = write_model(
        tmp_path,
        junctions="\n".join(
            f"N{n} {draw.uniform(0, 25) * (n < 16):.1f} {draw.uniform(0.2, 2):.2f} D" for n in range(18)
        ),
        reservoirs="R 0\n[TANKS]\nT 60 4 0 8 15 0",
        pipes="\n".join([*pipes, "PT T N15 200 200 130", "PZ N16 N17 300 100 130"]),
        pumps="S R N0 HEAD C",
        curves="C 20 70",
        valves="V N6 N16 100 PRV 35",
        coordinates=None,
        **DAY,
    )
    assert errors(path, network_capacity(path, CapacitySettings(fire=Fire(16)))).max() < 0.05


@settings(max_examples=6, phases=[Phase.generate])
@given(st.integers(0, 1000))
def test_a_reduced_model_gives_what_the_whole_does(tmp_path, seed):
    """On a city with dead ends, long runs and rings, under Darcy–Weisbach."""
    write_city(900 + seed % 200, path := tmp_path / "city.inp", 2)
    with open_model(path) as model, held_for_fire(Trials(model), 7 * 3600) as peak:
        whole = FireModel(peak)
        node, kept = seed % int(model.network.is_junction.sum()), irreducible(peak, whole.base)
        with reduced_around(peak, whole.base, kept, np.array([node])) as reduced:
            stay = [model.network.node_ids.index(name) for name in reduced.base.network.node_ids]
            assert len(stay) < 0.7 * len(kept)
            assert reduced.base.pressure_m == pytest.approx(whole.base.pressure_m[stay], abs=0.01)
            flow = 0.01 * (50 / whole.draw(node, 0.01, 0.001).fall_m[node]) ** 0.5
            ours, theirs = (one.draw(node, flow, 0.001) for one in (reduced, whole))
    stated = reduced.reduction.errors_m(ours.fall_m, ours.gained())[node]
    assert abs(ours.fall_m[node] - theirs.fall_m[node]) < 1.2 * stated + 0.03
    assert ours.fall_m == pytest.approx(theirs.fall_m, abs=0.03 * theirs.fall_m[node])
    assert ours.gained() == pytest.approx(theirs.gained(), abs=0.03 * flow)


def test_a_large_network_is_searched_by_districts(tmp_path, monkeypatch):
    write_city(400, path := tmp_path / "city.inp", 2)
    monkeypatch.setattr(fires, "_LARGE", 0)
    monkeypatch.setattr(fires, "_DISTRICT", 100)
    first, again = (network_capacity(path, CapacitySettings(fire=Fire(16))) for _ in range(2))
    assert errors(path, first, 60).max() < 0.5
    assert first.nodes.rows() == again.nodes.rows()


@pytest.mark.parametrize("name", ["Net3.inp", "BWSN_Network_1.inp"])
def test_public_models(name):
    path = shared(f"networks/{name}")
    assert errors(path, network_capacity(path, CapacitySettings(fire=Fire(31.5)))).max() < 0.1


def test_the_lowest_pressure_counts_the_instant_when_the_run_ends(tmp_path):
    """A tank of 78.5 m² gives 5 L/s for three hours, so it falls by 0.69 m. At the last hour's start, by 0.46 m."""
    tank = {"reservoirs": None, "tanks": "R 75 5 0 6 10 0", "times": "DURATION 3:00"}
    result, nodes = assess(tmp_path, **tank)
    assert nodes["A"]["p_max_m"] - nodes["A"]["p_min_m"] == pytest.approx(0.005 * 3 * 3600 / (25 * np.pi), abs=0.005)
    assert result.workings.duration_s == 3 * 3600
