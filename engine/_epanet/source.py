"""From what a caller calls "the network" to its document."""

from __future__ import annotations

import copy
import os
import tempfile
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from .._core.decode import read_text
from .._core.errors import InputError
from .._core.limits import MAX_LINKS, MAX_MODEL_BYTES
from .._core.notices import About, Severity, notice
from .._core.text import number, some, tr
from .document import HYDRAULIC_SECTIONS, LINK_SECTIONS, Document, after_end, read_note
from .scenario import Scenario

#: The path of an .inp file, a WNTR WaterNetworkModel or a Scenario. Inside the engine, also a Document, which is run
#: just as it is.
Source = Any
_PRESSURE_LIMITS = ("required_pressure", "minimum_pressure", "pressure_exponent")


def read_document(source: Source) -> Document:
    if isinstance(source, Scenario):
        return read_document(source.network)
    if isinstance(source, Document):
        return source
    if isinstance(source, (str, os.PathLike)):
        return _from_file(Path(source), Path(source).name)
    if hasattr(source, "pipe_name_list"):
        return _from_wntr(source)
    raise InputError(tr("The network must be the path of an EPANET .inp file or a WNTR WaterNetworkModel."))


def _from_file(path: Path, name: str) -> Document:
    text, encoding = read_text(path, MAX_MODEL_BYTES)
    document = Document.parse(name, text, encoding)
    if not document.has("PIPES"):
        if read_note(document.body("TITLE"), "unbuilt"):
            reasons = [line[1:] for line in document.body("TITLE").splitlines()[1:] if line]
            opening = tr("{file} holds no model, because “Build a model from layers” found errors.", file=name)
            raise InputError("\n".join([opening, *reasons]))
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
    return replace(document, warnings=tuple(_warnings_about_the_end(document, after_end(text))))


def _warnings_about_the_end(document: Document, rest: str | None) -> Iterator[str]:
    if rest is None:
        yield notice(
            "{file} has no [END] line, so it may have been cut short: it stops in {section}. Check that it is "
            "whole, and add [END].",
            About.MODEL,
            file=document.name,
            section=document.sections[-1].header.strip(),
        )
        return
    ignored = Document.parse(document.name, rest)
    if names := [f"[{name}]" for name in HYDRAULIC_SECTIONS if ignored.has(name)]:
        yield notice(
            "What follows [END] in {file} is ignored, as EPANET ignores it: {sections}. If it belongs to the model, "
            "move [END] to the last line.",
            About.MODEL,
            Severity.NOTE,
            file=document.name,
            sections=some(names),
        )


def _from_wntr(model: Any) -> Document:
    from wntr.network import write_inpfile

    with tempfile.TemporaryDirectory(prefix="gradeline-") as folder:
        path = Path(folder, "model.inp")
        try:
            write_inpfile(copy.deepcopy(model), str(path), units=model.options.hydraulic.inpfile_units)
        except (ValueError, TypeError, KeyError, AttributeError, RuntimeError) as error:
            raise InputError(
                tr("WNTR cannot write this model for EPANET ({reason}). Look for missing values in it.", reason=error)
            ) from error
        document = _from_file(path, Path(model.name).name if model.name else "WaterNetworkModel")
    return replace(document, warnings=(*document.warnings, *_only_wntr_solves(model)))


def _only_wntr_solves(model: Any) -> Iterator[str]:
    """Warn of what WNTR's own simulator obeys, and an EPANET file has no place for."""
    if leaking := [name for name, node in model.nodes() if getattr(node, "leak_area", 0)]:
        yield notice(
            "EPANET cannot solve WNTR's leaks (add_leak), so those at these nodes are left out: {ids}. To count one, "
            "give its junction an emitter_coefficient of 4.43 × discharge coefficient × area in m².",
            About.MODEL,
            Severity.DECISIVE,
            ids=leaking,
        )
    options = model.options.hydraulic
    own = [
        name
        for name, node in (model.junctions() if options.demand_model in ("PDA", "PDD") else ())
        if any(getattr(node, limit, None) not in (None, getattr(options, limit, None)) for limit in _PRESSURE_LIMITS)
    ]
    if own:
        yield notice(
            "EPANET has one required and one minimum pressure for the whole model, so these junctions' own are left "
            "out: {ids}.",
            About.MODEL,
            ids=own,
        )
