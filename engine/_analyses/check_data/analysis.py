"""From a utility's layers to the account of how every tool reads them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..._assets.fields import MainsFields
from ..._assets.frames import read_layer
from ..._assets.layer import LayerData
from ..._core.fields import DIAMETER, LENGTH, PIPE_ID
from ..._core.notices import About, Severity, as_notice, gravest_first, notice
from ..._core.progress import Callback, Progress
from ..._core.table import Table
from ..._core.text import tr
from ..._study.study import open_study
from . import fields as our
from .findings import Fitness, findings_of, fitness_of
from .readings import lines_of, table_of
from .settings import CheckSettings
from .survey import Survey


@dataclass(frozen=True, eq=False)
class Workings:
    """For the report."""

    settings: CheckSettings
    names: Mapping[str, str]  # of the layers, by kind
    counts: Mapping[str, int]  # of their features
    in_service: np.ndarray  # of the pipes
    code_lists: Mapping[str, Mapping[str, Mapping[str, str]]]  # by kind, field and code: its label
    matters: np.ndarray  # of the readings: it is not read, and could change a result


@dataclass(frozen=True, eq=False)
class CheckResult:
    """`readings`, once corrected, is a vocabulary for `MainsFields`. `mains` has a row for each feature, in order."""

    readings: Table
    problems: Table
    mains: Table
    fitness: Mapping[str, Fitness]  # by the algorithm's id: a `grade`, which is fit, doubtful or unfit, and a `reason`
    corrections: tuple[str, ...]  # those that matter most come first
    warnings: tuple[str, ...]
    workings: Workings = field(repr=False)


def check_data(
    pipes: Any,
    settings: CheckSettings | None = None,
    progress: Callback = None,
    *,
    bursts: Any = None,
    valves: Any = None,
    customers: Any = None,
    sources: Any = None,
    hydrants: Any = None,
    fields: MainsFields | None = None,
) -> CheckResult:
    """Show how the layers are read, what is passed over, and which tools they are fit for.

    The layers are GeoDataFrames; the mains and the bursts may be tables. What would stop another tool does not stop
    this one: it is the first of the corrections.
    """
    settings, step = settings or CheckSettings(), Progress(progress)
    mains = open_study(pipes, fields, "checkdata").mains
    given = {
        "bursts": (bursts, tr("the bursts")),
        "valves": (valves, tr("the valves")),
        "customers": (customers, tr("the customers")),
        "sources": (sources, tr("the sources")),
        "hydrants": (hydrants, tr("the hydrants")),
    }
    layers = {kind: one for kind, (source, name) in given.items() if (one := _layer(source, name, kind, mains.layer))}
    _check_choices(settings, {"pipes": mains.layer, **layers})
    ids, survey = mains.ids, Survey(mains, layers, settings)
    survey.read(step.part(0, 0.9))
    lines = lines_of(survey)
    findings = findings_of(survey, lines)
    errors = [as_notice(text, About.READING, Severity.DECISIVE) for text in survey.errors.values()]
    workings = Workings(
        settings=settings,
        names={kind: layer.name for kind, layer in survey.layers.items()},
        counts={kind: len(layer) for kind, layer in survey.layers.items()},
        in_service=survey.in_service,
        code_lists={kind: layer.code_lists for kind, layer in survey.layers.items()},
        matters=np.array([line.matters for line in lines], bool),
    )
    step(1)
    return CheckResult(
        readings=table_of(lines),
        problems=survey.problems.table(mains.layer),
        mains=_mains_as_read(survey, ids),
        fitness=fitness_of(findings),
        corrections=tuple(str(one.text) for one in findings if one.weight),
        warnings=gravest_first([*errors, *mains.layer.warnings, *survey.problems.warnings()]),
        workings=workings,
    )


def _layer(source: Any, name: str, kind: str, mains: LayerData) -> LayerData | None:
    layer: LayerData | None = read_layer(source, name, like=mains)
    if layer is not None:
        layer.kind = kind
        if not len(layer):
            mains.warn(notice("{layer} has no features, or none is selected.", About.READING, layer=layer.name))
    return layer


def _check_choices(settings: CheckSettings, layers: Mapping[str, LayerData]) -> None:
    """A chosen field that is not there is a slip of the user's, and no finding about the data."""
    chosen = {
        "pipes": (settings.lined_field,),
        "bursts": (settings.burst_date_field, settings.burst_pipe_field),
        "valves": (settings.valve_status_field,),
        "customers": (settings.customer_count_field, settings.critical_field),
    }
    for kind, layer in layers.items():
        for name in filter(None, chosen.get(kind, ())):
            layer.named(name)


def _mains_as_read(survey: Survey, ids: list[str]) -> Table:
    names = ("diameter", "material", "year")
    lacks = np.isnan(survey.diameter_m) + 2 * (survey.material == "") + 4 * np.isnan(survey.year_laid)
    lists = [", ".join(name for bit, name in enumerate(names) if code >> bit & 1) or None for code in range(8)]
    columns = {
        PIPE_ID: ids,
        LENGTH: survey.length_m,
        DIAMETER: 1000 * survey.diameter_m,
        our.MATERIAL: [one or None for one in survey.material.tolist()],
        our.YEAR: survey.year_laid,
        our.TAKEN_AS: np.where(survey.taken_as == "", "out_of_service", survey.taken_as),
        our.LACKS: np.array(lists, object)[lacks],
    }
    return Table(columns, survey.mains.layer.shapes)
