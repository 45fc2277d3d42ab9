"""What a result keeps of the results that it was made from, as the renewal tools hand their pipes on."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...engine._core.errors import InputError
from ..job import Job
from ..parameters.sources import layer_of
from .metadata import read_summary
from .summary import Summary

_CHAIN = ("burstforecast", "consequence", "renewal", "programme")
_KEPT = ("title", "verdict", "warnings", "assumptions")


def chained(summary: Summary, job: Job) -> Summary:
    """With the steps behind it. It is still about the user's mains, and not about “Burst forecast”."""
    name, earlier = _of_the_pipes(job)
    if earlier is None:
        return summary
    subject = earlier.subject if summary.subject == name else summary.subject
    return replace(summary, subject=subject, steps=steps_behind(job))


def steps_behind(job: Job) -> dict[str, dict[str, Any]]:
    """By algorithm. Only those that come before this one: the others are out of date once it has run."""
    earlier, own = _of_the_pipes(job)[1], job.algorithm.name()
    if earlier is None or own not in _CHAIN:
        return {}
    steps = {**earlier.steps, earlier.algorithm: {part: getattr(earlier, part) for part in _KEPT}}
    return {name: steps[name] for name in _CHAIN[: _CHAIN.index(own)] if name in steps}


def _of_the_pipes(job: Job) -> tuple[str, Summary | None]:
    layer = layer_of(job, job.values.get("PIPES"))
    try:
        return ("", None) if layer is None else (layer.name(), read_summary(layer))
    except InputError:  # its fields serve without it
        return "", None
