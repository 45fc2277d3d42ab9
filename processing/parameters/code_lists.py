"""The code lists of a QGIS layer. QGIS shows the coded-value domains of a GeoPackage or a geodatabase as value maps."""

from __future__ import annotations

from qgis.core import QgsFields

from ...engine._core.ids import id_text
from .. import compat


def code_lists(fields: QgsFields) -> dict[str, dict[str, str]]:
    """Return, by field, the label of each code."""
    found = {}
    for field in fields:
        setup = field.editorWidgetSetup()
        entries = compat.plain(setup.config().get("map")) if setup.type() == "ValueMap" else None
        labels = {
            id_text(compat.plain(code)).strip(): str(label).strip()
            for entry in (entries if isinstance(entries, list) else [entries])  # old projects hold one dictionary
            if isinstance(entry, dict)
            for label, code in entry.items()
        }
        if labels:
            found[field.name()] = labels
    return found
