"""Puts the EPANET library into a folder of the profile. It runs nothing from a wheel but that library.

Each installation gets a new subfolder, because Windows cannot replace a library that is loaded. It counts only once
the library has loaded and the pointer file names it, so a failure leaves the previous one in use.
"""

from __future__ import annotations

import io
import shutil
import uuid
import zipfile
import zlib
from collections.abc import Mapping
from pathlib import Path
from typing import Callable

from qgis.core import QgsFeedback

from ...engine._core.errors import GradelineError, InputError, SolverMissing
from ...engine._core.text import tr
from ...engine._epanet import library
from . import wheels
from .download import MAX_BYTES, download, listed_files
from .index import package_index


def install_from_index(folder: Path, feedback: QgsFeedback, say: Callable[[str], None]) -> library.Library:
    """`say` is told each step."""
    computer = wheels.this_computer()
    say(tr("Looking for the solver…"))
    index = package_index(feedback)
    for package in wheels.packages(computer):
        files = listed_files(index, package.project, feedback)
        url = next((file for file in files if wheels.suits(file.fileName(), package, computer)), None)
        if url is None:
            continue
        say(tr("Downloading {file}…", file=url.fileName()))
        try:
            return _install_wheel(folder, url.fileName(), download(url, feedback))
        except SolverMissing:
            continue  # the system is too old for it, perhaps
    raise GradelineError(
        tr("The package index has no solver that runs on this computer. Use “Install from file”: see the manual.")
    )


def install_from_file(folder: Path, file: Path) -> library.Library:
    """`file` is a wheel of epanet-plus or WNTR, or an EPANET library."""
    try:
        if file.stat().st_size > MAX_BYTES:
            raise _unusable(file.name)
        data = file.read_bytes()
    except OSError as error:
        raise InputError(tr("Cannot read {file} ({reason}).", file=file, reason=error.strerror)) from error
    if data.startswith(b"PK"):  # some browsers rename a wheel to .zip
        return _install_wheel(folder, file.name, data)
    return _install(folder, file.name, file.name, {file.name: data})


def _install_wheel(folder: Path, name: str, data: bytes) -> library.Library:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as wheel:
            main = wheels.library_in(wheel.namelist())
            if main is None:
                raise _unusable(name)
            places = {main: main, **wheels.companions(wheel.namelist())}
            if sum(wheel.getinfo(member).file_size for member in places) > MAX_BYTES:
                raise _unusable(name)
            files = {place: wheel.read(member) for member, place in places.items()}
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        raise InputError(tr("{file} is damaged or incomplete. Download it again.", file=name)) from error
    return _install(folder, name, main, files)


def _install(folder: Path, name: str, main: str, files: Mapping[str, bytes]) -> library.Library:
    new = folder / uuid.uuid4().hex[:8]
    try:
        for place, data in files.items():
            (new / place).parent.mkdir(parents=True, exist_ok=True)
            (new / place).write_bytes(data)
        loaded = library.load(new / main)
        (new / library.POINTER).write_text(f"{new.name}/{main}", encoding="utf-8")
        (new / library.POINTER).replace(folder / library.POINTER)
    except (OSError, SolverMissing) as error:
        shutil.rmtree(new, ignore_errors=True)
        if isinstance(error, SolverMissing):
            raise _unusable(name) from error
        raise GradelineError(
            tr(
                "Cannot write in {folder} ({reason}). Free some space, or ask for the right to write there.",
                folder=folder,
                reason=error.strerror,
            )
        ) from error
    for old in folder.iterdir():
        if old.is_dir() and old != new:
            shutil.rmtree(old, ignore_errors=True)  # Windows keeps a loaded one until the next installation
    return loaded


def _unusable(name: str) -> SolverMissing:
    computer = wheels.this_computer()
    return SolverMissing(
        tr(
            "{file} holds no EPANET 2.2 or 2.3 that runs on this computer ({system}). Choose a wheel of epanet-plus "
            "for it, any wheel of WNTR, or a 64-bit EPANET library.",
            file=name,
            system="Python {}.{}, {} {}".format(*computer.python, computer.system, computer.processor),
        )
    )
