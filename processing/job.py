"""One run of an algorithm: its parameter values, its log and its progress."""

from __future__ import annotations

from functools import partial
from typing import Any, Protocol

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback

from ..engine._core.progress import Progress
from .compat import plain

_ANALYSIS_SHARE = 0.85  # of the progress bar; writing takes the rest


class Readable(Protocol):
    """A parameter."""

    @property
    def name(self) -> str: ...

    def read(self, job: Job) -> Any: ...


class Job:
    """It must be in no cycle of references. Python's collector would free it later, on whichever thread is running,
    and with it the context and its layers, which belong to the thread that made them.
    """

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        values: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> None:
        self.algorithm, self.values, self.context = algorithm, values, context
        self.feedback = feedback or QgsProcessingFeedback()
        report = partial(_report, self.feedback)
        self.progress = Progress(report, 0.0, _ANALYSIS_SHARE)
        self.writing_progress = Progress(report, _ANALYSIS_SHARE, 1.0)
        self.whole_progress = Progress(report)  # for an algorithm whose work is all writing
        #: About the inputs. They join the summary's own.
        self.warnings: list[str] = []
        self._read: dict[str, Any] = {}

    def __getitem__(self, parameter: Readable) -> Any:
        """The parameter's value in Python's terms, read once; None where it is optional and blank."""
        if parameter.name not in self._read:
            self._read[parameter.name] = parameter.read(self)
        return self._read[parameter.name]

    def given(self, parameter: Readable) -> bool:
        value = plain(self.values.get(parameter.name))
        return value is not None and not (isinstance(value, str) and not value.strip())

    def info(self, text: str) -> None:
        self.feedback.pushInfo(text)


def _report(feedback: QgsProcessingFeedback, fraction: float) -> bool:
    feedback.setProgress(100 * fraction)
    return bool(feedback.isCanceled())
