import re

import pytest
from looking import pdf_pages
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QEventLoop, Qt, QThread
from qgis.PyQt.QtGui import QColor, QImage
from running import Log, opened, run
from samples import TOWN
from two_pipes import NARROW, assessed

from gradeline.processing import compat


def in_background(parameters, log):
    """As the dialog runs it. Returns whether it succeeded, and the threads that reported progress."""
    algorithm = QgsApplication.processingRegistry().algorithmById("gradeline:mapreport")
    assert not algorithm.flags() & compat.NO_THREADING
    context, loop, threads, outcome = QgsProcessingContext(), QEventLoop(), set(), []
    context.setProject(QgsProject.instance())
    log.progressChanged.connect(lambda _: threads.add(QThread.currentThread()), Qt.ConnectionType.DirectConnection)
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log)
    task.executed.connect(lambda done, _: (outcome.append(done), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    return outcome[0], threads


def test_it_prints_off_the_main_thread_and_still_adds_the_layout(tmp_path):
    layer = QgsProject.instance().addMapLayer(assessed(tmp_path)["OUTPUT"])
    path = tmp_path / "a.pdf"
    done, threads = in_background({"LAYERS": [layer.id()], "ADD_LAYOUT": True, "OUTPUT": str(path)}, Log())
    assert done
    assert threads - {QThread.currentThread()}
    assert "Candidate: J over 5 × J0" in pdf_pages(path)[0]
    (layout,) = QgsProject.instance().layoutManager().layouts()
    assert layout.thread() == QThread.currentThread()
    assert layout.itemById("map").layers() == [layer]
    assert QgsProject.instance().layerTreeRoot().findLayerIds() == [layer.id()]


def test_it_can_be_cancelled_in_the_background(tmp_path):
    layer, log = QgsProject.instance().addMapLayer(assessed(tmp_path)["OUTPUT"]), Log()
    log.progressChanged.connect(lambda done: done > 30 and log.cancel(), Qt.ConnectionType.DirectConnection)
    assert not in_background({"LAYERS": [layer.id()], "OUTPUT": str(tmp_path / "a.pdf")}, log)[0]
    assert not (tmp_path / "a.pdf").exists()


def test_pages_are_numbered_and_the_first_stands_alone(tmp_path):
    log = Log()
    pages = pdf_pages(
        run("mapreport", LAYERS=[assessed(tmp_path, log=log, UNITS=1, CURRENCY="USD")["OUTPUT"]])["OUTPUT"]
    )
    assert [re.search(r"Page \d of \d", page)[0] for page in pages] == [f"Page {n} of 3" for n in (1, 2, 3)]
    assert " 500 ft N " in pages[0]
    assert "Money is in USD" in pages[0]
    assert log.warnings[0].replace(" ", "") in pages[0].replace(" ", "")


def test_a_raster_of_the_project_lies_behind_the_pipes(tmp_path):
    picture = QImage(10, 10, QImage.Format.Format_RGB32)
    picture.fill(QColor("#c8e6c9"))
    picture.save(str(tmp_path / "park.png"))
    (tmp_path / "park.pgw").write_text("200\n0\n0\n-200\n499600\n4001200\n")
    park = QgsProject.instance().addMapLayer(QgsRasterLayer(str(tmp_path / "park.png"), "park"))
    layers = [park, assessed(tmp_path)["OUTPUT"]]
    park.setCrs(layers[1].crs())
    image = QImage(run("mapreport", LAYERS=layers, OUTPUT=tmp_path / "a.png")["OUTPUT"])
    down_the_map = {image.pixelColor(image.width() // 3, y).name() for y in range(image.height() // 3)}
    assert down_the_map >= {"#c8e6c9", NARROW}


def test_a_table_of_a_geopackage_given_by_its_path_has_its_style(tmp_path):
    table = f"ogr:dbname='{tmp_path / 'all.gpkg'}' table=\"friction\" (geom)"
    first = pdf_pages(run("mapreport", LAYERS=[assessed(tmp_path, OUTPUT=table)["OUTPUT"]])["OUTPUT"])[0]
    assert "Candidate: J over 5 × J0" in first


@pytest.mark.parametrize("in_project", [False, True])
def test_no_legend_shows_the_name_of_an_output(tmp_path, in_project):
    names = ("OUTPUT", "PIPES_OUTPUT")
    results = run("energyaudit", NETWORK=TOWN, **{name: tmp_path / f"{name}.gpkg" for name in names})
    layers = [results[name] for name in names]
    if in_project:
        layers = QgsProject.instance().addMapLayers([opened(path) for path in layers])
        layers[0].setName("Our nodes")
        layers[1].setName("PIPES_OUTPUT")
    first = pdf_pages(run("mapreport", LAYERS=layers)["OUTPUT"])[0]
    assert "OUTPUT" not in first
    assert "Energy lost in pipes" in first
    assert ("Our nodes" if in_project else "Nodes by surplus pressure energy") in first
