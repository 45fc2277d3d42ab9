"""The ways in which two names can mean one file. None of them lets an output replace an input."""

import os
import zipfile

import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)
from running import Log, opened, run
from samples import TOWN, TOWN_FILES

from gradeline.processing.reports.metadata import read_summary


def mains(path, driver=None, source="pipes"):
    gdal.VectorTranslate(str(path), str(TOWN_FILES / f"{source}.geojson"), format=driver)
    return path


def refused(folder, algorithm="economicfriction", **parameters):
    def files():
        return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}

    before = files()
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        run(algorithm, **({"NETWORK": TOWN} if algorithm == "economicfriction" else {}), **parameters)
    return {path: data for path, data in files().items() if not path.name.endswith(("-wal", "-shm"))} == {
        path: data for path, data in before.items() if not path.name.endswith(("-wal", "-shm"))
    }


@pytest.mark.parametrize(
    ("held", "output", "name"),
    [
        ("mains.2024.gpkg", "OUTPUT", "mains.2024"),
        ("mains.2024.gpkg", "PERIODS", "mains.2024"),
        ("mains.shp", "OUTPUT", "mains.SHP"),
        ("mains.shp", "REPORT", "mains.dbf"),
        ("mains.shp", "REPORT", "mains.prj"),
        ("mains.tab", "REPORT", "mains.dat"),
        ("mains.gpkg", "OUTPUT", "sub/../mains"),
    ],
)
def test_endings_and_parts(tmp_path, held, output, name):
    (tmp_path / "sub").mkdir()
    assert refused(tmp_path, PIPES=mains(tmp_path / held), **{output: tmp_path / name})


def test_an_ending_that_only_a_later_qgis_knows(tmp_path):
    held, named = mains(tmp_path / "mains.tsv.gpkg"), tmp_path / "mains.tsv"
    if QgsVectorFileWriter.driverForExtension("tsv"):
        before = held.read_bytes()
        written = run("economicfriction", NETWORK=TOWN, PIPES=held, PERIODS=named)["PERIODS"]
        assert os.path.isfile(written) and held.read_bytes() == before
    else:
        assert refused(tmp_path, PIPES=held, PERIODS=named)


@pytest.mark.parametrize("link", [os.link, os.symlink])
def test_links(tmp_path, link):
    link(mains(tmp_path / "mains.gpkg"), tmp_path / "other.1.gpkg")
    assert refused(tmp_path, PIPES=tmp_path / "mains.gpkg", OUTPUT=tmp_path / "other.1")


def test_expressions_definitions_and_providers(tmp_path):
    path = mains(tmp_path / "mains.shp")
    expression = QgsProperty.fromExpression(f"'{tmp_path}/mains' || '.shp'")
    assert refused(tmp_path, PIPES=path, OUTPUT=expression)
    assert refused(tmp_path, PIPES=expression, OUTPUT=path)
    assert refused(tmp_path, PIPES=path, OUTPUT=QgsProcessingOutputLayerDefinition(str(path)))
    assert refused(tmp_path, PIPES=f"{path}|layername=mains", OUTPUT=f"ogr:dbname='{path}' table=\"other\" (geom)")


def test_inputs_read_through_a_folder_an_archive_or_a_vrt(tmp_path):
    path = mains(tmp_path / "mains.shp")
    assert refused(tmp_path, PIPES=f"{tmp_path}|layername=mains", OUTPUT=path)
    with zipfile.ZipFile(tmp_path / "mains.zip", "w") as archive:
        archive.write(TOWN_FILES / "pipes.geojson", "pipes.geojson")
    zipped = QgsVectorLayer(f"/vsizip/{tmp_path}/mains.zip/pipes.geojson", "pipes")
    assert refused(tmp_path, PIPES=zipped, REPORT=tmp_path / "mains.zip")
    layer = f'<OGRVRTLayer name="mains"><SrcDataSource>{path}</SrcDataSource></OGRVRTLayer>'
    (tmp_path / "view.vrt").write_text(f"<OGRVRTDataSource>{layer}</OGRVRTDataSource>")
    assert refused(tmp_path, PIPES=tmp_path / "view.vrt", OUTPUT=path)


def test_inputs_read_through_a_join_or_a_virtual_layer(tmp_path):
    path = mains(tmp_path / "mains.shp")
    pipes, joined = QgsVectorLayer(str(TOWN_FILES / "pipes.geojson"), "pipes"), QgsVectorLayer(str(path), "mains")
    QgsProject.instance().addMapLayers([pipes, joined])
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(joined)
    join.setJoinFieldName("id")
    join.setTargetFieldName("id")
    assert pipes.addJoin(join)
    assert refused(tmp_path, PIPES=pipes, OUTPUT=path)
    assert refused(tmp_path, PIPES=QgsVectorLayer(f"?layer=ogr:{path}:mains", "view", "virtual"), OUTPUT=path)


def test_two_outputs_that_become_one_file(tmp_path):
    assert refused(tmp_path, OUTPUT=tmp_path / "zone1.5", PERIODS=tmp_path / "zone1.5.gpkg")


def test_a_model_guards_the_inputs_of_all_its_steps(tmp_path):
    layers = {name.upper(): TOWN_FILES / f"{name}.geojson" for name in ("pipes", "reservoirs", "pumps")}
    junctions = mains(tmp_path / "nodes.gpkg", source="junctions")
    outputs = {"renewal:OUTPUT": junctions, "build:PROBLEMS": "TEMPORARY_OUTPUT", "report:OUTPUT": tmp_path / "a.pdf"}
    assert refused(tmp_path, "renewalfromlayers", **layers, JUNCTIONS=junctions, HEADLOSS=1, **outputs)


@pytest.mark.parametrize("name", ["zone1.5", "zone", "zone.json", "zone.SHP", "zone.db"])
def test_a_name_that_qgis_changes_keeps_its_style_and_summary(tmp_path, name):
    written = run("economicfriction", NETWORK=TOWN, OUTPUT=tmp_path / name)["OUTPUT"]
    layer = opened(written)
    assert layer.renderer().type() == "graduatedSymbol"
    assert read_summary(layer).algorithm == "economicfriction"


@pytest.mark.parametrize("name", ["zone1.5", "zone.json", "zone.tab"])
def test_a_name_that_qgis_changes_leaves_nothing_on_cancel(tmp_path, name):
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("economicfriction", Log(cancel_at=99.9), NETWORK=TOWN, OUTPUT=tmp_path / name)
    assert list(tmp_path.iterdir()) == []


def test_the_style_file_of_an_input_is_left_alone(tmp_path):
    path, log = mains(tmp_path / "mains.shp"), Log()
    (tmp_path / "mains.qml").write_text("<qgis/>")
    run(
        "economicfriction",
        log,
        NETWORK=TOWN,
        PIPES=path,
        OUTPUT=tmp_path / "mains.geojson",
        PERIODS=tmp_path / "mains.csv",
    )
    assert (tmp_path / "mains.qml").read_text() == "<qgis/>"
    assert "mains.geojson keeps no style" in log.text
