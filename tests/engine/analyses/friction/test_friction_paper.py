"""Cabrera et al. (2018), Water 10, 763: its printed figures, and reference values from EPANET called directly."""

import numpy as np
import pytest
import samples
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from gradeline.engine import Energy, FrictionSettings, PipeCost, Scenario, economic_friction
from gradeline.engine._analyses.friction import formulas

LAMBDA, E = 75_465.36, 4_353_134  # case 1, §6.1
REFERENCE_NETWORKS = (
    *("BAK.inp", "BIN.inp", "BWSN_Network_1.inp", "Balerma.inp", "FFCL-1.INP", "Jilin_including_water_quality.inp"),
    *("L-TOWN.inp", "MOD.inp", "NET1emit.inp", "Net1_temp.inp", "Net3.inp", "PES.inp", "d-town.inp", "ky10.inp"),
    "ky4.inp",
)


def test_case_1():
    j0 = formulas.economic_gradient(LAMBDA, E, 2, 50)
    assert 1000 * j0 == approx(1.755, abs=5e-4)
    assert formulas.yearly_costs(j0, LAMBDA, E, 2, 50) == approx((19_101, 7_640), abs=1)
    assert formulas.transport_intensity(j0, 0.7) == approx(0.0246, abs=5e-5)


@pytest.mark.parametrize(("life", "flows", "j0"), [(20, 1, 3.38), (80, 1, 1.25), (50, 2, 1.59)])
def test_sensitivity_of_case_1(life, flows, j0):
    assert 1000 * formulas.economic_gradient(LAMBDA * flows**0.8, E * flows, 2, life) == approx(j0, abs=0.005)


@pytest.mark.parametrize(("j", "mm"), [(1.77, 376), (1.65, 381), (1.44, 391)])
def test_economic_diameters_of_case_2(j, mm):
    assert 1000 * formulas.economic_diameter(0.1, j / 1000, 0.016) == approx(mm, abs=0.5)


def test_a_main_with_the_factors_of_case_1_gives_its_figures(tmp_path, solver):
    """λ and e fix the flow and the length of a single main, which then stands for the paper's network."""
    transport = E / (9.81 * 1600 * 0.12 / 0.7)
    sized = LAMBDA / (1.6 * 256.29 * (0.0826 * 0.014) ** 0.4)
    flow = (transport / sized) ** 5
    settings = FrictionSettings(
        Energy(efficiency=0.7, hours=1600), PipeCost(a0=256.29, install_factor=1.6, friction_factor=0.014)
    )
    results = [
        economic_friction(
            samples.write_model(tmp_path, junctions=f"A 0 {1000 * q}", pipes=f"P R A {transport / flow} 600 130"),
            settings,
        )
        for q in (flow, 2 * flow)
    ]
    assert [result.j0_mkm for result in results] == approx([1.755, 1.59], abs=0.002)
    assert results[0].transport_intensity == approx(0.0246, abs=5e-5)
    assert (results[0].periods["lambda"][0], results[0].periods["e"][0]) == approx((LAMBDA, E), rel=1e-4)


@given(st.floats(1e2, 1e8), st.floats(1e3, 1e10), st.floats(0.5, 3), st.floats(5, 120))
def test_j0_minimises_the_total_cost(pipe_factor, energy_factor, c, life):
    j = formulas.economic_gradient(pipe_factor, energy_factor, c, life) * np.array([1, 0.1, 0.99, 1.01, 10])
    assert np.argmin(pipe_factor / (life * j ** (c / 5)) + energy_factor * j) == 0


STEADY = ("ky4.inp", "ky10.inp", "NET1emit.inp")  # they have daily patterns, but their references are for an instant


def test_every_reference_row_is_checked():
    assert {row["network"] for row in samples.shared_rows("expected/friction.csv")} == set(REFERENCE_NETWORKS)


@pytest.mark.parametrize("name", REFERENCE_NETWORKS)
def test_reference_values(name, solver):
    (row,) = (row for row in samples.shared_rows("expected/friction.csv") if row["network"] == name)
    settings = FrictionSettings(pipe_cost=PipeCost(friction_factor=0.016))
    result = economic_friction(Scenario(samples.shared(f"networks/{name}"), 0 if name in STEADY else None), settings)
    assert len(result.pipes) == int(row["pipes"])
    assert result.j0_mkm == approx(float(row["j0_mkm"]), rel=0.005)
    assert result.j_mean_mkm == approx(float(row["j_mean_mkm"]), rel=0.01)
    assert result.friction_kwh == approx(float(row["friction_kwh"]), rel=0.01)
