"""Fields as other data models and languages name them, and sources that are drawn beside their mains."""

import pytest
from building import pipes, points, problems
from running import Log
from usual_network import LOSS, MAIN, pressure, usual, valve


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("PIPEDIAM", 100),
        ("NOMINALDIA", 100),
        ("diameter_m", 100),  # diameter_mm, as a Shapefile cuts it
        ("diameter_m", 0.1),
        ("diam_in", 100),  # interior
        ("DIAM_POL", 100 / 25.4),
        ("lichte_weite", 100),
    ],
)
def test_diameters(field, value):
    layer = pipes((MAIN, "a", value, 100), fields=f"id:string,{field}:double,hazen_williams:int")
    assert pressure(usual(log := Log(), layer)) == pytest.approx(80 - LOSS, abs=0.01)
    assert log.warnings == []


@pytest.mark.parametrize(
    ("head", "junction", "values"),
    [
        ("head_bar", "z:int,consumo_m3_mes:double", (80 / 10.1972, 10, 13_140)),
        ("head_psi", "cota_terreno:int,demand_kl_day:double", (113.73, 10, 432)),
        ("altitude_overflow", "GROUNDELEV:int,BaseDemand:double", (80, 10, 5)),
    ],
)
def test_heads_elevations_and_demands(head, junction, values):
    layers = {
        "RESERVOIRS": points(f"id:string,{head}:double", ((0, 0), "R", values[0])),
        "JUNCTIONS": points(f"id:string,{junction}", ((1000, 0), "J", *values[1:])),
    }
    assert pressure(usual(**layers)) == pytest.approx(70 - LOSS, abs=0.01)


def test_a_name_with_a_unit_of_something_else_is_doubted():
    usual(log := Log(), JUNCTIONS=points("id:string,elevation:int,consumo_m3:int", ((1000, 0), "J", 1, 5)))
    assert "“consumo_m3” of points gives the unit m³" in log.warnings[0]


@pytest.mark.parametrize(
    ("fields", "values"),
    [
        ("type:string,function:string", ("Globe", "PressureReducing")),
        ("assetgroup:string,assettype:string", ("Pressure Valve", "Pressure Reducing")),
        ("VALVETYPE:string,presentstatus:string", ("Pressure Reducer", "Open")),
        ("tipo:string,posicion:string", ("Reguladora de presión", "Abierta")),
    ],
)
def test_a_valve_regulates_if_any_field_says_so(fields, values):
    valves = valve(f"elevation:int,setting:int,{fields}", 60, 20, *values)
    assert pressure(usual(log := Log(), head=150, VALVES=valves)) == pytest.approx(80 - LOSS / 2, abs=0.01)
    assert "not understood" not in log.text


def test_the_setting_of_a_gate_valve_is_named():
    assert problems(usual(VALVES=valve("type:string,setting:int", "Gate", 20))) == [("valve", "V")]


@pytest.mark.parametrize(("field", "value"), [("cerrada", "sí"), ("is_closed", "1"), ("normalstatus", "0")])
def test_a_closed_valve(field, value):
    usual(log := Log(), VALVES=valve(f"{field}:string", value))
    assert "cut off from every source" in log.text


def test_a_pump_by_its_flow_and_head():
    assert pressure(usual(PUMPS=valve("flow_m3h:int,head_m:int", 18, 20))) == pytest.approx(100 - LOSS, abs=0.01)


def test_a_pump_curve_that_epanet_rejects_is_followed_in_straight_lines():
    result = usual(log := Log(), PUMPS=valve("pump_curve:string", "[(0, 60), (9, 59.5), (10, 45)]"))
    assert pressure(result) == pytest.approx(80 + 60 - 0.5 * 5 / 9 - LOSS, abs=0.01)
    assert any("EPANET rejects" in warning and ": V." in warning for warning in log.warnings)


def test_a_source_beside_its_main_is_joined_as_the_message_says():
    source = points("id:string", ((500, 49.5), "R"))
    usual(log := Log(), RESERVOIRS=source, SOURCE_HEAD=80, SOURCE_DISTANCE=40)
    assert "within 50 m (SOURCE_DISTANCE)" in log.text
    result = usual(RESERVOIRS=source, SOURCE_HEAD=80, SOURCE_DISTANCE=50)
    assert pressure(result) == pytest.approx(80 - 0.5495 * LOSS, abs=0.01)
    assert ("off_pipe", "R") in problems(result, "warning")
