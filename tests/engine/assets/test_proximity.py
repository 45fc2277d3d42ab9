"""Which mains lie near a place, against the distances of GEOS."""

import numpy as np
import pytest
from qgis.core import QgsGeometry

from gradeline.engine._assets.geometry import from_wkb
from gradeline.engine._assets.layer import LayerData
from gradeline.engine._assets.proximity import Proximity


def layer(shapes):
    return LayerData("", {}, range(len(shapes)), from_wkb([bytes(shape.asWkb()) for shape in shapes]))


def line(rng, spread_m):
    points = rng.uniform(0, 1000, 2) + np.cumsum(rng.normal(0, spread_m, (rng.integers(2, 5), 2)), axis=0)
    return QgsGeometry.fromWkt("LineString({})".format(",".join(f"{x} {y}" for x, y in points)))


def ring(rng):
    centre = line(rng, 1).centroid()
    return centre.buffer(rng.uniform(100, 200), 3).difference(centre.buffer(rng.uniform(20, 90), 2))


@pytest.mark.parametrize("within_m", [0, 3, 40])
@pytest.mark.parametrize("kinds", ["point", "line", "area", "line point line area"])
def test_it_agrees_with_geos(kinds, within_m):
    rng = np.random.default_rng(within_m)
    makers = {"point": lambda: line(rng, 1).centroid(), "line": lambda: line(rng, 200), "area": lambda: ring(rng)}
    mains, places = [line(rng, 25) for _ in range(400)], [makers[kind]() for kind in kinds.split() * 6]
    picked = np.arange(len(places)) % 3 > 0
    expected = [any(main.distance(place) <= within_m for place in np.array(places)[picked]) for main in mains]
    assert Proximity(layer(mains)).near(layer(places), picked, within_m).tolist() == expected


def test_a_pipe_in_line_with_a_road_is_not_taken_to_cross_it():
    mains = [QgsGeometry.fromWkt(f"LineString({x} {x / 3}, {x + 9} {x / 3 + 3})") for x in (3, 30, 31, 36)]
    road = layer([QgsGeometry.fromWkt("LineString(0 0, 30 10)")])
    assert Proximity(layer(mains)).near(road, np.ones(1, bool), 0).tolist() == [True, True, False, False]
