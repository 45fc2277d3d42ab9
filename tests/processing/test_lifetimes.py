"""Ways in which a run that has ended could crash QGIS later."""

import gc
import os
import subprocess
import sys
from contextlib import contextmanager, suppress

from qgis.core import QgsFeatureIterator, QgsFeatureSource, QgsProcessingContext, QgsProcessingException
from qgis.PyQt.QtCore import QObject
from running import run
from samples import TOWN, TOWN_FILES


@contextmanager
def nothing_left_to_the_collector():
    """It runs on any thread, and would delete QGIS's objects under the thread that owns them."""
    gc.collect()
    gc.set_debug(gc.DEBUG_SAVEALL)
    try:
        yield
        gc.collect()
        bound = (QObject, QgsProcessingContext, QgsFeatureSource, QgsFeatureIterator)
        assert [type(one).__name__ for one in gc.garbage if issubclass(type(one), bound)] == []
    finally:
        gc.set_debug(0)
        gc.garbage.clear()


def test_an_analysis_and_its_reports(tmp_path):
    files = {"OUTPUT": tmp_path / "a.gpkg", "REPORT": tmp_path / "a.html", "WORKBOOK": tmp_path / "a.xlsx"}
    with nothing_left_to_the_collector():
        made = run("economicfriction", NETWORK=TOWN, PIPES=TOWN_FILES / "pipes.geojson", **files)
        run("mapreport", LAYERS=[made["OUTPUT"]])


def test_a_run_that_fails():
    with nothing_left_to_the_collector(), suppress(QgsProcessingException):
        run("economicfriction", NETWORK=TOWN, PIPES=TOWN_FILES / "pipes.geojson", PIPE_ID="street")


WRITE_AND_OPEN = """
import sys, harness
harness.start_qgis()
import processing
from qgis.core import QgsVectorLayer
for again in range(2):
    made = processing.run("gradeline:economicfriction", {"NETWORK": sys.argv[1], "OUTPUT": sys.argv[2]})
    layer = QgsVectorLayer(made["OUTPUT"])
    print(layer.renderer().type())
    del layer
"""


EDIT_SAVE_AND_PRINT = """
import sys, time, harness
harness.start_qgis()
import processing
from qgis.core import QgsProject, QgsVectorLayer, edit
from gradeline.plugin.panel.job_layers import save_summary
from gradeline.processing.reports.metadata import read_summary
made = processing.run("gradeline:economicfriction", {"NETWORK": sys.argv[1], "OUTPUT": sys.argv[2]})
layer = QgsProject.instance().addMapLayer(QgsVectorLayer(made["OUTPUT"]))
summary = read_summary(layer)
uses = (
    lambda: save_summary(layer, summary),
    lambda: read_summary(layer),
    lambda: processing.run("gradeline:mapreport", {"LAYERS": [layer], "OUTPUT": "a.png"}),
)
for feature, use in enumerate(uses, 1):
    time.sleep(0.02)
    with edit(layer):
        layer.changeAttributeValue(feature, layer.fields().indexOf("length_m"), 1.0)
    use()
    print("done")
QgsProject.instance().clear()
"""


def with_freed_memory_spoilt(script, folder):
    """glibc is told to spoil what is freed, which makes a rare crash certain. Returns the words that it printed."""
    spoiling = {**os.environ, "MALLOC_PERTURB_": "165", "GLIBC_TUNABLES": "glibc.malloc.tcache_count=0"}
    command = [sys.executable, "-c", script, TOWN, folder / "a.gpkg"]
    done = subprocess.run(command, env=spoiling, cwd=folder, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return done.stdout.split()


def test_opening_a_geopackage_just_written_reads_no_freed_memory(tmp_path):
    assert with_freed_memory_spoilt(WRITE_AND_OPEN, tmp_path) == ["graduatedSymbol"] * 2


def test_using_a_geopackage_just_edited_reads_no_freed_memory(tmp_path):
    assert with_freed_memory_spoilt(EDIT_SAVE_AND_PRINT, tmp_path) == ["done"] * 3
