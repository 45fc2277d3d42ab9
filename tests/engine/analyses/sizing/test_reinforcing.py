"""Reinforcement against an exhaustive search that uses neither EPANET nor the engine, and its corners."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import settings as hypothesis_settings
from samples import hazen_williams, write_model
from sizing_cases import DIAMETERS, HEAD, PRICES, settings, trees

from gradeline import engine

OLD_M = 0.15


def reinforce(model, progress=None, **others):
    return engine.size_pipes(model, settings(existing="reinforce", **others), progress)


def least_cost(tree):
    """Of twins beside pipes of 150 mm, for 20 m at each node that any twins can serve; and the other nodes."""
    count = len(tree.parents)
    path = np.eye(count)
    for node, parent in enumerate(tree.parents):
        if parent >= 0:
            path[node] += path[parent]
    flow, length = path.T @ np.array(tree.demands) / 1000, np.array(tree.lengths)
    designs = np.indices([len(DIAMETERS) + 1] * count).reshape(count, -1).T
    in_old = 1 / (1 + (np.r_[0, DIAMETERS / 1000] / OLD_M) ** (4.871 / 1.852))
    loss = hazen_williams(flow * in_old[designs][:, :, None], OLD_M) * length[:, None] / 1000
    lowest = (HEAD - np.array(tree.elevations)[:, None] - path @ loss).min(axis=2)
    curable = lowest[-1] >= 20
    cost = np.r_[0, PRICES][designs] @ length
    return cost[(lowest[:, curable] >= 20).all(axis=1)].min(), {f"N{node}" for node in np.flatnonzero(~curable)}


@hypothesis_settings(max_examples=12, derandomize=True, deadline=None)
@given(trees())
def test_on_a_tree_it_equals_exhaustive_search(tmp_path_factory, tree):
    model = tree.write(tmp_path_factory.mktemp("tree"))
    model.write_text(model.read_text().replace("0.0001 100", "150 130"))
    result, (cost, incurable) = reinforce(model, max_velocity_ms=0), least_cost(tree)
    assert result.investment == pytest.approx(cost)
    assert set(result.short_nodes) == incurable
    assert (result.pipes["d_new_mm"][result.pipes["action"] == "replace"] > 150).all()


def test_a_twin_gets_an_id_that_is_free_and_that_epanet_takes(tmp_path):
    long = "ñ" * 15
    pipes = f"P R A 1000 100 130\nP_dup A B 1 500 130\n{long} R C 1000 100 130"
    model = write_model(tmp_path, reservoirs="R 30", junctions="A 0 0\nB 0 10\nC 0 10", pipes=pipes, coordinates=None)
    result = reinforce(model)
    result.write_network(tmp_path / "out.inp")
    ids = engine.economic_friction(tmp_path / "out.inp").pipes["pipe_id"].tolist()
    assert ids == ["P", "P_dup", long, "P_dup2", "ñ" * 13 + "_dup"]
    assert result.lowest_pressure_m >= 20


def test_only_a_size_that_stands_the_pressure_is_laid(tmp_path):
    rows = [{"diameter_mm": mm, "price": mm, "pressure_bar": 16 if mm > 200 else 10} for mm in (80, 150, 200, 300)]
    side = range(40)  # so many pipes that only candidates are sized
    model = write_model(
        tmp_path,
        reservoirs="R 150",
        junctions="A 0 0\nB 100 5\n" + "\n".join(f"S{n} 100 0" for n in side),
        pipes="P1 R A 500 50 130\nP2 A B 1 300 130\n" + "\n".join(f"Q{n} B S{n} 10 100 130" for n in side),
        patterns="1 1 0.01",
        coordinates=None,
    )
    result = reinforce(model, sizes=engine.read_catalogue(rows))
    assert (result.pipes["d_new_mm"][0], result.investment, result.short_nodes) == (300, 500 * 300, ())


def test_under_pressure_driven_demand_all_the_water_arrives(tmp_path):
    options = "UNITS LPS\nDEMAND MODEL PDA\nMINIMUM PRESSURE 0\nREQUIRED PRESSURE 25"
    model = write_model(tmp_path, reservoirs="R 30", junctions="A 0 10", pipes="P1 R A 1000 100 130", options=options)
    # All 10 L/s lose 5.3 m in two pipes of 100 mm, which leaves under 25 m; in 150 mm they lose 2.6.
    result = reinforce(model)
    assert (result.pipes["action"][0], result.pipes["d_new_mm"][0]) == ("replace", 150)
    assert result.lowest_pressure_m == pytest.approx(30 - hazen_williams(0.01, 0.15), abs=0.01)


def test_a_tank_that_runs_dry_and_cuts_off_its_customers_gets_a_wider_feed(tmp_path):
    # The feed gives the tank 5 L/s, and its customer takes 10.
    model = write_model(
        tmp_path,
        reservoirs="R 47",
        tanks="T 40 2 0 4 8 0",
        junctions="A 0 10",
        pipes="Feed R T 1000 100 130 0 CV\nOut T A 100 200 130",
        times="DURATION 48:00",
        coordinates=None,
    )
    result = reinforce(model)
    assert result.pipes["action"].tolist() == ["replace", "keep"]
    assert (result.short_nodes, result.pipes["d_new_mm"][0]) == ((), 150)  # which gives it over 14 L/s


def test_the_pressure_holds_at_the_instant_when_the_run_ends(tmp_path):
    # The tank falls 0.46 m an hour, to 22.17 m at the end, and the pipe loses 2.6 m. An hour before, A had enough.
    model = write_model(
        tmp_path,
        reservoirs=None,
        tanks="R 18 6 0 8 10 0",
        junctions="A 0 10",
        pipes="P1 R A 980 150 130",
        times="DURATION 4:00",
    )
    result = reinforce(model)
    assert result.workings.reinforcement.lowest_before_m == pytest.approx(22.17 - 2.59, abs=0.02)
    assert result.investment == 980 * 40


@pytest.mark.parametrize(("head", "action"), [(30, "new"), (60, "keep")])
def test_a_route_that_the_user_offers_is_laid_only_if_it_is_needed(tmp_path, head, action):
    pipes = "P1 R A 1000 100 130\nShort R A 200 0.0001 130"
    model = write_model(tmp_path, reservoirs=f"R {head}", junctions="A 0 10", pipes=pipes)
    assert reinforce(model, optional_ids=["Short"]).pipes["action"].tolist() == ["keep", action]


def test_a_pressure_over_its_maximum_is_named_and_stops_nothing(tmp_path):
    pipes = "P1 R A 1000 100 130\nP2 R B 10 100 130"
    model = write_model(tmp_path, reservoirs="R 30", junctions="A 0 10\nB 0 1", pipes=pipes, coordinates=None)
    result = reinforce(model, limits=engine.read_limits([{"node_id": "B", "max_pressure_m": 25}]))
    assert result.pipes["action"].tolist() == ["duplicate", "keep"]
    assert any("maximum pressure (1): B (30.0 m)" in warning for warning in result.warnings)


def test_a_pipe_is_never_narrowed_where_the_catalogue_has_nothing_wider(tmp_path):
    model = write_model(tmp_path, reservoirs="R 21", junctions="A 0 200", pipes="P1 R A 1000 400 130 0 CV")
    result = reinforce(model)
    assert (result.investment, result.short_nodes) == (0, ("A",))


def test_progress_rises_and_a_cancel_stops_it(tmp_path):
    model, seen = write_model(tmp_path, reservoirs="R 22"), []
    reinforce(model, seen.append, fire=engine.Fire(50))
    assert seen == sorted(seen)
    with pytest.raises(engine.Cancelled):
        reinforce(model, lambda done: done > 0.02)


def test_an_unknown_way_with_existing_pipes_is_refused():
    with pytest.raises(engine.InputError, match="“relay” or “reinforce”"):
        settings(existing="twin")
