"""A write is whole or it did not happen: each file is drafted beside its destination, and moved there at the end."""

from __future__ import annotations

import errno
import os
import shutil
import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsProcessingContext

from ..parameters.outputs import Style
from ..parameters.sources import Place, place_of
from ..threads import unwatched
from . import databases, places
from .write_errors import unwritable

_PREFIX = ".gradeline-draft-"
_ABANDONED_AFTER_S = 24 * 3600  # a draft this old was left by a process that was killed
_SPARE_BYTES = 4096

_open: ContextVar[Staging | None] = ContextVar("gradeline_staging", default=None)


class Draft(NamedTuple):
    """One output on its way."""

    written: Place
    final: Place
    source: str  # by which QGIS opens the final place
    merged: bool  # into a database that stays, as one of its tables
    replaces: tuple[Path, ...]  # the files of an earlier output, which go even if this one has no such part


class Staging:
    """The drafts of one run, or of all the steps of a shipped model."""

    def __init__(self, context: QgsProcessingContext) -> None:
        self._context = context
        self._drafts: list[Draft] = []
        #: By the source of a draft, that of its final place.
        self.final_sources: dict[str, str] = {}
        #: The layers that were written to files, each with what styles it.
        self.layers: list[tuple[Place, Style]] = []

    def file(self, path: Path) -> Draft:
        """Return the draft of a report, a workbook or a model."""
        return self._add(Place(path), str(path), merged=False, replaces=())

    def layer(self, place: Place, with_style: bool) -> Draft:
        """Return the draft of a layer. In a database that holds other tables or is open, only its table is replaced."""
        if not places.is_database(place.path):
            styles = places.style_files(place.path) if with_style else []
            parts = [file for file in places.data_files(place.path) if not places.is_only_read(place.path, file)]
            return self._add(place, str(place.path), merged=False, replaces=(*parts, *styles))
        tables = databases.tables_in(place.path, must_open=place.table is not None)
        name = place.table or databases.own_table_name(place.path, tables)
        shared = any(table.casefold() != name.casefold() for table in tables)
        shared |= any(places.same_file(one.final.path, place.path) for one in self._drafts)
        source = f"{place.path}|layername={name}" if place.table or shared else str(place.path)
        return self._add(Place(place.path, name), source, shared or bool(tables and self._is_open(place.path)), ())

    def commit(self) -> None:
        """Put every draft in its place. If one file cannot be moved, those moved before it are put back."""
        self._close_drafts()
        moved: list[tuple[Path, Path | None]] = []
        try:
            # Files come first, since they can be put back, and a table cannot.
            for draft in sorted(self._drafts, key=lambda one: one.merged):
                if draft.merged:
                    databases.replace_table(draft.written, draft.final.path)
                else:
                    _move(draft, moved)
        except BaseException:
            for path, spare in reversed(moved):
                with suppress(OSError):
                    os.replace(spare, path) if spare else path.unlink()
            raise

    def final(self, results: dict[str, Any]) -> dict[str, Any]:
        """Return an algorithm's or a model's results, with each draft's final place for the draft."""

        def moved(value: Any) -> Any:
            if isinstance(value, dict):
                return self.final(value)
            return self.final_sources.get(value, value) if isinstance(value, str) else value

        return {name: moved(value) for name, value in results.items()}

    @contextmanager
    def undone_on_failure(self) -> Iterator[None]:
        """For one step of a model, which the model may outlive."""
        before = len(self._drafts)
        try:
            yield
        except BaseException:
            self.discard(before)
            raise

    def discard(self, first: int = 0) -> None:
        """Delete what is left of the drafts, from that one on."""
        self._close_drafts()
        while len(self._drafts) > first:
            shutil.rmtree(self._drafts.pop().written.path.parent, ignore_errors=True)

    def _add(self, final: Place, source: str, merged: bool, replaces: tuple[Path, ...]) -> Draft:
        beside = places.real_path(final.path).parent
        folder = beside / f"{_PREFIX}{uuid.uuid4().hex[:8]}"
        with suppress(OSError):
            for old in beside.glob(f"{_PREFIX}*"):
                if time.time() - old.stat().st_mtime > _ABANDONED_AFTER_S:
                    shutil.rmtree(old)
        try:
            folder.mkdir()
        except OSError as error:
            raise unwritable(final.path, error) from error
        self._drafts.append(Draft(Place(folder / final.path.name, final.table), final, source, merged, replaces))
        return self._drafts[-1]

    def _is_open(self, path: Path) -> bool:
        """A database that a program holds must not be swapped under it: its journal would spoil the new one."""
        project = self._context.project()
        held = filter(None, map(place_of, project.mapLayers().values() if project else ()))
        if any(places.same_file(place.path, path) for place in held):
            return True
        try:
            os.rename(path, path)  # Windows refuses this for an open file
        except OSError:
            return True
        return any(Path(f"{path}-{journal}").exists() for journal in ("wal", "journal"))

    def _close_drafts(self) -> None:
        """A later step of a model has opened them, and Windows moves no open file."""
        store = self._context.temporaryLayerStore()
        for key, layer in store.mapLayers().items():
            if any(draft.written.path.parent.name in layer.source() for draft in self._drafts):
                unwatched(layer)
                store.removeMapLayer(key)


@contextmanager
def all_or_nothing(context: QgsProcessingContext) -> Iterator[Staging]:
    """Commit the drafts when the block ends well. Inside another such block, they wait for the end of that one."""
    if (outer := _open.get()) is not None:
        with outer.undone_on_failure():
            yield outer
        return
    staging = Staging(context)
    token = _open.set(staging)
    try:
        yield staging
        staging.commit()
    finally:
        _open.reset(token)
        staging.discard()


def is_step_of_shipped_model() -> bool:
    """Whether an algorithm that has not begun to write runs inside a model's `all_or_nothing`."""
    return _open.get() is not None


def check_room(draft: Draft) -> None:
    """Flush the draft to the disk, and raise if the disk is full: not every writer tells of that."""
    try:
        for path in filter(Path.is_file, draft.written.path.parent.iterdir()):
            size = path.stat().st_size
            with path.open("ab", buffering=0) as file:
                if file.write(bytes(_SPARE_BYTES)) < _SPARE_BYTES:
                    raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
                file.truncate(size)
                os.fsync(file.fileno())
    except OSError as error:
        raise unwritable(draft.final.path, error) from error


def _move(draft: Draft, moved: list[tuple[Path, Path | None]]) -> None:
    """Each file that is replaced is noted in `moved`, with a spare of what it was."""
    folder = draft.written.path.parent
    new = {places.real_path(draft.final.path.with_name(path.name)): path for path in sorted(folder.iterdir())}
    leftovers = [path for path in draft.replaces if path.is_file() and not any(map(path.samefile, _existing(new)))]
    for count, path in enumerate([*new, *leftovers]):
        spare = folder / f"spare-{count}" if path.is_file() else None
        try:
            if spare:
                _keep(path, spare)
            if path in new:
                os.replace(new[path], path)
            else:
                path.unlink(missing_ok=True)
        except OSError as error:
            raise unwritable(path, error) from error
        moved.append((path, spare))
        with suppress(OSError):
            if spare and path in new:
                shutil.copymode(spare, path)


def _existing(paths: dict[Path, Path]) -> list[Path]:
    return [path for path in paths if path.exists()]


def _keep(path: Path, spare: Path) -> None:
    try:
        os.link(path, spare)
    except OSError:  # a memory stick or a network drive has no links
        shutil.copy2(path, spare)
