import numpy as np
import pytest
import samples
from benchmarks.replay import replayed_bill
from renewals import plan, said
from samples import hazen_williams, write_model

from gradeline.engine import Cancelled, Energy, Fire, RenewalSettings, read_tariff, renewal_plan
from gradeline.engine._analyses.renewal import running_costs
from gradeline.engine._epanet.library import find_library
from gradeline.engine._hydraulics import cycle

PUMP = {"pumps": "U R A HEAD C", "curves": "C 100 60"}


def tower(folder, **changes):
    """A pump that its tank switches, through a main that is far too narrow."""
    parts = {
        "junctions": "A 0 0\nB 0 30",
        "reservoirs": "R 0\n[TANKS]\nT 30 2 0 5 12 0",  # plain EPANET needs it before the pipes
        "pipes": "P1 A T 1500 200 90\nP2 T B 100 400 130",
        "controls": "LINK U OPEN IF NODE T BELOW 1\nLINK U CLOSED IF NODE T ABOVE 4",
        "patterns": "1 0.5 0.5 1.2 1.4 1.4 1",
        "times": "DURATION 24\nPATTERN TIMESTEP 4",
    }
    return write_model(folder, **{**PUMP, **parts, **changes})


def replayed(result, model, folder, **more):
    """Today's bill, and its fall."""
    assert not result.write_network(folder / "renewed.inp")
    today, renewed = (replayed_bill(one, find_library().path, **more) for one in (model, folder / "renewed.inp"))
    return today, today - renewed


@pytest.mark.parametrize("times", ["DURATION 24", "DURATION 0"])
def test_the_bill_is_that_of_a_replay(tmp_path, solver, times):
    model = tower(tmp_path, times=times + "\nPATTERN TIMESTEP 4")
    result = plan(model, pumps_bill=True, budget=200_000)
    saved = replayed(result, model, tmp_path)[1]
    assert result.pipes["selected"].tolist() == [1, 0] and result.pipes["reason"][0] == "energy"
    assert result.saving_billed == pytest.approx(saved, rel=0.1)
    assert result.saving_estimated == pytest.approx(saved, rel=0.15)


def test_adding_the_periods_up_on_a_second_thread_changes_nothing(tmp_path, monkeypatch):
    model = tower(tmp_path)
    in_turn = plan(model, budget=200_000)
    monkeypatch.setattr(running_costs, "_LARGE", 0)
    assert plan(model, budget=200_000).pipes.rows() == in_turn.pipes.rows() and in_turn.selected == 1


def test_a_run_of_endless_steps_is_stopped_and_named(tmp_path, monkeypatch):
    monkeypatch.setattr(cycle, "_MOST_STEPS", 150)
    model = tower(tmp_path)
    result = plan(model, budget=200_000)
    assert said(result, "so the bill is rough")
    assert result.pump_cost[0] == pytest.approx(replayed(result, model, tmp_path)[0], rel=0.03)


def test_a_tank_that_the_plan_empties_only_after_the_models_day_is_named(tmp_path):
    """Through 100 mm the pump gives under 20 L/s. At a demand of 50, the tank's 5,000 m³ last for two days."""
    parts = {
        "junctions": "A 0 0\nB 0 50",
        "pipes": "P1 A T 1500 200 130\nP2 T B 100 400 130\nP3 High B 9000 150 130 0 CV",
    }
    model = tower(tmp_path, reservoirs="R 0\nHigh 29\n[TANKS]\nT 30 4 0 5 40 0", patterns="1 1", **parts)
    result = plan(model, bursts={"P1": 5}, repair_cost=20_000, min_diameter_mm=100, energy=Energy(0.001))
    assert result.pipes["d_new_mm"][0] < 200 and said(result, "empty for longer than today: T")


def test_the_tariff_prices_the_hours_in_which_the_pump_runs(tmp_path):
    bands = [{"start": "00:00", "end": "08:00", "price": 0.03}, {"start": "08:00", "end": "24:00", "price": 0.2}]
    model = tower(tmp_path)
    result = plan(model, pumps_bill=True, budget=200_000, energy=Energy(tariff=read_tariff(bands)))
    today, saved = replayed(result, model, tmp_path, price=lambda hour: 0.03 if hour % 24 < 8 else 0.2)
    assert (result.pump_cost[0], result.saving_billed) == pytest.approx((today, saved), rel=0.04)


def test_friction_that_a_valve_would_burn_is_no_saving(tmp_path):
    parts = {"junctions": "A 0 0\nB 0 0\nD 0 60", "reservoirs": "R 0", "valves": "V B D 300 PRV 25", **PUMP}
    model = write_model(tmp_path, pipes="P1 A B 1000 200 90", **parts)
    assert plan(model, pumps_bill=True, budget=1e6).selected == 0
    paper = plan(model, budget=1e6)
    assert paper.saving_estimated > 20_000 and abs(paper.saving_billed) < 1
    blank = plan(model)
    assert blank.selected == 0 and blank.pipes["npv"][0] > 0 and said(blank, "does not save what they promise (1): P1")
    assert paper.pump_cost[0] == pytest.approx(9.81 * 0.06 * (80 - 2000 * 0.06**2) * 8760 * 0.12 / 0.75, rel=1e-3)


def test_a_model_without_pumps_has_no_bill(tmp_path):
    result = plan(write_model(tmp_path, pipes="P1 R A 1000 200 90"), pumps_bill=True)
    assert (result.selected, result.saving_billed) == (0, 0) and said(result, "no pumps")


def test_a_budget_takes_a_smaller_size_where_that_frees_money_for_another_pipe(tmp_path):
    parts = {"junctions": "A 0 100\nB 0 100", "pipes": "P1 R A 1000 200 90\nP2 R B 1000 200 90"}
    result = plan(write_model(tmp_path, **parts), budget=330_000)
    relief = hazen_williams(0.1, 0.2, 90) - hazen_williams(0.1, 0.3)
    assert result.pipes["d_new_mm"].tolist() == [300, 300]
    assert result.saving_estimated == pytest.approx(2 * 9.81 * 0.1 * relief * 8760 * 0.16, rel=1e-3)


def test_progress_rises_and_a_cancel_is_heard_at_any_stage(tmp_path):
    model, seen = tower(tmp_path), []
    settings = RenewalSettings(budget=200_000, pumps_bill=True, fire=Fire(10))
    renewal_plan(model, settings, seen.append)
    assert (np.diff(seen) >= 0).all() and seen[-1] == 1
    for fraction in (0.3, 0.4, 0.6):
        with pytest.raises(Cancelled):
            renewal_plan(model, settings, lambda done, at=fraction: done >= at)


@pytest.mark.parametrize("name", ["Net3.inp", "BWSN_Network_1.inp"])
def test_public_models_against_a_replay(tmp_path, name):
    model = samples.shared(f"networks/{name}")
    result = renewal_plan(model, RenewalSettings(budget=500_000, pumps_bill=True))
    today, saved = replayed(result, model, tmp_path)
    assert result.saving_billed == pytest.approx(saved, rel=0.15, abs=0.003 * today)
    assert result.saving_estimated == pytest.approx(saved, rel=0.35, abs=0.005 * today) and saved > 0
