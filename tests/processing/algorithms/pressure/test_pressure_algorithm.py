"""Pressure management, against hand calculations and against EPANET called directly."""

import numpy as np
import pytest
import samples
from benchmarks.run_on import run_on
from hypothesis import given, settings
from hypothesis import strategies as st
from qgis.core import QgsProcessingException
from running import Log, by, memory_layer, rows, run
from samples import hazen_williams

from gradeline.engine._analyses.pressure import PressureSettings, manage_pressure
from gradeline.engine._epanet.library import find_library

pytestmark = pytest.mark.usefixtures("qgis")

#: A reservoir at 80 m feeds 5 L/s through a valve that is set to 50 m, and a pipe that loses 8.58 m.
USUAL = {
    "junctions": "U 0 0\nD 0 0\nJ 0 5",
    "reservoirs": "R 80",
    "pipes": "P0 R U 1 500 130\nP D J 1000 100 100",
    "valves": "V U D 100 PRV 50",
    "coordinates": "R 0 0\nU 1 0\nD 2 0\nJ 9 0",
}
#: From 0:00 to 6:00 the demand is 0.4 of the day's, and at 18:00 it is 1.2.
DAILY = {
    "junctions": "U 0 0\nD 0 0\nJ 0 5 day",
    "patterns": "day" + " 0.4" * 6 + " 1" * 12 + " 1.2" + " 1" * 5,
    "times": "DURATION 24",
}


def loss(lps):
    return hazen_williams(lps / 1000, 0.1, 100)


def usual(folder, **sections):
    return samples.write_model(folder, **{**USUAL, **sections})


def managed(folder, sections=None, **parameters):
    log, written = Log(), folder / "managed.inp"
    outputs = dict.fromkeys(("CURVES", "NODES"), "TEMPORARY_OUTPUT")
    model = usual(folder, **(sections or {}))
    result = run("pressure", log, NETWORK=model, MANAGED_NETWORK=written, **outputs, **parameters)
    return {**result, "valves": by("valve_id", result["OUTPUT"]), "log": log, "written": written}


def replayed(result, days=4):
    return run_on(result["written"], find_library().path, days)


def test_the_usual_network_gets_the_minimum_and_its_loss(tmp_path):
    result = managed(tmp_path, LEAK_SHARE=0.2, WATER_COST=0.5, REPORT=tmp_path / "report.html")
    valve, node = result["valves"]["V"], by("node_id", result["NODES"])["J"]
    assert (valve["today_m"], valve["setting_m"]) == pytest.approx((50, 28.58), abs=0.01)
    assert (valve["crit_node"], valve["limit"]) == ("J", "pressure")
    assert (node["p_today_m"], node["p_new_m"]) == pytest.approx((41.42, 20), abs=0.01)
    assert (result["LEAK_TODAY"], result["LEAK_NEW"]) == pytest.approx((1, 20 / 41.42), rel=1e-3)
    assert result["SAVING_COST"] == pytest.approx(0.5 * (1 - 20 / 41.42) * 31_536, rel=1e-3)
    assert replayed(result).lowest_m["J"] == pytest.approx(20, abs=0.01)
    assert not result["log"].warnings


def test_the_leak_exponent(tmp_path):
    assert managed(tmp_path, LEAK_SHARE=0.2, LEAK_EXPONENT=0.5)["LEAK_NEW"] == pytest.approx(0.6949, rel=1e-3)


def test_emitters_leak_less_and_so_lose_less_head(tmp_path, solver):
    result = manage_pressure(usual(tmp_path, emitters="J 0.2"))
    assert result.leak_new_lps == pytest.approx(0.2 * 20**0.5, rel=2e-3)
    assert result.valves["setting_m"][0] == pytest.approx(20 + loss(5 + 0.2 * 20**0.5), abs=0.05)


def test_a_model_in_gallons_and_psi(tmp_path):
    sections = {"junctions": "U 0 0\nD 0 0\nJ 0 79.25", "reservoirs": "R 262.5", "options": "UNITS GPM"}
    sections.update(pipes="P0 R U 3 20 130\nP D J 3280.84 3.937 100", valves="V U D 4 PRV 71.08")
    result = managed(tmp_path, sections, UNITS=1)
    assert result["valves"]["V"]["setting_m"] == pytest.approx(28.58, abs=0.02)
    assert replayed(result).lowest_m["J"] == pytest.approx(20, abs=0.01)
    assert "to 28.4 psi" in result["log"].text


def test_day_and_night_by_the_clock(tmp_path):
    result = managed(tmp_path, {**DAILY, "times": "DURATION 24\nSTART CLOCKTIME 10 PM"}, CONTROL=1)
    valve = result["valves"]["V"]
    assert (valve["setting_m"], valve["low_m"]) == pytest.approx((20 + loss(6), 20 + loss(2)), abs=0.03)
    assert (valve["night_from"], valve["night_to"]) == (22, 4)
    assert replayed(result, 28).lowest_m["J"] == pytest.approx(20, abs=0.01)


def test_a_curve_with_the_flow(tmp_path):
    result = managed(tmp_path, DAILY, CONTROL=2, REPORT=tmp_path / "report.html")
    points = np.array([(row["q_lps"], row["setting_m"]) for row in rows(result["CURVES"])])
    assert points == pytest.approx(np.array([(flow, 20 + loss(flow)) for flow in (2, 5, 6)]), abs=0.03)
    assert by("node_id", result["NODES"])["J"]["p_new_m"] == pytest.approx(20, abs=0.02)
    assert replayed(result).lowest_m["J"] == pytest.approx(20, abs=0.01)


def test_a_valve_that_is_too_low_is_raised(tmp_path):
    result = managed(tmp_path, {"valves": "V U D 100 PRV 22"})
    assert result["valves"]["V"]["setting_m"] == pytest.approx(28.58, abs=0.01)
    assert "are raised" in result["log"].warnings[0]


def test_a_customer_whom_no_setting_serves_gets_no_less(tmp_path):
    result = managed(tmp_path, {"junctions": "U 0 0\nD 0 0\nJ 30 5", "reservoirs": "R 52"})
    assert (result["valves"]["V"]["setting_m"], result["valves"]["V"]["limit"]) == (50, "unchanged")
    assert "Leave the valves as they are" in result["log"].text
    assert "J (11.4 m)" in result["log"].warnings[0]


def test_a_customer_who_is_short_at_the_peak_is_not_made_short_at_night(tmp_path):
    sections = {**DAILY, "junctions": "U 0 0\nD 0 0\nJ 25 5 day", "reservoirs": "R 52"}
    assert {row["setting_m"] for row in rows(managed(tmp_path, sections, CONTROL=1)["CURVES"])} == {50}


def test_a_timetable_is_replaced_only_by_a_better_one(tmp_path):
    def with_night(metres):
        controls = f"LINK V {metres} AT TIME 0\nLINK V 32.1 AT TIME 6"
        return {**DAILY, "controls": controls}

    assert managed(tmp_path, with_night(22))["valves"]["V"]["limit"] == "unchanged"
    result = managed(tmp_path, with_night(60))
    assert (result["valves"]["V"]["today_m"], result["valves"]["V"]["setting_m"]) == pytest.approx(
        (60, 32.03), abs=0.03
    )
    assert replayed(result).mean_m == pytest.approx(
        np.mean([row["p_new_m"] for row in rows(result["NODES"])]), abs=0.01
    )


@pytest.mark.parametrize("control", [0, 1, 2])
def test_the_fire_flow_holds_at_every_hour(tmp_path, control):
    result = managed(tmp_path, DAILY, FIRE_FLOW=3, CONTROL=control)
    assert [row["setting_m"] for row in rows(result["CURVES"])] == pytest.approx(
        [14 + loss(9)] * len(rows(result["CURVES"])), abs=0.1
    )
    assert result["valves"]["V"]["limit"] == "fire"


@pytest.mark.parametrize(("tool", "more"), [("pressure", {}), ("sizepipes", {"SIZE_IDS": "P"})])
def test_the_users_own_word_takes_a_hydrant_out_of_service(tmp_path, tool, more):
    """Only the hydrant beside the valve is left, so no fire flow passes through the pipe."""
    places = [("Point(2 0)", "working"), ("Point(9 0)", "X7")]
    given = {
        "NETWORK": usual(tmp_path),
        "FIRE_FLOW": 10,
        "HYDRANTS": memory_layer("Point", "status:string", places, ""),
    }
    words = memory_layer("None", "value:string,means:string", [(None, "X7", "abandoned")])
    field = "setting_m" if tool == "pressure" else "d_new_mm"
    with_both, with_one = (
        max(row[field] or 0 for row in rows(run(tool, **given, **more, **vocabulary)["OUTPUT"]))
        for vocabulary in ({}, {"VOCABULARY": words})
    )
    assert with_one < with_both


def test_a_fire_that_fails_today_gets_no_worse(tmp_path):
    result = managed(tmp_path, FIRE_FLOW=10)
    assert result["valves"]["V"]["setting_m"] == 50
    assert "The fire flow keeps these valves from going lower: V" in result["log"].text


def test_a_valve_leaves_enough_for_the_one_below_it(tmp_path):
    sections = {"junctions": "U 0 0\nD 0 0\nE 0 0\nF 0 0\nJ 5 5", "valves": "V U D 100 PRV 70\nW E F 100 PRV 50"}
    sections.update(pipes="P0 R U 1 500 130\nP D E 1000 100 100\nQ F J 1000 100 100", coordinates=None)
    valves = managed(tmp_path, sections)["valves"]
    assert (valves["V"]["setting_m"], valves["W"]["setting_m"]) == pytest.approx((25 + 17.16, 25 + 8.58), abs=0.03)


def test_a_tank_behind_the_valve_goes_on_filling(tmp_path):
    sections = {
        **DAILY,
        "tanks": "T 30 3 0 4 8 0",
        "pipes": USUAL["pipes"] + "\nQ J T 100 150 120",
        "coordinates": None,
    }
    result = managed(tmp_path, sections)
    assert 30 + 1 + loss(4.3) < result["valves"]["V"]["setting_m"] < 45
    assert replayed(result, 28).tank_lowest["T"] > 0.245


def test_a_valve_that_a_level_works_is_left_alone(tmp_path):
    result = managed(tmp_path, {**DAILY, "controls": "LINK V 55 IF NODE J BELOW 10"})
    assert result["valves"]["V"]["setting_m"] == 50
    assert "are left as they are: V" in result["log"].warnings[0]


def test_a_model_without_a_valve_is_refused(tmp_path):
    with pytest.raises(QgsProcessingException, match="has no pressure-reducing valve"):
        run("pressure", NETWORK=samples.write_model(tmp_path))


def test_cancel_writes_nothing(tmp_path):
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("pressure", Log(cancel_at=30), NETWORK=usual(tmp_path, **DAILY), MANAGED_NETWORK=tmp_path / "new.inp")
    assert not (tmp_path / "new.inp").exists()


@settings(max_examples=8)
@given(st.integers(0, 999), st.sampled_from(["fixed", "day-night", "flow"]))
def test_random_zones_with_two_inlets_keep_just_the_minimum(tmp_path_factory, seed, control):
    rng, folder = np.random.default_rng(seed), tmp_path_factory.mktemp("random")
    ends = [(i, i + 1) for i in range(9) if i % 3 < 2] + [(i, i + 3) for i in range(6)]
    pipes = [f"P{a}{b} N{a} N{b} {rng.uniform(200, 900):.0f} {rng.choice([100, 150])} 120" for a, b in ends]
    junctions = [f"N{i} {rng.uniform(0, 15):.1f} {rng.uniform(1, 4):.1f} day" for i in range(9)]
    model = samples.write_model(
        folder,
        junctions="\n".join([*junctions, "U 0 0", "A 0 0", "B 0 0"]),
        pipes="\n".join([*pipes, "P R U 500 300 120", "PA A N0 50 200 120", "PB B N8 50 200 120"]),
        valves=f"V U A 200 PRV 70\nW U B 200 PRV {rng.uniform(66, 72):.1f}",
        emitters="\n".join(f"N{i} {rng.uniform(0, 0.1):.3f}" for i in range(9)),
        patterns="day " + " ".join(f"{value:.2f}" for value in rng.uniform(0.3, 1.6, 24)),
        times="DURATION 24",
        coordinates=None,
    )
    result = manage_pressure(model, PressureSettings(control=control))
    assert result.write_network(folder / "new.inp") == ()
    replay = run_on(folder / "new.inp", find_library().path, 3)
    assert 19.99 < min(replay.lowest_m.values()) < 20.2
    assert replay.mean_m == pytest.approx(result.mean_new_m, abs=0.01)
    assert result.leak_new_lps < result.leak_today_lps
