"""Lets an analysis offer all its names in its `__init__`, while QGIS still loads the plugin without NumPy."""

from __future__ import annotations

import sys
from importlib import import_module
from typing import Any, Callable


def on_first_use(package: str, *modules: str) -> Callable[[str], Any]:
    """A `__getattr__` for a package. It looks for a name of the package's `__all__` in these modules, in order."""

    def find(name: str) -> Any:
        if name in sys.modules[package].__all__:
            for module in (import_module(f".{module}", package) for module in modules):
                if hasattr(module, name):
                    return getattr(module, name)
        raise AttributeError(f"module {package!r} has no attribute {name!r}")

    return find
