"""Small networks whose answers can be counted, most of them untidy."""

import geopandas
import numpy as np
import pytest
from outages import lines, points
from shapely.geometry import MultiLineString, box

from gradeline.engine import Cancelled, InputError
from gradeline.engine._analyses.consequence import ConsequenceSettings, burst_consequence

NAN = np.nan
CHAIN = ([(0, 0), (100, 0)], [(100, 0), (200, 0)], [(200, 0), (300, 0)])
TEE = ([(0, 0), (100, 0)], [(100, 0), (200, 0)], [(100, 0), (100, 100)])
ALONG = ((50, 5), (150, 5), (250, 5))


def study(pipes=None, valves=None, places=ALONG, sources=((0, 0),), critical=(0, 0, 0), **settings):
    """By default three pipes in a row, fed from the left, with valves between them and 1, 10 and 100 customers."""
    return burst_consequence(
        lines(*CHAIN, id=list("ABC")) if pipes is None else pipes,
        points((100, 0), (200, 0)) if valves is None else valves,
        ConsequenceSettings(customer_count_field="n", **settings),
        sources=points(*sources) if sources else None,
        customers=points(*places, n=[1, 10, 100], critical=critical) if places else None,
    )


def same(actual, expected):
    np.testing.assert_allclose(actual, expected, atol=1e-6)


def test_those_downstream_count_and_are_priced():
    pipes = lines(*CHAIN, burst_year=[0.5, None, 2])
    result = study(pipes, critical=["no", "yes", None], outage_cost=2, repair_hours=5, critical_weight=40)
    same(result.pipes["cut_off"], [111, 110, 100])
    same(result.pipes["n_valves"], [1, 2, 1])
    same(result.pipes["cut_crit"], [1, 1, 0])
    same(result.pipes["cut_cost"], [1410, 1400, 1000])
    same(result.pipes["cut_hours"], [277.5, NAN, 1000])
    same(result.valves["cut_added"], [1, 10])
    same(result.valves["valve_rank"], [2, 1])
    assert list(result.segments["valve_ids"]) == ["#1", "#1, #2", "#2"]
    assert len(result.problems) == 0


def test_what_is_not_given_is_unknown_and_not_zero():
    pipes = study().pipes
    assert all(np.isnan(pipes[name]).all() for name in ("cut_cost", "cut_hours", "low_press"))


def test_a_critical_site_counts_as_no_fewer_than_its_own_customers():
    same(study(critical=[0, 0, 1], outage_cost=1, repair_hours=1, critical_weight=5).pipes["cut_cost"], [111, 110, 100])


def test_a_pipe_in_two_segments_takes_their_mean_by_length():
    result = study(valves=points((175, 0.8)))
    same(result.pipes["cut_off"], [111, 0.75 * 111 + 0.25 * 100, 100])
    same(result.pipes["segment"], [1, 1, 2])


@pytest.mark.parametrize(
    ("columns", "role", "cut_off"),
    [
        ({"status": ["open", "Open"]}, "open", [1, 10, 100]),
        ({"status": ["open", "broken"]}, "stuck", [1, 110, 110]),
        ({"status": ["open", "Abandoned"]}, "out_of_service", [1, 110, 110]),
        ({"status": ["open", "cerrada"]}, "closed", [11, 10, 100]),
        ({"position": ["open", "closed"], "lifecyclestatus": ["Active", "Abandoned"]}, "out_of_service", [1, 110, 110]),
        ({"type": ["Gate", "Air release"]}, "fitting", [1, 110, 110]),
        ({"type": ["Gate", "Non return"]}, "stuck", [11, 110, 110]),
        ({"position": ["open", "open"], "operable": [1, 0]}, "stuck", [1, 110, 110]),
        ({"position": ["open", "closed"], "operable": [1, 0]}, "closed", [11, 10, 100]),
    ],
)
def test_a_valve_that_is_stuck_closed_or_abandoned(columns, role, cut_off):
    result = study(valves=points((100, 0), (200, 0), **columns), sources=((0, 0), (300, 0)))
    assert result.valves["valve_role"][1] == role
    same(result.pipes["cut_off"], cut_off)
    assert result.pipes["n_valves"][1] == (2 if role == "open" else 1)


def test_a_status_that_is_not_understood_is_named():
    result = study(valves=points((100, 0), (200, 0), state_of=["open", "Q7"]), valve_status_field="state_of")
    same(result.pipes["cut_off"], [111, 110, 100])
    assert any("Q7" in warning for warning in result.warnings)


def test_a_part_with_no_source_is_a_problem_and_no_outage():
    island = study(lines(*CHAIN[:2], [(205, 0), (300, 0)], id=list("ABC")), points((100, 0)))
    same(island.pipes["cut_off"], [11, 10, NAN])
    assert list(island.problems["kind"]) == ["no_source", "gap", "gap"]
    assert "Customers: 100" in island.problems["message"][0]
    assert any("TOLERANCE to 6" in warning for warning in island.warnings)
    closed = study(valves=points((100, 0), (200, 0), status=["open", "closed"]))
    same(closed.pipes["cut_off"], [11, 10, NAN])
    assert closed.problems.rows()[0]["kind"] == "closed_off"


def test_a_closed_pipe_is_a_boundary_and_an_abandoned_one_is_nothing():
    ring = (*CHAIN, [(300, 0), (300, 90), (0, 90), (0, 0)])
    valves = points((100, 0), (200, 0), (0, 10), (300, 10))
    for status, of_b in (("active", 10), ("closed", 110), ("abandoned", 110)):
        result = study(lines(*ring, status=["active"] * 3 + [status]), valves)
        assert result.pipes["cut_off"][1] == of_b
    assert np.isnan(result.pipes["segment"][3])


def test_a_valve_on_an_abandoned_main_does_not_shut_the_live_one_beside_it():
    pipes = lines(*CHAIN, [(100, 0.7), (200, 0.7)], status=["active"] * 3 + ["abandoned"])
    result = study(pipes, points((100, 0), (170, 0.7)))
    same(result.pipes["cut_off"][:3], [111, 110, 110])
    assert list(result.problems["kind"]) == ["stray_valve"]


def test_without_sources_only_the_segment_counts():
    result = study(sources=None)
    same(result.pipes["cut_off"], [1, 10, 100])
    same(result.valves["cut_added"], [10, 100])
    assert result.sources_from == "none"
    assert any("No source is known" in warning for warning in result.warnings)


def test_without_customers_the_length_stands_for_them():
    result = study(places=None)
    same(result.pipes["cut_off"], [15, 10, 5])
    assert any("each 20 m of main" in warning for warning in result.warnings)


def test_a_valve_closes_the_gap_that_was_left_for_it():
    result = study(lines([(0, 0), (99.5, 0)], [(100.5, 0), (200, 0)], CHAIN[2]), points((100, 0.3), (200, 0)))
    same(result.pipes["cut_off"], [111, 110, 100])
    assert len(result.problems) == 0


@pytest.mark.parametrize("pipes", [TEE, TEE[::-1], ([(0, 0), (200, 0)], TEE[2])])
def test_a_valve_right_on_a_tee_shuts_the_branch_and_is_pointed_out(pipes):
    result = study(lines(*pipes), points((100, 0)), ((50, 5), (150, 5), (105, 50)))
    assert sorted(result.segments["cut_off"]) == [100, 111]
    assert list(result.problems["kind"]) == ["junction_valve"]


def test_a_valve_for_each_pipe_of_a_tee():
    result = study(lines(*TEE), points(*[(100, 0)] * 3), ((50, 5), (150, 5), (105, 50)))
    same(result.pipes["cut_off"], [111, 10, 100])
    assert len(result.segments) == 3
    assert len(result.problems) == 0


def test_a_valve_drawn_twice_is_one():
    result = study(valves=points((100, 0), (100.01, 0), (170, 0), (170, 0)))
    assert sorted(result.valves["valve_role"]) == ["open", "open", "repeated", "repeated"]
    same(result.segments["n_valves"], [1, 2, 1])


def test_a_valve_at_a_dead_end_is_shut_only_against_a_source():
    result = study(valves=points((0, 0), (299.8, 0)))
    same(result.pipes["n_valves"], [1, 1, 1])
    assert len(result.segments) == 1


def test_lines_that_cross_are_not_joined_and_parts_of_one_feature_may_be_apart():
    apart = MultiLineString([[(150, -50), (150, 50)], [(300, 0), (300, 100)]])
    pipes = geopandas.GeoDataFrame(geometry=[*lines(*CHAIN).geometry, apart])
    result = study(pipes, places=((50, 5), (130, 5), (250, 5)))
    same(result.pipes["cut_off"], [111, 110, 100, 100])
    assert list(result.problems["kind"]) == ["no_source"]


def test_strays_are_mapped_and_stop_nothing():
    result = study(valves=points((100, 0), (200, 3), id=["V1", "V2"]), places=((50, 5), (150, 150), (250, 5000)))
    same(result.pipes["cut_off"], [11, 10, 10])
    found = result.problems.to_geodataframe()
    assert list(found.kind) == ["stray_valve", "stray_customer", "far_customer"]
    assert (found.feature[0], found.geometry[0].coords[0]) == ("V2", (200, 3))
    assert any("VALVE_DISTANCE to 4" in warning for warning in result.warnings)


def test_buildings_in_another_crs():
    def placed(frame):
        return frame.set_geometry(frame.translate(430_000, 4_460_000)).set_crs(25830)

    buildings = geopandas.GeoDataFrame(geometry=[box(x - 9, y, x + 9, y + 20) for x, y in ALONG])
    result = burst_consequence(
        placed(lines(*CHAIN)).to_crs(4326),
        placed(points((100, 0.5), (200, 0.5))).to_crs(3857),
        sources=placed(points((0, 0))),
        customers=placed(buildings),
    )
    np.testing.assert_allclose(result.pipes["cut_off"], [3, 2, 1], atol=1e-3)
    assert result.segments.to_geodataframe().crs.to_epsg() == 4326


def test_what_cannot_be_used_is_refused_with_its_cure():
    with pytest.raises(InputError, match="layer of valves"):
        burst_consequence(lines(*CHAIN), None)
    with pytest.raises(InputError, match="has no lines"):
        study(points((0, 0)))
    with pytest.raises(InputError, match="right layer, and its CRS"):
        study(places=[(1e6, 1e6)] * 3)
    with pytest.raises(InputError, match="repair_hours"):
        study(repair_hours=0)
    with pytest.raises(Cancelled):
        burst_consequence(lines(*CHAIN), points((100, 0)), progress=lambda done: done > 0.4)


def test_with_every_valve_astray_there_is_one_segment():
    result = study(valves=points((100, 50)))
    same(result.pipes["cut_off"], [111, 111, 111])
    same(result.pipes["n_valves"], [0, 0, 0])
