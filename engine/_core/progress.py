"""Progress and cancelling, through one callback."""

from __future__ import annotations

from typing import Callable, Optional

from .errors import Cancelled
from .text import tr

#: Called with the fraction done, 0 to 1. Returning True cancels the analysis.
Callback = Optional[Callable[[float], Optional[bool]]]


class Progress:
    """Reports a span of the whole job. It is a `Callback` itself, so one analysis can run another inside a part."""

    def __init__(self, callback: Callback = None, start: float = 0.0, end: float = 1.0) -> None:
        self._callback, self._start, self._end = callback, start, end

    def __call__(self, fraction: float) -> None:
        done = self._start + (self._end - self._start) * min(1.0, max(0.0, fraction))
        if self._callback is not None and self._callback(done) is True:
            raise cancelled()

    def part(self, start: float, end: float) -> Progress:
        return Progress(self, start, end)


def cancelled() -> Cancelled:
    """It speaks for one tool alone: in a user's model, the steps before it have written their outputs."""
    return Cancelled(tr("Cancelled. This tool has written nothing."))
