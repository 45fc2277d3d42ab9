"""Python's collector runs on any thread. What it frees of QGIS's would be deleted under the thread that owns it."""

import gc
from contextlib import contextmanager, suppress

from harness import EXAMPLE
from qgis.core import QgsFeatureIterator, QgsFeatureSource, QgsProcessingContext, QgsProcessingException
from qgis.PyQt.QtCore import QObject
from running import run
from samples import TOWN


@contextmanager
def nothing_left_to_the_collector():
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
        made = run("economicfriction", NETWORK=TOWN, PIPES=EXAMPLE / "pipes.geojson", **files)
        run("mapreport", LAYERS=[made["OUTPUT"]])


def test_a_run_that_fails():
    with nothing_left_to_the_collector(), suppress(QgsProcessingException):
        run("economicfriction", NETWORK=TOWN, PIPES=EXAMPLE / "pipes.geojson", PIPE_ID="street")
