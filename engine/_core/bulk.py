"""What makes the steps of a large job quicker."""

from __future__ import annotations

import gc
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from typing import Any, Callable


@contextmanager
def collector_paused() -> Iterator[None]:
    """For making millions of small objects. Python would search them for cycles again and again, in twice the time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@contextmanager
def one_behind() -> Iterator[Callable[..., Future[Any]]]:
    """Give a function that starts a call on a second thread, once the call before has ended. All end with the block.

    EPANET lets go of the interpreter while it solves, so one period can be added up while the next is solved.
    """
    last: list[Future[Any]] = []

    def start(function: Callable[..., Any], *arguments: Any) -> Future[Any]:
        if last:
            last.pop().result()  # so that periods never queue up in memory
        last.append(other.submit(function, *arguments))
        return last[0]

    with ThreadPoolExecutor(1) as other:
        yield start
        for call in last:
            call.result()
