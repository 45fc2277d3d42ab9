"""EPANET's own library, called directly. The replays that check the engine use this, and none of the engine's code."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from ctypes import CDLL, byref, c_void_p
from pathlib import Path
from typing import Any, Callable


@contextmanager
def plain_epanet(model: Path, library: Path | str) -> Iterator[tuple[CDLL, c_void_p, Callable[..., Any]]]:
    """Give the library, the open project, and `get`, which returns the C type that an EN_ function writes last."""
    api, project = CDLL(str(library)), c_void_p()

    def get(function: str, kind: Any, *arguments: Any) -> Any:
        value = kind()
        if (code := getattr(api, "EN_" + function)(project, *arguments, byref(value))) > 100:
            raise RuntimeError(f"EN_{function}: error {code} in {model}")
        return value.value

    api.EN_createproject(byref(project))
    try:
        if api.EN_open(project, os.fsencode(model), os.fsencode(os.devnull), b"") > 100:
            raise RuntimeError(f"EPANET cannot open {model}")
        yield api, project, get
    finally:
        api.EN_deleteproject(project)
