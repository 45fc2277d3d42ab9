"""Two ways in which a run that has ended could crash QGIS later."""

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


def test_opening_a_geopackage_just_written_reads_no_freed_memory(tmp_path):
    """glibc is told to spoil what is freed, which makes the rare crash certain."""
    spoiling = {**os.environ, "MALLOC_PERTURB_": "165", "GLIBC_TUNABLES": "glibc.malloc.tcache_count=0"}
    command = [sys.executable, "-c", WRITE_AND_OPEN, TOWN, tmp_path / "a.gpkg"]
    done = subprocess.run(command, env=spoiling, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert (done.returncode, done.stdout.split()) == (0, ["graduatedSymbol"] * 2), done.stderr
