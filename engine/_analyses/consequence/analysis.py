"""From layers of mains and valves to who is without water while each pipe is repaired."""

from __future__ import annotations

from contextlib import ExitStack
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np

from ..._assets.fields import MainsFields
from ..._assets.frames import read_layer
from ..._assets.layer import LayerData
from ..._assets.layout.customers import Customers, place_customers
from ..._assets.layout.joints import report_joints
from ..._assets.layout.nearest import drawn_layer
from ..._assets.layout.pipework import Pipework
from ..._assets.layout.problems import Problems
from ..._assets.layout.segments import Segments, cut
from ..._assets.layout.sources import source_places
from ..._assets.layout.valves import place_valves
from ..._assets.mains import Mains
from ..._core.errors import InputError
from ..._core.notices import About, Severity, notice
from ..._core.progress import Callback, Progress
from ..._core.quantities import LENGTH
from ..._core.table import Table
from ..._core.text import number, tr
from ..._study.study import open_study
from . import fields as our
from .directions import NO_ARROWS, supply_of
from .outages import Outages
from .settings import LITRES_A_DAY_EACH, METRES_EACH, ConsequenceSettings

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
    drawn_layer(valves, valves.name, mains.layer)
    sources = drawn_layer(sources, tr("the sources"), mains.layer)
    customers = drawn_layer(customers, tr("the customers"), mains.layer)
    bursts, length_m = _bursts(mains), mains.length_m
    quick = step.part(0, 1 if network is None else 0.05)
    pipework = Pipework(mains, settings.tolerance_m)
    if not len(pipework.piece_m):
        raise InputError(tr("No pipe of {layer} that is in service has a line.", layer=mains.layer.name))
    quick(0.3)
    of_drawing = tuple(mains.layer.warnings)  # such as a doubtful unit, which would explain the problems
    placed = place_valves(valves, pipework, settings.layout, found)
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
        feeds, sources_from = _sources(sources, model, pipework, found)
        if customers is not None:
            people, customers_from = place_customers(customers, pipework, segments, settings.layout, found), LAYER
        else:
            people, customers_from = _estimated(model, segments, span_m * mains.is_main[segments.pipe], mains.layer)
        arrows, fed = model.overlay.arrows() if model else NO_ARROWS, segments.at(*feeds)
        searching = step.part(0.5, 0.7) if network is None else step.part(0.1, 0.1)
        supply, homes = supply_of(pipework, segments, placed, feeds, people, arrows, searching)
        outages = Outages(pipework, segments, placed, supply, fed, people, homes, settings)
        ranked = outages.valves(valves)
        step(0.7 if network is None else 0.1)
        pressures = model and model.pressures(
            segments, supply, people, placed, settings.min_pressure_m, step.part(0.1, 0.97)
        )
    if pressures:
        outages.set_short_of_pressure(pressures.short)
    report_joints(pipework, segments, span_m, outages.customers, supply.supplied if len(fed) else None, found)
    by_pipe = outages.pipes(bursts)
    tables = outages.segments(bursts), ranked, found.table(mains.layer)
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
    by_pipe = study.result(by_pipe, settings, own, valves_layer=valves.name, valve_id_field=placed.id_field)
    count = float(people.count.sum())
    return ConsequenceResult(by_pipe, *tables, count, customers_from, sources_from, study.warnings(own), workings)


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
    layer: LayerData | None, model: WithModel | None, pipework: Pipework, found: Problems
) -> tuple[tuple[np.ndarray, np.ndarray], str]:
    """The pipes that are fed, with the share along each; and where that is known from."""
    if layer is not None and len((places := source_places(layer, pipework, found))[0]):
        if model:
            model.warn_of_other_sources(pipework.index.place(*places))
        return places, LAYER
    if model and len((places := model.overlay.sources())[0]):
        return places, MODEL
    pipework.mains.layer.warn(
        notice(
            "No source is known, so only the customers on the shut segment count, and not those downstream. Give the "
            "sources (SOURCES) or a model.",
            About.READING,
            Severity.DECISIVE,
        )
    )
    return (np.zeros(0, np.intp), np.zeros(0)), NOWHERE


def _estimated(
    model: WithModel | None, segments: Segments, span_m: np.ndarray, mains: LayerData
) -> tuple[Customers, str]:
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
    middle, critical = (segments.start + segments.end) / 2, np.zeros(len(span_m), bool)
    return Customers(segments.pipe, middle, segments.segment, span_m / METRES_EACH, critical), BY_LENGTH
