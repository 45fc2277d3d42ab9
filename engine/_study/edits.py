"""What was done to a result since it was made: pipes split, our figures overwritten, or what a step read changed."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from .._assets.layer import LayerData
from .._assets.pieces import Pieces, split_lines
from .._assets.years import years_laid
from .._core.errors import InputError
from .._core.fields import LENGTH, PIPE_ID
from .._core.notices import About, Severity, notice
from .._core.text import number, some, tr
from .._tables.attributes import SHAPEFILE_NAME
from .fingerprints import Fingerprints, of_numbers, of_values
from .record import Record, Step
from .tools import SHARED, TOOLS, WATCHED

_REDRAWN_M, _REDRAWN_SHARE = 1.0, 0.02  # a line that changed by less than either was only tidied
_CHANCE = "burst_prob"


def fingerprints_of(layer: LayerData, steps: Sequence[Step], figures: Mapping[str, Any]) -> Fingerprints:
    """Return those of the fields that the steps read, and of our `figures`, which are columns by name."""
    values = {name: of_numbers(figures[name]) for name in WATCHED if name in figures}
    for role, name in {role: name for step in reversed(steps) for role, name in step.reads.items()}.items():
        if field := field_now(layer, name):
            read = layer.values(field)
            values[role] = of_numbers(years_laid(read)) if role == "installed" else of_values(read)
    ids = figures.get(PIPE_ID.name, [""] * len(layer))
    return Fingerprints.of(
        [one or "" for one in ids], figures.get(LENGTH.name, np.zeros(len(layer))), layer.drawn_m, values
    )


def field_now(layer: LayerData, name: str) -> str | None:
    """Return the field that had this name, which a Shapefile may since have cut."""
    return next((one for one in (name, name[:SHAPEFILE_NAME]) if one in layer.columns), None)


def our_figures(layer: LayerData, names: Sequence[str] = WATCHED) -> dict[str, Any]:
    """Return the ids, and those of these fields that are earlier results."""
    spelt = {name.lower(): name for name in layer.names if name.lower() in layer.earlier}
    figures: dict[str, Any] = {name: layer.numbers(spelt[name], warn=False) for name in names if name in spelt}
    return {**figures, **({PIPE_ID.name: layer.texts(spelt[PIPE_ID.name])} if PIPE_ID.name in spelt else {})}


def allow_for_edits(layer: LayerData, record: Record) -> None:
    """Share the figures of split pipes, and say which were overwritten. Raises InputError if a step is out of date."""
    figures, stored = our_figures(layer), Fingerprints.from_text(record.fingerprints)
    if PIPE_ID.name not in figures:
        return
    ids = figures[PIPE_ID.name]
    if stored is None:
        if LENGTH.name in figures:
            _share(layer, split_lines(layer, figures[LENGTH.name], ids), ids)
        return
    now = fingerprints_of(layer, record.steps, figures)
    then, pipe = stored.pipes(now)
    known, count = pipe >= 0, len(stored.ids)
    before, after = np.bincount(then, minlength=count), np.bincount(pipe[known], minlength=count)
    is_split = known & (after > before)[pipe]
    _refuse_redrawn(layer, record, stored, then, pipe, after >= before, ids)
    overwritten = {}
    same_rows = np.array_equal(then, pipe)
    for name in (name for name in stored.values if name in now.values):
        if same_rows and np.array_equal(stored.values[name], now.values[name]):
            continue
        was = then.astype(np.int64) << 16 | stored.values[name]
        changed = known & ~np.isin(pipe.astype(np.int64) << 16 | now.values[name], was)
        if name in SHARED and (changed & is_split).any():  # the user has shared it out already
            totals = np.bincount(pipe[known], np.nan_to_num(figures[name][known]), count)
            changed &= ~np.isin(pipe.astype(np.int64) << 16 | of_numbers(totals[pipe]), was)
        if changed.any():
            overwritten[name] = _judge(layer, record, name, [ids[row] for row in np.flatnonzero(changed)])
    _share(layer, Pieces.of(np.where(is_split, pipe, -1), layer.drawn_m, before[pipe]), ids)
    _warn(layer, record, {name: ids for name, ids in overwritten.items() if ids}, np.flatnonzero(~known))


def _refuse_redrawn(
    layer: LayerData,
    record: Record,
    stored: Fingerprints,
    then: np.ndarray,
    pipe: np.ndarray,
    is_whole: np.ndarray,
    ids: Sequence[str],
) -> None:
    known = pipe >= 0
    was = np.bincount(then, stored.drawn_m, len(is_whole))
    now = np.bincount(pipe[known], layer.drawn_m[known], len(is_whole))
    both = is_whole & (was > 0) & (now > 0)
    if both.any() and (not layer.crs or both.sum() >= 5):  # the whole drawing may be in another unit by now
        now = now / np.median(now[both] / was[both])
    redrawn = both & (np.abs(now - was) > np.maximum(_REDRAWN_M, _REDRAWN_SHARE * was))
    if (rows := np.flatnonzero(known & redrawn[pipe])).size and record.steps:
        names = list(dict.fromkeys(ids[row] for row in rows))
        raise InputError(
            tr(
                "Pipes of {layer} were drawn longer or shorter after “{step}” read them ({count}): {ids}. Run “{step}” "
                "again on this layer, and then the steps after it.",
                layer=layer.name,
                step=_title(next((step for step in record.steps if step.reads), record.steps[0])),
                count=number(len(names)),
                ids=some(names),
            )
        )


def _judge(layer: LayerData, record: Record, name: str, ids: list[str]) -> list[str]:
    """Return the ids if that is one of our figures, and no later step rests on it."""
    ids = list(dict.fromkeys(ids))
    step = next((one for one in record.steps if name in one.reads), None)
    if step is None:
        resting = (one for one in record.steps if one.tool in TOOLS and name in TOOLS[one.tool].reads.split())
        first_owner = next((one for one in record.steps if name in one.owns), None)
        if (step := next((one for one in resting if one is not first_owner), None)) is None:
            return ids
    words = {"field": step.reads.get(name, name), "layer": layer.name, "step": _title(step), "count": number(len(ids))}
    if name == "status":  # a pipe that has left service simply drops out, and one that has entered it has no figures
        layer.warn(
            notice(
                "The status of pipes in “{field}” was changed after “{step}” read it ({count}): {ids}. Run “{step}” "
                "again to bring its figures up to date.",
                About.EDITS,
                ids=ids,
                **words,
            )
        )
        return []
    raise InputError(
        tr(
            "In {layer}, “{field}” was changed after “{step}” read it ({count}): {ids}. Run “{step}” again on this "
            "layer, and then the steps after it.",
            ids=some(ids),
            **words,
        )
    )


def _warn(layer: LayerData, record: Record, overwritten: Mapping[str, list[str]], new_rows: np.ndarray) -> None:
    for name, ids in overwritten.items():
        layer.warn(
            notice(
                "Figures in “{field}” that were changed by hand are kept ({count}): {ids}.",
                About.EDITS,
                field=name,
                count=number(len(ids)),
                ids=ids,
            )
        )
    if len(new_rows) and record.steps:
        layer.warn(
            notice(
                "Features that were added to {layer} after “{step}” ran have no figures from it ({count}): {ids}. Run "
                "it again to include them.",
                About.EDITS,
                Severity.DECISIVE,
                layer=layer.name,
                step=_title(record.steps[0]),
                count=number(len(new_rows)),
                ids=[layer.label(row) for row in new_rows.tolist()],
            )
        )


def _share(layer: LayerData, pieces: Pieces, ids: Sequence[str]) -> None:
    """A figure that differs between the pieces was shared by the user, and stays."""
    if not pieces.is_split.any():
        return
    figures, corrected = our_figures(layer, (*SHARED, _CHANCE)), {}
    for name in (name for name in layer.names if name.lower() in figures and name.lower() != PIPE_ID.name):
        whole = figures[name.lower()]
        if name.lower() == _CHANCE:
            shared = np.where(pieces.are_alike(whole), 1 - (1 - whole.clip(0, 1)) ** pieces.share, whole)
        else:
            shared = pieces.shared(whole, whole_numbers=name.lower() == "burst_past")
        corrected[name] = [None if value != value else value for value in shared.tolist()]
    layer.revise(corrected=corrected)
    names = list(dict.fromkeys(ids[row] for row in np.flatnonzero(pieces.is_split)))
    layer.info(
        tr(
            "The pieces of split pipes share their length, bursts and money ({count}): {ids}.",
            count=number(len(names)),
            ids=some(names),
        )
    )


def _title(step: Step) -> str:
    return tr(TOOLS[step.tool].title) if step.tool in TOOLS else step.tool
