"""Setpoint curves against hand calculations and WNTR, on models with all that the paper leaves out."""

import numpy as np
import pytest
import samples
from hypothesis import example, given, settings
from hypothesis import strategies as st
from samples import hazen_williams, write_model
from setpoints import by_stage, curves, loop, power, random_network, replay, said

from gradeline.engine import InputError
from gradeline.engine._analyses.setpoint.problem import SetpointProblem
from gradeline.engine._epanet.codes import NodeValue
from gradeline.engine._hydraulics.model import open_model

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning:wntr")
PDA = "UNITS LPS\nDEMAND MODEL PDA\nMINIMUM PRESSURE 0\nREQUIRED PRESSURE 35"
KINDS = {
    "plain": {},
    "emitters": {"emitters": "A 1\nB 2\nE 0.5"},
    "active valve": {"valves": "V1 V W 150 PRV 32"},
    "valve on the worst node": {
        "valves": "V1 V W 150 PRV 70",
        "more_junctions": "F 35 2",
        "more_pipes": "P9 E F 200 100 120",
    },
    "sustaining valve": {"valves": "V1 V W 150 PSV 10"},
    "pressure-driven": {"options": PDA},
}


def test_one_source_by_hand(tmp_path, solver):
    result = curves(write_model(tmp_path, reservoirs="R 5", junctions="A 12 100"))
    flow = 0.025 * np.arange(1, 9)
    lift = 12 + 20 + hazen_williams(flow, 0.3) - 5
    assert result.curves["q_lps"] == pytest.approx(1000 * flow, rel=1e-4)
    assert result.curves["ph_m"] == pytest.approx(lift, abs=0.01)
    assert result.curves["power_kw"] == pytest.approx(9.81 * flow * lift, rel=1e-3)
    b, a = np.polyfit((1000 * flow) ** 2, lift, 1)
    source = result.sources.rows()[0]
    assert (source["fit_a_m"], source["fit_b"]) == pytest.approx((a, b), rel=1e-3)
    assert source["fit_err_m"] == pytest.approx(np.abs(a + b * (1000 * flow) ** 2 - lift).max(), abs=0.01)
    assert (result.solves, result.today, result.saving_cost, result.warnings) == (8, None, None, ())


def test_us_units_give_the_same_curve(tmp_path, solver):
    sections = {"junctions": "A 39.37 1585.03", "reservoirs": "R 16.404", "pipes": "P1 R A 3280.84 11.811 130"}
    result = curves(write_model(tmp_path, options="UNITS GPM", **sections), demand_factors=[1])
    assert result.curves["q_lps"][0] == pytest.approx(100, rel=1e-4)
    assert result.curves["ph_m"][0] == pytest.approx(27 + hazen_williams(0.1, 0.3), abs=0.01)


@pytest.mark.parametrize("method", ["gradient", "nelder-mead", "hooke-jeeves"])
def test_two_equal_stations_split_so_that_their_losses_are_equal(tmp_path, method):
    path = write_model(tmp_path, reservoirs="R 0\nS 0", pipes="P1 R A 1000 300 130\nP2 S A 4000 300 130")
    assert curves(path, method=method).sources["share"][0] == pytest.approx(1 / (1 + 4 ** (-1 / 1.852)), abs=2e-3)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("method", ["gradient", "fixed"])
def test_wntr_finds_the_minimum_pressure(tmp_path, kind, method, solver):
    path = loop(tmp_path, **KINDS[kind])
    result = curves(path, method=method, demand_factors=[0.4, 1.5])
    for stage in range(2):
        worst, flows, heads = replay(path, result, stage, tmp_path)
        assert worst == pytest.approx(35 if kind == "pressure-driven" else 20, abs=0.05)
        assert flows == pytest.approx(by_stage(result, "q_lps")[stage], abs=0.05)
        assert heads == pytest.approx(by_stage(result, "head_m")[stage], abs=0.05)
    assert method != "fixed" or result.curves["share"] == pytest.approx(0.5, abs=1e-4)


@pytest.mark.parametrize("kind", KINDS)
def test_no_grid_point_beats_the_default(tmp_path, kind):
    path = loop(tmp_path, **KINDS[kind])
    best, grid = (
        power(curves(path, method=m, grid_step=0.02, demand_factors=[0.4, 1.5])) for m in ("gradient", "grid")
    )
    assert (best <= grid * (1 + 1e-5)).all()


@pytest.mark.parametrize("kind", KINDS)
def test_it_does_not_matter_which_source_holds_the_head(tmp_path, kind, monkeypatch):
    path, results = loop(tmp_path, **KINDS[kind]), []
    for holder in (0, 1):
        monkeypatch.setattr(SetpointProblem, "holder", lambda self, flow, holder=holder: holder)
        results.append(curves(path, demand_factors=[0.7, 1.5]))
    assert power(results[0]) == pytest.approx(power(results[1]), rel=1e-4)
    assert results[0].curves["head_m"] == pytest.approx(results[1].curves["head_m"], abs=0.05)


@settings(max_examples=10)
@example(94, None)  # two sources end at their suction level
@example(93, "emitters")  # the nearest minimum is 1.4 % too high
@example(5, "prv")
@example(15, "prv")
@given(st.integers(0, 89), st.sampled_from([None, "emitters", "pda", "prv", "fcv", "cv"]))
def test_random_networks_keep_the_pressure_and_match_nelder_mead(tmp_path_factory, seed, extra):
    folder = tmp_path_factory.mktemp("random")
    path = random_network(folder, seed, extra)
    result = curves(path, demand_factors=[1])
    # 0.1 % is the limit for every network, as the method page states.
    assert power(result) <= power(curves(path, demand_factors=[1], method="nelder-mead")) * 1.001 + 1e-3
    assert replay(path, result, 0, folder)[0] == pytest.approx(30 if extra == "pda" else 20, abs=0.05)


def test_pipe_leakage_is_supplied(tmp_path):
    leaky = {"leakage": "P1 50 0.5", "junctions": "A 0 100"}
    result = curves(write_model(tmp_path, **leaky), demand_factors=[1])
    with open_model(write_model(tmp_path, reservoirs=f"R {result.curves['head_m'][0]}", **leaky)) as model:
        model.project.restart()
        model.project.solve()
        assert model.project.node_values(NodeValue.PRESSURE)[0] == pytest.approx(20, abs=0.05)
        assert result.curves["q_lps"][0] == pytest.approx(-1000 * model.outflows()[1], rel=1e-3)
    assert result.curves["q_lps"][0] > 105


def test_a_valve_that_keeps_a_node_short_is_named(tmp_path, solver):
    path = loop(tmp_path, valves="V1 V W 150 PRV 15")
    result = curves(path, demand_factors=[0.25])
    assert "valves (V1) keep some nodes below the minimum pressure, down to 12.7 m (1): E" in said(result)
    assert result.curves["crit_node"][0] == "B"


def test_a_valve_that_starves_a_node_is_refused(tmp_path, solver):
    with pytest.raises(InputError, match=r"At demand factor 0.5, .* pressure: E\. .*\(V1\)"):
        curves(loop(tmp_path, valves="V1 V W 150 FCV 3"))


def test_a_flow_control_valve_limits_its_source(tmp_path, solver):
    sections = {"junctions": "A 0 100\nU 0 0\nV 0 0", "reservoirs": "R 0\nS 18", "valves": "V1 U V 300 FCV 30"}
    path = write_model(tmp_path, pipes="P1 R A 1000 300 130\nP2 S U 10 300 130\nP3 V A 10 300 130", **sections)
    assert curves(path, demand_factors=[1]).curves["q_lps"] == pytest.approx([70, 30], abs=0.05)
    with pytest.raises(InputError, match=r"keeps a source \(S\) below its min_lps"):
        curves(path, [{"source_id": "S", "min_lps": 40}])


def test_gravity_earns_no_energy(tmp_path):
    path = write_model(tmp_path, reservoirs="R 30\nS 0", pipes="P1 R A 1000 300 130\nP2 S A 1000 300 130")
    result = curves(path, demand_factors=[0.5, 1])
    assert by_stage(result, "ph_m")[:, 0] == pytest.approx(hazen_williams(np.array([0.05, 0.1]), 0.3) - 10, abs=0.01)
    assert list(power(result)) == [0, 0]
    assert (list(result.sources["needs_pump"]), list(result.sources["share"])) == ([0, 0], [1, 0])


def test_the_town_in_wntr(tmp_path):
    result = curves(samples.TOWN)
    for stage in (2, 8, 15):
        assert replay(samples.TOWN, result, stage, tmp_path)[0] == pytest.approx(20, abs=0.05)
