"""What "still serves" means, on networks small enough to work out by hand."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from samples import TOWN, hazen_williams, write_model

from gradeline import engine
from gradeline.engine._core.progress import Progress
from gradeline.engine._hydraulics.changes import Changes
from gradeline.engine._hydraulics.culprits import culprits
from gradeline.engine._hydraulics.fire import fire_check
from gradeline.engine._hydraulics.fire_settings import Fire
from gradeline.engine._hydraulics.hydrants import place_hydrants
from gradeline.engine._hydraulics.model import open_model
from gradeline.engine._hydraulics.service import Service
from gradeline.engine._hydraulics.service_run import ServiceSimulation
from gradeline.engine._hydraulics.trial import Trials

USUAL = {"junctions": "A 0 5", "reservoirs": "R 80", "pipes": "P1 R A 1000 100 100"}  # loses 8.581 m
PDA = "UNITS LPS\nDEMAND MODEL PDA\nREQUIRED PRESSURE 40"
TANK = {"pipes": "P1 R T 1000 200 130\nP2 T A 100 300 130", "junctions": "A 0 30", "times": "DURATION 24:00"}


def crest(elevation):
    return {**USUAL, "junctions": f"H {elevation} 0\nA 0 5", "pipes": "P1 R H 1000 100 100\nP2 H A 10 100 100"}


def breaches(folder, sections, diameters, fire=None, **limits):
    """With these new diameters in mm, by pipe."""
    with open_model(write_model(folder, **sections)) as model:
        trials, network = Trials(model), model.network
        today = trials.run(Changes(), Progress())
        with fire_check(trials, today, fire) as check:
            service = Service.as_today(today, 5, check)
            service.max_velocity_ms = limits.get("velocity")
            changes = Changes({link: (mm / 1000, network.roughness[link]) for link, mm in diameters.items()})
            trial = trials.run(changes, Progress(), service=service)
            found = service.check(trial, dict.fromkeys(diameters, limits.get("rating", np.inf)))
            links = network.pipe_links
            return found, np.flatnonzero(culprits(trials, today, found, links, links)).tolist()


def warnings(folder, sections, **options):
    with open_model(write_model(folder, **sections)) as model:
        simulation = ServiceSimulation(model, Progress(), **options)
        list(simulation)
        return "\n".join(simulation.warnings())


def test_what_fails_today_is_named(tmp_path, solver):
    assert warnings(tmp_path, USUAL, min_pressure_m=71) == ""
    assert "under the minimum pressure of 72 m (1): A (71.4 m)" in warnings(tmp_path, USUAL, min_pressure_m=72)
    assert "vacuum, at negative pressure (1): H (-3.6 m)" in warnings(tmp_path, crest(75))
    assert "A (2.76 of 5.00 L/s)" in warnings(tmp_path, {**USUAL, "reservoirs": "R 15", "options": PDA})
    # 648 m³ above its least level last 6 of the 24 hours.
    alone = {**TANK, "pipes": "P1 R T 1000 200 130 0 CLOSED\nP2 T A 100 300 130", "tanks": "T 80 9.25 1 15 10 0"}
    assert "run dry (1): T (75" in warnings(tmp_path, alone)


def test_a_high_dead_end_is_no_vacuum(tmp_path):
    assert warnings(tmp_path, {**crest(90), "pipes": "P1 R A 1000 100 100\nP2 A H 10 100 100"}) == ""


def test_no_crest_is_put_in_a_vacuum_or_deeper_in_one(tmp_path, solver):
    found, blamed = breaches(tmp_path, crest(70), {0: 90, 1: 90})
    assert found.vacuum_m[0] == pytest.approx(hazen_williams(0.005, 0.09, 100) - 10, abs=0.01)
    assert (found.serves, blamed) == (False, [0])
    assert breaches(tmp_path, crest(70), {0: 98})[0].serves
    assert not breaches(tmp_path, crest(75), {0: 99})[0].serves
    assert breaches(tmp_path, crest(75), {0: 101})[0].serves


@pytest.mark.parametrize(("head", "mm", "serves"), [(15, 95, False), (15, 110, True), (50, 85, False), (60, 95, True)])
def test_no_change_delivers_less(tmp_path, solver, head, mm, serves):
    """95 mm lose 11 m. Every case keeps the minimum pressure of 5 m."""
    found, _ = breaches(tmp_path, {**USUAL, "reservoirs": f"R {head}", "options": PDA}, {0: mm})
    assert (found.serves, bool(found.undelivered[0])) == (serves, not serves)


def test_no_tank_is_run_dry(tmp_path, solver):
    """The tank gives 30 L/s and holds 785 m³. 100 mm bring under 11 L/s, and 180 mm over 33."""
    model = {**TANK, "tanks": "T 80 10 0 15 10 0"}
    assert breaches(tmp_path, model, {0: 100})[0].dry.tolist() == [False, False, True]
    assert breaches(tmp_path, model, {0: 180})[0].serves


def test_new_pipes_keep_to_their_velocity_and_rating(tmp_path):
    found, _ = breaches(tmp_path, USUAL, {0: 100}, velocity=0.5, rating=61.419)
    assert (found.too_fast[0], found.over_rating_m[0]) == pytest.approx((0.6366 / 0.5 - 1, 10), abs=0.005)
    assert not found.serves


@pytest.mark.parametrize(
    ("flow", "mm", "serves"),
    [(8, 96, True), (8, 94, False), (12, 99, False), (12, 101, True)],
    ids=["delivers still", "fails now", "fails more", "fails less"],
)
def test_a_fire_is_drawn_on_top_of_the_peak(tmp_path, solver, flow, mm, serves):
    """66 m may be lost. 13 L/s lose 50.4 m in 100 mm, 61.4 m in 96 and 68.1 m in 94; 17 L/s lose 82.8 m in 100."""
    day = {**USUAL, "junctions": "A 0 5 D", "patterns": "D 0.2 1 0.5", "times": "DURATION 3:00"}
    found, blamed = breaches(tmp_path, day, {0: mm}, Fire(flow))
    assert (found.serves, blamed) == (serves, [] if serves else [0])


def test_a_fire_must_leave_the_other_customers_their_pressure(tmp_path):
    """B, on a hill, may lose 55 m."""
    hill = {**USUAL, "junctions": "A 0 4\nB 11 1", "pipes": "P1 R A 1000 100 100\nP2 A B 1 100 100"}
    found, _ = breaches(tmp_path, hill, {0: 96}, Fire(8, hydrants=["A"]))
    assert found.shortages[0].lacking_m[1] == pytest.approx(hazen_williams(0.013, 0.096, 100) - 55, abs=0.05)


@settings(max_examples=8)
@given(st.integers(0, 1000), st.sampled_from([4, 10, 25]))
def test_the_screen_misses_no_fire_that_gets_worse(seed, flow):
    draw = np.random.default_rng(seed)
    with open_model(TOWN) as model:
        trials, network = Trials(model), model.network
        links = draw.choice(network.pipe_links, 6).tolist()
        changes = Changes({k: (network.diameter_m[k] * draw.choice([0.7, 1.4]), network.roughness[k]) for k in links})
        with fire_check(trials, trials.run(Changes(), Progress()), Fire(flow)) as check:
            each = range(len(check.hydrants.nodes))
            now = np.array([check.lack(check.draw(changes, one), one) for one in each])
            today = np.array([check.lack_today(one) for one in each])
            assert set(np.flatnonzero((now > today + 0.03).any(axis=1))) <= set(
                check.suspects(changes, Progress(), only_worse=True)
            )
            assert set(check.failing_today(Progress())[0]) == set(np.flatnonzero(today.max(axis=1) > 0.005))


STREET = {
    "junctions": "A 0 1\nB 0 0\nC 0 1",
    "pipes": "P1 R A 1000 100 100\nP2 A B 1000 100 100\nP3 B C 1000 100 100",
    "coordinates": "R 0 0\nA 1000 0\nB 2000 0\nC 3000 0",
}


def placed(folder, fire):
    with open_model(write_model(folder, **STREET)) as model:
        nodes, flow, warned = place_hydrants(model.network, fire, np.array([True, False, True, False]))
        return {model.network.node_ids[node]: round(1000 * one, 3) for node, one in zip(nodes, flow)}, warned


def test_hydrants_are_put_at_nodes(tmp_path):
    geopandas = pytest.importorskip("geopandas")

    def points(x, **columns):
        return geopandas.GeoDataFrame(columns, geometry=geopandas.points_from_xy(x, [5] * len(x)))

    assert placed(tmp_path, Fire(16)) == ({"A": 16, "C": 16}, [])
    assert placed(tmp_path, Fire(hydrants=[{"node_id": "B", "flow_gpm": 1000}]))[0] == {"B": 63.09}
    nodes, (warned,) = placed(tmp_path, Fire(16, hydrants=points([10, 2500, 2990, 9000], flow_lps=[None, 8, 30, 5])))
    assert nodes == {"A": 16, "B": 8, "C": 30}
    assert "not checked (1): features 4" in warned
    for fire, message in [
        (Fire(16, hydrants=points([9000])), "give their CRS"),
        (Fire(16, hydrants=["A", "Z"]), r"does not have \(1\): Z"),
        (Fire(hydrants=["A"]), "Give a fire flow"),
    ]:
        with pytest.raises(engine.InputError, match=message):
            placed(tmp_path, fire)
