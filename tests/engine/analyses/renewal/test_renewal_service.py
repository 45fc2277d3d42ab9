import numpy as np
import pytest
from plain_fires import fire_pressures
from renewals import plan
from samples import TOWN, TOWN_FILES, write_model

from gradeline.engine import Energy, Fire, PipeCost, read_catalogue

#: So that the narrowest size that serves is the best.
BURSTING = {"energy": Energy(0.0), "repair_cost": 20_000, "min_diameter_mm": 100}


def town(**settings):
    prices = PipeCost(catalogue=read_catalogue(TOWN_FILES / "catalogue.csv"))
    return plan(TOWN, pipe_cost=prices, bursts={f"P{n}": 1 for n in range(1, 170, 2)}, repair_cost=20_000, **settings)


def narrowed(result):
    return result.pipes["d_new_mm"] < result.pipes["diam_mm"] - 0.5


def test_no_pipe_is_narrowed_without_a_floor():
    assert not narrowed(town()).any()


def test_only_a_size_that_was_solved_is_shown_as_narrower():
    result = town(min_diameter_mm=60, budget=100_000)
    assert narrowed(result).any() and (result.pipes["selected"][narrowed(result)] == 1).all()


@pytest.mark.parametrize("flow", [8, 16, 32])
def test_no_hydrant_fails_or_gets_worse_in_plain_epanet(tmp_path, solver, flow):
    result = town(fire=Fire(flow))
    result.write_network(tmp_path / "new.inp")
    before, after = (fire_pressures(model, solver.path, flow) for model in (TOWN, tmp_path / "new.inp"))
    assert all(after[node] > min(pressure, 14) - 0.02 for node, pressure in before.items())
    assert narrowed(result).any()
    assert result.selected == 85  # a pipe that pays is given a safe size, and is not left out


@pytest.mark.parametrize(("flow", "size"), [(5, 100), (20, 150), (50, 200)])
def test_the_fire_sets_the_size(tmp_path, flow, size):
    """With 1 L/s more, 100 mm lose 8 and 80 m at the first two flows, and 150 mm lose 57 m at the last; 46 may go."""
    model = write_model(tmp_path, junctions="A 40 1")
    assert plan(model, bursts={"P1": 1}, fire=Fire(flow), **BURSTING).pipes["d_new_mm"][0] == size


def test_no_crest_is_put_in_a_vacuum(tmp_path, solver):
    """At 20 L/s, 150 mm lose 9.6 m and 200 mm lose 2.4 m, of the 5 m that the crest has."""
    model = write_model(tmp_path, junctions="C 95 0\nA 0 20", pipes="P1 R C 1000 300 130\nP2 C A 100 300 130")
    assert plan(model, bursts={"P1": 1}, **BURSTING).pipes["d_new_mm"][0] == 200


def test_no_less_is_delivered(tmp_path, solver):
    options = "UNITS LPS\nDEMAND MODEL PDA\nREQUIRED PRESSURE 40"
    model = write_model(tmp_path, junctions="A 70 20", pipes="P1 R A 1000 200 130", options=options)
    assert plan(model, bursts={"P1": 1}, **BURSTING).pipes["d_new_mm"][0] == 200


def test_no_tank_is_run_dry(tmp_path, solver):
    """Under 10 m, 150 mm bring 20 L/s and 200 mm bring 44, to a tank that gives 30."""
    parts = {"junctions": "A 0 30", "tanks": "T 88 2 0 4 10 0", "times": "DURATION 24"}
    model = write_model(tmp_path, pipes="P1 R T 1000 300 130\nP2 T A 100 300 130", **parts)
    result = plan(model, bursts={"P1": 1}, **BURSTING)
    assert result.selected == 1 and result.pipes["d_new_mm"][0] >= 200
    assert not np.any(result.workings.model.solved.after.trial.dry_s)
