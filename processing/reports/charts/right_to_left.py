"""Hebrew and Arabic for matplotlib, which before 3.11 draws every text from left to right and joins no letters."""

from __future__ import annotations

import re
import unicodedata
from functools import cache

import matplotlib

_LETTER = "\u0590-\u065f\u066a-\u06ef\u06fa-\u08ff\ufb1d-\ufdff\ufe70-\ufefc"
#: From a right-to-left letter to the last one before a Latin letter, and the numbers that follow it.
_RUN = re.compile(rf"[{_LETTER}](?:[^A-Za-z]*[{_LETTER}])?(?: +\d+(?:[.,]\d+)*)*")
_NUMBER_OR_SIGN = re.compile(r"\d+(?:[.,]\d+)*|.", re.DOTALL)
_MIRRORED = str.maketrans("()[]{}<>", ")(][}{><")
_FORMS = {(False, False): "ISOLATED", (False, True): "INITIAL", (True, True): "MEDIAL", (True, False): "FINAL"}


def in_drawing_order(text: str) -> str:
    """Return the text with each right-to-left run joined and reversed. Numbers in it keep their order."""
    if text.isascii() or tuple(map(int, re.findall(r"\d+", matplotlib.__version__)[:2])) >= (3, 11):
        return text
    return _RUN.sub(lambda run: "".join(reversed(_NUMBER_OR_SIGN.findall(_joined(run[0])))).translate(_MIRRORED), text)


def _joined(run: str) -> str:
    """Each Arabic letter in the form that its neighbours ask for. Vowel marks are left out, as in most print."""
    letters = [letter for letter in run if not unicodedata.combining(letter)]
    joins = [bool(_form(a, "INITIAL") and _form(b, "FINAL")) for a, b in zip(letters, letters[1:])]
    sides = zip([False, *joins], [*joins, False])
    return "".join(_form(letter, _FORMS[side]) or letter for letter, side in zip(letters, sides))


@cache
def _form(letter: str, form: str) -> str:
    try:
        return unicodedata.lookup(f"{unicodedata.name(letter, '')} {form} FORM")
    except KeyError:
        return ""
