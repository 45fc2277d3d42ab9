"""A GeoPackage that is written in bulk is the one that QGIS would have written."""

import sqlite3

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsRectangle
from qgis.PyQt.QtCore import QDate
from running import memory_layer, opened, rows, run
from samples import TOWN

from gradeline.processing.layers import bulk_geopackage, writing
from gradeline.processing.layers.spatial_index import write_spatial_index

FIELDS = 'fid:long,id:string,diameter:int,installed:int,a "b":string,laid:date,ok:boolean,x:double'


def mains(kind="LineString", shape="LINESTRING({x} {y}, {x} 0)"):
    features = [
        (
            shape.format(x=500_000.1 + n, y=n + 1),
            900 - 3 * n,
            f"P{n}",
            100,
            1950,
            "É'",
            QDate(1950, 1, 2),
            n % 2 == 0,
            0.5,
        )
        for n in range(120)
    ]
    return memory_layer(kind, FIELDS, [*features, (None, 7000, "blank", 100, 1950, None, None, None, None)])


@pytest.mark.parametrize(
    ("tool", "given"),
    [
        ("economicfriction", lambda: {"NETWORK": TOWN}),
        ("energyaudit", lambda: {"NETWORK": TOWN}),
        ("burstforecast", lambda: {"PIPES": mains()}),
        ("burstforecast", lambda: {"PIPES": mains("MultiLineStringZ", "MULTILINESTRING Z(({x} {y} 1, {x} 0 2))")}),
    ],
)
def test_it_reads_back_as_the_one_that_qgis_writes(qgis, tmp_path, monkeypatch, tool, given):
    usual, done = opened(run(tool, **given(), OUTPUT=tmp_path / "usual.gpkg")["OUTPUT"]), []
    monkeypatch.setattr(bulk_geopackage, "BULK_FROM", 1)
    monkeypatch.setattr(writing, "write_in_bulk", lambda *a: done.append(bulk_geopackage.write_in_bulk(*a)) or done[0])
    bulk = opened(run(tool, **given(), OUTPUT=tmp_path / "bulk.gpkg", REPORT=tmp_path / "a.html")["OUTPUT"])
    assert done == [True] and rows(bulk) == rows(usual) and bulk.featureCount() == usual.featureCount()
    assert bulk.extent().toString(2) == usual.extent().toString(2) and bulk.renderer().dump() == usual.renderer().dump()
    half = QgsRectangle(usual.extent())
    half.scale(0.5)
    found, expected = (
        sorted((one.id(), one.geometry().asWkt()) for one in layer.getFeatures(QgsFeatureRequest(half)))
        for layer in (bulk, usual)
    )
    assert found == expected and found
    added = QgsFeature(bulk.fields())  # the index goes on following edits
    added.setGeometry(QgsGeometry.fromWkt("POINT(1 1)" if tool == "energyaudit" else "LINESTRING(1 1, 2 2)"))
    assert bulk.dataProvider().addFeature(added)
    assert len(list(bulk.getFeatures(QgsFeatureRequest(QgsRectangle(0, 0, 3, 3))))) == 1


@settings(max_examples=12)
@given(st.sampled_from([1, 51, 52, 500, 2602, 4000]), st.integers(0, 2**31))
def test_sqlite_accepts_the_packed_index_and_finds_every_box(count, seed):
    random, database = np.random.default_rng(seed), sqlite3.connect(":memory:")
    boxes = np.repeat(random.uniform(-5e6, 5e6, (count, 2)), 2, axis=1) + random.uniform(0, 1e5, (count, 4)) * [
        0,
        1,
        0,
        1,
    ]
    database.execute("CREATE VIRTUAL TABLE tree USING rtree(id, minx, maxx, miny, maxy)")
    write_spatial_index(database, "tree", np.arange(count)[::-1] + 1, boxes)
    assert database.execute("SELECT rtreecheck('tree')").fetchone() == ("ok",)
    stored = np.array(database.execute("SELECT * FROM tree WHERE minx > -1e9 ORDER BY id DESC").fetchall())[:, 1:]
    assert ((stored - boxes) * [-1, 1, -1, 1] >= 0).all() and stored == pytest.approx(boxes, abs=1)
