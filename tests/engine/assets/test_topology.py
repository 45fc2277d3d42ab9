"""The nearest pipe and who joins whom, against Shapely and by hand."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from shapely import wkt
from shapely.geometry import LineString, Point

from gradeline.engine._assets.geometry import from_wkb
from gradeline.engine._assets.layer import LayerData
from gradeline.engine._assets.nearest import PipeIndex
from gradeline.engine._assets.topology import join_pipes


def layer(*shapes):
    raw = [shape and (wkt.loads(shape) if isinstance(shape, str) else shape).wkb for shape in shapes]
    return LayerData("mains", {}, range(len(raw)), from_wkb(raw))


def pieces(joins):
    places = [tuple(xy) for xy in joins.node_xy_m.round(6).tolist()]
    columns = (joins.pipe, joins.start.round(6), joins.end.round(6), joins.from_node, joins.to_node)
    return [(pipe, start, end, places[a], places[b]) for pipe, start, end, a, b in zip(*columns)]


@settings(max_examples=25, deadline=None, derandomize=True)
@given(st.integers(0, 10_000), st.integers(1, 60), st.sampled_from([5.0, 40.0, np.inf]))
def test_the_nearest_pipe_is_the_one_that_shapely_finds(seed, count, within):
    random = np.random.default_rng(seed)
    lines = [
        LineString(
            random.uniform(0, 300, 2) + random.normal(0, 10 ** random.uniform(-1, 2.3), (random.integers(2, 6), 2))
        )
        for _ in range(count)
    ]
    points = random.uniform(-100, 400, (30, 2))
    index = PipeIndex(layer(*lines))
    hits, apart = index.nearest(points, within), np.array([[line.distance(Point(p)) for line in lines] for p in points])
    assert hits.pipe.tolist() == np.where(apart.min(axis=1) <= within, apart.argmin(axis=1), -1).tolist()
    found = hits.only(hits.pipe >= 0)
    for point, pipe, distance, along, xy, *_ in zip(*found):
        assert distance == pytest.approx(apart[point, pipe])
        assert along == pytest.approx(lines[pipe].project(Point(points[point]), normalized=True), abs=1e-9)
        assert xy == pytest.approx(lines[pipe].interpolate(along, normalized=True).coords[0])
    assert index.place(found.pipe, found.along) == pytest.approx(found.xy_m)
    near = index.within(points, 40.0)
    assert sorted(zip(near.point, near.pipe)) == sorted(zip(*np.nonzero(apart <= 40)))


def test_points_with_no_place_and_pipes_that_are_left_out():
    mains = layer("LINESTRING(0 0, 10 0)", None, "LINESTRING(0 5, 10 5)")
    assert PipeIndex(mains, np.array([0, 1, 1])).nearest([[2, 1], [np.nan, 0]]).pipe.tolist() == [2, -1]
    assert PipeIndex(mains, np.zeros(3)).nearest([[2, 1]]).pipe.tolist() == [-1]
    assert len(join_pipes(mains, 0.1, np.zeros(3)).pipe) == 0


def test_an_end_on_a_side_cuts_the_pipe_and_a_crossing_does_not():
    mains = layer("LINESTRING(0 0, 100 0)", "LINESTRING(30 0.05, 30 50)", "LINESTRING(60 -9, 60 9)")
    assert pieces(join_pipes(mains, 0.1)) == [
        (0, 0.0, 0.3, (0, 0), (30, 0.05)),
        (0, 0.3, 1.0, (30, 0.05), (100, 0)),
        (1, 0.0, 1.0, (30, 0.05), (30, 50)),
        (2, 0.0, 1.0, (60, -9), (60, 9)),
    ]
    assert join_pipes(mains, 0.01).pipe.tolist() == [0, 1, 2]


def test_parts_stubs_cuts_and_headings():
    mains = layer(
        "MULTILINESTRING((0 0, 10 0), (50 0, 50 10, 70 10))",
        "LINESTRING(10 0, 10.05 0)",
        "LINESTRING Z(10.05 0 1, 10.05 9 1)",
    )
    joins = join_pipes(mains, 0.1, cuts=(np.array([0, 0, -1, 0]), np.array([0.5, 0.249, np.nan, 0.5])))
    assert pieces(joins) == [
        (0, 0.0, 0.25, (0, 0), (10, 0)),
        (0, 0.25, 0.5, (50, 0), (50, 10)),
        (0, 0.5, 1.0, (50, 10), (70, 10)),
        (1, 0.0, 1.0, (10, 0), (10, 0)),
        (2, 0.0, 1.0, (10, 0), (10.05, 9)),
    ]
    assert joins.cut_nodes.tolist() == [joins.to_node[1], joins.to_node[0], -1, joins.to_node[1]]
    assert joins.start_heading[1:3].tolist() == [[0, 1], [1, 0]]
    assert joins.end_heading[1:3].tolist() == [[0, -1], [-1, 0]]


def test_centres():
    assert layer("LINESTRING(0 0, 10 0, 10 30)", None, "LINESTRING(1 1, 3 1)").points_m[[0, 2]].tolist() == [
        [10, 10],
        [2, 1],
    ]
    houses = layer(
        "MULTIPOLYGON(((0 0, 1 0, 1 1, 0 0)), ((10 0, 10 4, 12 4, 12 0, 10 0)))",
        "POINT(5 5)",
        "POLYGON((0 0, 3 0, 0 3, 0 0))",
    )
    assert houses.points_m.tolist() == [[11, 2], [5, 5], [1, 1]]
    assert wkt.loads("POLYGON((0 0, 3 0, 0 3, 0 0))").wkb == houses.geometry.wkb([2])[0]
