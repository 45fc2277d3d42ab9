"""The study record: how a result and the results before it were made, as data. See docs/formats.md."""

from __future__ import annotations

import dataclasses
import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from numbers import Integral, Real
from pathlib import Path
from typing import Any

from .._core.notices import Notice, as_notice
from .._tables.grid import Grid


@dataclass(frozen=True)
class Step:
    """One run of a tool."""

    tool: str  # the algorithm's id
    release: str = ""
    settings: Mapping[str, Any] = field(default_factory=dict)  # as `as_data` gives them
    chosen: Mapping[str, Any] = field(default_factory=dict)  # the user's choice of fields, and their vocabulary
    reads: Mapping[str, str] = field(default_factory=dict)  # by role, the user's fields that it read
    owns: Sequence[str] = ()  # the fields that it wrote
    notices: Sequence[Notice] = ()
    facts: Mapping[str, Any] = field(default_factory=dict)  # what later tools need of it, such as `forecast_years`


@dataclass(frozen=True)
class Record:
    """The steps, oldest first. `fingerprints` is of the pipes as the last one left them, and may be blank."""

    steps: tuple[Step, ...] = ()
    fingerprints: str = field(default="", repr=False, compare=False)

    def step(self, tool: str) -> Step | None:
        return next((step for step in reversed(self.steps) if step.tool == tool), None)

    def fact(self, name: str) -> Any:
        """Return what the latest step that knows it says, or None."""
        return next((step.facts[name] for step in reversed(self.steps) if name in step.facts), None)

    def to_data(self) -> dict[str, Any]:
        """Return it as JSON holds it, without the fingerprints, which are large."""
        steps = [{**vars(step), "notices": [as_notice(one).to_data() for one in step.notices]} for step in self.steps]
        return {"steps": as_data(steps)}

    @classmethod
    def from_data(cls, data: Mapping[str, Any] | None) -> Record:
        stored = (data or {}).get("steps", ())
        steps = (Step(**{**step, "notices": tuple(map(Notice.from_data, step["notices"]))}) for step in stored)
        return cls(tuple(steps), (data or {}).get("fingerprints", ""))


def as_data(value: Any) -> Any:
    """Return settings as JSON holds them. What is no number, text or small table, such as a layer, is None."""
    if value is None or isinstance(value, (bool, str)):
        return value
    if isinstance(value, Real):
        return int(value) if isinstance(value, Integral) else float(value) if math.isfinite(value) else None
    if isinstance(value, Grid):
        return as_data(value.rows)
    if isinstance(value, Mapping):
        return {str(key): as_data(one) for key, one in value.items()}
    if isinstance(value, (list, tuple, frozenset)):
        return [as_data(one) for one in (sorted(value) if isinstance(value, frozenset) else value)]
    if dataclasses.is_dataclass(value) and value.__dataclass_params__.frozen:  # type: ignore[union-attr]
        return {one.name: as_data(getattr(value, one.name)) for one in dataclasses.fields(value)}
    return None


@cache
def release() -> str:
    """Return the version of the plugin, or of the installed package."""
    metadata = Path(__file__).parents[2] / "metadata.txt"
    if metadata.exists() and (found := re.search(r"(?m)^version=(.+)$", metadata.read_text("utf-8"))):
        return found[1].strip()
    from importlib.metadata import version

    return version("gradeline")
