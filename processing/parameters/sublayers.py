"""A file that holds several tables, or several kinds of geometry in one: which part of it is read."""

from __future__ import annotations

import re
from typing import NamedTuple

from qgis.core import QgsDataProvider, QgsVectorLayer

from ...engine._core.notices import About, Severity, notice
from ...engine._core.text import number, some
from ..job import Job
from .whole_files import whole_file

_KINDS = {"line": "Line|Curve(?!Polygon)", "point": "Point", "polygon": "Polygon|Surface"}
_STYLES = "layer_styles"  # QGIS's own table


class _Part(NamedTuple):
    table: str
    features: int  # -1 if that is not known
    geometry: str  # as OGR names it

    @property
    def kind(self) -> str:
        return next((kind for kind, names in _KINDS.items() if re.search(names, self.geometry)), "")


def settle_part(job: Job, name: str, wanted: str) -> None:
    """Point the parameter at the part of its file that has the `wanted` geometry, and say which part is taken."""
    found = whole_file(job, name)
    if (
        found is None
        or found[0].providerType() != "ogr"
        or re.search(r"\|(?:geometrytype|layerid)=", found[0].source())
    ):
        return
    layer, place = found
    if place.path.suffix.lower() == ".shp" or (place.table and wanted not in _KINDS):
        return
    parts = [part for part in _parts(layer) if place.table in (None, part.table)]
    tables = list(dict.fromkeys(part.table for part in parts))
    filled = list(dict.fromkeys(part.table for part in parts if part.features))
    fitting = [part for part in parts if part.kind == wanted and part.features]
    if not filled:
        return
    table = fitting[0].table if fitting else filled[0]
    source = layer.source() if place.table or len(tables) == 1 else f"{layer.source()}|layername={table}"
    if len(filled) > 1:
        job.warnings.append(
            notice(
                "{file} holds several tables, and none is named, so “{table}” is read. The others are: {others}. To "
                "read one of them, add it to the project and choose it.",
                About.READING,
                file=place.path.name,
                table=table,
                others=some(one for one in filled if one != table),
            )
        )
    others = [part for part in parts if part.table == table and part.kind not in (wanted, "")]
    if fitting and others:
        source += f"|geometrytype={fitting[0].geometry}"
        job.warnings.append(
            notice(
                "Features of {file} with another kind of geometry, such as labels, are left out ({count}).",
                About.READING,
                Severity.NOTE,
                file=place.path.name,
                count=number(sum(part.features for part in others)),
            )
        )
    if table != tables[0] or (fitting and others) or len(filled) > 1:
        job.values[name] = source


def _parts(layer: QgsVectorLayer) -> list[_Part]:
    described = (one.split(QgsDataProvider.sublayerSeparator()) for one in layer.dataProvider().subLayers())
    return [
        _Part(cells[1], int(cells[2]) if cells[2].isdigit() else -1, cells[3])
        for cells in described
        if len(cells) > 3 and cells[1] != _STYLES
    ]
