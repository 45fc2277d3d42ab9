"""Where the customers and the sources are on the mains."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..._assets import statuses, vocabulary
from ..._assets.fields import usual_names
from ..._assets.layer import LayerData
from ..._assets.nearest import Hits
from ..._core.errors import InputError
from ..._core.notices import About, notice
from ..._core.quantities import LENGTH
from ..._core.text import number, percent, tr
from ..._tables.attributes import read_numbers
from ..._tables.cells import is_empty
from . import problems
from .nearest import nearest_mains
from .pipework import Pipework
from .segments import Segments
from .settings import FAR_M, METRES_EACH, TOO_FAR_M, ConsequenceSettings

_MANY = 20  # features, enough to say what is usual among them
_MOST_CRITICAL = 0.2  # of the customers; more suggests the wrong field


@dataclass(frozen=True, eq=False)
class Customers:
    """Groups of customers, each at one place."""

    pipe: np.ndarray
    along: np.ndarray
    segment: np.ndarray
    count: np.ndarray
    critical: np.ndarray  # bool
    node: np.ndarray | None = None  # of the model, where they come from its demands
    left_out: float = 0.0  # with no main within reach


def from_layer(
    layer: LayerData, pipework: Pipework, segments: Segments, settings: ConsequenceSettings, found: problems.Problems
) -> Customers:
    count, critical = _counts(layer, settings.customer_count_field), _critical(layer, settings.critical_field)
    hits = _joined(layer, pipework, np.ones(len(layer), bool), problems.FAR_CUSTOMER, problems.STRAY_CUSTOMER, found)
    if not len(hits.point):
        raise InputError(
            tr(
                "No customer of {layer} is within {distance} of a main. Check that it is the right layer, and its CRS.",
                layer=layer.name,
                distance=LENGTH.text(TOO_FAR_M),
            )
        )
    segment = segments.at(hits.pipe, hits.along, inside=True)
    # The points of one feature share its customers, and the first stands for a critical site.
    _, first, which, points = np.unique(hits.point, return_index=True, return_inverse=True, return_counts=True)
    is_critical = critical[hits.point] & (first[which] == np.arange(len(which)))
    left_out = float(np.delete(count, hits.point).sum())
    return Customers(hits.pipe, hits.along, segment, count[hits.point] / points[which], is_critical, left_out=left_out)


def from_length(segments: Segments, span_m: np.ndarray) -> Customers:
    middle = (segments.start + segments.end) / 2
    return Customers(segments.pipe, middle, segments.segment, span_m / METRES_EACH, np.zeros(len(middle), bool))


def source_places(layer: LayerData, pipework: Pipework, found: problems.Problems) -> tuple[np.ndarray, np.ndarray]:
    field = layer.field("status", None, tr("Source status"))
    live = ~np.isin(statuses.read_statuses(layer, field), (*statuses.GONE, "closed"))
    hits = _joined(layer, pipework, live, problems.FAR_SOURCE, problems.STRAY_SOURCE, found)
    return hits.pipe, pipework.snapped(hits.pipe, hits.along)


def _joined(
    layer: LayerData,
    pipework: Pipework,
    wanted: np.ndarray,
    far: problems.Cause,
    stray: problems.Cause,
    found: problems.Problems,
) -> Hits:
    hits, xy_m = nearest_mains(layer, pipework.index, TOO_FAR_M)
    wanted = wanted[hits.point]
    name = layer.find(("id", "name"))
    # Where everyone lives well back from the mains, only those who stand out are worth a look.
    usual_m = np.median(np.nan_to_num(hits.distance_m)) if len(layer) > _MANY else 0.0
    far_m = np.clip(3 * usual_m, FAR_M, 3 * FAR_M)
    for cause, which in ((far, hits.distance_m > far_m), (stray, hits.pipe < 0)):
        if len(rows := np.flatnonzero(which & wanted)):
            ids = layer.texts(name) if name else []
            ids = ids if len(set(ids)) > len(ids) / 2 else []
            gaps = [LENGTH.text(gap) for gap in hits.distance_m[rows].tolist() if cause is far]
            details = [tr("The nearest main is {distance} away.", distance=gap) for gap in gaps]
            names = [(ids[row] if ids else "") or f"#{row + 1}" for row in hits.point[rows].tolist()]
            found.add(cause, layer, names, xy_m[rows], details)
    return hits.only((hits.pipe >= 0) & wanted)


def _counts(layer: LayerData, chosen: str | None) -> np.ndarray:
    if not chosen:
        if likely := layer.find(usual_names("customer_count")):
            layer.warn(
                notice(
                    "Each feature counts as one customer. If {where} says how many there are, choose it "
                    "(CUSTOMER_COUNT_FIELD).",
                    About.READING,
                    where=layer.where(likely),
                )
            )
        return np.ones(len(layer))
    name = layer.named(chosen)
    count = np.array(read_numbers(layer.values(name)).values, float)
    unknown = ~((count >= 0) & np.isfinite(count))
    if unknown.all():
        raise InputError(tr("There are no numbers of customers in {where}. Choose another.", where=layer.where(name)))
    if unknown.any():
        layer.warn(
            notice(
                "Features with no usable number in {where} count as one customer each ({count}).",
                About.READING,
                where=layer.where(name),
                count=number(unknown.sum()),
            )
        )
    return np.where(unknown, 1.0, count)


def _critical(layer: LayerData, chosen: str | None) -> np.ndarray:
    """In a chosen field, all but blank, no and 0 are critical. One that we find must hold only yes and no."""
    name = layer.named(chosen) if chosen else layer.find(usual_names("critical"))
    if name is None:
        return np.zeros(len(layer), bool)
    texts, which = layer.distinct(name)
    answers = [False if is_empty(text) else vocabulary.yes_or_no(text) for text in texts]
    if not chosen and None in answers:
        layer.warn(
            notice(
                "No customer is taken as critical, because {where} holds more than yes and no. Choose the field that "
                "marks them (CRITICAL_FIELD).",
                About.READING,
                where=layer.where(name),
            )
        )
        return np.zeros(len(layer), bool)
    if not chosen:
        layer.log_field(tr("Critical customers"), name)
    critical = np.array([answer is not False for answer in answers])[which]
    if critical.mean() > _MOST_CRITICAL and (len(layer) > _MANY or (critical.all() and len(texts) > 1)):
        layer.warn(
            notice(
                "By {where}, {share} of the customers are critical. It should be blank, 0 or no for the others.",
                About.READING,
                where=layer.where(name),
                share=percent(critical.mean()),
            )
        )
    return critical
