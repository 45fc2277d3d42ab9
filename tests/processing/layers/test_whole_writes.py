"""A write is whole or it did not happen, and a report prints its own run's totals."""

import re
import resource
import shutil
import signal
import subprocess
import sys
import zipfile
from contextlib import contextmanager
from xml.etree import ElementTree

import pytest
from looking import pdf_pages
from osgeo import ogr
from qgis.core import QgsGeometry, QgsProcessingException, QgsProject, QgsVectorLayerUtils
from qgis.PyQt.QtCore import QDate
from running import Log, memory_layer, opened, rows, run
from samples import TOWN, TOWN_FILES

from gradeline.processing.reports.charts import draw
from gradeline.processing.reports.charts.right_to_left import in_drawing_order
from gradeline.processing.reports.metadata import read_summary
from gradeline.processing.reports.printing.report import Report
from gradeline.processing.reports.summary import Chart, Series

PIPES = TOWN_FILES / "pipes.geojson"
CHAIN = {"PIPES": PIPES, "BURSTS": TOWN_FILES / "bursts.geojson", "REPAIR_COST": 10_000, "BUDGET": 100_000, "YEARS": 1}


def contents(folder):
    return {path.name: path.read_bytes() if path.is_file() else None for path in folder.iterdir()}


def tables(path):
    return {layer.GetName(): layer.GetFeatureCount() for layer in ogr.Open(str(path))}


def users_geopackage(path, names=("pipes", "valves")):
    from osgeo import gdal

    for name in names:
        source = TOWN_FILES / ("valves.geojson" if name == "valves" else "pipes.geojson")
        gdal.VectorTranslate(str(path), str(source), layerName=name, accessMode="update" if path.exists() else None)
    return path


def price_in(source):
    return dict(read_summary(opened(source)).assumptions)["Energy price"]


def printed(layer, folder):
    return " ".join(pdf_pages(run("mapreport", LAYERS=[layer], OUTPUT=folder / "report.pdf")["OUTPUT"]))


@contextmanager
def disk_that_holds(size):
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


@pytest.mark.parametrize("share", [0.3, 0.95])
@pytest.mark.parametrize(
    ("output", "name"),
    [
        *(("OUTPUT", f"a.{end}") for end in ("gpkg", "shp", "geojson", "xlsx", "csv")),
        ("WORKBOOK", "a.xlsx"),
        ("REPORT", "a.html"),
    ],
)
def test_a_full_disk_is_an_error_and_the_old_file_stays(tmp_path, output, name, share):
    run("burstforecast", PIPES=PIPES, **{output: tmp_path / name})
    before = contents(tmp_path)
    with (
        disk_that_holds(int(share * max(map(len, before.values())))),
        pytest.raises(QgsProcessingException, match=rf"Cannot write .*{re.escape(name)}"),
    ):
        run("burstforecast", PIPES=PIPES, YEARS=9, **{output: tmp_path / name})
    assert contents(tmp_path) == before


KILLED = """
import os, signal, sys, harness
harness.start_qgis()
import processing
from qgis.core import QgsProcessingFeedback
from gradeline.processing.layers import databases
die = lambda *_: os.kill(os.getpid(), signal.SIGKILL)
feedback = QgsProcessingFeedback()
if sys.argv[3] == "in the transaction":
    databases._copy_metadata = die
else:
    feedback.progressChanged.connect(lambda percentage: percentage > 99 and die())
values = {"NETWORK": sys.argv[1], "ENERGY_PRICE": 0.3, "OUTPUT": sys.argv[2]}
processing.run("gradeline:economicfriction", values, feedback=feedback)
"""


@pytest.mark.parametrize(("name", "moment"), [("a.shp", "at the end"), ("mine.gpkg", "in the transaction")])
def test_a_killed_process_leaves_the_earlier_result_whole(tmp_path, name, moment):
    users_geopackage(tmp_path / "mine.gpkg")
    earlier = run("economicfriction", NETWORK=TOWN, OUTPUT=tmp_path / name)["OUTPUT"]
    before = rows(earlier)
    done = subprocess.run([sys.executable, "-c", KILLED, TOWN, tmp_path / name, moment], cwd=tmp_path, check=False)
    assert done.returncode == -signal.SIGKILL
    assert (rows(earlier), price_in(earlier)) == (before, "0.12 per kWh")


@pytest.mark.parametrize("names", [("pipes", "valves"), ("pipes",), ("mine", "valves")])
def test_the_users_other_tables_are_kept(tmp_path, names):
    path = users_geopackage(tmp_path / "mine.gpkg", names)
    before = tables(path)
    for price in (0.12, 0.3):
        result = run("economicfriction", NETWORK=TOWN, ENERGY_PRICE=price, OUTPUT=path)["OUTPUT"]
        assert price_in(result) == f"{price} per kWh"
        assert opened(result).renderer().type() == "graduatedSymbol"
    assert before.items() <= tables(path).items()
    assert len(tables(path)) == len(before) + 2  # the result, and QGIS's styles
    assert "0.3 per kWh" in printed(result, tmp_path)
    assert "j_mkm" not in opened(f"{path}|layername={names[0]}").fields().names()


def test_two_outputs_share_a_new_geopackage(tmp_path):
    into = f"ogr:dbname='{tmp_path / 'a.gpkg'}' table=\"{{}}\" (geom)"
    results = run("economicfriction", NETWORK=TOWN, OUTPUT=into.format("pipes"), PERIODS=into.format("periods"))
    assert [price_in(results[name]) for name in ("OUTPUT", "PERIODS")] == ["0.12 per kWh"] * 2


def test_two_files_of_one_name_never_print_each_others_totals(tmp_path):
    first = run("economicfriction", NETWORK=TOWN, OUTPUT=tmp_path / "plan.shp")["OUTPUT"]
    second = run("economicfriction", NETWORK=TOWN, ENERGY_PRICE=0.3, OUTPUT=tmp_path / "plan.geojson")["OUTPUT"]
    assert "0.3 per kWh" in printed(second, tmp_path)
    with pytest.raises(QgsProcessingException, match=r"is that of plan\.geojson"):
        printed(first, tmp_path)


def test_a_style_file_that_cannot_be_replaced_stops_the_run(tmp_path):
    (tmp_path / "plan.qml").mkdir()
    with pytest.raises(QgsProcessingException, match=r"Cannot write .*plan\.qml"):
        run("economicfriction", NETWORK=TOWN, OUTPUT=tmp_path / "plan.shp")
    assert list(contents(tmp_path)) == ["plan.qml"]


@pytest.mark.parametrize("name", ["plan.gpkg", "plan.shp", "plan.geojson"])
def test_a_result_that_is_open_in_the_project_follows_the_new_run(tmp_path, name):
    layer = opened(run("economicfriction", NETWORK=TOWN, OUTPUT=tmp_path / name)["OUTPUT"])
    QgsProject.instance().addMapLayer(layer)
    rows(layer)
    again = run("economicfriction", NETWORK=TOWN, ENERGY_PRICE=0.3, OUTPUT=tmp_path / name)
    assert sum(row["fric_cost"] for row in rows(layer)) == pytest.approx(again["FRICTION_COST"])
    assert price_in(layer) == "0.3 per kWh"
    assert "0.3 per kWh" in printed(layer, tmp_path)


def test_a_result_that_another_program_replaced_prints_its_new_totals(tmp_path):
    layer = opened(run("economicfriction", NETWORK=TOWN, OUTPUT=tmp_path / "plan.geojson")["OUTPUT"])
    QgsProject.instance().addMapLayer(layer)
    run("economicfriction", NETWORK=TOWN, ENERGY_PRICE=0.3, OUTPUT=tmp_path / "new.geojson")
    for end in ("geojson", "qml", "qmd"):
        shutil.copy(tmp_path / f"new.{end}", tmp_path / f"plan.{end}")
    assert "0.3 per kWh" in printed(layer, tmp_path)


def test_a_model_that_is_cancelled_while_printing_writes_nothing(tmp_path):
    files = {"programme:OUTPUT": tmp_path / "a.gpkg", "programme:JOBS": tmp_path / "b.shp"}
    files["report:OUTPUT"] = tmp_path / "a.pdf"
    results = run("programmefromlayers", **CHAIN, **files)
    assert {name: results[name] for name in files} == {name: str(path) for name, path in files.items()}
    before = contents(tmp_path)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("programmefromlayers", Log(cancel_at=85), **{**CHAIN, "BUDGET": 50_000}, **files)
    assert contents(tmp_path) == before


def test_a_model_that_cannot_print_still_loads_its_layers(tmp_path, monkeypatch):
    import processing

    monkeypatch.setattr(Report, "export", lambda _, path, *__: (path.write_bytes(b"%PDF"), 1 / 0))
    log, values = Log(), {name: str(value) for name, value in CHAIN.items()}
    files = {"programme:OUTPUT": str(tmp_path / "a.gpkg"), "report:OUTPUT": str(tmp_path / "a.pdf")}
    processing.runAndLoadResults("gradeline:programmefromlayers", {**values, **files}, feedback=log)
    assert "The report could not be printed: division by zero" in log.text
    assert "Renewal programme" in [read_summary(one).title for one in QgsProject.instance().mapLayers().values()]
    assert not (tmp_path / "a.pdf").exists()


@pytest.mark.parametrize("output", ["TEMPORARY_OUTPUT", "a.gpkg", "a.shp"])
def test_a_new_feature_that_is_not_saved_yet(tmp_path, output):
    layer = opened(users_geopackage(tmp_path / "mine.gpkg", ["pipes"]))
    layer.startEditing()
    new = QgsVectorLayerUtils.createFeature(layer, QgsGeometry.fromWkt("LineString(560000 4345000, 560100 4345000)"))
    new["fid"], new["id"] = "Autogenerate", "new"
    layer.addFeature(new)
    result = run("burstforecast", PIPES=layer, OUTPUT=output if output.isupper() else tmp_path / output)["OUTPUT"]
    assert {row["pipe_id"]: row["length_m"] for row in rows(result)}["new"] == pytest.approx(100, abs=0.1)
    layer.rollBack()


def test_blank_measures_go_into_a_shapefile(tmp_path):
    pipes = memory_layer("LineStringM", "id:string", [("LineString(560000 4345000, 560100 4345000)", "a")])
    feature = next(pipes.getFeatures())
    line = feature.geometry()
    line.get().addMValue(float("nan"))
    pipes.dataProvider().changeGeometryValues({feature.id(): line})
    assert (
        next(opened(run("burstforecast", PIPES=pipes, OUTPUT=tmp_path / "a.shp")["OUTPUT"]).getFeatures())
        .geometry()
        .length()
        == 100
    )


@pytest.mark.parametrize("name", ["a.dxf", "a.gpx"])
def test_a_format_without_fields_is_refused_for_that_reason(tmp_path, name):
    with pytest.raises(QgsProcessingException, match="no room for its fields"):
        run("burstforecast", PIPES=PIPES, OUTPUT=tmp_path / name)


@pytest.mark.parametrize("output", ["WORKBOOK", "OUTPUT"])
def test_a_workbook_is_valid_for_excel(tmp_path, output):
    pipes = memory_layer("LineString", "id:string,laid:date", [("LineString(0 0, 100 0)", "a", QDate(1885, 6, 1))])
    with zipfile.ZipFile(run("burstforecast", PIPES=pipes, **{output: tmp_path / "a.xlsx"})[output]) as book:
        text = b"".join(map(book.read, book.namelist()))
        assert (b"workbookViewId" in text) <= (b"<bookViews>" in book.read("xl/workbook.xml"))
    assert b"1885-06-01" in text and b"<v>-53" not in text


def test_a_control_character_leaves_a_chart_whole():
    chart = Chart("bars", "", "", "", [Series("a", ["cast\x0biron"], [1])])
    assert ElementTree.fromstring(draw(chart, "svg")).tag.endswith("svg")


@pytest.mark.parametrize(
    ("typed", "drawn"),
    [("פלדה", "הדלפ"), ("DN פלדה 150", "DN 150 הדלפ"), ("حديد", "\ufeaa\ufef3\ufeaa\ufea3"), ("acier é", "acier é")],
)
def test_hebrew_and_arabic_are_drawn_from_the_right(typed, drawn, monkeypatch):
    monkeypatch.setattr("matplotlib.__version__", "3.6.3")
    assert in_drawing_order(typed) == drawn
