"""Keeps QGIS from a crash when it reads the style of a GeoPackage that has changed."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsMapLayer, QgsVectorLayer

from .sources import place_of


def note_date(path: Path) -> None:
    """Have QGIS note the date of a GeoPackage, which it does when it opens a table by name.

    If the file is newer than that note, QGIS reads freed memory when it looks for the style of a layer that names no
    table (QgsOgrProviderUtils::getLayer), and now and then crashes. It looks whenever such a layer is opened or cloned.
    """
    if path.suffix.lower() == ".gpkg" and (table := _first_table(path)):
        QgsVectorLayer(f"{path}|layername={table}", table, "ogr", QgsVectorLayer.LayerOptions(False))


def ready_for_styles(layer: QgsMapLayer) -> QgsMapLayer:
    """Return the layer, safe to clone, to open again, or to ask for its stored styles. See `note_date`."""
    place = place_of(layer) if layer.providerType() == "ogr" else None
    if place and place.table is None:
        note_date(place.path)
    return layer


def _first_table(path: Path) -> str | None:
    from osgeo import ogr

    try:
        file = ogr.Open(str(path))
    except RuntimeError:  # where GDAL's exceptions are switched on
        return None
    return str(file.GetLayer(0).GetName()) if file and file.GetLayerCount() else None
