"""Why a write failed, in words that name the cure."""

from __future__ import annotations

import errno
import re
from collections.abc import Iterator
from contextlib import contextmanager

from ...engine._core.errors import GradelineError
from ...engine._core.text import tr

_FULL = re.compile("disk is full|disk I/O error|no space|too large|quota", re.IGNORECASE)
_LOCKED = re.compile("locked|permission denied|another process|read-?only", re.IGNORECASE)


def unwritable(place: object, cause: OSError | str | None) -> GradelineError:
    """Return the error for a place that cannot be written. `cause` is the system's error, or GDAL's words."""
    code, reason = (cause.errno, cause.strerror or str(cause)) if isinstance(cause, OSError) else (None, cause or "?")
    words = {"file": _without_password(str(place)), "reason": _without_password(reason.strip()[:300])}
    if code in (errno.ENOSPC, errno.EFBIG) or _FULL.search(reason):
        text = tr("Cannot write {file}: the disk is full ({reason}). Make room, or choose another drive.", **words)
    elif code in (errno.EACCES, errno.EPERM, errno.EBUSY) or _LOCKED.search(reason):
        text = tr(
            "Cannot write {file} ({reason}). Close it in other programs, or choose another place or format.", **words
        )
    else:
        text = tr("Cannot write {file} ({reason}). Choose another place, or a GeoPackage.", **words)
    return GradelineError(text)


@contextmanager
def gdal_failures() -> Iterator[list[str]]:
    """Collect the failures that GDAL reports on this thread, which it otherwise only prints or raises."""
    from osgeo import gdal

    failures: list[str] = []
    gdal.PushErrorHandler(lambda level, _, text: failures.append(text) if level >= gdal.CE_Failure else None)
    try:
        yield failures
    except RuntimeError as error:  # from QGIS 3.38, GDAL raises
        failures.append(str(error))
    finally:
        gdal.PopErrorHandler()


def _without_password(text: str) -> str:
    return re.sub(r"password=('(\\.|[^'])*'|\S+) ?", "", text)
