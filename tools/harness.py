"""Runs this checkout outside QGIS's desktop, for the tests and the other tools. The folder may have any name."""

from __future__ import annotations

import atexit
import importlib.util
import os
import shutil
import sys
import tempfile
from functools import cache
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
EXAMPLE = ROOT / "example"


def import_gradeline() -> None:
    """Makes `import gradeline` work, without putting the checkout, and so our `processing`, on sys.path."""
    if "gradeline" not in sys.modules:
        spec = importlib.util.spec_from_file_location("gradeline", ROOT / "__init__.py")
        if spec is None or spec.loader is None:
            raise ImportError(ROOT)
        sys.modules["gradeline"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["gradeline"])


@cache
def start_processing() -> Any:
    """Starts QGIS with an empty profile, and Processing. Returns the application."""
    from qgis.core import QgsApplication, QgsCoordinateTransform

    profile = tempfile.mkdtemp(prefix="gradeline-profile-")
    atexit.register(shutil.rmtree, profile, ignore_errors=True)
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = os.environ["XDG_CONFIG_HOME"] = profile
    os.environ.setdefault("XDG_RUNTIME_DIR", profile)
    application = QgsApplication([], True, profile)
    application.initQgis()
    # As the desktop does on quitting. A transform that a worker thread left in the cache would outlive PROJ, and crash.
    atexit.register(QgsCoordinateTransform.invalidateCache)
    sys.path.append(os.path.join(application.pkgDataPath(), "python", "plugins"))
    from processing.core.Processing import Processing

    Processing.initialize()
    return application


@cache
def start_qgis() -> Any:
    """Also loads the plugin. Returns the application and the plugin."""
    application = start_processing()
    import_gradeline()
    plugin = sys.modules["gradeline"].classFactory(None)
    plugin.initProcessing()
    return application, plugin


def render(
    layers: list[Any], path: Path | None = None, size: tuple[int, int] = (1200, 800), extent: Any = None
) -> tuple[Any, Any]:
    """Draws the layers, the first on top, as the map canvas would. Returns the image and its map settings."""
    from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings
    from qgis.PyQt.QtCore import QSize
    from qgis.PyQt.QtGui import QColor

    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[0].crs())
    settings.setBackgroundColor(QColor("white"))
    settings.setOutputSize(QSize(*size))
    if extent is None:
        extent = settings.fullExtent()
        extent.scale(1.08)
    settings.setExtent(extent)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    if path:
        job.renderedImage().save(str(path))
    return job.renderedImage(), settings


def map_picture(layers: list[Any], path: Path, height_mm: float = 110) -> None:
    """The layers with their legend and a scale bar, as a PNG."""
    from qgis.core import QgsExpressionContext, QgsProject

    from gradeline.engine._core.progress import Progress
    from gradeline.processing.reports.printing.lettering import Box
    from gradeline.processing.reports.printing.map_painting import MapPainter
    from gradeline.processing.reports.printing.maps import View
    from gradeline.processing.reports.printing.painting import write_png
    from gradeline.processing.reports.printing.sheet import Legend, Map, Sheet

    sheet = Sheet(260, height_mm)
    sheet.new_page()
    view, box = View(layers, [], QgsProject.instance().transformContext()), Box(1, 1, 190, height_mm - 2)
    sheet.add(Map(box, "map", view.framed(view.extent(), box, 1.14)))
    sheet.add(Legend(Box(195, 4, 64, height_mm - 5)))
    write_png(path, sheet, MapPainter(view, layers, QgsExpressionContext()), Progress(), dpi=120)
