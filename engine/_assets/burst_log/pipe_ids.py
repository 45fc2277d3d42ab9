"""Which field of a log names the pipe, and which pipe each of its values names."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..._core.errors import InputError
from ..._core.text import some, tr
from ..._tables.cells import fold, is_empty
from ..fields import key, usual_fields, usual_names
from ..layer import LayerData
from ..mains import Mains
from .columns import PIPE


def named_pipes(mains: Mains, log: LayerData, field: str) -> np.ndarray:
    """Return the row of the mains that each row of the log names, or -1.

    The ways of writing an id change over a log's years: 000012 and 12, or WM-0012 and wm12, may both name one pipe.
    """
    texts, which = log.distinct(field)
    rows = mains.rows_of(texts)
    if left := [place for place in np.flatnonzero(rows < 0).tolist() if not is_empty(texts[place])]:
        rows[left] = mains.rows_of(_loosely(mains.ids, [texts[place] for place in left]))
    return rows[which]


def pipe_field(mains: Mains, log: LayerData, date_field: str, needed: bool) -> str | None:
    """Return the one that names most pipes, of the fields that may hold pipe ids.

    Points can do without. If a field is `needed` and there is none, raises InputError.
    """
    if given := log.given_fields("burst_pipe"):
        return given[0]
    names = log.fields_for("burst_pipe")
    # The log's own `id` counts 1, 2, 3 as the pipes' may: it is taken only if it repeats, as pipes do in a log.
    alike = usual_fields(log.names, [mains.id_field or "pipe_id", *usual_names("pipe_id")])
    names += [
        name
        for name in alike
        if len(log.distinct(name)[0]) < 0.98 * len(log) or has_letters(log, name) or speaks_of_pipes(name)
    ]
    shares = {name: _share_named(mains, log, name) for name in names if not log.is_ignored(name)}
    if max(shares.values(), default=0) <= 0.5 and mains.id_field:
        others = (name for name in log.names if name not in (*shares, date_field) and _may_name_pipes(log, name))
        shares.update({name: share for name in others if (share := _share_named(mains, log, name)) > 0.5})
    if needed and not shares:
        raise InputError(
            tr(
                "The bursts cannot be placed by position, as they or the mains are not drawn. Choose the field of "
                "{layer} that names the pipe (BURST_PIPE_FIELD) among: {fields}.",
                layer=log.name,
                fields=some(log.names, 30),
            )
        )
    best = max(shares, key=shares.__getitem__, default=None)
    return best if best and (needed or shares[best]) else None


def speaks_of_pipes(name: str) -> bool:
    """Return whether a field's name says that it holds a pipe's id, and not just some id."""
    is_id = re.search(PIPE, key(name)) and re.search(r"^id|^cod|id$|ref$|no$|nr$|num|code$", key(name))
    return bool(is_id) or any(usual_fields([name], usual_names("burst_pipe")))


def has_letters(log: LayerData, name: str) -> bool:
    return any(re.search(r"[^\W\d_]", text) for text in log.distinct(name)[0] if not is_empty(text))


def _may_name_pipes(log: LayerData, name: str) -> bool:
    """Where the pipes are numbered, a size or a year would match them too."""
    is_code = any(text and not text.isdigit() for text in log.distinct(name)[0])
    return not log.is_ignored(name) and (speaks_of_pipes(name) or is_code)


def _share_named(mains: Mains, log: LayerData, name: str) -> float:
    return float((named_pipes(mains, log, name) >= 0).mean()) if mains.id_field else 0.0


def _loosely(known: Sequence[str], wanted: Sequence[str]) -> list[str]:
    """Return the one known id that differs from each only in case, separators and leading zeros; else ""."""
    found: dict[tuple[str, ...], str] = {}
    for name in dict.fromkeys(known):
        parts = _parts(name)
        found[parts] = "" if parts in found else name
    return [found.get(_parts(text), "") for text in wanted]


def _parts(name: str) -> tuple[str, ...]:
    """A minus or a # in front stays, as -1 stands for no pipe, and #12 for one that has no id."""
    parts = re.findall(r"^[-#]|\d+|[^\W\d_]+", re.sub(r"^(\d+)\.0*$", r"\1", fold(name)))
    return tuple(part.lstrip("0") or "0" for part in parts)
