"""How many customers there are, which of them are critical, and where they are on the mains."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..._core.errors import InputError
from ..._core.notices import About, notice
from ..._core.quantities import LENGTH
from ..._core.text import number, percent, tr
from ..._tables.attributes import read_numbers
from ..._tables.cells import is_empty
from .. import statuses, vocabulary
from ..layer import LayerData, Reading
from ..readings import interpret, read_meanings
from ..roles import UNREAD
from . import problems
from .choices import TOO_FAR_M, LayoutChoices
from .nearest import joined_to_mains
from .pipework import Pipework
from .segments import Segments

_CRITICAL, _ORDINARY = "critical", "not_critical"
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


def place_customers(
    layer: LayerData, pipework: Pipework, segments: Segments, choices: LayoutChoices, found: problems.Problems
) -> Customers:
    """Those that are abandoned, planned or closed do not count."""
    layer.kind = "customers"
    status = statuses.asset_statuses(layer, layer.field("status", None, tr("Status")), "status")
    live = ~np.isin(status, (*statuses.GONE, "closed"))
    if not live.any():
        raise InputError(
            tr(
                "No customer of {layer} is in service. Say what its statuses mean in the table of your own words "
                "(VOCABULARY).",
                layer=layer.name,
            )
        )
    count, critical = live * _counts(layer, choices.customer_count_field), _critical(layer, choices.critical_field)
    hits = joined_to_mains(layer, pipework.index, live, problems.FAR_CUSTOMER, problems.STRAY_CUSTOMER, found)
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


def _counts(layer: LayerData, chosen: str | None) -> np.ndarray:
    if not (chosen or layer.given_fields("customer_count")):
        for likely in layer.fields_for("customer_count")[:1]:
            layer.readings[likely, "customer_count"] = Reading(UNREAD, {}, frozenset(layer.distinct(likely)[0]))
            layer.warn(
                notice(
                    "Each feature counts as one customer. If {where} says how many there are, choose it "
                    "(CUSTOMER_COUNT_FIELD).",
                    About.READING,
                    where=layer.where(likely),
                )
            )
        return np.ones(len(layer))
    name = str(layer.field("customer_count", chosen, tr("Customers")))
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
    name = layer.named(chosen) if chosen else next(iter(layer.fields_for("critical")), None)
    if name is None:
        return np.zeros(len(layer), bool)
    texts = layer.distinct(name)[0]
    strange = frozenset(text for text in texts if interpret(layer, name, "critical", text, _answer) is None)
    if strange and not (chosen or layer.given_fields("critical")):
        layer.readings[name, "critical"] = Reading(UNREAD, {}, strange)
        layer.warn(
            notice(
                "No customer is taken as critical, because {where} holds more than yes and no. Choose the field that "
                "marks them (CRITICAL_FIELD).",
                About.READING,
                where=layer.where(name),
            )
        )
        return np.zeros(len(layer), bool)
    layer.field("critical", name if chosen else None, tr("Critical customers"))
    # A vocabulary that names some values as critical leaves the others ordinary.
    marks_any = chosen or not any(layer.own_words.said("criticality", layer.kind, name, text) for text in texts)
    meant = read_meanings(layer, name, "critical", lambda text: _answer(text) or (_CRITICAL if marks_any else None))
    critical = meant == _CRITICAL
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


def _answer(text: str) -> str | None:
    answer = False if is_empty(text) else vocabulary.yes_or_no(text)
    return None if answer is None else _CRITICAL if answer else _ORDINARY
