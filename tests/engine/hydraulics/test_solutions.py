"""Solutions that EPANET gives without complaint, or with a bare code, on the usual network: 5 L/s lose 8.581 m."""

import math

import numpy as np
import pytest
import samples
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from samples import hazen_williams, write_model

from gradeline import engine
from gradeline.engine import InputError, economic_friction, energy_audit
from gradeline.engine._core.progress import Progress
from gradeline.engine._hydraulics.model import open_model
from gradeline.engine._hydraulics.network import day_weight_s
from gradeline.engine._hydraulics.resizing import resized
from gradeline.engine._hydraulics.simulation import Simulation
from gradeline.engine._hydraulics.written import Solution, check_written

PIPE = "P R J 1000 100 100"
USUAL = {"junctions": "J 0 5", "reservoirs": "R 80", "pipes": PIPE, "coordinates": None}
PUMPED = {"junctions": "A 0 0\nJ 0 5", "reservoirs": "R 0", "pipes": "P A J 1000 100 100", "curves": "c 5 60"}


def usual(folder, **sections):
    return write_model(folder, **{**USUAL, **sections})


def said(result, words):
    (warning,) = (warning for warning in result.warnings if words in warning)
    return warning


def periods(path):
    with open_model(path) as model:
        simulation = Simulation(model, Progress())
        return list(simulation), "\n".join(simulation.warnings())


@pytest.mark.parametrize("times", ["DURATION 36", "DURATION 30:30", "DURATION 60\nSTART CLOCKTIME 5 AM"])
def test_every_hour_of_the_day_weighs_the_same(tmp_path, solver, times):
    """Half the day at 10 L/s and half at 5, by a pump that gives 40 m and 70 m."""
    day = {
        **PUMPED,
        "junctions": "A 0 0\nJ 0 5 day",
        "pumps": "U R A HEAD c",
        "patterns": "day" + " 2" * 12 + " 1" * 12,
    }
    path = usual(tmp_path, **{**day, "curves": "c 5 70\nc 10 40"}, times=times)
    kwh = 9.81 * 4380 * sum(flow * hazen_williams(flow, 0.1, 100) for flow in (0.01, 0.005))
    friction, audit = economic_friction(path), energy_audit(path)
    assert (friction.pipes["q_lps"][0], friction.friction_kwh) == approx((7.5, kwh / 0.75), rel=5e-4)
    assert friction.periods["duration_h"][0] == 1 and friction.periods["hours_year"].sum() == approx(8760)
    assert (audit.delivered_m3, audit.terms["friction"]) == approx((0.0075 * 8760 * 3600, kwh), rel=5e-4)
    assert audit.electricity_kwh == approx(9.81 * 4380 * (0.01 * 40 + 0.005 * 70) / 0.75, rel=5e-4)
    assert engine.sensitivity(path).base.friction_kwh == approx(kwh / 0.75, rel=5e-4)


def test_each_hour_of_a_tariff_counts_once(tmp_path, solver):
    bands = [{"from": 0, "to": 12, "price": 0.3}, {"from": 12, "to": 24, "price": 0.1}]
    settings = engine.FrictionSettings(engine.Energy(tariff=engine.read_tariff(bands)))
    result = economic_friction(usual(tmp_path, times="DURATION 36"), settings)
    assert result.friction_cost == approx(0.2 * result.friction_kwh)
    assert not any("whole days" in warning for warning in result.warnings)


def test_patterns_of_a_quarter_of_an_hour(tmp_path, solver):
    times = "DURATION 24\nPATTERN TIMESTEP 0:15"
    path = usual(tmp_path, junctions="J 0 5 p", patterns="p 0.5 0.5 1 2 1 1 1.2 1.2", times=times)
    pipes = economic_friction(path).pipes
    assert (pipes["q_lps"][0], pipes["j_max_mkm"][0]) == approx((5.25, 30.98), rel=5e-4)


@given(st.integers(24, 200), st.integers(0, 23))
def test_the_weights_of_any_hour_make_a_twenty_fourth(run_h, hour):
    weights = [day_weight_s(3600 * start, 3600, 3600 * run_h) for start in range(hour, run_h, 24)]
    assert sum(weights) == approx(3600 * run_h / 24)


@pytest.mark.parametrize(
    "sections",
    [
        {"pumps": "U R A HEAD c SPEED 0.8"},
        {"pumps": "U R A HEAD c PATTERN s", "patterns": "s 0.8"},
        {"pumps": "U R A HEAD c", "status": "U 0.8"},
        {"pumps": "U R A HEAD c", "status": "U SPEED 0.8"},
        {"pumps": "U R A HEAD c", "controls": "LINK U 0.8 AT TIME 0"},
    ],
)
def test_a_pumps_speed_from_any_source(tmp_path, solver, sections):
    """The one-point curve is 80 − 0.8 q², so at 0.8 of its speed it lifts 5 L/s by 51.2 − 20 m."""
    path = usual(tmp_path, **PUMPED, **sections)
    with open_model(path) as model:
        assert [period.extra[0] for period in Simulation(model, Progress(), type(model).pump_speeds)] == approx([0.8])
    assert energy_audit(path).terms["pumped"] == approx(9.81 * 0.005 * 31.2 * 8760, rel=5e-4)


@pytest.mark.parametrize("own_demand", [0, 1])
def test_an_emitter_above_the_grade_line_is_dry(tmp_path, solver, own_demand):
    junctions, pipes = f"J 0 5\nHill 100 {own_demand}", f"{PIPE}\nUp J Hill 100 100 100"
    path = usual(tmp_path, junctions=junctions, pipes=pipes, emitters="Hill 0.5", times="DURATION 3")
    result = economic_friction(path)
    assert result.pipes["q_lps"] == approx([5 + own_demand, own_demand], abs=1e-3)
    assert "(1): Hill." in said(result, "Emitters")
    audit = energy_audit(path)
    assert (audit.leaked_m3, audit.delivered_m3) == approx((0, (5 + own_demand) * 31536), rel=1e-3)


def test_a_large_emitter_sucks_under_the_slightest_vacuum(tmp_path, solver):
    sections = {"junctions": "J 0 5\nHill 78 0", "pipes": f"{PIPE}\nUp J Hill 100 100 100", "emitters": "Hill 500"}
    assert economic_friction(usual(tmp_path, **sections)).pipes["q_lps"] == approx([5, 0], abs=1e-3)


def test_an_emitter_does_not_feed_a_node_that_is_cut_off(tmp_path, solver):
    sections = {"junctions": "J 0 5\nK 0 1", "pipes": f"{PIPE}\nShut J K 100 100 100 0 CLOSED", "emitters": "K 50"}
    assert "(1): K." in said(economic_friction(usual(tmp_path, **sections)), "cut off")


def test_a_dry_emitter_leaks_again_when_the_pressure_returns(tmp_path, solver):
    sections = {"junctions": "J 60 5 p", "emitters": "J 0.5", "patterns": "p 2 0", "times": "DURATION 4"}
    flows = [1000 * period.flow[0] for period in periods(usual(tmp_path, **sections))[0]]
    leak = 2.0
    for _ in range(20):
        leak = 0.5 * math.sqrt(20 - hazen_williams(leak / 1000, 0.1, 100))
    assert flows == approx([10, leak, 10, leak], rel=2e-3)


@pytest.mark.parametrize("demand", [5, 4.7, 7.3, 11, 13])
@pytest.mark.parametrize("curve", ["", "v"])
def test_a_tank_gives_no_more_than_it_holds(tmp_path, solver, demand, curve):
    tank = {"reservoirs": None, "tanks": f"R 80 1 0 2 5 0 {curve}", "curves": "v 0 0\nv 2 39.27"}
    solved, warnings = periods(usual(tmp_path, **tank, junctions=f"J 0 {demand}", times="DURATION 4"))
    assert sum(period.flow[0] * period.duration_s for period in solved) == approx(19.635, abs=0.03)
    assert "cut off" in warnings and "when empty" not in warnings


def test_a_tank_that_epanet_still_overdraws_is_named(tmp_path, solver):
    """EPANET 2.2 looks at only one end of a pipe between two tanks."""
    tanks = "Low 0 1 0 50 20 0\nHigh 80 1 0 2 5 0"
    pipes = "P Low High 1000 100 100\nQ Low J 10 100 100"
    solved, warnings = periods(usual(tmp_path, reservoirs=None, tanks=tanks, pipes=pipes, times="DURATION 4"))
    given_m3 = -sum(period.flow[0] * period.duration_s for period in solved)
    assert given_m3 == approx(19.635, abs=0.05) or f"{given_m3 - 19.635:.1f} m³ in all: High." in warnings


@pytest.mark.parametrize("curve", ["v 0 100\nv 2 0", "v 0 0\nv 1 50\nv 1.5 40\nv 2 90", "v 0 9\nv 2 9"])
def test_a_volume_curve_that_falls(tmp_path, solver, curve):
    with pytest.raises(InputError, match=r"make or lose water: R\..*: v\."):
        economic_friction(usual(tmp_path, reservoirs=None, tanks="R 80 1 0 2 5 0 v", curves=curve, times="DURATION 4"))


def test_a_tank_of_no_diameter(tmp_path, solver):
    sections = {"reservoirs": None, "curves": "v 0 0\nv 2 20", "times": "DURATION 4"}
    solved, _ = periods(usual(tmp_path, tanks="R 80 1 0 2 0 0 v", **sections))
    assert sum(period.flow[0] * period.duration_s for period in solved) == approx(10, abs=0.02)
    assert "never fills or runs dry: R." in periods(usual(tmp_path, tanks="R 80 1 0 2 0 0", **sections))[1]


@pytest.mark.parametrize(
    ("sections", "words"),
    [
        (
            {"reservoirs": "R 80\nS 1 p", "pumps": "U S A HEAD c", "curves": "c 5 15", "patterns": "p 70 70 70 0"},
            "more than their curve gives: U (25 % of the time).",
        ),
        (
            {"reservoirs": "R 80\nS 1 p", "pumps": "U S A HEAD c", "curves": "c 2 15", "patterns": "p 70 99"},
            "within their curve: U (50 % of the time).",
        ),
        (
            {"reservoirs": "R 80\nS 1 p", "valves": "V B A 100 FCV 2", "patterns": "p 90 60 60 60"},
            "at which they are set: V (75 % of the time).",
        ),
        ({"reservoirs": "R 80\nS 90", "valves": "V A B 100 PBV 5"}, "as in a pump: V (100 % of the time)."),
    ],
)
def test_a_device_that_cannot_deliver_is_named_with_its_time(tmp_path, solver, sections, words):
    network = {"junctions": "J 0 5\nA 0 0\nB 0 0", "pipes": f"{PIPE}\nQ A J 10 100 100\nT S B 10 100 100"}
    path = usual(tmp_path, **network, **sections, times="DURATION 4")
    assert all(said(analysis(path), words) for analysis in (economic_friction, energy_audit, engine.sensitivity))


@pytest.mark.parametrize(
    ("sections", "words"),
    [
        # 5 L/s lose 1.19 m in 1,000 m of 150 mm with C 100, so the crest has 50 − 1.19 − 60.
        (
            {"junctions": "Top 60 0\nJ 0 5", "reservoirs": "R 50", "pipes": "A R Top 1000 150 100\nB Top J 9 150 100"},
            "Top (-11.2 m)",
        ),
        (
            {"reservoirs": "R 15", "options": "UNITS LPS\nDEMAND MODEL PDA\nREQUIRED PRESSURE 40"},
            "J (2.76 of 5.00 L/s)",
        ),
        ({"reservoirs": None, "tanks": "R 80 1 0 2 5 0", "times": "DURATION 4"}, "run dry (1): R (73 % of the time)"),
    ],
)
def test_every_assessment_says_where_the_network_does_not_serve(tmp_path, solver, sections, words):
    path = usual(tmp_path, **sections)
    assert all(said(analysis(path), words) for analysis in (economic_friction, energy_audit, engine.sensitivity))


def test_a_scenario_that_draws_a_vacuum_is_named(tmp_path, solver):
    """The crest has 1 m today, and 5 % more flow would take it."""
    path = usual(tmp_path, junctions="Top 70.4 0\nJ 0 5", pipes="A R Top 1000 100 100\nB Top J 9 100 100")
    assert "Demand 1" in said(engine.sensitivity(path), "fails more than today")


def test_an_unstable_step_names_the_link(tmp_path, solver):
    """With one trial, the check valve is held open against the higher reservoir."""
    options = "UNITS LPS\nTRIALS 1\nUNBALANCED CONTINUE 10"
    path = usual(tmp_path, reservoirs="R 80\nS 50", pipes=f"{PIPE}\nCheck S J 1000 100 100 0 CV", options=options)
    warning = said(economic_friction(path), "unstable during 100 % of the time")
    assert warning.endswith("links: Check.")


def test_micropolis_has_a_pump_that_cannot_deliver():
    result = economic_friction(samples.shared("networks/MICROPOLIS_v1.inp"))
    # EPANET alone returns warning 4 in 307 of its 779 steps, which make 14.8 % of the time.
    assert "WellPump#1 (15 % of the time)" in said(result, "more than their curve gives")


@pytest.mark.parametrize(
    "sections",
    [
        {"pipes": "P R J 1000 100 10000 250"},
        {"pipes": "P R J 1000 100 150 400"},
        {"pipes": "P R J 1000 100 0.000001 400", "options": "UNITS LPS\nHEADLOSS D-W"},
        {"pipes": "P R J 1000 100 0.00001 250", "options": "UNITS LPS\nHEADLOSS C-M"},
    ],
)
def test_friction_exported_as_a_minor_loss(tmp_path, solver, sections):
    result = economic_friction(usual(tmp_path, **sections))
    assert "(1): P." in said(result, "minor loss coefficient")
    assert "most of all in P." in said(result, "Minor losses take")


def test_ordinary_fittings_are_no_news(tmp_path, solver):
    result = economic_friction(usual(tmp_path, pipes=f"{PIPE} 10"))
    assert not any("inor loss" in warning for warning in result.warnings)


@pytest.mark.parametrize("diameter", ["0.0001", "0"])
def test_pipes_that_are_not_built_yet_are_left_out(tmp_path, solver, diameter):
    path = usual(
        tmp_path,
        junctions="J 0 5\nNew 0 0",
        pipes=f"Twin R J 1000 {diameter} 100\n{PIPE}\nSpur J New 50 0.0001 100",
        status="Twin OPEN",
        controls="LINK Twin CLOSED AT TIME 1",
        coordinates="R 0 0\nJ 9 0\nNew 9 9",
        vertices="Twin 4 4",
    )
    result = economic_friction(path)
    assert (result.pipes["pipe_id"].tolist(), result.j_mean_mkm) == (["P"], approx(8.581, rel=1e-3))
    assert "(2, 1,050 m): Twin, Spur." in said(result, "not built yet") and said(result, "connect: New.")
    assert not any("ignored" in warning for warning in result.warnings)
    assert energy_audit(path).closure_error < 1e-3
    with open_model(path) as model:
        written = check_written(resized(model.network, {}), Solution.of(model, Progress()))
    assert (written.network.link_ids, written.warnings) == (["Twin", "P", "Spur"], ())
    with open_model(path, allow_placeholders=True) as model:
        assert model.network.pipes.ids == ["Twin", "P", "Spur"]


def test_a_pipe_that_someone_needs_is_not_left_out(tmp_path, solver):
    with pytest.raises(InputError, match=r"placeholder.*Spur"):
        economic_friction(usual(tmp_path, junctions="J 0 5\nNew 0 1", pipes=f"{PIPE}\nSpur J New 50 0.0001 100"))


def test_new_yorks_twins(solver):
    result = economic_friction(samples.shared("problems/new-york/model.inp"))
    assert len(result.pipes) == 21 and "101, 102" in said(result, "not built yet")


def test_a_booster_pays_only_for_the_water_that_it_pumps(tmp_path, solver):
    """It lifts 1 of the 5 L/s by 60 m, which is more power than all friction takes."""
    path = usual(
        tmp_path,
        junctions="J 0 4\nA 0 0\nTop 100 1",
        pipes=f"{PIPE}\nUp A Top 1000 100 100",
        pumps="U J A HEAD c",
        curves="c 1 60",
    )
    main, branch = 5 * hazen_williams(0.005, 0.1, 100), hazen_williams(0.001, 0.1, 100)
    result = economic_friction(path)
    assert result.workings.pumped_share == approx((main / 5 + branch) / (main + branch), rel=1e-3)
    assert said(result, "Gravity drives")


def test_gravity_feeds_l_town():
    result = economic_friction(samples.shared("networks/L-TOWN.inp"))
    assert result.workings.pumped_share < 0.3 and np.isfinite(result.j0_mkm)
