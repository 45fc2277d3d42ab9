"""What the heights of a route say of the static head."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingFeatureSource, QgsUnitTypes, QgsWkbTypes

from ....engine._core import quantities as q
from ....engine._core.text import tr
from ...parameters.sources import features

_SURVEY_ERROR_M = 1.0


def crest_warnings(route: QgsProcessingFeatureSource, static_head_m: float) -> Iterator[str]:
    """The pump is taken to stand at the lower end, whichever way the route was drawn."""
    if not QgsWkbTypes.hasZ(route.wkbType()):
        return
    lines = [
        [(point.x(), point.y(), point.z()) for point in part.vertices() if math.isfinite(point.z())]
        for feature in features(route)
        for part in feature.geometry().constParts()
    ]
    ends = Counter(line[place] for line in lines if line for place in (0, -1))
    if free := [z for (_, _, z), uses in ends.items() if uses == 1]:
        climb_m = (max(z for line in lines for _, _, z in line) - min(free)) * _metres(route.sourceCrs())
        if climb_m > static_head_m + _SURVEY_ERROR_M:
            yield tr(
                "{layer} climbs {climb} from its lower end, more than the static head of {head}, so its top may be "
                "under a vacuum. If the water must be lifted that high, give that as the static head.",
                layer=route.sourceName(),
                climb=q.LENGTH.text(climb_m, 1),
                head=q.LENGTH.text(static_head_m, 1),
            )


def _metres(crs: QgsCoordinateReferenceSystem) -> float:
    """In one unit of Z, which is that of X and Y unless those are degrees."""
    if not crs.isValid() or crs.isGeographic():
        return 1.0
    return QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), QgsCoordinateReferenceSystem("EPSG:3857").mapUnits())
