"""Layers whose shapes are not one point for each thing, or one line for each pipe."""

import geopandas
from outages import lines, points
from shapely.geometry import MultiPoint, box

from gradeline.engine._analyses.consequence import burst_consequence

CHAIN = ([(0, 0), (100, 0)], [(100, 0), (200, 0)], [(200, 0), (300, 0)])


def shapes(*geometry, **columns):
    return geopandas.GeoDataFrame(columns, geometry=list(geometry))


def study(paths=CHAIN, valves=None, **layers):
    layers = {"sources": points((0, 0)), "customers": points((50, 5), (150, 5), (250, 5)), **layers}
    return burst_consequence(lines(*paths), points((100, 0), (200, 0)) if valves is None else valves, **layers)


def test_each_point_of_a_source_feeds():
    assert list(study(sources=shapes(MultiPoint([(0, 0), (300, 0)]))).pipes["cut_off"]) == [1, 1, 1]


def test_the_points_of_a_customer_share_it():
    result = study(customers=shapes(MultiPoint([(250, 5), (50, 5)]), critical=[1]))
    assert (list(result.pipes["cut_off"]), list(result.pipes["cut_crit"])) == ([1, 0.5, 0.5], [1, 1, 1])


def test_valves_in_one_feature_are_pointed_out():
    assert list(study(valves=shapes(MultiPoint([(100, 0), (200, 0)]))).problems["kind"]) == ["scattered_valve"]


def test_a_large_building_is_on_the_main_nearest_to_its_outline():
    paths = ([(0, 0), (300, 0)], [(300, 0), (300, 200)])
    # The first is 3 m from the side street, its centre nearer to the other. The second fronts that other.
    buildings = shapes(box(150, 30, 297, 50), box(20, 10, 120, 40))
    assert list(study(paths, points((300, 0)), customers=buildings).segments["customers"]) == [1, 1]
    assert list(study(customers=shapes(box(60, 5, 240, 30))).segments["customers"]) == [0, 1, 0]


def test_a_pipe_drawn_twice_is_pointed_out_where_it_passes_a_valve():
    valves = points((110, 0), (190, 0))
    assert list(study([*CHAIN, CHAIN[1][::-1]], valves).problems["kind"]) == ["double_pipe"]
    assert not len(study([*CHAIN, CHAIN[2]], valves).problems)
    assert not len(study([*CHAIN, [(100, 0), (150, -20), (200, 0)]], valves).problems)


def test_with_no_valves_there_is_one_segment():
    result = study(valves=points())
    assert list(result.pipes["cut_off"]) == [3, 3, 3]
    assert any("no features" in text for text in result.warnings)
