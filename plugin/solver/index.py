"""Which package index to download from: the one in our settings, or else the one that pip would use."""

from __future__ import annotations

import ast
import re
import sys
import sysconfig
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from qgis.core import QgsFeedback
from qgis.PyQt.QtCore import QProcess, QProcessEnvironment, QTimer

from ...engine._core.errors import GradelineError
from ...engine._core.text import tr
from ...processing import settings
from .waiting import wait_for

_PIP_TIMEOUT_MS = 60_000
_PIP_KEYS = (":env:.index-url", "install.index-url", "global.index-url")  # the first that is set wins


def package_index(feedback: QgsFeedback) -> str:
    if chosen := settings.package_index():
        return chosen
    for python in pythons(sys.platform, Path(sys.base_prefix), Path(sys.executable or "")):
        for pip in _pips():
            if index := index_of_pip([str(python), *pip], feedback):
                return index
    raise GradelineError(
        tr(
            "This QGIS has no pip to tell where to download from. Use “Install from file”, or give a package index "
            "under Settings ▸ Options ▸ Processing ▸ Providers ▸ Gradeline."
        )
    )


def pythons(system: str, prefix: Path, executable: Path) -> list[Path]:
    """The interpreters that came with QGIS. On Windows and macOS, `executable` is QGIS itself."""
    beside = executable.parent
    if system == "win32":  # OSGeo4W and conda keep it in the prefix; OSGeo4W has another beside QGIS
        places = [prefix / "python.exe", beside / "python3.exe", beside / "python.exe"]
    else:  # a macOS bundle keeps it in Contents/MacOS/bin, or in Contents/MacOS
        names = ("python{}.{}".format(*sys.version_info), "python3", "python")
        places = [folder / name for folder in (prefix / "bin", beside / "bin", beside) for name in names]
    return list(dict.fromkeys(place.resolve() for place in places if place.is_file()))


def _pips() -> Iterator[list[str]]:
    """The arguments that start pip: as installed, then from the wheel that ensurepip would install."""
    yield ["-m", "pip"]
    bundled = Path(sysconfig.get_path("stdlib"), "ensurepip", "_bundled")
    for folder in filter(None, (bundled, sysconfig.get_config_var("WHEEL_PKG_DIR"))):
        for wheel in Path(folder).glob("pip-*.whl"):
            yield [str(wheel / "pip")]


def index_of_pip(pip: list[str], feedback: QgsFeedback) -> str | None:
    """None if that command does not run pip. Neither question makes pip use the network."""
    configured = dict(re.findall(r"(?m)^(\S+?)=(.+?)\r?$", _output([*pip, "config", "list"], feedback)))
    for key in _PIP_KEYS:
        with suppress(KeyError, ValueError, SyntaxError):
            return str(ast.literal_eval(configured[key]))
    default = re.search(r"--index-url.*?(https?://[^\s)]+)", _output([*pip, "download", "--help"], feedback))
    return default[1] if default else None


def _output(command: list[str], feedback: QgsFeedback) -> str:
    variables = QProcessEnvironment.systemEnvironment()
    for name, value in (("COLUMNS", "1000"), ("PYTHONIOENCODING", "utf-8"), ("PIP_DISABLE_PIP_VERSION_CHECK", "1")):
        variables.insert(name, value)
    process = QProcess()
    process.setProcessEnvironment(variables)
    process.setWorkingDirectory(str(Path(command[0]).parent))  # `python -m` imports from the working directory
    timer = QTimer()
    timer.start(_PIP_TIMEOUT_MS)
    process.start(command[0], command[1:])
    try:
        if process.waitForStarted():
            wait_for(feedback, process.finished, timer.timeout)
        return bytes(process.readAllStandardOutput()).decode("utf-8", "replace")
    finally:
        process.kill()
        process.waitForFinished()
