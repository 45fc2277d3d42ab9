"""With a model, each year's network is solved again by plain EPANET, through WNTR."""

import geopandas
import numpy as np
import pytest
from samples import TOWN, TOWN_FILES, write_model
from second_opinion import solve_with_wntr
from streets import edited, jobs, plan, street

from gradeline.engine import Fire, InputError

wntr = pytest.importorskip("wntr")
pytestmark = pytest.mark.filterwarnings("ignore:Changing the headloss formula")


def pressures(diameters_mm, folder, fire=None):
    """The lowest of the day at each node with demand; or at the node of a fire of 16 L/s, at the peak."""
    model = wntr.network.WaterNetworkModel(str(TOWN))
    for name, size in diameters_mm.items():
        model.get_link(name).diameter, model.get_link(name).roughness = size / 1000, 1e-4
    if fire:
        model.add_pattern("steady", [1.0])
        model.get_node(fire).add_demand(0.016, "steady")
    served = [name for name, node in model.junctions() if node.base_demand > 0]
    return solve_with_wntr(model, folder).node["pressure"][served].min()


@pytest.mark.parametrize("with_fire", [False, True])
def test_every_year_serves_though_some_pipes_are_offered_too_narrow(tmp_path, with_fire):
    pipes = geopandas.read_file(TOWN_FILES / "pipes.geojson")
    saving = pipes.length * np.random.default_rng(1).uniform(1, 9, len(pipes))
    pipes = pipes.assign(
        d_new_mm=pipes["diameter"] * np.resize([1, 1, 0.4], len(pipes)), capex=100 * pipes.length, saving=saving
    )
    settings = {"budget": 900_000, "years": 2, "fire": Fire(16) if with_fire else None}
    today = pressures({}, tmp_path)
    far = today.nsmallest(2).index if with_fire else []
    owed = {node: min(14, pressures({}, tmp_path, node)[node]) for node in far}

    def serves(result, year):
        done = pipes[result.pipes["job_year"] <= year]
        sizes = dict(zip(done["id"], done["d_new_mm"]))
        fires = all(pressures(sizes, tmp_path, node)[node] >= least - 0.05 for node, least in owed.items())
        return fires and (pressures(sizes, tmp_path) >= today.clip(upper=20) - 0.05).all()

    checked = plan(pipes, network=TOWN, **settings)
    assert checked.investment > 0.9 * 1_800_000
    assert all(serves(checked, year) for year in (2030, 2031))
    assert not serves(plan(pipes, **settings), 2031)


def test_a_narrowed_pipe_of_a_renewal_plan_is_laid_at_todays_size_rather_than_left_out(tmp_path):
    """20 L/s lose 69 m in 1 km of 100 mm. The second pipe shows that 200 mm cost 150 a metre."""
    model = write_model(
        tmp_path, junctions="A 0 0\nB 0 20", reservoirs="R 45", pipes="P0 R A 1000 200 130\nP1 A B 1000 200 130"
    )
    sizes = {"diam_mm": 200, "d_new_mm": [100, 200], "size_name": ["small", "large"], "capex": [100_000, 150_000]}
    pipes = street("P", [9000, 10], length=1000, save_burst=1, save_cut=0, save_power=0, **sizes)
    result = plan(pipes, network=model, budget=160_000)
    assert (jobs(result), result.investment) == ([(2030, "P0")], 150_000)
    assert [(row["d_new_mm"], row["capex"], row["size_name"]) for row in result.pipes.rows()] == [
        (200, 150_000, "large")
    ] * 2


def test_earlier_jobs_count_in_the_check(tmp_path):
    """10 L/s from 45 m: one pipe of 100 mm loses 19 m, and two leave under 20 m."""
    model = write_model(
        tmp_path, junctions="A 0 0\nB 0 10", reservoirs="R 45", pipes="A0 R A 1000 200 130\nB0 A B 1000 200 130"
    )
    narrow = {"length": 1000, "diam_mm": 200, "d_new_mm": 100}
    pipes, terms = street("A", [9000], **narrow) + street("B", [5000], 500, **narrow), {"budget": 1e5, "years": 2}
    unchecked = plan(pipes, **terms)

    def checked(changes, **more):
        return plan(pipes, network=model, previous=edited(unchecked, changes), **terms, **more)

    after_one = checked({1: {"status": "done"}}, first_year=2031)
    assert (after_one.investment, after_one.changes["change"].tolist()) == (0, ["removed"])
    assert "would not serve" in after_one.changes["reason"][0] and "would not serve" in after_one.pipes["why_not"][1]
    assert jobs(checked({2: {"status": "approved"}})) == [(2031, "B0")]
    with pytest.raises(InputError, match="approved pipes"):
        checked({job: {"status": "approved"} for job in (1, 2)})
