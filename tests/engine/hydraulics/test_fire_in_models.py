"""What acts in a fire, and what a hydrant needs, on networks small enough to work out by hand."""

import numpy as np
import pytest
from samples import hazen_williams, write_model

from gradeline import engine
from gradeline.engine._core.progress import Progress
from gradeline.engine._hydraulics.changes import Changes
from gradeline.engine._hydraulics.fire import fire_check
from gradeline.engine._hydraulics.fire_settings import Fire
from gradeline.engine._hydraulics.hydrants import place_hydrants
from gradeline.engine._hydraulics.model import open_model
from gradeline.engine._hydraulics.trial import Trials

USUAL = {"junctions": "A 0 5", "reservoirs": "R 80", "pipes": "P1 R A 1000 100 100"}
TWIN = {**USUAL, "pipes": "P1 R A 1000 100 100\nP2 R A 1000 100 100 0 CLOSED", "times": "DURATION 3:00"}
STANDBY = {**USUAL, "reservoirs": "R 80\nW 0", "pumps": "S W A HEAD C", "curves": "C 10 40", "status": "S CLOSED"}
STARTS = "RULE 1\nIF JUNCTION A PRESSURE BELOW 45\n{}THEN PIPE P2 STATUS IS OPEN"


def left(lps):
    return 80 - hazen_williams(lps / 1000, 0.1, 100)


def in_fire(folder, sections, lps):
    """The pressure at A, after a trial that would trip any control, and the warnings."""
    with open_model(write_model(folder, **sections)) as model:
        trials = Trials(model)
        with fire_check(trials, trials.run(Changes(), Progress()), Fire(lps)) as check:
            check.peak.solve(Changes(extra_demand={0: 0.03}))
            return check.draw(Changes(), 0).pressure_m[0], " ".join(check.warnings)


@pytest.mark.parametrize(
    ("sections", "lps", "in_one_pipe"),
    [
        ({"controls": "LINK P2 OPEN IF NODE A BELOW 45"}, 11, 8),
        ({"controls": "LINK P2 OPEN IF NODE A BELOW 45"}, 2, 7),
        ({"rules": STARTS.format("")}, 11, 8),
        ({"rules": STARTS.format("")}, 2, 7),
        ({"rules": "RULE 1\nIF LINK P1 FLOW ABOVE 10\nTHEN PIPE P2 STATUS IS OPEN"}, 11, 8),
        ({"controls": "LINK P2 OPEN IF NODE A BELOW 45\nLINK P2 CLOSED IF NODE A ABOVE 50"}, 11, 16),
        ({"rules": STARTS.format("") + "\nELSE PIPE P2 STATUS IS CLOSED"}, 11, 16),
    ],
    ids=["control", "control, small fire", "rule", "rule, small fire", "rule on flow", "hunting", "hunting rule"],
)
def test_controls_that_watch_a_pressure_act_in_a_fire(tmp_path, solver, sections, lps, in_one_pipe):
    assert in_fire(tmp_path, {**TWIN, **sections}, lps) == (pytest.approx(left(in_one_pipe), abs=0.05), "")


@pytest.mark.parametrize(
    ("when", "in_one_pipe"), [("TIME >= 2", 8), ("TIME < 1", 16), ("CLOCKTIME >= 1 PM", 8), ("CLOCKTIME < 1 PM", 16)]
)
def test_a_rule_keeps_the_time_of_the_peak(tmp_path, solver, when, in_one_pipe):
    day = {"junctions": "A 0 5 D", "patterns": "D 0.2 0.5 1", "times": "DURATION 3:00\nSTART CLOCKTIME 12 PM"}
    model = {**TWIN, **day, "rules": STARTS.format(f"AND SYSTEM {when}\n")}
    assert in_fire(tmp_path, model, 11)[0] == pytest.approx(left(in_one_pipe), abs=0.05)


def test_a_standby_pump_starts(tmp_path, solver):
    """At 40 m the pump gives 10 L/s, and the main 11.48."""
    model = {**STANDBY, "controls": "LINK S OPEN IF NODE A BELOW 45"}
    assert in_fire(tmp_path, model, 16.48)[0] == pytest.approx(40, abs=0.1)


@pytest.mark.parametrize(
    ("demand", "lps", "said"),
    [
        ("A 9 F ;Fire flow", 11, "already holds a fire"),
        ("A 9 Fire_1", 11, "already holds a fire"),
        ("A 9 F", 17.5, "may be a fire: A"),
        ("A 1 D ;Fire station", 12, ""),
    ],
)
def test_there_is_one_fire_at_a_time(tmp_path, solver, demand, lps, said):
    """The model's fire burns in the second hour, and its customers draw most in the third."""
    patterns = "D 0.2 0.5 1 0.5\nF 0 1 0 0\nFire_1 0 1 0 0"
    model = {**USUAL, "demands": f"A 5 D\n{demand}", "patterns": patterns, "times": "DURATION 4:00"}
    pressure, warned = in_fire(tmp_path, model, 6)
    assert pressure == pytest.approx(left(lps), abs=0.1)
    assert said in warned if said else not warned


@pytest.mark.parametrize(
    ("fields", "units", "lps", "said"),
    [
        ({"fire_flow": 30}, "LPS", 30, "“fire_flow” of the hydrants, in L/s"),
        ({"FireFlow": 1000}, "GPM", 63.09, "in gpm"),
        ({"fire_flow": 1000}, "LPS", 16, "are not read"),
        ({"fire_flow": "1200 l/min"}, "LPS", 20, ""),
        ({"Fire flow (m³/h)": 72}, "LPS", 20, ""),
        ({"flow_lps": 8, "fire_flow": 30}, "LPS", 8, ""),
        ({"FLOW": 30}, "LPS", 16, "what a test gave"),
    ],
)
def test_a_hydrant_has_its_own_need(tmp_path, fields, units, lps, said):
    with open_model(write_model(tmp_path, options=f"UNITS {units}")) as model:
        _, flow, warned = place_hydrants(model.network, Fire(16, hydrants=[{"node_id": "A", **fields}]), np.ones(2))
    assert 1000 * flow == pytest.approx([lps], abs=0.01)
    assert said in " ".join(warned) if said else not warned


def test_an_abandoned_hydrant_is_not_checked(tmp_path):
    hydrants = [{"node_id": "A", "flow_lps": 60, "status": "Abandoned"}, {"node_id": "A", "flow_lps": 8, "status": ""}]
    with open_model(write_model(tmp_path)) as model:
        assert place_hydrants(model.network, Fire(hydrants=hydrants), np.ones(2)).flow == pytest.approx([0.008])
        with pytest.raises(engine.InputError, match="too much for L/s"):
            place_hydrants(model.network, Fire(hydrants=[{"node_id": "A", "fire_flow": 1500}]), np.ones(2))
