"""Finding stations, zones and stages; prices and limits; today's pumps; bad input."""

import numpy as np
import pytest
import samples
from samples import hazen_williams, write_model
from setpoints import by_hand, by_stage, curves, loop, said, without_tanks

from gradeline.engine import Cancelled, InputError, SetpointSettings, read_stations, setpoint_curves

LOSS = hazen_williams(0.1, 0.3)
TWINS = {"reservoirs": "R 0\nS 0", "pipes": "P1 R A 1000 300 130\nP2 S A 1000 300 130"}
PUMPED = {
    "junctions": "O 0 0\nA 0 100",
    "reservoirs": "R 5",
    "pipes": "P1 O A 1000 300 130",
    "pumps": "K R O HEAD C",
    "curves": "C 100 60",
}
TANK = "T 40 3 0 6 20 0"


def test_a_year_on_the_curve_by_hand(tmp_path, solver):
    result = curves(write_model(tmp_path, **PUMPED), [{"source_id": "R", "price": 0.2, "efficiency": 0.5}], hours=1000)
    assert result.today.rows()[0]["ph_m"] == pytest.approx(60, abs=0.01)
    kwh = (9.81 * 0.1 * 60 / 0.5 - by_hand(100, 20 + LOSS - 5, (100, 60), 0.5)[2]) * 1000
    assert (result.saving_kwh, result.saving_cost) == pytest.approx((kwh, 0.2 * kwh), rel=1e-3)
    assert result.sources["pumps"][0] == "K"


def test_the_saving_is_that_of_the_models_day_whatever_the_stages():
    hourly, one = curves(samples.TOWN), curves(samples.TOWN, demand_factors=[1.9])
    assert (len(hourly.curves), len(one.curves)) == (48, 2)
    assert one.saving_cost == pytest.approx(hourly.saving_cost, rel=1e-4)


@pytest.mark.parametrize(
    ("more_pipes", "pumps"),
    [
        ("", "K I O HEAD C\nL I O HEAD C"),
        ("B I O 1 300 130 0 CV", "K I O HEAD C"),
        ("B I O 1 300 130 0 Closed", "K I O HEAD C"),
    ],
    ids=["parallel", "check valve bypass", "closed bypass"],
)
def test_pumps_behind_a_suction_pipe_are_taken_out(tmp_path, more_pipes, pumps, solver):
    sections = {
        "junctions": "I 0 0\nO 0 0\nA 0 100",
        "pipes": f"S R I 100 300 130\nP1 O A 1000 300 130\n{more_pipes}",
        "pumps": pumps,
        "status": "K Closed" if "L" in pumps else "",
    }
    result = curves(write_model(tmp_path, **{**PUMPED, **sections}), demand_factors=[1])
    assert result.curves["ph_m"][0] == pytest.approx(20 + 1.1 * LOSS - 5, abs=0.01)


@pytest.mark.parametrize("status", ["", "B Closed"])
def test_a_booster_stays_and_runs(tmp_path, status, solver):
    sections = {"junctions": "A 0 90\nH 50 10", "reservoirs": "R 0", "pumps": "B A H HEAD C", "curves": "C 10 30"}
    result = curves(write_model(tmp_path, status=status, **sections), demand_factors=[1])
    assert result.curves["head_m"][0] == pytest.approx(50 + 20 - 30 + LOSS, abs=0.01)
    assert ("only way to a demand: B" in said(result)) == bool(status)


def test_a_reservoir_that_pumps_into_two_zones_has_two_curves(tmp_path):
    sections = {**PUMPED, "junctions": "O 0 0\nA 0 100\nH 50 10", "pumps": "K R O HEAD C\nL R H HEAD C"}
    path = write_model(tmp_path, **sections)
    result = curves(path, [{"source_id": "R", "suction_m": 0}], demand_factors=[1])
    assert list(result.curves["source_id"]) == ["R/K", "R/L"]
    assert result.curves["ph_m"] == pytest.approx([20 + LOSS, 70], abs=0.01)
    with pytest.raises(InputError, match="R/K, R/L"):
        curves(path, [{"source_id": "R", "max_lps": 500}])


def test_tanks_are_shut_off_unless_named(tmp_path, solver):
    pipes = "P1 R A 1000 300 130\nP2 T H 1000 300 130"
    sections = {"junctions": "A 0 100\nH 10 100", "tanks": TANK, "pumps": "B A T HEAD C", "curves": "C 100 30"}
    path = write_model(tmp_path, pipes=pipes, controls="LINK B CLOSED IF NODE T ABOVE 5", **sections)
    alone = without_tanks(path, demand_factors=[1])
    assert "shut off: T" in said(alone)
    assert "left out (1, with 50.0 % of the demand): H" in said(alone)
    assert np.isnan(alone.pipes["zone"]).tolist() == [False, True]
    both = without_tanks(path, sources=["T", "R"], demand_factors=[1])
    assert both.curves["ph_m"] == pytest.approx([30 + LOSS - 43, 20 + LOSS - 100], abs=0.01)
    assert list(both.curves["share"]) == [1, 1]


def test_a_town_behind_a_tank_asks_for_the_tank(tmp_path):
    path = write_model(tmp_path, tanks=TANK, pipes="P1 R T 100 300 130\nP2 T A 1000 300 130")
    with pytest.raises(InputError, match="Name the tanks that feed the network under “Sources”: T"):
        without_tanks(path)


def test_no_saving_is_claimed_for_demand_that_is_left_out(tmp_path):
    pipes = "P1 O A 1000 300 130\nP2 A T 100 100 130\nP3 T H 100 300 130"
    result = without_tanks(
        write_model(tmp_path, **{**PUMPED, "junctions": "O 0 0\nA 0 100\nH 0 20", "pipes": pipes}, tanks=TANK)
    )
    assert result.saving_cost is None
    assert "No saving is given" in said(result)


def test_water_from_a_tank_is_added_to_todays_bill(tmp_path):
    pipes = "P1 O A 1000 300 130\nP2 T A 3000 100 130"
    result = without_tanks(write_model(tmp_path, **{**PUMPED, "pipes": pipes}, tanks="T 80 3 0 6 20 0"), hours=1)
    today = result.today.rows()[0]
    assert 90 < today["q_lps"] < 99
    on_curve = by_hand(100, 20 + LOSS - 5, (100, 60), 0.75)[2]
    assert result.saving_kwh == pytest.approx(9.81 * 0.1 * today["ph_m"] / 0.75 - on_curve, rel=1e-3)
    assert "doing without the tanks" in said(result)


def test_stages_follow_patterns_categories_and_the_multiplier(tmp_path, solver):
    path = write_model(
        tmp_path,
        junctions="A 0 999",
        demands="A 40\nA 10 night",
        reservoirs="R 2 level",
        patterns="1 1 2 0 0 3 3\nnight 1 1 0 0 2 2\nlevel 1 1 2 2 3 3",
        times="Duration 3:00\nPattern Timestep 0:30\nStart ClockTime 6 am",
        options="UNITS LPS\nDemand Multiplier 0.5",
    )
    result = curves(path)
    assert result.curves["q_lps"] == pytest.approx([25, 45, 0, 70], rel=1e-4)
    assert list(result.curves["clock_h"]) == [6, 6.5, 7, 8]
    assert result.curves["ph_m"][3] == pytest.approx(20 + hazen_williams(0.07, 0.3) - 6, abs=0.01)
    assert result.curves.rows()[2]["head_m"] is None
    assert curves(path, demand_factors=[2]).curves["q_lps"] == pytest.approx([50], rel=1e-4)


@pytest.mark.parametrize("method", ["gradient", "nelder-mead", "hooke-jeeves", "grid"])
def test_the_cheapest_split_by_hand(tmp_path, method):
    table = [
        {"source_id": "R", "price": 0.1, "efficiency": 0.8},
        {"source_id": "S", "price": 0.08, "water_cost": 0.002},
    ]
    result = curves(write_model(tmp_path, **TWINS), table, method=method, grid_step=0.005, demand_factors=[1])
    q = np.linspace(0, 0.1, 10001)
    cost = 9.81 * q * (20 + hazen_williams(q, 0.3)) * 0.1 / 0.8
    cost += (0.1 - q) * (9.81 * (20 + hazen_williams(0.1 - q, 0.3)) * 0.08 / 0.75 + 3600 * 0.002)
    assert result.curves["q_lps"][0] == pytest.approx(1000 * q[cost.argmin()], abs=0.3)
    assert result.curves["cost_h"].sum() == pytest.approx(cost.min(), rel=1e-3)


@pytest.mark.parametrize("method", ["gradient", "nelder-mead", "hooke-jeeves", "grid"])
@pytest.mark.parametrize("emitters", ["", "A 2"])
def test_flow_limits_hold(tmp_path, method, emitters):
    table = [{"source_id": "R", "min_lps": 33, "max_lps": 41}]
    result = curves(write_model(tmp_path, emitters=emitters, **TWINS), table, method=method, demand_factors=[0.4, 1.5])
    assert by_stage(result, "q_lps")[:, 0] == pytest.approx([33, 41], abs=0.01)
    assert "does not list" in said(result)


def test_a_table_as_a_spreadsheet_saves_it(tmp_path):
    path = tmp_path / "estaciones.csv"
    path.write_text(
        "Estación;Caudal máximo (m³/h);Rendimiento (%);Precio (€/MWh);Coste del agua\n067;360;72,5;95;0,3\n", "cp1252"
    )
    row = read_stations(path).rows[0]
    assert row.source_id == "067"
    assert (row.max_lps, row.efficiency, row.price, row.water_cost) == pytest.approx((100, 0.725, 0.095, 0.3))


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"sources": ["A"]}, "these are not: A. Choose among: R, S"),
        ({"sources": ["R", "R"]}, "only once: R"),
        ({"demand_factors": [0]}, "must be above 0"),
        ({"method": "simplex"}, "not one of: gradient"),
        ({"method": "fixed", "shares": [1]}, "in this order: R, S"),
        ({"method": "fixed", "shares": [0.5, 0.3]}, "add up to 0.8"),
        ({"method": "fixed", "shares": [70, 30]}, "fraction up to 1"),
        ({"method": "grid", "grid_step": 1e-4, "demand_factors": [1] * 1000}, "10,001,000 trials"),
        ({"stations": [{"source_id": "X"}]}, "row 2: the model has no source X"),
        ({"stations": [{"source_id": "R"}, {"source_id": "R"}]}, "row 3: R already has a row"),
        ({"stations": [{"source_id": "R", "min_lps": 2, "max_lps": 1}]}, "minimum flow is above"),
        ({"stations": [{"source_id": "R", "min_lps": 30}]}, "factor 0.25 .* 25.0 L/s.* at least 30.0"),
        ({"stations": [{"source_id": s, "max_lps": 70} for s in "RS"]}, "factor 1.5 .* only 140.0"),
        ({"stations": [{"source_id": s, "max_lps": 0} for s in "RS"]}, "only 0.0"),
        ({"stations": [{"source_id": "R", "max_lps": 70}], "method": "fixed"}, "break their flow limits"),
    ],
)
def test_bad_settings_are_explained(tmp_path, settings, message):
    with pytest.raises(InputError, match=message):
        curves(write_model(tmp_path, **TWINS), **settings)


@pytest.mark.parametrize(
    ("sections", "message"),
    [
        ({"junctions": "A 0 0"}, "has a demand"),
        ({"reservoirs": None, "tanks": "R 40 3 0 6 20 0"}, "has no reservoir"),
        ({"pipes": "P1 R A 1000 30 130"}, "not even 1,000 m of head .*: A"),
        ({"junctions": "A 0 10\nW 0 -20", "pipes": "P1 R A 10 300 130\nP2 W A 10 300 130"}, "nothing to give"),
    ],
)
def test_models_without_curves_are_explained(tmp_path, sections, message):
    with pytest.raises(InputError, match=message):
        curves(write_model(tmp_path, **sections))


def test_progress_rises_and_cancels(tmp_path):
    seen = []
    setpoint_curves(loop(tmp_path), None, seen.append)
    assert seen == sorted(seen)
    with pytest.raises(Cancelled):
        setpoint_curves(loop(tmp_path), SetpointSettings(method="nelder-mead"), lambda done: done > 0.5)


def test_a_wntr_model_in_and_a_geodataframe_out():
    import wntr

    result = setpoint_curves(wntr.network.WaterNetworkModel(str(samples.TOWN)), SetpointSettings(demand_factors=[1]))
    assert set(result.sources.to_geodataframe().geom_type) == {"Point"}
    assert result.curves["head_m"] == pytest.approx(curves(samples.TOWN, demand_factors=[1]).curves["head_m"], abs=0.02)
