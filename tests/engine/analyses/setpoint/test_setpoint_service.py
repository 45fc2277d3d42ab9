"""Crests, pressure-driven demand, time that is not in whole hours, and boosters' speeds: all by hand."""

import pytest
from samples import hazen_williams
from setpoints import by_stage, curves, said, usual

CREST = {"junctions": "O 0 0\nH 60 0\nJ 0 5", "pipes": "P O H 1000 150 130\nQ H J 1000 150 130"}
QUARTERS = {"junctions": "O 0 0\nJ 0 5 day", "patterns": "day 0.5 0.5 1 2 1 1 1.2 1.2"}
BOOSTED = {"junctions": "O 0 0\nJ 0 1\nH 50 4", "curves": "C 10 60\nD 4 30"}


@pytest.mark.parametrize("emitters", ["", "J 1e-6"], ids=["shifted", "iterated"])
def test_a_crest_is_kept_out_of_vacuum(tmp_path, emitters, solver):
    result = curves(usual(tmp_path, emitters=emitters, **CREST), demand_factors=[1])
    assert (result.curves["head_m"][0], result.curves["crit_node"][0]) == (pytest.approx(60.73, abs=0.01), "H")
    assert "under a vacuum: H" in said(result)


def test_a_high_dead_end_and_a_suction_pipe_are_owed_nothing(tmp_path, solver):
    sections = {"junctions": "I 3 0\nO 0 0\nJ 0 5\nH 90 0", "pumps": "K I O HEAD C"}
    path = usual(tmp_path, pipes="S R I 1 300 130\nP O J 1000 100 100\nQ J H 100 100 100", **sections)
    assert curves(path, demand_factors=[1]).curves["head_m"][0] == pytest.approx(28.581, abs=0.01)


@pytest.mark.parametrize("method", ["gradient", "nelder-mead", "hooke-jeeves", "grid"])
def test_a_source_behind_a_crest_is_shut_where_that_is_cheaper(tmp_path, method):
    sections = {**CREST, "reservoirs": "R 0\nS 0", "pipes": CREST["pipes"] + "\nT S J 1000 100 100"}
    result = curves(usual(tmp_path, **sections), demand_factors=[1], method=method)
    assert by_stage(result, "q_lps")[0] == pytest.approx([0, 5], abs=0.01)
    assert by_stage(result, "head_m")[0, 1] == pytest.approx(28.581, abs=0.02)


def test_pressure_driven_demand_arrives_in_full(tmp_path, solver):
    options = "UNITS LPS\nDEMAND MODEL PDA\nMINIMUM PRESSURE 0\nREQUIRED PRESSURE 40"
    result = curves(usual(tmp_path, options=options), demand_factors=[1])
    assert (result.curves["q_lps"][0], result.curves["head_m"][0]) == pytest.approx((5, 48.581), abs=0.01)
    assert "required pressure of 40.0 m" in said(result)
    assert curves(usual(tmp_path, options=options), min_pressure_m=50).curves["ph_m"][3] == pytest.approx(58.58, 1e-3)


def test_demand_that_does_not_arrive_today_is_named(tmp_path):
    options = "UNITS LPS\nDEMAND MODEL PDA\nMINIMUM PRESSURE 0\nREQUIRED PRESSURE 40"
    result = curves(usual(tmp_path, options=options, curves="C 10 15"))
    assert "today: Nodes that get less than their demand" in said(result)
    assert result.saving_cost < 0


@pytest.mark.parametrize("duration", ["2:00", "24:00", "36:00"])
def test_the_peak_of_a_quarter_of_an_hour_is_met(tmp_path, duration, solver):
    result = curves(usual(tmp_path, times=f"Duration {duration}\nPattern Timestep 0:15", **QUARTERS))
    assert result.sources["ph_max_m"][0] == pytest.approx(50.98, abs=0.01)
    assert list(result.curves["clock_h"][:5]) == [0, 0.5, 0.75, 1, 1.5]
    flows = [5 * factor for factor in (0.5, 0.5, 1, 2, 1, 1, 1.2, 1.2)]
    assert result.bill_today == pytest.approx(
        8760 * 0.12 * sum(9.81e-3 * q * (80 - 0.2 * q * q) / 0.75 for q in flows) / 8, rel=1e-3
    )


def test_every_hour_of_a_run_of_36_weighs_the_same(tmp_path):
    day = {"junctions": "O 0 0\nJ 0 5 day", "patterns": "day 0.5 1.5"}
    one, longer = (
        curves(usual(tmp_path, times=f"Duration {hours}\nPattern Timestep 12:00", **day)) for hours in (24, 36)
    )
    assert longer.saving_cost == pytest.approx(one.saving_cost)
    assert "first day" not in said(longer)


def test_a_higher_peak_on_a_later_day_is_named(tmp_path):
    days = {"junctions": "O 0 0\nJ 0 5 day", "patterns": "day 0.5 1 1.5", "times": "Duration 36\nPattern Timestep 12"}
    assert "At 24:00 its demand is 50 % above" in said(curves(usual(tmp_path, **days)))


@pytest.mark.parametrize(
    ("words", "sections"),
    [
        ("SPEED 0.8", {}),
        ("PATTERN s", {"patterns": "s 0.8"}),
        ("SPEED 0.5 PATTERN s", {"patterns": "s 0.8", "status": "B Closed"}),
        ("", {"status": "B 0.8"}),
        ("", {"controls": "LINK B 0.8 AT TIME 0"}),
        ("", {"controls": "LINK B 0.8 IF NODE J ABOVE 1"}),
    ],
)
def test_a_booster_runs_at_its_speed_whatever_sets_it(tmp_path, words, sections, solver):
    path = usual(tmp_path, pumps=f"K R O HEAD C\nB J H HEAD D {words}", **BOOSTED, **sections)
    boost = 40 * 0.8**2 - 10
    assert curves(path, demand_factors=[1]).curves["head_m"][0] == pytest.approx(70 - boost + 8.581, abs=0.01)


@pytest.mark.parametrize(
    ("words", "sections"),
    [
        ("PATTERN s", {"patterns": "s 1 0.8 0"}),
        ("", {"patterns": "1 1 1 1.000001", "controls": "LINK B 0.8 AT TIME 1\nLINK B CLOSED AT TIME 2"}),
    ],
)
def test_a_boosters_speed_changes_through_the_day(tmp_path, words, sections, solver):
    pipes = "P O J 1000 100 100\nBypass J H 1 300 130 0 CV"
    pumps = f"K R O HEAD C\nB J H HEAD D {words}"
    result = curves(usual(tmp_path, pumps=pumps, pipes=pipes, times="Duration 3", **BOOSTED, **sections))
    assert result.curves["head_m"] == pytest.approx([78.581 - boost for boost in (30, 15.6, 0)], abs=0.01)


def test_a_stopped_booster_runs_where_it_is_the_only_way(tmp_path):
    pumps = "K R O HEAD C\nB J H HEAD D PATTERN s"
    result = curves(usual(tmp_path, pumps=pumps, patterns="s 0.8 0", times="Duration 2", **BOOSTED))
    assert result.curves["head_m"] == pytest.approx([70 - 15.6 + hazen_williams(0.005, 0.1, 100)] * 2, abs=0.01)
