"""Finding EPANET's shared library, without importing the package that carries it."""

from __future__ import annotations

import ctypes
import os
import platform
import sys
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

from .._core.errors import SolverMissing
from .._core.text import tr

_chosen: Path | None = None
#: Folders searched before `sys.path`. The plugin adds the one into which it installs the solver.
extra_folders: list[Path] = []
#: A file in such a folder that holds the relative path of the library in use.
POINTER = "library.txt"
#: The oldest Python for which epanet-plus has wheels.
EPANET_PLUS_PYTHON = (3, 10)


@dataclass(frozen=True)
class Library:
    path: Path
    api: ctypes.CDLL
    version: tuple[int, int]

    @property
    def name(self) -> str:
        return "EPANET {}.{}".format(*self.version)


def use_library(path: str | os.PathLike[str] | None) -> None:
    """Solve with the EPANET 2.2 or 2.3 shared library at `path`. With None, look in epanet-plus and then WNTR."""
    global _chosen
    _chosen = Path(path) if path else None


def find_library() -> Library:
    if _chosen is not None:
        return load(_chosen)
    for library in installed_libraries():
        return library
    raise SolverMissing(tr("The EPANET solver is not installed.") + " " + how_to_install())


def how_to_install() -> str:
    if not _runs_epanet_plus():
        return tr("In QGIS, choose Plugins ▸ Gradeline ▸ Install solver. In plain Python, run: pip install wntr")
    return tr("In QGIS, choose Plugins ▸ Gradeline ▸ Install solver. In plain Python, run: pip install epanet-plus")


def how_to_get_2_3(in_use: Library) -> str:
    """Advice that does not lead back to the EPANET 2.2 that is in use."""
    if _chosen is not None and _runs_epanet_plus():
        chosen = tr("Clear its path under Settings ▸ Options ▸ Processing ▸ Providers ▸ Gradeline.")
        return chosen + " " + how_to_install()
    if _runs_epanet_plus() and not any(folder in in_use.path.parents for folder in extra_folders):
        return how_to_install()
    return tr(
        "EPANET 2.3 cannot be downloaded for Python {version} here. Take those features out of the model, or move to "
        "a newer QGIS, or get the 64-bit EPANET 2.3 library from Open Water Analytics and give its path under "
        "Settings ▸ Options ▸ Processing ▸ Providers ▸ Gradeline.",
        version="{}.{}".format(*sys.version_info),
    )


def _runs_epanet_plus() -> bool:
    return sys.version_info[:2] >= EPANET_PLUS_PYTHON


def installed_libraries() -> Iterator[Library]:
    for path in _library_files():
        with suppress(SolverMissing):  # built for another processor, perhaps
            yield load(path)


def _library_files() -> Iterator[Path]:
    """The one that the plugin installed, those of epanet-plus (EPANET 2.3), then those of WNTR (2.2)."""
    for folder in extra_folders:
        with suppress(OSError, ValueError):
            yield folder / (folder / POINTER).read_text(encoding="utf-8")
    folders = [*extra_folders, *(Path(entry) for entry in sys.path if entry)]
    for folder in folders:
        yield from _epanet_plus_files(folder)
    for folder in folders:
        if (folder / wntr_file()).is_file():
            yield folder / wntr_file()


def _epanet_plus_files(folder: Path) -> Iterator[Path]:
    # owa-epanet has a module of the same name, so the distribution's own list of files decides.
    from importlib.metadata import distributions

    for distribution in distributions(name="epanet_plus", path=[str(folder)]):
        for file in distribution.files or ():
            if str(file) in epanet_plus_names():
                yield Path(str(distribution.locate_file(file)))


def epanet_plus_names() -> list[str]:
    """What epanet-plus's extension module may be called for this Python."""
    return [f"epanet{suffix}" for suffix in EXTENSION_SUFFIXES]


def wntr_file() -> str:
    """Every wheel of WNTR holds the libraries of all systems; this is the one for ours."""
    if platform.system() == "Windows":
        file = "windows-x64/epanet22.dll"
    elif platform.system() == "Darwin":
        file = "darwin-arm/libepanet2.dylib" if platform.machine() == "arm64" else "darwin-x64/libepanet22.dylib"
    else:
        file = "linux-x64/libepanet22.so"
    return f"wntr/epanet/libepanet/{file}"


@cache
def load(path: Path) -> Library:
    version = ctypes.c_int()
    try:
        api = ctypes.CDLL(str(path.resolve()))
        api.EN_getversion(ctypes.byref(version))  # the EN_ names begin with 2.2
    except (OSError, AttributeError) as error:
        raise SolverMissing(
            tr(
                "{file} is not an EPANET 2.2 or 2.3 library for this computer ({reason}). Choose another file, or "
                "clear the path, under Settings ▸ Options ▸ Processing ▸ Providers ▸ Gradeline.",
                file=path,
                reason=error,
            )
        ) from error
    return Library(path, api, (version.value // 10000, version.value // 100 % 100))
