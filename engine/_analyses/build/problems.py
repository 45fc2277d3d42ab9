"""The problems found in one build."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ..._core.shapes import Shapes
from ..._core.table import Table
from ..._core.text import number, tr
from . import fields
from .assets import NOWHERE, Feature, Point
from .faults import Fault

_LONGEST_VALUE = 120  # characters of the user's text in a message


class DataProblem(NamedTuple):
    fault: Fault
    feature: Feature | None
    at: Point
    message: str
    cause: tuple[Fault, str, str]  # with the layer and the field


class Problems:
    def __init__(self, warnings: list[str]) -> None:
        self._added: list[DataProblem] = []
        self._forgotten: dict[int, tuple[int, Feature]] = {}  # how many problems there were by then
        #: About the network as a whole.
        self.warnings = warnings

    def add(self, fault: Fault, feature: Feature | None, at: Point | None = None, **values: str) -> None:
        message = tr(fault.text, **{name: value[:_LONGEST_VALUE] for name, value in values.items()})
        cause = (fault, feature.layer if feature else "", values.get("field", ""))
        self._added.append(DataProblem(fault, feature, at or (feature.at if feature else NOWHERE), message, cause))

    def forget(self, features: Iterable[Feature | None]) -> None:
        """What is wrong with a feature that is left out no longer matters."""
        # Kept aside until the problems are read, so that forgetting many features one by one stays quick.
        for feature in filter(None, features):
            self._forgotten[id(feature)] = (len(self._added), feature)

    @property
    def _found(self) -> list[DataProblem]:
        gone = self._forgotten
        return [
            one
            for order, one in enumerate(self._added)
            if id(one.feature) not in gone or order >= gone[id(one.feature)][0]
        ]

    def __contains__(self, fault: Fault) -> bool:
        return any(problem.fault is fault for problem in self._found)

    @property
    def stop_the_build(self) -> bool:
        return any(problem.fault.severity == fields.ERROR for problem in self._found)

    def _by_cause(self) -> list[list[DataProblem]]:
        """Gravest first, and then commonest."""
        groups = defaultdict(list)
        for problem in self._found:
            groups[problem.cause].append(problem)
        return sorted(
            groups.values(), key=lambda group: (fields.SEVERITIES.index(group[0].fault.severity), -len(group))
        )

    def examples(self, severity: str) -> list[str]:
        """The first problem of each cause, and how many more there are of it."""
        lines = []
        for first, *others in self._by_cause():
            if first.fault.severity == severity and first.fault.logged:
                place = f"{first.feature.layer}, {first.feature.label}: " if first.feature else ""
                more = " " + tr("(More of this kind: {count}.)", count=number(len(others))) if others else ""
                lines.append(place + first.message + more)
        return lines

    def table(self, crs: str | None) -> Table:
        found = [problem for group in self._by_cause() for problem in group]
        columns = {
            fields.SEVERITY: [problem.fault.severity for problem in found],
            fields.KIND: [problem.fault.kind for problem in found],
            fields.LAYER: [problem.feature.layer if problem.feature else None for problem in found],
            fields.FEATURE: [problem.feature.label if problem.feature else None for problem in found],
            fields.MESSAGE: [problem.message for problem in found],
        }
        return Table(columns, Shapes(np.array([problem.at[:2] for problem in found]).reshape(-1, 2), None, crs))
