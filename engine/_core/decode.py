"""Bytes to text, for every text file that we read."""

from __future__ import annotations

import codecs
import re
from pathlib import Path
from typing import NamedTuple

from .code_pages import code_page_of
from .errors import InputError
from .text import number, tr

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
#: Padding, DOS's end of file, a page break, and the byte-order mark of a file that was joined on.
_INVISIBLE = "\0\x1a\f\ufeff"
_STRAY_BYTE = re.compile(r"[\udc80-\udcff]")


class Decoded(NamedTuple):
    text: str  # with \n line ends
    encoding: str  # in which to write it again for a program that reads bytes: utf-8 or a code page


def read_text(path: Path, max_bytes: int, code_page: str | None = None, guess: bool = True) -> Decoded:
    """Without `guess`, a file whose code page cannot be told is refused."""
    try:
        if path.stat().st_size > max_bytes:
            limit = number(max_bytes / 1e6)
            raise InputError(
                tr("{file} is over our limit of {limit} MB. Is it the right file?", file=path, limit=limit)
            )
        found, is_sure = _decode(path.read_bytes(), code_page)
    except OSError as error:
        reason = error.strerror
        raise InputError(tr("Cannot read {file}: {reason}. Check the path.", file=path, reason=reason)) from error
    if not (is_sure or guess):
        raise InputError(
            tr(
                "The encoding of {file} cannot be told, so its letters would be garbled. Save it as “CSV UTF-8”, or "
                "load it in QGIS, set its encoding in the layer's properties and choose that layer.",
                file=path.name,
            )
        )
    return found


def decode(raw: bytes) -> Decoded:
    return _decode(raw, None)[0]


def _decode(raw: bytes, code_page: str | None) -> tuple[Decoded, bool]:
    """`code_page` holds for text that is not Unicode; without it, it is told from the text."""
    is_sure = True
    unicode_form = next((name for mark, name in _MARKS if raw.startswith(mark)), None) or _unmarked_utf16(raw)
    if unicode_form:
        text, encoding = raw.decode(unicode_form, "replace"), "utf-8"
    else:
        try:
            text, encoding = raw.decode("utf-8"), "utf-8"
        except UnicodeDecodeError:
            text, encoding, is_sure = _not_quite_utf8(raw, code_page)
    if "\r" in text:
        text = re.sub(r"\r+\n|\r", "\n", text) if "\r\r" in text else text.replace("\r\n", "\n").replace("\r", "\n")
    for invisible in _INVISIBLE:
        text = text.replace(invisible, "")
    return Decoded(text, encoding), is_sure


def _not_quite_utf8(raw: bytes, stated: str | None) -> tuple[str, str, bool]:
    """A legacy code page, or UTF-8 into which another program has put a few bytes of cp1252."""
    if stated:
        return raw.decode(stated, "replace"), stated, True
    text = raw.decode("utf-8", "surrogateescape")
    if len(_STRAY_BYTE.findall(text)) < len(re.findall(r"[\x80-\ud7ff]", text)):
        text = _STRAY_BYTE.sub(lambda byte: bytes([ord(byte[0]) % 256]).decode("cp1252", "replace"), text)
        return text, "utf-8", True
    encoding, is_sure = code_page_of(raw)
    return raw.decode(encoding, "replace"), encoding, is_sure


def _unmarked_utf16(raw: bytes) -> str | None:
    start = raw[:400]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if abs(even - odd) <= len(start) / 4:
        return None
    return "utf-16-le" if odd > even else "utf-16-be"
