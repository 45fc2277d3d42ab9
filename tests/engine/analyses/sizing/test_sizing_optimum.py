"""Sizing against exhaustive search and the published records."""

import itertools

import numpy as np
import pytest
import samples
from benchmarks import design, design_check
from hypothesis import assume, given
from hypothesis import settings as examples
from sizing_cases import DIAMETERS, PRICES, settings, trees

from gradeline import engine
from gradeline.engine._epanet.library import installed_libraries


@pytest.mark.parametrize(("price", "velocity"), [(0, 0), (0, 1.2), (0.02, 2.5), (0.12, 0.9)])
@examples(max_examples=15)
@given(tree=trees())
def test_a_branched_network_equals_exhaustive_search(tmp_path, price, velocity, tree):
    sizes, cost, pressure, speed = tree.every_design(price)
    allowed = (pressure >= 20) & (speed <= (velocity or np.inf))
    path, chosen = tree.write(tmp_path), settings(price, max_velocity_ms=velocity)
    if not allowed.any():
        with pytest.raises(engine.InputError, match="No sizes were found"):
            engine.size_pipes(path, chosen)
        return
    best = cost[allowed].min()
    assume(not (np.abs(pressure[cost <= best] - 20) < 0.005).any())  # the two formulas differ in the fifth digit
    result = engine.size_pipes(path, chosen)
    (found,) = np.flatnonzero((sizes == result.pipes["d_new_mm"]).all(axis=1))
    assert allowed[found]
    assert cost[found] == pytest.approx(best, rel=1e-6)
    assert result.lowest_pressure_m == pytest.approx(pressure[found], abs=0.01)
    assert result.investment + 21.482185 * result.friction_cost == pytest.approx(best, rel=1e-4)


@pytest.mark.parametrize("price", [0, 0.12])
def test_two_parallel_paths_equal_exhaustive_search(tmp_path, price):
    """R feeds A, and B both directly and through A. Bisection finds the flow round the loop."""
    length, demand = np.array([900, 500, 1200]), np.array([0.030, 0.025])
    designs = np.array(list(itertools.product(range(5), repeat=3)))
    low, high = np.full(len(designs), -0.1), np.full(len(designs), 0.1)
    for _ in range(60):
        across = (low + high) / 2
        flow = np.column_stack([demand[0] + across, across, demand[1] - across])
        loss = np.sign(flow) * samples.hazen_williams(np.abs(flow), DIAMETERS[designs] / 1000) * length / 1000
        too_much = loss @ [1, 1, -1] > 0
        low, high = np.where(too_much, low, across), np.where(too_much, across, high)
    cost = PRICES[designs] @ length + 21.482185 * 9.81 * (flow * loss).sum(axis=1) * 8760 * price / 0.75
    speed = np.abs(flow) / (np.pi / 4 * (DIAMETERS[designs] / 1000) ** 2)
    cost[(loss[:, [0, 2]].max(axis=1) > 15) | (speed.max(axis=1) > 1.5)] = np.inf
    pipes = "P1 R A 900 0.0001 130\nP2 A B 500 0.0001 130\nP3 R B 1200 0.0001 130"
    path = samples.write_model(tmp_path, junctions="A 65 30\nB 65 25", pipes=pipes)
    result = engine.size_pipes(path, settings(price, max_velocity_ms=1.5))
    assert result.pipes["d_new_mm"].tolist() == DIAMETERS[designs[cost.argmin()]].tolist()


@pytest.mark.parametrize("case", design.CASES[:3], ids=lambda case: case.name)
def test_least_cost_design_equals_the_record(tmp_path, case):
    """The benchmark holds the slower problems to the same check."""
    pytest.importorskip("wntr")
    samples.shared(case.model.relative_to(design.SHARED))
    if not any(one.version == (2, 2) for one in installed_libraries()):
        pytest.skip("WNTR has no EPANET library for this machine")
    result = design.design(case)
    bill, breach = design_check.check(case, result, tmp_path)
    assert breach < design_check.TOLERANCE
    assert result.investment == pytest.approx(bill)
    assert bill == pytest.approx(case.record, rel=1e-5)


def test_the_benchmark_says_when_its_networks_are_absent(tmp_path, monkeypatch):
    monkeypatch.setattr(design, "SHARED", tmp_path / "absent")
    ((_, figure),) = design.measure(None)
    assert "not measured" in figure
