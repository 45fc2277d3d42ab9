"""Fire flow, nodes' own limits, load cases and optional pipes.

With C = 130, a kilometre of 80, 100, 150 and 200 mm loses 15.6, 5.3, 0.7 and 0.2 m at 5 L/s, and 432, 146, 20.2 and
5.0 m at 30 L/s. The reservoir is at 100 m.
"""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import settings as examples
from hypothesis import strategies as st
from samples import write_model
from second_opinion import solve_with_wntr
from sizing_cases import Tree, catalogue, settings, trees

from gradeline import engine

NEW = "P1 R A 1000 0.0001 130"
TWIN = {"pipes": "OLD R A 1000 100 130\nTWIN R A 1000 0.0001 130", "junctions": "A 0 30"}


def size(folder, sections=None, limits=None, **given):
    path = write_model(folder, **{"pipes": NEW, "junctions": "A 0 5", **(sections or {})})
    return engine.size_pipes(path, settings(0, limits=limits and engine.read_limits(limits), **given))


def choices(result):
    return [(row["d_new_mm"], row["governs"], row["case"]) for row in result.pipes.rows()]


def test_the_fire_flow_sets_the_size_and_its_cost_is_told(tmp_path, solver):
    result = size(tmp_path, fire=engine.Fire(25))
    assert choices(result) == [(150, "fire", "fire at A")]
    assert (result.investment, result.fire_cost) == (70_000, 70_000 - 40_000)
    assert choices(size(tmp_path, fire=engine.Fire(25, pressure_m=85)))[0][0] == 200
    assert size(tmp_path, fire=engine.Fire(1)).fire_cost == 0
    assert size(tmp_path).fire_cost is None


def test_hydrants_are_drawn_one_at_a_time_on_top_of_the_peak(tmp_path):
    """At the peak P1 carries 20 L/s. With one fire it loses 52 m in 150 mm; with both it would lose 124."""
    model = {
        "pipes": NEW + "\nP2 A B 10 300 130",
        "junctions": "A 0 5 D\nB 0 5 D",
        "patterns": "D 0.2 2 0.2",
        "times": "DURATION 3:00",
    }
    chosen = {"pipe_ids": ["P1"], "max_velocity_ms": 0}
    assert choices(size(tmp_path, model, fire=engine.Fire(30), **chosen))[0][0] == 150
    # 70 L/s lose 97 m. Off the peak it would be 52 L/s, and 56 m.
    assert choices(size(tmp_path, model, fire=engine.Fire(50), **chosen))[0][0] == 200


def test_only_the_given_hydrants_count_and_each_may_have_its_own_flow(tmp_path):
    model = {"pipes": NEW + "\nP2 R B 1000 0.0001 130", "junctions": "A 0 5\nB 0 5"}
    result = size(tmp_path, model, fire=engine.Fire(hydrants=[{"node_id": "B", "flow_lps": 25}]))
    assert choices(result) == [(80, "minimum", None), (150, "fire", "fire at B")]


def test_a_fire_may_not_empty_the_taps_on_a_hill(tmp_path):
    """H is owed 14 m, so P1 may lose 16."""
    model = {"pipes": NEW + "\nP2 A H 10 300 130", "junctions": "A 0 4.9\nH 70 0.1"}
    assert choices(size(tmp_path, model, pipe_ids=["P1"], fire=engine.Fire(25, hydrants=["A"])))[0][0] == 200


def test_a_hydrant_that_fails_today_and_is_out_of_reach_is_named_but_stops_nothing(tmp_path):
    model = {"pipes": NEW + "\nOLD R B 1000 80 130", "junctions": "A 0 5\nB 0 5"}
    result = size(tmp_path, model, pipe_ids=["P1"], fire=engine.Fire(25))
    assert (choices(result)[0][0], result.short_hydrants) == (150, ("B",))
    assert "B (346." in result.warnings[0]


def test_new_nodes_with_no_hydrant_are_warned_of(tmp_path):
    model = {"pipes": NEW + "\nOLD R B 1000 200 130", "junctions": "A 0 5\nB 0 5"}
    result = size(tmp_path, model, pipe_ids=["P1"], fire=engine.Fire(25, hydrants=["B"]))
    assert any("No hydrant stands at the new nodes (A)" in warning for warning in result.warnings)


@pytest.mark.parametrize("pipes", [NEW, "P1 R A 1000 80 130"], ids=["new", "existing"])
def test_a_fire_that_no_size_serves_says_where_and_by_how_much(tmp_path, pipes):
    with pytest.raises(engine.InputError, match=r"largest size.*fire at A.*node A has -45\.\d+ m.*59\.\d+ m under"):
        size(tmp_path, {"pipes": pipes}, sizes=catalogue((80, 40), (100, 62)), fire=engine.Fire(25))


def test_the_old_pipe_that_keeps_a_new_hydrant_short_is_named(tmp_path):
    model = {"pipes": "OLD R A 1000 100 130\nP1 A B 10 0.0001 130", "junctions": "A 0 0\nB 0 5"}
    with pytest.raises(engine.InputError, match=r"take most pressure from node B: OLD \(145\.\d m\)"):
        size(tmp_path, model, pipe_ids=["P1"], fire=engine.Fire(25))


@examples(max_examples=20)
@given(tree=trees(), fire=st.integers(5, 30))
def test_a_branched_network_with_fires_equals_exhaustive_search(tmp_path, tree, fire):
    tree = replace(tree, demands=[hours[:1] for hours in tree.demands])
    sizes, cost, pressure, _ = tree.every_design(0)
    margin = pressure - 20
    for node in range(len(tree.parents)):
        burning = [[own + fire * (place == node)] for place, (own,) in enumerate(tree.demands)]
        margin = np.minimum(margin, Tree(tree.parents, tree.lengths, tree.elevations, burning).every_design(0)[2] - 14)
    assume((margin > 0).any() and not (np.abs(margin[cost <= cost[margin > 0].min()]) < 0.005).any())
    result = engine.size_pipes(tree.write(tmp_path), settings(0, max_velocity_ms=0, fire=engine.Fire(fire)))
    assert margin[(sizes == result.pipes["d_new_mm"]).all(axis=1)] > 0
    assert result.investment == pytest.approx(cost[margin > 0].min())


def test_every_fire_in_a_grid_holds_in_plain_epanet(tmp_path):
    wntr = pytest.importorskip("wntr")
    nodes = [f"N{row}{column}" for row in range(2) for column in range(3)]
    ends = [("R", "N00"), *zip(nodes[:3], nodes[3:]), *zip(nodes[:2] + nodes[3:5], nodes[1:3] + nodes[4:])]
    model = {
        "junctions": "\n".join(f"{node} {50 + 2 * place} 1" for place, node in enumerate(nodes)),
        "pipes": "\n".join(f"P{n} {one} {other} 400 0.0001 130" for n, (one, other) in enumerate(ends)),
        "coordinates": None,
    }
    result = size(tmp_path, model, fire=engine.Fire(20))
    result.write_network(tmp_path / "sized.inp")
    lowest = []
    for node in nodes:
        sized = wntr.network.WaterNetworkModel(str(tmp_path / "sized.inp"))
        sized.get_node(node).add_demand(0.020, None)
        lowest.append(solve_with_wntr(sized, tmp_path).node["pressure"][nodes].min().min())
    assert 14 <= min(lowest) < 20
    assert "fire" in result.pipes["governs"]


def test_a_nodes_own_minimum_replaces_the_general_one(tmp_path):
    assert choices(size(tmp_path, limits=[{"node_id": "A", "min_pressure_m": 99}])) == [(150, "pressure", None)]
    assert choices(size(tmp_path, limits=[{"node_id": "A", "min_pressure_m": 80}], min_pressure_m=99))[0][0] == 80


def test_a_nodes_own_minimum_holds_without_demand(tmp_path):
    model = {"pipes": NEW + "\nP2 A B 10 300 130", "junctions": "A 0 0\nB 0 5"}
    assert choices(size(tmp_path, model, [{"node_id": "A", "min_pressure_m": 90}], pipe_ids=["P1"]))[0][0] == 100


def test_a_maximum_pressure_can_ask_for_a_narrower_pipe(tmp_path):
    bargain = {"sizes": catalogue((80, 40), (100, 62), (150, 50), (300, 190)), "min_pressure_m": 90}
    assert choices(size(tmp_path, **bargain))[0][0] == 150
    assert choices(size(tmp_path, limits=[{"node_id": "A", "max_pressure_m": 96}], **bargain))[0][0] == 100
    with pytest.raises(engine.InputError, match=r"node A has 84\.\d+ m, which is 34\.\d+ m over its maximum of 50"):
        size(tmp_path, limits=[{"node_id": "A", "max_pressure_m": 50}])


def test_a_case_is_one_more_loading_and_leaves_the_model_alone(tmp_path, solver):
    result = size(tmp_path, limits=[{"node_id": "A", "demand_lps": 30, "min_pressure_m": 85, "case": "Summer"}])
    assert choices(result) == [(200, "pressure", "Summer")]
    assert result.lowest_pressure_m == pytest.approx(99.82, abs=0.01)


def test_a_demand_with_no_case_replaces_the_models(tmp_path):
    result = size(tmp_path, {"options": "UNITS LPS\nDEMAND MULTIPLIER 3"}, [{"node_id": "A", "demand_lps": 30}])
    assert result.lowest_pressure_m == pytest.approx(100 - 20.2, abs=0.05)


def test_a_case_that_no_size_meets_is_named(tmp_path):
    with pytest.raises(engine.InputError, match=r"largest size.*“Summer”, node A has 99\.3\d m, which is 0\.6\d m"):
        size(tmp_path, limits=[{"node_id": "A", "demand_lps": 30, "min_pressure_m": 100, "case": "Summer"}])


def test_limits_are_read_as_people_type_them(tmp_path):
    path = tmp_path / "limits.csv"
    text = "Límites\n\nNudo;Presión mínima (bar);Demanda (m³/h);Caso\nA;2,5;;\n A ;1;108;Verano\nA;1;;VERANO\n"
    path.write_bytes(text.encode("cp1252"))
    usual, summer = engine.read_limits(path).rows
    assert (usual.case, usual.min_pressure_m) == ("", pytest.approx(25.49, abs=0.01))
    assert (summer.node_id, summer.case, summer.demand_lps) == ("A", "Verano", pytest.approx(30))


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([{"node_id": "Z9", "min_pressure_m": 30}], r"not junctions of model.inp \(1\): Z9"),
        ([{"node_id": "A", "min_pressure_m": 30, "max_pressure_m": 20}], "row 2: the minimum pressure is above"),
        ([{"node_id": "A", "min_pressure_m": value} for value in (30, 40)], "row 3: node A has another"),
        ([{"node_id": "A", "remark": 30}], "no row gives a limit"),
    ],
)
def test_bad_limits_are_refused(tmp_path, rows, message):
    with pytest.raises(engine.InputError, match=message):
        size(tmp_path, limits=rows)


@pytest.mark.parametrize("twin", ["0.0001 130", "0 130", "0.0001 130 0 Closed", "300 130 0 CV"])
def test_a_twin_is_built_only_where_it_is_needed(tmp_path, solver, twin):
    """Beside the old pipe, one of 80 mm takes 36 % of 30 L/s, and both lose 64 m."""
    model = {**TWIN, "pipes": f"OLD R A 1000 100 130\nTWIN R A 1000 {twin}"}
    chosen = {"pipe_ids": [], "optional_ids": ["TWIN"], "max_velocity_ms": 0}
    needed = size(tmp_path, model, **chosen)
    assert (choices(needed)[1][:2], needed.investment) == ((80, "pressure"), 40_000)
    assert needed.lowest_pressure_m == pytest.approx(35.7, abs=0.2)
    spare = size(tmp_path, {**model, "junctions": "A 0 5"}, **chosen)
    assert (choices(spare)[1][0], spare.investment, spare.unbuilt) == (0, 0, ("TWIN",))
    assert spare.lowest_pressure_m == pytest.approx(94.7, abs=0.05)
    assert not any("as written" in warning for warning in needed.warnings + spare.warnings)
    spare.write_network(tmp_path / "sized.inp")
    assert next(row for row in (tmp_path / "sized.inp").read_text().splitlines() if "TWIN" in row).endswith("Closed")


def test_of_two_optional_routes_the_cheaper_is_built_and_nobody_is_cut_off(tmp_path):
    model = {"pipes": NEW + "\nP2 R A 700 0.0001 130"}
    result = size(tmp_path, model, optional_ids=["P1", "P2"])
    assert (result.pipes["d_new_mm"].tolist(), result.investment) == ([0, 80], 700 * 40)
    assert size(tmp_path, optional_ids=["P1"]).investment == 40_000


def test_a_twin_may_be_needed_for_the_fire_alone(tmp_path):
    chosen = {"pipe_ids": [], "optional_ids": ["TWIN"], "fire": engine.Fire(25)}
    result = size(tmp_path, {**TWIN, "junctions": "A 0 5"}, **chosen)
    assert (choices(result)[1], result.fire_cost) == ((80, "fire", "fire at A"), 40_000)
