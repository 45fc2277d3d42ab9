"""What should be corrected, in the order of how much it matters, and what the data are fit for meanwhile."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..._assets.layout import problems
from ..._assets.roles import CODED, DEFAULT
from ..._core.notices import Severity, as_notice
from ..._core.text import mark, number, percent, some, tr
from .fields import DOUBTFUL, FIT, UNFIT
from .readings import Line
from .survey import Survey

FORECAST, OUTAGES, PLAN, PROGRAMME = "burstforecast", "consequence", "renewal", "programme"
STRATEGY, BUILD = "strategy", "buildnetwork"
#: The tools that read a utility's layers, by their ids, in the order of the work.
TOOLS = (FORECAST, OUTAGES, PLAN, PROGRAMME, STRATEGY, BUILD)
_PLANS = (PLAN, PROGRAMME)
#: The tools whose results rest on a layer, or on one role of the mains.
_RESTS_ON = {
    "bursts": (FORECAST, *_PLANS),
    "valves": (OUTAGES, BUILD),
    "customers": (OUTAGES,),
    "sources": (OUTAGES, BUILD),
    "hydrants": (),
    "diameter": (*_PLANS, STRATEGY, BUILD),
    "material": (FORECAST, STRATEGY),
    "installed": (FORECAST, STRATEGY),
    "lining_kind": (FORECAST,),
}
#: What a wrong or missing value counts for, beside one that puts a feature in or out.
_WEIGHTS = {"material": 0.5, "installed": 0.5, "lining_kind": 0.5, "critical": 0.3, "customer_count": 0.5}
_IN_DOUBT = 0.1  # of a layer; from this on, a finding puts a tool's result in doubt
_UNPLACED = ("no_date", "no_place", "too_far", "unknown_pipe", "no_length")
_UNKNOWN_PIPES = mark(
    "Check the bursts that match no main ({count}; {share}). If their pipes were renumbered, give them the new ids. "
    "If their pipes are gone, nothing needs correcting."
)


class Finding(NamedTuple):
    text: str  # what is wrong, and its cure
    share: float  # of the layer that it touches
    tools: tuple[str, ...]
    stops: tuple[str, ...] = ()  # those of the tools that cannot run
    weight: float = 1.0  # 0: a layer was not given, which is no fault of the data

    @property
    def casts_doubt(self) -> bool:
        return self.share * (self.weight or 1) >= _IN_DOUBT


class Fitness(NamedTuple):
    grade: str  # "fit", "doubtful" or "unfit"
    reason: str  # the gravest; blank if it is fit


def findings_of(survey: Survey, lines: list[Line]) -> list[Finding]:
    """Return them with the gravest first."""
    stopped = {text: _RESTS_ON.get(subject, TOOLS) for subject, text in survey.errors.items()}
    found = [Finding(text, 1.0, tools, tools, 2.0) for text, tools in stopped.items()]
    found += [*_of_readings(survey, lines), *_of_gaps(survey), *_of_places(survey), *_of_missing_layers(survey)]
    grave = [text for text in survey.mains.layer.warnings if as_notice(text).severity is Severity.DECISIVE]
    found += [Finding(text, 1.0, TOOLS, weight=0.9) for text in grave]
    return sorted((one for one in found if one.share > 0), key=lambda one: -one.share * one.weight)


def fitness_of(findings: list[Finding]) -> dict[str, Fitness]:
    """Return it by tool."""
    found = {}
    for tool in TOOLS:
        stopped = [Fitness(UNFIT, one.text) for one in findings if tool in one.stops]
        doubted = [Fitness(DOUBTFUL, one.text) for one in findings if tool in one.tools and one.casts_doubt]
        found[tool] = (*stopped, *doubted, Fitness(FIT, ""))[0]
    return found


def _of_readings(survey: Survey, lines: list[Line]) -> Iterator[Finding]:
    """One for each field with values that are not understood, or that is not read though it matters."""
    by_field: dict[tuple[str, str, str, bool], list[Line]] = defaultdict(list)
    for line in lines:
        if line.field and (line.matters or (line.basis == DEFAULT and line.role in CODED)):
            by_field[line.layer, line.field, line.role, line.matters].append(line)
    for (kind, field, role, is_unread), rows in by_field.items():
        layer, share = survey.layers[kind], sum(row.share for row in rows)
        values = some((f"“{one[:30]}”" for one in layer.labelled(field, [row.value or "" for row in rows])), 3)
        if not is_unread:
            text = mark("Say what {values} in {where} means. It is not understood, and covers {share} of the layer.")
        elif role == "customer_count":
            text = mark("Say whether {where} is the number of customers. Until then each feature counts as one.")
        elif rows[0].value is None:
            text = mark("Say what {where} holds. It is not read, and could change the results.")
        else:
            text = mark(
                "Say what {values} in {where} means. That field is not read, and could change {share} of the layer."
            )
        words = {"values": values, "where": layer.where(field), "share": _percent(share)}
        yield Finding(
            tr(text, **words), share, _RESTS_ON.get(kind, _RESTS_ON.get(role, TOOLS)), (), _WEIGHTS.get(role, 1)
        )


def _of_gaps(survey: Survey) -> Iterator[Finding]:
    """What the mains in service lack. A material that is there but not understood has its own finding."""
    weight = survey.in_service * (np.nan_to_num(survey.length_m) + 1e-9)
    gaps = {
        "diameter": (np.isnan(survey.diameter_m), mark("Fill in the diameter of {share} of the mains' length.")),
        "material": (survey.material == "", mark("Fill in the material of {share} of the mains' length.")),
        "installed": (np.isnan(survey.year_laid), mark("Fill in the year laid of {share} of the mains' length.")),
    }
    for role, (lacking, text) in gaps.items():
        if weight.any() and role not in survey.errors:
            share, tools = float(weight[lacking].sum() / weight.sum()), _RESTS_ON[role]
            stops = {"diameter": tools, "installed": (STRATEGY,)}.get(role, ()) if not weight[~lacking].any() else ()
            yield Finding(tr(text, share=_percent(share)), share, tools, stops, _WEIGHTS.get(role, 1))


def _of_places(survey: Survey) -> Iterator[Finding]:
    layer = survey.mains.layer
    if survey.is_drawn and not layer.crs and not layer.ground.measure:
        text = tr("Assign {layer} its CRS. Until then its coordinates are taken as metres.", layer=layer.name)
        yield Finding(text, 1.0, TOOLS)
    if survey.has_source:
        text = mark("Join the {share} of the length that reaches no source, or add its source: see the problems.")
    else:
        text = mark("Join the {share} of the length that is apart from the rest: see the problems.")
    yield Finding(tr(text, share=_percent(survey.apart_share)), survey.apart_share, (OUTAGES, BUILD))
    texts = {
        "bursts": mark("Give a date and a pipe or a place to the bursts that have none ({count}; {share})."),
        "valves": mark("Move the valves that are on no main in service onto theirs ({count}; {share})."),
        "customers": mark("Check the places of the customers that are near no main ({count}; {share})."),
        "sources": mark("Move the sources that are near no main onto those that they feed ({count}; {share})."),
        "hydrants": mark("Check the places of the hydrants that are near no main ({count}; {share})."),
    }
    for kind, text in texts.items():
        if kind in survey.layers and len(survey.layers[kind]):
            left_out = survey.left_out[kind]
            count = sum(left_out[reason] for reason in ("stray", *_UNPLACED))
            share = count / len(survey.layers[kind])
            cure = _UNKNOWN_PIPES if 2 * left_out["unknown_pipe"] > count else text
            yield Finding(tr(cure, count=number(count), share=_percent(share)), share, _RESTS_ON[kind])
    if gaps := survey.problems.count(problems.GAP):
        text = tr("Snap the pipe ends that stop just short of another main ({count}).", count=number(gaps))
        yield Finding(text, gaps / len(survey.mains), (OUTAGES, BUILD))


def _of_missing_layers(survey: Survey) -> Iterator[Finding]:
    if not survey.is_drawn:
        yield Finding(tr("The mains are not drawn as lines."), 1.0, (OUTAGES, BUILD), (OUTAGES, BUILD), 0.0)
    if "bursts" not in survey.layers:
        text = tr("No burst log is given, so published rates would stand in for your own.")
        yield Finding(text, 1.0, _RESTS_ON["bursts"], weight=0.0)
    if "valves" not in survey.layers:
        yield Finding(tr("No valves are given."), 1.0, (OUTAGES,), (OUTAGES,), 0.0)
    if not survey.has_source:
        yield Finding(tr("No source in service is known."), 1.0, (OUTAGES, BUILD), (BUILD,), 0.0)
    if "customers" not in survey.layers:
        yield Finding(tr("No customers are given, so they would be estimated."), 1.0, (OUTAGES,), weight=0.0)


def _percent(share: float) -> str:
    return percent(share, 0 if share >= 0.01 else 2)
