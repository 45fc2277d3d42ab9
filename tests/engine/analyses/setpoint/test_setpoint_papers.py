"""The networks of León-Celi et al. (2016) and public models, against reference values and WNTR."""

import numpy as np
import pytest
import samples
from setpoints import by_stage, curves, power, replay, without_tanks

from gradeline.engine import InputError, Scenario

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning:wntr")
paper_networks = pytest.mark.parametrize("name", ["tf", "catinen"])


def solved(name, **settings):
    return curves(samples.shared(f"papers/{name}.inp"), min_pressure_m=45, **settings)


def expected(name, split, column):
    rows = [r for r in samples.shared_rows("expected/setpoint.csv") if (r["network"], r["split"]) == (name, split)]
    return np.array([float(row[column]) for row in rows]).reshape(8, -1)


@paper_networks
def test_equal_shares_give_the_reference_heads(name, solver):
    result = solved(name, method="fixed")
    assert by_stage(result, "factor") == pytest.approx(expected(name, "equal", "factor"))
    assert by_stage(result, "ph_m") == pytest.approx(expected(name, "equal", "ph_m"), abs=0.05)
    assert result.solves == 8


@paper_networks
@pytest.mark.parametrize(
    ("method", "tolerance"), [("gradient", 5e-4), ("nelder-mead", 5e-4), ("hooke-jeeves", 5e-4), ("grid", 0.01)]
)
def test_each_method_finds_the_reference_power(name, method, tolerance):
    assert power(solved(name, method=method)) == pytest.approx(expected(name, "best", "power_kw")[:, 0], rel=tolerance)


@paper_networks
def test_the_default_needs_a_third_of_the_solves_of_nelder_mead(name, solver):
    result = solved(name)
    assert power(result) == pytest.approx(expected(name, "best", "power_kw")[:, 0], rel=5e-4)
    assert 3 * result.solves <= expected(name, "best", "nelder_mead_solves")[:, 0].sum()
    assert 3 * result.solves <= solved(name, method="nelder-mead").solves


@paper_networks
def test_wntr_finds_the_minimum_pressure(name, tmp_path):
    result = solved(name)
    for stage in range(8):
        worst, _, heads = replay(samples.shared(f"papers/{name}.inp"), result, stage, tmp_path)
        assert worst == pytest.approx(45, abs=0.05)
        assert heads == pytest.approx(by_stage(result, "head_m")[stage], abs=0.05)


def test_a_city_with_ten_stations_needs_few_solves(tmp_path):
    from benchmarks.city import write_city

    write_city(2000, tmp_path / "city.inp", 10)
    assert curves(tmp_path / "city.inp", [{"source_id": f"R{n}", "suction_m": 20} for n in range(10)]).solves <= 150


def test_catinen_has_one_critical_node_and_tf_several():
    catinen = solved("catinen")
    assert np.ptp(by_stage(catinen, "share"), axis=0).max() < 0.02
    assert catinen.critical["stages"][0] >= 7
    assert len(solved("tf").critical) > 1


@pytest.mark.parametrize(
    ("name", "sources", "said"),
    [
        ("Net3", ["River", "Lake"], "shut off: 1, 2, 3"),
        ("Balerma", ["38", "43", "44", "88"], "misses the curve"),
        ("d-town", ["R1"], "opened where they are the only way to a demand: PU4"),
        ("L-TOWN", ["R1", "R2"], "left out (92, with 11.1 %"),
        ("ky10", ["R-1"], "reach no demand are left out: R-2"),
    ],
)
def test_public_models_give_curves_without_their_tanks(name, sources, said, solver):
    path = samples.shared(f"networks/{name}.inp")
    if (name, solver.version) == ("ky10", (2, 2)):
        with pytest.raises(InputError, match=r"factor 2, EPANET does not converge .* Name the tanks"):
            without_tanks(Scenario(path, duration_h=0))
        return
    result = without_tanks(path, demand_factors=[1] * (name == "L-TOWN"))  # its day has 288 stages
    assert list(result.sources["source_id"]) == sources
    assert np.isfinite(result.curves["head_m"]).all()
    assert said in "\n".join(result.warnings)


def test_balerma_in_wntr(tmp_path):
    path = samples.shared("networks/Balerma.inp")
    assert replay(path, curves(path, demand_factors=[1.5]), 0, tmp_path)[0] == pytest.approx(20, abs=0.05)


def test_naming_its_tank_brings_in_the_rest_of_l_town():
    result = curves(samples.shared("networks/L-TOWN.inp"), sources=["R1", "R2", "T1"], demand_factors=[1])
    assert list(result.sources["zone"]) == [1, 1, 2]
    assert not any("no source reaches" in warning for warning in result.warnings)


def test_a_huge_grid_is_refused_with_its_size():
    with pytest.raises(InputError, match="1,341,348,008 trials"):  # 8 × C(1003, 3)
        solved("tf", method="grid", grid_step=0.001)
