"""The warnings that could change a decision, in words for a reader who will never open the data."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ....engine._core.notices import About, Notice, Severity, as_notice
from ....engine._core.text import mark, tr

_PARAMETER = re.compile(r"\s*\([A-Z][A-Z_0-9]{2,}(?:,? \w{1,3} [A-Z_]+)?\)")
_TECHNICAL = re.compile(r"\w_\w|\b[A-Z]{5,}\b|\.inp\b")
_NAMES_DATA = ("where", "field", "layer", "table", "file")
_IN_GENERAL = {
    About.READING: mark("Part of the records could not be read with certainty. Staff should confirm them."),
    About.EDITS: mark("The data were changed after these figures were worked out. Staff should bring them up to date."),
    About.MODEL: mark("The computer model of the network has faults that may affect these figures."),
    About.SERVICE: mark("In the computer model, some customers get too little pressure."),
    About.PRICES: mark(
        "Some prices are assumed, and are not the utility's own. Costs and savings could differ widely."
    ),
    About.FORECAST: mark("The forecast of bursts rests on thin or old records."),
}
_OTHERWISE = mark("The engineers' report has a further warning that could change this proposal.")


def decisive_doubts(warnings: Iterable[str]) -> list[str]:
    """Return what each decisive warning states, without its cure and its ids; or else what its kind means."""
    grave = (one for one in map(as_notice, warnings) if one.severity is Severity.DECISIVE)
    return list(dict.fromkeys(_statement(one) or tr(_IN_GENERAL.get(one.kind, _OTHERWISE)) for one in grave))


def without_parameters(text: str) -> str:
    return _PARAMETER.sub("", text)


def _statement(notice: Notice) -> str:
    text, ids = str(notice.worded()), notice.values.get("ids")
    if ids:
        text = re.sub(rf"\s*: {re.escape(ids)}| \({re.escape(ids)}\)", "", text)
    text = without_parameters(re.split(r"(?<=[^\d\s]\.) (?=[A-ZÀ-Þ¿])|(?<=\d\.) (?=[A-Z])", text)[0])
    names = [value for name in (*_NAMES_DATA, "ids") if (value := notice.values.get(name))]
    return "" if _TECHNICAL.search(text) or any(name in text for name in names) else text
