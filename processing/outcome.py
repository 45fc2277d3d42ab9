"""What an algorithm hands over to be written."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Callable

from .parameters.outputs import Features, FileOutput, LayerOutput, NumberOutput

if TYPE_CHECKING:
    from .reports.summary import Summary


@dataclass(frozen=True, eq=False, repr=False)
class Outcome:
    """Everything that a run produced, before any of it is written. Outputs that were not asked for are skipped."""

    summary: Summary
    layers: Mapping[LayerOutput, Features] = field(default_factory=dict)
    #: A file's bytes, or a function that writes it to the path given.
    files: Mapping[FileOutput, bytes | Callable[[Path], None]] = field(default_factory=dict)
    numbers: Mapping[NumberOutput, float | str | None] = field(default_factory=dict)
