"""NumPy 1 on Windows, whose default integer has 32 bits, for the whole engine.

Small data would not overflow, so any product of two counts that stays in 32 bits is noted instead, with its line.
"""

import importlib
import pkgutil
import sys
import traceback
from contextlib import contextmanager

import numpy as np
from scipy.sparse import csgraph

from gradeline import engine

_CONSTANT = 16  # a factor up to this is a constant of the code, and not a count
_MAKERS = ("arange", "array", "asarray", "cumsum", "empty", "full", "ones", "repeat", "where", "zeros", "append")
PRODUCTS = set()


class Narrow(np.ndarray):
    def __array_ufunc__(self, ufunc, method, *inputs, **options):
        plain = [np.asarray(one) if isinstance(one, Narrow) else one for one in inputs]
        if "out" in options:
            options["out"] = tuple(np.asarray(one) if isinstance(one, Narrow) else one for one in options["out"])
        result = getattr(ufunc, method)(*plain, **options)
        if not (isinstance(result, np.ndarray) and result.dtype == np.int32):
            return result
        if ufunc is np.multiply and all(np.abs(one).max(initial=0) > _CONSTANT for one in map(np.asarray, plain)):
            frame = traceback.extract_stack(limit=2)[0]
            PRODUCTS.add(f"{frame.filename.partition('engine')[2]}:{frame.lineno}: {frame.line}")
        return result.view(Narrow)


def _is_default_integer(arguments, options, result):
    given = [*arguments, *options.values()]
    if not isinstance(result, np.ndarray) or result.dtype.kind != "i":
        return False
    wide = any(isinstance(one, np.ndarray) and one.dtype == np.int64 for one in given)
    return not wide and not any(one is np.intp or one is np.int64 for one in given)


def _narrowed(function):
    def call(*arguments, **options):
        result = function(*arguments, **options)
        return result.astype(np.int32).view(Narrow) if _is_default_integer(arguments, options, result) else result

    return call


class _WindowsNumPy:
    def __getattr__(self, name):
        return _narrowed(getattr(np, name)) if name in _MAKERS else getattr(np, name)


@contextmanager
def as_on_windows(monkeypatch):
    """Gives the set of lines that multiplied two counts in 32 bits."""
    components = csgraph.connected_components

    def labelled(*arguments, **options):  # SciPy's labels have 32 bits on every system
        count, labels = components(*arguments, **options)
        return count, labels.view(Narrow)

    for found in pkgutil.walk_packages(engine.__path__, "gradeline.engine."):
        importlib.import_module(found.name)
    monkeypatch.setattr(csgraph, "connected_components", labelled)
    for name, module in list(sys.modules.items()):
        if name.startswith("gradeline.engine."):
            for attribute, stand_in in (("np", _WindowsNumPy()), ("connected_components", labelled)):
                if attribute in vars(module):
                    monkeypatch.setattr(module, attribute, stand_in)
    PRODUCTS.clear()
    yield PRODUCTS
