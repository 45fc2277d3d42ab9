"""A layer gives the same mains in QGIS as from GeoPandas, and results return to it."""

import geopandas
import numpy as np
import pyproj
import pytest
from qgis.core import QgsProcessingContext, QgsProcessingException
from reading_mains import read_mains
from running import Log, memory_layer, run
from samples import TOWN_FILES

from gradeline.engine import InputError
from gradeline.engine._assets.frames import read_layer
from gradeline.engine._core.fields import DIAMETER, LENGTH, PIPE_ID, Field
from gradeline.engine._core.table import Table
from gradeline.processing.algorithms.friction_from_flows.algorithm import FrictionFromFlows
from gradeline.processing.compat import plain
from gradeline.processing.job import Job
from gradeline.processing.layers.features import on_layer
from gradeline.processing.parameters import mains
from gradeline.processing.parameters.kinds import Layer

POINTS = Layer("POINTS", "Points")


def job_with(**values):
    algorithm = FrictionFromFlows()
    for parameter in (*mains.MAINS_PARAMETERS, POINTS):
        algorithm.addParameter(parameter.definition())
    return Job(algorithm, values, QgsProcessingContext(), Log())


def mains_of(job):
    return mains.read_study(job).mains


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:2277", "EPSG:32614"])
def test_lengths_are_those_on_the_ellipsoid_in_any_crs(crs):
    lines = ["LINESTRING(-97.7 30.2, -97.701 30.203, -97.71 30.203)", "MULTILINESTRING((-97.5 30.4, -97.2 30.4))"]
    frame = geopandas.GeoDataFrame({"id": ["a", "b"]}, geometry=geopandas.GeoSeries.from_wkt(lines), crs=4326)
    true = [pyproj.Geod(ellps="WGS84").geometry_length(line) for line in frame.geometry]
    frame = frame.to_crs(crs)
    drawn = memory_layer(
        "MultiLineString", "id:string", zip(frame.geometry.to_wkt(rounding_precision=12), frame.id), crs
    )
    job = job_with(PIPES=drawn, POINTS=memory_layer("Point", "", [["POINT(-97.701 30.203)"]], "EPSG:4326"))
    points = geopandas.GeoDataFrame(geometry=geopandas.points_from_xy([-97.701], [30.203]), crs=4326)
    here, there = mains_of(job), read_mains(frame)
    for read, spot in (
        (here, mains.read_layer(job, POINTS, here.layer)),
        (there, read_layer(points, like=there.layer)),
    ):
        assert read.length_m == pytest.approx(true, rel=1e-7)
        assert spot.points_m[0] == pytest.approx(read.layer.geometry.xy[1] * read.layer.metres_per_unit, abs=1e-3)
        assert (read.ids, read.layer.warnings) == (["a", "b"], [])


def test_an_arc_is_measured_along_its_curve():
    job = job_with(PIPES=memory_layer("CompoundCurve", "", [["CIRCULARSTRING(0 0, 10 10, 20 0)"], [None]], crs=""))
    assert mains_of(job).length_m == pytest.approx([10 * np.pi, 0], rel=1e-4)
    assert "has no CRS" in job.warnings[0] and "count as 0 m (1): #2" in job.warnings[1]


def added(fields, values, *names, **options):
    job = job_with(PIPES=memory_layer("None", fields, [[None, *row] for row in values]))
    read = mains_of(job)
    ours = {PIPE_ID: read.ids, LENGTH: read.length_m, DIAMETER: 1000 * read.diameter_m}
    table = Table({**ours, **{Field(name, name): [7.0] * len(read) for name in names}})
    made = on_layer(job, mains.PIPES, read.layer, table, None, **options)
    return made, [dict(zip(made.fields.names(), f.attributes())) for batch in made.batches() for f in batch]


def test_our_earlier_results_are_refreshed_and_the_users_fields_are_kept():
    forecast = ("burst_year", "burst_km", "burst_prob", "burst_rank")
    fields = "length:double,pipe_id:string,length_m:double,diam_mm:double,rank:integer," + ",".join(
        f"{n}:double" for n in forecast
    )
    made, (row,) = added(fields, [[328, "a", 100, 150, 3, 1, 1, 1, 1]], "rank", *forecast)
    ours = {"pipe_id": "a", "length_m": 100, "diam_mm": 150, **dict.fromkeys(("rank", *forecast), 7)}
    assert row == {"length": 328, "rank_1": 3, **ours}
    assert (made.column("rank_1"), made.column("rank").tolist()) == ([3], [7])


def test_a_field_of_the_user_that_says_the_same_as_ours_is_not_doubled():
    fields = "pipe_id:string,length_m:double,diam_mm:double"
    made, rows = added(fields, [["a", 10, 100], ["b", 20, -9.99]], "x", only=[False, True])
    assert made.count == 1
    assert rows == [{"diam_mm_1": -9.99, "pipe_id": "b", "length_m": 20, "diam_mm": None, "x": 7}]


def test_a_large_geopackage_is_read_in_bulk_with_the_same_values(tmp_path, monkeypatch):
    import processing
    from osgeo import ogr
    from qgis.PyQt.QtCore import QDate

    from gradeline.processing.parameters import layer_data

    fields = "name:string(8),note:string,count:integer,size:double,laid:date,shut:boolean"
    rows = [
        ["POINT(1 2)", "Añora", "ü", 3, 1.5, QDate(1977, 1, 2), True],
        [None, None, None, None, None, None, None],
        ["POINT(3 4)", "b", "", 0, 0.0, QDate(2001, 3, 4), False],
    ]
    path = str(tmp_path / "points.gpkg")
    processing.run("native:savefeatures", {"INPUT": memory_layer("Point", fields, rows), "OUTPUT": path})
    slow = mains.read_layer(job_with(POINTS=path), POINTS)
    monkeypatch.setattr(layer_data, "BULK_FROM", 1)
    job = job_with(POINTS=path)  # it holds the layer, from which dates are read when they are asked for
    quick = mains.read_layer(job, POINTS)
    assert (dict(quick.columns), quick.feature_ids) == (dict(slow.columns), slow.feature_ids)
    assert quick.geometry.wkb() == slow.geometry.wkb()
    assert isinstance(quick.originals[0], list) != hasattr(ogr.Layer, "GetArrowStreamAsNumPy")

    def copied(layer):
        made = on_layer(job_with(POINTS=path), POINTS, layer, Table({Field("x", "x"): [1.0, 2.0, 3.0]}), None)
        return [(list(map(plain, f.attributes())), f.geometry().asWkt()) for batch in made.batches() for f in batch]

    assert copied(quick) == copied(quick) == copied(slow)
    assert mains.read_layer(job_with(POINTS=f"{path}|layername=points"), POINTS).name == "points"


@pytest.mark.parametrize("encoding", ["cp1252", "utf-16", "utf-8"])
def test_a_list_in_a_spreadsheets_text_is_read_as_in_python(tmp_path, encoding):
    path = tmp_path / "mains.csv"
    text = "Red de 2024\n\nCódigo;Longitud;Diámetro;Material\nA;12,345;100;Fundición\nB;7,5;150;PE\nTotal;19,845;;\n"
    path.write_bytes(text.encode(encoding))
    for read in (mains_of(job_with(PIPES=str(path))), read_mains(path)):
        assert (read.ids, read.material.tolist()) == (["A", "B"], ["cast_iron", "pe"])
        assert [*read.length_m, *read.diameter_m] == pytest.approx([12.345, 7.5, 0.1, 0.15])


@pytest.mark.parametrize("damage", ["cut", "comma", "quote", "brace"])
def test_a_geojson_that_is_read_in_part_is_refused(tmp_path, damage):
    lines = (TOWN_FILES / "pipes.geojson").read_text(encoding="utf-8").splitlines()
    spoilt = {"comma": lines[50][:-1], "quote": lines[50].replace('"id":"', '"id":""'), "brace": lines[50] + "]}"}
    lines[50:] = [lines[50][:40]] if damage == "cut" else [spoilt[damage], *lines[51:]]
    (tmp_path / "pipes.geojson").write_text("\n".join(lines), encoding="utf-8")
    with pytest.raises(InputError, match=r"only part of pipes\.geojson|cannot open"):
        mains_of(job_with(PIPES=str(tmp_path / "pipes.geojson")))
    with pytest.raises(QgsProcessingException, match=r"only part of pipes\.geojson|Could not load"):
        run("economicfriction", NETWORK=TOWN_FILES / "town.inp", PIPES=tmp_path / "pipes.geojson")
