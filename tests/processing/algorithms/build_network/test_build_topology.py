"""How drawn lines and points become nodes and links."""

import pytest
from building import X, Y, build, flows, line, pipes, places, point, points, problems, section, solved
from hypothesis import given
from hypothesis import strategies as st
from running import Log, by, memory_layer, rows, run
from samples import hazen_williams

MAIN = (line((0, 0), (1000, 0)), "main")
VALVE_FIELDS = "id:string,type:string,setting:double,status:string"


def demand(*features):
    return points("id:string,demand:double", *features, name="junctions")


def test_one_pipe_loses_what_hazen_williams_says():
    result = build(pipes(MAIN), JUNCTIONS=demand(((1000, 0), "A", 20)))
    assert 100 - solved(result["NETWORK"])[1]["A"] == pytest.approx(hazen_williams(0.02, 0.15), rel=2e-3)
    assert problems(result) == []


def test_close_ends_are_snapped_and_a_wider_gap_is_shown():
    layer = pipes(MAIN, (line((1000.03, 0.03), (1500, 0)), "near"), (line((1500.6, 0), (1900, 0)), "far"))
    result = build(layer)
    assert problems(result) == [("gap", "near"), ("island", "far"), ("snapped", "near")]
    assert places(result)["gap", "near"] == (X + 1500, Y)
    assert flows(build(layer, TOLERANCE=1, JUNCTIONS=demand(((1900, 0), "A", 5)))) == {"main": 5, "near": 5, "far": 5}


def test_a_tee_splits_the_main_and_results_return_to_its_one_feature():
    layer = pipes(MAIN, (line((250, 0.04), (250, 100)), "branch"))
    result = build(layer, JUNCTIONS=demand(((250, 100), "A", 10), ((1000, 0), "B", 10)))
    assert flows(result) == {"main_1": 20, "main_2": 10, "branch": 10}
    main = by("id", run("economicfriction", NETWORK=result["NETWORK"], PIPES=layer)["OUTPUT"])["main"]
    assert main["length_m"] == pytest.approx(1000, rel=1e-4)
    assert main["q_lps"] == pytest.approx(0.25 * 20 + 0.75 * 10, rel=1e-3)


def test_crossing_lines_are_joined_only_by_a_junction():
    layer = pipes((line((0, 0), (500, 0), (1000, 0)), "main"), (line((500, -99), (500, 99)), "over"))
    assert problems(build(layer)) == [("island", "over")]
    assert len(flows(build(layer, JUNCTIONS=demand(((500, 0), "A", 1))))) == 4


def test_a_ring_gets_a_second_node():
    ring = line((1000, 0), (1100, 0), (1100, 100), (1000, 100), (1000, 0))
    result = build(pipes(MAIN, (ring, "ring")), TOTAL_DEMAND=14)
    assert flows(result) == pytest.approx({"main": 14, "ring_1": 1, "ring_2": -1}, abs=0.01)


def test_a_closed_valve_shorter_than_the_tolerance_still_closes():
    layer = pipes(MAIN, (line((500, 0.08), (500, 100)), "branch"), (line((0, 0), (0, 100), (500, 100)), "round"))
    valves = memory_layer("LineString", VALVE_FIELDS, [(line((500, 0), (500, 0.08)), "V", None, None, "cerrada")])
    found = flows(build(layer, VALVES=valves, JUNCTIONS=demand(((500, 100), "A", 5))))
    assert (found["round"], found["branch"]) == (5, 0)


def test_junctions_at_one_place_keep_both_demands():
    result = build(pipes(MAIN), JUNCTIONS=demand(((1000, 0), "A", 2), ((1000.02, 0), "B", 3)))
    assert flows(result) == {"main": 5}
    assert problems(result) == [("same_place", "B")]


def test_a_demand_on_a_reservoir_is_not_lost_silently():
    assert problems(build(pipes(MAIN), JUNCTIONS=demand(((0, 0), "A", 2))), "error") == [("same_place", "A")]


def test_a_pipe_drawn_twice_is_shown():
    assert problems(build(pipes(MAIN, (line((1000, 0), (300, 0), (0, 0)), "copy")))) == [("overlap", "copy")]


def test_islands_can_be_left_out_with_their_faults():
    layer = pipes(MAIN, (line((0, 500), (100, 500)), "lost", None, 130))
    junctions = demand(((1000, 0), "A", 2), ((100, 500), "B", 3), ((7, 77), "C", 1))
    assert problems(build(layer, JUNCTIONS=junctions)) == [("diameter", "lost"), ("island", "lost"), ("off_pipe", "C")]
    result = build(layer, JUNCTIONS=junctions, DROP_ISLANDS=True)
    assert flows(result) == {"main": 2}
    assert "3.00 L/s of demand" in by("kind", result["PROBLEMS"])["island"]["message"]


def test_a_network_without_a_source_gets_one_error():
    assert problems(build(pipes(MAIN), RESERVOIRS=None)) == [("no_source", None)]


def test_a_point_valve_regulates_in_the_direction_of_its_pipe():
    passive = ((700, 0), "gate", "gate", None, "open"), ((800, 0), "drain", "Desagüe", None, "closed")
    valves = points(VALVE_FIELDS, ((400, 0), "V", "Reductora", 30, None), *passive)
    result = build(pipes(MAIN), VALVES=valves, JUNCTIONS=demand(((1000, 0), "A", 20)))
    assert solved(result["NETWORK"])[1]["A"] == pytest.approx(30 - 0.6 * hazen_williams(0.02, 0.15), abs=0.02)
    assert problems(result, "warning") == [("direction", "V")]
    assert list(section(result, "VALVES")) == ["V"]


def test_point_pumps_on_a_reservoir_work_in_parallel():
    pumps = points("id:string,duty_flow:double,duty_head:double", ((0, 0), "a", 10, 40), ((0, 0), "b", 10, 40))
    result = build(pipes((line((1000, 0), (0, 0)), "main")), PUMPS=pumps, JUNCTIONS=demand(((1000, 0), "A", 20)))
    assert solved(result["NETWORK"])[1]["A"] == pytest.approx(140 - hazen_williams(0.02, 0.15), abs=0.03)


@pytest.mark.parametrize(
    ("valves", "kind"),
    [
        ([((500, 50), "V", "PRV", 30, None)], "off_pipe"),
        ([((1000, 0), "V", "PRV", 30, None)], "device"),
        ([((0, 0), "V", "PRV", 30, None)], "valve"),
        ([((500, 0), "V", "PRV", None, None)], "missing_value"),
        ([((500, 0), "V", None, 30, None)], "missing_value"),
        ([((500, 0), "V", "odd", 30, None)], "bad_value"),
        ([((500, 0), "U", "PRV", 30, None), ((500, 0), "V", "FCV", 3, None)], "device"),
    ],
)
def test_a_valve_that_cannot_be_placed_is_an_error(valves, kind):
    layer = pipes(MAIN, (line((1000, 50), (1000, 0)), "against"))
    assert problems(build(layer, VALVES=points(VALVE_FIELDS, *valves)), "error") == [(kind, "V")]


def test_two_reducing_valves_in_a_row_are_refused_before_epanet_does():
    features = [(line((x, 0), (x + 1, 0)), f"V{x}", "PRV", 30, None) for x in (1000, 1001)]
    result = build(pipes(MAIN), VALVES=memory_layer("LineString", VALVE_FIELDS, features))
    assert {("valve", "V1000"), ("valve", "V1001")} <= set(problems(result, "error"))


def test_awkward_ids_go_to_the_model_and_back():
    names = ["Main St; north", "x" * 40, "x" * 41, "ñ" * 20, '[6"]', "a,b", "a_b_1", "<b>$[% 1 %]", "067", "67"]
    layer = pipes(*((line((100 * n, 0), (100 * n + 100, 0)), name) for n, name in enumerate(names)))
    result = build(layer, JUNCTIONS=demand(*(((100 * n + 100, 0), "R", 1) for n in range(10))))
    assert all(len(name.encode()) <= 31 for name in section(result, "PIPES"))
    output = rows(run("economicfriction", NETWORK=result["NETWORK"], PIPES=layer)["OUTPUT"])
    assert {row["pipe_id"]: round(row["q_lps"]) for row in output} == {name: 10 - n for n, name in enumerate(names)}


def test_a_made_up_id_is_never_that_of_a_pipe_left_out():
    result = build(pipes((MAIN[0], None), (line((5, 5), (5, 5)), "P1"), (None, "P2")), TOTAL_DEMAND=1)
    assert list(flows(result)) == ["P3"]
    assert problems(result) == [("no_geometry", "P2"), ("no_id", "#1"), ("zero_length", "P1")]


def test_without_an_id_field_the_log_says_that_results_cannot_return():
    log = Log()
    build(pipes((MAIN[0], 150, 130), fields="diameter:double,roughness:double"), log)
    assert any("cannot return" in warning for warning in log.warnings)


def test_customers_go_to_the_nearer_end_of_the_nearest_pipe():
    layer = pipes(MAIN, (line((1000, 0), (1000, 30)), "short"), (line((1000, 30), (2000, 30)), "far"))
    customers = demand(((100, 5), "a", 1), ((1400, 35), "b", 2), ((1600, 20), "c", 4), ((2000, 900), "d", 8))
    result = build(layer, CUSTOMERS=customers)
    assert flows(result) == {"main": 15, "short": 14, "far": 12}
    assert problems(result) == [("far_customer", "d")]


_CORNER = st.tuples(st.integers(0, 4), st.integers(0, 4), st.sampled_from([0, 0, 0.03, 0.09, 0.15]))


@given(st.lists(st.lists(_CORNER, min_size=2, max_size=4), max_size=9))
def test_any_scribble_gives_a_model_that_delivers_its_demand(scribbles):
    lines = [line(*((50 * x + slip, 50 * y - slip) for x, y, slip in corners)) for corners in scribbles]
    layer = pipes((line((0, 0), (-50, 0), (-50, 100), (200, 100)), "main"), *zip(lines, "abcdefghi"))
    source = memory_layer("Point", "id:string,head:double", [(point(0, 0), "R", 100)])
    result = build(layer, RESERVOIRS=source, TOTAL_DEMAND=10, DROP_ISLANDS=True)
    found, ends = flows(result), section(result, "PIPES")
    supplied = sum(found[name] * ((row[0] == "R") - (row[1] == "R")) for name, row in ends.items())
    assert supplied == pytest.approx(10, abs=0.02)
