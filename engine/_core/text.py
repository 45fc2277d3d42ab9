"""Text for users: translation, and numbers written in the reader's way. The engine speaks English until told."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Callable, NamedTuple


class Language(NamedTuple):
    code: str = "en"
    translate: Callable[[str], str] = str
    decimal_mark: str = "."
    group_mark: str = ","


_language = Language()


def set_language(language: Language) -> None:
    global _language
    _language = language


def language_code() -> str:
    return _language.code


def decimal_mark() -> str:
    return _language.decimal_mark


def group_mark() -> str:
    return _language.group_mark


def mark(text: str) -> str:
    """Offers a literal to the translators; `tr` translates it when it is shown."""
    return text


def tr(text: str, /, **values: object) -> str:
    """Translates `text` and fills its {placeholders}."""
    translated = _language.translate(text) if text else ""
    return translated.format(**values) if values else translated


def labelled(label: str, text: object) -> str:
    """With the language's own colon."""
    return tr("{label}: {text}", label=label, text=text)


def number(value: float | None, decimals: int | None = 0) -> str:
    """A number with grouped thousands; with `decimals=None`, as many decimals as it needs. Unknown is a dash."""
    if value is None or not math.isfinite(value):
        return "–"
    if decimals is None:
        text = f"{value + 0.0:,.6f}".rstrip("0").rstrip(".")
    else:
        text = f"{round(float(value), decimals) + 0.0:,.{decimals}f}"
    return text.translate({ord("."): _language.decimal_mark, ord(","): _language.group_mark})


def rounded(value: float, figures: int = 3) -> float:
    """Return the value to so many significant figures, for a reader to whom more would suggest precision."""
    return float(f"{value:.{figures}g}")


def percent(fraction: float | None, decimals: int = 0) -> str:
    return "–" if fraction is None or not math.isfinite(fraction) else f"{number(100 * fraction, decimals)} %"


def some(names: Iterable[object], most: int = 8) -> str:
    """The first few names, and how many more there are."""
    listed = list(names)
    shown = ", ".join(map(str, listed[:most]))
    if len(listed) <= most:
        return shown
    return tr("{names} and {count} more", names=shown, count=number(len(listed) - most))


def clock(seconds: float) -> str:
    """Hours and minutes, as 7:30 or 124:00."""
    hours, minutes = divmod(round(seconds / 60), 60)
    return f"{hours}:{minutes:02d}"
