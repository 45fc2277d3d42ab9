"""The stations' own pumps, the bills and the payback, against hand calculations and EPANET's own energy."""

import numpy as np
import pytest
import samples
from hypothesis import given
from hypothesis import strategies as st
from samples import hazen_williams
from setpoints import by_hand, by_stage, curves, in_plain_epanet, said, usual

from gradeline.engine import InputError, read_tariff
from gradeline.engine._analyses.setpoint.pump import Pump, drive_efficiency
from gradeline.engine._analyses.setpoint.station_pumps import StationPumps

ENERGY = 13  # EPANET's code
WITH_EFFICIENCY = {"curves": "C 10 60\nE 2 30\nE 6 65\nE 10 80\nE 14 70\nE 18 40", "energy": "PUMP K EFFIC E"}
HALF_DAYS = {
    "junctions": "O 0 0\nJ 0 5 day",
    "patterns": "day 1 1.6",
    "times": "Duration 24:00\nPattern Timestep 12:00",
}
TODAY_KW = 9.81e-3 * 5 * 75 / 0.75


def lift(flow_lps):
    return 20 + hazen_williams(flow_lps / 1000, 0.1, 100)


def test_speed_efficiency_and_power_by_hand(tmp_path, solver):
    result = curves(usual(tmp_path), demand_factors=[1])
    row = result.curves.rows()[0]
    assert (row["pumps_on"], row["pump_ids"], row["speed"]) == (1, "K", pytest.approx(0.648, abs=5e-4))
    assert (row["speed"], row["eff"], row["elec_kw"]) == pytest.approx(by_hand(5, 28.581, (10, 60), 0.75), rel=1e-3)
    assert row["cost_h"] == pytest.approx(0.12 * row["elec_kw"])
    assert "no efficiency curve for some pumps" in said(result)
    assert "K (75 %)" in said(result)


@pytest.mark.parametrize(
    "sections",
    [
        WITH_EFFICIENCY,
        {**WITH_EFFICIENCY, "curves": "C 10 60\nE 2 .3\nE 6 .65\nE 10 .8\nE 14 .7\nE 18 .4"},
        {
            "junctions": "O 0 0\nJ 0 79.2516",
            "pipes": "P O J 3280.84 3.93701 100",
            "curves": "C 158.503 196.85\nE 31.7 30\nE 95.102 65\nE 158.503 80\nE 221.9 70\nE 285.3 40",
            "energy": "Pump K Efficiency E",
            "options": "UNITS GPM",
        },
    ],
    ids=["per cent", "fractions", "US units"],
)
def test_the_models_efficiency_curve_is_used(tmp_path, sections):
    result = curves(usual(tmp_path, **sections), demand_factors=[1], hours=1)
    pump = 1 - (1 - (0.65 + 0.15 * (5 / 0.6479 - 6) / 4)) * 0.6479**-0.1
    rated = 9.81e-3 * 14.8 * (80 - 0.2 * 14.8**2) / 0.64  # the last flow that is within 80 % of the best
    rated = max(rated, *(9.81e-3 * q * (80 - 0.2 * q * q) / (1.05 - 0.025 * q) for q in np.linspace(10, 14, 99)))
    drive = np.interp(9.81e-3 * 5 * 28.581 / pump / rated, [1 / 8, 1 / 4], [0.86, 0.92])
    assert result.curves["eff"][0] == pytest.approx(pump * drive, rel=2e-3)
    assert result.bill_today == pytest.approx(0.12 * 9.81e-3 * 5 * 75 / 0.5625, rel=2e-3)
    assert "no efficiency curve" not in said(result)


@pytest.mark.parametrize("curve", ["C 10 60", "C 0 70\nC 10 60\nC 16 30", "C 2 75\nC 6 70\nC 10 60\nC 17 25"])
def test_epanet_gives_the_same_at_that_speed(tmp_path, curve, solver):
    sections = {**WITH_EFFICIENCY, "curves": WITH_EFFICIENCY["curves"].replace("C 10 60", curve)}
    sections["junctions"] = "O 0 0\nJ 0 7"
    result = curves(usual(tmp_path, **sections), demand_factors=[1])
    row, rated = result.curves.rows()[0], result.sources["drive_kw"][0]
    sections.update(pumps=f"K R O HEAD C SPEED {row['speed']}")
    for _, lowest, _, link in in_plain_epanet(usual(tmp_path, **sections), solver):
        assert lowest == pytest.approx(20, abs=0.01)
        drive = np.interp(link("K", ENERGY) / rated, [1 / 8, 1 / 4, 1 / 2, 1], [0.86, 0.92, 0.95, 0.97])
        assert row["elec_kw"] == pytest.approx(link("K", ENERGY) / drive, rel=2e-3)


def test_a_drive_loses_more_at_a_low_load():
    assert [drive_efficiency(load) for load in (0.125, 0.25, 0.5, 1, 1.2)] == [0.86, 0.92, 0.95, 0.97, 0.97]
    assert drive_efficiency(0.0125) == pytest.approx(0.0125 / (0.0125 + 0.125 / 0.86 - 0.125))


def test_a_second_pump_starts_as_the_flow_rises(tmp_path):
    path = usual(tmp_path, pumps="K R O HEAD C\nL R O HEAD C", pipes="P O J 1000 200 100", status="L Closed")
    result = curves(path, demand_factors=[1, 4], min_pressure_m=40, drive_cost=1)
    assert list(result.curves["pump_ids"]) == ["K", "K, L"]
    speed, efficiency, kw = by_hand(10, 40 + hazen_williams(0.02, 0.2, 100), (10, 60), 0.75)
    row = result.curves.rows()[1]
    assert (row["speed"], row["eff"], row["elec_kw"]) == pytest.approx((speed, efficiency, 2 * kw), rel=1e-3)


def test_a_small_pump_takes_the_night_and_a_large_one_the_day(tmp_path):
    path = usual(tmp_path, pumps="K R O HEAD C\nS R O HEAD D", curves="C 10 60\nD 2 30")
    assert list(curves(path, demand_factors=[0.3, 1.6]).curves["pump_ids"]) == ["S", "K"]


@given(st.lists(st.tuples(st.floats(5, 50), st.floats(30, 90)), min_size=1, max_size=3), st.floats(0.05, 1.3))
def test_the_pumps_chosen_give_the_flow_unless_all_together_cannot(designs, part):
    share = np.linspace(0, 2, 2001)
    pumps = [
        Pump(n, str(n), q / 1000 * share, h * (4 - share**2) / 3, (0, q / 500), q / 1000, None)
        for n, (q, h) in enumerate(designs)
    ]

    def given_at(speed, chosen):
        return sum(q / 1000 * (4 * speed**2 - 3 * 35 / h) ** 0.5 for q, h in chosen)

    flow = part * given_at(1, designs)
    duty = StationPumps(pumps).duty(flow, 35, 0.75)
    assert (duty is None) == (part > 1) or abs(part - 1) < 0.01
    if duty and part < 1:
        assert given_at(duty.speed, [designs[pump.link] for pump in duty.pumps]) == pytest.approx(flow, rel=0.01)
        assert duty.efficiency < 0.75


def test_stages_out_of_reach_or_far_from_the_best_are_named(tmp_path):
    result = curves(usual(tmp_path), demand_factors=[0.2, 1, 2.4])
    assert [row["pumps_on"] for row in result.curves.rows()] == [1, 1, None]
    assert result.curves.rows()[2]["speed"] is None
    speed = 100 * ((lift(12) + 0.2 * 144) / 80) ** 0.5
    assert f"(1): demand factor 2.4. All together they would need {speed:.1f} %" in said(result)
    assert "off their curve, at some stages (1): demand factor 0.2." in said(result)


def test_no_pump_runs_where_gravity_is_enough(tmp_path):
    row = curves(usual(tmp_path, reservoirs="R 40"), demand_factors=[1]).curves.rows()[0]
    assert (row["pumps_on"], row["speed"], row["eff"], row["elec_kw"]) == (0, None, None, 0)


@pytest.mark.parametrize("method", ["gradient", "nelder-mead"])
def test_the_split_moves_to_what_the_pumps_can_give(tmp_path, method):
    sections = {
        "junctions": "O 0 0\nU 0 0\nJ 0 20",
        "reservoirs": "R 0\nS 10",
        "pipes": "P O J 10 300 100\nQ U J 10 300 100",
        "pumps": "K R O HEAD C\nL S U HEAD D",
        "curves": "C 20 60\nD 5 15",
    }
    result = curves(usual(tmp_path, **sections), demand_factors=[1], method=method)
    assert by_stage(result, "q_lps")[0, 1] == pytest.approx(50**0.5, abs=0.03)  # 20 − 0.2 q² = 10 m
    assert "the best one that they can give" in said(result)
    assert "cannot reach" not in said(result)


@pytest.mark.parametrize(
    ("sections", "reason"),
    [
        ({"pumps": "K R O POWER 3"}, "have a power and no curve: R"),
        (
            {
                "junctions": "O 0 1\nU 0 1\nJ 0 5",
                "pipes": "P O J 1000 100 100\nQ U J 3000 100 100",
                "pumps": "K R O HEAD C\nL R U HEAD C",
            },
            "feed separate mains: R",
        ),
    ],
)
def test_pumps_that_cannot_be_rated_are_named(tmp_path, sections, reason):
    result = curves(usual(tmp_path, **sections))
    assert np.isnan(result.curves["speed"]).all()
    assert reason in said(result)


def test_bills_and_payback_with_a_tariff_by_hand(tmp_path):
    bands = [{"from_hour": 0, "to_hour": 6, "price": 0.05}, {"from_hour": 6, "to_hour": 24, "price": 0.2}]
    sections = {**HALF_DAYS, "times": HALF_DAYS["times"] + "\nStart ClockTime 11 pm"}
    result = curves(usual(tmp_path, **sections), tariff=read_tariff(bands), drive_cost=300)
    prices = 365 * np.array([6 * 0.05 + 6 * 0.2, 12 * 0.2])
    today = prices @ [TODAY_KW, 9.81e-3 * 8 * 67.2 / 0.75]
    then = prices @ [by_hand(flow, lift(flow), (10, 60), 0.75)[2] for flow in (5, 8)]
    drives = 300 * 9.81e-3 * 11.547 * 53.333 / 0.75
    assert (result.bill_today, result.bill_setpoint) == pytest.approx((today, then), rel=1e-3)
    assert (result.investment, result.payback_years) == pytest.approx((drives, drives / (today - then)), rel=2e-3)
    per_kwh = result.curves["cost_h"] / result.curves["elec_kw"]
    assert per_kwh == pytest.approx([0.2] + [0.05] * 6 + [0.2] * 17)


def test_a_steady_model_meets_the_tariffs_mean_and_a_stations_own_price_stands(tmp_path):
    tariff = read_tariff([{"from_hour": 0, "to_hour": 6, "price": 0.1}, {"from_hour": 6, "to_hour": 24, "price": 0.3}])
    assert curves(usual(tmp_path), tariff=tariff).bill_today == pytest.approx(8760 * 0.25 * TODAY_KW, rel=1e-3)
    own = curves(usual(tmp_path), [{"source_id": "R", "price": 0.5}], tariff=tariff)
    assert own.bill_today == pytest.approx(8760 * 0.5 * TODAY_KW, rel=1e-3)


def test_a_pump_that_already_follows_the_curve_saves_nothing(tmp_path):
    result = curves(usual(tmp_path, pumps="K R O HEAD C SPEED 0.64789"))
    assert result.saving_cost == pytest.approx(0, abs=1e-3 * result.bill_today)


def test_there_is_no_payback_where_today_misses_the_pressure(tmp_path):
    result = curves(usual(tmp_path), min_pressure_m=70, drive_cost=100)
    assert result.saving_cost < 0
    assert result.payback_years is None
    assert "Today the pressure falls to 66.4 m" in said(result)


def test_there_is_no_payback_where_drives_are_not_enough(tmp_path):
    day = {**HALF_DAYS, "patterns": "day" + " 1" * 23 + " 2.4", "times": "Duration 24:00"}
    result = curves(usual(tmp_path, **day), drive_cost=100)
    assert result.saving_cost > 0
    assert result.payback_years is None
    assert "cannot reach its setpoint curve at some stages (1): 23:00" in said(result)


def test_less_leakage_is_said(tmp_path):
    assert "emitters and leaks take less" in said(curves(usual(tmp_path, emitters="J 0.2")))


def test_the_town_pays():
    result = curves(samples.TOWN, drive_cost=300)
    assert 0 < result.payback_years < 5
    assert np.nanmax(result.curves["speed"]) <= 1


@pytest.mark.parametrize(
    ("settings", "message"), [({"drive_cost": -1}, "at least 0"), ({"tariff": "t"}, "read_tariff")]
)
def test_bad_prices_are_explained(settings, message):
    with pytest.raises(InputError, match=message):
        curves(samples.TOWN, **settings)
