"""The user's own pipe layer (PIPES and PIPE_ID), matched by id with the pipes of a model."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import compress
from typing import Any

from qgis.core import QgsFeatureRequest

from ...engine._assets import identity
from ...engine._assets.fields import usual_fields, usual_names
from ...engine._assets.layer import LayerData
from ...engine._assets.statuses import in_service
from ...engine._core.errors import InputError
from ...engine._core.ids import id_text, match_ids
from ...engine._core.table import Table
from ...engine._core.text import mark, number, some, tr
from .. import compat
from ..job import Job
from ..parameters.kinds import FieldOf
from ..parameters.network import CRS, PIPE_ID, PIPES
from ..parameters.outputs import Features, Style
from ..parameters.sources import columns, features
from .features import JoinedFeatures, TableFeatures


class _IdField:
    """Read once for each job, as a parameter is."""

    name = "the field of PIPES with the ids"

    def read(self, job: Job) -> str | None:
        source = job[PIPES]
        names = list(usual_fields(source.fields().names(), usual_names("pipe_id")))
        if len(names) < 2:
            return names[0] if names else None
        values = columns(source, names)
        layer = LayerData(source.sourceName(), dict(zip(names, values)), range(len(values[0])))
        return identity.id_field(layer, "pipe_id", None, "", 0.0) or names[0]


def id_field(job: Job) -> str:
    if found := job[PIPE_ID] or job[_IdField()]:
        return found
    raise InputError(
        tr("Choose the field of {layer} that holds the model's pipe ids (PIPE_ID).", layer=job[PIPES].sourceName())
    )


def pipe_ids(job: Job) -> list[Any]:
    """Of the features of PIPES, in order."""
    return columns(job[PIPES], [id_field(job)])[0]


def values_by_id(job: Job, field: FieldOf) -> dict[Any, Any] | None:
    """What a field of PIPES holds for each pipe id, NULLs aside; None if the field is not chosen."""
    if job[field] is None:
        return None
    ids, values = columns(job[PIPES], [id_field(job), job[field]])
    found: dict[Any, Any] = {}
    for name, value in zip(ids, values):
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


def pipe_features(job: Job, table: Table, style: Style | None, layer: LayerData | None = None) -> Features:
    """A table of pipes as an output layer: on the features of PIPES if that is given, else as the model draws them.

    `layer`, PIPES as it was read already, saves reading it again.
    """
    if job[PIPES] is None:
        return TableFeatures(table, style, job[CRS])
    rows_of = defaultdict(list)
    for row, origin in enumerate(table.origins or ()):
        rows_of[origin].append(row)
    keys, ids = (
        _keys_and_ids(job) if layer is None else (layer.feature_ids, list(layer.values(layer.named(id_field(job)))))
    )
    matches = match_ids(ids, list(rows_of))
    matches = _drop_abandoned_duplicates(job, matches)
    job.info(tr("Pipes are matched by the field “{field}”.", field=id_field(job)))
    _report_matches(job, ids, matches, list(rows_of))
    rows = [[] if match is None else rows_of[match] for match in matches]
    joined = JoinedFeatures(table, style, job[PIPES], rows, id_field(job), keys, layer)
    job.warnings += joined.warnings
    return joined


def _keys_and_ids(job: Job) -> tuple[Sequence[int], list[Any]]:
    index = job[PIPES].fields().lookupField(id_field(job))
    request = QgsFeatureRequest().setSubsetOfAttributes([index])
    keyed = [(feature.id(), compat.plain(feature.attribute(index))) for feature in features(job[PIPES], request)]
    return [key for key, _ in keyed], [name for _, name in keyed]


def _drop_abandoned_duplicates(job: Job, matches: list[str | None]) -> list[str | None]:
    """An abandoned pipe may have the id of the one that replaced it, but not its results."""
    names = list(usual_fields(job[PIPES].fields().names(), usual_names("status")))
    if not names or len(set(filter(None, matches))) == len(matches) - matches.count(None):
        return matches
    layer = LayerData("", dict(zip(names, columns(job[PIPES], names))), range(len(matches)))
    live = in_service(layer, None, others="status").tolist()
    in_use = set(compress(matches, live))
    return [None if match in in_use and not is_live else match for match, is_live in zip(matches, live)]


def _report_matches(job: Job, ids: Sequence[Any], matches: Sequence[str | None], origins: Sequence[str]) -> None:
    layer, uses = job[PIPES].sourceName(), Counter(matches)
    only_layer = [id_text(name) or "NULL" for name, match in zip(ids, matches) if match is None]
    if not ids:
        raise InputError(tr("{layer} has no features, or none is selected.", layer=layer))
    if len(only_layer) == len(ids):
        raise InputError(
            tr(
                "No value of “{field}” in {layer} ({theirs}) is a pipe of the model ({ours}). Choose the field that "
                "holds the model's ids.",
                field=id_field(job),
                layer=layer,
                theirs=some(only_layer, 3),
                ours=some(origins, 3),
            )
        )

    def warn(text: str, names: Sequence[str]) -> None:
        if names:
            job.warnings.append(tr(text, layer=layer, count=number(len(names)), ids=some(names)))

    warn(mark("Features of {layer} that are not pipes of the model have no results ({count}): {ids}."), only_layer)
    warn(
        mark("Pipes of the model that are not in {layer} count in the totals but are not mapped ({count}): {ids}."),
        [origin for origin in origins if origin not in uses],
    )
    warn(
        mark("Features of {layer} that share an id each show the whole pipe, so do not add them up ({count}): {ids}."),
        [name for name, times in uses.items() if name is not None and times > 1],
    )
