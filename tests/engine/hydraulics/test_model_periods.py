"""Periods that cannot be believed, in small models and in the public networks."""

import numpy as np
import pytest
import samples
from pytest import approx
from samples import hazen_williams, write_model

from gradeline.engine import InputError, Scenario, economic_friction
from gradeline.engine._core.progress import Progress
from gradeline.engine._hydraulics.model import open_model
from gradeline.engine._hydraulics.simulation import Simulation

CHAIN = {
    "junctions": "A 0 100\nB 0 0\nC 0 50",
    "pipes": "P1 R A 1000 300 130\nP2 A B 10 300 130\nP3 B C 1000 300 130",
    "coordinates": None,
}
SHUT_FOR_AN_HOUR = {"times": "DURATION 4", "controls": "LINK P2 CLOSED AT TIME 1\nLINK P2 OPEN AT TIME 2"}


def warnings(result):
    return "\n".join(result.warnings)


def public(name):
    return economic_friction(samples.shared(f"networks/{name}"))


@pytest.mark.parametrize(
    "more",
    [
        {},
        {"demands": "C 20\nC 30"},
        {"emitters": "C 0.000001"},
        {"options": "UNITS LPS\nDEMAND MODEL PDA\nREQUIRED PRESSURE 10"},
    ],
)
def test_no_flow_is_forced_through_a_closed_pipe(tmp_path, solver, more):
    result = economic_friction(write_model(tmp_path, **CHAIN, **SHUT_FOR_AN_HOUR, **more))
    assert result.pipes["q_lps"] == approx([137.5, 37.5, 37.5], rel=1e-3)
    assert result.periods["j_mkm"][1] == approx(hazen_williams(0.1, 0.3), rel=3e-4)
    assert "cut off from every source (1): C." in warnings(result)
    assert "negative pressure" not in warnings(result)


def test_cut_off_heads_are_unknown_and_a_second_pass_is_the_same(tmp_path, solver):
    with open_model(write_model(tmp_path, **CHAIN, **SHUT_FOR_AN_HOUR)) as model:
        first, second = (list(Simulation(model, Progress())) for _ in range(2))
    assert np.isnan(first[1].head).tolist() == [False, True, True, False]
    assert first[1].outflow == approx([0.1, 0, 0, -0.1], rel=1e-4)
    assert [period.flow for period in first] == [approx(period.flow) for period in second]


def test_an_empty_tank_supplies_nothing(tmp_path, solver):
    """The tank holds 359.98 m³, just under an hour of the demand."""
    path = write_model(tmp_path, reservoirs=None, tanks="R 50 1 0 2 21.409 0", times="DURATION 4")
    result = economic_friction(path)
    assert result.pipes["q_lps"] == approx([25], rel=1e-2)
    assert "cut off from every source (1): A." in warnings(result)


def test_negative_pressures_are_named_worst_first(tmp_path, solver):
    result = economic_friction(write_model(tmp_path, **{**CHAIN, "junctions": "A 100 50\nB 200 0\nC 130 50"}))
    lowest = 30 + hazen_williams(0.1, 0.3) + 1.01 * hazen_williams(0.05, 0.3)
    assert f"down to -{lowest:.1f} m (2): C, A." in warnings(result)


@pytest.mark.parametrize("unbalanced", ["STOP", "CONTINUE"])
def test_steps_that_do_not_converge_are_left_out(tmp_path, solver, unbalanced):
    """With one trial a step, a single pipe converges whenever its flow is that of the step before."""
    sections = {"junctions": "A 0 100 day", "options": f"UNITS LPS\nTRIALS 1\nUNBALANCED {unbalanced}"}
    result = economic_friction(
        write_model(tmp_path, patterns="day 1 1 1 1 9 1 1 1 1 1", times="DURATION 10", **sections)
    )
    assert result.periods["start_h"].tolist() == [1, 2, 3, 6, 7, 8, 9]
    assert result.friction_kwh == approx(9.81 * 0.1 * hazen_williams(0.1, 0.3) * 8760 / 0.75, rel=3e-4)
    assert "did not converge during 30.00 %" in warnings(result)
    with pytest.raises(InputError, match="more than half"):
        economic_friction(write_model(tmp_path, patterns="day 1 2", times="DURATION 10", **sections))


@pytest.mark.parametrize(
    ("sections", "warned"),
    [
        ({"junctions": "A 0 100 day"}, True),
        ({"junctions": "A 0 100 day", "times": "DURATION 2"}, True),
        ({"options": "UNITS LPS\nPATTERN day"}, True),
        ({"demands": "A 5 day"}, True),
        ({"junctions": "A 0 100 day", "times": "DURATION 3"}, False),
        ({"junctions": "A 0 100 flat"}, False),
        ({}, False),
    ],
)
def test_a_run_shorter_than_its_demand_patterns(tmp_path, sections, warned):
    model = write_model(tmp_path, patterns="day 0.3 1\nday 1.7\nflat 1 1.0", **sections)
    assert "less than the model's patterns" not in warnings(economic_friction(model))
    if warned:
        assert "less than the model's patterns" in warnings(economic_friction(Scenario(model, duration_h=2)))
        assert len(economic_friction(model).periods) == (3 if "times" in sections else 24)


def test_bwsn_2_runs_past_its_unbalanced_step(solver):
    result = economic_friction(Scenario(samples.shared("networks/BWSN_Network_2.inp"), duration_h=48))
    assert result.periods["start_h"][-1] >= 47
    assert "did not converge" in warnings(result)


def test_richmonds_unconverged_steps_reach_no_figure(solver):
    result = public("Richmond_standard.inp")
    assert result.j_mean_mkm == approx(4, rel=0.05)
    assert solver.version < (2, 3) or "did not converge" in warnings(result)


def test_ky15_names_its_dry_node(solver):
    """J-465 lies above the grade line, behind a valve that EPANET 2.3 shuts and 2.2 leaves open."""
    result = public("ky15.inp")
    (warning,) = (warning for warning in result.warnings if "J-465" in warning)
    assert ("cut off" if solver.version >= (2, 3) else "negative pressure") in warning
    assert np.nanmax(result.pipes["j_max_mkm"]) < 1000


def test_micropolis_is_told_that_a_few_pipes_make_its_mean():
    assert "of all friction" in (text := warnings(public("MICROPOLIS_v1.inp")))
    assert "): MA729, " in text


def test_old_and_stale_files(solver):
    assert len(public("OBCL-1.INP").pipes) == 288
    assert "ignored: 79, 80, 81" in warnings(public("PES.inp"))


@pytest.mark.parametrize(
    ("name", "words"),
    [("HAN.inp", "placeholder"), ("TLN.inp", "placeholder"), ("simplenet.inp", "line 36.*undefined link 10")],
)
def test_public_files_that_are_refused(solver, name, words):
    with pytest.raises(InputError, match=words):
        public(name)


@pytest.mark.parametrize(("name", "pipes"), [("HAN.inp", 34), ("TLN.inp", 8)])
def test_placeholders_open_for_sizing(solver, name, pipes):
    with open_model(samples.shared(f"networks/{name}"), allow_placeholders=True) as model:
        assert len(model.network.pipes.ids) == pipes
