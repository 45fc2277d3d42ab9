"""What must hold for any network, and the Python API."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from samples import TOWN, hazen_williams, write_model
from scipy.optimize import brentq, minimize_scalar

from gradeline.engine import Cancelled, FrictionSettings, InputError, PipeCost, economic_friction
from gradeline.engine._hydraulics.headloss import gradient
from gradeline.engine._hydraulics.model import open_model

LITRES_A_SECOND = {"LPS": 1, "LPM": 1 / 60, "MLD": 1e6 / 86400, "CMH": 1 / 3.6, "CMD": 1 / 86.4, "CMS": 1000}
US_LITRES_A_SECOND = {"CFS": 28.31685, "GPM": 0.0630902, "MGD": 43.81264, "IMGD": 52.61678, "AFD": 14.27641}
ROUGHNESS = {"H-W": 120, "D-W": 0.2, "C-M": 0.011}
LOOP = [("R", "A"), ("A", "B"), ("B", "C"), ("A", "C")]


def loop(folder, units="LPS", formula="H-W", demands=(20, 30, 15), mm=(300, 200, 100, 150), backwards=(False,) * 4):
    us = units in US_LITRES_A_SECOND
    flow, metre, diameter = {**LITRES_A_SECOND, **US_LITRES_A_SECOND}[units], 0.3048 if us else 1, 25.4 if us else 1
    roughness = ROUGHNESS[formula] / (metre if formula == "D-W" else 1)
    return write_model(
        folder,
        junctions="\n".join(f"{node} {10 / metre} {q / flow} day" for node, q in zip("ABC", demands)),
        reservoirs=f"R {100 / metre}",
        pipes="\n".join(
            f"{a}{b} {b if back else a} {a if back else b} {500 / metre} {d / diameter} {roughness}"
            for (a, b), d, back in zip(LOOP, mm, backwards)
        ),
        patterns="day 0.5 1.5",
        times="DURATION 2",
        options=f"UNITS {units}\nHEADLOSS {formula}\nACCURACY 0.00001",
        coordinates=None,
    )


def assert_same(a, b, rel):
    for name in a.pipes.names[1:]:
        wanted = list(b.pipes[name]) if name == "cause" else approx(b.pipes[name], rel=rel, abs=rel, nan_ok=True)
        assert list(a.pipes[name]) == wanted, name


@pytest.mark.parametrize("formula", ROUGHNESS)
@pytest.mark.parametrize("units", [*LITRES_A_SECOND, *US_LITRES_A_SECOND])
def test_units_do_not_matter(tmp_path, solver, units, formula):
    if units == "CMS" and solver.version < (2, 3):
        pytest.skip("EPANET 2.2 has no CMS")
    # EPANET rounds its factor for acre-feet by 0.012 %, and energy goes with the cube of the flow.
    assert_same(
        economic_friction(loop(tmp_path, units, formula)), economic_friction(loop(tmp_path, "LPS", formula)), 5e-4
    )


@given(
    demands=st.tuples(*[st.floats(1, 40)] * 3),
    mm=st.tuples(*[st.integers(100, 400)] * 4),
    backwards=st.tuples(*[st.booleans()] * 4),
    formula=st.sampled_from(list(ROUGHNESS)),
)
def test_drawing_direction_does_not_matter(tmp_path, demands, mm, backwards, formula):
    drawn = [economic_friction(loop(tmp_path, "LPS", formula, demands, mm, way)) for way in (backwards, [False] * 4)]
    assert drawn[0].j0_mkm == approx(drawn[1].j0_mkm, rel=1e-4)
    for name in ("q_lps", "j_mkm", "fric_cost"):
        assert drawn[0].pipes[name] == approx(drawn[1].pipes[name], rel=1e-3, abs=1e-3)


@given(st.lists(st.floats(1, 200), min_size=1, max_size=5), st.floats(1, 2.5))
def test_no_gradient_sizes_a_network_more_cheaply_than_j0(tmp_path, flows, c):
    path = write_model(
        tmp_path,
        junctions="\n".join(f"N{i} 0 {q}" for i, q in enumerate(flows)),
        pipes="\n".join(f"P{i} R N{i} {100 * (i + 1)} 400 130" for i in range(len(flows))),
    )
    q, length = np.array(flows) / 1000, 100 * np.arange(1, len(flows) + 1)

    def yearly_cost(log_j):
        diameter = (0.0826 * 0.016 * q**2 / np.exp(log_j)) ** 0.2
        return (length * (2.3 * 583.38 * diameter**c / 50 + 9.81 * q * np.exp(log_j) * 8760 * 0.12 / 0.75)).sum()

    result = economic_friction(path, FrictionSettings(pipe_cost=PipeCost(exponent=c, friction_factor=0.016)))
    assert result.j0_mkm == approx(1000 * np.exp(minimize_scalar(yearly_cost, (-9, -3)).x), rel=1e-4)


@pytest.mark.parametrize("formula", ROUGHNESS)
@pytest.mark.parametrize("viscosity", [1, 1.5])
def test_gradients_are_epanets_own_from_laminar_to_rough_flow(tmp_path, solver, formula, viscosity):
    flows = np.geomspace(0.05, 40, 40)  # Reynolds numbers from 400 to 500,000
    path = write_model(
        tmp_path,
        junctions="\n".join(f"N{i} 0 {q}" for i, q in enumerate(flows)),
        pipes="\n".join(f"P{i} R N{i} 1000 100 {ROUGHNESS[formula]}" for i in range(len(flows))),
        options=f"UNITS LPS\nHEADLOSS {formula}\nVISCOSITY {viscosity}",
    )
    with open_model(path) as model:
        network = model.network
        model.project.restart()
        model.project.solve()
        ours = gradient(network.formula, model.flows(), network.diameter_m, network.roughness, network.viscosity)
        assert ours == approx((100 - model.heads()[network.end]) / 1000, rel=2e-5)


def device_model(folder, device, us):
    """A device that decides the flow in P1, in L/s and metres or in cubic feet a second, feet and psi."""
    m, mm, lps, pressure, kw = (1 / 0.3048, 1 / 25.4, 1 / 28.317, 0.4333 / 0.3048, 1 / 0.7457) if us else (1,) * 5
    outlet = {"junctions": "A 0 0\nB 0 0", "emitters": f"B {10 * lps / pressure**0.5}"}
    sections = {
        "power": {"pumps": f"U A B SPEED 1 POWER {10 * kw}"},
        "curve": {"pumps": "U A B HEAD c", "curves": f"c {100 * lps} {20 * m}"},
        "PRV": {"valves": f"V A B {300 * mm} PRV {36 * pressure}"},
        "PSV": {"valves": f"V A B {300 * mm} PSV {98 * pressure}"},
        "PBV": {"valves": f"V A B {300 * mm} PBV {30 * pressure}"},
        "FCV": {"valves": f"V A B {300 * mm} FCV {40 * lps}"},
        "TCV": {"valves": f"V A B {100 * mm} TCV 5"},
    }[device]
    pipe, units = f"P1 R A {1000 * m} {300 * mm} 130", "UNITS CFS" if us else "UNITS LPS"
    return write_model(folder, reservoirs=f"R {100 * m}", pipes=pipe, options=units, **outlet, **sections)


@pytest.mark.parametrize("us", [False, True])
@pytest.mark.parametrize(
    ("device", "balance"),
    [
        ("power", lambda q, upstream, downstream: 9.81 * q * (downstream - upstream) - 10),
        ("curve", lambda q, upstream, downstream: upstream + 20 / 3 * (4 - (q / 0.1) ** 2) - downstream),
        ("PRV", lambda q, upstream, downstream: downstream - 36),
        ("PSV", lambda q, upstream, downstream: upstream - 98),
        ("PBV", lambda q, upstream, downstream: upstream - downstream - 30),
        ("FCV", lambda q, upstream, downstream: q - 0.04),
        ("TCV", lambda q, upstream, downstream: upstream - downstream - 5 * 0.0826 * q**2 / 0.1**4),
    ],
)
def test_pumps_valves_and_emitters_in_both_unit_systems(tmp_path, solver, device, balance, us):
    flow = brentq(lambda q: balance(q, 100 - hazen_williams(q, 0.3), (q / 0.01) ** 2), 0.001, 1)
    assert economic_friction(device_model(tmp_path, device, us)).pipes["q_lps"] == approx([1000 * flow], rel=1e-3)


def test_runs_at_once_agree_with_a_run_alone(tmp_path, solver):
    paths = [TOWN, loop(tmp_path, "GPM", "D-W")]
    alone = [economic_friction(path) for path in paths]
    with ThreadPoolExecutor(4) as pool:
        for result, expected in zip(pool.map(economic_friction, paths * 6), alone * 6):
            assert_same(result, expected, 0)


def test_progress_rises_and_cancel_stops_within_a_step():
    seen = []
    economic_friction(TOWN, progress=seen.append)
    assert seen == sorted(seen) and len(seen) > 24 and seen[-1] > 0.9
    late = []
    with pytest.raises(Cancelled):
        economic_friction(TOWN, progress=lambda done: done > 0.5 and not late.append(done))
    assert len(late) == 1


def test_a_wntr_model_in_and_a_geodataframe_out():
    wntr = pytest.importorskip("wntr")
    pytest.importorskip("geopandas")
    model = wntr.network.WaterNetworkModel()
    model.add_reservoir("R", base_head=100, coordinates=(0, 0))
    model.add_junction("A", base_demand=0.1, coordinates=(1000, 0))
    model.add_pipe("P", "R", "A", length=1000, diameter=0.3, roughness=130)
    model.get_link("P").vertices = [(500, 40)]
    before = model.to_dict()
    frame = economic_friction(model).pipes.to_geodataframe("EPSG:25830")
    assert frame["j_mkm"].tolist() == approx([hazen_williams(0.1, 0.3)], rel=3e-4)
    assert list(frame.geometry[0].coords) == [(0, 0), (500, 40), (1000, 0)]
    assert frame.crs.to_epsg() == 25830
    assert model.to_dict() == before
    model.get_node("A")._elevation = None
    with pytest.raises(InputError, match="WNTR cannot write"):
        economic_friction(model)


def test_the_town_read_by_wntr_gives_the_same_figures():
    model = pytest.importorskip("wntr").network.WaterNetworkModel(str(TOWN))
    assert_same(economic_friction(model), economic_friction(TOWN), 1e-3)


def test_the_api_needs_neither_qgis_nor_wntr():
    script = (
        "import sys, harness; harness.import_gradeline(); from gradeline.engine import economic_friction;"
        "economic_friction(sys.argv[1]); print({'qgis', 'wntr', 'pandas'} & set(sys.modules))"
    )
    done = subprocess.run([sys.executable, "-P", "-c", script, TOWN], capture_output=True, text=True, check=True)
    assert done.stdout.strip() == "set()"


def test_anything_else_is_not_a_network():
    with pytest.raises(InputError, match="must be the path"):
        economic_friction(12)
