"""Features go to a sink a batch at a time. With large layers, this is most of the time that a tool takes."""

from __future__ import annotations

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import cycle

from qgis.core import QgsFeature, QgsFeatureSink, QgsFields

from ...engine._core.progress import Progress
from ..parameters.outputs import Features

BATCH = 1000
_FAST = QgsFeatureSink.Flag.FastInsert


def blank_batches(fields: QgsFields, count: int) -> Iterator[list[QgsFeature]]:
    """Two lists of features in turn, without end: one is filled while the sink copies the other."""
    return cycle([QgsFeature(fields) for _ in range(min(BATCH, count))] for _ in range(2))


def fill(sink: QgsFeatureSink, contents: Features, progress: Progress, *, aside: bool) -> bool:
    """False if the sink refuses any. With `aside`, it takes each batch on another thread while the next is made."""
    written, taken = 0, None
    try:
        with ThreadPoolExecutor(1) as writer:
            for batch in contents.batches():
                if taken and not taken.result():
                    return False
                progress(written / contents.count)
                if aside and contents.count > BATCH:
                    taken = writer.submit(sink.addFeatures, batch, _FAST)
                elif not sink.addFeatures(batch, _FAST):
                    return False
                written += len(batch)
        return (not taken or taken.result()) and sink.flushBuffer()
    finally:
        del sink  # or a traceback that holds this frame would keep the file open
