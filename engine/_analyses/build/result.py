"""What a build gives."""

from __future__ import annotations

import os
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..._core import quantities as q
from ..._core.decode import decode
from ..._core.errors import GradelineError, InputError
from ..._core.files import write_whole
from ..._core.table import Table
from ..._core.text import number, percent, tr
from .assets import Pattern
from .fields import ERROR, SEVERITY
from .islands import Unsupplied
from .settings import BuildSettings


@dataclass(frozen=True, eq=False)
class Account:
    """What the report of a build says beyond the result's own figures."""

    name: str
    settings: BuildSettings
    counts: dict[str, int]  # by section
    elevations: dict[str, int]  # how many came from where
    pattern: Pattern
    base_name: str | None
    unsupplied: Unsupplied


@dataclass(frozen=True, eq=False)
class BuildResult:
    """Sums are of what the layers gave, without the base model. While there are `errors`, there is no model."""

    problems: Table
    errors: tuple[str, ...]  # one for each cause, the commonest first
    warnings: tuple[str, ...]
    length_m: float
    demand_lps: float
    new_pipes: tuple[str, ...]  # their ids in the model
    _account: Account = field(repr=False)
    _model: bytes | None = field(repr=False)

    def write_network(self, path: str | os.PathLike[str]) -> None:
        """Writes the model as an EPANET .inp file."""
        if self._model is None:
            raise InputError("\n".join([*verdict(self), *self.errors]))
        write_whole(path, self._model)

    def to_wntr(self) -> Any:
        """A WNTR WaterNetworkModel."""
        try:
            import wntr
        except ImportError as error:
            raise GradelineError(tr("This needs {package}: pip install {package}", package="wntr")) from error
        with tempfile.TemporaryDirectory(prefix="gradeline-") as folder:
            path = Path(folder, "built.inp")
            self.write_network(path)
            path.write_bytes(decode(path.read_bytes()).text.encode("utf-8"))  # WNTR reads no other encoding
            return wntr.network.WaterNetworkModel(str(path))


def account_of(result: BuildResult) -> tuple[Account, bytes | None]:
    return result._account, result._model


def count_problems(result: BuildResult, severity: str) -> int:
    return int((result.problems[SEVERITY] == severity).sum())


def verdict(result: BuildResult) -> list[str]:
    account, lines = result._account, []
    lost = account.unsupplied
    sums = {
        "pipes": number(account.counts["PIPES"]),
        "length": q.DISTANCE.text(result.length_m / 1000, 2),
        "demand": q.FLOW.text(result.demand_lps, 2),
    }
    if lost.length_m and account.settings.drop_islands:
        lines.append(
            tr(
                "{share} of the length ({length}) reaches no source, and is left out.",
                share=percent(lost.share, 0 if 0.01 < lost.share < 0.99 else 2),
                length=q.DISTANCE.text(lost.length_m / 1000, 2),
            )
        )
    if result._model is None:
        lines.append(
            tr(
                "No model was built. Errors to correct: {count}. The layer of problems shows each one on the map.",
                count=number(count_problems(result, ERROR)),
            )
        )
    elif account.base_name:
        lines.append(
            tr("Added to {file}. Pipes: {pipes} ({length}). Demand: {demand}.", file=account.base_name, **sums)
        )
    else:
        lines.append(tr("The model is built. Pipes: {pipes} ({length}). Demand: {demand}.", **sums))
    if lost.tolerance_m and lost.tolerance_m > account.settings.tolerance_m:
        lines.append(
            tr(
                "A tolerance of {tolerance} m (TOLERANCE) would join {share} of the length that reaches no source.",
                tolerance=number(lost.tolerance_m, None),
                share=percent(lost.joined_share),
            )
        )
    return lines
