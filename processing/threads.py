"""How QGIS's objects are kept safe on a worker thread."""

from __future__ import annotations

from contextlib import suppress
from typing import TypeVar

from qgis.PyQt.QtCore import QObject

_Object = TypeVar("_Object", bound=QObject)


def unwatched(made: _Object) -> _Object:
    """Return a layer or provider that QGIS made for us alone, ready to be destroyed on any thread.

    PyQt watches the `destroyed` signal of every object that C++ made, from the main thread. From a worker the signal
    arrives late, and PyQt then drops the wrapper of whichever newer object has the same address. So pass here whatever
    `clone`, `materialize` or a factory returns, unless it ends in the project or the context.
    """
    with suppress(TypeError):  # nothing was connected
        made.destroyed.disconnect()
    return made
