"""What a result keeps of the results that it was made from, as the renewal tools hand their pipes on."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ...engine._core.notices import as_notice
from ...engine._study.record import Record, Step, as_data, release
from ..job import Job
from ..parameters.given import given_values
from ..parameters.kinds import Choice, Number, Switch
from ..parameters.outputs import Features, LayerOutput
from ..parameters.sources import layer_of
from ..parameters.stored import stored_record
from .metadata import summary_or_none
from .summary import Summary

_KEPT = ("title", "verdict", "warnings", "assumptions")


def chained(summary: Summary, layers: Mapping[LayerOutput, Features], job: Job) -> Summary:
    """Return the summary with its record. It is still about the user's mains, and not about “Burst forecast”."""
    layer = layer_of(job, job.values.get("PIPES"))
    earlier = summary_or_none(layer)
    record = next(filter(None, (getattr(contents, "record", None) for contents in layers.values())), None)
    steps = Record.from_data(record or stored_record(layer)).steps
    if record is None:
        steps = (*(step for step in steps if step.tool != job.algorithm.name()), _own_step(summary, layers, job))
    subject = earlier.subject if earlier and layer and summary.subject == layer.name() else summary.subject
    texts = {tool: one for tool, one in _texts_of(earlier).items() if tool in [step.tool for step in steps[:-1]]}
    return replace(summary, subject=subject, steps=texts, record=Record(steps).to_data())


def steps_behind(job: Job) -> dict[str, dict[str, Any]]:
    """Return, by algorithm, the texts of the results that PIPES was made from."""
    return _texts_of(summary_or_none(layer_of(job, job.values.get("PIPES"))))


def _texts_of(earlier: Summary | None) -> dict[str, dict[str, Any]]:
    return {**earlier.steps, earlier.algorithm: {part: getattr(earlier, part) for part in _KEPT}} if earlier else {}


def _own_step(summary: Summary, layers: Mapping[LayerOutput, Features], job: Job) -> Step:
    """Of a tool that is no step of a study."""
    plain = (one for one in job.algorithm.all_parameters() if isinstance(one, (Number, Switch, Choice)))
    main = next((contents for output, contents in layers.items() if output.name == "OUTPUT"), None)
    return Step(
        job.algorithm.name(),
        release(),
        as_data({one.name: job[one] for one in plain}),
        owns=getattr(main, "own_names", ()),
        notices=tuple(map(as_notice, summary.warnings)),
        facts={"parameters": given_values(job, job.algorithm.all_parameters())},
    )
