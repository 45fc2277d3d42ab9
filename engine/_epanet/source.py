"""From what a caller calls "the network" to its document."""

from __future__ import annotations

import copy
import os
import tempfile
from pathlib import Path
from typing import Any

from .._core.decode import read_text
from .._core.errors import InputError
from .._core.limits import MAX_LINKS, MAX_MODEL_BYTES
from .._core.text import number, tr
from .document import LINK_SECTIONS, Document

#: The path of an .inp file, a WNTR WaterNetworkModel or, inside the engine, a Document.
Source = Any


def read_document(source: Source) -> Document:
    if isinstance(source, Document):
        return source
    if isinstance(source, (str, os.PathLike)):
        return _from_file(Path(source), Path(source).name)
    if hasattr(source, "pipe_name_list"):
        return _from_wntr(source)
    raise InputError(tr("The network must be the path of an EPANET .inp file or a WNTR WaterNetworkModel."))


def _from_file(path: Path, name: str) -> Document:
    document = Document.parse(name, *read_text(path, MAX_MODEL_BYTES))
    if not any(document.rows("PIPES")):
        raise InputError(
            tr(
                "{file} is not an EPANET model with pipes: it has nothing under [PIPES]. In EPANET, "
                "File ▸ Export ▸ Network writes the .inp file that is needed.",
                file=name,
            )
        )
    many_lines = sum(document.body(name).count("\n") for name in LINK_SECTIONS) > MAX_LINKS
    if many_lines and sum(1 for _ in document.rows(*LINK_SECTIONS)) > MAX_LINKS:
        limit = number(MAX_LINKS)
        raise InputError(tr("{file} has over {limit} links, our limit. Analyse it by zones.", file=name, limit=limit))
    return document


def _from_wntr(model: Any) -> Document:
    from wntr.network import write_inpfile

    with tempfile.TemporaryDirectory(prefix="gradeline-") as folder:
        path = Path(folder, "model.inp")
        write_inpfile(copy.deepcopy(model), str(path), units=model.options.hydraulic.inpfile_units)
        return _from_file(path, Path(model.name).name if model.name else "WaterNetworkModel")
