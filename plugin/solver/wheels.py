"""Which wheels carry EPANET for this computer, and which of their files are needed."""

from __future__ import annotations

import platform
import re
import sys
import sysconfig
from collections.abc import Iterable
from pathlib import PurePosixPath
from typing import NamedTuple

from ...engine._epanet.library import EPANET_PLUS_PYTHON, epanet_plus_names, wntr_file


class Package(NamedTuple):
    project: str
    version: str
    solver: str


EPANET_PLUS = Package("epanet-plus", "0.3.1", "EPANET 2.3")
WNTR = Package("wntr", "1.3.2", "EPANET 2.2")


class Computer(NamedTuple):
    python: tuple[int, int]
    system: str  # win, macosx or linux
    processor: str  # as wheels spell it
    macos: int = 0  # its major version


def this_computer() -> Computer:
    python = sys.version_info[:2]
    if sys.platform == "win32":  # the processor that Python was built for: Windows on ARM runs an amd64 QGIS
        return Computer(python, "win", sysconfig.get_platform().partition("-")[2])
    if sys.platform == "darwin":
        return Computer(python, "macosx", platform.machine(), int(platform.mac_ver()[0].partition(".")[0] or 0))
    return Computer(python, "linux", platform.machine())


def packages(computer: Computer) -> list[Package]:
    """The best first."""
    return [EPANET_PLUS, WNTR] if computer.python >= EPANET_PLUS_PYTHON else [WNTR]


def suits(file_name: str, package: Package, computer: Computer) -> bool:
    start = f"{package.project.replace('-', '_')}-{package.version}-"
    if not file_name.lower().startswith(start) or not file_name.endswith(".whl"):
        return False
    if package == WNTR:  # its libraries need no Python, and every wheel has them all
        return True
    _, _, tags = file_name[: -len(".whl")].partition("-cp{0}{1}-cp{0}{1}-".format(*computer.python))
    return any(_runs(tag, computer) for tag in tags.split("."))


def _runs(tag: str, computer: Computer) -> bool:
    if computer.system == "macosx":
        found = re.fullmatch(rf"macosx_(\d+)_\d+_({computer.processor}|universal2)", tag)
        return found is not None and int(found[1]) <= computer.macos
    return re.fullmatch(rf"(many)?{computer.system}[\d_]*_{computer.processor}", tag) is not None


def library_in(members: Iterable[str]) -> str | None:
    return next((name for name in members if name in (*epanet_plus_names(), wntr_file())), None)


def companions(members: Iterable[str]) -> dict[str, str]:
    """The licences, and the OpenMP library that epanet-plus links to: from each name in the wheel to its place."""
    places = {}
    for name in members:
        if not re.fullmatch(r"(\.?\w[\w.+-]*/)*\w[\w.+-]*", name):  # a folder, or a path that leads outside
            continue
        if re.fullmatch(r"epanet_plus-[^/]*\.data/platlib/[^/]*\.dll", name):  # Windows looks beside the library
            places[name] = PurePosixPath(name).name
        elif re.fullmatch(r"epanet_plus(\.libs|/\.dylibs)/.*|(.*/)?(LICENSE|AUTHORS)[^/]*", name):
            places[name] = name
    return places
