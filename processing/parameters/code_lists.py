"""The code lists of a QGIS layer. QGIS shows the coded-value domains of a GeoPackage or a geodatabase as value maps."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeatureRequest, QgsFields, QgsProject, QgsVectorLayer

from ...engine._core.ids import id_text
from .. import compat

_MOST_CODES = 5000  # a longer table is one of streets or assets, and no list of codes


def code_lists(fields: QgsFields, project: QgsProject | None) -> dict[str, dict[str, str]]:
    """Return, by field, the label of each code: from a value map, or a value relation to a layer of the project."""
    found = {}
    for field in fields:
        setup, pairs = field.editorWidgetSetup(), []
        if setup.type() == "ValueMap":
            pairs = _mapped(setup.config())
        elif setup.type() == "ValueRelation" and project is not None:
            pairs = _related(setup.config(), project)
        if pairs:
            found[field.name()] = {id_text(compat.plain(code)).strip(): str(label).strip() for code, label in pairs}
    return found


def _mapped(config: dict[str, Any]) -> list[tuple[Any, Any]]:
    entries = compat.plain(config.get("map"))
    return [
        (code, label)
        for entry in (entries if isinstance(entries, list) else [entries])  # old projects hold one dictionary
        if isinstance(entry, dict)
        for label, code in entry.items()
    ]


def _related(config: dict[str, Any], project: QgsProject) -> list[tuple[Any, Any]]:
    """The lookup table is found by its id or, in a style that came from another project, by its name."""
    layer_id, name, key, value = (compat.plain(config.get(one)) or "" for one in ("Layer", "LayerName", "Key", "Value"))
    table = project.mapLayer(layer_id) or next(iter(project.mapLayersByName(name)), None)
    if not isinstance(table, QgsVectorLayer) or not {key, value} <= set(table.fields().names()):
        return []
    rows = list(table.getFeatures(QgsFeatureRequest().setFlags(compat.NO_GEOMETRY).setLimit(_MOST_CODES + 1)))
    return [(row[key], row[value]) for row in rows if compat.plain(row[value])] if len(rows) <= _MOST_CODES else []
