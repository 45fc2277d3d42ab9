"""Matching the ids of a user's layer with those of a model."""

from __future__ import annotations

import re
from collections.abc import Sequence

#: What makes a spreadsheet run a cell of a CSV file. We write an apostrophe before such text.
FORMULA_START = r"\s*[=+@-]"
_GUARD = re.compile(rf"^'(?={FORMULA_START})")
_WHOLE_NUMBER = re.compile(r"([+-]?\d+)[.,]0*")


def id_text(value: object) -> str:
    """An attribute as an id: 12.0 is "12", and NULL is empty."""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if value is None or value != value else str(value)


def _trimmed(text: str) -> str:
    text = _GUARD.sub("", text).strip()
    whole = _WHOLE_NUMBER.fullmatch(text)
    return whole[1] if whole else text


def _unpadded(text: str) -> str:
    trimmed = _trimmed(text)
    return (trimmed.lstrip("0") or "0") if trimmed.isdigit() else trimmed


def match_ids(wanted: Sequence[object], known: Sequence[str]) -> list[str | None]:
    """For each wanted value, the known id that it stands for, or None.

    An exact match wins. Ids left over on both sides then match without their spaces and ".0", and at last without
    leading zeros, but only where that leaves one candidate: 67 never takes the results of 067 from a pipe 067.
    """
    texts = [id_text(value) for value in wanted]
    free = set(known)
    found: list[str | None] = [text if text in free else None for text in texts]
    for loosen in (_trimmed, _unpadded):
        missing = [row for row, match in enumerate(found) if match is None]
        if not missing:
            break
        if loosen is _unpadded:
            free.difference_update(found)
        candidates: dict[str, str | None] = {}
        for name in free:
            key = loosen(name)
            candidates[key] = None if key in candidates else name
        for row in missing:
            found[row] = candidates.get(loosen(texts[row]))
    return found
