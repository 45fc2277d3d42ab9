"""Which pipe of a model each feature of a layer is. Either may hold a pipe in several pieces."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from .._core.errors import InputError
from .._core.fields import PIPE_ID, total
from .._core.ids import match_ids
from .._core.table import Table
from .._core.text import some, tr
from .mains import Mains
from .pieces import Pieces


@dataclass(frozen=True, eq=False)
class Match:
    """A pipe is one id of the user's."""

    names: list[str]  # of the pipes
    owner: np.ndarray  # the pipe of each of the model's pieces
    pipe_of: np.ndarray  # the pipe of each feature, or -1
    share: np.ndarray  # of its pipe, by feature

    @classmethod
    def of_model(cls, origins: Sequence[str]) -> Match:
        """Return the model's pipes alone. `origins` is the user's id of each of its pieces."""
        places: dict[str, int] = {}
        owner = np.array([places.setdefault(origin, len(places)) for origin in origins], np.intp)
        return cls(list(places), owner, np.zeros(0, np.intp), np.zeros(0))

    def feature_of_piece(self) -> np.ndarray:
        """Return, for each of the model's pieces, the first feature of its pipe; or -1."""
        first, rows = np.full(len(self.names), -1, np.intp), np.flatnonzero(self.pipe_of >= 0)[::-1]
        first[self.pipe_of[rows]] = rows
        return first[self.owner]

    def on_features(self, table: Table) -> Table:
        """Return a table of the model's pieces with a row for each feature. Features of one pipe share its sums."""
        order = np.argsort(self.owner, kind="stable")
        starts = np.searchsorted(self.owner[order], np.arange(len(self.names) + 1))
        columns = {field: table[field][order[starts[:-1]]].copy() for field in table.fields}
        for pipe in np.flatnonzero(np.diff(starts) > 1).tolist():
            for field, value in zip(table.fields, table.merged_row(order[starts[pipe] : starts[pipe + 1]].tolist())):
                columns[field][pipe] = self.names[pipe] if field is PIPE_ID else value
        found = Table(columns).taken(self.pipe_of)
        return found.extended({field: found[field] * self.share for field in found.fields if field.merge is total})


def match_model(mains: Mains, origins: Sequence[str], *, required: bool = True) -> Match:
    """Match by id. An abandoned pipe may have the id of the one that replaced it, and then is none of the model's.

    Raises InputError, if `required`, where the layer has no ids or none of them is the model's.
    """
    match, layer = Match.of_model(origins), mains.layer
    if mains.id_field is None and required:
        raise InputError(tr("Choose the field of {layer} that holds the model's pipe ids (PIPE_ID).", layer=layer.name))
    places = {name: place for place, name in enumerate(match.names)}
    pipe_of = np.array([-1 if name is None else places[name] for name in match_ids(mains.ids, match.names)], np.intp)
    if required and (pipe_of < 0).all():
        raise InputError(
            tr(
                "No value of “{field}” in {layer} ({theirs}) is a pipe of the model ({ours}). Choose the field that "
                "holds the model's ids (PIPE_ID).",
                field=mains.id_field,
                layer=layer.name,
                theirs=some(mains.ids, 3),
                ours=some(match.names, 3),
            )
        )
    if np.bincount(pipe_of + 1)[1:].max(initial=0) < 2:
        return replace(match, pipe_of=pipe_of, share=np.ones(len(mains)))
    live, length_m = mains.in_service, np.ones(len(mains))
    pipe_of[~live & np.isin(pipe_of, pipe_of[live])] = -1
    with suppress(InputError):  # beside a model, a table needs no lengths
        length_m = mains.length_m
    return replace(match, pipe_of=pipe_of, share=Pieces.of(pipe_of, length_m).share)
