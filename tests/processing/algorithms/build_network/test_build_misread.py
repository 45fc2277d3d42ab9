"""Layers that would give a model which solves, and is wrong."""

import pytest
from building import X, Y, build, flows, line, pipes, points, problems, section
from running import Log, memory_layer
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


def draws(*junctions):
    return points("id:string,demand:double", *junctions)


def test_a_source_that_is_also_in_the_junction_layer_is_one_node():
    result = build(pipes((line((0, 0), (100, 0)), "a")), JUNCTIONS=draws(((0, 0), "R", 0), ((100, 0), "J", 5)))
    assert flows(result) == {"a": 5} and list(section(result, "JUNCTIONS")) == ["J"]


def test_a_source_that_is_not_functional_is_left_out():
    sources = points(
        "id:string,head:double,status:string", ((0, 0), "R", 80, "Active"), ((1000, 0), "S", 99, "Not Functional")
    )
    assert list(section(usual(RESERVOIRS=sources), "RESERVOIRS")) == ["R"]


@pytest.mark.parametrize("start", [5, 10, 11.5])
def test_a_reservoir_drawn_as_an_outline_feeds_both_its_outlets(start):
    ring = ", ".join(f"{X + x} {Y + y}" for x, y in ((-10, -10), (10, -10), (10, 10), (-10, 10), (-10, -10)))
    outline = memory_layer("Polygon", "id:string,head:double", [(f"Polygon(({ring}))", "R", 80)])
    mains = pipes((line((start, 0), (100, 0)), "east"), (line((-100, 0), (-start, 0)), "west"))
    result = build(mains, RESERVOIRS=outline, JUNCTIONS=draws(((100, 0), "E", 5), ((-100, 0), "W", 3)))
    assert (flows(result)["east"], flows(result)["west"]) == (5, -3)
    assert problems(result) == [("snapped", "R")] * 2


@pytest.mark.parametrize(("height", "joined"), [(10, True), (13, False)])
def test_unsplit_mains_that_share_a_vertex_are_joined_unless_one_passes_over(height, joined):
    main = line((0, 0, 10), (500, 0, 10), (1000, 0, 10))
    cross = line((500, -99, height), (500, 0, height), (500, 99, height))
    result = build(pipes((main, "main"), (cross, "cross"), kind="LineStringZ"), JUNCTIONS=draws(((500, 99), "J", 2)))
    if joined:
        assert flows(result) == {"main_1": 2, "main_2": 0, "cross_1": 0, "cross_2": 2}
    else:
        assert result["ERRORS"]


def test_a_closed_valve_at_the_end_of_one_part_of_a_pipe():
    parts = ", ".join(line(*ends).removeprefix("LineString") for ends in (((0, 0), (500, 0)), ((500, 0), (1000, 0))))
    detour = f"MultiLineString({line((0, 0), (500, 300), (1000, 0)).removeprefix('LineString')})"
    mains = pipes((f"MultiLineString({parts})", "a"), (detour, "b"), kind="MultiLineString")
    result = build(mains, JUNCTIONS=draws(((1000, 0), "J", 5)), VALVES=valve("closed:integer", 1))
    assert flows(result)["b"] == pytest.approx(5, abs=0.001)
