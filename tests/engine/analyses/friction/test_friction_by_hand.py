"""Small models whose flows are known, against the method worked by hand."""

import numpy as np
import pytest
from pytest import approx
from samples import hazen_williams, write_model

from gradeline.engine import (
    Energy,
    FrictionSettings,
    InputError,
    PipeCost,
    Scenario,
    economic_friction,
    read_catalogue,
    read_tariff,
)

COST = PipeCost(friction_factor=0.016)
J = hazen_williams(0.1, 0.3)  # of the usual sample: 100 L/s through 1 km of 300 mm
KW = 9.81 * 0.1 * J
NIGHT_AND_DAY = [{"from_hour": 22, "to_hour": 8, "price": 0.05}, {"from_hour": 8, "to_hour": 22, "price": 0.2}]
HALF_DAYS = "DURATION 24\nHYDRAULIC TIMESTEP 12\nPATTERN TIMESTEP 12\nREPORT TIMESTEP 12"
TWO_MAINS = {"junctions": "A 0 100\nB 0 10", "pipes": "P1 R A 1000 300 130\nP2 R B 3000 200 130"}


def close(expected):
    return approx(expected, rel=3e-4)


def pipe_factor(flow, length=1000, a=2.3 * 583.38, c=2, f=0.016):
    return a * (0.0826 * f) ** (c / 5) * length * flow ** (0.4 * c)


def energy_factor(flow, length=1000, price=0.12, hours=8760):
    return 9.81 * hours * price / 0.75 * flow * length


def j0(pipes, energy, c=2, life=50):
    return 1000 * (0.2 * c * pipes / (life * energy)) ** (5 / (5 + c))


def run(folder, energy=None, cost=COST, groups=None, **sections):
    return economic_friction(write_model(folder, **sections), FrictionSettings(energy or Energy(), cost, groups))


def half_days(first, second, times=""):
    return {"junctions": "A 0 100 day", "patterns": f"day {first} {second}", "times": f"{HALF_DAYS}\n{times}"}


def warned(result, words):
    return any(words in warning for warning in result.warnings)


def catalogue(a, c, **more):
    return [{"diameter_mm": mm, "price": a * (mm / 1000) ** c, **more} for mm in (100, 200, 400)]


def test_every_field_of_a_steady_pipe(tmp_path, solver):
    result = run(tmp_path)
    best = j0(pipe_factor(0.1), energy_factor(0.1))
    (row,) = result.pipes.rows()
    assert (row.pop("pipe_id"), row.pop("cause")) == ("P1", "narrow")
    expected = {"j_clean_mkm": J}
    expected |= {"length_m": 1000, "diam_mm": 300, "q_lps": 100, "q_eq_lps": 100, "q_max_lps": 100, "v_max_ms": 1.4147}
    expected |= {"j_mkm": J, "j_max_mkm": J, "j0_mkm": best, "j0_own_mkm": best, "j_ratio": J / best, "candidate": 1}
    expected |= {"fric_kwh": KW * 8760 / 0.75, "fric_cost": KW * 8760 / 0.75 * 0.12}
    expected["d_econ_mm"] = 300 * (hazen_williams(0.1, 0.3) / best) ** (1 / 4.871)
    assert row == close(expected)
    assert (result.candidates, result.candidates_km, result.groups) == (1, 1, None)


def test_a_varying_flow_weighs_j_by_flow(tmp_path, solver):
    result = run(tmp_path, **half_days(0.5, 1.5))
    low, high = hazen_williams(0.05, 0.3), hazen_williams(0.15, 0.3)
    (row,) = result.pipes.rows()
    assert row["j_mkm"] == close((0.5 * low + 1.5 * high) / 2)
    assert row["q_eq_lps"] == close(((50**3 + 150**3) / 200) ** 0.5)
    assert (row["q_lps"], row["q_max_lps"], row["j_max_mkm"]) == close((100, 150, high))
    assert result.j0_mkm == close(j0((pipe_factor(0.05) + pipe_factor(0.15)) / 2, energy_factor(0.1)))


def test_uneven_steps_count_by_duration_and_the_last_instant_not_at_all(tmp_path, solver):
    result = economic_friction(Scenario(write_model(tmp_path, **half_days(1, "2 9")), duration_h=18))
    assert result.periods["duration_h"].tolist() == [12, 6]
    assert result.pipes["q_lps"] == close([(12 * 100 + 6 * 200) / 18])
    assert result.pipes["q_max_lps"] == close([200])


@pytest.mark.parametrize("pattern", [(0, 1), (1, 0), (0.0001, 1), (1, 0.0001)])
def test_idle_periods_do_not_dilute_the_pipe_cost(tmp_path, pattern):
    result = run(tmp_path, **half_days(*pattern))
    expected = j0(pipe_factor(0.1), energy_factor(0.1, hours=4380))
    assert (result.j0_mkm, result.pipes["j0_own_mkm"][0], np.nanmax(result.periods["j0_mkm"])) == close([expected] * 3)
    assert np.isnan(result.periods["j0_mkm"]).sum() == 1


def test_the_friction_factor_is_the_mean_by_flow_and_length(tmp_path):
    factors = [hazen_williams(q, d) / 1000 * d**5 / (0.0826 * q**2) for q, d in ((0.1, 0.3), (0.01, 0.2))]
    f = (100 * factors[0] + 30 * factors[1]) / 130
    expected = j0(pipe_factor(0.1, f=f) + pipe_factor(0.01, 3000, f=f), energy_factor(0.1) + energy_factor(0.01, 3000))
    assert run(tmp_path, cost=PipeCost(), **TWO_MAINS).j0_mkm == close(expected)


def test_each_pipe_has_its_own_j0(tmp_path):
    result = run(tmp_path, **TWO_MAINS)
    assert result.pipes["j0_own_mkm"] == close([j0(pipe_factor(q), energy_factor(q)) for q in (0.1, 0.01)])
    assert result.j_mean_mkm == close((100 * J + 30 * hazen_williams(0.01, 0.2)) / 130)
    assert result.pipes["candidate"].tolist() == [1, 0]


def test_minor_losses_and_valves_are_not_friction(tmp_path, solver):
    result = run(tmp_path, junctions="A 0 0\nB 0 100", pipes="P1 R A 1000 300 130 50", valves="V A B 300 TCV 90")
    assert (len(result.pipes), result.j_mean_mkm) == close((1, J))


def test_a_closed_pipe_has_no_friction_and_no_economic_diameter(tmp_path, solver):
    closed = run(tmp_path, pipes="P1 R A 1000 300 130\nP2 R A 10 300 130 0 CLOSED").pipes.rows()[1]
    assert [closed[name] for name in ("j_mkm", "candidate", "d_econ_mm", "j0_own_mkm")] == [0, 0, None, None]


def test_a_steady_model_meets_the_time_mean_of_the_tariff(tmp_path):
    result = run(tmp_path, Energy(tariff=read_tariff(NIGHT_AND_DAY)), times="START CLOCKTIME 3 AM")
    assert result.friction_cost == close(KW * 8760 / 0.75 * (10 * 0.05 + 14 * 0.2) / 24)


@pytest.mark.parametrize(
    ("start", "night_hours"), [("12 AM", (8, 2)), ("8 AM", (0, 10)), ("6:30 PM", (8.5, 1.5)), ("22:00", (10, 0))]
)
def test_steps_are_split_between_bands_by_the_models_clock(tmp_path, solver, start, night_hours):
    result = run(tmp_path, Energy(tariff=read_tariff(NIGHT_AND_DAY)), **half_days(0.5, 1.5, f"START CLOCKTIME {start}"))
    flows, prices = np.array([0.05, 0.15]), np.array([(0.05 * h + 0.2 * (12 - h)) / 12 for h in night_hours])
    e = energy_factor(flows, price=prices, hours=4380)
    periods = result.periods
    assert periods["price"] == close(prices)
    assert periods["hours_year"] == close([4380, 4380])
    assert periods["lambda"] == close(pipe_factor(flows))
    assert periods["e"] == close(e)
    assert periods["j0_mkm"] == close(j0(pipe_factor(flows) / 2, e))  # Eq. 28 with its missing factor
    assert periods["j_mkm"] == close(hazen_williams(flows, 0.3))
    assert abs(periods["clock_h"][1] - periods["clock_h"][0]) == 12
    assert result.friction_cost == close((e * hazen_williams(flows, 0.3) / 1000).sum())
    assert result.j0_mkm == close(j0(pipe_factor(flows).mean(), e.sum()))
    assert not warned(result, "whole days")


def test_seasons_count_by_their_days_with_their_own_efficiency(tmp_path):
    tariff = read_tariff(
        [
            {"from_hour": 0, "to_hour": 24, "price": 0.3, "months": "6-8", "efficiency": 0.6},
            {"from_hour": 0, "to_hour": 24, "price": 0.1, "months": "9-5", "efficiency": None},
        ]
    )
    result = run(tmp_path, Energy(tariff=tariff))
    assert result.friction_kwh == close(KW * 24 * (92 / 0.6 + 273 / 0.75))
    assert result.friction_cost == close(KW * 24 * (92 * 0.3 / 0.6 + 273 * 0.1 / 0.75))


def test_part_of_a_day_under_a_tariff_is_warned_of(tmp_path):
    result = run(tmp_path, Energy(tariff=read_tariff(NIGHT_AND_DAY)), times="DURATION 6")
    assert result.friction_cost == close(KW * 8760 / 0.75 * 0.05)
    assert warned(result, "6.0 h, not whole days")


def test_power_and_carbon_terms(tmp_path):
    result = run(tmp_path, Energy(power_price=5, carbon_price=0.03, hours=1600))
    assert result.friction_cost == close(KW / 0.75 * (12 * 5 + 1600 * 0.15))
    assert result.j0_mkm == close(j0(pipe_factor(0.1), energy_factor(0.1, price=0.15 + 60 / 1600, hours=1600)))


def test_power_is_paid_all_year_by_a_network_that_runs_half_of_it(tmp_path):
    assert run(tmp_path, Energy(price=0, power_price=5), **half_days(0, 1)).friction_cost == close(KW / 0.75 * 60)


def pumped(head):
    return {"junctions": "A 0 100\nB 0 0", "pipes": "P1 B A 1000 300 130"} | {
        "pumps": "U R B HEAD curve",
        "curves": f"curve 100 {head}",
    }


@pytest.mark.parametrize(("head", "share"), [(2, 2 / J), (40, 1)])
def test_only_the_pumped_share_is_charged_on_request(tmp_path, solver, head, share):
    whole, part = (run(tmp_path, Energy(pumped_share_only=only), **pumped(head)) for only in (False, True))
    assert whole.friction_cost == close(KW * 8760 / 0.75 * 0.12)
    assert part.friction_cost == close(share * whole.friction_cost)
    assert part.j0_mkm == close(j0(pipe_factor(0.1), share * energy_factor(0.1)))
    assert warned(whole, "Gravity") == warned(part, "Gravity") == (share < 1)


@pytest.mark.parametrize("energy", [Energy(price=0), Energy(pumped_share_only=True)])
def test_without_an_energy_cost_there_is_no_j0(tmp_path, energy):
    result = run(tmp_path, energy)
    (row,) = result.pipes.rows()
    assert {result.j0_mkm, result.transport_intensity, row["j0_mkm"], row["j_ratio"], row["candidate"]} == {None}
    assert (result.friction_cost, result.candidates) == (0, 0)
    assert warned(result, "no economic gradient")


def test_an_unusual_j0_is_warned_of(tmp_path):
    assert warned(run(tmp_path, Energy(hours=100)), "outside the usual")
    assert not warned(run(tmp_path), "outside the usual")


def test_a_catalogue_replaces_the_cost_settings(tmp_path):
    result = run(tmp_path, cost=PipeCost(catalogue=read_catalogue(catalogue(900, 1.4)), friction_factor=0.016))
    assert result.j0_mkm == close(j0(pipe_factor(0.1, a=900, c=1.4), energy_factor(0.1), c=1.4))


def test_the_fit_is_least_squares_on_logarithms(tmp_path):
    mm, prices = np.array([80, 100, 150, 200, 300]), np.array([60, 20, 90, 70, 200])
    rows = [{"diameter_mm": d, "price": p} for d, p in zip(mm.tolist(), prices.tolist())]
    result = run(tmp_path, cost=PipeCost(catalogue=read_catalogue(rows)))
    x, y, curve = np.log(mm / 1000), np.log(prices), result.workings.curve
    assert [curve.exponent, np.log(curve.coefficient)] == approx(np.polyfit(x, y, 1))
    assert curve.r_squared == approx(np.corrcoef(x, y)[0, 1] ** 2)
    assert warned(result, "poorly")


def test_one_size_or_falling_prices(tmp_path):
    result = run(tmp_path, cost=PipeCost(catalogue=read_catalogue(catalogue(900, 2)[:1]), friction_factor=0.016))
    assert result.j0_mkm == close(j0(pipe_factor(0.1, a=900), energy_factor(0.1)))
    assert warned(result, "only one size")
    with pytest.raises(InputError, match="do not rise"):
        run(tmp_path, cost=PipeCost(catalogue=read_catalogue(catalogue(900, -1))))


def test_each_material_has_its_own_prices_life_and_energy_factor(tmp_path):
    rows = catalogue(900, 1.2, material="Iron", life_years=80) + catalogue(1500, 2, material="PVC", life_years=40)
    cost = PipeCost(catalogue=read_catalogue(rows), friction_factor=0.016)
    result = run(tmp_path, cost=cost, groups={"P1": "iron", "P2": " PVC"}, **TWO_MAINS)
    expected = [
        j0(pipe_factor(0.1, a=900, c=1.2), energy_factor(0.1), 1.2, 80),
        j0(pipe_factor(0.01, a=1500), energy_factor(0.01), 2, 40),
    ]
    assert result.pipes["j0_mkm"] == close(expected)
    assert dict(zip(result.groups["group"], result.groups["j0_mkm"])) == close(dict(zip(["iron", "PVC"], expected)))
    assert result.groups["fric_cost"].sum() == approx(result.friction_cost)


@pytest.mark.parametrize(
    ("groups", "names"),
    [
        ({"P1": "PVC", "P2": "pvc"}, ["PVC"]),
        ({"P1": 3.0}, [None, "3"]),
        ({"P1": None, "P2": float("nan")}, [None]),
        ({"elsewhere": "PVC"}, [None]),
    ],
)
def test_group_names(tmp_path, groups, names):
    result = run(tmp_path, groups=groups, **TWO_MAINS)
    assert result.groups["group"].tolist() == names
    assert warned(result, "No pipe has a group") == (names == [None])


def test_implausible_speeds_are_named_with_their_share(tmp_path):
    result = run(tmp_path, junctions="A 0 100\nB 0 0", pipes="P1 R B 1000 300 130\nneck B A 5 100 130")
    neck = 5 * hazen_williams(0.1, 0.1)
    assert warned(
        result, f"up to 12.7 m/s, account for {100 * neck / (neck + 1000 * J):.0f} % of all friction (1): neck"
    )
