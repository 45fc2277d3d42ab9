"""The written model, replayed in plain EPANET."""

import pytest
import samples
from setpoints import by_stage, curves, in_plain_epanet, loop, said, usual

DEMAND, SETTING = 9, 12  # EPANET's codes
DAY = {"junctions": "O 0 0\nJ 0 5 day", "patterns": "day 0.5 0.5 1 2 1 1 1.2 1.2"}
TWO_ZONES = {
    "junctions": "I 0 0\nO 0 0\nJ 0 5\nH 30 4",
    "pipes": "S R I 1 300 130\nP O J 1000 100 100",
    "pumps": "K I O HEAD C\nL I H HEAD C",
}
CASES = {
    "steady": {},
    "quarters": {**DAY, "times": "Duration 24\nPattern Timestep 0:15\nStart ClockTime 6:30 pm"},
    "patterns that start late": {**DAY, "times": "Duration 5\nPattern Timestep 0:40\nPattern Start 0:10"},
    "beyond the pump": {"curves": "C 5 25"},
    "constant power": {"pumps": "K R O POWER 3", "energy": "PUMP K PRICE 0.1"},
    "gravity at times": {"reservoirs": "R 25"},
    "two zones": TWO_ZONES,
    "two zones beyond the pumps": {**TWO_ZONES, "curves": "C 5 25"},
    "a tank, controls and quality": {
        "tanks": "T 60 3 0 6 20 0",
        "pipes": "P O J 1000 100 100\nQ J T 100 100 100",
        "controls": "LINK K CLOSED IF NODE T ABOVE 5",
        "quality": "T 1",
        "energy": "GLOBAL PATTERN p\nPUMP K PATTERN p",
        "patterns": "p 1 2",
        "options": "UNITS LPS\nQUALITY TRACE T",
    },
    "a level pattern in US units": {
        "junctions": "O 0 0\nJ 0 80 day",
        "reservoirs": "R 10 day",
        "pipes": "P O J 3000 4 100",
        "curves": "C 160 200",
        "patterns": "day 1 1.5",
        "times": "Duration 2",
        "options": "UNITS GPM\nDemand Multiplier 0.9",
    },
    "a booster's pattern": {
        "junctions": "O 0 0\nJ 0 1\nH 50 4",
        "pumps": "K R O HEAD C\nB J H HEAD D PATTERN s",
        "curves": "C 10 60\nD 4 30",
        "patterns": "s 1 0.8",
        "times": "Duration 4",
    },
}


def replayed(result, folder, solver):
    warnings = result.write_network(folder / "replay.inp")
    assert not [text for text in warnings if "stands for the pumps" not in text]
    return in_plain_epanet(folder / "replay.inp", solver)


@pytest.mark.parametrize("case", CASES)
def test_the_lowest_pressure_is_the_minimum_in_every_period(tmp_path, case, solver):
    periods = replayed(curves(usual(tmp_path, **CASES[case]), tanks="shut"), tmp_path, solver)
    lowest = [lowest for _, lowest, _, _ in periods]
    assert len(lowest) > 2
    assert lowest == pytest.approx([20] * len(lowest), abs=0.05)


def test_a_steady_model_replays_its_stages_in_turn_with_its_own_pump(tmp_path, solver):
    result = curves(usual(tmp_path), demand_factors=[1, 0.5, 2])
    seen = [(hour, node("J", DEMAND), link("K", SETTING)) for hour, _, node, link in replayed(result, tmp_path, solver)]
    assert [(hour, round(flow, 6)) for hour, flow, _ in seen[:3]] == [(0, 5), (1, 2.5), (2, 10)]
    assert seen[0][2] == pytest.approx(0.648, abs=5e-4)


@pytest.mark.parametrize(
    "sections", [{}, {"emitters": "A 1\nB 2"}, {"valves": "V1 V W 150 PRV 32"}], ids=["plain", "emitters", "valve"]
)
def test_the_sources_give_their_shares_unforced(tmp_path, sections, solver):
    result = curves(loop(tmp_path, **sections), demand_factors=[0.4, 1.5])
    for flows, (_, lowest, node, _) in zip(by_stage(result, "q_lps"), replayed(result, tmp_path, solver)):
        assert lowest == pytest.approx(20, abs=0.02)
        assert [-node(name, DEMAND) for name in ("R1", "R2")] == pytest.approx(flows, abs=0.05)


def test_a_stage_that_an_inflow_supplies_replays(tmp_path, solver):
    sections = {"junctions": "O 0 -1\nJ 0 5 day", "patterns": "day 1 0.1 1.5", "times": "Duration 3"}
    result = curves(usual(tmp_path, **sections), tanks="shut")
    lowest = [lowest for _, lowest, _, _ in replayed(result, tmp_path, solver)]
    assert (lowest[0], lowest[2]) == pytest.approx((20, 20), abs=0.05)


def test_pumps_that_lose_head_in_their_own_branches_are_named(tmp_path):
    sections = {
        "junctions": "A 0 0\nB 0 0\nO 0 0\nJ 0 5",
        "pipes": "PA A O 100 80 100\nPB B O 100 80 100\nP O J 1000 100 100",
        "pumps": "K R A HEAD C\nL R B HEAD C",
    }
    result = curves(usual(tmp_path, **sections), demand_factors=[1], tanks="shut")
    assert "Take the speeds as approximate" in said(result)
    assert "stands for the pumps of: R" in result.write_network(tmp_path / "replay.inp")[1]


def test_a_tank_that_is_a_source_follows_its_heads(tmp_path, solver):
    path = usual(tmp_path, tanks="T 30 3 0 6 20 0", pipes="P O J 1000 100 100\nQ T J 9000 100 100")
    periods = replayed(curves(path, sources=["R", "T"]), tmp_path, solver)
    assert [lowest for _, lowest, _, _ in periods] == pytest.approx([20] * 9, abs=0.05)


@pytest.mark.parametrize(
    ("name", "minimum"),
    [("", 20), ("papers/tf", 45), ("papers/catinen", 45), ("networks/Net3", 20), ("networks/d-town", 20)],
)
def test_the_town_and_public_models_replay(tmp_path, name, minimum, solver):
    result = curves(samples.shared(f"{name}.inp") if name else samples.TOWN, min_pressure_m=minimum, tanks="shut")
    assert all(abs(lowest - minimum) < 0.05 for _, lowest, _, _ in replayed(result, tmp_path, solver))
