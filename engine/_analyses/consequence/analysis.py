"""From layers of mains and valves to who is without water while each pipe is repaired."""

from __future__ import annotations

from contextlib import ExitStack
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np

from ..._assets.fields import MainsFields
from ..._assets.frames import read_layer
from ..._assets.layer import LayerData
from ..._assets.mains import Mains
from ..._core.errors import InputError
from ..._core.notices import About, Severity, notice
from ..._core.progress import Callback, Progress
from ..._core.quantities import LENGTH
from ..._core.table import Table
from ..._core.text import number, tr
from ..._study.study import open_study
from . import customers as customers_of
from . import fields as our
from .joints import report_joints
from .outages import Outages
from .pipework import Pipework
from .problems import Problems
from .segments import Segments, cut
from .settings import LITRES_A_DAY_EACH, METRES_EACH, ConsequenceSettings
from .supply import Supply
from .valves import place_valves

if TYPE_CHECKING:
    from ..._epanet.source import Source
    from .with_model import WithModel

#: Where the customers and the sources came from.
LAYER, MODEL, BY_LENGTH, NOWHERE = "layer", "model", "length", "none"


@dataclass(frozen=True, eq=False)
class Workings:
    """For the report."""

    name: str
    settings: ConsequenceSettings
    model: str | None = None  # its name, if it was used
    by_id: bool = False
    peak_clock_s: int = 0
    solved: int | None = None  # shut-offs; None if pressures were not checked
    model_given: bool = False
    customers_left_out: float = 0.0


@dataclass(frozen=True, eq=False)
class ConsequenceResult:
    """`pipes` and `valves` have a row for each feature given, in order."""

    pipes: Table
    segments: Table
    valves: Table
    problems: Table
    customers: float  # on the mains
    customers_from: str  # "layer", or estimated from the "model" or the "length"
    sources_from: str  # "layer", "model" or "none"
    warnings: tuple[str, ...]
    workings: Workings = field(repr=False)


def burst_consequence(
    pipes: Any,
    valves: Any,
    settings: ConsequenceSettings | None = None,
    progress: Callback = None,
    *,
    sources: Any = None,
    customers: Any = None,
    network: Source | None = None,
    fields: MainsFields | None = None,
) -> ConsequenceResult:
    """The shut-off segments of a network, and who loses water with each. The layers are GeoDataFrames."""
    settings, step, found = settings or ConsequenceSettings(), Progress(progress), Problems()
    study = open_study(pipes, fields, "consequence")
    mains = study.mains
    valves = read_layer(valves, tr("the valves"), like=mains.layer)
    if valves is None:
        raise InputError(tr("This needs a layer of valves."))
    _points(valves, valves.name, mains)
    sources, customers = _points(sources, tr("the sources"), mains), _points(customers, tr("the customers"), mains)
    bursts, length_m = _bursts(mains), mains.length_m
    quick = step.part(0, 1 if network is None else 0.05)
    pipework = Pipework(mains, settings.tolerance_m)
    if not len(pipework.piece_m):
        raise InputError(tr("No pipe of {layer} that is in service has a line.", layer=mains.layer.name))
    quick(0.3)
    of_drawing = tuple(mains.layer.warnings)  # such as a doubtful unit, which would explain the problems
    placed = place_valves(valves, pipework, settings, found)
    quick(0.5)
    with ExitStack() as stack:
        model = None
        if network is not None:
            from ..._hydraulics.model import open_model
            from .with_model import lay_over

            model = lay_over(stack.enter_context(open_model(network)), pipework, settings, step.part(0.05, 0.1))
        if model:
            pipework.join(*model.overlay.bridges())
        segments = cut(pipework.pieces, placed.piece, placed.share)
        span_m = (segments.end - segments.start) * length_m[segments.pipe]
        fed, sources_from = _sources(sources, model, pipework, segments, found)
        # With no source known, each segment is its own: it then cuts off no other.
        every = np.arange(segments.count)
        supply = Supply(segments.count, segments.sides[placed.is_open], fed if len(fed) else every)
        if customers is not None:
            people, customers_from = customers_of.from_layer(customers, pipework, segments, settings, found), LAYER
        else:
            people, customers_from = _estimated(model, segments, span_m, mains.layer)
        outages = Outages(pipework, segments, placed, supply, fed, people, settings)
        step(0.7 if network is None else 0.1)
        pressures = model and model.pressures(
            segments, supply, people, placed, settings.min_pressure_m, step.part(0.1, 0.97)
        )
    if pressures:
        outages.set_short_of_pressure(pressures.short)
    report_joints(pipework, segments, span_m, outages.customers, supply.supplied if len(fed) else None, found)
    by_pipe = outages.pipes(bursts)
    tables = outages.segments(bursts), outages.valves(valves), found.table(mains.layer)
    step(1)
    workings = Workings(
        name=mains.layer.name,
        settings=settings,
        model=model.overlay.network.name if model else None,
        by_id=bool(model and model.by_id),
        peak_clock_s=model.overlay.network.start_clock_s + model.today.peak_s if model else 0,
        solved=pressures.solved if pressures else None,
        model_given=network is not None,
        customers_left_out=people.left_out,
    )
    own = (*of_drawing, *found.warnings(), *mains.layer.warnings)
    by_pipe, count = study.result(by_pipe, settings, own), float(people.count.sum())
    return ConsequenceResult(by_pipe, *tables, count, customers_from, sources_from, study.warnings(own), workings)


def _points(source: Any, name: str, mains: Mains) -> LayerData | None:
    layer = read_layer(source, name, like=mains.layer)
    if layer is None:
        return None
    if not len(layer):
        layer.warn(notice("{layer} has no features, or none is selected.", About.READING, layer=layer.name))
        return None
    if layer.geometry is None:
        raise InputError(tr("{layer} has no geometry. This needs its features on the map.", layer=layer.name))
    return layer


def _bursts(mains: Mains) -> np.ndarray:
    layer = mains.layer
    name = layer.find([our.BURSTS.name])
    if name is None:
        return np.full(len(mains), np.nan)
    bursts = layer.numbers(name)
    layer.warn_of_unread(name, np.flatnonzero(bursts < 0).tolist())
    bursts[~(bursts >= 0)] = np.nan
    if (bursts > 1800).any() and np.median(bursts[bursts > 0]) > 1800:
        layer.warn(
            notice(
                "The values of {where} are dates, not bursts a year, and are not used.",
                About.READING,
                where=layer.where(name),
            )
        )
        return np.full(len(mains), np.nan)
    if blank := int((np.isnan(bursts) & mains.in_service).sum()):
        layer.warn(
            notice(
                "Pipes in service with no value in {where} add no customer-hours ({count}).",
                About.READING,
                where=layer.where(name),
                count=number(blank),
            )
        )
    return bursts


def _sources(
    layer: LayerData | None, model: WithModel | None, pipework: Pipework, segments: Segments, found: Problems
) -> tuple[np.ndarray, str]:
    """The segments that hold a source."""
    if layer is not None and len(fed := segments.at(*(places := customers_of.source_places(layer, pipework, found)))):
        if model:
            model.warn_of_other_sources(pipework.index.place(*places))
        return fed, LAYER
    if model and len(fed := segments.at(*model.overlay.sources())):
        return fed, MODEL
    pipework.mains.layer.warn(
        notice(
            "No source is known, so only the customers on the shut segment count, and not those downstream. Give the "
            "sources (SOURCES) or a model.",
            About.READING,
            Severity.DECISIVE,
        )
    )
    return np.zeros(0, np.intp), NOWHERE


def _estimated(
    model: WithModel | None, segments: Segments, span_m: np.ndarray, mains: LayerData
) -> tuple[customers_of.Customers, str]:
    if model and (people := model.customers(segments)):
        mains.warn(
            notice(
                "With no layer of customers, one is counted for each {litres} litres a day of the model's demands.",
                About.READING,
                litres=number(LITRES_A_DAY_EACH),
            )
        )
        return people, MODEL
    mains.warn(
        notice(
            "With no layer of customers, one is counted for each {length} of main.",
            About.READING,
            length=LENGTH.text(METRES_EACH),
        )
    )
    return customers_of.from_length(segments, span_m), BY_LENGTH
