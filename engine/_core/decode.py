"""Bytes to text, for every text file that we read."""

from __future__ import annotations

import codecs
import re
from pathlib import Path
from typing import NamedTuple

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
    encoding: str  # in which to write it again for a program that reads bytes: utf-8, cp1252 or gbk


def read_text(path: Path, max_bytes: int) -> Decoded:
    try:
        if path.stat().st_size > max_bytes:
            limit = number(max_bytes / 1e6)
            raise InputError(
                tr("{file} is over our limit of {limit} MB. Is it the right file?", file=path, limit=limit)
            )
        return decode(path.read_bytes())
    except OSError as error:
        reason = error.strerror
        raise InputError(tr("Cannot read {file}: {reason}. Check the path.", file=path, reason=reason)) from error


def decode(raw: bytes) -> Decoded:
    unicode_form = next((name for mark, name in _MARKS if raw.startswith(mark)), None) or _unmarked_utf16(raw)
    if unicode_form:
        text, encoding = raw.decode(unicode_form, "replace"), "utf-8"
    else:
        try:
            text, encoding = raw.decode("utf-8"), "utf-8"
        except UnicodeDecodeError:
            text, encoding = _not_quite_utf8(raw)
    if "\r" in text:
        text = re.sub(r"\r+\n|\r", "\n", text) if "\r\r" in text else text.replace("\r\n", "\n").replace("\r", "\n")
    for invisible in _INVISIBLE:
        text = text.replace(invisible, "")
    return Decoded(text, encoding)


def _not_quite_utf8(raw: bytes) -> tuple[str, str]:
    """A legacy code page, or UTF-8 into which another program has put a few bytes of cp1252."""
    text = raw.decode("utf-8", "surrogateescape")
    if len(_STRAY_BYTE.findall(text)) < len(re.findall(r"[\x80-\ud7ff]", text)):
        return _STRAY_BYTE.sub(lambda byte: bytes([ord(byte[0]) % 256]).decode("cp1252", "replace"), text), "utf-8"
    encoding = "gbk" if _is_gbk(raw) else "cp1252"
    return raw.decode(encoding, "replace"), encoding


def _unmarked_utf16(raw: bytes) -> str | None:
    start = raw[:400]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if abs(even - odd) <= len(start) / 4:
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def _is_gbk(raw: bytes) -> bool:
    """Chinese text is runs of high bytes, two a character; Western accents stand alone between ASCII letters."""
    runs = re.findall(rb"[\x80-\xff]+", raw)
    paired = sum(len(run) for run in runs if len(run) % 2 == 0)
    if paired < 0.8 * sum(map(len, runs)):
        return False
    try:
        text = raw.decode("gbk")
    except UnicodeDecodeError:
        return False
    # "ção" and "üß" pair up too, but inside a Latin word, and they decode to rare characters.
    foreign = re.findall(r"[^\x00-\x7f]", text)
    common = sum(character.encode("gbk")[0] < 0xD8 for character in foreign)
    inside_words = len(re.findall(r"[a-z][^\x00-\x7f][a-z]", text))
    return common >= 0.7 * len(foreign) and inside_words < 0.5 * len(foreign)
