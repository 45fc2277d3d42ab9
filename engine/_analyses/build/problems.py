"""The problems found in one build."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ..._core.shapes import Shapes
from ..._core.table import Table
from ..._core.text import tr
from . import fields
from .assets import NOWHERE, Feature, Point
from .faults import Fault

_LONGEST_VALUE = 120  # characters of the user's text in a message


class Problem(NamedTuple):
    fault: Fault
    feature: Feature | None
    at: Point
    message: str


class Problems:
    def __init__(self) -> None:
        self._found: list[Problem] = []
        #: About the network as a whole.
        self.warnings: list[str] = []

    def add(self, fault: Fault, feature: Feature | None, at: Point | None = None, **values: str) -> None:
        message = tr(fault.text, **{name: value[:_LONGEST_VALUE] for name, value in values.items()})
        self._found.append(Problem(fault, feature, at or (feature.at if feature else NOWHERE), message))

    def forget(self, features: Iterable[Feature | None]) -> None:
        """What is wrong with a feature that is left out no longer matters."""
        gone = {id(feature) for feature in features if feature}
        self._found = [problem for problem in self._found if id(problem.feature) not in gone]

    def __contains__(self, fault: Fault) -> bool:
        return any(problem.fault is fault for problem in self._found)

    @property
    def stop_the_build(self) -> bool:
        return any(problem.fault.severity == fields.ERROR for problem in self._found)

    def table(self, crs: str | None) -> Table:
        """Gravest first."""
        found = sorted(self._found, key=lambda problem: fields.SEVERITIES.index(problem.fault.severity))
        columns = {
            fields.SEVERITY: [problem.fault.severity for problem in found],
            fields.KIND: [problem.fault.kind for problem in found],
            fields.LAYER: [problem.feature.layer if problem.feature else None for problem in found],
            fields.FEATURE: [problem.feature.label if problem.feature else None for problem in found],
            fields.MESSAGE: [problem.message for problem in found],
        }
        return Table(columns, Shapes(np.array([problem.at[:2] for problem in found]).reshape(-1, 2), None, crs))
