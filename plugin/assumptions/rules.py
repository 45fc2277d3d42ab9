"""The project's cost rules: a table that the user chose, or the rows that they typed, which the project keeps."""

from __future__ import annotations

import csv
import io
import re
import zlib
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils, QgsProject, QgsVectorLayer

from ...engine._core.files import write_whole
from ...engine._core.ids import FORMULA_START
from ...engine._economics.cost_rules import COLUMNS, CostRule, read_cost_rules
from ...engine._tables.grid import TEXT_SUFFIXES, Grid
from ...processing import compat
from ...processing.parameters.sources import place_of
from .. import results
from . import store

#: Typed rules are stored under this key, in the place of "file" or "layer".
_ROWS = "rows"


def as_stored(rules: Sequence[CostRule]) -> dict[str, Any] | None:
    return {_ROWS: [asdict(rule) for rule in rules]} if rules else None


def stored_rules(value: Any, project: QgsProject) -> tuple[CostRule, ...]:
    """Return the rules that a stored value holds or points to. Raises InputError if they cannot be read."""
    if isinstance(value, dict) and _ROWS in value:
        return read_cost_rules(value[_ROWS]).rows
    source = store.as_parameter(value, project)
    if not source:
        return ()
    layer = project.mapLayer(source)
    return read_cost_rules(_table_of(layer) if layer else source).rows


def as_parameter(value: Any, project: QgsProject) -> Any:
    """Return any stored value as a dialog takes it. Typed rules become a temporary file, and a list stays a list."""
    if isinstance(value, list):
        return list(filter(None, (store.as_parameter(one, project) for one in value))) or None
    if not (isinstance(value, dict) and _ROWS in value):
        return store.as_parameter(value, project)
    data = as_csv(value[_ROWS])
    path = Path(QgsProcessingUtils.tempFolder(), f"gradeline-{zlib.crc32(data):08x}", "cost_rules.csv")
    if not path.exists():
        path.parent.mkdir(exist_ok=True)
        write_whole(path, data)
    return str(path)


def as_csv(rows: Sequence[dict[str, Any]]) -> bytes:
    """Return rules as a file that COST_RULES reads back as they are."""
    text, names = io.StringIO(), [column.name for column in COLUMNS]
    csv.writer(text).writerows([names, *([_cell(row.get(name, "")) for name in names] for row in rows)])
    return text.getvalue().encode("utf-8-sig")


def drawn_layers(project: QgsProject) -> dict[str, QgsVectorLayer]:
    """Return the layers that a rule may name, by that name. Gradeline's own results are no places."""
    layers = [layer for layer in results.vector_layers(project) if layer.isSpatial() and not results.summary_of(layer)]
    return {layer.name(): layer for layer in reversed(layers)}


def _cell(value: Any) -> str:
    if isinstance(value, str):
        return f"'{value}" if re.match(FORMULA_START, value) else value  # or a spreadsheet would run it
    return f"{value:.0f}" if float(value).is_integer() else f"{value:.4f}"  # three decimals could be thousands


def _table_of(layer: QgsVectorLayer) -> Path | Grid:
    """A text file is read as a run reads it."""
    if (place := place_of(layer)) and place.path.suffix.lower() in TEXT_SUFFIXES:
        return place.path
    rows = ([compat.plain(value) for value in feature.attributes()] for feature in layer.getFeatures())
    return Grid(layer.name(), [layer.fields().names(), *rows], ".")
