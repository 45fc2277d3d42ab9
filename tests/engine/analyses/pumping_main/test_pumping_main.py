"""The figures are those of Martin-Candilejo et al. (2019 and 2020)."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from samples import hazen_williams

from gradeline.engine import (
    Cancelled,
    Finance,
    InputError,
    PumpingMainSettings,
    pumping_main,
    read_catalogue,
    read_flows,
)


def catalogue(diameters, prices, **more):
    return read_catalogue([{"diameter_mm": d, "price": p, **more} for d, p in zip(diameters, prices)])


STEEL_PRICES = (57.5, 63.9, 87.1, 115.6, 146.6, 178.1, 222.3, 265.8, 311.6, 360.8, 407.7, 455.1)
MONTHS = zip((30, 31, 30, 31, 31, 30), (1.5, 3, 3, 4.5, 3, 1.5))
IRRIGATION = PumpingMainSettings(
    length_m=500,
    flows=read_flows([{"days": days, "volume_m3": 1e6 * volume} for days, volume in MONTHS]),
    catalogue=catalogue(range(300, 1500, 100), STEEL_PRICES, manning_n=0.0085),
    motor_efficiency=0.93,
    life_years=25,
    finance=Finance(0.04, 2),
)
PROJECT = catalogue((150, 200, 250, 300, 350, 400, 450, 500, 600), (103, 127, 159, 194, 221, 252, 295, 341, 405))
NAVAS = PumpingMainSettings(
    1700, 164, 1.5e6, static_head_m=39.7, energy_price=0.072, life_years=31, finance=Finance(0.03, 2.5)
)


def said(result, words):
    return any(words in warning for warning in result.warnings)


def test_2020_one_pipe():
    result = pumping_main(IRRIGATION)
    assert result.equivalent_flow_lps == pytest.approx(1237.1, abs=0.05)
    assert result.equivalent_volume_m3 == pytest.approx(25_253_259, abs=1)
    assert IRRIGATION.finance.present_worth(25) == pytest.approx(14.44, abs=0.005)
    assert result.head_cost * result.pump_efficiency == pytest.approx(83_796, abs=1)
    printed = [11.6, 220.8, 998.0, 3185.7, 8117.1, 25318.6, 50705.5, 100827.2, 193612.7, 313524.1, 517682.7, math.nan]
    assert result.sizes["gradient"] == pytest.approx(printed, rel=0.01, nan_ok=True)


def test_2020_twin_pipes_multiply_the_gradient_by_eight():
    twins = pumping_main(replace(IRRIGATION, parallel=2))
    assert twins.diameter_mm == 800
    assert twins.sizes["gradient"][:-1] == pytest.approx(8 * pumping_main(IRRIGATION).sizes["gradient"][:-1])
    assert twins.sizes["eff_needed"][4:6] == pytest.approx([1.29, 0.41], abs=0.01)


def test_2019_efficiencies_and_cost_of_head():
    assert pumping_main(NAVAS).pump_efficiency == pytest.approx(0.8244, abs=1e-4)
    assert pumping_main(replace(NAVAS, best_pump=True)).pump_efficiency == pytest.approx(0.8652, abs=1e-4)
    for price, yearly in ((0.072, 380), (0.125, 659)):
        result = pumping_main(replace(NAVAS, energy_price=price, life_years=1, finance=Finance(0)))
        assert result.head_cost == pytest.approx(yearly, abs=0.5)


@pytest.mark.parametrize("prices", [None, PROJECT])
def test_2019_table_3(prices):
    """The paper has 450 for the project's prices at 0.125 and 3 %, from two misprinted gradients."""
    cases = [(price, Finance(rate, 2.5)) for price in (0.125, 0.072) for rate in (0.03, 0.04, 0.05)]
    chosen = [pumping_main(replace(NAVAS, catalogue=prices, energy_price=p, finance=f)).diameter_mm for p, f in cases]
    assert chosen == [400, 400, 400, 400, 350, 350]
    grid = pumping_main(replace(NAVAS, catalogue=prices)).choices.rows()
    assert [row["diam_mm"] for row in grid if row["price"] == 0.072 and 0.03 <= row["rate"] <= 0.05] == chosen[3:]


def test_2019_table_4():
    sizes = pumping_main(replace(NAVAS, catalogue=PROJECT)).sizes
    printed = {
        "capex": [329_886, 376_444, 428_121, 501_646, 578_985],
        "loss_m": [35.01, 15.39, 7.55, 4.03, 2.30],
        "energy_pv": [527_076, 388_646, 333_353, 308_516, 296_302],
        "total_cost": [856_962, 765_091, 761_474, 810_162, 875_288],
    }
    for name, values in printed.items():
        assert sizes[name][3:8] == pytest.approx(values, rel=0.005)
    assert sizes["gradient"][5:7] == pytest.approx([20_763, 45_168], rel=0.001)


@given(
    st.lists(st.tuples(st.integers(5, 900), st.integers(10, 1400)), min_size=1, max_size=6, unique_by=lambda s: s[1]),
    st.lists(st.integers(1, 90), min_size=8, max_size=8),
    st.integers(1, 3),
)
def test_equivalent_flow_and_volume_choose_what_enumeration_does(seasons, steps, twins):
    diameters, prices = range(100, 900, 100), np.cumsum(steps).tolist()
    flows = read_flows([{"flow_lps": flow, "hours": hours} for flow, hours in sorted(seasons, key=lambda s: -s[1])])
    base = PumpingMainSettings(
        1000, parallel=twins, catalogue=catalogue(diameters, prices), pump_efficiency=0.8, max_velocity_ms=0
    )

    def total(size):
        loss = [10_293.6 * (0.011 * q / 1000 / twins) ** 2 / (size[0] / 1000) ** (16 / 3) for q, _ in seasons]
        kwh = sum(9.81 * q / 1000 * h * t for (q, t), h in zip(seasons, loss)) / 0.8 / 0.94
        return 1000 * twins * size[1] + 21.48218 * 0.12 * kwh

    result = pumping_main(replace(base, flows=flows))
    by_flow = replace(base, flow_lps=result.equivalent_flow_lps, volume_m3=result.volume_m3)
    by_volume = replace(base, flow_lps=1000, volume_m3=result.equivalent_volume_m3)
    best = min(zip(diameters, prices), key=total)[0]
    assert {result.diameter_mm, pumping_main(by_flow).diameter_mm, pumping_main(by_volume).diameter_mm} == {best}


def test_an_uneven_price_list_does_not_stop_the_search_and_a_tie_takes_the_larger():
    result = pumping_main(replace(NAVAS, catalogue=catalogue((300, 305, 400), (160, 220, 221))))
    assert result.sizes["gradient"][0] > result.head_cost and result.diameter_mm == 400
    assert pumping_main(replace(NAVAS, energy_price=0, catalogue=catalogue((300, 400), (9, 9)))).diameter_mm == 400


def test_limits_and_lives():
    slow = pumping_main(replace(NAVAS, max_velocity_ms=1))
    assert slow.diameter_mm == 500 and slow.sizes["ruled_out"][-3:].tolist() == ["velocity", None, None]
    with pytest.raises(InputError, match=r"0\.58 m/s"):
        pumping_main(replace(NAVAS, max_velocity_ms=0.1))
    # 5 bar is 51 m: the lift and the 15 m that 350 mm loses are too much.
    rated = pumping_main(replace(NAVAS, catalogue=catalogue((350, 400), (10, 900), pressure_bar=5)))
    assert rated.sizes["ruled_out"].tolist() == ["pressure", None] and rated.diameter_mm == 400
    with pytest.raises(InputError, match="47 m"):
        pumping_main(replace(NAVAS, catalogue=catalogue([400], [200], pressure_bar=4)))
    rows = [
        {"diameter_mm": 400, "price": p, "material": m, "life_years": n} for p, m, n in ((9, "a", 10), (12, "b", 62))
    ]
    lives = pumping_main(replace(NAVAS, catalogue=read_catalogue(rows), finance=Finance(0)))
    assert lives.sizes["chosen"].tolist() == [0, 1] and said(lives, "only one diameter")
    assert lives.sizes["pipe_pv"] == pytest.approx([1700 * 9 * 3.1, 1700 * 12 / 2])


def test_another_formula_takes_the_catalogues_roughness():
    settings = replace(NAVAS, catalogue=catalogue([400], [200], hazen_c=145))
    assert said(pumping_main(settings), "own roughness is for H-W")
    loss = pumping_main(replace(settings, headloss="H-W")).sizes["loss_m"][0]
    assert loss == pytest.approx(1.7 * hazen_williams(0.164, 0.4, 145), rel=1e-3)


def test_a_tiny_flow_has_the_efficiency_of_5_litres():
    result = pumping_main(PumpingMainSettings(100, 1))
    assert result.pump_efficiency == pytest.approx(0.1286 * math.log(2.047 * math.log(5) - 1.7951) + 0.5471)
    assert said(result, "nearer end") and said(result, "run all year")


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"volume_m3": 1e8}, "more than a year"),
        ({"flow_lps": None}, "Give the flow"),
        ({"length_m": None}, "Give the length"),
        ({"pump_efficiency": 80}, "fraction"),
        ({"parallel": 1.5}, "whole number"),
        ({"headloss": "x"}, "H-W, D-W or C-M"),
        ({"flows": "flows.csv"}, "read_flows"),
    ],
)
def test_bad_settings(change, words):
    with pytest.raises(InputError, match=words):
        pumping_main(replace(NAVAS, **change))


def test_cancel():
    with pytest.raises(Cancelled):
        pumping_main(NAVAS, lambda done: True)


@pytest.mark.parametrize(
    "text",
    [
        "flow_lps,hours\n100,240\n0,500\n50,480",
        "Riego 2024\n\nMes;Días;Volumen (m³)\nMayo;10;86.400,0\nJunio;20;86.400,0\nEnero;31;0\nTotal;61;172.800,0",
        "flow_lps,hours,season\n100,240,May\n50,480,June\n150,720,Total",
        "Flow (m3/day),hours\n8640,240\n4320,480",
        "Flow (m3/h),Volume\n360,86400\n180,86400",
        "Caudal (l/s),horas,days,volume_m3\n100,240,10,86400\n50,480,20,86400",
    ],
)
def test_flows_as_people_type_them(tmp_path, text):
    (tmp_path / "flows.csv").write_text(text, encoding="utf-8")
    assert np.array(read_flows(tmp_path / "flows.csv").seasons) == pytest.approx(np.array([(100, 240), (50, 480)]))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("flow_lps,name\n100,a", "row 2: it needs"),
        ("flow_lps,hours,days\n100,8,30", "row 2: its hours and days"),
        ("flow_lps,hours,volume_m3\n100,10,99", "3,600 m³"),
        ("volume_m3,days\n100,10\n300,20\n400,30", "row 4: it looks like the total"),
        ("flow_lps,days\n100,200\n50,200", "more than a year"),
        ("flow_lps,days\n0,200", "No water"),
        ("flow_lps,hours/day\n10,8", "unit"),
    ],
)
def test_bad_flows(tmp_path, text, words):
    (tmp_path / "flows.csv").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=words):
        read_flows(tmp_path / "flows.csv")


def test_seasons_that_happen_to_add_up_are_used_and_questioned():
    flows = read_flows([{"flow_lps": 50 * step, "hours": 1000 * step} for step in (1, 2, 3)])
    result = pumping_main(PumpingMainSettings(1000, flows=flows))
    assert result.volume_m3 == pytest.approx(3.6 * (50_000 + 200_000 + 450_000))
    assert any("If it is a total" in warning for warning in result.warnings)
