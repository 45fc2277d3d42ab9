"""Keeps the assumptions in the QGIS project. The format is described in docs/desktop.md."""

from __future__ import annotations

import csv
import hashlib
import json
import os
import re
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsProcessingUtils, QgsProject

from ...engine._core.errors import InputError
from ...engine._core.ids import FORMULA_START
from ...engine._core.text import tr

FORMAT_VERSION = 1
TABLE = "table"
_ENTRY = ("gradeline", "assumptions")

#: By parameter name: a number, a text, {"layer": id}, {"file": path}, or a small table as {"table": rows}.
Values = dict[str, Any]


class Stored(NamedTuple):
    values: Values
    tools: dict[str, Values]  # what single tools start with; the example uses it


def read(project: QgsProject) -> Stored:
    data = _data(project)
    return Stored(data["values"], data["tools"])


def write(project: QgsProject, stored: Stored) -> None:
    """A dialog knows a table of the project's by its temporary file, which stands for that table here too."""
    before = (_readable(project) or {}).get("values", {})
    tables = {_as_file(value[TABLE]): value for value in before.values() if _is_table(value)}
    values = {
        name: tables.get(os.path.normpath(value["file"]), value)
        if isinstance(value, dict) and "file" in value
        else value
        for name, value in stored.values.items()
    }
    _write(project, {"format": FORMAT_VERSION, "values": values, "tools": stored.tools})


def as_parameter(value: Any, project: QgsProject) -> Any:
    """None for a layer that has left the project."""
    if not isinstance(value, dict):
        return value
    if _is_table(value):
        return _as_file(value[TABLE])
    return value.get("file") or (value.get("layer") if project.mapLayer(value.get("layer", "")) else None)


def note_folder(project: QgsProject) -> None:
    """As the project is saved."""
    if (data := _readable(project)) and data.get("folder") != project.absolutePath():
        _write(project, data)


def follow_move(project: QgsProject) -> None:
    """As the project is opened: files that were moved or copied with it are taken from their new place."""
    data, folder = _readable(project), project.absolutePath()
    if not data or not data.get("folder") or data["folder"] == folder:
        return
    for values in (data["values"], *data["tools"].values()):
        for value in (one for held in values.values() for one in (held if isinstance(held, list) else [held])):
            if isinstance(value, dict) and "file" in value:
                value["file"] = _moved(value["file"], data["folder"], folder)
    _write(project, data)


def _is_table(value: Any) -> bool:
    return isinstance(value, dict) and TABLE in value


def _as_file(rows: list[list[str]]) -> str:
    """Return the path of a temporary CSV file with these rows. The same rows have the same path."""
    digest = hashlib.sha256(json.dumps(rows).encode()).hexdigest()[:12]
    path = Path(QgsProcessingUtils.tempFolder(), digest, "corrections.csv")
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("w", encoding="utf-8-sig", newline="") as file:
            csv.writer(file).writerows([re.sub(rf"^(?={FORMULA_START})", "'", cell) for cell in row] for row in rows)
    return os.path.normpath(path)


def _moved(file: str, old: str, new: str) -> str:
    try:
        there = os.path.normpath(os.path.join(new, os.path.relpath(file.replace("\\", "/"), old)))
    except ValueError:  # on another drive
        return file
    return there if os.path.exists(there) else file


def _write(project: QgsProject, data: dict[str, Any]) -> None:
    project.writeEntry(*_ENTRY, json.dumps({**data, "folder": project.absolutePath()}))


def _readable(project: QgsProject) -> dict[str, Any] | None:
    try:
        return _data(project) if project.readEntry(*_ENTRY)[0] else None
    except InputError:
        return None


def _data(project: QgsProject) -> dict[str, Any]:
    text = project.readEntry(*_ENTRY)[0]
    try:
        data = json.loads(text) if text else {"format": FORMAT_VERSION, "values": {}, "tools": {}}
        if data["format"] > FORMAT_VERSION:
            raise InputError(tr("This project's assumptions were saved by a later Gradeline. Update the plugin."))
        tools = {tool: dict(values) for tool, values in data["tools"].items()}
        return {**data, "values": dict(data["values"]), "tools": tools}
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise InputError(tr("This project's assumptions are damaged. Set them again.")) from error
