"""The user's own pipe layer (PIPES and PIPE_ID), to carry the results of a model's pipes."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...engine._assets.fields import MainsFields, usual_names
from ...engine._assets.mains import Mains
from ...engine._assets.matching import Match, match_model
from ...engine._core.errors import InputError
from ...engine._core.ids import id_text
from ...engine._core.notices import About, notice
from ...engine._core.table import Table
from ...engine._core.text import number, tr
from ..job import Job
from ..parameters.kinds import FieldOf
from ..parameters.mains import read_layer
from ..parameters.network import CRS, PIPE_ID, PIPES
from ..parameters.outputs import Features, Style
from .features import TableFeatures, on_layer


class _OwnPipes:
    """Read once for each job, as a parameter is."""

    name = "the mains of PIPES"

    def read(self, job: Job) -> Mains:
        mains = Mains(read_layer(job, PIPES), MainsFields(job[PIPE_ID]))
        # Beside a model, ids that repeat are those of a pipe's pieces.
        mains.id_field = mains.id_field or mains.layer.find(usual_names("pipe_id"))
        if mains.id_field is None:
            text = tr("Choose the field of {layer} that holds the model's pipe ids (PIPE_ID).", layer=mains.layer.name)
            raise InputError(text)
        return mains


def pipe_ids(job: Job) -> list[Any]:
    """Return the ids of the features of PIPES, in order."""
    if not job[PIPES].featureCount():
        return []
    mains = job[_OwnPipes()]
    return list(mains.layer.values(mains.id_field))


def values_by_id(job: Job, field: FieldOf) -> dict[Any, Any] | None:
    """Return what a field of PIPES holds for each pipe id, NULLs aside; None if the field is not chosen."""
    if job[field] is None:
        return None
    found: dict[Any, Any] = {}
    for name, value in zip(pipe_ids(job), job[_OwnPipes()].layer.values(job[field])):
        if name is not None and value is not None and found.setdefault(name, value) != value:
            raise InputError(
                tr(
                    "In {layer}, the features with the id {id} differ in “{field}”. Give each pipe its own id.",
                    layer=job[PIPES].sourceName(),
                    id=id_text(name),
                    field=job[field],
                )
            )
    return found


def pipe_features(job: Job, table: Table, style: Style | None) -> Features:
    """Return a model's pipes as an output: on the features of PIPES if given, else as the model draws them."""
    if job[PIPES] is None:
        return TableFeatures(table, style, job[CRS])
    mains = job[_OwnPipes()]
    match = match_model(mains, table.origins or ())
    warn_of_unmatched(job, mains, match)
    return on_layer(job, PIPES, mains.layer, match.on_features(table), style)


def warn_of_unmatched(job: Job, mains: Mains, match: Match) -> None:
    job.info(tr("Pipes are matched by the field “{field}”.", field=mains.id_field))
    if len(rows := np.flatnonzero(match.pipe_of < 0)):
        texts = mains.layer.texts(str(mains.id_field))
        job.warnings.append(
            notice(
                "Features of {layer} that are not pipes of the model have no results ({count}): {ids}.",
                About.MODEL,
                layer=mains.layer.name,
                count=number(len(rows)),
                ids=[texts[row] or "NULL" for row in rows.tolist()],
            )
        )
    if len(pipes := np.setdiff1d(np.arange(len(match.names)), match.pipe_of)):
        job.warnings.append(
            notice(
                "Pipes of the model that are not in {layer} count in the totals but are not mapped ({count}): {ids}.",
                About.MODEL,
                layer=mains.layer.name,
                count=number(len(pipes)),
                ids=[match.names[pipe] for pipe in pipes.tolist()],
            )
        )
