from itertools import product

import numpy as np
import pytest
import samples
from hypothesis import given, settings
from hypothesis import strategies as st
from renewals import PRICES, WORTH, cost, plan, said
from samples import hazen_williams, write_model

from gradeline.engine import (
    Cancelled,
    Energy,
    Finance,
    InputError,
    RenewalSettings,
    economic_friction,
    renewal_plan,
)
from gradeline.engine._analyses.renewal import planning
from gradeline.engine._analyses.renewal.knapsack import best_within

NARROW = "P1 R A 1000 200 90"


def friction_cost(flow, diameter_mm, c=130, km=1):
    return 9.81 * flow * km * hazen_williams(flow, diameter_mm / 1000, c) * 8760 * 0.12 / 0.75


def lowest_pressures(path):
    """By WNTR's own solver, at the nodes with demand."""
    wntr = pytest.importorskip("wntr")
    model = wntr.network.WaterNetworkModel(str(path))
    nodes = wntr.sim.WNTRSimulator(model).run_sim().node
    return nodes["pressure"].where(nodes["demand"] > 1e-7)[model.junction_name_list].min().dropna()


def test_one_pipe_by_hand(tmp_path, solver):
    result = plan(write_model(tmp_path, pipes=NARROW))
    best = min(PRICES, key=lambda d: 1000 * PRICES[d] + WORTH * friction_cost(0.1, d))
    saving, capex = friction_cost(0.1, 200, 90) - friction_cost(0.1, best), 1000 * PRICES[best]
    expected = {"rank": 1, "d_new_mm": best, "capex": capex, "saving": saving, "payback_y": capex / saving}
    expected.update(npv=WORTH * saving - capex, selected=1, held_back=0)
    assert {name: result.pipes[name][0] for name in expected} == pytest.approx(expected, rel=1e-3)
    assert result.saving_simulated == pytest.approx(saving, rel=1e-3)
    pressures = 100 - hazen_williams(0.1, 0.2, 90), 100 - hazen_williams(0.1, best / 1000)
    assert result.lowest_pressure_m == pytest.approx(pressures, abs=0.1)


@pytest.mark.parametrize(("formula", "metric", "us"), [("H-W", 90, 90), ("D-W", 3.048, 10), ("C-M", 0.016, 0.016)])
def test_us_units_and_the_written_model(tmp_path, solver, formula, metric, us):
    si = {"pipes": f"P1 R A 914.4 203.2 {metric} 2", "options": f"UNITS LPS\nHEADLOSS {formula}"}
    feet = {"pipes": f"P1 R A 3000 8 {us} 2 ;old main", "options": f"UNITS GPM\nHEADLOSS {formula}"}
    one = plan(write_model(tmp_path, reservoirs="R 152.4", **si))
    other = plan(write_model(tmp_path, junctions="A 0 1585.03", reservoirs="R 500", **feet))
    assert (other.investment, other.saving_simulated) == pytest.approx((one.investment, one.saving_simulated), rel=1e-3)
    other.write_network(tmp_path / "new.inp")
    assert ";old main" in (tmp_path / "new.inp").read_text()
    again = plan(tmp_path / "new.inp")
    assert again.lowest_pressure_m[0] == pytest.approx(other.lowest_pressure_m[1], abs=1e-4)
    left = other.pipes["fric_cost"][0] - other.saving_simulated
    assert again.pipes["fric_cost"][0] == pytest.approx(left, rel=1e-6)


def test_a_candidate_that_does_not_pay_needs_a_budget(tmp_path):
    path = write_model(tmp_path, pipes="P1 R A 1000 280 130")
    assert plan(path).pipes["candidate"][0] == 1
    assert [plan(path, budget=budget).selected for budget in (None, 0, 1000, 1e6)] == [0, 0, 0, 1]
    assert plan(path, budget=1e6).npv < 0


def test_lives_and_ratings(tmp_path):
    path, row = write_model(tmp_path, pipes=NARROW), {"diameter_mm": 400, "price": 200}
    short, long = {**row, "material": "a", "life_years": 10}, {**row, "price": 230, "material": "b", "life_years": 80}
    result = plan(path, pipe_cost=cost(short, long), finance=Finance(0.0))
    assert result.pipes["size_name"][0] == "b 400 mm"
    assert result.npv == pytest.approx(80 * result.saving_estimated - 230_000)
    # The old pipe leaves 6 m at its end, and the new one nearly 100.
    weak, strong = {**row, "pressure_bar": 6}, {**row, "price": 230, "pressure_bar": 16}
    assert plan(path, pipe_cost=cost(weak, strong)).investment == 230_000
    assert plan(path, pipe_cost=cost(weak)).selected == 0
    unrated = plan(write_model(tmp_path, pipes=NARROW, reservoirs="R 200"), pipe_cost=cost(weak))
    assert np.isnan(unrated.pipes["rank"][0]) and said(unrated, "rated for their pressure (1): P1")


def test_repairs_count_and_the_minimum_diameter_holds(tmp_path):
    path = write_model(tmp_path, junctions="A 0 1")
    result = plan(path, bursts={"P1": "1,5", "P9": 1}, repair_cost=4000, min_diameter_mm=140)
    assert result.pipes["d_new_mm"][0] == 150
    assert result.saving_estimated == pytest.approx(6000 + friction_cost(0.001, 300) - friction_cost(0.001, 150))
    assert said(result, "not in the model are left out (1): P9")
    assert said(result, "narrower (1): P1")
    assert plan(path, bursts={"P1": 2}, repair_cost=4000).pipes["d_new_mm"][0] == 300  # no floor was stated
    assert said(plan(path, bursts={"P1": 2}), "count for nothing")
    assert said(plan(path, bursts={"P1": 2015}, repair_cost=1), "very many")
    for bad in (-1, "many", "2/km"):
        with pytest.raises(InputError, match="pipe P1"):
            plan(path, bursts={"P1": bad}, repair_cost=1)
    with pytest.raises(InputError, match="minimum diameter of 900"):
        plan(path, min_diameter_mm=900)


@pytest.mark.parametrize(("minimum", "size"), [(20, 200), (80, 250), (90, 300), (99, 300)])
def test_a_cheaper_size_is_refused_where_it_takes_the_pressure(tmp_path, solver, minimum, size):
    """200, 250 and 300 mm leave 54, 84 and 94 m. At 99 the node is already short, and must get no worse."""
    settings = {"energy": Energy(0.0), "bursts": {"P1": 2}, "repair_cost": 9000, "min_diameter_mm": 100}
    result = plan(write_model(tmp_path), min_pressure_m=minimum, **settings)
    assert (result.selected, result.pipes["d_new_mm"][0]) == (1, size)


def filling_a_tank(tmp_path):
    """A wider P2 would drain A into the low reservoir. P3 is on a branch of its own."""
    return write_model(
        tmp_path,
        junctions="A 70 5\nB 0 100",
        reservoirs="R 100\nLow 20",
        pipes="P1 R A 1000 300 130\nP2 A Low 1000 150 100\nP3 R B 1000 220 100",
    )


def test_a_wider_pipe_that_drains_a_node_is_left_out(tmp_path, solver):
    result = plan(filling_a_tank(tmp_path), min_diameter_mm=250)
    assert result.pipes["selected"].tolist() == [0, 0, 1]
    assert result.pipes["held_back"].tolist() == [0, 1, 0]
    assert said(result, "protect pressures (1): P2")


def test_the_plan_is_safe_even_where_no_culprit_shows(tmp_path, monkeypatch):
    monkeypatch.setattr(planning, "_PASSES", (1, 1))
    result = plan(filling_a_tank(tmp_path), min_diameter_mm=250)
    assert result.pipes["selected"][1] == 0 and result.lowest_pressure_m[1] > 0
    assert said(result, "Not every safe combination")


def test_a_fixed_speed_pump_answers_with_more_flow(tmp_path):
    parts = {"junctions": "A 0 0", "reservoirs": "R 0\nTop 30", "pumps": "U R A HEAD C", "curves": "C 100 60"}
    result = plan(write_model(tmp_path, pipes="P1 A Top 1000 250 100", **parts))
    for kwh, diameter, c in zip(result.pump_kwh, (250, result.pipes["d_new_mm"][0]), (100, 130)):
        flow = np.linspace(0.05, 0.2, 30_000)
        head = 80 - 2000 * flow**2
        at = np.abs(head - 30 - hazen_williams(flow, diameter / 1000, c)).argmin()
        assert kwh == pytest.approx(9.81 * flow[at] * head[at] * 8760 / 0.75, rel=2e-3)
    assert result.lowest_pressure_m == (None, None)
    assert said(result, "slowed, trimmed") and said(result, "estimated at today's flows")


def test_the_pieces_of_a_split_pipe_are_renewed_together(tmp_path):
    pipes = "a R A 600 200 90 ;gradeline:id=Main\nb A B 400 200 90 ;gradeline:id=Main"
    path = write_model(tmp_path, junctions="A 0 99\nB 0 1", pipes=pipes)
    result = plan(path, bursts={"Main": 1}, repair_cost=1000)
    assert (result.selected, result.repairs_avoided) == (1, 1000)
    assert result.pipes["rank"].tolist() == [1, 1] and len(set(result.pipes["d_new_mm"])) == 1
    cheaper = plan(path, budget=0.9 * result.investment)
    assert len(set(cheaper.pipes["d_new_mm"])) == 1 and 0 < cheaper.investment <= 0.9 * result.investment
    assert plan(path, budget=0.9 * 1000 * PRICES[200]).selected == 0  # it would buy the longer piece alone


@st.composite
def grids(draw):
    """Two loops of four pipes, with one source and fixed demands."""
    ends = ["R A", "A B", "B C", "A D", "B E", "C F", "D E", "E F"]
    size, c = st.sampled_from([150, 200, 300]), st.integers(70, 140)
    pipes = [f"P{i} {pair} {draw(st.integers(100, 900))} {draw(size)} {draw(c)}" for i, pair in enumerate(ends)]
    nodes = [f"{name} {draw(st.integers(0, 60))} {draw(st.integers(1, 15))}" for name in "ABCDEF"]
    return {"pipes": "\n".join(pipes), "junctions": "\n".join(nodes), "options": "UNITS LPS\nACCURACY 0.00001"}


@given(grids(), st.integers(1, 40))
def test_the_estimate_is_a_lower_bound_and_the_set_is_the_best(tmp_path_factory, grid, budget):
    path = write_model(tmp_path_factory.mktemp("grid"), reservoirs="R 900", **grid)
    result = plan(path, budget=10_000 * budget)
    assert result.saving_simulated >= result.saving_estimated * (1 - 1e-6)
    saving, capex = (np.nan_to_num(result.pipes[name]) for name in ("saving", "capex"))
    sets = np.array(list(product((0, 1), repeat=8)))
    saving[np.isnan(result.pipes["rank"])] = 0
    assert result.saving_estimated == pytest.approx((sets @ saving)[sets @ capex <= 10_000 * budget].max())


@settings(max_examples=10)
@given(grids(), st.integers(20, 70))
def test_no_node_is_pushed_under_the_minimum_or_further_under(tmp_path_factory, grid, minimum):
    folder = tmp_path_factory.mktemp("grid")
    path, bursts = write_model(folder, **grid), {f"P{i}": 1 for i in range(8)}
    given = {"energy": Energy(0.01), "bursts": bursts, "repair_cost": 2e4, "min_diameter_mm": 100}
    plan(path, min_pressure_m=minimum, **given).write_network(folder / "new.inp")
    before, after = lowest_pressures(path), lowest_pressures(folder / "new.inp")
    assert (after >= np.minimum(before, minimum) - 0.02).all()


@given(st.lists(st.tuples(st.integers(1, 30), st.integers(1, 30)), max_size=12), st.integers(0, 150))
def test_selection_equals_exhaustive_search(items, budget):
    value, price = np.array(items, float).reshape(-1, 2).T
    sets = np.array(list(product((0, 1), repeat=len(items))))
    taken, gap = best_within(value, price, budget)
    assert price[taken].sum() <= budget and gap == 0
    assert value[taken].sum() == (sets @ value)[sets @ price <= budget].max()


@pytest.mark.parametrize("seed", range(8))
def test_selection_equals_the_textbook_table_on_hundreds(seed):
    random = np.random.default_rng(seed)
    price = random.integers(5, 200, 300)
    value, budget = price * random.uniform(1, 1 + 0.02 * 2**seed, 300), int(price.sum() * random.uniform(0.02, 0.9))
    best = np.zeros(budget + 1)
    for worth, weight in zip(value, price):
        best[weight:] = np.maximum(best[weight:], best[:-weight] + worth)
    assert value[best_within(value, 1.0 * price, budget)[0]].sum() == pytest.approx(best[-1], rel=1e-10)


def test_a_hard_selection_ends_and_bounds_its_gap():
    price = np.random.default_rng(0).uniform(1e3, 5e4, 5000)
    taken, gap = best_within(price + 1000, price, 3e7)
    assert price[taken].sum() <= 3e7 and 0 < gap < 1e-3 * 3e7
    assert price[~taken].min() > 3e7 - price[taken].sum()


def test_darcy_weisbach_estimate_over_a_day(tmp_path):
    parts = {"options": "UNITS LPS\nHEADLOSS D-W", "patterns": "1 0.3 1.6 1", "times": "DURATION 24"}
    result = plan(write_model(tmp_path, pipes="P1 R A 1000 250 2", **parts))
    assert result.saving_estimated == pytest.approx(result.saving_simulated, rel=0.002)


def test_the_town_and_its_written_model(tmp_path, solver):
    result = renewal_plan(samples.TOWN, RenewalSettings(budget=300_000))
    result.write_network(tmp_path / "new.inp")
    saved = economic_friction(samples.TOWN).friction_cost - economic_friction(tmp_path / "new.inp").friction_cost
    assert result.selected and result.saving_simulated == pytest.approx(saved, rel=1e-5)
    assert said(result, "No catalogue was given")


@pytest.mark.parametrize("fraction", [0, 0.2, 0.5])
def test_cancel(fraction):
    with pytest.raises(Cancelled):
        renewal_plan(samples.TOWN, RenewalSettings(budget=300_000), lambda done: done >= fraction)


@pytest.mark.parametrize("name", ["Net3.inp", "Balerma.inp"])
def test_public_models(name):
    result = renewal_plan(samples.shared(f"networks/{name}"), RenewalSettings(budget=1e6))
    before, after = result.lowest_pressure_m
    assert 0 < result.investment <= 1e6 and after >= min(before, 20) - 0.005
