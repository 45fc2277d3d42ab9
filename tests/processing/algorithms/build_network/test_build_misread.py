"""Layers that would give a model which solves, and is wrong."""

import pytest
from building import points, section
from running import Log
from usual_network import LOSS, pressure, usual, valve


@pytest.mark.parametrize(("levels", "named"), [((303, 300.5, 305), True), ((3, 0.5, 5), False)])
def test_a_tank_whose_levels_are_elevations_is_named(levels, named):
    fields = "id:string,elevation:double,diameter:double,level:double,min_level:double,max_level:double"
    log = Log()
    usual(log, RESERVOIRS=None, TANKS=points(fields, ((0, 0), "Hill", 300, 20, *levels)))
    assert any("like elevations: Hill" in text for text in log.warnings) == named


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("fk_valve_function:integer", 6110),
        ("fk_valve_function:integer", 6102),
        ("HYDRFLAG:integer", 1),
        ("type:string", "Washout"),
    ],
)
def test_a_closed_washout_does_not_close_its_main(field, value):
    assert pressure(usual(VALVES=valve(f"closed:integer,{field}", 1, value))) == pytest.approx(80 - LOSS, abs=0.01)


def test_a_closed_line_valve_does():
    result = usual(VALVES=valve("closed:integer,fk_valve_function:integer", 1, 6101))
    assert section(result, "STATUS")["V"][0].upper() == "CLOSED"
