"""Writing a file so that a full disk or a killed process leaves the old one whole."""

from __future__ import annotations

import os
import uuid
from pathlib import Path


def write_whole(path: str | os.PathLike[str], data: bytes) -> None:
    """Write the bytes beside the path, and move them there once they are all on the disk."""
    final = Path(os.path.realpath(path))
    draft = final.with_name(f".gradeline-{uuid.uuid4().hex[:8]}.tmp")
    try:
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        os.replace(draft, final)
    finally:
        draft.unlink(missing_ok=True)
