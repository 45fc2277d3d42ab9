"""One EPANET project handle: the only module that calls the C API. Values are in the file's units.

Indices start at 0 here, and at 1 in EPANET.
"""

from __future__ import annotations

import ctypes
import locale
import os
import sys
import tempfile
import threading
from collections import deque
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from ctypes import byref, c_double, c_int, c_long, c_void_p
from itertools import repeat
from pathlib import Path
from typing import Any, Callable

import numpy as np

from .._core.errors import GradelineError
from .._core.text import tr
from .codes import FIRST_ERROR, ITERATIONS, Count, LinkValue, NodeValue, Option, Time
from .library import Library

# EN_open keeps its place with strtok, and reads numbers in the process's locale.
_PARSER = threading.Lock()
_ID_BYTES = 32


class EpanetError(GradelineError):
    def __init__(self, code: int, reason: str) -> None:
        super().__init__(tr("EPANET stopped: {reason}", reason=reason))
        self.code = code
        self.reason = reason
        self.report = ""  # what EPANET wrote about a file that it refused


class Project:
    def __init__(self, library: Library) -> None:
        self.library = library
        self._api = library.api
        self._handle = c_void_p()
        self._pointers: dict[tuple[Any, int], tuple[np.ndarray, list[Any]]] = {}

    def call(self, function: str, *arguments: Any) -> int:
        """Calls EN_<function> on this project. Returns a warning's code, or 0, and raises on an error."""
        code: int = getattr(self._api, "EN_" + function)(self._handle, *arguments)
        if code >= FIRST_ERROR:
            reason = ctypes.create_string_buffer(256)
            self._api.EN_geterror(code, reason, 255)
            raise EpanetError(code, reason.value.decode("ascii", "replace"))
        return code

    def get(self, function: str, kind: Any, *arguments: Any) -> Any:
        """Calls a function whose last argument receives one value of the ctypes `kind`."""
        value = kind()
        self.call(function, *arguments, byref(value))
        return value.value

    def count(self, what: Count) -> int:
        return self.get("getcount", c_int, what)

    def option(self, option: Option) -> float:
        return self.get("getoption", c_double, option)

    def set_option(self, option: Option, value: float) -> None:
        self.call("setoption", option, c_double(value))

    def time(self, time: Time) -> int:
        return self.get("gettimeparam", c_long, time)

    def set_time(self, time: Time, seconds: int) -> None:
        self.call("settimeparam", time, c_long(seconds))

    def flow_units(self) -> int:
        return self.get("getflowunits", c_int)

    def node_value(self, node: int, what: NodeValue) -> float:
        return self.get("getnodevalue", c_double, int(node) + 1, what)

    def link_value(self, link: int, what: LinkValue) -> float:
        return self.get("getlinkvalue", c_double, int(link) + 1, what)

    def iterations(self) -> int:
        """Of the last solve."""
        return int(self.get("getstatistic", c_double, ITERATIONS))

    def set_node_value(self, node: int, what: NodeValue, value: float) -> None:
        self.call("setnodevalue", int(node) + 1, what, c_double(value))

    def set_link_value(self, link: int, what: LinkValue, value: float) -> None:
        self.call("setlinkvalue", int(link) + 1, what, c_double(value))

    @contextmanager
    def demands_off(self, nodes: np.ndarray) -> Iterator[None]:
        """Meanwhile, these junctions have no demand in any category."""
        places = [(n, k + 1) for n in (nodes + 1).tolist() for k in range(self.get("getnumdemands", c_int, n))]
        bases = [self.get("getbasedemand", c_double, *place) for place in places]
        for place in places:
            self.call("setbasedemand", *place, c_double(0.0))
        try:
            yield
        finally:
            for place, base in zip(places, bases):
                self.call("setbasedemand", *place, c_double(base))

    def node_values(self, what: NodeValue) -> np.ndarray:
        return self._values("getnodevalue", self.count(Count.NODES), what)

    def link_values(self, what: LinkValue) -> np.ndarray:
        return self._values("getlinkvalue", self.count(Count.LINKS), what)

    def node_ids(self) -> list[str]:
        return self._ids("getnodeid", self.count(Count.NODES))

    def link_ids(self) -> list[str]:
        return self._ids("getlinkid", self.count(Count.LINKS))

    def node_kinds(self) -> np.ndarray:
        kinds = np.zeros(self.count(Count.NODES), np.intc)
        first = len(kinds) - self.count(Count.TANKS)  # the junctions come before
        kinds[first:] = [self.get("getnodetype", c_int, node + 1) for node in range(first, len(kinds))]
        return kinds

    def link_kinds(self) -> np.ndarray:
        return self._each("getlinktype", self.count(Count.LINKS), c_int)

    def link_ends(self) -> tuple[np.ndarray, np.ndarray]:
        count = self.count(Count.LINKS)
        starts, first = self._slots(c_int, count)
        ends, second = _slots(c_int, count)
        deque(map(self._api.EN_getlinknodes, repeat(self._handle), range(1, count + 1), first, second), maxlen=0)
        return starts.astype(np.intp) - 1, ends.astype(np.intp) - 1

    def restart(self, *, keep_flows: bool = False) -> None:
        """Goes back to time zero. Keeping the last flows as a first guess is quicker, but not repeatable."""
        self.call("initH", 0 if keep_flows else 10)

    def solve(self) -> tuple[int, int]:
        """Solves the present instant. Returns its time in seconds and EPANET's warning code."""
        now = c_long()
        warning = self.call("runH", byref(now))
        return now.value, warning

    def advance(self) -> int:
        """Moves on to the next instant. Returns the step in seconds, which is 0 at the end."""
        return self.get("nextH", c_long)

    def _values(self, function: str, count: int, what: int) -> np.ndarray:
        if self.library.version < (2, 3):
            self.get(function, c_double, 1, what)  # raises if this library lacks the value
            return self._each(function, count, c_double, int(what))
        values = np.empty(count)
        self.call(function + "s", what, c_void_p(values.ctypes.data))
        return values

    def _each(self, function: str, count: int, kind: Any, *arguments: int) -> np.ndarray:
        """One call for each element, looping in C."""
        values, pointers = self._slots(kind, count)
        getter = getattr(self._api, "EN_" + function)
        deque(map(getter, repeat(self._handle), range(1, count + 1), *map(repeat, arguments), pointers), maxlen=0)
        return values.copy()

    def _slots(self, kind: Any, count: int) -> tuple[np.ndarray, list[Any]]:
        if (kind, count) not in self._pointers:
            self._pointers[kind, count] = _slots(kind, count)
        return self._pointers[kind, count]

    def _ids(self, function: str, count: int) -> list[str]:
        memory = ctypes.create_string_buffer(count * _ID_BYTES)
        places = map(byref, repeat(memory), range(0, len(memory), _ID_BYTES))
        deque(map(getattr(self._api, "EN_" + function), repeat(self._handle), range(1, count + 1), places), maxlen=0)
        found = np.frombuffer(memory.raw, f"S{_ID_BYTES}").tolist()
        return b"\n".join(found).decode("latin-1").split("\n") if found else []


def _slots(kind: Any, count: int) -> tuple[np.ndarray, list[Any]]:
    """An array, and a pointer to each of its items."""
    memory, size = (kind * count)(), ctypes.sizeof(kind)
    return np.frombuffer(memory, dtype=kind), list(map(byref, repeat(memory), range(0, count * size, size)))


@contextmanager
def open_project(
    library: Library, text: str | bytes, meanwhile: Callable[[Project], None] | None = None
) -> Iterator[Project]:
    """Opens the ASCII text or the bytes of a model, ready to solve. Its files live and die in a private folder.

    `meanwhile` may read the model's data, though no results, while EPANET orders its equations on another thread.
    """
    project = Project(library)
    with tempfile.TemporaryDirectory(prefix="gradeline-") as folder:
        model, report = Path(folder, "model.inp"), Path(folder, "model.rpt")
        model.write_bytes(text if isinstance(text, bytes) else text.encode("ascii"))
        del text
        report.touch()
        paths, refusal = (_narrow(model), _narrow(report), b""), None
        try:
            try:
                with _PARSER, _locale_kept():
                    library.api.EN_createproject(byref(project._handle))
                    locale.setlocale(locale.LC_NUMERIC, "C")
                    project.call("open", *paths)
                    for command in (b"MESSAGES NO", b"STATUS NO"):
                        project.call("setreport", command)
                with ThreadPoolExecutor(1) as other:
                    ordering = other.submit(project.call, "openH")
                    if meanwhile:
                        meanwhile(project)
                    ordering.result()
            except EpanetError as error:
                refusal = error
            else:
                yield project
        finally:
            _close(project)
        if refusal is not None:
            refusal.report = report.read_text("latin-1")
            raise refusal


def _close(project: Project) -> None:
    """After a failed EN_open, only EN_close lets go of the files and flushes the report."""
    if project._handle:
        api = project.library.api
        api.EN_closeH(project._handle)
        api.EN_close(project._handle)
        api.EN_deleteproject(project._handle)
        project._handle = c_void_p()


@contextmanager
def _locale_kept() -> Iterator[None]:
    """epanet-plus's EN_createproject gives the whole process the system's decimal mark."""
    before = locale.setlocale(locale.LC_NUMERIC)
    try:
        yield
    finally:
        locale.setlocale(locale.LC_NUMERIC, before)


def _narrow(path: Path) -> bytes:
    """An existing file's path for C's fopen, which on Windows knows only the local code page."""
    if sys.platform != "win32":
        return os.fsencode(path)
    short = ctypes.create_unicode_buffer(1024)
    found = ctypes.windll.kernel32.GetShortPathNameW(str(path), short, len(short))
    try:
        return (short.value if found else str(path)).encode("mbcs", "strict")
    except UnicodeEncodeError as error:
        raise GradelineError(
            tr(
                "EPANET cannot open files in {folder}. Set the TEMP variable to a folder with a plain English name.",
                folder=path.parent.parent,
            )
        ) from error
