"""With a model: who is short of pressure, by hand and by WNTR's own solver, however the model fits the layer."""

import numpy as np
import pytest
import wntr
from outages import RandomTown, lines, points
from samples import hazen_williams, shared, write_model

from gradeline.engine._analyses.consequence import ConsequenceSettings, burst_consequence
from gradeline.engine._analyses.consequence.screening import Screen

# R feeds A; from there a wide pipe and a narrow detour both lead to B, and a branch goes on to C.
PATHS = (
    [(0, 0), (100, 0)],
    [(100, 0), (300, 0)],
    [(100, 0), (100, 400), (300, 400), (300, 0)],
    [(300, 0), (400, 0)],
)
IDS = ["Feed", "Wide", "Detour", "Branch"]
SECTIONS = {
    "junctions": "A 0 0\nB 0 0\nC 0 10",
    "reservoirs": "R 45",
    "pipes": "Feed R A 100 300 100\nWide A B 200 300 100\nDetour A B 1000 100 100\nBranch B C 100 300 100",
    "coordinates": "R 0 0\nA 100 0\nB 300 0\nC 400 0",
    "vertices": "Detour 100 400\nDetour 300 400",
}
VALVES = ((110, 0), (290, 0), (100, 10), (300, 10), (310, 0))


def study(folder, ids=IDS, paths=PATHS, valves=None, min_pressure_m=20, customers=True, **sections):
    return burst_consequence(
        lines(*paths, id=ids),
        points(*VALVES) if valves is None else valves,
        ConsequenceSettings(min_pressure_m=min_pressure_m, customer_count_field="n"),
        customers=points((60, 5), (200, 5), (380, 5), n=[1, 10, 100]) if customers else None,
        network=write_model(folder, **{**SECTIONS, **sections}),
    )


def of_pipes(result, field):
    """The figure of each pipe's main segment."""
    return result.segments[field][result.pipes["segment"].astype(int) - 1].tolist()


def test_the_detour_is_too_narrow(tmp_path):
    left_m = 45 - hazen_williams(0.01, 0.1, 100) - 0.2 * hazen_williams(0.01, 0.3, 100)
    result = study(tmp_path, min_pressure_m=left_m + 0.3)
    assert result.sources_from == "model"
    assert of_pipes(result, "cut_off") == [111, 10, 0, 100]
    assert of_pipes(result, "low_press") == [0, 100, 0, 0]
    assert of_pipes(study(tmp_path, min_pressure_m=left_m - 0.3), "low_press") == [0, 0, 0, 0]


def test_the_peak_is_what_counts(tmp_path):
    day = {"junctions": "A 0 0\nB 0 0\nC 0 5 day", "times": "DURATION 3:00"}
    assert of_pipes(study(tmp_path, patterns="day 1 1 2", **day), "low_press")[1] == 100
    assert of_pipes(study(tmp_path, patterns="day 1 1 1", **day), "low_press")[1] == 0


PIECES = "Feed R A 100 300 100\nW1 A M 50 300 100\nW2 M B 150 300 100\nDetour A B 1000 100 100\nBranch B C 100 300 100"


@pytest.mark.parametrize(
    ("changes", "by_id"),
    [
        ({"coordinates": None, "vertices": None}, True),
        ({"coordinates": None, "vertices": None, "paths": [path[::-1] for path in PATHS]}, True),
        ({"coordinates": "R 9000 0\nA 9001 0\nB 9002 0\nC 9003 0", "vertices": None}, True),
        ({"ids": ["1", "2", "3", "4"]}, False),
        ({"ids": ["Feed", "Detour", "Wide", "Branch"]}, False),
        (
            {
                "pipes": PIECES,
                "junctions": SECTIONS["junctions"] + "\nM 0 0",
                "coordinates": SECTIONS["coordinates"] + "\nM 150 0",
            },
            False,
        ),
    ],
)
def test_the_model_is_matched_by_id_or_by_position(tmp_path, changes, by_id):
    result = study(tmp_path, **changes)
    assert result.workings.by_id == by_id
    assert of_pipes(result, "cut_off") == [111, 10, 0, 100]
    assert of_pipes(result, "low_press") == [0, 100, 0, 0]


@pytest.mark.parametrize("ids", [["1", "2", "3", "4"], ["Feed", "x", "y", "z"]])
def test_a_model_that_does_not_match_is_not_used(tmp_path, ids):
    result = study(tmp_path, ids, coordinates=None, vertices=None)
    assert np.isnan(result.pipes["low_press"]).all()
    assert any("is not used" in warning and "PIPE_ID" in warning for warning in result.warnings)


def test_ids_that_only_look_the_same_are_not_believed(tmp_path):
    town = RandomTown(1, 7, kept=1)
    layers, path = town.layers(), tmp_path / "town.inp"
    path.write_text(town.model(0.1).split("[COORDINATES]")[0])
    assert burst_consequence(network=path, **layers).workings.by_id
    layers["pipes"]["id"] = town.rng.permutation(town.ids)
    assert np.isnan(burst_consequence(network=path, **layers).pipes["low_press"]).all()


def test_a_pipe_that_the_model_lacks_has_no_pressure_result(tmp_path):
    result = study(tmp_path, [*IDS, "Lane"], [*PATHS, [(400, 0), (400, -80)]], points(*VALVES, (400, -5)))
    np.testing.assert_equal(of_pipes(result, "low_press"), [0, 100, 0, 0, np.nan])
    assert any("not in the model: Lane" in warning for warning in result.warnings)


def test_demands_stand_for_missing_customers(tmp_path):
    result = study(tmp_path, customers=False)
    assert result.customers_from == "model"
    assert of_pipes(result, "cut_off") == pytest.approx([1728, 0, 0, 1728], rel=1e-4)  # 10 L/s at 500 L a day
    assert of_pipes(result, "low_press") == pytest.approx([0, 1728, 0, 0], rel=1e-4)


def test_those_short_today_are_not_counted_again(tmp_path):
    result = study(tmp_path, junctions="A 0 0\nB 0 0\nC 35 10")
    assert of_pipes(result, "low_press") == [0, 0, 0, 0]
    assert any("even with nothing shut" in warning and "(100)" in warning for warning in result.warnings)


def test_a_valve_that_the_layer_has_closed_is_closed_in_the_model_too(tmp_path):
    result = study(tmp_path, valves=points(*VALVES, status=["open", "closed", "open", "open", "open"]))
    assert any("even with nothing shut" in warning and "(100)" in warning for warning in result.warnings)


def test_a_check_valve_is_no_second_supply(tmp_path):
    pipes = SECTIONS["pipes"].replace("Detour A B 1000 100 100", "Detour B A 1000 300 100 0 CV")
    result = study(tmp_path, pipes=pipes, vertices="Detour 300 400\nDetour 100 400")
    assert of_pipes(result, "cut_off") == [111, 110, 0, 100]
    assert of_pipes(result, "low_press") == [0, 0, 0, 0]


def test_a_booster_of_the_model_joins_what_the_layer_leaves_apart(tmp_path):
    result = study(
        tmp_path,
        paths=[*PATHS[:3], [(305, 0), (400, 0)]],
        junctions=SECTIONS["junctions"] + "\nOut 0 0",
        pipes=SECTIONS["pipes"].replace("Branch B", "Branch Out"),
        pumps="Booster B Out HEAD lift",
        curves="lift 10 20",
        coordinates=SECTIONS["coordinates"] + "\nOut 305 0",
    )
    assert of_pipes(result, "cut_off") == [111, 10, 0, 100]
    assert len(result.problems) == 0


@pytest.mark.parametrize("seed", [1, 2])
def test_against_wntrs_own_solver(tmp_path, seed):
    town, path = RandomTown(seed, 4, kept=1, valved=0.6, sources=seed), tmp_path / "town.inp"
    path.write_text(town.model(demand_lps=1.6 * seed))
    layers = town.layers()
    junctions = [node for node in town.nodes if node not in town.sources]
    layers["customers"] = None

    def pressures(shut, required_m):
        model = wntr.network.WaterNetworkModel(str(path))
        model.options.hydraulic.demand_model, model.options.hydraulic.required_pressure = "PDD", required_m
        for name, pair in zip(town.ids, town.ends):
            if {name, f"N{pair[0]}", f"N{pair[1]}"} & shut:
                model.get_link(name).initial_status = model.get_link(name)._user_status = wntr.network.LinkStatus.Closed
        return wntr.sim.WNTRSimulator(model).run_sim().node["pressure"].iloc[0]

    least_m = min(pressures(set(), 1)[f"N{node}"] for node in junctions) - 0.5
    result = burst_consequence(settings=ConsequenceSettings(min_pressure_m=least_m), network=path, **layers)
    expected = {}
    for name, segment in zip(town.ids, result.pipes["segment"].astype(int)):
        if segment not in expected:
            shut = town.reached([name], through=())
            now, fed = pressures(shut, least_m), town.fed(shut)
            expected[segment] = sum(f"N{n}" in fed and now[f"N{n}"] < least_m for n in junctions)
    each = 1.6 * seed * 86400 / 500
    assert sum(count > 0 for count in expected.values()) > 2
    assert {s: result.segments["low_press"][s - 1] / each for s in expected} == pytest.approx(expected, abs=1e-3)


def from_model(path, valved, seed=0):
    """The model's own pipes as a layer, with valves on some."""
    model, rng = wntr.network.WaterNetworkModel(str(path)), np.random.default_rng(seed)
    pipes = [pipe for _, pipe in model.pipes()]
    paths = [[pipe.start_node.coordinates, *pipe.vertices, pipe.end_node.coordinates] for pipe in pipes]
    mains = lines(*paths, id=[pipe.name for pipe in pipes])
    places = [line.interpolate(at, normalized=True).coords[0] for line in mains.geometry for at in (0.2, 0.8)]
    return mains, points(*(place for place in places if rng.random() < valved))


@pytest.mark.parametrize(("name", "min_pressure_m"), [("Net3.inp", 27), ("MOD.inp", 19), ("d-town.inp", 25)])
def test_screening_misses_nothing(monkeypatch, name, min_pressure_m):
    path = shared(f"networks/{name}")
    layers, settings = from_model(path, 0.5), ConsequenceSettings(min_pressure_m=min_pressure_m, tolerance_m=0.001)
    screened = burst_consequence(*layers, settings, network=path)
    monkeypatch.setattr(Screen, "is_harmless", lambda *_: False)
    all_solved = burst_consequence(*layers, settings, network=path)
    np.testing.assert_allclose(screened.segments["low_press"], all_solved.segments["low_press"])
    assert (screened.segments["low_press"] > 0).sum() > 3
    assert screened.workings.solved < all_solved.workings.solved


@pytest.mark.parametrize(("place", "is_said"), [((0, 0), False), ((400, 0), True)])
def test_a_source_of_the_model_that_the_layer_lacks_is_named(tmp_path, place, is_said):
    model = write_model(tmp_path, **SECTIONS)
    result = burst_consequence(lines(*PATHS, id=IDS), points(*VALVES), sources=points(place), network=model)
    assert any("has no source: Feed" in text for text in result.warnings) == is_said


@pytest.mark.parametrize(("level_m", "short"), [(1, 100), (2, 0)])
def test_an_empty_tank_is_no_second_supply(tmp_path, level_m, short):
    result = study(
        tmp_path,
        [*IDS[:2], "Riser", "Branch"],
        [*PATHS[:2], [(300, 0), (300, 400)], PATHS[3]],
        points((110, 0), (290, 0), (310, 0)),
        tanks=f"T 42 {level_m} 1 5 20 0",
        pipes=SECTIONS["pipes"].replace("Detour A B 1000 100", "Riser B T 400 300"),
        coordinates=SECTIONS["coordinates"] + "\nT 300 400",
        vertices="",
    )
    assert of_pipes(result, "low_press")[1] == short
