from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from samples import TOWN, TOWN_FILES, hazen_williams, write_model

from gradeline import engine
from gradeline.engine import Energy, FrictionSettings, PipeCost, SensitivitySettings, economic_friction, sensitivity
from gradeline.engine._analyses.sensitivity.settings import SCENARIOS
from gradeline.engine._epanet.project import Project

FIXED_F = PipeCost(friction_factor=0.016)


def only(**scenarios):
    return {**dict.fromkeys(SCENARIOS, ()), **scenarios}


def of(result, factor):
    return [row for row in result.scenarios.rows() if row["factor"] == factor]


def one_pipe_j0(flow):
    """By hand, in m/km, with the default prices and f = 0.016."""
    pipe_factor = 2.3 * 583.38 * (0.0826 * 0.016) ** 0.4 * flow**0.8
    return 1000 * (0.4 * pipe_factor / (50 * 9.81 * 8760 * 0.12 / 0.75 * flow)) ** (5 / 7)


def flow_at_j0(diameter):
    """Where one pipe's J, as q^1.852, meets its J0, as q^(−1/7)."""
    return (one_pipe_j0(1) / hazen_williams(1, diameter)) ** (1 / (1.852 + 1 / 7))


def test_the_figures_of_cabrera_2018(tmp_path, solver):
    """One pipe with the λ and e of the paper's irrigation network: §6.1, and §7 with Figures 8 and 10."""
    sized = 75_465.36 / (1.6 * 256.29 * (0.0826 * 0.014) ** 0.4)  # l·q^0.8
    transport = 4_353_134 / (9.81 * 1600 * 0.12 / 0.7)  # l·q
    flow = (transport / sized) ** 5
    model = write_model(tmp_path, junctions=f"A 0 {1000 * flow}", pipes=f"P1 R A {transport / flow} 600 130")
    cost = PipeCost(a0=256.29, install_factor=1.6, friction_factor=0.014)
    result = sensitivity(model, SensitivitySettings(Energy(efficiency=0.7, hours=1600), cost))
    j0 = {(row["factor"], row["value"]): row["j0_mkm"] for row in result.scenarios.rows()}
    assert j0["base", None] == approx(1.755, abs=0.0006)
    assert (j0["life", 20], j0["life", 80], j0["leakage", 0.5]) == approx((3.38, 1.25, 1.59), abs=0.005)


def test_every_cost_scenario_equals_a_run_with_that_setting(tmp_path):
    steady = tmp_path / "steady.inp"
    steady.write_text(TOWN.read_text().replace("[OPTIONS]", "[TIMES]\nDuration 2\n[OPTIONS]"))
    energy, cost = Energy(power_price=4, carbon_price=0.02, hours=5000), PipeCost(exponent=1.5)
    groups = {pipe: "ab"[place % 2] for place, pipe in enumerate(economic_friction(steady).pipes["pipe_id"])}
    result = sensitivity(steady, SensitivitySettings(energy, cost, groups, scenarios={"demand": (), "leakage": ()}))
    names = {"pipe_price": "a0", "life": "life_years"}
    ratios = []
    for row in result.scenarios.rows():
        factor, times, change = row["factor"], row["multiple"], {names.get(row["factor"], row["factor"]): row["value"]}
        settings = FrictionSettings(energy, cost, groups)
        if factor == "energy_price":
            dearer = replace(energy, price=0.12 * times, power_price=4 * times, carbon_price=0.02 * times)
            settings = replace(settings, energy=dearer)
        elif factor in ("hours", "efficiency"):
            settings = replace(settings, energy=replace(energy, **change))
        elif factor != "base":
            settings = replace(settings, pipe_cost=replace(cost, **change))
        run = economic_friction(steady, settings)
        ratios.append(run.pipes["j_ratio"])
        expected = (run.j0_mkm, run.j_mean_mkm, run.candidates, run.candidates_km, run.friction_cost)
        assert [row[name] for name in ("j0_mkm", "j_mkm", "candidates", "cand_km", "fric_cost")] == approx(expected), (
            row
        )
    assert len(ratios) == 33
    assert result.pipes["cand_share"] == approx((np.array(ratios) > 1).mean(axis=0))
    assert result.pipes["ratio_min"] == approx(np.min(ratios, axis=0))
    assert result.pipes["ratio_max"] == approx(np.max(ratios, axis=0))


def test_a_catalogue_is_tilted_about_one_metre_and_has_no_installation_factor(tmp_path):
    catalogue = engine.read_catalogue([{"diameter_mm": d, "price": 900 * (d / 1000) ** 1.5} for d in (100, 200, 400)])
    model = write_model(tmp_path)
    result = sensitivity(model, SensitivitySettings(pipe_cost=PipeCost(catalogue=catalogue)))
    assert of(result, "install_factor") == []
    assert [row["value"] for row in of(result, "exponent")] == approx([1.2, 1.35, 1.65, 1.8])
    for row in of(result, "exponent"):
        formula = PipeCost(a0=900, install_factor=1, exponent=row["value"])
        assert row["j0_mkm"] == approx(economic_friction(model, FrictionSettings(pipe_cost=formula)).j0_mkm)


def test_a_tariff_is_scaled_whole():
    energy = Energy(tariff=engine.read_tariff(TOWN_FILES / "tariff.csv"))
    result = sensitivity(TOWN, SensitivitySettings(energy, scenarios=only(energy_price=[2])))
    doubled = replace(energy.tariff, bands=tuple(replace(band, price=2 * band.price) for band in energy.tariff.bands))
    run = economic_friction(TOWN, FrictionSettings(Energy(tariff=doubled)))
    assert of(result, "energy_price")[0]["j0_mkm"] == approx(run.j0_mkm)


def test_hours_and_efficiency_stay_possible(tmp_path):
    result = sensitivity(write_model(tmp_path), SensitivitySettings(Energy(hours=8000, efficiency=0.95)))
    assert [row["value"] for row in of(result, "hours")] == approx([4000, 6000, 8760])
    assert [row["value"] for row in of(result, "efficiency")] == approx([0.665, 0.8075, 1])


@pytest.mark.parametrize("units, flow, size", [("LPS", 50, "1000 300"), ("GPM", 792.516, "3280.84 11.81102")])
def test_demand_and_leakage_by_hand(tmp_path, solver, units, flow, size):
    """The model's own multiplier makes 100 L/s, of which 80 reach users."""
    options = f"UNITS {units}\nDEMAND MULTIPLIER 2"
    model = write_model(tmp_path, junctions=f"A 0 {flow}", pipes=f"P1 R A {size} 130", options=options)
    result = sensitivity(model, SensitivitySettings(pipe_cost=FIXED_F, leak_share=0.2))
    rows = of(result, "demand") + of(result, "leakage")
    flows = [0.08 * g + 0.02 for g in (0.75, 1.1, 1.25, 1.5)] + [0.08 / (1 - s) for s in (0, 0.1, 0.25, 0.5)]
    assert [row["j_mkm"] for row in rows] == approx([hazen_williams(q, 0.3) for q in flows], rel=2e-4)
    assert [row["j0_mkm"] for row in rows] == approx([one_pipe_j0(q) for q in flows], rel=1e-4)


def test_the_model_is_solved_again_only_where_flows_change(tmp_path):
    """A wrapper counts the real solver's passes: today's, four demands, and three leak shares above today's 0."""
    passes, restart = [], Project.restart
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Project, "restart", lambda project: passes.append(restart(project)))
        result = sensitivity(write_model(tmp_path))
    assert (len(passes), len(result.scenarios)) == (8, 38)


@given(st.floats(0.02, 0.9), st.floats(0.05, 0.95))
def test_the_leak_target_by_hand(tmp_path, today, part):
    target = part * today
    demand = 1000 * flow_at_j0(0.3) * (1 - target) / (1 - today)
    settings = SensitivitySettings(pipe_cost=FIXED_F, leak_share=today, scenarios=only())
    result = sensitivity(write_model(tmp_path, junctions=f"A 0 {demand}", reservoirs="R 500"), settings)
    assert result.leak_target == approx(target, abs=5e-4)


@pytest.mark.parametrize("section", [{"emitters": "A 3"}, {"leakage": "P1 100 0.1"}])
def test_the_leak_target_shrinks_the_models_own_leaks(tmp_path, solver, section):
    if "leakage" in section and solver.version < (2, 3):
        pytest.skip("pipe leakage came with EPANET 2.3")
    used = 0.9 * flow_at_j0(0.3)
    model = write_model(tmp_path, junctions=f"A 0 {1000 * used / 0.95}", **section)
    result = sensitivity(model, SensitivitySettings(pipe_cost=FIXED_F, leak_share=0.05))
    assert result.leak_share > 0.3
    assert result.leak_target == approx(0.1, abs=5e-4)
    for row in of(result, "leakage"):
        assert row["j_mkm"] == approx(hazen_williams(used / (1 - row["value"]), 0.3), rel=1e-3)


def test_leak_targets_that_need_no_search(tmp_path):
    def target(diameter, share):
        model = write_model(tmp_path, pipes=f"P1 R A 1000 {diameter} 130")
        return sensitivity(model, SensitivitySettings(leak_share=share, scenarios=only())).leak_target

    assert (target(250, 0.2), target(250, 0), target(600, 0.2)) == (None, None, approx(0.2))


def test_safe_and_doubtful_pipes(tmp_path):
    model = write_model(
        tmp_path,
        junctions="A 0 100\nB 0 100\nC 0 100\nD 0 0",
        pipes="Tight R A 100 200 130\nNear R B 100 450 130\nWide R C 100 900 130\nIdle R D 100 100 130",
    )
    pipes = {row["pipe_id"]: row for row in sensitivity(model, SensitivitySettings(pipe_cost=FIXED_F)).pipes.rows()}
    assert [(pipes[name]["cand_share"], pipes[name]["driver"]) for name in ("Tight", "Wide", "Idle")] == [
        (1, None),
        (0, None),
        (0, None),
    ]
    assert 0 < pipes["Near"]["cand_share"] < 0.5
    assert pipes["Near"]["driver"] == "leakage"  # it doubles the flow, and so J/J0 grows fourfold


def test_a_scenario_that_the_network_cannot_carry_is_named(tmp_path):
    result = sensitivity(write_model(tmp_path, reservoirs="R 15"))
    assert any("fails more than today" in text and ": Leak share 50 %." in text for text in result.warnings)


def test_free_energy_leaves_nothing_to_vary(tmp_path):
    result = sensitivity(write_model(tmp_path), SensitivitySettings(Energy(price=0)))
    assert (len(result.scenarios), result.leak_target, result.pipes.rows()[0]["cand_share"]) == (1, None, None)


def test_a_model_without_demands_varies_only_costs(tmp_path):
    pipes = "P1 R A 1000 300 130\nP2 A S 1000 300 130"
    result = sensitivity(write_model(tmp_path, junctions="A 0 0", reservoirs="R 100\nS 90", pipes=pipes))
    assert of(result, "demand") == of(result, "leakage") == []
    assert any("no demands" in text for text in result.warnings)


@pytest.mark.parametrize(
    "bad",
    [{"leak_share": 1}, *({"scenarios": s} for s in ({"age": [2]}, {"life": 2}, {"life": [0]}, {"leakage": [None]}))],
)
def test_bad_settings_are_refused(bad):
    with pytest.raises(engine.InputError):
        SensitivitySettings(**bad)


def test_progress_rises_and_cancels():
    seen = []
    sensitivity(TOWN, SensitivitySettings(leak_share=0.4), seen.append)
    assert (np.diff(seen) > -1e-9).all() and seen[-1] == 1
    with pytest.raises(engine.Cancelled):
        sensitivity(TOWN, progress=lambda done: done > 0.5)
